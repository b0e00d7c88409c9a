"""Prints what openpyxl finds in a workbook: for each sheet its rows, with each cell's type and value."""

import json
import sys

import openpyxl

book = openpyxl.load_workbook(sys.argv[1])
json.dump(
    {sheet.title: [[[cell.data_type, cell.value] for cell in row] for row in sheet.iter_rows()] for sheet in book},
    sys.stdout,
)

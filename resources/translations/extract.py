#!/usr/bin/env python3
"""Writes or updates a Qt Linguist file with every text of the program: extract.py gusset_de.ts"""

import os
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def found_by_lupdate(target: Path) -> ET.Element:
    lupdate = shutil.which("lupdate", path=f"/usr/lib/qt6/bin{os.pathsep}{os.environ['PATH']}")
    if not lupdate:
        sys.exit("lupdate is missing. Debian has it in qt6-l10n-tools.")
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder, target.name)
        command = [lupdate, "-locations", "none", "-I", ".", "model", "ui", "app", "-ts", str(found)]
        complaints = subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stderr
        if lost := [line for line in complaints.splitlines() if "without context" in line]:
            sys.exit("\n".join([*lost, "Write gusset::tr there."]))
        return ET.parse(found).getroot()


def main(target: Path) -> None:
    """The program looks up every text in the context "gusset", so this gathers them there."""
    root = found_by_lupdate(target)
    messages = {message.findtext("source"): message for message in root.iter("message")}
    if target.exists():
        for earlier in ET.parse(target).iter("message"):
            if earlier.findtext("source") in messages:
                messages[earlier.findtext("source")] = earlier
    del root[:]
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "gusset"
    context.extend(messages.values())
    ET.indent(root)
    ET.ElementTree(root).write(target, encoding="utf-8", xml_declaration=True)
    print(f"{len(messages)} texts in {target}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))

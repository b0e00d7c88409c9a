"""Prints, as JSON, what bcf-client finds in a BCF 2.1 file."""

import json
import re
import struct
import sys
import warnings
import zipfile
from dataclasses import fields, is_dataclass
from xml.etree import ElementTree

from bcf.bcfxml import load


def faults_in(element, value):
    """The classes are generated from the schemas, so they know the order of elements and the patterns of values."""
    known = [(each.metadata, getattr(value, each.name)) for each in fields(value)]
    order = [facts["name"] for facts, _ in known]
    found = [order.index(child.tag) for child in element]
    faults = [] if found == sorted(found) else [f"{element.tag}: wrong order"]
    for facts, content in known:
        if "pattern" in facts and content is not None and not re.fullmatch(facts["pattern"], content):
            faults.append(f"{element.tag}: wrong {facts['name']}")
        for child, part in zip(
            element.findall(facts["name"]), content if isinstance(content, list) else [content], strict=False
        ):
            if is_dataclass(part):
                faults += faults_in(child, part)
    return faults


def xyz(point):
    return [point.x, point.y, point.z]


def describe(archive, handler):
    topic = handler.topic
    ((name, viewpoint),) = handler.viewpoints.items()
    view = viewpoint.visualization_info
    camera = view.perspective_camera
    colours = view.components.coloring.color if view.components.coloring else []
    return {
        "guid": topic.guid,
        "title": topic.title,
        "description": topic.description,
        "type": topic.topic_type,
        "status": topic.topic_status,
        "labels": topic.labels,
        "file": handler.header.file[0].filename,
        "comments": [{"author": each.author, "text": each.comment} for each in handler.comments],
        "selected": [each.ifc_guid for each in view.components.selection.component],
        "clear": [each.ifc_guid for colour in colours for each in colour.component],
        "eye": xyz(camera.camera_view_point),
        "direction": xyz(camera.camera_direction),
        "fieldOfView": camera.field_of_view,
        "line": [
            xyz(end) for each in (view.lines.line if view.lines else []) for end in (each.start_point, each.end_point)
        ],
        "snapshot": struct.unpack(">II", viewpoint.snapshot[16:24]),
        "faults": faults_in(ElementTree.fromstring(archive.read(f"{topic.guid}/markup.bcf")), handler.markup)
        + faults_in(ElementTree.fromstring(archive.read(f"{topic.guid}/{name}")), view),
    }


def main(path):
    warnings.simplefilter("error")  # a value of the wrong type is only a warning
    with load(path) as file, zipfile.ZipFile(path) as archive:
        handlers = sorted(file.topics.values(), key=lambda each: each.topic.index)
        print(
            json.dumps({"version": file.version.version_id, "topics": [describe(archive, each) for each in handlers]})
        )


if __name__ == "__main__":
    main(sys.argv[1])

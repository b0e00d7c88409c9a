"""Has bcf-client write one topic with a comment and two viewpoints: write_bcf.py v2|v3 OUT GLOBALID."""

import sys
import uuid
from importlib import import_module

import numpy as np
from xsdata.models.datatype import XmlDateTime


def main(version, path, global_id):
    model = import_module(f"bcf.{version}.model")
    file = import_module(f"bcf.{version}.bcfxml").BcfXml.create_new("Project")
    topic = file.add_topic("Tr\u00e4ger <b>& bolt</b>", "Two\nlines", "Coordinator", "Clash", "Open")
    topic.topic.labels = ["steel"] if version == "v2" else model.TopicLabels(label=["steel"])
    date = XmlDateTime.from_string("2026-03-02T15:05:00.123456+01:00")
    topic.comments = [model.Comment(date=date, author="Engineer", comment="Move it", guid=str(uuid.uuid4()))]
    topic.add_viewpoint_from_point_and_guids(np.array([1.0, 2.0, 3.0]), global_id)

    exceptions = model.ComponentVisibilityExceptions(component=[model.Component(ifc_guid=global_id)])
    plane = model.ClippingPlane(location=model.Point(x=0, y=0, z=3.5), direction=model.Direction(x=0, y=0, z=1))
    plan = model.VisualizationInfo(
        guid=str(uuid.uuid4()),
        components=model.Components(
            visibility=model.ComponentVisibility(default_visibility=False, exceptions=exceptions)
        ),
        orthogonal_camera=model.OrthogonalCamera(
            camera_view_point=model.Point(x=1, y=2, z=10),
            camera_direction=model.Direction(x=0, y=0, z=-2),
            camera_up_vector=model.Direction(x=0, y=1, z=0),
            view_to_world_scale=2.5,
            **({} if version == "v2" else {"aspect_ratio": 1.5}),
        ),
        clipping_planes=model.VisualizationInfoClippingPlanes(clipping_plane=[plane]),
    )
    handler = import_module(f"bcf.{version}.visinfo").VisualizationInfoHandler(plan, snapshot=b"picture")
    topic.add_visinfo_handler(handler, "plan.png")
    file.save(path)


if __name__ == "__main__":
    main(*sys.argv[1:])

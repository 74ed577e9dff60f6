"""Mounting frames as coordinate systems, which follow their part through every change."""

import re
from typing import Any

from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.part_object import frame_properties
from freecad.linear_cad_workbench.proxy import (
    Object,
    ensure_property,
    expression_of,
    original,
    placers,
)

from linear_cad import InputError


def add_frames(part: Object) -> list[Object]:
    """The named frames, and those of the first and the last hole. `part` may be a link."""
    source = original(part)
    titles = {
        name: " ".join(re.findall("[A-Z][^A-Z]*", name)[1:]).capitalize()
        for name in frame_properties(source)
    }
    if source.HoleFrames:
        if "FrameFirstHole" not in titles:
            titles["HoleFrames[0]"] = "First hole"
        titles["HoleFrames[-1]"] = "Last hole"
    return [_frame(part, name, tr(title)) for name, title in titles.items()]


def add_hole_frame(part: Object, index: int) -> Object:
    """It keeps to the hole of this number, and is marked as faulty if the part loses that hole."""
    return _frame(part, f"HoleFrames[{index}]", tr("Hole {number}").format(number=index + 1))


def hole_at(part: Object, element: str) -> int | None:
    """The index of the fixing hole to which an edge or a face, such as Edge7, belongs."""
    source = original(part)
    inverse = source.Placement.inverse()
    for edge in source.Shape.getElement(element).Edges[:4]:
        if edge.Curve.TypeId == "Part::GeomCircle":
            centre = inverse.multVec(edge.Curve.Center)
            for index, frame in enumerate(source.HoleFrames):
                offset = frame.inverse().multVec(centre)
                if abs(offset.x) + abs(offset.y) < 1e-4:
                    return index
    return None


def frames_of(part: Object) -> list[Object]:
    """Not those of links to it, whose expressions start with the link."""
    return [
        each
        for each in dict.fromkeys(part.InList)
        if hasattr(each, "MountingFrame")
        and (expression_of(each, "Placement") or "").startswith(f"{part.Name}.")
    ]


def add_coordinate_system(container: Object, name: str, label: str) -> Object:
    frame = container.Document.addObject("PartDesign::CoordinateSystem", name)
    frame.Label = label
    container.addObject(frame)
    return frame


def _frame(part: Object, name: str, title: str) -> Object:
    if getattr(part, "ElementCount", 0) or part.isDerivedFrom("App::LinkElement"):
        raise InputError(tr("An array takes no frames. Add them to its part, and repeat both."))
    container = _container(part)
    for frame in frames_of(part):
        if frame.MountingFrame == name:
            return frame
    label = tr("{title} frame ({part})").format(title=title, part=part.Name)
    frame = add_coordinate_system(container, re.sub(r"\W", "", name), label)
    ensure_property(frame, "String", "MountingFrame", "Base", "", "Hidden")
    frame.MountingFrame = name
    factors = [f"{_written(each, part.Document)}.Placement" for each in placers(part)]
    frame.setExpression("Placement", " * ".join([*factors, f"{part.Name}.{name}"]))
    return frame


def _written(obj: Object, document: Any) -> str:
    return str(obj.Name if obj.Document == document else obj.FullName)


def _container(part: Object) -> Object:
    """A Part container, which an assembly moves as one with the frames in it."""
    outer = part.getParentGeoFeatureGroup()
    if outer and outer.TypeId != "Assembly::AssemblyObject":
        return outer
    container = part.Document.addObject("App::Part", "LinearGuide")
    container.Label = tr("{kind}, with frames").format(kind=original(part).Title.split(",")[0])
    if outer:
        outer.addObject(container)
    container.addObject(part)  # this takes a track and its bearings along
    return container

"""Mounting frames as coordinate systems, which follow their part through every change."""

import re
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, array_size, original, placement_chain
from freecad.linear_cad_workbench.base.properties import ensure_hidden, expression_of
from freecad.linear_cad_workbench.part_object import frame_properties

from linear_cad import InputError

_MOST_EDGES_OF_A_HOLE_FACE = 4
_CONCENTRIC_MM = 1e-4


def add_frames(part: Object) -> list[Object]:
    """Adds the named frames of `part` and those of its first and last hole, and returns them.

    The part may be a link. A frame that it has already is not added again.
    """
    source = original(part)
    titles = {name: _frame_title(name) for name in frame_properties(source)}
    if source.HoleFrames:
        if "FrameFirstHole" not in titles:
            titles["HoleFrames[0]"] = "First hole"
        titles["HoleFrames[-1]"] = "Last hole"
    return [_ensure_frame(part, name, tr(title)) for name, title in titles.items()]


def add_hole_frame(part: Object, index: int) -> Object:
    """Adds a frame at the fixing hole of `part` with this `index`, and returns it.

    It keeps to the hole of this number, and is marked as faulty if the part loses that hole.
    """
    title = tr("Hole {number}").format(number=index + 1)
    return _ensure_frame(part, f"HoleFrames[{index}]", title)


def hole_at(part: Object, element: str) -> int | None:
    """Returns the index of the fixing hole of `part` to which `element` belongs, or None.

    The element is an edge or a face, such as "Edge7".
    """
    source = original(part)
    into_part = source.Placement.inverse()
    for edge in source.Shape.getElement(element).Edges[:_MOST_EDGES_OF_A_HOLE_FACE]:
        if edge.Curve.TypeId != "Part::GeomCircle":
            continue
        centre = into_part.multVec(edge.Curve.Center)
        for index, frame in enumerate(source.HoleFrames):
            offset = frame.inverse().multVec(centre)
            if abs(offset.x) + abs(offset.y) < _CONCENTRIC_MM:
                return index
    return None


def frames_of(part: Object) -> list[Object]:
    """Returns the frames that were added to `part`, but not those of links to it."""
    frames = [obj for obj in dict.fromkeys(part.InList) if hasattr(obj, "MountingFrame")]
    # The expression of a link's frame starts with the link.
    return [
        frame
        for frame in frames
        if (expression_of(frame, "Placement") or "").startswith(f"{part.Name}.")
    ]


def add_coordinate_system(container: Object, name: str, label: str) -> Object:
    """Adds a coordinate system with this `name` and `label` to `container`, and returns it."""
    frame = container.Document.addObject("PartDesign::CoordinateSystem", name)
    frame.Label = label
    container.addObject(frame)
    return frame


def _frame_title(name: str) -> str:
    """Returns "First hole" for the property FrameFirstHole."""
    words = re.findall("[A-Z][^A-Z]*", name)
    return " ".join(words[1:]).capitalize()


def _ensure_frame(part: Object, name: str, title: str) -> Object:
    """Returns the frame that follows the property `name` of `part`, adding it if need be."""
    if array_size(part) or part.isDerivedFrom("App::LinkElement"):
        raise InputError(tr("An array takes no frames. Add them to its part, and repeat both."))
    container = _ensure_container(part)
    for frame in frames_of(part):
        if frame.MountingFrame == name:
            return frame
    label = tr("{title} frame ({part})").format(title=title, part=part.Name)
    frame = add_coordinate_system(container, re.sub(r"\W", "", name), label)
    ensure_hidden(frame, "String", "MountingFrame")
    frame.MountingFrame = name
    factors = [f"{_name_in(part.Document, obj)}.Placement" for obj in placement_chain(part)]
    factors.append(f"{part.Name}.{name}")
    frame.setExpression("Placement", " * ".join(factors))
    return frame


def _name_in(document: Any, obj: Object) -> str:
    """Returns how an expression in `document` names `obj`."""
    return str(obj.Name if obj.Document == document else obj.FullName)


def _ensure_container(part: Object) -> Object:
    """Returns the container of `part`, after putting it into a new one if need be.

    An assembly moves a Part container as one, with the frames in it.
    """
    outer = part.getParentGeoFeatureGroup()
    if outer and outer.TypeId != "Assembly::AssemblyObject":
        return outer
    container = part.Document.addObject("App::Part", "LinearGuide")
    container.Label = tr("{kind}, with frames").format(kind=original(part).Title.split(",")[0])
    if outer:
        outer.addObject(container)
    container.addObject(part)  # this takes a track and its bearings along
    return container

"""Mounting frames as coordinate systems, which follow their part through every change."""

from freecad.linear_cad_workbench.part_object import frame_properties
from freecad.linear_cad_workbench.proxy import Object, ensure_property


def add_frames(part: Object) -> list[Object]:
    """Puts the part and its frames into a Part container, which an assembly moves as one."""
    document, container = part.Document, part.getParentGeoFeatureGroup()
    if container is None or container.TypeId == "Assembly::AssemblyObject":
        outer, container = container, document.addObject("App::Part", "LinearGuide")
        container.Label = part.Title
        if outer:
            outer.addObject(container)
        container.addObject(part)
    existing = {getattr(each, "MountingFrame", ""): each for each in part.InList}
    frames = []
    for name in frame_properties(part):
        frame = existing.get(name)
        if frame is None:
            frame = document.addObject("PartDesign::CoordinateSystem", name)
            ensure_property(frame, "String", "MountingFrame", "Base", "", "Hidden")
            frame.MountingFrame = name
            container.addObject(frame)
            frame.setExpression("Placement", f"{part.Name}.Placement * {part.Name}.{name}")
        frames.append(frame)
    return frames

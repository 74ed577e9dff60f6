"""Builds Recipes with FreeCAD's own Part module."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import FreeCAD
import Part

from linear_cad.geometry.frames import Frame, scale
from linear_cad.geometry.hole_rows import HoleRow, hole_row
from linear_cad.geometry.recipe import Body, Extrude, Holes, Profile, Recipe, Solid, segments

Shape = Any
Vector = FreeCAD.Vector


def build(recipe: Recipe) -> Shape:
    """A compound with one child for each body, in the Recipe's order."""
    return Part.Compound([_body(body) for body in recipe.bodies])


def cut(shape: Shape, solids: Sequence[Solid], holes: Sequence[Holes]) -> Shape:
    tools = [*map(_solid, solids), *(tool for each in holes for tool in _tools(each))]
    shape = shape.cut(tools) if tools else shape
    return shape.Solids[0] if len(shape.Solids) == 1 else shape


def placement(frame: Frame) -> Any:
    rotation = FreeCAD.Rotation(Vector(frame.x), Vector(frame.y), Vector(frame.z), "ZXY")
    return FreeCAD.Placement(Vector(frame.origin), rotation)


@lru_cache(maxsize=128)
def _body(body: Body) -> Shape:
    shape, *others = map(_solid, body.add)
    holes = list(body.holes)
    if others:
        shape = shape.fuse(others).removeSplitter()
    elif (row := hole_row(body)) and (drilled := _repeat_holes(shape, row)):
        shape, holes = drilled, holes[1:]
    return cut(shape, body.cut, holes)


def _solid(solid: Solid) -> Shape:
    frame = solid.frame
    if isinstance(solid, Extrude):
        return _face(solid.profile, frame).extrude(Vector(scale(frame.z, solid.length)))
    return _face(solid.profile, solid.plane).revolve(Vector(frame.origin), Vector(frame.z), 360)


def _face(profile: Profile, plane: Frame) -> Shape:
    edges = []
    for segment in segments(profile):
        points = [Vector(plane.point((*point, 0))) for point in segment if point]
        edges.append((Part.LineSegment if len(points) == 2 else Part.Arc)(*points).toShape())
    return Part.Face(Part.Wire(edges))


def _tools(holes: Holes) -> list[Shape]:
    tool = _solid(holes.tool())
    return [tool.translated(Vector(entry)) for entry in holes.entries]


def _repeat_holes(bar: Shape, row: HoleRow) -> Shape | None:
    """None if a hole breaks through an edge of the bar, or if its rim lies in a curved face."""
    drilled = bar.cut(_tools(row.first_holes)).Solids[0]
    walls: list[Shape] = []
    sides: list[Shape] = []
    for face in drilled.Faces:
        box = face.BoundBox
        corners = (box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)
        (walls if row.is_of_first_holes(*corners) else sides).append(face)
    if sum(len(face.OuterWire.Edges) for face in sides) != 2 * len(bar.Edges):
        return None
    pierced = [face for face in sides if len(face.Wires) > 1]
    if not all(isinstance(face.Surface, Part.Plane) for face in pierced):
        return None
    rims = [
        Part.Compound([w for w in face.Wires if not w.isSame(face.OuterWire)]) for face in pierced
    ]
    # Walls and rims move as one, or their copies would no longer share their edges.
    hole = Part.Compound([Part.Compound(walls), *rims])
    copies = [hole.translated(Vector(offset)).SubShapes for offset in row.offsets]
    rimmed = [face.Faces[0] for face in pierced]
    for index, face in enumerate(rimmed, 1):
        face.cutHoles([wire for copy in copies for wire in copy[index].Wires])
    # Part.Shell would check every face, which takes as long as the boolean. Swapping one face for
    # a compound of many puts them into the shell unchecked.
    rimmed[0] = Part.Compound([rimmed[0], *(face for copy in copies for face in copy[0].Faces)])
    return drilled.replaceShape(list(zip(pierced, rimmed, strict=True)))

"""Builds Recipes with FreeCAD's own Part module."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import combinations
from typing import Any

import FreeCAD
import Part

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, dot, scale
from linear_cad.geometry.hole_rows import HoleRow, hole_row
from linear_cad.geometry.recipe import Body, Extrude, Holes, Profile, Recipe, Solid, segments

Shape = Any
Vector = FreeCAD.Vector
_BESIDE_A_CROSSING_MM = 0.05


def build(recipe: Recipe) -> Shape:
    """Returns a compound with one child for each body of `recipe`, in its order."""
    return Part.Compound([_body(body) for body in recipe.bodies])


def build_for_drawing(recipe: Recipe) -> Shape:
    """Like `build`, but a hole of `recipe` is interrupted where it would cross another.

    TechDraw takes a minute to project the curves of such crossings.
    """
    return Part.Compound([_without_crossings(body) for body in recipe.bodies])


def cut(shape: Shape, solids: Sequence[Solid], holes: Sequence[Holes]) -> Shape:
    """Returns `shape` less the `solids` and the `holes`, as a solid if it stays in one piece."""
    tools = [_solid(solid) for solid in solids]
    for group in holes:
        tools += _hole_tools(group)
    if tools:
        shape = shape.cut(tools)
    return shape.Solids[0] if len(shape.Solids) == 1 else shape


def placement(frame: Frame) -> Any:
    """Returns `frame` as a FreeCAD placement."""
    rotation = FreeCAD.Rotation(Vector(frame.x), Vector(frame.y), Vector(frame.z), "ZXY")
    return FreeCAD.Placement(Vector(frame.origin), rotation)


def corners(bound_box: Any) -> Box:
    """Returns FreeCAD's `bound_box` as the library's Box."""
    low = (bound_box.XMin, bound_box.YMin, bound_box.ZMin)
    high = (bound_box.XMax, bound_box.YMax, bound_box.ZMax)
    return Box(low, high)


@lru_cache(maxsize=128)
def _body(body: Body) -> Shape:
    solids = [_solid(solid) for solid in body.add]
    if len(solids) > 1:
        fused = solids[0].fuse(solids[1:]).removeSplitter()
        return cut(fused, body.cut, body.holes)
    row = hole_row(body)
    drilled = _repeat_holes(solids[0], row) if row else None
    if drilled:
        return cut(drilled, body.cut, body.holes[1:])  # the row is the first group of holes
    return cut(solids[0], body.cut, body.holes)


def _without_crossings(body: Body) -> Shape:
    if not any(_are_across(one, other) for one, other in combinations(body.holes, 2)):
        return _body(body)
    tools = []
    for index, holes in enumerate(body.holes):
        earlier = [each for each in body.holes[:index] if _are_across(each, holes)]
        obstacles = [tool for each in earlier for tool in _hole_tools(each)]
        tools += [_interrupted(tool, obstacles) for tool in _hole_tools(holes)]
    return _body(replace(body, holes=())).cut(tools)


def _are_across(one: Holes, other: Holes) -> bool:
    return abs(dot(one.direction, other.direction)) < 0.5


def _interrupted(tool: Shape, obstacles: Sequence[Shape]) -> Shape:
    """Returns `tool` less the box around each of the `obstacles` that it meets."""
    for obstacle in obstacles:
        if tool.BoundBox.intersect(obstacle.BoundBox) and tool.common(obstacle).Solids:
            box = obstacle.BoundBox
            box.enlarge(_BESIDE_A_CROSSING_MM)
            corner = Vector(box.XMin, box.YMin, box.ZMin)
            tool = tool.cut(Part.makeBox(box.XLength, box.YLength, box.ZLength, corner))
    return tool


def _solid(solid: Solid) -> Shape:
    frame = solid.frame
    if isinstance(solid, Extrude):
        return _face(solid.profile, frame).extrude(Vector(scale(frame.z, solid.length)))
    return _face(solid.profile, solid.plane).revolve(Vector(frame.origin), Vector(frame.z), 360)


def _face(profile: Profile, plane: Frame) -> Shape:
    edges = []
    for segment in segments(profile):
        points = [Vector(plane.point((*point, 0))) for point in segment if point]
        curve = Part.LineSegment(*points) if len(points) == 2 else Part.Arc(*points)
        edges.append(curve.toShape())
    return Part.Face(Part.Wire(edges))


def _hole_tools(holes: Holes) -> list[Shape]:
    """Returns one solid for each of the `holes`, to be cut away."""
    tool = _solid(holes.tool())
    return [tool.translated(Vector(entry)) for entry in holes.entries]


def _repeat_holes(bar: Shape, row: HoleRow) -> Shape | None:
    """Drills the first holes of `row` into `bar`, and copies their faces for all the others.

    That is much faster than cutting every hole. Returns None where it cannot be done: if a hole
    breaks through an edge of the bar, or if its rim lies in a curved face.
    """
    drilled = bar.cut(_hole_tools(row.first_holes)).Solids[0]
    hole_walls = []
    bar_faces = []
    for face in drilled.Faces:
        box = corners(face.BoundBox)
        if row.is_of_first_holes(box.low, box.high):
            hole_walls.append(face)
        else:
            bar_faces.append(face)

    # Each edge of an intact bar borders two of its faces.
    outer_edge_count = sum(len(face.OuterWire.Edges) for face in bar_faces)
    if outer_edge_count != 2 * len(bar.Edges):
        return None
    pierced_faces = [face for face in bar_faces if len(face.Wires) > 1]
    if not all(isinstance(face.Surface, Part.Plane) for face in pierced_faces):
        return None

    # Walls and rims move as one, or their copies would no longer share their edges.
    # In each copy the walls come first, and then the rims in each pierced face.
    hole = Part.Compound([Part.Compound(hole_walls), *map(_rims, pierced_faces)])
    copies = [hole.translated(Vector(offset)).SubShapes for offset in row.offsets]
    new_faces = [face.Faces[0] for face in pierced_faces]
    for index, face in enumerate(new_faces, 1):
        face.cutHoles([rim for copy in copies for rim in copy[index].Wires])

    # Part.Shell would check every face, which takes as long as the boolean. Swapping one face for
    # a compound of many puts them into the shell unchecked.
    copied_walls = [wall for copy in copies for wall in copy[0].Faces]
    new_faces[0] = Part.Compound([new_faces[0], *copied_walls])
    return drilled.replaceShape(list(zip(pierced_faces, new_faces, strict=True)))


def _rims(face: Shape) -> Shape:
    """Returns the inner wires of `face` as a compound."""
    return Part.Compound([wire for wire in face.Wires if not wire.isSame(face.OuterWire)])

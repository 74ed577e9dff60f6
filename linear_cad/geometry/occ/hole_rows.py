"""Drills a row of holes by repeating the faces of the first."""

from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepTools import BRepTools
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopoDS import TopoDS, TopoDS_Shell, TopoDS_Solid

from linear_cad.geometry.hole_rows import HoleRow
from linear_cad.geometry.occ.topology import Shape, boolean, bounds, parts_of, translation


def repeat_holes(bar: Shape, first_tools: list[Shape], row: HoleRow) -> Shape | None:
    """Returns `bar` with all holes of `row`, of which `first_tools` cut the first.

    Returns None if a hole breaks through an edge of the bar, or if its rim lies in a curved face.
    """
    moves = [translation(offset) for offset in row.offsets]
    builder = BRep_Builder()
    shell = TopoDS_Shell()
    builder.MakeShell(shell)
    outline_edges = 0
    for face in parts_of(boolean("cut", bar, first_tools), "Face"):
        if row.is_of_first_holes(*bounds(face)):
            for copy in _repeated(face, moves):
                builder.Add(shell, copy)
            continue
        forward_face = TopoDS.Face(face.Oriented(TopAbs_Orientation.TopAbs_FORWARD))
        has_rims = len(parts_of(forward_face, "Wire")) > 1
        if has_rims and not _is_flat(face):
            return None
        outline = BRepTools.OuterWire_s(forward_face)
        outline_edges += len(parts_of(outline, "Edge"))
        drilled_face = _with_rims_repeated(forward_face, outline, moves)
        builder.Add(shell, drilled_face.Oriented(face.Orientation()))
    # A hole that breaks through an edge adds edges to the outlines.
    if outline_edges != len(parts_of(bar, "Edge")):
        return None
    shell.Closed(True)
    solid = TopoDS_Solid()
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return solid


def _with_rims_repeated(face: Shape, outline: Shape, moves: list[Any]) -> Shape:
    """Returns a face of the bar with its outline once, and its inner wires after every move."""
    builder = BRep_Builder()
    drilled_face = face.EmptyCopied()
    for wire in parts_of(face, "Wire"):
        copies = [wire] if wire.IsSame(outline) else _repeated(wire, moves)
        for copy in copies:
            builder.Add(drilled_face, copy)
    return drilled_face


def _repeated(shape: Shape, moves: list[Any]) -> list[Shape]:
    """Returns the shape itself, and a copy for each move."""
    return [shape] + [shape.Moved(move) for move in moves]


def _is_flat(face: Shape) -> bool:
    return bool(BRepAdaptor_Surface(face).GetType() == GeomAbs_SurfaceType.GeomAbs_Plane)

"""Drills a long row of holes in a bar by cutting the first, then repeating its faces.

A boolean's time grows faster than the number of holes. Along an extruded bar every hole is the
same cut, so the others are its faces and rims, moved.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

from OCP.BRep import BRep_Builder
from OCP.BRepTools import BRepTools
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopoDS import TopoDS, TopoDS_Shell, TopoDS_Solid

from linear_cad.geometry.frames import X
from linear_cad.geometry.occ.topology import Shape, boolean, bounds, parts_of, translation
from linear_cad.geometry.recipe import Extrude, Holes, Solid

_FORWARD = TopAbs_Orientation.TopAbs_FORWARD


@dataclass(frozen=True)
class HoleRow:
    first_holes: Holes  # those that share the lowest x
    xs: list[float]
    reach: float  # of a hole along X, from its axis


def hole_row(bar: Solid, holes: Holes) -> HoleRow | None:
    """The row, if the holes repeat along X, clear of each other and of the bar's ends."""
    if not isinstance(bar, Extrude) or bar.frame.z != X or holes.direction[0]:
        return None
    xs = sorted({entry[0] for entry in holes.entries})
    across = {entry[1:] for entry in holes.entries}
    if len(xs) < 3 or len(xs) * len(across) != len(holes.entries):
        return None
    reach, start = holes.steps[0][0] / 2 + 0.01, bar.frame.origin[0]
    stations = (start - reach, *xs, start + bar.length + reach)
    if any(b - a <= 2 * reach for a, b in pairwise(stations)):
        return None
    first = tuple(entry for entry in holes.entries if entry[0] == xs[0])
    return HoleRow(replace(holes, entries=first), xs, reach)


def repeat_holes(bar: Shape, first_tools: list[Shape], row: HoleRow) -> Shape | None:
    """None if a hole breaks through an edge of the bar, and so changes more than rims."""
    moves = [translation((x - row.xs[0], 0, 0)) for x in row.xs[1:]]
    builder, shell = BRep_Builder(), TopoDS_Shell()
    builder.MakeShell(shell)
    outline_edges = 0
    for face in parts_of(boolean("cut", bar, first_tools), "Face"):
        low, high = bounds(face)
        if row.xs[0] - row.reach < low[0] and high[0] < row.xs[0] + row.reach:
            for copy in (face, *map(face.Moved, moves)):
                builder.Add(shell, copy)
            continue
        forward = TopoDS.Face(face.Oriented(_FORWARD))
        outline, rimmed = BRepTools.OuterWire_s(forward), forward.EmptyCopied()
        outline_edges += len(parts_of(outline, "Edge"))
        for wire in parts_of(forward, "Wire"):
            for copy in (wire,) if wire.IsSame(outline) else (wire, *map(wire.Moved, moves)):
                builder.Add(rimmed, copy)
        builder.Add(shell, rimmed.Oriented(face.Orientation()))
    if outline_edges != len(parts_of(bar, "Edge")):
        return None
    shell.Closed(True)
    solid = TopoDS_Solid()
    builder.MakeSolid(solid)
    builder.Add(solid, shell)
    return solid

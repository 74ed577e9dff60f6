"""Drills a row of holes by repeating the faces of the first."""

from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepTools import BRepTools
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopoDS import TopoDS, TopoDS_Shell, TopoDS_Solid

from linear_cad.geometry.hole_rows import HoleRow
from linear_cad.geometry.occ.topology import Shape, boolean, bounds, parts_of, translation

_FORWARD = TopAbs_Orientation.TopAbs_FORWARD


def repeat_holes(bar: Shape, first_tools: list[Shape], row: HoleRow) -> Shape | None:
    """None if a hole breaks through an edge of the bar, or if its rim lies in a curved face."""
    moves = list(map(translation, row.offsets))
    builder, shell = BRep_Builder(), TopoDS_Shell()
    builder.MakeShell(shell)
    outline_edges = 0
    for face in parts_of(boolean("cut", bar, first_tools), "Face"):
        if row.is_of_first_holes(*bounds(face)):
            for copy in (face, *map(face.Moved, moves)):
                builder.Add(shell, copy)
            continue
        forward = TopoDS.Face(face.Oriented(_FORWARD))
        outline, rimmed = BRepTools.OuterWire_s(forward), forward.EmptyCopied()
        outline_edges += len(parts_of(outline, "Edge"))
        wires = parts_of(forward, "Wire")
        if (
            len(wires) > 1
            and BRepAdaptor_Surface(face).GetType() != GeomAbs_SurfaceType.GeomAbs_Plane
        ):
            return None
        for wire in wires:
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

"""Flat views of solids: visible and hidden edges, and cut faces."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.gp import gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_Orientation

from linear_cad.geometry.frames import Frame, Point, Vector
from linear_cad.geometry.occ.topology import Shape, axes, boolean, bounds, parts_of

_DEFLECTION_MM = 0.005


@dataclass(frozen=True)
class Edge:
    """A chain of points. An arc also has its centre and radius, and runs anticlockwise."""

    points: tuple[Point, ...]
    circle: tuple[Point, float] | None = None


def between(shape: Shape, start: float, end: float) -> Shape | None:
    """What lies of a shape between two planes across X."""
    low, high = bounds(shape)
    if high[0] < start + 1e-3 or low[0] > end - 1e-3:
        return None
    if start <= low[0] + 1e-3 and high[0] - 1e-3 <= end:
        return shape
    corners = (
        (max(start, low[0] - 1), low[1] - 1, low[2] - 1),
        (min(end, high[0] + 1), high[1] + 1, high[2] + 1),
    )
    box = BRepPrimAPI_MakeBox(*(gp_Pnt(*corner) for corner in corners)).Shape()
    piece = boolean("common", shape, [box])
    return piece if parts_of(piece, "Solid") else None


def project(shapes: Sequence[Shape], camera: Frame, hidden: bool) -> tuple[list[Edge], list[Edge]]:
    """The visible edges, and the hidden ones if asked for."""
    algorithm = HLRBRep_Algo()
    for shape in shapes:
        algorithm.Add(shape)
    algorithm.Projector(HLRAlgo_Projector(axes(camera).Ax2()))
    algorithm.Update()
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    seen = _edges(result.VCompound(), result.OutLineVCompound())
    return seen, _edges(result.HCompound(), result.OutLineHCompound()) if hidden else []


def cut_loops(shape: Shape, x: float) -> list[list[Vector]]:
    """The outlines of the faces that lie in the plane at x."""
    loops = []
    for face in parts_of(shape, "Face"):
        low, high = bounds(face)
        if abs(low[0] - x) < 1e-3 and abs(high[0] - x) < 1e-3:
            loops += [list(_along(wire, face)) for wire in parts_of(face, "Wire")]
    return loops


def _along(wire: Shape, face: Shape) -> Iterator[Vector]:
    explorer = BRepTools_WireExplorer(wire, face)
    while explorer.More():
        edge = explorer.Current()
        points = _points(BRepAdaptor_Curve(edge))
        yield from (
            points[::-1] if edge.Orientation() == TopAbs_Orientation.TopAbs_REVERSED else points
        )
        explorer.Next()


def _points(curve: Shape) -> list[Vector]:
    sampler = GCPnts_QuasiUniformDeflection(curve, _DEFLECTION_MM)
    return [sampler.Value(index + 1).Coord() for index in range(sampler.NbPoints())]


def _edges(*compounds: Shape) -> list[Edge]:
    edges = []
    for edge in (
        edge for each in compounds if not each.IsNull() for edge in parts_of(each, "Edge")
    ):
        curve = BRepAdaptor_Curve(edge)
        points = tuple((x, y) for x, y, _ in _points(curve))
        if curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
            circle = curve.Circle()
            anticlockwise = points if circle.Axis().Direction().Z() > 0 else points[::-1]
            edges.append(Edge(anticlockwise, (circle.Location().Coord()[:2], circle.Radius())))
        elif any(math.dist(points[0], point) > 1e-4 for point in points):
            edges.append(Edge(points))
    return edges

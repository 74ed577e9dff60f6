"""Flat views of solids: visible and hidden edges, and cut faces."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType
from OCP.gp import gp_Dir, gp_Lin, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector
from OCP.TopAbs import TopAbs_Orientation

from linear_cad.geometry.frames import Frame, Point, Vector, add, scale
from linear_cad.geometry.occ.topology import Shape, axes, boolean, bounds, compound, parts_of

_DEFLECTION_MM = 0.005
_TILT_RAD = 1e-5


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
    if any(map(_has_splines, shapes)):
        # Seen squarely, the rim of a keyway folds onto itself, and takes the kernel seconds.
        camera = Frame(z=add(camera.z, scale(camera.y, _TILT_RAD)), x=camera.x)
    algorithm = HLRBRep_Algo()
    for shape in shapes:
        algorithm.Add(shape)
    algorithm.Projector(HLRAlgo_Projector(axes(camera).Ax2()))
    algorithm.Update()
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    seen = _edges(result.VCompound(), result.OutLineVCompound())
    return seen, _edges(result.HCompound(), result.OutLineHCompound()) if hidden else []


def _has_splines(shape: Shape) -> bool:
    kinds = (BRepAdaptor_Curve(edge).GetType() for edge in parts_of(shape, "Edge"))
    return GeomAbs_CurveType.GeomAbs_BSplineCurve in kinds


def sight_test(shapes: Sequence[Shape], camera: Frame) -> Callable[[Vector], bool]:
    """Tells whether a point is in plain sight."""
    rays = IntCurvesFace_ShapeIntersector()
    rays.Load(compound(shapes), 1e-6)

    def is_seen(point: Vector) -> bool:
        rays.Perform(gp_Lin(gp_Pnt(*point), gp_Dir(*camera.z)), 0.01, 1e9)
        return not rays.NbPnt()

    return is_seen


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


def _is_ellipse(curve: Shape) -> bool:
    return bool(curve.GetType() == GeomAbs_CurveType.GeomAbs_Ellipse)


def _as_circle(curve: Shape) -> tuple[Shape, float] | None:
    """The conic and its radius, if it is a circle, or would be but for the tilt."""
    if curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
        return curve.Circle(), curve.Circle().Radius()
    if _is_ellipse(curve) and curve.Ellipse().Eccentricity() < 10 * _TILT_RAD:
        return curve.Ellipse(), curve.Ellipse().MajorRadius()
    return None


def _points(curve: Shape) -> list[Vector]:
    if _is_ellipse(curve) and curve.Ellipse().MinorRadius() < _DEFLECTION_MM:
        # A circle seen on edge, whose ends the sampler could miss.
        first, last = curve.FirstParameter(), curve.LastParameter()
        turns = range(math.ceil(first / math.pi), math.ceil(last / math.pi))
        return [curve.Value(at).Coord() for at in (first, *(k * math.pi for k in turns), last)]
    sampler = GCPnts_QuasiUniformDeflection(curve, _DEFLECTION_MM)
    return [sampler.Value(index + 1).Coord() for index in range(sampler.NbPoints())]


def _edges(*compounds: Shape) -> list[Edge]:
    edges = []
    for edge in (
        edge for each in compounds if not each.IsNull() for edge in parts_of(each, "Edge")
    ):
        curve = BRepAdaptor_Curve(edge)
        points = tuple((x, y) for x, y, _ in _points(curve))
        if round_one := _as_circle(curve):
            circle, radius = round_one
            anticlockwise = points if circle.Axis().Direction().Z() > 0 else points[::-1]
            edges.append(Edge(anticlockwise, (circle.Location().Coord()[:2], radius)))
        elif any(math.dist(points[0], point) > _DEFLECTION_MM for point in points):
            edges.append(Edge(points))
    return edges

"""Flat views of solids: visible and hidden edges, and cut faces."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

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

_DEFLECTION_MM = 0.005  # of a chain of points from its curve
_TILT_RAD = 1e-5
_SAME_MM = 1e-3  # planes that are closer are one
_BOX_MARGIN_MM = 1
_RAY_TOLERANCE_MM = 1e-6
_RAY_START_MM = 0.01  # clear of the face on which the point lies
_RAY_END_MM = 1e9


class EdgeCircle(NamedTuple):
    """The circle on which an arc lies."""

    centre: Point
    radius: float


@dataclass(frozen=True)
class Edge:
    """A chain of points. An arc also has its circle, and runs anticlockwise."""

    points: tuple[Point, ...]
    circle: EdgeCircle | None = None


class Projection(NamedTuple):
    """The edges of a view."""

    visible: list[Edge]
    hidden: list[Edge]


def between(shape: Shape, start: float, end: float) -> Shape | None:
    """Returns what lies of `shape` from x = `start` to `end`, or None if nothing does."""
    low, high = bounds(shape)
    if high[0] < start + _SAME_MM or low[0] > end - _SAME_MM:
        return None
    if start <= low[0] + _SAME_MM and high[0] - _SAME_MM <= end:
        return shape
    margin = _BOX_MARGIN_MM
    low_corner = gp_Pnt(max(start, low[0] - margin), low[1] - margin, low[2] - margin)
    high_corner = gp_Pnt(min(end, high[0] + margin), high[1] + margin, high[2] + margin)
    box = BRepPrimAPI_MakeBox(low_corner, high_corner).Shape()
    piece = boolean("common", shape, [box])
    return piece if parts_of(piece, "Solid") else None


def project(shapes: Sequence[Shape], camera: Frame, with_hidden: bool) -> Projection:
    """Returns the edges of `shapes` as `camera` sees them; hidden ones only if `with_hidden`."""
    if any(_has_splines(shape) for shape in shapes):
        # Seen squarely, the rim of a keyway folds onto itself, and takes the kernel seconds.
        camera = Frame(z=add(camera.z, scale(camera.y, _TILT_RAD)), x=camera.x)
    algorithm = HLRBRep_Algo()
    for shape in shapes:
        algorithm.Add(shape)
    algorithm.Projector(HLRAlgo_Projector(axes(camera).Ax2()))
    algorithm.Update()
    algorithm.Hide()
    result = HLRBRep_HLRToShape(algorithm)
    visible = _edges(result.VCompound()) + _edges(result.OutLineVCompound())
    if not with_hidden:
        return Projection(visible, [])
    return Projection(visible, _edges(result.HCompound()) + _edges(result.OutLineHCompound()))


def sight_test(shapes: Sequence[Shape], camera: Frame) -> Callable[[Vector], bool]:
    """Returns a function that tells whether `camera` sees a point past all `shapes`."""
    rays = IntCurvesFace_ShapeIntersector()
    rays.Load(compound(shapes), _RAY_TOLERANCE_MM)

    def is_seen(point: Vector) -> bool:
        rays.Perform(gp_Lin(gp_Pnt(*point), gp_Dir(*camera.z)), _RAY_START_MM, _RAY_END_MM)
        return not rays.NbPnt()

    return is_seen


def cut_loops(shape: Shape, x: float) -> list[list[Vector]]:
    """Returns the outlines of those faces of `shape` that lie in the plane at `x`."""
    loops = []
    for face in parts_of(shape, "Face"):
        low, high = bounds(face)
        if abs(low[0] - x) < _SAME_MM and abs(high[0] - x) < _SAME_MM:
            loops += [_wire_points(wire, face) for wire in parts_of(face, "Wire")]
    return loops


def _has_splines(shape: Shape) -> bool:
    kinds = (BRepAdaptor_Curve(edge).GetType() for edge in parts_of(shape, "Edge"))
    return GeomAbs_CurveType.GeomAbs_BSplineCurve in kinds


def _wire_points(wire: Shape, face: Shape) -> list[Vector]:
    """Returns points along a wire of a face, in the order in which the wire runs."""
    points = []
    explorer = BRepTools_WireExplorer(wire, face)
    while explorer.More():
        edge = explorer.Current()
        edge_points = _curve_points(BRepAdaptor_Curve(edge))
        if edge.Orientation() == TopAbs_Orientation.TopAbs_REVERSED:
            edge_points.reverse()
        points += edge_points
        explorer.Next()
    return points


def _is_ellipse(curve: Shape) -> bool:
    return bool(curve.GetType() == GeomAbs_CurveType.GeomAbs_Ellipse)


def _curve_points(curve: Shape) -> list[Vector]:
    if _is_ellipse(curve) and curve.Ellipse().MinorRadius() < _DEFLECTION_MM:
        # A circle seen on edge, whose ends the sampler could miss. They lie at multiples of π.
        first = curve.FirstParameter()
        last = curve.LastParameter()
        half_turns = range(math.ceil(first / math.pi), math.ceil(last / math.pi))
        ends = [count * math.pi for count in half_turns]
        return [curve.Value(parameter).Coord() for parameter in (first, *ends, last)]
    sampler = GCPnts_QuasiUniformDeflection(curve, _DEFLECTION_MM)
    return [sampler.Value(index + 1).Coord() for index in range(sampler.NbPoints())]


def _edges(projected: Shape) -> list[Edge]:
    """Returns the edges in a compound of projected curves, without those seen end on."""
    if projected.IsNull():
        return []
    edges = []
    for edge in parts_of(projected, "Edge"):
        curve = BRepAdaptor_Curve(edge)
        points = tuple((x, y) for x, y, _ in _curve_points(curve))
        if curve.GetType() == GeomAbs_CurveType.GeomAbs_Circle:
            edges.append(_arc(points, curve.Circle(), curve.Circle().Radius()))
        elif _is_ellipse(curve) and curve.Ellipse().Eccentricity() < 10 * _TILT_RAD:
            # It would be a circle but for the camera's tilt.
            edges.append(_arc(points, curve.Ellipse(), curve.Ellipse().MajorRadius()))
        elif any(math.dist(points[0], point) > _DEFLECTION_MM for point in points):
            edges.append(Edge(points))
    return edges


def _arc(points: tuple[Point, ...], conic: Shape, radius: float) -> Edge:
    is_anticlockwise = conic.Axis().Direction().Z() > 0
    x, y, _ = conic.Location().Coord()
    return Edge(points if is_anticlockwise else points[::-1], EdgeCircle((x, y), radius))

"""Holes drawn as their rims. In an assembly, that spares cutting and projecting hundreds."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from linear_cad.geometry.frames import Frame, add, dot, polar, scale
from linear_cad.geometry.occ.projection import Edge, EdgeCircle, sight_test
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import CAMERAS, View
from linear_cad.output.drawing.views.subject import Subject

_RIM_DIRECTIONS = [(*polar(1, degrees), 0) for degrees in range(0, 360, 15)]
_PROBE_DIRECTIONS = [(*polar(1, degrees), 0) for degrees in range(0, 360, 90)]
_PROBE_SHARE_OF_RADIUS = 0.9
_LEAST_COSINE = 0.1  # between a hole and the line of sight; below it, a rim is seen on edge


class _HoleEnd(NamedTuple):
    """The end of a hole that faces the viewer."""

    depth: float  # from the entry
    diameters: list[float]  # of the rims that can be seen there, widest first


def rims(view: View, subject: Subject, all_holes: Sequence[Holes]) -> Iterator[Edge]:
    """Yields the rims of those ends of `all_holes` that are in plain sight in `view`.

    The solids of `subject`, which may hide them, were built without these holes.
    """
    camera = CAMERAS[view.sight]
    is_isometric = view.sight == "isometric"
    facing = [holes for holes in all_holes if abs(dot(holes.direction, camera.z)) > _LEAST_COSINE]
    if not facing:
        return
    is_seen = sight_test(subject.shapes(closed_up=is_isometric), camera)
    for holes in facing:
        end = _near_end(holes, view)
        radius = end.diameters[0] / 2
        probes = [scale(way, _PROBE_SHARE_OF_RADIUS * radius) for way in _PROBE_DIRECTIONS]
        for entry in holes.entries:
            if not subject.shows(entry[0], margin=radius):
                continue
            centre = add(entry, scale(holes.direction, end.depth))
            if is_isometric:
                centre = add(centre, (subject.closing_shift(entry[0]), 0, 0))
            plane = Frame.facing(centre, holes.direction)
            if all(is_seen(plane.point(probe)) for probe in probes):
                for diameter in end.diameters:
                    yield _rim(view, plane, diameter / 2)


def _near_end(holes: Holes, view: View) -> _HoleEnd:
    diameters = [diameter for diameter, _ in holes.steps]
    sees_entry = dot(holes.direction, CAMERAS[view.sight].z) < 0
    if not sees_entry:
        return _HoleEnd(holes.depth, diameters[-1:])
    if view.sight == "isometric":  # at a slant, the deeper steps are out of sight
        return _HoleEnd(0, diameters[:1])
    return _HoleEnd(0, diameters)


def _rim(view: View, plane: Frame, radius: float) -> Edge:
    """Returns the circle about the origin of `plane`, as the view sees it."""
    points = [view.flatten(plane.point(scale(way, radius))) for way in _RIM_DIRECTIONS]
    closed_loop = (*points, points[0])
    if view.sight == "isometric":
        return Edge(closed_loop)
    return Edge(closed_loop, EdgeCircle(view.flatten(plane.origin), radius))

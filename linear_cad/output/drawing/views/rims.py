"""Holes drawn as their rims. In an assembly, that spares cutting and projecting hundreds."""

from collections.abc import Iterator, Sequence

from linear_cad.geometry.frames import Frame, add, dot, polar, scale
from linear_cad.geometry.occ.projection import Edge, sight_test
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import CAMERAS, View
from linear_cad.output.drawing.views.subject import Subject

_ROUND = [(*polar(1, degrees), 0) for degrees in range(0, 361, 15)]


def rims(view: View, subject: Subject, all_holes: Sequence[Holes]) -> Iterator[Edge]:
    """Each end of a hole that is in plain sight, on solids that were built without it."""
    camera, slanted = CAMERAS[view.sight], view.sight == "isometric"
    facing = [each for each in all_holes if abs(dot(each.direction, camera.z)) > 0.1]
    if not facing:
        return
    is_seen = sight_test(subject.shapes(slanted), camera)
    for holes in facing:
        from_entry = dot(holes.direction, camera.z) < 0
        steps = holes.steps[: 1 if slanted else None] if from_entry else holes.steps[-1:]
        depth, r = 0 if from_entry else holes.steps[-1][1], steps[0][0] / 2
        for entry in (each for each in holes.entries if subject.shows(each[0], r)):
            centre = add(entry, scale(holes.direction, depth))
            centre = add(centre, (subject.closing(entry[0]) if slanted else 0, 0, 0))
            plane = Frame.facing(centre, holes.direction)
            if not all(is_seen(plane.point(scale(way, 0.9 * r))) for way in _ROUND[:-1:6]):
                continue
            for diameter, _ in steps:
                points = [view.flatten(plane.point(scale(way, diameter / 2))) for way in _ROUND]
                circle = None if slanted else (view.flatten(centre), diameter / 2)
                yield Edge((*points[:-1], points[0]), circle)

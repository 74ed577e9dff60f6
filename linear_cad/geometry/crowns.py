"""Straightens slight crowns, which a view cannot show and the kernel is slow to project."""

from dataclasses import replace

from linear_cad.geometry.frames import Point
from linear_cad.geometry.recipe import Arc, Body, Revolve, Solid, segments

_SLIGHT = 0.015  # of the radius


def without_crowns(body: Body) -> Body:
    return replace(body, add=tuple(map(_straight, body.add)), cut=tuple(map(_straight, body.cut)))


def _straight(solid: Solid) -> Solid:
    if not isinstance(solid, Revolve):
        return solid
    peaks: dict[Point, Point] = {}  # each end of a crown, moved out to its largest radius
    for start, via, end in segments(solid.profile):
        if via and start[0] == end[0] and 0 < via[0] - start[0] < _SLIGHT * via[0]:
            peaks |= {start: (via[0], start[1]), end: (via[0], end[1])}
    profile = (
        peaks.get(step.end if isinstance(step, Arc) else step, step) for step in solid.profile
    )
    return replace(solid, profile=tuple(profile))

"""Straightens slight crowns, which a view cannot show and the kernel is slow to project."""

from dataclasses import replace

from linear_cad.geometry.frames import Point
from linear_cad.geometry.recipe import Arc, Body, Revolve, Segment, Solid, segments

_SLIGHT_SHARE_OF_RADIUS = 0.015


def without_crowns(body: Body) -> Body:
    """Returns `body` with each slightly crowned face made a cylinder of its largest radius."""
    add = tuple(_straightened(solid) for solid in body.add)
    cut = tuple(_straightened(solid) for solid in body.cut)
    return replace(body, add=add, cut=cut)


def _straightened(solid: Solid) -> Solid:
    if not isinstance(solid, Revolve):
        return solid
    moved_ends: dict[Point, Point] = {}
    for segment in segments(solid.profile):
        radius = _crown_radius(segment)
        if radius is not None:
            moved_ends[segment.start] = (radius, segment.start[1])
            moved_ends[segment.end] = (radius, segment.end[1])
    profile = []
    for step in solid.profile:
        end = step.end if isinstance(step, Arc) else step
        profile.append(moved_ends.get(end, step))
    return replace(solid, profile=tuple(profile))


def _crown_radius(segment: Segment) -> float | None:
    """Returns the largest radius of a slight crown, or None if the segment is anything else."""
    if segment.via is None or segment.start[0] != segment.end[0]:
        return None
    radius = segment.via[0]
    rise = radius - segment.start[0]
    return radius if 0 < rise < _SLIGHT_SHARE_OF_RADIUS * radius else None

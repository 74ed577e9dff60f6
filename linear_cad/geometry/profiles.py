"""Outlines that many shapes share."""

from linear_cad.geometry.frames import Point
from linear_cad.geometry.recipe import Arc, Profile, segments


def rectangle(left: float, bottom: float, right: float, top: float) -> Profile:
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def symmetric(right_half: Profile) -> Profile:
    """A whole outline from the path that runs along its right side."""
    *path, closing = segments(right_half)
    left_half: list[Point | Arc] = [_flipped(closing[0])]
    for start, via, _ in reversed(path):
        left_half.append(Arc(_flipped(via), _flipped(start)) if via else _flipped(start))
    return (*right_half, *left_half)


def _flipped(point: Point) -> Point:
    return (-point[0], point[1])

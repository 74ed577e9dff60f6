"""Outlines that many shapes share."""

from linear_cad.geometry.frames import Point, polar
from linear_cad.geometry.recipe import Arc, Profile, Revolve, about_x, segments


def rectangle(left: float, bottom: float, right: float, top: float) -> Profile:
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def circle(diameter: float, centre: Point = (0, 0)) -> Profile:
    east, north, west, south = (
        polar(diameter / 2, degrees, centre) for degrees in (0, 90, 180, 270)
    )
    return (east, Arc(north, west), Arc(south, east))


def slot(length: float, width: float, centre: Point = (0, 0)) -> Profile:
    """With round ends, and its length along the first coordinate."""
    (x, y), r, half = centre, width / 2, (length - width) / 2
    return (
        (x + half, y - r),
        Arc((x + half + r, y), (x + half, y + r)),
        (x - half, y + r),
        Arc((x - half - r, y), (x - half, y - r)),
    )


def ring(inner: float, outer: float, start: float, end: float, z: float = 0) -> Revolve:
    """A tube along X, by its diameters; with no inner one, a cylinder."""
    return about_x(rectangle(inner / 2, start, outer / 2, end), z=z)


def symmetric(right_half: Profile) -> Profile:
    """A whole outline from the path that runs along its right side."""
    *path, closing = segments(right_half)
    left_half: list[Point | Arc] = [_flipped(closing[0])]
    for start, via, _ in reversed(path):
        left_half.append(Arc(_flipped(via), _flipped(start)) if via else _flipped(start))
    return (*right_half, *left_half)


def mirrored(profile: Profile) -> Profile:
    return tuple(
        Arc(_flipped(each.via), _flipped(each.end)) if isinstance(each, Arc) else _flipped(each)
        for each in profile
    )


def _flipped(point: Point) -> Point:
    return (-point[0], point[1])

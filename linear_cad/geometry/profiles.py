"""Outlines that many shapes share."""

from linear_cad.geometry.frames import Point, polar
from linear_cad.geometry.recipe import Arc, Profile, Revolve, about_x, segments


def rectangle(left: float, bottom: float, right: float, top: float) -> Profile:
    """Returns the rectangle with its sides at `left`, `bottom`, `right` and `top`."""
    return ((left, bottom), (right, bottom), (right, top), (left, top))


def circle(diameter: float, centre: Point = (0, 0)) -> Profile:
    """Returns the circle of `diameter` about `centre`, as two arcs."""
    radius = diameter / 2
    east = polar(radius, 0, centre)
    north = polar(radius, 90, centre)
    west = polar(radius, 180, centre)
    south = polar(radius, 270, centre)
    return (east, Arc(north, west), Arc(south, east))


def slot(length: float, width: float, centre: Point = (0, 0)) -> Profile:
    """Returns a slot of `width` about `centre`, with round ends.

    Its overall `length` runs along the first coordinate.
    """
    x, y = centre
    radius = width / 2
    half_straight = (length - width) / 2
    left = x - half_straight
    right = x + half_straight
    return (
        (right, y - radius),
        Arc((right + radius, y), (right, y + radius)),
        (left, y + radius),
        Arc((left - radius, y), (left, y - radius)),
    )


def ring(inner: float, outer: float, start: float, end: float, z: float = 0) -> Revolve:
    """Returns a tube from x = `start` to `end`, with its axis at the height `z`.

    `inner` and `outer` are its diameters. An inner diameter of 0 makes a cylinder.
    """
    return about_x(rectangle(inner / 2, start, outer / 2, end), z=z)


def symmetric(right_half: Profile) -> Profile:
    """Returns the whole outline of which `right_half` is the path along the right side."""
    *path, closing = segments(right_half)
    left_half: list[Point | Arc] = [_flipped(closing.start)]
    for start, via, _ in reversed(path):
        if via:
            left_half.append(Arc(_flipped(via), _flipped(start)))
        else:
            left_half.append(_flipped(start))
    return (*right_half, *left_half)


def mirrored(profile: Profile) -> Profile:
    """Returns `profile` with left and right exchanged."""
    return tuple(
        Arc(_flipped(step.via), _flipped(step.end)) if isinstance(step, Arc) else _flipped(step)
        for step in profile
    )


def _flipped(point: Point) -> Point:
    return (-point[0], point[1])

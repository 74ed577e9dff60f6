"""The directions that stand for "any", for a force that keeps its size and may point anywhere."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import product

import numpy as np

from linear_cad.axis.load_sections import Force
from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Vector

_POINTS_ON_AN_EDGE = (13, 7, 5, 3)  # of the cube that the directions point at, the finest first
_ROWS_WANTED = 8000
_MOST_ROWS = 600_000
_MOST_POINTS = 2


def points_of_action(forces: Sequence[Force]) -> list[Vector]:
    """Where those of `forces` act that may point anywhere.

    Forces at one point are worst when they point the same way, so they turn together.
    """
    return list(dict.fromkeys(force.at_mm for force in forces if force.any_direction))


def directions(point_count: int, row_count: int) -> Array:
    """Every combination of directions for forces at `point_count` points, as fine as is affordable.

    Each of the duty's `row_count` rows is rated once for each. The array is indexed by
    combination, point and X, Y, Z. Raises InputError if there are too many.
    """
    if not point_count:
        return np.zeros((1, 0, 3))
    if point_count > _MOST_POINTS:
        raise InputError(
            f"Forces with any_direction act together at {point_count} points; the limit is "
            f"{_MOST_POINTS}. Give the smaller ones a direction, or put them at one point."
        )
    for on_an_edge in _POINTS_ON_AN_EDGE:
        vectors = _towards_a_cube(on_an_edge)
        rows = row_count * len(vectors) ** point_count
        if rows <= _ROWS_WANTED:
            break
    if rows > _MOST_ROWS:
        raise InputError(
            f"The cycle has {row_count:,} rows, which is too many for a force with any_direction. "
            "Shorten the log, or give the force a direction."
        )
    return np.array(list(product(vectors, repeat=point_count)))


@cache
def _towards_a_cube(on_an_edge: int) -> Array:
    """Vectors towards a grid on the faces of a cube, each a little longer than 1.

    With the grid's step h, no direction is more than atan(h/√2) from one of them. So at a length
    of √(1 + h²/2) they enclose the unit sphere, and no direction between them loads a bearing
    more. That adds 0.7 % to the force on the finest grid, and 22 % on the coarsest.
    """
    ticks = np.linspace(-1, 1, on_an_edge)
    points = np.array(list(product(ticks, repeat=3)))
    on_faces = points[np.abs(points).max(axis=1) == 1]
    step = 2 / (on_an_edge - 1)
    length = math.sqrt(1 + step**2 / 2)
    return np.asarray(length * on_faces / np.linalg.norm(on_faces, axis=1, keepdims=True))

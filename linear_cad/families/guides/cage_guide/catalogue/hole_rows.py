"""Where the fixing holes and the joints lie along a rail.

LA is the pitch of the holes, L1 the distance from the start to the first, and L2 that from the last
to the end.
"""

import math
from itertools import pairwise

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row

_TWO_HOLE_RAIL_MM = 100  # a rail of just this length has two holes, at a pitch of its own
_END_TOLERANCE_MM = 0.01


def pitch_column(row: Row, length: float) -> str:
    """The column of `row` that holds the pitch of a rail of `length` mm."""
    return "LA_100" if length == _TWO_HOLE_RAIL_MM and row.has("LA_100") else "LA"


def hole_xs(
    row: Row, length: float, L1: float | None = None, L2: float | None = None
) -> list[float]:
    """The places in mm of the holes along the rail or bracket in `row`, `length` mm long.

    As many pitches as fit are taken: n = floor((L − 2 · L1min) / LA). The two ends are equal unless
    `L1` or `L2` is given, so L2min counts in place of L1min if it is the greater.
    """
    pitch = row[pitch_column(row, length)]
    span = math.floor(_room_for_holes(row, length, L1, L2) / pitch + 1e-9) * pitch
    if L1 is not None:
        start = L1
    elif L2 is not None:
        start = length - L2 - span
    else:
        start = (length - span) / 2
    if L2 is not None and abs(length - start - span - L2) > _END_TOLERANCE_MM:
        raise InputError(
            f"At a pitch of {pitch:g} mm, L1 + L2 must be {format_plain(length - span)} mm. "
            "Correct one, or leave it out."
        )
    return [round(start + index * pitch, 6) for index in range(round(span / pitch) + 1)]


def _room_for_holes(row: Row, length: float, L1: float | None, L2: float | None) -> float:
    """The most, in mm, that may lie between the first and the last hole."""
    first = row["L1min"] if L1 is None else L1
    last = row["L2min"] if L2 is None else L2
    if L1 is not None or L2 is not None:
        room = length - first - last
    elif pitch_column(row, length) == "LA_100":
        room = row["LA_100"]
    else:
        room = length - 2 * max(first, last)
    if room < 0 or first < row["L1min"] or last < row["L2min"]:
        raise InputError(
            f"{row.key} needs at least {row['L1min']:g} mm before its first hole and "
            f"{row['L2min']:g} mm after its last. Lengthen the rail, or the end distance."
        )
    return room


def joint_xs(holes: list[float], length: float, longest_piece: float) -> list[float]:
    """The places in mm of the joints in a rail of `length` mm, whose holes lie at `holes`.

    Each lies midway between two holes, as far on as a piece of `longest_piece` mm reaches.
    """
    midpoints = [(before + after) / 2 for before, after in pairwise(holes)]
    joints = []
    start = 0.0
    while length - start > longest_piece:
        reachable = [x for x in midpoints if start < x <= start + longest_piece]
        if not reachable:
            raise InputError(
                f"An end distance is longer than one piece, {longest_piece:g} mm. Shorten it."
            )
        start = reachable[-1]
        joints.append(start)
    return joints

"""Where a rail's holes and joints fall. All lengths are in mm.

T is the pitch, T1 the distance from the start to the first hole, T2 from the last to the end.
An end distance outside T1min to T1max cannot be made. Emin and Emax are the narrower limits that
a maker keeps to where the order leaves the ends open.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import MakerRules

Sizes = Mapping[str, float]  # dimensions in mm, by symbol
_ROUNDING = 1e-6
_LENGTH_STEP_MM = 10  # where the maker has no rule for lengths


class Section(NamedTuple):
    """One piece of a rail, from joint to joint."""

    start: float
    end: float


@dataclass(frozen=True)
class Drilling:
    """The holes and joints of a rail that is cut to length."""

    length: float
    T: float
    T1: float
    holes: int  # in a row
    joints: tuple[float, ...] = ()  # their distances from the start

    @property
    def T2(self) -> float:
        """The distance from the last hole to the end."""
        return round(self.length - self.T1 - (self.holes - 1) * self.T, 6)

    @property
    def xs(self) -> list[float]:
        """The distance of each hole from the start."""
        return [self.T1 + index * self.T for index in range(self.holes)]

    @property
    def sections(self) -> list[Section]:
        """The pieces that make up the rail."""
        return [Section(start, end) for start, end in pairwise((0, *self.joints, self.length))]

    @property
    def longest_section(self) -> float:
        """The length of the longest piece."""
        return max(end - start for start, end in self.sections)


def drill(rail: Sizes, length: float, T1: float | None, sections: int) -> Drilling:
    """Returns the holes and joints of a rail, or raises InputError if it cannot be made so.

    Args:
        rail: Its T, T1min, T1max, Lmax and Lmax_on_request, and any Emin.
        length: Its whole length.
        T1: The distance to the first hole; None makes both ends equal.
        sections: How many pieces are ordered. One becomes as many as are needed.
    """
    whole = _with_equal_ends(rail, length) if T1 is None else _with_first_hole(rail, length, T1)
    if sections > max(1, whole.holes // 2):
        raise InputError(
            f"{format_plain(length)} mm is too short for {sections} sections of two holes each. "
            "Order it in one piece."
        )
    as_ordered = _split(whole, sections)
    if as_ordered.longest_section <= rail["Lmax_on_request"]:
        return as_ordered
    fewest = math.ceil(length / rail["Lmax"])
    while _split(whole, fewest).longest_section > rail["Lmax"]:
        fewest += 1
    if sections > 1:
        raise InputError(
            f"{sections} sections cannot make {format_plain(length)} mm, "
            f"as a piece is at most {format_plain(rail['Lmax_on_request'])} mm long. "
            f"It takes {fewest}: order one piece to have them counted."
        )
    return _split(whole, fewest)


def _split(whole: Drilling, pieces: int) -> Drilling:
    """Puts each joint midway between the two holes that are nearest to an even split."""
    joints = []
    for number in range(1, pieces):
        even_split = whole.length * number / pieces
        hole_before = round((even_split - whole.T1) / whole.T - 0.5)
        joints.append(whole.T1 + (hole_before + 0.5) * whole.T)
    return replace(whole, joints=tuple(joints))


def _with_equal_ends(rail: Sizes, length: float) -> Drilling:
    """Returns the most holes that the least end distance allows, which is HIWIN's printed rule."""
    T = rail["T"]
    least_end = max(rail["T1min"], rail.get("Emin", 0))
    shortest = 2 * least_end
    if length < shortest:
        raise InputError(
            f"{format_plain(length)} mm leaves no room for a hole. "
            f"Give at least {format_plain(shortest)} mm."
        )
    pitches = math.floor((length - shortest) / T + _ROUNDING)
    T1 = round((length - pitches * T) / 2, 6)
    # Rexroth's own examples go below T1min, down to T − T1max, so as not to exceed T1max.
    with_one_more_hole = round(T1 - T / 2, 6)
    may_go_lower = "Emin" not in rail and with_one_more_hole >= T - rail["T1max"] - _ROUNDING
    if may_go_lower and rail["T1max"] + _ROUNDING < T1:
        return Drilling(length, T, with_one_more_hole, holes=pitches + 2)
    return Drilling(length, T, T1, holes=pitches + 1)


def first_hole_in_earlier_releases(rail: Sizes, length: float) -> float:
    """Returns T1 of a `rail` of this `length` with equal ends, as releases without Emin had it.

    Plates may have been drilled to it, so a stored document is told where its holes have moved.
    """
    T = rail["T"]
    pitches = math.floor((length - 2 * rail["T1min"]) / T + _ROUNDING)
    if (length - pitches * T) / 2 > rail["T1max"] + _ROUNDING:
        pitches += 1
    return round((length - pitches * T) / 2, 6)


def _with_first_hole(rail: Sizes, length: float, T1: float) -> Drilling:
    T = rail["T"]
    T1min = rail["T1min"]
    T1max = rail["T1max"]
    # What is left of a pitch beside T1max may be below T1min; the maker's own examples use it.
    lowest = min(T1min, T - T1max)
    if not lowest <= T1 <= T1max:
        raise InputError(
            f"T1 = {T1:g} mm, from the rail's end to its first hole, is out of range. Give "
            f"{format_plain(T1min)} to {format_plain(T1max)} mm, so that no hole is cut open, or "
            "leave T1 out for equal ends."
        )
    if length < T1 + lowest:
        raise InputError(
            f"{format_plain(length)} mm is too short for T1 = {format_plain(T1)} mm. "
            f"Give at least {format_plain(T1 + T1min)} mm."
        )
    pitches = math.floor((length - T1 - lowest) / T + _ROUNDING)
    last_hole = T1 + pitches * T
    far_end = length - last_hole
    if far_end > T1max + _ROUNDING:
        shorter = last_hole + T1max
        longer = last_hole + T + T1min
        raise InputError(
            f"With T1 = {format_plain(T1)} mm, "
            f"a cut at {format_plain(length)} mm runs into a hole: "
            f"the far end would be {format_plain(far_end)} mm, "
            f"above T1max = {format_plain(T1max)} mm. "
            f"Order {format_plain(shorter)} or {format_plain(longer)} mm, or change T1."
        )
    return Drilling(length, T, T1, holes=pitches + 1)


def recommended_offset(rules: MakerRules) -> float | None:
    """Returns the offset if the maker's `rules` recommend lengths of n·T − offset, or else None."""
    match = re.fullmatch(r"n ?[·*] ?T ?[−-] ?([\d.]+)", rules.facts.get("lengths", ""))
    return float(match[1]) if match else None


def standard_length(rules: MakerRules, rail: Row, at_least: float) -> float:
    """Returns the shortest standard length of a `rail` that is `at_least` so long.

    By the maker's `rules` that is n·T − offset, or else n·T + 2·E with the printed end distance E.
    With neither, it is a whole centimetre.
    """
    offset = recommended_offset(rules)
    if offset is not None:
        beyond_pitches = -offset
    elif rail.has("E"):
        beyond_pitches = 2 * rail["E"]
    else:
        return _LENGTH_STEP_MM * math.ceil(at_least / _LENGTH_STEP_MM - _ROUNDING)
    pitches = math.ceil((at_least - beyond_pitches) / rail["T"] - _ROUNDING)
    return max(1, pitches) * rail["T"] + beyond_pitches


def hole_row_ys(rail: Sizes) -> tuple[float, ...]:
    """Returns the y of each row of holes. A wide `rail` has two, T3 apart."""
    return (-rail["T3"] / 2, rail["T3"] / 2) if "T3" in rail else (0,)

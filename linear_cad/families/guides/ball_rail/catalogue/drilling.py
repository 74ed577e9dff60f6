"""Where a rail's holes and joints fall.

T is the pitch, T1 the distance from the start to the first hole, T2 from the last to the end.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count, pairwise

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import MakerRules

Sizes = Mapping[str, float]
_SLACK = 1e-6


@dataclass(frozen=True)
class Drilling:
    length: float
    T: float
    T1: float
    holes: int  # in a row
    joints: tuple[float, ...]

    @property
    def T2(self) -> float:
        return round(self.length - self.T1 - (self.holes - 1) * self.T, 6)

    @property
    def xs(self) -> list[float]:
        return [self.T1 + index * self.T for index in range(self.holes)]

    @property
    def sections(self) -> list[tuple[float, float]]:
        return list(pairwise((0, *self.joints, self.length)))

    @property
    def longest_section(self) -> float:
        return max(end - start for start, end in self.sections)


def drill(rail: Sizes, length: float, T1: float | None, sections: int) -> Drilling:
    """One section is raised to as many as are needed when no single piece is that long."""
    first, holes = _equal_ends(rail, length) if T1 is None else _given_start(rail, length, T1)

    def split(pieces: int) -> Drilling:
        # Each joint lies midway between the two holes nearest to an even split.
        T = rail["T"]
        gaps = (round((length * k / pieces - first) / T - 0.5) for k in range(1, pieces))
        return Drilling(length, T, first, holes, tuple(first + (gap + 0.5) * T for gap in gaps))

    if sections > max(1, holes // 2):
        raise InputError(
            f"{format_plain(length)} mm is too short for {sections} sections of two holes each. "
            "Order it in one piece."
        )
    if split(sections).longest_section <= rail["Lmax_on_request"]:
        return split(sections)
    fewest = next(
        pieces
        for pieces in count(math.ceil(length / rail["Lmax"]))
        if split(pieces).longest_section <= rail["Lmax"]
    )
    if sections > 1:
        raise InputError(
            f"{sections} sections cannot make {format_plain(length)} mm, as a piece is at most "
            f"{format_plain(rail['Lmax_on_request'])} mm long. It takes {fewest}: order one "
            "piece to have them counted."
        )
    return split(fewest)


def lowest_end_distance(rail: Sizes) -> float:
    """Below T1min, but what is left of a pitch beside T1max; the maker's own examples use it."""
    return min(rail["T1min"], rail["T"] - rail["T1max"])


def _equal_ends(rail: Sizes, length: float) -> tuple[float, int]:
    T, shortest = rail["T"], 2 * rail["T1min"]
    if length < shortest:
        raise InputError(
            f"{format_plain(length)} mm leaves no room for a hole. Give at least "
            f"{format_plain(shortest)} mm."
        )
    pitches = math.floor((length - shortest) / T + _SLACK)
    if (length - pitches * T) / 2 > rail["T1max"] + _SLACK:
        pitches += 1
    return round((length - pitches * T) / 2, 6), pitches + 1


def _given_start(rail: Sizes, length: float, T1: float) -> tuple[float, int]:
    T, lowest, highest = rail["T"], lowest_end_distance(rail), rail["T1max"]
    if not lowest <= T1 <= highest:
        raise InputError(
            f"T1 = {T1:g} mm is out of range. Give {format_plain(rail['T1min'])} to "
            f"{format_plain(highest)} mm "
            f"(T1min to T1max; down to {format_plain(lowest)} mm with a warning)."
        )
    if length < T1 + lowest:
        raise InputError(
            f"{format_plain(length)} mm is too short for T1 = {format_plain(T1)} mm. "
            f"Give at least {format_plain(T1 + rail['T1min'])} mm."
        )
    pitches = math.floor((length - T1 - lowest) / T + _SLACK)
    last = T1 + pitches * T
    if length - last > highest + _SLACK:
        raise InputError(
            f"With T1 = {format_plain(T1)} mm, a cut at {format_plain(length)} mm runs into a "
            "hole: the far end "
            f"would be {format_plain(length - last)} mm, above T1max = {format_plain(highest)} "
            "mm. Order "
            f"{format_plain(last + highest)} or {format_plain(last + T + rail['T1min'])} mm, or "
            "change T1."
        )
    return T1, pitches + 1


def recommended_offset(rules: MakerRules) -> float | None:
    """Of a maker who recommends the lengths n·T − offset."""
    match = re.fullmatch(r"n ?[·*] ?T ?[−-] ?([\d.]+)", rules.facts.get("lengths", ""))
    return float(match[1]) if match else None


def standard_length(rules: MakerRules, rail: Row, at_least: float) -> float:
    """The next length by the maker's rule: n·T − 4, n·T + 2·E, or without one a whole cm."""
    offset = recommended_offset(rules)
    if offset is None and not rail.has("E"):
        return 10 * math.ceil(at_least / 10 - _SLACK)
    ends = 2 * rail["E"] if offset is None else -offset
    return max(1, math.ceil((at_least - ends) / rail["T"] - _SLACK)) * rail["T"] + ends


def row_ys(rail: Sizes) -> tuple[float, ...]:
    return (-rail["T3"] / 2, rail["T3"] / 2) if "T3" in rail else (0,)

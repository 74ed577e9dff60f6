"""Whether the parts clear each other, by the envelopes of their models, over the whole travel."""

import math
from itertools import combinations

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement, Placement

TOO_CLOSE = "carriage spacing"  # found by a family that needs more room than the models take
_TOUCHING_MM = 1e-6


def check_fit(result: Result, arrangement: Arrangement) -> None:
    guide = result.duty.axis.guide
    travel = (-guide.overtravel_mm, arrangement.stroke_mm + guide.overtravel_mm)
    by_rail = sorted(arrangement.placements, key=lambda each: each.rail)
    clashes = [pair for pair in combinations(by_rail, 2) if _collide(*pair, travel)]
    # A shaft that the family has found too short runs its bearings into its end blocks.
    explained = result.status("fit") == "fails"
    if not clashes:
        result.answer("fit", "holds", "The parts clear each other over the stroke and overtravel.")
    across = [(a, b) for a, b in clashes if (a.rail, b.rail) == (1, 2)]
    along = [(a, b) for a, b in clashes if a.rail == b.rail and a.travel == b.travel]
    is_spacing_named = any(each.topic == TOO_CLOSE for each in result.findings)
    for name, spacing, pairs, axis in (
        ("rail_spacing_mm", guide.rail_spacing_mm, across, 1),
        ("carriage_spacing_mm", guide.carriage_spacing_mm, along, 0),
    ):
        if pairs and not (pairs is along and is_spacing_named):
            overlap, first, second = max((_overlap(a, b, axis), a.name, b.name) for a, b in pairs)
            needed = math.ceil(10 * (spacing + overlap) - 1e-6) / 10
            message = (
                f"{_as_a_sentence_starts(first)} and {second} overlap at {name} = {spacing:g}. "
                "Give at least "
                f"{format_plain(needed)}."
            )
            result.answer("fit", "fails", message, "layout")
    others = [pair for pair in clashes if pair not in across and pair not in along]
    others = [(a, b) for a, b in others if not (explained and a.rail == b.rail)]
    for one, other in others[:1]:
        advice = (
            "Move the drive, or widen the rails' spacing."
            if one.rail == 0
            else "Give them more room."
        )
        message = f"{_as_a_sentence_starts(one.name)} and {other.name} collide. {advice}"
        result.answer("fit", "fails", message, "layout")


def _as_a_sentence_starts(name: str) -> str:
    return name[:1].upper() + name[1:]


def _overlap(one: Placement, other: Placement, axis: int) -> float:
    """How far `other`, which should lie beyond `one`, must move to clear it."""
    return one.box.high[axis] - other.box.low[axis]


def _collide(one: Placement, other: Placement, travel: tuple[float, float]) -> bool:
    if one.rail == other.rail and (one.is_track or other.is_track):
        return False
    (low, high), (other_low, other_high) = one.box, other.box
    # Parts of rail 1 that lie wholly beyond those of rail 2 have passed through them.
    crossed = (one.rail, other.rail) == (1, 2)
    if high[1] <= other_low[1] + _TOUCHING_MM:
        return False
    if other_high[1] <= low[1] + _TOUCHING_MM and not crossed:
        return False
    back, forth = sorted((one.travel - other.travel) * end for end in travel)
    return (
        min(high[2], other_high[2]) - max(low[2], other_low[2]) > _TOUCHING_MM
        and min(high[0] + forth, other_high[0]) - max(low[0] + back, other_low[0]) > _TOUCHING_MM
    )

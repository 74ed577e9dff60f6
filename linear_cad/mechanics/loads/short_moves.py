"""Short strokes, judged by the moves that make up the travel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.base.arrays import Mask
from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life import Laws, Loads, least_life_factor
from linear_cad.mechanics.loads.unknown_factors import UnknownFactor, apply_given, bound
from linear_cad.mechanics.verdict.rating import GuideRating

_NEGLIGIBLE = 0.02  # of the travel, such as the settling at the end of a move


class ShortMoves(NamedTuple):
    below_mm: float
    share: float  # of the travel

    def describe(self, measure: str) -> str:
        limit = f"{measure}, {format_plain(self.below_mm, 1)} mm"
        if self.share > 0.995:
            return f"The stroke is under {limit}."
        return f"{100 * self.share:.0f} % of the travel is in moves under {limit}."

    def wear_share(self, duty: Duty, loads: Loads) -> float:
        """Of the bearing on which they weigh most."""
        wear = (duty.distance_share[:, None] * loads.dynamic ** float(loads.exponent))[
            : duty.segment_count
        ]
        short, total = wear[_is_short(duty, self.below_mm)].sum(axis=0), wear.sum(axis=0)
        return max(self.share, float((short / total.clip(min=1e-30)).max()))


def _is_short(duty: Duty, length_mm: float) -> Mask:
    return duty.travel.move_mm < length_mm - 1e-6


def short_moves(duty: Duty, length_mm: float) -> ShortMoves | None:
    def find() -> ShortMoves | None:
        share = float(duty.distance_share[: duty.segment_count] @ _is_short(duty, length_mm))
        return ShortMoves(length_mm, share) if share > _NEGLIGIBLE else None

    return duty.remember(("short moves", length_mm), find)


def answer_long_enough(rating: GuideRating, length_mm: float, measure: str) -> None:
    reason = f"The moves are no shorter than {measure}, {format_plain(length_mm, 1)} mm."
    rating.answer("stroke", "holds", reason)


def derate_for_short_moves(
    rating: GuideRating, cases: Sequence[Loads], laws: Laws, length_mm: float, measure: str
) -> Laws:
    """For a maker who prints no factor: the axis file gives one, or the life is not verified."""
    short = short_moves(rating.duty, length_mm)
    if short is None:
        answer_long_enough(rating, length_mm, measure)
        return laws
    factor = UnknownFactor(
        "short_stroke",
        "f_s",
        short.describe(measure),
        "stroke",
        wear_share=max(short.wear_share(rating.duty, loads) for loads in cases),
        exponent=float(cases[0].exponent),
    )
    on_C, _, unknown = apply_given(rating, [factor])
    bound(rating, unknown, {"life": max(least_life_factor(loads, laws) for loads in cases)})
    return {column: replace(law, C=on_C * law.C) for column, law in laws.items()}

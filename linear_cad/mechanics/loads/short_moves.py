"""Short strokes, judged by the moves that make up the travel."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from linear_cad.base.arrays import Mask
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.bearing_loads import Laws, Loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life import least_factor_for_life
from linear_cad.mechanics.loads.service import Service
from linear_cad.mechanics.loads.unknown_factors import (
    UnknownFactor,
    apply_bounds,
    apply_given,
    not_given,
)
from linear_cad.mechanics.verdict.rating import GuideRating

_NEGLIGIBLE = 0.02  # of the travel, such as the settling at the end of a move


class RatedStroke(NamedTuple):
    """The shortest move for which a rating holds, and that length in words."""

    length_mm: float
    measure: str  # such as "2 carriage lengths"

    def __str__(self) -> str:
        return f"{self.measure}, {format_plain(self.length_mm, 1)} mm"


def _is_short(duty: Duty, length_mm: float) -> Mask:
    return duty.travel.move_mm < length_mm - 1e-6


def short_share(duty: Duty, length_mm: float) -> float:
    """The share of the travel of `duty` in moves under `length_mm`; 0 if it is negligible."""

    def work_out() -> float:
        share = float(duty.segment_shares @ _is_short(duty, length_mm))
        return share if share > _NEGLIGIBLE else 0

    return duty.remember(("short moves", length_mm), work_out)


def describe_short_moves(duty: Duty, stroke: RatedStroke) -> str:
    """The sentence that says how much of `duty` is in moves under `stroke`."""
    share = short_share(duty, stroke.length_mm)
    if share > 0.995:
        return f"The stroke is under {stroke}."
    return f"{100 * share:.0f} % of the travel is in moves under {stroke}."


def answer_long_enough(rating: GuideRating, stroke: RatedStroke) -> None:
    """Answers in `rating` that the moves are no shorter than `stroke`."""
    rating.answer("stroke", "holds", f"The moves are no shorter than {stroke}.")


def short_stroke_factor(
    cases: Sequence[Loads], stroke: RatedStroke, lowest: Figure | None
) -> UnknownFactor:
    """f_s for moves under `stroke`, which is no less than `lowest` where that is known.

    It applies to their share of the wear, of the bearing in `cases` on which they weigh most.
    """
    duty = cases[0].duty
    exponent = float(cases[0].exponent)
    wear_share = short_share(duty, stroke.length_mm)
    for loads in cases:
        wear = duty.segment_shares[:, None] * duty.worst_by_segment(loads.dynamic) ** exponent
        in_short_moves = wear[_is_short(duty, stroke.length_mm)].sum(axis=0)
        shares = in_short_moves / wear.sum(axis=0).clip(min=1e-30)
        wear_share = max(wear_share, float(shares.max()))
    return UnknownFactor(
        "short_stroke",
        "f_s",
        describe_short_moves(duty, stroke),
        "stroke",
        lowest={"life": lowest} if lowest else {},
        wear_share=wear_share,
        exponent=exponent,
    )


def apply_short_stroke(
    rating: GuideRating,
    cases: Sequence[Loads],
    laws: Laws,
    service: Service,
    stroke: RatedStroke,
    lowest: Figure | None = None,
) -> Laws:
    """`laws` with the factor for moves under `stroke`. Answers the topic of stroke in `rating`.

    The factor is the axis file's, or else `lowest`. The life must hold with it under each of
    `cases`, in this `service`. With neither, a required life is unverified.
    """
    if not short_share(rating.duty, stroke.length_mm):
        answer_long_enough(rating, stroke)
        return laws
    factors = [short_stroke_factor(cases, stroke, lowest)]
    needed = max(least_factor_for_life(loads, laws, service) for loads in cases)
    given = apply_given(rating, factors)
    bounded = apply_bounds(rating, not_given(rating, factors), {"life": needed})
    on_C = given.life * bounded.life
    return {column: replace(law, C=on_C * law.C) for column, law in laws.items()}

"""Short strokes, judged by the moves that make up the travel."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array, Mask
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
_DECIMALS = 3  # to which a bound is rounded down


class RatedStroke(NamedTuple):
    """The shortest move for which a rating holds, and that length in words."""

    length_mm: float
    measure: str  # such as "2 carriage lengths"

    def __str__(self) -> str:
        return f"{self.measure}, {format_plain(self.length_mm, 1)} mm"


class StrokeBound(NamedTuple):
    """The lowest f_s by the length of a move: straight between these points.

    Where it starts at 0, the shortest moves have no bound.
    """

    lengths_mm: Sequence[float]
    factors: Sequence[float]
    source: str


class StrokeLaws(NamedTuple):
    """The laws by which the life is `judged`, and those by which it is `stated`."""

    judged: Laws
    stated: Laws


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


def _wear(loads: Loads) -> Array:
    """In proportion to the wear that `loads` bring: a row a segment, and a column a bearing."""
    duty = loads.duty
    worst = duty.worst_by_segment(loads.dynamic)
    return duty.segment_shares[:, None] * worst ** float(loads.exponent)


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
        wear = _wear(loads)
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
    rating: GuideRating, cases: Sequence[Loads], laws: Laws, service: Service, stroke: RatedStroke
) -> Laws:
    """`laws` with the axis file's factor for moves under `stroke`. Answers that topic in `rating`.

    Without that factor a required life is unverified, under each of `cases` in this `service`.
    """
    if not short_share(rating.duty, stroke.length_mm):
        answer_long_enough(rating, stroke)
        return laws
    return _apply(rating, cases, laws, service, short_stroke_factor(cases, stroke, None))


def apply_bounded_short_stroke(
    rating: GuideRating,
    loads: Loads,
    laws: Laws,
    service: Service,
    stroke: RatedStroke,
    bound: StrokeBound,
) -> StrokeLaws:
    """As `apply_short_stroke`, but a life under `loads` that is reached at the `bound` holds.

    The life is stated at the bound whatever the verdict, and at its last figure above 0 where it
    ends. So a shorter move never seems to give a longer life.
    """
    if not short_share(rating.duty, stroke.length_mm):
        answer_long_enough(rating, stroke)
        return StrokeLaws(laws, laws)
    of_moves = np.interp(_counted_moves_mm(rating.duty), bound.lengths_mm, bound.factors)
    floor = min(filter(None, bound.factors))
    lowest = _over_short_moves(loads, stroke, of_moves)
    stated = _over_short_moves(loads, stroke, of_moves.clip(min=floor))
    figure = Figure(lowest, "-", "derived", bound.source) if lowest else None
    factor = short_stroke_factor([loads], stroke, figure)
    factor = replace(factor, stated_at=Figure(stated, "-", "derived", bound.source))
    judged = _apply(rating, [loads], laws, service, factor)
    if not_given(rating, [factor]):
        return StrokeLaws(judged, _with_C_times(laws, factor.over_the_cycle(stated)))
    return StrokeLaws(judged, judged)


def _counted_moves_mm(duty: Duty) -> Array:
    """The move of each segment. The negligible shortest ones count as the next that is not."""
    moves_mm = duty.travel.move_mm
    order = np.argsort(moves_mm)
    is_counted = duty.segment_shares[order].cumsum() > _NEGLIGIBLE
    return moves_mm.clip(min=moves_mm[order][is_counted][0])


def _over_short_moves(loads: Loads, stroke: RatedStroke, factors: Array) -> float:
    """The one factor that wears a bearing under `loads` as `factors` do, in moves under `stroke`.

    By the sum of wear (Palmgren and Miner), with the wear w of each: (Σ(w / f^p) / Σw)^(−1/p).
    """
    is_short = _is_short(loads.duty, stroke.length_mm)
    of_short = factors[is_short]
    if of_short.min() < 10**-_DECIMALS:
        return 0
    exponent = float(loads.exponent)
    wear = _wear(loads)[is_short].clip(min=1e-30)
    most_wear = float((of_short**-exponent @ wear / wear.sum(axis=0)).max())
    steps = math.floor(10**_DECIMALS * most_wear ** (-1 / exponent) + 1e-9)
    return float(steps / 10**_DECIMALS)


def _apply(
    rating: GuideRating, cases: Sequence[Loads], laws: Laws, service: Service, factor: UnknownFactor
) -> Laws:
    needed = max(least_factor_for_life(loads, laws, service) for loads in cases)
    given = apply_given(rating, [factor])
    bounded = apply_bounds(rating, not_given(rating, [factor]), {"life": needed})
    return _with_C_times(laws, given.life * bounded.life)


def _with_C_times(laws: Laws, factor: float) -> Laws:
    return {column: replace(law, C=factor * law.C) for column, law in laws.items()}

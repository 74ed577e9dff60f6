"""The one load that stands for all forces and moments on a bearing.

    F = √(Fy² + Fz²) + (C/Mt)·|Mx| + (C/ML)·√(My² + Mz²) + preload

Forces and C are in N, moments in Nm. Mt is the torque rating about the shaft, and ML the tilting
moment of a tandem. The static load takes C0, Mt0 and ML0 instead. Source: Bosch Rexroth, linear
bushings: calculation of life.
"""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.rating.direction import DirectedRatings
from linear_cad.mechanics.loads import close_bearings
from linear_cad.mechanics.loads.bearing_loads import Loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step

LIFE_SOURCE = "Bosch Rexroth, linear bushings: calculation of life"
LIFE_EXPONENT = 3  # of balls


class _LoadPerMoment(NamedTuple):
    """The load in N that 1 Nm gives, in motion and at rest."""

    dynamic: float
    static: float


_NO_LOAD = _LoadPerMoment(0, 0)
_APART = close_bearings.Correction()


class _LoadRule(NamedTuple):
    """All that the formula needs to know of a bearing. Many bearings share one rule."""

    torque: _LoadPerMoment
    tilt: _LoadPerMoment
    preload_n: float


def equivalent_loads(
    rating: GuideRating,
    bearing: Spec,
    directed: DirectedRatings,
    pair: close_bearings.Correction = _APART,
) -> Loads:
    """Return the load on each `bearing` in each row of the duty, and explain it in `rating`.

    The `directed` ratings turn moments into loads. Tilting moments take the factor of `pair`.
    """
    duty = rating.duty
    shares = rigid_table_shares(duty, pair.factor, pair.factor)
    rule = _load_rule(rating, bearing, directed, shares)

    def work_out() -> Loads:
        unborrowed = _loads(duty, rigid_table_shares(duty), rule) if pair.is_borrowed else None
        return replace(_loads(duty, shares, rule), unborrowed=unborrowed)

    loads = duty.remember(("shaft-guide", rule, pair), work_out)
    rating.explain(partial(_steps, shares, rule, loads))
    rating.loads_with_preload = ("mean", "peak") if rule.preload_n else ()
    return loads


def apply_pair_factor(rating: GuideRating, bearing: Spec) -> close_bearings.Correction:
    """Return the factor on tilting moments for a close pair of `bearing`; record it in `rating`.

    A housed bushing has the figure K_pair, in 1/mm, of the one inside it.
    """
    length_mm = bearing.length_of_bushings
    rows = (bearing.row,) if bearing.is_tandem else (bearing.row, bearing.bushing.row)
    printed = next((row["K_pair"] for row in rows if row.has("K_pair")), None)
    lever_mm = 1 / printed if printed else close_bearings.borrowed_lever_mm("bushing", length_mm)
    return close_bearings.apply_pair_factor(
        rating, "a tilting moment", lever_mm, length_mm, is_borrowed=printed is None
    )


def _load_rule(
    rating: GuideRating, bearing: Spec, directed: DirectedRatings, shares: Shares
) -> _LoadRule:
    """Return the rule, and record in `rating` the moment ratings that it uses or lacks."""
    torque = _NO_LOAD
    if shares.has_roll:
        torque = _load_per_moment(rating, bearing, directed, "Mt")
    tilt = _NO_LOAD
    if shares.has_pitch_or_yaw:
        tilt = _load_per_moment(rating, bearing, directed, "ML")
        if bearing.is_tandem and tilt == _NO_LOAD:
            rating.answer(
                "static safety",
                "unverified",
                "No tilting moment is printed for this tandem, and the load has one. "
                "Use two on a shaft.",
                "tilting moment",
                code="tilting-moment-not-printed",
            )
    preload_of_one = rating.duty.axis.guide.preload_n or 0
    return _LoadRule(torque, tilt, bearing.bushing_count * preload_of_one)


def _load_per_moment(
    rating: GuideRating, bearing: Spec, directed: DirectedRatings, symbol: str
) -> _LoadPerMoment:
    """Return C/M and C0/M0 for the moment rating with this symbol.

    A moment acts on the balls through the same lever at rest and in motion. So where only one of
    its two ratings is printed, the other follows as M0 / M = C0 / C, with the printed C and C0.
    """
    row = bearing.row

    def printed(column: str) -> float:
        return rating.use(column, row.figure(column)) if row.has(column) else 0

    M = printed(symbol)
    M0 = printed(f"{symbol}0")
    if not (M or M0) or not directed.C:
        return _NO_LOAD
    at_rest = row["C0"] / row["C"]
    return _LoadPerMoment(directed.C / (M or M0 / at_rest), directed.C0 / (M0 or M * at_rest))


def _outer_load(shares: Shares, per_torque: float, per_tilt: float) -> Array:
    """Return F without the preload."""
    from_moments = per_torque * np.abs(shares.Mx) + per_tilt * np.hypot(shares.My, shares.Mz)
    return np.asarray(np.hypot(shares.Fy, shares.Fz) + from_moments)


def _loads(duty: Duty, shares: Shares, rule: _LoadRule) -> Loads:
    dynamic = _outer_load(shares, rule.torque.dynamic, rule.tilt.dynamic)
    static = _outer_load(shares, rule.torque.static, rule.tilt.static)
    return Loads(
        duty,
        Fraction(LIFE_EXPONENT),
        shares.x_mm,
        shares.y_mm,
        dynamic + rule.preload_n,
        static + rule.preload_n,
        shares.components,
        with_preload=(lambda f: f * dynamic + rule.preload_n) if rule.preload_n else None,
    )


def _steps(shares: Shares, rule: _LoadRule, loads: Loads) -> list[Step]:
    """Write out the sharing of the load, and the formula where its result is highest."""
    duty = loads.duty
    in_cycle = loads.dynamic[: duty.cycle_rows]
    row, column = np.unravel_index(in_cycle.argmax(), in_cycle.shape)
    Fy = _amount(shares.Fy[row, column])
    Fz = _amount(shares.Fz[row, column])
    torque = _amount(shares.Mx[row, 0])
    tilt = _amount(np.hypot(shares.My[row, 0], shares.Mz[row, 0]))
    per_torque = _amount(rule.torque.dynamic)
    per_tilt = _amount(rule.tilt.dynamic)
    resultant = Step(
        f"Resultant load, at its highest: bearing {column + 1} in {duty.name(int(row))}",
        "F = √(Fy² + Fz²) + (C/Mt)·|Mx| + (C/ML)·√(My² + Mz²) + preload",
        f"({Fy}^2 + {Fz}^2)^0.5 + {per_torque}·{torque} + {per_tilt}·{tilt} + {rule.preload_n:g}",
        f"{format_rounded(loads.dynamic[row, column], 5)} N",
        LIFE_SOURCE,
    )
    return [sharing_step(duty.axis.guide, shares), resultant]


def _amount(value: float) -> str:
    return format_rounded(abs(value), 5)

"""The one load that stands for a carriage's forces and moments, by its maker's rule.

C and C0 are the dynamic and static load ratings; Mt, Mt0 the moments about X; ML, ML0 those about
Y, and about Z too unless Mz and Mz0 are printed.
"""

import math
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.mechanics.loads.life import Loads
from linear_cad.mechanics.loads.makers_factors import close_pair_factor
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step

_RULES = ("sum", "larger plus half")
_LIFTS_PRELOAD = 2.8  # times the preload: the outer load from which it no longer acts


class Rule(NamedTuple):
    """With the load in N that 1 Nm about each axis gives."""

    larger_plus_half: bool
    side_factor: float
    roll: float
    pitch: float
    yaw: float

    def combined(self, shares: Shares) -> Array:
        side, radial = self.side_factor * np.abs(shares.Fy), np.abs(shares.Fz)
        forces = (
            np.maximum(side, radial) + np.minimum(side, radial) / 2
            if self.larger_plus_half
            else side + radial
        )
        moments = (
            self.roll * np.abs(shares.Mx)
            + self.pitch * np.abs(shares.My)
            + self.yaw * np.abs(shares.Mz)
        )
        return np.asarray(forces + moments)


def with_preload(load: Array, preload: float) -> Array:
    """Two rows pressed against each other share an outer load until one lifts."""
    if not preload:
        return load
    lifting = _LIFTS_PRELOAD * preload
    return np.where(load < lifting, preload * (1 + load / lifting) ** 1.5, load)


def carriage_loads(rating: GuideRating, order: Order) -> Loads:
    duty, closeness = rating.duty, _close_pair_factors(rating, order)
    shares = rigid_table_shares(duty, *closeness)
    dynamic, static = (_rule(rating, order, shares, zero) for zero in ("", "0"))
    preload = _preload_n(rating, order)

    def work_out() -> Loads:
        outer = dynamic.combined(shares)
        factored = with_preload(duty.axis.require.load_factor * outer, preload) if preload else None
        combined = with_preload(outer, preload), static.combined(shares)
        return Loads(
            duty,
            Fraction(3),
            shares.x_mm,
            shares.y_mm,
            *combined,
            shares.components,
            factored=factored,
        )

    def steps() -> list[Step]:
        source = order.row.table.source
        found = [sharing_step(duty.axis.guide, shares), _step(rating, shares, dynamic, "", source)]
        if preload:
            outer = float(dynamic.combined(shares)[: duty.segment_count].max())
            F, Fpr = format_rounded(outer, 5), format_rounded(preload, 5)
            found.append(
                Step(
                    "The same with the preload Fpr, for life",
                    f"F ← Fpr · (1 + F / ({_LIFTS_PRELOAD} · Fpr))^1.5, up to F = "
                    f"{_LIFTS_PRELOAD} · Fpr",
                    f"{Fpr} · (1 + {F} / ({_LIFTS_PRELOAD} · {Fpr}))^1.5"
                    if outer < _LIFTS_PRELOAD * preload
                    else F,
                    f"{format_rounded(float(with_preload(np.array(outer), preload)), 5)} N",
                    "Derived from Hertz's law; THK prints that a preload acts up to 2.8 times "
                    "its force",
                )
            )
        return [*found, _step(rating, shares, static, "0", source)]

    rating.explain(steps)
    return duty.remember(("ball-rail", dynamic, static, preload, closeness), work_out)


def _close_pair_factors(rating: GuideRating, order: Order) -> tuple[float, ...]:
    row, factors = order.row, []
    for moment, symbol in (("My", "ML0_pair"), ("Mz", "Mz0_pair")):
        if not (row.has(symbol) and row.has("C0")):
            factors.append(1.0)
            continue
        side = row["side_factor"] if moment == "Mz" and row.has("side_factor") else 1
        lever_mm = 1000 * side * row[symbol] / row["C0"]
        factors.append(close_pair_factor(rating, moment, lever_mm, row["B"]))
    return tuple(factors)


def printed_rating(rating: GuideRating, symbol: str) -> float:
    """Infinite where none is printed; the caller answers for that."""
    figure = rating.part.ratings.get(symbol)
    return rating.use(symbol, figure) if figure else math.inf


def _rule(rating: GuideRating, order: Order, shares: Shares, zero: str) -> Rule:
    name, ratings = order.rules.facts.get("combined load", _RULES[0]).lower(), rating.part.ratings
    if name not in _RULES:
        raise InputError(
            f"{order.row.table.path}: the combined load must be {' or '.join(_RULES)}."
        )
    levers, yaw = [], "Mz" if f"Mz{zero}" in ratings else "ML"
    for symbol, moments in (("Mt", shares.Mx), ("ML", shares.My), (yaw, shares.Mz)):
        acts, load = np.abs(moments).max() > 1e-9, printed_rating(rating, f"C{zero}")
        if acts and symbol + zero not in ratings:
            message = (
                f"A moment acts on the carriage, and its table has no {symbol}0. Enter it, or "
                "give the layout a lever for that moment."
            )
            rating.answer(
                "static safety" if zero else "life",
                "unverified",
                message,
                "missing rating",
                code="missing-rating",
            )
        levers.append(
            load / printed_rating(rating, symbol + zero) if acts and math.isfinite(load) else 0
        )
    side = (
        rating.use("side factor", rating.part.data["side_factor"])
        if "side_factor" in rating.part.data
        else 1
    )
    return Rule(name == _RULES[1], side, *levers)


def _preload_n(rating: GuideRating, order: Order) -> float:
    """The classes give it as a share of the rating that the maker prints."""
    row, printed = (
        order.classes.get("preload"),
        rating.part.data.get("C_50km") or rating.part.ratings.get("C"),
    )
    if not (row and row.has("share") and printed):
        return 0
    return rating.use(f"preload of {row.key}, as a share of C", row.figure("share")) * float(
        printed
    )


def _step(rating: GuideRating, shares: Shares, rule: Rule, zero: str, source: str) -> Step:
    duty = rating.duty
    loads = rule.combined(shares)[: None if zero else duty.segment_count]
    at, i = np.unravel_index(loads.argmax(), loads.shape)
    side, radial = rule.side_factor * abs(shares.Fy[at, i]), abs(shares.Fz[at, i])
    if rule.larger_plus_half:
        symbols = "the larger of |Fy| and |Fz| + half the smaller"
        numbers = (
            f"{format_rounded(max(side, radial), 5)} + {format_rounded(min(side, radial), 5)}/2"
        )
    else:
        symbols = "|Fy| + |Fz|" if rule.side_factor == 1 else f"{rule.side_factor:g}·|Fy| + |Fz|"
        numbers = f"{format_rounded(side, 5)} + {format_rounded(radial, 5)}"
    yaw = "Mz" if "Mz0" in rating.part.ratings else "ML"
    for axis, symbol, lever, moments in (
        ("Mx", "Mt", rule.roll, shares.Mx),
        ("My", "ML", rule.pitch, shares.My),
        ("Mz", yaw, rule.yaw, shares.Mz),
    ):
        if lever:
            load, moment = (
                format_rounded(float(rating.part.ratings[each + zero]), 5) for each in ("C", symbol)
            )
            symbols += f" + C{zero}·|{axis}|/{symbol}{zero}"
            numbers += f" + {load}·{format_rounded(abs(moments[at, 0]), 5)}/{moment}"
    return Step(
        f"Combined {'static ' if zero else ''}load, at its highest: bearing {i + 1} in "
        f"{duty.name(int(at))}",
        f"F{zero} = {symbols}",
        numbers,
        f"{format_rounded(loads[at, i], 5)} N",
        source,
    )

"""The one load that stands for a carriage's forces and moments, by its maker's rule.

C and C0 are the dynamic and static load ratings; Mt, Mt0 the moments about X; ML, ML0 those about
Y, and about Z too unless Mz and Mz0 are printed.
"""

from fractions import Fraction
from typing import Literal, NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.mechanics.loads import close_bearings
from linear_cad.mechanics.loads.bearing_loads import Loads
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step
from linear_cad.model.part import Part

LIFE_EXPONENT = 3  # of balls
_SUM = "sum"
_LARGER_PLUS_HALF = "larger plus half"
_LIFTS_PRELOAD = 2.8  # times the preload: the outer load from which it no longer acts
_NO_MOMENT_NM = 1e-9
_SHOWN_DIGITS = 5


class _Case(NamedTuple):
    """In motion or at rest."""

    suffix: str  # of its symbols, as in C0 and F0
    topic: Topic


_DYNAMIC = _Case("", "life")
_STATIC = _Case("0", "static safety")


class LoadRule(NamedTuple):
    """How a carriage's forces and moments combine into one load."""

    larger_plus_half: bool
    side_factor: float
    # The load that a moment gives: a load rating over a moment rating. 0 where none acts.
    roll_n_per_nm: float
    pitch_n_per_nm: float
    yaw_n_per_nm: float

    def combined(self, shares: Shares) -> Array:
        """Returns the load F in N, for each row and bearing of `shares`.

        F = k · |Fy| + |Fz| + C · (|Mx| / Mt + |My| / ML + |Mz| / Mz), with the side factor k,
        forces in N and moments in Nm. By `larger_plus_half`, the smaller force counts half.
        The source is the catalogue of the series.
        """
        side = self.side_factor * np.abs(shares.Fy)
        radial = np.abs(shares.Fz)
        if self.larger_plus_half:
            forces = np.maximum(side, radial) + np.minimum(side, radial) / 2
        else:
            forces = side + radial
        moments = (
            self.roll_n_per_nm * np.abs(shares.Mx)
            + self.pitch_n_per_nm * np.abs(shares.My)
            + self.yaw_n_per_nm * np.abs(shares.Mz)
        )
        return np.asarray(forces + moments)


def with_preload(load: Array, preload: float) -> Array:
    """Returns the load on the balls in N, under an outer `load` F and a `preload` Fpr in N.

    Two rows that are pressed against each other share F until one lifts, at 2.8 · Fpr by THK.
    Up to there the load is Fpr · (1 + F / (2.8 · Fpr))^1.5, derived from Hertz's law; beyond, F.
    """
    if not preload:
        return load
    lifting = _LIFTS_PRELOAD * preload
    return np.where(load < lifting, preload * (1 + load / lifting) ** 1.5, load)


def record_carriage_loads(rating: GuideRating, order: Order) -> Loads:
    """Returns the loads on the carriages of `order`, and records in `rating` how they follow."""
    duty = rating.duty
    pitch = _apply_pair_factor(rating, order, "My")
    yaw = _apply_pair_factor(rating, order, "Mz")
    shares = rigid_table_shares(duty, pitch.factor, yaw.factor)
    dynamic_rule = _record_load_rule(rating, order, shares, _DYNAMIC)
    static_rule = _record_load_rule(rating, order, shares, _STATIC)
    preload = _record_preload_n(rating, order)

    def loads_of(shares: Shares, unborrowed: Loads | None = None) -> Loads:
        outer = dynamic_rule.combined(shares)
        return Loads(
            duty=duty,
            exponent=Fraction(LIFE_EXPONENT),
            x_mm=shares.x_mm,
            y_mm=shares.y_mm,
            dynamic=with_preload(outer, preload),
            static=static_rule.combined(shares),
            components=shares.components,
            with_preload=(lambda f: with_preload(f * outer, preload)) if preload else None,
            unborrowed=unborrowed,
        )

    def loads() -> Loads:
        if not (pitch.is_borrowed or yaw.is_borrowed):
            return loads_of(shares)
        own_shares = rigid_table_shares(duty, pitch.unborrowed, yaw.unborrowed)
        return loads_of(shares, loads_of(own_shares))

    def explanation() -> list[Step]:
        source = order.row.table.source
        steps = [
            sharing_step(duty.axis.guide, shares),
            _combining_step(rating, shares, dynamic_rule, _DYNAMIC, source),
        ]
        if preload:
            highest = float(dynamic_rule.combined(shares)[: duty.cycle_rows].max())
            steps.append(_preload_step(highest, preload))
        steps.append(_combining_step(rating, shares, static_rule, _STATIC, source))
        return steps

    rating.explain(explanation)
    key = ("ball-rail", dynamic_rule, static_rule, preload, pitch, yaw)
    rating.loads_with_preload = ("mean",) if preload else ()
    return duty.remember(key, loads)


def _apply_pair_factor(
    rating: GuideRating, order: Order, moment: Literal["My", "Mz"]
) -> close_bearings.Correction:
    """Returns the factor on a moment for close carriages, from the rating of two that touch."""
    row = order.row
    length_mm = row["B"]
    symbol = "ML0_pair" if moment == "My" else "Mz0_pair"
    is_printed = row.has(symbol) and row.has("C0")
    if is_printed:
        side_factor = row["side_factor"] if moment == "Mz" and row.has("side_factor") else 1
        lever_mm = 1000 * side_factor * row[symbol] / row["C0"]
    else:
        lever_mm = close_bearings.borrowed_lever_mm("carriage", length_mm)
    return close_bearings.apply_pair_factor(rating, moment, lever_mm, length_mm, not is_printed)


def _record_load_rule(rating: GuideRating, order: Order, shares: Shares, case: _Case) -> LoadRule:
    name = order.rules.facts.get("combined load", _SUM).lower()
    if name not in (_SUM, _LARGER_PLUS_HALF):
        raise InputError(
            f"{order.row.table.path}: the combined load must be {_SUM} or {_LARGER_PLUS_HALF}."
        )
    part = rating.part
    load_symbol = f"C{case.suffix}"
    load_rating = part.ratings.get(load_symbol)
    load_n = rating.use(load_symbol, load_rating) if load_rating else None

    def n_per_nm(symbol: str, moments: Array) -> float:
        counted = moments if case is _STATIC else moments[: rating.duty.cycle_rows]
        if np.abs(counted).max() <= _NO_MOMENT_NM:
            return 0
        moment_rating = part.ratings.get(symbol + case.suffix)
        if moment_rating is None:
            _record_missing_moment(rating, symbol, case)
            return 0
        if load_n is None:
            return 0  # the whole topic is unverified for that
        return load_n / rating.use(symbol + case.suffix, moment_rating)

    roll = n_per_nm("Mt", shares.Mx)
    pitch = n_per_nm("ML", shares.My)
    yaw = n_per_nm(_yaw_symbol(part, case), shares.Mz)
    printed_side_factor = part.data.get("side_factor")
    side_factor = rating.use("side factor", printed_side_factor) if printed_side_factor else 1
    return LoadRule(name == _LARGER_PLUS_HALF, side_factor, roll, pitch, yaw)


def _yaw_symbol(part: Part, case: _Case) -> str:
    return "Mz" if f"Mz{case.suffix}" in part.ratings else "ML"


def _record_missing_moment(rating: GuideRating, symbol: str, case: _Case) -> None:
    # The static rating is asked for in either case, since the dynamic one follows from it.
    message = (
        f"A moment acts on the carriage, and its table has no {symbol}0. "
        "Enter it, or give the layout a lever for that moment."
    )
    rating.answer(case.topic, "unverified", message, "missing rating", code="missing-rating")


def _record_preload_n(rating: GuideRating, order: Order) -> float:
    """Returns the preload in N. Its class gives it as a share of C as the maker prints that."""
    preload = order.classes.get("preload")
    printed_c = rating.part.data.get("C_50km") or rating.part.ratings.get("C")
    if not preload or not preload.has("share") or not printed_c:
        return 0
    share = rating.use(f"preload of {preload.key}, as a share of C", preload.figure("share"))
    return share * float(printed_c)


def _shown(value: float) -> str:
    return format_rounded(value, _SHOWN_DIGITS)


def _preload_step(outer_n: float, preload_n: float) -> Step:
    F = _shown(outer_n)
    Fpr = _shown(preload_n)
    preload_acts = outer_n < _LIFTS_PRELOAD * preload_n
    return Step(
        "The same with the preload Fpr, for life",
        f"F ← Fpr · (1 + F / ({_LIFTS_PRELOAD} · Fpr))^1.5, up to F = {_LIFTS_PRELOAD} · Fpr",
        f"{Fpr} · (1 + {F} / ({_LIFTS_PRELOAD} · {Fpr}))^1.5" if preload_acts else F,
        f"{_shown(float(with_preload(np.array(outer_n), preload_n)))} N",
        "Derived from Hertz's law; THK prints that a preload acts up to 2.8 times its force",
    )


def _combining_step(
    rating: GuideRating, shares: Shares, rule: LoadRule, case: _Case, source: str
) -> Step:
    """Returns the step that shows the highest combined load, in symbols and in numbers."""
    duty = rating.duty
    loads = rule.combined(shares)
    if case is _DYNAMIC:
        loads = loads[: duty.cycle_rows]  # the further rows are static cases
    row, bearing = np.unravel_index(loads.argmax(), loads.shape)
    side = rule.side_factor * abs(shares.Fy[row, bearing])
    radial = abs(shares.Fz[row, bearing])
    if rule.larger_plus_half:
        symbols = "the larger of |Fy| and |Fz| + half the smaller"
        numbers = f"{_shown(max(side, radial))} + {_shown(min(side, radial))}/2"
    else:
        symbols = "|Fy| + |Fz|" if rule.side_factor == 1 else f"{rule.side_factor:g}·|Fy| + |Fz|"
        numbers = f"{_shown(side)} + {_shown(radial)}"

    ratings = rating.part.ratings
    load_symbol = f"C{case.suffix}"
    for name, symbol, n_per_nm, moments in (
        ("Mx", "Mt", rule.roll_n_per_nm, shares.Mx),
        ("My", "ML", rule.pitch_n_per_nm, shares.My),
        ("Mz", _yaw_symbol(rating.part, case), rule.yaw_n_per_nm, shares.Mz),
    ):
        if n_per_nm:
            load_rating = _shown(float(ratings[load_symbol]))
            moment_rating = _shown(float(ratings[symbol + case.suffix]))
            symbols += f" + {load_symbol}·|{name}|/{symbol}{case.suffix}"
            numbers += f" + {load_rating}·{_shown(abs(moments[row, 0]))}/{moment_rating}"
    title = "Combined load" if case is _DYNAMIC else "Combined static load"
    return Step(
        f"{title}, at its highest: bearing {bearing + 1} in {duty.name(int(row))}",
        f"F{case.suffix} = {symbols}",
        numbers,
        f"{_shown(loads[row, bearing])} N",
        source,
    )

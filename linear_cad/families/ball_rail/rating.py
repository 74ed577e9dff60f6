"""Life, static safety and limits of a carriage, by the catalogue's formulas (1) to (8).

C and C0 are the dynamic and static load ratings; Mt, Mt0 the moments about X; ML, ML0 those
about Y and Z.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

import numpy as np

from linear_cad.axis.sections import Filters
from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.ball_rail.parts import preload_class
from linear_cad.mechanics import life, limits
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Limit, Result, Step
from linear_cad.mechanics.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate, Variant

DEFAULT_SCREW_CLASS = "12.9"


class Ratings(NamedTuple):
    C: float
    C0: float
    Mt: float
    Mt0: float
    ML: float
    ML0: float


def candidates(variants: Iterable[Variant], filters: Filters) -> Iterator[Candidate]:
    """Only size and preload bear on the verdict. The shipped carriages all resist corrosion."""
    wanted = [
        variant
        for variant in variants
        if variant.row.table.kind == "carriage"
        and (not filters.accuracy or filters.accuracy.upper() == variant.options.get("accuracy"))
        and filters.preload in (None, preload_class(variant.options) == "preload")
        and not (filters.corrosion_resistant and variant.row.has("part_number"))
    ]
    for (row, _), alike in groupby(wanted, lambda each: (each.row, preload_class(each.options))):
        yield Candidate(row, tuple(variant.part_number for variant in alike))


def rate(tables: Tables, variant: Variant, part: Part, duty: Duty) -> Result:
    if part.kind != "carriage":
        raise InputError(
            f"[guide]: {part.order_code} is a {part.kind}, which has no load rating. "
            "Name the carriage, such as R0442 213 01; its rail follows from it."
        )
    row = variant.row
    result = Result(part=part, duty=duty, height_mm=row["H"], width_mm=row["A"])
    shares = rigid_table_shares(duty)
    loads = _life_and_safety(tables, result, shares)
    _motion_limits(tables, result, row["B"])
    limits.require_room(result, overall_length(part), row["A"])
    _screw_joint(tables, result, shares)
    _friction(tables, result, loads)
    if row.has("part_number"):
        message = (
            "The limits of speed, acceleration and temperature, and the friction, are those of "
            "Bosch Rexroth's miniature rails. Hold them against this maker's."
        )
        result.add_finding("warning", "own series", message)
    else:
        _mounting_tolerances(tables, result, row.table.facts["rail"])
    if duty.axis.guide.cover_strip and not tables.find(
        "cover-strip", row.table.facts["rail"], row.key
    ):
        result.add_finding(
            "fail", "cover strip", f"Size {row.key} has no cover strip. Take a larger size."
        )
    return result


def overall_length(carriage: Part) -> float:
    return float(carriage.dimensions.get("B2", carriage.dimensions["B"]))


def _combined(shares: Shares, C: float, Mt: float, ML: float) -> Array:
    """Formulas (6) and (7); with the static ratings, (8)."""
    moments = np.abs(shares.Mx) / Mt + (np.abs(shares.My) + np.abs(shares.Mz)) / ML
    return np.asarray(np.abs(shares.Fy) + np.abs(shares.Fz) + C * moments)


def _life_and_safety(tables: Tables, result: Result, shares: Shares) -> Array:
    duty, guide = result.duty, result.duty.axis.guide
    ratings = Ratings(
        **{name: result.use(name, result.part.ratings[name]) for name in Ratings._fields}
    )
    C, C0, Mt, Mt0, ML, ML0 = ratings
    dynamic, static = duty.remember(
        ratings, lambda: (_combined(shares, C, Mt, ML), _combined(shares, C0, Mt0, ML0))
    )
    source = "Bosch Rexroth, miniature ball rail systems, formulas (1) to (8)"
    law = life.Law(C, C0, Fraction(3), source, float(tables.constant("rating_basis")))
    life.add_bearings(
        result, life.Loads(shares.x_mm, shares.y_mm, dynamic, static, shares.components), law
    )

    def combined_step(title: str, zero: str, loads: Array, *ratings: float) -> Step:
        at, i = np.unravel_index(loads.argmax(), loads.shape)
        values = (
            shares.Fy[at, i],
            shares.Fz[at, i],
            shares.Mx[at, 0],
            shares.My[at, 0],
            shares.Mz[at, 0],
        )
        Fy, Fz, Mx, My, Mz = (format_rounded(abs(value), 5) for value in values)
        c, mt, ml = map(format_plain, ratings)
        return Step(
            f"{title}, at its highest: bearing {i + 1} in {duty.name(int(at))}",
            f"F{zero} = |Fy| + |Fz| + C{zero}·|Mx|/Mt{zero} + C{zero}·(|My| + |Mz|)/ML{zero}",
            f"{Fy} + {Fz} + {c}·{Mx}/{mt} + {c}·({My} + {Mz})/{ml}",
            f"{format_rounded(loads[at, i], 5)} N",
            source,
        )

    cycle = dynamic[: duty.segment_count]
    result.explain(
        lambda: [sharing_step(guide, shares), combined_step("Combined load", "", cycle, C, Mt, ML)]
    )
    life.require_life(result, law)
    result.explain(lambda: [combined_step("Combined static load", "0", static, C0, Mt0, ML0)])
    recommendations = tables.rows("static-safety")
    life.require_static_safety(result, law, default=recommendations[0]["S0_min"])
    life.require_load_within_half_rating(result, C)
    limits.note_static_safety(result, recommendations)
    overhead = tables.row("static-safety", "overhead")["S0_min"]
    if guide.mounting == "ceiling" and result.static_safety < overhead:
        message = f"For a table hanging overhead the maker recommends S0 of {overhead:g} or more."
        result.add_finding("warning", "recommended static safety", message)
    if guide.rails > 1 and shares.has_pitch_or_yaw:
        message = (
            "One carriage a rail takes pitch and yaw as moments, split evenly between the rails. "
            "The maker states formulas (7) and (8) for a single rail."
        )
        result.add_finding("note", "moments", message)
    return dynamic


def _motion_limits(tables: Tables, result: Result, carriage_length: float) -> None:
    def constant(name: str) -> float:
        return float(tables.constant(name))

    duty, part = result.duty, result.part
    limits.require_speed(
        result, result.use("v_max", part.data["v_max"]), constant("speed_with_wear")
    )
    advice = "Take a preloaded carriage." if preload_class(part.options) == "clearance" else ""
    limits.require_acceleration(result, result.use("a_max", part.data["a_max"]), advice)
    limits.require_temperature(
        result, *(constant(f"temperature_{end}") for end in ("min", "max", "brief"))
    )
    stroke = duty.travel.stroke_mm
    if stroke < constant("short_stroke") * carriage_length:
        message = (
            f"The stroke is short, under {constant('short_stroke'):g} carriage lengths: "
            "lubricate each carriage from both ends."
        )
        if stroke < constant("very_short_stroke") * carriage_length:
            message += " At each lubrication move it by two carriage lengths, or ask the maker."
        result.add_finding("warning", "short stroke", message)
    heaviest = life.shortest_lived(result).equivalent_load_n
    if heaviest >= constant("grease_life_load") * float(part.ratings["C"]):
        message = (
            f"The first fill of grease lasts {constant('grease_life'):g} km only below "
            f"{constant('grease_life_load'):g} C. Plan to relubricate."
        )
        result.add_finding("note", "lubrication", message)


def _screw_joint(tables: Tables, result: Result, shares: Shares) -> None:
    part = result.part
    screw_class = result.duty.axis.guide.screw_class or DEFAULT_SCREW_CLASS
    lift, moment = max(0.0, float(shares.Fz.max())), float(np.abs(shares.Mx).max())
    advice = "Recalculate the screw joint between the rail and its base."
    printed = tables.find("screw-joint", part.series, part.options["size"])
    if screw_class == "A2-70" or printed is None:
        if max(lift, moment) > 1e-9:
            message = f"No limit is printed for these screws under lift-off or a moment. {advice}"
            result.add_finding("unverified", "screw joint", message)
        return
    weaker = screw_class != DEFAULT_SCREW_CLASS
    factor = (
        result.use("factor for class 8.8", tables.constant("screw_factor_8.8")) if weaker else 1
    )
    for topic, value, symbol, rating, unit in (
        ("lift-off force on the screw joint", lift, "F_max", "C0", "N"),
        ("moment on the screw joint", moment, "Mt_max", "Mt0", "Nm"),
    ):
        # Where no limit is printed, screws of class 12.9 hold the static rating.
        if symbol in part.data or weaker:
            figure = part.data.get(symbol, part.ratings[rating])
            limit = Limit(topic, value, factor * result.use(symbol, figure), unit, at_least=False)
            result.check_limit(limit, advice, "unverified")


def _friction(tables: Tables, result: Result, loads: Array) -> None:
    data = result.part.data
    mu = result.use("µ", tables.constant("friction_max"))
    idle = sum(
        result.use(name, data[name]) for name in ("friction", "seal_friction") if name in data
    )
    limits.add_rolling_drive_force(result, loads, mu, idle)


def _mounting_tolerances(tables: Tables, result: Result, rail: str) -> None:
    part, guide = result.part, result.duty.axis.guide
    preload = preload_class(part.options)
    factors = tables.row("preload", preload)
    tolerances = result.mounting_tolerances
    if guide.rails > 1:
        if parallel := tables.find("rail-mounting", rail, part.options["size"]):
            tolerances["P1"] = parallel.figure(f"P1_{preload}")
        a, Y = guide.rail_spacing_mm, factors["Y"]
        rule = f"height offset between the rails: a · Y = {a:g} · {format_plain(Y, 6)}"
        tolerances["S1"] = Figure(round(a * Y, 9), "mm", "derived", rule)
    if guide.carriages_per_rail > 1:
        b, X = guide.carriage_spacing_mm, factors["X"]
        rule = f"height offset between neighbouring carriages: b · X = {b:g} · {format_plain(X, 6)}"
        tolerances["S2"] = Figure(round(b * X, 9), "mm", "derived", rule)
    for symbol, name, share in (("S1", "H_tolerance", 2), ("S2", "spread", 1)):
        own = share * float(part.data[name]) / 1000
        if symbol in tolerances and own > float(tolerances[symbol]):
            message = (
                f"{symbol} = {format_plain(float(tolerances[symbol]), 4)} mm includes the guide's "
                "own height "
                f"differences, which reach {own:g} mm in accuracy class "
                f"{part.options['accuracy']}. "
                "Allow for shimming, or take a finer class or a wider spacing."
            )
            result.add_finding("note", "mounting tolerance", message)

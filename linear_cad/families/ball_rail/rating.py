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
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.ball_rail.parts import preload_class
from linear_cad.mechanics import life, limits
from linear_cad.mechanics.drive_force import add_rolling_drive_force
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Result, Step
from linear_cad.mechanics.sharing import Shares, rigid_table_shares, sharing_step
from linear_cad.mechanics.short_moves import answer_long_enough, short_moves
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate, Variant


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
    row = variant.row
    result = Result(part=part, duty=duty, height_mm=row["H"], width_mm=row["A"])
    shares = rigid_table_shares(duty)
    loads = _life_and_safety(tables, result, shares)
    _motion_limits(tables, result, row["B"])
    result.answer(
        "bending", "not applicable", "The rails lie on the base, which is taken as rigid."
    )
    result.answer("drive", "not applicable", "The drive is your own.")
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
        result.answer(
            "fit", "fails", f"Size {row.key} has no cover strip. Take a larger size.", "cover strip"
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

    def work_out() -> life.Loads:
        combined = _combined(shares, C, Mt, ML), _combined(shares, C0, Mt0, ML0)
        return life.Loads(duty, Fraction(3), shares.x_mm, shares.y_mm, *combined, shares.components)

    loads = duty.remember(ratings, work_out)
    dynamic, static = loads.dynamic, loads.static
    source = "Bosch Rexroth, miniature ball rail systems, formulas (1) to (8)"
    laws = life.alike(loads, life.Law(C, C0, source, float(tables.constant("rating_basis"))))
    life.add_bearings(result, loads, laws)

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
    life.require_life(result, loads, laws)
    result.explain(lambda: [combined_step("Combined static load", "0", static, C0, Mt0, ML0)])
    recommendations = tables.rows("static-safety")
    usual = (
        tables.row("static-safety", "overhead")
        if guide.mounting == "ceiling"
        else recommendations[0]
    )
    life.require_static_safety(result, laws, life.required_safety(duty, default=usual["S0_min"]))
    life.require_load_range(result, loads, dict.fromkeys(laws, C))
    limits.note_static_safety(result, recommendations)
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
    lengths = constant("short_stroke")
    measure = f"{lengths:g} carriage lengths"
    if short := short_moves(duty, lengths * carriage_length):
        message = (
            f"{short.describe(measure)} The maker lowers no rating for that: lubricate each "
            "carriage from both ends."
        )
        if short_moves(duty, constant("very_short_stroke") * carriage_length):
            message += " At each lubrication move it by two carriage lengths, or ask the maker."
        result.answer("stroke", "holds", message)
        result.add_finding("warning", "short stroke", message)
    else:
        answer_long_enough(result, lengths * carriage_length, measure)
    heaviest = life.shortest_lived(result).equivalent_load_n
    if heaviest >= constant("grease_life_load") * float(part.ratings["C"]):
        message = (
            f"The first fill of grease lasts {constant('grease_life'):g} km only below "
            f"{constant('grease_life_load'):g} C. Plan to relubricate."
        )
        result.add_finding("note", "lubrication", message)


def _friction(tables: Tables, result: Result, loads: Array) -> None:
    data = result.part.data
    mu = result.use("µ", tables.constant("friction_max"))
    idle = sum(
        result.use(name, data[name]) for name in ("friction", "seal_friction") if name in data
    )
    add_rolling_drive_force(result, loads, mu, idle)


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

"""The factors on a bushing's ratings. Only that for temperature is printed as a table."""

from collections.abc import Iterator

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.direction import Directed
from linear_cad.mechanics.loads.life import Loads
from linear_cad.mechanics.loads.short_moves import answer_long_enough, short_moves
from linear_cad.mechanics.loads.unknown_factors import UnknownFactor
from linear_cad.mechanics.verdict.rating import GuideRating

_FULL_HARDNESS_HRC = 60
# Where f_F sets in is printed for Super A alone; for H and SH we take half of that.
_HEAVY_WHERE_NOT_PRINTED = 0.25


def chart_factors(
    rating: GuideRating, plan: Plan, printed: Row, rated: Directed, loads: Loads
) -> Iterator[UnknownFactor]:
    spec = plan.bearing
    if rated.unrated_degrees:
        why = (
            f"The load turns {format_plain(rated.unrated_degrees, 0)}° from the bushing's main "
            "direction."
        )
        yield UnknownFactor("direction", "f", why, lowest=_lowest(spec, "direction"), static=True)
    if (hardness := _hardness(plan)) < _FULL_HARDNESS_HRC:
        why = f"The shaft has {hardness:g} HRC, under {_FULL_HARDNESS_HRC}."
        soft = hardness < spec.tables.row("factor-range", "hardness")["valid_from"]
        # Soft steel dents sooner too. No static factor is printed, so this one serves for both.
        lowest = None if soft else _lowest(spec, "hardness")
        yield UnknownFactor("hardness", "f_H", why, lowest=lowest, static=True)
    elif rating.duty.axis.factors.hardness and is_hardness_presumed(plan):
        why = "No hardness is printed for the shaft."
        yield UnknownFactor("hardness", "f_H", why, static=True)
    yield from _short_stroke(rating, spec, printed, loads)
    if printed.has("heavy_load_derating"):
        onset = (
            printed["derating_above"] if printed.has("derating_above") else _HEAVY_WHERE_NOT_PRINTED
        )
        if max(loads.factored_peaks) > onset * rated.C:
            why = f"The load is above {onset:g} C, and a heavy load lowers this type's rating."
            yield UnknownFactor("heavy_load", "f_F", why, "load range")


def _lowest(spec: Spec, key: str) -> Figure:
    published = spec.tables.row("factor-range", key).figure("lowest")
    rule = f"half of {published}, the lowest that another maker publishes. {published.source}"
    return Figure(float(published) / 2, "-", "derived", rule)


def is_hardness_presumed(plan: Plan) -> bool:
    return bool(plan.steel and plan.steel.figure("hardness_min").origin == "derived")


def _hardness(plan: Plan) -> float:
    if plan.steel:
        return plan.steel["hardness_min"]
    if "corrosion-resistant" in plan.shaft.row.cells["variant"]:
        return plan.shaft.tables.row("shaft-material", "X90CrMoV18")["hardness_min"]
    return _FULL_HARDNESS_HRC  # a grooved shaft is rated together with its bushing


def _short_stroke(
    rating: GuideRating, spec: Spec, printed: Row, loads: Loads
) -> Iterator[UnknownFactor]:
    duty, length = rating.duty, spec.bushing["length"]
    stated = spec.stated("short stroke", "lengths")
    lengths = float(stated or spec.tables.constant("rated_stroke_in_lengths"))
    measure = f"{lengths:g} bushing lengths"
    short = short_moves(duty, lengths * length)
    if short is None:
        answer_long_enough(rating, lengths * length, measure)
        return
    if spec.range and not stated and not printed.has("short_stroke_ratio"):
        message = (
            f"{short.describe(measure)} The rating presumes more, but this type has no factor "
            "for it."
        )
        rating.answer("stroke", "holds", message)
        rating.add_finding("warning", "short stroke", message, code="short-stroke")
        # Under one length the balls no longer go round, whatever the type; that limit is ours.
        short, measure = short_moves(duty, length), "one bushing length"
    if short:
        shortest = spec.tables.row("factor-range", "short_stroke")["valid_from"] * length
        yield UnknownFactor(
            "short_stroke",
            "f_s",
            short.describe(measure),
            "stroke",
            None if short_moves(duty, shortest) else _lowest(spec, "short_stroke"),
            wear_share=short.wear_share(duty, loads),
        )


def stands_heat(spec: Spec, limits: Row) -> bool:
    """Standard bushings from size 12, with a steel cage and no seals."""
    bare = spec.seals == "none" and spec.bushing.row.cells.get("cage", "steel") != "plastic"
    return limits.has("temperature_max_without_seals") and bare and spec["d"] >= 12


def temperature_factor(rating: GuideRating, spec: Spec, temperature: float, symbol: str) -> float:
    """That of the next printed temperature up."""
    rows = spec.tables.rows("temperature-factor")
    if temperature <= rows[0]["temperature"]:
        return 1
    row = next((each for each in rows if each["temperature"] >= temperature), rows[-1])
    return rating.use(symbol, row.figure("f_t"))

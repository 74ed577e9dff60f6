"""The temperatures that a bushing stands, and what heat costs of its ratings. All are in °C."""

from typing import NamedTuple

from linear_cad.axis.sections import Environment
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads import limits
from linear_cad.mechanics.loads.limits import Bound, TemperatureRange
from linear_cad.mechanics.verdict.rating import GuideRating

_WITH_SEPARATE_WIPERS = "temperature_max_separate_wipers"


class _PrintedRange(NamedTuple):
    """The limits of one bearing. Each is None if it is not printed."""

    lowest: float | None
    highest: float | None
    brief: float | None  # the highest for a short time


def highest_temperature(environment: Environment) -> float:
    """Return the highest temperature in `environment`, lasting or brief."""
    return max(_temperatures(environment))


def _temperatures(environment: Environment) -> list[float]:
    if environment.peak_temperature_c is None:
        return [environment.temperature_c]
    return [environment.temperature_c, environment.peak_temperature_c]


def temperature_factor(
    rating: GuideRating, bearing: Spec, temperature: float, symbol: str
) -> float:
    """Return f_t for `bearing` at `temperature`, and record it in `rating` as `symbol`.

    It has no unit, and is 1 up to 100 °C. Above that, the next printed temperature up counts.
    Source: the table of the kind "temperature-factor".
    """
    rows = bearing.tables.rows("temperature-factor")
    if temperature <= rows[0]["temperature"]:
        return 1
    next_up = next((row for row in rows if row["temperature"] >= temperature), rows[-1])
    return rating.use(symbol, next_up.figure("f_t"))


def check_temperature(rating: GuideRating, bearing: Spec) -> None:
    """Hold the axis's temperatures against the limits of `bearing`, in `rating`.

    For a limit that is not printed, that of the narrowest range is borrowed.
    """
    printed = _printed_range(bearing)
    if printed.lowest is None:
        lowest = Bound(max(bearing.limits_of_all_ranges("temperature_min")), is_borrowed=True)
    else:
        lowest = Bound(printed.lowest)
    if printed.highest is None:
        highest = Bound(min(bearing.limits_of_all_ranges("temperature_max")), is_borrowed=True)
    else:
        highest = Bound(printed.highest)
    briefly = highest if printed.brief is None else Bound(printed.brief)
    limits.check_temperature(rating, TemperatureRange(lowest, highest, briefly))


def _printed_range(bearing: Spec) -> _PrintedRange:
    """Return the limits that the bearing's series states, or else those of its range."""
    of_range = bearing.range_limits
    lasting_column = _lasting_limit_column(bearing)
    # Separate wipers stand the bushing's own limit for a short time.
    brief_column = "temperature_max" if lasting_column == _WITH_SEPARATE_WIPERS else lasting_column

    def limit(facts: list[str], column: str) -> float | None:
        for fact in facts:
            if stated := bearing.series_figure(fact, "°C"):
                return float(stated)
        return of_range[column] if of_range.has(column) else None

    return _PrintedRange(
        lowest=limit(["temperature min"], "temperature_min"),
        highest=limit(["temperature max"], lasting_column),
        brief=limit(["temperature brief", "temperature max"], brief_column),
    )


def _lasting_limit_column(bearing: Spec) -> str:
    """Return the column of the range's limits that holds for this bearing's seals and steel."""
    of_range = bearing.range_limits
    if _stands_heat(bearing):
        return "temperature_max_without_seals"
    if bearing.resists_corrosion and of_range.has("temperature_max_corrosion_resistant"):
        return "temperature_max_corrosion_resistant"
    if bearing.seals != "none" and of_range.has(_WITH_SEPARATE_WIPERS):
        return _WITH_SEPARATE_WIPERS
    return "temperature_max"


def _stands_heat(bearing: Spec) -> bool:
    """Return whether it is all steel, and of a range and size that may then run hotter."""
    of_range = bearing.range_limits
    if not of_range.has("temperature_max_without_seals"):
        return False
    is_all_steel = bearing.seals == "none" and bearing.bushing.row.cells.get("cage") != "plastic"
    is_too_small = of_range.has("hot_from") and bearing["d"] < of_range["hot_from"]
    return is_all_steel and not is_too_small

"""The grease of a bushing or Linear Set, and how often it needs more."""

from dataclasses import replace
from typing import NamedTuple

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads import short_moves
from linear_cad.mechanics.loads.lubrication import Lubrication, stated_as_greased
from linear_cad.mechanics.verdict.rating import GuideRating


class _Interval(NamedTuple):
    """The distance between relubrications, if it is known, and what to say about it."""

    distance: Figure | None
    remark: str


def lubrication(rating: GuideRating, bearing: Spec) -> Lubrication:
    """Return the grease, its amounts and its interval for `bearing` under the duty of `rating`."""
    data = rating.part.data
    interval = bearing.series_figure("relubrication", "km")
    grease = f"{data['grease']} ({data['grease_part_number']})" if "grease" in data else None
    hottest = data.get("grease_temperature_max")
    remarks = []
    if hottest and rating.duty.axis.environment.temperature_c > float(hottest):
        grease = None
        remarks.append(f"The maker's grease serves up to {hottest}: ask for one that stands more.")
    elif bearing.range and not interval:
        example = _interval_by_example(rating, bearing)
        interval = example.distance
        remarks.append(example.remark)
    if "grease_first_fill_max" in data:
        remarks.append(
            "The quantities are the most: with the shaft in, stop when grease seeps out."
        )
    greased = bearing.row.table.facts.get("greased") or bearing.range_limits.cells.get("greased")
    return Lubrication(
        km_per_hour=rating.duty.km_per_hour,
        comes_greased=stated_as_greased(greased),
        grease=grease,
        first_fill=data.get("grease_first_fill_max"),
        refill=data.get("grease_refill_max"),
        interval=interval,
        remarks=tuple(remarks),
    )


def _interval_by_example(rating: GuideRating, bearing: Spec) -> _Interval:
    """Return the interval of the maker's one example, if the axis is no harder on the grease.

    The maker's chart of intervals is not in our tables, but its text reads out this one point.
    """
    tables = bearing.tables
    example = tables.constant("relubrication")
    share_of_C = float(tables.constant("relubrication_load"))
    source = f"the maker's example for an eLINE bushing at {share_of_C:g} C"

    heaviest = max(rated.equivalent_load_n for rated in rating.bearings)
    is_light = bearing.row.has("C") and heaviest <= share_of_C * bearing.row["C"]
    rated_stroke = float(tables.constant("rated_stroke_in_lengths")) * bearing.bushing["length"]
    if is_light and not short_moves.short_share(rating.duty, rated_stroke):
        distance = replace(example, origin="derived", source=source)
        return _Interval(distance, f"That interval is {source}; speed and heat shorten it.")
    hours = format_rounded(float(example) / rating.duty.km_per_hour, 3)
    remark = f"Relubricate sooner than every {example} ({hours} h), which is {source}."
    return _Interval(None, remark)

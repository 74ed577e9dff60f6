"""The grease of a cage."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.verdict.rating import GuideRating


def lubrication(tables: Tables, rating: GuideRating) -> Lubrication:
    """The grease, quantities and interval that `tables` gives for the cage in `rating`."""
    first_fill = rating.details.get("grease")
    refill = None
    if first_fill:
        percent = float(tables.constant("grease_share_refill"))
        rule = f"{percent:g} % of the first fill"
        refill = Figure(float(first_fill) * percent / 100, first_fill.unit, "derived", rule)
    interval = tables.row("limits", "grease_interval_max")
    fast_share = tables.constant("grease_share_fast")
    damped_share = tables.constant("grease_share_damped")
    return Lubrication(
        km_per_hour=rating.duty.km_per_hour,
        comes_greased=False,
        grease=f"a grease to {interval.table.facts['grease']}",
        first_fill=first_fill,
        refill=refill,
        remarks=(
            f"Relubricate at least once in {interval.figure('value')}, however little it has run.",
            f"At high speeds, fill only about {fast_share} of that; "
            f"into a damped cage, {damped_share}.",
        ),
    )

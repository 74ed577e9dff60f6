"""The grease of a cage."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.verdict.rating import GuideRating


def lubrication(tables: Tables, rating: GuideRating) -> Lubrication:
    fill, share = rating.details.get("grease"), float(tables.constant("grease_share_refill"))
    refill = None
    if fill:
        rule = f"{share:g} % of the first fill"
        refill = Figure(float(fill) * share / 100, fill.unit, "derived", rule)
    interval = tables.constant("grease_interval_max")
    return Lubrication(
        km_per_hour=rating.duty.km_per_hour,
        comes_greased=False,
        grease=f"a grease to {tables.row('limits', 'grease_interval_max').table.facts['grease']}",
        first_fill=fill,
        refill=refill,
        remarks=(
            f"Relubricate at least once in {interval}, however little it has run.",
            f"At high speeds, fill only about {tables.constant('grease_share_fast')} of that; "
            "into a "
            f"damped cage, {tables.constant('grease_share_damped')}.",
        ),
    )

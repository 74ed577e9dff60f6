"""The grease of the rollers and the rack."""

from linear_cad.catalog.library import Tables
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.verdict.rating import GuideRating

_RACK = "Grease rack and pinion regularly with an adhesive grease."


def lubrication(tables: Tables, rating: GuideRating) -> Lubrication:
    return Lubrication(
        km_per_hour=rating.duty.km_per_hour,
        comes_greased=True,
        grease=f"a grease to {tables.rows('roller')[0].table.facts['grease']}",
        interval=tables.constant("relubrication"),
        remarks=(_RACK,) if rating.duty.axis.guide.rack_drive else (),
    )

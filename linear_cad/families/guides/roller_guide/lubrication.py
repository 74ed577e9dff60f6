"""The grease of the rollers and the rack."""

from linear_cad.catalog.library import Tables
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.verdict.rating import GuideRating

_RACK_REMARK = "Grease rack and pinion regularly with an adhesive grease."


def lubrication(tables: Tables, rating: GuideRating) -> Lubrication:
    """The grease and interval that `tables` gives for the rollers of the axis in `rating`."""
    grease = tables.of_kind("roller")[0].facts["grease"]
    return Lubrication(
        km_per_hour=rating.duty.km_per_hour,
        comes_greased=True,
        grease=f"a grease to {grease}",
        interval=tables.constant("relubrication"),
        remarks=(_RACK_REMARK,) if rating.duty.axis.guide.rack_drive else (),
    )

"""Rates a bushing or Linear Set on its shaft."""

from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating import (
    fit,
    friction,
    life_and_safety,
    motion_limits,
    mounting,
    temperature,
)
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.model.part import Part


def rate(plan: Plan, part: Part, duty: Duty) -> GuideRating:
    """Return the rating of the bearing `part` under `duty`, on the shaft that `plan` gives it."""
    bearing = plan.bearing
    rating = GuideRating(
        part=part,
        duty=duty,
        height_mm=round(plan.axis_z + bearing.envelope.above, 3),
        width_mm=bearing.envelope.width,
    )
    loads = life_and_safety.check_life_and_safety(rating, plan)
    motion_limits.check_motion_limits(rating, bearing)
    temperature.check_temperature(rating, bearing)
    fit.check_fit(rating, plan)
    friction.add_friction(rating, bearing, loads.dynamic)
    mounting.check_mounting(rating, plan)
    return rating

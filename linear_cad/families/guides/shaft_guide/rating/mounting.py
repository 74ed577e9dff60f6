"""What the rating presumes of the mounting and of the shaft's steel."""

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.mechanics.verdict.rating import GuideRating


def check_mounting(rating: GuideRating, plan: Plan) -> None:
    """Write the tolerances and cautions for the bearings and the shaft of `plan` into `rating`."""
    bearing = plan.bearing
    if rating.duty.axis.guide.rails > 1:
        _add_parallelism(rating, bearing)
    elif bearing.bushing.row.has("mirrored"):
        message = (
            "This size holds its shaft only in mirrored pairs, which the maker shows on two shafts."
        )
        rating.answer(
            "restraint", "unverified", message, "mirrored mounting", code="mirrored-mounting"
        )
    if bearing.is_rotary:
        message = (
            "Only the linear motion is rated, not the rotary bearing's life. It takes no torque."
        )
        rating.add_finding("warning", "rotary bearing", message, code="rotary-bearing")
    if plan.plain_shaft_row:
        _add_steel_warnings(rating, plan)


def _add_parallelism(rating: GuideRating, bearing: Spec) -> None:
    """Add the tolerance P on the shafts' spacing, which is closer for bushings without play."""
    row = bearing.tables.find("parallelism", bearing.range, bearing.row.text("d"))
    is_free_of_play = bearing.is_adjustable or bearing.range_limits.has("free_of_play")
    column = "P_no_clearance" if is_free_of_play else "P_clearance"
    if row and row.has(column):
        rating.mounting_tolerances["P"] = row.figure(column).scaled(1e-3, "mm")


def _add_steel_warnings(rating: GuideRating, plan: Plan) -> None:
    axis = rating.duty.axis
    if hardness := plan.presumed_hardness:
        message = (
            f"The rating presumes a shaft of at least {hardness}. None is printed for this one, "
            "so ask for it with the order: softer shafts are sold too."
        )
        rating.add_finding("note", "shaft hardness", message, code="shaft-hardness")
    if plan.bearing.resists_corrosion and not plan.shaft.resists_corrosion:
        message = "The shaft is of ordinary steel. Name a corrosion-resistant one as runs_on."
        rating.add_finding("warning", "shaft", message, code="ordinary-shaft")
    if axis.select.corrosion_resistant and not axis.guide.runs_on:
        message = (
            f'Set runs_on = "{plan.shaft.row.key}" in [guide]. '
            "Without that or the filter, check and build take a shaft of ordinary steel."
        )
        rating.add_finding("warning", "shaft", message, code="name-the-shaft")

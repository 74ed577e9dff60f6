"""Whether the layout holds the table in five degrees of freedom, whatever the load."""

from dataclasses import dataclass

from linear_cad.axis.sections import Axis
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.rating import GuideRating


@dataclass(frozen=True)
class Holding:
    """What one bearing holds by itself."""

    roll: bool = True  # about the direction of travel
    tilt: bool = True  # pitch and yaw
    side: bool = True
    lift: bool = True

    def needs_anti_rotation(self, axis: Axis) -> bool:
        """True if nothing in the guide of `axis` stops the table turning about X."""
        return axis.guide.rails == 1 and not self.roll


def check_restraint(rating: GuideRating, holding: Holding) -> None:
    """Answers the topic of restraint in `rating`, for bearings that each hold `holding`."""
    guide = rating.duty.axis.guide
    _check_roll(rating, holding)
    if guide.carriages_per_rail == 1 and not holding.tilt:
        message = (
            "Nothing stops the table pitching and yawing, as one bushing a shaft is not rated for "
            "a tilting moment. Use two, or a tandem."
        )
        rating.answer("restraint", "fails", message, "tilting moment", code="no-tilt-restraint")
    if not holding.side:
        message = "Flat rails do not guide the table sideways. Add a pair that does."
        rating.answer("restraint", "fails", message, "side guidance", code="no-side-guidance")
    if holding.lift:
        rating.answer("restraint", "holds", "The table is held in five degrees of freedom.")
    elif guide.mounting == "horizontal":
        message = "This guide is open: only its load holds the table down."
        rating.answer("restraint", "holds", f"{message} No listed load lifts it.")
        rating.add_finding(
            "warning",
            "open guide",
            f"{message} Make sure that nothing lifts it.",
            code="open-guide",
        )
    else:
        message = (
            f"This guide is open, and with mounting = {guide.mounting!r} the table's weight does "
            "not hold it together. Take a closed one."
        )
        rating.answer("restraint", "unverified", message, "open guide", code="open-guide")


def _check_roll(rating: GuideRating, holding: Holding) -> None:
    axis = rating.duty.axis
    carried = rating.duty.anti_rotation_n
    if carried is not None:
        rule = "the most that it carries: Mx over its lever"
        force = Figure(carried, "N", "derived", rule)
        rating.details["anti_rotation_force"] = force
        message = f"Your anti-rotation carries up to {force.rounded}; it is not checked."
        rating.add_finding("warning", "anti-rotation", message, code="anti-rotation-unchecked")
    elif holding.needs_anti_rotation(axis):
        message = (
            "Nothing stops the table turning about its single shaft or rail. Use two, take a guide "
            "that holds a torque, or give in [anti_rotation] where something else holds it."
        )
        rating.answer(
            "restraint", "fails", message, "torque about the shaft", code="no-anti-rotation"
        )
    elif axis.anti_rotation.lever_mm:
        message = (
            "This guide holds the table against turning itself, so [anti_rotation] does not count."
        )
        rating.add_finding("warning", "anti-rotation", message, code="anti-rotation-unused")

"""Whether the layout holds the table in five degrees of freedom, whatever the load."""

from dataclasses import dataclass

from linear_cad.axis.sections import Axis
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.result import Result


@dataclass(frozen=True)
class Holding:
    """What one bearing holds by itself."""

    roll: bool = True  # about the direction of travel
    tilt: bool = True  # pitch and yaw
    side: bool = True
    lift: bool = True

    def needs_anti_rotation(self, axis: Axis) -> bool:
        return axis.guide.rails == 1 and not self.roll


def check_restraint(result: Result, holding: Holding) -> None:
    axis, carried = result.duty.axis, result.duty.anti_rotation_n
    guide = axis.guide
    if carried is not None:
        rule = "the most that it carries: Mx over its lever"
        result.details["anti_rotation_force"] = Figure(carried, "N", "derived", rule)
        message = (
            f"Your anti-rotation carries up to {result.details['anti_rotation_force'].rounded}; "
            "it is not checked."
        )
        result.add_finding("warning", "anti-rotation", message)
    elif holding.needs_anti_rotation(axis):
        message = (
            "Nothing stops the table turning about its single shaft or rail. Use two, take a guide "
            "that holds a torque, or give in [anti_rotation] where something else holds it."
        )
        result.answer("restraint", "fails", message, "torque about the shaft")
    elif axis.anti_rotation.lever_mm:
        message = (
            "This guide holds the table against turning itself, so [anti_rotation] does not count."
        )
        result.add_finding("warning", "anti-rotation", message)
    if guide.carriages_per_rail == 1 and not holding.tilt:
        message = (
            "Nothing stops the table pitching and yawing, as one bushing a shaft is not rated for "
            "a tilting moment. Use two, or a tandem."
        )
        result.answer("restraint", "fails", message, "tilting moment")
    if not holding.side:
        message = "Flat rails do not guide the table sideways. Add a pair that does."
        result.answer("restraint", "fails", message, "side guidance")
    if holding.lift:
        result.answer("restraint", "holds", "The table is held in five degrees of freedom.")
    elif guide.mounting == "horizontal":
        message = "This guide is open: only its load holds the table down."
        result.answer("restraint", "holds", f"{message} No listed load lifts it.")
        result.add_finding("warning", "open guide", f"{message} Make sure that nothing lifts it.")
    else:
        message = (
            f"This guide is open, and with mounting = {guide.mounting!r} the table's weight does "
            "not hold it together. Take a closed one."
        )
        result.answer("restraint", "unverified", message, "open guide")

"""Whether the table of a vertical axis stays where it is when the power fails."""

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.records import Limit, Step

BRAKE_SAFETY = 1.5  # our own rule: a brake's friction falls with wear and with oil


def check_running_back(
    rating: Rating,
    topic: Topic,
    drive: DriveRating,
    brake: Figure | None,
    has_brake: bool = False,
    is_borrowed: bool = False,
) -> None:
    """Answers `topic` in `rating`: what holds the table of `drive`, if its weight can turn it.

    `brake` is the holding torque of the motor's brake in Nm, where that is known. `has_brake`
    says that the motor's order code has one; the axis file may say so too. A torque that
    `is_borrowed` from other motors fails nothing.
    """
    axis = drive.duty.axis
    if not drive.shaft.falling_nm:
        return
    falling_nm = drive.shaft.falling_nm / axis.drive.ratio
    needed_nm = BRAKE_SAFETY * falling_nm
    falling = f"The weight turns the motor's shaft with {format_rounded(falling_nm, 3)} Nm."
    if axis.drive.held_by:
        message = f'{falling} The axis file says that it is held by "{axis.drive.held_by}".'
        rating.answer(topic, "holds", message)
        rating.add_finding(
            "note", "running back", f"{message} That is not checked.", code="held-by"
        )
    elif brake:
        most_nm = rating.use("holding torque of the brake", brake)
        limit = Limit("torque on the brake", needed_nm, most_nm, "Nm", at_least=False)
        advice = f"That is {BRAKE_SAFETY:g} times the weight's. Take a larger motor or less lead."
        if is_borrowed:
            advice = f"Our tables lack this brake's torque, so that limit is borrowed. {advice}"
        if is_borrowed or falling_nm <= most_nm:  # the factor is our own
            rating.check_limit(topic, limit, advice, "unverified", code="brake-torque")
        else:
            rating.check_limit(topic, limit, advice, code="brake-torque")
        rating.explain(lambda: [_step(falling_nm)])
    elif has_brake or (axis.motor and axis.motor.brake):
        message = (
            f"{falling} Our tables do not have this brake. Order one that closes without power "
            f"and holds at least {format_rounded(needed_nm, 3)} Nm."
        )
        rating.answer(topic, "holds", "A brake holds the table.")
        rating.add_finding("warning", "brake", message, code="brake-not-rated")
    else:
        message = (
            f"The table falls when the power fails. {falling} Set brake = true in [motor], or say "
            "in held_by of [drive] what holds it, such as a counterweight."
        )
        rating.answer(topic, "unverified", message, "running back", code="runs-back")
        rating.suggest("motor", "brake", True)


def _step(falling_nm: float) -> Step:
    return Step(
        "Torque that the brake must hold",
        f"T = {BRAKE_SAFETY:g} · the torque of the weight at the motor, with the least friction",
        f"{BRAKE_SAFETY:g} · {format_rounded(falling_nm, 5)}",
        f"{format_rounded(BRAKE_SAFETY * falling_nm)} Nm",
        "The factor is our own",
    )

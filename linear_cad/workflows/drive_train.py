"""Finds the drive and the motor that an axis names, and says what is missing between them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.mechanics.loads.drive_loads import tool_shift_um
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.running_back import check_running_back
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.verdict.drive_rating import FittedDrive
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import DriveTask

_NAME_A_DRIVE = 'Name a screw or a belt, such as "SFU1605", "Tr8x2" or "2GT-6".'


class DriveTrain(NamedTuple):
    """The drive and the motor of an axis, as far as they are rated."""

    drive: FittedDrive | None = None
    motor: Part | None = None

    @classmethod
    def of(cls, result: Result) -> "DriveTrain":
        """The one that `result` was rated with."""
        drive = result.drive_rating
        motor = result.motor_rating
        return cls(drive.fitted if drive else None, motor.part if motor else None)


def drive_train(bearing: Part, duty: Duty) -> DriveTrain:
    """That of the axis of `duty`, fitted to its guide with the `bearing`.

    It has no drive if the axis names none, or if the guide cannot be laid out.

    Raises:
        InputError: A part is unknown or of the wrong kind, or the drive's keys do not agree.
    """
    axis = duty.axis
    motor = registry.motor().named_by(axis.motor) if axis.motor and axis.motor.part else None

    def lay_out_guide() -> Arrangement:
        guide = registry.guide(bearing.family)
        return duty.remember(("guide", bearing), lambda: guide.arrange(bearing, duty))

    task = DriveTask(duty, bearing, lay_out_guide, motor)
    sold_with_guide = registry.drive(bearing.family)
    pinion = sold_with_guide.part_beside(bearing, axis) if sold_with_guide else None
    if sold_with_guide and pinion:
        return DriveTrain(sold_with_guide.fit(pinion, task), motor)
    if not axis.drive.part:
        return DriveTrain()
    part = duty.remember("drive's part", lambda: _named_drive(axis))
    rules = registry.drive(part.family)
    assert rules
    try:
        lay_out_guide()
    except InputError:  # the topic of fit gives the reason
        return DriveTrain()
    return DriveTrain(rules.fit(part, task), motor)


def _named_drive(axis: Axis) -> Part:
    assert axis.drive.part
    try:
        part = registry.part(axis.drive.part)
    except InputError as error:
        raise InputError(f"[drive]: {error}") from None
    rules = registry.drive(part.family)
    if rules is None or part.kind not in rules.drive_kinds:
        raise InputError(f"[drive]: {part.order_code} ({part.title}) is no drive. {_NAME_A_DRIVE}")
    return part


def rate_gaps(result: Result) -> Iterator[Rating]:
    """Yields a rating of what the axis of `result` asks for, and no component has answered."""
    axis = result.duty.axis
    if not (axis.drive.is_ours or axis.motor):
        return
    rating = Rating(duty=result.duty)
    drive = result.drive_rating
    motor = axis.motor
    if drive is None and axis.drive.part:
        message = "The drive cannot be checked until the guide can be laid out."
        rating.answer("drive", "unverified", message, code="drive-not-rated")
    elif drive is None and axis.drive.kind:
        message = f"[drive] has a kind, but no part. {_NAME_A_DRIVE} 'linear-cad select' finds one."
        rating.answer("drive", "unverified", message, code="drive-not-rated")
    if motor and motor.part and drive is None:
        message = f"A motor is checked only with the drive that it turns. {_NAME_A_DRIVE}"
        rating.answer("motor", "unverified", message, code="motor-not-rated")
    elif motor and motor.kind and not motor.part:
        message = "[motor] has a kind, but no part. Name one; 'linear-cad select' finds one."
        rating.answer("motor", "unverified", message, code="motor-not-rated")
    if drive and result.motor_rating is None:
        check_running_back(rating, "drive", drive, brake=None)
    yield rating


def with_the_drive(yielding: Yielding, result: Result) -> Yielding:
    """The guide's `yielding`, with what the drive of `result` gives way, if that is rated."""
    drive = result.drive_rating
    if drive is None or drive.given_way_um is None:
        return yielding
    return replace(
        yielding,
        drive_um=tool_shift_um(result.duty, drive.given_way_um),
        leaves_out=(*yielding.leaves_out, *drive.stiffness_leaves_out),
        method=f"{yielding.method} The drive gives way along X by its force over its stiffness.",
    )

"""Finds the drive and the motor that an axis names, and says what is missing between them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError, RailTooShort
from linear_cad.families import registry
from linear_cad.mechanics.loads.drive_loads import tool_shift_um, with_friction_bound
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.running_back import check_running_back
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.verdict.drive_rating import DriveRating, FittedDrive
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


def drive_train(bearing: Part, duty: Duty, tried: Part | None = None) -> DriveTrain:
    """That of the axis of `duty`, fitted to its guide with the `bearing`.

    It has no drive if the axis names none, or if the guide cannot be laid out. A `tried` drive
    takes the place of the axis's own.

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
    if sold_with_guide and pinion and not tried:
        return DriveTrain(sold_with_guide.fit(pinion, task), motor)
    if not (tried or axis.drive.part):
        return DriveTrain()
    part = tried or duty.remember("drive's part", lambda: _named_drive(axis))
    rules = registry.drive(part.family)
    assert rules
    try:
        lay_out_guide()
    except InputError:  # the topic of fit gives the reason
        return DriveTrain()
    return DriveTrain(rules.fit(part, task), motor)


def duty_of_guide(bearing: Part, duty: Duty, train: DriveTrain) -> Duty:
    """`duty` as the guide with the `bearing` feels it: from its contacts, and beside the
    `train`.
    """
    if duty.axis.guide.positions_from == "table":
        raised_mm = train.drive.table_raised_mm if train.drive else 0
        depth_mm = _contact_depth_mm(bearing, duty)
        duty = duty.at_contacts(depth_mm + raised_mm)
    return train.drive.as_the_guide_feels(duty) if train.drive else duty


def _contact_depth_mm(part: Part, duty: Duty) -> float:
    """No length of rail changes it, so one that is too short is left for the topic of fit."""
    guide = registry.guide(part.family)
    try:
        return guide.arrange(part, duty).contact_depth_mm
    except RailTooShort as error:
        longer = replace(duty.axis, guide=replace(duty.axis.guide, runs_on=error.longer))
        return guide.arrange(part, duty.restated(longer)).contact_depth_mm


def rate_drive_alone(bearing: Part, duty: Duty, tried: Part | None) -> DriveRating | None:
    """The rating of the `tried` drive, or else of the axis's own; None if there is none.

    It is for screening many drives, which share the rating of the guide with the `bearing` on
    `duty` wherever they lie in the same place. Figures in doubt count at their worst. Raises
    InputError like `drive_train`.
    """
    train = drive_train(bearing, duty, tried)
    if train.drive is None:
        return None
    felt = duty_of_guide(bearing, duty, train)
    rules = registry.guide(bearing.family)
    guide = felt.remember(
        ("rated at its worst", bearing),
        lambda: with_friction_bound(rules.rate(bearing, felt.doubting(1))),
    )
    return train.drive.rate(guide)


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

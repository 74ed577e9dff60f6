"""Answers the checklist for the part that an axis names. Selection calls the same functions.

An axis is rated in two halves. `rate_components` rates the guide, the drive and the motor, which
is cheap. `finish` lays them out together and checks what concerns the axis as built.
"""

from dataclasses import replace
from functools import partial

from linear_cad.axis.axis_file import load_axis
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError, RailTooShort
from linear_cad.base.files import PathLike
from linear_cad.families import registry
from linear_cad.mechanics.loads.drive_loads import with_friction_bound
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.motion.other_readings import rate_other_readings
from linear_cad.mechanics.structure.fit import rate_fit
from linear_cad.mechanics.structure.restraint import check_restraint
from linear_cad.mechanics.structure.stiffness import with_stiffness
from linear_cad.mechanics.verdict.doubts import rate_data
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.drive_joints import check_drive_screws
from linear_cad.workflows.cautions import bearing_cautions, input_cautions, order_cautions
from linear_cad.workflows.drives.reach import find_reach
from linear_cad.workflows.drives.train import (
    DriveTrain,
    drive_train,
    duty_of_guide,
    rate_gaps,
    with_the_drive,
)
from linear_cad.workflows.remedies import find_remedies


def as_axis(axis: Axis | PathLike) -> Axis:
    """`axis` itself, or the axis in the file at that path."""
    return axis if isinstance(axis, Axis) else load_axis(axis)


def check(axis: Axis | PathLike) -> Result:
    """Life, static safety and every other topic of the checklist.

    Args:
        axis: An `Axis`, or the path of an axis file. It must name its guide's part.

    Raises:
        InputError: The file cannot be read, or its part is unknown or cannot be rated.
    """
    axis = as_axis(axis)
    if not axis.guide.part:
        raise InputError(
            '[guide]: part is missing. Add one, such as part = "R0442 213 01"; '
            "'linear-cad select' finds those that pass."
        )
    result = rate(registry.part(axis.guide.part), Duty(axis))
    return replace(
        result,
        find_remedies=partial(find_remedies, rate=rate),
        find_reach=partial(find_reach, rate=rate),
    )


def rate(part: Part, duty: Duty) -> Result:
    """The whole checklist for the bearing `part` on `duty`."""
    return finish(rate_components(part, duty))


def rate_components(part: Part, duty: Duty) -> Result:
    """The first half of the checklist for `part` on `duty`. Until `finish`, it cannot pass."""
    guide = registry.guide(part.family)
    if part.kind not in guide.bearing_kinds:
        raise InputError(f"[guide]: {part.order_code} has no load rating. {guide.bearing_hint}")
    train = drive_train(part, duty)
    duty = duty_of_guide(part, duty, train)
    holding = guide.holding(part, duty)
    if holding.needs_anti_rotation(duty.axis) and duty.axis.anti_rotation.lever_mm:
        duty = duty.with_anti_rotation
    result = _rate_in_order(part, train, duty)
    check_restraint(result.guide, holding)
    if duty.axis.tool:
        result = with_stiffness(result, with_the_drive(guide.yielding(result.guide), result))
    motion = duty.remember("motion", lambda: _rate_motion(duty))
    return result.with_ratings(motion, *rate_gaps(result))


def finish(result: Result) -> Result:
    """`result` from `rate_components`, with the topics of the axis as built answered too."""
    part = result.part
    duty = result.duty
    guide = registry.guide(part.family)
    result = _with_layout(replace(result, lubrication=guide.lubrication(result.guide)))
    train = DriveTrain.of(result)
    data = rate_data(result, lambda share: _rate_in_order(part, train, duty.doubting(share)))
    result = result.with_ratings(data)
    readings = rate_other_readings(result, lambda other: rate(part, other))
    return result.with_ratings(readings, input_cautions(result))


def arrange(result: Result) -> Arrangement:
    """The components of `result`, laid out. Raises InputError if the axis cannot be built."""
    if result.arrangement:
        return result.arrangement
    arrangement = registry.guide(result.part.family).arrange(result.part, result.duty)
    if result.drive_rating is None:
        return arrangement
    addition = result.drive_rating.fitted.arrange(result.guide, arrangement)
    if result.motor_rating and result.motor_rating.driver:
        addition = addition._replace(sundries=(*addition.sundries, result.motor_rating.driver))
    return arrangement.plus(addition)


def _rate_in_order(part: Part, train: DriveTrain, duty: Duty) -> Result:
    """Each component is rated under what the one before hands on."""
    guide = registry.guide(part.family).rate(part, duty)
    if train.drive is None:
        return Result(guide=guide)
    guide = with_friction_bound(guide)
    drive = train.drive.rate(guide)
    if train.motor is None:
        return Result(guide=guide, others=(drive,))
    return Result(guide=guide, others=(drive, registry.motor().rate(train.motor, drive)))


def _rate_motion(duty: Duty) -> Rating:
    rating = Rating(duty=duty)
    rating.answer("motion", "holds", duty.travel.summary)
    for fault in duty.travel.faults:
        rating.answer("motion", fault.status, fault.reason, code=fault.code)
    for message in duty.travel.warnings:
        rating.add_finding("warning", "motion", message, code="motion-caution")
    return rating


def _with_layout(result: Result) -> Result:
    """With its arrangement, and the answers on fit and screw joints."""
    try:
        arrangement = arrange(result)
    except RailTooShort as error:
        refusal = Rating(duty=result.duty)
        refusal.answer("fit", "fails", str(error), "rail length", code="rail-too-short")
        refusal.suggest("guide", "runs_on", error.longer)
        return result.with_ratings(bearing_cautions(result), refusal)
    except InputError as error:
        refusal = Rating(duty=result.duty)
        if result.status("fit") != "fails":
            refusal.answer("fit", "fails", str(error), "layout", code="cannot-be-laid-out")
        if result.duty.axis.guide.runs_on:
            refusal.suggest("guide", "runs_on", None)
        return result.with_ratings(bearing_cautions(result), refusal)
    screws = Rating(duty=result.duty)
    registry.guide(result.part.family).check_screws(screws, result.guide, arrangement)
    check_drive_screws(screws, result, arrangement)
    fit = rate_fit(result, arrangement)
    ratings = (bearing_cautions(result), fit, screws, order_cautions(result, arrangement))
    return replace(result, arrangement=arrangement, others=(*result.others, *ratings))

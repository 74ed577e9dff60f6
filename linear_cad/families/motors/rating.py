"""Answers the topic of the motor: torque, speed, inertia, the load on its shaft, and its brake."""

import math
from typing import NamedTuple

import numpy as np

from linear_cad.axis.drive_sections import Motor
from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.motors import steps
from linear_cad.families.motors.catalogue.limits import Allowed
from linear_cad.families.motors.specs import MotorSpec
from linear_cad.families.motors.torque_checks import check_servo, check_stepper
from linear_cad.mechanics.loads.drive_temperature import OF_MOTORS, check_usual_range
from linear_cad.mechanics.loads.running_back import check_running_back
from linear_cad.mechanics.verdict.drive_rating import DriveRating, MotorRating
from linear_cad.mechanics.verdict.records import Limit
from linear_cad.model.part import Part

_KG_CM2_PER_KG_M2 = 1e4


class _Torques(NamedTuple):
    """At the motor's shaft, in Nm, on the more heavily loaded motor."""

    by_row: Array  # of the duty
    resting: float  # in the pause after the cycle


def rate(part: Part, spec: MotorSpec, drive: DriveRating) -> MotorRating:
    """The rating of the motor `part`, whose figures are `spec`, on `drive`."""
    duty = drive.duty
    keys = duty.axis.drive
    torques = _torques(spec, drive)
    in_cycle = duty.worst_by_segment(torques.by_row)
    heat = duty.travel.time_s @ in_cycle**2 + duty.pause_s * torques.resting**2
    cycle_s = float(duty.travel.time_s.sum()) + duty.pause_s
    load_kg_m2 = drive.shaft.inertia_kg_m2 / keys.ratio**2 + _gear_kg_m2(drive)
    rating = MotorRating(
        part=part,
        duty=duty,
        rpm=keys.ratio * drive.shaft.rpm(duty.travel.speed_m_s),
        torque_nm=in_cycle,
        resting_nm=torques.resting,
        rms_torque_nm=math.sqrt(heat / cycle_s),
        inertia_ratio=load_kg_m2 / float(spec.inertia.low),
    )
    rating.explain(lambda: steps.torque_steps(rating, spec, drive, load_kg_m2))
    if spec.stepper:
        available_nm = check_stepper(rating, spec, duty.axis.motor or Motor())
    else:
        available_nm = check_servo(rating, spec)
    _check_inertia(rating, spec)
    check_usual_range(rating, OF_MOTORS)
    _check_shaft_load(rating, spec, drive)
    brake = spec.brake_torque
    if brake:
        check_running_back(rating, "motor", drive, brake.figure, is_borrowed=brake.is_borrowed)
    else:
        check_running_back(rating, "motor", drive, None, spec.has_brake)
    _compare_static_cases(rating, torques.by_row, available_nm)
    rating.details = _details(rating, spec, drive, load_kg_m2)
    return rating


def _gear_kg_m2(drive: DriveRating) -> float:
    return drive.duty.axis.drive.gear_inertia_kg_cm2 / _KG_CM2_PER_KG_M2


def _torques(spec: MotorSpec, drive: DriveRating) -> _Torques:
    """T = (T_drive + T_drag) / (i · η) + (J_rotor + J_gear) · i · α.

    i is the gear's ratio, η its efficiency, and α the angular acceleration of the drive's shaft.
    """
    duty = drive.duty
    keys = duty.axis.drive
    shaft = drive.shaft
    geared = keys.ratio * (keys.gear_efficiency or 1)
    turning_kg_m2 = float(spec.inertia.high) + _gear_kg_m2(drive)
    speeding_up_nm = turning_kg_m2 * keys.ratio * shaft.radians_per_metre * duty.acceleration_m_s2
    by_row = np.abs(shaft.with_drag_nm(duty) / geared + speeding_up_nm).max(axis=0)
    resting = duty.worst_by_segment(np.abs(shaft.resting_nm).max(axis=0))
    # The pause lies between the last segment and the first.
    return _Torques(by_row, float(max(resting[0], resting[-1])) / keys.ratio)


def _check_allowed(
    rating: MotorRating, limit: Limit, allowed: Allowed, advice: str, *, code: str
) -> None:
    """A borrowed limit that is broken leaves the motor unverified."""
    rating.use(f"allowed {limit.topic}", allowed.figure)
    if allowed.is_borrowed:
        advice = (
            f"Its maker prints no limit, so this one is borrowed from {allowed.lender}. {advice}"
        )
        rating.check_limit("motor", limit, advice, "unverified", code=code)
    else:
        rating.check_limit("motor", limit, advice, code=code)


def _check_inertia(rating: MotorRating, spec: MotorSpec) -> None:
    rating.use("rotor inertia", spec.inertia.low)
    most = float(spec.inertia_ratio.figure)
    limit = Limit("inertia ratio", rating.inertia_ratio, most, "", at_least=False)
    advice = "Take less travel for each turn, a gear, or a larger motor."
    _check_allowed(rating, limit, spec.inertia_ratio, advice, code="inertia-ratio")


def _check_shaft_load(rating: MotorRating, spec: MotorSpec, drive: DriveRating) -> None:
    keys = rating.duty.axis.drive
    radial_n = drive.shaft.radial_n
    if not radial_n or keys.pulley_bearings:
        return
    load = f"{format_rounded(radial_n, 3)} N"
    advice = "Let the pulley or pinion run in its own bearings, and set pulley_bearings = true."
    if keys.ratio != 1:
        message = f"The output shaft of your gear must bear {load} sideways."
        rating.add_finding("warning", "gear", message, code="gear-shaft-load")
    elif spec.radial_load:
        most = float(spec.radial_load.figure)
        limit = Limit("load on the motor's shaft", radial_n, most, "N", at_least=False)
        _check_allowed(rating, limit, spec.radial_load, advice, code="motor-shaft-load")
    else:
        message = f"The motor's shaft bears {load} sideways, and no limit is known. {advice}"
        rating.answer("motor", "unverified", message, "motor's shaft", code="motor-shaft-load")


def _compare_static_cases(rating: MotorRating, by_row: Array, available_nm: float) -> None:
    """A motor that meets more than it gives stalls or trips, and takes no harm."""
    duty = rating.duty
    rare = by_row[duty.cycle_rows :]
    if not rare.size or rare.max() <= available_nm:
        return
    row = duty.cycle_rows + int(rare.argmax())
    needs = (
        f'In "{duty.name(row)}" the motor would need {format_rounded(rare.max(), 3)} Nm, and it '
        f"gives {format_rounded(available_nm, 3)} Nm."
    )
    if duty.acceleration_m_s2[row]:
        message = f"{needs} It cannot stop the table that fast by itself."
        rating.add_finding("warning", "motor", message, code="motor-cannot-stop")
    else:
        message = f"{needs} It gives way there, and loses its position."
        rating.add_finding("note", "motor", message, code="motor-gives-way")


def _details(
    rating: MotorRating, spec: MotorSpec, drive: DriveRating, load_kg_m2: float
) -> dict[str, Figure]:
    mm_per_turn = drive.shaft.mm_per_turn / rating.duty.axis.drive.ratio
    load_kg_cm2 = _KG_CM2_PER_KG_M2 * load_kg_m2
    details = {
        "top_speed": Figure(rating.top_rpm, "1/min", "derived", "v / travel per turn"),
        "peak_torque": Figure(rating.peak_torque_nm, "Nm", "derived", "without a safety factor"),
        "rms_torque": Figure(rating.rms_torque_nm, "Nm", "derived", "by time, pauses included"),
        "load_inertia": Figure(load_kg_cm2, "kg·cm²", "derived", "at the motor's shaft"),
        "travel_per_turn": Figure(mm_per_turn, "mm", "derived", "of the motor"),
    }
    if spec.stepper:
        step_um = 1000 * mm_per_turn * float(spec.stepper.step_angle) / 360
        details["travel_per_full_step"] = Figure(step_um, "µm", "derived", "without microsteps")
    return details

"""Holds the torque that a cycle needs against what a stepper or a servo gives."""

import math

import numpy as np

from linear_cad.axis.drive_sections import Motor
from linear_cad.base.numbers import JUST_OVER, format_rounded, round_up
from linear_cad.families.motors.overload import check_overload
from linear_cad.families.motors.specs import MotorSpec, Stepper
from linear_cad.families.motors.torque_curves import servo_torque, stepper_torque
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import MotorRating, TorqueCurve
from linear_cad.mechanics.verdict.records import Limit, Step
from linear_cad.model.mounting import OrderLine

USUAL_SUPPLY_V = 24
# Our own bounds for losses that the axis file does not state.
_DRAG_ALLOWANCE = 1.1
_LOWEST_GEAR_EFFICIENCY = 0.85
_HIGHEST_SUPPLY_V = 80  # of the usual drivers for these frames; our own bound
_FALLEN = 0.95  # of the torque at rest: below it, the voltage is what limits
_CURVE_POINTS = 48
_PLOTTED_BEYOND = 1.5  # times the top speed
_RELIEVE = "Soften the ramps, or take a larger motor."


def check_stepper(rating: MotorRating, spec: MotorSpec, keys: Motor) -> float:
    """Answers in `rating` whether the stepper `spec` gives its torque times the safety factor.

    It holds on the torque that is sure, fails beyond the most that is credible, and is unverified
    between them. `keys` give the supply. Returns the sure torque at the top speed, in Nm.
    """
    assert spec.stepper
    supply_v = keys.supply_v or USUAL_SUPPLY_V
    factor = rating.use("safety factor for a stepper", spec.stepper.safety_factor)
    rating.use("holding torque", spec.stepper.holding_torque)
    rating.safety_factor = factor
    if not keys.supply_v:
        message = f"The stepper is checked at {supply_v} V. State yours as supply_v in [motor]."
        rating.add_finding("note", "motor", message, code="supply-presumed")
    rating.driver = _stepper_driver(spec.stepper, supply_v, keys, rating.duty.axis.drive.count)
    _check_supply(rating, spec.stepper, supply_v, keys.current_a)
    top_rpm = rating.top_rpm
    plotted = np.linspace(0, _PLOTTED_BEYOND * top_rpm, _CURVE_POINTS)
    speeds = np.union1d(plotted, rating.rpm)
    curve = stepper_torque(spec, supply_v, speeds, keys.current_a)
    at_segment = np.searchsorted(speeds, rating.rpm)
    # A ramp passes through every lower speed, so a dip in the curve counts.
    sure = np.minimum.accumulate(curve.sure)[at_segment]
    most = np.minimum.accumulate(curve.most)[at_segment]
    needed = factor * rating.torque_nm
    rating.curves = [TorqueCurve(curve.sure_basis, speeds, curve.sure)]
    if spec.max_speed:
        _check_top_speed(rating, rating.use("top speed of the motor", spec.max_speed))

    is_beyond_all = bool((needed > most).any())
    available = most if is_beyond_all else sure
    basis = curve.most_basis if is_beyond_all else curve.sure_basis
    worst = int((needed / available.clip(min=1e-9)).argmax())
    limit = Limit("motor torque", float(needed[worst]), float(available[worst]), "Nm", False)
    where = (
        f'That is {factor:g} times the torque in "{rating.duty.name(worst)}", against {basis}, at '
        f"{format_rounded(rating.rpm[worst], 3)} 1/min."
    )
    falls_with_speed = available[worst] < _FALLEN * float(curve.sure[0])
    cure = "Raise supply_v" if falls_with_speed else "Take less travel for each turn"
    rated_a = float(spec.stepper.current)
    if keys.current_a and keys.current_a < rated_a and not limit.holds:
        cure = f"Raise current_a to the rated {rated_a:g}"
        rating.suggest("motor", "current_a", rated_a)
    if is_beyond_all:
        advice = f"{where} {cure}, soften the motion, or take a larger motor."
        rating.check_limit("motor", limit, advice, code="motor-torque")
    else:
        if not limit.bound:
            where += " The estimate ends below that speed, though the motor still gives torque."
        advice = f"{where} {cure}, or enter the maker's curve in your own table."
        rating.check_limit("motor", limit, advice, "unverified", code="stepper-curve-unknown")
    _check_losses(rating, limit, _gear_allowance(rating.duty))  # the factor covers the drag
    numbers = f"{factor:g} · {format_rounded(rating.torque_nm[worst], 5)}"
    rating.explain(lambda: [_stepper_step(limit, numbers, where)])
    if spec.stepper.is_closed_loop and spec.rated_torque:
        _check_rms(rating, rating.use("rated torque", spec.rated_torque))
    return float(sure[rating.rpm.argmax()])


def _check_supply(
    rating: MotorRating, stepper: Stepper, supply_v: float, current_a: float | None
) -> None:
    most_v = max([_HIGHEST_SUPPLY_V, *(curve.supply_v for curve in stepper.curves)])
    if supply_v > most_v:
        message = (
            f"No source confirms that this motor bears {supply_v:g} V. Keep supply_v to "
            f"{most_v:g}, or enter the maker's curve for your voltage in your own table."
        )
        rating.answer("motor", "unverified", message, "stepper's supply", code="stepper-supply")
        rating.suggest("motor", "supply_v", most_v)
    most_a = round_up(math.sqrt(2) * float(stepper.current), 2)
    if current_a and current_a > most_a:
        message = (
            f"A peak current of {current_a:g} A would overheat the motor, which is rated for "
            f"{stepper.current}. Set the driver, and current_a, to {most_a:g} or less."
        )
        rating.answer("motor", "fails", message, "stepper's current", code="stepper-current")
        rating.suggest("motor", "current_a", float(stepper.current))


def _stepper_driver(stepper: Stepper, supply_v: float, keys: Motor, count: int) -> OrderLine:
    current_a = min(keys.current_a or math.inf, float(stepper.current))
    kind = "Its maker's closed-loop drive" if stepper.is_closed_loop else "Your own choice"
    description = f"{kind}. The check holds only with a supply of at least this voltage"
    return OrderLine(f"Stepper driver, {supply_v:g} V, {current_a:g} A", count, description)


def _stepper_step(limit: Limit, numbers: str, where: str) -> Step:
    return Step(
        "Torque that the stepper must give, where it comes nearest to its curve",
        "T · the safety factor ≤ the torque at that speed",
        numbers,
        f"{limit.value_text}, {limit.bound_text}",
        where,
    )


def check_servo(rating: MotorRating, spec: MotorSpec) -> float:
    """Answers in `rating` whether the servo `spec` gives its speed, peak and RMS torque.

    Returns its peak torque in Nm.
    """
    assert spec.peak_torque and spec.rated_torque and spec.rated_speed and spec.max_speed
    rated_rpm = rating.use("rated speed", spec.rated_speed)
    max_rpm = rating.use("top speed of the motor", spec.max_speed)
    rated_nm = rating.use("rated torque", spec.rated_torque)
    peak_nm = rating.use("peak torque", spec.peak_torque)
    if rating.top_rpm > JUST_OVER * max_rpm:
        _check_top_speed(rating, max_rpm)
    else:
        limit = Limit("motor speed", rating.top_rpm, rated_rpm, "1/min", at_least=False)
        advice = (
            f"The motor runs up to {format_rounded(max_rpm)} 1/min, but with less torque, by a "
            "curve that our tables lack. Take more travel for each turn, or ask the maker."
        )
        rating.check_limit("motor", limit, advice, "unverified", code="above-rated-speed")
    limit = Limit("motor's peak torque", rating.peak_torque_nm, peak_nm, "Nm", at_least=False)
    rating.check_limit("motor", limit, _RELIEVE, code="motor-torque")
    _check_losses(rating, limit, _allowance(rating.duty))
    _check_rms(rating, rated_nm)
    description = "Its maker's own, with cables; the motor's ratings hold only on that"
    name = f"Servo drive for {rating.part.part_number}"
    rating.driver = OrderLine(name, rating.duty.axis.drive.count, description)
    speeds = np.array([0, rated_rpm])
    rating.curves = [
        TorqueCurve("the peak torque", speeds, servo_torque(spec, speeds).sure),
        TorqueCurve("the rated torque", speeds, np.full(2, rated_nm)),
    ]
    return peak_nm


def _check_top_speed(rating: MotorRating, max_rpm: float) -> None:
    limit = Limit("motor speed", rating.top_rpm, max_rpm, "1/min", at_least=False)
    advice = "Take more travel for each turn, or slow the motion down."
    rating.check_limit("motor", limit, advice, code="motor-speed")


def _check_rms(rating: MotorRating, rated_nm: float) -> None:
    limit = Limit("motor's RMS torque", rating.rms_torque_nm, rated_nm, "Nm", at_least=False)
    relief = "Lengthen the pauses" if rating.resting_nm < rated_nm / 2 else "Take less lead"
    advice = f"The motor would overheat. {relief}, or take a larger motor."
    rating.check_limit("motor", limit, advice, code="motor-rms-torque")
    if limit.holds:
        check_overload(rating, rated_nm)
    _check_losses(rating, limit, _allowance(rating.duty))


def _gear_allowance(duty: Duty) -> float:
    keys = duty.axis.drive
    return 1 / _LOWEST_GEAR_EFFICIENCY if keys.ratio != 1 and not keys.gear_efficiency else 1


def _allowance(duty: Duty) -> float:
    """The factor on a torque that covers the losses which the axis of `duty` does not state."""
    return _gear_allowance(duty) * (_DRAG_ALLOWANCE if duty.axis.drive.drag_nm is None else 1)


def _check_losses(rating: MotorRating, limit: Limit, allowance: float) -> None:
    if not limit.holds or limit.margin >= allowance:
        return
    keys = rating.duty.axis.drive
    unstated = ["drag_nm"] if keys.drag_nm is None and rating.safety_factor == 1 else []
    if _gear_allowance(rating.duty) > 1:
        unstated.append("gear_efficiency")
    message = (
        f"{limit} Losses that are not stated may add {100 * (allowance - 1):.0f} % to that. "
        f"Give {' and '.join(unstated)} in [drive], or take a larger motor."
    )
    rating.answer("motor", "unverified", message, limit.topic, code="losses-unknown")

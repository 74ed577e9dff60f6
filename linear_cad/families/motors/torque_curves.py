"""The torque that a motor gives at each speed. Speeds are arrays of rpm, and torques are in Nm.

No safety factor is in these figures.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from linear_cad.families.motors.catalogue.curves import Curve
from linear_cad.families.motors.specs import MotorSpec, Stepper

Torques = NDArray[np.float64]

_RAD_S_PER_RPM = math.pi / 30
_STEPS_PER_PERIOD = 4  # full steps of a two-phase motor in one period of its current


class Winding(NamedTuple):
    """What the two models need of a stepper. All but the torque are of one phase."""

    holding_torque_nm: float
    rated_current_a: float
    resistance_ohm: float
    inductance_mh: float
    step_angle_deg: float

    @property
    def torque_constant(self) -> float:
        """k = T_hold / (√2 · I) in Nm/A, which is also the back voltage in V for each rad/s."""
        return self.holding_torque_nm / (math.sqrt(2) * self.rated_current_a)

    def back_voltage(self, rpm: Torques) -> Torques:
        """e = k · ω in V, at `rpm`."""
        return self.torque_constant * rpm * _RAD_S_PER_RPM

    def reactance_ohm(self, rpm: Torques) -> Torques:
        """X = p · ω · L at `rpm`, where p = 90° / step angle counts the periods of one turn."""
        periods = 360 / (_STEPS_PER_PERIOD * self.step_angle_deg)
        return periods * rpm * _RAD_S_PER_RPM * self.inductance_mh / 1000

    def driven_current_a(self, current_a: float | None) -> float:
        """The driver's peak `current_a`, but no more than the rated current."""
        return min(current_a or math.inf, self.rated_current_a)


class Envelope(NamedTuple):
    """The torque that is `sure` at each speed, and the `most` that is credible.

    Each basis is a phrase such as "the maker's curve for 24 V".
    """

    sure: Torques
    most: Torques
    sure_basis: str
    most_basis: str


class _Estimate(NamedTuple):
    torque: Torques
    basis: str


def _speeds(rpm: ArrayLike) -> Torques:
    speeds: Torques = np.abs(np.asarray(rpm, dtype=float))
    return speeds


def cautious_torque(
    winding: Winding, supply_v: float, rpm: ArrayLike, current_a: float | None = None
) -> Torques:
    """The low estimate for a `winding` at `supply_v` and `rpm`, driven with `current_a`.

    T = k · min(I, max(0, V − e) / (R + X)), as in eddietheengineer's sheet for printer builders.
    It is at most 1.14 times the makers' curves, and falls to zero well before they do.
    """
    speeds = _speeds(rpm)
    spare_v = np.maximum(0, supply_v - winding.back_voltage(speeds))
    current = spare_v / (winding.resistance_ohm + winding.reactance_ohm(speeds))
    return winding.torque_constant * np.minimum(winding.driven_current_a(current_a), current)


def ideal_torque(
    winding: Winding, supply_v: float, rpm: ArrayLike, current_a: float | None = None
) -> Torques:
    """The high estimate for a `winding` at `supply_v` and `rpm`, driven with `current_a`.

    It is the steady state of a two-phase synchronous motor at its best load angle, with no iron
    loss and no resonance: T = k · q. The current q that makes torque is the largest within two
    circles: that of the driver, of radius I, and that of the supply, of radius V / Z about the
    point (−X · e / Z², −R · e / Z²), where Z² = R² + X². It is up to 4.1 times a maker's curve.
    """
    speeds = _speeds(rpm)
    limit = winding.driven_current_a(current_a)
    resistance = winding.resistance_ohm
    reactance = winding.reactance_ohm(speeds)
    back_v = winding.back_voltage(speeds)
    impedance = np.hypot(resistance, reactance)

    has_full_current = np.hypot(reactance * limit, resistance * limit + back_v) <= supply_v
    by_supply = supply_v / impedance - resistance * back_v / impedance**2
    is_supply_alone = np.hypot(reactance * back_v / impedance**2, by_supply) <= limit
    # At rest, and where the circles do not meet, there is no crossing.
    with np.errstate(divide="ignore", invalid="ignore"):
        along = (limit**2 + (back_v**2 - supply_v**2) / impedance**2) * impedance / (2 * back_v)
        crossing = (reactance * np.sqrt(limit**2 - along**2) - resistance * along) / impedance
    current = np.select([has_full_current, is_supply_alone], [limit, by_supply], crossing)
    return np.asarray(winding.torque_constant * np.fmax(current, 0))


def curve_torque(curve: Curve, rpm: ArrayLike) -> Torques:
    """The torque of `curve` at `rpm`: level below its first point, and none beyond its last."""
    return np.asarray(np.interp(_speeds(rpm), curve.rpm, curve.torque_nm, right=0))


def stepper_torque(
    spec: MotorSpec, supply_v: float, rpm: ArrayLike, current_a: float | None = None
) -> Envelope:
    """The torque of the stepper `spec` at `supply_v` and `rpm`. There is none above its top speed.

    Sure is its curve for that voltage. Without one, it is the larger of `cautious_torque` and the
    curves for lower voltages, but no more than a curve for a higher one. The most is that same
    curve as far as it runs, and `ideal_torque` elsewhere.

    `current_a` is the driver's peak current. Below that of the curves, it lowers them in
    proportion for what is sure.
    """
    stepper = spec.stepper
    assert stepper
    speeds = _speeds(rpm)
    sure = _sure(stepper, supply_v, speeds, current_a)
    most = _most(stepper, supply_v, speeds, current_a)
    is_allowed = speeds <= (float(spec.max_speed) if spec.max_speed else math.inf)
    return Envelope(
        sure=sure.torque * is_allowed,
        most=np.maximum(most.torque, sure.torque) * is_allowed,
        sure_basis=sure.basis,
        most_basis=most.basis,
    )


def servo_torque(spec: MotorSpec, rpm: ArrayLike) -> Envelope:
    """The peak torque of the servo `spec` at `rpm`.

    It is sure up to the rated speed. From there to the top speed it falls along a curve that the
    tables lack, so nothing is sure, and the most is the peak torque.
    """
    assert spec.peak_torque and spec.rated_speed and spec.max_speed
    speeds = _speeds(rpm)
    peak_nm = float(spec.peak_torque)
    return Envelope(
        sure=np.where(speeds <= float(spec.rated_speed), peak_nm, 0.0),
        most=np.where(speeds <= float(spec.max_speed), peak_nm, 0.0),
        sure_basis=f"its peak torque, up to the rated {spec.rated_speed}",
        most_basis=f"its peak torque, up to the top speed of {spec.max_speed}",
    )


def winding_of(stepper: Stepper) -> Winding | None:
    """The winding of `stepper`; None if its resistance or inductance is unknown."""
    if not stepper.resistance or not stepper.inductance:
        return None
    return Winding(
        float(stepper.holding_torque),
        float(stepper.current),
        float(stepper.resistance),
        float(stepper.inductance),
        float(stepper.step_angle),
    )


def _curve_for(stepper: Stepper, supply_v: float) -> Curve | None:
    return next((curve for curve in stepper.curves if curve.supply_v == supply_v), None)


def _curve_name(stepper: Stepper, curve: Curve) -> str:
    in_closed_loop = " in closed loop" if stepper.is_closed_loop else ""
    return f"the maker's curve for {curve.supply_v:g} V{in_closed_loop}"


def _sure(stepper: Stepper, supply_v: float, speeds: Torques, current_a: float | None) -> _Estimate:
    share = min(1, (current_a or math.inf) / float(stepper.curve_current))
    lowered = f", lowered to {current_a:g} A" if share < 1 else ""

    def of_curve(curve: Curve) -> _Estimate:
        return _Estimate(share * curve_torque(curve, speeds), _curve_name(stepper, curve) + lowered)

    if exact := _curve_for(stepper, supply_v):
        return of_curve(exact)
    lower = [curve for curve in stepper.curves if curve.supply_v < supply_v]
    higher = [curve for curve in stepper.curves if curve.supply_v > supply_v]
    estimates = [of_curve(lower[-1])] if lower else []
    if winding := winding_of(stepper):
        torque = cautious_torque(winding, supply_v, speeds, current_a)
        if higher:
            torque = np.minimum(torque, of_curve(higher[0]).torque)
        estimates.append(_Estimate(torque, f"a cautious estimate for {supply_v:g} V"))
    if not estimates:
        return _Estimate(np.zeros_like(speeds), f"no curve for {supply_v:g} V or less")
    largest = np.max([each.torque for each in estimates], axis=0)
    bases = " and ".join(each.basis for each in estimates)
    return _Estimate(largest, f"the larger of {bases}" if len(estimates) > 1 else bases)


def _most(stepper: Stepper, supply_v: float, speeds: Torques, current_a: float | None) -> _Estimate:
    if winding := winding_of(stepper):
        torque = ideal_torque(winding, supply_v, speeds, current_a)
        estimate = _Estimate(torque, f"a motor without losses at {supply_v:g} V")
    else:
        torque = np.full_like(speeds, float(stepper.holding_torque))
        estimate = _Estimate(torque, "its holding torque")
    exact = _curve_for(stepper, supply_v)
    if exact is None:
        return estimate
    # A chart may end before the motor's torque does.
    beyond = np.minimum(estimate.torque, exact.torque_nm[-1])
    torque = np.where(speeds <= exact.rpm[-1], curve_torque(exact, speeds), beyond)
    return _Estimate(torque, _curve_name(stepper, exact))

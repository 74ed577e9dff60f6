"""How steppers and servos are rated as the motor of an axis, and which `select` tries."""

from collections.abc import Iterator
from contextlib import suppress

from linear_cad.axis.drive_sections import Motor
from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.families.motors.family import Motors
from linear_cad.families.motors.rating import rate
from linear_cad.families.motors.specs import MotorSpec, motor_spec
from linear_cad.mechanics.verdict.drive_rating import DriveRating, MotorRating
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import MotorRules
from linear_cad.toolkit.sizes import MotorSize

# Our own measure of cost, in which a stepper with a flange of this side counts as 1.
_SMALL_FLANGE_MM = 42
_SERVO_BASE = 4  # for its encoder and its drive
_SERVO_WATTS_PER_UNIT = 200
_CLOSED_LOOP = 3  # such a stepper needs its maker's drive, as a servo does
_LEAST_USUAL_NM = 0.3  # a weaker stepper saves nothing, and any stiff spot stalls it


class StepperAndServoRules(MotorRules[Motors]):
    """The rules for an axis that names a motor."""

    family_type = Motors

    def named_by(self, motor: Motor) -> Part:
        """The part that the section `motor` names, with a brake if either says so."""
        assert motor.part
        try:
            part = registry.part(motor.part)
        except InputError as error:
            raise InputError(f"[motor]: {error}") from None
        if part.family != self.family.name:
            raise InputError(
                f"[motor]: {part.order_code} ({part.title}) is no motor. "
                "'linear-cad list --family motor' shows ours."
            )
        if motor.brake and not motor_spec(self.family, part).has_brake:
            return self.family.motor(part.part_number, has_brake=True)
        return part

    def sizes(self, with_brake: bool) -> Iterator[MotorSize]:
        """Every motor, each with a brake if `with_brake`."""
        for number in self.family.variants:
            with suppress(InputError):  # a user's row with a fault, of which `family` has warned
                part = self.family.motor(number, with_brake)
                yield _size(part, motor_spec(self.family, part))

    def rate(self, part: Part, drive: DriveRating) -> MotorRating:
        """The rating of the motor `part` on `drive`."""
        return rate(part, motor_spec(self.family, part), drive)


def _size(part: Part, spec: MotorSpec) -> MotorSize:
    """A motor whose flange, shaft or brake is not known is unusual: its order needs care."""
    is_unusual = not spec.is_widely_stocked or bool(part.warnings)
    most_kg_m2 = float(spec.inertia.low) * float(spec.inertia_ratio.figure)
    if spec.stepper:
        torque_nm = float(spec.stepper.holding_torque)
        cost = (spec.flange.square_mm / _SMALL_FLANGE_MM) ** 2 + torque_nm / 3
        cost += _CLOSED_LOOP if spec.stepper.is_closed_loop else 0
        cost += 1 if torque_nm < _LEAST_USUAL_NM else 0
        return MotorSize(part, "stepper", is_unusual, torque_nm, cost, most_kg_m2)
    assert spec.peak_torque and spec.power
    cost = _SERVO_BASE + float(spec.power) / _SERVO_WATTS_PER_UNIT
    return MotorSize(part, "servo", is_unusual, float(spec.peak_torque), cost, most_kg_m2)

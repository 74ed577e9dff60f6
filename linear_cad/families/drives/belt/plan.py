"""Completes a belt with its pulleys, clamp and brackets, and finds their places beside the guide.

The belt runs in an upright plane, and its upper strand is clamped under the table. Positions are in
the drive's frame: on that strand's pitch line at mid-stroke, with the motor towards −X.
"""

import math
from dataclasses import dataclass
from functools import cached_property

from linear_cad.base.errors import InputError
from linear_cad.families.drives.belt import specs
from linear_cad.families.drives.belt.family import Belts
from linear_cad.families.drives.motor_end import MotorEnd
from linear_cad.families.drives.mounts.specs import BracketSpec
from linear_cad.families.drives.room import CLEARANCE_MM, Needs, Place, Room, place_drive
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.roles import DriveTask

_USUAL_TEETH = 20
_BESIDE_THE_PULLEY_MM = 1
_BORE_IN_PITCHES = 2.5  # of a pulley whose shaft is not known: 5 mm for 2GT
_HEAD_IN_DIAMETERS = 1.5  # the height of a screw's head on the bracket's foot, with its washer


@dataclass(frozen=True)
class Plan:
    """A belt drive as it is built."""

    family: Belts
    belt: Part  # uncut
    pulley: Part
    motor: MotorEnd | None
    bracket: BracketSpec | None  # of that motor
    axis_height_mm: float  # of pulley and idler, over their brackets' feet
    place: Place

    @cached_property
    def spec(self) -> specs.BeltSpec:
        """The belt's figures."""
        return specs.belt_spec(self.family, self.belt)

    @cached_property
    def pulley_spec(self) -> specs.PulleySpec:
        """The driving pulley's figures."""
        return specs.pulley_spec(self.family, self.pulley)

    @property
    def usual_teeth(self) -> tuple[int, ...]:
        """The tooth counts that are commonly sold for the belt."""
        return usual_teeth(self.belt)

    @property
    def radius_mm(self) -> float:
        """The pitch radius of pulley and idler."""
        return float(self.pulley_spec.pitch_diameter) / 2

    @property
    def idler(self) -> Part:
        """It has as many teeth as the pulley."""
        return specs.idler_for(self.family, self.belt, self.pulley_spec.teeth)

    @property
    def idler_bracket(self) -> Part:
        """The fork in which the idler is tensioned."""
        teeth = self.pulley_spec.teeth
        return specs.idler_bracket_for(self.family, self.belt, teeth, self.axis_height_mm)

    @property
    def clamp(self) -> Part:
        """It reaches from the belt up to the table."""
        microns = math.floor(round(1000 * (self.place.table_z - self.place.z), 2))
        return specs.clamp_for(self.family, self.belt, microns / 1000)

    @property
    def to_motor_face_mm(self) -> float:
        """From the belt's middle. A pulley that passes the bracket's bore may reach into it."""
        assert self.motor and self.bracket
        wheel = self.pulley_spec
        beside_plate_mm = self.bracket.plate_mm + _BESIDE_THE_PULLEY_MM
        in_the_open_mm = beside_plate_mm - wheel.start_x_mm  # where a key reaches its set screws
        passes = wheel.largest_diameter_mm + 2 * _BESIDE_THE_PULLEY_MM <= self.bracket.bore_mm
        if in_the_open_mm <= self.motor.shaft_length_mm or not passes:
            return in_the_open_mm
        beside_pilot_mm = self.motor.spec.flange.pilot_height_mm + _BESIDE_THE_PULLEY_MM
        return max(beside_pilot_mm - wheel.start_x_mm, beside_plate_mm + wheel.end_x_mm)

    @property
    def on_shaft_mm(self) -> float:
        """How far the motor's shaft enters the pulley."""
        assert self.motor
        return self.motor.shaft_length_mm - self.to_motor_face_mm - self.pulley_spec.start_x_mm

    @cached_property
    def _clear_of_guide_mm(self) -> float:
        """How far from mid-stroke the standing parts keep, clear of guide, table and clamp."""
        room = self.place.room
        clamp_end = room.half_travel + specs.clamp_spec(self.family, self.clamp).box.high[0]
        return max(room.half_length, clamp_end) + CLEARANCE_MM

    @cached_property
    def pulley_x(self) -> float:
        """The driving pulley's centre."""
        half_widths = [self.pulley_spec.largest_diameter_mm / 2, self.radius_mm + self.spec.back_mm]
        if self.bracket:
            half_widths.append(self.bracket.width_mm / 2)
        return -math.ceil(self._clear_of_guide_mm + max(half_widths))

    @cached_property
    def idler_x(self) -> float:
        """The idler's centre."""
        fork = specs.idler_bracket_spec(self.family, self.idler_bracket)
        idler_mm = specs.pulley_spec(self.family, self.idler).largest_diameter_mm
        reach_mm = max(-fork.box.low[0], idler_mm / 2 + fork.travel_mm)
        return math.ceil(self._clear_of_guide_mm + reach_mm)

    @property
    def centres_mm(self) -> float:
        """From pulley to idler."""
        return self.idler_x - self.pulley_x

    @property
    def loop_mm(self) -> float:
        """L = 2 · centres + z · pitch, along the pitch line."""
        return 2 * self.centres_mm + 2 * math.pi * self.radius_mm

    @property
    def longest_direct_mm(self) -> float:
        """From the pulley to the clamp at the far end of the stroke, where the belt is softest."""
        return self.place.room.half_travel - self.pulley_x

    @cached_property
    def riding_kg(self) -> float:
        """The guide's parts on the table, and the clamps."""
        return self.place.room.moving_kg + len(self.place.ys) * (self.clamp.mass_kg or 0)

    @cached_property
    def belt_and_idler_kg(self) -> float:
        """The mass at the pitch radius that has the inertia of one belt and its idler."""
        idler = float(specs.pulley_spec(self.family, self.idler).inertia)
        belt_kg = float(self.spec.mass_per_m or 0) * self.loop_mm / 1000
        return belt_kg + idler / (self.radius_mm / 1000) ** 2


def usual_teeth(belt: Part) -> tuple[int, ...]:
    """The tooth counts of common pulleys for `belt`, the usual one first."""
    return specs.usual_teeth(belt) or (_USUAL_TEETH,)


def plan_for(family: Belts, named: Part, task: DriveTask) -> Plan:
    """The drive with the belt `named` of `family`, for `task`. InputError if it cannot be built."""
    axis = task.duty.axis
    belt = family.part_by_number(named.part_number)
    spec = specs.belt_spec(family, belt)
    motor = MotorEnd.of(task.motor, axis.drive)
    pulley = _pulley(family, belt, axis.drive.pulley_teeth, motor)
    wheel = specs.pulley_spec(family, pulley)
    radius_mm = float(wheel.pitch_diameter) / 2
    outside_mm = max(wheel.largest_diameter_mm / 2, radius_mm + spec.back_mm)
    heights = [_idler_height_mm(family, belt, wheel.teeth), outside_mm + CLEARANCE_MM]
    if motor:
        flange = motor.spec.flange
        head_mm = _HEAD_IN_DIAMETERS * fasteners.thread_row(flange.screw)["d"]
        over_foot_mm = motor.bracket(flange.square_mm, may_be_sold=False).plate_mm + head_mm
        heights += [flange.square_mm / 2 + 1, over_foot_mm + outside_mm + 1]
    axis_height_mm = math.ceil(max(heights))
    clamp = specs.clamp_spec(family, specs.clamp_for(family, belt, spec.least_clamp_height_mm))
    # The table's height is rounded up to a whole mm, and the clamp makes up the rest.
    drop_mm = math.ceil(radius_mm + spec.least_clamp_height_mm) - radius_mm
    bracket = motor.bracket(axis_height_mm, may_be_sold=False) if motor else None
    fork = specs.idler_bracket_for(family, belt, wheel.teeth, axis_height_mm)
    fork_mm = specs.idler_bracket_spec(family, fork).box.high[1]
    feet_mm = max(fork_mm, bracket.length_mm if bracket else 0)
    needs = Needs(axis_height_mm + radius_mm, drop_mm, clamp.box.high[1], feet_mm)
    room = Room.beside(task.lay_out_guide(), axis.guide.overtravel_mm)
    return Plan(
        family, belt, pulley, motor, bracket, axis_height_mm, place_drive(room, needs, axis)
    )


def _idler_height_mm(family: Belts, belt: Part, teeth: int) -> float:
    try:
        return specs.least_axis_height_for(family, belt, teeth)
    except InputError:
        raise InputError(
            f"[drive]: an idler of {teeth} teeth for {belt.part_number} has no room for its axle. "
            "Raise pulley_teeth."
        ) from None


def _pulley(family: Belts, belt: Part, teeth: int | None, motor: MotorEnd | None) -> Part:
    """Without stated `teeth`, the usual pulley that takes the motor's shaft."""
    pitch_mm = float(specs.belt_spec(family, belt).pitch)
    usual, *others = usual_teeth(belt)
    counts = [teeth] if teeth else [usual, *sorted(each for each in others if each > usual)]
    if motor is None:
        largest_mm = specs.largest_bore_for(family, belt, counts[0])
        bore_mm = math.floor(min(_BORE_IN_PITCHES * pitch_mm, largest_mm))
        return specs.pulley_for(family, belt, counts[0], bore_mm)
    for count in counts:
        if specs.largest_bore_for(family, belt, count) >= motor.shaft_mm:
            return specs.pulley_for(family, belt, count, motor.shaft_mm)
    raise InputError(
        f"[drive]: a pulley of {counts[-1]} teeth for {belt.part_number} is too small for the "
        f"Ø{motor.shaft_mm:g} shaft of {motor.part.part_number}. Raise pulley_teeth."
    )

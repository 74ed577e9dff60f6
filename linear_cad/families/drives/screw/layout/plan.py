"""Completes a screw with its supports, nut housing and motor bracket, and finds its length.

Positions are in the drive's frame: on the screw's axis at mid-stroke, with the motor towards −X.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from linear_cad.axis.sections import Axis
from linear_cad.families import registry
from linear_cad.families.drives.motor_end import MotorEnd
from linear_cad.families.drives.mounts import specs as mounts
from linear_cad.families.drives.room import CLEARANCE_MM, Needs, Place, Room, place_drive
from linear_cad.families.drives.screw.family import Screws
from linear_cad.families.drives.screw.layout.supports import Supports, supports_for
from linear_cad.families.drives.screw.specs import NutSpec, nut_spec, screw_part
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.joints import thread_for
from linear_cad.toolkit.plates import thicknesses
from linear_cad.toolkit.roles import DriveTask

_LENGTH_STEP_MM = 10
_OVER_THE_BASE_MM = 1  # under the nut and its housing


@dataclass(frozen=True)
class Plan:
    """A screw drive as it is built. A stated length goes before the one that it needs."""

    family: Screws
    named: Part  # the nut, or a screw with its length
    nut: NutSpec
    supports: Supports
    housing: mounts.HousingSpec
    motor: MotorEnd | None
    place: Place
    end_plate_mm: float  # the room for the plate of a flanged support

    @property
    def facts(self) -> Mapping[str, str]:
        """Those of the screw's series."""
        return self.family.variants[self.named.part_number].row.table.facts

    @property
    def fixing(self) -> str:
        """How the ends are held, the driven one first, such as "fixed-supported"."""
        return self.supports.fixing

    @property
    def driven_support(self) -> mounts.SupportSpec:
        """The one at the motor, which takes the axial load."""
        return self.supports.driven

    @cached_property
    def bracket(self) -> mounts.BracketSpec | None:
        """That of the motor. Where the drive is sunk, it is as high as on a flat base."""
        height_mm = round(self.place.z + self.place.sunk_mm, 2)
        return self.motor.bracket(height_mm) if self.motor else None

    @property
    def flange_seat_mm(self) -> float:
        """From the table's centre to the housing's face that the nut's flange seats on."""
        return -self.housing.length_mm / 2

    def _inner_end(self, support: mounts.SupportSpec, nut_reach_mm: float) -> float:
        """How far from mid-stroke the shoulder at `support` must lie, at the least."""
        place = self.place
        top_z = place.z + support.height_mm - axis_height_mm(support)
        is_under_table = top_z + CLEARANCE_MM <= place.table_z and support.axis_height_mm
        is_between = support.width_mm / 2 + CLEARANCE_MM <= place.free_half_width
        reach_mm = place.room.half_travel + nut_reach_mm
        if not (is_under_table and is_between):
            reach_mm = max(reach_mm, place.room.half_length)
        inwards_mm = support.x_max_mm
        if support.flange_x_mm is not None:
            inwards_mm = max(inwards_mm, support.flange_x_mm + self.end_plate_mm)
        return reach_mm + CLEARANCE_MM + inwards_mm

    @cached_property
    def driven_x(self) -> float:
        """The shoulder at the driven end. The motor's bracket stands beyond the guide."""
        nut_reach_mm = self.nut.geometry.before_seat - self.flange_seat_mm
        least_mm = self._inner_end(self.driven_support, nut_reach_mm)
        if self.motor and self.bracket:
            to_motor_mm = self.supports.driven_overhang_mm + self.motor.shaft_length_mm
            beyond_guide_mm = self.place.room.half_length + CLEARANCE_MM + self.bracket.length_mm
            least_mm = max(least_mm, beyond_guide_mm - to_motor_mm)
        return -math.ceil(least_mm)

    @property
    def tip_x(self) -> float:
        """The driven tip of the screw."""
        return self.driven_x - self.supports.driven_overhang_mm

    @cached_property
    def needed_mm(self) -> float:
        """The shortest screw that will do, overall."""
        behind_mm = max(self.housing.length_mm, self.nut.geometry.behind_seat)
        nut_reach_mm = self.flange_seat_mm + behind_mm
        if self.supports.far:
            far_x = self._inner_end(self.supports.far, nut_reach_mm)
        else:
            far_x = self.place.room.half_travel + nut_reach_mm + CLEARANCE_MM
        return math.ceil(far_x + self.supports.far_overhang_mm - self.tip_x)

    @cached_property
    def length_mm(self) -> float:
        """The screw's overall length."""
        rounded_up = _LENGTH_STEP_MM * math.ceil(self.needed_mm / _LENGTH_STEP_MM)
        return self.named.parameters.get("length", rounded_up)

    @property
    def far_x(self) -> float:
        """The shoulder at the far end, or else the tip."""
        return self.tip_x + self.length_mm - self.supports.far_overhang_mm

    @cached_property
    def screw(self) -> Part:
        """The screw with its nut, as it is ordered."""
        return screw_part(self.family, self.named, self.length_mm, self.supports.ends.text)

    @property
    def _driven_bearing_x(self) -> float:
        return self.driven_x + self.driven_support.bearing_x_mm

    @property
    def _far_bearing_x(self) -> float:
        far = self.supports.far
        return self.far_x - (far.bearing_x_mm if far else 0)

    @property
    def _nut_middle_mm(self) -> float:
        geometry = self.nut.geometry
        return self.flange_seat_mm - geometry.before_seat + geometry.length / 2

    @property
    def span_mm(self) -> float:
        """From bearing to bearing, or to a free tip."""
        return self._far_bearing_x - self._driven_bearing_x

    @property
    def loaded_mm(self) -> float:
        """From the driven end's bearing to the middle of the nut, where that is furthest."""
        return self.place.room.half_travel + self._nut_middle_mm - self._driven_bearing_x

    @property
    def beyond_nut_mm(self) -> float:
        """From the middle of the nut, where it is nearest the motor, to the far bearing or tip."""
        return self._far_bearing_x + self.place.room.half_travel - self._nut_middle_mm

    @property
    def riding_kg(self) -> float:
        """The guide's parts on the table, and the nuts with their housings."""
        nut_kg = float(self.nut.nut_mass) + float(self.housing.mass or 0)
        return self.place.room.moving_kg + len(self.place.ys) * nut_kg


def axis_height_mm(support: mounts.SupportSpec) -> float:
    """The height of the axis over the lowest point of `support`."""
    return support.axis_height_mm or support.height_mm / 2


def plan_for(family: Screws, named: Part, task: DriveTask) -> Plan:
    """The drive with the nut or screw `named` of `family`, for `task`.

    Raises InputError if it cannot have the supports or the place that the axis asks for.
    """
    axis: Axis = task.duty.axis
    nut = nut_spec(family, named)
    supports = supports_for(family, named, task.duty)
    housing = _housing(nut)
    geometry = nut.geometry
    units = [each for each in (supports.driven, supports.far) if each]
    motor = MotorEnd.of(task.motor, axis.drive)
    under_axis_mm = max(housing.depth_mm, geometry.below_axis) + _OVER_THE_BASE_MM
    for_motor_mm = motor.least_height_mm if motor else 0
    height_mm = max(*map(axis_height_mm, units), under_axis_mm, for_motor_mm)
    widths = [each.width_mm for each in units]
    if motor:
        widths.append(motor.bracket(round(height_mm, 2)).width_mm)
    needs = Needs(
        height=height_mm,
        drop=max(housing.face_height_mm, geometry.above_axis),
        half_width=max(housing.width_mm, geometry.flange_diameter) / 2,
        feet_half_width=max(widths) / 2,
    )
    room = Room.beside(task.lay_out_guide(), axis.guide.overtravel_mm)
    return Plan(
        family=family,
        named=named,
        nut=nut,
        supports=supports,
        housing=housing,
        motor=motor,
        place=place_drive(room, needs, axis),
        end_plate_mm=_end_plate_mm(units, axis),
    )


def _end_plate_mm(units: list[mounts.SupportSpec], axis: Axis) -> float:
    """The thickness of the plates that flanged `units` sit in, as their patterns will have it."""
    family = registry.family("drive-mount")
    flanged = (
        family.part_by_code(each.order_code) for each in units if each.flange_x_mm is not None
    )
    threads = [
        thread_for(part, holes)
        for part in flanged
        for holes in part.recipe.holes
        if holes.name == "fixing"
    ]
    return thicknesses(axis.plates.base_thickness_mm, threads)[0] if threads else 0


def _housing(nut: NutSpec) -> mounts.HousingSpec:
    """A sold one if one fits, and else one to be made."""
    family = registry.family("drive-mount")
    shape = nut.geometry
    sold = mounts.housing_for(family, shape.body_diameter, shape.bolt_circle, shape.hole_centres)
    if sold:
        return sold
    made = mounts.made_housing(
        family,
        shape.body_diameter,
        shape.hole_centres,
        fasteners.screw_through(shape.hole_diameter),
        math.ceil(shape.behind_seat),
        shape.flange_diameter,
        math.ceil(shape.above_axis + _OVER_THE_BASE_MM),
    )
    return mounts.housing_spec(family, made.order_code)

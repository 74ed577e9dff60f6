"""The rack and pinion that are sold with roller guides, in the role of the drive."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from linear_cad.axis.load_sections import Mass
from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.drives.sundries import unplaced_motor
from linear_cad.families.drives.wheels import wheel_shaft
from linear_cad.families.guides.roller_guide.family import RollerGuides
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.families.guides.roller_guide.layout import butted_bars
from linear_cad.families.guides.roller_guide.parts import for_size, side_roller
from linear_cad.families.guides.roller_guide.plan import Plan, named_row, plan_for, stock_of_type
from linear_cad.geometry.frames import Frame, polar
from linear_cad.mechanics.loads.drive_loads import DriveLoads, drive_loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import DriveRating, FittedDrive, InputShaft
from linear_cad.mechanics.verdict.rating import GuideRating, Suggestion
from linear_cad.mechanics.verdict.records import Limit
from linear_cad.model.arrangement import Addition, Arrangement, Placement
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import DriveRules, DriveTask

_OFF_THE_TEETH_MM = 10  # how far [drive] may lie from the pitch line of a guideway rack


class _Mesh(NamedTuple):
    """A pinion with its rack, beside the guide that `plan` describes."""

    plan: Plan
    pinion: Row
    racks: list[Row]  # one type, in its stock lengths
    toothing: Toothing
    pitch_line_y: float

    @property
    def radius_mm(self) -> float:
        """The pinion's pitch radius."""
        return self.toothing.radius(self.pinion["z"])


class RackAndPinion(DriveRules[RollerGuides]):
    """The rack lies on the base, or is the guide's first rail. The pinion rides on the table."""

    family_type = RollerGuides
    own_keys = ("guide.rack_drive", "guide.pinion")
    drive_keys = ("pulley_bearings",)

    def part_beside(self, bearing: Part, axis: Axis) -> Part | None:
        """The pinion that `axis` names, or else the one with a hub in the size of `bearing`.

        A screw or a belt in [drive] takes its place.
        """
        support = self.family.variants[bearing.part_number].row
        plan = plan_for(self.family, support, axis.guide)
        pinions = for_size(self.tables, "pinion", support.text("size"))
        if axis.guide.pinion:
            pinion = named_row(axis.guide.pinion, pinions, "pinion")
        else:
            pinion = next(row for row in pinions if row.cells["form"] == "hub")
        is_driven = (axis.guide.rack_drive or plan.guideway_racks) and not axis.drive.part
        return self.family.part_by_number(pinion.key) if is_driven else None

    def settings(self, part: Part, axis: Axis) -> Iterator[Suggestion]:
        """Bearings of its own for the pinion `part`, if `axis` has none."""
        if not axis.drive.pulley_bearings:
            yield Suggestion("drive", "pulley_bearings", True)

    def fit(self, part: Part, task: DriveTask) -> FittedDrive:
        """The pinion `part` in mesh with the rack of the guide in `task`."""
        if task.duty.axis.drive.count > 1:
            raise InputError(
                "[drive]: a roller guide has one rack. Set count = 1, or name a screw or a belt."
            )
        return _FittedRack(self.family, part, task.motor)


class _FittedRack(FittedDrive):
    """The pinion `part` of `family`. Its `motor`, if one is rated, rides on the table with it."""

    def __init__(self, family: RollerGuides, part: Part, motor: Part | None) -> None:
        self.family = family
        self.tables = family.tables
        self.part = part
        self.motor = motor
        self.pressure_angle = Toothing.of(self.tables, self._row(part)["p"]).pressure_angle

    def as_the_guide_feels(self, duty: Duty) -> Duty:
        """`duty` with the teeth's push, which is tan α times their force, and the motor's mass."""
        if self.motor and self.motor.mass_kg:
            at_mm = (0, duty.axis.drive.y_mm, duty.axis.drive.z_mm)
            duty = duty.carrying(Mass(name="motor", kg=self.motor.mass_kg, at_mm=at_mm))
        return duty.pushed_aside(math.tan(self.pressure_angle))

    def rate(self, guide: GuideRating) -> DriveRating:
        """Holds the axial force F of `guide` against the rack and the pinion.

        The torque is F · r in Nm, and the speed 60 · v / (2π · r) in 1/min, with the pitch
        radius r in m and the table's speed v in m/s.
        """
        duty = guide.duty
        mesh = self._mesh(guide)
        loads = drive_loads(guide, self._riding_kg(guide))
        in_cycle_n = duty.worst_by_segment(loads.highest_n)
        rating = DriveRating(
            part=self.part,
            duty=duty,
            fitted=self,
            loads=loads,
            shaft=self._input_shaft(mesh, loads, duty),
            mean_load_n=float(duty.mean_load(loads.highest_n, 3)),
        )
        radius_m = mesh.radius_mm / 1000
        feed_n = rating.peak_load_n
        time_s = duty.travel.time_s
        peak_nm = float(in_cycle_n.max()) * radius_m
        rms_nm = float(np.sqrt(time_s @ in_cycle_n**2 / time_s.sum())) * radius_m
        separating_n = feed_n * math.tan(self.pressure_angle)
        separating_rule = "feed force · tan 20°; the angle is assumed"
        rating.details = {
            "pinion_speed": Figure(rating.top_rpm, "1/min", "derived", "v / (π · pitch diameter)"),
            "pinion_peak_torque": Figure(peak_nm, "Nm", "derived", "peak force · pitch radius"),
            "pinion_rms_torque": Figure(rms_nm, "Nm", "derived", "rms force · pitch radius"),
            "separating_force": Figure(separating_n, "N", "derived", separating_rule),
        }
        factored_n = duty.load_factor * feed_n
        _check_feed_force(rating, "rack", mesh.racks[0], factored_n)
        _check_feed_force(rating, "pinion", mesh.pinion, factored_n)
        if mesh.pinion.has("T_max"):
            most = rating.use("T_max", mesh.pinion.figure("T_max"))
            limit = Limit("pinion torque", factored_n * radius_m, most, "Nm", at_least=False)
            rating.check_limit("drive", limit, "Take a larger size.", code="pinion-torque")
        _check_line_of_force(rating, mesh)
        if self.motor:
            message = (
                "The motor, the pinion and the roller supports travel with the table, and their "
                "masses are counted. Add any gear and the motor's mount as a [[mass]]."
            )
            rating.add_finding("note", "moving mass", message, code="motor-rides")
        return rating

    def _riding_kg(self, guide: GuideRating) -> float:
        """The supports and the pinion. Without a motor, the axis file's masses stand for all."""
        if self.motor is None:
            return 0
        supports = guide.duty.axis.guide.rails * guide.duty.axis.guide.carriages_per_rail
        return supports * (guide.part.mass_kg or 0) + (self.part.mass_kg or 0)

    def _input_shaft(self, mesh: _Mesh, loads: DriveLoads, duty: Duty) -> InputShaft:
        """The pinion counts as a solid disc of its pitch radius."""
        radius_m = mesh.radius_mm / 1000
        shaft = wheel_shaft(loads, duty, radius_m, turning_kg=(self.part.mass_kg or 0) / 2)
        in_cycle_n = float(duty.worst_by_segment(loads.highest_n).max())
        return shaft._replace(radial_n=in_cycle_n / math.cos(self.pressure_angle))

    def arrange(self, guide: GuideRating, arrangement: Arrangement) -> Addition:
        """The pinion in mesh, and a rack as long as the rails of `guide` in `arrangement`."""
        mesh = self._mesh(guide)
        first_rail = [each for each in arrangement.of_role("track") if each.rail == 1]
        racks = []
        if not mesh.plan.guideway_racks:
            length = sum(self._row(each.part)["L"] for each in first_rail)
            y = mesh.pitch_line_y - mesh.toothing.addendum + mesh.racks[0]["width"] / 2
            racks = butted_bars(self.family, mesh.plan, "rack", mesh.racks, length, y, rail=None)
        pinion = _pinion_placement(self.part, mesh, arrangement.load_origin.origin[0])
        place = (
            f"The pinion is drawn at y = {format_plain(pinion.frame.origin[1], 2)} mm from the "
            "centre of the table. Its mount, and any hole for that, are your own."
        )
        is_jointed = len(racks or first_rail) > 1
        return Addition(
            placements=(pinion, *racks),
            notes=(place, self._backlash_note(guide.part)),
            sundries=(self._joint_gauge(mesh.pinion),) if is_jointed else (),
            unplaced=tuple(unplaced_motor(self.motor, guide.duty.axis.drive)),
        )

    def _row(self, part: Part) -> Row:
        return self.family.variants[part.part_number].row

    def _mesh(self, guide: GuideRating) -> _Mesh:
        axis = guide.duty.axis
        support = self._row(guide.part)
        plan = plan_for(self.family, support, axis.guide)
        pinion_row = self._row(self.part)
        toothing = Toothing.of(self.tables, pinion_row["p"])
        if plan.guideway_racks:
            edge_y = -(axis.guide.rail_spacing_mm + float(guide.part.dimensions["B"])) / 2
            pitch_line_y = edge_y + toothing.addendum
            return _Mesh(plan, pinion_row, plan.guideway_racks, toothing, pitch_line_y)
        racks = for_size(self.tables, "rack", support.text("size"))
        plain = next(row for row in racks if row.cells["guideway"] != "yes")
        return _Mesh(plan, pinion_row, stock_of_type(plain, racks), toothing, axis.drive.y_mm)

    def _backlash_note(self, support: Part) -> str:
        if not side_roller(self.tables, self._row(support)).has("e"):
            return "No side roller is eccentric, so the backlash cannot be set."
        reading = self.tables.constant("backlash_dial_reading")
        backlash = self.tables.constant("backlash_adjusted")
        return (
            "Close the mesh with the eccentric side rollers, then open it until a dial gauge at "
            f"the pinion reads {reading}. That leaves a backlash of about {backlash}."
        )

    def _joint_gauge(self, pinion: Row) -> OrderLine:
        """It spaces two racks so that the pitch runs on over their joint."""
        accessories = self.tables.rows("accessory")
        gauge = next(row for row in accessories if row.has("p") and row["p"] == pinion["p"])
        return OrderLine.of(self.family.part_by_number(gauge.key), 1)


def _check_feed_force(rating: DriveRating, name: str, row: Row, factored_n: float) -> None:
    subject = f"feed force on the {name}"
    if row.has("F_max"):
        most = rating.use(f"F_max of the {name}", row.figure("F_max"))
        limit = Limit(subject, factored_n, most, "N", at_least=False)
        rating.check_limit("drive", limit, "Take a larger size.", code="feed-force")
    elif factored_n > 1e-6:
        message = (
            f"No F_max is printed for {row.text('type')}. It passes for any of "
            f"{format_rounded(math.ceil(factored_n))} N or more. Enter the maker's in your own "
            f"{row.table.name}.csv, or set rack_drive = false."
        )
        rating.answer("drive", "unverified", message, subject, code="feed-force-not-printed")
        rating.suggest("guide", "rack_drive", False)
    else:
        rating.answer("drive", "holds", "No force reaches the rack.")


def _check_line_of_force(rating: DriveRating, mesh: _Mesh) -> None:
    """The guide was rated with the force on the line of [drive], so the teeth must lie there."""
    drive = rating.duty.axis.drive
    if abs(drive.y_mm - mesh.pitch_line_y) > _OFF_THE_TEETH_MM:
        message = (
            f"The guideway rack's pitch line lies at y = {format_plain(mesh.pitch_line_y, 1)} mm. "
            "Set y_mm in [drive] to that."
        )
        rating.answer("drive", "fails", message, "layout", code="drive-off-pitch-line")
        rating.suggest("drive", "y_mm", round(mesh.pitch_line_y, 1))
    thickness = mesh.racks[0]["thickness"]
    middle_z = (thickness - mesh.plan.rails[0]["thickness"]) / 2
    if abs(drive.z_mm - middle_z) > thickness / 2:
        message = (
            f"The check has the rack at z = {format_plain(drive.z_mm)} mm. The model, its screws "
            f"and pattern have it flat on the base, at z = {format_plain(middle_z)} mm."
        )
        rating.add_finding("warning", "layout", message, code="rack-height")


def _pinion_placement(part: Part, mesh: _Mesh, start_x: float) -> Placement:
    """A tooth points into a gap wherever x is a whole number of pitches."""
    turn_deg_per_mm = math.degrees(1 / mesh.radius_mm)
    centre = (start_x, mesh.pitch_line_y - mesh.radius_mm, 0)
    frame = Frame(centre, x=(*polar(1, turn_deg_per_mm * start_x), 0))
    return Placement(
        "pinion",
        "pinion",
        part,
        frame,
        marker=(0, 0, 0),
        travel=1,
        rail=1 if mesh.plan.guideway_racks else None,
        turn_deg_per_mm=turn_deg_per_mm,
    )

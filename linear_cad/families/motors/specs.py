"""All that rating and layout need of a motor, read once from its row.

Lengths are in mm. The origin lies on the axis, in the flange's mounting face. The body lies towards
−X, the shaft points along +X, and the cable leaves towards +Z.
"""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.motors.catalogue import dimensions, limits, lint, rows
from linear_cad.families.motors.catalogue.curves import Curve, read_curves
from linear_cad.families.motors.catalogue.limits import Allowed, Inertia
from linear_cad.geometry.frames import Point
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.fasteners import screw_through

_MOST_CACHED_SPECS = 1000


class Flange(NamedTuple):
    """The face by which a motor is mounted."""

    square_mm: float  # its side, which the body has too
    thickness_mm: float
    pilot_mm: float
    pilot_height_mm: float
    hole_centres: tuple[Point, ...]  # each (y, z)
    screw: str  # the thread of the screws, such as "M5"
    hole_mm: float | None  # of a plain hole; None where the holes are tapped
    thread_depth_mm: float | None  # None where they are plain
    is_assumed: bool  # the pattern is that of like motors, so nothing may be drilled from it


class Stepper(NamedTuple):
    """What only a stepper has. Resistance and inductance may be unknown if it has `curves`."""

    holding_torque: Figure  # Nm
    step_angle: Figure  # degrees
    current: Figure  # A, rated, in each phase
    resistance: Figure | None  # Ω, of one phase
    inductance: Figure | None  # mH, of one phase
    curves: tuple[Curve, ...]  # by rising voltage
    curve_current: Figure  # A, at which the curves hold
    is_closed_loop: bool  # its curves are peaks on its maker's drive; hold the RMS torque too
    safety_factor: Figure  # on the computed torque


class MotorSpec(NamedTuple):
    """A motor as it is ordered: mass, length and inertia are those with its brake, if it has one.

    A Figure's `origin` says whether it is assumed or derived. None is a figure that is not known.
    """

    kind: str  # "stepper" or "servo"
    frame: str  # a key of the table motor-flanges, such as "NEMA23" or "servo60"
    flange: Flange
    length: Figure  # mm, from the mounting face to the back
    shaft: Figure  # mm, its diameter
    shaft_length: Figure  # mm, from the mounting face
    mass: Figure | None  # kg
    inertia: Inertia  # kg·m², low and high
    stepper: Stepper | None  # None for a servo
    rated_torque: Figure | None  # Nm, continuous; every servo has it, and a closed-loop stepper
    peak_torque: Figure | None  # Nm; every servo has it
    rated_speed: Figure | None  # rpm; every servo has it
    max_speed: Figure | None  # rpm; every servo has it
    power: Figure | None  # W; every servo has it
    has_brake: bool
    is_sold_with_brake: bool  # otherwise a brake is only the user's statement
    brake_torque: Allowed | None  # Nm; None without a brake, and for one that is only stated
    inertia_ratio: Allowed  # the load's inertia over the rotor's
    radial_load: Allowed | None  # N, on the shaft
    axial_load: Allowed | None  # N
    is_widely_stocked: bool
    dimensions: Mapping[str, Figure]  # those of the Part


def motor_spec(family: Family, part: Part) -> MotorSpec:
    """The figures of `part`, a motor that `family` made. They are cached."""
    row = family.variants[part.part_number].row
    return spec_of_row(family.tables, row, "brake" in part.options)


@lru_cache(maxsize=_MOST_CACHED_SPECS)
def spec_of_row(tables: Tables, row: Row, has_brake: bool) -> MotorSpec:
    """The figures of the motor in `row` of `tables`, with a brake if it `has_brake`.

    Raises InputError if the row lacks a figure, or has one that cannot be right.
    """
    lint.require_sound(row)
    sizes = dimensions.dimensions(tables, row, has_brake)
    is_stepper = row.table.kind == "stepper"
    return MotorSpec(
        kind=row.table.kind,
        frame=rows.frame_name(row),
        flange=_flange(row, sizes),
        length=sizes["length"],
        shaft=sizes["shaft"],
        shaft_length=sizes["shaft_length"],
        mass=_optional(row, "mass_with_brake" if has_brake else "mass"),
        inertia=limits.rotor_inertia(tables, row, has_brake),
        stepper=_stepper(tables, row) if is_stepper else None,
        rated_torque=_optional(row, "rated_torque"),
        peak_torque=_optional(row, "peak_torque"),
        rated_speed=_optional(row, "rated_speed"),
        max_speed=_optional(row, "max_speed"),
        power=None if is_stepper else _power(row),
        has_brake=has_brake,
        is_sold_with_brake=limits.is_sold_with_brake(row),
        brake_torque=limits.brake_torque(tables, row) if has_brake else None,
        inertia_ratio=limits.inertia_ratio(tables, row),
        radial_load=limits.shaft_load(tables, row, "radial_load"),
        axial_load=limits.shaft_load(tables, row, "axial_load"),
        is_widely_stocked=row.table.facts.get("widely stocked") == "yes",
        dimensions=sizes,
    )


def _optional(row: Row, column: str) -> Figure | None:
    return row.figure(column) if row.has(column) else None


def _power(row: Row) -> Figure:
    if row.has("power"):
        return row.figure("power")
    watts = row["rated_torque"] * row["rated_speed"] * math.pi / 30
    return Figure(round(watts), "W", "derived", "the rated torque times the rated speed")


def _stepper(tables: Tables, row: Row) -> Stepper:
    return Stepper(
        holding_torque=row.figure("holding_torque"),
        step_angle=row.figure("step_angle"),
        current=row.figure("current"),
        resistance=_optional(row, "resistance"),
        inductance=_optional(row, "inductance"),
        curves=read_curves(row),
        curve_current=_optional(row, "curve_current") or row.figure("current"),
        is_closed_loop=dimensions.is_closed_loop(row),
        safety_factor=tables.constant("stepper_safety_factor"),
    )


def _flange(row: Row, sizes: Mapping[str, Figure]) -> Flange:
    size = numbers_of(sizes)
    spacing = size["spacing"] if "spacing" in size else size["hole_circle"] / math.sqrt(2)
    half = spacing / 2
    corners = ((half, half), (-half, -half), (-half, half), (half, -half))  # two lie diagonally
    is_own_hole = row.has("hole")
    return Flange(
        square_mm=size["square"],
        thickness_mm=size["thickness"],
        pilot_mm=size["pilot"],
        pilot_height_mm=size["pilot_height"],
        hole_centres=corners[: round(size["holes"])],
        screw=screw_through(row["hole"]) if is_own_hole else rows.flange_row(row).text("screw"),
        hole_mm=size.get("hole"),
        thread_depth_mm=size.get("thread_depth"),
        is_assumed=row.figure("frame").origin == "assumed",
    )

"""The force and the mass that each drive moves, from the axial force that the guide hands on."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import round_up
from linear_cad.catalog.figure import Doubt, Figure
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION, STANDARD_GRAVITY, Duty
from linear_cad.mechanics.verdict.rating import GuideRating

# Our own bounds for a guide whose friction is not printed.
_SEAL_N_PER_MM2 = 0.0015  # for each bearing, times the square of its width: 1.1 N at 27 mm
_HIGHEST_FRICTION = 0.005


class DriveLoads(NamedTuple):
    """Each array has a line for each drive, and a column for each row of the duty.

    Forces are those with which the drive pushes the table along +X, before any load factor.
    """

    force_n: Array
    mass_kg: Array  # the drive's share of all that travels
    resting_n: Array  # what is left of the force at a standstill: no inertia and no friction
    weight_n: Array  # the part of that which never ends

    @property
    def highest_n(self) -> Array:
        """For each row, the size of the force on the more heavily loaded drive."""
        return np.asarray(np.abs(self.force_n).max(axis=0))

    @property
    def falling_n(self) -> float:
        """The most with which a table that can fall pulls at a drive; 0 on a level axis."""
        weight_n = float(np.abs(self.weight_n).max())
        # A force that stays without power may add to the weight; one that lifts is not counted on.
        return weight_n and max(weight_n, float(self.resting_n.max()))

    def highest_mass_kg(self, duty: Duty) -> float:
        """The most that one drive moves in the cycle of `duty`."""
        return float(self.mass_kg[:, : duty.cycle_rows].max())

    def steady_n(self, duty: Duty) -> Array:
        """The force without what accelerates the mass in the rows of `duty`."""
        return np.asarray(self.force_n - self.mass_kg * duty.acceleration_m_s2)


def drive_loads(guide: GuideRating, own_kg: float = 0) -> DriveLoads:
    """The loads on the drives of `guide`, with `own_kg` of the axis's own parts riding along.

    Two drives that stand b apart each take F / 2 ± Mz / b, where F is the axial force and Mz the
    moment of all loads about Z.
    """
    duty = guide.duty
    drive = duty.axis.drive
    lift_m_s2 = -STANDARD_GRAVITY * GRAVITY_DIRECTION[duty.axis.guide.mounting][0]
    mass_kg = np.full(duty.direction.size, own_kg, float)
    mass_moment_kg_m = np.zeros(duty.direction.size)  # Σ m · y
    for load in duty.point_loads():
        mass_kg[load.rows] += load.mass_kg
        mass_moment_kg_m[load.rows] += load.mass_kg * load.at_mm[1] / 1000
    force_n = guide.axial.force_n + own_kg * (duty.acceleration_m_s2 + lift_m_s2)
    friction_n = guide.axial.force_n + duty.wrench[:, 0]
    if drive.count == 1:
        forces = force_n[np.newaxis]
        masses = mass_kg[np.newaxis]
    else:
        per_metre = np.array([[-1], [1]]) * 1000 / (2 * abs(drive.y_mm))
        forces = force_n / 2 + per_metre * duty.applied_wrench[:, 5]
        masses = mass_kg / 2 + per_metre * mass_moment_kg_m
    resting_n = forces - masses * duty.acceleration_m_s2 - friction_n / drive.count
    return DriveLoads(forces, masses, resting_n, masses * lift_m_s2)


def with_friction_bound(guide: GuideRating) -> GuideRating:
    """`guide` with the friction that its maker does not print, as a figure in doubt.

    That friction is 0 in the results, and the verdict must hold with our bound too. A stated drag
    takes its place. A rack is rated with it only where a motor turns it.
    """
    duty = guide.duty
    drive = duty.axis.drive
    is_unprinted = any(each.code == "friction-not-printed" for each in guide.findings)
    if not is_unprinted or drive.drag_nm is not None or not duty.axis.is_driven:
        return guide
    bearings = duty.axis.guide.rails * duty.axis.guide.carriages_per_rail
    loads_n = sum(bearing.load_n for bearing in guide.bearings)
    rolling_n = _HIGHEST_FRICTION * float(np.max(loads_n * duty.moving))
    worst_n = round_up(bearings * _SEAL_N_PER_MM2 * guide.width_mm**2 + rolling_n, 2)
    reason = "The guide's maker does not print all of its friction. Give drag_nm in [drive]."
    unprinted = Figure(
        0, "N", "derived", "not printed; bounded by our own rule", Doubt(reason, worst_n)
    )
    bounded = replace(guide, figures=dict(guide.figures))
    friction_n = bounded.use("the guide's further friction", unprinted)
    force_n = guide.axial.force_n + friction_n * duty.direction * duty.moving
    bounded.axial = guide.axial._replace(force_n=force_n)
    return bounded


def tool_shift_um(duty: Duty, given_way_um: Array) -> Array:
    """How far the tool point of `duty` moves along X, Y and Z, in each row.

    `given_way_um` is how far the table moves along X at each drive. Where two differ, it turns.
    """
    assert duty.axis.tool
    x_mm, y_mm, _ = duty.axis.tool.at_mm
    turn_um_mm = np.zeros(duty.direction.size)
    if len(given_way_um) > 1:
        turn_um_mm = (given_way_um[0] - given_way_um[1]) / (2 * abs(duty.axis.drive.y_mm))
    along = given_way_um.mean(axis=0) - turn_um_mm * y_mm
    return np.column_stack([along, turn_um_mm * x_mm, np.zeros_like(along)])

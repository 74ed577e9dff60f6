"""What the table carries in each segment of the cycle and in each static case."""

import copy
from collections.abc import Callable, Hashable, Iterator
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from linear_cad.axis.sections import LONGEST_STROKE_MM, Axis, Mounting, Phase, StaticCase
from linear_cad.base.arrays import Array, Indices
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.geometry.frames import Vector
from linear_cad.mechanics.loads.reliability import NOMINAL_PERCENT, life_factor
from linear_cad.mechanics.motion.stated_motion import travel_of
from linear_cad.mechanics.motion.static_cases import static_rows
from linear_cad.mechanics.motion.travel import DIRECTIONS, Travel

STANDARD_GRAVITY = 9.80665
GRAVITY_DIRECTION: dict[Mounting, Vector] = {
    "horizontal": (0, 0, -1),
    "ceiling": (0, 0, 1),
    "wall": (0, -1, 0),
    "vertical": (-1, 0, 0),
}
T = TypeVar("T")


class PointLoad(NamedTuple):
    """A force (N) and a pure moment (Nm) on the table, in the given rows of the duty."""

    rows: Indices
    force: Array
    at_mm: Vector
    moment: Vector = (0, 0, 0)


class Duty:
    """Arrays have a row for each segment of the cycle, then one for each static case."""

    def __init__(self, axis: Axis, travel: Travel | None = None) -> None:
        self.axis = axis
        self.travel = travel = travel or travel_of(axis)
        self.segment_count = travel.direction.size
        self._static_rows = static_rows(axis, travel)
        signs = [each.direction for each in self._static_rows]
        braking = [each.acceleration_m_s2 for each in self._static_rows]
        self.direction = np.concatenate([travel.direction, signs])
        self.acceleration_m_s2 = np.concatenate([travel.acceleration_m_s2, braking])
        self.distance_m = np.pad(travel.distance_m, (0, len(signs)))
        self.moving = self.distance_m > 0
        self.cycle_distance_m = float(self.distance_m.sum())
        self.distance_share = self.distance_m / self.cycle_distance_m
        self.top_speed_m_s = float(travel.speed_m_s.max())
        self.top_acceleration_m_s2 = float(np.abs(travel.acceleration_m_s2).max())
        self.stroke_mm = max(travel.stroke_mm, axis.motion.stroke_mm if axis.motion else 0)
        if self.stroke_mm > LONGEST_STROKE_MM:
            raise InputError(
                f"The cycle spans {format_rounded(self.stroke_mm)} mm; the limit is "
                f"{LONGEST_STROKE_MM} mm. "
                "Check its units, and that it travels back."
            )
        rate = axis.motion.cycles_per_minute if axis.motion else None
        self.cycle_time_s = 60 / rate if rate else travel.cycle_time_s
        self.doubt = 0.0  # how far doubted figures are moved towards their least favourable value
        self.anti_rotation_n: float | None = None  # the most that it carries, where one counts
        self.separating_ratio = 0.0  # the drive pushes the table aside by this share of its force
        self._remembered: dict[Hashable, Any] = {}

    @property
    def mean_speed_m_s(self) -> float:
        """Over the whole cycle, pauses included."""
        return self.cycle_distance_m / self.cycle_time_s

    @property
    def km_per_hour(self) -> float:
        return 3.6 * self.mean_speed_m_s

    @cached_property
    def a1(self) -> float:
        """On the nominal life, for the required reliability."""
        percent = self.axis.require.reliability_percent
        return 1 if percent == NOMINAL_PERCENT else float(life_factor(percent))

    def name(self, row: int) -> str:
        if row >= self.segment_count:
            return self._static_rows[row - self.segment_count].name
        if self.travel.names:
            return self.travel.names[row]
        return f"sample {row + 1}"

    def doubting(self, share: float) -> "Duty":
        other = copy.copy(self)
        other.doubt = share
        return other

    def pushed_aside(self, ratio: float) -> "Duty":
        """With a drive that pushes the table along −Y, by `ratio` times its own force."""
        other = copy.copy(self)
        other.separating_ratio = ratio
        return other

    @cached_property
    def with_anti_rotation(self) -> "Duty":
        """A force square to its lever takes all of Mx, and the guide takes that force too."""
        other, lever = copy.copy(self), self.axis.anti_rotation.lever_mm
        other.wrench, other._remembered = self._without_roll(self.wrench), {}
        other.anti_rotation_n = 1000 * float(np.abs(self.wrench[:, 3]).max()) / lever
        return other

    def _without_roll(self, wrench: Array) -> Array:
        at = self.axis.anti_rotation
        force = 1000 * wrench[:, 3] / at.lever_mm
        rest = wrench + np.outer(force / at.lever_mm, (0, at.z_mm, -at.y_mm, 0, 0, 0))
        rest[:, 3] = 0
        return rest

    def wrench_of_unit_forces(self, at_mm: Vector) -> Array:
        """What the guide would take of 1 N along X, Y and Z."""
        forces = np.eye(3)
        wrench = self._after_drive(np.hstack([forces, np.cross(np.array(at_mm) / 1000, forces)]))
        return wrench if self.anti_rotation_n is None else self._without_roll(wrench)

    def remember(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Shares work between the many parts that are rated on one duty."""
        if key not in self._remembered:
            self._remembered[key] = compute()
        return cast(T, self._remembered[key])

    def point_loads(self) -> Iterator[PointLoad]:
        """Forces, weights and inertia, without the drive."""
        axis = self.axis
        yield from self._loads_of(axis, np.arange(self.direction.size))
        rows_of_phase: dict[int, list[int]] = {}
        for row, phase in enumerate(self.travel.phases if axis.phase else ()):
            rows_of_phase.setdefault(phase, []).append(row)
        for row, static in enumerate(self._static_rows, self.segment_count):
            yield from self._loads_of(static.case, np.array([row]))
            if static.phase is not None:
                rows_of_phase[static.phase].append(row)
        for phase, rows in rows_of_phase.items():
            yield from self._loads_of(axis.phase[phase], np.array(rows))
        if axis.cycle and (measured := self.travel.measured_force_n) is not None:
            forces = np.vstack([measured, *(each.measured_force_n for each in self._static_rows)])
            yield PointLoad(np.arange(self.direction.size), forces, axis.cycle.at_mm)

    @cached_property
    def wrench(self) -> Array:
        """Fx, Fy, Fz (N) and Mx, My, Mz (Nm). Fx goes to the drive, the rest to the guide."""
        total = np.zeros((self.direction.size, 6))
        for rows, force, at_mm, moment in self.point_loads():
            total[rows, :3] += force
            total[rows, 3:] += np.cross(np.array(at_mm) / 1000, force) + moment
        return self._after_drive(total)

    def _after_drive(self, total: Array) -> Array:
        total[:, 4] -= total[:, 0] * self.axis.drive.z_mm / 1000
        total[:, 5] += total[:, 0] * self.axis.drive.y_mm / 1000
        return total

    def _loads_of(self, holder: Axis | Phase | StaticCase, rows: Indices) -> Iterator[PointLoad]:
        def rows_for(travel: str) -> Indices:
            return rows if travel == "both" else rows[self.direction[rows] == DIRECTIONS[travel]]

        gravity = STANDARD_GRAVITY * np.array(GRAVITY_DIRECTION[self.axis.guide.mounting])
        for mass in holder.mass:
            riding = rows_for(mass.travel)
            inertia = np.outer(-self.acceleration_m_s2[riding], (1, 0, 0))
            yield PointLoad(riding, mass.kg * (gravity + inertia), mass.at_mm)
        for force in holder.force:
            acting = rows_for(force.travel)
            newtons = np.tile(force.newtons, (acting.size, 1))
            yield PointLoad(acting, newtons, force.at_mm, force.newton_metres)

"""What the table carries in each segment of the cycle and in each static case."""

import copy
import math
from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np

from linear_cad.axis.drive_sections import Motor
from linear_cad.axis.load_sections import LONGEST_STROKE_MM, Mass, Phase, StaticCase
from linear_cad.axis.positions import from_the_contacts
from linear_cad.axis.sections import Axis, KindOfDuty, Mounting
from linear_cad.base.arrays import Array, Indices
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.own import family_tables
from linear_cad.geometry.frames import Vector
from linear_cad.mechanics.loads.any_direction import directions, points_of_action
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
    mass_kg: float = 0  # where it is the weight and inertia of a mass


def load_factor_of(kind: KindOfDuty) -> float:
    """The least load factor that the makers' tables give for this `kind` of duty."""
    return family_tables("standards").row("duty", kind)["load_factor"]


class Duty:
    """The loads and the motion of an `axis`, as arrays with one row for each situation.

    The first `cycle_rows` rows are the segments of the cycle, and the others the static cases.
    Where a force may point in any direction, the segments are repeated for each direction that is
    tried, and so are the static cases. Another duty's `travel` spares reading a log again.
    """

    def __init__(self, axis: Axis, travel: Travel | None = None) -> None:
        self.axis = axis  # as it is rated
        self.stated_axis = axis  # as the user wrote it, before the layout has moved anything
        self.contact_depth_mm = 0.0  # by which `at_contacts` has raised the stated positions
        self.travel = travel or travel_of(axis)
        self._static_rows = static_rows(axis, self.travel)
        self._lay_out_rows()
        self.cycle_distance_m = float(self.travel.distance_m.sum())
        self.segment_shares = self.travel.distance_m / self.cycle_distance_m
        self.top_speed_m_s = float(self.travel.speed_m_s.max())
        self.top_acceleration_m_s2 = float(np.abs(self.travel.acceleration_m_s2).max())
        self.stroke_mm = max(self.travel.stroke_mm, axis.motion.stroke_mm if axis.motion else 0)
        if self.stroke_mm > LONGEST_STROKE_MM:
            raise InputError(
                f"The cycle spans {format_rounded(self.stroke_mm)} mm; the limit is "
                f"{LONGEST_STROKE_MM} mm. Check its units, and that it travels back."
            )
        rate = axis.motion.cycles_per_minute if axis.motion else None
        self.cycle_time_s = 60 / rate if rate else self.travel.cycle_time_s
        kind = axis.require.duty
        self.load_factor = max(axis.require.load_factor, load_factor_of(kind) if kind else 1)
        self.doubt = 0.0  # how far doubted figures are moved towards their least favourable value
        self.anti_rotation_n: float | None = None  # the most that it carries, where one counts
        self.separating_ratio = 0.0  # the drive pushes the table aside by this share of its force
        self._remembered: dict[Hashable, Any] = {}

    def _lay_out_rows(self) -> None:
        travel = self.travel
        segments = travel.direction.size
        cases = len(self._static_rows)
        in_cycle = max(len(self._turning_points(each)) for each in (None, *self.axis.phase))
        in_cases = max(
            (len(self._turning_points(each)) for each in self.axis.static_case), default=0
        )
        self._cycle_directions = directions(in_cycle, segments)
        self._static_directions = directions(max(in_cycle, in_cases) if cases else 0, cases)
        self.cycle_rows = segments * len(self._cycle_directions)
        # For each row, the segment or static case that it repeats; the cases count on.
        self.situation = np.concatenate(
            [
                np.tile(np.arange(segments), len(self._cycle_directions)),
                np.tile(segments + np.arange(cases), len(self._static_directions)),
            ]
        )

        def by_row(of_segments: Array, of_cases: list[float]) -> Array:
            return np.take(np.concatenate([of_segments, of_cases]), self.situation)

        braking = [each.acceleration_m_s2 for each in self._static_rows]
        self.direction = by_row(travel.direction, [each.direction for each in self._static_rows])
        self.acceleration_m_s2 = by_row(travel.acceleration_m_s2, braking)
        self.speed_m_s = by_row(travel.speed_m_s, [0] * cases)
        self.distance_m = by_row(travel.distance_m, [0] * cases)
        self.moving = self.distance_m > 0

    def _turning_points(self, holder: Phase | StaticCase | None) -> list[Vector]:
        """Where forces of any direction act while `holder` does: the axis's points come first."""
        forces = [*self.axis.force]
        if isinstance(holder, StaticCase):  # it may strike in any phase
            forces += [force for phase in self.axis.phase for force in phase.force]
        return points_of_action([*forces, *(holder.force if holder else ())])

    @property
    def has_turning_force(self) -> bool:
        """True if a force may point in any direction, so that the rows repeat."""
        return len(self._cycle_directions) > 1 or len(self._static_directions) > 1

    @property
    def mean_speed_m_s(self) -> float:
        """Over the whole cycle, pauses included."""
        return self.cycle_distance_m / self.cycle_time_s

    @property
    def pause_s(self) -> float:
        """The rest after the listed segments, which fills the time of one cycle."""
        return max(0, self.cycle_time_s - float(self.travel.time_s.sum()))

    @property
    def km_per_hour(self) -> float:
        """The travel in one hour of operation."""
        return 3.6 * self.mean_speed_m_s

    @cached_property
    def a1(self) -> float:
        """The factor on the nominal life for the required reliability."""
        percent = self.axis.require.reliability_percent
        return 1 if percent == NOMINAL_PERCENT else float(life_factor(percent))

    def name(self, row: int) -> str:
        """What the situation in `row` is called, such as "out, brake"."""
        situation = int(self.situation[row])
        segments = self.travel.direction.size
        if situation >= segments:
            return self._static_rows[situation - segments].name
        return self.travel.names[situation] if self.travel.names else f"sample {situation + 1}"

    def worst_by_segment(self, values: Array) -> Array:
        """The highest of `values`, which are by row, for each segment of the cycle."""
        in_cycle = values[: self.cycle_rows]
        if len(self._cycle_directions) == 1:
            return in_cycle
        by_direction = in_cycle.reshape(len(self._cycle_directions), -1, *values.shape[1:])
        return np.asarray(by_direction.max(axis=0))

    def worst_rows(self, values: Array) -> Indices:
        """For each segment and static case, the row in which `values` is highest."""
        rising = np.lexsort((values, self.situation))
        is_last_of_situation = np.append(np.diff(self.situation[rising]) > 0, True)
        return np.asarray(rising[is_last_of_situation])

    def mean_load(self, loads: Array, exponent: float) -> Array:
        """The constant load that gives the same life as `loads`, which are by row (ISO 14728-1).

        Fm = (Σ F^p · q)^(1/p), with the `exponent` p and each segment's share q of the distance.
        """
        wear = self.segment_shares @ self.worst_by_segment(loads) ** exponent
        return np.asarray(wear ** (1 / exponent))

    def remember(self, key: Hashable, compute: Callable[[], T]) -> T:
        """What `compute` gives, worked out once for each `key`, as many parts share one duty."""
        if key not in self._remembered:
            self._remembered[key] = compute()
        return cast(T, self._remembered[key])

    def doubting(self, share: float) -> "Duty":
        """With each doubted figure moved this `share` of the way to its least favourable value."""
        other = copy.copy(self)
        other.doubt = share
        return other

    def pushed_aside(self, ratio: float) -> "Duty":
        """With a drive that pushes the table along −Y, by `ratio` times its own force."""
        other = copy.copy(self)
        other.separating_ratio = ratio
        return other

    def at_contacts(self, depth_mm: float) -> "Duty":
        """With positions from the rolling contacts, which lie `depth_mm` under the table's face."""

        def moved() -> Duty:
            other = self._rated_as(from_the_contacts(self.axis, depth_mm))
            other.contact_depth_mm = depth_mm
            return other

        return self.remember(("at contacts", depth_mm), moved)

    def driven_at(self, y_mm: float, z_mm: float) -> "Duty":
        """With the drive's line of force at `y_mm` and `z_mm`, where the layout has put it."""

        def moved() -> Duty:
            drive = replace(self.axis.drive, y_mm=y_mm, z_mm=z_mm)
            return self._rated_as(replace(self.axis, drive=drive))

        return self.remember(("driven at", y_mm, z_mm), moved)

    def carrying(self, mass: Mass) -> "Duty":
        """With one more `mass` on the table, such as the motor of a pinion."""
        masses = (*self.axis.mass, mass)
        return self.remember(mass, lambda: self._rated_as(replace(self.axis, mass=masses)))

    def turned_by(self, motor: Motor | None, ratio: float) -> "Duty":
        """With another section `motor` and another gear `ratio`, which change no load."""
        other = copy.copy(self)
        other.axis = replace(self.axis, motor=motor, drive=replace(self.axis.drive, ratio=ratio))
        return other

    def restated(self, axis: Axis) -> "Duty":
        """The duty of another `axis` that has the same motion."""
        return Duty(axis, self.travel)

    def _rated_as(self, axis: Axis) -> "Duty":
        other = Duty(axis, self.travel)
        other.stated_axis = self.stated_axis
        other.contact_depth_mm = self.contact_depth_mm
        return other

    @cached_property
    def with_anti_rotation(self) -> "Duty":
        """A force square to its lever takes all of Mx, and the guide takes that force too."""
        other = copy.copy(self)
        other.wrench = self._without_roll(self.wrench)
        other._remembered = {}
        most_nm = float(np.abs(self.wrench[:, 3]).max())
        other.anti_rotation_n = 1000 * most_nm / self.axis.anti_rotation.lever_mm
        return other

    def _without_roll(self, wrench: Array) -> Array:
        at = self.axis.anti_rotation
        force = 1000 * wrench[:, 3] / at.lever_mm
        rest = wrench + np.outer(force / at.lever_mm, (0, at.z_mm, -at.y_mm, 0, 0, 0))
        rest[:, 3] = 0
        return rest

    def wrench_of_unit_forces(self, at_mm: Vector) -> Array:
        """What the guide would take of 1 N along X, Y and Z, acting at `at_mm`."""
        forces = np.eye(3)
        moments = np.cross(np.array(at_mm) / 1000, forces)
        wrench = self._less_drive_moment(np.hstack([forces, moments]))
        return wrench if self.anti_rotation_n is None else self._without_roll(wrench)

    @cached_property
    def wrench(self) -> Array:
        """Fx, Fy, Fz (N) and Mx, My, Mz (Nm). Fx goes to the drive, the rest to the guide."""
        return self._less_drive_moment(self.applied_wrench)

    @cached_property
    def applied_wrench(self) -> Array:
        """The same forces and moments about the origin, before the drive takes its part."""
        total = np.zeros((self.direction.size, 6))
        for load in self.point_loads():
            total[load.rows, :3] += load.force
            total[load.rows, 3:] += np.cross(np.array(load.at_mm) / 1000, load.force) + load.moment
        return total

    def _less_drive_moment(self, wrench: Array) -> Array:
        """The drive takes Fx on its own line, which leaves the guide a moment.

        Two drives take all of the moment about Z.
        """
        drive = self.axis.drive
        per_newton = (0, 0, 0, 0, -drive.z_mm / 1000, drive.y_mm / 1000)
        on_guide = wrench + np.outer(wrench[:, 0], per_newton)
        if drive.count > 1:
            on_guide[:, 5] = 0
        return on_guide

    def point_loads(self) -> Iterator[PointLoad]:
        """Forces, weights and inertia, without the drive."""
        axis = self.axis
        segments = self.travel.direction.size
        all_rows = np.arange(self.direction.size)
        yield from self._loads_of(axis, all_rows)
        for number, static in enumerate(self._static_rows):
            yield from self._loads_of(static.case, all_rows[self.situation == segments + number])
        if axis.phase:
            phases = [*self.travel.phases, *(each.phase for each in self._static_rows)]
            phase_of_row = np.array([-1 if each is None else each for each in phases])[
                self.situation
            ]
            for number, phase in enumerate(axis.phase):
                if phase.mass or phase.force:
                    yield from self._loads_of(phase, all_rows[phase_of_row == number])
        if axis.cycle and (measured := self.travel.measured_force_n) is not None:
            forces = np.vstack([measured, *(each.measured_force_n for each in self._static_rows)])
            yield PointLoad(all_rows, forces[self.situation], axis.cycle.at_mm)

    def _loads_of(self, holder: Axis | Phase | StaticCase, rows: Indices) -> Iterator[PointLoad]:
        def rows_for(travel: str) -> Indices:
            return rows if travel == "both" else rows[self.direction[rows] == DIRECTIONS[travel]]

        gravity = STANDARD_GRAVITY * np.array(GRAVITY_DIRECTION[self.axis.guide.mounting])
        for mass in holder.mass:
            riding = rows_for(mass.travel)
            inertia = np.outer(-self.acceleration_m_s2[riding], (1, 0, 0))
            yield PointLoad(riding, mass.kg * (gravity + inertia), mass.at_mm, mass_kg=mass.kg)
        for force in holder.force:
            acting = rows_for(force.travel)
            if force.any_direction:
                vectors = self._directions_at(holder, force.at_mm, acting)
                newtons = math.hypot(*force.newtons) * vectors
            else:
                newtons = np.tile(force.newtons, (acting.size, 1))
            yield PointLoad(acting, newtons, force.at_mm, force.newton_metres)

    def _directions_at(
        self, holder: Axis | Phase | StaticCase, at_mm: Vector, rows: Indices
    ) -> Array:
        """The direction that the turning forces of `holder` at `at_mm` have in each of `rows`."""
        own = None if isinstance(holder, Axis) else holder
        point = self._turning_points(own).index(at_mm)
        vectors = np.zeros((rows.size, 3))
        is_static = rows >= self.cycle_rows
        if not is_static.all():
            combination = rows[~is_static] // self.travel.direction.size
            vectors[~is_static] = self._cycle_directions[combination, point]
        if is_static.any():
            combination = (rows[is_static] - self.cycle_rows) // len(self._static_rows)
            vectors[is_static] = self._static_directions[combination, point]
        return vectors

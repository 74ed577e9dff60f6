"""The sections of the axis file that say what loads the table, and how it moves."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from linear_cad.axis.rules import Section, key
from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Vector

Travel = Literal["both", "out", "back"]
FASTEST_M_S = 100
LONGEST_STROKE_MM = 50_000
_ROUNDING_TOLERANCE = 0.02  # by which the speeds that follow from a phase's keys may differ


class Kinematics(NamedTuple):
    """How far, how long and how fast a phase is. A dwell has no distance and no speed."""

    distance_m: float
    time_s: float
    top_speed_m_s: float


def _position(description: str) -> Any:
    return key(description, (0, 0, 0), ge=-100_000, le=100_000)


def _speed(description: str) -> Any:
    return key(description, None, ge=1e-6, le=FASTEST_M_S)


def _acceleration(description: str) -> Any:
    return key(description, None, ge=1e-6, le=10_000)


@dataclass(frozen=True, kw_only=True)
class Mass(Section):
    """A mass that moves with the table; it gives weight and inertia."""

    name: str = key("For the report.", "")
    kg: float = key("The mass.", ge=0, le=1e6)
    at_mm: Vector = _position("Its centre of gravity.")
    travel: Travel = key("The direction in which it rides; out is +X.", "both")


@dataclass(frozen=True, kw_only=True)
class Force(Section):
    """A force on the table, with or without a pure moment."""

    name: str = key("For the report.", "")
    newtons: Vector = key("Along X, Y and Z.", ge=-1e8, le=1e8)
    at_mm: Vector = _position("Where it acts.")
    newton_metres: Vector = key("A moment about X, Y and Z.", (0, 0, 0), ge=-1e8, le=1e8)
    travel: Travel = key("The direction in which it acts; out is +X.", "both")
    any_direction: bool = key(
        "It keeps its size and may point anywhere; each check counts the worst direction.", False
    )


@dataclass(frozen=True, kw_only=True)
class Motion(Section):
    """Out and back over one stroke. Beside phases or a cycle, only its first two keys apply."""

    stroke_mm: float = key("The travel one way.", ge=0.001, le=LONGEST_STROKE_MM)
    cycles_per_minute: float | None = key(
        "One cycle is out and back. Default: without pause.", None, ge=1e-6, le=100_000
    )
    speed_m_s: float | None = _speed("Top speed. Default: the ramps fill the stroke.")
    acceleration_m_s2: float | None = _acceleration(
        "Default: the least that the rate and the speed need."
    )
    deceleration_m_s2: float | None = _acceleration("Default: the acceleration.")

    def check(self) -> None:
        """Raises InputError for a deceleration without an acceleration."""
        if self.deceleration_m_s2 and not self.acceleration_m_s2:
            raise InputError("deceleration_m_s2 needs acceleration_m_s2 beside it.")


@dataclass(frozen=True, kw_only=True)
class Phase(Section):
    """A stretch of the cycle with one acceleration and one set of loads; time alone is a dwell."""

    name: str = key("For the report.", "")
    travel: Literal["out", "back"] = key("Out is +X.", "out")
    distance_mm: float | None = key("The travel.", None, ge=0.001, le=LONGEST_STROKE_MM)
    time_s: float | None = key("The duration.", None, ge=1e-6, le=1e7)
    speed_m_s: float | None = key("The highest speed in the phase.", None, ge=0, le=FASTEST_M_S)
    acceleration_m_s2: float = key(
        "Positive speeds up, negative brakes, whichever way the table travels.",
        0,
        ge=-10_000,
        le=10_000,
    )
    force: tuple[Force, ...] = key("Forces in this phase alone.", ())
    mass: tuple[Mass, ...] = key("Masses in this phase alone.", ())

    def check(self) -> None:
        """Raises InputError if the keys do not give one possible motion."""
        self.kinematics()

    def kinematics(self) -> Kinematics:
        """Returns the distance, time and top speed, from those that are given.

        At a constant acceleration, s = v · t − a · t² / 2, with s the distance in m, v the top
        speed in m/s, t the time in s and a the size of the acceleration in m/s². A ramp for which
        only one of s, v and t is given starts or ends at rest.

        Raises InputError if too few are given, or if they contradict each other.
        """
        acceleration = abs(self.acceleration_m_s2)
        distance = self.distance_mm / 1000 if self.distance_mm else None
        time = self.time_s
        speed = self._top_speed_m_s(distance, acceleration)
        if not speed:
            if distance or acceleration or not time:
                raise InputError(
                    "Give two of distance_mm, time_s and speed_m_s; a dwell needs time_s."
                )
            return Kinematics(0, time, 0)
        if time:
            _require_one_direction(speed, acceleration, speed_change=acceleration * time)
            if not distance:
                distance = speed * time - acceleration * time**2 / 2
            return Kinematics(distance, time, speed)
        if distance:
            # Exact for a ramp from rest, which is the only case near the limit.
            speed_change = 2 * acceleration * distance / speed
            _require_one_direction(speed, acceleration, speed_change)
        elif acceleration:
            distance = speed**2 / (2 * acceleration)
        else:
            raise InputError("Give distance_mm or time_s beside speed_m_s.")
        lowest_speed = max(0, speed**2 - 2 * acceleration * distance) ** 0.5
        return Kinematics(distance, 2 * distance / (speed + lowest_speed), speed)

    def _top_speed_m_s(self, distance_m: float | None, acceleration: float) -> float | None:
        """Returns the top speed as it is given or follows from the other keys, or None."""
        stated = self.speed_m_s
        time = self.time_s
        if distance_m and time:
            speed = distance_m / time + acceleration * time / 2
            if stated is not None and abs(stated - speed) > _ROUNDING_TOLERANCE * speed:
                raise InputError(
                    f"distance_mm and time_s give {speed:.3g} m/s, not speed_m_s = {stated:g}. "
                    "Leave one of the three out."
                )
            return speed
        if stated is not None:
            return stated
        if acceleration and time:
            return acceleration * time
        if acceleration and distance_m:
            return float((2 * acceleration * distance_m) ** 0.5)
        return None


def _require_one_direction(speed: float, acceleration: float, speed_change: float) -> None:
    """Refuses a ramp that changes the speed by more than its top speed, and so turns back."""
    if speed_change > (1 + _ROUNDING_TOLERANCE) * speed:
        ramp_mm = 500 * speed**2 / acceleration  # v² / 2a
        raise InputError(
            f"At {acceleration:g} m/s², {speed:.3g} m/s is reached from rest within "
            f"{ramp_mm:.4g} mm and {speed / acceleration:.3g} s. "
            "Shorten the phase, and put the constant speed in a phase of its own."
        )


@dataclass(frozen=True, kw_only=True)
class StaticCase(Section):
    """A rare load, such as an emergency stop. It counts for static safety, not for life."""

    name: str = key("For the report.", "")
    deceleration_m_s2: float = key("Braking against the direction of travel.", 0, ge=0, le=10_000)
    travel: Travel = key("The direction of travel when it happens.", "both")
    force: tuple[Force, ...] = key("Forces in this case alone.", ())
    mass: tuple[Mass, ...] = key("Masses in this case alone.", ())


@dataclass(frozen=True, kw_only=True)
class Cycle(Section):
    """A measured cycle, in place of phases."""

    file: str = key("A table of time, position or speed, and forces; relative to the axis file.")
    at_mm: Vector = _position("Where the measured forces act.")
    smoothing_s: float = key("Averages the motion over this time, against noise.", 0, ge=0, le=100)
    sheet: str | None = key("Of a workbook. Default: the first that holds a log.", None)
    sample_time_s: float | None = key(
        "From one row to the next, in place of a time column.", None, ge=1e-9, le=1000
    )
    time_column: str | None = key('Its heading, or its number such as "1".', None)
    time_unit: str | None = key("Such as ms. Default: as the file states, or else s.", None)
    position_column: str | None = key('Its heading or number; "" for none.', None)
    position_unit: str | None = key('Such as m, or "0.005 mm" for counts. Default: mm.', None)
    speed_column: str | None = key('Its heading or number; "" for none.', None)
    speed_unit: str | None = key("Such as mm/s. Default: m/s.", None)
    acceleration_column: str | None = key('Its heading or number; "" for none.', None)
    acceleration_unit: str | None = key("Such as g. Default: m/s².", None)
    fx_column: str | None = key('The force along X: its heading or number; "" for none.', None)
    fy_column: str | None = key("The same along Y.", None)
    fz_column: str | None = key("The same along Z.", None)
    force_unit: str | None = key("Such as kN. Default: N.", None)
    ignore_columns: str | None = key('Columns that do not count, such as "Tx (Nm); 5".', None)

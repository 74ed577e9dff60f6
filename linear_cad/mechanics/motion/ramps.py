"""The least ramps with which stated distances, times and speeds can be true.

A stretch that states no acceleration must still get from the speed at which it is entered to the
speed at which it is left. The gentlest way is to change at one rate to a middle speed, and from
there at the same rate to the last. That is our own rule.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

NEGLIGIBLE_SHARE = 1e-9  # of a distance or a time: the arithmetic's own rounding
_SAME_SPEED = 0.04  # of its square, so that rounded inputs still meet

Given = Literal["distance and time", "distance and speed", "speed and time"]


class Stretch(NamedTuple):
    """A part of the cycle as the axis file states it: a ramp, a dwell, or a move without ramps."""

    name: str
    direction: int  # 1 is out, −1 is back
    distance_m: float
    time_s: float
    speed_m_s: float  # of a ramp, the highest
    acceleration_m_s2: float = 0  # positive speeds up, whichever way the table travels
    given: Given = "distance and time"  # what was typed; the third follows from those two

    @property
    def entry_speed_m_s(self) -> float | None:
        """The speed at which a ramp starts. It is None for a stretch with no acceleration."""
        if not self.acceleration_m_s2:
            return None
        return self._lowest_speed_m_s if self.acceleration_m_s2 > 0 else self.speed_m_s

    @property
    def exit_speed_m_s(self) -> float | None:
        """The speed at which a ramp ends. It is None for a stretch with no acceleration."""
        if not self.acceleration_m_s2:
            return None
        return self.speed_m_s if self.acceleration_m_s2 > 0 else self._lowest_speed_m_s

    @property
    def _lowest_speed_m_s(self) -> float:
        return max(0, self.speed_m_s - abs(self.acceleration_m_s2) * self.time_s)


class Segment(NamedTuple):
    """A part of the cycle with one acceleration."""

    name: str
    stretch: int  # the index of the one that it is part of
    direction: int
    distance_m: float
    time_s: float
    speed_m_s: float  # the highest
    acceleration_m_s2: float  # along +X


class Jump(NamedTuple):
    """Two stretches, by name, of which the first ends at another speed than the second starts."""

    before: str
    after: str
    from_m_s: float
    to_m_s: float


class _Junction(NamedTuple):
    speed_m_s: float
    jump: Jump | None = None


class _Profile(NamedTuple):
    """The two ramps that are added to a stretch."""

    entry_m_s: float
    middle_m_s: float
    exit_m_s: float
    acceleration_m_s2: float  # its size, in both ramps

    @property
    def ramp_time_s(self) -> float:
        first_change = abs(self.middle_m_s - self.entry_m_s)
        second_change = abs(self.middle_m_s - self.exit_m_s)
        return (first_change + second_change) / self.acceleration_m_s2


class RampedCycle:
    """The `stretches` of a cycle, with the ramps that they need and do not state.

    `closed` says whether the last stretch leads into the first; if not, the cycle starts and ends
    at rest. `jumps` lists the places where stated speeds do not meet.
    """

    def __init__(self, stretches: Sequence[Stretch], closed: bool) -> None:
        self._stretches = stretches
        junctions = [_junction(before, after) for before, after in pairwise(stretches)]
        junctions.append(_junction(stretches[-1], stretches[0]) if closed else _Junction(0))
        self.jumps = [junction.jump for junction in junctions if junction.jump]
        # Each junction follows the stretch of its index, and the last precedes the first stretch.
        self._profiles = [
            _gentlest_profile(stretch, junctions[index - 1].speed_m_s, junctions[index].speed_m_s)
            for index, stretch in enumerate(stretches)
        ]

    @property
    def extra_time_s(self) -> float:
        """The time that the gentlest ramps add to stretches of stated distance and speed."""
        return sum(
            max(0, profile.ramp_time_s - stretch.time_s)
            for stretch, profile in zip(self._stretches, self._profiles, strict=True)
            if profile and stretch.given == "distance and speed"
        )

    def hardest_added_m_s2(self, steepening: float) -> float | None:
        """Returns the highest acceleration of the added ramps after `steepening`, or None."""
        accelerations = [
            _steepened(stretch, profile, steepening).acceleration_m_s2
            for stretch, profile in zip(self._stretches, self._profiles, strict=True)
            if profile
        ]
        return max(accelerations, default=None)

    def segments(self, steepening: float) -> Iterator[Segment]:
        """Yields the cycle, with the added ramps as segments of their own.

        The ramps that add time are made steeper by the factor `steepening`, to meet a cycle rate.
        """
        for index, stretch in enumerate(self._stretches):
            profile = self._profiles[index]
            if profile:
                yield from _ramps_and_cruise(
                    index, stretch, _steepened(stretch, profile, steepening)
                )
            else:
                yield Segment(
                    name=stretch.name,
                    stretch=index,
                    direction=stretch.direction,
                    distance_m=stretch.distance_m,
                    time_s=stretch.time_s,
                    speed_m_s=stretch.speed_m_s,
                    acceleration_m_s2=_along_x(stretch, stretch.acceleration_m_s2),
                )


def _junction(before: Stretch, after: Stretch) -> _Junction:
    """Returns the speed between two stretches. A ramp fixes it; a dwell or reversal makes it 0."""
    leaving = before.exit_speed_m_s
    entering = after.entry_speed_m_s
    fixed_speeds = [speed for speed in (leaving, entering) if speed is not None]
    is_dwell = not before.distance_m or not after.distance_m
    if is_dwell or before.direction != after.direction:
        fixed_speeds.append(0)
    if not fixed_speeds:
        return _Junction(min(before.speed_m_s, after.speed_m_s))
    lowest = min(fixed_speeds)
    top_speed = max(before.speed_m_s, after.speed_m_s)
    if _is_same_speed(lowest, max(fixed_speeds), top_speed):
        return _Junction(lowest)
    return _Junction(lowest, Jump(before.name, after.name, leaving or 0, entering or 0))


def _is_same_speed(one: float, other: float, top_speed: float) -> bool:
    return abs(one**2 - other**2) <= _SAME_SPEED * top_speed**2


def _gentlest_profile(stretch: Stretch, entry_m_s: float, exit_m_s: float) -> _Profile | None:
    """Returns the ramps that fill a stretch; None for a dwell, a ramp or one that runs through.

    With u, p and w the speeds at entry, middle and exit in m/s, the acceleration in m/s² is
    (|p − u| + |p − w|) / t over a time t in s, and (|p² − u²| + |p² − w²|) / 2s over s metres.
    """
    speed = stretch.speed_m_s
    if not stretch.distance_m or stretch.acceleration_m_s2:
        return None
    if _is_same_speed(entry_m_s, speed, speed) and _is_same_speed(exit_m_s, speed, speed):
        return None
    if stretch.given == "speed and time":
        speed_changes = abs(speed - entry_m_s) + abs(speed - exit_m_s)
        return _Profile(entry_m_s, speed, exit_m_s, speed_changes / stretch.time_s)
    if stretch.given == "distance and time":
        middle_m_s = _middle_speed(speed, entry_m_s, exit_m_s)
    else:
        middle_m_s = speed
    square_changes = abs(middle_m_s**2 - entry_m_s**2) + abs(middle_m_s**2 - exit_m_s**2)
    return _Profile(entry_m_s, middle_m_s, exit_m_s, square_changes / (2 * stretch.distance_m))


def _middle_speed(mean_m_s: float, entry_m_s: float, exit_m_s: float) -> float:
    """Returns the speed at which two equally steep ramps meet, if they are to give a mean speed.

    It is v ± √(((v − u)² + (v − w)²) / 2), with v the mean, and u and w the speeds at the ends.
    """
    excess = math.hypot(mean_m_s - entry_m_s, mean_m_s - exit_m_s) / math.sqrt(2)
    if 2 * mean_m_s >= entry_m_s + exit_m_s:
        return mean_m_s + excess
    return max(0, mean_m_s - excess)


def _steepened(stretch: Stretch, profile: _Profile, steepening: float) -> _Profile:
    """Only ramps in a stretch of stated distance and speed add time, so only those change."""
    if stretch.given != "distance and speed":
        return profile
    return profile._replace(acceleration_m_s2=steepening * profile.acceleration_m_s2)


def _ramps_and_cruise(index: int, stretch: Stretch, profile: _Profile) -> list[Segment]:
    """Splits a stretch into its two ramps and the cruise between, as far as they have a length."""
    acceleration = profile.acceleration_m_s2
    cruise_m_s = profile.middle_m_s
    first_ramp = _ramp(index, stretch, profile.entry_m_s, cruise_m_s, acceleration)
    last_ramp = _ramp(index, stretch, cruise_m_s, profile.exit_m_s, acceleration)
    cruise_m = stretch.distance_m - first_ramp.distance_m - last_ramp.distance_m
    cruise = Segment(
        name=f"{stretch.name}, cruise",
        stretch=index,
        direction=stretch.direction,
        distance_m=cruise_m,
        time_s=cruise_m / cruise_m_s if cruise_m_s else 0,
        speed_m_s=cruise_m_s,
        acceleration_m_s2=_along_x(stretch, 0.0),
    )
    shortest_m = NEGLIGIBLE_SHARE * stretch.distance_m
    return [part for part in (first_ramp, cruise, last_ramp) if part.distance_m > shortest_m]


def _ramp(
    index: int, stretch: Stretch, from_m_s: float, to_m_s: float, acceleration: float
) -> Segment:
    speeds_up = to_m_s > from_m_s
    return Segment(
        name=f"{stretch.name}, {'accelerate' if speeds_up else 'brake'}",
        stretch=index,
        direction=stretch.direction,
        distance_m=abs(to_m_s**2 - from_m_s**2) / (2 * acceleration),
        time_s=abs(to_m_s - from_m_s) / acceleration,
        speed_m_s=max(from_m_s, to_m_s),
        acceleration_m_s2=_along_x(stretch, acceleration if speeds_up else -acceleration),
    )


def _along_x(stretch: Stretch, acceleration: float) -> float:
    """Turns an acceleration that is positive for speeding up into one along +X."""
    return stretch.direction * acceleration

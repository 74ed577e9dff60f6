"""The least ramps with which stated distances, times and speeds can be true.

A stretch that states no acceleration must still get from the speed u at which it starts to the
speed w at which it ends. The gentlest way is to change at one rate to a speed p, and then to w.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

_SAME_SPEED = 0.04  # of its square, so that rounded inputs still meet


class Stretch(NamedTuple):
    """As the axis file states it. `given` is what was typed; the rest follows from it."""

    name: str
    direction: int
    distance_m: float
    time_s: float
    speed_m_s: float
    rate_m_s2: float = 0  # positive speeds up
    given: Literal["distance and time", "distance and speed", "speed and time"] = (
        "distance and time"
    )

    @property
    def end_speeds(self) -> tuple[float, float]:
        """Of a ramp, whose stated speed is its highest."""
        lowest = max(0, self.speed_m_s - abs(self.rate_m_s2) * self.time_s)
        return (lowest, self.speed_m_s) if self.rate_m_s2 > 0 else (self.speed_m_s, lowest)


class Segment(NamedTuple):
    name: str
    stretch: int
    direction: int
    distance_m: float
    time_s: float
    speed_m_s: float  # the highest
    acceleration_m_s2: float  # along +X


class Jump(NamedTuple):
    before: str
    after: str
    from_m_s: float
    to_m_s: float


class _Profile(NamedTuple):
    u: float
    p: float
    w: float
    rate: float

    @property
    def ramp_time_s(self) -> float:
        return (abs(self.p - self.u) + abs(self.p - self.w)) / self.rate


class Ramped:
    """`closed` says whether the last stretch leads into the first."""

    def __init__(self, stretches: Sequence[Stretch], closed: bool) -> None:
        self._stretches, self.jumps = stretches, list[Jump]()
        following = [*stretches[1:], stretches[0] if closed else None]
        exits = [self._junction(*pair) for pair in zip(stretches, following, strict=True)]
        entries = [exits[-1], *exits[:-1]]
        self._profiles = [_gentlest(*each) for each in zip(stretches, entries, exits, strict=True)]

    @property
    def extra_time_s(self) -> float:
        """What the gentlest ramps add to the stretches that state a distance and a speed."""
        return sum(
            max(0, profile.ramp_time_s - stretch.time_s)
            for stretch, profile in zip(self._stretches, self._profiles, strict=True)
            if profile and stretch.given == "distance and speed"
        )

    def hardest_m_s2(self, haste: float) -> float:
        """Of the ramps that were added; 0 if none was."""
        return max(
            (
                _hastened(stretch, profile, haste).rate
                for stretch, profile in zip(self._stretches, self._profiles, strict=True)
                if profile
            ),
            default=0,
        )

    def segments(self, haste: float) -> Iterator[Segment]:
        """`haste` makes the ramps that add time this much steeper, to meet a rate."""
        for index, (each, profile) in enumerate(zip(self._stretches, self._profiles, strict=True)):
            if profile:
                yield from _split(index, each, _hastened(each, profile, haste))
            else:
                motion = (each.distance_m, each.time_s, each.speed_m_s)
                yield Segment(
                    each.name, index, each.direction, *motion, each.direction * each.rate_m_s2
                )

    def _junction(self, before: Stretch, after: Stretch | None) -> float:
        """The speed between two stretches. A ramp fixes it; a dwell or a reversal makes it 0."""
        if after is None:
            return 0
        leaving = before.end_speeds[1] if before.rate_m_s2 else None
        entering = after.end_speeds[0] if after.rate_m_s2 else None
        fixed = [speed for speed in (leaving, entering) if speed is not None]
        if before.direction != after.direction or not (before.distance_m and after.distance_m):
            fixed.append(0)
        if not fixed:
            return min(before.speed_m_s, after.speed_m_s)
        if not _same(min(fixed), max(fixed), max(before.speed_m_s, after.speed_m_s)):
            self.jumps.append(Jump(before.name, after.name, leaving or 0, entering or 0))
        return min(fixed)


def _same(one: float, other: float, top: float) -> bool:
    return abs(one**2 - other**2) <= _SAME_SPEED * top**2


def _gentlest(stretch: Stretch, u: float, w: float) -> _Profile | None:
    """None for a stretch that needs no ramp: a dwell, a stated ramp, or one that runs through."""
    s, t, v = stretch.distance_m, stretch.time_s, stretch.speed_m_s
    if not s or stretch.rate_m_s2 or (_same(u, v, v) and _same(w, v, v)):
        return None
    if stretch.given == "speed and time":
        return _Profile(u, v, w, (abs(v - u) + abs(v - w)) / t)
    p = v
    if stretch.given == "distance and time":  # v is then the mean, which p must make up
        excess = math.hypot(v - u, v - w) / math.sqrt(2)
        p = v + excess if 2 * v >= u + w else max(0, v - excess)
    return _Profile(u, p, w, (abs(p**2 - u**2) + abs(p**2 - w**2)) / (2 * s))


def _hastened(stretch: Stretch, profile: _Profile, haste: float) -> _Profile:
    adds_time = stretch.given == "distance and speed"
    return profile._replace(rate=haste * profile.rate) if adds_time else profile


def _split(index: int, stretch: Stretch, profile: _Profile) -> Iterator[Segment]:
    u, p, w, rate = profile

    def ramp(start: float, end: float) -> tuple[str, float, float, float, float]:
        name, along = ("accelerate", rate) if end > start else ("brake", -rate)
        distance = abs(end**2 - start**2) / (2 * rate)
        return name, distance, abs(end - start) / rate, max(start, end), along

    first, last = ramp(u, p), ramp(p, w)
    cruise = stretch.distance_m - first[1] - last[1]
    middle = ("cruise", cruise, cruise / p if p else 0, p, 0.0)
    for name, distance, time, speed, along in (first, middle, last):
        if distance > 1e-9 * stretch.distance_m:
            way = stretch.direction
            yield Segment(f"{stretch.name}, {name}", index, way, distance, time, speed, way * along)

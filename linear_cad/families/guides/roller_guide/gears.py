"""Involute teeth of pinions and racks."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from linear_cad.catalog.library import Tables
from linear_cad.geometry.frames import Point, polar
from linear_cad.geometry.recipe import Arc, Profile

_CUTTER_REACH = 1.05  # of the addendum, so that the rack's tips pass clear of the fillets


@dataclass(frozen=True)
class Toothing:
    """Lengths in mm. The module comes from the pitch, so that a rack's teeth fill its length."""

    pitch: float
    pressure_angle: float  # in radians
    addendum: float
    dedendum: float
    backlash: float

    @classmethod
    def of(cls, tables: Tables, pitch: float) -> "Toothing":
        angle, addendum, dedendum, backlash = (
            float(tables.constant(name))
            for name in ("pressure_angle", "addendum", "dedendum", "backlash")
        )
        module = pitch / math.pi
        return cls(pitch, math.radians(angle), addendum * module, dedendum * module, backlash)

    def radius(self, teeth: float) -> float:
        return teeth * self.pitch / (2 * math.pi)

    def rack_edge(self, length: float, tip_y: float) -> Iterator[Point]:
        """Along +X, with the teeth towards −Y. Both ends lie in the middle of a gap."""
        slope, root_y = math.tan(self.pressure_angle), tip_y + self.addendum + self.dedendum
        tip, foot = self.pitch / 4 - self.addendum * slope, self.pitch / 4 + self.dedendum * slope
        yield (0, root_y)
        for index in range(round(length / self.pitch)):
            x = (index + 0.5) * self.pitch
            yield from ((x - foot, root_y), (x - tip, tip_y), (x + tip, tip_y), (x + foot, root_y))
        yield (length, root_y)

    def pinion_outline(self, teeth: int) -> Profile:
        """With a tooth on +Y, and all the backlash taken from the pinion's teeth.

        Below the involute the flank follows the path of a cutter's tip. With 17 teeth or fewer
        that path cuts into the involute, as a hob would: the teeth are undercut, not shifted.
        """
        r, alpha = self.radius(teeth), self.pressure_angle
        depth = _CUTTER_REACH * self.addendum
        base, tip, deepest = r * math.cos(alpha), r + self.addendum, r - depth
        corner = self.pitch / 4 - depth * math.tan(alpha)

        def involute(radius: float) -> float:
            """Half the tooth's angle at a radius."""
            roll = math.acos(min(base / radius, 1))
            return math.pi / (2 * teeth) + math.tan(alpha) - alpha - math.tan(roll) + roll

        def tip_path(radius: float) -> float:
            u = math.sqrt(max(radius**2 - deepest**2, 0))
            return math.pi / teeth - (math.atan(u / deepest) - (u - corner) / r)

        handover = math.hypot(deepest, depth / math.tan(alpha))
        if depth > r * math.sin(alpha) ** 2:
            handover = _crossing(lambda radius: tip_path(radius) - involute(radius), base, handover)
        # Both curves turn fastest at their start, so the points crowd there.
        flank = [
            (radius, tip_path(radius)) for radius in _steps_finest_at_start(deepest, handover, 6)
        ]
        flank += [
            (radius, involute(radius)) for radius in _steps_finest_at_start(handover, tip, 8)[1:]
        ]
        flank = [(radius, angle - self.backlash / (2 * r)) for radius, angle in flank]
        root = (r - self.dedendum, flank[0][1])

        def at(tooth: float, radius: float, angle: float) -> Point:
            return polar(radius, 90 + 360 * tooth / teeth + math.degrees(angle))

        steps: list[Point | Arc] = [at(0, root[0], -root[1])]
        for tooth in range(teeth):
            rising = [at(tooth, radius, -angle) for radius, angle in flank]
            falling = [at(tooth, radius, angle) for radius, angle in reversed(flank)]
            steps += [
                rising[0],
                *map(Arc, rising[1::2], rising[2::2]),
                Arc(at(tooth, tip, 0), falling[0]),
            ]
            steps += [*map(Arc, falling[1::2], falling[2::2]), at(tooth, *root)]
            steps.append(
                Arc(at(tooth + 0.5, root[0], 0), at((tooth + 1) % teeth, root[0], -root[1]))
            )
        return tuple(steps)


def _steps_finest_at_start(low: float, high: float, steps: int) -> list[float]:
    return [low + (high - low) * (step / steps) ** 2 for step in range(steps + 1)]


def _crossing(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low

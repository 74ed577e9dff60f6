"""Involute teeth of pinions and racks."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.catalog.library import Tables
from linear_cad.geometry.frames import Point, polar
from linear_cad.geometry.recipe import Arc, Profile

_CUTTER_REACH = 1.05  # of the addendum, so that the rack's tips pass clear of the fillets
# A flank is drawn as arcs, each of which takes two steps.
_FILLET_STEPS = 6
_INVOLUTE_STEPS = 8
_BISECTIONS = 50


class _FlankPoint(NamedTuple):
    radius: float
    half_angle: float  # from the tooth's centre line, in radians


@dataclass(frozen=True)
class Toothing:
    """The form of the teeth, in mm.

    The module comes from the pitch, so that a rack's teeth fill its length.
    """

    pitch: float
    pressure_angle: float  # in radians
    addendum: float
    dedendum: float
    backlash: float

    @classmethod
    def of(cls, tables: Tables, pitch: float) -> "Toothing":
        """The teeth of this `pitch`, in the proportions that `tables` gives."""
        module = pitch / math.pi
        return cls(
            pitch,
            pressure_angle=math.radians(float(tables.constant("pressure_angle"))),
            addendum=float(tables.constant("addendum")) * module,
            dedendum=float(tables.constant("dedendum")) * module,
            backlash=float(tables.constant("backlash")),
        )

    def radius(self, teeth: float) -> float:
        """The pitch radius of a pinion with this many `teeth`: r = z · p / 2π."""
        return teeth * self.pitch / (2 * math.pi)

    def rack_edge(self, length: float, tip_y: float) -> Iterator[Point]:
        """The toothed edge of a rack of `length` along +X, with its tips towards −Y at `tip_y`.

        Both ends lie in the middle of a gap.
        """
        slope = math.tan(self.pressure_angle)
        root_y = tip_y + self.addendum + self.dedendum
        half_tip = self.pitch / 4 - self.addendum * slope
        half_foot = self.pitch / 4 + self.dedendum * slope
        yield (0, root_y)
        for index in range(round(length / self.pitch)):
            x = (index + 0.5) * self.pitch
            yield (x - half_foot, root_y)
            yield (x - half_tip, tip_y)
            yield (x + half_tip, tip_y)
            yield (x + half_foot, root_y)
        yield (length, root_y)

    def pinion_outline(self, teeth: int) -> Profile:
        """The outline of a pinion with this many `teeth`, one of which lies on +Y."""
        flank = self._flank(teeth)
        tip_radius = self.radius(teeth) + self.addendum
        root_radius = self.radius(teeth) - self.dedendum
        foot_angle = flank[0].half_angle

        def on_tooth(tooth: float, radius: float, angle: float) -> Point:
            return polar(radius, 90 + 360 * tooth / teeth + math.degrees(angle))

        outline: list[Point | Arc] = [on_tooth(0, root_radius, -foot_angle)]
        for tooth in range(teeth):
            rising = [on_tooth(tooth, radius, -angle) for radius, angle in flank]
            falling = [on_tooth(tooth, radius, angle) for radius, angle in reversed(flank)]
            next_foot = on_tooth((tooth + 1) % teeth, root_radius, -foot_angle)
            outline.append(rising[0])
            outline += _arcs_through(rising)
            outline.append(Arc(on_tooth(tooth, tip_radius, 0), falling[0]))
            outline += _arcs_through(falling)
            outline.append(on_tooth(tooth, root_radius, foot_angle))
            outline.append(Arc(on_tooth(tooth + 0.5, root_radius, 0), next_foot))
        return tuple(outline)

    def _flank(self, teeth: int) -> list[_FlankPoint]:
        """One flank from its foot to its tip. All the backlash is taken from the pinion's teeth.

        Below the involute it is a fillet, which follows the path of a cutter's tip. With 17 teeth
        or fewer that path cuts into the involute, as a hob would: they are undercut, not shifted.
        """
        alpha = self.pressure_angle
        pitch_radius = self.radius(teeth)
        base_radius = pitch_radius * math.cos(alpha)
        tip_radius = pitch_radius + self.addendum
        cutter_depth = _CUTTER_REACH * self.addendum
        deepest_radius = pitch_radius - cutter_depth
        half_cutter_tip = self.pitch / 4 - cutter_depth * math.tan(alpha)

        def involute(radius: float) -> float:
            roll = math.acos(min(base_radius / radius, 1))
            return math.pi / (2 * teeth) + math.tan(alpha) - alpha - math.tan(roll) + roll

        def fillet(radius: float) -> float:
            along = math.sqrt(max(radius**2 - deepest_radius**2, 0))  # the cutter's line of travel
            turned = (along - half_cutter_tip) / pitch_radius
            return math.pi / teeth - (math.atan(along / deepest_radius) - turned)

        handover = math.hypot(deepest_radius, cutter_depth / math.tan(alpha))
        is_undercut = cutter_depth > pitch_radius * math.sin(alpha) ** 2
        if is_undercut:
            handover = _zero_of(lambda r: fillet(r) - involute(r), base_radius, handover)
        # Both curves turn fastest at their start, so the points crowd there.
        fillet_radii = _steps_finest_at_start(deepest_radius, handover, _FILLET_STEPS)
        involute_radii = _steps_finest_at_start(handover, tip_radius, _INVOLUTE_STEPS)[1:]
        play = self.backlash / (2 * pitch_radius)
        flank = [_FlankPoint(radius, fillet(radius) - play) for radius in fillet_radii]
        flank += [_FlankPoint(radius, involute(radius) - play) for radius in involute_radii]
        return flank


def _arcs_through(points: list[Point]) -> list[Arc]:
    """Arcs from the first point on, each through one point to the next."""
    return [Arc(via, end) for via, end in zip(points[1::2], points[2::2], strict=True)]


def _steps_finest_at_start(low: float, high: float, steps: int) -> list[float]:
    return [low + (high - low) * (step / steps) ** 2 for step in range(steps + 1)]


def _zero_of(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function passes 0, by bisection."""
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        if rising(middle) < 0:
            low = middle
        else:
            high = middle
    return low

"""Which kinds of guide and drive a designer would consider for a job, and in which order.

These bounds and those of `selection.shortlist` are our own judgement; see docs/selection.md.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from linear_cad.axis.drive_sections import DriveKind
from linear_cad.axis.sections import Technology
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.life import required_km
from linear_cad.mechanics.loads.sharing import rigid_table_shares

_LIGHT_N = 50
_HEAVY_N = 200
_TINY_STROKE_MM = 100
_SHORT_STROKE_MM = 500
_LONG_STROKE_MM = 1000
_LEVER_M = 0.02  # with which a moment on a bearing counts as a force


class Suitability(NamedTuple):
    """What a technology is called, what speaks for it, and the jobs that it suits."""

    name: str
    merit: str
    is_special: bool = False  # offered only on request, or where nothing else serves
    shortest_stroke_mm: float = 0
    longest_stroke_mm: float = math.inf
    heaviest_load_n: float = math.inf
    suits_light_jobs: bool = True
    suits_machining: bool = True
    absurd_stroke_mm: float = math.inf  # beyond it, not even where nothing else serves
    slender_below: float = 0  # smaller sizes bend in the hand and take tiny screws
    short_below: float = 0  # smaller sizes are for short strokes
    long_machining_below: float = 0  # smaller sizes are too lively for a large machine tool


TECHNOLOGIES: dict[Technology, Suitability] = {
    "miniature-rail": Suitability(
        "Miniature rail",
        "Low, light and precise",
        longest_stroke_mm=2000,
        heaviest_load_n=1000,
        suits_machining=False,
        slender_below=9,
        short_below=12,
    ),
    "full-size-rail": Suitability(
        "Full-size rail",
        "Stiff and sturdy in every direction",
        suits_light_jobs=False,
        long_machining_below=20,
    ),
    "bushing": Suitability(
        "Bushings on free shafts",
        "Simple, with no machined bed",
        longest_stroke_mm=1000,
        suits_machining=False,
        absurd_stroke_mm=2000,
        slender_below=8,
    ),
    "supported-shaft": Suitability(
        "Open sets on supported shafts",
        "Does not sag, and forgives a rough bed",
        suits_light_jobs=False,
    ),
    "roller": Suitability(
        "Roller supports",
        "Made for long, fast travel, with its own rack",
        shortest_stroke_mm=2000,
    ),
    "cage": Suitability(
        "Needle-cage guideway",
        "Very stiff and smooth over a short stroke",
        longest_stroke_mm=150,
        suits_light_jobs=False,
        absurd_stroke_mm=400,
    ),
    "spline": Suitability("Ball spline", "Holds a torque on a single shaft", is_special=True),
    "side-opening": Suitability(
        "Side-opening sets", "Takes a load that lifts it off a supported shaft", is_special=True
    ),
    "rotary-bushing": Suitability(
        "Linear and rotary bushing", "Lets the shaft turn as well", is_special=True
    ),
}


@dataclass(frozen=True)
class Job:
    """What decides the kind of guide."""

    stroke_mm: float
    load_n: float  # on all bearings together, at its highest; static cases count
    is_machining: bool

    @classmethod
    def of(cls, duty: Duty) -> "Job":
        """The job that `duty` describes."""
        wrenches = rigid_table_shares(duty).wrenches
        forces = np.linalg.norm(wrenches[:, :, :3], axis=2)
        moments = np.linalg.norm(wrenches[:, :, 3:], axis=2)
        load_n = float((forces + moments / _LEVER_M).sum(axis=1).max())
        return cls(duty.stroke_mm, load_n, duty.axis.require.duty == "machining")

    @property
    def is_long(self) -> bool:
        """True if the stroke is one for roller supports and a rack."""
        return self.stroke_mm >= TECHNOLOGIES["roller"].shortest_stroke_mm

    def usual_technologies(self) -> list[Technology]:
        """All but the special ones, best first."""
        rails: list[Technology] = ["miniature-rail", "full-size-rail"]
        shafts: list[Technology] = ["bushing", "supported-shaft"]
        if self.load_n >= _HEAVY_N or self.stroke_mm > _LONG_STROKE_MM or self.is_machining:
            rails.reverse()
        if self.stroke_mm > _SHORT_STROKE_MM:
            shafts.reverse()
        return [*rails, "roller", "cage", *shafts]

    def why_unsuited(self, technology: Technology) -> str:
        """What `technology` is for, if that is not this job; or else empty."""
        suits = TECHNOLOGIES[technology]
        is_light = self.load_n < _LIGHT_N and self.stroke_mm <= _SHORT_STROKE_MM
        if self.stroke_mm > suits.longest_stroke_mm:
            return f"for strokes up to {suits.longest_stroke_mm:,} mm"
        if self.stroke_mm < suits.shortest_stroke_mm:
            return f"for strokes from {suits.shortest_stroke_mm:,} mm"
        if self.load_n > suits.heaviest_load_n:
            return f"for loads up to {suits.heaviest_load_n:,} N"
        if is_light and not suits.suits_light_jobs:
            return "more than so light a job needs"
        if self.is_machining and not is_light and not suits.suits_machining:
            return "too soft and too open for machining"
        return ""

    def merit_of(self, technology: Technology) -> str:
        """What speaks for `technology`; or, if it does not suit this job, that."""
        if why := self.why_unsuited(technology):
            return f"Not the usual choice, as this technology is {why}"
        return TECHNOLOGIES[technology].merit

    def rules_out(self, technology: Technology) -> bool:
        """True if nobody would build this job with `technology`, whatever else fails."""
        return self.stroke_mm > TECHNOLOGIES[technology].absurd_stroke_mm

    def why_too_slender(self, technology: Technology, size: float) -> str:
        """Why this `size` of `technology` is too slender, though it may carry the load;
        or empty.
        """
        suits = TECHNOLOGIES[technology]
        is_tiny_job = self.stroke_mm <= _TINY_STROKE_MM and self.load_n < _LIGHT_N
        if size < suits.slender_below and not is_tiny_job:
            return f"so slender a size is for up to {_TINY_STROKE_MM} mm of stroke and {_LIGHT_N} N"
        if size < suits.short_below and self.stroke_mm > _SHORT_STROKE_MM:
            return f"so slender a size is for up to {_SHORT_STROKE_MM} mm of stroke"
        is_long_cut = self.is_machining and self.stroke_mm > _SHORT_STROKE_MM
        if size < suits.long_machining_below and is_long_cut:
            return f"for machining, so slender a size is for up to {_SHORT_STROKE_MM} mm of stroke"
        return ""


class DriveTraits(NamedTuple):
    """What a kind of drive is called, and what speaks for it."""

    name: str
    merit: str


DRIVE_KINDS: dict[DriveKind, DriveTraits] = {
    "ball-screw": DriveTraits("Ball screw", "Stiff and accurate, with little friction"),
    "lead-screw": DriveTraits("Lead screw", "Cheap and quiet, for slow or rare moves"),
    "belt": DriveTraits("Timing belt", "Cheap, fast and of any length"),
}
MOTOR_MERITS = {
    "stepper": "Cheap, and needs no tuning",
    "servo": "Keeps its torque at speed, and reports what it cannot do",
}
_CREEPING_M_S = 0.03
_LEAD_SCREW_M_S = 0.1
_BELT_M_S = 0.15
_FAST_M_S = 1
_LONG_SCREW_MM = 1500
_LEAD_SCREW_KM = 200  # of travel; beyond it the nut would be changed again and again


@dataclass(frozen=True)
class DriveJob:
    """What decides the kind of drive."""

    stroke_mm: float
    speed_m_s: float
    force_n: float  # along the travel, at its highest in the cycle
    required_km: float
    is_exact: bool  # it machines, or its tool point has a limit
    is_vertical: bool

    @classmethod
    def of(cls, duty: Duty) -> "DriveJob":
        """The job that `duty` describes."""
        axis = duty.axis
        has_limit = bool(axis.tool and axis.tool.max_displacement_um)
        return cls(
            stroke_mm=duty.stroke_mm,
            speed_m_s=duty.top_speed_m_s,
            force_n=float(np.abs(duty.wrench[: duty.cycle_rows, 0]).max()),
            required_km=required_km(duty),
            is_exact=has_limit or axis.require.duty == "machining",
            is_vertical=axis.guide.mounting == "vertical",
        )

    def kinds(self) -> list[DriveKind]:
        """All kinds, best first."""
        is_light = self.force_n < _LIGHT_N
        is_fast_or_long = self.speed_m_s > _FAST_M_S or self.stroke_mm > _LONG_SCREW_MM
        is_creeping = self.speed_m_s <= _CREEPING_M_S and self.stroke_mm <= _SHORT_STROKE_MM
        if is_creeping and self.force_n < _HEAVY_N and not self.is_exact:
            return ["lead-screw", "ball-screw", "belt"]
        if not self.is_exact and (is_fast_or_long or (is_light and not self.is_vertical)):
            return ["belt", "ball-screw", "lead-screw"]
        return ["ball-screw", "belt", "lead-screw"]

    def why_unsuited(self, kind: DriveKind) -> str:
        """What `kind` is for, if that is not this job; or else empty."""
        if kind == "lead-screw" and self.speed_m_s > _LEAD_SCREW_M_S:
            return f"for speeds up to {_LEAD_SCREW_M_S} m/s"
        if kind == "lead-screw" and (self.is_exact or self.stroke_mm > _LONG_STROKE_MM):
            return f"for plain work, and strokes up to {_LONG_STROKE_MM:,} mm"
        if kind == "lead-screw" and self.required_km > _LEAD_SCREW_KM:
            return f"its nut wears, so it is for lives up to {_LEAD_SCREW_KM} km"
        is_light = self.force_n < _LIGHT_N and not (self.is_exact or self.is_vertical)
        suits_a_belt = self.speed_m_s >= _BELT_M_S or self.stroke_mm > _SHORT_STROKE_MM
        if kind == "ball-screw" and is_light and suits_a_belt:
            return "more than so light a job needs"
        if kind == "belt" and self.is_exact and self.force_n >= _LIGHT_N:
            return "too soft for machining or exact work"
        if kind == "belt" and not suits_a_belt:
            return f"for speeds from {_BELT_M_S} m/s, or strokes over {_SHORT_STROKE_MM} mm"
        return ""

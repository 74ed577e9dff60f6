"""Which kinds of guide a designer would consider for a job, and in which order.

These bounds and those of `shortlist` are our own judgement. docs/selection.md states them.
"""

from dataclasses import dataclass

import numpy as np

from linear_cad.axis.sections import Technology
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import rigid_table_shares

_LIGHT_N, _HEAVY_N, _MOST_ON_MINIATURE_N = 50, 200, 1000
_TINY_STROKE_MM, _CAGE_STROKE_MM, _SHORT_STROKE_MM = 100, 150, 500
_LONG_STROKE_MM, _GANTRY_STROKE_MM = 1000, 2000
_LEVER_M = 0.02  # with which a moment on a bearing counts as a force

# Of sizes that rank alike, these come first: most dealers stock them.
COMMON_SERIES = ("MGN", "HGH", "LM", "SC", "SBR-UU")
SPECIAL: tuple[Technology, ...] = ("spline", "side-opening", "rotary-bushing")
NAMES: dict[Technology, str] = {
    "miniature-rail": "Miniature rail",
    "full-size-rail": "Full-size rail",
    "bushing": "Bushings on free shafts",
    "supported-shaft": "Open sets on supported shafts",
    "roller": "Roller supports",
    "cage": "Needle-cage guideway",
    "spline": "Ball spline",
    "rotary-bushing": "Linear and rotary bushing",
    "side-opening": "Side-opening sets",
}
MERITS: dict[Technology, str] = {
    "miniature-rail": "Low, light and precise",
    "full-size-rail": "Stiff and sturdy in every direction",
    "bushing": "Simple, with no machined bed",
    "supported-shaft": "Does not sag, and forgives a rough bed",
    "roller": "Made for long, fast travel, with its own rack",
    "cage": "Very stiff and smooth over a short stroke",
    "spline": "Holds a torque on a single shaft",
    "rotary-bushing": "Lets the shaft turn as well",
    "side-opening": "Takes a load that lifts it off a supported shaft",
}


@dataclass(frozen=True)
class Job:
    stroke_mm: float
    load_n: float  # on all bearings together, at its highest; static cases count

    @classmethod
    def of(cls, duty: Duty) -> "Job":
        wrenches = rigid_table_shares(duty).wrenches
        forces, moments = (np.linalg.norm(each, axis=2) for each in np.split(wrenches, 2, axis=2))
        return cls(duty.stroke_mm, float((forces + moments / _LEVER_M).sum(axis=1).max()))

    def usual_technologies(self) -> list[Technology]:
        """Best first."""
        rails: list[Technology] = ["miniature-rail", "full-size-rail"]
        shafts: list[Technology] = ["bushing", "supported-shaft"]
        if self.load_n >= _HEAVY_N or self.stroke_mm > _LONG_STROKE_MM:
            rails.reverse()
        if self.stroke_mm > _SHORT_STROKE_MM:
            shafts.reverse()
        return ["roller", *rails, "cage", *shafts]

    def why_too_slender(self, technology: Technology, size: float) -> str:
        """Such sizes may carry the load, but bend in the hand and take tiny screws."""
        is_rail = technology == "miniature-rail"
        is_tiny = size < 9 if is_rail else technology == "bushing" and size < 8
        if is_tiny and (self.stroke_mm > _TINY_STROKE_MM or self.load_n >= _LIGHT_N):
            return f"so slender a size is for up to {_TINY_STROKE_MM} mm of stroke and {_LIGHT_N} N"
        if is_rail and size < 12 and self.stroke_mm > _SHORT_STROKE_MM:
            return f"so slender a size is for up to {_SHORT_STROKE_MM} mm of stroke"
        return ""

    def why_unsuited(self, technology: Technology) -> str:
        stroke = self.stroke_mm
        is_light = self.load_n < _LIGHT_N and stroke <= _SHORT_STROKE_MM
        too_long = {
            "cage": _CAGE_STROKE_MM,
            "bushing": _LONG_STROKE_MM,
            "miniature-rail": _GANTRY_STROKE_MM,
        }
        if stroke > (longest := too_long.get(technology, stroke)):
            return f"for strokes up to {longest:,} mm"
        if technology == "roller" and stroke < _GANTRY_STROKE_MM:
            return f"for strokes from {_GANTRY_STROKE_MM:,} mm"
        if technology == "miniature-rail" and self.load_n > _MOST_ON_MINIATURE_N:
            return f"for loads up to {_MOST_ON_MINIATURE_N:,} N"
        if technology in ("full-size-rail", "supported-shaft", "cage") and is_light:
            return "more than so light a job needs"
        return ""

"""Whether screwed joints stay closed and do not slip, by a method of our own that errs safe.

A joint opens when the force that lifts it, with each moment divided by its lever to the edge about
which it tips, exceeds the screws' least preload. It slips when the force along its face exceeds the
friction of what is left of that preload.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from linear_cad.axis.sections import Plates
from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Vector
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.records import Limit, Step

FRICTION = Figure(0.1, "-", "derived", "a low value for oiled metal faces; our choice")
_YIELD_N_MM2 = {"8.8": 640, "12.9": 1080, "A2-70": 450}
_TIGHTENED_TO = 0.7  # of the yield load; the twist of tightening takes the rest
_KEPT = 0.9 / 1.6  # after settling, and the scatter of a torque wrench
_LOW_HEAD = 0.7
_TORQUE_PER_FORCE = 0.2  # times the thread's diameter
_EDGE = 0.8  # the face is pressed inside its edge, not on it
# The thread that carries a screw of class 8.8, in diameters; class 12.9 needs a quarter more.
_ENGAGEMENT = {"steel": 1.0, "cast iron": 1.25, "aluminium": 2.0}
_IN_ALUMINIUM = 0.6  # of the force of class 8.8; it keeps the head from sinking in
_THINNEST_PLATE = 0.5  # in diameters
_METHOD = "Derived; for screws tightened with a torque wrench"


class Screw(NamedTuple):
    thread: str
    d: float
    pitch: float
    screw_class: str
    low_head: bool = False
    torque_nm: float | None = None  # where one is printed
    share: float = 1  # of its own strength, that its plate and its part let it use
    softer_torques_nm: tuple[tuple[str, float], ...] = ()  # printed, by the plate's material

    @property
    def stress_area(self) -> float:
        return math.pi / 4 * (self.d - 0.9382 * self.pitch) ** 2

    @property
    def tightened_n(self) -> float:
        force = _TIGHTENED_TO * _YIELD_N_MM2[self.screw_class] * self.stress_area
        force *= self.share * (_LOW_HEAD if self.low_head else 1)
        if self.torque_nm:
            return min(force, 1000 * self.torque_nm / (_TORQUE_PER_FORCE * self.d))
        return force

    @property
    def tightening_nm(self) -> float:
        return _TORQUE_PER_FORCE * self.d * self.tightened_n / 1000

    @property
    def bears_printed_torque(self) -> bool:
        return self.torque_nm is not None and self.tightening_nm >= self.torque_nm - 1e-9

    @property
    def wrench_nm(self) -> float:
        """As printed, or else to the two digits that a wrench can be set to."""
        if self.torque_nm and self.bears_printed_torque:
            return self.torque_nm
        return float(f"{self.tightening_nm:.2g}")

    def engagement_mm(self, material: str) -> float:
        stronger = self.screw_class == "12.9" and material != "aluminium"
        return _ENGAGEMENT[material] * self.d * (1.25 if stronger else 1)

    def in_plate(self, material: str, tapped_mm: float | None) -> "Screw":
        """Tightened no harder than the plate bears. `tapped_mm` is its thickness, if tapped."""
        printed, share = dict(self.softer_torques_nm).get(material), self._share_in(material)
        if printed:  # the maker's figure goes before our rule
            share = max(share, min(1, printed / self._replace(torque_nm=None).tightening_nm))
        if tapped_mm:
            share *= min(1, tapped_mm / self.engagement_mm(material))
        return self._replace(share=min(share, self.share), torque_nm=printed or self.torque_nm)

    def in_part(self, material: str) -> "Screw":
        """A soft part counts like a soft plate, unless its maker prints a torque."""
        return self if self.torque_nm else self._replace(share=self._share_in(material))

    def _share_in(self, material: str) -> float:
        if material != "aluminium":
            return 1
        return min(1, _IN_ALUMINIUM * _YIELD_N_MM2["8.8"] / _YIELD_N_MM2[self.screw_class])

    @property
    def preload_n(self) -> float:
        """The least that can be counted on."""
        return _KEPT * self.tightened_n


@dataclass(frozen=True)
class Joint:
    """Places are in mm from the point at which the loads act."""

    name: str
    screw: Screw
    holding: float  # the screws that share a lift-off; under a rail, those near the bearing
    gripping: float  # those that share a side force
    normal: Vector  # along X, Y or Z: the way in which a force pulls the joint open
    centre: Vector  # of the screws, in the face
    face: Box
    radius_mm: float  # of the screws about their centre
    may_open: bool = True  # False where the maker prints limits that are checked instead
    may_slip: bool = True  # False where a shoulder is part of the design
    assumed: bool = False  # rests on assumed dimensions, so only half of it counts
    plates: tuple[str, ...] = ()  # "table" or "base"; both where it stands for a joint at each
    taps_plate: bool = False  # the thread is in the plate, not in the part

    def on(self, plates: Plates) -> "Joint":
        screws = [
            self.screw.in_plate(material, thickness if self.taps_plate else None)
            for thickness, material in map(plates.of, self.plates)
        ]
        weakest = min(
            screws, key=lambda screw: (screw.tightened_n, screw.share), default=self.screw
        )
        return self if weakest == self.screw else replace(self, screw=weakest)

    def is_weakened_by(self, plates: Plates) -> bool:
        """Then no limit counts that a maker prints for full threads in steel."""
        return self.on(plates) is not self or bool(self.too_thin(plates))

    def too_thin(self, plates: Plates) -> list[str]:
        """Those of its plates that are mere sheet, through which a head or a thread would pull."""
        least = _THINNEST_PLATE * self.screw.d
        return [name for name in self.plates if (plates.of(name)[0] or least) < least]

    def capacity_n(self, screws: float) -> float:
        return screws * self.screw.preload_n * (0.5 if self.assumed else 1)


class LoadedJoint(NamedTuple):
    joint: Joint
    loads: Array  # rows of Fx, Fy, Fz in N and Mx, My, Mz in Nm


class _Strain(NamedTuple):
    """The terms of one row of loads, in N."""

    lift: float
    tipping: float
    shear: float


def check_screw_joints(rating: Rating, joints: Iterable[LoadedJoint]) -> None:
    """Of several joints with one name, the most heavily loaded counts."""
    opening: dict[str, tuple[float, Joint, _Strain]] = {}
    slipping: dict[str, tuple[float, Joint, _Strain]] = {}
    mu, stops = float(FRICTION), rating.duty.axis.guide.side_stops
    for as_in_steel, loads in joints:
        joint = as_in_steel.on(rating.duty.axis.plates)
        for plate in joint.too_thin(rating.duty.axis.plates):
            message = (
                f"The {plate} is too thin for our method. Screws {joint.screw.thread} need "
                f"at least {format_plain(_THINNEST_PLATE * joint.screw.d)} mm."
            )
            rating.answer(
                "screw joints", "unverified", message, "screw joint", code="plate-too-thin"
            )
        lift, tipping, shear = _strains(joint, loads)
        wanted = (
            (opening, joint.may_open, lift + tipping),
            (slipping, joint.may_slip and not stops, shear + mu * lift.clip(min=0)),
        )
        for worst, applies, need in wanted:
            row = int(need.argmax())
            if applies and (joint.name not in worst or need[row] > worst[joint.name][0]):
                strain = _Strain(float(lift[row]), float(tipping[row]), float(shear[row]))
                worst[joint.name] = (max(0, float(need[row])), joint, strain)
    for name, (need, joint, strain) in opening.items():
        limit = Limit(
            f"lift-off, {name}", need, joint.capacity_n(joint.holding), "N", at_least=False
        )
        advice = (
            "That bound is derived, and errs safe. Take a larger size, or recalculate the joint."
        )
        rating.check_limit("screw joints", limit, advice, "unverified", code="screw-lift-off")
        _explain_opening(rating, joint, strain)
    for name, (need, joint, strain) in slipping.items():
        grip = rating.use("friction in screw joints", FRICTION) * joint.capacity_n(joint.gripping)
        limit = Limit(f"side slip, {name}", need, grip, "N", at_least=False)
        advice = (
            f"That bound is derived, with a friction of {mu:g}. Fit shoulders or pins on both "
            "sides, and set side_stops = true."
        )
        rating.check_limit("screw joints", limit, advice, "unverified", code="side-slip")
        _explain_slip(rating, joint, strain)
    if opening or slipping:
        reason = f"{_METHOD}, with a friction of {mu:g} between the faces."
        rating.answer("screw joints", "holds", reason)
    for name, (_, joint, _) in opening.items():
        if joint.screw.share < 1:
            message = (
                f"{name.capitalize()}: the part or the plate is soft or thin, so the screws are "
                f"tightened to {format_plain(joint.screw.wrench_nm)} Nm only, and count so."
            )
            rating.add_finding("note", "screw joint", message, code="reduced-torque")
    if assumed := dict.fromkeys(name for name, (_, each, _) in opening.items() if each.assumed):
        message = (
            f"The screws' size or places are assumed for: {'; '.join(assumed)}. Half of their "
            "preload is counted."
        )
        rating.add_finding("note", "screw joint", message, code="screws-assumed")


def _strains(joint: Joint, loads: Array) -> tuple[Array, Array, Array]:
    """For each row: the force along the normal, the moments as such a force, and the shear."""
    centre, force = joint.centre, loads[:, :3]

    def moment_about(axis: int) -> Array:
        a, b = (axis + 1) % 3, (axis + 2) % 3
        return 1000 * loads[:, 3 + axis] - (centre[a] * force[:, b] - centre[b] * force[:, a])

    n = max(range(3), key=lambda axis: abs(joint.normal[axis]))
    sign, a, b = math.copysign(1, joint.normal[n]), (n + 1) % 3, (n + 2) % 3
    tipping = np.zeros(len(loads))
    for axis, lifts_high_side in ((a, -sign * moment_about(b)), (b, sign * moment_about(a))):
        below, above = centre[axis] - joint.face.low[axis], joint.face.high[axis] - centre[axis]
        tipping += np.maximum(lifts_high_side / below, -lifts_high_side / above) / _EDGE
    shear = np.hypot(force[:, a], force[:, b]) + np.abs(moment_about(n)) / joint.radius_mm
    return sign * force[:, n], tipping, shear


def _explain_opening(rating: Rating, joint: Joint, strain: _Strain) -> None:
    def steps() -> list[Step]:
        screw = joint.screw
        return [
            Step(
                f"Least preload of a screw {screw.thread}, class {screw.screw_class}: {joint.name}",
                f"F_V = F_M · 0.9 / 1.6, for settling and scatter. F_M = {_TIGHTENED_TO} · Rp · "
                "As, "
                f"with Rp = {_YIELD_N_MM2[screw.screw_class]} N/mm² and As = "
                f"{format_rounded(screw.stress_area, 3)} mm²; {_LOW_HEAD} of that for a low "
                "head, and "
                f"no more than a printed torque over {_TORQUE_PER_FORCE} · d"
                + (f"; {screw.share:.3g} of it in this part and plate" if screw.share < 1 else ""),
                f"{format_rounded(screw.tightened_n, 5)} · 0.9 / 1.6",
                f"{format_rounded(screw.preload_n)} N",
                _METHOD,
            ),
            Step(
                f"Lift-off, {joint.name}, against {_bound(joint, joint.holding)}",
                f"F = the force that lifts + Σ moment / ({_EDGE} · its lever from the screws to "
                "the edge)",
                f"{format_rounded(strain.lift, 5)} + {format_rounded(strain.tipping, 5)}",
                f"{format_rounded(strain.lift + strain.tipping)} N",
            ),
        ]

    rating.explain(steps)


def _explain_slip(rating: Rating, joint: Joint, strain: _Strain) -> None:
    def steps() -> list[Step]:
        lift = max(0, strain.lift)
        return [
            Step(
                f"Side slip, {joint.name}, against µ · {_bound(joint, joint.gripping)}",
                "F = (the force along the face + its moment / the screws' radius) + µ · lift-off",
                f"{format_rounded(strain.shear, 5)} + {FRICTION} · {format_rounded(lift, 5)}",
                f"{format_rounded(strain.shear + float(FRICTION) * lift)} N",
            )
        ]

    rating.explain(steps)


def _bound(joint: Joint, screws: float) -> str:
    halved = " / 2" if joint.assumed else ""
    return f"{format_plain(screws, 2)} × {format_rounded(joint.screw.preload_n)} N{halved}"

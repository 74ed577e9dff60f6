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
from linear_cad.mechanics.structure import screws
from linear_cad.mechanics.structure.screws import Screw
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.records import Limit, Step

FRICTION = Figure(0.1, "-", "derived", "a low value for oiled metal faces; our choice")
_EDGE = 0.8  # the face is pressed inside its edge, not on it
_THINNEST_PLATE = 0.5  # in diameters
_METHOD = "Derived; for screws tightened with a torque wrench"


@dataclass(frozen=True)
class Joint:
    """The screws between a part and its plate. Places are in mm from where the loads act."""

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
    is_of_drive: bool = False  # it is pushed along the travel, where side stops do not help
    taps_plate: bool = False  # the thread is in the plate, not in the part

    def on(self, plates: Plates) -> "Joint":
        """With its screws tightened no harder than the weakest of these `plates` bears."""
        in_plates = [
            self.screw.in_plate(material, thickness if self.taps_plate else None)
            for thickness, material in map(plates.of, self.plates)
        ]
        changed = [screw for screw in in_plates if screw != self.screw]
        if not changed:
            return self
        return replace(self, screw=min(in_plates, key=lambda each: (each.tightened_n, each.share)))

    def is_weakened_by(self, plates: Plates) -> bool:
        """True if `plates` void any limit that a maker prints for full threads in steel."""
        return self.on(plates).screw != self.screw or bool(self.too_thin(plates))

    def too_thin(self, plates: Plates) -> list[str]:
        """Those of its `plates` that are mere sheet, through which a head or a thread
        would pull.
        """
        least = _THINNEST_PLATE * self.screw.d
        return [name for name in self.plates if (plates.of(name)[0] or least) < least]

    def capacity_n(self, screw_count: float) -> float:
        """The least preload of `screw_count` of its screws."""
        return screw_count * self.screw.preload_n * (0.5 if self.assumed else 1)


class LoadedJoint(NamedTuple):
    """A joint, with a row of Fx, Fy, Fz in N and Mx, My, Mz in Nm for each load case."""

    joint: Joint
    loads: Array


class _Strains(NamedTuple):
    """For each load case, in N: the force along the normal, the moments as one, and the shear."""

    lift: Array
    tipping: Array
    shear: Array


class _WorstCase(NamedTuple):
    """The load case that asks most of a joint, and its terms in N."""

    joint: Joint
    demand_n: float
    lift: float
    tipping: float
    shear: float

    @classmethod
    def of(cls, joint: Joint, demand_n: Array, strains: _Strains) -> "_WorstCase":
        """The case of `joint` and its `strains` in which `demand_n` is highest."""
        row = int(demand_n.argmax())
        terms = (float(values[row]) for values in strains)
        return cls(joint, max(0, float(demand_n[row])), *terms)


def check_screw_joints(rating: Rating, joints: Iterable[LoadedJoint]) -> None:
    """Answers the topic of screw joints in `rating`, by the worst of the `joints` of each name."""
    axis = rating.duty.axis
    friction = _friction(axis.plates)
    opening: list[_WorstCase] = []
    slipping: list[_WorstCase] = []
    for as_in_steel, loads in joints:
        joint = as_in_steel.on(axis.plates)
        _check_thickness(rating, joint)
        strains = _strains(joint, loads)
        if joint.may_open:
            opening.append(_WorstCase.of(joint, strains.lift + strains.tipping, strains))
        if joint.may_slip and (joint.is_of_drive or not axis.guide.side_stops):
            lost_grip = float(friction) * np.maximum(strains.lift, 0)
            slipping.append(_WorstCase.of(joint, strains.shear + lost_grip, strains))
    opening = _worst_of_each_name(opening)
    for case in opening:
        _check_opening(rating, case)
    for case in _worst_of_each_name(slipping):
        _check_slip(rating, case, rating.use("friction in screw joints", friction))
    if opening or slipping:
        reason = f"{_METHOD}, with a friction of {friction} between the faces."
        rating.answer("screw joints", "holds", reason)
    _add_notes(rating, [case.joint for case in opening])


def opens_however_tight(loaded: LoadedJoint) -> bool:
    """True if the `loaded` joint lifts off even at full preload, with no scatter or settling."""
    strains = _strains(loaded.joint, loaded.loads)
    full_preload_n = loaded.joint.holding * loaded.joint.screw.tightened_n
    return bool((strains.lift + strains.tipping).max() > full_preload_n)


def _friction(plates: Plates) -> Figure:
    return Figure(plates.friction, "-", "user", "the axis file") if plates.friction else FRICTION


def _worst_of_each_name(cases: list[_WorstCase]) -> list[_WorstCase]:
    worst: dict[str, _WorstCase] = {}
    for case in cases:
        name = case.joint.name
        if name not in worst or case.demand_n > worst[name].demand_n:
            worst[name] = case
    return list(worst.values())


def _strains(joint: Joint, loads: Array) -> _Strains:
    centre = joint.centre
    force = loads[:, :3]

    def moment_about(axis: int) -> Array:
        """In N·mm, about the screws' centre."""
        a = (axis + 1) % 3
        b = (axis + 2) % 3
        return 1000 * loads[:, 3 + axis] - (centre[a] * force[:, b] - centre[b] * force[:, a])

    def tipping_along(axis: int, lifts_high_side: Array) -> Array:
        to_low_edge = centre[axis] - joint.face.low[axis]
        to_high_edge = joint.face.high[axis] - centre[axis]
        return np.maximum(lifts_high_side / to_low_edge, lifts_high_side / -to_high_edge)

    normal = max(range(3), key=lambda axis: abs(joint.normal[axis]))
    sign = math.copysign(1, joint.normal[normal])
    first = (normal + 1) % 3
    second = (normal + 2) % 3
    tipping = tipping_along(first, -sign * moment_about(second))
    tipping += tipping_along(second, sign * moment_about(first))
    along_face = np.hypot(force[:, first], force[:, second])
    shear = along_face + np.abs(moment_about(normal)) / joint.radius_mm
    return _Strains(sign * force[:, normal], tipping / _EDGE, shear)


def _check_thickness(rating: Rating, joint: Joint) -> None:
    for plate in joint.too_thin(rating.duty.axis.plates):
        message = (
            f"The {plate} is too thin for our method. Screws {joint.screw.thread} need at least "
            f"{format_plain(_THINNEST_PLATE * joint.screw.d)} mm."
        )
        rating.answer("screw joints", "unverified", message, "screw joint", code="plate-too-thin")


def _check_opening(rating: Rating, case: _WorstCase) -> None:
    joint = case.joint
    capacity = joint.capacity_n(joint.holding)
    limit = Limit(f"lift-off, {joint.name}", case.demand_n, capacity, "N", at_least=False)
    advice = "That bound is derived, and errs safe. Take a larger size, or recalculate the joint."
    if joint.is_of_drive:
        rating.check_limit("screw joints", limit, advice, "unverified", code="drive-lift-off")
    else:
        rating.check_limit("screw joints", limit, advice, "unverified", code="screw-lift-off")
    rating.explain(lambda: [_preload_step(joint), _opening_step(case)])


def _check_slip(rating: Rating, case: _WorstCase, friction: float) -> None:
    joint = case.joint
    grip = friction * joint.capacity_n(joint.gripping)
    derived = f"That bound is derived, with a friction of {friction:g}."
    if case.lift > 0:
        derived = (
            f"Of that, {format_rounded(friction * case.lift, 3)} N is no side force, but grip "
            f"that a lift-off force of {format_rounded(case.lift, 3)} N takes away. {derived}"
        )
    if joint.is_of_drive:
        limit = Limit(f"slip, {joint.name}", case.demand_n, grip, "N", at_least=False)
        advice = f"{derived} Pin the part to its plate, and set pinned = true in [drive]."
        rating.check_limit("screw joints", limit, advice, "unverified", code="drive-slip")
        if not limit.holds:
            rating.suggest("drive", "pinned", True)
    else:
        limit = Limit(f"side slip, {joint.name}", case.demand_n, grip, "N", at_least=False)
        advice = f"{derived} Fit shoulders or pins on both sides, and set side_stops = true."
        rating.check_limit("screw joints", limit, advice, "unverified", code="side-slip")
    rating.explain(lambda: [_slip_step(case, friction)])


def _add_notes(rating: Rating, joints: list[Joint]) -> None:
    for joint in (each for each in joints if each.screw.share < 1):
        message = (
            f"Tighten the {joint.screw.thread} screws, {joint.name}, to "
            f"{format_plain(joint.screw.wrench_nm)} Nm: the part or the plate is soft or thin."
        )
        rating.add_finding("note", "screw joint", message, code="reduced-torque")
    if assumed := [joint.name for joint in joints if joint.assumed]:
        message = (
            f"The screws' size or places are assumed for: {'; '.join(assumed)}. Half of their "
            "preload is counted."
        )
        rating.add_finding("note", "screw joint", message, code="screws-assumed")


def _preload_step(joint: Joint) -> Step:
    screw = joint.screw
    kept = f"{screws.AFTER_SETTLING} / {screws.SCATTER}"
    formula = (
        f"F_V = F_M · {kept}, for settling and scatter. F_M brings tension and twist to "
        f"{screws.SHARE_OF_YIELD} · Rp at a friction of {screws.THREAD_FRICTION}, with Rp = "
        f"{screws.YIELD_N_MM2[screw.screw_class]} N/mm² and As = "
        f"{format_rounded(screw.stress_area, 3)} mm²; {screws.LOW_HEAD} of that for a low head, "
        f"and no more than a printed torque over {format_rounded(screw.torque_lever_mm, 3)} mm"
    )
    if screw.share < 1:
        formula += f"; {screw.share:.3g} of it in this part and plate"
    return Step(
        f"Least preload of a screw {screw.thread}, class {screw.screw_class}: {joint.name}",
        formula,
        f"{format_rounded(screw.tightened_n, 5)} · {kept}",
        f"{format_rounded(screw.preload_n)} N",
        _METHOD,
    )


def _opening_step(case: _WorstCase) -> Step:
    return Step(
        f"Lift-off, {case.joint.name}, against {_preloads_text(case.joint, case.joint.holding)}",
        f"F = the force that lifts + Σ moment / ({_EDGE} · its lever from the screws to the edge)",
        f"{format_rounded(case.lift, 5)} + {format_rounded(case.tipping, 5)}",
        f"{format_rounded(case.lift + case.tipping)} N",
    )


def _slip_step(case: _WorstCase, friction: float) -> Step:
    joint = case.joint
    return Step(
        f"Side slip, {joint.name}, against µ · {_preloads_text(joint, joint.gripping)}",
        "F = (the force along the face + its moment / the screws' radius) + µ · lift-off",
        f"{format_rounded(case.shear, 5)} + {friction:g} · {format_rounded(max(0, case.lift), 5)}",
        f"{format_rounded(case.demand_n)} N",
    )


def _preloads_text(joint: Joint, screw_count: float) -> str:
    halved = " / 2" if joint.assumed else ""
    return f"{format_plain(screw_count, 2)} × {format_rounded(joint.screw.preload_n)} N{halved}"

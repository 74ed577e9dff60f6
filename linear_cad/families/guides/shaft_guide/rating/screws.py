"""The screwed joints of a shaft guide, which the maker says set its capacity."""

from collections.abc import Iterator

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bending import free_shaft
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import bushing_loads
from linear_cad.families.guides.shaft_guide.rating.direction import ALIGNED_DEGREES
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Vector, Z, scale
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.structure.screw_joints import Joint, LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.toolkit import joints
from linear_cad.toolkit.fasteners import split_screw

_FULL_LOAD_SAFETY = 2  # below it, a load counts as using the bushing in full; the choice is ours


def check_screws(rating: Rating, guide: GuideRating, plan: Plan, arrangement: Arrangement) -> None:
    found = list(_joints(guide, plan, arrangement))
    unchecked = [
        what
        for what, plate in (("housings", "table"), ("shaft holders", "base"))
        if not any(each.joint.name.endswith(plate) for each in found)
    ]
    message = f"Your own {' and '.join(unchecked)}, and their screws, are not checked."
    if unchecked:
        rating.answer("screw joints", "holds" if found else "not applicable", message)
        rating.add_finding("warning", "screw joint", message, code="own-housings")
    if found:
        check_screw_joints(rating, found)
        if plan.bearing.range:
            joints.require_class_8_8(rating)
    if plan.shaft.shape == "shouldered-support":
        message = "The screws that hold the shaft on its support are not printed, and not checked."
        rating.add_finding("warning", "screw joint", message, code="support-screws")
    if plan.is_supported and plan.hole_pitch > plan.shaft["T"]:
        message = (
            f"The maker rates this support with screws every {plan.shaft['T']:g} mm. Ask what it "
            f"carries at {plan.hole_pitch:g} mm."
        )
        rating.answer("screw joints", "unverified", message, "hole pitch", code="hole-pitch")
    if plan.shaft.row.cells.get("hole_type") == "2" and plan.shaft.shape == "tee-support":
        _check_hole_type(rating, guide, plan)


def _joints(rating: GuideRating, plan: Plan, arrangement: Arrangement) -> Iterator[LoadedJoint]:
    guide = rating.duty.axis.guide
    screw_class = joints.tightened_as(guide)
    by_rail = zip(
        guide.rail_ys, joints.loads_by_rail(rigid_table_shares(rating.duty), guide), strict=True
    )
    for rail, (y, loads) in enumerate(by_rail, 1):
        on_rail = [each for each in arrangement.placements if each.rail == rail]
        bearing = next(each for each in on_rail if each.role == "bearing")
        at = bearing.frame.point(bearing.marker)
        if joint := joints.joint_of("bearing to table", bearing, at, screw_class):
            yield LoadedJoint(joint, loads)
        if plan.is_supported:
            shaft = next(each for each in on_rail if each.role == "track")
            for joint in _support_joints(rating, plan, shaft, (at[0], y, plan.axis_z)):
                yield LoadedJoint(joint, loads)
    if plan.end_block:
        block = arrangement.of_role("end block")[0]
        x, y, _ = block.frame.origin
        if joint := joints.joint_of("end block to base", block, (x, y, plan.axis_z), screw_class):
            yield LoadedJoint(joint, _end_loads(rating, plan))


def _support_joints(
    rating: GuideRating, plan: Plan, placed: Placement, at: Vector
) -> Iterator[Joint]:
    guide, spec, length = rating.duty.axis.guide, plan.shaft, plan.bearing["length"]
    screw_class = joints.tightened_as(guide)
    if base := joints.joint_of("support to base", placed, at, screw_class):
        entries = next(each for each in placed.recipe.holes if each.name == "fixing").entries
        rows = sum(x == entries[0][0] for x, _, _ in entries)
        yield joints.under_one_bearing(base, plan.hole_pitch, rows, length, guide)
    if spec.has("O1"):
        # The shaft sits in the support's neck, and side-opening sets have their supports outside.
        away: Vector = (0, 1 if at[1] <= 0 else -1, 0) if plan.bearing.opens_sideways else Z
        half, low_head = spec["M"] / 2, spec.sizes.table.facts.get("screw O1", "")
        screw = joints.screw_of(split_screw(spec.text("O1"))[0], screw_class, low_head)
        neck = Box((0, -half, -half), (0, half, half))
        joint = Joint(
            "shaft to support",
            screw,
            1,
            1,
            away,
            scale(away, -spec["d"] / 2),
            neck,
            1,
            may_slip=False,
        )
        pitch = plan.hole_pitch * (2 if spec.shape == "side-support" else 1)
        yield joints.under_one_bearing(joint, pitch, 1, length, guide)


def _end_loads(rating: GuideRating, plan: Plan) -> Array:
    duty = rating.duty
    shaft = free_shaft(rating.part, plan, duty)

    def work_out() -> Array:
        force, moment = shaft.beam.end_loads(shaft.cases, shaft.weight)
        torque = duty.axis.guide.carriages_per_rail * np.abs(rigid_table_shares(duty).Mx).max()
        # A grooved shaft's torque is taken to tip the block the way that the side force does.
        twist = -np.copysign(torque, force.real)
        return np.column_stack(
            [0 * twist, force.real, force.imag, twist, -moment.imag / 1000, moment.real / 1000]
        )

    return duty.remember(("end loads", shaft.beam, shaft.weight), work_out)


def _check_hole_type(rating: Rating, guide: GuideRating, plan: Plan) -> None:
    """Type 2 has fewer screws, and is for loads along the bushing's opening."""
    loads, number = bushing_loads(rating.duty, plan.bearing), plan.shaft.row.key
    main = np.where(loads.y_mm > 0, 1.0, -1.0) if plan.bearing.opens_sideways else -1j
    across = np.abs((loads.forces * np.conj(main)).imag).max()
    advice = f"Take hole type 1, {number[:6]}0{number[7:]}."
    if across > np.sin(np.radians(ALIGNED_DEGREES)) * np.abs(loads.forces).max() + 1e-9:
        message = (
            f"The maker asks for more screws under loads across the bushing's opening. {advice}"
        )
        rating.answer("screw joints", "unverified", message, "support type", code="support-type")
    elif guide.static_safety < _FULL_LOAD_SAFETY:
        message = f"The maker asks for more screws where the bushings are loaded in full. {advice}"
        rating.add_finding("warning", "support type", message, code="support-type")

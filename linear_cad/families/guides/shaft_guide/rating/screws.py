"""The screwed joints of a shaft guide, which the maker says set its capacity."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from linear_cad.axis.sections import Guide
from linear_cad.base.arrays import Array
from linear_cad.families.guides.shaft_guide.catalogue.pairing import with_hole_type
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import DOWNWARDS, bushing_loads
from linear_cad.families.guides.shaft_guide.rating.direction import ALIGNED_DEGREES
from linear_cad.families.guides.shaft_guide.rating.free_shaft import FreeShaft, free_shaft
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Vector, Y, Z, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.structure.screw_joints import Joint, LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.toolkit import joints
from linear_cad.toolkit.fasteners import split_screw

_FULL_LOAD_SAFETY = 2  # below it, a load counts as using the bushing in full; the choice is ours
# What the user must make where no joint holds a bought part to that plate.
_OWN_PARTS_BY_PLATE = {"table": "housings", "base": "shaft holders"}


def check_screws(
    rating: Rating, guide_rating: GuideRating, plan: Plan, arrangement: Arrangement
) -> None:
    """Check each joint of the guide `plan` in `arrangement`, and write the answers into `rating`.

    `guide_rating` is only read, for the bearings' static safety and the part.
    """
    loaded = list(_rail_joints(rating.duty, plan, arrangement))
    loaded += _end_block_joints(guide_rating, plan, arrangement)
    _add_unchecked_own_parts(rating, loaded)
    if loaded:
        check_screw_joints(rating, loaded)
        if plan.bearing.range:  # the ranges' maker asks for that class
            joints.require_class_8_8(rating)
    if plan.is_supported:
        _check_support(rating, guide_rating, plan)


def _add_unchecked_own_parts(rating: Rating, loaded: list[LoadedJoint]) -> None:
    names = [loaded_joint.joint.name for loaded_joint in loaded]
    unchecked = [
        parts
        for plate, parts in _OWN_PARTS_BY_PLATE.items()
        if not any(name.endswith(plate) for name in names)
    ]
    if unchecked:
        message = f"Your own {' and '.join(unchecked)}, and their screws, are not checked."
        rating.answer("screw joints", "holds" if loaded else "not applicable", message)
        rating.add_finding("note", "screw joint", message, code="own-housings")


def _rail_joints(duty: Duty, plan: Plan, arrangement: Arrangement) -> Iterator[LoadedJoint]:
    """Yield for each shaft the joints that a bearing's load passes through, from the table down."""
    guide = duty.axis.guide
    screw_class = joints.tightened_as(guide)
    loads_by_rail = joints.loads_by_rail(rigid_table_shares(duty), guide)
    for rail, (y, loads) in enumerate(zip(guide.rail_ys, loads_by_rail, strict=True), 1):
        bearing = _first_on_rail(arrangement, "bearing", rail)
        centre = bearing.frame.point(bearing.marker)
        if joint := joints.joint_of("bearing to table", bearing, centre, screw_class):
            yield LoadedJoint(joint, loads)
        if not plan.is_supported:
            continue
        shaft = _first_on_rail(arrangement, "track", rail)
        if joint := _support_to_base(guide, plan, shaft, (centre[0], y, plan.axis_z)):
            yield LoadedJoint(joint, loads)
        if plan.shaft.has("O1"):
            yield LoadedJoint(_shaft_to_support(guide, plan, y), loads)


def _first_on_rail(arrangement: Arrangement, role: str, rail: int) -> Placement:
    placements = arrangement.placements
    return next(placed for placed in placements if placed.role == role and placed.rail == rail)


def _support_to_base(guide: Guide, plan: Plan, shaft: Placement, load_at: Vector) -> Joint | None:
    """Return those of the support's fixing screws that hold one bearing's load."""
    joint = joints.joint_of("support to base", shaft, load_at, joints.tightened_as(guide))
    if joint is None:
        return None
    fixing = next(holes for holes in shaft.recipe.holes if holes.name == "fixing")
    xs = [x for x, _, _ in fixing.entries]
    rows = xs.count(xs[0])
    return joints.under_one_bearing(joint, plan.hole_pitch, rows, plan.bearing["length"], guide)


def _shaft_to_support(guide: Guide, plan: Plan, shaft_y: float) -> Joint:
    """Return those of the screws O1, in the support's neck, that hold one bearing's load."""
    support = plan.shaft
    if not plan.bearing.opens_sideways:
        away_from_support = Z
    elif shaft_y > 0:  # side-opening sets have their supports outside
        away_from_support = scale(Y, -1)
    else:
        away_from_support = Y
    thread, _ = split_screw(support.text("O1"))
    standard = support.dimension_row.table.facts.get("screw O1", "")
    half_neck = support["M"] / 2
    one_screw = Joint(
        "shaft to support",
        joints.screw_of(thread, joints.tightened_as(guide), standard),
        holding=1,
        gripping=1,
        normal=away_from_support,
        centre=scale(away_from_support, -support["d"] / 2),
        face=Box((0, -half_neck, -half_neck), (0, half_neck, half_neck)),
        radius_mm=1,
        may_slip=False,  # the shaft sits in the neck
    )
    pitch = 2 * plan.hole_pitch if support.shape == "side-support" else plan.hole_pitch
    return joints.under_one_bearing(one_screw, pitch, 1, plan.bearing["length"], guide)


def _end_block_joints(
    guide_rating: GuideRating, plan: Plan, arrangement: Arrangement
) -> Iterator[LoadedJoint]:
    """Yield one end block's joint, with the loads of them all."""
    if not plan.end_block:
        return
    duty = guide_rating.duty
    block = arrangement.of_role("end block")[0]
    x, y, _ = block.frame.origin
    screw_class = joints.tightened_as(duty.axis.guide)
    if joint := joints.joint_of("end block to base", block, (x, y, plan.axis_z), screw_class):
        shaft = free_shaft(guide_rating.part, plan, duty)
        key = ("end loads", shaft.beam, shaft.weight)
        yield LoadedJoint(joint, duty.remember(key, partial(_end_loads, duty, shaft)))


def _end_loads(duty: Duty, shaft: FreeShaft) -> Array:
    """Return Fx, Fy, Fz in N and Mx, My, Mz in Nm on an end block, a row for each case."""
    force, moment_nmm = shaft.beam.end_loads(shaft.cases, shaft.weight)
    torque = duty.axis.guide.carriages_per_rail * np.abs(rigid_table_shares(duty).Mx).max()
    # A grooved shaft's torque is taken to tip the block the way that the side force does.
    Mx = -np.copysign(torque, force.real)
    My = -moment_nmm.imag / 1000
    Mz = moment_nmm.real / 1000
    return np.column_stack([np.zeros_like(Mx), force.real, force.imag, Mx, My, Mz])


def _check_support(rating: Rating, guide_rating: GuideRating, plan: Plan) -> None:
    """Say where a support has fewer screws than its maker rates it with, or unknown ones."""
    support = plan.shaft
    if support.shape == "shouldered-support":
        message = "The screws that hold the shaft on its support are not printed, and not checked."
        rating.add_finding("note", "screw joint", message, code="support-screws")
    if plan.hole_pitch > support["T"]:
        message = (
            f"The maker rates this support with screws every {support['T']:g} mm. "
            f"Ask what it carries at {plan.hole_pitch:g} mm."
        )
        rating.answer("screw joints", "unverified", message, "hole pitch", code="hole-pitch")
    if support.shape == "tee-support" and support.row.cells.get("hole_type") == "2":
        _check_hole_type_2(rating, guide_rating, plan)


def _check_hole_type_2(rating: Rating, guide_rating: GuideRating, plan: Plan) -> None:
    """Type 2 has fewer screws than type 1. It is for moderate loads along the bushing's opening."""
    type_1 = with_hole_type(plan.shaft.row, "1")
    advice = f"Take hole type 1, {type_1.key}." if type_1 else "Take hole type 1."
    if _is_loaded_across_opening(rating.duty, plan):
        message = (
            f"The maker asks for more screws under loads across the bushing's opening. {advice}"
        )
        rating.answer("screw joints", "unverified", message, "support type", code="support-type")
    elif guide_rating.static_safety < _FULL_LOAD_SAFETY:
        message = f"The maker asks for more screws where the bushings are loaded in full. {advice}"
        rating.add_finding("warning", "support type", message, code="support-type")


def _is_loaded_across_opening(duty: Duty, plan: Plan) -> bool:
    """Return whether more acts across the opening than an aligned largest force would give."""
    loads = bushing_loads(duty, plan.bearing)
    opening = loads.outwards if plan.bearing.opens_sideways else DOWNWARDS
    across = np.abs((loads.forces * np.conj(opening)).imag).max()
    tolerated = np.sin(np.radians(ALIGNED_DEGREES)) * np.abs(loads.forces).max()
    return bool(across > tolerated + 1e-9)

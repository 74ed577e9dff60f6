"""The screws of a cage guide's rails."""

from dataclasses import replace

import numpy as np

from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.geometry.frames import Z
from linear_cad.mechanics.structure.screw_joints import LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.toolkit import joints


def check_screws(
    tables: Tables, rating: Rating, guide: GuideRating, guideway: Guideway, arrangement: Arrangement
) -> None:
    """An LUE system has printed limit loads, which its rating checks."""
    if not (guideway.closed or guideway.system):
        rating.answer("screw joints", "holds", "The load presses the rails onto their seats.")
        return
    joints.require_class_8_8(rating)
    pulled = _pulled_rail(rating, guideway, arrangement)
    is_weakened = pulled.joint.is_weakened_by(rating.duty.axis.plates)
    if guideway.system:
        rating.answer("screw joints", "not applicable", "The limit loads cover the screws.")
        if is_weakened:
            message = "An LUE's limit loads presume full threads in steel plates. Ask the maker."
            rating.answer(
                "screw joints", "unverified", message, "screw joint", code="plate-weakens-joint"
            )
        return
    enough = float(tables.constant("static_safety_check_screws"))
    safety = min(limit.value for limit in guide.limits if limit.topic.startswith("static safety"))
    if guideway.lanes[0].cage and safety >= enough and not is_weakened:
        reason = f"From S0 = {enough:g} on, the maker asks for no check of screws of class 8.8."
        rating.answer("screw joints", "holds", reason)
    else:
        check_screw_joints(rating, [pulled])


def _pulled_rail(rating: Rating, guideway: Guideway, arrangement: Arrangement) -> LoadedJoint:
    """The fixed rail stands for the moving one too. Shoulders take the side forces."""
    duty, lane = rating.duty, guideway.lanes[0]
    guide, rail, z = (
        duty.axis.guide,
        arrangement.of_role("track")[0],
        arrangement.load_origin.origin[2],
    )
    joint = joints.joint_of(
        "rails to base and table", rail, (0, lane.y, z), joints.tightened_as(guide)
    )
    assert joint
    joint = replace(joint, normal=Z, centre=(0, joint.centre[1], -z), may_slip=False)
    joint = replace(joint, plates=("base", "table"))
    length = lane.cage.length if lane.cage else guideway.moving_length
    pitch, alone = float(rail.part.dimensions["LA"]), replace(guide, carriages_per_rail=1)
    _, _, Fz, Mx, My, _ = duty.wrench.T
    loads = np.zeros((Fz.size, 6))
    loads[:, 2] = np.abs(Fz) / 2 + 1000 * np.abs(Mx) / guide.rail_spacing_mm
    loads[:, 4] = (np.abs(My) + np.abs(Fz) * duty.stroke_mm / 4000) / 2
    return LoadedJoint(joints.under_one_bearing(joint, pitch, 1, length, alone), loads)

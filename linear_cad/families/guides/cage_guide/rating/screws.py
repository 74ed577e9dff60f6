"""The screws of a cage guide's rails."""

from dataclasses import replace

import numpy as np

from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.geometry.frames import Z
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.structure.screw_joints import (
    LoadedJoint,
    check_screw_joints,
    opens_however_tight,
)
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.toolkit import joints


def check_screws(
    rating: Rating, guide: GuideRating, guideway: Guideway, arrangement: Arrangement
) -> None:
    """Answers in `rating` whether the screws of `guideway` hold, as `arrangement` has them.

    The maker asks for no check at a high static safety, which is read from `guide`. That rule
    takes no account of the rail's screws, so it does not count where no tightening would hold.
    """
    if not (guideway.is_closed or guideway.system):
        rating.answer("screw joints", "holds", "The load presses the rails onto their seats.")
        return
    joints.require_class_8_8(rating)
    pulled = _pulled_rail(rating.duty, guideway, arrangement)
    is_weakened = pulled.joint.is_weakened_by(rating.duty.axis.plates)
    if guideway.system:
        rating.answer("screw joints", "not applicable", "The limit loads cover the screws.")
        if is_weakened:
            message = "An LUE's limit loads presume full threads in steel plates. Ask the maker."
            rating.answer(
                "screw joints", "unverified", message, "screw joint", code="plate-weakens-joint"
            )
        return
    enough = float(guideway.tables.constant("static_safety_check_screws"))
    safety = min(limit.value for limit in guide.limits if limit.topic.startswith("static safety"))
    is_waived = guideway.cage and safety >= enough and not is_weakened
    if is_waived and not opens_however_tight(pulled):
        reason = f"From S0 = {enough:g} on, the maker asks for no check of screws of class 8.8."
        rating.answer("screw joints", "holds", reason)
    else:
        check_screw_joints(rating, [pulled])


def _pulled_rail(duty: Duty, guideway: Guideway, arrangement: Arrangement) -> LoadedJoint:
    """The joint of one fixed rail, which stands for the moving ones too.

    Only the screws under the cage count, and shoulders take the side forces.
    """
    guide = duty.axis.guide
    lane = guideway.lanes[0]
    rail = arrangement.of_role("track")[0]
    contact_z = arrangement.load_origin.origin[2]
    joint = joints.joint_of(
        "rails to base and table", rail, (0, lane.y, contact_z), joints.tightened_as(guide)
    )
    assert joint
    joint = replace(
        joint,
        normal=Z,
        centre=(0, joint.centre[1], -contact_z),
        may_slip=False,
        plates=("base", "table"),
    )
    loaded_length = lane.cage.length if lane.cage else guideway.moving_length
    pitch = float(rail.part.dimensions["LA"])
    one_cage = replace(guide, carriages_per_rail=1)
    joint = joints.under_one_bearing(joint, pitch, 1, loaded_length, one_cage)

    _, _, Fz, Mx, My, _ = duty.wrench.T
    wander_m = duty.stroke_mm / 4000  # of the load from the cages' middle
    loads = np.zeros((Fz.size, 6))  # Fx, Fy, Fz, Mx, My and Mz on this one of the two rails
    loads[:, 2] = np.abs(Fz) / 2 + 1000 * np.abs(Mx) / guide.rail_spacing_mm
    loads[:, 4] = (np.abs(My) + np.abs(Fz) * wander_m) / 2
    return LoadedJoint(joint, loads)

"""The screwed joints of supports and rails, for which the catalogue prints no limit."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linear_cad.axis.sections import Guide
from linear_cad.base.arrays import Array
from linear_cad.families.guides.roller_guide.layout import overhang_mm
from linear_cad.families.guides.roller_guide.roller_loads import load_cases
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Vector
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.structure.screw_joints import Joint, LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import joints


def check_screws(rating: Rating, duty: Duty, arrangement: Arrangement) -> None:
    """Answers in `rating` whether the screws in `arrangement` hold under every case of `duty`."""
    check_screw_joints(rating, _loaded_joints(duty, arrangement))
    joints.require_class_8_8(rating)


def _loaded_joints(duty: Duty, arrangement: Arrangement) -> Iterator[LoadedJoint]:
    """On each rail, one support and one piece stand for all."""
    guide = duty.axis.guide
    all_cases = np.vstack([case.static for case in load_cases(duty).values()])
    roller_loads = all_cases.reshape(-1, 2, 2, 3)  # by row, rail, support and roller
    for rail, y in enumerate(guide.rail_ys, 1):
        loads = _support_loads(roller_loads[:, rail - 1], y)
        support = next(each for each in arrangement.of_role("bearing") if each.rail == rail)
        bar = next(each for each in arrangement.of_role("track") if each.rail == rail)
        contact = (support.frame.origin[0], y, arrangement.load_origin.origin[2])
        yield LoadedJoint(_support_joint(guide, support, contact), loads)
        yield LoadedJoint(_rail_joint(guide, bar, support.part, contact), loads)


def _support_loads(roller_loads: Array, y: float) -> Array:
    """Fx, Fy, Fz, Mx, My and Mz on a support at `y`, with a line for each support in each row."""
    main, counter, side = roller_loads.reshape(-1, 3).T
    loads = np.zeros((main.size, 6))
    loads[:, 1] = -np.sign(y) * side
    loads[:, 2] = counter - main
    return loads


def _support_joint(guide: Guide, support: Placement, contact: Vector) -> Joint:
    joint = joints.joint_of("support to table", support, contact, joints.tightened_as(guide))
    assert joint
    return replace(joint, assumed=_is_assumed(support.part, "thread", "E1", "E2"))


def _rail_joint(guide: Guide, bar: Placement, support: Part, contact: Vector) -> Joint:
    """The bar is stiff enough to load the screws on both sides of a roller.

    Its outer edge overhangs the beam, and the side rollers press its inner one against a shoulder.
    """
    joint = joints.joint_of("rail to base", bar, contact, joints.tightened_as(guide))
    assert joint
    pitch = float(bar.part.dimensions["T"])
    joint = joints.under_one_bearing(joint, pitch, 1, 2 * pitch, guide)
    low_x, low_y, low_z = joint.face.low
    high_x, high_y, high_z = joint.face.high
    if contact[1] < 0:
        low_y += overhang_mm(support)
    else:
        high_y -= overhang_mm(support)
    return replace(
        joint,
        face=Box((low_x, low_y, low_z), (high_x, high_y, high_z)),
        may_slip=False,
        assumed=_is_assumed(bar.part, "T", "hole_line"),
    )


def _is_assumed(part: Part, *symbols: str) -> bool:
    return any(part.dimensions[symbol].origin == "assumed" for symbol in symbols)

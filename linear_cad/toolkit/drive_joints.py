"""The screwed joints that carry a drive's force: under its fixed end, and at the table."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linear_cad.mechanics.structure.screw_joints import LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.toolkit.fastening import USUAL_CLASS
from linear_cad.toolkit.joints import joint_of


def check_drive_screws(rating: Rating, result: Result, arrangement: Arrangement) -> None:
    """Answers in `rating` whether the parts of the drive of `result` stay put in `arrangement`."""
    check_screw_joints(rating, _loaded_joints(result, arrangement))


def _loaded_joints(result: Result, arrangement: Arrangement) -> Iterator[LoadedJoint]:
    drive = result.drive_rating
    if drive is None:
        return
    place = result.duty.axis.drive
    line_z = arrangement.load_origin.origin[2] + place.z_mm
    loads = np.zeros((2, 6))
    loads[:, 0] = (drive.peak_load_n, -drive.peak_load_n)
    for placement in (each for each in arrangement.placements if each.takes_drive_force):
        x, y, _ = placement.frame.origin
        joint = joint_of(_name(placement), placement, (x, y, line_z), USUAL_CLASS)
        if joint:
            yield LoadedJoint(replace(joint, may_slip=not place.pinned, is_of_drive=True), loads)


def _name(placement: Placement) -> str:
    return f"{placement.role} to {'table' if placement.travel else 'base'}"

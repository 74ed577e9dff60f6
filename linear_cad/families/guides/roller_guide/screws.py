"""The screwed joints of supports and rails, for which the catalogue prints no limit."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from linear_cad.geometry.boxes import Box
from linear_cad.mechanics.loads.life import Loads
from linear_cad.mechanics.structure.screw_joints import LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit import joints

ROLLER_CLEARANCE = 2  # between a lower roller and the beam


def check_screws(rating: Rating, arrangement: Arrangement, cases: list[Loads]) -> None:
    check_screw_joints(rating, _joints(rating, arrangement, cases))
    joints.require_class_8_8(rating)


def _joints(rating: Rating, arrangement: Arrangement, cases: list[Loads]) -> Iterator[LoadedJoint]:
    guide, screw_class = rating.duty.axis.guide, joints.tightened_as(rating.duty.axis.guide)
    by_rail = np.vstack([each.static for each in cases]).reshape(-1, 2, 2, 3)
    for rail, y in enumerate(guide.rail_ys, 1):
        down, up, side = by_rail[:, rail - 1].reshape(-1, 3).T
        loads = np.zeros((down.size, 6))
        loads[:, 1], loads[:, 2] = -np.sign(y) * side, up - down
        on_rail = [each for each in arrangement.placements if each.rail == rail]
        support = next(each for each in on_rail if each.role == "bearing")
        bar = next(each for each in on_rail if each.role == "track")
        at = (support.frame.origin[0], y, arrangement.load_origin.origin[2])
        table = joints.joint_of("support to table", support, at, screw_class)
        base = joints.joint_of("rail to base", bar, at, screw_class)
        assert table and base
        yield LoadedJoint(
            replace(table, assumed=_is_assumed(support.part, "thread", "E1", "E2")), loads
        )
        # The bar is stiff enough to load the screws on both sides of a roller. Its outer edge
        # overhangs the beam, and the side rollers press its inner one against a shoulder.
        pitch = float(bar.part.dimensions["T"])
        base = joints.under_one_bearing(base, pitch, 1, 2 * pitch, guide)
        (x0, y0, z0), (x1, y1, z1) = base.face
        overhang = float(support.part.dimensions["B"]) + ROLLER_CLEARANCE
        y0, y1 = (y0 + overhang, y1) if y < 0 else (y0, y1 - overhang)
        face, assumed = Box((x0, y0, z0), (x1, y1, z1)), _is_assumed(bar.part, "T", "hole_line")
        yield LoadedJoint(replace(base, face=face, may_slip=False, assumed=assumed), loads)


def _is_assumed(part: Part, *symbols: str) -> bool:
    return any(part.dimensions[symbol].origin == "assumed" for symbol in symbols)

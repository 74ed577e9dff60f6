"""The screwed joints of a carriage and its rail: by printed limits, or else derived."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from linear_cad.catalog.library import Tables
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares
from linear_cad.mechanics.structure.screw_joints import Joint, LoadedJoint, check_screw_joints
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.mechanics.verdict.records import Limit
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit import joints

DEFAULT_SCREW_CLASS = "12.9"


class CarriageJoints(NamedTuple):
    """The two joints that one carriage's load passes through."""

    table: Joint  # carriage to table
    base: Joint  # rail to base, with the screws under that carriage


def check_screws(
    tables: Tables, rating: Rating, guide: GuideRating, arrangement: Arrangement
) -> None:
    """Answers the topic of screw joints in `rating`, for `guide` as in `arrangement`.

    Where `tables` have the maker's limits for the rail's screws, those are checked too.
    """
    axis = rating.duty.axis
    shares = rigid_table_shares(rating.duty)
    screw_class = axis.guide.screw_class or DEFAULT_SCREW_CLASS
    table, base = derived_joints(rating, arrangement, screw_class)
    if _has_printed_limits(tables, guide.part, screw_class):
        _check_printed_limits(tables, rating, guide.part, shares, screw_class)
        # They stand in for our own check of lift-off, unless the plate is too weak for them.
        base = replace(base, may_open=base.is_weakened_by(axis.plates))
    wrenches = shares.wrenches.reshape(-1, 6)  # of each bearing in each row of the duty
    check_screw_joints(rating, [LoadedJoint(table, wrenches), LoadedJoint(base, wrenches)])


def derived_joints(rating: Rating, arrangement: Arrangement, screw_class: str) -> CarriageJoints:
    """Returns the joints of a carriage in `arrangement`, with screws of `screw_class`.

    Only the layout is read from `rating`.
    """
    carriage = arrangement.of_role("bearing")[0]
    rail = arrangement.of_role("track")[0]
    x, y, _ = carriage.frame.origin
    _, _, raceway_z = arrangement.load_origin.origin
    load_point = (x, y, raceway_z)
    table = joints.joint_of("carriage to table", carriage, load_point, screw_class)
    whole_rail = joints.joint_of("rail to base", rail, load_point, screw_class)
    assert table and whole_rail
    pitch_mm = float(rail.part.dimensions["T"])
    rows_of_holes = 2 if "T3" in rail.part.dimensions else 1
    body_mm = float(carriage.part.dimensions["B1"])
    layout = rating.duty.axis.guide
    base = joints.under_one_bearing(whole_rail, pitch_mm, rows_of_holes, body_mm, layout)
    return CarriageJoints(table, base)


def _has_printed_limits(tables: Tables, part: Part, screw_class: str) -> bool:
    has_static_ratings = {"C0", "Mt0", "ML0"} <= part.ratings.keys()
    if not has_static_ratings or screw_class == "A2-70":
        return False
    return tables.find("screw-joint", part.series, part.options["size"]) is not None


def _check_printed_limits(
    tables: Tables, rating: Rating, part: Part, shares: Shares, screw_class: str
) -> None:
    """Where a size has no limit, screws of class 12.9 hold its static ratings."""
    is_weaker = screw_class != DEFAULT_SCREW_CLASS
    has_a_limit = "F_max" in part.data or "Mt_max" in part.data
    if not is_weaker and not has_a_limit:
        reason = "The maker prints that the rail's screws of class 12.9 do not limit this size."
        rating.answer("screw joints", "holds", reason)
        return
    factor = 1.0
    if is_weaker:
        factor = rating.use("factor for class 8.8", tables.constant("screw_factor_8.8"))
    F_max = factor * rating.use("F_max", part.data.get("F_max") or part.ratings["C0"])
    Mt_max = factor * rating.use("Mt_max", part.data.get("Mt_max") or part.ratings["Mt0"])

    def check_at_most(name: str, highest: float, allowed: float, unit: str) -> None:
        limit = Limit(name, highest, allowed, unit, at_least=False)
        advice = "Recalculate the screw joint between the rail and its base."
        rating.check_limit("screw joints", limit, advice, "unverified", code="printed-screw-limit")

    lift_n = shares.Fz.clip(min=0)
    roll_nm = np.abs(shares.Mx)
    check_at_most("lift-off force on the screw joint", float(lift_n.max()), F_max, "N")
    check_at_most("moment on the screw joint", float(roll_nm.max()), Mt_max, "Nm")
    if shares.has_roll or shares.has_pitch_or_yaw:
        # The limits are printed one by one, and none for pitch; but all pull on the same screws.
        from_pitch_n = float(part.ratings["C0"]) / float(part.ratings["ML0"]) * np.abs(shares.My)
        from_roll_n = F_max / Mt_max * roll_nm
        together_n = float((lift_n + from_pitch_n + from_roll_n).max())
        check_at_most("lift-off with the moments on the screw joint", together_n, F_max, "N")

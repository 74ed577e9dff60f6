"""The screwed joints of a carriage and its rail: by printed limits, or else derived."""

from dataclasses import replace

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


def check_screws(
    tables: Tables, rating: Rating, guide: GuideRating, arrangement: Arrangement
) -> None:
    part, shares = guide.part, rigid_table_shares(rating.duty)
    screw_class = rating.duty.axis.guide.screw_class or DEFAULT_SCREW_CLASS
    table, base = derived_joints(rating, arrangement, screw_class)
    rated = {"C0", "Mt0", "ML0"} <= part.ratings.keys()
    if (
        rated
        and screw_class != "A2-70"
        and tables.find("screw-joint", part.series, part.options["size"])
    ):
        _printed_limits(tables, rating, part, shares, screw_class)
        base = replace(base, may_open=base.is_weakened_by(rating.duty.axis.plates))
    loads = shares.wrenches.reshape(-1, 6)
    check_screw_joints(rating, [LoadedJoint(table, loads), LoadedJoint(base, loads)])


def derived_joints(
    rating: Rating, arrangement: Arrangement, screw_class: str
) -> tuple[Joint, Joint]:
    """At the table and at the base."""
    carriage = arrangement.of_role("bearing")[0]
    rail = arrangement.of_role("track")[0]
    x, y, _ = carriage.frame.origin
    at, sizes = (x, y, arrangement.load_origin.origin[2]), rail.part.dimensions
    table = joints.joint_of("carriage to table", carriage, at, screw_class)
    base = joints.joint_of("rail to base", rail, at, screw_class)
    assert table and base
    rows, body = 2 if "T3" in sizes else 1, float(carriage.part.dimensions["B1"])
    return table, joints.under_one_bearing(
        base, float(sizes["T"]), rows, body, rating.duty.axis.guide
    )


def _printed_limits(
    tables: Tables, rating: Rating, part: Part, shares: Shares, screw_class: str
) -> None:
    """Where a size has no limit, screws of class 12.9 hold its static ratings."""
    weaker = screw_class != DEFAULT_SCREW_CLASS
    if not (weaker or "F_max" in part.data or "Mt_max" in part.data):
        reason = "The maker prints that the rail's screws of class 12.9 do not limit this size."
        rating.answer("screw joints", "holds", reason)
        return
    factor = (
        rating.use("factor for class 8.8", tables.constant("screw_factor_8.8")) if weaker else 1
    )
    F_max, Mt_max = (
        factor * rating.use(symbol, part.data.get(symbol) or part.ratings[load_rating])
        for symbol, load_rating in (("F_max", "C0"), ("Mt_max", "Mt0"))
    )
    lift, moment = shares.Fz.clip(min=0), np.abs(shares.Mx)
    limits = [
        Limit("lift-off force on the screw joint", float(lift.max()), F_max, "N", at_least=False),
        Limit("moment on the screw joint", float(moment.max()), Mt_max, "Nm", at_least=False),
    ]
    if shares.has_roll or shares.has_pitch_or_yaw:
        # The limits are printed one by one, and none for pitch; but all pull on the same screws.
        pitch = float(part.ratings["C0"]) / float(part.ratings["ML0"]) * np.abs(shares.My)
        together = float((lift + pitch + F_max / Mt_max * moment).max())
        limits.append(
            Limit(
                "lift-off with the moments on the screw joint", together, F_max, "N", at_least=False
            )
        )
    for limit in limits:
        advice = "Recalculate the screw joint between the rail and its base."
        rating.check_limit("screw joints", limit, advice, "unverified", code="printed-screw-limit")

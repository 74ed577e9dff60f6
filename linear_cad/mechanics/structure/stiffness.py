"""Answers the topic of stiffness, which an axis has when it names a tool point."""

from dataclasses import replace

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares, share
from linear_cad.mechanics.structure.displacement import (
    RIGID,
    TO_NM,
    Displacement,
    Yielding,
    largest_displacement,
)
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.records import Limit, Step
from linear_cad.mechanics.verdict.result import Result

_SAFE_MARGIN = 2
_STIFFEN = "Take a larger size, more preload or a wider spacing, or bring the tool closer."


def unit_shares(duty: Duty) -> Shares:
    """A row for each part of the table's movement: the loads of 1 N, or of 1 N·mm."""
    wrenches = np.column_stack([np.zeros(len(TO_NM)), np.diag(TO_NM)])
    return duty.remember("unit shares", lambda: share(duty.axis.guide, wrenches))


def movement_on_springs(duty: Duty, stiffness_n_um: float) -> Array:
    """Of a table on bearings that are equally stiff along Y and Z, and that do not tip."""
    shares, unit = rigid_table_shares(duty), unit_shares(duty)
    work = shares.Fy @ unit.Fy.T + shares.Fz @ unit.Fz.T
    return np.asarray(work[np.newaxis, : duty.segment_count] / stiffness_n_um)


def with_stiffness(result: Result, yielding: Yielding) -> Result:
    """`result` with the displacement of its tool point, and the answer on stiffness."""
    rating = Rating(duty=result.duty)
    displacement = largest_displacement(result.duty, yielding)
    _check_displacement(rating, displacement, yielding)
    result = replace(result, displacement=displacement, displacement_leaves_out=yielding.leaves_out)
    return result.with_ratings(rating)


def _check_displacement(rating: Rating, found: Displacement | None, yielding: Yielding) -> None:
    tool = rating.duty.axis.tool
    assert tool
    missing = " and ".join(yielding.leaves_out)
    if found is None:
        words = f"No displacement can be given: the tables lack {missing}."
    elif missing:
        words = f"{found} It moves further than that, for the tables lack {missing}."
    else:
        words = f"{found} {RIGID}"
    if found:
        x, y, z = (format_rounded(abs(each), 5) for each in found.components_um)
        step = Step(
            f"Displacement of the tool point, at its largest: in {found.segment}",
            f"δ = √(δx² + δy² + δz²). {yielding.method}",
            f"({x}^2 + {y}^2 + {z}^2)^0.5",
            f"{format_rounded(found.total_um)} µm",
            RIGID,
        )
        rating.explain(lambda: [step])
    if tool.max_displacement_um is None:
        rating.answer("stiffness", "not applicable", f"No limit is set. {words}")
        if missing:
            rating.add_finding("warning", "displacement", words, code="stiffness-not-printed")
        return
    most = tool.max_displacement_um
    limit = Limit("displacement", found.total_um if found else 0, most, "µm", at_least=False)
    if missing and limit.holds:
        advice = "Ask the maker, or take a part whose stiffness is printed."
        rating.answer(
            "stiffness",
            "unverified",
            f"{words} {advice}",
            "displacement",
            code="stiffness-not-printed",
        )
    else:
        rating.check_limit("stiffness", limit, f"{words} {_STIFFEN}", code="displacement")
        rating.answer("stiffness", "holds", words)
        if yielding.caution and 1 <= limit.margin < _SAFE_MARGIN:
            rating.add_finding(
                "warning", "displacement", f"{limit} {yielding.caution}", code="stiffness-in-doubt"
            )

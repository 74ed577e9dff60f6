"""Answers the topic of stiffness, which an axis has when it names a tool point."""

import math
from dataclasses import replace

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares, share
from linear_cad.mechanics.structure.displacement import (
    TO_NM,
    Displacement,
    Yielding,
    largest_displacement,
)
from linear_cad.mechanics.structure.plate_bending import least_rigid_base_mm, table_sag_um
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.records import Limit, Step
from linear_cad.mechanics.verdict.result import Result

_DOUBTED_BY = 2  # a doubted stiffness may be this many times too high; our own bound
_STIFFEN = "Take a larger size, more preload or a wider spacing, or bring the tool closer."
_STIFFEN_DRIVE = "Take a thicker screw or a wider belt, or fix both ends of a screw."
_RIBS = "If ribs or a frame stiffen it, give the thickness of a flat plate that is as stiff."


def unit_shares(duty: Duty) -> Shares:
    """The loads on the bearings of `duty` from 1 N or 1 N·mm, a row for each part of a movement."""
    wrenches = np.column_stack([np.zeros(len(TO_NM)), np.diag(TO_NM)])
    return duty.remember("unit shares", lambda: share(duty.axis.guide, wrenches))


def movement_on_springs(duty: Duty, stiffness_n_um: float) -> Array:
    """How the table of `duty` moves on bearings of `stiffness_n_um` along Y and Z that do not tip.

    By virtual work: δ = Σ F_i · f_i / k, with each bearing's load F_i and its unit load f_i.
    """
    shares = rigid_table_shares(duty)
    unit = unit_shares(duty)
    work = shares.Fy @ unit.Fy.T + shares.Fz @ unit.Fz.T
    return np.asarray(work[np.newaxis, : duty.cycle_rows] / stiffness_n_um)


def with_stiffness(result: Result, yielding: Yielding) -> Result:
    """`result` with the displacement that `yielding` gives, and the answer on stiffness."""
    duty = result.duty
    assert duty.axis.tool
    rating = Rating(duty=duty)
    displacement = largest_displacement(duty, yielding)
    words = _in_words(displacement, yielding)
    if displacement:
        rating.explain(lambda: [_step(displacement, yielding)])
    if most_um := duty.axis.tool.max_displacement_um:
        total_um = displacement.total_um if displacement else 0
        limit = Limit("displacement", total_um, most_um, "µm", at_least=False)
        _check_limit(rating, limit, yielding, words, displacement)
        if rating.statuses["stiffness"] == "holds":
            _check_plates(rating, limit, result.height_mm)
    else:
        rating.answer("stiffness", "not applicable", f"No limit is set. {words}")
        if yielding.leaves_out:
            rating.add_finding("warning", "displacement", words, code="stiffness-not-printed")
    result = replace(result, displacement=displacement, displacement_leaves_out=yielding.leaves_out)
    return result.with_ratings(rating)


def _in_words(displacement: Displacement | None, yielding: Yielding) -> str:
    missing = " and ".join(yielding.leaves_out)
    if displacement is None:
        return f"No displacement can be given: the tables lack {missing}."
    if missing:
        return f"{displacement} It moves further than that, for the tables lack {missing}."
    return f"{displacement} {yielding.taken_as_rigid}"


def _check_limit(
    rating: Rating, limit: Limit, yielding: Yielding, words: str, displacement: Displacement | None
) -> None:
    of_drive_um = (displacement.drive_um or 0) if displacement else 0
    of_guide_um = abs(limit.value - of_drive_um)
    softer_um = limit.value + (_DOUBTED_BY - 1) * of_guide_um
    advice = _STIFFEN_DRIVE if displacement and displacement.is_mostly_of_the_drive else _STIFFEN
    if yielding.leaves_out and limit.holds:
        message = f"{words} Ask the maker, or take a part whose stiffness is printed."
        rating.answer(
            "stiffness", "unverified", message, "displacement", code="stiffness-not-printed"
        )
        return
    rating.check_limit("stiffness", limit, f"{words} {advice}", code="displacement")
    rating.answer("stiffness", "holds", words)
    if yielding.caution and limit.holds and softer_um > limit.bound:
        message = (
            f"{limit} {yielding.caution} With half that stiffness it would be "
            f"{format_rounded(softer_um, 3)} µm. Ask the maker and enter the "
            "figure in your own table, or take a stiffer guide."
        )
        rating.answer("stiffness", "unverified", message, "displacement", code="stiffness-in-doubt")


def _check_plates(rating: Rating, limit: Limit, guide_height_mm: float) -> None:
    """The displacement takes the plates as rigid, so stated ones must be nearly that."""
    plates = rating.duty.axis.plates
    sag_um = table_sag_um(rating.duty)
    spare_um = limit.bound - limit.value
    if sag_um and sag_um > spare_um:
        assert plates.table_thickness_mm
        needed_mm = math.ceil(plates.table_thickness_mm * (sag_um / max(spare_um, 1e-3)) ** (1 / 3))
        message = (
            f"A flat table of {plates.table_thickness_mm:g} mm of {plates.table_material} sags by "
            f"about {format_rounded(sag_um, 2)} µm between the bearings, and the guide leaves "
            f"{format_rounded(spare_um, 2)} µm of the limit. Make it {needed_mm} mm thick. {_RIBS}"
        )
        rating.answer("stiffness", "unverified", message, "table bending", code="table-bends")
        rating.suggest("plates", "table_thickness_mm", needed_mm)
    needed_mm = math.ceil(least_rigid_base_mm(rating.duty, guide_height_mm))
    if plates.base_thickness_mm and plates.base_thickness_mm < needed_mm:
        message = (
            f"A base of {plates.base_thickness_mm:g} mm of {plates.base_material} gives under the "
            f"rails, by more than the check can tell. Make it at least {needed_mm} mm thick there."
        )
        rating.answer("stiffness", "unverified", message, "base bending", code="base-bends")
        rating.suggest("plates", "base_thickness_mm", needed_mm)


def _step(displacement: Displacement, yielding: Yielding) -> Step:
    squares = [f"{format_rounded(abs(part), 5)}^2" for part in displacement.components_um]
    return Step(
        f"Displacement of the tool point, at its largest: in {displacement.segment}",
        f"δ = √(δx² + δy² + δz²). {yielding.method}",
        f"({' + '.join(squares)})^0.5",
        f"{format_rounded(displacement.total_um)} µm",
        yielding.taken_as_rigid,
    )

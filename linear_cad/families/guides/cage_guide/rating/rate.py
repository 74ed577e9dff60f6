"""The rating of a cage guide: which checks are made, and in what order."""

from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import suffix_table
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.design import arrangement_of, guideway_for
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.rating import operating_limits
from linear_cad.families.guides.cage_guide.rating.cage_life import check_life_and_safety
from linear_cad.families.guides.cage_guide.rating.coatings import check_coating
from linear_cad.families.guides.cage_guide.rating.friction import add_friction
from linear_cad.families.guides.cage_guide.rating.lengths import check_lengths
from linear_cad.families.guides.cage_guide.rating.loads import CageLoads, cage_loads
from linear_cad.families.guides.cage_guide.rating.lue import check_system
from linear_cad.families.guides.cage_guide.rating.preload import add_preload, preload_of
from linear_cad.families.guides.cage_guide.rating.stiffness import add_stiffness
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.model.part import Part


class _Section(NamedTuple):
    """The room that one pair of rails takes, in mm."""

    height: float
    width: float


def rate(tables: Tables, part: Part, duty: Duty) -> GuideRating:
    """The rating under `duty` of the guideway around `part`, by the figures of `tables`."""
    guideway = guideway_for(tables, part, duty)
    section = _section(guideway)
    rating = GuideRating(part=part, duty=duty, height_mm=section.height, width_mm=section.width)
    loads = cage_loads(guideway, duty)
    _check_contact(rating, guideway, loads)
    _check_raceways(rating, guideway)
    if guideway.cage:
        _check_cages(rating, guideway, guideway.cage, loads)
    else:
        check_coating(rating, guideway, loads)
    reason = "The rails lie on their plates, which are taken as rigid."
    rating.answer("bending", "not applicable", reason)
    _add_input_findings(rating, guideway.cage)
    return rating


def _section(guideway: Guideway) -> _Section:
    if guideway.system:
        return _Section(height=guideway.system["H1"], width=guideway.system["B"])
    H = max(lane.pair.upper["H"] for lane in guideway.lanes)
    B = guideway.lanes[0].pair.lower["B"]
    if guideway.is_closed:  # the pairs lie on their sides
        return _Section(height=B, width=H)
    return _Section(height=H, width=B)


def _check_cages(rating: GuideRating, guideway: Guideway, cage: Cage, loads: CageLoads) -> None:
    preload = preload_of(guideway)
    if preload:
        rating.use("preload share", preload.share)
    lowest_safety = check_life_and_safety(rating, guideway, loads)
    check_lengths(rating, guideway, cage, arrangement_of(rating.duty.axis.guide, rating.part))
    operating_limits.check_motion_limits(rating, guideway)
    operating_limits.check_temperature(rating, guideway, cage)
    add_stiffness(rating, guideway.tables, cage)
    add_friction(rating, guideway, loads)
    if preload and guideway.is_closed:
        add_preload(rating, guideway, cage, preload, lowest_safety)
    operating_limits.add_cage_retention_findings(rating, guideway)
    operating_limits.add_grease(rating, guideway.tables, cage, lowest_safety)
    operating_limits.add_mounting_tolerances(rating, guideway)
    if guideway.system:
        check_system(rating, guideway.system, cage)


def _check_contact(rating: GuideRating, guideway: Guideway, loads: CageLoads) -> None:
    if not loads.is_held:
        message = (
            "An open guide only takes loads that press it together, between its rails and within "
            "its cage. Take the closed arrangement."
        )
        rating.answer("restraint", "fails", message, "lift-off", code="lift-off")
        rating.suggest("guide", "arrangement", "closed")
    elif loads.is_partly_lifted and guideway.cage:
        message = (
            "Part of a cage is lifted clear in this cycle, which costs capacity and stiffness. "
            "Take a longer cage."
        )
        rating.add_finding("warning", "elements lifted", message, code="elements-lifted")


def _check_raceways(rating: GuideRating, guideway: Guideway) -> None:
    rough = suffix_table.suffix_for(guideway.tables, suffix_table.ROUGH_GROUND)
    if rough in guideway.suffixes:
        message = (
            f"Rails with the suffix {rough} are only rough-ground. "
            "The ratings hold once you have finished their raceways."
        )
        rating.answer("data", "unverified", message, "raceways", code="rough-raceways")


def _add_input_findings(rating: GuideRating, cage: Cage | None) -> None:
    """Says which keys of the axis file did not count, and which cage was chosen for it."""
    guide = rating.duty.axis.guide
    if guide.carriages_per_rail > 1:
        message = (
            "A cage guide has one cage a rail; carriages_per_rail and their spacing do not count."
        )
        rating.add_finding("note", "layout", message, code="one-cage-a-rail")
    if cage is None:
        return
    if guide.cage_length_mm and abs(guide.cage_length_mm - cage.length) > cage.LA:
        message = (
            f"The part's own length of {format_plain(cage.length)} mm counts, "
            f"not cage_length_mm = {guide.cage_length_mm:g}. Remove that key."
        )
        rating.add_finding("warning", "unused key", message, code="cage-length-unused")
    if rating.part.kind != "cage":
        message = f"Rated and ordered with the cage {cage.row.key}."
        rating.add_finding("note", "cage", message, code="cage-chosen")

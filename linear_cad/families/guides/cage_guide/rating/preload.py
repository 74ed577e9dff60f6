"""The preload of a closed guide or a preloaded system, and how it is set."""

from typing import NamedTuple

from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.layout.set_screws import set_screw_row
from linear_cad.mechanics.verdict.rating import GuideRating


class Preload(NamedTuple):
    """The preload of a cage: in per cent of its static rating, and as a force."""

    share: Figure
    force_n: float


def preload_of(guideway: Guideway) -> Preload | None:
    """The preload of `guideway`, or None. That of a system goes by its brackets' cages."""
    cage = guideway.bracket_cage
    if cage:
        share = guideway.tables.constant("preload_share_lue")
    elif guideway.is_closed and guideway.cage:
        cage = guideway.cage
        share = guideway.tables.constant("preload_share_reference")
    else:
        return None
    return Preload(share, float(share) / 100 * cage.C0w)


def add_preload(
    rating: GuideRating, guideway: Guideway, cage: Cage, preload: Preload, lowest_safety: float
) -> None:
    """Adds to `rating` the `preload` of each `cage` of the closed `guideway`, and how to set it.

    At a low static safety, `lowest_safety`, the maker advises a wedge in place of set screws.
    """
    tables = guideway.tables
    drag_n = cage.C0w / float(tables.constant("preload_drag_divisor"))
    rating.details |= {
        "preload": Figure(preload.force_n, "N", "derived", f"{preload.share} of C0w"),
        "drag_at_preload": Figure(drag_n, "N", "derived", "C0w / 40000, unloaded at 0.05 m/s"),
    }
    if guideway.wedged_rail:
        return
    screws = set_screw_row(guideway)
    if screws:
        torque = screws.figure("preload_torque")
        rating.details["set_screw_torque"] = torque
        message = (
            f"Preload with set screws {screws.text('set_screw')}, "
            f"{screws['set_screw_pitch']:g} mm apart, at {torque}."
        )
        rating.add_finding("note", "preload", message, code="preload-setting")
    if lowest_safety < float(tables.constant("static_safety_set_screws")):
        message = (
            "At this load the maker recommends an ML rail for the preload. Name one as runs_on."
        )
        rating.add_finding("warning", "preload", message, code="wedge-advised")

"""The preload of a closed guide, and how it is set."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.mechanics.verdict.rating import GuideRating


def set_screw_row(tables: Tables, guideway: Guideway, cage: Cage) -> Row | None:
    return tables.find("preload", guideway.lanes[0].pair.lower.text("size"), cage.row.text("base"))


def add_preload(
    tables: Tables,
    rating: GuideRating,
    guideway: Guideway,
    cage: Cage,
    preload_n: float,
    lowest_safety: float,
) -> None:
    rating.details |= {
        "preload": Figure(
            preload_n, "N", "derived", f"{tables.constant('preload_share_reference')} of C0w"
        ),
        "drag_at_preload": Figure(
            cage.C0w / float(tables.constant("preload_drag_divisor")),
            "N",
            "derived",
            "C0w / 40000, unloaded at 0.05 m/s",
        ),
    }
    wedged = any(lane.pair.upper.has("K") for lane in guideway.lanes)
    if not wedged and (screws := set_screw_row(tables, guideway, cage)):
        rating.details["set_screw_torque"] = screws.figure("preload_torque")
        rating.add_finding(
            "note",
            "preload",
            f"Preload with set screws {screws.text('set_screw')}, "
            f"{screws['set_screw_pitch']:g} mm apart, at {screws.figure('preload_torque')}.",
            code="preload-setting",
        )
    if not wedged and lowest_safety < float(tables.constant("static_safety_set_screws")):
        rating.add_finding(
            "warning",
            "preload",
            "At this load the maker recommends an ML rail for the preload. Name one as runs_on.",
            code="wedge-advised",
        )

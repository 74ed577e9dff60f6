"""The set screws that preload a closed guide, through the shoulder behind one outer rail."""

from dataclasses import replace
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.rating.preload import set_screw_row
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import DrillHoles, DrillPattern, Mounting, OrderLine
from linear_cad.toolkit import fasteners, screw_lengths

_POSITION_MM = 0.5
_NOTES = (
    "x = 0 is the start of rail 1. The reference line is the base.",
    "The maker puts them between the fixing screws and at the rail's ends. Their height, their "
    "places at the ends and their tolerance are assumed.",
)


def with_set_screws(
    tables: Tables, guideway: Guideway, rail: Placement, mounting: Mounting
) -> Mounting:
    """Unchanged for a guide that is open, has a wedge, or has no printed set screws."""
    cage = guideway.lanes[0].cage
    row = set_screw_row(tables, guideway, cage) if cage else None
    if not (row and guideway.closed) or guideway.wedged_rail:
        return mounting
    thread = row.text("set_screw")
    d = fasteners.thread_row(thread)["d"]
    wall = next(each.plate.thickness_mm for each in mounting.screws if each.plate.name == "base")
    length = next(each for each in screw_lengths.stock_lengths(d) if each >= wall)
    fixing = (holes for holes in rail.recipe.holes if holes.name == "fixing")
    xs = [0, *(x for holes in fixing for x, _, _ in holes.entries), guideway.fixed_length]
    centres = tuple(((a + b) / 2, rail.frame.origin[2]) for a, b in pairwise(xs))
    line = OrderLine(
        f"ISO 4026 {thread}x{format_plain(length)}",
        len(centres),
        f"Set screw for the preload; length derived, for a shoulder of {format_plain(wall)} mm",
        torque_nm=row["preload_torque"],
        torque_origin=row.figure("preload_torque").origin,
    )
    holes = DrillHoles(centres, fasteners.tap_drill(thread), f"{thread} through", _POSITION_MM, d)
    notes = (*_NOTES, f"For {line.order_code}, at {row.figure('preload_torque')}.")
    pattern = DrillPattern("set-screws", (holes,), 0, (0,), notes, "outside (−Y), with +Z up")
    return replace(
        mounting,
        sundries=(line, *mounting.sundries),
        drill_patterns=(*mounting.drill_patterns, pattern),
    )

"""The set screws that preload a closed guide, through the shoulder behind one outer rail."""

from dataclasses import replace
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import DrillHoles, DrillPattern, Mounting, OrderLine
from linear_cad.toolkit import fasteners, screw_lengths

_POSITION_TOLERANCE_MM = 0.5
_NOTES = (
    "x = 0 is the start of rail 1. The reference line is the base.",
    "The maker puts them between the fixing screws and at the rail's ends. "
    "Their height, their places at the ends and their tolerance are assumed.",
)


def set_screw_row(guideway: Guideway) -> Row | None:
    """The thread, pitch and torque of the set screws of `guideway`.

    Returns None if it is open or coated, has a wedge, or has no printed set screws.
    """
    if not guideway.is_closed or guideway.cage is None or guideway.wedged_rail:
        return None
    size = guideway.lanes[0].pair.lower.text("size")
    return guideway.tables.find("preload", size, guideway.cage.row.text("base"))


def with_set_screws(guideway: Guideway, rail: Placement, mounting: Mounting) -> Mounting:
    """`mounting` with the set screws behind `rail` and their holes, if `guideway` has any."""
    row = set_screw_row(guideway)
    if row is None:
        return mounting
    thread = row.text("set_screw")
    torque = row.figure("preload_torque")
    diameter = fasteners.thread_row(thread)["d"]
    base = next(screws.plate for screws in mounting.screws if screws.plate.name == "base")
    shoulder = base.thickness_mm
    length = next(mm for mm in screw_lengths.stock_lengths(diameter) if mm >= shoulder)

    fixing = [holes for holes in rail.recipe.holes if holes.name == "fixing"]
    fixing_xs = [entry[0] for holes in fixing for entry in holes.entries]
    gaps = pairwise([0, *fixing_xs, guideway.fixed_length])
    height = rail.frame.origin[2]
    centres = tuple(((start + end) / 2, height) for start, end in gaps)

    line = OrderLine(
        f"ISO 4026 {thread}x{format_plain(length)}",
        len(centres),
        f"Set screw for the preload; length derived, for a shoulder of {format_plain(shoulder)} mm",
        torque_nm=float(torque),
        torque_origin=torque.origin,
    )
    drill = fasteners.tap_drill(thread)
    holes = DrillHoles(centres, drill, f"{thread} through", _POSITION_TOLERANCE_MM, diameter)
    notes = (*_NOTES, f"For {line.order_code}, at {torque}.")
    pattern = DrillPattern("set-screws", (holes,), 0, (0,), notes, "outside (−Y), with +Z up")
    return replace(
        mounting,
        sundries=(line, *mounting.sundries),
        drill_patterns=(*mounting.drill_patterns, pattern),
    )

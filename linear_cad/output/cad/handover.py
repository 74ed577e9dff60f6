"""Hands a whole axis to build123d or CadQuery."""

from typing import TYPE_CHECKING, Any

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.files import PathLike
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.kernel import require_kernel
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.workflows.check import arrange, check

if TYPE_CHECKING:
    from linear_cad.geometry.occ.handover import Group

_GROUPS = {0: "base", 1: "table", 0.5: "cages"}  # by their share of the stroke


def to_build123d(axis: Axis | Result | PathLike, position_mm: float | None = None) -> Any:
    """A Compound of base and table, joined by a slide. By default the table is at mid-stroke."""
    name, groups = _groups(axis, position_mm)
    from linear_cad.geometry.occ.handover import groups_to_build123d

    return groups_to_build123d(name, groups)


def to_cadquery(axis: Axis | Result | PathLike, position_mm: float | None = None) -> Any:
    """An Assembly of base and table. By default the table is at mid-stroke."""
    name, groups = _groups(axis, position_mm)
    from linear_cad.geometry.occ.handover import groups_to_cadquery

    return groups_to_cadquery(name, groups)


def _groups(axis: Axis | Result | PathLike, position_mm: float | None) -> tuple[str, list["Group"]]:
    if isinstance(axis, Part):
        raise InputError(
            "This takes an axis. For one part, use its own to_build123d or to_cadquery."
        )
    result = axis if isinstance(axis, Result) else check(axis)
    arrangement = arrange(result)
    stroke = arrangement.stroke_mm
    position = stroke / 2 if position_mm is None else float(position_mm)
    if not 0 <= position <= stroke:
        raise InputError(
            f"position_mm is {position:g}, outside the stroke. Give 0 to {format_plain(stroke)}."
        )
    require_kernel()
    from linear_cad.geometry.occ.handover import Group

    groups = []
    for share in sorted({each.travel for each in arrangement.placements}):
        # The group carries the travel, so that a part keeps only its turning.
        parts = [
            (each.name, each.recipe, each.frame_at(position).moved((-share * position, 0, 0)))
            for each in arrangement.placements
            if each.travel == share
        ]
        name = _GROUPS.get(share, f"moving {share:g}")
        groups.append(Group(name, parts, share * stroke, share * position))
    name = result.duty.axis.name
    return f"{name} axis" if name in _GROUPS.values() else name, groups

"""Hands a whole axis to build123d or CadQuery."""

from typing import TYPE_CHECKING, Any

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.files import PathLike
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.kernel import require_kernel
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.workflows.check import arrange, check

if TYPE_CHECKING:
    from linear_cad.geometry.occ.handover import Group

_GROUP_NAMES = {0: "base", 1: "table", 0.5: "cages"}  # by the share of the stroke that they move


def to_build123d(axis: Axis | Result | PathLike, position_mm: float | None = None) -> Any:
    """Returns a build123d Compound of base and table, joined by a slide.

    `axis` is an Axis, its Result or the path of its file. The table is at `position_mm` from the
    start of the stroke, or by default at mid-stroke.
    """
    result = _result_of(axis)
    groups = _groups(arrange(result), position_mm)
    from linear_cad.geometry.occ.handover import groups_to_build123d

    return groups_to_build123d(_assembly_name(result), groups)


def to_cadquery(axis: Axis | Result | PathLike, position_mm: float | None = None) -> Any:
    """Returns a CadQuery Assembly of base and table.

    `axis` is an Axis, its Result or the path of its file. The table is at `position_mm` from the
    start of the stroke, or by default at mid-stroke.
    """
    result = _result_of(axis)
    groups = _groups(arrange(result), position_mm)
    from linear_cad.geometry.occ.handover import groups_to_cadquery

    return groups_to_cadquery(_assembly_name(result), groups)


def _result_of(axis: Axis | Result | PathLike) -> Result:
    if isinstance(axis, Part):
        raise InputError(
            "This takes an axis. For one part, use its own to_build123d or to_cadquery."
        )
    return axis if isinstance(axis, Result) else check(axis)


def _assembly_name(result: Result) -> str:
    """Returns the axis's name, changed if one of its groups has the same."""
    name = result.duty.axis.name
    return f"{name} axis" if name in _GROUP_NAMES.values() else name


def _groups(arrangement: Arrangement, position_mm: float | None) -> list["Group"]:
    """Loads the kernel, and returns the placed parts in groups that move together."""
    stroke_mm = arrangement.stroke_mm
    position_mm = stroke_mm / 2 if position_mm is None else float(position_mm)
    if not 0 <= position_mm <= stroke_mm:
        raise InputError(
            f"position_mm is {position_mm:g}, outside the stroke. "
            f"Give 0 to {format_plain(stroke_mm)}."
        )
    require_kernel()
    from linear_cad.geometry.occ.handover import Group

    groups = []
    for share in sorted({placement.travel for placement in arrangement.placements}):
        # The group carries the travel, so that a part keeps only its turning.
        back_to_start = (-share * position_mm, 0, 0)
        parts = [
            (placement.name, placement.recipe, placement.frame_at(position_mm).moved(back_to_start))
            for placement in arrangement.placements
            if placement.travel == share
        ]
        name = _GROUP_NAMES.get(share, f"moving {share:g}")
        groups.append(Group(name, parts, share * stroke_mm, share * position_mm))
    return groups

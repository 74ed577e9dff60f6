"""Remarks that the families put on the lines of a bill of materials."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from linear_cad.model.mounting import Mounting
from linear_cad.model.part import Part


class Remark(NamedTuple):
    """Words for the bill's line that has this order code."""

    order_code: str
    text: str


def end_distance_remark(first_mm: float, last_mm: float, holes: int, pitch_mm: float) -> str:
    """Return the words that say where the holes of a rail are, so that the rail fits its plate.

    `first_mm` is the distance from the rail's start to its first hole, and `last_mm` that from its
    last hole to its end. `holes` is the number of holes, and `pitch_mm` the distance between two.
    """
    from_start = f"{_millimetres(first_mm)} from the start"
    from_end = f"{_millimetres(last_mm)} from the end"
    if holes == 1:
        return f"1 hole, {from_start} and {from_end}"
    return (
        f"{holes} holes at a pitch of {_millimetres(pitch_mm)}, "
        f"the first {from_start} and the last {from_end}"
    )


def fixing_holes_remark(rail: Part) -> str:
    """Return `end_distance_remark` for the fixing holes of `rail`; empty text if it has none.

    The figures are read from the rail's model, from which the drilling patterns are made too.
    """
    entries = {
        entry
        for body in rail.recipe.bodies
        for holes in body.holes
        if holes.name == "fixing"
        for entry in holes.entries
    }
    xs = sorted({round(x, 6) for x, _, _ in entries})
    if not xs:
        return ""
    last_mm = float(rail.dimensions["L"]) - xs[-1]
    pitch_mm = xs[1] - xs[0] if len(xs) > 1 else 0
    remark = end_distance_remark(xs[0], last_mm, len(xs), pitch_mm)
    rows = len(entries) // len(xs)
    return f"{rows} rows, each of {remark}" if rows > 1 else remark


def with_remarks(mounting: Mounting, remarks: Iterable[Remark]) -> Mounting:
    """Return `mounting` with `remarks` after its own, each said once."""
    by_code = dict(mounting.remarks)
    for order_code, text in dict.fromkeys(remarks):
        by_code[order_code] = "; ".join(filter(None, (by_code.get(order_code), text)))
    return replace(mounting, remarks=by_code)


def _millimetres(length_mm: float) -> str:
    """Return a length with its unit, to a thousandth of a millimetre and without trailing zeros."""
    return f"{round(length_mm, 3):.10g} mm"

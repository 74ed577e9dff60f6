"""Supported shafts and support rails as Parts, with their rows of holes.

T is the pitch of the holes, T1 the distance from the start to the first, and T2 that from the last
to the end. All are in mm.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue import fixing
from linear_cad.families.guides.shaft_guide.catalogue.shaft_parts import (
    mass_at_length,
    ordered_length,
)
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import supports
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import shaped

_MOST_JOINED_UNITS = 5  # our own limit
_T2_TOLERANCE_MM = 0.01


class _HoleRow(NamedTuple):
    """The holes of one support. An undrilled one has no `xs`."""

    xs: list[float]
    pitch: float
    is_placed_by_order: bool  # by T1 or T2, and not with equal ends


def longest_order(spec: Spec) -> float:
    """Return the greatest length in mm at which we offer the supported shaft `spec`."""
    return _MOST_JOINED_UNITS * _longest_unit(spec)


def _longest_unit(spec: Spec) -> float:
    return float(spec.tables.constant("supported_length_max"))


def support_part(spec: Spec, part: Part, length: float, values: Mapping[str, float]) -> Part:
    """Return `part`, the support `spec`, at this `length` and with its shape.

    `values` has whichever of T, T1 and T2 the order gives.
    """
    if length > longest_order(spec):
        raise InputError(
            f"A supported shaft is limited to {longest_order(spec):g} mm here. Order it in several."
        )
    holes = _hole_row(spec, length, values)
    dimensions = {**part.dimensions, "L": ordered_length(length)}
    if holes.xs:
        dimensions |= _end_distances(spec, length, holes)
        part = replace(part, dimensions=dimensions, data={**part.data, **_screw_figures(spec)})
    else:  # the warnings are about its holes
        part = replace(part, dimensions=dimensions, warnings=[])
    if spec.kind == "supported-shaft":
        part = _as_ordered(spec, part, length, holes)
    return shaped(part, partial(supports.support, spec, part.dimensions, holes.xs))


def _hole_row(spec: Spec, length: float, values: Mapping[str, float]) -> _HoleRow:
    pitch = round(values.get("T", spec["T"]), 2)
    closest = 2 * spec["d"]
    if pitch != spec["T"] and not closest <= pitch <= length:
        raise InputError(f"T = {pitch:g} mm is out of range. Give {closest:g} to {length:g} mm.")

    T1 = values.get("T1")
    T2 = values.get("T2")
    if T1 is None and T2 is not None:
        from_the_end = _hole_xs(spec, length, T2, pitch)
        T1 = length - from_the_end[-1]
    if T1 is not None:
        T1 = round(T1, 2)
    if spec.row.cells.get("drilled") == "no":
        return _HoleRow([], pitch, T1 is not None)

    xs = _hole_xs(spec, length, T1, pitch)
    actual_T2 = round(length - xs[-1], 6)
    if T2 is not None and abs(T2 - actual_T2) > _T2_TOLERANCE_MM:
        raise InputError(
            f"With T1 = {format_plain(xs[0])} mm and a pitch of {pitch:g} mm, "
            f"T2 is {format_plain(actual_T2)} mm. Correct it, or leave it out."
        )
    return _HoleRow(xs, pitch, T1 is not None)


def _hole_xs(spec: Spec, length: float, T1: float | None, pitch: float) -> list[float]:
    """Return as many holes as fit with no end shorter than the maker's least, 0.2·T.

    Without `T1` both ends are equal, which gives T/2 where the length is a multiple of T.
    """
    shortest_end = pitch * float(spec.tables.constant("end_distance_min_over_T"))
    if spec.has("end_distance"):
        shortest_end = min(shortest_end, spec["end_distance"])
    if T1 is not None and not shortest_end <= T1 <= pitch + shortest_end:
        raise InputError(
            f"T1 = {T1:g} mm is out of range. "
            f"Give {format_plain(shortest_end)} to {format_plain(pitch + shortest_end)} mm."
        )
    start = shortest_end if T1 is None else T1
    room = length - shortest_end - start
    if room < 0:
        raise InputError(
            f"{format_plain(length)} mm leaves no room for a hole. "
            f"Give at least {format_plain(length - room)} mm."
        )
    pitches = math.floor(room / pitch + 1e-9)
    first = (length - pitches * pitch) / 2 if T1 is None else T1
    return [round(first + index * pitch, 6) for index in range(pitches + 1)]


def _end_distances(spec: Spec, length: float, holes: _HoleRow) -> dict[str, Figure]:
    first = holes.xs[0]
    if spec.maker_publishes("limits"):
        T1 = Figure(first, "mm", "derived", "by the maker's rule for end distances")
    elif holes.is_placed_by_order:
        T1 = ordered_length(first)
    else:
        T1 = Figure(first, "mm", "assumed", "equal ends; no rule is printed")
    return {"T1": T1, "T2": replace(T1, value=round(length - holes.xs[-1], 6))}


def _screw_figures(spec: Spec) -> dict[str, Figure]:
    column = fixing.support_screw_column(spec)
    figures = fixing.screw_figures(spec.dimension_row, column) if column else {}
    if spec.shape == "bar-support" and spec.kind == "supported-shaft":
        # The screws pass through the bar, and hold in the shaft.
        figures["screw_passes"] = Figure(spec["axis"] - spec["d"] / 2, "mm", "derived", "H − d / 2")
        figures["screw_thread_depth"] = spec.dimension_row.figure("N")
    return figures


def _as_ordered(spec: Spec, part: Part, length: float, holes: _HoleRow) -> Part:
    """Return a supported shaft with the code, mass and warnings that its order gives it."""
    words = [spec.row.key, f"{format_plain(length)} mm"]
    parameters = {"length": length}
    dimensions = dict(part.dimensions)
    warnings = list(part.warnings)
    extras = ""
    if holes.is_placed_by_order:
        words.append(f"T1 {format_plain(holes.xs[0])} mm")
        words.append(f"T2 {format_plain(length - holes.xs[-1])} mm")
        parameters["T1"] = holes.xs[0]
    if holes.pitch != spec["T"]:
        extras = f"T = {format_plain(holes.pitch)} mm"
        words.append(extras)
        dimensions["T"] = replace(
            dimensions["T"], value=holes.pitch, origin="derived", source="as ordered"
        )
        warnings.append("A special hole pitch is made to your drawing. Send it along.")
    longest = _longest_unit(spec)
    if length > longest:
        warnings.append(f"Above {longest:g} mm it comes in joined units. Ask the maker.")
    mark = spec.row.table.facts.get("length after")
    separator = f" {mark} " if mark else ", "
    return replace(
        part,
        order_code=separator.join(words),
        parameters=parameters,
        extras=extras,
        dimensions=dimensions,
        mass=mass_at_length(spec.row, "mass", length),
        warnings=warnings,
    )

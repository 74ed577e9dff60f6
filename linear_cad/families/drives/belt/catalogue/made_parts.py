"""The belt clamp and the idler bracket, which the user's workshop makes.

Both are sized by their screws, and those by the belt's pitch. Lengths are in mm.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.drives.belt.catalogue.sections import Section, unlisted_part
from linear_cad.families.drives.belt.shapes import clamp, idler_bracket
from linear_cad.inputs.quantities import format_editable
from linear_cad.model.part import WORKSHOP, Part
from linear_cad.toolkit.fasteners import counterbore, thread_row
from linear_cad.toolkit.screw_lengths import stock_lengths
from linear_cad.toolkit.shape_model import shaped

HIGHEST_MM = 300
_THREAD_UP_TO_PITCH_MM = {3: "M3", 5: "M5", math.inf: "M8"}
_BY_RULE = "our rule for this made part"
_ASSUMED_IDLER = (
    "The outline and bore of its idler are assumed. Buy the idler first, and see that it fits."
)
_AXLE_STEP_MM = 5  # between the lengths of screws
_HEAD_SUNK_MM = 0.5
_BESIDE_THE_BELT_MM = 1  # to the edge of a screw
SHIM_MM = 0.5  # between an idler and each cheek
_ROOM_FOR_A_FLANGE_MM = 1
_LEAST_TRAVEL_MM = 4
_DECIMALS = 2  # of a dimension in mm; no workshop holds more
# In diameters of the screws:
_UNDER_A_HEAD = 0.6
_EDGE_DISTANCE = 1.2
_FIXING_THREAD = 2.5
_CHEEK = 1.6
_FOOT = 1.6
_JACK_THREAD = 2
_NUT = 1.35  # the height of a lock nut
_ABOVE_THE_AXLE = 1.5


class ClampScrew(NamedTuple):
    """The screws that draw the plates up to the block, and the block under their heads."""

    thread: str
    length: float
    grip: float


class _Groove(NamedTuple):
    """The widths of a clamping plate's groove, in pitches."""

    mouth: float
    floor: float


_NARROW_GROOVE = _Groove(0.55, 0.37)  # for T profiles, whose teeth are about half a pitch wide
_WIDE_GROOVE = _Groove(0.75, 0.5)  # for AT profiles and round teeth


def thread_for(section: Section) -> str:
    """The thread of the screws in the made parts for the belt `section`."""
    pitch = section.profile["pitch"]
    return next(thread for most, thread in _THREAD_UP_TO_PITCH_MM.items() if pitch <= most)


def _plate_thickness(section: Section) -> float:
    """One screw diameter of thread is left under the grooves."""
    least = section.profile["tooth_height"] + thread_row(thread_for(section))["d"]
    return math.ceil(2 * least) / 2


def clamp_screw(section: Section) -> ClampScrew:
    """The screw of the clamp for `section`. It ends flush with the plate's underside."""
    thread = thread_for(section)
    d = thread_row(thread)["d"]
    beyond_block = section.back_mm + _plate_thickness(section)
    length = next(each for each in stock_lengths(d) if each >= beyond_block + _UNDER_A_HEAD * d)
    return ClampScrew(thread, length, length - beyond_block)


def least_clamp_height(section: Section) -> float:
    """The height above the pitch line at which the clamp for `section` just sinks its screws."""
    screw = clamp_screw(section)
    block = screw.grip + thread_row(screw.thread)["d"] + _HEAD_SUNK_MM
    return math.ceil(section.back_mm - section.profile["offset"] + block)


def _clamp_size(section: Section, teeth: int, height: float) -> dict[str, float]:
    """The screws stand beside the belt, and those for the table beyond the plates."""
    profile = section.profile
    screw = clamp_screw(section)
    d = thread_row(screw.thread)["d"]
    plate_length = teeth * profile["pitch"]
    plate_spacing = plate_length + profile["pitch"]
    edge = math.ceil(_EDGE_DISTANCE * d)
    hole_span = math.ceil(section.width + 2 * _BESIDE_THE_BELT_MM + d)
    block = height - (section.back_mm - profile["offset"])
    groove = _NARROW_GROOVE if profile.key.startswith("T") else _WIDE_GROOVE
    size = {
        "length": plate_spacing + plate_length + 4 * edge,
        "width": hole_span + 2 * edge,
        "height": height,
        "below": profile["offset"] + _plate_thickness(section),
        "block": block,
        "gap": section.back_mm,
        "plate_length": plate_length,
        "plate_thickness": _plate_thickness(section),
        "plate_spacing": plate_spacing,
        "groove_pitch": profile["pitch"],
        "groove_depth": profile["tooth_height"],
        "groove_mouth": groove.mouth * profile["pitch"],
        "groove_floor": groove.floor * profile["pitch"],
        "hole_span": hole_span,
        "fixing_span": plate_spacing + plate_length + 2 * edge,
        "fixing_depth": block if block < (_FIXING_THREAD + 1) * d else _FIXING_THREAD * d,
        "head_depth": block - screw.grip,
    }
    screw_span = plate_length - 2 * edge
    if screw_span > counterbore(screw.thread) + 1:  # there is room for four screws in a plate
        size["screw_span"] = screw_span
    return size


def make_clamp(tables: Tables, section: Section, height: float) -> Part:
    """The clamp for `section` by the rules in `tables`, its top `height` above the pitch line."""
    name = f"{section.name} clamp"
    _require_height(name, height, least_clamp_height(section))
    profile = section.profile
    screw = clamp_screw(section)
    teeth = math.ceil(float(tables.constant("clamped_teeth")))
    size = _clamp_size(section, teeth, round(height, _DECIMALS))
    count = 8 if "screw_span" in size else 4
    screws = f"ISO 4762 {screw.thread}x{format_plain(screw.length)}"
    figures = _figures(size)
    if profile.figure("tooth_height").origin == "assumed":
        for symbol in ("groove_depth", "gap"):
            figures[symbol] = replace(figures[symbol], origin="assumed")
    notes = [
        f"Each plate has {teeth} grooves. Their form is ours: try the {profile.key} belt in them.",
        f"Clamp the belt with {count} screws {screws} before the block goes under the table.",
    ]
    code = f"{name}, height {format_editable(round(height, _DECIMALS))}"
    part = replace(
        unlisted_part(section, "belt-clamp", code, f"Belt clamp for {section.name}", WORKSHOP),
        material="aluminium, with steel plates",
        mass=_mass(clamp.mass_kg(size)),
        dimensions=figures,
        data={
            "clamp_screw": Figure(screws, "", "derived", _BY_RULE),
            "clamp_screws": Figure(count, "-", "derived", _BY_RULE),
        },
        notes=notes,
    )
    exact = _clamp_size(section, teeth, height)  # so that the solid meets both belt and table
    return shaped(part, partial(clamp.model, exact, figures, screw.thread, notes))


def _cheek_top(idler: Part) -> float:
    """The height of the cheeks above the middle of the axle."""
    return math.ceil(_ABOVE_THE_AXLE * float(idler.dimensions["bore"]))


def least_axis_height(idler: Part) -> float:
    """The height of the axle at which `idler` just clears the base."""
    flange = math.ceil(float(idler.dimensions["Df"]) / 2 + _ROOM_FOR_A_FLANGE_MM)
    return max(flange, _cheek_top(idler))


def _bracket_size(section: Section, idler: Part, height: float) -> dict[str, float]:
    axle = float(idler.dimensions["bore"])
    thread = thread_for(section)
    d = thread_row(thread)["d"]
    slot = thread_row(f"M{axle:g}")["clearance_hole"]
    travel = max(_LEAST_TRAVEL_MM, section.profile["pitch"])
    inner = float(idler.dimensions["F"]) + 2 * SHIM_MM
    cheek = math.ceil(_CHEEK * d)
    seat = math.ceil(counterbore(thread))  # what a fixing screw's head needs
    front = math.ceil(travel + slot / 2 + _JACK_THREAD * d)
    foot_start = math.ceil(travel + float(idler.dimensions["Df"]) / 2 + _ROOM_FOR_A_FLANGE_MM)
    # The belt tips the fork about its front edge, so a higher one needs a longer foot.
    fixing_span = max(2 * seat, math.ceil(height / 2))
    size = {
        "length": front + foot_start + 2 * seat + fixing_span,
        "width": inner + 2 * cheek,
        "height": height,
        "top": _cheek_top(idler),
        "front": front,
        "inner": inner,
        "foot_start": foot_start,
        "foot": min(math.ceil(_FOOT * d), height),
        "first_hole": foot_start + seat,
        "fixing_span": fixing_span,
        "axle": axle,
        "slot_width": slot,
        "slot_length": slot + 2 * travel,
        "travel": travel,
    }
    if inner >= 2 * (seat + 1):  # there is room for two rows of screws
        size["hole_span"] = math.floor(inner - seat - 1)
    shortest_axle = size["width"] + _NUT * axle
    size["axle_length"] = math.ceil(shortest_axle / _AXLE_STEP_MM) * _AXLE_STEP_MM
    return size


def make_idler_bracket(section: Section, idler: Part, height: float) -> Part:
    """The fork for `idler` and the belt `section`, with its axle `height` above the base."""
    name = f"{section.name} idler bracket, {idler.options['teeth']} teeth"
    _require_height(name, height, least_axis_height(idler))
    axle = float(idler.dimensions["bore"])
    axle_thread = f"M{format_plain(axle)}"
    thread = thread_for(section)
    d = thread_row(thread)["d"]
    jack_thread = thread if d <= axle else axle_thread
    size = _bracket_size(section, idler, height)
    axle_screw = f"ISO 4762 {axle_thread}x{size['axle_length']}"
    reach = size["front"] + size["travel"] - axle / 2
    set_screw_length = next(each for each in stock_lengths(d) if each >= reach)
    set_screw = f"ISO 4026 {jack_thread}x{format_plain(set_screw_length)}"
    notes = [
        f"For {idler.order_code}, with a shim of {SHIM_MM:g} mm on each side. "
        f"The axle is a screw {axle_screw} with a lock nut.",
        f"Tension the belt with two set screws {set_screw}, then tighten the nut.",
    ]
    figures = _figures(size)
    code = f"{name}, height {format_editable(round(height, _DECIMALS))}"
    part = replace(
        unlisted_part(
            section, "idler-bracket", code, f"Idler bracket for {section.name}", WORKSHOP
        ),
        mass=_mass(idler_bracket.mass_kg(size)),
        dimensions=figures,
        data={
            "axle_screw": Figure(axle_screw, "", "derived", _BY_RULE),
            "tension_screw": Figure(set_screw, "", "derived", _BY_RULE),
        },
        warnings=[_ASSUMED_IDLER] if idler.dimensions["F"].origin == "assumed" else [],
        notes=notes,
    )
    threads = idler_bracket.Threads(thread, axle_thread, jack_thread)
    return shaped(part, partial(idler_bracket.model, figures, threads, notes))


def _require_height(name: str, height: float, least: float) -> None:
    if not least <= height <= HIGHEST_MM:
        raise InputError(
            f"{name} cannot be made with a height of {height:g} mm. "
            f"Give {least:g} to {HIGHEST_MM} mm."
        )


def _figures(size: Mapping[str, float]) -> dict[str, Figure]:
    return {
        name: Figure(round(mm, _DECIMALS), "mm", "derived", _BY_RULE) for name, mm in size.items()
    }


def _mass(kg: float) -> Figure:
    return Figure(round(kg, 4), "kg", "derived", "the model without its holes")

"""Motor brackets as Parts: those that are sold, and the rule for those that are made."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.own import family_tables
from linear_cad.families.drives.mounts.parts import rows
from linear_cad.families.drives.mounts.parts.rows import by_rule
from linear_cad.families.drives.mounts.shapes import brackets
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Point
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped

_PLATE_IN_DIAMETERS = 2  # of the motor's screws
_BESIDE_A_HEAD_MM = 2  # on each side of a fixing screw's head, for its washer and the corner
_THINNEST_WALL_MM = 0.5  # beside one of the motor's holes
_NO_HOLES = "The model has no fixing holes, as their places are unknown. Drill from the part."


class MotorFlange(NamedTuple):
    """What a bracket must know of a motor. Lengths are in mm."""

    square_mm: float
    hole_centres: tuple[Point, ...]  # each (y, z), on the diagonals
    thread: str  # of the screws, such as "M5"
    pilot_mm: float
    is_tapped: bool = False  # the motor's own holes are, so that the screws pass the bracket

    @property
    def spacing_mm(self) -> float:
        """The side of the square on which the holes lie."""
        return round(2 * abs(self.hole_centres[0][0]), 2)


def flange_of_frame(frame: str) -> MotorFlange:
    """Returns the flange of a `frame` in the table motor-flanges, such as "NEMA17"."""
    row = family_tables("standards").row("motor-flange", frame)
    half = brackets.motor_spacing(numbers_of(row.figures("spacing", "PCD"))) / 2
    centres = tuple((y, z) for y in (-half, half) for z in (-half, half))
    return MotorFlange(row["square"], centres, row.text("screw"), row["pilot"], row.has("thread"))


def sold_bracket(variant: Variant) -> Part:
    """Returns the bracket of `variant`, which a table describes."""
    row = variant.row
    row.require("B", "H", "L", "h", "plate", "foot", "D", "thread")
    row.require("PCD" if row.has("PCD") else "spacing")
    figures = rows.lengths(row) | row.figures("thread")
    part = replace(rows.bare_part(variant, ""), dimensions=figures)
    part = shaped(part, partial(brackets.bracket, figures))
    if not brackets.has_fixing_holes(numbers_of(figures)):
        part = replace(part, warnings=[*part.warnings, _NO_HOLES])
    return replace(part, notes=[*part.notes, *_overhang_notes(figures)])


def made_bracket(variant: Variant, values: Mapping[str, float]) -> Part:
    """Returns the bracket for the motor that `variant` or `values` describe, at their height."""
    given = rows.checked_values(variant, values)
    if variant.row.has("frame"):
        flange = flange_of_frame(variant.row.text("frame"))
        code = f"{variant.part_number}, {format_plain(given['height'])} mm"
    else:
        half = given["spacing"] / 2
        thread = rows.thread_named(given["screw"])
        is_tapped = variant.row.text("motor_holes") == "drilled"
        flange = MotorFlange(given["square"], ((half, half),), thread, given["pilot"], is_tapped)
        code = rows.made_code(variant, given)
    figures = _made_figures(flange, given["height"])
    part = replace(
        rows.bare_part(variant, "aluminium"),
        order_code=code,
        parameters=given,
        dimensions=figures,
        mass=_made_mass(numbers_of(figures)),
        notes=["It is not sold: have it made from its drawing.", *_overhang_notes(figures)],
    )
    return shaped(part, partial(brackets.bracket, figures, is_made=True))


def below_foot_mm(size: Mapping[str, float]) -> float:
    """Returns how far the plate of a bracket of this `size` reaches below its foot."""
    return max(0, round(size["H"] - brackets.plate_top(size) - size["h"], 3))


def _overhang_notes(figures: Mapping[str, Figure]) -> list[str]:
    below = below_foot_mm(numbers_of(figures))
    if not below or figures["H"].origin == "assumed":
        return []
    return [
        f"Its plate reaches {format_plain(below)} mm below the foot. "
        "Let it hang over the end of the base, or relieve the base."
    ]


def _require_room(flange: MotorFlange, hole: float) -> None:
    """Raises InputError unless holes of the diameter `hole` lie between pilot and outline."""
    margin = hole / 2 + _THINNEST_WALL_MM
    clears_pilot = flange.spacing_mm / math.sqrt(2) - margin >= flange.pilot_mm / 2
    is_inside = flange.spacing_mm / 2 + margin <= flange.square_mm / 2
    if not (clears_pilot and is_inside and flange.pilot_mm < flange.square_mm):
        raise InputError(
            f"{flange.thread} holes {flange.spacing_mm:g} mm apart do not fit between a pilot of "
            f"{flange.pilot_mm:g} mm and a square of {flange.square_mm:g} mm. "
            "Check the motor's figures."
        )


def _made_figures(flange: MotorFlange, height: float) -> dict[str, Figure]:
    """Sizes a plate that covers the motor, with a foot on each side of it.

    Nothing stands between the feet, so that any coupling fits and a key reaches every screw.
    """
    screw = fasteners.thread_row(flange.thread)
    _require_room(flange, screw["clearance_hole"] if flange.is_tapped else screw["d"])
    thickness = _PLATE_IN_DIAMETERS * screw["d"]
    if height < thickness:
        raise InputError(
            f"An axis {height:g} mm high lies within the bracket's foot. "
            f"Give at least {thickness:g} mm."
        )
    threads = fasteners.thread_names()
    larger = threads[threads.index(flange.thread) :][:2][-1]
    fixing = fasteners.thread_row(larger)
    pad = math.ceil(fixing["head_diameter"] + 2 * _BESIDE_A_HEAD_MM)
    top = math.ceil(flange.square_mm / 2)
    bottom = max(height, flange.square_mm / 2)
    motors = "the motor's"
    room = f"a square of {pad} mm around each fixing screw"
    figures = {
        "B": by_rule(2 * (top + pad), f"the gap, and {room}"),
        "H": by_rule(top + bottom, "covers the motor's flange, and reaches the foot"),
        "top": by_rule(top, "covers the motor's flange"),
        "L": by_rule(thickness + 2 * pad, f"the plate, and {room}"),
        "h": by_rule(height, "as the code says"),
        "plate": by_rule(thickness, "twice the diameter of the motor's screws"),
        "foot": by_rule(thickness, "as the plate"),
        "gap": by_rule(2 * top, "as wide as the motor's flange"),
        "D": by_rule(flange.pilot_mm, motors),
        "spacing": by_rule(flange.spacing_mm, motors),
        "thread": by_rule(flange.thread, motors),
        "P": by_rule(2 * top + pad, room),
        "C1": by_rule(thickness + pad / 2, room),
        "C2": by_rule(pad, room),
        "S": by_rule(fixing["clearance_hole"], f"for {larger}, one size above the motor's screws"),
    }
    if flange.is_tapped:
        figures["hole"] = by_rule(screw["clearance_hole"], f"for {flange.thread}")
    return figures


def _made_mass(size: Mapping[str, float]) -> Figure:
    plate = (size["B"] * size["H"] - math.pi / 4 * size["D"] ** 2) * size["plate"]
    feet = (size["B"] - size["gap"]) * (size["L"] - size["plate"]) * size["foot"]
    mass_kg = (plate + feet) * materials.ALUMINIUM.density_kg_m3 / 1e9
    return Figure(round(mass_kg, 4), "kg", "derived", "the plate less its bore, and the feet")

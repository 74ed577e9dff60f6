"""Nut housings as Parts: those that are sold, and the rule for those that are made."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives.mounts.parts import rows
from linear_cad.families.drives.mounts.parts.rows import by_rule
from linear_cad.families.drives.mounts.shapes import housings
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Point
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped

_NEEDED = ("D", "B", "H", "h", "L", "C1", "C2", "P", "X", "t", "W", "Y", "t1", "angles")
_NO_HOLES = (
    "The model has no fixing holes, as their places are in doubt. Drill the table from the part, "
    "or enter its figures in your own {table}.csv."
)

_THINNEST_WALL_MM = 1.5  # beside a hole, and between the bore and the mounting face
_WALL_BELOW_MM = 3
_THINNEST_FIXING_SCREW_MM = 4
# These are in diameters of the screw.
_THREAD_DEPTH = 2
_EDGE_DISTANCE = 1.5
_LEAST_PITCH = 2


def sold_housing(variant: Variant) -> Part:
    """Returns the housing of `variant`, which a table describes."""
    row = variant.row
    row.require(*_NEEDED)
    figures = rows.lengths(row) | row.figures("X", "Y", "angles")
    part = rows.bare_part(variant, "aluminium")
    mass = part.mass or _block_mass(figures)
    part = replace(part, dimensions=figures, data=row.figures("nuts"), mass=mass)
    part = shaped(part, partial(housings.housing, figures))
    if housings.can_be_drilled_from(figures):
        return part
    return replace(part, warnings=[*part.warnings, _NO_HOLES.format(table=row.table.name)])


def least_face_height_mm(bore_mm: float, hole_centres: Sequence[Point], thread: str) -> float:
    """Returns the least height of a made housing's mounting face over the axis.

    It leaves a wall over the bore of `bore_mm`, and over the holes with that `thread` at the
    (y, z) of `hole_centres`. It is a multiple of 0.5 mm.
    """
    reach = _reach_mm(bore_mm, hole_centres, rows.diameter_of(thread))
    return math.ceil(2 * round(reach + _THINNEST_WALL_MM, 2)) / 2


def least_length_mm(thread: str) -> float:
    """Returns the least length of a made housing for a nut that is screwed on with `thread`."""
    screw = max(rows.diameter_of(thread), _THINNEST_FIXING_SCREW_MM)
    return 2 * math.ceil(_EDGE_DISTANCE * screw) + _LEAST_PITCH * screw


def _reach_mm(bore: float, centres: Sequence[Point], screw: float) -> float:
    """Returns how far above or below the axis the bore and the flange's holes reach."""
    return max(bore / 2, *(abs(z) + screw / 2 for _, z in centres))


def made_housing(variant: Variant, values: Mapping[str, float]) -> Part:
    """Returns the housing with the holes of `variant`, sized for the nut that `values` describe."""
    given = rows.checked_values(variant, values)
    figures = _made_figures(given, variant.row.text("angles"))
    part = replace(
        rows.bare_part(variant, "aluminium"),
        order_code=rows.made_code(variant, given),
        parameters=given,
        dimensions=figures,
        mass=_block_mass(figures),
        notes=["It is not sold: have it made from its drawing. Measure the nut first."],
    )
    return shaped(part, partial(housings.housing, figures, is_made=True))


def _block_mass(figures: Mapping[str, Figure]) -> Figure:
    size = numbers_of(figures)
    volume = (size["B"] * size["H"] - math.pi / 4 * size["D"] ** 2) * size["L"]
    mass_kg = volume * materials.ALUMINIUM.density_kg_m3 / 1e9
    return Figure(round(mass_kg, 4), "kg", "derived", "the block less its bore, in aluminium")


def _require_room(given: Mapping[str, float], centres: Sequence[Point], thread: str) -> None:
    """Raises InputError unless a block with the `given` figures has room for all its holes."""
    screw = given["screw"]
    if not given["bore"] + screw < given["circle"] <= given["flange"] - screw:
        raise InputError(
            f"{thread} holes on a circle of {given['circle']:g} mm do not lie between a bore of "
            f"{given['bore']:g} mm and a flange of {given['flange']:g} mm. Check the nut's figures."
        )
    if math.dist(centres[0], centres[1]) <= screw:
        raise InputError(f"The {thread} holes run into each other. Check the nut's figures.")
    least = {
        "height": least_face_height_mm(given["bore"], centres, thread),
        "length": least_length_mm(thread),
    }
    for name, limit in least.items():
        if given[name] < limit:
            raise InputError(
                f"A {name} of {given[name]:g} mm leaves this nut housing no room for its holes. "
                f"Give at least {limit:g} mm."
            )


def _made_figures(given: Mapping[str, float], angles: str) -> dict[str, Figure]:
    thread = rows.thread_named(given["screw"])
    centres = housings.flange_hole_centres(given["circle"], angles)
    _require_room(given, centres, thread)
    fixing = max(given["screw"], _THINNEST_FIXING_SCREW_MM)
    fixing_thread = rows.thread_named(fixing)
    depth = _THREAD_DEPTH * fixing

    # The fixing holes pass outside the bore, and outside each flange hole that is high enough.
    lowest = given["height"] - depth - _THINNEST_WALL_MM
    radius = given["screw"] / 2
    in_the_way = [given["bore"] / 2, *(y + radius for y, z in centres if z + radius > lowest)]
    across = 2 * math.ceil(max(in_the_way) + _THINNEST_WALL_MM + fixing / 2)
    head = fasteners.thread_row(fixing_thread)["head_diameter"]
    width = math.ceil(max(given["flange"], across + head))
    below = math.ceil(_reach_mm(given["bore"], centres, given["screw"]) + _WALL_BELOW_MM)
    edge = math.ceil(_EDGE_DISTANCE * fixing)
    ordered = "as the code says"
    deep = "twice the thread's diameter"
    return {
        "D": by_rule(given["bore"], ordered),
        "B": by_rule(width, "covers the flange and the fixing screws"),
        "H": by_rule(given["height"] + below, f"leaves {_WALL_BELOW_MM} mm under bore and holes"),
        "h": by_rule(given["height"], ordered),
        "L": by_rule(given["length"], ordered),
        "C1": by_rule(edge, f"{_EDGE_DISTANCE:g} diameters of the screw"),
        "C2": by_rule(given["length"] - 2 * edge, "as far apart as L allows"),
        "P": by_rule(across, "clears the bore and the flange's holes"),
        "t": by_rule(depth, deep),
        "W": by_rule(given["circle"], ordered),
        "t1": by_rule(_THREAD_DEPTH * given["screw"], deep),
        "X": by_rule(fixing_thread, f"the flange's, but at least M{_THINNEST_FIXING_SCREW_MM}"),
        "Y": by_rule(thread, ordered),
        "angles": by_rule(angles, ordered),
    }

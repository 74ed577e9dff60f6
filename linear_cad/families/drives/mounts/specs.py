"""The figures from which an axis is rated and laid out, without building any shape.

Lengths are in mm, and in the frame of the part: the screw's axis is X, and Z is up. `family` is
the DriveMounts in use. Every answer is cached; `part_by_code` gives the Part of an order code.
"""

import math
from collections.abc import Sequence
from functools import lru_cache

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import numbers_of
from linear_cad.families.drives.mounts.parts import brackets, couplings, housings, rows, supports
from linear_cad.families.drives.mounts.parts.brackets import MotorFlange
from linear_cad.families.drives.mounts.shapes import brackets as bracket_shapes
from linear_cad.families.drives.mounts.shapes import housings as housing_shapes
from linear_cad.families.drives.mounts.shapes import supports as support_shapes
from linear_cad.families.drives.mounts.spec_types import (
    BracketSpec,
    CouplingSpec,
    HousingSpec,
    SupportSpec,
)
from linear_cad.geometry.frames import Point
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Variant

__all__ = [
    "BracketSpec",
    "CouplingSpec",
    "HousingSpec",
    "MotorFlange",
    "SupportSpec",
    "bracket_for",
    "bracket_spec",
    "coupling_part",
    "coupling_spec",
    "couplings_for",
    "housing_for",
    "housing_spec",
    "made_bracket",
    "made_housing",
    "support_spec",
]

_cached = lru_cache(maxsize=4096)
_SAME_PLACE_MM = 0.1
_MOST_PLAY_MM = 0.25  # of a nut or a pilot in its bore, on the diameter
_SAME_FRAME_MM = 1.5  # by which a motor may be smaller than the square of its frame
_KG_M2_PER_KG_CM2 = 1e-4


@_cached
def support_spec(family: Family, code: str) -> SupportSpec:
    """Returns the support or pillow block of `family` with the order `code`, such as "BK12"."""
    part = family.part_by_code(code)
    size = numbers_of(part.dimensions)
    is_flanged = support_shapes.is_flanged(size)
    if part.kind == "pillow-block":
        face = size["A"] / 2
        at = support_shapes.Stations(face, -face, face, -face, None, None, -face)
        size |= {"h1": size["H"], "B": size["L"], "H": size["H0"]}  # in the supports' letters
    else:
        at = support_shapes.stations(size)
    return SupportSpec(
        order_code=part.order_code,
        kind=part.kind,
        journal_mm=size["d"],
        axis_height_mm=size.get("h1"),
        flange_x_mm=support_shapes.flange_seat_x(size) if is_flanged else None,
        spigot_mm=size.get("D"),
        x_min_mm=at.end,
        x_max_mm=max(at.front, 0),
        bearing_x_mm=(at.bearing_front + at.bearing_back) / 2,
        width_mm=size["B"],
        height_mm=size["B" if is_flanged else "H"],
        dynamic_axial=part.ratings.get("Ca"),
        permissible_axial=part.ratings.get("Fa_max"),
        stiffness=part.data.get("k"),
        dynamic_radial=part.ratings.get("C"),
        static_radial=part.ratings.get("C0"),
        mass=part.mass,
        partner=str(part.data["partner"]) if "partner" in part.data else None,
        is_borrowed=supports.has_borrowed_ratings(part),
    )


@_cached
def housing_spec(family: Family, code: str) -> HousingSpec:
    """Returns the sold or made nut housing of `family` with the order `code`."""
    part = family.part_by_code(code)
    size = numbers_of(part.dimensions)
    return HousingSpec(
        order_code=part.order_code,
        bore_mm=size["D"],
        bolt_circle_mm=size["W"],
        hole_centres=housing_shapes.flange_hole_centres(size["W"], str(part.dimensions["angles"])),
        flange_thread=str(part.dimensions["Y"]),
        flange_thread_depth_mm=size["t1"],
        length_mm=size["L"],
        width_mm=size["B"],
        face_height_mm=size["h"],
        depth_mm=size["H"] - size["h"],
        mass=part.mass,
        has_fixing_holes=housing_shapes.can_be_drilled_from(part.dimensions),
        is_made=rows.is_made(family.variants[part.part_number].row),
    )


@_cached
def housing_for(
    family: Family, bore_mm: float, bolt_circle_mm: float, hole_centres: tuple[Point, ...]
) -> HousingSpec | None:
    """Returns a sold housing of `family` that may be drilled from, or None.

    It takes a nut whose body has the diameter `bore_mm`, and has a thread for each of the (y, z)
    of `hole_centres`, which lie on `bolt_circle_mm`.
    """
    for variant in _variants(family, "nut-housing", are_made=False):
        spec = housing_spec(family, variant.part_number)
        if (
            spec.has_fixing_holes
            and 0 <= spec.bore_mm - bore_mm <= _MOST_PLAY_MM
            and abs(spec.bolt_circle_mm - bolt_circle_mm) <= _SAME_PLACE_MM
            and _are_among(hole_centres, spec.hole_centres)
        ):
            return spec
    return None


@_cached
def made_housing(
    family: Family,
    bore_mm: float,
    hole_centres: tuple[Point, ...],
    thread: str,
    length_mm: float,
    flange_mm: float,
    face_height_mm: float,
) -> Part:
    """Returns a housing to be made. `housing_spec` gives its length and height as they turn out.

    Args:
        family: The DriveMounts in use.
        bore_mm: The diameter of the nut's body.
        hole_centres: The (y, z) of the holes in its flange.
        thread: That of the screws through them, such as "M5".
        length_mm: That of the block; it is raised where the fixing holes need more.
        flange_mm: The outside diameter of the flange.
        face_height_mm: From the axis to the mounting face; raised where it leaves no wall.

    Raises:
        InputError: No row of made-housings.csv has such holes.
    """
    circle = round(2 * math.hypot(*hole_centres[0]), 2)
    variants = _variants(family, "nut-housing", are_made=True)
    patterns = {
        variant: housing_shapes.flange_hole_centres(circle, variant.row.text("angles"))
        for variant in variants
    }
    fitting = [variant for variant in variants if _are_among(hole_centres, patterns[variant])]
    if not fitting:
        raise InputError(
            "No nut housing has the holes of this flange. "
            "Add their angles to your own made-housings.csv."
        )
    variant = min(fitting, key=lambda each: len(patterns[each]))
    least_height = housings.least_face_height_mm(bore_mm, patterns[variant], thread)
    values = {
        "bore": bore_mm,
        "circle": circle,
        "screw": rows.diameter_of(thread),
        "flange": flange_mm,
        "length": max(length_mm, housings.least_length_mm(thread)),
        "height": max(face_height_mm, least_height),
    }
    return family.part_by_code(variant.code_with(values))


@_cached
def coupling_spec(family: Family, part_number: str) -> CouplingSpec:
    """Returns the coupling of `family` with this `part_number`, such as "SDS-26C"."""
    row = family.variants[part_number].row
    figures = rows.converted(row, "bore_min", "T_rated", "T_max", "T_reversing", "k", "n_max")
    return CouplingSpec(
        part_number=part_number,
        design=row.cells.get("type", ""),
        diameter_mm=row["D"],
        length_mm=row["L"],
        hub_length=couplings.hub_length(row),
        smallest_bore=figures.get("bore_min"),
        largest_bore=couplings.largest_bore(family.tables, row),
        fixed_bores=couplings.fixed_bores(row),
        rated_torque=figures.get("T_rated"),
        max_torque=figures.get("T_max"),
        reversing_torque=figures.get("T_reversing"),
        stiffness=figures.get("k"),
        inertia=couplings.inertia(row).scaled(_KG_M2_PER_KG_CM2, "kg·m²"),
        top_speed=figures.get("n_max"),
    )


@_cached
def couplings_for(family: Family, bore_mm: float, other_bore_mm: float) -> tuple[CouplingSpec, ...]:
    """Returns the couplings of `family` that take `bore_mm` and `other_bore_mm`, smallest first.

    Unrated ones are among them.
    """
    variants = _variants(family, "coupling", are_made=False)
    specs = [coupling_spec(family, variant.part_number) for variant in variants]
    fitting = [spec for spec in specs if spec.takes(bore_mm, other_bore_mm)]
    return tuple(sorted(fitting, key=lambda spec: (spec.diameter_mm, spec.length_mm)))


def coupling_part(family: Family, part_number: str, bore_mm: float, other_bore_mm: float) -> Part:
    """Returns the coupling `part_number` of `family`, with `bore_mm` at x = 0.

    Its other end has `other_bore_mm`.
    """
    return family.part_by_code(couplings.order_code(part_number, bore_mm, other_bore_mm))


@_cached
def bracket_spec(family: Family, code: str) -> BracketSpec:
    """Returns the sold or made motor bracket of `family` with the order `code`."""
    part = family.part_by_code(code)
    size = numbers_of(part.dimensions)
    over_foot = size["h"] - size["foot"]
    return BracketSpec(
        order_code=part.order_code,
        axis_height_mm=size["h"],
        plate_mm=size["plate"],
        length_mm=size["L"],
        width_mm=size["B"],
        top_mm=bracket_shapes.plate_top(size),
        below_foot_mm=brackets.below_foot_mm(size),
        bore_mm=size["D"],
        free_diameter_mm=2 * min(size["h"], math.hypot(size.get("gap", 0) / 2, over_foot)),
        spacing_mm=bracket_shapes.motor_spacing(size),
        thread=str(part.dimensions["thread"]),
        is_tapped="hole" not in size,
        mass=part.mass,
        has_fixing_holes=bracket_shapes.has_fixing_holes(size),
        is_made=rows.is_made(family.variants[part.part_number].row),
    )


@_cached
def bracket_for(family: Family, flange: MotorFlange, axis_height_mm: float) -> BracketSpec:
    """Returns a sold bracket of `family` for `flange` at `axis_height_mm`, or else a made one."""
    for variant in _variants(family, "motor-bracket", are_made=False):
        spec = bracket_spec(family, variant.part_number)
        if (
            spec.has_fixing_holes
            and abs(spec.axis_height_mm - axis_height_mm) < 1e-6
            and abs(spec.spacing_mm - flange.spacing_mm) <= _SAME_PLACE_MM
            and 0 <= spec.bore_mm - flange.pilot_mm <= _MOST_PLAY_MM
            and spec.thread == flange.thread
            and spec.is_tapped != flange.is_tapped
        ):
            return spec
    return bracket_spec(family, made_bracket(family, flange, axis_height_mm).order_code)


@_cached
def made_bracket(family: Family, flange: MotorFlange, axis_height_mm: float) -> Part:
    """Returns a bracket of `family` to be made, which holds `flange` at `axis_height_mm`.

    Its code names the motor's frame if the flange is a standard one, and else all its figures.
    """
    variants = _variants(family, "motor-bracket", are_made=True)
    for variant in variants:
        if variant.row.has("frame") and _is_of_frame(flange, variant.row.text("frame")):
            return family.part_by_code(variant.code_with({"height": axis_height_mm}))
    holes = "drilled" if flange.is_tapped else "tapped"
    variant = next(each for each in variants if each.row.cells["motor_holes"] == holes)
    values = {
        "square": flange.square_mm,
        "spacing": flange.spacing_mm,
        "screw": rows.diameter_of(flange.thread),
        "pilot": flange.pilot_mm,
        "height": axis_height_mm,
    }
    return family.part_by_code(variant.code_with(values))


def _is_of_frame(flange: MotorFlange, frame: str) -> bool:
    standard = brackets.flange_of_frame(frame)
    return (
        0 <= standard.square_mm - flange.square_mm <= _SAME_FRAME_MM
        and abs(standard.spacing_mm - flange.spacing_mm) <= _SAME_PLACE_MM
        and standard.pilot_mm == flange.pilot_mm
        and standard.thread == flange.thread
        and standard.is_tapped == flange.is_tapped
    )


def _variants(family: Family, kind: str, are_made: bool) -> list[Variant]:
    return [
        variant
        for variant in family.variants.values()
        if variant.row.table.kind == kind and rows.is_made(variant.row) == are_made
    ]


def _are_among(centres: Sequence[Point], others: Sequence[Point]) -> bool:
    return all(
        any(math.dist(centre, other) <= _SAME_PLACE_MM for other in others) for centre in centres
    )

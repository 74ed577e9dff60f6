"""Shaft supports, with or without their shaft. They start at x = 0 and stand on z = 0.

M is the width of the neck under the shaft, T the pitch, O1 the screws into the shaft and N their
thread depth, O2 the fixing screws and E their spacing. The taper of the web is assumed.

Sections and holes are worked out upright, with the shaft's axis at the origin. The bodies are then
raised onto z = 0, and a side support is laid over.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.fixing import support_screw_column
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.shafts import shaft_body
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Point, Vector, X, Y, Z
from linear_cad.geometry.profiles import symmetric
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, along_x
from linear_cad.geometry.views import Drawing, Stretches, both_ends
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_WEB_SLOPE = math.tan(math.radians(20))
_NECK_WALLS_MM = 0.4  # both together, beside a screw
_BETWEEN_COUNTERBORES_MM = 0.6
_SEAT_RELIEF_MM = 0.3
_SIDE_HOLE_ROWS = ("E", "E1", "E2")  # each from the back of a side support


def support(spec: Spec, figures: Mapping[str, Figure], hole_xs: list[float]) -> Model:
    """Return the model of `spec`, a supported shaft or a support rail alone.

    `figures` has its dimensions, with the ordered length L. An undrilled one has no `hole_xs`.
    """
    length = float(figures["L"])
    is_steel = spec.dimension_row.table.facts.get("support") == "steel"
    material = materials.STEEL if is_steel else materials.ALUMINIUM
    holes = tuple(_support_holes(spec, hole_xs)) if hole_xs else ()
    upright = [Body("support", material, (along_x(_section(spec), 0, length),), holes=holes)]
    if spec.kind == "supported-shaft":
        upright.append(replace(shaft_body(spec, length), holes=_shaft_holes(spec, hole_xs)))

    axis = (0, 0, spec["axis"])
    frame = Frame(axis, Y, X) if spec.shape == "side-support" else Frame(axis)
    bodies = tuple(body.placed(frame) for body in upright)
    frames = {"base": Frame(), "axis": Frame(axis), "middle": Frame((length / 2, 0, spec["axis"]))}
    return Model(bodies, partial(_drawing, spec, figures, hole_xs, bodies[0]), frames)


def _base_z(spec: Spec) -> float:
    """Return the z of the face opposite the shaft, which is the back of a side support."""
    return -spec["H1"] if spec.shape == "side-support" else -spec["axis"]


def _on_the_shaft(spec: Spec, y: float) -> Point:
    """Return the point at `y` on the underside of the shaft."""
    return (y, -math.sqrt((spec["d"] / 2) ** 2 - y**2))


def _section(spec: Spec) -> Profile:
    if spec.shape == "shouldered-support":
        return _shouldered_section(spec)
    flank = _tee_flank(spec) if spec.shape == "tee-support" else _bar_flank(spec)
    # The seat is relieved along its middle, where the screws come through.
    neck = spec["M"] / 2
    relief = _screw_clearance(spec) / 2 + 0.05
    seat = Arc(_on_the_shaft(spec, (neck + relief) / 2), _on_the_shaft(spec, relief))
    return symmetric((*flank, seat, (relief, -spec["d"] / 2 - _SEAT_RELIEF_MM)))


def _tee_flank(spec: Spec) -> list[Point]:
    """Return the right side of a flange and a web, which stays clear of the screws' heads."""
    neck, top = _on_the_shaft(spec, spec["M"] / 2)
    base = _base_z(spec)
    side = spec["width"] / 2
    flange = base + spec["V"]
    head_room = fasteners.counterbore(_thread_of(spec, "O2"))
    web_foot = min(neck + (top - flange) * _WEB_SLOPE, (spec["E"] - head_room) / 2 - 1)
    return [(side, base), (side, flange), (web_foot, flange), (neck, top)]


def _bar_flank(spec: Spec) -> list[Point]:
    """Return the right side of a bar that tapers to the neck, from the height V1 or above."""
    neck, top = _on_the_shaft(spec, spec["M"] / 2)
    base = _base_z(spec)
    side = spec["V"] / 2 if spec.shape == "side-support" else spec["width"] / 2
    taper_start = max(top - (side - neck) / _WEB_SLOPE, base + spec["V1"])
    return [(side, base), (side, taper_start), (neck, top)]


def _shouldered_section(spec: Spec) -> Profile:
    """Return an outline whose neck holds the shaft over the whole seat, as it has no screws."""
    neck, top = _on_the_shaft(spec, spec["M"] / 2)
    base = _base_z(spec)
    side = spec["width"] / 2
    shoulder = spec["shoulder"] / 2
    flange = base + spec["V"]
    ledge = base + spec["shoulder_height"]
    right = [
        (side, base),
        (side, flange),
        (shoulder, flange),
        (shoulder, ledge),
        (0.85 * shoulder, ledge),
        (neck, top - 0.2 * (top - ledge)),
    ]
    seat = Arc((0, -spec["d"] / 2), (-neck, top))
    left = [(-y, z) for y, z in reversed(right)]
    return (*right, (neck, top), seat, *left)


def _thread_of(spec: Spec, column: str) -> str:
    thread, _ = fasteners.split_screw(spec.text(column))
    return thread


def _shaft_thread(spec: Spec) -> str:
    return _thread_of(spec, "O1" if spec.has("O1") else "O")


def _screw_clearance(spec: Spec) -> float:
    """Return the hole for a screw into the shaft. It is narrowed to leave the neck a wall."""
    clearance = spec.get("S") or fasteners.thread_row(_shaft_thread(spec))["clearance_hole"]
    return min(clearance, spec["M"] - _NECK_WALLS_MM)


def _shaft_screw_xs(spec: Spec, hole_xs: list[float]) -> list[float]:
    """Return where screws go into the shaft: in a side support, between every other two holes."""
    if spec.shape != "side-support":
        return hole_xs
    between_holes = [(first + second) / 2 for first, second in pairwise(hole_xs)]
    return between_holes[::2]


def _shaft_holes(spec: Spec, hole_xs: list[float]) -> tuple[Holes, ...]:
    screw_xs = _shaft_screw_xs(spec, hole_xs)
    if spec.shape == "shouldered-support" or not screw_xs:
        return ()
    entries = tuple((x, 0, -spec["d"] / 2) for x in screw_xs)
    threads = fasteners.tapped_holes("shaft threads", entries, Z, _shaft_thread(spec), spec["N"])
    return (replace(threads, concealed=True),)


def _support_holes(spec: Spec, hole_xs: list[float]) -> list[Holes]:
    """Return the fixing holes, and then any holes for the screws that hold the shaft."""
    if spec.shape == "shouldered-support":
        steps = ((spec["through"], spec["V"]),)
        return [Holes("fixing", _flange_entries(spec, hole_xs), DOWN, steps)]

    thread = _shaft_thread(spec)
    base = _base_z(spec)
    entries = tuple((x, 0, base) for x in _shaft_screw_xs(spec, hole_xs))
    through = (spec.get("S") or _screw_clearance(spec), -base - spec["d"] / 2)
    if spec.shape == "bar-support":
        # The screws come through the machine bed, and hold in the shaft.
        in_shaft = fasteners.thread_of(thread) if spec.kind == "supported-shaft" else None
        return [Holes("fixing", entries, Z, (through,), in_shaft)]

    head_room = fasteners.counterbore(thread)
    if spec.shape == "side-support":
        head_room = min(head_room, spec["V"] - 1)
    counterbore = (head_room, spec["recess"])
    holes = [_fixing_holes(spec, hole_xs)]
    if entries:
        holes.append(Holes("shaft screws", entries, Z, (counterbore, through)))
    return holes


def _flange_entries(spec: Spec, hole_xs: list[float]) -> tuple[Vector, ...]:
    z = _base_z(spec) + spec["V"]
    return tuple((x, y, z) for x in hole_xs for y in (-spec["E"] / 2, spec["E"] / 2))


def _fixing_holes(spec: Spec, hole_xs: list[float]) -> Holes:
    """Return the holes for the screws O2 of a tee or side support; t2 is a counterbore's depth."""
    thread = _thread_of(spec, "O2")
    steps = [(fasteners.thread_row(thread)["clearance_hole"], spec["V"])]
    if spec.has("t2"):
        head_room = fasteners.counterbore(thread)
        if spec.has("E2"):  # two rows may stand close
            head_room = min(head_room, spec["E2"] - spec.get("E1") - _BETWEEN_COUNTERBORES_MM)
        steps.insert(0, (head_room, spec["t2"]))
    if spec.shape != "side-support":
        return Holes("fixing", _flange_entries(spec, hole_xs), DOWN, tuple(steps))
    row_zs = [_base_z(spec) + spec[name] for name in _SIDE_HOLE_ROWS if spec.has(name)]
    entries = tuple((x, -spec["V"] / 2, z) for x in hole_xs for z in row_zs)
    return Holes("fixing", entries, Y, tuple(steps))


def _drawing(
    spec: Spec, figures: Mapping[str, Figure], hole_xs: list[float], support_body: Body
) -> Drawing:
    length = float(figures["L"])
    axis_z = spec["axis"]
    axis = ((0, 0, axis_z), (length, 0, axis_z))
    dims = spec.dimensioner(figures)
    dims.along("L", 0, length, 0, label="L = <>")
    if spec.kind == "supported-shaft":
        dims.across("d", -spec["d"] / 2, spec["d"] / 2, axis_z, "above", "Ø<>")
    if spec.shape == "side-support":
        _add_side_section_dimensions(spec, dims, is_drilled=bool(hole_xs))
    else:
        _add_upright_section_dimensions(spec, dims, is_drilled=bool(hole_xs))
    if not hole_xs:
        return dims.drawing(None, [], both_ends(0, length, 2 * axis_z, 2 * axis_z), axis)

    dims.row(hole_xs, length, 0, ("T1", "T", "T2"))
    entries = support_body.holes[0].entries
    column = support_screw_column(spec)
    size = f"for {spec.text(column)}" if column else f"Ø{format_plain(spec['through'])}"
    named_hole = entries[-1] if len(hole_xs) == 1 else entries[0]
    dims.point_at("top", named_hole, f"{len(entries)} holes {size}", "below")
    if figures["T1"].origin == "assumed":
        note = "State T1 with the order, or measure it before drilling."
    else:
        note = "The maker confirms T1 and T2 with the order; check them before drilling."
    return dims.drawing(hole_xs[0], [note], _around_end_holes(hole_xs, length), axis)


def _add_side_section_dimensions(spec: Spec, dims: Dimensioner, is_drilled: bool) -> None:
    back = -spec["H1"]
    dims.across("H1", back, 0, 0)
    dims.upright("axis", 0, spec["axis"], spec["d"] / 2)
    dims.upright("V", 0, spec["V"], back)
    if is_drilled:
        for name in _SIDE_HOLE_ROWS:
            dims.optional.across(name, back, back + spec.get(name), spec["V"], "above")


def _add_upright_section_dimensions(spec: Spec, dims: Dimensioner, is_drilled: bool) -> None:
    side = spec["width"] / 2
    dims.across("width", -side, side, 0)
    dims.upright("axis", 0, spec["axis"], side)
    dims.optional.upright("V", 0, spec.get("V"), -side)
    if is_drilled:
        dims.optional.across("E", -spec.get("E") / 2, spec.get("E") / 2, 0)


def _around_end_holes(hole_xs: list[float], length: float) -> Stretches:
    """Return what a broken view shows: each end, to a little beyond its first hole."""
    if len(hole_xs) <= 2:
        return ()
    beyond = 0.3 * (hole_xs[1] - hole_xs[0])
    return both_ends(0, length, hole_xs[0] + beyond, length - hole_xs[-1] + beyond)

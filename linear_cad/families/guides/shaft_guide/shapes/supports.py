"""Shaft supports, with or without their shaft. They start at x = 0 and stand on z = 0.

M is the width of the neck under the shaft, T the pitch, O1 the screws into the shaft and N their
thread depth, O2 the fixing screws and E their spacing. The taper of the web is assumed.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.shafts import shaft_body
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Vector, X, Y, Z
from linear_cad.geometry.profiles import symmetric
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, along_x
from linear_cad.geometry.views import both_ends
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.shape_model import Model


def longest_order(spec: Spec) -> float:
    """Five of the maker's longest units; the limit is ours."""
    return 5 * float(spec.tables.constant("supported_length_max"))


def hole_xs(spec: Spec, length: float, T1: float | None, T: float) -> list[float]:
    """T1 = T2 = T/2 where the length is a multiple of T; otherwise equal ends, none below 0.2 T."""
    least = T * float(spec.tables.constant("end_distance_min_over_T"))
    least = min(least, spec.get("end_distance", least))
    if T1 is not None and not least <= T1 <= T + least:
        raise InputError(
            f"T1 = {T1:g} mm is out of range. Give {format_plain(least)} to "
            f"{format_plain(T + least)} mm."
        )
    room = length - least - (least if T1 is None else T1)
    if room < 0:
        raise InputError(
            f"{format_plain(length)} mm leaves no room for a hole. Give at least "
            f"{format_plain(length - room)} mm."
        )
    pitches = math.floor(room / T + 1e-9)
    first = (length - pitches * T) / 2 if T1 is None else T1
    return [round(first + index * T, 6) for index in range(pitches + 1)]


def _shaft_thread(spec: Spec) -> str:
    return fasteners.split_screw(spec.text("O1" if spec.has("O1") else "O"))[0]


def _screw_clearance(spec: Spec) -> float:
    """In the seat. The neck may be narrower than the screw's clearance; the model keeps a wall."""
    clear = spec.get("S") or fasteners.thread_row(_shaft_thread(spec))["clearance_hole"]
    return min(clear, spec["M"] - 0.4)


def _shouldered_section(spec: Spec, top: float) -> Profile:
    """Its neck holds the shaft over the whole seat, as no screws are modelled there."""
    base, side, shoulder, neck = (
        -spec["axis"],
        spec["width"] / 2,
        spec["shoulder"] / 2,
        spec["M"] / 2,
    )
    flange, ledge = base + spec["V"], base + spec["shoulder_height"]
    right = (
        (side, base),
        (side, flange),
        (shoulder, flange),
        (shoulder, ledge),
        (0.85 * shoulder, ledge),
        (neck, top - 0.2 * (top - ledge)),
        (neck, top),
    )
    left = ((-y, z) for y, z in reversed(right[:-1]))
    return (*right, Arc((0, -spec["d"] / 2), (-neck, top)), *left)


def _section(spec: Spec) -> Profile:
    """Upright, with the shaft's axis at the origin. A side support is laid over afterwards."""
    r, neck = spec["d"] / 2, spec["M"] / 2
    top, flare = -math.sqrt(r**2 - neck**2), math.tan(math.radians(20))
    if spec.shape == "shouldered-support":
        return _shouldered_section(spec, top)
    if spec.shape == "tee-support":
        base, side = -spec["axis"], spec["width"] / 2
        flange = base + spec["V"]
        head = fasteners.counterbore(fasteners.split_screw(spec.text("O2"))[0])
        foot = min(neck + (top - flange) * flare, (spec["E"] - head) / 2 - 1)
        right = [(side, base), (side, flange), (foot, flange), (neck, top)]
    else:
        base, side = (
            (-spec["H1"], spec["V"] / 2)
            if spec.shape == "side-support"
            else (-spec["axis"], spec["width"] / 2)
        )
        right = [
            (side, base),
            (side, max(top - (side - neck) / flare, base + spec["V1"])),
            (neck, top),
        ]
    # The seat is relieved along its middle, where the screws come through.
    gap = _screw_clearance(spec) / 2 + 0.05
    seat = [(y, -math.sqrt(r**2 - y**2)) for y in ((neck + gap) / 2, gap)]
    return symmetric((*right, Arc(*seat), (gap, -r - 0.3)))


def _in_the_flange(spec: Spec, xs: list[float]) -> tuple[Vector, ...]:
    half, z = spec["E"] / 2, spec["V"] - spec["axis"]
    return tuple((x, y, z) for x in xs for y in (-half, half))


def screw_column(spec: Spec) -> str | None:
    """Where the fixing screws are printed; None where only their holes are."""
    return next((name for name in ("O2", "O") if spec.has(name)), None)


def _holes(spec: Spec, xs: list[float], with_shaft: bool) -> tuple[list[Holes], Holes | None]:
    """Those of the support and those of the shaft, in the frame of `_section`."""
    if spec.shape == "shouldered-support":
        return [
            Holes("fixing", _in_the_flange(spec, xs), DOWN, ((spec["through"], spec["V"]),))
        ], None
    r, sideways = spec["d"] / 2, spec.shape == "side-support"
    depth = spec["H1"] if sideways else spec["axis"]
    thread = _shaft_thread(spec)
    screw_xs = [(a + b) / 2 for a, b in pairwise(xs)][::2] if sideways else xs
    through = (spec.get("S") or _screw_clearance(spec), depth - r)
    below = tuple((x, 0.0, -depth) for x in screw_xs)
    tapped = fasteners.tapped_holes(
        "shaft threads", tuple((x, 0.0, -r) for x in screw_xs), Z, thread, spec["N"]
    )
    if spec.shape == "bar-support":
        # The screws come through the machine bed, and hold in the shaft.
        return [
            Holes(
                "fixing", below, Z, (through,), fasteners.thread_of(thread) if with_shaft else None
            )
        ], tapped
    seat = (
        min(fasteners.counterbore(thread), spec["V"] - 1)
        if sideways
        else fasteners.counterbore(thread),
        spec["recess"],
    )
    fixing = fasteners.split_screw(spec.text("O2"))[0]
    steps: tuple[tuple[float, float], ...] = (
        (fasteners.thread_row(fixing)["clearance_hole"], spec["V"]),
    )
    if spec.has("t2"):
        apart = spec.get("E2", math.inf) - spec.get("E1") - 0.6  # two rows may stand close
        steps = ((min(fasteners.counterbore(fixing), apart), spec["t2"]), *steps)
    if sideways:
        rows = [spec[name] for name in ("E", "E1", "E2") if spec.has(name)]
        entries = tuple((x, -spec["V"] / 2, row - depth) for x in xs for row in rows)
    else:
        entries = _in_the_flange(spec, xs)
    holes = [Holes("fixing", entries, Y if sideways else DOWN, steps)]
    return holes + ([Holes("shaft screws", below, Z, (seat, through))] if below else []), tapped


def support(spec: Spec, figures: Mapping[str, Figure], xs: list[float]) -> Model:
    """A supported shaft, or a support rail alone; an undrilled one has no `xs`."""
    L, with_shaft, sideways = (
        float(figures["L"]),
        spec.kind == "supported-shaft",
        spec.shape == "side-support",
    )
    axis = (0.0, 0.0, spec["axis"])
    upright = Frame(axis, Y, X) if sideways else Frame(axis)
    steel = spec.sizes.table.facts.get("support") == "steel"
    holes, tapped = _holes(spec, xs, with_shaft)
    bar = along_x(_section(spec), 0, L)
    bodies = [
        Body(
            "support",
            materials.STEEL if steel else materials.ALUMINIUM,
            (bar,),
            holes=tuple(holes) if xs else (),
        )
    ]
    if with_shaft:
        threads = [replace(tapped, concealed=True)] if tapped and tapped.entries else []
        bodies.append(replace(shaft_body(spec, 0, L), holes=tuple(threads)))
    bodies = [body.placed(upright) for body in bodies]
    dims, H, r = spec.dimensioner(figures), spec["axis"], spec["d"] / 2
    dims.along("L", 0, L, 0, label="L = <>")
    if with_shaft:
        dims.across("d", -r, r, H, "above", "Ø<>")
    if sideways:
        back = -spec["H1"]
        dims.across("H1", back, 0, 0)
        dims.upright("axis", 0, H, r)
        dims.upright("V", 0, spec["V"], back)
        for name in ("E", "E1", "E2") if xs else ():
            dims.optional.across(name, back, back + spec.get(name), spec["V"], "above")
    else:
        side = spec["width"] / 2
        dims.across("width", -side, side, 0)
        dims.upright("axis", 0, H, side)
        dims.optional.upright("V", 0, spec.get("V"), -side)
        if xs:
            dims.optional.across("E", -spec.get("E") / 2, spec.get("E") / 2, 0)
    notes = []
    if xs:
        dims.row(xs, L, 0, ("T1", "T", "T2"))
        column = screw_column(spec)
        size = f"for {spec.text(column)}" if column else f"Ø{format_plain(spec['through'])}"
        dims.point_at(
            "top",
            bodies[0].holes[0].entries[-1 if len(xs) == 1 else 0],
            f"{len(holes[0].entries)} holes {size}",
            "below",
        )
        notes = ["The maker confirms T1 and T2 with the order; check them before drilling."]
        if figures["T1"].origin == "assumed":
            notes = ["State T1 with the order, or measure it before drilling."]
    keep = (L, L) if xs else (2 * H, 2 * H)
    if len(xs) > 2:
        beyond = 0.3 * (xs[1] - xs[0])
        keep = (xs[0] + beyond, L - xs[-1] + beyond)
    drawing = dims.drawing(xs[0] if xs else None, notes, both_ends(0, L, *keep), (axis, (L, 0, H)))
    return Model(
        tuple(bodies),
        drawing,
        {"base": Frame(), "axis": Frame(axis), "middle": Frame((L / 2, 0, H))},
    )

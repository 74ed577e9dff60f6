"""Linear Sets, centred on the origin, with the shaft on the X axis.

The mounting face is at z = H, under the table. Open types open towards −Z and side-opening ones
towards −Y; the reference edge faces −Y. Chamfers, slits, counterbores, lube ports and the outlines
of castings are assumed.
"""

import math

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.cutouts import opening, slit
from linear_cad.families.guides.shaft_guide.shapes.sleeves import bushings_in
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Vector, X, Y, add, scale
from linear_cad.geometry.profiles import rectangle, ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, Profile, Solid, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_RELIEF = 0.3  # of the side, beyond the reference edge
_SLIT = 1.5
_PIN_CENTRE_DEPTH = 1


def two_way_holes(
    spec: Spec, entries: tuple[Vector, ...], direction: Vector, thickness: float, wall: float
) -> list[Holes]:
    """Tapped from the mounting face, and counterbored from the other for the next smaller screw.

    `wall` is the widest counterbore that keeps clear of the bore.
    """
    through, thread = spec["through"], fasteners.thread_of(spec.text("thread"), spec["depth"])
    holes = [Holes("fixing", entries, direction, ((through, thickness),), thread)]
    if spec.has("seat"):
        head = min(fasteners.counterbore(fasteners.screw_through(through)), wall)
        far = tuple(add(entry, scale(direction, thickness)) for entry in entries)
        holes.append(
            Holes("screw seats", far, scale(direction, -1), ((head, thickness - spec["seat"]),))
        )
    return holes


def _sides(spec: Spec) -> tuple[float, float]:
    near = -spec["edge"] if spec.opens_sideways else -spec["width"] / 2
    return near, near + spec["width"]


def hole_entries(spec: Spec) -> tuple[Vector, ...]:
    if spec.has("offset"):
        ys: tuple[float, ...] = (spec["offset"],)
    elif spec.has("inset"):
        ys = (spec["inset"] - spec["edge"], spec["inset"] - spec["edge"] + spec["pitch"])
    else:
        ys = (-spec["across"] / 2, spec["across"] / 2)
    xs = (-spec["along"] / 2, spec["along"] / 2) if spec.has("along") else (0,)
    return tuple((x, y, spec["H"]) for x in xs for y in ys)


def bore_cuts(spec: Spec, D: float) -> list[Solid]:
    L = spec["length"]
    cuts: list[Solid] = [ring(0, D, -L, L)]
    if spec.is_open:
        cuts.append(opening(spec, spec["gap"], L, spec.opens_sideways))
    elif spec.form == "adjustable":
        cuts.append(slit(_SLIT, L, -spec["height"]))
    return cuts


def finish(spec: Spec, bodies: list[Body], dims: Dimensioner, section_x: float) -> Model:
    """The dimensions and frames that all sets with a mounting face share."""
    H, end, (near, far), fixing = spec["H"], spec["length"] / 2, _sides(spec), bodies[0].holes[0]
    (x, y, _), (_, last, _) = fixing.entries[0], fixing.entries[-1]
    dims.along("length", -end, end, H, "above")
    dims.across("width", near, far, H, "above")
    dims.optional.across("edge", near, 0, H, "above")
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "below", "Ø<>")
    dims.upright("H", 0, H, far)
    dims.upright("height", H - spec["height"], H, far)
    dims.optional.upright("foot", H - spec.get("foot"), H, near)
    dims.optional.add("top", "along", (x, y, H), (-x, y, H), "below")
    for name, start, stop in (
        ("across", y, last),
        ("pitch", y, last),
        ("offset", 0, y),
        ("inset", near, y),
    ):
        dims.optional.add("top", name, (-x, start, H), (-x, stop, H), "right")
    dims.name_holes(fixing)
    frames = {"axis": Frame(), "top": Frame((0, 0, H))}
    frames |= {"reference_edge": Frame((0, near, H))} if spec.has("edge") else {}
    notes = ["Drawn with its mounting face up."]
    if any(each.name == "pin centres" for each in bodies[0].holes):
        notes.append("The places of the pin centres are assumed. Drill for pins at assembly.")
    notes += small_parts.clamp_notes(bodies)
    return Model(
        tuple(bodies), dims.drawing(section_x, notes, axis=((-end, 0, 0), (end, 0, 0))), frames
    )


def _pin_centres(spec: Spec, screw: Vector) -> list[Holes]:
    """On a diagonal, or in one row where the screws are. None where they would break out."""
    across = spec.get("pin_offset", spec.get("pin_across") / 2)
    if not (across and spec.has("pin") and spec.has("pin_along")):
        return []
    x, r, H = spec["pin_along"] / 2, spec["pin"] / 2, spec["H"]
    thread = fasteners.thread_row(spec.text("thread"))["d"]
    walls = (
        math.dist((x, across), screw[:2]) - thread / 2,
        spec["length"] / 2 - x,
        _sides(spec)[1] - across,
    )
    if min(walls) <= r:
        return []
    entries = ((-x, across, H), (x, across if spec.has("pin_offset") else -across, H))
    return [Holes("pin centres", entries, DOWN, ((2 * r, _PIN_CENTRE_DEPTH),))]


def block(spec: Spec) -> Model:
    H, L, D, (near, far), entries = (
        spec["H"],
        spec["length"],
        spec["D"],
        _sides(spec),
        hole_entries(spec),
    )
    low, dims = H - spec["height"], spec.dimensioner()
    # Closed aluminium blocks are cut away at their far corners, down from the height H4.
    rise = min(spec.get("H4", 1), 0.4 * spec["height"])
    inward = min(rise, 0.45 * (far - D / 2)) if spec.has("seat") else rise
    kept = 1 if spec.opens_sideways else 0
    outline: Profile = (
        (near, H),
        (near, low + (kept or rise)),
        (near + (kept or inward), low),
        (far - inward, low),
        (far, low + rise),
        (far, H),
    )
    cuts = bore_cuts(spec, D)
    # A seat below the axis passes the bore where that is narrower.
    beside = math.sqrt(max(0, (D / 2) ** 2 - max(0, spec.get("seat") - H) ** 2))
    holes = two_way_holes(
        spec, entries, DOWN, spec["height"], 2 * (abs(entries[0][1]) - beside) - 0.6
    )
    holes += _pin_centres(spec, entries[-1])
    if spec.has("edge"):
        cuts.append(along_x(rectangle(near - 1, low - 1, near + _RELIEF, H - spec["V"]), -L, L))
        dims.upright("V", H - spec["V"], H, near)
    if spec.has("port_height"):
        at = (
            spec["port_from_end"] - L / 2 if spec.has("port_from_end") else 0,
            far,
            H - spec["port_height"],
        )
        holes.append(Holes("lubrication", (at,), scale(Y, -1), ((min(5, 0.3 * spec["d"]), 2),)))
    dims.optional.upright("seat", H - spec.get("seat"), H, near)
    housing = Body(
        "housing", spec.material, (along_x(outline, -L / 2, L / 2),), tuple(cuts), tuple(holes)
    )
    bodies = [housing]
    if spec.form == "adjustable":
        x = 0 if spec.has("along") else 0.32 * L
        bodies = small_parts.clamped(spec, housing, x, (low - D / 2) / 2, -low - D / 2, D)
    elif spec.form.endswith("adjustable"):
        bodies = small_parts.with_set_screw(spec, housing, D, -low if spec.opens_sideways else far)
    return finish(spec, [*bodies, *bushings_in(spec, L)], dims, entries[-1][0])


def pillow(spec: Spec) -> Model:
    """A foot with plain holes, and a barrel that hangs from it."""
    H, D, (near, far), entries = spec["H"], spec.bushing["D"], _sides(spec), hole_entries(spec)
    foot, barrel, low = spec["foot_length"] / 2, spec["barrel"] / 2, H - spec["height"]
    under_foot, through = H - spec["foot"], spec["through"]
    if abs(entries[0][0]) - through / 2 > barrel:  # the screws stand beyond its ends
        half, c = -near, 0.22 * spec["height"]
        section: Profile = (
            (near, H),
            (near, low + c / 4),
            (near + c / 4, low),
            (far - c, low),
            (far, low + c),
            (far, H),
        )
    else:
        half = min(
            D / 2 + min(max(H - D / 2, 0.13 * D), 0.2 * D), abs(entries[0][1]) - 0.8 * through
        )
        toe = 0.55 * half if not spec.is_open else 0.85 * half
        section = symmetric(((half, H), (half, 0.4 * low), (toe, low)))
    core = spec.get("core", 2 * barrel) / 2
    solids: list[Solid] = [
        along_x(rectangle(near, under_foot, far, H), -foot, foot),
        along_x(section, -core, core),
    ]
    cuts = bore_cuts(spec, D)
    if core < barrel:  # a moulding, with collars for its wipers and a hollow under its foot
        solids.append(ring(0, 1.1 * D, -barrel, barrel))
        cuts.append(
            along_x(rectangle(-0.45 * D, 0.58 * D, 0.45 * D, H + 1), -0.7 * foot, 0.7 * foot)
        )
    rib = abs(entries[0][0]) - through  # stays clear of the screws' heads
    if spec.material is materials.CAST_IRON and 0 < rib < barrel and not spec.opens_sideways:
        solids.append(
            along_x(symmetric(((far, H), (far, under_foot), (D / 2, 0.4 * low))), -rib, rib)
        )
    holes = Holes("fixing", entries, DOWN, ((through, spec["foot"]),))
    housing = Body("housing", spec.material, tuple(solids), tuple(cuts), (holes,))
    bodies, dims = [housing], spec.dimensioner()
    if spec.form == "adjustable":
        bodies = small_parts.clamped(spec, housing, 0, (low - D / 2) / 2, -low - D / 2, D)
    elif spec.form.endswith("adjustable"):
        bodies = small_parts.with_set_screw(spec, housing, D, -low if spec.opens_sideways else half)
    for name, end, z in (("foot_length", foot, under_foot), ("barrel", barrel, low)):
        if 2 * end != spec["length"]:
            dims.along(name, -end, end, z)
    return finish(
        spec,
        [*bodies, *bushings_in(spec, max(2 * barrel, spec.bushing["length"]))],
        dims,
        entries[0][0],  # the holes may lie beyond the barrel, which must be seen behind them
    )


def compact_set(spec: Spec) -> Model:
    """A flanged carriage whose balls run in the housing itself."""
    H, L, entries, cap = spec["H"], spec["length"], hole_entries(spec), 0.08 * spec["length"]
    flange, side, under, low = (
        spec["width"] / 2,
        spec["body"] / 2,
        H - spec["foot"],
        H - spec["height"],
    )
    cuts = tuple(bore_cuts(spec, spec["d"]))
    section = symmetric(((flange, H), (flange, under), (side, under), (side, low)))
    holes = two_way_holes(spec, entries, DOWN, spec["foot"], 0)
    if spec.has("pin"):  # pilot holes, between the screws
        between = tuple((0, y, H) for y in (entries[0][1], entries[-1][1]))
        holes.append(Holes("pin centres", between, DOWN, ((spec["pin"], spec["foot"]),)))
    bar = along_x(section, cap - L / 2, L / 2 - cap)
    housing = Body("housing", spec.material, (bar,), cuts, tuple(holes))
    bodies = small_parts.with_set_screw(spec, housing, spec["d"] / 2 + side, side)
    for name, sign in (("front", 1), ("rear", -1)):
        plate = along_x(
            rectangle(0.5 - side, low, side - 0.5, H - 0.5), sign * (L / 2 - cap), sign * L / 2
        )
        bodies.append(Body(f"end cap {name}", materials.PLASTIC, (plate,), cuts))
    dims = spec.dimensioner()
    dims.across("body", -side, side, low)
    return finish(spec, bodies, dims, entries[-1][0])


def square_flange(spec: Spec, bore: float, dims: Dimensioner) -> tuple[Body, float]:
    """A square flange on a hub, centred on the origin, and the x of its mounting face."""
    half, pitch, face = spec["width"] / 2, spec["across"] / 2, -spec["hub_length"] / 2
    back, c = face + spec["thickness"], 0.4 * (half - pitch)
    square = symmetric(((half - c, half), (half, half - c), (half, c - half), (half - c, -half)))
    entries = tuple((face, y, z) for y in (-pitch, pitch) for z in (-pitch, pitch))
    holes = Holes("fixing", entries, X, ((spec["through"], spec["thickness"]),))
    solids = (along_x(square, face, back), ring(0, spec["hub"], back, -face))
    dims.along("hub_length", face, -face, -spec["hub"] / 2)
    dims.along("thickness", face, back, half, "above")
    dims.diameter("hub", spec["hub"], -face, side="right")
    dims.diameter("d", spec["d"], face)
    dims.across("width", -half, half, -half)
    dims.across("across", -pitch, pitch, -pitch)
    dims.upright("across", -pitch, pitch, pitch)
    dims.name_holes(holes)
    return Body(
        "housing", spec.material, solids, (ring(0, bore, 2 * face, -2 * face),), (holes,)
    ), face


def flanged_set(spec: Spec) -> Model:
    dims, end = spec.dimensioner(), spec["length"] / 2
    housing, face = square_flange(spec, spec["D"], dims)
    dims.along("length", -end, end, -spec["D"] / 2)
    frames = {"axis": Frame(), "flange": Frame.facing((face, 0, 0), scale(X, -1))}
    return Model(
        (housing, *bushings_in(spec, 2 * end), *small_parts.retainers(spec)),
        dims.drawing(
            None, ["The lugs of the circlips are not drawn."], axis=((-end, 0, 0), (end, 0, 0))
        ),
        frames,
    )


def flanged_tandem(spec: Spec) -> Model:
    """A block, then a centring spigot D2, then a sleeve D3."""
    end, y, z = spec["length"] / 2, spec["width"] / 2, spec["height"] / 2
    face, u, v = spec["L1"] - end, spec["across"] / 2, spec["upright"] / 2
    solids = (
        along_x(rectangle(-y, -z, y, z), -end, face),
        ring(0, spec["D2"], face, face + spec["V"]),
        ring(0, spec["D3"], face + spec["V"], end),
    )
    entries = tuple((face, a, b) for a in (-u, u) for b in (-v, v))
    holes = two_way_holes(
        spec, entries, scale(X, -1), spec["L1"], 2 * math.hypot(u, v) - spec["D"] - 0.6
    )
    housing = Body(
        "housing", spec.material, solids, (ring(0, spec["D"], -2 * end, 2 * end),), tuple(holes)
    )
    dims = spec.dimensioner()
    dims.along("length", -end, end, -spec["D3"] / 2)
    dims.along("L1", -end, face, z, "above")
    dims.along("V", face, face + spec["V"], spec["D2"] / 2, "above")
    dims.diameter("D2", spec["D2"], face + spec["V"], side="right")
    dims.diameter("D3", spec["D3"], end, side="right")
    dims.diameter("d", spec["d"], -end)
    dims.across("width", -y, y, -z)
    dims.across("across", -u, u, -v)
    dims.upright("height", -z, z, y)
    dims.upright("upright", -v, v, u)
    dims.name_holes(holes[0])
    frames = {"axis": Frame(), "flange": Frame.facing((face, 0, 0), X)}
    return Model(
        (housing, *bushings_in(spec, 2 * end)),
        dims.drawing(None, axis=((-end, 0, 0), (end, 0, 0))),
        frames,
    )

"""Round bearings, centred on the origin, about the X axis.

d is the bore, D the outside, C1 the length over the ring grooves, C2 their width and D1 their
diameter. Balls and cages are not modelled; the end rings stand for seals or retainers.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes import small_parts
from linear_cad.families.guides.shaft_guide.shapes.cutouts import SIDEWAYS, keyway, opening, slit
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Point, Vector, X, Y, polar
from linear_cad.geometry.profiles import mirrored, ring
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, Solid, about_x, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model


def _end_rings(spec: Spec, outer: float) -> tuple[float, float]:
    """Their outer diameter and width."""
    return spec["d"] + 0.62 * (outer - spec["d"]), min(0.06 * spec["length"], 0.15 * spec["d"])


def _barrel(spec: Spec, outer: float) -> Solid:
    r, R, end = spec["d"] / 2, outer / 2, spec["length"] / 2
    (recess, depth), c = _end_rings(spec, outer), 0.1 * (R - r)
    half: list[Point] = [
        (r, end - depth),
        (recess / 2, end - depth),
        (recess / 2, end),
        (R - c, end),
        (R, end - c),
    ]
    if spec.has("C1"):
        far, floor = spec["C1"] / 2, spec.get("D1", 0.955 * outer) / 2
        half += [(R, far), (floor, far), (floor, far - spec["C2"]), (R, far - spec["C2"])]
    return about_x((*half, *((radius, -x) for radius, x in reversed(half))))


def _seals(spec: Spec, outer: float, cut: tuple[Solid, ...] = ()) -> Iterator[Body]:
    (recess, depth), end = _end_rings(spec, outer), spec["length"] / 2
    sealed = {"none": 0, "one": 1}.get(spec.seals, 2)
    for index, (name, sign) in enumerate((("front", 1), ("rear", -1))):
        solid = ring(spec["d"], recess, sign * (end - depth), sign * (end - 0.2 * depth))
        role, material = (
            ("seal", materials.ELASTOMER) if index < sealed else ("end ring", materials.BLACK_STEEL)
        )
        yield Body(f"{role} {name}", material, (solid,), cut)


def _gap(spec: Spec) -> tuple[Solid, ...]:
    if spec.is_open:
        return (opening(spec, spec["gap"], spec["length"]),)
    return (slit(spec["gap"], spec["length"], -spec["D"]),) if spec.has("gap") else ()


def plain_bushing(spec: Spec) -> Body:
    return Body("bushing", spec.material, (_barrel(spec, spec["D"]),), _gap(spec))


def bushings_in(housing: Spec, room: float) -> list[Body]:
    """The one or two bushings of a set, with a wiper at each end where `room` leaves space."""
    bushing = housing.bushing
    length, count = bushing["length"], 2 if housing.is_tandem else 1
    spare = (room - count * length) / 2
    wiper = min(spare - 0.5, 0.2 * bushing["d"] + 1) if spare >= 2.5 else 0
    offset = (room - length) / 2 - (wiper + 0.5 if wiper else 0) if housing.is_tandem else 0
    turn, body = SIDEWAYS if housing.opens_sideways else Frame(), plain_bushing(bushing)
    names = (
        {"bushing front": offset, "bushing rear": -offset} if housing.is_tandem else {"bushing": 0}
    )
    bodies = [replace(body, name=name).placed(turn.moved((x, 0, 0))) for name, x in names.items()]
    for name, sign in (("front", 1), ("rear", -1)) if wiper else ():
        start = sign * (offset + length / 2)
        solid = ring(bushing["d"], bushing["D"], start, start + sign * wiper)
        cut = (opening(bushing, bushing["gap"], room),) if housing.is_open else ()
        bodies.append(Body(f"wiper {name}", materials.ELASTOMER, (solid,), cut).placed(turn))
    return bodies


def _axis(spec: Spec) -> tuple[Vector, Vector]:
    return (-spec["length"] / 2, 0, 0), (spec["length"] / 2, 0, 0)


def sleeve(spec: Spec) -> Model:
    D, end, dims = spec["D"], spec["length"] / 2, spec.dimensioner()
    body = plain_bushing(spec)
    dims.along("length", -end, end, -D / 2)
    dims.diameter("D", D, -end)
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "above", "Ø<>")
    if spec.has("C1"):
        far = spec["C1"] / 2
        dims.along("C1", -far, far, D / 2, "above")
        dims.along("C2", far - spec["C2"], far, D / 2, "above")
        dims.optional.diameter("D1", spec.get("D1"), far, side="right")
    dims.optional.across("gap", -spec.get("gap") / 2, spec.get("gap") / 2, -0.45 * spec["d"])
    if spec.has("keyway"):
        port = (
            (Holes("lubrication", ((0, -D / 2, 0),), Y, ((spec["port"], (D - spec["d"]) / 4),)),)
            if spec.has("port")
            else ()
        )
        body = replace(body, cut=(keyway(spec["keyway"], spec["b"], spec["t"], D),), holes=port)
        _dimension_keyway(spec, dims)
    notes = [f"The opening widens at {format_plain(spec['alpha'])}°."] if spec.has("alpha") else []
    body, *screws = small_parts.with_adjusting_screws(spec, body) if spec.has("M1") else [body]
    if screws:
        notes.append(
            f"Adjusting screw {spec.text('M')}. Its lock is assumed to lie from N1 to N1 + N2 "
            "off the axis, within ØM1."
        )
    return Model(
        (body, *_seals(spec, D, _gap(spec)), *screws), dims.drawing(0, notes, axis=_axis(spec))
    )


def _dimension_keyway(spec: Spec, dims: Dimensioner) -> None:
    half, top = spec["keyway"] / 2, spec["D"] / 2
    dims.add("top", "keyway", (-half, 0, top), (half, 0, top), "above")
    dims.add("top", "b", (0, -spec["b"] / 2, top), (0, spec["b"] / 2, top), "right")
    dims.upright("t", top - spec["t"], top, -spec["b"] / 2)


def tube(spec: Spec) -> Model:
    """A steel sleeve with a keyway, around one or two bushings."""
    D, end, dims = spec["D"], spec["length"] / 2, spec.dimensioner()
    groove = keyway(spec["keyway"], spec["b"], spec["t"], D)
    housing = Body("housing", spec.material, (ring(spec["bore"], D, -end, end),), (groove,))
    dims.along("length", -end, end, -D / 2)
    dims.diameter("D", D, -end)
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "below", "Ø<>")
    _dimension_keyway(spec, dims)
    return Model((housing, *bushings_in(spec, 2 * end)), dims.drawing(0, axis=_axis(spec)))


def rotary(spec: Spec) -> Model:
    """A bushing in a ball or needle bearing."""
    D, outer, end, half = spec["D"], spec["sleeve"], spec["length"] / 2, spec["bearing"] / 2
    r, R = outer / 2, D / 2
    race = (
        (r, half),
        (r + 0.3 * (R - r), half),
        (r + 0.3 * (R - r), half - 0.4),
        (R - 0.3 * (R - r), half - 0.4),
        (R - 0.3 * (R - r), half),
        (R, half),
    )
    bearing = about_x((*race, *((radius, -x) for radius, x in reversed(race))))
    bodies = (
        Body("bushing", spec.material, (_barrel(spec, outer),)),
        Body("rotary bearing", materials.GROUND_STEEL, (bearing,)),
        *_seals(spec, outer),
    )
    dims = spec.dimensioner()
    dims.along("length", -end, end, -r)
    dims.along("bearing", -half, half, R, "above")
    dims.diameter("sleeve", outer, -end)
    dims.diameter("D", D, half, side="right")
    dims.across("d", -spec["d"] / 2, spec["d"] / 2, 0, "below", "Ø<>")
    return Model(bodies, dims.drawing(0, axis=_axis(spec)))


def _flange(spec: Spec, inner: float, start: float, end: float) -> list[Solid]:
    """One with flats is made of quarters and not cut from a disc, so that its box is true."""
    R, flat, r = spec["flange"] / 2, (spec.get("square") or spec.get("flats")) / 2, inner / 2
    if not 0 < flat < R:
        return [ring(inner, 2 * R, start, end)]
    corner = min(math.sqrt(R**2 - flat**2), flat if spec.has("square") else R)
    right: Profile
    if not spec.has("square"):
        rise = math.degrees(math.asin(flat / R))
        right = ((R, 0), Arc(polar(R, rise / 2), (corner, flat)))
    elif corner < flat:
        right = ((flat, 0), (flat, corner), Arc(polar(R, 45), (corner, flat)))
    else:
        right = ((flat, 0), (flat, flat))
    quarter = along_x((*right, (0, flat), (0, r), Arc(polar(r, 45), (r, 0))), start, end)
    turns = (Frame(), Frame(z=DOWN))
    left = replace(quarter, profile=mirrored(quarter.profile))
    return [
        replace(each, frame=turn.place(each.frame)) for each in (quarter, left) for turn in turns
    ]


def flanged_sleeve(spec: Spec) -> Model:
    """The flange is at the −X end, or `before` from it; screw heads sink into that face."""
    D, F, end, thick = spec["D"], spec["flange"], spec["length"] / 2, spec["thickness"]
    face, is_set = spec.get("before") - end, spec.has("bore")
    tail, bore = spec.get("tail", D), spec.get("bore", spec["d"])
    flats = spec.get("square") or spec.get("flats")
    solids = [
        ring(bore, D, -end, end) if is_set else _barrel(spec, tail),
        *_flange(spec, tail - 0.5, face, face + thick),
    ]
    solids += [ring(tail - 0.5, D, -end, face)] if tail != D else []
    angles = (0, 180) if spec.has("flats") else (45, 135, 225, 315)
    entries = tuple((face, *polar(spec["circle"] / 2, angle)) for angle in angles)
    # Where the counterbore's diameter is not printed, it keeps clear of the rim, and of the sleeve
    # before the flange or else the seal.
    inner = D if is_set or spec.has("before") else _end_rings(spec, tail)[0]
    head = spec.get("counterbore") or min(
        fasteners.counterbore(fasteners.screw_through(spec["S"])),
        spec["circle"] - inner - 0.2,
        F - spec["circle"] - 0.2,
    )
    sunk = ((head, spec["V"]),) if spec.has("V") and head > spec["S"] else ()
    holes = [Holes("fixing", entries, X, (*sunk, (spec["S"], thick)))]
    dims = spec.dimensioner()
    if spec.has("face_circle"):
        taps = tuple((-end, *polar(spec["face_circle"] / 2, angle)) for angle in (0, 90, 180, 270))
        holes.append(fasteners.tapped_holes("turning part", taps, X, spec.text("S1"), spec["t"]))
        dims.name_holes(holes[1], side="below")
    body = Body(
        "housing" if is_set else "bushing",
        spec.material,
        tuple(solids),
        holes=tuple(holes),
    )
    low = -(flats or F) / 2
    dims.along("length", -end, end, -D / 2)
    dims.along("thickness", face, face + thick, low)
    dims.optional.along("before", -end, face, D / 2, "above")
    dims.diameter("tail" if tail != D else "D", tail, end, side="right")
    dims.diameter("d", spec["d"], end, side="right")
    if tail != D:
        dims.diameter("D", D, -end)
    if not spec.has("square"):
        dims.across("flange", -F / 2, F / 2, 0, "below", "Ø<>")
    dims.optional.upright("square" if spec.has("square") else "flats", low, -low, 1)
    dims.name_holes(holes[0])
    notes = [f"The holes lie on a circle of Ø{format_plain(spec['circle'])}."]
    if sunk:
        wide = f"Ø{format_plain(head)}, " if spec.has("counterbore") else ""
        notes.append(f"They are counterbored {wide}{format_plain(spec['V'])} deep.")
    inside = bushings_in(spec, 2 * end) if is_set else _seals(spec, tail)
    frames = {"axis": Frame(), "flange": Frame.facing((face + thick, 0, 0), X)}
    return Model((body, *inside), dims.drawing(None, notes, axis=_axis(spec)), frames)

"""The bodies of a bushing, alone or inside a housing. It is centred on the origin, about X.

d is the bore, D the outside, C1 the length over the ring grooves, C2 their width and D1 their
diameter. Balls and cages are not modelled; the end rings stand for seals or retainers.
"""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.conventions import (
    END_SIGNS,
    SIDEWAYS,
    with_rear_half,
)
from linear_cad.families.guides.shaft_guide.shapes.cutouts import opening, slit
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Point
from linear_cad.geometry.profiles import ring
from linear_cad.geometry.recipe import Body, Solid, about_x

_SEALED_ENDS = {"none": (), "one": ("front",)}  # any other seals are at both ends
_LEAST_ROOM_FOR_WIPER_MM = 2.5
_WIPER_SUNK_MM = 0.5


def end_ring_diameter(spec: Spec, outer: float) -> float:
    """Return the outer diameter of the end rings of `spec`, whose own diameter is `outer`."""
    return spec["d"] + 0.62 * (outer - spec["d"])


def _end_ring_depth(spec: Spec) -> float:
    return min(0.06 * spec["length"], 0.15 * spec["d"])


def barrel(spec: Spec, outer: float) -> Solid:
    """Return the tube of the bushing `spec`, of diameter `outer`, with recesses and grooves."""
    bore_radius = spec["d"] / 2
    radius = outer / 2
    end = spec["length"] / 2
    recess_radius = end_ring_diameter(spec, outer) / 2
    recess_floor = end - _end_ring_depth(spec)
    chamfer = 0.1 * (radius - bore_radius)
    front_half: list[Point] = [
        (bore_radius, recess_floor),
        (recess_radius, recess_floor),
        (recess_radius, end),
        (radius - chamfer, end),
        (radius, end - chamfer),
    ]
    if spec.has("C1"):
        groove_end = spec["C1"] / 2
        groove_start = groove_end - spec["C2"]
        groove_radius = spec.get("D1", 0.955 * outer) / 2
        front_half += [
            (radius, groove_end),
            (groove_radius, groove_end),
            (groove_radius, groove_start),
            (radius, groove_start),
        ]
    return about_x(with_rear_half(front_half))


def end_rings(spec: Spec, outer: float, cuts: tuple[Solid, ...] = ()) -> Iterator[Body]:
    """Yield a seal or a steel ring for each end of `spec`, less `cuts`; `outer` is its diameter."""
    diameter = end_ring_diameter(spec, outer)
    depth = _end_ring_depth(spec)
    end = spec["length"] / 2
    sealed_ends = _SEALED_ENDS.get(spec.seals, ("front", "rear"))
    for name, sign in END_SIGNS.items():
        solid = ring(spec["d"], diameter, sign * (end - depth), sign * (end - 0.2 * depth))
        if name in sealed_ends:
            yield Body(f"seal {name}", materials.ELASTOMER, (solid,), cuts)
        else:
            yield Body(f"end ring {name}", materials.BLACK_STEEL, (solid,), cuts)


def gap_cuts(spec: Spec) -> tuple[Solid, ...]:
    """Return the opening or the slit of the bushing `spec`; nothing for a closed one."""
    if spec.is_open:
        return (opening(spec, spec["length"]),)
    if spec.has("gap"):
        return (slit(spec["gap"], spec["length"], -spec["D"]),)
    return ()


def plain_bushing(spec: Spec) -> Body:
    """Return the bushing `spec` without its end rings."""
    return Body("bushing", spec.material, (barrel(spec, spec["D"]),), gap_cuts(spec))


def bushings_in(housing: Spec, room: float) -> list[Body]:
    """Return the one or two bushings of `housing`, with wipers if the length `room` holds them."""
    bushing = housing.bushing
    length = bushing["length"]
    spare_at_each_end = (room - housing.bushing_count * length) / 2
    has_wipers = spare_at_each_end >= _LEAST_ROOM_FOR_WIPER_MM
    wiper_width = min(spare_at_each_end - _WIPER_SUNK_MM, 0.2 * bushing["d"] + 1)

    if housing.is_tandem:
        inset = wiper_width + _WIPER_SUNK_MM if has_wipers else 0
        front_x = (room - length) / 2 - inset
        centres = {"bushing front": front_x, "bushing rear": -front_x}
    else:
        front_x = 0
        centres = {"bushing": front_x}

    turn = SIDEWAYS if housing.opens_sideways else Frame()
    body = plain_bushing(bushing)
    bodies = [replace(body, name=name).placed(turn.moved((x, 0, 0))) for name, x in centres.items()]
    if has_wipers:
        cuts = (opening(bushing, room),) if housing.is_open else ()
        start = front_x + length / 2
        for name, sign in END_SIGNS.items():
            solid = ring(bushing["d"], bushing["D"], sign * start, sign * (start + wiper_width))
            bodies.append(Body(f"wiper {name}", materials.ELASTOMER, (solid,), cuts).placed(turn))
    return bodies

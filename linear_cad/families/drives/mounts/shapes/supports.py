"""The shapes and drawings of fixed and floating supports.

The origin is on the axis at the screw's shoulder, and the thread lies towards +X.
"""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Vector, X, polar
from linear_cad.geometry.profiles import rectangle, ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, Solid, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
Sizes = Mapping[str, float]

# The bearings' outside diameters are not in the tables, so the housing's bore is illustrative.
_BORE_SHARE = 0.75  # of the raised part's width, or of the spigot
_ROOM_FOR_THE_NUT_MM = 0.5  # on the diameter
_BEYOND_MM = 1  # by which a tool overshoots what it cuts
_MOUTH_SHARE = 0.9  # of the wall before the first fixing hole


class Stations(NamedTuple):
    """Where the pieces of a support lie along X, in mm. Its front faces the thread."""

    front: float  # of the housing
    back: float  # of the housing, without its cover
    bearing_front: float
    bearing_back: float
    nut_front: float | None  # None for a floating support
    nut_back: float | None
    end: float  # of whatever lies furthest from the thread


def is_flanged(size: Sizes) -> bool:
    """True if a support of this `size` is screwed to an upright face."""
    return "PCD" in size


def stations(size: Sizes) -> Stations:
    """Returns those of a support of this `size`.

    A floating housing is centred on its bearing, which can then slide both ways. A fixed support
    has two collars of one length, and the first reaches from the shoulder to the bearings.
    """
    if "bearing_width" in size:
        width = size["bearing_width"]
        front = (size["L"] - width) / 2
        back = front - size["L"]
        return Stations(front, back, 0, -width, None, None, min(back, -width))
    front = 0 - size["K"]
    back = front - size["L"]
    collar = size["K"] + size["T1" if is_flanged(size) else "L3"]
    nut_back = -collar - size["E" if is_flanged(size) else "L2"]
    nut_front = nut_back + size["nut_L"]
    end = min(nut_back, back - size.get("L1", 0))
    return Stations(front, back, -collar, nut_front + collar, nut_front, nut_back, end)


def flange_seat_x(size: Sizes) -> float:
    """Returns the x of the face with which a flanged support of this `size` sits on its plate."""
    return stations(size).front - size["F"]


def support(figures: Figures) -> Model:
    """Returns the model of a support with the dimensions `figures`."""
    size = numbers_of(figures)
    at = stations(size)
    outside = size["D" if is_flanged(size) else "B1"]
    bore = max(_BORE_SHARE * outside, size.get("nut_D", 0) + _ROOM_FOR_THE_NUT_MM)
    frames = {"axis": Frame()}
    if is_flanged(size):
        housing = _flanged_housing(size, at, bore)
        frames["flange"] = Frame.facing((flange_seat_x(size), 0, 0), X)
    else:
        housing = _block_housing(size, at, bore)
        frames["base"] = Frame(((at.front + at.back) / 2, 0, -size["h1"]))
    bearing = ring(size["d"], bore, at.bearing_back, at.bearing_front)
    bodies = (
        housing,
        Body("bearing", materials.GROUND_STEEL, (bearing,)),
        *_collars_and_nut(size, at),
    )
    return Model(bodies, partial(_drawing, figures, housing), frames)


def _flats(across: float, diameter: float, start: float, end: float) -> tuple[Solid, ...]:
    """Returns the tools that cut four flats on a disc from x = `start` to `end`."""
    flat = across / 2
    far = diameter / 2 + _BEYOND_MM
    sections = (
        rectangle(flat, -far, far, far),
        rectangle(-far, -far, -flat, far),
        rectangle(-far, flat, far, far),
        rectangle(-far, -far, far, -flat),
    )
    return tuple(along_x(section, start, end) for section in sections)


def _collars_and_nut(size: Sizes, at: Stations) -> tuple[Body, ...]:
    if at.nut_front is None or at.nut_back is None:
        return ()
    inner = ring(size["d"], size["T"], at.bearing_front, 0)
    outer = ring(size["d"], size["T"], at.nut_front, at.bearing_back)
    nut = ring(size["d"], size["nut_D"], at.nut_back, at.nut_front)
    flats = _flats(size["T"], size["nut_D"], at.nut_back, at.nut_front)
    return (
        Body("inner collar", materials.STEEL, (inner,)),
        Body("outer collar", materials.STEEL, (outer,)),
        Body("lock nut", materials.STEEL, (nut,), flats),
    )


def _fixing_holes(
    size: Sizes, entries: tuple[Vector, ...], direction: Vector, depth: float
) -> Holes:
    counterbore = ((size["d2"], size["h"]),) if "d2" in size else ()
    return Holes("fixing", entries, direction, (*counterbore, (size["d1"], depth)))


def _block_housing(size: Sizes, at: Stations, bore: float) -> Body:
    foot = -size["h1"]
    shoulder = foot + size["H1"]
    top = foot + size["H"]
    side = size["B"] / 2
    boss = size["B1"] / 2
    outline = symmetric(((side, foot), (side, shoulder), (boss, shoulder), (boss, top)))
    solids = [along_x(outline, at.back, at.front)]
    if "L1" in size:
        half = min(boss, top)
        solids.append(along_x(rectangle(-half, -half, half, half), at.back - size["L1"], at.back))

    if "C1" in size:
        xs = [at.front - size["C2"], at.front - size["C2"] - size["C1"]]
    else:
        xs = [(at.front + at.back) / 2]
    ys = (-size["P"] / 2, size["P"] / 2)
    entries = tuple((x, y, shoulder) for x in xs for y in ys)
    holes = [_fixing_holes(size, entries, DOWN, size["H1"])]
    if "d3" in size:
        entries = tuple((at.back, y, z) for y in ys for z in (0, -size["E"]))
        wall = min(min(xs) - at.back, at.front - max(xs)) - size["d1"] / 2
        steps = ((size["d3"], size["L"]),)
        holes.append(Holes("side", entries, X, steps, mouth_depth=_MOUTH_SHARE * wall))
    cut = (ring(0, bore, at.end, at.front),)
    return Body("housing", materials.BLACK_STEEL, tuple(solids), cut, tuple(holes))


def _flanged_housing(size: Sizes, at: Stations, bore: float) -> Body:
    seat = flange_seat_x(size)
    solids = (ring(bore, size["A"], at.back, seat), ring(bore, size["D"], seat, at.front))
    flats = _flats(size["B"], size["A"], at.back, seat)
    entries = tuple((at.back, *polar(size["PCD"] / 2, angle)) for angle in (45, 135, 225, 315))
    holes = _fixing_holes(size, entries, X, size["H"])
    return Body("housing", materials.BLACK_STEEL, solids, flats, (holes,))


def _drawing(figures: Figures, housing: Body) -> Drawing:
    size = numbers_of(figures)
    at = stations(size)
    dims = Dimensioner(figures, lambda symbol: "g6" if symbol == "D" else "")
    fixing = housing.holes[0]
    if is_flanged(size):
        notes = _dimension_flange(dims, size, at)
    else:
        notes = _dimension_block(dims, size, at, housing)
    dims.name_holes(fixing)
    if "d2" in size:
        notes.append(f"The fixing holes are counterbored Ø{size['d2']:g}, {size['h']:g} deep.")
    if "d3" in size:
        notes.append(f"The holes of Ø{size['d3']:g} along the axis go through.")
    dims.diameter("d", size["d"], at.bearing_front, side="right")
    if at.nut_back is None:
        notes.append(
            f"The bearing is {figures['bearing_width'].marked} wide, and slides in the housing. "
            "It is shown in the middle."
        )
    else:
        radius = size["T"] / 2
        dims.along(
            "E" if is_flanged(size) else "L2", at.nut_back, at.bearing_front, radius, "above"
        )
        dims.along("T1" if is_flanged(size) else "L3", at.bearing_front, at.front, radius, "above")
        dims.add("front", "T", (at.nut_back, 0, -radius), (at.nut_back, 0, radius), "left")
        notes.append(_shoulder_note(size["K"]))
    return dims.drawing(None, notes, axis=((at.end, 0, 0), (max(at.front, 0), 0, 0)))


def _shoulder_note(distance: float) -> str:
    if distance == 0:
        return "The screw's shoulder lies in the right face of the housing."
    place = "outside" if distance > 0 else "inside"
    return f"The screw's shoulder lies {abs(distance):g} mm {place} the right face of the housing."


def _dimension_block(dims: Dimensioner, size: Sizes, at: Stations, housing: Body) -> list[str]:
    """Adds the housing's dimensions to `dims`, and returns the notes that go with them."""
    foot = -size["h1"]
    top = foot + size["H"]
    side = size["B"] / 2
    entries = housing.holes[0].entries
    dims.along("L", at.back, at.front, foot)
    dims.optional.along("L1", at.back - size.get("L1", 0), at.back, -min(size["B1"] / 2, top))
    dims.across("B", -side, side, foot)
    dims.across("B1", -size["B1"] / 2, size["B1"] / 2, top, "above")
    dims.upright("H", foot, top, side)
    dims.upright("h1", foot, 0, -side)
    dims.upright("H1", foot, foot + size["H1"], -side)
    dims.add("top", "P", entries[0], entries[1], "right")
    notes = []
    if "C1" in size:
        dims.add("top", "C1", entries[2], entries[0], "below")
        dims.add("top", "C2", entries[0], (at.front, -side, foot), "below")
    else:
        notes.append("The fixing holes lie in the middle of L.")
    if "d3" in size:
        dims.upright("E", -size["E"], 0, size["P"] / 2)
        dims.name_holes(housing.holes[1])
    return notes


def _dimension_flange(dims: Dimensioner, size: Sizes, at: Stations) -> list[str]:
    """Adds the housing's dimensions to `dims`, and returns the notes that go with them."""
    seat = flange_seat_x(size)
    flat = size["B"] / 2
    dims.along("H", at.back, seat, -flat)
    dims.along("F", seat, at.front, -size["D"] / 2)
    dims.along("L", at.back, at.front, -flat)
    dims.diameter("D", size["D"], at.front, side="right")
    dims.across("B", -flat, flat, -flat)
    return [
        f"The fixing holes lie on the diagonals, on a circle of Ø{size['PCD']:g}. "
        f"The flange's corners are turned to Ø{size['A']:g}.",
        "The spigot is shown towards the thread. The maker's drawing was not seen.",
    ]

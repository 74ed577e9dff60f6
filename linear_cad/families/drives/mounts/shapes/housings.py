"""The shape and drawing of a nut housing, sold or made.

The origin is on the axis, in the face on which the nut's flange seats. The block lies towards +X,
and its mounting face is on top.
"""

from collections.abc import Mapping
from functools import lru_cache, partial

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives.mounts.shapes import made
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Point, X, polar
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Body, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]

_PLACES_THE_FIXING_HOLES = ("H", "h", "L", "C1", "C2", "P")
_MADE_NOTE = "Face the flange's seat square to the bore. Tap the holes to their bottom."


@lru_cache(maxsize=256)
def flange_hole_centres(circle: float, angles: str) -> tuple[Point, ...]:
    """Returns the (y, z) of holes on a `circle` of that diameter.

    `angles`, such as "0 45", are in degrees from the level: up and down, on both sides.
    """
    if not all(word.isdecimal() for word in angles.split()):
        raise InputError(f"Cannot read the angles {quoted(angles)}. Write them like 0 45.")
    around = {
        (side + sign * int(word)) % 360
        for word in angles.split()
        for side in (0, 180)
        for sign in (1, -1)
    }
    centres = (polar(circle / 2, angle) for angle in sorted(around))
    return tuple((round(y, 6) + 0, round(z, 6) + 0) for y, z in centres)


def can_be_drilled_from(figures: Figures) -> bool:
    """True unless one of the `figures` that place a housing's fixing holes is in doubt."""
    return not any(figures[symbol].doubt for symbol in _PLACES_THE_FIXING_HOLES)


def housing(figures: Figures, is_made: bool = False) -> Model:
    """Returns the model of a housing with the dimensions `figures`.

    The drawing of one that `is_made` has the tolerances that a workshop needs.
    """
    size = numbers_of(figures)
    top = size["h"]
    bottom = top - size["H"]
    side = size["B"] / 2
    chamfer = size.get("E", 0)
    outline = symmetric(((side - chamfer, bottom), (side, bottom + chamfer), (side, top)))

    centres = flange_hole_centres(size["W"], str(figures["angles"]))
    entries = tuple((0.0, y, z) for y, z in centres)
    holes = [fasteners.tapped_holes("flange", entries, X, str(figures["Y"]), size["t1"])]
    if can_be_drilled_from(figures):
        xs = (size["C1"], size["C1"] + size["C2"])
        entries = tuple((x, y, top) for x in xs for y in (-size["P"] / 2, size["P"] / 2))
        holes.append(fasteners.tapped_holes("fixing", entries, DOWN, str(figures["X"]), size["t"]))

    block = along_x(outline, 0, size["L"])
    bore = ring(0, size["D"], 0, size["L"])
    body = Body("housing", materials.ALUMINIUM, (block,), (bore,), tuple(holes))
    frames = {"axis": Frame(), "top": Frame((size["L"] / 2, 0, top))}
    return Model((body,), partial(_drawing, figures, body, is_made), frames)


def _drawing(figures: Figures, body: Body, is_made: bool) -> Drawing:
    size = numbers_of(figures)
    top = size["h"]
    bottom = top - size["H"]
    side = size["B"] / 2
    dims = Dimensioner(figures, made.tolerance) if is_made else Dimensioner(figures)
    dims.along("L", 0, size["L"], bottom)
    dims.diameter("D", size["D"], size["L"], side="right")
    dims.across("B", -side, side, top, "above")
    dims.optional.across("E", side - size.get("E", 0), side, bottom)
    dims.upright("H", bottom, top, side)
    dims.upright("h", 0, top, -side)

    flange = body.holes[0]
    lowest = min(flange.entries, key=lambda at: (at[2], at[1]))
    text = f"{len(flange.entries)} × {figures['Y']} on Ø{size['W']:g}"
    dims.point_at("left", lowest, text, "below")
    angles = " and ".join(f"{angle}°" for angle in str(figures["angles"]).split())
    notes = [
        f"The flange's holes lie {angles} from the level, above and below it, on both sides.",
        f"Threads: {figures['t1'].marked} deep for the flange, {figures['t'].marked} on top.",
    ]
    if can_be_drilled_from(figures):
        fixing = body.holes[1]
        first, beside, second, _ = fixing.entries
        dims.add("top", "C1", (0, -side, top), first, "below")
        dims.add("top", "C2", first, second, "below")
        dims.add("top", "P", first, beside, "left")
        dims.name_holes(fixing)
    drawing = dims.drawing(None, notes, axis=((0, 0, 0), (size["L"], 0, 0)))
    return made.for_workshop(drawing, _MADE_NOTE) if is_made else drawing

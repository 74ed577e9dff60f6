"""The shape and drawing of a motor bracket, sold or made.

The origin is on the axis, in the face on which the motor's flange seats. The motor lies at x < 0,
and the foot towards +X.
"""

import math
from collections.abc import Mapping
from functools import partial

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives.mounts.shapes import made
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, X
from linear_cad.geometry.profiles import rectangle, ring
from linear_cad.geometry.recipe import Body, Holes, Solid, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
Sizes = Mapping[str, float]

_BEARING_WALL_SHARE = 0.3  # of the length; illustrative
_MADE_NOTE = "Keep the motor's face square to the foot within 0.05. All holes go through."


def motor_spacing(size: Sizes) -> float:
    """Returns the side in mm of the square on which the motor's holes of this `size` lie."""
    return size["spacing"] if "spacing" in size else size["PCD"] / math.sqrt(2)


def plate_top(size: Sizes) -> float:
    """Returns the z of the top of the plate, which is centred unless `size` says otherwise."""
    return size.get("top", size["H"] / 2)


def has_fixing_holes(size: Sizes) -> bool:
    """True if `size` has all the figures that place the holes in the foot."""
    return all(symbol in size for symbol in ("P", "C1", "C2", "S"))


def bracket(figures: Figures, is_made: bool = False) -> Model:
    """Returns the model of a bracket with the dimensions `figures`.

    The drawing of one that `is_made` has the tolerances that a workshop needs.
    """
    size = numbers_of(figures)
    side = size["B"] / 2
    base = -size["h"]
    foot_top = base + size["foot"]
    top = plate_top(size)
    solids = [along_x(rectangle(-side, top - size["H"], side, top), 0, size["plate"])]
    cuts: list[Solid] = [ring(0, size["D"], 0, size["plate"])]
    if "gap" in size:
        feet = [(-side, -size["gap"] / 2), (size["gap"] / 2, side)]
    else:
        feet = [(-side, side)]
    for left, right in feet:
        solids.append(along_x(rectangle(left, base, right, foot_top), size["plate"], size["L"]))
    if "d" in size:  # it holds the screw's bearing too
        wall = (1 - _BEARING_WALL_SHARE) * size["L"]
        solids.append(along_x(rectangle(-side, foot_top, side, size["h"]), wall, size["L"]))
        cuts.append(ring(0, size["d"], wall, size["L"]))

    holes = [_motor_holes(size, str(figures["thread"]))]
    if has_fixing_holes(size):
        xs = (size["C1"], size["C1"] + size["C2"])
        entries = tuple((x, y, foot_top) for x in xs for y in (-size["P"] / 2, size["P"] / 2))
        holes.append(Holes("fixing", entries, DOWN, ((size["S"], size["foot"]),)))
    body = Body("bracket", materials.ALUMINIUM, tuple(solids), tuple(cuts), tuple(holes))
    frames = {"axis": Frame(), "base": Frame(((size["plate"] + size["L"]) / 2, 0, base))}
    return Model((body,), partial(_drawing, figures, body, is_made), frames)


def _motor_holes(size: Sizes, thread: str) -> Holes:
    half = motor_spacing(size) / 2
    entries = tuple((0.0, y, z) for y in (-half, half) for z in (-half, half))
    if "hole" in size:
        return Holes("motor", entries, X, ((size["hole"], size["plate"]),))
    return fasteners.tapped_holes("motor", entries, X, thread, size["plate"])


def _drawing(figures: Figures, body: Body, is_made: bool) -> Drawing:
    size = numbers_of(figures)
    side = size["B"] / 2
    base = -size["h"]
    top = plate_top(size)
    bottom = top - size["H"]
    half = motor_spacing(size) / 2
    dims = Dimensioner(figures, made.tolerance) if is_made else Dimensioner(figures)
    dims.along("plate", 0, size["plate"], top, "above")
    dims.along("L", 0, size["L"], base)
    dims.add("front", "foot", (size["L"], 0, base), (size["L"], 0, base + size["foot"]), "right")
    dims.add("front", "h", (size["L"], 0, base), (size["plate"], 0, 0), "right")
    dims.diameter("D", size["D"], 0)
    dims.across("B", -side, side, bottom)
    dims.upright("H", bottom, top, side)
    dims.optional.upright("top", 0, top, side)
    dims.optional.across("spacing", -half, half, -half)
    dims.optional.upright("spacing", -half, half, -half)
    dims.name_holes(body.holes[0])
    notes = []
    if "PCD" in size:
        notes.append(f"The motor's holes lie on the diagonals, on a circle of Ø{size['PCD']:g}.")
    if has_fixing_holes(size):
        first, _, second, beside = body.holes[1].entries
        dims.add("top", "C1", (0, -side, base), first, "below")
        dims.add("top", "C2", first, second, "below")
        dims.add("top", "P", second, beside, "right")
        dims.name_holes(body.holes[1])
    if "gap" in size:
        edge = size["gap"] / 2
        dims.add("top", "gap", (size["L"], -edge, base), (size["L"], edge, base), "right")
    drawing = dims.drawing(None, notes, axis=((0, 0, 0), (size["L"], 0, 0)))
    return made.for_workshop(drawing, _MADE_NOTE) if is_made else drawing

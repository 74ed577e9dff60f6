"""The shape and drawing of an idler's fork: two slotted cheeks, joined by a foot behind the idler.

Its origin is the idler's centre. The axle runs along Y, and the belt leaves towards −X.
"""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives import workshop
from linear_cad.families.drives.belt.shapes.belts import across_y
from linear_cad.geometry import materials
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import DOWN, Frame, Point, X, Y
from linear_cad.geometry.profiles import rectangle, slot
from linear_cad.geometry.recipe import Body, Holes, Revolve
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Size = Mapping[str, float]

_NUT_IN_DIAMETERS = 0.8


class Threads(NamedTuple):
    """Those of the screws in the foot, of the axle, and of the set screws that tension the belt."""

    fixing: str
    axle: str
    tension: str


def envelope(size: Size) -> Box:
    """The box around a fork with the dimensions `size`, and around its axle."""
    side = size["width"] / 2
    low = (-size["front"], -side - size["axle"], -size["height"])
    return Box(low, (size["length"] - size["front"], size["axle_length"] - side, size["top"]))


def _cheek(size: Size) -> tuple[Point, ...]:
    """It is level over the slot, and then falls to the end of the foot."""
    base = -size["height"]
    end = size["length"] - size["front"]
    return (
        (-size["front"], base),
        (end, base),
        (end, base + size["foot"]),
        (size["foot_start"], size["top"]),
        (-size["front"], size["top"]),
    )


def mass_kg(size: Size) -> float:
    """The mass of a fork with the dimensions `size`, without its holes and its axle."""
    foot_length = size["length"] - size["front"] - size["foot_start"]
    high = size["height"] + size["top"]
    cheek = size["length"] * high - foot_length * (high - size["foot"]) / 2
    volume = cheek * (size["width"] - size["inner"]) + foot_length * size["foot"] * size["inner"]
    return volume * materials.ALUMINIUM.density_kg_m3 / 1e9


def model(figures: Mapping[str, Figure], threads: Threads, notes: Sequence[str]) -> Model:
    """The fork with the dimensions `figures` and these `threads`. Its drawing has `notes`."""
    size = numbers_of(figures)
    side = size["width"] / 2
    inside = size["inner"] / 2
    base = -size["height"]
    foot_top = base + size["foot"]
    foot = rectangle(size["foot_start"], base, size["length"] - size["front"], foot_top)
    solids = (
        across_y(_cheek(size), -side, -inside),
        across_y(foot, -inside, inside),
        across_y(_cheek(size), inside, side),
    )
    slots = across_y(slot(size["slot_length"], size["slot_width"]), -side, side)
    xs = (size["first_hole"], size["first_hole"] + size["fixing_span"])
    ys = (-size["hole_span"] / 2, size["hole_span"] / 2) if "hole_span" in size else (0,)
    clearance = fasteners.thread_row(threads.fixing)["clearance_hole"]
    entries = tuple((x, y, foot_top) for x in xs for y in ys)
    fixing = Holes("fixing", entries, DOWN, ((clearance, size["foot"]),))
    cheek_y = (side + inside) / 2
    fronts = ((-size["front"], -cheek_y, 0), (-size["front"], cheek_y, 0))
    into_slot = size["front"] - size["travel"]
    tension = fasteners.tapped_holes("tension", fronts, X, threads.tension, into_slot)
    fork = Body("fork", materials.ALUMINIUM, solids, (slots,), (fixing, tension))
    frames = {"axis": Frame(), "base": Frame((0, 0, base))}
    make_drawing = partial(_drawing, figures, threads, fixing, notes)
    return Model((fork, _axle(size, threads.axle)), make_drawing, frames)


def _axle(size: Size, thread: str) -> Body:
    """A screw with its head towards −Y. Its nut is modelled round, and as wide as the head."""
    side = size["width"] / 2
    shank = size["axle"] / 2
    head = fasteners.thread_row(thread)["head_diameter"] / 2
    start = -side - size["axle"]
    nut_end = side + _NUT_IN_DIAMETERS * size["axle"]
    end = size["axle_length"] - side
    outline = (
        (0, start),
        (head, start),
        (head, -side),
        (shank, -side),
        (shank, side),
        (head, side),
        (head, nut_end),
        (shank, nut_end),
        (shank, end),
        (0, end),
    )
    return Body("axle", materials.BLACK_STEEL, (Revolve(outline, Frame(z=Y)),))


def _drawing(
    figures: Mapping[str, Figure], threads: Threads, fixing: Holes, notes: Sequence[str]
) -> Drawing:
    size = numbers_of(figures)
    side = size["width"] / 2
    inside = size["inner"] / 2
    base = -size["height"]
    top = size["top"]
    start = -size["front"]
    end = start + size["length"]
    first = fixing.entries[0]
    last = fixing.entries[-1]
    dims = Dimensioner(figures)
    dims.along("length", start, end, base)
    dims.along("front", start, 0, top, "above")
    dims.along("foot_start", 0, size["foot_start"], top, "above")
    dims.add("front", "height", (start, 0, base), (start, 0, 0), "left")
    dims.add("front", "top", (start, 0, 0), (start, 0, top), "left")
    dims.add("front", "foot", (end, 0, base), (end, 0, base + size["foot"]), "right")
    slots = f"Slots {figures['slot_width'].marked} × {figures['slot_length'].marked}"
    dims.point_at("front", (-size["travel"], 0, -size["slot_width"] / 2), slots, "below")
    dims.add("top", "first_hole", (0, -side, 0), first, "below")
    dims.add("top", "fixing_span", first, (last[0], first[1], first[2]), "below")
    dims.optional.add("top", "hole_span", (last[0], first[1], first[2]), last, "right")
    dims.name_holes(fixing)
    dims.across("width", -side, side, base)
    dims.across("inner", -inside, inside, base)
    cheek_y = (side + inside) / 2
    dims.point_at("left", (start, cheek_y, 0), f"2 × {threads.tension}, into the slots")
    symmetry = f"The fork is symmetrical. The set screws are {format_plain(2 * cheek_y)} apart."
    return workshop.for_workshop(dims.drawing(None, [*notes, symmetry]), workshop.ALUMINIUM)

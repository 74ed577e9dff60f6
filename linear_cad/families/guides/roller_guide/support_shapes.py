"""The shapes and drawings of rollers, supports and wipers.

A support or wiper has its origin on the rail's running edge, in the rail's middle plane. A
right-hand one stands at −Y of that edge, and a left-hand one is its mirror image.
"""

import math
from collections.abc import Mapping

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, X, Y, Z, scale
from linear_cad.geometry.recipe import Arc, Body, Extrude, Profile, Revolve, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
Sizes = Mapping[str, float]

# None of these is printed.
GAP_MM = 1  # between a support's body and what moves past it
WIPER_LENGTH_MM = 16
_COLUMN_CHAMFER = 0.15  # of the column's width
_WIPER_WALL = 0.16  # of the roller's diameter
_WIPER_BACK = 1.6  # of that wall


def side_roller_diameter(size: Sizes) -> float:
    """The diameter of roller 3 in a support of this `size`: D3 if it has its own, or else D."""
    return size.get("D3", size["D"])


def _roller_solid(size: Sizes, diameter: float, frame: Frame) -> Revolve:
    """Its crown peaks in the frame's XY plane, and its stud points along +Z."""
    face = size["B"] / 2
    stud_radius = size["stud"] / 2
    stud_end = face + size["stud_length"]
    rim_radius = diameter / 2 - size["crown"] + math.sqrt(size["crown"] ** 2 - face**2)
    outline = (
        (0, -face),
        (rim_radius, -face),
        Arc((diameter / 2, 0), (rim_radius, face)),
        (stud_radius, face),
        (stud_radius, stud_end),
        (0, stud_end),
    )
    return Revolve(outline, frame)


def roller(figures: Figures) -> Model:
    """The model of a roller with the dimensions `figures`, whose stud points along +X."""
    size = numbers_of(figures)

    def make_drawing() -> Drawing:
        face = size["B"] / 2
        stud_end = face + size["stud_length"]
        dims = Dimensioner(figures)
        dims.diameter("D", size["D"], 0)
        dims.diameter("stud", size["stud"], stud_end, side="right")
        dims.along("B", -face, face, -size["D"] / 2)
        dims.along("stud_length", face, stud_end, -size["stud"] / 2)
        notes = [f"The running face is crowned, with a radius of {figures['crown']}."]
        return dims.drawing(None, notes, axis=((-face, 0, 0), (stud_end, 0, 0)))

    solid = _roller_solid(size, size["D"], Frame(z=X, x=Y))
    return Model((Body("roller", materials.GROUND_STEEL, (solid,)),), make_drawing)


def support(
    figures: Figures, material: materials.Material, outwards: int, has_counter_roller: bool
) -> Model:
    """The model of a support with the dimensions `figures`, whose body is of `material`.

    It stands on the side of the rail's edge that `outwards` gives as the sign of Y. Roller 1 runs
    on the rail at x = 0, and roller 2 under it if it `has_counter_roller`. Roller 3 hangs from the
    arm and runs on the edge.
    """
    size = numbers_of(figures)
    top = size["H"]
    back = -size["column"] / 2
    front = back + size["length"]
    near = outwards * GAP_MM
    far = outwards * (GAP_MM + size["depth"])
    middle_x = (back + front) / 2
    middle_y = (near + far) / 2

    side_face = Frame((0, max(near, far), 0), scale(Y, -1), X)
    plate = Extrude(_body_outline(size), side_face, size["depth"])
    entries = tuple(
        (middle_x + sign_x * size["E1"] / 2, middle_y + sign_y * size["E2"] / 2, top)
        for sign_x in (-1, 1)
        for sign_y in (-1, 1)
    )
    thread = figures["thread"]
    holes = fasteners.tapped_holes("fixing", entries, DOWN, str(thread.value), size["thread_depth"])
    rollers = _rollers(size, outwards, has_counter_roller)
    bodies = [Body("body", material, (plate,), tuple(rollers.values()), (holes,))]
    bodies += [Body(name, materials.GROUND_STEEL, (solid,)) for name, solid in rollers.items()]

    def make_drawing() -> Drawing:
        track_y = -outwards * size["B"] / 2
        rail_top = size["rail_thickness"] / 2
        dims = Dimensioner(figures)
        dims.along("length", back, front, top, "above")
        dims.add("top", "E1", entries[0], entries[2], "below")
        dims.add("top", "E2", entries[2], entries[3], "right")
        dims.across("depth", near, far, top, "above")
        dims.upright("H", 0, top, far)
        dims.upright("D", rail_top, rail_top + size["D"], track_y, "Ø<>")
        dims.upright("rail_thickness", -rail_top, rail_top, track_y)
        dims.point_at("top", entries[1], f"4 × {thread.marked}")
        return dims.drawing(None, ["H counts from the middle plane of the rail."])

    frames = {"rail": Frame(), "top": Frame((middle_x, middle_y, top))}
    return Model(tuple(bodies), make_drawing, frames)


def _body_outline(size: Sizes) -> Profile:
    """In X and Z: a column that holds rollers 1 and 2, and an arm along +X over roller 3."""
    column = size["column"] / 2
    front = size["length"] - column
    bottom = size["bottom"]
    under_arm = size["B"] / 2 + GAP_MM
    chamfer = _COLUMN_CHAMFER * size["column"]
    return (
        (-column, size["H"]),
        (-column, bottom + chamfer),
        (-column + chamfer, bottom),
        (column - chamfer, bottom),
        (column, bottom + chamfer),
        (column, under_arm),
        (front, under_arm),
        (front, size["H"]),
    )


def _rollers(size: Sizes, outwards: int, has_counter_roller: bool) -> dict[str, Revolve]:
    """The solids of the rollers in their places, by name."""
    track_y = -outwards * size["B"] / 2
    axle_z = (size["rail_thickness"] + size["D"]) / 2
    stud = scale(Y, outwards)
    over = Frame.facing((0, track_y, axle_z), stud)
    rollers = {"roller 1": _roller_solid(size, size["D"], over)}
    if has_counter_roller:
        under = Frame.facing((0, track_y, -axle_z), stud)
        rollers["roller 2"] = _roller_solid(size, size["D"], under)
    diameter = side_roller_diameter(size)
    x = GAP_MM + (size["column"] + diameter) / 2
    beside = Frame.facing((x, outwards * diameter / 2, 0), Z)
    rollers["roller 3"] = _roller_solid(size, diameter, beside)
    return rollers


def wiper(figures: Figures, outwards: int) -> Model:
    """The model of a felt holder that reaches around the rail's edge, from x = 0 on.

    `figures` are those of the rail and the roller, and `outwards` is as for a support.
    """
    size = numbers_of(figures)
    rail_top = size["rail_thickness"] / 2
    wall = _WIPER_WALL * size["D"]
    top = rail_top + wall
    tip_y = -outwards * size["B"]
    back_y = outwards * _WIPER_BACK * wall
    outline = (
        (tip_y, rail_top),
        (0, rail_top),
        (0, -rail_top),
        (tip_y, -rail_top),
        (tip_y, -top),
        (back_y, -top),
        (back_y, top),
        (tip_y, top),
    )

    def make_drawing() -> Drawing:
        dims = Dimensioner(figures)
        dims.upright("rail_thickness", -rail_top, rail_top, tip_y)
        return dims.drawing(None)

    body = Body("wiper", materials.BLACK_STEEL, (along_x(outline, 0, WIPER_LENGTH_MM),))
    return Model((body,), make_drawing, {"rail": Frame()})

"""Rails, racks, pinions, rollers, supports and wipers.

A rail or rack starts at x = 0, lies on z = 0, and has its running edge or its teeth towards −Y.
A support or wiper has its origin on that edge, in the rail's middle plane; a right-hand one stands
at −Y of it, a left-hand one is its mirror image.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Vector, X, Y, Z, polar, scale
from linear_cad.geometry.profiles import circle, rectangle
from linear_cad.geometry.recipe import Arc, Body, Extrude, Holes, Revolve, along_x
from linear_cad.geometry.views import Chain, Drawing, Gear, Sight, both_ends
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
GearData = tuple[tuple[str, str], ...]
GAP = 1  # between a body and what moves past it
WIPER_LENGTH = 16


def bar(figures: Figures, screw: str, toothing: Toothing | None, gear_data: GearData) -> Model:
    size, thread = numbers_of(figures), fasteners.split_screw(screw)[0]
    L, t, half = size["L"], size["thickness"], size["width"] / 2
    first, y = (L - size["L1"]) / 2, half - size["hole_line"]
    xs = [first + index * size["T"] for index in range(round(size["L1"] / size["T"]) + 1)]
    sizes = fasteners.thread_row(thread)
    steps = ((fasteners.counterbore(thread), sizes["d"] + 0.6), (sizes["clearance_hole"], t))
    holes = Holes("fixing", tuple((x, y, t) for x in xs), DOWN, steps)
    if toothing:
        solid = Extrude((*toothing.rack_edge(L, -half), (L, half), (0, half)), Frame(), t)
    else:
        solid = along_x(rectangle(-half, 0, half, t), 0, L)
    dims = Dimensioner(figures)
    dims.along("L", 0, L, 0, label="L = <>")
    dims.along("L1", xs[0], xs[-1], 0, label="L1 = <>")
    dims.along("T", xs[0], xs[1], t, "above")
    dims.across("width", -half, half, 0)
    dims.across("hole_line", y, half, t, "above")
    dims.upright("thickness", 0, t, -half)
    dims.point_at("top", holes.entries[0], f"Counterbored for {screw}")
    keep = first + 1.3 * size["T"]
    frames = {"base": Frame(), "end": Frame((L, 0, 0)), "edge": Frame((L / 2, -half, t / 2))}
    body = Body("rack" if toothing else "rail", materials.STEEL, (solid,), holes=(holes,))
    drawing = dims.drawing(first, (), both_ends(0, L, keep, first + 0.3 * size["T"]))
    if toothing:
        drawing = _as_rack(drawing, body, toothing, gear_data)
    return Model((body,), drawing, frames)


def _as_gear(drawing: Drawing, gear: Gear, lines: Mapping[Sight, tuple[Chain, ...]]) -> Drawing:
    views = tuple(replace(view, pitch_lines=lines.get(view.sight, ())) for view in drawing.views)
    return replace(drawing, views=views, gear=gear)


def _as_rack(drawing: Drawing, body: Body, toothing: Toothing, data: GearData) -> Drawing:
    """Only the first and last teeth are drawn, which shows how the rack ends."""
    (_, tip, _), (L, back, t) = body.box
    pitch, root = tip + toothing.addendum, tip + toothing.addendum + toothing.dedendum
    edge = list(toothing.rack_edge(L, tip))
    blank = Extrude((*edge[:7], *edge[-7:], (L, back), (0, back)), Frame(), t)
    teeth = along_x(rectangle(tip, 0, root, t), 0, L)
    return _as_gear(
        drawing,
        Gear(replace(body, add=(blank,)), teeth, data),
        {"top": (((0, pitch, t), (L, pitch, t)),), "left": (((0, pitch, 0), (0, pitch, t)),)},
    )


def pinion(figures: Figures, toothing: Toothing, gear_data: GearData, notes: list[str]) -> Model:
    """About Z, with its teeth from z = 0 up, and its hub or shaft above them."""
    size = numbers_of(figures)
    face, top, r = size["face"], size["face"] + size["hub_length"], toothing.radius(size["z"])
    solids = (
        Extrude(toothing.pinion_outline(int(size["z"])), Frame(), face),
        Extrude(circle(size["hub"]), Frame((0, 0, face)), size["hub_length"]),
    )
    bore = (Holes("bore", ((0, 0, top),), DOWN, ((size["bore"], top),)),) if size["bore"] else ()
    dims, tip = Dimensioner(figures), r + toothing.addendum
    dims.upright("face", 0, face, tip)
    dims.upright("hub_length", face, top, size["hub"] / 2)
    dims.across("hub", -size["hub"] / 2, size["hub"] / 2, top, "above", "Ø<>")
    dims.across("bore", -size["bore"] / 2, size["bore"] / 2, 0, "below", "Ø<>")
    dims.across("tip_diameter", -tip, tip, 0, "below", "Ø<>")
    dims.across("pitch_diameter", -r, r, 0, "below", "Ø<>")
    body = Body("pinion", materials.STEEL, solids, holes=bore)
    blank = Revolve(rectangle(0, 0, tip, face), Frame())
    teeth = Revolve(rectangle(r - toothing.dedendum, 0, tip, face), Frame())
    drawing = _as_gear(
        replace(dims.drawing(0, notes), hidden_lines=False),
        Gear(replace(body, add=(blank, solids[1])), teeth, gear_data),
        {
            "front": tuple(((x, 0, 0), (x, 0, face)) for x in (-r, r)),
            "top": (tuple((*polar(r, degrees), face) for degrees in range(0, 361, 3)),),
            "left": tuple(((0, y, 0), (0, y, face)) for y in (-r, r)),
        },
    )
    return Model((body,), drawing)


def _roller_solid(size: Mapping[str, float], D: float, frame: Frame) -> Revolve:
    """Its crown peaks in the frame's XY plane, and its stud points along +Z."""
    half, stud, end = size["B"] / 2, size["stud"] / 2, size["B"] / 2 + size["stud_length"]
    rim = D / 2 - size["crown"] + math.sqrt(size["crown"] ** 2 - half**2)
    outline = (
        (0, -half),
        (rim, -half),
        Arc((D / 2, 0), (rim, half)),
        (stud, half),
        (stud, end),
        (0, end),
    )
    return Revolve(outline, frame)


def roller(figures: Figures) -> Model:
    size, dims = numbers_of(figures), Dimensioner(figures)
    half, end = size["B"] / 2, size["B"] / 2 + size["stud_length"]
    dims.diameter("D", size["D"], 0)
    dims.diameter("stud", size["stud"], end, side="right")
    dims.along("B", -half, half, -size["D"] / 2)
    dims.along("stud_length", half, end, -size["stud"] / 2)
    body = Body(
        "roller", materials.GROUND_STEEL, (_roller_solid(size, size["D"], Frame(z=X, x=Y)),)
    )
    notes = [f"The running face is crowned, with a radius of {figures['crown']}."]
    return Model((body,), dims.drawing(None, notes, axis=((-half, 0, 0), (end, 0, 0))))


def support(
    figures: Figures, material: materials.Material, outwards: int, lower_roller: bool
) -> Model:
    """Rollers 1 and 2 grip the rail at x = 0; roller 3 hangs from the arm and runs on its edge."""
    size = numbers_of(figures)
    D, D3, B, H, low = size["D"], size.get("D3", size["D"]), size["B"], size["H"], size["bottom"]
    back, front, arm = -size["column"] / 2, size["length"] - size["column"] / 2, B / 2 + GAP
    near, far = outwards * GAP, outwards * (GAP + size["depth"])
    over, track, x3 = (
        (size["rail_thickness"] + D) / 2,
        -outwards * B / 2,
        GAP + (size["column"] + D3) / 2,
    )
    places: dict[str, tuple[float, Vector, Vector]] = {
        "roller 1": (D, (0, track, over), scale(Y, outwards)),
        **({"roller 2": (D, (0, track, -over), scale(Y, outwards))} if lower_roller else {}),
        "roller 3": (D3, (x3, outwards * D3 / 2, 0), Z),
    }
    rollers = {
        name: _roller_solid(size, d, Frame.facing(at, stud))
        for name, (d, at, stud) in places.items()
    }
    c = 0.15 * size["column"]
    outline = (
        (back, H),
        (back, low + c),
        (back + c, low),
        (-back - c, low),
        (-back, low + c),
        (-back, arm),
        (front, arm),
        (front, H),
    )
    plate = Extrude(outline, Frame((0, max(near, far), 0), scale(Y, -1), X), size["depth"])
    middle_x, middle_y, along, across = (
        (back + front) / 2,
        (near + far) / 2,
        size["E1"] / 2,
        size["E2"] / 2,
    )
    entries = tuple(
        (middle_x + a, middle_y + b, H) for a in (-along, along) for b in (-across, across)
    )
    holes = fasteners.tapped_holes(
        "fixing", entries, DOWN, str(figures["thread"].value), size["thread_depth"]
    )
    bodies = [Body("body", material, (plate,), tuple(rollers.values()), (holes,))]
    bodies += [Body(name, materials.GROUND_STEEL, (solid,)) for name, solid in rollers.items()]
    dims = Dimensioner(figures)
    dims.along("length", back, front, H, "above")
    dims.add("top", "E1", entries[0], entries[2], "below")
    dims.add("top", "E2", entries[2], entries[3], "right")
    dims.across("depth", near, far, H, "above")
    dims.upright("H", 0, H, far)
    dims.upright("D", over - D / 2, over + D / 2, track, "Ø<>")
    dims.upright("rail_thickness", D / 2 - over, over - D / 2, track)
    dims.point_at("top", entries[1], f"4 × {figures['thread'].marked}")
    frames = {"rail": Frame(), "top": Frame((middle_x, middle_y, H))}
    return Model(
        tuple(bodies), dims.drawing(None, ["H counts from the middle plane of the rail."]), frames
    )


def wiper(figures: Figures, outwards: int) -> Model:
    """A felt holder that reaches around the rail's edge, from x = 0 on."""
    size = numbers_of(figures)
    t, reach, wall = size["rail_thickness"] / 2, -outwards * size["B"], 0.16 * size["D"]
    out = outwards * 1.6 * wall
    outline = (
        (reach, t),
        (0, t),
        (0, -t),
        (reach, -t),
        (reach, -t - wall),
        (out, -t - wall),
        (out, t + wall),
        (reach, t + wall),
    )
    dims = Dimensioner(figures)
    dims.upright("rail_thickness", -t, t, reach)
    body = Body("wiper", materials.BLACK_STEEL, (along_x(outline, 0, WIPER_LENGTH),))
    return Model((body,), dims.drawing(None), {"rail": Frame()})

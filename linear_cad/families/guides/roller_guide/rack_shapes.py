"""The shapes and drawings of flat rails, racks and pinions.

A rail or rack starts at x = 0, lies on z = 0, and has its running edge or its teeth towards −Y.
"""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, polar
from linear_cad.geometry.profiles import circle, rectangle
from linear_cad.geometry.recipe import Body, Extrude, Holes, Revolve, along_x
from linear_cad.geometry.views import Chain, Drawing, Gear, Sight, both_ends
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
GearData = tuple[tuple[str, str], ...]  # the lines of a drawing's table, each a name and a value

_HEAD_SUNK_MM = 0.6  # under the top of a rail
# In a broken view, as hole pitches after the first hole and before the last:
_PITCHES_DRAWN_AT_START = 1.3
_PITCHES_DRAWN_AT_END = 0.3
_EDGE_POINTS_DRAWN = 7  # at each end of a rack, which is a tooth and a half
_PITCH_CIRCLE_STEP_DEG = 3


def rail(figures: Figures, screw: str) -> Model:
    """The model of a flat rail with the dimensions `figures`, counterbored for `screw`."""
    size = numbers_of(figures)
    side = size["width"] / 2
    solid = along_x(rectangle(-side, 0, side, size["thickness"]), 0, size["L"])
    holes = _fixing_holes(size, screw)
    body = Body("rail", materials.STEEL, (solid,), holes=(holes,))
    return Model((body,), partial(_bar_drawing, figures, holes, screw), _bar_frames(size))


def rack(figures: Figures, screw: str, toothing: Toothing, gear_data: GearData) -> Model:
    """The model of a rack with the dimensions `figures` and `toothing`, counterbored for `screw`.

    Its drawing lists `gear_data`.
    """
    size = numbers_of(figures)
    length = size["L"]
    thickness = size["thickness"]
    back_y = size["width"] / 2
    tip_y = -back_y
    edge = tuple(toothing.rack_edge(length, tip_y))
    back = ((length, back_y), (0, back_y))
    holes = _fixing_holes(size, screw)
    solid = Extrude(edge + back, Frame(), thickness)
    body = Body("rack", materials.STEEL, (solid,), holes=(holes,))

    def make_drawing() -> Drawing:
        # Only the first and last teeth are drawn, which shows how the rack ends.
        ends = edge[:_EDGE_POINTS_DRAWN] + edge[-_EDGE_POINTS_DRAWN:]
        blank = replace(body, add=(Extrude(ends + back, Frame(), thickness),))
        pitch_y = tip_y + toothing.addendum
        root_y = pitch_y + toothing.dedendum
        teeth = along_x(rectangle(tip_y, 0, root_y, thickness), 0, length)
        pitch_lines: dict[Sight, tuple[Chain, ...]] = {
            "top": (((0, pitch_y, thickness), (length, pitch_y, thickness)),),
            "left": (((0, pitch_y, 0), (0, pitch_y, thickness)),),
        }
        drawing = _bar_drawing(figures, holes, screw)
        return _as_gear(drawing, Gear(blank, teeth, gear_data), pitch_lines)

    return Model((body,), make_drawing, _bar_frames(size))


def first_hole_x(L: float, L1: float) -> float:
    """Where the first hole of a bar `L` mm long lies, if its centred holes span `L1` mm."""
    return (L - L1) / 2


def _fixing_holes(size: Mapping[str, float], screw: str) -> Holes:
    """A centred row at the pitch T, with L1 from its first hole to its last."""
    first_x = first_hole_x(size["L"], size["L1"])
    y = size["width"] / 2 - size["hole_line"]
    count = round(size["L1"] / size["T"]) + 1
    entries = tuple((first_x + index * size["T"], y, size["thickness"]) for index in range(count))
    thread = fasteners.split_screw(screw)[0]
    thread_row = fasteners.thread_row(thread)
    head_height = thread_row["d"]
    counterbore = (fasteners.counterbore(thread), head_height + _HEAD_SUNK_MM)
    through = (thread_row["clearance_hole"], size["thickness"])
    return Holes("fixing", entries, DOWN, (counterbore, through))


def _bar_frames(size: Mapping[str, float]) -> dict[str, Frame]:
    return {
        "base": Frame(),
        "end": Frame((size["L"], 0, 0)),
        "edge": Frame((size["L"] / 2, -size["width"] / 2, size["thickness"] / 2)),
    }


def _bar_drawing(figures: Figures, holes: Holes, screw: str) -> Drawing:
    size = numbers_of(figures)
    side = size["width"] / 2
    first_x, hole_y, top = holes.entries[0]
    second_x = holes.entries[1][0]
    last_x = holes.entries[-1][0]
    dims = Dimensioner(figures)
    dims.along("L", 0, size["L"], 0, label="L = <>")
    dims.along("L1", first_x, last_x, 0, label="L1 = <>")
    dims.along("T", first_x, second_x, top, "above")
    dims.across("width", -side, side, 0)
    dims.across("hole_line", hole_y, side, top, "above")
    dims.upright("thickness", 0, top, -side)
    dims.point_at("top", holes.entries[0], f"Counterbored for {screw}")
    shown_at_start = first_x + _PITCHES_DRAWN_AT_START * size["T"]
    shown_at_end = first_x + _PITCHES_DRAWN_AT_END * size["T"]
    return dims.drawing(first_x, (), both_ends(0, size["L"], shown_at_start, shown_at_end))


def pinion(figures: Figures, toothing: Toothing, gear_data: GearData, notes: list[str]) -> Model:
    """The model of a pinion with the dimensions `figures` and `toothing`.

    It turns about Z, with its teeth from z = 0 up and its hub or shaft above them. Its drawing has
    `gear_data` and `notes`.
    """
    size = numbers_of(figures)
    face = size["face"]
    top = face + size["hub_length"]
    wheel = Extrude(toothing.pinion_outline(int(size["z"])), Frame(), face)
    hub = Extrude(circle(size["hub"]), Frame((0, 0, face)), size["hub_length"])
    bore = Holes("bore", ((0, 0, top),), DOWN, ((size["bore"], top),))
    body = Body("pinion", materials.STEEL, (wheel, hub), holes=(bore,) if size["bore"] else ())

    def make_drawing() -> Drawing:
        radius = toothing.radius(size["z"])
        tip = radius + toothing.addendum
        dims = Dimensioner(figures)
        dims.upright("face", 0, face, tip)
        dims.upright("hub_length", face, top, size["hub"] / 2)
        dims.across("hub", -size["hub"] / 2, size["hub"] / 2, top, "above", "Ø<>")
        dims.across("bore", -size["bore"] / 2, size["bore"] / 2, 0, "below", "Ø<>")
        dims.across("tip_diameter", -tip, tip, 0, "below", "Ø<>")
        dims.across("pitch_diameter", -radius, radius, 0, "below", "Ø<>")
        drawing = replace(dims.drawing(0, notes), hidden_lines=False)
        disc = Revolve(rectangle(0, 0, tip, face), Frame())
        teeth = Revolve(rectangle(radius - toothing.dedendum, 0, tip, face), Frame())
        gear = Gear(replace(body, add=(disc, hub)), teeth, gear_data)
        return _as_gear(drawing, gear, _pitch_cylinder(radius, face))

    return Model((body,), make_drawing)


def _pitch_cylinder(radius: float, height: float) -> dict[Sight, tuple[Chain, ...]]:
    """Its outline in each view."""
    angles = range(0, 361, _PITCH_CIRCLE_STEP_DEG)
    pitch_circle = tuple((*polar(radius, degrees), height) for degrees in angles)
    return {
        "front": tuple(((x, 0, 0), (x, 0, height)) for x in (-radius, radius)),
        "top": (pitch_circle,),
        "left": tuple(((0, y, 0), (0, y, height)) for y in (-radius, radius)),
    }


def _as_gear(
    drawing: Drawing, gear: Gear, pitch_lines: Mapping[Sight, tuple[Chain, ...]]
) -> Drawing:
    """The drawing with a blank in place of the teeth, and with pitch lines."""
    views = [replace(view, pitch_lines=pitch_lines.get(view.sight, ())) for view in drawing.views]
    return replace(drawing, views=tuple(views), gear=gear)

"""A sketch of an axis from above and from the side: bearings, loads, drive and gravity."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from linear_cad.axis.sections import Axis
from linear_cad.geometry.frames import Point, Vector, polar
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION
from linear_cad.mechanics.verdict.records import Bearing
from linear_cad.output.pages.markup import SVG_NAMESPACE, point_list, tag

_PANEL_WIDTH_PX = 340
_PANEL_HEIGHT_PX = 230
# The room for the positions in a panel. The rest is for their arrows and labels.
_ROOM_WIDTH_PX = 200
_ROOM_HEIGHT_PX = 110
_RAIL_MARGIN_PX = 15
_ARROW_LENGTH_PX = 26
_BARB_LENGTH_PX = 8
_BARB_ANGLE_DEG = 160  # from the arrow's direction

_INK_COLOUR = "#222222"
_RAIL_COLOUR = "#c5ccd6"
_MASS_COLOUR = "#1f5fa8"
_FORCE_COLOUR = "#b3261e"
_DRIVE_COLOUR = "#2e7d32"

# Indices into a Vector.
_X = 0
_Y = 1
_Z = 2


class _Panel(NamedTuple):
    """One of the two views. X points to the right in both, and the coordinate `up` points up."""

    title: str
    left_px: float
    up: int

    @property
    def right_px(self) -> float:
        return self.left_px + _PANEL_WIDTH_PX


_FROM_TABLE = _Panel("From the table (+Z)", left_px=0, up=_Y)
_FROM_SIDE = _Panel("From the side (−Y)", left_px=_PANEL_WIDTH_PX, up=_Z)


def layout_sketch(axis: Axis, bearings: Sequence[Bearing] = ()) -> Element:
    """Returns an SVG sketch of `axis`.

    It shows `bearings` by their names. Without them, it shows those of the axis's layout,
    numbered as the check numbers them.
    """
    bearing_labels = _labels_of_bearings(bearings) or _labels_of_layout(axis)
    width_px = 2 * _PANEL_WIDTH_PX
    elements = [tag("rect", width=width_px, height=_PANEL_HEIGHT_PX, fill="white")]
    for panel in (_FROM_TABLE, _FROM_SIDE):
        elements += _draw_panel(panel, axis, bearing_labels)
    return tag(
        "svg",
        children=elements,
        xmlns=SVG_NAMESPACE,
        viewBox=f"0 0 {width_px} {_PANEL_HEIGHT_PX}",
        font_family="sans-serif",
        font_size=12,
    )


def _labels_of_bearings(bearings: Sequence[Bearing]) -> dict[Vector, str]:
    """Returns a label by position. Bearings at one position get the first character of a name."""
    labels: dict[Vector, str] = {}
    for bearing in bearings:
        position = (bearing.x_mm, bearing.y_mm, 0.0)
        earlier_label = labels.get(position)
        labels[position] = earlier_label[0] if earlier_label else bearing.name
    return labels


def _labels_of_layout(axis: Axis) -> dict[Vector, str]:
    positions = [(x, y, 0.0) for y in axis.guide.rail_ys for x in axis.guide.carriage_xs]
    return {position: str(number) for number, position in enumerate(positions, 1)}


def _draw_panel(panel: _Panel, axis: Axis, bearing_labels: dict[Vector, str]) -> Iterator[Element]:
    drive_position: Vector = (0, axis.drive.y_mm, axis.drive.z_mm)
    positions = [drive_position, *bearing_labels]
    positions += [mass.at_mm for mass in axis.mass]
    positions += [force.at_mm for force in axis.force]
    on_page = _projection(panel, positions)

    yield _label((panel.left_px + 10, 16), panel.title, _INK_COLOUR)
    for y_px in {on_page(position)[1] for position in bearing_labels}:
        yield _rail(panel, y_px)
    yield from _drive_line(panel, on_page(drive_position)[1])
    for position, label in bearing_labels.items():
        yield from _bearing(panel, on_page(position), label)
    for number, mass in enumerate(axis.mass, 1):
        yield from _mass(on_page(mass.at_mm), f"m{number}")
    for number, force in enumerate(axis.force, 1):
        yield from _vector(panel, on_page(force.at_mm), force.newtons, f"F{number}", _FORCE_COLOUR)
    yield from _coordinate_arrows(panel)
    lower_right = (panel.right_px - 45, _PANEL_HEIGHT_PX - 32)
    gravity = GRAVITY_DIRECTION[axis.guide.mounting]
    yield from _vector(panel, lower_right, gravity, "g", _INK_COLOUR)


def _projection(panel: _Panel, positions: list[Vector]) -> Callable[[Vector], Point]:
    """Returns a function from mm to pixels under which all `positions` fit in the panel.

    Both panels get the same scale, so that X lines up.
    """
    low = [min(coordinates) for coordinates in zip(*positions, strict=True)]
    high = [max(coordinates) for coordinates in zip(*positions, strict=True)]
    length_mm = max(high[_X] - low[_X], 1)
    across_mm = max(high[_Y] - low[_Y], high[_Z] - low[_Z], 1)
    scale = min(_ROOM_WIDTH_PX / length_mm, _ROOM_HEIGHT_PX / across_mm)
    middle_x = (low[_X] + high[_X]) / 2
    middle_up = (low[panel.up] + high[panel.up]) / 2

    def on_page(position: Vector) -> Point:
        x_px = panel.left_px + _PANEL_WIDTH_PX / 2 + (position[_X] - middle_x) * scale
        y_px = _PANEL_HEIGHT_PX / 2 - 10 - (position[panel.up] - middle_up) * scale
        return x_px, y_px

    return on_page


def _rail(panel: _Panel, y_px: float) -> Element:
    start_px = panel.left_px + _RAIL_MARGIN_PX
    length_px = _PANEL_WIDTH_PX - 2 * _RAIL_MARGIN_PX
    return tag("rect", x=start_px, y=y_px - 3, width=length_px, height=6, fill=_RAIL_COLOUR)


def _drive_line(panel: _Panel, y_px: float) -> Iterator[Element]:
    start = (panel.left_px + _RAIL_MARGIN_PX, y_px)
    end = (panel.right_px - _RAIL_MARGIN_PX, y_px)
    points = point_list([start, end])
    yield tag("polyline", points=points, stroke=_DRIVE_COLOUR, stroke_dasharray="8 4", fill="none")
    yield _label((panel.right_px - 45, y_px - 6), "drive", _DRIVE_COLOUR)


def _bearing(panel: _Panel, centre: Point, label: str) -> Iterator[Element]:
    x, y = centre
    yield tag(
        "rect", x=x - 14, y=y - 9, width=28, height=18, rx=2, fill="white", stroke=_INK_COLOUR
    )
    if panel is _FROM_TABLE:  # from the side, one bearing hides another
        yield tag("text", label, x=x, y=y + 4, text_anchor="middle")


def _mass(centre: Point, label: str) -> Iterator[Element]:
    x, y = centre
    yield tag("circle", cx=x, cy=y, r=5, fill=_MASS_COLOUR)
    yield _label((x - 24, y - 6), label, _MASS_COLOUR)


def _coordinate_arrows(panel: _Panel) -> Iterator[Element]:
    lower_left = (panel.left_px + 22, _PANEL_HEIGHT_PX - 14)
    yield from _arrow(lower_left, 1, 0, "X (out)", _INK_COLOUR)
    yield from _arrow(lower_left, 0, 1, "XYZ"[panel.up], _INK_COLOUR)


def _vector(
    panel: _Panel, start: Point, vector: Vector, label: str, colour: str
) -> Iterator[Element]:
    """Draws an arrow; or a ring, for a vector that points straight at the eye or away from it."""
    if vector[_X] or vector[panel.up]:
        return _arrow(start, vector[_X], vector[panel.up], label, colour)
    towards_eye = vector[_Z] > 0 if panel is _FROM_TABLE else vector[_Y] < 0
    return _ring(start, towards_eye, label, colour)


def _arrow(start: Point, right: float, up: float, label: str, colour: str) -> Iterator[Element]:
    """Draws an arrow of a fixed length, in the direction of its components `right` and `up`."""
    degrees = math.degrees(math.atan2(-up, right))
    tip = polar(_ARROW_LENGTH_PX, degrees, start)
    head = [
        tip,
        polar(_BARB_LENGTH_PX, degrees + _BARB_ANGLE_DEG, tip),
        polar(_BARB_LENGTH_PX, degrees - _BARB_ANGLE_DEG, tip),
    ]
    yield tag("polyline", points=point_list([start, tip]), stroke=colour, stroke_width=1.5)
    yield tag("polygon", points=point_list(head), fill=colour)
    label_drop_px = -5 if right < 0 else 4  # above an arrow to the left, clear of its shaft
    yield _label((tip[0] + 5, tip[1] + label_drop_px), label, colour)


def _ring(centre: Point, towards_eye: bool, label: str, colour: str) -> Iterator[Element]:
    """Draws a ring with a dot for a vector towards the eye, or with a cross for one away."""
    x, y = centre
    yield tag("circle", cx=x, cy=y, r=6, fill="white", stroke=colour)
    if towards_eye:
        yield tag("circle", cx=x, cy=y, r=2, fill=colour)
    else:
        yield tag("path", d=f"M{x - 4:.1f} {y - 4:.1f}l8 8m0 -8l-8 8", stroke=colour)
    yield _label((x + 9, y + 4), label, colour)


def _label(at: Point, text: str, colour: str) -> Element:
    return tag("text", text, x=at[0], y=at[1], fill=colour)

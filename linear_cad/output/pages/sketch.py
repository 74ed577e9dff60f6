"""A sketch of an axis from above and from the side: bearings, loads, drive and gravity."""

import math
from collections.abc import Callable, Iterator, Sequence
from xml.etree.ElementTree import Element

from linear_cad.axis.sections import Axis
from linear_cad.geometry.frames import Point, Vector, polar
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION
from linear_cad.mechanics.verdict.records import Bearing
from linear_cad.output.pages.markup import SVG_NAMESPACE, point_list, tag

_PANEL_WIDTH, _PANEL_HEIGHT = 340, 230
_INK, _STEEL, _MASS, _FORCE, _DRIVE = "#222222", "#c5ccd6", "#1f5fa8", "#b3261e", "#2e7d32"


def layout_sketch(axis: Axis, bearings: Sequence[Bearing] = ()) -> Element:
    """Bearings are numbered as the check numbers them, unless `bearings` names them."""
    guide = axis.guide
    spots: dict[Point, str] = {}
    for bearing in bearings:
        earlier = spots.get((bearing.x_mm, bearing.y_mm))
        spots[bearing.x_mm, bearing.y_mm] = earlier[0] if earlier else bearing.name
    grid = [(x, y) for y in guide.rail_ys for x in guide.carriage_xs]
    spots = spots or {spot: str(number) for number, spot in enumerate(grid, 1)}
    return tag(
        "svg",
        children=[
            tag("rect", width=2 * _PANEL_WIDTH, height=_PANEL_HEIGHT, fill="white"),
            *_panel(axis, spots, 0, 1, "From the table (+Z)"),
            *_panel(axis, spots, _PANEL_WIDTH, 2, "From the side (−Y)"),
        ],
        xmlns=SVG_NAMESPACE,
        viewBox=f"0 0 {2 * _PANEL_WIDTH} {_PANEL_HEIGHT}",
        font_family="sans-serif",
        font_size=12,
    )


def _panel(
    axis: Axis, spots: dict[Point, str], left: float, up: int, title: str
) -> Iterator[Element]:
    """`up` is the coordinate that points up the page: 1 for Y, 2 for Z."""
    drive: Vector = (0, axis.drive.y_mm, axis.drive.z_mm)
    bearings = {(x, y, 0.0): name for (x, y), name in spots.items()}
    loads = [*(mass.at_mm for mass in axis.mass), *(force.at_mm for force in axis.force)]
    place = _fit([*bearings, *loads, drive], left, up)
    yield _label((left + 10, 16), title, _INK)
    for y in {place(at)[1] for at in bearings}:
        yield tag("rect", x=left + 15, y=y - 3, width=_PANEL_WIDTH - 30, height=6, fill=_STEEL)
    y = place(drive)[1]
    dashes = point_list([(left + 15, y), (left + _PANEL_WIDTH - 15, y)])
    yield tag("polyline", points=dashes, stroke=_DRIVE, stroke_dasharray="8 4", fill="none")
    yield _label((left + _PANEL_WIDTH - 45, y - 6), "drive", _DRIVE)
    for at, name in bearings.items():
        x, y = place(at)
        yield tag("rect", x=x - 14, y=y - 9, width=28, height=18, rx=2, fill="white", stroke=_INK)
        if up == 1:
            yield tag("text", name, x=x, y=y + 4, text_anchor="middle")
    for number, mass in enumerate(axis.mass, 1):
        x, y = place(mass.at_mm)
        yield tag("circle", cx=x, cy=y, r=5, fill=_MASS)
        yield _label((x - 24, y - 6), f"m{number}", _MASS)
    for number, force in enumerate(axis.force, 1):
        yield from _vector(place(force.at_mm), force.newtons, up, f"F{number}", _FORCE)
    corner = (left + 22, _PANEL_HEIGHT - 14)
    yield from _vector(corner, (1, 0, 0), up, "X (out)", _INK)
    yield from _vector(corner, (0, 1, 1), up, "XYZ"[up], _INK)
    gravity = GRAVITY_DIRECTION[axis.guide.mounting]
    yield from _vector((left + _PANEL_WIDTH - 45, _PANEL_HEIGHT - 32), gravity, up, "g", _INK)


def _fit(points: list[Vector], left: float, up: int) -> Callable[[Vector], Point]:
    """One scale for both panels, so that X lines up."""
    low, high = ([pick(point[i] for point in points) for i in range(3)] for pick in (min, max))
    across = max(high[1] - low[1], high[2] - low[2], 1)
    scale = min((_PANEL_WIDTH - 140) / max(high[0] - low[0], 1), (_PANEL_HEIGHT - 120) / across)
    x, y = (low[0] + high[0]) / 2, (low[up] + high[up]) / 2
    return lambda at: (
        left + _PANEL_WIDTH / 2 + (at[0] - x) * scale,
        _PANEL_HEIGHT / 2 - 10 - (at[up] - y) * scale,
    )


def _label(at: Point, text: str, colour: str) -> Element:
    return tag("text", text, x=at[0], y=at[1], fill=colour)


def _vector(start: Point, vector: Vector, up: int, name: str, colour: str) -> Iterator[Element]:
    """An arrow; or a ring with a dot or a cross, for one that points at or away from the eye."""
    x, y = start
    if not (vector[0] or vector[up]):
        towards_eye = vector[2] > 0 if up == 1 else vector[1] < 0
        yield tag("circle", cx=x, cy=y, r=6, fill="white", stroke=colour)
        if towards_eye:
            yield tag("circle", cx=x, cy=y, r=2, fill=colour)
        else:
            yield tag("path", d=f"M{x - 4:.1f} {y - 4:.1f}l8 8m0 -8l-8 8", stroke=colour)
        yield _label((x + 9, y + 4), name, colour)
        return
    degrees = math.degrees(math.atan2(-vector[up], vector[0]))
    tip = polar(26, degrees, start)
    head = [tip, polar(8, degrees + 160, tip), polar(8, degrees - 160, tip)]
    yield tag("polyline", points=point_list([start, tip]), stroke=colour, stroke_width=1.5)
    yield tag("polygon", points=point_list(head), fill=colour)
    yield _label((tip[0] + 5, tip[1] + (-5 if vector[0] < 0 else 4)), name, colour)

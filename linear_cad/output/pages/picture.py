"""A shaded isometric picture as SVG, from Recipes alone, so that it needs no kernel.

Each solid is taken as one or more prisms, whose faces are painted from far to near. Only what a
body is made of is drawn, not what is cut from it; holes are dark spots.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.cropping import cropped
from linear_cad.geometry.frames import Frame, Point, Vector, X, dot, polar
from linear_cad.geometry.recipe import Body, Extrude, Revolve, Solid, segments
from linear_cad.geometry.views import CAMERAS, View
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.pages.markup import SVG_NAMESPACE, point_list, tag

_VIEW = View("isometric")
_TOWARDS_EYE = CAMERAS["isometric"].z
_TOWARDS_LIGHT: Vector = (-0.2, -0.5, 0.84)
_AMBIENT_BRIGHTNESS = 0.62
_DIRECT_BRIGHTNESS = 0.45
_HOLE_COLOUR = "#333"
_WIDTH_PX = 680
_HEIGHT_PX = 300
_MARGIN_PX = 10
_MOST_HOLES = 300  # more would be too small to see
_CYLINDER_SIDES = 24
_HOLE_SIDES = 12
_SUNK_GAP_MM = 2  # by which a sunk prism may still stand out
_ROUNDING_MM = 1e-3


class _Face(NamedTuple):
    corners: list[Vector]
    colour: str


class _Piece(NamedTuple):
    """A prism, its envelope, and the body that gives it a colour and holes."""

    prism: Extrude
    box: Box
    body: Body


class _Cylinder(NamedTuple):
    """One step of a turned solid, from `low` to `high` along its axis."""

    radius: float
    low: float
    high: float

    def hides(self, other: "_Cylinder") -> bool:
        return self.radius > other.radius and self.low <= other.low and other.high <= self.high


def axis_picture(arrangement: Arrangement) -> Element:
    """Returns an SVG picture of `arrangement`, with its table at mid-stroke."""
    faces = list(_faces_far_to_near(_placed_bodies(arrangement)))
    outlines = [[_VIEW.flatten(corner) for corner in face.corners] for face in faces]
    polygons = [
        tag("polygon", points=point_list(outline), fill=face.colour, stroke=face.colour)
        for face, outline in zip(faces, _fitted_to_page(outlines), strict=True)
    ]
    view_box = f"0 0 {_WIDTH_PX} {_HEIGHT_PX}"
    return tag("svg", children=polygons, xmlns=SVG_NAMESPACE, viewBox=view_box, stroke_width=0.4)


def _placed_bodies(arrangement: Arrangement) -> list[Body]:
    """Returns all bodies at mid-stroke. Gears have no teeth, which would be too small to see."""
    bodies = []
    for placement in arrangement.placements:
        frame = placement.frame_at(arrangement.stroke_mm / 2)
        gear = placement.part.drawing.gear
        if gear:
            bodies.append(gear.blank.placed(frame))
        else:
            bodies += [body.placed(frame) for body in placement.recipe.bodies]
    return bodies


def _fitted_to_page(outlines: list[list[Point]]) -> list[list[Point]]:
    """Returns the outlines in pixels: centred, as large as fits, and with y down the page."""
    xs = [x for outline in outlines for x, _ in outline]
    ys = [y for outline in outlines for _, y in outline]
    middle_x = (min(xs) + max(xs)) / 2
    middle_y = (min(ys) + max(ys)) / 2
    scale = min(
        (_WIDTH_PX - 2 * _MARGIN_PX) / (max(xs) - min(xs)),
        (_HEIGHT_PX - 2 * _MARGIN_PX) / (max(ys) - min(ys)),
    )

    def on_page(x: float, y: float) -> Point:
        x_px = _WIDTH_PX / 2 + (x - middle_x) * scale
        y_px = _HEIGHT_PX / 2 - (y - middle_y) * scale
        return round(x_px, 1), round(y_px, 1)

    return [[on_page(x, y) for x, y in outline] for outline in outlines]


def _faces_far_to_near(bodies: list[Body]) -> Iterator[_Face]:
    """Yields the faces in the order of painting.

    It goes in slices along X, so that a rail can be both behind its carriage and in front of it.
    Only a bar, which is a prism along X, can be sliced. Any other prism goes with the slice that
    holds its middle.
    """
    hole_count = sum(len(holes.entries) for body in bodies for holes in body.holes)
    pieces = [piece for body in bodies for piece in _pieces(body)]
    bars = [replace(piece.body, add=(piece.prism,)) for piece in pieces if _is_bar(piece)]
    blocks = _without_sunk([piece for piece in pieces if not _is_bar(piece)])
    body_ends_x = {round(corner[0], 3) for body in bodies for corner in body.box}
    for end_x, start_x in pairwise(sorted(body_ends_x, reverse=True)):
        in_slice = []
        for bar in bars:
            bar_slice = cropped(bar, start_x, end_x)
            if bar_slice:
                in_slice += _pieces(bar_slice)
        in_slice += [block for block in blocks if start_x <= _middle_x(block.box) < end_x]
        for piece in sorted(in_slice, key=_nearness):
            yield from _visible_faces(piece)
            if hole_count <= _MOST_HOLES:
                yield from _hole_spots(piece)


def _pieces(body: Body) -> list[_Piece]:
    return [_Piece(prism, prism.box, body) for solid in body.add for prism in _prisms(solid)]


def _is_bar(piece: _Piece) -> bool:
    return piece.prism.frame.z == X


def _without_sunk(pieces: list[_Piece]) -> list[_Piece]:
    return [
        piece for piece in pieces if not any(_is_sunk(piece.box, other.box) for other in pieces)
    ]


def _is_sunk(box: Box, housing: Box) -> bool:
    """Returns True if `box` lies in `housing`, like a stud, and is under half its size one way."""
    is_much_smaller = False
    for axis in range(3):
        starts_inside = housing.low[axis] - _SUNK_GAP_MM <= box.low[axis]
        ends_inside = box.high[axis] <= housing.high[axis] + _SUNK_GAP_MM
        if not (starts_inside and ends_inside):
            return False
        if housing.high[axis] - housing.low[axis] > 2 * (box.high[axis] - box.low[axis]):
            is_much_smaller = True
    return is_much_smaller


def _middle_x(box: Box) -> float:
    return (box.low[0] + box.high[0]) / 2


def _nearness(piece: _Piece) -> float:
    """Ranks a piece by its upper front edge, which puts a housing over what runs inside it."""
    return piece.box.high[2] - piece.box.low[1]


def _regular_polygon(radius: float, sides: int) -> tuple[Point, ...]:
    return tuple(polar(radius, degrees) for degrees in range(0, 360, 360 // sides))


def _prisms(solid: Solid) -> list[Extrude]:
    """Returns an extrusion as it is, and a turned solid as the cylinders that no other hides."""
    if not isinstance(solid, Revolve):
        return [solid]
    cylinders = []
    for (start_radius, start_z), _, (end_radius, end_z) in segments(solid.profile):
        radius = max(start_radius, end_radius)
        if start_z != end_z and radius > 0:
            cylinders.append(_Cylinder(radius, min(start_z, end_z), max(start_z, end_z)))
    prisms = []
    for cylinder in cylinders:
        if not any(other.hides(cylinder) for other in cylinders):
            profile = _regular_polygon(cylinder.radius, _CYLINDER_SIDES)
            frame = solid.frame.place(Frame((0, 0, cylinder.low)))
            prisms.append(Extrude(profile, frame, cylinder.high - cylinder.low))
    return prisms


def _visible_faces(piece: _Piece) -> list[_Face]:
    """Returns the faces that are turned to the eye: the sides from far to near, then one end."""
    outline = []
    for start, on_arc, _ in segments(piece.prism.profile):
        outline.append(start)
        if on_arc:
            outline.append(on_arc)
    sides = _visible_sides(piece, outline)
    sides.sort(key=lambda side: sum(dot(corner, _TOWARDS_EYE) for corner in side.corners))
    return [*sides, _visible_end(piece, outline)]


def _visible_sides(piece: _Piece, outline: list[Point]) -> list[_Face]:
    frame = piece.prism.frame
    length = piece.prism.length
    edges = list(pairwise([*outline, outline[0]]))
    twice_signed_area = sum(x0 * y1 - y0 * x1 for (x0, y0), (x1, y1) in edges)
    sense = 1 if twice_signed_area > 0 else -1  # 1 for an outline that runs anticlockwise
    sides = []
    for (x0, y0), (x1, y1) in edges:
        outwards = frame.direction((sense * (y1 - y0), sense * (x0 - x1), 0))
        if dot(outwards, _TOWARDS_EYE) > 0:
            corners = [(x0, y0, 0), (x1, y1, 0), (x1, y1, length), (x0, y0, length)]
            colour = _shaded_colour(piece.body, outwards)
            sides.append(_Face([frame.point(corner) for corner in corners], colour))
    return sides


def _visible_end(piece: _Piece, outline: list[Point]) -> _Face:
    frame = piece.prism.frame
    if dot(frame.z, _TOWARDS_EYE) > 0:
        z = piece.prism.length
        outwards = frame.direction((0, 0, 1))
    else:
        z = 0
        outwards = frame.direction((0, 0, -1))
    corners = [frame.point((x, y, z)) for x, y in outline]
    return _Face(corners, _shaded_colour(piece.body, outwards))


def _hole_spots(piece: _Piece) -> Iterator[_Face]:
    """Yields a dark spot for each hole that opens towards the eye within the piece's length."""
    start_x = piece.box.low[0] - _ROUNDING_MM
    end_x = piece.box.high[0] + _ROUNDING_MM
    for holes in piece.body.from_outside.holes:
        if dot(holes.direction, _TOWARDS_EYE) >= 0:
            continue
        mouth_diameter, _ = holes.steps[0]
        rim = _regular_polygon(mouth_diameter / 2, _HOLE_SIDES)
        for entry in holes.entries:
            if start_x <= entry[0] <= end_x:
                plane = Frame.facing(entry, holes.direction)
                yield _Face([plane.point((x, y, 0)) for x, y in rim], _HOLE_COLOUR)


def _shaded_colour(body: Body, normal: Vector) -> str:
    """Returns the body's colour as #rrggbb, for a face whose `normal` may be of any length."""
    normal_length = dot(normal, normal) ** 0.5
    towards_light = max(dot(normal, _TOWARDS_LIGHT), 0)
    brightness = _AMBIENT_BRIGHTNESS + _DIRECT_BRIGHTNESS * towards_light / normal_length
    channels = [min(round(255 * share * brightness), 255) for share in body.material.colour]
    return "#" + "".join(f"{channel:02x}" for channel in channels)

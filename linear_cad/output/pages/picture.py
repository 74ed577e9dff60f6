"""A shaded isometric picture as SVG, from Recipes alone, so that it needs no kernel.

Only what a body is made of is drawn, not what is cut from it; holes are dark spots.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from xml.etree.ElementTree import Element

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.cropping import cropped
from linear_cad.geometry.frames import Frame, Point, Vector, X, dot, polar
from linear_cad.geometry.recipe import Body, Extrude, Revolve, Solid, segments
from linear_cad.geometry.views import CAMERAS, View
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.pages.markup import SVG_NAMESPACE, point_list, tag

_VIEW, _EYE = View("isometric"), CAMERAS["isometric"].z
_LIGHT: Vector = (-0.2, -0.5, 0.84)
_WIDTH, _HEIGHT = 680, 300
_MOST_HOLES = 300  # more would be too small to see


@dataclass(frozen=True)
class _Face:
    corners: list[Vector]
    colour: str


def axis_picture(arrangement: Arrangement) -> Element:
    """At mid-stroke, and without the teeth of gears, which would be too small to see."""
    bodies = []
    for each in arrangement.placements:
        gear, frame = each.part.drawing.gear, each.frame_at(arrangement.stroke_mm / 2)
        bodies += [body.placed(frame) for body in ([gear.blank] if gear else each.recipe.bodies)]
    faces = list(_far_to_near(bodies))
    flat = [[_VIEW.flatten(corner) for corner in face.corners] for face in faces]
    xs, ys = zip(*(point for points in flat for point in points), strict=True)
    left, right, bottom, top = min(xs), max(xs), min(ys), max(ys)
    scale = min((_WIDTH - 20) / (right - left), (_HEIGHT - 20) / (top - bottom))

    def on_page(point: Point) -> Point:
        x, y = point[0] - (left + right) / 2, point[1] - (bottom + top) / 2
        return round(_WIDTH / 2 + x * scale, 1), round(_HEIGHT / 2 - y * scale, 1)

    polygons = (
        tag("polygon", points=point_list(map(on_page, points)), fill=f.colour, stroke=f.colour)
        for f, points in zip(faces, flat, strict=True)
    )
    box = f"0 0 {_WIDTH} {_HEIGHT}"
    return tag("svg", children=polygons, xmlns=SVG_NAMESPACE, viewBox=box, stroke_width=0.4)


def _far_to_near(bodies: list[Body]) -> Iterator[_Face]:
    """In slices along X, so that a rail can be both behind its carriage and in front of it."""
    with_holes = sum(len(h.entries) for body in bodies for h in body.holes) <= _MOST_HOLES
    prisms = [(prism, body) for body in bodies for solid in body.add for prism in _prisms(solid)]
    bars = [replace(body, add=(prism,)) for prism, body in prisms if _runs_along_x(prism)]
    others = [(prism, body, prism.box) for prism, body in prisms if not _runs_along_x(prism)]
    others = [one for one in others if not any(_is_sunk(one[2], box) for _, _, box in others)]
    ends = sorted({round(corner[0], 3) for body in bodies for corner in body.box}, reverse=True)
    for end, start in pairwise(ends):
        # Only a bar can be sliced; anything else goes with the slice of its middle.
        slices = filter(None, (cropped(bar, start, end) for bar in bars))
        pieces = [(prism, each) for each in slices for prism in _prisms(each.add[0])]
        pieces += [(p, body) for p, body, box in others if start <= _middle_x(box) < end]
        for prism, body in sorted(pieces, key=lambda piece: _nearness(piece[0].box)):
            yield from _faces(prism, body)
            if with_holes:
                yield from _spots(body, prism.box)


def _runs_along_x(prism: Extrude) -> bool:
    return prism.frame.z == X


def _is_sunk(box: Box, other: Box) -> bool:
    """Like a stud in its housing, from which it stands out by no more than a gap."""
    sides = list(zip(*box, *other, strict=True))
    return all(c - 2 <= a and b <= d + 2 for a, b, c, d in sides) and any(
        d - c > 2 * (b - a) for a, b, c, d in sides
    )


def _middle_x(box: Box) -> float:
    return (box.low[0] + box.high[0]) / 2


def _nearness(box: Box) -> float:
    """By the nearest edge along X, which puts a housing over what runs inside it."""
    return box.high[2] - box.low[1]


def _circle(radius: float) -> tuple[Point, ...]:
    return tuple(polar(radius, degrees) for degrees in range(0, 360, 15))


def _prisms(solid: Solid) -> list[Extrude]:
    """A turned solid becomes its largest cylinder, and those that reach beyond it."""
    if not isinstance(solid, Revolve):
        return [solid]
    steps = [
        (max(a[0], b[0]), min(a[1], b[1]), max(a[1], b[1]))
        for a, _, b in segments(solid.profile)
        if a[1] != b[1] and max(a[0], b[0]) > 0
    ]
    return [
        Extrude(_circle(r), solid.frame.place(Frame((0, 0, low))), high - low)
        for r, low, high in steps
        if not any(other > r and start <= low and high <= end for other, start, end in steps)
    ]


def _faces(prism: Extrude, body: Body) -> Iterator[_Face]:
    """Those that face the eye: the sides from far to near, then the end."""
    frame = prism.frame
    outline = [p for start, via, _ in segments(prism.profile) for p in (start, via) if p]
    edges = list(pairwise([*outline, outline[0]]))
    sense = 1 if sum(a[0] * b[1] - a[1] * b[0] for a, b in edges) > 0 else -1
    sides = []
    for a, b in edges:
        normal = frame.direction((sense * (b[1] - a[1]), sense * (a[0] - b[0]), 0))
        if dot(normal, _EYE) > 0:
            corners = ((*a, 0), (*b, 0), (*b, prism.length), (*a, prism.length))
            sides.append(_Face(list(map(frame.point, corners)), _shade(body, normal)))
    yield from sorted(sides, key=lambda face: sum(dot(at, _EYE) for at in face.corners))
    z, way = (prism.length, 1) if dot(frame.z, _EYE) > 0 else (0, -1)
    end = [frame.point((*point, z)) for point in outline]
    yield _Face(end, _shade(body, frame.direction((0, 0, way))))


def _spots(body: Body, box: Box) -> Iterable[_Face]:
    return (
        _Face([plane.point((*point, 0)) for point in _circle(holes.steps[0][0] / 2)[::2]], "#333")
        for holes in body.from_outside.holes
        if dot(holes.direction, _EYE) < 0
        for plane in (Frame.facing(entry, holes.direction) for entry in holes.entries)
        if box.low[0] - 1e-3 <= plane.origin[0] <= box.high[0] + 1e-3
    )


def _shade(body: Body, normal: Vector) -> str:
    lit = 0.62 + 0.45 * max(dot(normal, _LIGHT), 0) / dot(normal, normal) ** 0.5
    return "#" + "".join(
        f"{min(round(255 * part * lit), 255):02x}" for part in body.material.colour
    )

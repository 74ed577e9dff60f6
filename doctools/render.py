"""Shaded pictures of solids, with no window and no graphics driver."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from PIL import Image

from linear_cad.base.arrays import Array
from linear_cad.geometry.frames import Frame, Vector
from linear_cad.geometry.occ.mesh import mesh
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.recipe import Recipe
from linear_cad.model.arrangement import Arrangement

_MESH_TOLERANCE_MM = 0.03
_OVERSAMPLING = 2
_FILLED_SHARE = 0.92  # of the picture's width or height
_TOWARDS_EYE: Vector = (-0.75, -1, 0.7)  # in the model's frame
_TOWARDS_LIGHT: Vector = (0.3, -0.75, 0.59)  # in the camera's frame
_AMBIENT_BRIGHTNESS = 0.55
_DIRECT_BRIGHTNESS = 0.55
# An outline is drawn where, from one pixel to the next, the unit normal or the depth jumps.
_OUTLINE_NORMAL_JUMP = 0.55
_OUTLINE_DEPTH_JUMP_PX = 12
_OUTLINE_BRIGHTNESS = 0.35


class Surface(NamedTuple):
    """Triangles of one colour. `corners` is indexed by triangle, corner and coordinate."""

    corners: Array
    colour: tuple[float, float, float]


def surfaces_of(recipe: Recipe, frame: Frame | None = None) -> Iterator[Surface]:
    """Yields a surface for each body of `recipe`, placed in `frame` if one is given."""
    frame = frame or Frame()
    rotation = np.array([frame.x, frame.y, frame.z])
    for body, shape in build(recipe):
        body_mesh = mesh(shape, _MESH_TOLERANCE_MM)
        points = body_mesh.vertices @ rotation + frame.origin
        yield Surface(points[body_mesh.triangles], body.material.colour)


def axis_surfaces(arrangement: Arrangement) -> Iterator[Surface]:
    """Yields the surfaces of all parts of `arrangement`, with its table at mid-stroke."""
    for placement in arrangement.placements:
        yield from surfaces_of(placement.recipe, placement.frame_at(arrangement.stroke_mm / 2))


def render(surfaces: Iterable[Surface], width_px: int, height_px: int) -> Image.Image:
    """Returns a picture of `surfaces`, of `width_px` by `height_px`, on white."""
    width = _OVERSAMPLING * width_px
    height = _OVERSAMPLING * height_px
    canvas = _Canvas(width, height)
    for surface in _in_pixels(surfaces, width, height):
        canvas.paint(surface)
    canvas.darken_outlines()
    return canvas.image().resize((width_px, height_px), Image.Resampling.LANCZOS)


def _in_pixels(surfaces: Iterable[Surface], width: int, height: int) -> list[Surface]:
    """Returns the surfaces as the camera sees them: x to the right, y down, z towards the eye."""
    towards_eye = np.array(_TOWARDS_EYE) / np.linalg.norm(_TOWARDS_EYE)
    right = np.cross((0, 0, 1), towards_eye)
    right /= np.linalg.norm(right)
    down = np.cross(right, towards_eye)
    camera = np.array([right, down, towards_eye]).T
    turned = [Surface(surface.corners @ camera, surface.colour) for surface in surfaces]

    points = np.concatenate([surface.corners.reshape(-1, 3) for surface in turned])
    low = points.min(axis=0)
    high = points.max(axis=0)
    size = high - low
    middle = (low + high) / 2
    scale = _FILLED_SHARE * min(width / size[0], height / size[1])
    page_middle = (width / 2, height / 2, 0)
    return [
        Surface((surface.corners - middle) * scale + page_middle, surface.colour)
        for surface in turned
    ]


class _Canvas:
    """For each pixel, the depth, colour and normal of the nearest triangle so far."""

    def __init__(self, width: int, height: int) -> None:
        self._depths = np.full((height, width), -1e9)
        self._colours = np.ones((height, width, 3))
        self._normals = np.zeros((height, width, 3))

    def paint(self, surface: Surface) -> None:
        corners = surface.corners
        # The sign turns, since the camera's frame is left-handed.
        normals = -np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-12)
        for triangle, normal in zip(corners, normals, strict=True):
            faces_eye = normal[2] > 1e-6
            if faces_eye:
                towards_light = max(0, normal @ _TOWARDS_LIGHT)
                brightness = _AMBIENT_BRIGHTNESS + _DIRECT_BRIGHTNESS * towards_light
                self._paint_triangle(triangle, normal, np.array(surface.colour) * brightness)

    def darken_outlines(self) -> None:
        for axis in (0, 1):
            normal_jump = np.linalg.norm(self._normals - np.roll(self._normals, 1, axis), axis=2)
            depth_jump = np.abs(self._depths - np.roll(self._depths, 1, axis))
            on_outline = (normal_jump > _OUTLINE_NORMAL_JUMP) | (
                depth_jump > _OUTLINE_DEPTH_JUMP_PX
            )
            self._colours[on_outline] *= _OUTLINE_BRIGHTNESS

    def image(self) -> Image.Image:
        return Image.fromarray((255 * self._colours.clip(0, 1)).astype(np.uint8))

    def _paint_triangle(self, triangle: Array, normal: Array, colour: Array) -> None:
        """Paints the pixels in which this triangle is nearer than all before it."""
        left, top = np.floor(triangle[:, :2].min(axis=0)).astype(int)
        right, bottom = np.ceil(triangle[:, :2].max(axis=0)).astype(int)
        window = (slice(top, bottom + 1), slice(left, right + 1))
        y, x = np.ogrid[window]
        x0, y0, z0 = triangle[0]
        depths = z0 - (normal[0] * (x - x0) + normal[1] * (y - y0)) / normal[2]
        visible = depths > self._depths[window]
        for start, end in zip(triangle, np.roll(triangle, -1, axis=0), strict=True):
            edge = end - start
            on_inner_side = edge[0] * (y - start[1]) <= edge[1] * (x - start[0])
            visible &= on_inner_side
        self._depths[window][visible] = depths[visible]
        self._colours[window][visible] = colour
        self._normals[window][visible] = normal

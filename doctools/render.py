"""Shaded pictures of solids, with no window and no graphics driver."""

from collections.abc import Iterable, Iterator

import numpy as np
from PIL import Image

from linear_cad.base.arrays import Array
from linear_cad.geometry.frames import Frame, Vector
from linear_cad.geometry.occ.mesh import mesh
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.recipe import Recipe
from linear_cad.model.arrangement import Arrangement

_OVERSAMPLING = 2
Surface = tuple[Array, tuple[float, float, float]]  # triangles' corners, and a colour


def surfaces_of(recipe: Recipe, frame: Frame | None = None) -> Iterator[Surface]:
    frame = frame or Frame()
    for body, shape in build(recipe):
        built = mesh(shape, 0.03)
        points = built.vertices @ np.array([frame.x, frame.y, frame.z]) + frame.origin
        yield points[built.triangles], body.material.colour


def axis_surfaces(arrangement: Arrangement) -> Iterator[Surface]:
    for placement in arrangement.placements:
        yield from surfaces_of(placement.recipe, placement.frame_at(arrangement.stroke_mm / 2))


def render(
    surfaces: Iterable[Surface], size: tuple[int, int], eye: Vector = (-0.75, -1, 0.7)
) -> Image.Image:
    width, height = (_OVERSAMPLING * side for side in size)
    forward = np.array(eye) / np.linalg.norm(eye)
    right = np.cross((0, 0, 1), forward)
    right /= np.linalg.norm(right)
    camera = np.array([right, np.cross(right, forward), forward]).T
    seen = [(corners @ camera, colour) for corners, colour in surfaces]
    points = np.concatenate([corners.reshape(-1, 3) for corners, _ in seen])
    low, high = points.min(axis=0), points.max(axis=0)
    scale = 0.92 * min(width / (high - low)[0], height / (high - low)[1])
    depth, paint = np.full((height, width), -1e9), np.ones((height, width, 3))
    facing = np.zeros((height, width, 3))
    for corners, colour in seen:
        pixels = (corners - (low + high) / 2) * scale + (width / 2, height / 2, 0)
        normals = -np.cross(pixels[:, 1] - pixels[:, 0], pixels[:, 2] - pixels[:, 0])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(1e-12)
        for triangle, normal in zip(pixels, normals, strict=True):
            if normal[2] > 1e-6:
                shade = 0.55 + 0.55 * max(0, normal @ (0.3, -0.75, 0.59))
                where = _fill(depth, triangle, normal)
                paint[where], facing[where] = np.array(colour) * shade, normal
    for axis in (0, 1):  # outlines, where the surface turns sharply or steps back
        turn = np.linalg.norm(facing - np.roll(facing, 1, axis), axis=2)
        paint[(turn > 0.55) | (np.abs(depth - np.roll(depth, 1, axis)) > 12)] *= 0.35
    image = Image.fromarray((255 * paint.clip(0, 1)).astype(np.uint8))
    return image.resize(size, Image.Resampling.LANCZOS)


def _fill(depth: Array, triangle: Array, normal: Array) -> tuple[np.ndarray, np.ndarray]:
    """The pixels in which this triangle is now the nearest."""
    left, top = np.floor(triangle[:, :2].min(axis=0)).astype(int)
    right, bottom = np.ceil(triangle[:, :2].max(axis=0)).astype(int)
    y, x = np.ogrid[top : bottom + 1, left : right + 1]
    a = triangle[0]
    z = a[2] - (normal[0] * (x - a[0]) + normal[1] * (y - a[1])) / normal[2]
    inside = z > depth[top : bottom + 1, left : right + 1]
    for start, end in zip(triangle, np.roll(triangle, -1, axis=0), strict=True):
        inside &= (end[0] - start[0]) * (y - start[1]) <= (end[1] - start[1]) * (x - start[0])
    rows, columns = np.nonzero(inside)
    depth[rows + top, columns + left] = z[inside]
    return rows + top, columns + left

"""The shape and drawing of a pulley or an idler, at its outside diameter and without teeth.

Its axis is X, with x = 0 in the middle of the belt, and a hub towards −X.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Point, X
from linear_cad.geometry.materials import Material
from linear_cad.geometry.recipe import Body, Holes, about_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

Size = Mapping[str, float]


class Span(NamedTuple):
    """From one figure in mm to a larger one."""

    low: float
    high: float


class _Step(NamedTuple):
    diameter: float
    start: float
    end: float


class MassAndInertia(NamedTuple):
    """Of a part that turns about its own axis."""

    kg: float
    kg_m2: float


def material_of(name: str) -> Material:
    """The material that a table calls `name`: aluminium, or else steel, which is heavier."""
    return materials.ALUMINIUM if name.lower().startswith("alu") else materials.STEEL


def extent_along_x(size: Size) -> Span:
    """Where a pulley or idler with the dimensions `size` starts and ends."""
    end = size["F"] / 2
    return Span(end - size.get("L", size["F"]), end)


def _steps(size: Size) -> list[_Step]:
    start, end = extent_along_x(size)
    inside = size["B"] / 2
    hub = [_Step(size["Dm"], start, -end)] if "Dm" in size else []
    return [
        *hub,
        _Step(size["Df"], -end, -inside),
        _Step(size["De"], -inside, inside),
        _Step(size["Df"], inside, end),
    ]


def mass_and_inertia(size: Size, material: Material) -> MassAndInertia:
    """Of a pulley with the dimensions `size` in `material`, as a sum of tubes.

    A tube of the diameters D and d and the length l has m = ρ·π·(D² − d²)·l / 4, and
    J = m·(D² + d²) / 8.
    """
    bore_squared = (size.get("bore", 0) / 1000) ** 2
    mass = 0.0
    inertia = 0.0
    for step in _steps(size):
        outer_squared = (step.diameter / 1000) ** 2
        volume = math.pi / 4 * (outer_squared - bore_squared) * (step.end - step.start) / 1000
        mass += material.density_kg_m3 * volume
        inertia += material.density_kg_m3 * volume * (outer_squared + bore_squared) / 8
    return MassAndInertia(mass, inertia)


def wheel(kind: str, figures: Mapping[str, Figure], material: Material, toothing: str) -> Model:
    """A `kind`, pulley or idler, of `material`, with the dimensions `figures`.

    Its drawing has the note `toothing`.
    """
    size = numbers_of(figures)
    start, end = extent_along_x(size)
    outline: list[Point] = [(0, start)]
    for step in _steps(size):
        radius = step.diameter / 2
        if outline[-1] == (radius, step.start):  # a hub as large as the flange
            outline.pop()
        else:
            outline.append((radius, step.start))
        outline.append((radius, step.end))
    outline.append((0, end))
    holes = []
    if "bore" in size:
        holes.append(Holes("bore", ((start, 0, 0),), X, ((size["bore"], end - start),)))
    body = Body(kind, material, (about_x(tuple(outline)),), holes=tuple(holes))

    def make_drawing() -> Drawing:
        rim = size["Df"] / 2
        inside = size["B"] / 2
        pitch = size["Dp"] / 2
        dims = Dimensioner(figures)
        dims.along("B", -inside, inside, rim, "above")
        dims.along("F", -end, end, -rim)
        if "Dm" in size:
            dims.along("L", start, end, -rim)
            dims.diameter("Dm", size["Dm"], start)
        dims.diameter("De", size["De"], inside, side="right")
        dims.diameter("Df", size["Df"], end, side="right")
        bore = size.get("bore", 0) / 2
        dims.optional.across("bore", -bore, bore, 0, label="Ø<>")
        notes = [toothing, f"The pitch diameter is {format_plain(size['Dp'], 2)}."]
        drawing = dims.drawing(None, notes, axis=((start, 0, 0), (end, 0, 0)))
        front, *others = drawing.views
        pitch_lines = tuple(((-inside, 0, z), (inside, 0, z)) for z in (-pitch, pitch))
        return replace(drawing, views=(replace(front, pitch_lines=pitch_lines), *others))

    return Model((body,), make_drawing)

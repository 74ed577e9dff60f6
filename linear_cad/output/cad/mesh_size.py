"""The limit on a mesh's triangles, judged from the Recipe before any solid is built."""

import math
from collections.abc import Iterable

from linear_cad.base.errors import InputError
from linear_cad.geometry.recipe import Recipe
from linear_cad.model.part import Part

MOST_TRIANGLES = 500_000
_MESH_SUFFIXES = {".stl", ".3mf", ".glb", ".gltf"}
_FEWEST_CHORDS = 26  # of a circle; the mesher's limit on angles sets it
_TRIANGLES_A_CHORD = 4  # two in the wall of a bore, and one in the face at each end


def estimated_triangles(recipe: Recipe, tolerance_mm: float) -> int:
    """Those of the holes, which are all that grows with a part's length."""

    def chords(diameter: float) -> float:
        return max(_FEWEST_CHORDS, math.pi * math.sqrt(diameter / (2 * tolerance_mm)))

    in_holes = (
        len(holes.entries) * chords(diameter)
        for holes in recipe.holes
        for diameter, _ in holes.steps
    )
    return round(_TRIANGLES_A_CHORD * sum(in_holes))


def mesh_too_large(part: Part, tolerance_mm: float) -> str:
    """A sentence that says by how much, or nothing for a mesh within the limit."""
    count = estimated_triangles(part.recipe, tolerance_mm)
    if count <= MOST_TRIANGLES:
        return ""
    return (
        f"A mesh of {part.order_code} at a tolerance of {tolerance_mm:g} mm would have about "
        f"{round(count, -4):,} triangles, and the limit is {MOST_TRIANGLES:,}."
    )


def check_mesh_size(part: Part, suffixes: Iterable[str], tolerance_mm: float) -> None:
    if _MESH_SUFFIXES.isdisjoint(suffix.lower() for suffix in suffixes):
        return
    if cause := mesh_too_large(part, tolerance_mm):
        tolerance = "" if mesh_too_large(part, 1) else "a larger tolerance or "
        raise InputError(f"{cause} Give {tolerance}a shorter length, or write STEP.")

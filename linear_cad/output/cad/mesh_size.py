"""The limits on a mesh. Its triangles are estimated from the Recipe, before a solid is built."""

import math
from collections.abc import Iterable

from linear_cad.base.errors import InputError
from linear_cad.geometry.recipe import Recipe
from linear_cad.model.part import Part

MOST_TRIANGLES = 500_000
FINEST_TOLERANCE_MM = 0.0005
COARSEST_TOLERANCE_MM = 1
_MESH_SUFFIXES = {".stl", ".3mf", ".glb", ".gltf"}
_FEWEST_CHORDS = 26  # of a circle; the mesher's limit on angles sets it
_TRIANGLES_PER_CHORD = 4  # two in the wall of a bore, and one in the face at each end


def estimated_triangles(recipe: Recipe, tolerance_mm: float) -> int:
    """Returns about how many triangles a mesh of `recipe` has at `tolerance_mm`.

    Only holes are counted, since they are all that grows with a part's length. By our own rule,
    a circle of diameter d [mm] takes n = π · √(d / 2t) chords at a tolerance t [mm].
    """
    chords = 0.0
    for holes in recipe.holes:
        for diameter_mm, _ in holes.steps:
            chords_per_hole = math.pi * math.sqrt(diameter_mm / (2 * tolerance_mm))
            chords += len(holes.entries) * max(_FEWEST_CHORDS, chords_per_hole)
    return round(_TRIANGLES_PER_CHORD * chords)


def mesh_size_error(part: Part, tolerance_mm: float) -> str:
    """Returns a sentence on how far a mesh of `part` at `tolerance_mm` is over the limit.

    For a mesh within the limit, the text is empty.
    """
    count = estimated_triangles(part.recipe, tolerance_mm)
    if count <= MOST_TRIANGLES:
        return ""
    return (
        f"A mesh of {part.order_code} at a tolerance of {tolerance_mm:g} mm would have about "
        f"{round(count, -4):,} triangles, and the limit is {MOST_TRIANGLES:,}."
    )


def check_mesh_size(part: Part, suffixes: Iterable[str], tolerance_mm: float) -> None:
    """Raises an InputError if a mesh of `part` at `tolerance_mm` is wanted and is too large.

    `suffixes` are those of the files to write, such as ".stl".
    """
    wants_mesh = any(suffix.lower() in _MESH_SUFFIXES for suffix in suffixes)
    if not wants_mesh:
        return
    cause = mesh_size_error(part, tolerance_mm)
    if not cause:
        return
    if mesh_size_error(part, COARSEST_TOLERANCE_MM):
        raise InputError(f"{cause} Give a shorter length, or write STEP.")
    raise InputError(f"{cause} Give a larger tolerance or a shorter length, or write STEP.")

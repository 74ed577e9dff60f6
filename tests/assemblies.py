"""Each example's assembly as STEP, with what a reader should find in it."""

from functools import cache

from linear_cad import check
from linear_cad.geometry.occ.solids import build, parts_of
from linear_cad.output.cad.files import assembly_document
from tests.support import EXAMPLES

NAMES = sorted(path.stem for path in EXAMPLES.glob("*.toml"))


def write_assembly(example, folder):
    """Its path, and its number of solids."""
    content, solids = _assembly(example)
    path = folder / f"{example}.step"
    path.write_bytes(content)
    return path, solids


@cache
def _assembly(example):
    arrangement = check(EXAMPLES / f"{example}.toml").arrangement
    recipes = {each.model_name: each.recipe for each in arrangement.placements}
    built = {name: build(recipe) for name, recipe in recipes.items()}
    content = assembly_document(example, arrangement, built).step("O'Neil", "ACME")
    # A body may be several solids, as the hole caps of a rail are.
    shapes = [body.shape for each in arrangement.placements for body in built[each.model_name]]
    return content, sum(len(parts_of(shape, "Solid")) for shape in shapes)

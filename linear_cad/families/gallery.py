"""One part for each distinct shape in the catalogue."""

from collections.abc import Iterator

from linear_cad.families import registry
from linear_cad.geometry.recipe import Body
from linear_cad.parts import Part


def distinct_shapes(only: str | None = None) -> Iterator[Part]:
    """Parts that are cut to length come at the length of their example."""
    seen: set[tuple[Body, ...]] = set()
    for family, variant in registry.search("", only):
        part = family.example(variant)
        if part.has_shape and part.recipe.bodies not in seen:
            seen.add(part.recipe.bodies)
            yield part

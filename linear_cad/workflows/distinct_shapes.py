"""One part for each distinct shape in the catalogue."""

from collections.abc import Iterator

from linear_cad.families import registry
from linear_cad.model.part import Part


def distinct_shapes(only: str | None = None) -> Iterator[Part]:
    """Materials do not count. Parts that are cut to length have that of their example."""
    seen: set[object] = set()
    variants = ((each, one) for each in registry.families(only) for one in each.shape_variants())
    for family, variant in variants:
        part = family.example(variant)
        geometry = part.has_shape and tuple((b.add, b.cut, b.holes) for b in part.recipe.bodies)
        if geometry and geometry not in seen:
            seen.add(geometry)
            yield part

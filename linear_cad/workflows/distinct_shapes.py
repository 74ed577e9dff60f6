"""One part for each distinct shape in the catalogue."""

from collections.abc import Iterator

from linear_cad.families import registry
from linear_cad.model.part import Part


def distinct_shapes(only: str | None = None) -> Iterator[Part]:
    """Yields the first part of each shape, in all families or in the one named by `only`.

    Materials do not count. Parts that are cut to length have the length of their example.
    """
    seen: set[object] = set()
    for family in registry.families(only):
        for variant in family.shape_variants():
            part = family.example(variant)
            if not part.has_shape:
                continue
            geometry = tuple((body.add, body.cut, body.holes) for body in part.recipe.bodies)
            if geometry and geometry not in seen:
                seen.add(geometry)
                yield part

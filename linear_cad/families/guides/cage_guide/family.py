"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.cage_guide.catalogue import (
    brackets,
    codes,
    lint,
    orders,
    parts,
    rails,
    sets,
    suffix_table,
    variants,
)
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Series, Variant


class CageGuides(Family):
    """Precision rails, the cages that run between them, and their sets and accessories."""

    name = orders.FAMILY
    title = "Cage guides"

    @cached_property
    def series(self) -> list[Series]:
        """Every series that is sold."""
        return variants.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """The part that the tidied `code` names; None if the code is another family's."""
        order = codes.parse(self.tables, code)
        return self._part_for(order) if order else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """The part of `variant`, with the lengths in `values`."""
        return self._part_for(orders.Order(variant, dict(values)))

    def _part_for(self, order: orders.Order) -> Part:
        variant = order.variant
        if variant.series == variants.BRACKET_SERIES:
            return brackets.make(self.tables, order)
        if variant.series in (variants.SET_SERIES, variants.SYSTEM_SERIES):
            return sets.make(self.tables, order)
        if variant.row.table.kind == "rail":
            return rails.make(self.tables, order)
        if variant.row.table.kind == "cage":
            return parts.make_cage(self.tables, order)
        return parts.make_accessory(self.tables, variant.row)

    def shape_variants(self) -> Iterable[Variant]:
        """Enough variants to show every shape.

        Quality does not show, and a version differs alike for every type of hole.
        """
        quality = suffix_table.standard(self.tables, "quality")
        holes = suffix_table.standard(self.tables, "holes")
        for variant in self.variants.values():
            options = variant.options
            is_plain = options.get("version", suffix_table.PLAIN) == suffix_table.PLAIN
            has_standard_holes = options.get("holes", holes) == holes
            if options.get("quality", quality) == quality and (is_plain or has_standard_holes):
                yield variant

    def cross_check(self) -> Iterable[str]:
        """The faults that show when the tables are held against each other."""
        return lint.cross_check(self.tables)

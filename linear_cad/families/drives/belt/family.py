"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.drives.belt.catalogue import belts, lint, orders, pulleys, variants
from linear_cad.families.drives.belt.catalogue.sections import FAMILY
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant


class Belts(Family):
    """Open-length timing belts, with their pulleys, idlers, clamps and idler brackets."""

    name = FAMILY
    title = "Timing belts and pulleys"
    search_words = "timing"

    @cached_property
    def series(self) -> list[Series]:
        """Every series that is sold."""
        return variants.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """The part that the tidied `code` names; None if the code is another family's."""
        return orders.parse(self, code)

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """The part of `variant`. `values` may have a belt's length or a pulley's bore, in mm."""
        if variant.row.table.kind == "belt":
            return belts.make_belt(self.tables, variant, values)
        return pulleys.make_sold(self.tables, variant, values)

    def cross_check(self) -> Iterable[str]:
        """The faults that show when the tables are held against each other."""
        return lint.cross_check(self)

    def interface(self, variant: Variant) -> Interface:
        """The profile, width and teeth of `variant`, which decide what can stand in for it."""
        return variants.interface(self.example(variant))

    def shape_variants(self) -> Iterable[Variant]:
        """The first and last of each series, but for single makers' belts, which look alike."""
        return [
            variant
            for series in self.series
            for variant in (*series.variants[:1], *series.variants[-1:])
            if series.kind != "belt" or series.is_own or " " not in variant.part_number
        ]

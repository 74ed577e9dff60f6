"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.cage_guide.catalogue import brackets, codes, lint, parts, sets
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Series, Variant


class CageGuides(Family):
    name = parts.FAMILY
    title = "Cage guides"

    @cached_property
    def series(self) -> list[Series]:
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        order = codes.parse(self.tables, code)
        return self._made(order) if order else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        return self._made(codes.Order(variant, dict(values)))

    def _made(self, order: codes.Order) -> Part:
        if order.variant.series == codes.BRACKET_SERIES:
            return brackets.make(self.tables, order)
        make = sets.make if order.variant.series in codes.SET_SERIES else parts.make
        return make(self.tables, order)

    def shape_variants(self) -> Iterable[Variant]:
        """Quality does not show, and a version differs alike for every type of hole."""
        for variant in self.variants.values():
            options = {"quality": "Q10", "version": "plain", "holes": "T15", **variant.options}
            basic = options["version"] == "plain" or options["holes"] == "T15"
            if basic and options["quality"] == "Q10":
                yield variant

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

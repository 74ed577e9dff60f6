"""EGIS precision rails with needle, roller and ball cages."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.cage_guide import codes, layout, lint, parts, rating, sets
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate, Family, Series, Variant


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
        make = sets.make if order.variant.series in codes.SET_SERIES else parts.make
        return make(self.tables, order)

    def candidates(self, duty: Duty) -> Iterable[Candidate]:
        return rating.candidates(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> Result:
        return rating.rate(self.tables, part, duty)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return layout.arrange(self.tables, part, duty)

    def shape_variants(self) -> Iterable[Variant]:
        """Quality does not show, and a version differs alike for every type of hole."""
        for variant in self.variants.values():
            options = {"quality": "Q10", "version": "plain", "holes": "T15", **variant.options}
            basic = options["version"] == "plain" or options["holes"] == "T15"
            if basic and options["quality"] == "Q10":
                yield variant

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

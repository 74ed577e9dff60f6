"""EGIS precision rails with needle, roller and ball cages."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.cage_guide import selection
from linear_cad.families.guides.cage_guide.catalogue import brackets, codes, lint, parts, sets
from linear_cad.families.guides.cage_guide.layout.arrange import arrange
from linear_cad.families.guides.cage_guide.layout.design import guideway_for
from linear_cad.families.guides.cage_guide.rating import lubrication, screws, stiffness
from linear_cad.families.guides.cage_guide.rating.rate import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.sizes import Size


class CageGuides(Family):
    name = parts.FAMILY
    title = "Cage guides"
    bearing_kinds = ("cage", "rail", "set")
    bearing_hint = "Name a cage, such as E-HW15x300."
    own_keys = (
        *("guide.runs_on", "guide.arrangement", "guide.cage_length_mm", "guide.wipers"),
        "factors.short_stroke",
    )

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

    def sizes(self, duty: Duty) -> Iterable[Size]:
        return selection.sizes(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> Result:
        return rate(self.tables, part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        """The two flanks of one pair meet in a line, about which the table could turn."""
        guideway = guideway_for(self.tables, part, duty)
        return Holding(
            roll=False,
            side=guideway.lanes[0].pair.is_angled,
            lift=guideway.closed or guideway.system is not None,
        )

    def yielding(self, result: Result) -> Yielding:
        return stiffness.yielding(self.tables, result)

    def lubrication(self, result: Result) -> Lubrication:
        return lubrication.lubrication(self.tables, result)

    def heeds(self, runs_on: str, result: Result) -> bool:
        return result.part.kind == "cage"

    def check_screws(self, result: Result, arrangement: Arrangement) -> None:
        guideway = guideway_for(self.tables, result.part, result.duty)
        screws.check_screws(self.tables, result, guideway, arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return arrange(self.tables, part, duty)

    def shape_variants(self) -> Iterable[Variant]:
        """Quality does not show, and a version differs alike for every type of hole."""
        for variant in self.variants.values():
            options = {"quality": "Q10", "version": "plain", "holes": "T15", **variant.options}
            basic = options["version"] == "plain" or options["holes"] == "T15"
            if basic and options["quality"] == "Q10":
                yield variant

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

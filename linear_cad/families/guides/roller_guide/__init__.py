"""Roller supports on flat rails, with racks and pinions."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.roller_guide import (
    codes,
    layout,
    lint,
    lubrication,
    parts,
    rating,
    screws,
    selection,
)
from linear_cad.families.guides.roller_guide.plan import plan_for
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.sizes import Size


class RollerGuides(Family):
    name = parts.FAMILY
    title = "Roller guides with racks"
    bearing_kinds = ("support",)
    bearing_hint = "Name a support, such as RB 72.1R."
    own_keys = ("guide.runs_on", "guide.rack_drive", "guide.pinion", "factors.short_stroke")

    @cached_property
    def series(self) -> list[Series]:
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        bare = codes.PLATING.sub("", code)
        variant = codes.parse(self, bare)
        if variant is None:
            return None
        part = self.make(variant, {})
        return part if bare == code else parts.plated(part)

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        return parts.make(self.tables, variant)

    def sizes(self, duty: Duty) -> Iterable[Size]:
        return selection.sizes(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> Result:
        return rating.rate(self, part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        return Holding(lift=self.variants[part.part_number].row.has("roller_3"))

    def yielding(self, result: Result) -> Yielding:
        return Yielding(leaves_out=("the rollers' stiffness",))

    def lubrication(self, result: Result) -> Lubrication:
        return lubrication.lubrication(self.tables, result)

    def is_jointed(self, result: Result) -> bool:
        assert result.arrangement
        return sum(each.is_track and each.rail == 1 for each in result.arrangement.placements) > 1

    def check_screws(self, result: Result, arrangement: Arrangement) -> None:
        plan = plan_for(self, self.variants[result.part.part_number].row, result.duty.axis.guide)
        cases = rating.load_cases(self.tables, plan, result.duty)
        screws.check_screws(result, arrangement, list(cases.values()))

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return layout.arrange(self, part, duty)

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

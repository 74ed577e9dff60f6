"""Bosch Rexroth miniature ball rails."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.ball_rail import codes, layout, lint, parts, rating, screws
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.restraint import Holding
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate, Family, Series, Variant


class BallRails(Family):
    name = parts.FAMILY
    title = "Miniature ball rails"
    bearing_kinds = ("carriage",)
    bearing_hint = "Name the carriage, such as R0442 213 01; its rail follows from it."
    own_keys = ("guide.cover_strip",)

    @cached_property
    def series(self) -> list[Series]:
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        found = codes.parse(self, code)
        return self.make(*found) if found else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        return parts.make(self.tables, variant, values)

    def candidates(self, duty: Duty) -> Iterable[Candidate]:
        return rating.candidates(self.variants.values(), duty.axis.select)

    def rate(self, part: Part, duty: Duty) -> Result:
        return rating.rate(self.tables, self.variants[part.part_number], part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        return Holding()

    def check_screws(self, result: Result, arrangement: Arrangement) -> None:
        screws.check_screws(self.tables, result, arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return layout.arrange(self.tables, self.variants, part, duty)

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

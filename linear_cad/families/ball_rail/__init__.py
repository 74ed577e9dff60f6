"""Bosch Rexroth miniature ball rails."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.ball_rail import codes, layout, lint, parts, rating
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Candidate, Family, Series, Variant


class BallRails(Family):
    name = parts.FAMILY
    title = "Miniature ball rails"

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

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return layout.arrange(self.tables, self.variants, part, duty)

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

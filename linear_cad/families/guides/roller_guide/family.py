"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.roller_guide import (
    codes,
    lint,
    parts,
)
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Series, Variant


class RollerGuides(Family):
    name = parts.FAMILY
    title = "Roller guides with racks"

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

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

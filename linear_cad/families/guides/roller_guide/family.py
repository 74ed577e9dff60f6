"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.roller_guide import codes, lint, parts
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Series, Variant


class RollerGuides(Family):
    """Roller supports, with their rollers, flat rails, racks, pinions and accessories."""

    name = parts.FAMILY
    title = "Roller guides with racks"

    @cached_property
    def series(self) -> list[Series]:
        """Every series that is sold."""
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """The part that the tidied `code` names; None if the code is another family's."""
        variant = codes.parse(self, codes.without_plating(code))
        if variant is None:
            return None
        part = self.make(variant, {})
        return parts.plated(part) if codes.asks_for_plating(code) else part

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """The part of `variant`. All come in stock sizes, so `values` is not read."""
        return parts.make(self.tables, variant)

    def cross_check(self) -> Iterable[str]:
        """The faults that show when the tables are held against each other."""
        return lint.cross_check(self.tables)

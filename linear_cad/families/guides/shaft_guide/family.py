"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.shaft_guide.catalogue import codes, lint, parts
from linear_cad.families.guides.shaft_guide.catalogue.columns import ROLE_MEANINGS
from linear_cad.families.guides.shaft_guide.catalogue.interfaces import interface_of
from linear_cad.families.guides.shaft_guide.catalogue.spec import spec_of
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant


class ShaftGuides(Family):
    name = parts.FAMILY
    title = "Bushings and shafts"

    @cached_property
    def series(self) -> list[Series]:
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        found = codes.parse(self, code)
        return parts.make(self.tables, *found) if found else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        return parts.make(self.tables, variant, values)

    def interface(self, variant: Variant) -> Interface | None:
        if variant.row.table.kind == "accessory":
            return None
        return interface_of(spec_of(self.tables, variant.row))

    def meanings(self, part: Part) -> dict[str, str]:
        """Where letters change between series, a symbol's role stands for its meaning."""
        row = self.variants[part.part_number].row
        roles = {} if part.kind == "accessory" else spec_of(self.tables, row).roles
        named = {symbol: ROLE_MEANINGS.get(role, role) for role, symbol in roles.items()}
        return named | super().meanings(part)

    def shape_variants(self) -> Iterable[Variant]:
        """A shaft of fixed length is the one that is cut to length over again."""
        return (
            each for each in self.variants.values() if each.options.get("shaft") != "fixed length"
        )

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

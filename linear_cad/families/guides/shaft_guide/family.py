"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.shaft_guide.catalogue import codes, lint, parts
from linear_cad.families.guides.shaft_guide.catalogue.columns import ROLE_MEANINGS
from linear_cad.families.guides.shaft_guide.catalogue.interfaces import interface_of
from linear_cad.families.guides.shaft_guide.catalogue.series import all_series
from linear_cad.families.guides.shaft_guide.catalogue.spec import spec_of
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant


class ShaftGuides(Family):
    """Bushings, Linear Sets, shafts, their supports and end blocks, and accessories."""

    name = parts.FAMILY
    title = "Bushings and shafts"

    @cached_property
    def series(self) -> list[Series]:
        """All series, shipped and the user's own."""
        return all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        """Return the part with this tidied `code`, or None if the code is not of this family."""
        parsed = codes.parse(self, code)
        if parsed is None:
            return None
        return parts.make(self.tables, parsed.variant, parsed.values, parsed.machining)

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """Return the part `variant`, with the lengths in `values`."""
        return parts.make(self.tables, variant, values)

    def interface(self, variant: Variant) -> Interface | None:
        """Return how `variant` is built in, or None if no other part could stand in for it."""
        if variant.row.table.kind == "accessory":
            return None
        return interface_of(spec_of(self.tables, variant.row))

    def meanings(self, part: Part) -> dict[str, str]:
        """Return the symbols of `part` in words. One that changes between series has its role's."""
        row = self.variants[part.part_number].row
        roles = {} if part.kind == "accessory" else spec_of(self.tables, row).roles
        by_role = {symbol: ROLE_MEANINGS.get(role, role) for role, symbol in roles.items()}
        return by_role | super().meanings(part)

    def shape_variants(self) -> Iterable[Variant]:
        """Return the variants whose shapes may differ. A fixed length is one more cut length."""
        variants = self.variants.values()
        return (variant for variant in variants if variant.options.get("shaft") != "fixed length")

    def cross_check(self) -> Iterable[str]:
        """Return a message for each rule that the tables break."""
        return lint.cross_check(self.tables)

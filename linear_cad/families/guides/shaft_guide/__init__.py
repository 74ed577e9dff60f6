"""Linear bushings, their housings, shafts and their supports."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from linear_cad.families.guides.shaft_guide import selection
from linear_cad.families.guides.shaft_guide.catalogue import codes, lint, parts
from linear_cad.families.guides.shaft_guide.catalogue.columns import ROLE_MEANINGS
from linear_cad.families.guides.shaft_guide.catalogue.interfaces import interface_of
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS, spec_of
from linear_cad.families.guides.shaft_guide.layout.arrange import arrange
from linear_cad.families.guides.shaft_guide.layout.plan import Plan, has_choice_of_shaft, plan_for
from linear_cad.families.guides.shaft_guide.rating import lubrication, screws, stiffness
from linear_cad.families.guides.shaft_guide.rating.rate import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant
from linear_cad.toolkit.sizes import Size


class ShaftGuides(Family):
    name = parts.FAMILY
    title = "Bushings and shafts"
    bearing_kinds = BEARING_KINDS
    bearing_hint = "Name the bushing or Linear Set as the part, and the shaft as runs_on."
    own_keys = (
        *("guide.runs_on", "guide.shaft_ends", "guide.shaft_span_mm"),
        *("guide.load_direction_fixed", "guide.preload_n"),
        *("factors.hardness", "factors.short_stroke", "factors.direction", "factors.heavy_load"),
    )

    @cached_property
    def series(self) -> list[Series]:
        return codes.all_series(self.tables)

    def parse(self, code: str) -> Part | None:
        found = codes.parse(self, code)
        return parts.make(self.tables, *found) if found else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        return parts.make(self.tables, variant, values)

    def sizes(self, duty: Duty) -> Iterable[Size]:
        return selection.sizes(self, duty)

    def rate(self, part: Part, duty: Duty) -> Result:
        return rate(self._plan(part, duty), part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        spec = self._plan(part, duty).bearing
        return Holding(
            roll=spec.row.has("Mt") and not spec.row.has("C_rotary"), tilt=spec.is_tandem
        )

    def yielding(self, result: Result) -> Yielding:
        return stiffness.yielding(result, self._plan(result.part, result.duty))

    def lubrication(self, result: Result) -> Lubrication:
        return lubrication.lubrication(result, self._plan(result.part, result.duty).bearing)

    def is_jointed(self, result: Result) -> bool:
        return self._plan(result.part, result.duty).is_jointed

    def heeds(self, runs_on: str, result: Result) -> bool:
        return has_choice_of_shaft(self._plan(result.part, result.duty).bearing)

    def check_screws(self, result: Result, arrangement: Arrangement) -> None:
        screws.check_screws(result, self._plan(result.part, result.duty), arrangement)

    def _plan(self, part: Part, duty: Duty) -> Plan:
        return plan_for(self, spec_of(self.tables, self.variants[part.part_number].row), duty)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return arrange(self, part, duty)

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

"""Ball rails and their carriages, miniature and full-size, of any maker."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail import selection
from linear_cad.families.guides.ball_rail.catalogue import (
    accessories,
    carriages,
    codes,
    interfaces,
    lint,
    rails,
    sets,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.layout.arrange import arrange, heeds
from linear_cad.families.guides.ball_rail.rating import lubrication, screws, stiffness
from linear_cad.families.guides.ball_rail.rating.rate import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant
from linear_cad.toolkit.sizes import Size
from linear_cad.toolkit.typed_codes import tidy


class BallRails(Family):
    name = rails.FAMILY
    title = "Ball rails"
    bearing_kinds = ("carriage", "set")
    bearing_hint = "Name the carriage, such as MGN12H or R0442 213 01; its rail follows from it."
    own_keys = ("guide.cover_strip", "guide.runs_on", "factors.short_stroke")

    @cached_property
    def series(self) -> list[Series]:
        return codes.all_series(self.tables)

    def series_starting(self, start: str) -> list[Series]:
        return codes.all_series(self.tables, start)

    def parse(self, code: str) -> Part | None:
        found = codes.parse(self, code)
        if isinstance(found, Order):
            return self._made(found)
        return self.make(*found) if found else None

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        if variant.row.table.kind not in ("carriage", "rail"):
            return accessories.make(self.tables, variant, values)
        return self._made(replace(codes.order_of(self.tables, variant), values=values))

    def _made(self, order: Order) -> Part:
        make = (
            rails.make
            if order.row.table.kind == "rail"
            else sets.make
            if order.on_rail
            else carriages.make
        )
        return make(order)

    @cached_property
    def _orders(self) -> dict[str, Order]:
        return {}

    def _order(self, part: Part) -> Order:
        if part.order_code not in self._orders:
            order = codes.parse(self, tidy(part.order_code))
            assert isinstance(order, Order)
            self._orders[part.order_code] = order
        return self._orders[part.order_code]

    def sizes(self, duty: Duty) -> Iterable[Size]:
        return selection.sizes(self.tables, duty.axis.select)

    def rate(self, part: Part, duty: Duty) -> Result:
        return rate(self._order(part), part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        return Holding()

    def yielding(self, result: Result) -> Yielding:
        return stiffness.yielding(result)

    def lubrication(self, result: Result) -> Lubrication:
        return lubrication.lubrication(result, self._order(result.part))

    def equipped_like(self, code: str, part: Part) -> str | None:
        own, other = self._order(part), self._order(self.named(code))
        suffixes = {name: row for name, row in own.classes.items() if name in own.rules.suffixes}
        order = replace(other, classes={**other.classes, **suffixes})
        return (
            None
            if order.rules.why_not_sold(order.row.text("size"), order.classes)
            else order.code()
        )

    def row_of(self, part: Part) -> Row:
        return self._order(part).row

    def is_jointed(self, result: Result) -> bool:
        assert result.arrangement
        rail = next(each for each in result.arrangement.placements if each.is_track)
        return float(rail.part.dimensions["sections"]) > 1

    def heeds(self, runs_on: str, result: Result) -> bool:
        return heeds(self._order(result.part), runs_on)

    def check_screws(self, result: Result, arrangement: Arrangement) -> None:
        screws.check_screws(self.tables, result, arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return arrange(self, self._order(part), part, duty)

    def interface(self, variant: Variant) -> Interface | None:
        return interfaces.interface(self.tables, variant.row)

    def meanings(self, part: Part) -> dict[str, str]:
        kinds = ("rail", "carriage") if part.kind == "set" else (part.kind,)
        return {
            symbol: meaning
            for kind in kinds
            for symbol, meaning in Family.meanings(self, replace(part, kind=kind)).items()
        }

    def shape_variants(self) -> Iterable[Variant]:
        """Of the classes, only seals and cover strips show."""
        showing = {
            (each.row, each.options.get("seal"), each.options.get("cover")): each
            for each in reversed(self.variants.values())
        }
        return reversed(showing.values())

    def cross_check(self) -> Iterable[str]:
        return lint.cross_check(self.tables)

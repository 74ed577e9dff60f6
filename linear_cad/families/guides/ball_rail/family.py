"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property

from linear_cad.catalog.table import Row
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
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant
from linear_cad.toolkit.typed_codes import tidy


class BallRails(Family):
    name = rails.FAMILY
    title = "Ball rails"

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

    def order_of_part(self, part: Part) -> Order:
        if part.order_code not in self._orders:
            order = codes.parse(self, tidy(part.order_code))
            assert isinstance(order, Order)
            self._orders[part.order_code] = order
        return self._orders[part.order_code]

    def equipped_like(self, code: str, part: Part) -> str | None:
        own, other = self.order_of_part(part), self.order_of_part(self.named(code))
        suffixes = {name: row for name, row in own.classes.items() if name in own.rules.suffixes}
        order = replace(other, classes={**other.classes, **suffixes})
        return (
            None
            if order.rules.why_not_sold(order.row.text("size"), order.classes)
            else order.code()
        )

    def row_of(self, part: Part) -> Row:
        return self.order_of_part(part).row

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

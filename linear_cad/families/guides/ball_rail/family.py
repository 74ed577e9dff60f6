"""What this family sells: its series, and the parts that its codes name."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue import (
    accessories,
    carriages,
    codes,
    interfaces,
    lint,
    rails,
    sets,
    variants,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family, Interface, Series, Variant
from linear_cad.toolkit.typed_codes import tidy

_MOST_CACHED_CODES = 4096


class BallRails(Family):
    """The carriages, rails, sets and accessories in `tables`, of any maker."""

    name = rails.FAMILY
    title = "Ball rails"

    def __init__(self, tables: Tables) -> None:
        super().__init__(tables)
        # A code is read to make its part, and is needed again to rate and lay out that part.
        self._read = lru_cache(_MOST_CACHED_CODES)(lambda code: codes.parse(self, code))
        self._orders_by_code: dict[str, Order] = {}

    @cached_property
    def series(self) -> list[Series]:
        """All series, a user's own first."""
        return variants.all_series(self.tables)

    def series_starting(self, start: str) -> list[Series]:
        """Returns the series that may have a code with the first two characters `start`."""
        return variants.all_series(self.tables, start)

    def read(self, code: str) -> Order | codes.Accessory | None:
        """Returns what a tidied `code` says, or None if it is no code of ball rails."""
        return self._read(code)

    def parse(self, code: str) -> Part | None:
        """Returns the part that a tidied `code` names, or None if it is no code of ball rails."""
        named = self.read(code)
        if named is None:
            return None
        if isinstance(named, Order):
            return _part_of(named)
        return accessories.make(self.tables, named.variant, named.values)

    def make(self, variant: Variant, values: Mapping[str, float]) -> Part:
        """Returns the part of a `variant`, with these `values` for its parameters."""
        if variant.row.table.kind not in ("carriage", "rail"):
            return accessories.make(self.tables, variant, values)
        return _part_of(replace(variants.order_of(self.tables, variant), values=values))

    def order_of_part(self, part: Part) -> Order:
        """Returns what the code of `part` says. It must be a carriage, a rail or a set."""
        if part.order_code not in self._orders_by_code:
            order = self.read(tidy(part.order_code))
            assert isinstance(order, Order)
            self._orders_by_code[part.order_code] = order
        return self._orders_by_code[part.order_code]

    def equipped_like(self, code: str, part: Part) -> str | None:
        """Returns `code` with the suffixes of `part`, or None if it is not sold with them."""
        model = self.order_of_part(part)
        plain = self.order_of_part(self.part_by_code(code))
        suffixes = {
            name: row for name, row in model.classes.items() if name in model.rules.plain_suffixes
        }
        equipped = replace(plain, classes={**plain.classes, **suffixes})
        return None if equipped.why_not_sold() else equipped.code()

    def row_of(self, part: Part) -> Row:
        """Returns the table's row of `part`; for a set, that of its carriage."""
        return self.order_of_part(part).row

    def interface(self, variant: Variant) -> Interface | None:
        """Returns how a `variant` is built in; None for an accessory."""
        return interfaces.interface(self.tables, variant.row)

    def meanings(self, part: Part) -> dict[str, str]:
        """Returns what the symbols of `part` stand for. A set has those of rail and carriage."""
        if part.kind != "set":
            return super().meanings(part)
        of_rail = super().meanings(replace(part, kind="rail"))
        return of_rail | super().meanings(replace(part, kind="carriage"))

    def shape_variants(self) -> Iterable[Variant]:
        """Returns one variant for each shape. Of the classes, only seals and cover strips show."""
        by_shape = {
            (variant.row, variant.options.get("seal"), variant.options.get("cover")): variant
            for variant in reversed(self.variants.values())  # so that the plainest stays
        }
        return reversed(by_shape.values())

    def cross_check(self) -> Iterable[str]:
        """Returns a message for each figure that contradicts another."""
        return lint.cross_check(self.tables)


def _part_of(order: Order) -> Part:
    if order.row.table.kind == "rail":
        return rails.make(order)
    if order.on_rail:
        return sets.make(order)
    return carriages.make(order)

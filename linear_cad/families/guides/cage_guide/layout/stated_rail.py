"""The rail that the axis file's key runs_on names for a cage."""

from dataclasses import dataclass, replace

from linear_cad.base.errors import WrongRail
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import codes, orders, rails, rows, suffix_table
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.toolkit.typed_codes import tidy


@dataclass(frozen=True)
class StatedRail:
    """A rail's `order`, in which the length may be missing. `quality` is None unless typed."""

    order: Order
    quality: str | None

    @property
    def row(self) -> Row:
        """The rail's row in its table."""
        return self.order.variant.row

    @property
    def version(self) -> str:
        """Plain, or the suffix of a rack or a coating."""
        return self.order.variant.options["version"]

    def length(self, tables: Tables) -> float | None:
        """The typed length in mm, as `tables` allows it; None if the layout is to choose it."""
        if "length" not in self.order.values:
            return None
        return orders.cut_to_length(tables, self.order).parameters["length"]

    def cut_to(self, tables: Tables, length: float) -> Order:
        """The complete order at `length` mm. Raises InputError if `tables` has no such rail."""
        order = replace(self.order, values=self.order.values | {"length": length})
        return codes.order_of(tables, rails.make(tables, order))


def read_stated_rail(tables: Tables, cage: Order, runs_on: str) -> StatedRail:
    """The rail of `tables` that `runs_on` names. Raises InputError if `cage` cannot run on it."""
    code = tidy(runs_on)
    order = codes.parse(tables, code)
    cage_row = cage.variant.row
    refusal = f"[guide]: {cage_row.key} cannot run on {runs_on}."
    if order is None or "holes" not in order.variant.options:  # only a single rail has them
        suited = ", ".join(rows.suited_rails(cage_row)) or "special rails only"
        raise WrongRail(f"{refusal} Name one rail, or leave runs_on out. It suits {suited}.")
    quality = order.variant.options["quality"] if codes.states_quality(code) else None
    rail = StatedRail(order, quality)
    if tables.find("coating", rail.version):
        raise WrongRail(f"{refusal} A coated rail takes no cage; name it as the part.")
    rack = suffix_table.rack_version(tables)
    if rail.version == rack and not rows.is_sold_with_rack(cage_row):
        raise WrongRail(f"{refusal} It is not sold with the gear for that rack.")
    # A type alone leaves the version open. With a length, it is a rail as it lies on the shelf.
    if rack in cage.suffixes and rail.version != rack and "length" in order.values:
        raise WrongRail(f"{refusal} Its gear needs a rack: write {rack} on both, or on neither.")
    return rail

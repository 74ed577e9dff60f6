"""The rails that go with a support in a given axis."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import product

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import InputError, WrongRail
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide import codes
from linear_cad.families.guides.roller_guide.parts import for_size
from linear_cad.families.guides.roller_guide.rack_shapes import first_hole_x
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.typed_codes import compact, tidy

_MOST_SHORT_PIECES = 4  # of one length; five can always be traded for pieces of the longest
_FIRST_HOLE_TOLERANCE_MM = 0.01


@dataclass(frozen=True)
class Plan:
    """What the supports run on. Each list holds one type in the stock lengths to use."""

    rails: list[Row]
    guideway_racks: list[Row]  # a rack with a running edge, in place of rail 1; or empty
    is_plated: bool
    named_piece: Row | None = None  # the one stock length that the axis names; none is joined


def require_four_supports(guide: Guide) -> None:
    """Raises InputError unless `guide` has two rails with two supports on each."""
    if guide.rails != 2 or guide.carriages_per_rail != 2:
        raise InputError(
            "Roller guides have four supports. Set rails = 2 and carriages_per_rail = 2."
        )


def plan_for(family: Family, support: Row, guide: Guide) -> Plan:
    """The rails of `family` for `support`, as the key runs_on of `guide` chooses them.

    That key may name a flat rail, or a guideway rack that takes the place of rail 1. A number, or
    a type with a length, stands for one piece; a type alone, for all its stock lengths. The word
    Duralloy in it has all rails and racks plated.
    """
    size = support.text("size")
    rails = for_size(family.tables, "rail", size)
    racks = for_size(family.tables, "rack", size)
    guideways = [rack for rack in racks if rack.cells["guideway"] == "yes"]
    is_plated = codes.asks_for_plating(guide.runs_on or "")
    name = codes.without_plating(guide.runs_on or "")
    if not name.strip():
        return Plan(_most_stocked(rails), [], is_plated)
    named = codes.read_bar(family, tidy(name), rails + guideways)
    if named is None:
        raise _does_not_suit(name, rails + guideways, "runs_on")
    piece = named.row if named.is_one_piece else None
    stock = [piece] if piece else stock_of_type(named.row, rails + guideways)
    if named.first_hole_mm is not None:
        _require_first_hole(stock, named.first_hole_mm)
    if named.row in rails:
        return Plan(stock, [], is_plated, piece)
    return Plan(_rails_as_wide_as(named.row, rails), stock, is_plated, piece)


def _require_first_hole(stock: list[Row], first_hole_mm: float) -> None:
    """Stock rails come drilled, so a typed first hole can only confirm theirs."""
    for piece in stock:
        as_sold_mm = first_hole_x(piece["L"], piece["L1"])
        if abs(as_sold_mm - first_hole_mm) > _FIRST_HOLE_TOLERANCE_MM:
            raise InputError(
                f"[guide]: {piece.key} is sold drilled, and we take its first hole to lie at "
                f"(L − L1) / 2 = {format_plain(as_sold_mm)} mm. Leave T1 out; or, if your rail "
                f"differs, enter its L and L1 in your own {piece.table.name}.csv."
            )


def _rails_as_wide_as(guideway_rack: Row, rails: list[Row]) -> list[Row]:
    for rail in rails:
        if rail["width"] == guideway_rack["width"]:
            return stock_of_type(rail, rails)
    raise InputError(
        f"[guide]: no flat rail of this size is as wide as {guideway_rack.text('type')}. "
        "Add one to rails.csv, or name another as runs_on."
    )


def _most_stocked(rails: list[Row]) -> list[Row]:
    """The type with the most stock lengths, which wastes least."""
    lengths_by_type = Counter(rail.cells["type"] for rail in rails)
    return stock_of_type(max(rails, key=lambda rail: lengths_by_type[rail.cells["type"]]), rails)


def named_row(text: str, rows: list[Row], key: str) -> Row:
    """The one of `rows` that `text` names by number, type or both. An error names the `key`."""
    for row in rows:
        number = compact(row.key)
        type_name = compact(row.cells["type"])
        if compact(text) in (number, type_name, number + type_name):
            return row
    raise _does_not_suit(text, rows, key)


def _does_not_suit(text: str, rows: list[Row], key: str) -> InputError:
    types = ", ".join(dict.fromkeys(row.cells["type"] for row in rows))
    error = WrongRail if key == "runs_on" else InputError
    return error(f"[guide]: {key} = {text!r} does not suit this size. Take one of: {types}.")


def stock_of_type(one: Row, rows: list[Row]) -> list[Row]:
    """Those of `rows` that are of the same type as `one`, and so differ only in length."""
    return [row for row in rows if row.cells["type"] == one.cells["type"]]


def total_length(pieces: list[Row]) -> float:
    """The length in mm of `pieces` laid end to end."""
    return sum(piece["L"] for piece in pieces)


def stock_pieces(stock: list[Row], needed: float) -> list[Row]:
    """The pieces of `stock` that make up at least `needed` mm, the longest first.

    That is one piece if any is long enough, or else the fewest with the least excess.
    """
    long_enough = [piece for piece in stock if piece["L"] >= needed]
    if long_enough:
        return [min(long_enough, key=lambda piece: piece["L"])]
    longest, *shorter = sorted(stock, key=lambda piece: -piece["L"])
    choices = []
    for counts in product(range(_MOST_SHORT_PIECES + 1), repeat=len(shorter)):
        short_pieces = []
        for piece, count in zip(shorter, counts, strict=True):
            short_pieces += [piece] * count
        rest = needed - total_length(short_pieces)
        longest_count = max(0, math.ceil(rest / longest["L"] - 1e-9))
        choices.append([longest] * longest_count + short_pieces)
    return min(choices, key=lambda pieces: (total_length(pieces), len(pieces)))

"""An order for one part, and the order code that is written for it."""

from dataclasses import dataclass, field, replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue import rows, suffix_table
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "cage-guide"
ELEMENTS_SHOWN = "elements shown"  # our own suffix: model each needle, roller or ball
_LONGEST_MM = 20_000
_EXAMPLE_LENGTH_MM = 300


@dataclass(frozen=True)
class Order:
    """A variant, with the lengths and suffixes that complete it."""

    variant: Variant
    values: dict[str, float] = field(default_factory=dict)  # "length", "L1" and "L2", in mm
    suffixes: tuple[str, ...] = ()  # beyond those that the variant stands for


def order_code(tables: Tables, order: Order, length: float, end_distances: str = "") -> str:
    """The code of `order`, cut to `length` mm, with the letters that `tables` gives.

    `end_distances` is a word such as "LA(20/40)", for a rail whose holes are placed to order.
    """
    row = order.variant.row
    if row.table.kind == "cage":
        name = row.text("base")
        # A type that is sold in one other material alone has no letter for it.
        has_letter = row.key != name or rows.has_standard_material(row)
        words = [suffix_table.suffix_for(tables, row.text("material"))] if has_letter else []
    else:
        number = order.variant.part_number
        # A user's own type may have a hyphen in it.
        name = row.key if number.startswith(row.key) else number.partition("-")[0]
        words = number.removeprefix(name).split("-")[1:]
    if end_distances:
        words.append(end_distances)
    words += [suffix for suffix in order.suffixes if suffix != ELEMENTS_SHOWN]
    code = "-".join([f"{name}x{format_plain(length)}", *words])
    return f"{code}, {ELEMENTS_SHOWN}" if ELEMENTS_SHOWN in order.suffixes else code


def cut_to_length(tables: Tables, order: Order) -> Part:
    """The bare Part of `order`, with its checked length and its code as `tables` spells it."""
    length = checked_length(order.values, order_code(tables, order, _EXAMPLE_LENGTH_MM))
    if length > _LONGEST_MM:
        raise InputError(
            f"Cage guides are limited to {_LONGEST_MM} mm here. Give a shorter length."
        )
    return replace(
        order.variant.as_part(FAMILY),
        order_code=order_code(tables, order, length),
        parameters={"length": length},
        extras="-".join(order.suffixes),
    )

"""Fixed and floating supports and pillow blocks as Parts."""

from dataclasses import replace
from functools import partial

from linear_cad.catalog.table import Row
from linear_cad.families.drives.mounts.parts import rows
from linear_cad.families.drives.mounts.shapes import pillow_blocks, supports
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped

_NEEDED = {
    ("fixed-support", "block"): "d L L2 L3 K T nut_D nut_L B H h1 B1 H1 P d1",
    ("fixed-support", "flange"): "d L E T1 K T nut_D nut_L H F D A B PCD d1",
    ("floating-support", "block"): "d L bearing_width B H h1 B1 H1 P d1",
    ("floating-support", "flange"): "d L bearing_width H F D A B PCD d1",
}
_NEEDED_WITH = {"d2": "h", "C1": "C2", "d3": "E"}
_LOAD_RATINGS = ("Ca", "Fa_max", "C", "C0")


def has_borrowed_ratings(part: Part) -> bool:
    """True if a load rating of the support `part` is one maker's, though many sell the part."""
    ratings = [part.ratings[symbol] for symbol in _LOAD_RATINGS if symbol in part.ratings]
    return any(rating.origin != "user" for rating in ratings)


def require_figures(row: Row) -> None:
    """Raises InputError if the support `row` lacks a dimension that its shape needs."""
    row.require(*_NEEDED[row.table.kind, row.table.facts["shape"]].split())
    for column, companion in _NEEDED_WITH.items():
        if row.has(column):
            row.require(companion)


def support(variant: Variant) -> Part:
    """Returns the fixed or floating support of `variant`."""
    row = variant.row
    require_figures(row)
    part = replace(
        rows.bare_part(variant, "steel"),
        dimensions=rows.lengths(row),
        ratings=rows.converted(row, *_LOAD_RATINGS),
        data=row.figures("k", "bearing", "nut_thread", "circlip", "partner"),
    )
    if has_borrowed_ratings(part):
        maker = row.table.facts["rated by"]
        note = f"The ratings are borrowed from {maker}'s own unit. Copies may carry less."
        part = replace(part, notes=[note, *part.notes])
    return shaped(part, partial(supports.support, part.dimensions))


def pillow_block(variant: Variant) -> Part:
    """Returns the pillow block of `variant`."""
    variant.row.require("d", "H", "L", "J", "A", "N", "H1", "H0")
    part = rows.bare_part(variant, "")
    part = replace(
        part,
        dimensions=rows.lengths(variant.row),
        notes=["No load rating is known.", *part.notes],
    )
    return shaped(part, partial(pillow_blocks.pillow_block, part.dimensions))

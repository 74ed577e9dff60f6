"""The rails and cages of a guideway as Parts, each with the suffixes that it needs."""

from functools import lru_cache

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import (
    codes,
    parts,
    rails,
    rows,
    suffix_table,
    variants,
)
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.layout.guideway import EndDistances, Guideway
from linear_cad.model.part import Part

_HOLE_GRID = ("LA", "LA_100", "L1min", "L2min")  # rails alike in these take the same end distances


def rail_part(guideway: Guideway, rail: Row, length: float) -> Part:
    """The Part that is ordered for `rail`, `length` mm long, as a member of `guideway`."""
    tables = guideway.tables
    suffixes = guideway.suffixes_for(rail) + _matching_suffixes(guideway, rail)
    if length > rows.longest_piece(rail):
        # Without it, the holes of its sections may miss those of the plate.
        suffixes.append(suffix_table.suffix_for(tables, suffix_table.TOLERANCED_PITCH))
    return _cached_rail(
        tables,
        rail,
        length,
        _hole_type(guideway, rail),
        guideway.quality,
        _version(guideway, rail),
        _end_distances(guideway, rail, length),
        codes.rail_suffixes(tables, suffixes),
    )


def cage_part(guideway: Guideway, cage: Cage) -> Part:
    """The Part that is ordered for `cage` as a member of `guideway`."""
    grades = rows.grades(guideway.tables, cage.row)
    suffixes = [guideway.grade if guideway.grade and guideway.grade in grades else grades[0]]
    if guideway.has_rack and rows.is_sold_with_rack(cage.row):
        suffixes.append(guideway.version)
    suffixes += guideway.cage_suffixes
    order = Order(variants.cage_variant(cage.row), {"length": cage.length}, tuple(suffixes))
    return parts.make_cage(guideway.tables, order)


def system_plate_parts(guideway: Guideway) -> dict[Part, int]:
    """The end plates of the preloaded system that `guideway` is, each with its number."""
    if guideway.system is None:
        return {}
    plates = rows.system_plates(guideway.tables, guideway.system, guideway.has_wipers)
    return {parts.make_accessory(guideway.tables, plate): count for plate, count in plates.items()}


@lru_cache(maxsize=256)
def _cached_rail(
    tables: Tables,
    rail: Row,
    length: float,
    holes: str,
    quality: str,
    version: str,
    end_distances: EndDistances | None,
    suffixes: tuple[str, ...],
) -> Part:
    """Guideways share their rails, so that each model is made once."""
    values = {"length": length}
    if end_distances:
        values |= end_distances._asdict()
    variant = variants.rail_variant(rail, holes, quality, version)
    return rails.make(tables, Order(variant, values, suffixes))


def _version(guideway: Guideway, rail: Row) -> str:
    """That of the guideway if this rail is sold so, or else the plain one."""
    has_rack = guideway.has_rack and rows.is_sold_with_rack(rail)
    has_coating = rail.has(guideway.version)  # each coating is a column, which holds the capacity
    return guideway.version if has_rack or has_coating else suffix_table.PLAIN


def _hole_type(guideway: Guideway, rail: Row) -> str:
    """That of the guideway, or else one that is screwed from the same side."""
    holes = suffix_table.without_hand(guideway.holes)
    if holes not in rail.text("hole_types").split():
        holes = suffix_table.stand_in_holes(guideway.tables, holes)
    if rows.has_wedge(rail):
        holes += "R" if suffix_table.is_right_hand(guideway.holes) else "L"
    return holes


def _end_distances(guideway: Guideway, rail: Row, length: float) -> EndDistances | None:
    """The typed ones hold only for the typed length and the typed pitch."""
    named = guideway.named_rail
    if named is None or length != guideway.named_length:
        return None
    has_same_grid = all(rail.cells[column] == named.cells[column] for column in _HOLE_GRID)
    return guideway.end_distances if has_same_grid else None


def _matching_suffixes(guideway: Guideway, rail: Row) -> list[str]:
    """The typed ones; but an X marks unlike rails that are matched, and only those."""
    typed = list(suffix_table.in_group(guideway.tables, guideway.suffixes, "matching"))
    matched = guideway.matched_rails
    if rail in matched:
        counted = [f"{suffix.removesuffix('X')}X" for suffix in typed if suffix[0].isdigit()]
        return counted or [f"{len(matched)}SX"]
    if matched:
        typed = [suffix for suffix in typed if not suffix.endswith("X")]
    return typed or [suffix_table.standard(guideway.tables, "matching")]

"""A part number's row together with the row of its dimension table.

The catalogue's letters change from series to series. A dimension table therefore names its shape,
and under `roles` which of its letters is the length, the width and so on. A row that names no
dimension table holds its dimensions itself.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.shaft_guide.catalogue import columns
from linear_cad.geometry import materials
from linear_cad.toolkit.dimensioning import Dimensioner

BEARING_KINDS = ("bushing", "linear-set")
HOUSED_SHAPES = ("block", "pillow", "compact-set", "closed-unit", "open-unit")
_FACING_SIDEWAYS = ("side-opening", "side-opening-adjustable")
_MATERIALS = {
    "alumin": materials.ALUMINIUM,
    "iron": materials.CAST_IRON,
    "polyamide": materials.POLYAMIDE,
    "plastic": materials.PLASTIC,
    "stainless": materials.STAINLESS,
}


@lru_cache(maxsize=4096)
def spec_of(tables: Tables, row: Row) -> Spec:
    return Spec(tables, row)


@lru_cache(maxsize=256)
def _roles(table: Table) -> dict[str, str]:
    return {
        role: symbol for role, _, symbol in (each.partition("=") for each in table.listed("roles"))
    }


@lru_cache(maxsize=1024)
def _dimensions(row: Row) -> dict[str, Figure]:
    if row.table.kind == "dimensions":
        others = ("clearance", "size", "note", "part_")
        names = (name for name in row.table.units if not name.endswith("_tol"))
        return row.figures(*(name for name in names if not name.startswith(others)))
    names = (name for name, unit in row.table.units.items() if unit in ("mm", "°"))
    return row.figures(*(name for name in names if name != "length_max"), "thread")


@lru_cache(maxsize=1024)
def _assumed(sizes: Row, shape: str, is_open: bool) -> dict[str, Figure]:
    """By symbol, what the shape needs and the row leaves out."""
    roles = _roles(sizes.table)
    given = {
        name: sizes[name] for name, unit in sizes.table.units.items() if unit and sizes.has(name)
    }
    given |= {role: given[symbol] for role, symbol in roles.items() if symbol in given}
    thread = sizes.cells.get(roles.get("thread", "thread"), "")
    return {
        roles.get(name, name): Figure(value, "mm", "assumed", "not printed; in proportion")
        for name, value in columns.proportions(shape, given, thread, is_open).items()
        if name not in given
    }


def _row_of_sizes(tables: Tables, row: Row) -> tuple[Row, str]:
    """The row that has the dimensions, and their shape. Names all missing columns at once."""
    table = row.table
    shape = table.facts.get("shape", "sleeve" if "own columns" in table.facts else "")
    needed = ["d", *columns.REQUIRED_OF_KIND.get(table.kind, ())]
    needed += ["grooves"] if "grooves" in table.units else []
    sizes = row
    if row.has("dimensions") or (not shape and "dimensions" in table.units):
        row.require(*needed, "dimensions")
        if row.has("D") or (table.kind == "bushing" and row.has("length")):
            raise InputError(
                f"{row.place}: its dimensions are those of {row.text('dimensions')}. Give D and "
                "the length there."
            )
        sizes = tables.series_row(row.text("dimensions"), row.text("d"), beside=table)
        shape, needed = sizes.table.facts.get("shape", ""), []
    if shape and shape not in columns.REQUIRED_OF_SHAPE:
        raise InputError(
            f"{sizes.table.path}: there is no shape {quoted(shape)}. Write one of: "
            f"{', '.join(columns.REQUIRED_OF_SHAPE)}."
        )
    roles = _roles(sizes.table)
    needed += (roles.get(name, name) for name in columns.REQUIRED_OF_SHAPE.get(shape, ()))
    needed += (symbol for role, symbol in roles.items() if role in columns.HOLE_ROLES)
    sizes.require(*dict.fromkeys(needed))
    return sizes, shape or table.kind


class Spec:
    def __init__(self, tables: Tables, row: Row) -> None:
        self.tables, self.row, self.kind = tables, row, row.table.kind
        self.sizes, self.shape = _row_of_sizes(tables, row)
        self.roles = _roles(self.sizes.table)
        is_bearing = self.kind in BEARING_KINDS
        self.form = self._described("form") if is_bearing else ""
        self.range = row.cells.get("range", "")
        self.seals, self.rating_basis = self._described("seals"), self._described("rating_basis")
        self.is_tandem = self._described("tandem") == "yes"
        self.resists_corrosion = self._described("corrosion_resistant") == "yes"
        self.opens_sideways = self.form in _FACING_SIDEWAYS
        self.is_open = self.opens_sideways or self.form.startswith("open")
        self.comes_with_shaft = is_bearing and self._described("shaft") != "none"

    def _described(self, column: str) -> str:
        return columns.described(self.tables, self.row, column)

    @cached_property
    def assumed(self) -> dict[str, Figure]:
        return _assumed(self.sizes, self.shape, self.is_open)

    def __getitem__(self, name: str) -> float:
        """By role or by symbol."""
        symbol = self.roles.get(name, name)
        return float(self.assumed[symbol]) if symbol in self.assumed else self.sizes[symbol]

    def has(self, name: str) -> bool:
        symbol = self.roles.get(name, name)
        return self.sizes.has(symbol) or symbol in self.assumed

    def get(self, name: str, default: float = 0) -> float:
        return self[name] if self.has(name) else default

    def text(self, name: str) -> str:
        return self.sizes.text(self.roles.get(name, name))

    def related(self, kind: str, column: str) -> Spec:
        """The part whose number stands in one of this row's columns."""
        return spec_of(self.tables, self.tables.row(kind, self.row.text(column)))

    @cached_property
    def bushing(self) -> Spec:
        """The bushing inside; a part without a separate one is its own."""
        return (
            self.related("bushing", "bushing")
            if self.row.has("bushing") and self.kind == "linear-set"
            else self
        )

    @property
    def figures(self) -> dict[str, Figure]:
        return _dimensions(self.sizes) | self.assumed

    @cached_property
    def limits(self) -> Row:
        """What is printed for its range; nothing for a bearing that belongs to none."""
        if self.range:
            return self.tables.row("range-limits", self.range)
        return Row(self.row.table, self.row.place, {})

    def stated(self, fact: str, unit: str) -> Figure | None:
        """A number that the maker states for the whole series."""
        table = self.row.table
        if not (text := table.facts.get(fact)):
            return None
        number = text.replace("s2", "s²").removesuffix(unit).strip()
        if not re.fullmatch(r"-?\d+(\.\d+)?", number):
            raise InputError(
                f"{table.path}: '{fact}' is {quoted(text)}. Write a number, in {unit}."
            )
        return Figure(float(number), unit, "user" if table.is_own else "printed", table.source)

    def is_covered_by(self, kind: str) -> bool:
        """Whether the tables of this kind are its own maker's, whose word holds for no other."""
        return any(each.maker == self.row.table.maker for each in self.tables.of_kind(kind))

    @property
    def overall_length(self) -> float:
        """The foot of the smallest pillow block is longer than its bushing."""
        return max(self["length"], self.get("foot_length"))

    @cached_property
    def envelope(self) -> tuple[float, float, float]:
        """Of a bearing: its width, and how far it reaches above and below the shaft's axis."""
        if self.shape in HOUSED_SHAPES:
            below = max(self["height"] - self["H"], self.get("D") / 2)
            return self["width"], self["H"], below
        if self.has("width"):
            half = self.get("height", self["width"]) / 2
            return self["width"], half, half
        outer = self.get("square") or self.get("flange") or self["D"]
        half = self.get("flats", outer) / 2
        return outer, half, half

    @property
    def material(self) -> materials.Material:
        name = self._described("material")
        return next((each for word, each in _MATERIALS.items() if word in name), materials.STEEL)

    def dimensioner(self, more: Mapping[str, Figure] | None = None) -> Dimensioner:
        return Dimensioner(self.figures | dict(more or {}), self.tolerance, self.roles)

    def tolerance(self, symbol: str) -> str:
        """As printed; a fit comes with its limits."""
        printed = self.sizes.cells.get(f"{symbol}_tol") or self.sizes.table.facts.get(
            f"tolerance {symbol}", ""
        )
        if symbol == "d" and self.row.has("tolerance"):
            printed = self.row.text("tolerance")
        limits = (
            fit_limits(self.tables, printed, self.sizes[symbol])
            if printed and self.sizes.has(symbol)
            else None
        )
        if limits:
            upper, lower = (("+" if limit > 0 else "") + format_plain(limit, 4) for limit in limits)
            return f"{printed} ({upper}/{lower})"
        return printed if printed[:1] in "+-±0" else ""


def fit_limits(tables: Tables, fit: str, size: float) -> tuple[float, float] | None:
    """The upper and lower deviation in mm."""
    if fit == "js16":  # not in the maker's table; ISO 286 makes IT16 ten times IT11
        limits = fit_limits(tables, "h11", size)
        return limits and (-5 * limits[1], 5 * limits[1])
    for row in tables.rows("fit"):
        if row.cells["fit"] == fit and row["over"] < size <= row["up_to"]:
            return row["upper"] / 1000, row["lower"] / 1000
    return None

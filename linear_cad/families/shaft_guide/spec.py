"""A part number's row together with the row of its dimension table.

The catalogue's letters change from series to series. A dimension table therefore names its shape,
and under `roles` which of its letters is the length, the width and so on.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, lru_cache

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.geometry import materials
from linear_cad.toolkit.dimensioning import Dimensioner

BEARING_KINDS = ("bushing", "linear-set")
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
    others = ("clearance", "size", "note", "part_")
    names = (name for name in row.table.units if not name.endswith("_tol"))
    return row.figures(*(name for name in names if not name.startswith(others)))


class Spec:
    def __init__(self, tables: Tables, row: Row) -> None:
        self.tables, self.row, self.kind = tables, row, row.table.kind
        own_table = row.has("dimensions")
        self.sizes = tables.series_row(row.text("dimensions"), row.text("d")) if own_table else row
        self.shape = self.sizes.table.facts.get("shape", self.kind)
        self.roles = _roles(self.sizes.table)
        self.form, self.range = row.cells.get("form", ""), row.cells.get("range", "")
        self.is_tandem = row.cells.get("tandem") == "yes"
        self.opens_sideways = self.form in _FACING_SIDEWAYS
        self.is_open = self.opens_sideways or self.form.startswith("open")
        self.comes_with_shaft = (
            self.kind in BEARING_KINDS and row.cells.get("shaft", "none") != "none"
        )

    def __getitem__(self, name: str) -> float:
        """By role or by symbol."""
        return self.sizes[self.roles.get(name, name)]

    def has(self, name: str) -> bool:
        return self.sizes.has(self.roles.get(name, name))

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
        return self.row.figures("d", "bore") if self.sizes is self.row else _dimensions(self.sizes)

    @property
    def overall_length(self) -> float:
        """The foot of the smallest pillow block is longer than its bushing."""
        return max(self["length"], self.get("foot_length"))

    @cached_property
    def envelope(self) -> tuple[float, float, float]:
        """Of a bearing: its width, and how far it reaches above and below the shaft's axis."""
        if self.shape in ("block", "pillow", "compact-set"):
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
        name = self.row.cells.get("material", "")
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

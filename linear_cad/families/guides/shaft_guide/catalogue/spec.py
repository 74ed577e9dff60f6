"""A part number's row together with the row of its dimension table.

The catalogue's letters change from series to series. A dimension table therefore names its shape,
and under `roles` which of its letters is the length, the width and so on. A row that names no
dimension table holds its dimensions itself.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.families.guides.shaft_guide.catalogue import columns
from linear_cad.families.guides.shaft_guide.catalogue.fits import fit_limits
from linear_cad.geometry import materials
from linear_cad.toolkit.dimensioning import Dimensioner

BEARING_KINDS = ("bushing", "linear-set")
HOUSED_SHAPES = ("block", "pillow", "compact-set", "closed-unit", "open-unit")
_FORMS_FACING_SIDEWAYS = ("side-opening", "side-opening-adjustable")
_NO_DIMENSIONS = ("clearance", "size", "note", "part_")  # how such columns' names start
_MATERIALS_BY_WORD = {
    "alumin": materials.ALUMINIUM,
    "iron": materials.CAST_IRON,
    "polyamide": materials.POLYAMIDE,
    "plastic": materials.PLASTIC,
    "stainless": materials.STAINLESS,
}


class Envelope(NamedTuple):
    """A bearing's width, and how far it reaches above and below the shaft's axis, in mm."""

    width: float
    above: float
    below: float


@lru_cache(maxsize=4096)
def spec_of(tables: Tables, row: Row) -> Spec:
    """Return the Spec of a part number's `row` in `tables`. It is made once, and shared."""
    return Spec(tables, row)


class Spec:
    """What the tables say of one part number. `spec[name]` is a dimension, by role or by symbol.

    Attributes:
        tables: All tables of the family.
        row: The row of the part number.
        dimension_row: The row that has its dimensions, which may be `row` itself.
        kind: The kind of its table, such as "bushing" or "shaft".
        shape: The name of the function that models it.
        roles: The symbol for each role, such as "C" for "length".
        form: Of a bearing: "closed", "open" and so on. Empty for any other part.
        range: The maker's range of bushings, such as "compact"; empty if it belongs to none.
        rating_basis: "min" if the ratings hold in every direction, or else "main-direction".
    """

    def __init__(self, tables: Tables, row: Row) -> None:
        self.tables = tables
        self.row = row
        self.kind = row.table.kind
        self.dimension_row = _dimension_row(tables, row)
        self.shape = _shape(row, self.dimension_row) or self.kind
        self.roles = _roles(self.dimension_row.table)
        is_bearing = self.kind in BEARING_KINDS
        self.form = self._description("form") if is_bearing else ""
        self.range = row.cells.get("range", "")
        self.seals = self._description("seals")
        self.rating_basis = self._description("rating_basis")
        self.is_tandem = self._description("tandem") == "yes"
        self.bushing_count = 2 if self.is_tandem else 1
        self.resists_corrosion = self._description("corrosion_resistant") == "yes"
        self.is_adjustable = "adjustable" in self.form
        self.opens_sideways = self.form in _FORMS_FACING_SIDEWAYS
        self.is_open = self.opens_sideways or self.form.startswith("open")
        self.comes_with_shaft = is_bearing and self._description("shaft") != "none"
        self._numbers: dict[str, float] = {}

    def _description(self, column: str) -> str:
        return columns.description(self.tables, self.row, column)

    @cached_property
    def assumed(self) -> dict[str, Figure]:
        """The dimensions that the shape needs and the row leaves out, by symbol."""
        return _assumed_dimensions(self.dimension_row, self.shape, self.is_open)

    def __getitem__(self, name: str) -> float:
        if name not in self._numbers:
            self._numbers[name] = self._read_number(self.roles.get(name, name))
        return self._numbers[name]

    def _read_number(self, symbol: str) -> float:
        return float(self.assumed[symbol]) if symbol in self.assumed else self.dimension_row[symbol]

    def has(self, name: str) -> bool:
        """Return whether the dimension with the role or symbol `name` is given or assumed."""
        symbol = self.roles.get(name, name)
        return self.dimension_row.has(symbol) or symbol in self.assumed

    def get(self, name: str, default: float = 0) -> float:
        """Return the dimension with the role or symbol `name`, or else `default`."""
        return self[name] if self.has(name) else default

    def text(self, name: str) -> str:
        """Return the cell with the role or symbol `name` as text, such as a thread."""
        return self.dimension_row.text(self.roles.get(name, name))

    def related(self, kind: str, column: str) -> Spec:
        """Return the part of this `kind` whose number stands in this row's `column`."""
        return spec_of(self.tables, self.tables.row(kind, self.row.text(column)))

    @cached_property
    def bushing(self) -> Spec:
        """The bushing inside a Linear Set. A part without a separate one is its own."""
        if self.kind == "linear-set" and self.row.has("bushing"):
            return self.related("bushing", "bushing")
        return self

    @property
    def figures(self) -> dict[str, Figure]:
        """All dimensions by symbol, given or assumed."""
        return _given_dimensions(self.dimension_row) | self.assumed

    @cached_property
    def range_limits(self) -> Row:
        """What is printed for its range. The row is empty for a bearing that belongs to none."""
        if self.range:
            return self.tables.row("range-limits", self.range)
        return Row(self.row.table, self.row.place, {})

    def limits_of_all_ranges(self, column: str) -> list[float]:
        """Return what each range prints in `column`, from which a missing limit is borrowed."""
        return [row[column] for row in self.tables.rows("range-limits") if row.has(column)]

    def series_figure(self, fact: str, unit: str) -> Figure | None:
        """Return the number in `unit` that its series states as this `fact`, or None."""
        table = self.row.table
        text = table.facts.get(fact)
        if not text:
            return None
        number = text.replace("s2", "s²").removesuffix(unit).strip()
        if not re.fullmatch(r"-?\d+(\.\d+)?", number):
            raise InputError(
                f"{table.path}: '{fact}' is {quoted(text)}. Write a number, in {unit}."
            )
        return Figure(float(number), unit, "user" if table.is_own else "printed", table.source)

    def maker_publishes(self, kind: str) -> bool:
        """Return whether its maker published a table of this `kind`. Another's does not apply."""
        return any(table.maker == self.row.table.maker for table in self.tables.of_kind(kind))

    @property
    def is_rotary(self) -> bool:
        """Whether the bushing sits in a bearing that lets it turn."""
        return self.shape == "rotary" or self.row.has("C_rotary")

    @property
    def length_of_bushings(self) -> float:
        """Over the bushing inside, in mm; of a tandem, over the whole bearing."""
        return self["length"] if self.is_tandem else self.bushing["length"]

    @property
    def overall_length(self) -> float:
        """The length in mm. The foot of the smallest pillow block is longer than its bushing."""
        return max(self["length"], self.get("foot_length"))

    @cached_property
    def envelope(self) -> Envelope:
        """The room that a bearing takes across its shaft."""
        if self.shape in HOUSED_SHAPES:
            below = max(self["height"] - self["H"], self.get("D") / 2)
            return Envelope(self["width"], self["H"], below)
        if self.has("width"):
            width = self["width"]
            height = self.get("height", width)
        else:
            width = self.get("square") or self.get("flange") or self["D"]
            height = self.get("flats", width)
        return Envelope(width, height / 2, height / 2)

    @property
    def material(self) -> materials.Material:
        """The material of the main body; steel unless the table names another."""
        name = self._description("material")
        for word, material in _MATERIALS_BY_WORD.items():
            if word in name:
                return material
        return materials.STEEL

    def dimensioner(self, more: Mapping[str, Figure] | None = None) -> Dimensioner:
        """Return an empty drawing that knows this part's dimensions, and the figures `more`."""
        return Dimensioner(self.figures | dict(more or {}), self.tolerance, self.roles)

    def tolerance(self, symbol: str) -> str:
        """Return the tolerance of `symbol` as a drawing gives it. A fit comes with its limits."""
        printed = columns.printed_tolerance(self.dimension_row, symbol)
        if symbol == "d" and self.row.has("tolerance"):
            printed = self.row.text("tolerance")
        if not printed:
            return ""
        if self.dimension_row.has(symbol):
            limits = fit_limits(self.tables, printed, self.dimension_row[symbol])
            if limits:
                return f"{printed} ({_signed(limits.upper)}/{_signed(limits.lower)})"
        is_deviation = printed[0] in "+-±0"
        return printed if is_deviation else ""


def _signed(deviation: float) -> str:
    sign = "+" if deviation > 0 else ""
    return sign + format_plain(deviation, 4)


@lru_cache(maxsize=256)
def _roles(table: Table) -> dict[str, str]:
    """Return the table's fact 'length=C, width=A' as a symbol for each role."""
    symbols = {}
    for pair in table.listed("roles"):
        role, _, symbol = pair.partition("=")
        symbols[role] = symbol
    return symbols


@lru_cache(maxsize=1024)
def _given_dimensions(row: Row) -> dict[str, Figure]:
    units = row.table.units
    if row.table.kind == "dimensions":
        names = [name for name in units if not name.startswith(_NO_DIMENSIONS)]
        return row.figures(*(name for name in names if not name.endswith("_tol")))
    names = [name for name, unit in units.items() if unit in ("mm", "°") and name != "length_max"]
    return row.figures(*names, "thread")


@lru_cache(maxsize=1024)
def _assumed_dimensions(row: Row, shape: str, is_open: bool) -> dict[str, Figure]:
    roles = _roles(row.table)
    given = {name: row[name] for name, unit in row.table.units.items() if unit and row.has(name)}
    given |= {role: given[symbol] for role, symbol in roles.items() if symbol in given}
    thread = row.cells.get(roles.get("thread", "thread"), "")
    return {
        roles.get(name, name): Figure(value, "mm", "assumed", "not printed; in proportion")
        for name, value in columns.proportions(shape, given, thread, is_open).items()
        if name not in given
    }


def _shape(row: Row, dimension_row: Row) -> str:
    """Return the shape that the tables name, or "" if the part's kind says it all."""
    facts = dimension_row.table.facts
    is_own_bushing = dimension_row is row and "own columns" in facts
    return facts.get("shape", "sleeve" if is_own_bushing else "")


def _dimension_row(tables: Tables, row: Row) -> Row:
    """Return the row that has the dimensions. The error names all its missing columns at once."""
    table = row.table
    needed_in_row = ["d", *columns.REQUIRED_OF_KIND.get(table.kind, ())]
    if "grooves" in table.units:
        needed_in_row.append("grooves")

    needs_dimension_table = "dimensions" in table.units and not _shape(row, row)
    if not (row.has("dimensions") or needs_dimension_table):
        row.require(*dict.fromkeys([*needed_in_row, *_needed_by_shape(row, row)]))
        return row

    row.require(*needed_in_row, "dimensions")
    if row.has("D") or (table.kind == "bushing" and row.has("length")):
        raise InputError(
            f"{row.place}: its dimensions are those of {row.text('dimensions')}. "
            "Give D and the length there."
        )
    dimension_row = tables.series_row(row.text("dimensions"), row.text("d"), beside=table)
    dimension_row.require(*dict.fromkeys(_needed_by_shape(row, dimension_row)))
    return dimension_row


def _needed_by_shape(row: Row, dimension_row: Row) -> list[str]:
    """Return the symbols without which the part cannot be modelled."""
    shape = _shape(row, dimension_row)
    if shape and shape not in columns.REQUIRED_OF_SHAPE:
        raise InputError(
            f"{dimension_row.table.path}: there is no shape {quoted(shape)}. "
            f"Write one of: {', '.join(columns.REQUIRED_OF_SHAPE)}."
        )
    roles = _roles(dimension_row.table)
    of_outline = [roles.get(name, name) for name in columns.REQUIRED_OF_SHAPE.get(shape, ())]
    of_holes = [symbol for role, symbol in roles.items() if role in columns.HOLE_ROLES]
    return of_outline + of_holes

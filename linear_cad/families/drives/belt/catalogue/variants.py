"""The series of belts, pulleys and idlers, and how their parts are built in."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Interface, Parameter, Series, Variant

_TITLES = {"belt": "Timing belt", "pulley": "Timing pulley", "idler": "Toothed idler"}
_LENGTH = Parameter("length", "Length of the belt")
_BORE = Parameter("bore", "Diameter of the finished bore")
_OUTLINE = {"Df": "flange diameter", "F": "width", "Dm": "hub diameter", "L": "length"}


def all_series(tables: Tables) -> list[Series]:
    """A series for each table of parts in `tables`. Those that many makers sell come first."""
    return [
        Series(table.name, title, kind, [_variant(row, title) for row in table.rows])
        for kind, title in _TITLES.items()
        for table in sorted(tables.of_kind(kind), key=lambda each: each.maker != "Many makers")
    ]


def _variant(row: Row, title: str) -> Variant:
    options = {"profile": row.text("profile"), "width": format_plain(row["width"])}
    if row.table.kind == "belt":
        return Variant(row.key, row.table.name, title, options, row, (_LENGTH,))
    options["teeth"] = format_plain(row["teeth"])
    parameters = (_BORE,) if "pilot_bore" in row.table.units else ()
    return Variant(row.key, row.table.name, title, options, row, parameters)


def interface(part: Part) -> Interface:
    """How the belt, pulley or idler `part` is built in."""
    decides: dict[str, float | str] = dict(part.options)
    if part.kind == "belt":
        caution = "The same profile and width fit the same pulleys, but the ratings differ."
        return Interface("belt", decides, {"material": part.material}, caution)
    others = {
        name: float(part.dimensions[symbol])
        for symbol, name in (_OUTLINE | {"bore": "bore"}).items()
        if symbol in part.dimensions
    }
    return Interface(part.kind, decides, others)

"""The series of belts, pulleys and idlers, and how their parts are built in."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.belt.catalogue.sections import other_names, section_in
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Interface, Parameter, Series, Variant

_TITLES = {"belt": "Timing belt", "pulley": "Timing pulley", "idler": "Toothed idler"}
_LENGTH = Parameter("length", "Length of the belt")
_BORE = Parameter("bore", "Diameter of the finished bore")
_OUTLINE = {
    "Df": "flange diameter",
    "F": "width",
    "Dm": "hub diameter",
    "L": "length",
    "bore": "bore",
}
_RATINGS = {"F_allow": "allowed tension", "F_work": "working force", "shear": "tooth shear"}


def all_series(tables: Tables) -> list[Series]:
    """A series for each table of parts in `tables`. Those that many makers sell come first."""
    return [
        Series(table.name, title, kind, [_variant(tables, row, title) for row in table.rows])
        for kind, title in _TITLES.items()
        for table in sorted(tables.of_kind(kind), key=lambda each: each.maker != "Many makers")
    ]


def _variant(tables: Tables, row: Row, title: str) -> Variant:
    section = section_in(tables, row)
    options = section.options
    parameters: tuple[Parameter, ...] = (_LENGTH,)
    if row.table.kind != "belt":
        options["teeth"] = format_plain(row["teeth"])
        parameters = (_BORE,) if "pilot_bore" in row.table.units else ()
    aliases = tuple(
        row.key.replace(section.profile.key, name)
        for name in other_names(section.profile)
        if row.key.startswith(section.name)
    )
    return Variant(row.key, row.table.name, title, options, row, parameters, aliases)


def interface(part: Part) -> Interface:
    """How the belt, pulley or idler `part` is built in."""
    decides: dict[str, float | str] = dict(part.options)
    if part.kind == "belt":
        ratings = {
            name: str(part.ratings[symbol])
            for symbol, name in _RATINGS.items()
            if symbol in part.ratings
        }
        return Interface("belt", decides, {"material": part.material, **ratings})
    others = {
        name: float(part.dimensions[symbol])
        for symbol, name in _OUTLINE.items()
        if symbol in part.dimensions
    }
    return Interface(part.kind, decides, others)

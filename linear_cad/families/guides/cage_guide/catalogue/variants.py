"""What is sold: the series of cage guides, and the variants in each."""

from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows, suffix_table
from linear_cad.families.guides.cage_guide.catalogue.suffix_table import PLAIN
from linear_cad.toolkit.family import Parameter, Series, Variant

SET_SERIES = "SET"
SYSTEM_SERIES = "LUE"
BRACKET_SERIES = "LU"

# A set's code lists the profiles of its rails.
CLOSED_SET = "/".join((rows.GROOVE, rows.RIDGE))
WEDGED_SET = "/".join((CLOSED_SET, rows.WEDGED_GROOVE))
OPEN_SET = "/".join((CLOSED_SET, rows.FLAT, rows.RECESSED))

_SET_TITLE = "Matched set of rails"
_SYSTEM_TITLE = "Preloaded system LUE"
_BRACKET_TITLE = "Preload bracket of an LUE system"
_EXAMPLE_RAIL_MM = 200
_RAIL_LENGTH = Parameter("length", "Length", _EXAMPLE_RAIL_MM)
_CAGE_LENGTH = Parameter("length", "Length", 100)
_FIRST_HOLE = Parameter("L1", "From the start to the first hole; without it both ends are equal")


def all_series(tables: Tables) -> list[Series]:
    """Every series in `tables`: rails, cages, sets, systems, brackets, end plates and nuts."""
    series = []
    for table in tables.of_kind("rail"):
        rails = [variant for rail in table.rows for variant in _rail_variants(tables, rail)]
        series.append(Series(table.name, table.title, "rail", rails))
    for table in tables.of_kind("cage"):
        cages = [cage_variant(cage) for cage in table.rows]
        series.append(Series(table.name, table.title, "cage", cages))
    sets = [
        set_variant(rail, profiles, quality)
        for rail in tables.rows("rail")
        for profiles in sets_around(tables, rail)
        for quality in set_qualities(tables, rail, profiles)
    ]
    systems = [system_variant(system) for system in tables.rows("lue")]
    brackets = [bracket_variant(system) for system in tables.rows("lue")]
    series.append(Series(SET_SERIES, _SET_TITLE, "set", sets))
    series.append(Series(SYSTEM_SERIES, _SYSTEM_TITLE, "set", systems))
    series.append(Series(BRACKET_SERIES, _BRACKET_TITLE, "bracket", brackets))
    for table in (*tables.of_kind("end-plate"), *tables.of_kind("nut")):
        accessories = [accessory_variant(row) for row in table.rows]
        series.append(Series(table.name, table.title, table.kind, accessories))
    return series


def hole_types(rail: Row) -> list[str]:
    """The hole types of `rail`, the default first. With a wedge, each comes in both hands."""
    hands = ("L", "R") if rows.has_wedge(rail) else ("",)
    return [holes + hand for holes in rail.text("hole_types").split() for hand in hands]


def qualities_by_version(tables: Tables, rail: Row) -> dict[str, list[str]]:
    """The versions of `rail` in `tables` (plain, with a rack, coated), each with its qualities."""
    versions = {PLAIN: rows.qualities(rail)}
    if rows.is_sold_with_rack(rail):
        versions[suffix_table.rack_version(tables)] = rows.qualities(rail)
    for coating in tables.rows("coating"):
        if rail.has(coating.key):
            versions[coating.key] = rows.qualities(coating)
    return versions


def _rail_variants(tables: Tables, rail: Row) -> Iterator[Variant]:
    for version, qualities in qualities_by_version(tables, rail).items():
        for holes in hole_types(rail):
            for quality in qualities:
                yield rail_variant(rail, holes, quality, version)


def rail_variant(rail: Row, holes: str, quality: str, version: str = PLAIN) -> Variant:
    """The variant of `rail` with the hole type `holes`, in `quality` and `version`."""
    number = f"{rail.key}-{holes}-{quality}"
    if version != PLAIN:
        number += f"-{version}"
    options = {"size": rail.text("size"), "version": version, "holes": holes, "quality": quality}
    long_enough = (mm for mm in rows.standard_lengths(rail) if mm >= _EXAMPLE_RAIL_MM)
    length = Parameter("length", "Length", next(long_enough, _EXAMPLE_RAIL_MM))
    return Variant(number, rail.table.name, rail.table.title, options, rail, (length, _FIRST_HOLE))


def cage_variant(cage: Row) -> Variant:
    """The variant of `cage`, which is sold by length."""
    options = {"type": cage.text("base"), "material": cage.text("material")}
    return Variant(cage.key, cage.table.name, cage.table.title, options, cage, (_CAGE_LENGTH,))


def accessory_variant(row: Row) -> Variant:
    """The variant of the end plate or nut in `row`."""
    return Variant(row.key, row.table.name, row.table.title, {"type": row.key}, row)


def sets_around(tables: Tables, rail: Row) -> list[str]:
    """The sets, such as "M/V/ML", that `tables` allows around `rail`. Only a groove has any."""
    if rows.profile_of(rail) != rows.GROOVE:
        return []
    sets = [CLOSED_SET]
    if rows.wedge_rails(tables, rail):
        sets.append(WEDGED_SET)
    if rows.find_rail(tables, rows.FLAT, rail.text("size")):
        sets.append(OPEN_SET)
    return sets


def set_qualities(tables: Tables, rail: Row, profiles: str) -> list[str]:
    """The qualities of the set of `profiles` around `rail`; a wedge in `tables` may have fewer."""
    qualities = rows.qualities(rail)
    if profiles != WEDGED_SET:
        return qualities
    of_wedges = rows.qualities(rows.wedge_rails(tables, rail)[0])
    return [quality for quality in qualities if quality in of_wedges]


def set_variant(rail: Row, profiles: str, quality: str) -> Variant:
    """The variant of the matched set of `profiles` around the grooved `rail`, in `quality`."""
    size = rail.text("size")
    number = f"{SET_SERIES}.{profiles}{size}-{quality}"
    options = {"size": size, "rails": profiles, "quality": quality}
    return Variant(number, SET_SERIES, _SET_TITLE, options, rail, (_RAIL_LENGTH,))


def system_variant(system: Row) -> Variant:
    """The variant of the preloaded `system`."""
    options = {"size": system.text("size")}
    return Variant(system.key, SYSTEM_SERIES, _SYSTEM_TITLE, options, system, (_RAIL_LENGTH,))


def bracket_variant(system: Row) -> Variant:
    """The variant of the bracket that belongs to the preloaded `system`."""
    number = system.text("bracket")
    options = {"size": system.text("size")}
    return Variant(number, BRACKET_SERIES, _BRACKET_TITLE, options, system, (_RAIL_LENGTH,))

"""`catalog check`: the common lint, then each family's own cross-checks."""

from collections.abc import Iterator
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import SHIPPED, Tables, catalogues
from linear_cad.catalog.lint import read_and_lint
from linear_cad.catalog.own import own_paths, read_family
from linear_cad.catalog.table import Table
from linear_cad.families.registry import FAMILY_TYPES
from linear_cad.toolkit.typed_codes import compact


def audit(folder: Path | None = None) -> tuple[int, list[str]]:
    """A folder's number of tables, and their faults. Without sources.toml they are own tables."""
    by_family: dict[str, list[Table]] = {}
    faults: list[str] = []
    for catalogue in catalogues(folder or SHIPPED):
        tables, found = read_and_lint(catalogue)
        by_family.setdefault(catalogue.family, []).extend(tables)
        faults += found
    count = sum(map(len, by_family.values()))
    families = {name: Tables(tables) for name, tables in by_family.items()}
    if folder and not by_family:
        count = len(own_paths(folder))
        if not count:
            raise InputError(f"{folder} holds no table. Put CSV or XLSX files in it.")
        for name in (*FAMILY_TYPES, "standards"):
            families[name] = read_family(name, folder)
            faults += families[name].faults
    for name in sorted(families.keys() & FAMILY_TYPES.keys()):
        named = tuple(families[name].faults)  # each part on a blocked table would repeat its fault
        faults += [
            each for each in _family_faults(name, families[name]) if not each.startswith(named)
        ]
    return count, list(dict.fromkeys(faults))


def _family_faults(name: str, tables: Tables) -> Iterator[str]:
    family, numbers = FAMILY_TYPES[name](tables), set()
    try:
        for variant in (each for series in family.series for each in series.variants):
            # A user's series may bring a code that is shipped too, and then takes its place.
            number = (variant.row.table.is_own, compact(variant.part_number))
            if number in numbers:
                yield f"{variant.row.place}: {variant.part_number} stands twice. Change one."
            numbers.add(number)
            try:
                part = family.example(variant)
                if part.has_shape:
                    _ = part.recipe, part.drawing
            except InputError as error:
                placed = ", row " in str(error) or ", line " in str(error)
                yield str(error) if placed else f"{variant.row.place}: {error}"
        yield from family.cross_check()
    except InputError as error:
        yield str(error)

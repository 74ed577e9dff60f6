"""Finds the catalogue folders and reads a family's tables on first use."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.catalog.errata import Erratum, read_errata
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row, Table
from linear_cad.inputs.toml_text import read_toml

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the tables inside the package; a clone has them beside it.
SHIPPED = (
    _PACKAGE / "catalogs" if (_PACKAGE / "catalogs").is_dir() else _PACKAGE.parent / "catalogs"
)
_SERIES_KINDS = (
    "carriage",
    "rail",
    "bushing",
    "linear-set",
    "shaft",
    "supported-shaft",
    "end-block",
    "belt",
    "pulley",
    "idler",
)


class Catalogue:
    """One printed catalogue: the tables, sources and errata in `folder`.

    catalogs/README.md describes the keys of its sources.toml, which become the attributes.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        path = folder / "sources.toml"
        try:
            sources = read_toml(path.read_text(encoding="utf-8-sig"))
            self.maker: str = sources["maker"]
            self.family: str = sources["family"]
            self.editions: dict[str, str] = sources["editions"]
        except (ValueError, KeyError) as error:
            raise InputError(
                f"{path}: cannot be read ({error}). It needs maker, family and [editions]."
            ) from None
        self.other_names: list[str] = sources.get("other_names", [])
        self.is_anonymous: bool = sources.get("anonymous", False)
        self.has_name_in_code: bool = sources.get("name_in_code", False)
        self.part_numbers: dict[str, str] = sources.get("part_numbers", {})
        self.series_facts: dict[str, str] = sources.get("series", {})

    @cached_property
    def errata(self) -> list[Erratum]:
        """The places where the tables depart from the print."""
        return read_errata(self.folder / "errata.csv")

    def table_paths(self) -> list[Path]:
        """Returns the files of the tables, sorted by name."""
        paths = [path for path in self.folder.glob("*.csv") if path.name != "errata.csv"]
        return sorted(paths, key=str)

    def read(self, path: Path) -> Table:
        """Returns the table in the file `path`. Its rows are parsed on first use."""
        return Table(path, self.maker, self.editions, self.errata, self.series_facts)


class Tables:
    """The tables of one family, looked up by kind or by name.

    Args:
        tables: The shipped tables, then the user's own series.
        have_own_rows: Whether a user's file has changed or added any of them.
        faults: What is wrong with the user's files.
    """

    def __init__(
        self, tables: Iterable[Table], have_own_rows: bool = False, faults: Sequence[str] = ()
    ) -> None:
        self.have_own_rows = have_own_rows
        self.faults = faults
        self._by_kind: dict[str, list[Table]] = {}
        self._by_name: dict[str, list[Table]] = {}
        self._rows_by_kind: dict[str, list[Row]] = {}
        self._rows_by_kind_and_key: dict[str, dict[str, Row]] = {}
        for table in tables:
            self._by_name.setdefault(table.name, []).append(table)
            self._by_kind.setdefault(table.kind, []).append(table)
        for kind in _SERIES_KINDS:  # a series with a fault is left out, and blocks no other
            faultless = [table for table in self.of_kind(kind) if not table.fault]
            self._by_kind[kind] = faultless or self.of_kind(kind)

    def of_kind(self, kind: str) -> list[Table]:
        """Returns the tables of a `kind`, such as "carriage"."""
        return self._by_kind.get(kind, [])

    def rows(self, kind: str) -> list[Row]:
        """Returns the rows of all tables of a `kind`."""
        if kind not in self._rows_by_kind:
            self._rows_by_kind[kind] = [row for table in self.of_kind(kind) for row in table.rows]
        return self._rows_by_kind[kind]

    def find(self, kind: str, *key: str) -> Row | None:
        """Returns the row with the cells `key` in any table of a `kind`, or None.

        A user's row counts before a shipped one with the same key.
        """
        if kind not in self._rows_by_kind_and_key:
            by_key: dict[str, Row] = {}
            for row in sorted(self.rows(kind), key=lambda row: not row.own):
                by_key.setdefault(row.key, row)
            self._rows_by_kind_and_key[kind] = by_key
        return self._rows_by_kind_and_key[kind].get(" ".join(key))

    def row(self, kind: str, *key: str) -> Row:
        """Like `find`, but raises InputError if no table of the `kind` has the `key`."""
        row = self.find(kind, *key)
        if row is None:
            raise InputError(f"No table of kind {kind} has a row for {' '.join(key)}. Add one.")
        return row

    def named(self, name: str, beside: Table | None = None) -> Table | None:
        """Returns the table whose file is called `name`, or None.

        Where several have that name, the one in the folder of `beside` counts, or else the first.
        """
        namesakes = self._by_name.get(name, [])
        if beside and len(namesakes) > 1:
            for table in namesakes:
                if table.path.parent == beside.path.parent:
                    return table
        return namesakes[0] if namesakes else None

    def series_row(self, table: str, *key: str, beside: Table | None = None) -> Row:
        """Returns the row with the cells `key` of the table called `table`, or raises InputError.

        `beside` chooses among tables of one name, as in `named`.
        """
        series = self.named(table, beside)
        row = series.find(*key) if series else None
        if row is None:
            raise InputError(f"There is no table {table} with a row for {' '.join(key)}. Add one.")
        return row

    def constant(self, name: str) -> Figure:
        """Returns the value called `name` in the family's table of limits."""
        return self.row("limits", name).figure("value")


def catalogues(root: Path) -> list[Catalogue]:
    """Returns the catalogues in the folder `root` and below it."""
    return [Catalogue(path.parent) for path in sorted(root.rglob("sources.toml"))]


@cache
def shipped_catalogues() -> list[Catalogue]:
    """Returns the catalogues that come with the program. They are looked for only once."""
    return catalogues(SHIPPED)

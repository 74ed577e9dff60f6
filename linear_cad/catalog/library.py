"""Finds the catalogue folders and reads a family's tables on first use."""

from collections.abc import Iterable, Sequence
from functools import cached_property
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
)


class Catalogue:
    """One folder: a printed catalogue's tables, sources and errata."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        path = folder / "sources.toml"
        try:
            sources = read_toml(path.read_text(encoding="utf-8-sig"))
            self.maker: str = sources["maker"]
            self.family: str = sources["family"]
            self.editions: dict[str, str] = sources["editions"]
            self.series_facts: dict[str, str] = sources.get("series", {})
        except (ValueError, KeyError) as error:
            raise InputError(
                f"{path}: cannot be read ({error}). It needs maker, family and [editions]."
            ) from None

    @cached_property
    def errata(self) -> list[Erratum]:
        return read_errata(self.folder / "errata.csv")

    def table_paths(self) -> list[Path]:
        return sorted(
            (each for each in self.folder.glob("*.csv") if each.name != "errata.csv"), key=str
        )

    def read(self, path: Path) -> Table:
        return Table(path, self.maker, self.editions, self.errata, self.series_facts)


class Tables:
    """The tables of one family, looked up by kind."""

    def __init__(
        self, tables: Iterable[Table], have_own_rows: bool = False, faults: Sequence[str] = ()
    ) -> None:
        self.have_own_rows, self.faults = have_own_rows, faults
        self._by_kind: dict[str, list[Table]] = {}
        self._rows: dict[str, list[Row]] = {}
        self._keyed: dict[str, dict[str, Row]] = {}
        self._by_name: dict[str, list[Table]] = {}
        for table in tables:
            self._by_name.setdefault(table.name, []).append(table)
            self._by_kind.setdefault(table.kind, []).append(table)
        for kind in _SERIES_KINDS:  # a series with a fault is left out, and blocks no other
            sound = [table for table in self.of_kind(kind) if not table.fault]
            self._by_kind[kind] = sound or self.of_kind(kind)

    def of_kind(self, kind: str) -> list[Table]:
        return self._by_kind.get(kind, [])

    def rows(self, kind: str) -> list[Row]:
        if kind not in self._rows:
            self._rows[kind] = [row for table in self.of_kind(kind) for row in table.rows]
        return self._rows[kind]

    def find(self, kind: str, *key: str) -> Row | None:
        if kind not in self._keyed:
            # A user's row counts before a shipped one with the same key.
            own_first = sorted(self.rows(kind), key=lambda row: not row.own)
            self._keyed[kind] = {row.key: row for row in reversed(own_first)}
        return self._keyed[kind].get(" ".join(key))

    def row(self, kind: str, *key: str) -> Row:
        row = self.find(kind, *key)
        if row is None:
            raise InputError(f"No table of kind {kind} has a row for {' '.join(key)}. Add one.")
        return row

    def named(self, name: str, beside: Table | None = None) -> Table | None:
        """The table with this file name. A user's may share a shipped one's name: the one in the
        folder of `beside` counts, or else the first."""
        alike = self._by_name.get(name, [])
        if beside and len(alike) > 1:
            alike = [table for table in alike if table.path.parent == beside.path.parent] or alike
        return next(iter(alike), None)

    def series_row(self, table: str, *key: str, beside: Table | None = None) -> Row:
        """A row of the table with this file name."""
        found = self.named(table, beside)
        row = found.find(*key) if found else None
        if row is None:
            raise InputError(f"There is no table {table} with a row for {' '.join(key)}. Add one.")
        return row

    def constant(self, name: str) -> Figure:
        return self.row("limits", name).figure("value")


def catalogues(root: Path) -> list[Catalogue]:
    return [Catalogue(path.parent) for path in sorted(root.rglob("sources.toml"))]

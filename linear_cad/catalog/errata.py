"""Where the tables depart from the print, and why."""

import csv
import re
from dataclasses import dataclass, fields
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Doubt, Origin

EVERY_ROW = "*"
FIRST_ERRATUM_LINE = 2  # below the headings
_UNKNOWN = "?"  # as a doubt: no least favourable value is known
_ORIGIN_OF_STATUS: dict[str, Origin] = {
    "corrected": "corrected",
    "conflict": "printed",
    "derived": "derived",
    "assumed": "assumed",
    "note": "printed",
}


@dataclass(frozen=True)
class Erratum:
    """One line of a catalogue's errata.csv. The fields are its columns."""

    table: str
    row: str  # its key; a doubt may have EVERY_ROW
    column: str
    printed: str
    used: str
    status: str
    evidence: str
    doubt: str = ""  # the least favourable credible value

    @property
    def origin(self) -> Origin:
        """The origin of the figure that is used."""
        return _ORIGIN_OF_STATUS[self.status]

    @property
    def explanation(self) -> str:
        """What is printed, if anything is, and the evidence."""
        return f"Printed: {self.printed}. {self.evidence}" if self.printed else self.evidence

    @property
    def as_doubt(self) -> Doubt:
        """The Doubt of an erratum that states one."""
        worst = None if self.doubt == _UNKNOWN else float(self.doubt)
        return Doubt(self.evidence, worst)


_COLUMNS = [field.name for field in fields(Erratum)]


def read_errata(path: Path) -> list[Erratum]:
    """Returns the errata in the file at `path`; none if there is no such file.

    Raises InputError for a line with too few or too many cells, an unknown status or a bad doubt.
    """
    if not path.exists():
        return []
    lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines()
    return [
        _read_erratum(cells, path, line)
        for line, cells in enumerate(csv.reader(lines[1:]), FIRST_ERRATUM_LINE)
    ]


def _read_erratum(cells: list[str], path: Path, line: int) -> Erratum:
    has_all_cells = len(cells) in (len(_COLUMNS), len(_COLUMNS) - 1)  # the doubt is optional
    erratum = Erratum(*cells) if has_all_cells else None
    if erratum is None or erratum.status not in _ORIGIN_OF_STATUS:
        raise InputError(
            f"{path}, line {line}: give {', '.join(_COLUMNS)}, "
            f"with one of these as the status: {', '.join(_ORIGIN_OF_STATUS)}."
        )
    if erratum.doubt not in ("", _UNKNOWN) and not re.fullmatch(r"\d+(\.\d+)?", erratum.doubt):
        raise InputError(f"{path}, line {line}: give a number or {_UNKNOWN} as the doubt.")
    return erratum

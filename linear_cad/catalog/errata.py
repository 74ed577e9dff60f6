"""Where the tables depart from the print, and why."""

import csv
import re
from dataclasses import dataclass, fields
from pathlib import Path

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Doubt, Origin

UNKNOWN, EVERY_ROW = "?", "*"
_ORIGIN_OF_STATUS: dict[str, Origin] = {
    "corrected": "corrected",
    "conflict": "printed",
    "derived": "derived",
    "assumed": "assumed",
    "note": "printed",
}


@dataclass(frozen=True)
class Erratum:
    table: str
    row: str
    column: str
    printed: str
    used: str
    status: str
    evidence: str
    doubt: str = ""

    @property
    def origin(self) -> Origin:
        return _ORIGIN_OF_STATUS[self.status]

    @property
    def explanation(self) -> str:
        return f"Printed: {self.printed}. {self.evidence}" if self.printed else self.evidence

    @property
    def as_doubt(self) -> Doubt:
        return Doubt(self.evidence, None if self.doubt == UNKNOWN else float(self.doubt))


def read_errata(path: Path) -> list[Erratum]:
    if not path.exists():
        return []
    columns = [field.name for field in fields(Erratum)]
    records = csv.reader(path.read_text(encoding="utf-8-sig", errors="replace").splitlines()[1:])
    errata = []
    for line, cells in enumerate(records, 2):
        erratum = Erratum(*cells) if len(columns) - len(cells) in (0, 1) else None
        if not erratum or erratum.status not in _ORIGIN_OF_STATUS:
            raise InputError(
                f"{path}, line {line}: give {', '.join(columns)}, "
                f"with one of these as the status: {', '.join(_ORIGIN_OF_STATUS)}."
            )
        if not re.fullmatch(r"|\?|\d+(\.\d+)?", erratum.doubt):
            raise InputError(f"{path}, line {line}: give a number or {UNKNOWN} as the doubt.")
        errata.append(erratum)
    return errata

"""What the cells of one row state, sorted by what their columns are for."""

import re
from dataclasses import dataclass

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import TYPED_NUMBER
from linear_cad.inputs.list_cells import SETS, folded, length_unit, read_count, read_length
from linear_cad.inputs.list_headings import is_piece_unit
from linear_cad.inputs.list_table import Cells, ListTable

_LONGEST_CELL = 1000
_MAY_HOLD_A_LENGTH = ("length", "T1", "diameter", "description")
_ADDRESS = re.compile(r"(?:HTTPS?://|WWW\.)\S+")
_COUNT_AND_LENGTH = re.compile(r"(\d+) ?X ?(\d[\d.,]* ?(?:MM|CM|M|IN|\"))")
_LENGTH = re.compile(r"T1 ?=.*|[\d. ]+ ?mm")
_BARE_NUMBER = "A bare number may be a length or a quantity. Add a row of headings."
_QUOTE_IT = "If the code or a number holds a comma, put it in quotes, or save with semicolons."


@dataclass(frozen=True)
class RowCells:
    table: ListTable
    number: int
    cells: Cells

    @property
    def is_one_line(self) -> bool:
        """Without headings, commas are part of the code."""
        return self.table.delimiter == "," and self.table.width < 2

    def naming(self) -> Cells:
        """The cells that say what the part is."""
        if self.is_one_line:
            return {0: ",".join(self.cells.values())}
        named = {at: self._as_size(at) for at in self._with_role("code", "description")}
        return named or self._with_role("", "remark")

    def remarks(self) -> Cells:
        has_names = not self.is_one_line and self._with_role("code", "description")
        return self._with_role("", "remark") if has_names else {}

    def wordings(self) -> list[str]:
        return [searchable(cell) for cell in (self.naming() | self.remarks()).values()]

    def counts_sets(self) -> bool:
        cells = self._with_role("quantity", "unit").values()
        return any(re.search(rf"(?<![A-Z])(?:{SETS})\b", folded(cell)) for cell in cells)

    def states_unit_of(self, length_mm: float) -> bool:
        """False where the length is a bare number, and mm are merely assumed."""
        bare = rf"(?<![\d.,]){length_mm:g}(?:[.,]0+)?(?![\d.,]| ?MM)"
        return not any(
            re.search(bare, folded(cell))
            and not (heading and (heading.unit or self._unit_beside(column)))
            for column, cell in self._with_role("length", "description", "code", "").items()
            for heading in [self.table.headings.get(column)]
        )

    def text(self) -> str:
        return "; ".join((self.naming() or self.cells).values())

    def lengths_mm(self, role: str) -> list[float]:
        lengths = [
            read_length(cell, self._unit_beside(column) or self.table.headings[column].unit)
            for column, cell in self._with_role(role).items()
        ]
        if role == "length":
            both = map(_count_and_length, self._with_role("quantity").values())
            lengths += [read_length(length) for _, length in both if length]
        return lengths

    def quantity(self) -> int | None:
        cells = self._with_role("quantity")
        counts = {read_count(_count_and_length(cell)[0]) for cell in cells.values()}
        if len(counts) > 1:
            names = " and ".join(quoted(self.table.headings[column].text) for column in cells)
            raise InputError(f"The columns {names} give different quantities. Rename one.")
        units = [self.table.headings[column].unit for column in cells] + [
            cell for column, cell in self._with_role("unit").items() if not self._measures(column)
        ]
        if counts and (other := [unit for unit in units if unit and not is_piece_unit(unit)]):
            raise InputError(
                f"The quantity is in {quoted(other[0])}. Give the number of pieces, and a length "
                "in a column of its own."
            )
        return next(iter(counts), None)

    def check_shape(self, code_column: int) -> None:
        """Refuses a row whose cells have slipped, or whose numbers may mean two things."""
        after = [folded(cell) for column, cell in self.cells.items() if column > code_column]
        if self.is_one_line:
            line = self.text()
            is_decimal = re.search(r"(,|^)[^,=]*\d,\d+$", line) and line.count(",") > 1
            if re.search(r"^[^,]*[^\d,],\d\d?$", line):
                raise InputError(_BARE_NUMBER)
            if is_decimal or re.search(r"mm,\d+$|^[^,]*,\d\d?$(?<![ x]\d{3},\d)", line):
                raise InputError(
                    f"The last comma of {quoted(line)} may be a decimal mark or start a quantity. "
                    "Add a row of headings, or end the length in mm."
                )
        elif not self.table.headings:
            if any(re.fullmatch(TYPED_NUMBER, cell) for cell in after):
                raise InputError(_BARE_NUMBER)
        elif self.table.delimiter not in ("", "|"):
            if max(self.cells) >= self.table.width:
                raise InputError(f"There are more cells than headings. {_QUOTE_IT}")
            following = self.cells.get(code_column + 1, "")
            is_expected = self.table.role(code_column + 1) in _MAY_HOLD_A_LENGTH
            if not is_expected and self.table.delimiter == "," and _LENGTH.fullmatch(following):
                raise InputError(f"{quoted(following)} seems to belong to the code. {_QUOTE_IT}")

    def _with_role(self, *roles: str) -> Cells:
        return {at: cell for at, cell in self.cells.items() if self.table.role(at) in roles}

    def _as_size(self, column: int) -> str:
        """A bare number under "Size" is a measure, unless it repeats the size in a code."""
        cell, heading = self.cells[column], self.table.headings[column]
        if not (heading.is_size and re.fullmatch(TYPED_NUMBER, cell)):
            return cell
        others = [
            text for at, text in self._with_role("code", "description").items() if at != column
        ]
        if any(re.search(rf"(?<!\d){re.escape(cell)}(?!\d)", text) for text in others):
            return cell
        return f"{cell} {self._unit_beside(column) or heading.unit or 'mm'}"

    def _measures(self, unit_column: int) -> bool:
        """Whether a cell of units belongs to the length, and not to the quantity."""
        follows_count = self.table.role(unit_column - 1) == "quantity"
        has_length = bool(self._with_role("length"))
        unit = length_unit(self.cells[unit_column])
        # Rails are sold by the metre or the foot, but not by the inch.
        if unit in ("m", "ft"):
            return has_length and not follows_count
        return bool(unit) and (has_length or not follows_count)

    def _unit_beside(self, column: int) -> str:
        units = [at for at in self._with_role("unit") if self._measures(at)]
        if column + 1 in units:
            return length_unit(self.cells[column + 1])
        return (
            length_unit(self.cells[units[0]])
            if units and not self.table.headings[column].unit
            else ""
        )


def searchable(cell: str) -> str:
    """Folded, and without web addresses, whose words describe a shop's offer."""
    return _ADDRESS.sub(" ", folded(cell[:_LONGEST_CELL])).strip()


def _count_and_length(cell: str) -> tuple[str, str]:
    match = _COUNT_AND_LENGTH.fullmatch(folded(cell))
    return (match[1], match[2]) if match else (cell, "")

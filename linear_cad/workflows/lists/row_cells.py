"""What the cells of one row state, sorted by the roles of their columns."""

import re
from dataclasses import dataclass

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import TYPED_NUMBER
from linear_cad.inputs.list_cells import SETS, folded, length_unit, read_count, read_length
from linear_cad.inputs.list_headings import is_piece_unit
from linear_cad.inputs.list_table import MARKDOWN_DELIMITER, Cells, ListTable

_LONGEST_CELL = 1000  # characters; the rest is not searched
_NAMING_ROLES = ("code", "description")
_REMARK_ROLES = ("", "remark")  # a column of unknown meaning counts as one of remarks
_MAY_HOLD_A_LENGTH = ("length", "T1", "diameter", "description")
_WEB_ADDRESS = re.compile(r"(?:HTTPS?://|WWW\.)\S+")
# "2 x 24 in", in a column of quantities
_COUNT_AND_LENGTH = re.compile(r"(?P<count>\d+) ?X ?(?P<length>\d[\d.,]* ?(?:MM|CM|M|IN|\"))")
_TAIL_OF_A_CODE = re.compile(r"T1 ?=.*|[\d. ]+ ?mm")
_BARE_NUMBER = "A bare number may be a length or a quantity. Add a row of headings."
_QUOTE_IT = "If the code or a number holds a comma, put it in quotes, or save with semicolons."


@dataclass(frozen=True)
class RowCells:
    """The filled `cells` of the row with this `number` in the file, and the `table` it is in."""

    table: ListTable
    number: int
    cells: Cells

    @property
    def is_one_line(self) -> bool:
        """True in a list with commas but no headings, where the commas are part of the code."""
        return self.table.delimiter == "," and self.table.width < 2

    def naming_cells(self) -> Cells:
        """Returns the cells that say what the part is: code and description, or else remarks."""
        if self.is_one_line:
            return {0: ",".join(self.cells.values())}
        cells = {column: self._with_unit_of_size(column) for column in self._cells(*_NAMING_ROLES)}
        return cells or self._cells(*_REMARK_ROLES)

    def remark_cells(self) -> Cells:
        """Returns the cells of remarks, unless they serve as the naming cells."""
        if self.is_one_line or not self._cells(*_NAMING_ROLES):
            return {}
        return self._cells(*_REMARK_ROLES)

    def text(self) -> str:
        """Returns the naming cells as messages show them."""
        cells = self.naming_cells() or self.cells
        return "; ".join(cells.values())

    def wordings(self) -> list[str]:
        """Returns the naming cells and the remarks as searchable text."""
        cells = self.naming_cells() | self.remark_cells()
        return [searchable(cell) for cell in cells.values()]

    def counts_sets(self) -> bool:
        """True if the quantity, or its unit, says "sets"."""
        cells = self._cells("quantity", "unit").values()
        return any(re.search(rf"(?<![A-Z])(?:{SETS})\b", folded(cell)) for cell in cells)

    def states_unit_of(self, length_mm: float) -> bool:
        """False if `length_mm` stands in the row as a bare number, so that mm are only assumed."""
        bare_number = rf"(?<![\d.,]){length_mm:g}(?:[.,]0+)?(?![\d.,]| ?MM)"
        for column, cell in self._cells("length", "description", "code", "").items():
            if re.search(bare_number, folded(cell)) and not self._unit_of(column):
                return False
        return True

    def lengths_mm(self, role: str) -> list[float]:
        """Returns the lengths in the columns with a `role`: "length", "diameter" or "T1"."""
        lengths = [
            read_length(cell, self._unit_of(column)) for column, cell in self._cells(role).items()
        ]
        if role == "length":
            for cell in self._cells("quantity").values():
                if both := _COUNT_AND_LENGTH.fullmatch(folded(cell)):
                    lengths.append(read_length(both["length"]))
        return lengths

    def quantity(self) -> int | None:
        """Returns the number of pieces in the column of quantities, or None if there is none."""
        cells = self._cells("quantity")
        if not cells:
            return None
        headings = [self.table.headings[column] for column in cells]
        counts = {_read_quantity_cell(cell) for cell in cells.values()}
        if len(counts) > 1:
            names = " and ".join(quoted(heading.text) for heading in headings)
            raise InputError(f"The columns {names} give different quantities. Rename one.")
        units = [heading.unit for heading in headings if heading.unit]
        for column, cell in self._cells("unit").items():
            if not self._is_unit_of_a_length(column):
                units.append(cell)
        for unit in units:
            if not is_piece_unit(unit):
                raise InputError(
                    f"The quantity is in {quoted(unit)}. "
                    "Give the number of pieces, and a length in a column of its own."
                )
        return counts.pop()

    def refuse_if_ambiguous(self, code_column: int) -> None:
        """Raises InputError if the cells after `code_column` have slipped, or read two ways."""
        if self.is_one_line:
            _refuse_ambiguous_line(self.text())
        elif not self.table.headings:
            for column, cell in self.cells.items():
                if column > code_column and re.fullmatch(TYPED_NUMBER, folded(cell)):
                    raise InputError(_BARE_NUMBER)
        elif self.table.delimiter not in ("", MARKDOWN_DELIMITER):
            self._refuse_slipped_cells(code_column)

    def _refuse_slipped_cells(self, code_column: int) -> None:
        """A comma outside quotes splits a cell, and pushes the rest to the right."""
        if max(self.cells) >= self.table.width:
            raise InputError(f"There are more cells than headings. {_QUOTE_IT}")
        if self.table.delimiter != "," or self.table.role(code_column + 1) in _MAY_HOLD_A_LENGTH:
            return
        next_cell = self.cells.get(code_column + 1, "")
        if _TAIL_OF_A_CODE.fullmatch(next_cell):
            raise InputError(f"{quoted(next_cell)} seems to belong to the code. {_QUOTE_IT}")

    def _cells(self, *roles: str) -> Cells:
        return {
            column: cell for column, cell in self.cells.items() if self.table.role(column) in roles
        }

    def _with_unit_of_size(self, column: int) -> str:
        """Returns a cell. A bare number under "Size" gets its unit, unless a code has it too."""
        cell = self.cells[column]
        if not self.table.headings[column].is_size or not re.fullmatch(TYPED_NUMBER, cell):
            return cell
        for other_column, other_cell in self._cells(*_NAMING_ROLES).items():
            if other_column != column and re.search(rf"(?<!\d){re.escape(cell)}(?!\d)", other_cell):
                return cell
        return f"{cell} {self._unit_of(column) or 'mm'}"

    def _unit_of(self, column: int) -> str:
        """Returns the unit of length that is stated for a column in this row, or empty text.

        The next cell counts first, then the heading, then any other cell of units.
        """
        if column not in self.table.headings:
            return ""
        unit_columns = [other for other in self._cells("unit") if self._is_unit_of_a_length(other)]
        if column + 1 in unit_columns:
            return length_unit(self.cells[column + 1])
        if self.table.headings[column].unit:
            return self.table.headings[column].unit
        return length_unit(self.cells[unit_columns[0]]) if unit_columns else ""

    def _is_unit_of_a_length(self, unit_column: int) -> bool:
        """True if a cell of units belongs to the length, and not to the quantity."""
        unit = length_unit(self.cells[unit_column])
        if not unit:
            return False
        has_length = bool(self._cells("length"))
        follows_quantity = self.table.role(unit_column - 1) == "quantity"
        if unit in ("m", "ft"):  # rails are sold by the metre or the foot, but not by the inch
            return has_length and not follows_quantity
        return has_length or not follows_quantity


def searchable(cell: str) -> str:
    """Returns `cell` folded, and without web addresses, whose words describe a shop's offer."""
    return _WEB_ADDRESS.sub(" ", folded(cell[:_LONGEST_CELL])).strip()


def _read_quantity_cell(cell: str) -> int:
    both = _COUNT_AND_LENGTH.fullmatch(folded(cell))
    return read_count(both["count"] if both else cell)


def _refuse_ambiguous_line(line: str) -> None:
    """In a list without headings, a number after the last comma may be a quantity."""
    if re.search(r"^[^,]*[^\d,],\d\d?$", line):  # "LM8UU,4"
        raise InputError(_BARE_NUMBER)
    # "R0445 202 31,771,5"
    ends_in_two_numbers = line.count(",") > 1 and re.search(r"(,|^)[^,=]*\d,\d+$", line)
    # "R0445 202 31, 771 mm,4"
    has_number_after_mm = re.search(r"mm,\d+$", line)
    # "R1000 012 00,4", but not the length in "M4020x300,5"
    has_number_after_code = re.search(r"^[^,]*,\d\d?$(?<![ x]\d{3},\d)", line)
    if ends_in_two_numbers or has_number_after_mm or has_number_after_code:
        raise InputError(
            f"The last comma of {quoted(line)} may be a decimal mark or start a quantity. "
            "Add a row of headings, or end the length in mm."
        )

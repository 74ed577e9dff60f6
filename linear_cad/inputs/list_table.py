"""Splits a part list into tables: their headings, the role of each column, and their rows."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from statistics import median
from typing import NamedTuple

from linear_cad.base.errors import quoted
from linear_cad.inputs.grid import Record
from linear_cad.inputs.list_cells import LENGTH_UNIT, folded, length_unit
from linear_cad.inputs.list_headings import Heading, is_money, is_piece_unit, read_heading

Cells = dict[int, str]  # by column, and only those that hold something
MARKDOWN_DELIMITER = "|"

_NAMING_ROLES = ("code", "description")
_KEY_ROLES = (*_NAMING_ROLES, "quantity", "amount", "length")  # these mark a row of headings
_BLANKS = ("", "-", "–", "—")
# In a list without headings, the second column is the quantity only if it has this many whole
# numbers, in this share of its rows, and if their median is too small for a length.
_FEWEST_COUNTS = 5
_LEAST_SHARE_OF_COUNTS = 0.8
_SHORTEST_LENGTH_MM = 20
# As in "All lengths in inches" or "Units: cm".
_UNIT_OF_ALL = re.compile(
    r"\b(?:LENGTHS?|DIMENSION(?:E?S|I)?|SIZES|MEASUREMENTS|UNITS?|\w*MASSE|LAE?NGEN\w*|"
    r"ABMESSUNGEN|COTES|LONGUEURS|LUNGHEZZE|MISURE|QUOTE|MEDIDAS|COTAS|LONGITUDES)"
    rf"(?:(?: [A-Z]+){{0,2}} [IE]N |: ?)({LENGTH_UNIT})(?![A-Z\d])"
)
_OTHER_UNIT = re.compile(r"[\[(]\D*[\])]|KG|G|%|UNITS?|[$€£]|EUR|USD|GBP|CHF")


class ListRow(NamedTuple):
    """A row of a table, with its number in the file."""

    number: int
    cells: Cells


@dataclass
class ListTable:
    """A table of a part list. One without headings has only rows."""

    delimiter: str  # empty in a workbook
    heading_row: int | None = None
    headings: dict[int, Heading] = field(default_factory=dict)  # by column
    width: int = 0  # the number of cells in the row of headings
    rows: list[ListRow] = field(default_factory=list)
    unused: dict[int, Heading] = field(default_factory=dict)  # though they could change an order
    warnings: list[str] = field(default_factory=list)

    def role(self, column: int) -> str:
        """Returns what `column` holds, such as "quantity", or empty text if that is not known."""
        return self.headings[column].role if column in self.headings else ""

    def columns(self, *roles: str) -> list[int]:
        """Returns the columns that have one of `roles`, from left to right."""
        return [column for column, heading in self.headings.items() if heading.role in roles]


def split_into_tables(records: Iterable[Record], delimiter: str) -> list[ListTable]:
    """Returns the tables in `records`, the rows of a sheet whose cells `delimiter` parted."""
    records = list(records)
    units = _units_stated_for_all(records)
    tables = [table for table in _tables(records, delimiter) if table.rows]
    for table in tables:
        _add_presumed_headings(table)
        _record_roles_of_amounts(table)
        _record_unused_columns(table)
        if len(units) == 1:
            _add_unit_to_lengths(table, units[0])
        elif units:
            table.warnings.append("The list states several units. Put each in its heading.")
    return tables


def _tables(records: Iterable[Record], delimiter: str) -> Iterator[ListTable]:
    """Each row of headings starts a table. What stands above the first is a table without any."""
    table = ListTable(delimiter)
    for number, row in records:
        cells = {column: cell for column, cell in enumerate(row) if cell not in _BLANKS}
        if not cells:
            continue
        if _is_heading_row(cells, table):
            yield table
            headings = {column: read_heading(cell) for column, cell in cells.items()}
            table = ListTable(delimiter, heading_row=number, headings=headings, width=len(row))
        elif table.headings and not table.rows and all(map(_is_unit, cells.values())):
            for column in cells.keys() & table.headings.keys():
                table.headings[column] = _with_unit(table.headings[column], cells[column])
        elif not _is_comment(cells, table):
            table.rows.append(ListRow(number, cells))
    yield table


def _is_comment(cells: Cells, table: ListTable) -> bool:
    first = cells.get(0, "")
    is_position = table.headings and re.fullmatch(r"#\d+", first)
    return first.startswith("#") and not is_position


def _is_heading_row(cells: Cells, table_above: ListTable) -> bool:
    texts = cells.values()
    if any(re.fullmatch(r"[\d.,]+", text) for text in texts):
        return False
    roles = [read_heading(text).role for text in texts]
    key_roles = {role for role in roles if role in _KEY_ROLES}
    if not key_roles:
        return False
    if table_above.columns("quantity") or len(table_above.headings) > 1:
        # Among rows, words such as "part" are common, so a further table must be plain to see.
        return len(key_roles) > 1 and not any(re.search(r"\d\d", text) for text in texts)
    if len(cells) == 1:
        is_comment = cells.get(0, "").startswith("#")
        return roles[0] in _NAMING_ROLES and not table_above.headings and not is_comment
    with_digits = [text for text in texts if re.search(r"\d", text)]
    has_few_digits = len(with_digits) <= len(cells) // 5
    return len(key_roles) > 1 or has_few_digits


def _is_unit(cell: str) -> bool:
    return bool(length_unit(cell) or is_piece_unit(cell) or _OTHER_UNIT.fullmatch(folded(cell)))


def _with_unit(heading: Heading, unit_cell: str) -> Heading:
    """Returns a heading as the cell under it, in a row of units, completes it."""
    if is_money(unit_cell):
        return replace(heading, role="price")
    return replace(heading, unit=length_unit(unit_cell) or heading.unit)


def _units_stated_for_all(records: list[Record]) -> list[str]:
    """Returns the distinct units that lines such as "All lengths in inches" name."""
    units = set()
    for _, row in records:
        filled_cells = len(row) - row.count("")
        if filled_cells == 1:
            line = folded("".join(row))
            units |= {length_unit(unit) for unit in _UNIT_OF_ALL.findall(line)}
    return sorted(units)


def _add_unit_to_lengths(table: ListTable, unit: str) -> None:
    """Gives `unit` to each column of lengths or sizes that states none."""
    for column, heading in table.headings.items():
        if not heading.unit and (heading.role in ("length", "T1") or heading.is_size):
            table.headings[column] = replace(heading, unit=unit)


def _add_presumed_headings(table: ListTable) -> None:
    """Gives headings to a table of nothing but names and counts, as programs often write them."""
    if table.headings or not _holds_names_and_counts(table.rows):
        return
    table.headings = {0: Heading("1", "description"), 1: Heading("2", "quantity")}
    table.width = 1 + max(max(row.cells) for row in table.rows)
    table.warnings.append(
        "There are no headings. The second column is taken for the quantity, since it holds "
        "small whole numbers. If it is not, add a row of headings."
    )


def _holds_names_and_counts(rows: list[ListRow]) -> bool:
    if not all(re.search(r"[^\W\d]{3}", row.cells.get(0, "")) for row in rows):
        return False
    second_cells = [row.cells.get(1, "") for row in rows]
    counts = [int(cell) for cell in second_cells if re.fullmatch(r"\d{1,6}", cell, re.ASCII)]
    if len(counts) < max(_FEWEST_COUNTS, _LEAST_SHARE_OF_COUNTS * len(rows)):
        return False
    return median(counts) < _SHORTEST_LENGTH_MM and 1 in counts


def _record_roles_of_amounts(table: ListTable) -> None:
    """Decides by its cells what each "Amount" is: a quantity in one list, money in the next."""
    for column in table.columns("amount"):
        heading = table.headings[column]
        role = _role_of_amount(table, column)
        table.headings[column] = replace(heading, role=role)
        if role == "quantity":
            table.warnings.append(
                f"The column {quoted(heading.text)} is taken for the quantity, since it holds "
                "whole numbers. If it is a price, add a column 'Qty'."
            )


def _role_of_amount(table: ListTable, column: int) -> str:
    cells = [row.cells[column] for row in table.rows if column in row.cells]
    counts = [cell for cell in cells if re.match(r"X? ?\d+(?![\d.,])", folded(cell))]
    is_mostly_counts = len(counts) > len(cells) / 2
    if not is_mostly_counts and folded(table.headings[column].text) == "NOMBRE":
        return "description"  # the word is French for "number", but Spanish for "name"
    if table.columns("quantity"):
        return "amount"  # it stays undecided, and so unused
    if not is_mostly_counts or any(map(is_money, cells)) or _is_total_price(table, column):
        return "price"
    return "quantity"


def _is_total_price(table: ListTable, column: int) -> bool:
    """True if each number in `column` is a whole multiple of the price beside it."""
    for price_column in table.columns("price"):
        ratios = []
        for row in table.rows:
            amount = _first_number(row.cells.get(column, ""))
            price = _first_number(row.cells.get(price_column, ""))
            if amount and price and price > 1:
                ratios.append(amount / price)
        if ratios and all(abs(ratio - round(ratio)) < 0.001 for ratio in ratios):
            return True
    return False


def _first_number(cell: str) -> float | None:
    match = re.search(r"\d{1,12}(?:[.,]\d+)?", cell)
    return float(match[0].replace(",", ".")) if match else None


def _record_unused_columns(table: ListTable) -> None:
    """Gives the role "unused" to each column that could change an order, but is not read."""
    ranks = [table.headings[column].rank for column in table.columns("quantity")]
    filled_columns = {column for row in table.rows for column in row.cells}
    for column, heading in table.headings.items():
        is_outranked = heading.role == "quantity" and heading.rank < max(ranks)
        is_unread = heading.role in ("", "amount", "other count")
        if is_outranked or (is_unread and heading.could_change_order):
            table.headings[column] = replace(heading, role="unused")
            if column in filled_columns:
                table.unused[column] = heading

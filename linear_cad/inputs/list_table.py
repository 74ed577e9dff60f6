"""A table of a part list: its headings, the column chosen for each purpose, and its rows."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from statistics import median

from linear_cad.base.errors import quoted
from linear_cad.inputs.grid import Record
from linear_cad.inputs.list_cells import LENGTH_UNIT, folded, length_unit
from linear_cad.inputs.list_headings import Heading, is_money, is_piece_unit, read_heading

Cells = dict[int, str]  # by column, and only those that hold something
_NAMING = ("code", "description")
_FEWEST_TO_PRESUME, _SHORTEST_LENGTH = 5, 20
_BLANKS = ("", "-", "–", "—")
_UNIT_OF_ALL = re.compile(
    r"\b(?:LENGTHS?|DIMENSION(?:E?S|I)?|SIZES|MEASUREMENTS|UNITS?|\w*MASSE|LAE?NGEN\w*|"
    r"ABMESSUNGEN|COTES|LONGUEURS|LUNGHEZZE|MISURE|QUOTE|MEDIDAS|COTAS|LONGITUDES)"
    rf"(?:(?: [A-Z]+){{0,2}} [IE]N |: ?)({LENGTH_UNIT})(?![A-Z\d])"
)


@dataclass
class ListTable:
    delimiter: str
    heading_row: int | None = None
    headings: dict[int, Heading] = field(default_factory=dict)
    width: int = 0
    rows: list[tuple[int, Cells]] = field(default_factory=list)
    unused: dict[int, Heading] = field(default_factory=dict)  # though they look meaningful
    warnings: list[str] = field(default_factory=list)

    def role(self, column: int) -> str:
        return self.headings[column].role if column in self.headings else ""

    def columns(self, *roles: str) -> list[int]:
        return [column for column, heading in self.headings.items() if heading.role in roles]


def split_into_tables(records: Iterable[Record], delimiter: str) -> list[ListTable]:
    """A line such as "All lengths in inches" holds for each column that states no unit."""
    records = list(records)
    tables = list(_tables(records, delimiter))
    lines = ("".join(row) for _, row in records if len(row) - row.count("") == 1)
    units = {length_unit(unit) for line in lines for unit in _UNIT_OF_ALL.findall(folded(line))}
    for table in tables if units else ():
        if len(units) > 1:
            table.warnings.append("The list states several units. Put each in its heading.")
            continue
        for column, heading in table.headings.items():
            if not heading.unit and (heading.role in ("length", "T1") or heading.is_size):
                table.headings[column] = replace(heading, unit=min(units))
    return tables


def _tables(records: Iterable[Record], delimiter: str) -> Iterator[ListTable]:
    """Each row of headings starts a table. What stands above the first is a table without any."""
    table = ListTable(delimiter)
    for number, row in records:
        cells = {column: cell for column, cell in enumerate(row) if cell not in _BLANKS}
        if not cells:
            continue
        if _is_heading_row(cells, table):
            if table.rows:
                yield _settled(table)
            headings = {column: read_heading(cell) for column, cell in cells.items()}
            table = ListTable(delimiter, number, headings, len(row))
        elif table.headings and not table.rows and _is_unit_row(cells):
            for column in cells.keys() & table.headings.keys():
                table.headings[column] = _with_unit(table.headings[column], cells[column])
        elif not _is_comment(cells, table):
            table.rows.append((number, cells))
    if table.rows:
        yield _settled(table)


def _is_comment(cells: Cells, table: ListTable) -> bool:
    """A position such as #12 is none."""
    first = cells.get(0, "")
    return first.startswith("#") and not (table.headings and re.fullmatch(r"#\d+", first))


def _is_heading_row(cells: Cells, above: ListTable) -> bool:
    if any(re.fullmatch(r"[\d.,]+", cell) for cell in cells.values()):
        return False
    roles = [read_heading(cell).role for cell in cells.values()]
    telling = {role for role in roles if role in (*_NAMING, "quantity", "amount", "length")}
    if above.columns("quantity") or len(above.headings) > 1 or not telling:
        # Among rows, words such as "part" are common, so a further table must be plain to see.
        return len(telling) > 1 and not any(re.search(r"\d\d", cell) for cell in cells.values())
    if len(cells) == 1:
        return roles[0] in _NAMING and not above.headings and not cells.get(0, "").startswith("#")
    with_digits = sum(bool(re.search(r"\d", cell)) for cell in cells.values())
    return len(telling) > 1 or with_digits <= len(cells) // 5


def _is_unit_row(cells: Cells) -> bool:
    return all(
        length_unit(cell) or is_piece_unit(cell) or _is_other_unit(cell) for cell in cells.values()
    )


def _is_other_unit(cell: str) -> bool:
    return bool(re.fullmatch(r"[\[(]\D*[\])]|KG|G|%|UNITS?|[$€£]|EUR|USD|GBP|CHF", folded(cell)))


def _with_unit(heading: Heading, cell: str) -> Heading:
    if is_money(cell):
        return replace(heading, role="price")
    return replace(heading, unit=length_unit(cell) or heading.unit)


def _settled(table: ListTable) -> ListTable:
    """Gives the role "unused" to each column that another is preferred to."""
    _presume_headings(table)
    _settle_amounts(table)
    quantities = table.columns("quantity")
    best = max((table.headings[column].rank for column in quantities), default=0)
    filled = {column for _, cells in table.rows for column in cells}
    for column, heading in table.headings.items():
        outranked = heading.role == "quantity" and heading.rank < best
        if outranked or (
            heading.looks_meaningful and heading.role in ("", "amount", "other count")
        ):
            table.headings[column] = replace(heading, role="unused")
            if column in filled:
                table.unused[column] = heading
    return table


def _presume_headings(table: ListTable) -> None:
    """Generated lists often have only a name and a count. Most counts are too small for lengths."""
    seconds = [cells.get(1, "") for _, cells in table.rows]
    counts = [int(each) for each in seconds if re.fullmatch(r"\d{1,6}", each, re.ASCII)]
    has_names = all(re.search(r"[^\W\d]{3}", cells.get(0, "")) for _, cells in table.rows)
    is_counted = len(counts) >= max(_FEWEST_TO_PRESUME, 0.8 * len(seconds)) and has_names
    if not table.headings and is_counted and median(counts) < _SHORTEST_LENGTH and 1 in counts:
        table.headings = {0: Heading("1", "description"), 1: Heading("2", "quantity")}
        table.width = 1 + max(max(cells) for _, cells in table.rows)
        table.warnings.append(
            "There are no headings. The second column is taken for the quantity, since it holds "
            "small whole numbers. If it is not, add a row of headings."
        )


def _settle_amounts(table: ListTable) -> None:
    """An "Amount" is a quantity in one list and money in the next."""
    for column in table.columns("amount"):
        heading = table.headings[column]
        values = [cells[column] for _, cells in table.rows if column in cells]
        counts = sum(bool(re.match(r"X? ?\d+(?![\d.,])", folded(value))) for value in values)
        if 2 * counts <= len(values) and folded(heading.text) == "NOMBRE":  # Spanish for "name"
            role = "description"
        elif table.columns("quantity"):
            role = "amount"  # and so unused
        elif 2 * counts <= len(values) or any(map(is_money, values)) or _is_total(table, column):
            role = "price"
        else:
            role = "quantity"
            table.warnings.append(
                f"The column {quoted(heading.text)} is taken for the quantity, since it holds "
                "whole numbers. If it is a price, add a column 'Qty'."
            )
        table.headings[column] = replace(heading, role=role)


def _is_total(table: ListTable, column: int) -> bool:
    """Whether each of its numbers is a multiple of the price beside it."""
    for price in table.columns("price"):
        pairs = [(_number(cells.get(column)), _number(cells.get(price))) for _, cells in table.rows]
        ratios = [amount / each for amount, each in pairs if amount and each > 1]
        if ratios and all(abs(ratio - round(ratio)) < 0.001 for ratio in ratios):
            return True
    return False


def _number(cell: str | None) -> float:
    match = re.search(r"\d{1,12}(?:[.,]\d+)?", cell or "")
    return float(match[0].replace(",", ".")) if match else 0

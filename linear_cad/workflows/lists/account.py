"""Says which columns and rows of a list were read, and as what."""

from collections.abc import Iterable
from typing import Any

from linear_cad.base.errors import quoted
from linear_cad.inputs.list_headings import Heading
from linear_cad.inputs.list_table import ListTable

_LENGTH_ROLES = ("length", "T1", "diameter")
_USED_ROLES = ("code", "description", "quantity", "unit", *_LENGTH_ROLES)
_MOST_RANGES = 8


def table_account(table: ListTable) -> dict[str, Any]:
    """Returns, as JSON, the row of the headings of `table`, and each column's role and unit."""
    columns = [
        {
            "heading": heading.text,
            "role": heading.role if heading.role in _USED_ROLES else None,
            "unit": _unit_text(table, heading) if heading.role in _LENGTH_ROLES else None,
        }
        for heading in table.headings.values()
    ]
    return {"heading_row": table.heading_row, "columns": columns}


def table_text(account: dict[str, Any]) -> str:
    """Returns a table's `account`, as `table_account` gives it, as a sentence."""
    if not account["heading_row"]:
        return "Rows without headings."
    columns = ", ".join(map(_column_text, account["columns"])) or "none is known"
    return f"Headings in row {account['heading_row']}: {columns}."


def rows_text(rows: Iterable[int]) -> str:
    """Returns the count and the numbers of `rows`, such as "3 rows (2, 5-6)"."""
    numbers = sorted(set(rows))
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    ranges = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_MOST_RANGES]]
    if len(runs) > _MOST_RANGES:
        ranges.append("…")
    noun = "rows" if len(numbers) > 1 else "row"
    return f"{len(numbers)} {noun} ({', '.join(ranges)})"


def _unit_text(table: ListTable, heading: Heading) -> str:
    if heading.unit:
        return heading.unit
    return "each row's unit, or else mm" if table.columns("unit") else "mm assumed"


def _column_text(column: dict[str, Any]) -> str:
    if not column["role"]:
        return f"{quoted(column['heading'])} (other)"
    unit = f", {column['unit']}" if column["unit"] else ""
    return f"{quoted(column['heading'])} ({column['role']}{unit})"

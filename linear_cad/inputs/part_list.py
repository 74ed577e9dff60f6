"""Reads the part list that a buyer has: a column of codes, perhaps lengths and quantities."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import MM_PER_UNIT, MOST_PIECES, TYPED_NUMBER, read_typed_number
from linear_cad.inputs.grid import Record, read_grid

_LARGEST_FILE_MB, _MOST_ROWS = 50, 100_000
_SAMPLE_ROWS = 200
_HEADINGS = {
    "code": r"(order(ing)? ?)?code|(part|article)( ?(no|nr|number|code))?|bestell\w*|"
    r"artikel\w*|reference",
    "length": r"((rail|shaft|cut) )?(l|len|length|lange|laenge|longueur|lunghezza|longitud)",
    "T1": r"t1",
    "quantity": r"q(uanti)?ty|quant(ite|ita)?|qte|count|pcs|pieces|amount|menge|anzahl|stuck|"
    r"stk|cantidad",
}
_QUOTE_IT = "If the code or a number holds a comma, put it in quotes, or save with semicolons."
IsCode = Callable[[str], bool]


@dataclass(frozen=True)
class ListRow:
    place: str
    code: str
    quantity: int = 1
    lengths_mm: dict[str, float] = field(default_factory=dict)  # from columns: length and T1
    error: str = ""


@dataclass(frozen=True)
class _Columns:
    count: int
    index: dict[str, int]
    unit: dict[str, str]


def read_part_list(path: Path, is_code: IsCode) -> list[ListRow]:
    grid = read_grid(path, _LARGEST_FILE_MB, _MOST_ROWS)
    records = [record for record in grid.records if not record[1][0].startswith("#")]
    start, columns = _find_columns(records[:_SAMPLE_ROWS], is_code, path)
    rows = []
    for number, cells in records[start:]:
        place = f"{path}, row {number}"
        try:
            if columns and (columns.count > 1 or grid.delimiter != ","):
                rows.append(_under_headings(place, cells, columns))
            else:
                rows.append(_bare(place, cells, grid.delimiter, is_code))
        except InputError as error:
            rows.append(ListRow(place, "", error=str(error)))
    if not rows:
        raise InputError(f"{path} lists no part. Write an order code on each row.")
    return rows


def _heading(cell: str) -> tuple[str, str] | None:
    """What a column holds, and its unit."""
    letters = unicodedata.normalize("NFKD", cell.lower()).encode("ascii", "ignore").decode()
    words = re.sub(r"[^a-z0-9]+", " ", letters).strip()
    for name, pattern in _HEADINGS.items():
        if match := re.fullmatch(
            rf"(?:{pattern})(?: (?:in )?(?P<unit>mm|cm|m|in|inch|pcs))?", words
        ):
            return name, match["unit"] or ""
    return None


def _find_columns(
    records: list[Record], is_code: IsCode, path: Path
) -> tuple[int, _Columns | None]:
    """Where the parts start, and the headings above them if there are any."""
    with_codes = [i for i, (_, cells) in enumerate(records) if any(map(is_code, cells))]
    above = records[: with_codes[0]] if with_codes else records
    named = [sum(_heading(cell) is not None for cell in cells) for _, cells in above]
    if not any(named):
        # Rows above the first code are a title, unless they might be mistyped codes.
        doubtful = (
            i for i, (_, cells) in enumerate(above) if re.match(r"\w{0,4} ?\d{3}", cells[0])
        )
        return next(doubtful, len(above) if with_codes else 0), None
    at = named.index(max(named))
    cells = above[at][1]
    index: dict[str, int] = {}
    unit = {}
    for position, cell in enumerate(cells):
        if found := _heading(cell):
            if found[0] in index and found[0] != "code":
                raise InputError(f"{path}: two columns give the {found[0]}. Rename one.")
            index.setdefault(found[0], position)
            unit[found[0]] = found[1]
    # The column that holds the codes counts for more than its heading.
    holding = Counter(
        i for _, row in records[at + 1 :] for i, cell in enumerate(row) if is_code(cell)
    )
    if holding and not holding[index.get("code", -1)]:
        index["code"] = holding.most_common(1)[0][0]
    if "code" not in index:
        raise InputError(f"{path} has no column of order codes. Head it 'Order code'.")
    return at + 1, _Columns(len(cells), index, unit)


def _under_headings(place: str, cells: list[str], columns: _Columns) -> ListRow:
    if any(cells[columns.count :]):
        raise InputError(f"There are more cells than headings. {_QUOTE_IT}")
    cells = cells + [""] * columns.count
    texts = {name: cells[index] for name, index in columns.index.items()}
    texts = {name: text for name, text in texts.items() if text not in ("", "-", "–")}
    if "code" not in texts:
        raise InputError("The order code is missing. Fill it in, or remove the row.")
    after_code = columns.index["code"] + 1
    expected = after_code in (columns.index.get("length"), columns.index.get("T1"))
    if not expected and re.fullmatch(r"(T1 ?=.*|[\d. ]+ ?mm)", cells[after_code]):
        raise InputError(f"{quoted(cells[after_code])} seems to belong to the code. {_QUOTE_IT}")
    lengths: dict[str, float] = {
        name: _length(texts[name], columns.unit[name]) for name in ("length", "T1") if name in texts
    }
    return ListRow(place, texts["code"], _quantity(texts.get("quantity", "1")), lengths)


def _bare(place: str, cells: list[str], delimiter: str, is_code: IsCode) -> ListRow:
    """A row of a list without headings: all of it is the code, but for remarks in other cells."""
    if delimiter == ",":
        code = ",".join(cells).strip(",")
        if (re.search(r"(,|^)[^,=]*\d,\d+$", code) and code.count(",") > 1) or re.search(
            r"mm,\d+$", code
        ):
            raise InputError(
                f"The last comma of {quoted(code)} may be a decimal mark or start a quantity. "
                "Add a row of headings, or end the length in mm."
            )
        return ListRow(place, code)
    first = next((i for i, cell in enumerate(cells) if is_code(cell)), 0)
    if any(re.fullmatch(TYPED_NUMBER, cell) for cell in cells[first + 1 :]):
        raise InputError("A bare number may be a length or a quantity. Add a row of headings.")
    options = [
        cell for cell in cells[first + 1 :] if re.search(r"\d ?mm$|^T1 ?=", cell, re.IGNORECASE)
    ]
    return ListRow(place, ", ".join([cells[first], *options]))


def _length(text: str, column_unit: str) -> float:
    if re.fullmatch(r"\d[.,]\d+[eE]\+?0?\d", text):  # a cell in scientific format
        text = f"{float(text.replace(',', '.')):.5f}"
    match = re.fullmatch(rf"({TYPED_NUMBER}) ?([a-z]*)", text.lower().replace("’", "'"))
    unit = ((match[2] if match else "") or column_unit).upper()
    if not match or unit not in MM_PER_UNIT:
        raise InputError(f"The length {quoted(text)} cannot be read. Give a number in mm, cm or m.")
    if unit == "M" and re.fullmatch(r"\d+[.,]\d+", match[1]):
        return 1000 * float(match[1].replace(",", "."))  # no rail is a thousand metres long
    return read_typed_number(match[1]) * MM_PER_UNIT[unit]


def _quantity(text: str) -> int:
    match = re.fullmatch(rf"({TYPED_NUMBER}) ?(x|pcs?|ea|stk|st)?\.?", text.lower())
    quantity = read_typed_number(match[1]) if match else 0
    if not 1 <= quantity <= MOST_PIECES or quantity % 1:
        raise InputError(
            f"The quantity is {quoted(text)}. Give a whole number from 1 to {MOST_PIECES}."
        )
    return int(quantity)

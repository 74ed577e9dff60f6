"""Gives an entry to each row of a table that is a guide, or may be one."""

import re

from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import CodeSearch
from linear_cad.workflows.lists.drive_codes import DriveCodeSearch
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.ordering import order_lines
from linear_cad.workflows.lists.recognition import Recognised, recognise, recognise_drive
from linear_cad.workflows.lists.row_cells import RowCells, searchable

_FASTENER = re.compile(r"(?!M\d{4})(?:M\d+(?:[.,]\d)? ?X|DIN|ISO)")  # but M4020X300 is a rail


def entries_in_table(
    rows: list[RowCells], search: CodeSearch, drives: DriveCodeSearch | None
) -> list[ListEntry]:
    """Returns the entries for the `rows` of one table, with the codes that `search` finds.

    With `drives`, the parts of drives get entries too.
    """
    recognitions = [_recognised(row, search, drives) for row in rows]
    find_part = registry.part if drives else registry.guide_part
    is_list_of_codes = _is_list_of_codes(recognitions)
    entries = []
    for row, recognised in zip(rows, recognitions, strict=True):
        if recognised:
            is_confirmed = recognised.is_short_code and is_list_of_codes
            if recognised.doubt and not is_confirmed:
                entries.append(_hint(row, f"{recognised.doubt} If it is one, give its order code."))
            else:
                entries += order_lines(row, recognised, search.names)
        elif hint := search.names.hint_on_bare_number(row.text()):
            entries.append(_hint(row, hint))
        elif is_list_of_codes and _looks_like_a_code(row):
            # Among the codes of guides, it is most likely a mistyped one.
            try:
                find_part(row.text())
            except InputError as error:
                entries.append(ListEntry(row.number, row.text(), faults=[str(error)]))
    return entries


def _recognised(
    row: RowCells, search: CodeSearch, drives: DriveCodeSearch | None
) -> Recognised | None:
    """A guide that is certain comes first, then a drive's part, and then what may be a guide."""
    guide = recognise(row, search)
    if drives is None:
        return guide
    if guide and not guide.doubt and all(code.part for code in guide.naming.codes):
        return guide
    return recognise_drive(row, drives) or guide


def entries_outside_table(rows: list[RowCells], search: CodeSearch) -> list[ListEntry]:
    """Returns a hint for each of `rows`, such as a title, in which `search` finds a guide."""
    hint = "It names a guide outside the table. If it is to be ordered, give it a row there."
    entries = []
    for row in rows:
        recognised = recognise(row, search)
        if recognised and not recognised.doubt:
            entries.append(_hint(row, hint))
    return entries


def _hint(row: RowCells, hint: str) -> ListEntry:
    return ListEntry(row.number, row.text(), gaps=[hint], is_mere_hint=True)


def _is_list_of_codes(recognitions: list[Recognised | None]) -> bool:
    """True if there are several rows, and at least half have a guide's code alone in a cell."""
    with_code = [row for row in recognitions if row and row.naming.has_code_alone]
    return len(recognitions) > 1 and len(with_code) >= len(recognitions) / 2


def _looks_like_a_code(row: RowCells) -> bool:
    """True if one cell names the row, with digits and no words, and it is no fastener."""
    if len(row.naming_cells()) != 1:
        return False
    text = searchable(row.text())
    has_words = re.search(r"\b[A-Z]{4}", text) or words.OTHER_PART.search(text)
    if has_words or _FASTENER.match(text):
        return False
    return bool(re.search(r"\d\d|[A-Z]\d", text))

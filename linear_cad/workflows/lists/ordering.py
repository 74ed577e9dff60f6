"""Makes order lines of a row that names a guide: complete codes, and their quantities."""

import re

from linear_cad.base.errors import InputError
from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.completion import in_mm
from linear_cad.workflows.lists.counting import carriages_per_rail, record_quantity
from linear_cad.workflows.lists.draft import Draft
from linear_cad.workflows.lists.entry import ListEntry
from linear_cad.workflows.lists.identification import record_part
from linear_cad.workflows.lists.leftovers import record_leftovers
from linear_cad.workflows.lists.part_facts import SCREW_KINDS, TRACK_KINDS, length_of
from linear_cad.workflows.lists.recognition import Recognised
from linear_cad.workflows.lists.row_cells import RowCells
from linear_cad.workflows.lists.trade_names import TradeNames

_SHORTEST_LIKELY_MM = 100  # a bare number below it is as likely to be in cm or inches
_CUT_TO_LENGTH = (*TRACK_KINDS, *SCREW_KINDS, "set", "belt")
_BORE = re.compile(r"BORE|BOHRUNG|Ø")
_WITH_SUPPORTS = re.compile(r"(?:\bWITH|\bAND|[+&]) ?[BEF][KF]")


def order_lines(row: RowCells, recognised: Recognised, names: TradeNames) -> list[ListEntry]:
    """Returns the entry for a `row` that is `recognised` as a guide; `names` are the trade's.

    A rail and carriages that have no code as a set give two entries.
    """
    draft = Draft(row, recognised, names)
    entry = draft.entry
    # A fault in one step does not stop the other, so that the user learns of both at once.
    for record in (record_part, record_quantity):
        try:
            record(draft)
        except InputError as error:
            entry.faults.append(str(error))

    code_column = min(recognised.naming.mentions or row.naming_cells())
    try:
        row.refuse_if_ambiguous(code_column)
    except InputError as error:  # then whatever else was read may be wrong
        return [ListEntry(row.number, row.text(), named=entry.named, faults=[str(error)])]

    if entry.part and not entry.faults:
        _record_questions(draft, entry.part)
    if draft.loose_carriage:
        return [entry, _entry_for_loose_carriages(draft)]
    return [entry]


def _record_questions(draft: Draft, part: Part) -> None:
    """A row is ready only if nothing in it is left unread, and nothing is merely assumed."""
    gaps = draft.entry.gaps
    record_leftovers(draft, part)
    if draft.wants_bare_rail and part.kind == "set":
        gaps.append(f"The row wants no carriage, but {part.order_code} has one.")
    if any(map(words.PER_ASSEMBLY.search, draft.row.wordings())):
        gaps.append("The row counts for each axis or side. Give the total alone.")
    if part.kind in SCREW_KINDS and any(map(_WITH_SUPPORTS.search, draft.row.wordings())):
        gaps.append(
            "The supports are taken to name the machining of the ends. If they are to be "
            "ordered too, give each a row of its own."
        )
    has_a_bore = part.kind == "pulley" and "bore" in part.order_code
    if has_a_bore and not any(map(_BORE.search, draft.row.wordings())):
        gaps.append(f"The bore is not stated, so {part.order_code} is taken. Add yours.")
    length = length_of(part) if part.kind in _CUT_TO_LENGTH else None
    if length and length < _SHORTEST_LIKELY_MM and not _is_surely_in_mm(draft, length):
        gaps.append(f"{in_mm(length)} is short, and mm are assumed. State the unit.")


def _is_surely_in_mm(draft: Draft, length: float) -> bool:
    """True if a length is part of a complete code, or the row states its unit."""
    lengths_in_codes = [length_of(code.part) for code in draft.naming.codes if code.part]
    if draft.has_full_code and length in lengths_in_codes:
        return True
    return draft.row.states_unit_of(length)


def _entry_for_loose_carriages(draft: Draft) -> ListEntry:
    entry = ListEntry(draft.entry.row, draft.entry.text, draft.loose_carriage)
    rails = draft.entry.quantity
    try:
        per_rail = carriages_per_rail(draft)
    except InputError as error:
        entry.faults.append(str(error))
        return entry
    if per_rail and rails:
        entry.quantity = per_rail * rails
        entry.notes.append(f"Taken as {per_rail} on each of {rails} rails.")
    else:
        entry.faults.append("The number of carriages is not stated. Give them a row.")
    return entry

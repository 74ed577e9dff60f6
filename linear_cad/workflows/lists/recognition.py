"""Tells whether a row names a guide, may be one, or plainly is none."""

import re
from dataclasses import dataclass, field

from linear_cad.inputs.list_table import Cells
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import CodeSearch, Mention
from linear_cad.workflows.lists.row_cells import RowCells, searchable


@dataclass
class Naming:
    """What some cells of a row say."""

    mentions: dict[int, list[Mention]] = field(default_factory=dict)  # by column
    texts: list[str] = field(default_factory=list)  # without their codes and references
    refers_to_a_guide: bool = False

    @property
    def codes(self) -> list[Mention]:
        return [mention for found in self.mentions.values() for mention in found]

    @property
    def wording(self) -> str:
        return " ; ".join(self.texts)

    @property
    def subject(self) -> str:
        return " ; ".join(map(words.subject, self.texts))


@dataclass(frozen=True)
class Recognised:
    """With no `doubt`, a guide: that of its codes, or else a plain shaft."""

    naming: Naming
    remarks: list[str]
    doubt: str = ""
    is_short_code: bool = False  # alone in its cell, and only the rest of the list can vouch for it


def recognise(row: RowCells, search: CodeSearch) -> Recognised | None:
    """None for a row that is plainly no guide."""
    cells, remark_cells = row.naming(), row.remarks()
    naming, remarks = _read(cells, search), _read(remark_cells, search)
    subject = naming.subject
    is_other_part = bool(words.OTHER_PART.search(subject))
    is_of_guides = bool(words.OF_GUIDES.search(subject))
    if naming.codes:
        additions = {at: cell for at, cell in remark_cells.items() if _adds_carriages(cell)}
        if additions:
            naming = _read(cells | additions, search)
        return _by_its_codes(naming, remarks.texts)
    if is_other_part:
        doubt = "It may be a guide, but also names another part."
        return Recognised(naming, [], doubt) if words.outweighs_another_part(subject) else None
    if remarks.codes:
        is_plain = any(each.is_whole_cell and each.is_distinctive for each in remarks.codes)
        if is_plain or is_of_guides:
            both = Naming(remarks.mentions, naming.texts + remarks.texts)
            is_named = is_plain or words.hints_at_a_guide(subject) or not _is_a_holder(subject)
            if is_named:
                return _by_its_codes(both, [], subject)
    is_rod = words.ROD.search(re.sub(r"\([^()]*\)", "", subject))
    in_full = f"{subject} ; {remarks.subject}" if is_rod else subject
    if _is_a_guiding_rod(subject) or _is_a_guiding_rod(in_full):
        return Recognised(naming, remarks.texts)
    if any(each.is_distinctive for each in remarks.codes) or (
        naming.refers_to_a_guide and is_of_guides
    ):
        return Recognised(naming, [], "It refers to a guide, and may be one or only go with one.")
    if any(map(words.hints_at_a_guide, map(words.subject, naming.texts))) or (
        is_rod and words.hints_at_a_guide(in_full)
    ):
        return Recognised(naming, [], "It may be a guide, but names none that the catalogue has.")
    return None


def _read(cells: Cells, search: CodeSearch) -> Naming:
    naming = Naming()
    for column, cell in cells.items():
        text = searchable(cell)
        if whole := search.whole_cell(text):
            naming.mentions[column] = [whole]
            continue
        own = words.without_references(text)
        if own != text and any(each.is_distinctive for each in search.in_text(text)[0]):
            naming.refers_to_a_guide = True
        mentions, rest = search.in_text(own.replace("_", " "))
        naming.texts.append(words.RAIL_ALONE.sub("RAIL", rest) if mentions else rest)
        if mentions:
            naming.mentions[column] = mentions
    return naming


def _by_its_codes(naming: Naming, remarks: list[str], subject: str = "") -> Recognised | None:
    subject, codes = subject or naming.subject, naming.codes
    is_distinctive = any(each.is_distinctive for each in codes)
    stands_alone = any(each.is_whole_cell for each in codes)
    kinds = {each.part.kind for each in codes if each.part}
    # These kinds are themselves screws, covers, plates or holders.
    is_fitting = bool(kinds & {"accessory", "cover-strip", "nut", "end-plate"})
    is_housed = bool(
        kinds & {"end-block", "linear-set", "support", "support-rail", "supported-shaft"}
    )
    is_other_part = words.OTHER_PART.search(subject) and not is_fitting
    is_rod = any(each.code.startswith("SHAFT") for each in codes)
    if stands_alone and (is_distinctive or is_rod):
        return Recognised(naming, remarks)
    if is_other_part and not is_distinctive:
        return None
    if is_other_part or (_is_a_holder(subject) and kinds and not (is_housed or is_fitting)):
        return Recognised(naming, [], f"It names {codes[0].code}, but may only go with that guide.")
    is_unopposed = stands_alone and (" " in codes[0].code or not re.search("[A-Z]{4}", subject))
    if is_distinctive or is_unopposed or words.OF_GUIDES.search(subject):
        return Recognised(naming, remarks)
    doubt = f"{codes[0].code} may be a guide, or another part's name."
    return Recognised(naming, remarks, doubt, is_short_code=stands_alone)


def _adds_carriages(cell: str) -> bool:
    text = searchable(cell)
    return bool(words.WITH.match(text) and re.search(words.CARRIAGES, text))


def _is_a_holder(subject: str) -> bool:
    return bool(words.HOLDER.search(subject))


def _is_a_guiding_rod(subject: str) -> bool:
    others = (words.HOLDER, words.BEARING, words.CARRIAGE, re.compile("SUPPORTED"))
    is_rod = words.ROD.search(subject) and words.GUIDING_ROD.search(subject)
    return bool(is_rod) and not any(other.search(subject) for other in others)

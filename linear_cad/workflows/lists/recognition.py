"""Tells whether a row names a guide or a drive's part, may be one, or plainly is none."""

import re
from dataclasses import dataclass, field, replace

from linear_cad.inputs.list_cells import folded
from linear_cad.inputs.list_table import Cells
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import CodeSearch, Mention
from linear_cad.workflows.lists.drive_codes import DriveCodeSearch
from linear_cad.workflows.lists.part_facts import NUT_KINDS
from linear_cad.workflows.lists.row_cells import RowCells, searchable
from linear_cad.workflows.lists.trade_names import TradeNames

# Parts of these kinds are themselves screws, covers or plates.
_FITTING_KINDS = {"accessory", "cover-strip", "nut", "end-plate"}
# Parts of these kinds are themselves holders, or have one.
_HOUSED_KINDS = {"end-block", "linear-set", "support", "support-rail", "supported-shaft"}
_NUT = re.compile(r"\b(?:BALL)?NUTS?\b")
_MORE_THAN_A_NUT = re.compile(r"SCREW|\b(?:WITH|AND|ROD|SET|KIT)\b|[+&]|\d{3} ?MM")


@dataclass
class Naming:
    """What some cells of a row say: their codes, and their other words."""

    mentions: dict[int, list[Mention]] = field(default_factory=dict)  # by column
    texts: list[str] = field(default_factory=list)  # the cells, less their codes and references
    refers_to_a_guide: bool = False  # as "carriage for MGN12" does

    @property
    def codes(self) -> list[Mention]:
        """The codes of all cells."""
        return [mention for mentions in self.mentions.values() for mention in mentions]

    @property
    def has_code_alone(self) -> bool:
        """True if a cell holds a code and nothing else."""
        return any(code.is_whole_cell for code in self.codes)

    @property
    def wording(self) -> str:
        """The other words of all cells."""
        return " ; ".join(self.texts)

    @property
    def subject(self) -> str:
        """Those of the words that say what the part is, and not what comes with it."""
        return " ; ".join(map(words.subject, self.texts))


@dataclass(frozen=True)
class Recognised:
    """A row that may be a guide. With no `doubt` it is one: that of its codes, or a plain shaft."""

    naming: Naming
    remarks: list[str] = field(default_factory=list)  # their words, which may give a length
    doubt: str = ""
    is_short_code: bool = False  # alone in its cell, so the rest of the list may confirm it


def recognise(row: RowCells, search: CodeSearch) -> Recognised | None:
    """Returns what `row` names, with the codes that `search` finds, or None if it is no guide."""
    naming_cells = row.naming_cells()
    remark_cells = row.remark_cells()
    naming = _read(naming_cells, search)
    remarks = _read(remark_cells, search)
    if naming.codes:
        additions = {column: cell for column, cell in remark_cells.items() if _adds_carriages(cell)}
        if additions:
            naming = _read(naming_cells | additions, search)
        return _by_its_codes(naming, naming.subject, remarks.texts, search.names)
    subject = naming.subject
    if words.OTHER_PART.search(subject):
        if words.outweighs_another_part(subject):
            return Recognised(naming, doubt="It may be a guide, but also names another part.")
        return None
    if _is_named_in_remarks(subject, remarks, search.names):
        both = Naming(remarks.mentions, naming.texts + remarks.texts)
        return _by_its_codes(both, subject or both.subject, [], search.names)
    return _by_its_words(naming, remarks, search.names)


def recognise_drive(row: RowCells, search: DriveCodeSearch) -> Recognised | None:
    """Returns the drive's part that `row` names by a code that `search` finds, or None."""
    naming = _read(row.naming_cells(), search)
    if not naming.codes:
        return None
    if _is_a_nut_alone(row):
        naming.mentions = {
            column: [
                replace(code, lacks_length=False) if code.kind in NUT_KINDS else code
                for code in codes
            ]
            for column, codes in naming.mentions.items()
        }
    if _names_another_part(naming):
        doubt = f"It names {naming.codes[0].code}, but may only go with that part."
        return Recognised(naming, doubt=doubt)
    return Recognised(naming, _read(row.remark_cells(), search).texts)


def _is_a_nut_alone(row: RowCells) -> bool:
    text = searchable(row.text())
    has_length = any(column in row.cells for column in row.table.columns("length"))
    return bool(_NUT.search(text)) and not (has_length or _MORE_THAN_A_NUT.search(text))


def _names_another_part(naming: Naming) -> bool:
    """True for "BK12 spacer": the words name a part, and none of them fits that of the code."""
    titles = " ".join(folded(code.part.title) for code in naming.codes if code.part)
    if naming.has_code_alone or not titles:
        return False
    nouns = words.OTHER_PART.findall(naming.subject) + words.HOLDER.findall(naming.subject)
    return bool(nouns) and not any(noun.removesuffix("S") in titles for noun in nouns)


def _read(cells: Cells, search: CodeSearch | DriveCodeSearch) -> Naming:
    naming = Naming()
    for column, cell in cells.items():
        text = searchable(cell)
        if code := search.whole_cell(text):
            naming.mentions[column] = [code]
            continue
        own_text = words.without_references(text)
        if own_text != text and any(code.is_distinctive for code in search.in_text(text).mentions):
            naming.refers_to_a_guide = True
        mentions, rest = search.in_text(own_text.replace("_", " "))
        if mentions:
            naming.mentions[column] = mentions
            rest = words.RAIL_ALONE.sub("RAIL", rest)  # "no carriage" must not read as a carriage
        naming.texts.append(rest)
    return naming


def _adds_carriages(remark: str) -> bool:
    """True for a remark such as "with 2 carriages", which continues the description."""
    text = searchable(remark)
    return bool(words.WITH.match(text) and re.search(words.CARRIAGES, text))


def _is_named_in_remarks(subject: str, remarks: Naming, names: TradeNames) -> bool:
    """True if a code in the remarks is that of the row's own part."""
    if not remarks.codes:
        return False
    if any(code.is_whole_cell and code.is_distinctive for code in remarks.codes):
        return True
    if not names.speaks_of_guides(subject):
        return False
    # A mere "bracket" is more likely to be for that guide.
    return names.hints_at_a_guide(subject) or not words.HOLDER.search(subject)


def _by_its_codes(
    naming: Naming, subject: str, remarks: list[str], names: TradeNames
) -> Recognised | None:
    """Weighs a row's codes against its `subject`, which may be another part."""
    codes = naming.codes
    first_code = codes[0].code
    is_distinctive = any(code.is_distinctive for code in codes)
    is_plain_shaft = any(code.is_plain_shaft for code in codes)
    stands_alone = naming.has_code_alone
    if stands_alone and (is_distinctive or is_plain_shaft):
        return Recognised(naming, remarks)

    kinds = {code.part.kind for code in codes if code.part}
    is_other_part = words.OTHER_PART.search(subject) and kinds.isdisjoint(_FITTING_KINDS)
    if is_other_part and not is_distinctive:  # "LM35 sensor"
        return None
    is_holder = words.HOLDER.search(subject) and kinds
    if is_other_part or (is_holder and kinds.isdisjoint(_HOUSED_KINDS | _FITTING_KINDS)):
        return Recognised(naming, doubt=f"It names {first_code}, but may only go with that guide.")

    has_words = re.search("[A-Z]{4}", subject)
    is_unopposed = stands_alone and (" " in first_code or not has_words)
    if is_distinctive or is_unopposed or names.speaks_of_guides(subject):
        return Recognised(naming, remarks)
    doubt = f"{first_code} may be a guide, or another part's name."
    return Recognised(naming, remarks, doubt, is_short_code=stands_alone)


def _by_its_words(naming: Naming, remarks: Naming, names: TradeNames) -> Recognised | None:
    """Judges a row that has no code of its own. Only a plain shaft can be ordered so."""
    subject = naming.subject
    # Whether a rod guides is often said only in the remarks.
    is_rod = words.ROD.search(re.sub(r"\([^()]*\)", "", subject))
    with_remarks = f"{subject} ; {remarks.subject}"
    if _is_plain_shaft(subject) or (is_rod and _is_plain_shaft(with_remarks)):
        return Recognised(naming, remarks.texts)

    is_code_in_remarks = any(code.is_distinctive for code in remarks.codes)
    if is_code_in_remarks or (naming.refers_to_a_guide and names.speaks_of_guides(subject)):
        doubt = "It refers to a guide, and may be one or only go with one."
        return Recognised(naming, doubt=doubt)

    subjects = [words.subject(text) for text in naming.texts]
    if is_rod:
        subjects.append(with_remarks)
    if any(map(names.hints_at_a_guide, subjects)):
        return Recognised(naming, doubt="It may be a guide, but names none that the catalogue has.")
    return None


def _is_plain_shaft(subject: str) -> bool:
    """True for a "smooth rod", but not for its holder or bearing, or one on a support."""
    if not words.names_a_guiding_rod(subject) or "SUPPORTED" in subject:
        return False
    return not any(noun.search(subject) for noun in (words.HOLDER, words.BEARING, words.CARRIAGE))

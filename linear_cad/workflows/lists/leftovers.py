"""Asks about the words and numbers of a row that its order code does not account for."""

import re
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.part_numbers import read_part_number
from linear_cad.inputs.list_cells import folded, read_length
from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import Mention
from linear_cad.workflows.lists.draft import Draft
from linear_cad.workflows.lists.harmless import is_harmless
from linear_cad.workflows.lists.measures import COUNT_WORDS, NUMBER, OTHER_MEASURE, UNIT
from linear_cad.workflows.lists.part_facts import length_of, size_of
from linear_cad.workflows.lists.row_cells import searchable
from linear_cad.workflows.lists.trade_names import TradeNames

_WITH_SCREWS = re.compile(
    r"\b(?:WITH|INCL\w*\.?|MIT|INKL\.?) (?:M\d\S* )?(?:SCREWS|BOLTS|SCHRAUBEN)\b"
)
# The X of "8X300", and the L or D before a number. They would make a word of it.
_LETTER_AT_A_NUMBER = re.compile(r"(?<=\d)X|(?<=MM)X|\b[XLD](?=\d+(?!\d*[A-Z]+\d)|\d+(?:MM)?X)")
# A number with its unit, a word, or a plus sign.
_TOKEN = re.compile(rf"(?P<measure>{NUMBER}(?: ?{UNIT})?)|[^\W\dØ_][^\W_]*|\+")
_ARTICLE_NUMBER = re.compile(r"\S*\d[\S\d]*[ \d]*")
_ROUNDING_MM = 0.5
_MOST_SHOWN = 8


class _Quality(NamedTuple):
    """Something that a row may ask of its part."""

    name: str
    asked: str  # a pattern for the row's words
    offered: str  # a pattern for the description of a part that has it
    changes_shape: bool = False


class _Strictness(NamedTuple):
    """Which of a cell's contents must all be accounted for."""

    words: bool
    numbers: bool


class _Known(NamedTuple):
    """What the parts of a row account for."""

    description: str
    words: set[str]
    numbers: list[float]
    is_set: bool  # only a set comes "with" something, or with "two" of it, that its code covers


def record_leftovers(draft: Draft, part: Part) -> None:
    """Records in `draft` a question on whatever its row says, and `part` does not account for.

    A wish for another shape is a fault, so that no file is written. All else is a gap.
    """
    known = _known(draft, part)
    qualities = _qualities(draft.names)
    lacking: list[_Quality] = []
    unread: list[str] = []
    for column, text in _remaining_texts(draft, part).items():
        for quality in qualities:
            text, times_asked = re.subn(rf"[A-Z]*(?:{quality.asked})[A-Z\d]*", " ", text)
            if times_asked and not re.search(quality.offered, known.description):
                lacking.append(quality)
        unread += _unread_tokens(draft, part, known, column, text)

    for quality in dict.fromkeys(lacking):
        questions = draft.entry.faults if quality.changes_shape else draft.entry.gaps
        questions.append(
            f"The row's part is {quality.name}, which {part.order_code} may not be. Check it."
        )
    if unread:
        distinct = list(dict.fromkeys(unread))
        shown = ", ".join(map(quoted, distinct[:_MOST_SHOWN]))
        draft.entry.gaps.append(
            f"{part.order_code} does not account for {shown}. "
            "Check that it is the part meant, and take out what changes no order."
        )


def _qualities(names: TradeNames) -> list[_Quality]:
    other_materials = "|".join(["CARBON F|BRASS|BRONZE|POLYMER|PLASTIC", *names.plastic_makers])
    return [
        _Quality(
            "stainless",
            asked=r"STAINLESS|INOX|EDELSTAHL|ROSTFREI|\bAISI ?\d+|\b1\.4\d{3}\b(?! ?M\b)|\bX\d+CR",
            offered=r"STAINLESS|CORROSION",
        ),
        _Quality(
            "long",
            asked=r"(?<!MM )(?<!\d )(?<!\" )(?<!CM )(?<!IN )\bLONG\b",  # but not "45 mm long"
            offered=r"LONG|\bH\b|\dL",
            changes_shape=True,
        ),
        _Quality("open", asked=r"\bOPEN\b", offered=r"OPEN", changes_shape=True),
        _Quality("of another material", asked=other_materials, offered=r"PLASTIC"),
        _Quality("of aluminium", asked=r"\bALL?U", offered=r"ALU"),
        _Quality(
            "hollow", asked=r"HOLLOW|HOHL|TUB(?:E|ULAR)", offered=r"HOLLOW|TUB", changes_shape=True
        ),
        _Quality("preloaded", asked=r"PRELOAD|VORSPANN|\bZ[12AB]\b", offered=r"Z[12AB]|C[01]\b"),
        _Quality(
            "machined",
            asked=r"TAPPED|THREAD|GEWINDE|GROOVE|KEYWAY|MACHINED|FILET|TARAUD|ROSCA",
            offered=r"^(?!.*SHAFT)",  # all but shafts have threads of their own
        ),
    ]


def _known(draft: Draft, part: Part) -> _Known:
    parts = [part, draft.loose_carriage] if draft.loose_carriage else [part]
    description = folded(" ".join(map(_description, parts)))
    is_set = part.kind == "set" or len(parts) > 1
    known_words = set(re.findall(r"[A-Z\d]+", description))
    if is_set:
        known_words |= {"SET", "KIT", "+"}
    numbers: list[float] = [draft.entry.quantity or 1]
    numbers += draft.measures.piece_counts
    numbers += draft.measures.carriage_counts
    for ordered in parts:
        numbers += _numbers_of(ordered)
    return _Known(description, known_words, numbers, is_set)


def _description(part: Part) -> str:
    names = (part.order_code, part.part_number, part.title, part.material, part.maker)
    return " ".join((*names, *part.options.values()))


def _numbers_of(part: Part) -> list[float]:
    """Returns a part's dimensions, its size and length, and the numbers in its description."""
    values = [figure.value for figure in part.dimensions.values()]
    numbers = [value for value in values if not isinstance(value, str)]
    numbers += [number for number in (size_of(part), length_of(part)) if number]
    numbers += map(float, re.findall(r"\d+(?:\.\d+)?", f"{_description(part)} {part.extras}"))
    return numbers


def _remaining_texts(draft: Draft, part: Part) -> dict[int, str]:
    """Returns the cells that describe the part, by column, less their codes and known phrases."""
    phrases = [words.PURPOSE, OTHER_MEASURE, words.PACK, words.PAIR, _WITH_SCREWS]
    if part.kind == "carriage":
        phrases.insert(0, words.CARRIAGE_ALONE)
    elif part.kind != "set":
        phrases.insert(0, words.RAIL_ALONE)
    texts = {}
    for column, cell in (draft.row.naming_cells() | draft.row.remark_cells()).items():
        text = searchable(cell).replace("_", " ")
        if not _describes_the_part(draft, column, text):
            continue
        text = _without_codes(text, draft.naming.mentions.get(column, []))
        for phrase in phrases:
            text = phrase.sub(" ; ", text)
        texts[column] = text
    return texts


def _describes_the_part(draft: Draft, column: int, text: str) -> bool:
    """False for a code alone, a firm's own article number, and a supplier's name or link."""
    if mentions := draft.naming.mentions.get(column):
        return not any(mention.is_whole_cell for mention in mentions)
    role = draft.row.table.role(column)
    if role == "code":
        return not _ARTICLE_NUMBER.fullmatch(text)
    if role == "remark":
        return column in draft.measured_remarks or draft.row.table.headings[column].is_note
    return True


def _without_codes(text: str, mentions: list[Mention]) -> str:
    longest_first = sorted(mentions, key=lambda mention: len(mention.code), reverse=True)
    for mention in longest_first:
        # A part number may stand without its letters, and with other marks between its groups.
        number = read_part_number(mention.code)
        letters = number.form.letters if number else ""
        groups = mention.code.removeprefix(letters).split()
        spelling = r"[-. ]?".join(map(re.escape, groups))
        text = re.sub(f"(?:{re.escape(letters)})?{spelling}", " ", text)
    return text


def _unread_tokens(draft: Draft, part: Part, known: _Known, column: int, text: str) -> list[str]:
    """Returns the words and numbers of a cell's `text` that raise a question, in lower case."""
    strictness = _strictness(draft, part, column)
    is_side_remark = _is_side_remark(draft, column)
    unread = []
    for match in _TOKEN.finditer(_LETTER_AT_A_NUMBER.sub(" ", text)):
        token = match[0]
        means_several = COUNT_WORDS.get(token, 1) > 1
        if is_side_remark and (token.isdigit() or means_several):
            # No count is taken from there, so this one is unread, whatever it equals.
            is_unread = strictness.numbers
        elif means_several or words.WITH.fullmatch(token):
            is_unread = strictness.words and not known.is_set
        elif match["measure"]:
            is_unread = strictness.numbers and not _is_among(token, known.numbers)
        elif token in known.words:
            is_unread = False
        else:
            is_unread = strictness.words and not is_harmless(token, draft.names)
        if is_unread:
            unread.append(token.lower())
    return unread


def _strictness(draft: Draft, part: Part, column: int) -> _Strictness:
    heading = draft.row.table.headings.get(column)
    if column in draft.measured_remarks or (heading and heading.is_note):
        return _Strictness(words=True, numbers=True)
    if column not in draft.row.naming_cells():  # a column of unknown meaning
        return _Strictness(words=False, numbers=False)
    is_part_number = read_part_number(part.order_code) is not None
    if draft.naming.has_code_alone and (is_part_number or draft.row.table.columns("code")):
        # Such a code says all that a description could. Only a bushing's sizes are still checked.
        return _Strictness(words=False, numbers=part.kind == "bushing")
    return _Strictness(words=True, numbers=True)


def _is_side_remark(draft: Draft, column: int) -> bool:
    """True for a remark that was not read together with the description."""
    if column not in draft.row.remark_cells() or column in draft.naming.mentions:
        return False
    return searchable(draft.row.cells[column]) not in draft.naming.texts


def _is_among(measure: str, numbers: list[float]) -> bool:
    try:
        length = read_length(measure)
    except InputError:
        return False
    return any(abs(length - number) <= _ROUNDING_MM for number in numbers)

"""Asks about the words and numbers of a row that its order code does not account for."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.list_cells import folded, read_length
from linear_cad.model.part import Part
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import length_of, size_of
from linear_cad.workflows.lists.harmless import is_harmless
from linear_cad.workflows.lists.measures import COUNTS, NUMBER, OTHER_MEASURE, UNIT
from linear_cad.workflows.lists.recognition import Naming
from linear_cad.workflows.lists.row_cells import RowCells, searchable

# What a row asks for, and what the facts of a part say if it is so.
_QUALITIES = {
    "stainless": (
        r"STAINLESS|INOX|EDELSTAHL|ROSTFREI|\bAISI ?\d+|\b1\.4\d{3}\b(?! ?M\b)|\bX\d+CR",
        r"STAINLESS|CORROSION",
    ),
    "long": (r"(?<!MM )(?<!\d )(?<!\" )(?<!CM )(?<!IN )\bLONG\b", r"LONG|\bH\b|\dL"),
    "open": (r"\bOPEN\b", r"OPEN"),
    "of another material": (r"CARBON F|BRASS|BRONZE|POLYMER|PLASTIC|IGUS", r"PLASTIC"),
    "of aluminium": (r"\bALL?U", r"ALU"),
    "hollow": (r"HOLLOW|HOHL|TUB(?:E|ULAR)", r"HOLLOW|TUB"),
    "preloaded": (r"PRELOAD|VORSPANN|\bZ[12AB]\b", r"Z[12AB]|C[01]\b"),
    "machined": (
        r"TAPPED|THREAD|GEWINDE|GROOVE|KEYWAY|MACHINED|FILET|TARAUD|ROSCA",
        r"^(?!.*SHAFT)",  # other parts have threads of their own
    ),
}
_OF_THE_SHAPE = ("long", "open", "hollow")
_SCREWS = re.compile(r"\b(?:WITH|INCL\w*\.?|MIT|INKL\.?) (?:M\d\S* )?(?:SCREWS|BOLTS|SCHRAUBEN)\b")
_TIMES = re.compile(r"(?<=\d)X|(?<=MM)X|\b[XLD](?=\d+(?!\d*[A-Z]+\d)|\d+(?:MM)?X)")
_TOKEN = re.compile(rf"(?P<measure>{NUMBER}(?: ?{UNIT})?)|[^\W\dØ_][^\W_]*|\+")
_ROUNDING_MM = 0.5
_MOST_SHOWN = 8


class Question(NamedTuple):
    text: str
    doubts_the_shape: bool = False


def questions_on_wording(
    row: RowCells, naming: Naming, parts: list[Part], counts: list[int], measured: set[int]
) -> Iterator[Question]:
    """`measured` are the columns of remarks that gave a dimension, and so count in full."""
    part = parts[0]
    facts = folded(" ".join(map(_facts, parts)))
    known_words = set(re.findall(r"[A-Z\d]+", facts))
    # Only a set comes "with" something, or with "two" of it, that its code covers.
    is_set = part.kind == "set" or len(parts) > 1
    known_words |= {"SET", "KIT", "+"} if is_set else set()
    numbers = [*counts, *(number for each in parts for number in _numbers(each))]
    lacking: dict[str, None] = {}
    unread: list[str] = []
    for column, text in _texts(row, naming, part, measured):
        for quality, (asked, offered) in _QUALITIES.items():
            text, found = re.subn(rf"[A-Z]*(?:{asked})[A-Z\d]*", " ", text)
            if found and not re.search(offered, facts):
                lacking[quality] = None
        reads_words, reads_numbers = (
            (True, True) if column in measured else _how_closely(row, naming, column, part)
        )
        # No count is taken from a note, so one that stands there is unread, whatever it equals.
        is_aside = column in row.remarks() and not (
            column in naming.mentions or searchable(row.cells[column]) in naming.texts
        )
        for token in _TOKEN.finditer(_TIMES.sub(" ", text)):
            if is_aside and (token[0].isdigit() or COUNTS.get(token[0], 1) > 1):
                is_open = reads_numbers
            elif words.WITH.fullmatch(token[0]) or COUNTS.get(token[0], 1) > 1:
                is_open = reads_words and not is_set
            elif token["measure"]:
                is_open = reads_numbers and not _is_among(token[0], numbers)
            else:
                is_open = reads_words and not (token[0] in known_words or is_harmless(token[0]))
            unread += [token[0].lower()] if is_open else []
    for quality in lacking:
        text = f"The row's part is {quality}, which {part.order_code} may not be. Check it."
        yield Question(text, quality in _OF_THE_SHAPE)
    if unread:
        shown = ", ".join(map(quoted, list(dict.fromkeys(unread))[:_MOST_SHOWN]))
        yield Question(
            f"{part.order_code} does not account for {shown}. Check that it is the part meant, "
            "and take out what changes no order."
        )


def _texts(
    row: RowCells, naming: Naming, part: Part, measured: set[int]
) -> Iterator[tuple[int, str]]:
    """By column, less what was understood."""
    understood = [words.PURPOSE, OTHER_MEASURE, words.PACK, words.PAIR, _SCREWS]
    if part.kind == "carriage":
        understood.insert(0, words.CARRIAGE_ALONE)
    elif part.kind != "set":
        understood.insert(0, words.RAIL_ALONE)
    for column, cell in (row.naming() | row.remarks()).items():
        mentions, text = naming.mentions.get(column, []), searchable(cell).replace("_", " ")
        role = row.table.role(column)
        is_article = role == "code" and not mentions and re.fullmatch(r"\S*\d[\S\d]*[ \d]*", text)
        is_read = bool(mentions) or column in measured
        is_source = role == "remark" and not (is_read or row.table.headings[column].is_note)
        if is_article or is_source or any(each.is_whole_cell for each in mentions):
            continue
        for each in sorted(mentions, key=lambda each: -len(each.code)):
            # A code may be read from an older spelling with other marks between its digits.
            spelling = r"[-. ]?".join(map(re.escape, each.code.removeprefix("R").split()))
            text = re.sub(f"R?{spelling}", " ", text)
        for pattern in understood:
            text = pattern.sub(" ; ", text)
        yield column, text


def _how_closely(row: RowCells, naming: Naming, column: int, part: Part) -> tuple[bool, bool]:
    """Whether a cell's words, and whether its numbers, must all be accounted for."""
    heading = row.table.headings.get(column)
    if heading and heading.is_note:
        return True, True
    if column not in row.naming():
        return False, False
    # A complete code in its own column says all that a description could.
    is_settled = any(each.is_whole_cell for each in naming.codes) and bool(
        re.match(r"R\d{4}", part.order_code) or row.table.columns("code")
    )
    return not is_settled, not is_settled or part.kind == "bushing"


def _facts(part: Part) -> str:
    named = (part.order_code, part.part_number, part.title, part.material, part.maker)
    return " ".join((*named, *part.options.values()))


def _numbers(part: Part) -> list[float]:
    in_words = re.findall(r"\d+(?:\.\d+)?", f"{_facts(part)} {part.extras}")
    sizes = filter(None, (size_of(part), length_of(part)))
    figures = [each.value for each in part.dimensions.values() if not isinstance(each.value, str)]
    return [*figures, *map(float, in_words), *sizes]


def _is_among(measure: str, numbers: list[float]) -> bool:
    with suppress(InputError):
        value = read_length(measure)
        return any(abs(value - each) <= _ROUNDING_MM for each in numbers)
    return False

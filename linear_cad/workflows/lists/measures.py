"""Reads the lengths and counts in a description from which the codes have been taken out."""

import re
from dataclasses import dataclass, field

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.list_cells import FRACTION, LENGTH_UNIT, PIECES, length_unit, read_length
from linear_cad.workflows.lists.words import CARRIAGES, PACK

CARRIAGE_MARK = "§"  # stands where a carriage's code stood
CODE_MARK = "¤"  # stands where any other code stood

_WORDS_BY_COUNT = {
    1: "ONE A EIN EINEM UN UNO UNE",
    2: "TWO DUAL DOUBLE ZWEI DEUX DUE DOS",
    3: "THREE DREI TROIS TRE TRES",
    4: "FOUR VIER QUATRE QUATTRO CUATRO",
}
COUNT_WORDS = {word: count for count, words in _WORDS_BY_COUNT.items() for word in words.split()}
NUMBER = rf"(?:{FRACTION}|\d+(?:[.,']\d+)*)"
# "In" and "m" are units only where no word or size follows, as in "300 in stock" or "4 M3".
UNIT = rf"(?!IN [A-WYZ](?!ONG))(?:{LENGTH_UNIT})(?![A-WYZ\d])"
_FRESH_START = r"(?<![A-Z\d.])(?<!\d[,/'])"  # not inside a word or another number

_CARRIAGE = rf"(?:{CARRIAGE_MARK}|(?:[A-Z]+ )?(?:{CARRIAGES})(?:E?S)?\b)"
_CARRIAGE_COUNT = re.compile(  # "two blocks", "2x long carriage"
    rf"{_FRESH_START}(?P<count>\d{{1,2}}|{'|'.join(COUNT_WORDS)})"
    rf"(?: ?(?:X|{PIECES})\.?)? (?={_CARRIAGE})"
)
# Each form has one group, the count.
_PIECE_COUNT_FORMS = (
    # Such as "4 pcs", "2 rails"
    rf"{_FRESH_START}(\d{{1,6}}) ?(?:{PIECES}|OFF|(?:X )?(?:RAILS|RODS|SHAFTS|SCHIENEN))\b",
    # Such as "qty: 4"
    r"\bQTY\.? ?[:=]? ?(\d{1,6})\b",
    # Such as "(4x)"
    r"\((\d{1,3}) ?X\)",
    # Such as "4x" at the end of a clause
    rf"{_FRESH_START}(\d{{1,2}})X(?= *(?:$|[,;]))",
    # Such as "x4" after a bracket, a word or a code, unless a unit follows
    rf"(?:\(|(?<=[A-Z{CARRIAGE_MARK}{CODE_MARK})]) +)X ?(\d{{1,2}})"
    rf"(?= *(?:$|[;)+]|,(?!\d))| (?!{UNIT})[A-Z]{{2}})",
    # Such as "4 x" at the start, but not the diameter in "8 x 300 mm rod"
    r"^[-* ]*(\d{1,3})(?: ?X(?= +[^\d ]| +\d+ ?(?:MM ?)?X)|X(?= \d))",
)
_PIECE_COUNT = re.compile("|".join(_PIECE_COUNT_FORMS))
_FIRST_HOLE = re.compile(rf"\b(?:T1 ?[=:]?|(?:E1?|G) ?[=:]) ?({NUMBER}(?: ?{UNIT})?)")
_NOT_THE_LENGTH = r"(?:STROKE|TRAVEL|HUB|COURSE|CORSA|PITCH|WIDE|WIDTH|SPACING)"
OTHER_MEASURE = re.compile(
    rf"{NUMBER} ?{UNIT} {_NOT_THE_LENGTH}\b(?! ?[:=]? ?\d)|"  # "250 mm travel"
    rf"\b{_NOT_THE_LENGTH} ?[:=]? ?{NUMBER}(?: ?{UNIT})?"  # "stroke: 250"
)
_TWO_NUMBERS = re.compile(  # "8 x 300 mm", "D12h6 x L500"
    rf"(?:{_FRESH_START}|(?<=\bD))(?P<first>{NUMBER}) ?(?P<first_unit>{UNIT})? ?(?:H\d )?"
    rf"[X*] ?L?(?P<second>{NUMBER}) ?(?P<second_unit>{UNIT})?"
)
_LENGTH = re.compile(
    # Such as "L = 300", "Ø8", "x 300"
    rf"(?:\b(?:L|D|DIA|LENGTH|LAE?NGE|LONGUEUR|LUNGHEZZA|LONGITUD)\.? ?[=:]? ?|Ø ?|(?<![A-Z\d])X ?)"
    rf"(?P<after_symbol>{NUMBER}(?: ?{UNIT}|(?![A-Z\d])))|"
    # Such as "300 mm"
    rf"{_FRESH_START}(?P<with_unit>{NUMBER} ?{UNIT})"
)
_TRAILING_L = re.compile(rf"{_FRESH_START}(\d{{2,5}})L\b")  # "640L"
_UNCLEAR = re.compile(
    r"\b[A-Z]\d? ?= ?\d+|"  # a symbol of unknown meaning: "P = 60"
    r"\b(?:START|END|BOTH) [A-Z]+ M?\d+|"  # "both ends M8"
    rf"{_FRESH_START}\d \d{{3}} ?MM|"  # "2 500 mm"
    rf"{_FRESH_START}\d{{3,}} ?(?:MM ?)?(?:[-/]|TO|OR) ?\d{{3,}} ?MM|"  # "300 or 400 mm"
    rf"{_FRESH_START}\d{{3,}}, \d{{3,}} ?MM"  # "300, 400 mm"
)


@dataclass
class Measures:
    """The numbers in a description, by what they stand for."""

    lengths_mm: list[float] = field(default_factory=list)  # diameters too
    first_holes_mm: list[float] = field(default_factory=list)
    piece_counts: list[int] = field(default_factory=list)
    counts_or_sizes: list[int] = field(default_factory=list)  # the 2 of "2 x 300" may be either
    carriage_counts: list[int] = field(default_factory=list)


def read_measures(texts: list[str], counts_carriages: bool = False) -> Measures:
    """Returns the numbers in `texts`. Raises InputError for one that reads two ways.

    With `counts_carriages`, which is for a row with a rail, "2 blocks" counts its carriages.
    """
    measures = Measures()
    for text in texts:
        # What has been read is blanked out, so that no later pattern reads it again.
        text = OTHER_MEASURE.sub(";", text)
        text = PACK.sub(";", text)
        text = _TRAILING_L.sub(r"L\1", text)

        measures.first_holes_mm += [read_length(hole) for hole in _FIRST_HOLE.findall(text)]
        text = _FIRST_HOLE.sub(";", text)
        _refuse_unclear_numbers(text)

        if counts_carriages:
            # The search skips the first character: a count at the very start is that of the row.
            for match in _CARRIAGE_COUNT.finditer(text, 1):
                count = COUNT_WORDS.get(match["count"]) or int(match["count"])
                measures.carriage_counts.append(count)
                text = text.replace(match[0], " " * len(match[0]))

        for groups in _PIECE_COUNT.findall(text):  # all groups but one are empty
            measures.piece_counts.append(int("".join(groups)))
        text = _PIECE_COUNT.sub(";", text)

        for match in _TWO_NUMBERS.finditer(text):
            if _may_start_with_a_count(match):
                measures.counts_or_sizes.append(int(match["first"]))
            measures.lengths_mm += _both_lengths_mm(match)
        text = _TWO_NUMBERS.sub(";", text)

        for match in _LENGTH.finditer(text):
            measures.lengths_mm.append(read_length(match["after_symbol"] or match["with_unit"]))
    return measures


def _refuse_unclear_numbers(text: str) -> None:
    without_known_symbols = re.sub(r"\b[LD] ?=", "", text)
    if unclear := _UNCLEAR.search(without_known_symbols):
        raise InputError(
            f"Cannot tell what {quoted(unclear[0])} means. "
            "Write the order code in a cell of its own, with one length."
        )


def _may_start_with_a_count(two_numbers: re.Match[str]) -> bool:
    """True for "2 x 300", but not for "8 mm x 300", "Ø24 x 45" or "34 x 30 x 24"."""
    if not two_numbers["first"].isdigit() or two_numbers["first_unit"]:
        return False
    text = two_numbers.string
    is_diameter = text[: two_numbers.start()].rstrip().endswith("Ø")
    has_third_number = re.match(r" ?[X*] ?\d", text[two_numbers.end() :])
    return not is_diameter and not has_third_number


def _both_lengths_mm(two_numbers: re.Match[str]) -> list[float]:
    first_unit = two_numbers["first_unit"] or ""
    second_unit = two_numbers["second_unit"] or ""
    # Inches serve both numbers. Other units do not: "8 x 1 m" is no rod of 8 m.
    if not first_unit and length_unit(second_unit) == "in":
        first_unit = second_unit
    return [
        read_length(two_numbers["first"] + first_unit),
        read_length(two_numbers["second"] + second_unit),
    ]

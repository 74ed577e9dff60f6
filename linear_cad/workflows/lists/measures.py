"""The lengths and counts in a description from which the codes have been taken out."""

import re
from dataclasses import dataclass, field

from linear_cad.base.errors import InputError, quoted
from linear_cad.inputs.list_cells import FRACTION, LENGTH_UNIT, PIECES, length_unit, read_length
from linear_cad.workflows.lists.words import CARRIAGES, PACK

CARRIAGE_MARK, CODE_MARK = "§", "¤"  # stand where a code stood
_NUMBER_WORDS = {
    1: "ONE A EIN EINEM UN UNO UNE",
    2: "TWO DUAL DOUBLE ZWEI DEUX DUE DOS",
    3: "THREE DREI TROIS TRE TRES",
    4: "FOUR VIER QUATRE QUATTRO CUATRO",
}
COUNTS = {word: count for count, words in _NUMBER_WORDS.items() for word in words.split()}
NUMBER = rf"(?:{FRACTION}|\d+(?:[.,']\d+)*)"
# "In" and "m" are units only where no word or size follows, as in "300 in stock" or "4 M3".
UNIT = rf"(?!IN [A-WYZ](?!ONG))(?:{LENGTH_UNIT})(?![A-WYZ\d])"
_ALONE = r"(?<![A-Z\d.])(?<!\d[,/'])"
_BLOCK = rf"(?:{CARRIAGE_MARK}|(?:[A-Z]+ )?(?:{CARRIAGES})(?:E?S)?\b)"
_BLOCKS = re.compile(
    rf"{_ALONE}(\d{{1,2}}|{'|'.join(COUNTS)})(?: ?(?:X|{PIECES})\.?)? (?={_BLOCK})"
)
_PIECES = re.compile(
    rf"{_ALONE}(\d{{1,6}}) ?(?:{PIECES}|OFF|(?:X )?(?:RAILS|RODS|SHAFTS|SCHIENEN))\b|"
    rf"\bQTY\.? ?[:=]? ?(\d{{1,6}})\b|\((\d{{1,3}}) ?X\)|{_ALONE}(\d{{1,2}})X(?= *(?:$|[,;]))|"
    rf"(?:\(|(?<=[A-Z{CARRIAGE_MARK}{CODE_MARK})]) +)X ?(\d{{1,2}})"
    rf"(?= *(?:$|[;)+]|,(?!\d))| (?!{UNIT})[A-Z]{{2}})|"
    # At the start, but not the diameter in "8 x 300 mm rod".
    rf"^[-* ]*(\d{{1,3}})(?: ?X(?= +[^\d ]| +\d+ ?(?:MM ?)?X)|X(?= \d))"
)
_FIRST_HOLE = re.compile(rf"\b(?:T1 ?[=:]?|(?:E1?|G) ?[=:]) ?({NUMBER}(?: ?{UNIT})?)")
_NO_LENGTH = r"(?:STROKE|TRAVEL|HUB|COURSE|CORSA|PITCH|WIDE|WIDTH|SPACING)"
OTHER_MEASURE = re.compile(
    rf"{NUMBER} ?{UNIT} {_NO_LENGTH}\b(?! ?[:=]? ?\d)|"
    rf"\b{_NO_LENGTH} ?[:=]? ?{NUMBER}(?: ?{UNIT})?"
)
_SIZE = re.compile(
    rf"(?:{_ALONE}|(?<=\bD))({NUMBER}) ?({UNIT})? ?(?:H\d )?[X*] ?L?({NUMBER}) ?({UNIT})?"
)
_LENGTH = re.compile(
    rf"(?:\b(?:L|D|DIA|LENGTH|LAE?NGE|LONGUEUR|LUNGHEZZA|LONGITUD)\.? ?[=:]? ?|Ø ?|(?<![A-Z\d])X ?)"
    rf"({NUMBER}(?: ?{UNIT}|(?![A-Z\d])))|{_ALONE}({NUMBER} ?{UNIT})"
)
_TRAILING_L = re.compile(rf"{_ALONE}(\d{{2,5}})L\b")
_UNREAD = re.compile(
    rf"\b[A-Z]\d? ?= ?\d+|\b(?:START|END|BOTH) [A-Z]+ M?\d+|{_ALONE}\d \d{{3}} ?MM|"
    rf"{_ALONE}\d{{3,}} ?(?:MM ?)?(?:[-/]|TO|OR) ?\d{{3,}} ?MM|{_ALONE}\d{{3,}}, \d{{3,}} ?MM"
)


@dataclass
class Measures:
    lengths_mm: list[float] = field(default_factory=list)
    first_holes_mm: list[float] = field(default_factory=list)
    pieces: list[int] = field(default_factory=list)
    factors: list[int] = field(default_factory=list)  # the 2 of "2 x 300": a count or a size
    blocks: list[int] = field(default_factory=list)  # the counts that stand before a carriage


def read_measures(texts: list[str], counts_blocks: bool) -> Measures:
    found = Measures()
    for text in texts:
        text = _TRAILING_L.sub(r"L\1", PACK.sub(";", OTHER_MEASURE.sub(";", text)))
        found.first_holes_mm += map(read_length, _FIRST_HOLE.findall(text))
        text = _FIRST_HOLE.sub(";", text)
        if unread := _UNREAD.search(re.sub(r"\b[LD] ?=", "", text)):
            raise InputError(
                f"Cannot tell what {quoted(unread[0])} means. Write the order code in a cell of "
                "its own, with one length."
            )
        if counts_blocks:
            # A count at the very start is that of the row.
            for match in _BLOCKS.finditer(text, 1):
                found.blocks.append(COUNTS.get(match[1]) or int(match[1]))
                text = text.replace(match[0], " " * len(match[0]))
        found.pieces += (int("".join(groups)) for groups in _PIECES.findall(text))
        text = _PIECES.sub(";", text)
        for size in _SIZE.finditer(text):
            first, first_unit, second, unit = size.groups("")
            # Neither "Ø24 x 45" nor "34 x 30 x 24" starts with a count.
            before, after = text[: size.start()].rstrip(), text[size.end() :]
            is_measure = first_unit or before.endswith("Ø") or re.match(r" ?[X*] ?\d", after)
            found.factors += [int(first)] if first.isdigit() and not is_measure else []
            # One unit may serve both, but "8 x 1 m" is no rod of 8 m.
            shared = unit if length_unit(unit) == "in" else ""
            found.lengths_mm += [read_length(first + (first_unit or shared))]
            found.lengths_mm += [read_length(second + unit)]
        found.lengths_mm += (read_length(a or b) for a, b in _LENGTH.findall(_SIZE.sub(";", text)))
    return found

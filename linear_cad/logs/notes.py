"""What the lines above a log's table, its notes, say of its units and its sample time."""

import re

from linear_cad.base.numbers import could_be_thousands
from linear_cad.logs.headings import QUANTITY_WORDS, Heading, quantity_named_by, words_of
from linear_cad.logs.units import FORCES, Unit, find_unit

_FILLER_WORDS = {"unit", "units", "einheit", "is", "are", "in", "given", "values"}
_GENERAL_LABEL = re.compile(r"units?|\w*einheit(en)?|lengths?|dimensions?")
_SCOPE_UNITS = re.compile(r"(?:vertical|y)[ _]?units?\W+(\w+)", re.IGNORECASE)
# The unit stands before the number or after it.
_SAMPLING = re.compile(
    r"sampl(?:e|ing)[ _]?(?:period|time|interval|rate|frequency)\W*(?:is )?"
    r"(?:(?P<before>[^\W\d]+)\W+)?(?P<number>\d+(?:[.,]\d+)?(?:e[-+]?\d+)?) ?(?P<after>[^\W\d]+)?",
    re.IGNORECASE,
)
_HERTZ = {"hz": 1, "khz": 1000}
_MOST_WORDS_IN_UNIT = 3


def noted_unit(notes: list[str], heading: Heading, quantity: str) -> Unit | None:
    """Returns the unit that `notes` give the column of `quantity` under `heading`, or None.

    It reads "position: m" or "all positions in metres", and failing that "units: inch". Notes that
    disagree count for nothing.
    """
    units = _units_after_name(notes, heading, quantity)
    # Not for a speed or an acceleration, since a general "ms" would read as m/s.
    if not units and quantity not in ("speed", "acceleration"):
        units = {_general_unit(words_of(note), quantity) for note in notes} - {None}
    return units.pop() if len(units) == 1 else None


def noted_channel_unit(notes: list[str]) -> str:
    """Returns the unit of an oscilloscope's channels from `notes` such as "Vertical Units,V".

    It is empty if there is no such note.
    """
    for note in notes:
        if match := _SCOPE_UNITS.match(note):
            return match[1]
    return ""


def noted_sample_time_s(notes: list[str]) -> float | None:
    """Returns the time from one row to the next, if `notes` state it.

    It reads "Sampling period is 1000000 ns" or "Sample rate [Hz]: 500".
    """
    for note in notes:
        match = _SAMPLING.search(note)
        if not match or could_be_thousands(match["number"]):
            continue
        number = float(match["number"].replace(",", "."))
        unit_text = match["before"] or match["after"]
        if not number or not unit_text:
            continue
        if unit_text.lower() in _HERTZ:
            return 1 / (number * _HERTZ[unit_text.lower()])
        if unit := find_unit(unit_text, "time"):
            return number * unit.size
    return None


def _units_after_name(notes: list[str], heading: Heading, quantity: str) -> set[Unit | None]:
    """Returns every unit that follows the name of the quantity, or a heading of one word."""
    quantity_word = QUANTITY_WORDS["force" if quantity in FORCES else quantity]
    heading_words = words_of(heading.text)
    units = set()
    for note in notes:
        words = words_of(note)
        for index, word in enumerate(words):
            if quantity_word.fullmatch(word) or heading_words == [word]:
                units.add(_leading_unit(words[index + 1 :], quantity))
    return units - {None}


def _general_unit(words: list[str], quantity: str) -> Unit | None:
    """Reads a note such as "units: inch" or "Linear units,inch", which names no quantity."""
    if any(quantity_named_by(word) for word in words):
        return None
    for index, word in enumerate(words):
        if _GENERAL_LABEL.fullmatch(word):
            following = words[index + 1 :]
            if quantity == "position" and _leading_unit(following, "speed"):
                return None  # the mm of "units: mm/s"
            return _leading_unit(following, quantity)
    return None


def _leading_unit(words: list[str], quantity: str) -> Unit | None:
    """Returns the unit that the words start with, after fillers such as "are given in"."""
    while len(words) > 1 and words[0] in _FILLER_WORDS:
        words = words[1:]
    for count in range(min(len(words), _MOST_WORDS_IN_UNIT), 0, -1):
        if unit := find_unit(" ".join(words[:count]), quantity):
            # "Sample time [ms]: 2" is a setting, and says nothing of a column.
            is_setting = count < len(words) and words[count].isdigit()
            return None if is_setting else unit
    return None

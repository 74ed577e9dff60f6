"""What the lines above a log's table say of its units and its sample time."""

import re

from linear_cad.base.numbers import could_be_thousands
from linear_cad.logs.headings import NAMES, Heading, words_of
from linear_cad.logs.units import FORCES, Unit, find_unit

_FILLERS = {"unit", "units", "einheit", "is", "are", "in", "given", "values"}
_ANY_UNITS = re.compile(r"units?|\w*einheit(en)?|lengths?|dimensions?")
_SCOPE_UNITS = re.compile(r"(?:vertical|y)[ _]?units?\W+(\w+)", re.IGNORECASE)
_SAMPLING = re.compile(
    r"sampl(?:e|ing)[ _]?(?:period|time|interval|rate|frequency)\W*(?:is )?"
    r"(?:(?P<before>[^\W\d]+)\W+)?(?P<number>\d+(?:[.,]\d+)?(?:e[-+]?\d+)?) ?(?P<after>[^\W\d]+)?",
    re.IGNORECASE,
)
_HERTZ = {"hz": 1, "khz": 1000}


def noted_unit(notes: list[str], heading: Heading, quantity: str) -> Unit | None:
    """From "position: m" or "all positions in metres". Notes that disagree count for nothing."""
    name = NAMES["force" if quantity in FORCES else quantity]
    units = set()
    for words in map(words_of, notes):
        for index, word in enumerate(words):
            if name.fullmatch(word) or [word] == words_of(heading.text):
                units.add(_leading_unit(words[index + 1 :], quantity))
    units.discard(None)
    if not units and quantity not in ("speed", "acceleration"):  # "ms" would read as m/s
        units = {_general_unit(words_of(note), quantity) for note in notes} - {None}
    return units.pop() if len(units) == 1 else None


def noted_channel_unit(notes: list[str]) -> str:
    """Of an oscilloscope, from "Vertical Units,V"."""
    return next((match[1] for match in map(_SCOPE_UNITS.match, notes) if match), "")


def _general_unit(words: list[str], quantity: str) -> Unit | None:
    """From "units: inch" or "Linear units,inch", which name no quantity."""
    if any(name.fullmatch(word) for name in NAMES.values() for word in words):
        return None
    for index, word in enumerate(words):
        if _ANY_UNITS.fullmatch(word):
            rest = words[index + 1 :]
            if quantity == "position" and _leading_unit(rest, "speed"):
                return None
            return _leading_unit(rest, quantity)
    return None


def _leading_unit(words: list[str], quantity: str) -> Unit | None:
    while len(words) > 1 and words[0] in _FILLERS:
        words = words[1:]
    for count in range(min(len(words), 3), 0, -1):
        if unit := find_unit(" ".join(words[:count]), quantity):
            # "Sample time [ms]: 2" is a setting, and says nothing of a column.
            return None if "".join(words[count : count + 1]).isdigit() else unit
    return None


def noted_sample_time_s(notes: list[str]) -> float | None:
    """From "Sampling period is 1000000 ns" or "Sample rate [Hz]: 500"."""
    for match in filter(None, map(_SAMPLING.search, notes)):
        if could_be_thousands(match["number"]):
            continue
        number, written = (
            float(match["number"].replace(",", ".")),
            match["before"] or match["after"],
        )
        if number and written and written.lower() in _HERTZ:
            return 1 / (number * _HERTZ[written.lower()])
        if number and written and (unit := find_unit(written, "time")):
            return number * unit.size
    return None

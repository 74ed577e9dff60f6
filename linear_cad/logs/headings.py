"""What the heading of a log's column says: its quantity, its unit, and whose it is."""

import re
import unicodedata
from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.logs.units import QUANTITIES, UNSCALED_UNIT, find_unit, is_unit

QUANTITY_WORDS = {
    "time": re.compile("time(stamp)?|datetime|stamp|elapsed|clock|(uhr)?zeit|temps|tiempo|tempo"),
    "position": re.compile(
        "(act|ist|soll)?(positions?|pos|weg|lage)|posn|disp(lacement)?|dist(ance)?"
        "|posizione|posici[oó]n"
    ),
    "speed": re.compile(
        "(act|ist|soll)?(speeds?|vel|velo|velocity|geschwindigkeit)|vitesse|velocidad|velocità"
    ),
    "acceleration": re.compile(
        "(act|ist|soll)?(acc|accel|accelerations?|beschleunigung)"
        "|accélération|aceleración|accelerazione"
    ),
    "force": re.compile("forces?|kraft|forza|fuerza|f[xyz]"),
}
_QUANTITY_OF_LETTER = {"t": "time", "x": "position", "v": "speed", "a": "acceleration"}
_ACTUAL = re.compile(
    r"act|actual|fb|feedback|measured|meas|ist|istwert|act(pos|vel|acc).*|ist(pos|weg).*"
)
_COMMANDED = re.compile(r"set|setpoint|cmd|command(ed)?|target|ref|reference|demand|desired|soll.*")
# These make another quantity of it, such as the following error.
_DERIVED = re.compile(
    r"f?err(or)?|diff(erence)?|dev(iation)?|lag|delta|limit|max|offset|gain|override"
    r"|covariance|angular|orientation"
)
# As a whole heading, these suggest a motion or a load.
_SUGGESTIVE_WORD = re.compile(r"[xyzaf]|[afmv][xyz]\d*|load|thrust|effort|torque|moment|travel")
_MOMENT = re.compile("m[xyz]|torque")
_BRACKETED = re.compile(r"[(\[{<【]([^()\[\]{}<>【】]*)[)\]}>】]")
_AXIS_OR_NUMBER = re.compile(r"[\d\s-]*|[XYZxyz]")
# Units that splitting into words would lose: the mark of inches, and the capital of volts.
_UNIT_MARK = re.compile(r'(?<=\w)(?: ?(?P<inches>["”″])|[ _/](?P<volts>V))$')
_CAMEL_CASE_GAP = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z]|[XYZ]\b)|(?<=[XYZ])(?=[A-Z][a-z])")
_GAP_BEFORE_NUMBER = re.compile(r"(?<=[^\W\d_]{3})(?=\d)")
_MOST_WORDS_IN_UNIT = 4


@dataclass(frozen=True)
class Heading:
    """A column's heading, and what it says."""

    text: str
    quantity: str | None  # one of QUANTITIES
    unit: str  # as it is written, known or not
    other_words: frozenset[str]  # those left over, such as the name of an axis
    is_actual: bool
    is_commanded: bool
    is_derived: bool  # an error, a limit or the like
    is_one_letter: bool  # such as t or x
    may_affect_loads: bool  # whether the column is used or not


class _WordsAndUnit(NamedTuple):
    words: list[str]
    unit: str


def words_of(text: str) -> list[str]:
    """Returns the words of `text` in lower case: "Axis1.ActPos" gives axis, 1, act and pos."""
    spaced = _CAMEL_CASE_GAP.sub(" ", text)
    spaced = _GAP_BEFORE_NUMBER.sub(" ", unicodedata.normalize("NFKC", spaced))
    return re.findall(r"[^\W_]+", spaced.casefold())


def read_heading(text: str, unit_below: str = "") -> Heading:
    """Returns what the heading `text` says. `unit_below` counts if it has no unit of its own."""
    words, own_unit = _split_off_unit(text)
    unit = own_unit or unit_below
    naming_words = [word for word in words if quantity_named_by(word)]
    other_words = {
        word for word in words if word not in naming_words and not _is_actual_or_commanded(word)
    }
    quantity = quantity_named_by(naming_words[-1]) if naming_words else None
    is_one_letter = (
        not naming_words and len(other_words) == 1 and other_words <= _QUANTITY_OF_LETTER.keys()
    )
    if is_one_letter:
        quantity = _quantity_of_letter(other_words.pop(), unit)
    elif quantity == "force" or (not naming_words and "f" in other_words):
        suffixes = {word[1:] for word in naming_words}  # the x of "fx"
        directions = (suffixes | other_words) & {"x", "y", "z"}
        quantity = f"f{min(directions)}" if len(directions) == 1 else None
        other_words -= {"f"} | directions
    elif not words and find_unit(unit, "time"):
        quantity = "time"  # "millis", "Seconds"
    is_derived = any(_DERIVED.fullmatch(word) for word in words)
    is_motion_or_load = bool(naming_words) or _suggests_motion_or_load(words, unit)
    return Heading(
        text=text,
        quantity=None if is_derived else quantity,
        unit=unit,
        other_words=frozenset(other_words),
        is_actual=any(_ACTUAL.fullmatch(word) for word in words),
        is_commanded=any(_COMMANDED.fullmatch(word) for word in words),
        is_derived=is_derived,
        is_one_letter=is_one_letter,
        may_affect_loads=is_motion_or_load and not is_derived and quantity != "time",
    )


def quantity_named_by(word: str) -> str | None:
    """Returns the key of QUANTITY_WORDS that the lower-case `word` names, or None."""
    for quantity, pattern in QUANTITY_WORDS.items():
        if pattern.fullmatch(word):
            return quantity
    return None


def _is_actual_or_commanded(word: str) -> bool:
    return bool(_ACTUAL.fullmatch(word) or _COMMANDED.fullmatch(word))


def _quantity_of_letter(letter: str, unit: str) -> str | None:
    """A bare A is a rotary axis or a current, and T (°C) or V (V) is no motion."""
    quantity = _QUANTITY_OF_LETTER[letter]
    unit_must_fit = bool(unit) or quantity == "acceleration"
    if unit_must_fit and not find_unit(unit, quantity):
        return None
    return quantity


def _suggests_motion_or_load(words: list[str], unit: str) -> bool:
    if len(words) == 1 and _SUGGESTIVE_WORD.fullmatch(words[0]):
        return True
    if any(find_unit(unit, quantity) for quantity in ("position", "speed", "fx")):
        return True
    return any(_MOMENT.fullmatch(word) for word in words)


def _split_off_unit(text: str) -> _WordsAndUnit:
    """Takes the unit from brackets, from a mark at the end, or else from the last words."""
    text = re.sub(r"[（［]", "(", text)
    text = re.sub(r"[）］]", ")", text)
    bracket = _bracket_with_unit(text)
    if bracket:
        name = text.replace(bracket[0], " ")
        return _WordsAndUnit(words_of(name), bracket[1].strip().removeprefix("in "))
    mark = _UNIT_MARK.search(text)
    if mark:
        return _WordsAndUnit(words_of(text[: mark.start()]), mark["inches"] or mark["volts"])
    return _split_off_last_words(words_of(text))


def _bracket_with_unit(text: str) -> re.Match[str] | None:
    """Returns the first bracket with a known unit, or else the last that may hold a unit."""
    # A number in brackets counts axes or runs, and a word such as "actual" is part of the name.
    brackets = [
        bracket
        for bracket in _BRACKETED.finditer(text)
        if not _AXIS_OR_NUMBER.fullmatch(bracket[1])
        and not _is_actual_or_commanded(bracket[1].casefold())
    ]
    for bracket in brackets:
        if is_unit(bracket[1]):
            return bracket
    return brackets[-1] if brackets else None


def _split_off_last_words(words: list[str]) -> _WordsAndUnit:
    """Takes as many of the last words as spell a unit, as in "speed mm per s"."""
    for count in range(min(len(words), _MOST_WORDS_IN_UNIT), 0, -1):
        name = words[:-count]
        unit = " ".join(words[-count:])
        if unit.startswith("in ") and _names_time(name):
            continue  # "Zeit in s" is not in inches a second
        is_known = any(find_unit(unit, quantity) for quantity in QUANTITIES)
        if is_known or UNSCALED_UNIT.fullmatch(unit):
            if name and name[-1] == "in":  # "force in kN"
                name = name[:-1]
            return _WordsAndUnit(name, unit)
    return _WordsAndUnit(words, "")


def _names_time(words: list[str]) -> bool:
    return any(word == "t" or QUANTITY_WORDS["time"].fullmatch(word) for word in words)

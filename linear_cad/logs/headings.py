"""What the heading of a log's column says: its quantity, its unit, and whose it is."""

import re
import unicodedata
from dataclasses import dataclass

from linear_cad.logs.units import FOREIGN_UNIT, QUANTITIES, find_unit, is_unit

NAMES = {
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
_LETTERS = {"t": "time", "x": "position", "v": "speed", "a": "acceleration"}
_ACTUAL = re.compile(
    r"act|actual|fb|feedback|measured|meas|ist|istwert|act(pos|vel|acc).*|ist(pos|weg).*"
)
_COMMANDED = re.compile(r"set|setpoint|cmd|command(ed)?|target|ref|reference|demand|desired|soll.*")
# These make another quantity of it, such as the following error.
_DERIVED = re.compile(
    r"f?err(or)?|diff(erence)?|dev(iation)?|lag|delta|limit|max|offset|gain|override"
    r"|covariance|angular|orientation"
)
_TELLING = re.compile(r"[xyzaf]|[afmv][xyz]\d*|load|thrust|effort|torque|moment|travel")
_MOMENT = re.compile("m[xyz]")
_BRACKETED = re.compile(r"[(\[{<【]([^()\[\]{}<>【】]*)[)\]}>】]")


@dataclass(frozen=True)
class Heading:
    text: str
    quantity: str | None
    unit: str  # as it is written, known or not
    owner: frozenset[str]  # the words left over, such as the name of an axis
    actual: bool
    commanded: bool
    derived: bool  # an error, a limit or the like
    letter: bool  # named by one letter alone
    meaningful: bool  # it may bear on the loads, used or not


def words_of(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]|[XYZ]\b)|(?<=[XYZ])(?=[A-Z][a-z])", " ", text)
    spaced = re.sub(r"(?<=[^\W\d_]{3})(?=\d)", " ", unicodedata.normalize("NFKC", spaced))
    return re.findall(r"[^\W_]+", spaced.casefold())


def read_heading(text: str, unit_below: str = "") -> Heading:
    words, unit = _words_and_unit(text)
    unit = unit or unit_below
    actual, commanded = (any(map(each.fullmatch, words)) for each in (_ACTUAL, _COMMANDED))
    named = [(kind, word) for word in words for kind, name in NAMES.items() if name.fullmatch(word)]
    owner = set(words) - {word for _, word in named}
    owner = {word for word in owner if not (_ACTUAL.fullmatch(word) or _COMMANDED.fullmatch(word))}
    quantity = named[-1][0] if named else None
    letter = not named and len(owner) == 1 and owner <= _LETTERS.keys()
    if letter:
        quantity = _LETTERS[owner.pop()]
        # A is a rotary axis or a current, and T (°C) or V (V) is no motion.
        if (unit or quantity == "acceleration") and not find_unit(unit, quantity):
            quantity = None
    elif quantity == "force" or (not named and "f" in owner):
        ways = ({word[1:] for _, word in named} | owner) & set("xyz")
        quantity = f"f{min(ways)}" if len(ways) == 1 else None
        owner -= {"f", *ways}
    elif not words and find_unit(unit, "time"):
        quantity = "time"  # "millis", "Seconds"
    derived = any(map(_DERIVED.fullmatch, words))
    telling = bool(named) or (len(words) == 1 and bool(_TELLING.fullmatch(words[0])))
    telling = telling or any(find_unit(unit, each) for each in ("position", "speed", "fx"))
    telling = telling or any(_MOMENT.fullmatch(word) or word == "torque" for word in words)
    meaningful = telling and not derived and quantity != "time"
    quantity = None if derived else quantity
    return Heading(
        text, quantity, unit, frozenset(owner), actual, commanded, derived, letter, meaningful
    )


def _words_and_unit(text: str) -> tuple[list[str], str]:
    text = re.sub(r"[（［]", "(", re.sub(r"[）］]", ")", text))
    # A number in brackets counts axes or runs, and a word such as "actual" is part of the name.
    notes = [
        match
        for match in _BRACKETED.finditer(text)
        if not re.fullmatch(r"[\d\s-]*|[XYZxyz]", match[1])
        and not any(each.fullmatch(match[1].casefold()) for each in (_ACTUAL, _COMMANDED))
    ]
    if notes:
        note = next((each for each in notes if is_unit(each[1])), notes[-1])
        return words_of(text.replace(note[0], " ")), note[1].strip().removeprefix("in ")
    words = words_of(text)
    # Marks that the words lose: that of inches, and the capital of volts.
    if mark := re.search(r'(?<=\w)(?: ?(["”″])|[ _/](V))$', text):
        return words_of(text[: mark.start()]), mark[1] or mark[2]
    for count in range(min(len(words), 4), 0, -1):
        name, unit = words[:-count], " ".join(words[-count:])
        if unit.startswith("in ") and any(w == "t" or NAMES["time"].fullmatch(w) for w in name):
            continue  # "Zeit in s" is not in inches a second
        if any(find_unit(unit, each) for each in QUANTITIES) or FOREIGN_UNIT.fullmatch(unit):
            return name[:-1] if name[-1:] == ["in"] else name, unit
    return words, ""

"""Counts and lengths as they stand in the cells of a part list."""

import re
import unicodedata
from fractions import Fraction

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import MOST_PIECES, TYPED_NUMBER, read_typed_number
from linear_cad.inputs.quantities import format_editable, unit_sizes

PIECES = r"PCS?|PCES?|PIECES?|EA|EACH|STK|STCK|ST|STUE?CK|PZ|PZAS?|PEZZI|PIEZAS?|UDS?|UNITS?|UN|NOS"
SETS = r"SETS?|SATZ|SAE?TZE|JEUX?|JUEGOS?"
_UNITS = {
    "mm": r"MM|MILLIMET\w+",
    "cm": r"CM",
    "m": r"M|MTR?S?|LFM|MET(?:ER|RE|RO|RI)S?",
    "in": r"\"|''|IN|INCH(?:ES)?|ZOLL|POUCES?|POLLICI|PULG(?:ADAS?)?",
    "ft": r"FT|FEET|FOOT",
}
LENGTH_UNIT = "|".join(_UNITS.values())
FRACTION = r"(?:\d+[ -])?\d+/[1-9]\d*"
_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("⌀∅Φφø", "Ø")
    | {"×": "X", "’": "'", "⁄": "/", "½": " 1/2", "¼": " 1/4", "¾": " 3/4", "²": "^2", "°": "O"}
)


def folded(text: str) -> str:
    """Upper case on one line, without accents, and with plain digits and signs."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_SIGNS))
        text = "".join(each for each in letters if not unicodedata.combining(each))
    return " ".join(text.upper().split())


def length_unit(text: str) -> str:
    """The usual name of a unit of length, or nothing."""
    word = folded(text).strip("()[]. ")
    return next((name for name, pattern in _UNITS.items() if re.fullmatch(pattern, word)), "")


def with_unit(number: float, unit: str) -> str:
    """A workbook's number as a cell's text that reads one way only."""
    return f"{format_editable(number)} {unit}"


def read_length(text: str, column_unit: str = "") -> float:
    """In mm. The cell's own unit counts for more than its column's."""
    _refuse_formula(text, "length")
    plain = re.sub(r"^(?:L|T1|D) ?[=:] ?|^Ø ?", "", _without_exponent(text))
    match = re.fullmatch(rf"({FRACTION}|{TYPED_NUMBER}) ?(\D*)", plain)
    unit = match and (length_unit(match[2]) if match[2] else column_unit or "mm")
    if not match or not unit or ("/" in match[1] and unit != "in"):
        raise InputError(
            f"The length {quoted(text)} cannot be read. Give a number in mm, cm, m or inches."
        )
    if "/" in match[1]:
        number = float(sum(map(Fraction, re.split(r"[ -]", match[1]))))
    elif unit in ("m", "in", "ft") and re.fullmatch(r"\d+[.,]\d+", match[1]):
        number = float(match[1].replace(",", "."))  # no rail is a thousand of these long
    else:
        number = read_typed_number(match[1])
    return round(number * unit_sizes("mm")[unit], 6)


def _without_exponent(text: str) -> str:
    """Folded. A spreadsheet saves a cell in scientific format as it shows it."""
    plain = folded(text)
    if re.fullmatch(r"\d(?:[.,]\d+)?E\+?0?\d", plain):
        return f"{float(plain.replace(',', '.')):.5f}"
    return plain


def _refuse_formula(text: str, name: str) -> None:
    if text.startswith("="):
        raise InputError(
            f"The {name} is a formula with no stored value. Open the file in a spreadsheet "
            "program and save it, or type the number."
        )


def read_count(text: str) -> int:
    _refuse_formula(text, "quantity")
    match = re.fullmatch(
        rf"(?:X ?)?({TYPED_NUMBER}) ?(?:X|{SETS}|{PIECES})?\.?", _without_exponent(text)
    )
    count = read_typed_number(match[1]) if match else 0
    if not 1 <= count <= MOST_PIECES or count % 1:
        raise InputError(
            f"The quantity is {quoted(text)}. Give a whole number from 1 to {MOST_PIECES}."
        )
    return int(count)

"""Reads counts and lengths as they stand in the cells of a part list."""

import re
import unicodedata
from fractions import Fraction

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import MOST_PIECES, TYPED_NUMBER, read_typed_number
from linear_cad.inputs.quantities import format_editable, unit_sizes

# These patterns match folded text.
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
FRACTION = r"(?:\d+[ -])?\d+/[1-9]\d*"  # 3/4, or 1 1/2
_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("⌀∅Φφø", "Ø")
    | {"×": "X", "’": "'", "⁄": "/", "½": " 1/2", "¼": " 1/4", "¾": " 3/4", "²": "^2", "°": "O"}
)
_SYMBOL_OF_LENGTH = re.compile(r"^(?:L|T1|D) ?[=:] ?|^Ø ?")
_LENGTH = re.compile(rf"(?P<number>{FRACTION}|{TYPED_NUMBER}) ?(?P<unit>\D*)")
_COUNT = re.compile(rf"(?:X ?)?(?P<number>{TYPED_NUMBER}) ?(?:X|{SETS}|{PIECES})?\.?")


def folded(text: str) -> str:
    """Returns `text` in upper case on one line, without accents, with plain digits and signs."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text.translate(_PLAIN_SIGNS))
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(text.upper().split())


def length_unit(text: str) -> str:
    """Returns the usual name of the unit of length that `text` is, or else empty text."""
    word = folded(text).strip("()[]. ")
    for name, pattern in _UNITS.items():
        if re.fullmatch(pattern, word):
            return name
    return ""


def with_unit(number: float, unit: str) -> str:
    """Returns a workbook's `number` and its `unit` as text that reads one way only."""
    return f"{format_editable(number)} {unit}"


def read_length(text: str, column_unit: str = "") -> float:
    """Returns the length in `text`, in mm. A bare number is in `column_unit`, or else in mm."""
    _refuse_formula(text, "length")
    plain = _SYMBOL_OF_LENGTH.sub("", _folded_without_exponent(text))
    match = _LENGTH.fullmatch(plain)
    if not match:
        raise _unreadable_length(text)
    digits = match["number"]
    unit = column_unit or "mm"
    if match["unit"]:
        unit = length_unit(match["unit"])
    is_fraction = "/" in digits
    if not unit or (is_fraction and unit != "in"):
        raise _unreadable_length(text)
    if is_fraction:
        number = float(sum(Fraction(term) for term in re.split(r"[ -]", digits)))
    elif unit in ("m", "in", "ft") and re.fullmatch(r"\d+[.,]\d+", digits):
        number = float(digits.replace(",", "."))  # 1.200 m is clear: no rail is 1200 m long
    else:
        number = read_typed_number(digits)
    return round(number * unit_sizes("mm")[unit], 6)


def read_count(text: str) -> int:
    """Returns the number of pieces in `text`, such as "4", "4x" or "4 pcs"."""
    _refuse_formula(text, "quantity")
    if match := _COUNT.fullmatch(_folded_without_exponent(text)):
        count = read_typed_number(match["number"])
        if 1 <= count <= MOST_PIECES and count.is_integer():
            return int(count)
    raise InputError(
        f"The quantity is {quoted(text)}. Give a whole number from 1 to {MOST_PIECES}."
    )


def _folded_without_exponent(text: str) -> str:
    """A spreadsheet saves a cell in scientific format as it shows it: 7.715E+02."""
    plain = folded(text)
    if re.fullmatch(r"\d(?:[.,]\d+)?E\+?0?\d", plain):
        number = float(plain.replace(",", "."))
        return f"{number:.5f}"
    return plain


def _refuse_formula(text: str, name: str) -> None:
    if text.startswith("="):
        raise InputError(
            f"The {name} is a formula with no stored value. "
            "Open the file in a spreadsheet program and save it, or type the number."
        )


def _unreadable_length(text: str) -> InputError:
    return InputError(
        f"The length {quoted(text)} cannot be read. Give a number in mm, cm, m or inches."
    )

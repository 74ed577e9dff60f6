"""A number as a person types it, with or without a unit. No locale has a say in its meaning."""

import re
import unicodedata
from decimal import Decimal
from fractions import Fraction

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import could_be_thousands

# Fractions, so that 0.496 m is 496 mm to the last bit.
_MILLI = Fraction(1, 1000)
_INCH = Fraction("0.0254")
_FOOT = 12 * _INCH
_POUND = Fraction("0.45359237")
_GRAVITY = Fraction("9.80665")
_POUND_FORCE = _POUND * _GRAVITY

# One table a dimension. An entry is a unit's spellings, the usual one first, and its size.
_Sizes = dict[str, Fraction | int]
_DIMENSIONS: tuple[_Sizes, ...] = (
    {
        "mm": _MILLI,
        "cm": 10 * _MILLI,
        "m": 1,
        "km": 1000,
        "µm um": _MILLI**2,
        'in inch " ” ″': _INCH,
        "ft": _FOOT,
    },
    {"kg": 1, "g": _MILLI, "t": 1000, "lb lbs": _POUND},
    {"N": 1, "daN": 10, "kN": 1000, "kgf": _GRAVITY, "lbf": _POUND_FORCE},
    {
        "Nm": 1,
        "Nmm": _MILLI,
        "Ncm": 10 * _MILLI,
        "daNm": 10,
        "kNm": 1000,
        "kgf·m": _GRAVITY,
        "lbf·ft ft·lbf": _POUND_FORCE * _FOOT,
        "lbf·in in·lbf": _POUND_FORCE * _INCH,
    },
    {
        "m/s": 1,
        "mm/s": _MILLI,
        "m/min": Fraction(1, 60),
        "mm/min": _MILLI / 60,
        "in/s": _INCH,
        "in/min": _INCH / 60,
        "ft/s": _FOOT,
        "ft/min": _FOOT / 60,
    },
    {"m/s²": 1, "mm/s²": _MILLI, "in/s²": _INCH, "ft/s²": _FOOT, "g": _GRAVITY},
    {"kg/m³": 1, "kg/dm³": 1000, "g/cm³": 1000, "lb/in³": _POUND / _INCH**3},
    {"h": 3600, "min": 60, "s": 1, "ms": _MILLI, "µs us": _MILLI**2, "ns": _MILLI**3},
    {"1/min /min": 1, "1/s /s Hz": 60, "1/h /h": Fraction(1, 60)},
    {"°C C degC": 1},
    {"%": 1},
)

# Not NFKC, which would make 102 of 10².
_PLAIN_SIGNS = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | {
    ord("−"): ord("-"),
    ord("–"): ord("-"),
    ord("’"): ord("'"),
}
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:[\d.,]|[ ']\d{3}(?!\d))*)"
    r"(?P<exponent>[eE][-+]?\d{1,3}(?!\d))? ?(?P<unit>.*)",
    re.ASCII,
)
_UNGROUPED = re.compile(r"(?P<whole>\d*)[.,]?(?P<decimals>\d*)")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<gap>[ '.,])\d{3}(?:(?P=gap)\d{3})*)"
    r"(?:(?!(?P=gap))[.,](?P<decimals>\d*))?"
)


def read_quantity(text: str, unit: str = "") -> float:
    """The value in `unit`, which a bare number is taken to be in. No unit means a ratio."""
    match = _QUANTITY.fullmatch(" ".join(plain_signs(text).split()))
    parts = match and (_UNGROUPED.fullmatch(match["digits"]) or _GROUPED.fullmatch(match["digits"]))
    if not match or not parts or re.match(r"[\d.,'+-]", match["unit"].removeprefix("1/")):
        raise InputError(f"{quoted(text)} is not a number. Write it like 1436.5 or 1436,5.")
    sign, whole = match["sign"], re.sub(r"\D", "", parts["whole"])
    decimals, exponent = parts["decimals"] or "", match["exponent"] or ""
    number = Fraction(Decimal(f"{sign}0{whole}.{decimals}{exponent}"))
    if could_be_thousands(match["digits"]) and not exponent:
        raise InputError(
            f"{sign}{match['digits']} reads two ways. "
            f"Write {sign}{whole}{decimals} or {format_editable(float(number))}."
        )
    try:
        return float(number * _factor(match["unit"], unit))
    except OverflowError:
        raise InputError(f"{quoted(text)} is too large. Check its exponent.") from None


def format_editable(value: float, digits: int = 10) -> str:
    """To significant digits, in a form that reads one way only: 1.234 comes as 1.2340.

    It has no exponent, which a narrow field would hide.
    """
    text = f"{Decimal(f'{value:.{digits}g}'):f}" if value else "0"
    return f"{text}0" if could_be_thousands(text) else text


def plain_signs(text: str) -> str:
    """With ASCII in place of full-width letters and digits, and of typographic signs."""
    return text.translate(_PLAIN_SIGNS)


def unit_sizes(unit: str) -> dict[str, float]:
    """Each unit of the same dimension by its usual name, as a multiple of `unit`."""
    return {name: float(_factor(name, unit)) for name in _usual_names(_dimension(unit))}


def _dimension(unit: str) -> _Sizes:
    return next(each for each in _DIMENSIONS if unit in _usual_names(each))


def _factor(typed: str, wanted: str) -> Fraction:
    if not typed:
        return Fraction(1)
    if not wanted:
        raise InputError(f"This number has no unit. Leave {quoted(typed)} out.")
    dimension = _dimension(wanted)
    sizes = {_folded(name): size for names, size in dimension.items() for name in names.split()}
    if _folded(typed) not in sizes:
        raise InputError(
            f"{quoted(typed)} is no unit for this value. Give a bare number in {wanted}, "
            f"or use one of: {', '.join(_usual_names(dimension))}."
        )
    return Fraction(sizes[_folded(typed)], sizes[_folded(wanted)])


def _usual_names(dimension: _Sizes) -> list[str]:
    return [names.split()[0] for names in dimension]


def _folded(unit: str) -> str:
    """The same for N·m, N*m and nm, or for m/s², m/s2 and m/s^2."""
    letters = unicodedata.normalize("NFKC", unit).casefold().replace(" ", "")
    return re.sub(r"\^|(?<=[a-z])[·⋅*.-](?=[a-z])", "", letters)

"""Reads a number as a person types it, with or without a unit, and alike in every locale."""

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
    {"V": 1},
    {"A": 1, "mA": _MILLI},
    {"kg·cm²": 1, "g·cm²": _MILLI, "kg·m²": 10_000},
)

# Unicode's own normal form, NFKC, will not do: it would make 102 of 10².
_FULL_WIDTH_OFFSET = ord("！") - ord("!")
_FULL_WIDTH_TO_ASCII = {code + _FULL_WIDTH_OFFSET: code for code in range(ord("!"), ord("~") + 1)}
_PLAIN_SIGNS = _FULL_WIDTH_TO_ASCII | str.maketrans("−–’", "--'")
_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:[\d.,]|[ ']\d{3}(?!\d))*)"
    r"(?P<exponent>[eE][-+]?\d{1,3}(?!\d))? ?(?P<unit>.*)",
    re.ASCII,
)
_UNGROUPED = re.compile(r"(?P<whole>\d*)[.,]?(?P<decimals>\d*)")
# Thousands are all set off by the same mark, and the decimals by another: 1.200.000,5.
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?P<gap>[ '.,])\d{3}(?:(?P=gap)\d{3})*)"
    r"(?:(?!(?P=gap))[.,](?P<decimals>\d*))?"
)


def read_quantity(text: str, unit: str = "") -> float:
    """Returns the value of `text` in `unit`, which is also the unit of a bare number.

    An empty `unit` stands for a ratio. A number that reads two ways, such as 1.200, is refused.
    """
    match = _QUANTITY.fullmatch(" ".join(plain_signs(text).split()))
    if not match:
        raise _not_a_number(text)
    digits = _UNGROUPED.fullmatch(match["digits"]) or _GROUPED.fullmatch(match["digits"])
    has_second_number = re.match(r"[\d.,'+-]", match["unit"].removeprefix("1/"))
    if not digits or has_second_number:
        raise _not_a_number(text)
    sign = match["sign"]
    whole = re.sub(r"\D", "", digits["whole"])
    decimals = digits["decimals"] or ""
    exponent = match["exponent"] or ""
    number = Fraction(Decimal(f"{sign}0{whole}.{decimals}{exponent}"))
    if could_be_thousands(match["digits"]) and not exponent:
        raise InputError(
            f"{sign}{match['digits']} reads two ways. "
            f"Write {sign}{whole}{decimals} or {format_editable(float(number))}."
        )
    try:
        return float(number * _conversion_factor(match["unit"], unit))
    except OverflowError:
        raise InputError(f"{quoted(text)} is too large. Check its exponent.") from None


def format_editable(value: float, digits: int = 10) -> str:
    """Returns `value` to so many significant `digits`, in a form that reads one way only.

    So 1.234 comes as 1.2340. There is no exponent, which a narrow field would hide.
    """
    if not value:
        return "0"
    rounded = Decimal(f"{value:.{digits}g}")
    text = f"{rounded:f}"
    return f"{text}0" if could_be_thousands(text) else text


def plain_signs(text: str) -> str:
    """Returns `text` with ASCII in place of full-width characters and typographic signs."""
    return text.translate(_PLAIN_SIGNS)


def unit_sizes(unit: str) -> dict[str, float]:
    """Returns each unit of the same dimension, by its usual name, as a multiple of `unit`."""
    names = _usual_names(_dimension_of(unit))
    return {name: float(_conversion_factor(name, unit)) for name in names}


def _not_a_number(text: str) -> InputError:
    return InputError(f"{quoted(text)} is not a number. Write it like 1436.5 or 1436,5.")


def _dimension_of(unit: str) -> _Sizes:
    """Returns the first table that has `unit`, so "g" is a gram here."""
    return next(dimension for dimension in _DIMENSIONS if unit in _usual_names(dimension))


def _conversion_factor(typed_unit: str, wanted_unit: str) -> Fraction:
    if not typed_unit:
        return Fraction(1)
    if not wanted_unit:
        raise InputError(f"This number has no unit. Leave {quoted(typed_unit)} out.")
    dimension = _dimension_of(wanted_unit)
    sizes = {_unit_key(name): size for names, size in dimension.items() for name in names.split()}
    if _unit_key(typed_unit) not in sizes:
        raise InputError(
            f"{quoted(typed_unit)} is no unit for this value. Give a bare number in {wanted_unit}, "
            f"or use one of: {', '.join(_usual_names(dimension))}."
        )
    return Fraction(sizes[_unit_key(typed_unit)], sizes[_unit_key(wanted_unit)])


def _usual_names(dimension: _Sizes) -> list[str]:
    return [names.split()[0] for names in dimension]


def _unit_key(unit: str) -> str:
    """Returns the same text for N·m, N*m and nm, or for m/s², m/s2 and m/s^2."""
    letters = unicodedata.normalize("NFKC", unit).casefold().replace(" ", "")
    return re.sub(r"\^|(?<=[a-z])[·⋅*.-](?=[a-z])", "", letters)

"""Numbers as people write and read them."""

import math
import re
from collections.abc import Callable

from linear_cad.base.errors import InputError, quoted

LONGEST_MM = 100_000
MOST_PIECES = 1_000_000
MM_PER_UNIT = {"": 1, "MM": 1, "CM": 10, "M": 1000}

# Thousands set apart by a space or an apostrophe, then an optional decimal part.
TYPED_NUMBER = r"[-+]?(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*"
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_THOUSANDS_AND_DECIMALS = re.compile(r"\d{1,3}(\.\d{3},|,\d{3}\.)\d+")  # 1.436,5 or 1,436.5

_LONGEST_LIFE = {"h": 1_000_000, "km": 10_000_000}  # beyond that of any machine
_LARGEST_MARGIN = 1000
_ROUNDING_ERROR = 1e-9
_LEAST_WITH_ROUNDED_UNITS = 100_000
JUST_OVER = 1.000001  # a figure within this factor of its limit is at the limit, but for rounding


def could_be_thousands(text: str) -> bool:
    """True if `text` is such as 1.200 or 1,200, which might mean twelve hundred."""
    return bool(_MAYBE_THOUSANDS.fullmatch(text))


def read_typed_number(text: str) -> float:
    """Returns the number in `text`, a piece of an order code, with a decimal point or comma.

    Raises InputError if it is no number, or if it reads two ways, as 1.200 does.
    """
    digits = re.sub(r"[ ']", "", text)
    as_thousands = re.sub(r"[.,]", "", digits)
    if could_be_thousands(digits) and abs(int(as_thousands)) <= LONGEST_MM:
        as_decimal = float(digits.replace(",", "."))
        plain = f"{as_decimal:g}"
        decimal = f"{plain}0" if could_be_thousands(plain) else plain
        raise InputError(f"{text} is ambiguous. Write {as_thousands} or {decimal}.")
    if _THOUSANDS_AND_DECIMALS.fullmatch(digits):
        digits = re.sub(r"[.,]", "", digits, count=1)
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f"{quoted(text)} is not a number. Write it like 1436.5.") from None


def format_plain(value: float, decimals: int = 3) -> str:
    """Writes `value` as a dimension: to `decimals` places, with no exponent or trailing zeros."""
    text = f"{value:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def format_rounded(value: float, digits: int = 4) -> str:
    """Writes `value` as a result: to significant `digits`, and with commas between thousands.

    A number below 100,000 keeps all its digits before the point. Infinity is "unlimited", and NaN
    "unknown".
    """
    if math.isinf(value):
        return "unlimited"
    if math.isnan(value):
        return "unknown"
    size = abs(value)
    if size < _ROUNDING_ERROR:
        return "0"
    decimals = digits - 1 - math.floor(math.log10(size))  # negative rounds to tens and more
    if size >= _LEAST_WITH_ROUNDED_UNITS:
        value = round(value, decimals)
    text = format_plain(value, max(0, decimals))
    if size < 100:  # even rounded up, it has no thousands
        return text
    whole, point, fraction = text.partition(".")
    return f"{int(whole):,}{point}{fraction}"


def format_up_to(value: float, most: float, digits: int = 4) -> str:
    """Writes `value` to significant `digits`, or as "over `most`" where more means nothing."""
    if most < value < math.inf:
        return f"over {most:,.0f}"
    return format_rounded(value, digits)


def format_life(value: float, unit: str, digits: int = 4) -> str:
    """Writes the life `value` to significant `digits`. Its `unit`, h or km, is not written."""
    return format_up_to(value, _LONGEST_LIFE[unit], digits)


def format_margin(margin: float) -> str:
    """Writes `margin` to three digits, or as "over 1,000"."""
    return format_up_to(margin, _LARGEST_MARGIN, 3)


def finite_or_none(value: float | None) -> float | None:
    """Returns `value` for JSON, which has neither infinity nor NaN: those become None."""
    if value is None or not math.isfinite(value):
        return None
    return float(value)


def round_down(value: float, digits: int) -> float:
    """Returns `value`, which is not negative, rounded down to significant `digits`."""
    return _to_digits(value, digits, math.floor)


def round_up(value: float, digits: int) -> float:
    """Returns `value`, which is not negative, rounded up to significant `digits`."""
    return _to_digits(value, digits, math.ceil)


def _to_digits(value: float, digits: int, rounding: Callable[[float], int]) -> float:
    if not value:
        return 0.0
    last_digit = 10.0 ** (math.floor(math.log10(value)) - digits + 1)
    # The two calls of round take out the arithmetic's own errors.
    count = rounding(round(value / last_digit, 6))
    return round(count * last_digit, 12)

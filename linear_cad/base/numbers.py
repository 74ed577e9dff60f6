"""Numbers as people write and read them."""

import math
import re

from linear_cad.base.errors import InputError, quoted

LONGEST_MM = 100_000
MOST_PIECES = 1_000_000
_LONGEST_LIFE = {"h": 1_000_000, "km": 10_000_000}  # beyond that of any machine
MM_PER_UNIT = {"": 1, "MM": 1, "CM": 10, "M": 1000}

# Thousands set apart by a space or an apostrophe, then an optional decimal part.
TYPED_NUMBER = r"[-+]?(?:\d{1,3}(?:[ ']\d{3}(?!\d))+|\d+)(?:[.,]\d+)*"
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


def could_be_thousands(text: str) -> bool:
    """Whether 1.200 or 1,200 might mean twelve hundred."""
    return bool(_MAYBE_THOUSANDS.fullmatch(text))


def read_typed_number(text: str) -> float:
    """A number in an order code, with a decimal point or comma. Refuses what reads two ways."""
    digits = re.sub(r"[ ']", "", text)
    whole = re.sub(r"[.,]", "", digits)
    if could_be_thousands(digits) and abs(int(whole)) <= LONGEST_MM:
        decimal = float(digits.replace(",", "."))
        raise InputError(f"{text} is ambiguous. Write {whole} or {decimal:g}.")
    if re.fullmatch(r"\d{1,3}(\.\d{3},|,\d{3}\.)\d+", digits):
        digits = re.sub(r"[.,]", "", digits, count=1)
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f"{quoted(text)} is not a number. Write it like 1436.5.") from None


def format_plain(value: float, decimals: int = 3) -> str:
    """A dimension: no exponent and no trailing zeros."""
    text = f"{value:.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def format_rounded(value: float, digits: int = 4) -> str:
    """A result, to significant digits; whole numbers below 100,000 keep all of theirs."""
    if math.isinf(value):
        return "unlimited"
    if math.isnan(value):
        return "unknown"
    if abs(value) < 1e-9:
        return "0"
    decimals = digits - 1 - math.floor(math.log10(abs(value)))
    text = format_plain(round(value, decimals) if abs(value) >= 1e5 else value, max(0, decimals))
    whole, point, fraction = text.partition(".")
    return f"{int(whole):,}{point}{fraction}" if abs(value) >= 100 else text


def format_up_to(value: float, most: float, digits: int = 4) -> str:
    """For a figure that means nothing beyond some size."""
    return f"over {most:,.0f}" if most < value < math.inf else format_rounded(value, digits)


def format_life(value: float, unit: str, digits: int = 4) -> str:
    """Without its unit, h or km."""
    return format_up_to(value, _LONGEST_LIFE[unit], digits)


def format_margin(margin: float) -> str:
    return format_up_to(margin, 1000, 3)


def finite_or_none(value: float | None) -> float | None:
    """JSON has no infinity."""
    return float(value) if value is not None and math.isfinite(value) else None

"""Order codes as people type them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher, get_close_matches
from heapq import nlargest
from itertools import pairwise

from linear_cad.base.errors import InputError, MissingLength, quoted
from linear_cad.base.numbers import (
    LONGEST_MM,
    MM_PER_UNIT,
    TYPED_NUMBER,
    format_plain,
    read_typed_number,
)

LENGTH_SYMBOLS = {"L": "length", "LENGTH": "length"}
_LONGEST_CODE = 300
_LOOKALIKES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | {"×": "X", "’": "'", "Ø": ""})
_MAKERS = re.compile(r"^(?:(?:BOSCH|REXROTH|AG|STAR|EGIS|HIWIN|THK)\b[ :,-]*)+")
_REXROTH_NUMBER = re.compile(r"R[ -]?(\d{4})[ ._-]{0,3}(\d{3})[ ._-]{0,3}(\d{2})(?!\d)(.*)")
_OLD_REXROTH_NUMBER = re.compile(r"^(\d{4})[ .-](\d{3})[ .-](\d{2})(?!\d)")
_VALUE = re.compile(
    rf"[ ,;/X]*(?:(?P<name>[A-Z]+ ?\d?) ?[=:] ?|(?P<bare>[A-Z]+\d) |(?P<letter>L) ?)?"
    rf"(?P<number>{TYPED_NUMBER}) ?(?P<unit>MM|CM|M|SECTIONS?)?(?![\dA-Z])"
)


def tidy(code: str) -> str:
    """Upper case, plain spaces, hyphens and digits, no maker's name, and Rexroth's present form."""
    if len(code) > _LONGEST_CODE:
        raise InputError(f"An order code has at most {_LONGEST_CODE} characters: {quoted(code)}")
    text = unicodedata.normalize("NFKC", code).upper().translate(_LOOKALIKES)
    text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    return _OLD_REXROTH_NUMBER.sub(r"R\1 \2 \3", _MAKERS.sub("", " ".join(text.split())))


def compact(code: str) -> str:
    return re.sub(r"[^0-9A-Z]", "", code.upper())


def split_rexroth_number(code: str) -> tuple[str, str] | None:
    """A part number in the form R0442 212 01, and what follows it."""
    match = _REXROTH_NUMBER.fullmatch(code)
    return (f"R{match[1]} {match[2]} {match[3]}", match[4]) if match else None


def read_values(text: str, names: Mapping[str, str], example: str) -> dict[str, float]:
    """The values that follow a part number. `names` maps typed symbols to parameters.

    A number with no symbol is the length L.
    """
    if text.strip(" ,;.") and not names:
        raise InputError(f"{example} takes no length or option. Write the number alone.")
    values: dict[str, float] = {}
    rest = re.sub(r"^(-| - )(?=\d)", "", text).rstrip(" ,;./")
    while rest:
        match = _VALUE.match(rest)
        unit = (match["unit"] or "") if match else ""
        symbol = compact(match["name"] or match["bare"] or "L") if match else ""
        name = names.get("SECTIONS" if unit.startswith("SECTION") else symbol)
        if not match or not name or name in values:
            raise InputError(
                f"Cannot read {quoted(rest.strip(' ,;'))} in the order code. Write it like "
                f"{example}."
            )
        values[name] = read_typed_number(match["number"]) * MM_PER_UNIT.get(unit, 1)
        rest = rest[match.end() :]
    return values


def checked_length(values: Mapping[str, float], example: str) -> float:
    if "length" not in values:
        raise MissingLength(f"The length is missing. Add it, as in {example}.")
    length = values["length"]
    if not 0 < length <= LONGEST_MM:
        raise InputError(
            f"A length of {length:g} mm is out of range. "
            f"Give more than 0 and at most {format_plain(LONGEST_MM)} mm, as in {example}."
        )
    return round(length, 2)


def not_sold_of_any(code: str, known: Iterable[tuple[str, str]]) -> InputError:
    """`known` has codes with their kinds. Only those that start with the same letters, or nearly,
    are offered, and only of one kind."""
    letters = _leading_letters(code)
    by_letters: dict[str, list[tuple[str, str]]] = {}
    for number, kind in known:
        by_letters.setdefault(_leading_letters(number), []).append((number, kind))
    near = get_close_matches(letters, by_letters, n=1, cutoff=0.75)
    kinds = dict(by_letters[near[0]]) if near else {}
    best = _nearest(code, kinds)[:1]
    return not_sold(
        code, (number for number, kind in kinds.items() if best and kind == kinds[best[0]])
    )


def _leading_letters(code: str) -> str:
    return re.split(r"\d", compact(code), maxsplit=1)[0]


def not_sold(code: str, known: Iterable[str], reason: str = "") -> InputError:
    """The error for an unknown code, with the nearest that are sold."""
    nearest = _nearest(code, known)
    offer = f"The nearest that are sold: {', '.join(nearest)}. " if nearest else ""
    return InputError(
        f"{quoted(code)} is not in the catalogue{': ' + reason if reason else ''}. {offer}"
        "'linear-cad list TEXT' searches for parts."
    )


def _nearest(code: str, known: Iterable[str]) -> list[str]:
    typed = compact(code)

    def closeness(other: str) -> tuple[float, list[bool]]:
        candidate = compact(other)
        alike = [a == b for a, b in zip(candidate, typed, strict=False)]
        if len(candidate) == len(typed):
            share = sum(alike) / len(typed)
        else:
            share = SequenceMatcher(None, candidate, typed[: len(candidate) + 1]).ratio() - 0.05
        return share, alike

    # Matching thousands of codes in full is slow; the nearest share most pairs of letters.
    pairs = set(pairwise(typed))
    likely = nlargest(
        200, known, key=lambda other: len(pairs.intersection(pairwise(compact(other))))
    )
    ranked = sorted(
        ((closeness(other), other) for other in likely), key=lambda r: r[0], reverse=True
    )
    return [other for (share, _), other in ranked[:4] if share >= max(0.6, ranked[0][0][0] - 0.01)]

"""Order codes as people type them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache
from heapq import nlargest
from itertools import pairwise
from typing import NamedTuple

from linear_cad.base.errors import InputError, MissingLength, quoted
from linear_cad.base.numbers import (
    LONGEST_MM,
    MM_PER_UNIT,
    TYPED_NUMBER,
    format_plain,
    read_typed_number,
)
from linear_cad.catalog.makers import OwnNames, own_names, shipped_maker_words, words_of
from linear_cad.catalog.part_numbers import number_forms

LENGTH_SYMBOLS = {"L": "length", "LENGTH": "length"}
_LONGEST_CODE = 300
_LOOKALIKES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | {"×": "X", "’": "'", "Ø": ""})
_NOT_LETTER_OR_DIGIT = re.compile(r"[^0-9A-Z]")
_WORD_OF_A_SHIPPED_NAME = re.compile(r"(\w+)[ :,-]*")
_WORD_OF_AN_OWN_NAME = re.compile(r"(\w+)\W*")  # which may be "Acme & Co. (UK)"
_STEM = re.compile(r"[A-Z]+|\d{0,3}")
_VALUE = re.compile(
    rf"[ ,;/X]*(?:(?P<name>[A-Z]+ ?\d?) ?[=:] ?|(?P<bare>[A-Z]+\d) |(?P<letter>L) ?)?"
    rf"(?P<number>{TYPED_NUMBER}) ?(?P<unit>MM|CM|M|SECTIONS?)?(?![\dA-Z])"
)
# For the codes that are offered in place of an unknown one. A likeness runs from 0 to 1.
_MOST_COMPARED = 200
_MOST_OFFERED = 4
_LEAST_LIKENESS = 0.6
_LEAST_LIKENESS_OF_LETTERS = 0.75
_AS_GOOD_AS_THE_BEST = 0.01
_PENALTY_FOR_ANOTHER_LENGTH = 0.05


def tidy(code: str) -> str:
    """Returns a typed `code` in the form that the families read.

    That is upper case, with plain spaces, hyphens and digits, and without a maker's name in front.
    A part number that lacks its letters gets them: 0442-212-01 becomes R0442 212 01.
    """
    if len(code) > _LONGEST_CODE:
        raise InputError(f"An order code has at most {_LONGEST_CODE} characters: {quoted(code)}")
    text = _in_plain_characters(code)
    text = _own_code_in(text) or _without_shipped_maker(text)
    for form in number_forms():
        text = form.with_letters(text)
    return text


def compact(code: str) -> str:
    """Returns only the letters and digits of `code`, in upper case."""
    return _NOT_LETTER_OR_DIGIT.sub("", code.upper())


def _in_plain_characters(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).upper().translate(_LOOKALIKES)
    if not text.isascii():  # it may hold invisible characters, such as a soft hyphen
        text = "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
    return " ".join(text.split())


def _without_shipped_maker(text: str) -> str:
    word = _WORD_OF_A_SHIPPED_NAME.match(text)
    while word and word[1] in shipped_maker_words():
        text = text[word.end() :]
        word = _WORD_OF_A_SHIPPED_NAME.match(text)
    return text


class _OwnCodes:
    """The makers and codes of a user's own tables, prepared for comparison with typed text."""

    def __init__(self, names: OwnNames) -> None:
        self.maker_words = shipped_maker_words() | words_of(map(_in_plain_characters, names.makers))
        self._stems = {_stem(compact(code)) for code in names.codes} - {""}

    def could_start(self, text: str) -> bool:
        """Whether `text` starts as an own code does. XG26 counts too, as a slip for XG25."""
        typed = compact(text.partition(",")[0])
        without_count = re.sub(r"^\d(?=[A-Z])", "", typed)  # a set may be written 2XG25
        return _stem(typed) in self._stems or _stem(without_count) in self._stems


_own_codes = lru_cache(maxsize=1)(_OwnCodes)


def _stem(compact_code: str) -> str:
    """Returns the letters that a code starts with, or else its first three digits."""
    match = _STEM.match(compact_code)
    return match[0] if match else ""


def _own_code_in(text: str) -> str | None:
    """Returns `text` from where a user's own code starts, if only a maker's name precedes that.

    An own maker's name is cut nowhere else, since its words can be anything: "LM Systems" must
    not spoil LM 12 UU, nor "Acme" its own ACME-25.
    """
    names = own_names()
    if not names.codes:
        return None
    own = _own_codes(names)
    while not own.could_start(text):
        word = _WORD_OF_AN_OWN_NAME.match(text)
        if not word or word[1] not in own.maker_words:
            return None
        text = text[word.end() :]
    return text


def read_values(text: str, names: Mapping[str, str], example: str) -> dict[str, float]:
    """Returns the values that follow a part number, by parameter, with lengths in mm.

    Args:
        text: The rest of a tidied code, such as ", 771 MM, T1 = 4.5". A bare number is L.
        names: The parameter that each typed symbol stands for. Empty if the part takes none.
        example: A correct code, for messages.
    """
    if text.strip(" ,;.") and not names:
        raise InputError(f"{example} takes no length or option. Write the number alone.")
    values: dict[str, float] = {}
    rest = re.sub(r"^(-| - )(?=\d)", "", text).rstrip(" ,;./")
    while rest:
        match = _VALUE.match(rest)
        name = names.get(_symbol_of(match)) if match else None
        if not match or not name or name in values:
            raise InputError(
                f"Cannot read {quoted(rest.strip(' ,;'))} in the order code. "
                f"Write it like {example}."
            )
        values[name] = read_typed_number(match["number"]) * MM_PER_UNIT.get(match["unit"], 1)
        rest = rest[match.end() :]
    return values


def _symbol_of(value: re.Match[str]) -> str:
    if value["unit"] in ("SECTION", "SECTIONS"):
        return "SECTIONS"
    return compact(value["name"] or value["bare"] or "L")


def checked_length(values: Mapping[str, float], example: str) -> float:
    """Returns the length among `values`, rounded to 0.01 mm.

    If it is missing or out of range, the error shows the correct code `example`.
    """
    if "length" not in values:
        raise MissingLength(f"The length is missing. Add it, as in {example}.")
    length = values["length"]
    if not 0 < length <= LONGEST_MM:
        raise InputError(
            f"A length of {length:g} mm is out of range. "
            f"Give more than 0 and at most {format_plain(LONGEST_MM)} mm, as in {example}."
        )
    return round(length, 2)


def not_sold(code: str, known: Iterable[str], reason: str = "") -> InputError:
    """Returns the error for an unknown `code`, with any `reason` and the nearest of `known`."""
    nearest = _nearest(code, known)
    because = f": {reason}" if reason else ""
    offer = f"The nearest that are sold: {', '.join(nearest)}. " if nearest else ""
    return InputError(
        f"{quoted(code)} is not in the catalogue{because}. {offer}"
        "'linear-cad list TEXT' searches for parts."
    )


def not_sold_of_any(code: str, known: Iterable[tuple[str, str]]) -> InputError:
    """Like `not_sold`, for a `code` of no known series. `known` pairs each code with its kind.

    Only codes that start with the same letters, or nearly, are offered, and only of one kind.
    """
    kinds_by_letters: dict[str, dict[str, str]] = {}
    for number, kind in known:
        kinds_by_letters.setdefault(_leading_letters(number), {})[number] = kind
    close_letters = get_close_matches(
        _leading_letters(code), kinds_by_letters, n=1, cutoff=_LEAST_LIKENESS_OF_LETTERS
    )
    kinds = kinds_by_letters[close_letters[0]] if close_letters else {}
    nearest = _nearest(code, kinds)
    if not nearest:
        return not_sold(code, ())
    return not_sold(code, [number for number, kind in kinds.items() if kind == kinds[nearest[0]]])


def _leading_letters(code: str) -> str:
    return re.split(r"\d", compact(code), maxsplit=1)[0]


class _Likeness(NamedTuple):
    """Of two codes with the same share, the one that agrees further to the left is nearer."""

    share: float
    agrees_by_position: list[bool]


def _likeness(candidate: str, typed: str) -> _Likeness:
    agrees = [a == b for a, b in zip(candidate, typed, strict=False)]
    if len(candidate) == len(typed):
        return _Likeness(agrees.count(True) / len(typed), agrees)
    share = SequenceMatcher(None, candidate, typed[: len(candidate) + 1]).ratio()
    return _Likeness(share - _PENALTY_FOR_ANOTHER_LENGTH, agrees)


def _nearest(code: str, known: Iterable[str]) -> list[str]:
    """Returns the few of `known` that are most like `code`, the nearest first."""
    typed = compact(code)
    typed_pairs = set(pairwise(typed))

    def shared_pairs(other: str) -> int:
        return len(typed_pairs.intersection(pairwise(compact(other))))

    # Matching thousands of codes in full is slow; the nearest share most pairs of letters.
    likely = nlargest(_MOST_COMPARED, known, key=shared_pairs)
    if not likely:
        return []
    likeness = {other: _likeness(compact(other), typed) for other in likely}
    ranked = sorted(likely, key=lambda other: likeness[other], reverse=True)
    least_share = max(_LEAST_LIKENESS, likeness[ranked[0]].share - _AS_GOOD_AS_THE_BEST)
    return [other for other in ranked[:_MOST_OFFERED] if likeness[other].share >= least_share]

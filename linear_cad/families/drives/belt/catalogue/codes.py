"""Reads what a typed code asks for: "GT2 6mm", "16 AT5/1200", "GT2 20T 5mm bore"."""

import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from linear_cad.base.errors import InputError, quoted
from linear_cad.base.numbers import read_typed_number
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.belt.catalogue.sections import other_names

_NUMBER = r"\d+(?:[.,]\d+)?"
_MM = r"(?: ?MM)?"
_END = r"(?![\dA-Z]|\.\d)"
_SEPARATORS = " ,;/-()"
_KINDS = {
    "IDLER BRACKET": "idler-bracket",
    "IDLER PULLEY": "idler",
    "IDLER": "idler",
    "CLAMP": "belt-clamp",
    "PULLEY": "pulley",
}
_KIND = re.compile(rf"\b({'|'.join(_KINDS)})\b")
_PLAIN_WORDS = re.compile(r"\b(TIMING|TOOTHED|BELTS?|OPEN([ -](ENDED|END|LENGTH))?|FOR|WITH)\b")
# Tried in this order at each place in a code. A number without a name is the belt's width.
_FIELDS = [
    (name, re.compile(pattern + _END))
    for name, pattern in (
        ("teeth", r"(\d+)[ -]?(?:TEETH|TOOTH|T)"),
        ("teeth", r"(?:TEETH|Z) ?[=:]? ?(\d+)"),
        ("bore", rf"(?:BORE|B) ?[=:]? ?({_NUMBER}){_MM}"),
        ("height", rf"(?:HEIGHT|H) ?[=:]? ?({_NUMBER}){_MM}"),
        ("width", rf"(?:WIDTH|W) ?[=:]? ?({_NUMBER}){_MM}"),
        ("bore", rf"({_NUMBER}){_MM} BORE(?! ?[=:]? ?\d)"),
        ("width", rf"({_NUMBER}){_MM} (?:WIDE|WIDTH(?! ?[=:]? ?\d))"),
        ("width", rf"({_NUMBER}){_MM}"),
    )
]
# In "20T 5MM BORE 6MM" the word belongs to the number before it; in "6MM 20T BORE 5" it does not.
_BORE_AFTER_TEETH = re.compile(rf"(\d ?(?:TEETH|T)[ ,]+)({_NUMBER}){_MM} BORE(?= \d)")
_TEETH_FIRST = re.compile(r"^(\d+ ?(?:TEETH|TOOTH|T))[ ,]+(.+)")
_BELT_WIDTH = re.compile(
    rf"[ ,X-]*(?:(?:WIDTH|W) ?[=:]? ?)?(\d+(?:\.\d+)?){_MM}(?: WIDE)?(?![\dA-WYZ])"
)


class Request(NamedTuple):
    """What a code asks for.

    Attributes:
        kind: That of the part.
        maker: The maker that it names, in upper case; empty if it names none.
        profile: The row of its tooth profile.
        numbers: Those of "width", "teeth", "bore" and "height" that it gives, in mm.
        rest: What follows a belt's width, which may be its length.
    """

    kind: str
    maker: str
    profile: Row
    numbers: Mapping[str, float]
    rest: str


class _Grammar(NamedTuple):
    start: re.Pattern[str]  # an optional width, and a profile
    profiles: Mapping[str, Row]  # by each of their names


@lru_cache(maxsize=4)
def _grammar(tables: Tables) -> _Grammar:
    profiles = {
        name.upper(): row
        for row in tables.rows("belt-profile")
        for name in (row.key, *other_names(row))
    }
    names = "|".join(map(re.escape, sorted(profiles, key=len, reverse=True)))
    start = rf"(?:(?P<width>\d+){_MM}[ -]?)??(?:HTD[ -]?)?(?P<profile>{names})(?![\dA-WYZ]|\.\d)"
    return _Grammar(re.compile(start), profiles)


def kind_named(text: str) -> str:
    """The kind of part that the tidied `text` speaks of. Teeth or a bore mean a pulley."""
    if word := _KIND.search(text):
        return _KINDS[word[1]]
    return "pulley" if re.search(r"\d[ -]?(TEETH|TOOTH|T)\b|BORE", text) else "belt"


def read_request(tables: Tables, code: str, makers: Collection[str]) -> Request | None:
    """What the tidied `code` asks for; None if it names no profile in `tables`.

    It may have one of the upper-case `makers` anywhere.
    """
    maker = next((word for word in re.findall(r"[A-Z]+", code) if word in makers), "")
    text = re.sub(rf"\b{maker}\b", " ", code) if maker else code
    kind = kind_named(text)
    text = " ".join(_PLAIN_WORDS.sub(" ", _KIND.sub(" ", text, count=1)).split())
    text = _TEETH_FIRST.sub(r"\2, \1", text.lstrip(_SEPARATORS))
    grammar = _grammar(tables)
    start = grammar.start.match(text)
    if start is None:
        _refuse_gt3(text)
        return None
    profile = grammar.profiles[start["profile"]]
    rest = text[start.end() :]
    numbers = {"width": float(start["width"])} if start["width"] else {}
    if kind != "belt":
        return Request(kind, maker, profile, read_fields(rest, code, numbers), "")
    if not numbers and (width := _BELT_WIDTH.match(rest)):
        numbers = {"width": float(width[1])}
        rest = rest[width.end() :]
    return Request("belt", maker, profile, numbers, rest)


def _refuse_gt3(text: str) -> None:
    """Taken for 3GT, Gates' GT3 of 2 mm pitch would be rated four times too high."""
    if re.match(r"GT3\b", text):
        raise InputError(
            "GT3 is sold with a pitch of 2 mm and of 3 mm. Write 2GT or 3GT, as in 3GT-9."
        )


def read_fields(text: str, code: str, known: Mapping[str, float]) -> dict[str, float]:
    """The `known` numbers, and those that `text` names. `code` is all of it, for messages."""
    numbers = dict(known)
    rest = _BORE_AFTER_TEETH.sub(r"\1BORE \2,", text).strip(_SEPARATORS + ".")
    while rest:
        matches = ((name, field.match(rest)) for name, field in _FIELDS)
        name, match = next(((name, match) for name, match in matches if match), ("", None))
        if match is None or name in numbers:
            raise InputError(
                f"Cannot read {quoted(rest)} in {quoted(code)}. "
                "Write it like 2GT-6 pulley, 20 teeth, bore 5."
            )
        numbers[name] = round(read_typed_number(match[1]), 3)
        rest = rest[match.end() :].lstrip(_SEPARATORS)
    return numbers

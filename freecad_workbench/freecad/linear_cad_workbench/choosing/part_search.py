"""Ranks what the catalogue search finds: one hit for each series, the likeliest first."""

import re
from typing import NamedTuple

from freecad.linear_cad_workbench.base.host import tr

from linear_cad.families import registry
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.typed_codes import compact

_LONGEST_SEARCH = 100  # characters
# As in "MGN12, 350 mm": a series has no length.
_LENGTH = re.compile(r"(,\s*[\d.]+\s*(mm)?|\s[\d.]+\s*mm)$")


class Hit(NamedTuple):
    """A series that was found, with the variant of it that matches best."""

    family: Family
    series: Series
    variant: Variant


class Unlisted(NamedTuple):
    """A kind of part that no table lists, with a code to start from."""

    family: str
    title: str
    example: str


class _Relevance(NamedTuple):
    """How well a variant matches. Hits are compared field by field, and more is better."""

    is_its_code: bool
    words_of_kind_and_size: int
    names_whole_kind: bool
    words_of_title: int


def ranked_series(text: str) -> list[Hit]:
    """Returns the series that match `text`; for an empty one, all in the catalogues' order."""
    text = _in_english(text.strip()[:_LONGEST_SEARCH].lower())
    matches = registry.search(text)
    without_length = _LENGTH.sub("", text)
    if not matches and without_length:
        text = without_length
        matches = registry.search(text)
    if text:
        matches.sort(key=lambda match: _relevance(match[1], text), reverse=True)
    hits: dict[tuple[Family, str], Hit] = {}
    for family, variant in matches:
        if (family, variant.series) not in hits:
            series = next(each for each in family.series if each.name == variant.series)
            hits[family, variant.series] = Hit(family, series, variant)
    return list(hits.values())


def _in_english(text: str) -> str:
    """Translates the kinds of part in `text` from the user's language into the catalogues'."""
    kinds = {
        series.kind.replace("-", " ") for family in registry.families() for series in family.series
    }
    # The longest first, as it may hold a shorter one.
    for kind in sorted(kinds, key=lambda kind: len(tr(kind)), reverse=True):
        text = re.sub(rf"\b{re.escape(tr(kind).lower())}\b", kind, text)
    return text


def _relevance(variant: Variant, text: str) -> _Relevance:
    words = set(_words(text))
    codes = (variant.part_number, variant.series, *variant.aliases)
    kind = set(_words(variant.row.table.kind))
    size = set(_words(variant.options.get("size", ""))[:1])
    return _Relevance(
        is_its_code=compact(text.upper()) in map(compact, codes),
        words_of_kind_and_size=len(words & (kind | size)),
        names_whole_kind=kind <= words,
        words_of_title=len(words & set(_words(variant.title))),
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[\w.]+", text.lower())


def unlisted_parts(text: str) -> list[Unlisted]:
    """Returns the kinds of unlisted part whose title or example has each word of `text`."""
    kinds = [
        Unlisted("belt", tr("Belt clamp, made to its code"), "2GT-6 clamp, height 20"),
        Unlisted(
            "belt",
            tr("Idler bracket, made to its code"),
            "2GT-6 idler bracket, 20 teeth, height 40",
        ),
        Unlisted("belt", tr("Pulley for any belt, by its code"), "AT5-16 pulley, 24 teeth, bore 8"),
        Unlisted("belt", tr("Idler for any belt, by its code"), "AT5-16 idler, 24 teeth"),
    ]
    words = _words(text[:_LONGEST_SEARCH])
    return [
        kind
        for kind in kinds
        if all(word in f"{kind.family} {kind.title} {kind.example}".lower() for word in words)
    ]

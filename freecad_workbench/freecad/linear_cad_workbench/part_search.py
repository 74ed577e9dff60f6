"""Ranks what the catalogue search finds: one hit for each series, the likeliest first."""

import re

from freecad.linear_cad_workbench.host import tr

from linear_cad.families import registry
from linear_cad.toolkit.family import Family, Series, Variant
from linear_cad.toolkit.typed_codes import compact

Hit = tuple[Family, Series, Variant]
# As in "MGN12, 350 mm": a series has no length.
_LENGTH = re.compile(r"(,\s*[\d.]+\s*(mm)?|\s[\d.]+\s*mm)$")


def ranked_series(text: str) -> list[Hit]:
    """Without a text, all of them in the catalogues' order."""
    text = _in_english(text.strip()[:100].lower())
    found = registry.search(text)
    if not found and (code := _LENGTH.sub("", text)):
        text, found = code, registry.search(code)
    if text:
        found.sort(key=lambda each: _distance(each[1], text))
    best: dict[tuple[Family, str], Variant] = {}
    for family, variant in found:
        best.setdefault((family, variant.series), variant)
    return [
        (family, next(each for each in family.series if each.name == name), variant)
        for (family, name), variant in best.items()
    ]


def _in_english(text: str) -> str:
    """The catalogues are in English, but a kind of part may be named in the user's language."""
    kinds = {
        series.kind.replace("-", " ") for each in registry.families() for series in each.series
    }
    for kind in sorted(kinds, key=lambda each: len(tr(each)), reverse=True):
        text = re.sub(rf"\b{re.escape(tr(kind).lower())}\b", kind, text)
    return text


def _distance(variant: Variant, text: str) -> tuple[int, ...]:
    """A word counts most where it says what the part is, and least where it is of its family."""
    words = set(_words(text))
    codes = (variant.part_number, variant.series, *variant.aliases)
    kind = set(_words(variant.row.table.kind))
    size = _words(variant.options.get("size", ""))[:1]
    return (
        compact(text.upper()) not in map(compact, codes),
        -len(words & {*kind, *size}),
        not kind <= words,
        -len(words & set(_words(variant.title))),
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[\w.]+", text.lower())

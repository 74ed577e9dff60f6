"""The names of makers and series, as a search through text needs them.

They come from the tables, a user's own included. trade_names.toml adds those that have no table.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from linear_cad.catalog.makers import maker_words, maker_words_of
from linear_cad.catalog.part_numbers import number_forms
from linear_cad.families import registry
from linear_cad.inputs.toml_text import read_toml
from linear_cad.toolkit.family import Family, Variant
from linear_cad.toolkit.typed_codes import compact, tidy
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.part_facts import CARRIAGE_KINDS

# Where a code may start: up to five groups of letters, then digits. A digit before three letters
# is a set's count of carriages. The match is empty, so that such places may overlap.
CODE_START = re.compile(
    r"(?<![A-Z\d])(?<!\d[.,])"
    r"(?=(?:\d(?=[A-Z]{3}))?(?P<letters>[A-Z]+(?:[-./ ][A-Z]+){0,4})?[ -]?(?P<digits>\d{1,4}))"
)
_SERIES_AND_SIZE = re.compile(r"(?P<series>[A-Z]{3,})\d{1,2}[A-Z]*")
_SHORTEST_MAKER_WORD = 3  # two letters may as well be the suffix of a code
_FACTS_FILE = Path(__file__).with_suffix(".toml")


class TradeNames:
    """An index of the codes in the tables of `families`, and patterns for the words of `makers`.

    A code's stem is its letters and first digits: MGN12 of MGN12H. Few texts start with a known
    stem, so the index spares nearly all parsing.
    """

    def __init__(self, families: Iterable[Family], makers: frozenset[str]) -> None:
        self.families_by_stem: dict[str, set[Family]] = {}
        self.variants_by_code: dict[str, Variant] = {}  # by compact part number or alias
        self._carriage_stems: set[str] = set()
        self._series: set[str] = set()  # the letters before a size, as patterns
        for family in families:
            for variant in family.variants.values():
                self._add_variant(family, variant)

        facts = read_toml(_FACTS_FILE.read_text(encoding="utf-8"))
        grades = facts["makers"]
        self.maker_words = {word for word in makers if len(word) >= _SHORTEST_MAKER_WORD}
        self._makers_of_no_guides = maker_words() - makers
        self.plastic_makers: list[str] = grades["of_plastic_guides"]
        self._telling_nothing = set(grades["telling_nothing"])
        confirming = self.maker_words - self._telling_nothing - set(grades["guides_only"])
        self._confirming_maker = words.whole_words(_any_of(sorted(confirming)))

        series = _any_of([*sorted(self._series), *facts["series_without_tables"].values()])
        forms = _any_of([rf"{series}[ -]?\d{{1,2}}(?!\d)", *facts["code_forms"].values()])
        self.code_of_a_guide = re.compile(rf"(?<![A-Z\d]){forms}[A-Z\d+-]*")

        maker_and_code = rf"{_any_of(grades['of_bearings_too'])} [A-Z]{{2,5}}[ -]?\d+[A-Z]*"
        hints = [*grades["guides_only"], maker_and_code, *facts["possible_code_forms"].values()]
        self._hint = words.whole_words(_any_of(hints))

        numbers = _any_of(facts["numbers_without_letters"].values())
        self._number_without_letters = re.compile(rf"(?<![A-Z\d-]){numbers}(?![\d-])")

    def _add_variant(self, family: Family, variant: Variant) -> None:
        kind = variant.row.table.kind
        for code in map(str.upper, (variant.part_number, *variant.aliases)):
            compact_code = compact(code)
            self.variants_by_code[compact_code] = variant
            stems = {stem_of(code), stem_of(compact_code)} - {""}
            for stem in stems:
                self.families_by_stem.setdefault(stem, set()).add(family)
            if kind in CARRIAGE_KINDS:
                self._carriage_stems |= stems
            # A bushing's letters and size prove too little: LMF40 is also a chip.
            match = _SERIES_AND_SIZE.fullmatch(code)
            if match and kind != "bushing":
                self._series.add(match["series"])

    def speaks_of_guides(self, text: str) -> bool:
        """True if `text` has a word or a maker that confirms a short code such as SK8."""
        return bool(words.OF_GUIDES.search(text) or self._confirming_maker.search(text))

    def hints_at_a_guide(self, text: str) -> bool:
        """True if the words or the names in `text` may be those of a guide."""
        return words.hints_at_a_guide(text) or bool(self._hint.search(text))

    def names_a_maker_of_no_guides(self, text: str) -> bool:
        """True if `text` has the name of a maker of other parts alone, such as motors."""
        return not self._makers_of_no_guides.isdisjoint(re.findall(r"\w+", text))

    def is_size_of_a_carriage(self, code: str) -> bool:
        """True if `code` is only letters and a size, and a carriage's code starts with it."""
        is_bare_size = re.fullmatch(r"[A-Z]+ ?-?\d+", code)
        return bool(is_bare_size) and compact(code) in self._carriage_stems

    def with_number_letters(self, text: str) -> str:
        """Returns `text` with each part number in full: 0445-203-31 becomes R0445 203 31."""
        return self._number_without_letters.sub(lambda number: tidy(number[0]), text)

    def hint_on_bare_number(self, text: str) -> str | None:
        """Returns a hint if digits in `text` are a part number but for its letters, or None."""
        for digits in re.findall(r"\b\d+\b", text):
            for form in number_forms():
                code = form.letters + digits
                if code in self.variants_by_code and form.read(code):
                    maker = self._short_name(self.variants_by_code[code].row.table.maker)
                    return f"{digits} may be a number of {maker}'s. If it is, write {code}."
        return None

    def _short_name(self, maker: str) -> str:
        telling = [word for word in maker.split() if word.upper() not in self._telling_nothing]
        return " ".join(telling) or maker


def trade_names() -> TradeNames:
    """Returns the names for the tables that are in use. They are kept until those change."""
    return _cached_names(tuple(registry.guide_families()), maker_words_of(registry.GUIDE_TYPES))


_cached_names = lru_cache(maxsize=1)(TradeNames)


def stem_of(code: str) -> str:
    """Returns the letters and first digits of `code`, or empty text if it starts like no code."""
    start = CODE_START.match(code)
    return stem_at(start) if start else ""


def stem_at(start: re.Match[str]) -> str:
    """Returns the stem at `start`, a match of CODE_START."""
    return compact(start["letters"] or "") + start["digits"]


def _any_of(patterns: Iterable[str]) -> str:
    """Returns a pattern for any of `patterns`. Without any, it matches nothing."""
    alternatives = "|".join(patterns)
    return f"(?:{alternatives})" if alternatives else "(?!)"

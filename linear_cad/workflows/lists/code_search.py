"""Finds order codes in free text. All text is folded, as `searchable` gives it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from linear_cad.base.errors import InputError, MissingLength
from linear_cad.catalog.part_numbers import read_part_number
from linear_cad.families import registry
from linear_cad.inputs.list_cells import LENGTH_UNIT, PIECES
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.typed_codes import compact, tidy
from linear_cad.workflows.lists.measures import CARRIAGE_MARK, CODE_MARK
from linear_cad.workflows.lists.part_facts import CARRIAGE_KINDS, length_of, length_threshold_mm
from linear_cad.workflows.lists.trade_names import CODE_START, stem_at, stem_of, trade_names
from linear_cad.workflows.lists.words import CARRIAGES

_LONGEST_CODE = 300  # characters
# As far as a code can reach: eight groups of letters and digits, or up to a word of four letters.
_REACH = re.compile(r"[A-Z\d]+(?:[ ./+_-]{1,2}(?![A-Z]{4})[A-Z\d]+){0,7}")
# Where a code can end: after a group, but not inside a number; or before the X of "X300".
_CODE_END = re.compile(r"(?<=[A-Z\d])(?![A-Z\d])(?![.,']\d)|(?<=[A-Z\d])(?=X\d)")
# What makes a length or a count of the number before it.
_UNIT_OR_COUNTED = re.compile(rf" ?(?:{LENGTH_UNIT}|{PIECES}|X|(?:{CARRIAGES})S?)(?![A-Z])")
# An option after a code, such as "-OP" or " ZZ". An axis's letter and a length are none.
_SUFFIX = re.compile(
    r"[-+/](?![XYZ]\b|L\d)[A-Z]{1,3}\d*\b| (?:OP|AJ|UU|SS|ZZ|KK|DD|Z[\dABF]|C[01])\b"
)
_SHORT_CODE = re.compile(r"[A-Z]{0,2}\d+")


@dataclass(frozen=True)
class Mention:
    """A code in a text. Without a `part`, `error` says why there is none."""

    code: str
    part: Part | None = None
    error: str = ""
    lacks_length: bool = False  # then `part` is an example, of some length
    is_whole_cell: bool = False
    # Whether it can only be a guide's. LM35 is also a sensor, and 903 590 anybody's number.
    is_distinctive: bool = False

    @property
    def kind(self) -> str | None:
        """The kind of its part, or None if it has no part."""
        return self.part.kind if self.part else None

    @property
    def is_plain_shaft(self) -> bool:
        """True for a code such as "shaft 8", which is also ordinary English."""
        return self.code.startswith("SHAFT")


class CodesInText(NamedTuple):
    """The codes in a text, and the rest of it, with a mark in place of each code."""

    mentions: list[Mention]
    rest: str


class CodeSearch:
    """Finds the codes of the tables that are in use. It parses each spelling only once."""

    def __init__(self) -> None:
        self.names = trade_names()
        self._parsed: dict[str, Mention | None] = {}

    def whole_cell(self, text: str) -> Mention | None:
        """Returns the code that `text` is, with no word to spare, or None."""
        if len(text) > _LONGEST_CODE or self.names.names_a_maker_of_no_guides(text):
            return None
        code = tidy(text)
        has_known_stem = stem_of(code) in self.names.families_by_stem
        if not has_known_stem and compact(code.split(",")[0]) not in self.names.variants_by_code:
            return None
        mention = self._parse_once(code)
        return replace(mention, is_whole_cell=True) if mention and mention.part else None

    def in_text(self, text: str) -> CodesInText:
        """Returns the codes among the words of `text`, and what is left of it."""
        text = self.names.with_number_letters(text)
        mentions = []
        pieces = []
        read_up_to = 0
        for start in self._starts(text):
            if start < read_up_to:
                continue
            mention = self._longest_code(text[start : start + _LONGEST_CODE])
            if mention:
                mentions.append(mention)
                pieces.append(text[read_up_to:start])
                pieces.append(CARRIAGE_MARK if mention.kind in CARRIAGE_KINDS else CODE_MARK)
                read_up_to = start + len(mention.code)
        pieces.append(text[read_up_to:])
        rest = " ".join(pieces)
        return CodesInText(mentions, " ".join(rest.split()))

    def _starts(self, text: str) -> Iterator[int]:
        """Yields the places at which a known stem, or a code in the manner of a guide's, starts."""
        for match in CODE_START.finditer(text):
            start = match.start()
            # In running text, "shaft 8" and "a 4080" are words, and no codes.
            is_word = match["letters"] == "SHAFT" or text.startswith("A ", start)
            is_known = not is_word and stem_at(match) in self.names.families_by_stem
            if is_known or self.names.code_of_a_guide.match(text, start):
                yield start

    def _longest_code(self, text: str) -> Mention | None:
        """Returns the longest start of `text` that names a part, or else that looks like a code."""
        reach = _REACH.match(text)
        if reach is None:  # a space or a hyphen before a number, which is tried next by itself
            return None
        ends = [end.end() for end in _CODE_END.finditer(text) if end.end() <= reach.end()]
        for end in reversed(ends):
            code = text[:end]
            rest = text[end:]
            if _ends_in_a_measure(code, rest):
                continue
            mention = self._parse_once(code)
            if not mention or not mention.part or _takes_a_size_for_its_length(mention):
                continue
            if suffix := _SUFFIX.match(rest):  # to drop it would be to order another part
                return self._part_or_error(code + suffix[0])
            return mention
        lookalike = self.names.code_of_a_guide.match(text)
        return self._part_or_error(lookalike[0]) if lookalike else None

    def _part_or_error(self, code: str) -> Mention:
        try:
            return self._mention(code, registry.guide_part(code))
        except InputError as error:
            return self._mention(code, None, str(error))

    def _parse_once(self, code: str) -> Mention | None:
        if code not in self._parsed:
            self._parsed[code] = self._parse(code)
        return self._parsed[code]

    def _parse(self, code: str) -> Mention | None:
        """Returns None if no family takes `code` for one of its own."""
        families = list(registry.guide_families())
        if owners := self.names.families_by_stem.get(stem_of(code)):
            families = [family for family in families if family in owners]
        try:
            if not any(family.parse(code) for family in families):
                return None
            # The registry has the last word, as it lets a user's own tables come first.
            return self._mention(code, registry.guide_part(code))
        except MissingLength as error:
            mention = self._mention(code, _example_part(code, families), str(error))
            return replace(mention, lacks_length=True)
        except InputError as error:
            return self._mention(code, None, str(error))

    def _mention(self, code: str, part: Part | None, error: str = "") -> Mention:
        mention = Mention(code, part, error)
        is_common = _SHORT_CODE.fullmatch(compact(code)) or mention.is_plain_shaft
        if self.names.code_of_a_guide.match(code) or (part and not is_common):
            return replace(mention, is_distinctive=True)
        return mention


def _example_part(code: str, families: list[Family]) -> Part | None:
    """Returns the part that `code` names but for its length, at any length."""
    for family in families:
        if variant_and_rest := family.lookup(code):
            variant, _ = variant_and_rest
            return family.example(variant)
    try:
        return registry.guide_part(f"{code}, 300 mm")
    except InputError:
        return None


def _ends_in_a_measure(code: str, rest: str) -> bool:
    """True if the last number of `code` has a unit or counts something, there or in `rest`.

    Such a number is read apart from the code, where it is held against the row's other numbers.
    """
    has_two_numbers = re.search(r"\d\D.*\d", code)
    if has_two_numbers and re.search(r"[ X/-][\d.]+ ?(?:MM|CM|M)$", code):
        return True
    if not re.search(r"\d.*[ X/-][\d.]+$", code) or not _UNIT_OR_COUNTED.match(rest):
        return False
    number = read_part_number(code)
    is_part_number = number and not number.rest  # its last group of digits is no measure
    return not is_part_number


def _takes_a_size_for_its_length(mention: Mention) -> bool:
    """True for "MGN12 12", which would else be a rail of 12 mm."""
    assert mention.part
    if mention.lacks_length:
        return False
    length = length_of(mention.part)
    return length is not None and length <= length_threshold_mm(mention.part)

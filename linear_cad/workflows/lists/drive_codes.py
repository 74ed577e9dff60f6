"""Finds the complete codes of screws, belts, motors and their mounts in folded text."""

import re
from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.toolkit.typed_codes import compact, tidy
from linear_cad.workflows.lists import words
from linear_cad.workflows.lists.code_search import CodesInText, Mention
from linear_cad.workflows.lists.measures import CODE_MARK, NUMBER, UNIT
from linear_cad.workflows.lists.part_facts import NUT_KINDS, length_of

_MOST_WORDS = 10  # in one code
_WORD = re.compile(r"[^\s,;]+")
_BRACKETED_WORDS = re.compile(r"(?<!\S)\(([^()]*)\)")  # but not the pitch in TR8X8(P2)
_LETTERS_AND_DIGITS = re.compile(r"\b[A-Z]{1,4}[ -]?\d|\d[A-Z]")
# Among other words, these are a length, a count, a screw or a maker of tapes.
_STARTS_NO_CODE = re.compile(rf"{NUMBER}(?:{UNIT}|X$)|M\d+(?:X|$)")
_NO_PART_OF_A_NUMBER = re.compile(rf"\bBALL\b|\bL ?\d+|(?<![A-Z\d]){NUMBER} ?(?:MM|CM)\b")
_NAMED_IN_WORDS = re.compile(r"[A-Z][a-z]+ ")  # as "Angle bracket NEMA23" is


class DriveCodeSearch:
    """Finds the codes of all families that are no guides. It parses each spelling only once."""

    def __init__(self) -> None:
        self._families = list(registry.drive_train_families())
        self._parsed: dict[str, Mention | None] = {}

    def whole_cell(self, text: str) -> Mention | None:
        """Returns the code that `text` is, with no word to spare, or None."""
        mention = self._parse_once(text) if len(text.split()) <= _MOST_WORDS else None
        return replace(mention, is_whole_cell=True) if mention and mention.part else None

    def in_text(self, text: str) -> CodesInText:
        """Returns the codes among the words of `text`, and what is left of it."""
        text = _BRACKETED_WORDS.sub(r"; \1 ;", text)
        mentions = []
        pieces = []
        read_up_to = 0
        for word in _WORD.finditer(text):
            may_start = _LETTERS_AND_DIGITS.search(word[0]) and not _STARTS_NO_CODE.match(word[0])
            if word.start() < read_up_to or not may_start:
                continue
            if mention := self._longest_code(text[word.start() :].partition(";")[0]):
                mentions.append(mention)
                pieces += [text[read_up_to : word.start()], CODE_MARK]
                read_up_to = word.start() + len(mention.code)
        pieces.append(text[read_up_to:])
        return CodesInText(mentions, " ".join(" ".join(pieces).split()))

    def _longest_code(self, text: str) -> Mention | None:
        """Returns the longest start of `text` that names a part, or else a refused first word."""
        ends = [word.end() for word in _WORD.finditer(text)][:_MOST_WORDS]
        for end in reversed(ends):
            mention = self._parse_once(text[:end])
            if mention and mention.part:
                return mention
        return self._parse_once(text[: ends[0]])

    def _parse_once(self, code: str) -> Mention | None:
        if code not in self._parsed:
            self._parsed[code] = self._parse(code)
        return self._parsed[code]

    def _parse(self, code: str) -> Mention | None:
        """A code that is refused counts only if it starts with a part number, as BK12/BF12 does."""
        if not _has_a_part_number(code):
            return None
        tidied = tidy(code)
        for family in self._families:
            try:
                part = family.parse(tidied)
            except InputError as error:
                is_listed = family.lookup(tidied)
                return Mention(code, error=str(error), is_distinctive=True) if is_listed else None
            if part:
                return None if _is_only_described(part, code) else _mention(code, part)
        return None


def _has_a_part_number(code: str) -> bool:
    """False for words and bare sizes, such as "ball screw 1605, 600 mm"."""
    rest = words.OTHER_PART.sub(";", _NO_PART_OF_A_NUMBER.sub(";", code))
    return bool(_LETTERS_AND_DIGITS.search(rest))


def _is_only_described(part: Part, code: str) -> bool:
    """Any "NEMA23 bracket" need not be ours, so a part without a number must be named in full."""
    is_in_full = compact(part.part_number.upper()) in compact(code)
    return bool(_NAMED_IN_WORDS.match(part.part_number)) and not is_in_full


def _mention(code: str, part: Part) -> Mention:
    mention = Mention(code, part, is_distinctive=True)
    if part.kind in NUT_KINDS:
        error = f"The screw's length is missing. Add it, as in {part.part_number}, 600 mm"
        return replace(mention, lacks_length=True, error=f"{error}, or call the row a nut.")
    if part.kind == "belt" and not length_of(part):
        error = f"The belt's length is missing. Add it, as in {part.part_number}, 1200 mm."
        return replace(mention, lacks_length=True, error=error)
    return mention

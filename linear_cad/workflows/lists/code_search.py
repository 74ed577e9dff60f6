"""Finds order codes in free text. An index of their beginnings spares nearly all parsing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from linear_cad.base.errors import InputError, MissingLength
from linear_cad.families import registry
from linear_cad.inputs.list_cells import LENGTH_UNIT, PIECES
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.typed_codes import compact, tidy
from linear_cad.workflows.lists.measures import CARRIAGE_MARK, CODE_MARK
from linear_cad.workflows.lists.words import CARRIAGES, CODE_OF_A_GUIDE

SHORTEST_MM = 20  # a smaller number beside a code is a count or a size
CARRIAGE_KINDS = ("carriage", "bushing", "linear-set")
_LONGEST_CODE = 300
_STEM = r"([A-Z]+(?:[-./ ][A-Z]+){0,4})?[ -]?(\d{1,4})"
_START = re.compile(rf"(?<![A-Z\d])(?<!\d[.,])(?=(?:\d(?=[A-Z]{{3}}))?{_STEM})")
_OLD_NUMBER = re.compile(r"(?<![A-Z\d-])(?<!\bR )([01]\d{3})[-.](\d{3})[-.](\d\d)(?![\d-])")
_RUN = re.compile(r"[A-Z\d]+(?:[ ./+_-]{1,2}(?![A-Z]{4})[A-Z\d]+){0,7}")
_END = re.compile(r"(?<=[A-Z\d])(?![A-Z\d])(?![.,']\d)|(?<=[A-Z\d])(?=X\d)")
_MEASURED = re.compile(rf" ?(?:{LENGTH_UNIT}|{PIECES}|X|(?:{CARRIAGES})S?)(?![A-Z])")
_SUFFIX = re.compile(
    r"[-+/](?![XYZ]\b|L\d)[A-Z]{1,3}\d*\b| (?:OP|AJ|UU|SS|ZZ|KK|DD|Z[\dABF]|C[01])\b"
)


@dataclass(frozen=True)
class Mention:
    """A code in a text. Without a `part`, `error` says why there is none."""

    code: str
    part: Part | None = None
    error: str = ""
    lacks_length: bool = False  # then `part` is an example
    is_whole_cell: bool = False

    @property
    def is_distinctive(self) -> bool:
        """LM35 is also a sensor, SK16 a collet, and 903 590 anybody's article number."""
        if CODE_OF_A_GUIDE.match(self.code):
            return True
        own = self.part is not None and not re.fullmatch(r"[A-Z]{0,2}\d+", compact(self.code))
        return own and not self.code.startswith("SHAFT")


class CodeSearch:
    def __init__(self) -> None:
        self._families, self._codes = _index(tuple(registry.families()))
        self._read: dict[str, Mention | None] = {}

    def whole_cell(self, text: str) -> Mention | None:
        """The part that a cell names with no word to spare."""
        if len(text) > _LONGEST_CODE:
            return None
        code = tidy(text)
        if _stem(code) not in self._families and compact(code.split(",")[0]) not in self._codes:
            return None
        found = self._mention(code)
        return replace(found, is_whole_cell=True) if found and found.part else None

    def in_text(self, text: str) -> tuple[list[Mention], str]:
        """The codes, and the text with a mark in place of each."""
        text = _OLD_NUMBER.sub(r"R\1 \2 \3", text)
        mentions, rest, done = [], "", 0
        for start in self._starts(text):
            if start >= done and (found := self._longest(text[start : start + _LONGEST_CODE])):
                is_carriage = found.part and found.part.kind in CARRIAGE_KINDS
                mentions.append(found)
                rest += (
                    f"{text[done:start].rstrip()} {CARRIAGE_MARK if is_carriage else CODE_MARK} "
                )
                done = start + len(found.code)
        return mentions, " ".join((rest + text[done:]).split())

    def bare_rexroth_number(self, text: str) -> str | None:
        """Nine digits that are a part's number but for its R."""
        numbers = re.findall(r"\b\d{9}\b", text)
        return next((each for each in numbers if f"R{each}" in self._codes), None)

    def _starts(self, text: str) -> Iterator[int]:
        for match in _START.finditer(text):
            stem = compact(match[1] or "") + match[2]
            # In running text, "shaft 8" and "a 4080" are words, and no codes.
            is_word = match[1] == "SHAFT" or text.startswith("A ", match.start())
            if (stem in self._families and not is_word) or CODE_OF_A_GUIDE.match(
                text, match.start()
            ):
                yield match.start()

    def _longest(self, text: str) -> Mention | None:
        run = _RUN.match(text)
        assert run
        ends = [each.end() for each in _END.finditer(text) if each.end() <= run.end()]
        for end in reversed(ends):
            code, rest = text[:end], text[end:]
            if _ends_in_a_measure(code, rest) or not (found := self._mention(code)):
                continue
            if not found.part or _is_cut_too_short(found):
                continue
            if suffix := _SUFFIX.match(rest):  # without it, this would be another part
                return self._refused(code + suffix[0])
            return found
        foreign = CODE_OF_A_GUIDE.match(text)
        return self._refused(foreign[0]) if foreign else None

    def _refused(self, code: str) -> Mention:
        try:
            return Mention(code, registry.part(code))
        except InputError as error:
            return Mention(code, error=str(error))

    def _mention(self, code: str) -> Mention | None:
        if code not in self._read:
            self._read[code] = self._parse(code)
        return self._read[code]

    def _parse(self, code: str) -> Mention | None:
        owners = self._families.get(_stem(code))
        families = [each for each in registry.families() if not owners or each in owners]
        try:
            # The registry has the last word, as it lets a user's own tables come first.
            is_known = any(family.parse(code) for family in families)
            return Mention(code, registry.part(code)) if is_known else None
        except MissingLength as error:
            return Mention(code, _example(code, families), str(error), lacks_length=True)
        except InputError as error:
            return Mention(code, error=str(error))


@lru_cache(maxsize=1)
def _index(families: tuple[Family, ...]) -> tuple[dict[str, set[Family]], set[str]]:
    """The families by the beginnings of their codes, and all codes."""
    by_stem: dict[str, set[Family]] = {}
    codes = set()
    for family in families:
        for variant in family.variants.values():
            for code in map(str.upper, (variant.part_number, *variant.aliases)):
                codes.add(squeezed := compact(code))
                for stem in {_stem(code), _stem(squeezed)} - {""}:
                    by_stem.setdefault(stem, set()).add(family)
    return by_stem, codes


def length_of(part: Part) -> float | None:
    """A set has its rail's length among its extras."""
    in_extras = re.search(r"\blength = ([\d.]+)", part.extras)
    return part.parameters.get("length") or (float(in_extras[1]) if in_extras else None)


def size_of(part: Part) -> float | None:
    """Its nominal size in mm, which a cage guide's 4020 is not."""
    size = re.match(r"\d\d?(?:\.\d+)?(?!\d)", part.options.get("size", ""))
    return float(size[0]) if size else None


def _stem(code: str) -> str:
    match = _START.match(code)
    return compact(match[1] or "") + match[2] if match else ""


def _example(code: str, families: list[Family]) -> Part | None:
    for family in families:
        if found := family.lookup(code):
            return family.example(found[0])
    try:
        return registry.part(f"{code}, 300 mm")
    except InputError:
        return None


def _ends_in_a_measure(code: str, rest: str) -> bool:
    """A number with a unit is read apart, where it is held against the row's other numbers."""
    has_unit = re.search(r"[ X/-][\d.]+ ?(?:MM|CM|M)$", code) and re.search(r"\d\D.*\d", code)
    is_rexroth = re.fullmatch(r"R\d{4}\D\d{3}\D\d\d", code)
    ends_in_a_number = re.search(r"\d.*[ X/-][\d.]+$", code) and not is_rexroth
    return bool(has_unit or (ends_in_a_number and _MEASURED.match(rest)))


def _is_cut_too_short(found: Mention) -> bool:
    assert found.part
    length = None if found.lacks_length else length_of(found.part)
    return length is not None and length <= max(SHORTEST_MM, size_of(found.part) or 0)

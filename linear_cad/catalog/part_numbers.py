"""Part numbers that are groups of digits, in the forms that `[part_numbers]` of a sources.toml
gives."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from string import Formatter
from typing import NamedTuple

from linear_cad.catalog.library import shipped_catalogues

_COUNTS_OF_SECTIONS = range(1, 10)  # one digit counts them


class _Field(NamedTuple):
    """`width` digits, which are printed after the text `before`."""

    before: str
    name: str
    width: int


class NumberForm:
    """How a maker writes its part numbers.

    Args:
        form: Such as "R{series:4} {size:1}{classes:2} {suffix:2}": any letters, then fields with
            their counts of digits, in groups that are parted by spaces.
        rail_suffix: The suffix of a rail where it counts the sections, such as "3{sections}".
    """

    def __init__(self, form: str, rail_suffix: str = "") -> None:
        self.rail_suffix = rail_suffix
        self._fields = [
            _Field(before, name, int(width))
            for before, name, width, _ in Formatter().parse(form)
            if name and width
        ]
        self.letters = self._fields[0].before
        loose_digits = self._digits_pattern("[ ._-]{0,3}")
        self._with_letters = re.compile(rf"{re.escape(self.letters)}[ -]?{loose_digits}")
        self._without_letters = re.compile(self._digits_pattern("[ .-]"))

    def _digits_pattern(self, between_groups: str) -> str:
        pattern = ""
        for field in self._fields:
            if pattern and field.before:
                pattern += between_groups
            pattern += rf"(?P<{field.name}>\d{{{field.width}}})"
        return pattern + r"(?!\d)"

    def read(self, code: str) -> "PartNumber | None":
        """Returns the number that starts `code`, however its groups are parted, or None."""
        match = self._with_letters.match(code)
        return PartNumber(self, match.groupdict(), code[match.end() :]) if match else None

    def series_of(self, code: str) -> str | None:
        """Returns the letters and first field that start `code`, such as R0442, or None.

        The rest of the number may be missing or wrong.
        """
        first = self._fields[0]
        match = re.match(rf"{re.escape(self.letters)}[ -]?(\d{{{first.width}}})", code)
        return self.letters + match[1] if match else None

    def with_letters(self, code: str) -> str:
        """Returns `code` as the maker prints it, if it has the groups but lacks the letters."""
        match = self._without_letters.match(code)
        return self.write(match.groupdict()) + code[match.end() :] if match else code

    def write(self, digits: Mapping[str, str], up_to: str | None = None) -> str:
        """Returns the number with these `digits` by field; with `up_to`, as far as that field."""
        text = ""
        for field in self._fields:
            text += field.before + digits[field.name]
            if field.name == up_to:
                break
        return text


@dataclass(frozen=True)
class PartNumber:
    """A number in a maker's `form`: its `digits` by field, and the `rest` of the order code."""

    form: NumberForm
    digits: Mapping[str, str]
    rest: str

    @property
    def text(self) -> str:
        """The number as its maker prints it, such as R0442 212 01."""
        return self.form.write(self.digits)

    def up_to(self, field: str) -> str:
        """Returns the printed number as far as the end of a `field`: R0442 for "series"."""
        return self.form.write(self.digits, field)

    @property
    def sections(self) -> int | None:
        """How many sections the suffix counts, or None if it is not the suffix of a rail."""
        for count in _COUNTS_OF_SECTIONS:
            if self.digits["suffix"] == self.form.rail_suffix.format(sections=count):
                return count
        return None

    @property
    def in_one_piece(self) -> str:
        """The number of the same rail in a single section, which is how lists have it."""
        suffix = self.form.rail_suffix.format(sections=1)
        return self.form.write({**self.digits, "suffix": suffix})


@cache
def number_forms() -> tuple[NumberForm, ...]:
    """Returns the forms of part numbers that the shipped catalogues state."""
    stated = [catalogue.part_numbers for catalogue in shipped_catalogues()]
    return tuple(NumberForm(**facts) for facts in stated if facts)


def read_part_number(code: str) -> PartNumber | None:
    """Returns the number that starts a tidied `code` in any maker's form, or None."""
    for form in number_forms():
        if number := form.read(code):
            return number
    return None

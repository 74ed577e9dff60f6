"""The form of an order code, such as {type}{length}{accuracy}, which both reads and writes it."""

import re
from collections.abc import Iterable, Mapping
from string import Formatter


def squeezed(text: str) -> str:
    """Returns `text` in upper case, without the spaces and hyphens that do not matter in a code."""
    return text.upper().replace(" ", "").replace("-", "")


def one_of(words: Iterable[str]) -> str:
    """Returns the regular expression for a field that holds one of `words`, squeezed."""
    longest_first = sorted({squeezed(word) for word in words}, key=len, reverse=True)
    return "|".join(map(_literal, longest_first))


def _literal(text: str) -> str:
    """Returns the regular expression for `text`, in which a plus may be left out."""
    return re.escape(text).replace(r"\+", r"\+?")


def pattern(form: str, fields: Mapping[str, str]) -> re.Pattern[str]:
    """Returns the pattern that reads a squeezed code of this `form`, with a group for each field.

    `fields` has the regular expression of each. A field that stands twice must say the same.
    """
    pieces = []
    seen = set()
    for literal, name, _, _ in Formatter().parse(form):
        pieces.append(_literal(squeezed(literal)))
        if name in seen:
            pieces.append(f"(?P={name})")
        elif name:
            pieces.append(f"(?P<{name}>{fields[name]})")
            seen.add(name)
    return re.compile("".join(pieces))


def write(form: str, fields: Mapping[str, str]) -> str:
    """Returns `form` filled with `fields`, without a hyphen that leads to an empty last field."""
    return form.format_map(fields).rstrip("-")

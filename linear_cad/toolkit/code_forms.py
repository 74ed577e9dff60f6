"""The form of an order code, such as {type}{length}{accuracy}, which both reads and writes it."""

import re
from collections.abc import Iterable, Mapping
from string import Formatter


def squeezed(text: str) -> str:
    """Spaces and hyphens do not matter."""
    return re.sub(r"[ -]", "", text.upper())


def one_of(words: Iterable[str]) -> str:
    """A pattern for a field. A plus may be left out, as it may between the fields."""
    longest_first = sorted({squeezed(word) for word in words}, key=len, reverse=True)
    return "|".join(map(_literal, longest_first))


def _literal(text: str) -> str:
    return re.escape(text).replace(r"\+", r"\+?")


def fields_of(form: str) -> list[str]:
    return [name for _, name, _, _ in Formatter().parse(form) if name]


def pattern(form: str, fields: Mapping[str, str]) -> re.Pattern[str]:
    """For squeezed text. A field that stands twice must say the same."""
    parts, seen = [], set()
    for literal, name, _, _ in Formatter().parse(form):
        parts.append(_literal(squeezed(literal)))
        if name:
            parts.append(f"(?P={name})" if name in seen else f"(?P<{name}>{fields[name]})")
            seen.add(name)
    return re.compile("".join(parts))


def write(form: str, fields: Mapping[str, str]) -> str:
    """A hyphen that leads to an empty last field is dropped."""
    return form.format_map(fields).rstrip("-")

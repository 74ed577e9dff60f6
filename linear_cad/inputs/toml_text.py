"""Reads TOML, also on the Python 3.10 of some FreeCADs, which has no tomllib."""

import json
import re
from contextlib import suppress
from importlib import import_module
from typing import Any

from linear_cad.base.errors import InputError

_NAME = r"[A-Za-z0-9_-]+"
_HEADING = re.compile(rf"(\[\[?)({_NAME}(?:\.{_NAME})*)(\]\]?)")
_KEY = re.compile(rf'(?:({_NAME})|"([^"\\]*)")[ \t]*=[ \t]*')


def read_toml(text: str) -> dict[str, Any]:
    for name in ("tomllib", "tomli"):
        with suppress(ModuleNotFoundError):
            return dict(import_module(name).loads(text))
    return read_plain_toml(text)


def read_plain_toml(text: str) -> dict[str, Any]:
    """What this program writes: sections, and on each line a key with a value as JSON has it."""
    root: dict[str, Any] = {}
    section = root
    for number, line in enumerate(text.split("\n"), 1):
        try:
            section = _read_line(root, section, line.strip(" \t\r"))
        except (ValueError, RecursionError):
            raise InputError(
                f"line {number} is faulty, or needs a full TOML reader. "
                "Install tomli for this Python, or use Python 3.11 or newer."
            ) from None
    return root


def _read_line(root: dict[str, Any], section: dict[str, Any], line: str) -> dict[str, Any]:
    """Returns the section that the next line belongs to."""
    rest = line
    if (heading := _HEADING.match(line)) and len(heading[1]) == len(heading[3]):
        section = _open_section(root, heading[2].split("."), is_listed=heading[1] == "[[")
        rest = line[heading.end() :]
    elif key := _KEY.match(line):
        name = key[1] or key[2]
        value, end = json.JSONDecoder().raw_decode(line, key.end())
        if name in section or not _is_plain(value):
            raise ValueError
        section[name], rest = value, line[end:]
    if rest.strip() and not rest.lstrip().startswith("#"):
        raise ValueError
    return section


def _open_section(root: dict[str, Any], names: list[str], is_listed: bool) -> dict[str, Any]:
    parent: Any = root
    for name in names[:-1]:
        parent = parent.setdefault(name, {})
        parent = parent[-1] if _is_section_list(parent) else parent
        if not isinstance(parent, dict):
            raise ValueError
    section: dict[str, Any] = {}
    if names[-1] not in parent:
        parent[names[-1]] = [section] if is_listed else section
    elif is_listed and _is_section_list(parent[names[-1]]):
        parent[names[-1]].append(section)
    else:
        raise ValueError
    return section


def _is_section_list(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[-1], dict)


def _is_plain(value: Any) -> bool:
    if isinstance(value, list):
        return all(map(_is_plain, value))
    return isinstance(value, str | int | float)

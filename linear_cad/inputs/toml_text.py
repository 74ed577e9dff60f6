"""Reads TOML, also on the Python 3.10 of some FreeCADs, which has no tomllib."""

import json
import re
from contextlib import suppress
from importlib import import_module
from typing import Any

from linear_cad.base.errors import InputError

_NAME = r"[A-Za-z0-9_-]+"
_HEADING = re.compile(rf"(?P<opening>\[\[?)(?P<names>{_NAME}(?:\.{_NAME})*)(?P<closing>\]\]?)")
_KEY = re.compile(rf'(?:(?P<bare>{_NAME})|"(?P<quoted>[^"\\]*)")[ \t]*=[ \t]*')


def read_toml(text: str) -> dict[str, Any]:
    """Returns the TOML in `text` as a dict, by a full reader if this Python has one."""
    for name in ("tomllib", "tomli"):
        with suppress(ModuleNotFoundError):
            return dict(import_module(name).loads(text))
    return read_plain_toml(text)


def read_plain_toml(text: str) -> dict[str, Any]:
    """Returns `text` as a dict, if it keeps to the TOML that this program writes.

    That has sections, and on each line a key with a value as JSON would write it.
    """
    root: dict[str, Any] = {}
    section = root
    for number, line in enumerate(text.split("\n"), 1):
        try:
            section = _add_line(root, section, line.strip(" \t\r"))
        except (ValueError, RecursionError):
            raise InputError(
                f"line {number} is faulty, or needs a full TOML reader. "
                "Install tomli for this Python, or use Python 3.11 or newer."
            ) from None
    return root


def _add_line(root: dict[str, Any], section: dict[str, Any], line: str) -> dict[str, Any]:
    """Adds a key to `section`, or a section to `root`. Returns the section of the next line."""
    rest = line
    heading = _HEADING.match(line)
    if heading and len(heading["opening"]) == len(heading["closing"]):
        names = heading["names"].split(".")
        section = _add_section(root, names, is_listed=heading["opening"] == "[[")
        rest = line[heading.end() :]
    elif key := _KEY.match(line):
        name = key["bare"] or key["quoted"]
        value, end = json.JSONDecoder().raw_decode(line, key.end())
        if name in section or not _is_toml_value(value):
            raise ValueError
        section[name] = value
        rest = line[end:]
    if rest.strip() and not rest.lstrip().startswith("#"):
        raise ValueError
    return section


def _add_section(root: dict[str, Any], names: list[str], is_listed: bool) -> dict[str, Any]:
    """Adds the empty section [a.b], or [[a.b]] if it `is_listed`, to `root`, and returns it."""
    parent: Any = root
    for parent_name in names[:-1]:
        parent = parent.setdefault(parent_name, {})
        if _is_section_list(parent):
            parent = parent[-1]
        if not isinstance(parent, dict):
            raise ValueError
    name = names[-1]
    section: dict[str, Any] = {}
    if name not in parent:
        parent[name] = [section] if is_listed else section
    elif is_listed and _is_section_list(parent[name]):
        parent[name].append(section)
    else:
        raise ValueError
    return section


def _is_section_list(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[-1], dict)


def _is_toml_value(value: Any) -> bool:
    """False for JSON's null and objects, which TOML does not write so."""
    if isinstance(value, list):
        return all(map(_is_toml_value, value))
    return isinstance(value, str | int | float)

"""Axis files: TOML to Axis and back, with the standard library alone, so that FreeCAD can too."""

import json
import re
from collections.abc import Iterator
from dataclasses import MISSING, fields, replace
from pathlib import Path
from typing import Any, TypeVar, get_args

from linear_cad.axis.rules import Section, key_types
from linear_cad.axis.sections import FORMAT, Axis
from linear_cad.base.errors import InputError, quoted, suggestion
from linear_cad.base.files import PathLike, write_whole
from linear_cad.inputs.text import read_text
from linear_cad.inputs.toml_text import read_toml

TEMPLATE = Path(__file__).with_name("template.toml")
_LARGEST_FILE_MB = 5
_ODD_SPACES = "\u00a0\u2007\u2009\u202f"  # come with pasted text; TOML takes none of them
S = TypeVar("S", bound=Section)


def load_axis(path: PathLike) -> Axis:
    """Reads an axis file."""
    path = Path(path)
    text = read_text(path, _LARGEST_FILE_MB)
    try:
        axis = axis_from_toml(text)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if axis.cycle:
        beside = (path.parent / axis.cycle.file).absolute()
        axis = replace(axis, cycle=replace(axis.cycle, file=str(beside)))
    return axis


def save_axis(axis: Axis, path: PathLike) -> None:
    """Writes an axis file."""
    path = Path(path)
    folder = path.absolute().parent
    if axis.cycle and Path(axis.cycle.file).is_relative_to(folder):
        inside = Path(axis.cycle.file).relative_to(folder).as_posix()
        axis = replace(axis, cycle=replace(axis.cycle, file=inside))
    write_whole(path, axis_to_toml(axis).encode())


def axis_from_toml(text: str) -> Axis:
    text = re.sub(f"[{_ODD_SPACES}]", " ", text)
    try:
        data = read_toml(text)
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(_syntax_message(text, error)) from None
    version = data.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise InputError(
            f"format {version} is newer than this program's {FORMAT}. Update Linear CAD."
        )
    return _read_section(Axis, data, "")


def axis_to_toml(axis: Axis) -> str:
    return "\n".join([f"format = {axis.format}", *_lines(axis, "")]) + "\n"


def section_type(kind: Any) -> type[Section] | None:
    """The section that a key of this type holds, singly or as a list."""
    member = (get_args(kind) or (kind,))[0]
    return member if isinstance(member, type) and issubclass(member, Section) else None


def _syntax_message(text: str, error: Exception) -> str:
    where = re.search(r"line (\d+)", str(error))
    line = text.split("\n")[int(where[1]) - 1].strip() if where else ""
    if re.search(r"=\s*-?\d+,\d", line):
        return f"{where[0] if where else ''}: {quoted(line)} has a decimal comma. Use a point."
    shown = f" in {quoted(line)}" if line else ""
    return f"not valid TOML: {error}{shown}. Write key = value, with text in straight quotes."


def _read_section(section: type[S], data: Any, path: str, index: int | None = None) -> S:
    place = f"[[{path}]] number {index}: " if index else f"[{path}]: " if path else ""
    if not isinstance(data, dict):
        raise InputError(f"{path} must be a section. Write [{path}] on a line above its keys.")
    types = key_types(section)
    values: dict[str, Any] = {}
    for typed, value in data.items():
        name = typed.strip().lower()
        if name not in types:
            raise InputError(f"{place}unknown key {quoted(typed)}. {suggestion(name, types)}")
        if name in values:
            raise InputError(f"{place}{name} is given twice. Remove one.")
        values[name] = _read_value(types[name][0], value, f"{path}.{name}".lstrip("."))
    for each in fields(section):
        if each.default is MISSING and each.name not in values:
            raise InputError(
                f"{place}{each.name} is missing. Add it: {each.metadata['description']}"
            )
    try:
        return section(**values)
    except InputError as error:
        raise InputError(f"{place}{error}") from None


def _read_value(kind: Any, value: Any, path: str) -> Any:
    section = section_type(kind)
    if section is None:
        return value
    if section is kind:
        return _read_section(section, value, path)
    entries = value if isinstance(value, list) else [value]
    return [_read_section(section, entry, path, index) for index, entry in enumerate(entries, 1)]


def _lines(section: Section, path: str) -> Iterator[str]:
    """The keys that differ from their defaults, then the sections inside."""
    given = {
        each.name: getattr(section, each.name)
        for each in fields(section)
        if getattr(section, each.name) != each.default
    }
    nested = [name for name in given if section_type(key_types(type(section))[name][0])]
    yield from (
        f"{name} = {_literal(value)}" for name, value in given.items() if name not in nested
    )
    for name in nested:
        inner = f"{path}.{name}".lstrip(".")
        listed = isinstance(given[name], tuple)
        for entry in given[name] if listed else [given[name]]:
            yield f"\n[[{inner}]]" if listed else f"\n[{inner}]"
            yield from _lines(entry, inner)


def _literal(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    # JSON's strings are TOML's too, but for DEL; odd spaces would not be read back.
    text = json.dumps(value, ensure_ascii=False)
    return re.sub(f"[\x7f{_ODD_SPACES}]", lambda odd: f"\\u{ord(odd[0]):04x}", text)

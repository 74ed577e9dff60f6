"""Axis files: TOML to Axis and back, with the standard library alone, so that FreeCAD can too.

A section's `header` is its name as it stands in brackets, such as "phase.force"; "" for the axis.
"""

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
    """Reads the axis file at `path`. The log of a [cycle] is taken as relative to that file.

    Raises:
        InputError: The file cannot be read, is too large or is not TOML; its format is newer than
            this program's; or a key is unknown, missing or out of its range.
    """
    path = Path(path)
    text = read_text(path, _LARGEST_FILE_MB)
    try:
        axis = axis_from_toml(text)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if axis.cycle:
        log_path = (path.parent / axis.cycle.file).absolute()
        axis = replace(axis, cycle=replace(axis.cycle, file=str(log_path)))
    return axis


def save_axis(axis: Axis, path: PathLike) -> None:
    """Writes `axis` as an axis file at `path`, whole or not at all.

    A log in the file's folder, or below it, is named by a relative path.

    Raises:
        InputError: The file cannot be written.
    """
    path = Path(path)
    folder = path.absolute().parent
    if axis.cycle and Path(axis.cycle.file).is_relative_to(folder):
        relative_path = Path(axis.cycle.file).relative_to(folder).as_posix()
        axis = replace(axis, cycle=replace(axis.cycle, file=relative_path))
    write_whole(path, axis_to_toml(axis).encode())


def axis_from_toml(text: str) -> Axis:
    """Returns the axis that the TOML `text` describes.

    Raises InputError for bad TOML, a newer format, or a key that is unknown, missing or wrong.
    """
    text = re.sub(f"[{_ODD_SPACES}]", " ", text)
    try:
        data = read_toml(text)
    except InputError:  # a ValueError too, but already in the user's words
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(_syntax_message(text, error)) from None
    version = data.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise InputError(
            f"format {version} is newer than this program's {FORMAT}. Update Linear CAD."
        )
    return _read_section(Axis, data, header="")


def axis_to_toml(axis: Axis) -> str:
    """Returns the text of an axis file for `axis`. Keys that have their default are left out."""
    lines = [f"format = {axis.format}", *_section_lines(axis, header="")]
    return "\n".join(lines) + "\n"


def section_type(kind: Any) -> type[Section] | None:
    """Returns the section that a key of the type `kind` holds, singly or as a list; or None."""
    arguments = get_args(kind)
    member = arguments[0] if arguments else kind
    if isinstance(member, type) and issubclass(member, Section):
        return member
    return None


def _syntax_message(text: str, error: Exception) -> str:
    """Rewords an error of the TOML parser, and quotes the line that it names."""
    shown_line = ""
    if place := re.search(r"line (\d+)", str(error)):
        line = text.split("\n")[int(place[1]) - 1].strip()
        if re.search(r"=\s*-?\d+,\d", line):
            return f"{place[0]}: {quoted(line)} has a decimal comma. Use a point."
        if line:
            shown_line = f" in {quoted(line)}"
    return f"not valid TOML: {error}{shown_line}. Write key = value, with text in straight quotes."


def _inner_header(header: str, name: str) -> str:
    return f"{header}.{name}" if header else name


def _message_start(header: str, number: int | None) -> str:
    if number is not None:
        return f"[[{header}]] number {number}: "
    return f"[{header}]: " if header else ""


def _read_section(section: type[S], data: Any, header: str, number: int | None = None) -> S:
    """Makes a section from its TOML table. `number` counts the entries of a list from 1."""
    if not isinstance(data, dict):
        raise InputError(f"{header} must be a section. Write [{header}] on a line above its keys.")
    place = _message_start(header, number)
    types = key_types(section)
    values: dict[str, Any] = {}
    for written_name, value in data.items():
        name = written_name.strip().lower()
        if name not in types:
            raise InputError(
                f"{place}unknown key {quoted(written_name)}. {suggestion(name, types)}"
            )
        if name in values:
            raise InputError(f"{place}{name} is given twice. Remove one.")
        values[name] = _read_value(types[name].kind, value, _inner_header(header, name))
    for field in fields(section):
        if field.default is MISSING and field.name not in values:
            description = field.metadata["description"]
            raise InputError(f"{place}{field.name} is missing. Add it: {description}")
    try:
        return section(**values)
    except InputError as error:
        raise InputError(f"{place}{error}") from None


def _read_value(kind: Any, value: Any, header: str) -> Any:
    """Makes a section, or a list of them. A plain value is left for its section to check."""
    section = section_type(kind)
    if section is None:
        return value
    if section is kind:
        return _read_section(section, value, header)
    entries = value if isinstance(value, list) else [value]  # [mass] serves as one [[mass]]
    return [
        _read_section(section, entry, header, number) for number, entry in enumerate(entries, 1)
    ]


def _section_lines(section: Section, header: str) -> Iterator[str]:
    """Yields the keys that differ from their defaults, then the sections inside."""
    types = key_types(type(section))
    inner_sections = {}
    for field in fields(section):
        value = getattr(section, field.name)
        if value == field.default:
            continue
        if section_type(types[field.name].kind):
            inner_sections[_inner_header(header, field.name)] = value
        else:
            yield f"{field.name} = {_toml_value(value)}"
    for inner_header, value in inner_sections.items():
        if isinstance(value, tuple):
            for entry in value:
                yield f"\n[[{inner_header}]]"
                yield from _section_lines(entry, inner_header)
        else:
            yield f"\n[{inner_header}]"
            yield from _section_lines(value, inner_header)


def _toml_value(value: Any) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(map(_toml_value, value))}]"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    # JSON's strings are TOML's too, but for DEL; odd spaces would not be read back.
    text = json.dumps(value, ensure_ascii=False)
    return re.sub(f"[\x7f{_ODD_SPACES}]", lambda match: f"\\u{ord(match[0]):04x}", text)

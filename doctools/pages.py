"""The pages of the manual that follow from the code and the catalogue."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import MISSING, Field, fields, is_dataclass
from typing import Any, Literal, get_args, get_origin

from doctools.gallery import sheets
from linear_cad import Axis
from linear_cad.axis.rules import key_types
from linear_cad.axis.schema import axis_schema
from linear_cad.base.numbers import format_plain

_GENERATED = "`make docs` writes this page."


def pages() -> dict[str, str]:
    """Returns the text of each generated page, by its file name in docs/."""
    return {
        "axis.schema.json": json.dumps(axis_schema(), indent=2) + "\n",
        "axis-keys.md": "\n".join(_axis_keys()),
        "gallery.md": "\n".join(_gallery()),
    }


def _gallery() -> Iterator[str]:
    yield f"# Gallery\n\nA middle size of each series. {_GENERATED}\n"
    for sheet in sheets():
        series = ", ".join(dict.fromkeys(part.series for part in sheet.parts))
        yield f"## {sheet.title}\n\n![{series}](images/{sheet.name}.png)\n"


def _axis_keys() -> Iterator[str]:
    yield f"# Keys of the axis file\n\n[The axis file](axis-file.md) explains them. {_GENERATED}\n"
    yield from _key_table(Axis, [key for key in fields(Axis) if not _section_class(Axis, key)])
    for key in fields(Axis):
        section = _section_class(Axis, key)
        if section:
            is_list = get_origin(_key_type(Axis, key)) is tuple
            heading = f"[[{key.name}]]" if is_list else f"[{key.name}]"
            yield f"## `{heading}`\n\n{section.__doc__}\n"
            yield from _key_table(section, fields(section))


def _key_type(section: Any, key: Field[Any]) -> Any:
    return key_types(section)[key.name][0]


def _section_class(parent: Any, key: Field[Any]) -> Any:
    """Returns the dataclass of a key that holds a section or a list of them, and else None."""
    key_type = _key_type(parent, key)
    if get_origin(key_type) is tuple:
        key_type = get_args(key_type)[0]
    return key_type if is_dataclass(key_type) else None


def _key_table(section: Any, keys: Iterable[Field[Any]]) -> Iterator[str]:
    yield "| Key | Values | Default | Meaning |\n|---|---|---|---|"
    for key in keys:
        values = _values_text(section, key)
        yield f"| `{key.name}` | {values} | {_default_text(key)} | {key.metadata['description']} |"
    yield ""


def _default_text(key: Field[Any]) -> str:
    if key.default is MISSING:
        return "required"
    if key.default in (None, (), ""):
        return ""
    return f"`{json.dumps(key.default)}`"


def _values_text(section: Any, key: Field[Any]) -> str:
    """Says which values a key of `section` takes."""
    key_type = _key_type(section, key)
    if get_origin(key_type) is Literal:
        return ", ".join(f'`"{choice}"`' for choice in get_args(key_type))
    if _section_class(section, key):
        return f"a list, like `[[{key.name}]]`"
    if key_type is bool:
        return "`true`, `false`"
    bounds = key.metadata
    if "le" not in bounds:  # every number has an upper bound
        return "text"
    if "gt" in bounds:
        lowest = f"over {format_plain(bounds['gt'], 6)}"
    else:
        lowest = format_plain(bounds["ge"], 6)
    span = f"{lowest} to {format_plain(bounds['le'])}"
    return f"three numbers, {span}" if get_origin(key_type) is tuple else span

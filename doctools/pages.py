"""The pages of the manual that follow from the code and the catalogue."""

import json
from collections.abc import Iterator
from dataclasses import MISSING, Field, fields, is_dataclass
from typing import Any, Literal, get_args, get_origin

from doctools.gallery import sheets
from linear_cad import Axis
from linear_cad.axis.rules import key_types
from linear_cad.axis.schema import axis_schema
from linear_cad.base.numbers import format_plain

_GENERATED = "`make docs` writes this page."


def pages() -> dict[str, str]:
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
    yield from _key_table(Axis, nested=False)
    for each in fields(Axis):
        kind = key_types(Axis)[each.name][0]
        if section := _section(kind):
            heading = f"[{each.name}]" if section is kind else f"[[{each.name}]]"
            yield f"## `{heading}`\n\n{section.__doc__}\n"
            yield from _key_table(section, nested=True)


def _section(kind: Any) -> Any:
    member = get_args(kind)[0] if get_origin(kind) is tuple else kind
    return member if is_dataclass(member) else None


def _key_table(section: Any, nested: bool) -> Iterator[str]:
    yield "| Key | Values | Default | Meaning |\n|---|---|---|---|"
    for each in fields(section):
        kind = key_types(section)[each.name][0]
        if nested or not _section(kind):
            blank = each.default in (None, (), "")
            default = (
                "required"
                if each.default is MISSING
                else ""
                if blank
                else f"`{json.dumps(each.default)}`"
            )
            yield (
                f"| `{each.name}` | {_values(each, kind)} | {default} | "
                f"{each.metadata['description']} |"
            )
    yield ""


def _values(key: Field[Any], kind: Any) -> str:
    if get_origin(kind) is Literal:
        return ", ".join(f'`"{choice}"`' for choice in get_args(kind))
    if _section(kind):
        return f"a list, like `[[{key.name}]]`"
    if "le" not in key.metadata:
        return "`true`, `false`" if kind is bool else "text"
    bounds = key.metadata
    low = (
        f"over {format_plain(bounds['gt'], 6)}" if "gt" in bounds else format_plain(bounds["ge"], 6)
    )
    span = f"{low} to {format_plain(bounds['le'])}"
    return f"three numbers, {span}" if get_origin(kind) is tuple else span

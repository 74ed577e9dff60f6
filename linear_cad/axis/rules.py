"""Rules about values, declared on dataclass fields, so that files and dialogs refuse alike."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields
from functools import cache
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import numpy as np

from linear_cad.base.errors import InputError, quoted, suggestion
from linear_cad.base.numbers import format_plain
from linear_cad.model.part import Part

LONGEST_TEXT = 1000


def key(description: str, default: Any = MISSING, **bounds: float) -> Any:
    """A field with its meaning and bounds (gt, ge, le), named as pydantic reads them."""
    return field(default=default, metadata={"description": description, **bounds})


def key_types(section: type) -> dict[str, tuple[Any, bool]]:
    """For each key of a section, its type and whether it may be None."""
    return _key_types(section)


@cache
def _key_types(section: type) -> dict[str, tuple[Any, bool]]:
    types = {}
    for name, hint in get_type_hints(section).items():
        optional = get_origin(hint) in (Union, UnionType)
        types[name] = (get_args(hint)[0] if optional else hint, optional)
    return types


@dataclass(frozen=True)
class Section:
    """Checks its fields when made. Subclasses put rules that join several fields in `check`."""

    def __post_init__(self) -> None:
        for each in fields(self):
            kind, optional = key_types(type(self))[each.name]
            value = getattr(self, each.name)
            if value is not None or not optional:
                object.__setattr__(self, each.name, _checked(each.name, value, kind, each.metadata))
        self.check()

    def check(self) -> None:
        """Nothing to join by default."""


def _checked(name: str, value: Any, kind: Any, bounds: Mapping[str, Any]) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Part) and kind is str:
        # What a bearing runs on, or is driven by, is named without a length.
        value = value.order_code if name == "part" else value.part_number
    if get_origin(kind) is Literal:
        return _choice(name, value, get_args(kind))
    if get_origin(kind) is tuple:
        members = get_args(kind)
        if not isinstance(value, list | tuple) or (... not in members and len(value) != 3):
            wanted = "a list" if ... in members else "three numbers, such as [0, 0, 45]"
            raise InputError(f"{name} is {quoted(value)}. Give {wanted}.")
        return tuple(_checked(name, member, members[0], bounds) for member in value)
    if kind in (int, float):
        return _number(name, value, kind, bounds)
    if not isinstance(value, kind):
        wanted = {str: "text in quotes", bool: "true or false"}.get(kind, f"a {kind.__name__}")
        raise InputError(f"{name} is {quoted(value)}. Give {wanted}.")
    if kind is str and len(value) > LONGEST_TEXT:
        raise InputError(f"{name} is too long. Keep it to {LONGEST_TEXT} characters.")
    return value


def _choice(name: str, value: Any, choices: tuple[str, ...]) -> str:
    for choice in choices:
        if str(value).strip().lower() == choice.lower():
            return choice
    raise InputError(f"{name} cannot be {quoted(value)}. {suggestion(str(value), choices)}")


def _number(name: str, value: Any, kind: type, bounds: Mapping[str, Any]) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise InputError(f"{name} is {quoted(value)}. Give a number, with no quotes and no unit.")
    if "gt" in bounds:
        low, in_range = f"above {format_plain(bounds['gt'], 6)} and", value > bounds["gt"]
    else:
        low, in_range = f"from {format_plain(bounds['ge'], 6)}", value >= bounds["ge"]
    if not (in_range and value <= bounds["le"]) or (kind is int and value != math.floor(value)):
        whole = "whole " if kind is int else ""
        raise InputError(
            f"{name} is {quoted(value)}. Give a {whole}number {low} up to "
            f"{format_plain(bounds['le'])}."
        )
    return int(value) if kind is int else float(value)

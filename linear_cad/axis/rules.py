"""Rules about values, declared on dataclass fields, so that files and dialogs refuse alike."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields
from functools import cache
from types import UnionType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

import numpy as np

from linear_cad.base.errors import InputError, quoted, suggestion
from linear_cad.base.numbers import format_plain
from linear_cad.model.part import Part

LONGEST_TEXT = 1000  # characters
_WORDS_FOR_TYPE = {str: "text in quotes", bool: "true or false"}


class KeyType(NamedTuple):
    """The type of a key's value, and whether the key may be None instead."""

    kind: Any
    is_optional: bool


def key(description: str, default: Any = MISSING, **bounds: float) -> Any:
    """Returns the dataclass field of a key.

    Args:
        description: Its meaning, for messages, dialogs, the schema and the manual.
        default: Its value when it is left out. A key with none is required.
        bounds: Of a number, `gt` or `ge` for the lowest and `le` for the highest, as pydantic
            names them.
    """
    return field(default=default, metadata={"description": description, **bounds})


def key_types(section: type) -> dict[str, KeyType]:
    """Returns the type of each key of the class `section`, by the key's name."""
    return _key_types(section)


@cache  # apart from key_types, since mypy does not take a dataclass's class as hashable
def _key_types(section: type) -> dict[str, KeyType]:
    types = {}
    for name, hint in get_type_hints(section).items():
        is_optional = get_origin(hint) in (Union, UnionType)
        kind = get_args(hint)[0] if is_optional else hint
        types[name] = KeyType(kind, is_optional)
    return types


@dataclass(frozen=True)
class Section:
    """Checks its fields when made. Subclasses put rules that join several fields in `check`."""

    def __post_init__(self) -> None:
        types = key_types(type(self))
        for key_field in fields(self):
            name = key_field.name
            kind, is_optional = types[name]
            value = getattr(self, name)
            if value is None and is_optional:
                continue
            # The class is frozen, so the tidied value cannot simply be assigned.
            object.__setattr__(self, name, _checked(name, value, kind, key_field.metadata))
        self.check()

    def check(self) -> None:
        """Raises InputError if the keys do not fit together. By default they always do."""


def _checked(name: str, value: Any, kind: Any, bounds: Mapping[str, Any]) -> Any:
    """Returns the value as the type of its key, or raises an InputError that names the key."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Part) and kind is str:
        # What a bearing runs on, or is driven by, is named without a length.
        value = value.order_code if name == "part" else value.part_number
    if get_origin(kind) is Literal:
        return _checked_choice(name, value, get_args(kind))
    if get_origin(kind) is tuple:
        return _checked_tuple(name, value, kind, bounds)
    if kind in (int, float):
        return _checked_number(name, value, kind, bounds)
    if not isinstance(value, kind):
        wanted = _WORDS_FOR_TYPE.get(kind, f"a {kind.__name__}")
        raise InputError(f"{name} is {quoted(value)}. Give {wanted}.")
    if kind is str and len(value) > LONGEST_TEXT:
        raise InputError(f"{name} is too long. Keep it to {LONGEST_TEXT} characters.")
    return value


def _checked_choice(name: str, value: Any, choices: tuple[str, ...]) -> str:
    for choice in choices:
        if str(value).strip().lower() == choice.lower():
            return choice
    raise InputError(f"{name} cannot be {quoted(value)}. {suggestion(str(value), choices)}")


def _checked_tuple(name: str, value: Any, kind: Any, bounds: Mapping[str, Any]) -> tuple[Any, ...]:
    """A key holds either a vector or a list of any length. The bounds hold for each member."""
    member_types = get_args(kind)
    is_vector = ... not in member_types
    if not isinstance(value, list | tuple) or (is_vector and len(value) != 3):
        wanted = "three numbers, such as [0, 0, 45]" if is_vector else "a list"
        raise InputError(f"{name} is {quoted(value)}. Give {wanted}.")
    return tuple(_checked(name, member, member_types[0], bounds) for member in value)


def _checked_number(name: str, value: Any, kind: type, bounds: Mapping[str, Any]) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise InputError(f"{name} is {quoted(value)}. Give a number, with no quotes and no unit.")
    if "gt" in bounds:
        is_in_range = bounds["gt"] < value <= bounds["le"]
        lowest = f"above {format_plain(bounds['gt'], 6)} and"
    else:
        is_in_range = bounds["ge"] <= value <= bounds["le"]
        lowest = f"from {format_plain(bounds['ge'], 6)}"
    if not is_in_range or (kind is int and value != math.floor(value)):
        number = "whole number" if kind is int else "number"
        highest = format_plain(bounds["le"])
        raise InputError(f"{name} is {quoted(value)}. Give a {number} {lowest} up to {highest}.")
    return int(value) if kind is int else float(value)

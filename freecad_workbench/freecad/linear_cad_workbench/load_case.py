"""The load case of an axis as properties.

It is stored as the text of an axis file. The plain keys of some sections are properties too, so
that they take expressions; those count over the text.
"""

import hashlib
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from freecad.linear_cad_workbench.choices import chosen
from freecad.linear_cad_workbench.keys import Key, keys_of, section_class
from freecad.linear_cad_workbench.proxy import (
    Object,
    assign,
    ensure_property,
    expression_of,
    property_name,
)

from linear_cad import Axis, InputError
from linear_cad.axis.axis_file import axis_from_toml, axis_to_toml

_SECTIONS = ("guide", "drive", "motion", "require")
_PROPERTY_TYPES = {str: "String", int: "Integer", bool: "Bool", float: "Float"}
# By unit: the property's type, and FreeCAD's own units (mm, s) in one of the file's.
# Numbers in other units are plain, and keep the unit in the property's name.
_QUANTITIES = {"mm": ("Distance", 1), "m/s": ("Speed", 1000), "m/s²": ("Acceleration", 1000)}
_DEFAULT_CHOICE = "default"


def add_inputs(obj: Object, *status: str) -> None:
    ensure_property(obj, "String", "LoadCase", "Base", "", "Hidden")
    tip = "Of the table, from the start of its stroke"
    ensure_property(obj, "Distance", "Position", "Axis", tip, *status)
    for section, key, name in _exposed():
        tip = key.tip + (" 0 leaves it out." if key.optional and key.kind is float else "")
        if ensure_property(obj, _property_type(key), name, section.capitalize(), tip, *status):
            if key.choices:
                unset = [_DEFAULT_CHOICE] if key.optional else []
                setattr(obj, name, [*unset, *key.choices])
            setattr(obj, name, _as_property(key, key.default))


def input_names() -> list[str]:
    return ["LoadCase", "Position", *(name for _, _, name in _exposed())]


def bound_keys(obj: Object) -> dict[tuple[str, str], str]:
    """By section and key, each binding as it reads: Stroke = Data.A1."""
    return {
        (section, key.name): f"{name} = {expression}"
        for section, key, name in _exposed()
        if (expression := expression_of(obj, name))
    }


def log_key(obj: Object) -> str:
    """Changes with the content of the measured cycle's file."""
    try:
        cycle = axis_from_toml(obj.LoadCase).cycle
        return hashlib.sha256(Path(cycle.file).read_bytes()).hexdigest() if cycle else ""
    except (InputError, OSError):
        return "unreadable"  # the check says why


def store(obj: Object, axis: Axis) -> None:
    """A new value takes the place of an expression, which would overwrite it."""
    if not obj.LoadCase or axis_from_toml(obj.LoadCase).name != axis.name:
        obj.Label = axis.name
    assign(obj, LoadCase=axis_to_toml(axis))
    for section, key, name in _exposed():
        value = _value_in(axis, section, key)
        if _read(obj, name, key, value) != value:
            obj.setExpression(name, None)
            setattr(obj, name, _as_property(key, value))


def axis_of(obj: Object) -> Axis:
    """As typed: without the solids that ride on the table."""
    stored = axis_from_toml(obj.LoadCase)
    values: dict[str, dict[str, Any]] = {section: {} for section in _SECTIONS}
    has_motion = False
    for section, key, name in _exposed():
        value = _read(obj, name, key, _value_in(stored, section, key))
        values[section][key.name] = value
        if section == "motion" and value and value != key.default:
            has_motion = True
    sections: dict[str, Any] = {
        section: section_class(section)(**keys) if section != "motion" or has_motion else None
        for section, keys in values.items()
    }
    return replace(stored, **sections)


@lru_cache(maxsize=1)
def _exposed() -> list[tuple[str, Key, str]]:
    def named(section: str) -> Iterator[tuple[str, Key, str]]:
        for key in keys_of(section_class(section)):
            name = property_name(key.stem if key.unit in _QUANTITIES else key.name)
            yield section, key, f"Drive{name}" if section == "drive" else name

    return [each for section in _SECTIONS for each in named(section)]


def _value_in(axis: Axis, section: str, key: Key) -> Any:
    value = getattr(getattr(axis, section), key.name, key.default)
    return key.kind() if value is None and not key.optional else value


def _property_type(key: Key) -> str:
    if key.choices:
        return "Enumeration"
    return _QUANTITIES[key.unit][0] if key.unit in _QUANTITIES else _PROPERTY_TYPES[key.kind]


def _as_property(key: Key, value: Any) -> Any:
    if value is None:
        return _DEFAULT_CHOICE if key.choices else key.kind()
    return value * _QUANTITIES[key.unit][1] if key.unit in _QUANTITIES else value


def _read(obj: Object, name: str, key: Key, stored: Any) -> Any:
    """The stored value while the property still agrees with it, since only that one is exact."""
    value: Any = chosen(obj, name) if key.choices else getattr(obj, name)
    if key.unit in _QUANTITIES:
        value = value.Value
    if _agree(value, _as_property(key, stored)):
        return stored
    if key.optional and key.kind is not bool and value == _as_property(key, None):
        return None
    return round(value / _QUANTITIES[key.unit][1], 9) if key.unit in _QUANTITIES else value


def _agree(value: Any, other: Any) -> bool:
    if isinstance(value, float):
        # A saved document keeps only 16 decimals.
        return math.isclose(value, other, rel_tol=1e-14, abs_tol=1e-15)
    return bool(value == other)

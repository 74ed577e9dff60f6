"""The load case of an axis as properties.

It is stored as the text of an axis file. The plain keys of some sections are properties too, so
that they take expressions; those count over the text.
"""

import hashlib
import math
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.properties import (
    assign,
    ensure_hidden,
    ensure_property,
    expression_of,
    overwrite,
    property_name,
)
from freecad.linear_cad_workbench.inputs.choices import resolve_choice
from freecad.linear_cad_workbench.inputs.keys import Key, key_named, keys_of, section_class

from linear_cad import Axis, InputError
from linear_cad.axis.axis_file import axis_from_toml, axis_to_toml


class _Quantity(NamedTuple):
    property_type: str
    factor: int  # FreeCAD's own units (mm, s) in one unit of the axis file


class _Input(NamedTuple):
    """A key of the axis file that is a property too."""

    section: str
    key: Key
    name: str  # of the property


_SECTIONS = ("guide", "drive", "motor", "motion", "require")
_PREFIXES = {"drive": "Drive", "motor": "Motor"}  # of their properties, as each has a Part
_OPTIONAL_SECTIONS = ("motor", "motion")  # phases or a measured cycle may give the motion
_PROPERTY_TYPES = {str: "String", int: "Integer", bool: "Bool", float: "Float"}
# Numbers in other units are plain, and keep the unit in the property's name.
_QUANTITIES = {
    "mm": _Quantity("Distance", 1),
    "m/s": _Quantity("Speed", 1000),
    "m/s²": _Quantity("Acceleration", 1000),
}
_DEFAULT_CHOICE = "default"


def add_inputs(obj: Object, *status: str) -> None:
    """Adds the properties of the load case that `obj` lacks, with the flags in `status`."""
    ensure_hidden(obj, "String", "LoadCase")
    tip = "Of the table, from the start of its stroke"
    ensure_property(obj, "Distance", "Position", "Axis", tip, *status)
    for section, key, name in _inputs():
        tip = key.tip
        if key.optional and key.kind in (int, float):
            tip += " 0 leaves it out."
        is_new = ensure_property(obj, _property_type(key), name, section.capitalize(), tip, *status)
        if not is_new:
            continue
        if key.choices:
            unset = [_DEFAULT_CHOICE] if key.optional else []
            setattr(obj, name, [*unset, *key.choices])  # a list sets the choices, not the value
        setattr(obj, name, _as_property(key, key.default))


def input_names() -> list[str]:
    """Returns the names of the properties that `add_inputs` adds."""
    return ["LoadCase", "Position", *(each.name for each in _inputs())]


def bound_keys(obj: Object) -> dict[tuple[str, str], str]:
    """Returns the expressions on the inputs of `obj` by section and key, as "Stroke = Data.A1"."""
    bindings = {}
    for section, key, name in _inputs():
        expression = expression_of(obj, name)
        if expression:
            bindings[section, key.name] = f"{name} = {expression}"
    return bindings


def log_key(obj: Object) -> str:
    """Returns a hash of the file of the measured cycle of `obj`, or "" if it has none."""
    try:
        cycle = axis_from_toml(obj.LoadCase).cycle
        return hashlib.sha256(Path(cycle.file).read_bytes()).hexdigest() if cycle else ""
    except (InputError, OSError):
        return "unreadable"  # the check says why


def store(obj: Object, axis: Axis) -> None:
    """Writes `axis` into the properties of `obj`. A new value takes the place of an expression."""
    if not obj.LoadCase or axis_from_toml(obj.LoadCase).name != axis.name:
        obj.Label = axis.name
    assign(obj, LoadCase=axis_to_toml(axis))
    for section, key, name in _inputs():
        value = _value_in(axis, section, key)
        if _read_property(obj, name, key, value) != value:
            overwrite(obj, name, _as_property(key, value))


def axis_of(obj: Object) -> Axis:
    """Returns the axis as it is typed into `obj`, without the solids that ride on the table."""
    stored = axis_from_toml(obj.LoadCase)
    values: dict[str, dict[str, Any]] = {}
    given = set()
    for section, key, name in _inputs():
        value = _read_property(obj, name, key, _value_in(stored, section, key))
        values.setdefault(section, {})[key.name] = value
        if value and value != key.default:
            given.add(section)
    sections: dict[str, Any] = {}
    for section, keys in values.items():
        if section in _OPTIONAL_SECTIONS and section not in given:
            sections[section] = None
        elif section in _SECTIONS:
            sections[section] = section_class(section)(**keys)
        else:
            sections[section] = replace(getattr(stored, section), **keys)
    return replace(stored, **sections)


@lru_cache(maxsize=1)
def _inputs() -> list[_Input]:
    inputs = []
    for section in _SECTIONS:
        prefix = _PREFIXES.get(section, "")
        for key in keys_of(section_class(section)):
            name = property_name(key.stem if key.unit in _QUANTITIES else key.name)
            inputs.append(_Input(section, key, prefix + name))
    # The other keys of [plates] are left to the plates, which are objects of their own.
    inputs.append(_Input("plates", key_named("plates", "friction"), "PlateFriction"))
    return inputs


def _value_in(axis: Axis, section: str, key: Key) -> Any:
    """Returns the value of `key`. A required key of a section that is left out is 0 or empty."""
    value = getattr(getattr(axis, section), key.name, key.default)
    if value is None and not key.optional:
        return key.kind()
    return value


def _property_type(key: Key) -> str:
    if key.choices:
        return "Enumeration"
    if key.unit in _QUANTITIES:
        return _QUANTITIES[key.unit].property_type
    return _PROPERTY_TYPES[key.kind]


def _as_property(key: Key, value: Any) -> Any:
    """Returns a `value` of the axis file as its property holds it, which cannot be None."""
    if value is None:
        return _DEFAULT_CHOICE if key.choices else key.kind()
    if key.unit in _QUANTITIES:
        return value * _QUANTITIES[key.unit].factor
    return value


def _read_property(obj: Object, name: str, key: Key, stored: Any) -> Any:
    """Returns the property `name` as a value of the axis file.

    That is the `stored` value while the property still agrees with it, since only that is exact.
    """
    value: Any = resolve_choice(obj, name) if key.choices else getattr(obj, name)
    quantity = _QUANTITIES.get(key.unit)
    if quantity:
        value = value.Value
    if _agree(value, _as_property(key, stored)):
        return stored
    if key.optional and key.kind is not bool and value == _as_property(key, None):
        return None
    return round(value / quantity.factor, 9) if quantity else value


def _agree(value: Any, other: Any) -> bool:
    if isinstance(value, float):
        # A saved document keeps only 16 decimals.
        return math.isclose(value, other, rel_tol=1e-14, abs_tol=1e-15)
    return bool(value == other)

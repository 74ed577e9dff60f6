"""The keys of the axis file as FreeCAD shows them: a label, and a quantity with its unit."""

import re
from collections.abc import Iterator
from dataclasses import MISSING, dataclass, fields
from typing import Any, Literal, get_args, get_origin

from linear_cad.axis.axis_file import section_type
from linear_cad.axis.rules import Section, key_types
from linear_cad.axis.sections import Axis


@dataclass(frozen=True)
class Unit:
    name: str
    internal: float  # FreeCAD's own units (mm, kg, s) in one of the file's
    property_type: str = "Float"


_UNITS = {
    "_mm": Unit("mm", 1, "Distance"),
    "_m_s": Unit("m/s", 1e3, "Speed"),
    "_m_s2": Unit("m/s^2", 1e3, "Acceleration"),
    "kg": Unit("kg", 1),
    "newtons": Unit("N", 1e3),
    "newton_metres": Unit("N*m", 1e6),
}
_LABELS = {"kg": "Mass", "newtons": "Force", "newton_metres": "Moment"}


@dataclass(frozen=True)
class Key:
    name: str
    kind: Any
    optional: bool
    default: Any
    rules: dict[str, Any]

    @property
    def unit(self) -> Unit | None:
        return next((unit for ending, unit in _UNITS.items() if self.name.endswith(ending)), None)

    @property
    def label(self) -> str:
        words = re.sub(r"_(mm|m_s2?)$", "", self.name).replace("_", " ").capitalize()
        return _LABELS.get(self.name) or re.sub(r" c$", " in °C", words)

    @property
    def tip(self) -> str:
        return str(self.rules["description"]).replace("`", "")

    @property
    def choices(self) -> tuple[str, ...]:
        return get_args(self.kind) if get_origin(self.kind) is Literal else ()

    @property
    def is_vector(self) -> bool:
        return get_origin(self.kind) is tuple


def section_class(name: str) -> type[Section]:
    section = section_type(key_types(Axis)[name][0])
    assert section
    return section


def keys_of(section: type[Section]) -> Iterator[Key]:
    for each in fields(section):
        default = None if each.default is MISSING else each.default
        yield Key(each.name, *key_types(section)[each.name], default, dict(each.metadata))

"""The keys of the axis file as FreeCAD shows them: a label, and a number with its unit."""

from collections.abc import Iterator
from dataclasses import MISSING, dataclass, fields
from typing import Any, Literal, get_args, get_origin

from linear_cad.axis.axis_file import section_type
from linear_cad.axis.rules import Section, key_types
from linear_cad.axis.sections import Axis

# By the ending of a key's name. The first that fits counts.
_UNITS = {
    "_mm": "mm",
    "_um": "µm",
    "_km": "km",
    "_m_s": "m/s",
    "_m_s2": "m/s²",
    "_s": "s",
    "_hours": "h",
    "_per_minute": "1/min",
    "_c": "°C",
    "_n": "N",
    "_kg": "kg",
    "_percent": "%",
    "_newtons": "N",
    "_newton_metres": "Nm",
}
_LABELS = {
    "kg": "Mass",
    "newtons": "Force",
    "newton_metres": "Moment",
    "at_mm": "Position",
    "life_hours": "Life as time",
    "life_km": "Life as travel",
    "travel": "Direction",
    "direction": "Load direction",
    "housed": "Only with a housing",
    "one_piece": "Only in one piece",
    "preload_n": "Preload force",
}


@dataclass(frozen=True)
class Key:
    name: str
    kind: Any
    optional: bool
    default: Any
    rules: dict[str, Any]

    @property
    def unit(self) -> str:
        return _UNITS.get(self._ending, "")

    @property
    def stem(self) -> str:
        """The name without its unit."""
        return self.name.removesuffix(self._ending)

    @property
    def _ending(self) -> str:
        return next((ending for ending in _UNITS if f"_{self.name}".endswith(ending)), "")

    @property
    def label(self) -> str:
        return _LABELS.get(self.name) or self.stem.replace("_", " ").capitalize()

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

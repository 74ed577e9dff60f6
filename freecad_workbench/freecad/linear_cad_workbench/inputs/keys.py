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
    "_nm": "Nm",
    "_kg_cm2": "kg·cm²",
    "_v": "V",
    "_a": "A",
}
_LABELS = {
    "kg": "Mass",
    "newtons": "Force",
    "newton_metres": "Moment",
    "at_mm": "Position",
    "life_hours": "Life as time",
    "life_km": "Life as travel",
    "travel": "Direction",
    "any_direction": "Points any way",
    "duty": "Kind of duty",
    "direction": "Load direction",
    "housed": "Only with a housing",
    "one_piece": "Only in one piece",
    "preload_n": "Preload force",
    "count": "Number of drives",
    "ratio": "Gear ratio",
    "drag_nm": "Drag torque",
    "supply_v": "Supply voltage",
}
# The guide is chosen in the table, and the other two as the kind of guide.
_CHOSEN_ELSEWHERE = ("guide.part", "select.family", "select.technology")


@dataclass(frozen=True)
class Key:
    """One key of a section of the axis file."""

    name: str
    kind: Any  # the type of its value
    optional: bool
    default: Any
    rules: dict[str, Any]  # the metadata of its field, such as its description

    @property
    def unit(self) -> str:
        """The unit that its name ends in, or "" if it has none."""
        return _UNITS.get(self._ending, "")

    @property
    def stem(self) -> str:
        """The name without its unit."""
        return self.name.removesuffix(self._ending)

    @property
    def _ending(self) -> str:
        # The underscore in front finds names that are all unit, such as kg.
        return next((ending for ending in _UNITS if f"_{self.name}".endswith(ending)), "")

    @property
    def label(self) -> str:
        """The English label of its field."""
        return _LABELS.get(self.name) or self.stem.replace("_", " ").capitalize()

    @property
    def tip(self) -> str:
        """The English tooltip of its field."""
        return str(self.rules["description"]).replace("`", "")

    @property
    def choices(self) -> tuple[str, ...]:
        """The words that it may be set to; empty if it is no choice."""
        return get_args(self.kind) if get_origin(self.kind) is Literal else ()

    @property
    def is_vector(self) -> bool:
        """Whether it holds X, Y and Z."""
        return get_origin(self.kind) is tuple


def section_class(name: str) -> type[Section]:
    """Returns the class of the section `name` of the axis file, such as Guide for "guide"."""
    kind, _ = key_types(Axis)[name]
    section = section_type(kind)
    assert section
    return section


def key_named(section: str, name: str) -> Key:
    """Returns the key `name` of the `section` of the axis file."""
    return next(key for key in keys_of(section_class(section)) if key.name == name)


def has_field(section: str, key: Key) -> bool:
    """Returns whether the form of this `section` shows `key`."""
    return f"{section}.{key.name}" not in _CHOSEN_ELSEWHERE


def keys_of(section: type[Section]) -> Iterator[Key]:
    """Yields the keys of the class `section`, in their order."""
    for field in fields(section):
        kind, optional = key_types(section)[field.name]
        default = None if field.default is MISSING else field.default
        yield Key(field.name, kind, optional, default, dict(field.metadata))

"""A whole axis as a document object: it holds the load case, checks it, and places its parts.

The load case is stored as the text of an axis file. The plain keys of some sections are properties
too, so that they take expressions; those count over the text.
"""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench import backend, part_object
from freecad.linear_cad_workbench.keys import Key, keys_of, section_class
from freecad.linear_cad_workbench.proxy import (
    Object,
    Proxy,
    assign,
    chosen,
    ensure_property,
    ensure_result,
    role_of,
)

from linear_cad import Axis, InputError, Result, check
from linear_cad.axis.axis_file import axis_from_toml, axis_to_toml
from linear_cad.base.numbers import format_plain
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.captions import checklist_lines, verdict_line
from linear_cad.workflows.check import arrange

_SECTIONS = ("guide", "drive", "motion", "require")
_PROPERTY_TYPES = {str: "String", int: "Integer", bool: "Bool", float: "Float"}
# By unit: the property's type, and FreeCAD's own units (mm, s) in one of the file's.
# Numbers in other units are plain, and keep the unit in the property's name.
_QUANTITIES = {"mm": ("Distance", 1), "m/s": ("Speed", 1000), "m/s²": ("Acceleration", 1000)}
_DEFAULT_CHOICE = "default"


def add_axis(document: Any, axis: Axis) -> Object:
    obj = document.addObject("App::GeometryPython", "LinearAxis")
    obj.addExtension("App::GeoFeatureGroupExtensionPython")
    AxisProxy(obj)
    store(obj, axis)
    return obj


def store(obj: Object, axis: Axis) -> None:
    assign(obj, LoadCase=axis_to_toml(axis))
    for section, key, name in _exposed():
        setattr(obj, name, _as_property(key, _value_in(axis, section, key)))


def axis_of(obj: Object) -> Axis:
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


def result_of(obj: Object) -> Result:
    return check(axis_of(obj))


def members(obj: Object) -> list[Object]:
    """The parts that the axis made; users may put more into it."""
    return [each for each in obj.Group if role_of(each) == "part" and hasattr(each, "PlaceInAxis")]


@lru_cache(maxsize=1)
def _exposed() -> list[tuple[str, Key, str]]:
    def named(section: str) -> Iterator[tuple[str, Key, str]]:
        for key in keys_of(section_class(section)):
            name = part_object.property_name(key.stem if key.unit in _QUANTITIES else key.name)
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


class AxisProxy(Proxy):
    role = "axis"

    def add_properties(self, obj: Object) -> None:
        ensure_property(obj, "String", "LoadCase", "Base", "", "Hidden")
        ensure_property(
            obj, "Distance", "Position", "Axis", "Of the table, from the start of its stroke"
        )
        for section, key, name in _exposed():
            tip = key.tip + (" 0 leaves it out." if key.optional and key.kind is float else "")
            if ensure_property(obj, _property_type(key), name, section.capitalize(), tip):
                if key.choices:
                    unset = [_DEFAULT_CHOICE] if key.optional else []
                    setattr(obj, name, [*unset, *key.choices])
                setattr(obj, name, _as_property(key, key.default))
        ensure_result(obj, "String", "Verdict", "pass, fail or unverified")
        ensure_result(obj, "String", "Summary", "What governs")
        ensure_result(
            obj, "Float", "ResultLifeHours", "Nominal life in hours; 0 if it has no limit"
        )
        ensure_result(obj, "Float", "ResultLifeKm", "Nominal life in km; 0 if it has no limit")
        ensure_result(obj, "Float", "ResultStaticSafety", "S0; 0 if it has no limit")
        ensure_result(obj, "StringList", "Checklist", "Each topic, with its status and reason")
        ensure_result(obj, "StringList", "Findings", "All that the check has to say")

    def update(self, obj: Object) -> None:
        result = result_of(obj)
        arrangement, position = arrange(result), obj.Position.Value
        if not -1e-6 <= position <= arrangement.stroke_mm + 1e-6:
            raise InputError(
                f"Position is {format_plain(position)} mm. Give 0 to "
                f"{format_plain(arrangement.stroke_mm)} mm."
            )
        _place_members(obj, arrangement, position)
        findings = [f"{finding.level}: {finding.message}" for finding in result.findings]
        assign(obj, Checklist=checklist_lines(result))
        figures = (result.life_hours, result.life_km, result.static_safety)
        _show(obj, result.verdict, verdict_line(result), findings, *figures)

    def on_problem(self, obj: Object) -> None:
        assign(obj, Checklist=[])
        _show(obj, "error", obj.Problem, [], 0, 0, 0)


def _show(obj: Object, verdict: str, summary: str, findings: list[str], *figures: float) -> None:
    name = re.sub(r" \[(pass|fail|unverified|error)\]", "", obj.Label)
    if name == obj.Name:
        name = axis_from_toml(obj.LoadCase).name
    hours, km, safety = (float(figure) if math.isfinite(figure) else 0.0 for figure in figures)
    assign(obj, Verdict=verdict, Summary=summary, Findings=findings, Label=f"{name} [{verdict}]")
    assign(obj, ResultLifeHours=hours, ResultLifeKm=km, ResultStaticSafety=safety)


def _place_members(obj: Object, arrangement: Arrangement, position: float) -> None:
    """Members keep their identity by name, so what is attached to them stays."""
    spare = {member.PlaceInAxis: member for member in members(obj)}
    for each in arrangement.placements:
        member = spare.pop(each.name, None)
        if member is None:
            member = part_object.add_part(obj.Document, each.part)
            ensure_property(member, "String", "PlaceInAxis", "Base", "", "Hidden")
            member.PlaceInAxis, member.Label = each.name, each.name.capitalize()
            obj.addObject(member)
        if (member.OrderCode, member.OnlyBodies) != (each.part.order_code, list(each.bodies)):
            member.OnlyBodies = list(each.bodies)
            part_object.configure(member, each.part)
            part_object.lock(member)
            member.Proxy.execute(member)
        member.Placement = backend.placement(each.frame_at(position))
        member.purgeTouched()
    for member in spare.values():
        obj.removeObject(member)
        _SWEEPER.doomed.add((obj.Document.Name, member.Name))


class _Sweeper:
    """Removes objects once a recompute is over.

    If one is removed during it, FreeCAD 0.20 goes on removing every later object of that name.
    """

    def __init__(self) -> None:
        self.doomed: set[tuple[str, str]] = set()
        FreeCAD.addDocumentObserver(self)

    def slotRecomputedDocument(self, document: Any) -> None:
        for entry in [each for each in self.doomed if each[0] == document.Name]:
            self.doomed.remove(entry)
            if document.getObject(entry[1]):
                document.removeObject(entry[1])


_SWEEPER = _Sweeper()

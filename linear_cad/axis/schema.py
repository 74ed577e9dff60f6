"""The JSON Schema of the axis file, for editors that check TOML as it is typed.

It takes what the reader takes, and refuses what the reader refuses, but for what a schema cannot
say: rules that take arithmetic, and a key that is given twice in two spellings.
"""

import re
from contextlib import suppress
from typing import Any

from pydantic import TypeAdapter

from linear_cad.axis.rules import LONGEST_TEXT
from linear_cad.axis.sections import FORMAT, Axis

Schema = dict[str, Any]
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_BOUND_KEYWORDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum"}


def axis_schema() -> Schema:
    """Returns the schema: what pydantic derives from the sections, fitted to the reader."""
    derived = TypeAdapter(Axis).json_schema()
    joining_rules = _joining_rules()
    schema = _section_schema(derived, "#", joining_rules["Axis"])
    schema["$defs"] = {
        name: _section_schema(section, f"#/$defs/{name}", joining_rules.get(name, []))
        for name, section in derived["$defs"].items()
    }
    return {"$schema": _DIALECT, **schema, "title": f"Linear CAD axis file, format {FORMAT}"}


def _section_schema(derived: Schema, pointer: str, joining_rules: list[Schema]) -> Schema:
    """Returns the schema of a section that takes its keys in any letter case, and no others."""
    section = dict(derived)
    keys = {name: _key_schema(key) for name, key in derived["properties"].items()}
    section["properties"] = keys
    section["patternProperties"] = {
        _any_case(name): {"$ref": f"{pointer}/properties/{name}"} for name in keys
    }
    section["additionalProperties"] = False
    # The plain form comes first, since editors word their message from it.
    rules = [_any({"required": [name]}, _has(name)) for name in section.pop("required", ())]
    rules += joining_rules
    if rules:
        section["allOf"] = rules
    return section


def _key_schema(derived: Schema) -> Schema:
    """Turns the schema of what the dataclass holds into that of what the file may say."""
    key = dict(derived)
    key.pop("title", None)
    if "anyOf" in key:  # TOML has no null: the key is left out
        without_null = key.pop("anyOf")[0]
        key.update(without_null)
    if key.get("default") is None or "$ref" in key:
        key.pop("default", None)
    # Pydantic leaves the bounds of a vector under their short names.
    vector_bounds = {}
    for short_name, keyword in _BOUND_KEYWORDS.items():
        if short_name in key:
            vector_bounds[keyword] = key.pop(short_name)
    if "enum" in key:
        del key["type"]
        key["anyOf"] = _spellings(key.pop("enum"))
    elif key.get("type") == "string":
        key["maxLength"] = LONGEST_TEXT
    elif "prefixItems" in key:
        key["prefixItems"] = [item | vector_bounds for item in key["prefixItems"]]
    elif "$ref" in key.get("items", ()):  # [mass] serves as well as one [[mass]]
        one_entry = key.pop("items")
        list_of_entries = {"type": key.pop("type"), "items": one_entry}
        key["anyOf"] = [list_of_entries, one_entry]
    return key


def _spellings(choices: list[str]) -> list[Schema]:
    """Returns the ways to write one of the choices: as it is, or in any letter case."""
    numbers = []
    for choice in choices:
        with suppress(ValueError):  # a class such as 12.9 needs no quotes
            numbers.append(float(choice))
    pattern = "|".join(map(_any_case, choices))
    return [{"enum": [*choices, *numbers]}, {"type": "string", "pattern": pattern}]


def _any_case(word: str) -> str:
    """Returns a pattern such as [kK][gG], since a schema has no flag for letter case."""
    letters = re.sub("[a-z.]", lambda match: f"[{match[0]}{match[0].upper()}]", word.lower())
    return rf"^\s*{letters}\s*$"


def _has(key: str, value: Schema | None = None) -> Schema:
    """Returns the rule that the key is given, however it is spelled, and fits `value` if any."""
    pattern = _any_case(key)
    # A schema cannot say "some name matches", only "not every name differs".
    rule: Schema = {"not": {"propertyNames": {"not": {"pattern": pattern}}}}
    if value:
        rule["patternProperties"] = {pattern: value}
    return rule


def _any(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _all(*schemas: Schema) -> Schema:
    return {"allOf": list(schemas)}


def _none(*schemas: Schema) -> Schema:
    return {"not": _any(*schemas)}


def _joining_rules() -> dict[str, list[Schema]]:
    """Returns what the `check` of each section asks, by the name of its class."""
    return {
        "Guide": [
            _spacing_rule("rails", "rail_spacing_mm"),
            _spacing_rule("carriages_per_rail", "carriage_spacing_mm"),
        ],
        "Motion": [{"if": _has("deceleration_m_s2"), "then": _has("acceleration_m_s2")}],
        "Phase": [_phase_rule()],
        "Axis": _cycle_rules(),
    }


def _spacing_rule(count_key: str, spacing_key: str) -> Schema:
    return {"if": _has(count_key, {"minimum": 2}), "then": _has(spacing_key, {"minimum": 1})}


def _phase_rule() -> Schema:
    """Returns the rule that a phase has enough keys to fix its distance, time and speed."""
    distance = _has("distance_mm")
    time = _has("time_s")
    speed = _has("speed_m_s", {"exclusiveMinimum": 0})
    acceleration = _has("acceleration_m_s2", {"not": {"const": 0}})
    by_distance_and_time = _all(distance, time)
    by_speed = _all(speed, _any(distance, time, acceleration))
    ramp_from_rest = _all(acceleration, _any(distance, time), _none(_has("speed_m_s")))
    dwell = _all(time, _none(distance, acceleration, speed))
    return _any(by_distance_and_time, by_speed, ramp_from_rest, dwell)


def _cycle_rules() -> list[Schema]:
    """Returns the rules that exactly one of phases, a log and [motion] gives the speeds."""
    phases = _has("phase", {"not": {"const": []}})
    cycle = _has("cycle")
    ramps = _any(_has("speed_m_s"), _has("acceleration_m_s2"))
    return [
        {"not": _all(phases, cycle)},
        {
            "if": _any(phases, cycle),
            "then": _none(_has("motion", ramps)),
            "else": _has("motion", _any(ramps, _has("cycles_per_minute"))),
        },
    ]

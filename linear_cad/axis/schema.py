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
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum"}


def axis_schema() -> Schema:
    schema, joining = TypeAdapter(Axis).json_schema(), _joining_rules()
    for name, section in {"Axis": schema, **schema["$defs"]}.items():
        path = "#" if section is schema else f"#/$defs/{name}"
        keys = section["properties"] = {k: _as_read(v) for k, v in section["properties"].items()}
        section["patternProperties"] = {
            _any_case(key): {"$ref": f"{path}/properties/{key}"} for key in keys
        }
        section["additionalProperties"] = False
        # The plain form comes first, since editors word their message from it.
        rules = [_any({"required": [key]}, _has(key)) for key in section.pop("required", ())]
        if rules := rules + joining.get(name, []):
            section["allOf"] = rules
    dialect = "https://json-schema.org/draft/2020-12/schema"
    return {"$schema": dialect, **schema, "title": f"Linear CAD axis file, format {FORMAT}"}


def _as_read(key: Schema) -> Schema:
    """From what the dataclass holds to what the file may say."""
    key.pop("title", None)
    if "anyOf" in key:  # TOML has no null: the key is left out
        key |= key.pop("anyOf")[0]
    if key.get("default") is None or "$ref" in key:
        key.pop("default", None)
    bounds = {word: key.pop(short) for short, word in _BOUNDS.items() if short in key}
    if "enum" in key:
        del key["type"]
        key["anyOf"] = _spellings(key.pop("enum"))
    elif key.get("type") == "string":
        key["maxLength"] = LONGEST_TEXT
    elif "prefixItems" in key:  # the bounds of a vector hold for each of its numbers
        key["prefixItems"] = [item | bounds for item in key["prefixItems"]]
    elif "$ref" in key.get("items", ()):  # [mass] serves as well as one [[mass]]
        entry = key.pop("items")
        key["anyOf"] = [{"type": key.pop("type"), "items": entry}, entry]
    return key


def _spellings(choices: list[str]) -> list[Schema]:
    numbers = []
    for choice in choices:
        with suppress(ValueError):  # a class such as 12.9 needs no quotes
            numbers.append(float(choice))
    pattern = "|".join(map(_any_case, choices))
    return [{"enum": [*choices, *numbers]}, {"type": "string", "pattern": pattern}]


def _any_case(word: str) -> str:
    letters = re.sub("[a-z.]", lambda one: f"[{one[0]}{one[0].upper()}]", word.lower())
    return rf"^\s*{letters}\s*$"


def _has(key: str, value: Schema | None = None) -> Schema:
    """Like `required`, however the key is spelled."""
    there = {"not": {"propertyNames": {"not": {"pattern": _any_case(key)}}}}
    return there | {"patternProperties": {_any_case(key): value}} if value else there


def _any(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _all(*schemas: Schema) -> Schema:
    return {"allOf": list(schemas)}


def _none(*schemas: Schema) -> Schema:
    return {"not": _any(*schemas)}


def _joining_rules() -> dict[str, list[Schema]]:
    """What the `check` of each section asks."""
    several, apart = {"minimum": 2}, {"minimum": 1}
    distance, time = _has("distance_mm"), _has("time_s")
    speed = _has("speed_m_s", {"exclusiveMinimum": 0})
    rate = _has("acceleration_m_s2", {"not": {"const": 0}})
    phases, cycle = _has("phase", {"not": {"const": []}}), _has("cycle")
    ramps = _any(_has("speed_m_s"), _has("acceleration_m_s2"))
    return {
        "Guide": [
            {"if": _has("rails", several), "then": _has("rail_spacing_mm", apart)},
            {"if": _has("carriages_per_rail", several), "then": _has("carriage_spacing_mm", apart)},
        ],
        "Motion": [{"if": _has("deceleration_m_s2"), "then": _has("acceleration_m_s2")}],
        "Phase": [
            _any(
                _all(distance, time),
                _all(speed, _any(distance, time, rate)),
                _all(rate, _any(distance, time), _none(_has("speed_m_s"))),
                _all(time, _none(distance, rate, speed)),
            )
        ],
        "Axis": [
            {"not": _all(phases, cycle)},
            {
                "if": _any(phases, cycle),
                "then": _none(_has("motion", ramps)),
                "else": _has("motion", _any(ramps, _has("cycles_per_minute"))),
            },
        ],
    }

"""The JSON Schema and the reader take the same files."""

import copy
import json
import re
from dataclasses import fields
from typing import Literal, get_args, get_origin

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from linear_cad import Axis, InputError, Motion, Phase
from linear_cad.axis.axis_file import axis_from_toml, section_type
from linear_cad.axis.rules import key_types
from linear_cad.axis.schema import axis_schema

SCHEMA = Draft202012Validator(axis_schema())
# What a schema cannot say.
ARITHMETIC = re.compile("Leave one of the three out|is reached from rest|mm from the shaft")
SOUND = {
    "guide": {"rails": 1, "carriages_per_rail": 1},
    "motion": {"stroke_mm": 100, "cycles_per_minute": 10},
    "mass": [{"kg": 1}],
    "force": [{"newtons": [0, 0, 1]}],
}
ODD = [True, "", "1", "x" * 1001, 0, 1.5, [], [1, 2], [1, 2, "3"], [[1]], {}, [{}], {"other": 1}]


def keys(section=Axis, path=()):
    """Each key's path, with the values around what it takes."""
    for each in fields(section):
        kind = key_types(section)[each.name].kind
        rules = each.metadata
        edges = [rules[b] + step for b in ("ge", "gt", "le") if b in rules for step in (-1, 0, 1.0)]
        values = [*edges, *([0, edge, 0] for edge in edges if get_origin(kind) is tuple)]
        for word in get_args(kind) if get_origin(kind) is Literal else ():
            values += [word, f" {word.swapcase()}", word + "s", 12.9]
        yield (*path, each.name), values
        if inner := section_type(kind):
            yield from keys(inner, (*path, each.name))


KEYS = dict(keys())


def changed(data, path, value, spelling=str):
    """None takes the key out."""
    data = copy.deepcopy(data)
    section = data
    for name in path[:-1]:
        inner = section.setdefault(name, {})
        section = inner[0] if isinstance(inner, list) and inner else inner
        if not isinstance(section, dict):
            return data
    section.pop(path[-1], None)
    if value is not None:
        section[spelling(path[-1])] = copy.deepcopy(value)
    return data


def toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f'"{name}" = {toml(each)}' for name, each in value.items()) + "}"
    return f"[{', '.join(map(toml, value))}]" if isinstance(value, list) else json.dumps(value)


def assert_agreed(data):
    try:
        axis_from_toml("\n".join(f'"{name}" = {toml(value)}' for name, value in data.items()))
    except InputError as error:
        if not ARITHMETIC.search(str(error)) and "given twice" not in str(error):
            assert not SCHEMA.is_valid(data), error
    else:
        SCHEMA.validate(data)


def test_the_schema_is_valid_json_schema():
    Draft202012Validator.check_schema(axis_schema())


def test_at_the_edges_of_every_key():
    for path, values in KEYS.items():
        for value in values:
            assert_agreed(changed(SOUND, path, value))


@settings(max_examples=200)
@given(st.data())
def test_after_any_few_changes(draws):
    data = SOUND
    for path in draws.draw(st.lists(st.sampled_from(list(KEYS)), min_size=1, max_size=3)):
        value = draws.draw(st.sampled_from([None, *KEYS[path], *ODD]))
        data = changed(data, path, value, draws.draw(st.sampled_from([str, str.upper])))
    assert_agreed(data)


def some_keys_of(section):
    names = [name for name, (kind, _) in key_types(section).items() if kind is float]
    return st.dictionaries(st.sampled_from(names), st.sampled_from([1, 0, 100]))


@pytest.mark.parametrize("cycle", [{}, {"cycle": {"file": "a.csv"}}])
@settings(max_examples=100)
@given(motion=st.none() | some_keys_of(Motion), phases=st.lists(some_keys_of(Phase), max_size=1))
def test_on_the_ways_to_give_a_motion(cycle, motion, phases):
    given = {} if motion is None else {"motion": {"stroke_mm": 100} | motion}
    assert_agreed({"guide": SOUND["guide"], "phase": phases, **given, **cycle})

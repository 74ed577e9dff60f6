import tomllib
from dataclasses import replace

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st

from linear_cad import InputError, InputWarning, load_axis, save_axis
from linear_cad.axis.axis_file import axis_from_toml, axis_to_toml
from linear_cad.axis.schema import axis_schema
from tests.support import EXAMPLES, ROOT, make_axis

TEXT = (EXAMPLES / "pick-head.toml").read_text()


@pytest.mark.parametrize(
    "path",
    [*sorted(EXAMPLES.glob("*.toml")), ROOT / "linear_cad/axis/template.toml"],
    ids=lambda p: p.stem,
)
def test_examples_meet_the_schema_and_survive_saving(path, tmp_path):
    jsonschema.validate(tomllib.loads(path.read_text()), axis_schema())
    save_axis(load_axis(path), tmp_path / "saved.toml")
    assert load_axis(tmp_path / "saved.toml") == load_axis(path)


@given(st.text(max_size=40))
def test_any_name_survives_saving(name):
    axis = make_axis(name=name)
    assert axis_from_toml(axis_to_toml(axis)) == axis


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("stroke_mm", "strok_mm", r"\[motion\]: unknown key 'strok_mm'. Did you mean stroke_mm"),
        ("[require]", "[requires]", "Did you mean require"),
        (
            "stroke_mm = 300",
            "stroke_mm = 0",
            "stroke_mm is 0. Give a number from 0.001 up to 50000",
        ),
        ("stroke_mm = 300", "", "stroke_mm is missing"),
        ("kg = 6", "kg = -6", r"\[\[mass\]\] number 1: kg is -6"),
        ("kg = 6", "kg = inf", "kg is inf"),
        ("kg = 6", 'kg = "6 kg"', "no quotes and no unit"),
        ("rails = 2", "rails = 3", "whole number from 1 up to 2"),
        ("[20, 0, 45]", "[20, 45]", "three numbers"),
        ("[20, 0, 45]", "[20, 0, 1e9]", "at_mm is"),
        ('"horizontal"', '"celing"', "Did you mean ceiling"),
        ("format = 1", "format = 2", "Update Linear CAD"),
    ],
)
def test_reader_and_schema_refuse_alike(old, new, message):
    text = TEXT.replace(old, new)
    with pytest.raises(InputError, match=message):
        axis_from_toml(text)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(tomllib.loads(text), axis_schema())


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0.8", "0,8", "line 26.*decimal comma"),
        ("kg = 6", "kg = nan", "kg is nan"),
        ("rail_spacing_mm = 120", "", "Two rails need rail_spacing_mm"),
        ('"Pick head"', "“Pick head”", "straight quotes"),
    ],
)
def test_other_mistakes(old, new, message):
    with pytest.raises(InputError, match=message):
        axis_from_toml(TEXT.replace(old, new))


@pytest.mark.parametrize(
    "content",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.replace("\n", "\r\n").encode("utf-16"),
        TEXT.replace("\n", "\r").encode("utf-16-be"),
        TEXT.replace(" = ", "\u00a0= ").replace("[guide]", "[Guide]").replace("kg", "KG").encode(),
    ],
    ids=["mark", "utf-16", "unmarked", "spaces and case"],
)
def test_as_editors_save_it(tmp_path, content):
    (tmp_path / "axis.toml").write_bytes(content)
    assert load_axis(tmp_path / "axis.toml") == axis_from_toml(TEXT)


def test_a_code_page_is_read_with_a_warning(tmp_path):
    (tmp_path / "axis.toml").write_bytes(TEXT.replace("Pick head", "Tête").encode("cp1252"))
    with pytest.warns(InputWarning, match="cp1252"):
        assert load_axis(tmp_path / "axis.toml") == replace(axis_from_toml(TEXT), name="Tête")


def test_too_large_a_file_is_refused_unread(tmp_path):
    with (tmp_path / "axis.toml").open("wb") as stream:
        stream.truncate(6 * 2**20)
    with pytest.raises(InputError, match="limit of 5 MB"):
        load_axis(tmp_path / "axis.toml")

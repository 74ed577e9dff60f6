"""What a program can rely on, as one line a fact, so that two releases can be compared."""

import inspect
import json
from dataclasses import replace
from pathlib import Path

import click

import linear_cad
from linear_cad.cli import app
from tests.support import run

HERE = Path(__file__).parent
RELEASES = (HERE / "95ac7ce", HERE / "701ae59")
PICK_HEAD = RELEASES[0] / "axes/pick-head.toml"
# Their keys are technologies, and come and go with the answer.
_KEYED_BY_DATA = ("passed_over",)
_MADE_BY_US = ("Part", "Result", "Selection", "InputError", "InputWarning")


def calls():
    """Each public name, with the position, kind and default of its arguments."""
    for name in linear_cad.__all__:
        yield f"python {name}"
        member = getattr(linear_cad, name)
        if not callable(member) or name in _MADE_BY_US:
            continue
        for position, each in enumerate(inspect.signature(member).parameters.values()):
            place = "keyword" if each.kind is each.KEYWORD_ONLY else position
            default = "required" if each.default is each.empty else _default(each.default)
            yield f"python {name}({each.name}: {place}, {default})"


def _default(value):
    return type(value).__name__ if hasattr(value, "__dataclass_fields__") else repr(value)


def commands(command=app, path="linear-cad"):
    yield path
    for each in command.params:
        takes = "flag" if getattr(each, "is_flag", False) else "value"
        need = "required" if each.required else "optional"
        if isinstance(each, click.Argument):
            yield f"{path} argument {each.name}: {each.nargs}, {need}"
        else:
            yield from (
                f"{path} {flag}: {takes}, {need}" for flag in each.opts + each.secondary_opts
            )
        yield from (
            f"{path} {each.name} = {choice}" for choice in getattr(each.type, "choices", ())
        )
    for name, inner in getattr(command, "commands", {}).items():
        yield from commands(inner, f"{path} {name}")


def json_keys():
    def answer(*arguments):
        return json.loads(run(*arguments, "--json").stdout)

    yield from _keys("list", answer("list", "R0445"))
    for code in ("R0442 212 01", "R0445 202 31, 771 mm", "LSA-A-20-DD", "RB 72.1R", "M4020x300"):
        yield from _keys(f"show {code}", answer("show", code))
    yield from _keys("equivalents", answer("equivalents", "HGW25CC"))
    yield from _keys("scan", answer("scan", RELEASES[1] / "machine.csv"))
    axes = {path.stem: path for each in RELEASES for path in sorted(each.glob("axes/*.toml"))}
    for name, path in axes.items():
        yield from _keys(f"check {name}", linear_cad.check(path).to_json())
    yield from _keys("check pick-head", answer("check", PICK_HEAD))
    yield from _keys(
        "select", answer("select", PICK_HEAD, "--family", "ball-rail", "--maker", "Rexroth")
    )
    axis = linear_cad.load_axis(PICK_HEAD)
    for name, changes in {
        "too fast": {"motion": linear_cad.Motion(stroke_mm=900, speed_m_s=4)},
        "too heavy": {"mass": (linear_cad.Mass(kg=9000),)},
    }.items():
        hard = replace(
            axis, select=linear_cad.Filters(family="ball-rail", maker="Rexroth"), **changes
        )
        yield from _keys(f"select {name}", linear_cad.select(hard).to_json())


def _keys(path, value):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"json {path} .{key}"
            is_figure = isinstance(inner, dict) and inner.keys() == {"value", "unit", "origin"}
            if not is_figure and key not in _KEYED_BY_DATA:
                yield from _keys(f"{path} .{key}", inner)
    elif isinstance(value, list):
        for inner in value:
            yield from _keys(path, inner)


def surface():
    return {*calls(), *commands(), *json_keys()}

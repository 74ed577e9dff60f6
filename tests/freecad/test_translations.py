"""Every string that the workbench shows has its three translations."""

import ast
import runpy
from string import Formatter
from typing import get_args

from linear_cad.axis.axis_file import section_type
from linear_cad.axis.rules import key_types
from linear_cad.axis.sections import Axis
from linear_cad.families import registry
from linear_cad.mechanics.verdict.checklist import Verdict
from linear_cad.output.bom import HEADINGS
from linear_cad.workflows.technologies import TECHNOLOGIES
from tests.freecad.launch import ROOT

WORKBENCH = ROOT / "freecad_workbench/freecad/linear_cad_workbench"
TRANSLATIONS = runpy.run_path(str(WORKBENCH / "translations.py"))["translations"]()
KINDS_WITHOUT_A_SERIES = ("ball screw", "lead screw", "belt clamp", "idler bracket")
DENSITY_MATERIALS = ("Steel", "Aluminium", "Cast iron", "Brass", "Plastic")


def written_strings():
    for path in WORKBENCH.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            is_tr = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
            if is_tr and isinstance(node.args[0], ast.Constant):
                yield node.args[0].value


def strings_of_the_forms():
    keys = runpy.run_path(str(WORKBENCH / "inputs/keys.py"))
    sections = {name: section_type(kind) for name, (kind, _) in key_types(Axis).items()}
    for name, section in sections.items():
        for key in keys["keys_of"](section) if section else ():
            if keys["has_field"](name, key) and not section_type(key.kind):
                yield from (key.label, key.tip, *key.choices)


def strings_of_the_catalogues():
    yield from (each.name for each in TECHNOLOGIES.values())
    yield from KINDS_WITHOUT_A_SERIES
    for family in registry.families():
        yield family.title
        for series in family.series:
            yield series.kind.replace("-", " ")
            yield from (name.capitalize() for name in series.variants[0].options)
            for parameter in series.variants[0].parameters:
                yield from (parameter.name.capitalize(), parameter.description)


def frame_titles():
    named_frames = runpy.run_path(str(WORKBENCH / "design/part_frames.py"))["named_frames"]
    yield from ("First hole", "Last hole")
    for family in registry.families():
        for variant in {each.kind: each.variants[0] for each in family.series}.values():
            if (part := family.example(variant)).has_shape:
                yield from (
                    name.replace("_", " ").capitalize() for name in named_frames(part.recipe)
                )


def shown_strings():
    strings = {*written_strings(), *strings_of_the_forms(), *strings_of_the_catalogues()}
    strings |= {*get_args(Verdict), *DENSITY_MATERIALS, *HEADINGS, *frame_titles()}
    # Symbols and classes, such as T1, A2-70 and LUE, are the same everywhere.
    return {each for each in strings if any(map(str.islower, each))}


def test_every_string_is_translated_and_nothing_else():
    shown = shown_strings()
    assert sorted(shown - TRANSLATIONS.keys()) == []
    assert sorted(TRANSLATIONS.keys() - shown) == []


def test_translations_keep_their_placeholders():
    def placeholders(text):
        return sorted(part[1:3] for part in Formatter().parse(text) if part[1])

    for english, others in TRANSLATIONS.items():
        for text in others.values():
            assert text.strip() and placeholders(text) == placeholders(english), text

"""Linear guides from catalogue tables. docs/python.md describes this interface."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.own import use_own_tables
from linear_cad.errors import InputError, InputWarning
from linear_cad.families.registry import part
from linear_cad.output.export import draw, export
from linear_cad.output.pack import build
from linear_cad.parts import Part
from linear_cad.sizing.axis import (
    Axis,
    Cycle,
    Drive,
    Environment,
    Factors,
    Filters,
    Force,
    Guide,
    Mass,
    Motion,
    Phase,
    Require,
    StaticCase,
)
from linear_cad.sizing.axis_file import load_axis, save_axis
from linear_cad.sizing.check import check
from linear_cad.sizing.result import Result
from linear_cad.sizing.selection import Selection, select
from linear_cad.version import __version__

__all__ = [
    "Axis",
    "Cycle",
    "Drive",
    "Environment",
    "Factors",
    "Figure",
    "Filters",
    "Force",
    "Guide",
    "InputError",
    "InputWarning",
    "Mass",
    "Motion",
    "Part",
    "Phase",
    "Require",
    "Result",
    "Selection",
    "StaticCase",
    "__version__",
    "build",
    "check",
    "draw",
    "export",
    "load_axis",
    "part",
    "save_axis",
    "select",
    "use_own_tables",
]

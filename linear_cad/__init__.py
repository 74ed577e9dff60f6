"""Linear axes from catalogue tables. docs/python.md describes this interface."""

from importlib import import_module
from typing import TYPE_CHECKING

from linear_cad.axis.axis_file import load_axis, save_axis
from linear_cad.axis.drive_sections import Drive, Motor
from linear_cad.axis.load_sections import Cycle, Force, Mass, Motion, Phase, StaticCase
from linear_cad.axis.sections import (
    AntiRotation,
    Axis,
    Environment,
    Factors,
    Filters,
    Guide,
    Plates,
    Require,
    TitleBlock,
    Tool,
)
from linear_cad.base.errors import InputError, InputWarning
from linear_cad.base.version import __version__
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.own import use_own_tables
from linear_cad.families.registry import part
from linear_cad.hooks import register_hooks
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.output.cad.export import draw, export
from linear_cad.output.cad.handover import to_build123d, to_cadquery
from linear_cad.output.pack.build import build
from linear_cad.workflows.check import check
from linear_cad.workflows.equivalents import Equivalent, equivalents
from linear_cad.workflows.selection.search import Selection, select

if TYPE_CHECKING:
    from linear_cad.workflows.lists.entry import ListEntry
    from linear_cad.workflows.lists.scan import Scan, scan

__all__ = [
    "AntiRotation",
    "Axis",
    "Cycle",
    "Drive",
    "Environment",
    "Equivalent",
    "Factors",
    "Figure",
    "Filters",
    "Force",
    "Guide",
    "InputError",
    "InputWarning",
    "ListEntry",
    "Mass",
    "Motion",
    "Motor",
    "Part",
    "Phase",
    "Plates",
    "Require",
    "Result",
    "Scan",
    "Selection",
    "StaticCase",
    "TitleBlock",
    "Tool",
    "__version__",
    "build",
    "check",
    "draw",
    "equivalents",
    "export",
    "load_axis",
    "part",
    "save_axis",
    "scan",
    "select",
    "to_build123d",
    "to_cadquery",
    "use_own_tables",
]

register_hooks()

if not TYPE_CHECKING:  # so that a type checker still finds a misspelt name

    def __getattr__(name: str) -> object:
        """The reader of lists is slow to load, and only it is not imported above."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module("linear_cad.workflows.lists.scan"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})

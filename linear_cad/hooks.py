"""Teaches pickle and Jupyter about `Part` and `Result`, which lie below the code that they need."""

import copyreg
import sys
from importlib import import_module
from types import ModuleType

from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.workflows.pickling import reduce_result

# A pickle names each class by its module. These modules of pickle format 1 have moved since;
# their classes are now in the modules on the right.
_MOVED_MODULES = {
    "axis.log_columns": ("logs.columns",),
    "axis.log_units": ("logs.units",),
    "mechanics.checklist": ("mechanics.verdict.checklist",),
    "mechanics.displacement": ("mechanics.structure.displacement",),
    "mechanics.log_summary": ("logs.summary",),
    "mechanics.lubrication": ("mechanics.loads.lubrication",),
    "mechanics.result": ("mechanics.verdict.result", "mechanics.verdict.records"),
    "mechanics.travel": ("mechanics.motion.travel",),
    "workflows.shortlist": ("workflows.selection.choices",),
    "workflows.trials": ("workflows.selection.choices",),
}


class _MovedModule(ModuleType):
    """Stands under a module's old name, and finds its classes where they are now."""

    def __getattr__(self, name: str) -> object:
        if not name.startswith("__"):
            for place in _MOVED_MODULES[self.__name__.removeprefix("linear_cad.")]:
                module = import_module(f"linear_cad.{place}")
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")


def register_hooks() -> None:
    """Makes results pickle, older pickles load, and parts and results show in a notebook."""
    copyreg.pickle(Result, reduce_result)
    for old_name in _MOVED_MODULES:
        sys.modules[f"linear_cad.{old_name}"] = _MovedModule(f"linear_cad.{old_name}")
    Part._repr_html_ = _part_html  # type: ignore[attr-defined]
    Result._repr_html_ = _result_html  # type: ignore[attr-defined]


def _part_html(part: Part) -> str:
    from linear_cad.output.pages.notebook import part_html  # only a notebook waits for it

    return part_html(part)


def _result_html(result: Result) -> str:
    from linear_cad.output.pages.notebook import result_html

    return result_html(result)

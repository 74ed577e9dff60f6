"""What the add-on needs of FreeCAD's Python. This file must run on any Python 3."""

import importlib.util
import sys

OLDEST_PYTHON = (3, 10)


def unmet_requirement() -> str:
    """Returns what this FreeCAD lacks, or "" if all is there.

    It is in English, as the translator is part of what cannot load.
    """
    if sys.version_info[:2] < OLDEST_PYTHON:
        return (
            "Linear CAD needs Python {}.{} or newer, and this FreeCAD has {}.{}. "
            "Install FreeCAD 1.0 or newer."
        ).format(*OLDEST_PYTHON, *sys.version_info[:2])
    if importlib.util.find_spec("numpy") is None:
        return "Linear CAD needs numpy, which this FreeCAD's Python lacks. Install numpy for it."
    return ""

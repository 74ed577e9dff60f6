"""Measures every distinct shape as FreeCAD builds it."""

import json
from pathlib import Path

from common import box
from freecad.linear_cad_workbench.base import backend

import linear_cad


def case_measure(document, given):
    measured = {}
    for code in given["codes"]:
        shape = backend.build(linear_cad.part(code).recipe)
        measured[code] = {"valid": shape.isValid(), "volume": shape.Volume, "box": box(shape)}
    Path(given["path"]).write_text(json.dumps(measured))

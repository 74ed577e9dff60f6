"""Imports nothing of the add-on, so that it also serves where the add-on is missing."""

import math
import os
from pathlib import Path

import FreeCAD

HOME = Path(os.environ["HOME"])
ROOT = Path(os.environ["INSIDE"]).parents[2]


def same(actual, expected, tolerance=1e-6):
    if isinstance(expected, list | tuple):
        assert len(tuple(actual)) == len(expected), (actual, expected)
        for pair in zip(actual, expected, strict=True):
            same(*pair, tolerance)
    elif isinstance(expected, int | float):
        assert math.isclose(actual, expected, rel_tol=1e-9, abs_tol=tolerance), (actual, expected)
    else:
        assert actual == expected, (actual, expected)


def box(shape):
    bounds = shape.copy().optimalBoundingBox()  # a copy has no mesh, which would blur the box
    return (bounds.XMin, bounds.YMin, bounds.ZMin, bounds.XMax, bounds.YMax, bounds.ZMax)


def settled(document):
    document.recompute()
    same({each.Name: each.State for each in document.Objects if "Up-to-date" not in each.State}, {})


def reopened(document, name="document"):
    path = str(HOME / f"{name}.FCStd")
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(path)


def labelled(document, label):
    return next(each for each in document.Objects if each.Label.startswith(label))

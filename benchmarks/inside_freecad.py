"""Runs in FreeCAD, and writes its times to the file $REPORT."""

import json
import os
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path

import FreeCAD
import Part
from freecad.linear_cad_workbench.part_object import add_part

import linear_cad
from linear_cad.axis.axis_file import TEMPLATE

sys.path.append(os.environ["CHECKOUT"])
from benchmarks.measuring import median_seconds

document = FreeCAD.newDocument()
rail = add_part(document, linear_cad.part("R0445 202 31, 1646 mm"))
document.recompute()
envelope = rail.Shape.BoundBox
axis = linear_cad.load_axis(TEMPLATE)
turns = count(1)  # gives each turn new input, so that no cache helps


def recompute() -> None:
    """Gives the rail a new length."""
    rail.Length = 1646 + next(turns) / 100
    document.recompute()


def batched_cut() -> None:
    """Cuts the rail's 66 holes from a plain bar, in one boolean."""
    bore = Part.makeCylinder(1.75, 3)
    counterbore = Part.makeCylinder(3, 4.8, FreeCAD.Vector(0, 0, 3))
    hole = bore.fuse(counterbore).Solids[0]
    tools = [hole.translated(FreeCAD.Vector(10.5 + 25 * index, 6, 0)) for index in range(66)]
    Part.makeBox(envelope.XLength, envelope.YLength, envelope.ZLength).cut(tools)


def refresh() -> None:
    """Selects parts for the axis with a new mass."""
    mass = linear_cad.Mass(kg=next(turns))
    linear_cad.select(replace(axis, mass=(mass,)))


seconds = median_seconds(recompute, batched_cut, refresh)
Path(os.environ["REPORT"]).write_text(json.dumps(seconds))

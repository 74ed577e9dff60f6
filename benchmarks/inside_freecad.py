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
from benchmarks.measuring import timed

document = FreeCAD.newDocument()
rail = add_part(document, linear_cad.part("R0445 202 31, 1646 mm"))
document.recompute()
bar, axis, turn = rail.Shape.BoundBox, linear_cad.load_axis(TEMPLATE), count(1)


def recompute() -> None:
    rail.Length = 1646 + next(turn) / 100  # a new length each time, so that no cache helps
    document.recompute()


def batched_cut() -> None:
    hole = Part.makeCylinder(1.75, 3).fuse(Part.makeCylinder(3, 4.8, FreeCAD.Vector(0, 0, 3)))
    tools = [hole.Solids[0].translated(FreeCAD.Vector(10.5 + 25 * i, 6, 0)) for i in range(66)]
    Part.makeBox(bar.XLength, bar.YLength, bar.ZLength).cut(tools)


def refresh() -> None:
    linear_cad.select(replace(axis, mass=(linear_cad.Mass(kg=next(turn)),)))


Path(os.environ["REPORT"]).write_text(json.dumps(timed(recompute, batched_cut, refresh)))

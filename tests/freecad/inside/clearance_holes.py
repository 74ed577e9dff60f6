"""Reads FreeCAD's own table of ISO 273 clearance holes, through a hole of PartDesign."""

import json
from pathlib import Path


def case_read(document, given):
    hole = document.addObject("PartDesign::Hole", "Hole")
    hole.ThreadType = "ISOMetricProfile"
    hole.Threaded = False
    diameters = {}
    for thread in given["threads"]:
        hole.ThreadSize = thread
        hole.ThreadFit = "Standard"
        diameters[thread] = hole.Diameter.Value
    Path(given["path"]).write_text(json.dumps(diameters))

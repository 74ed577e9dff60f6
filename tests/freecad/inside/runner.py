"""Runs inside FreeCAD, which has no pytest: calls each case and reports through a file.

ONLY, a regular expression, narrows the cases while you work on some.
"""

import importlib
import json
import os
import re
import sys
import traceback
from pathlib import Path

import FreeCAD


def run():
    sys.dont_write_bytecode = True
    sys.path.insert(0, os.environ["INSIDE"])
    job = json.loads(Path(os.environ["JOB"]).read_text())
    outcomes = {}
    try:
        for name, case in vars(importlib.import_module(job["module"])).items():
            if name.startswith("case_") and re.search(os.environ.get("ONLY", ""), name):
                document = FreeCAD.newDocument()
                document.UndoMode = 1
                try:
                    case(document, job["given"])
                    outcomes[name] = None
                except Exception:
                    outcomes[name] = traceback.format_exc()
                Path(job["report"]).write_text(json.dumps(outcomes))
                if FreeCAD.GuiUp:
                    importlib.import_module("hands").close_dialogs()
                for open_document in FreeCAD.listDocuments():
                    FreeCAD.closeDocument(open_document)
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    sys.__stderr__.flush()
    os._exit(0)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, run)
else:
    run()

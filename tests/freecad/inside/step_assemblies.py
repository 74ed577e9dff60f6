"""Loads STEP assemblies as a user would."""

import FreeCAD
import Import
import Part


def case_load(document, given):
    for path, solids in given.items():
        loaded = FreeCAD.newDocument()
        Import.insert(path, loaded.Name)
        (root,) = (each for each in loaded.RootObjects if each.TypeId == "App::Part")
        assert len(Part.getShape(root).Solids) == solids, path

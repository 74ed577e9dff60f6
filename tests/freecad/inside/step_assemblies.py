"""Loads STEP assemblies as a user would."""

import FreeCAD
import Import
import Part


def case_load(document, given):
    for path, solids in given.items():
        assert len(_loaded(path).Solids) == solids, path


def _loaded(path):
    if FreeCAD.Version()[0] == "0":  # without a window, its Import crashes on assemblies
        return Part.read(path)
    loaded = FreeCAD.newDocument()
    Import.insert(path, loaded.Name)
    (root,) = (each for each in loaded.RootObjects if each.TypeId == "App::Part")
    return Part.getShape(root)

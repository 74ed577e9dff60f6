"""Mass and centre of gravity of solids in the document."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.backend import Shape
from freecad.linear_cad_workbench.host import tr

from linear_cad import InputError, Mass


def weigh(name: str, shapes: Sequence[Shape], density_kg_m3: float, origin: Any) -> Mass:
    """`shapes` and the placement `origin`, from which positions count, are both global."""
    if density_kg_m3 <= 0:
        raise InputError(tr("The density must be above 0. Steel has 7850 kg/m³."))
    solids = [solid for shape in shapes for solid in shape.Solids]
    volume = sum(solid.Volume for solid in solids)
    if volume <= 0:
        raise InputError(
            tr("No solid is selected. Select the moving bodies in the 3D view or the tree.")
        )
    moment = sum((solid.CenterOfMass * solid.Volume for solid in solids), FreeCAD.Vector())
    x, y, z = (round(each, 3) for each in origin.inverse().multVec(moment * (1 / volume)))
    return Mass(name=name, kg=round(volume * density_kg_m3 / 1e9, 6), at_mm=(x, y, z))

"""Mass and centre of gravity of solids in the document."""

from collections.abc import Sequence
from typing import Any

import FreeCAD
from freecad.linear_cad_workbench.base.backend import Shape
from freecad.linear_cad_workbench.base.host import tr

from linear_cad import InputError, Mass

_MM3_PER_M3 = 1e9


def weigh(name: str, shapes: Sequence[Shape], density_kg_m3: float, origin: Any) -> Mass:
    """Returns the solids in `shapes`, all of `density_kg_m3`, as one mass called `name`.

    Its position counts from the placement `origin`, which is in the coordinates of the shapes.
    """
    if density_kg_m3 <= 0:
        raise InputError(tr("The density must be above 0. Steel has 7850 kg/m³."))
    solids = [solid for shape in shapes for solid in shape.Solids]
    volume_mm3 = sum(solid.Volume for solid in solids)
    if volume_mm3 <= 0:
        raise InputError(
            tr("No solid is selected. Select the moving bodies in the 3D view or the tree.")
        )
    first_moment = sum((solid.CenterOfMass * solid.Volume for solid in solids), FreeCAD.Vector())
    centre = origin.inverse().multVec(first_moment * (1 / volume_mm3))
    return Mass(
        name=name,
        kg=round(volume_mm3 * density_kg_m3 / _MM3_PER_M3, 6),
        at_mm=(round(centre.x, 3), round(centre.y, 3), round(centre.z, 3)),
    )

"""Writes parts and axes as STEP or STL, with FreeCAD's own exporters."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

import FreeCAD
import Mesh
import MeshPart
import Part
from freecad.linear_cad_workbench.proxy import Object

from linear_cad.base.files import write_whole
from linear_cad.output.export import TOLERANCE_MM, checked_format


def export(objects: Sequence[Object], path: Path) -> None:
    format = checked_format(path.suffix, ("step", "stp", "stl"))
    # By way of a plain name, since FreeCAD's writers fail on some others.
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder, f"model.{format}")
        (_write_stl if format == "stl" else _write_step)(objects, str(scratch))
        write_whole(path, scratch.read_bytes())


def _write_step(objects: Sequence[Object], path: str) -> None:
    if FreeCAD.GuiUp:
        import ImportGui as writer  # this one knows the colours
    else:
        import Import as writer
    writer.export(list(objects), path)


def _write_stl(objects: Sequence[Object], path: str) -> None:
    mesh = Mesh.Mesh()
    for obj in objects:
        first, *others = Part.getShape(obj).Solids
        # Fused, because bodies that merely touch leave walls inside the mesh.
        fused = first.fuse(others) if others else first.copy()
        mesh.addMesh(
            MeshPart.meshFromShape(
                Shape=fused, LinearDeflection=TOLERANCE_MM, AngularDeflection=0.5
            )
        )
    mesh.write(path)

"""Writes parts and axes as STEP or STL, with FreeCAD's own exporters."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import FreeCAD
import Mesh
import MeshPart
import Part
from freecad.linear_cad_workbench.base.backend import Shape
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import (
    Object,
    ObjectPath,
    array_size,
    original,
    path_from_top,
    with_role,
)
from freecad.linear_cad_workbench.base.recompute import require_current
from freecad.linear_cad_workbench.part_object import part_of

from linear_cad import InputError
from linear_cad.base.files import write_whole
from linear_cad.output.cad.export import TOLERANCE_MM, checked_format
from linear_cad.output.cad.mesh_size import mesh_size_error
from linear_cad.workflows.selection.search import Progress

_ANGULAR_DEFLECTION_RAD = 0.5


class Piece(NamedTuple):
    """One visible appearance of an object."""

    source: Object
    shape: Shape  # where it stands in the document


def export(objects: Sequence[Object], path: Path) -> None:
    """Writes `objects` to the file `path`, as STEP or STL by its suffix."""
    export_paths([path_from_top(obj) for obj in objects], path)


def export_paths(
    object_paths: Sequence[ObjectPath], path: Path, progress: Progress = lambda done, total: None
) -> None:
    """Writes the visible solids at `object_paths` to the file `path`, and reports to `progress`."""
    file_format = checked_format(path.suffix, ("step", "stp", "stl"))
    pieces = [piece for top, subname in object_paths for piece in _pieces(top, subname)]
    if not pieces:
        raise InputError(tr("The selection holds no visible solid."))
    # By way of a plain name, since FreeCAD's writers fail on some others.
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder, f"model.{file_format}")
        if file_format == "stl":
            _write_stl(pieces, str(scratch), progress)
        else:
            progress(0, 0)
            _write_step(pieces, path.stem, str(scratch))
        progress(1, 1)  # a cancelled export leaves no file
        write_whole(path, scratch.read_bytes())


def _pieces(top: Object, subname: str) -> Iterator[Piece]:
    """Yields the object at this path if it is a solid, or else the visible solids in it."""
    obj = _object_at(top, subname)
    source = original(obj)
    require_current(source)
    last_step = subname.rstrip(".").rpartition(".")[2]
    is_whole_array = array_size(obj) and not last_step.isdigit()  # a number picks one element
    if source.isDerivedFrom("Part::Feature") and not is_whole_array:
        shape = Part.getShape(top, subname)
        if shape.Solids and not source.isDerivedFrom("Part::Datum"):
            yield Piece(source, shape)
        return
    container = obj if is_whole_array else source
    for child in container.getSubObjects():
        visibility = obj.isElementVisible(child.rstrip("."))
        if visibility < 0:  # this container leaves it to the child
            visibility = _object_at(top, subname + child).Visibility
        if visibility:
            yield from _pieces(top, subname + child)


def _object_at(top: Object, subname: str) -> Object:
    return top.getSubObject(subname, retType=1) if subname else top


def _write_step(pieces: Sequence[Piece], name: str, path: str) -> None:
    """Writes copies in a document of their own: FreeCAD drops the placement of what it is given."""
    if FreeCAD.GuiUp:
        import ImportGui as writer  # this one knows the colours
    else:
        import Import as writer
    active = FreeCAD.ActiveDocument
    document = FreeCAD.newDocument("LinearCADExport", hidden=True, temp=True)
    try:
        assembly = document.addObject("App::Part", "Export")
        assembly.Label = name
        for source, shape in pieces:
            copy = assembly.newObject("Part::Feature", "Piece")
            copy.Shape = shape
            copy.Label = _product_name(source)
            if FreeCAD.GuiUp:
                copy.ViewObject.DiffuseColor = source.ViewObject.DiffuseColor
        writer.export([assembly], path)
    finally:
        FreeCAD.closeDocument(document.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)


def _product_name(source: Object) -> str:
    """Returns the label of `source`, with its order code if the user has taken that out."""
    code = getattr(source, "OrderCode", "")
    return str(source.Label) if code in source.Label else f"{source.Label} ({code})"


def _write_stl(pieces: Sequence[Piece], path: str, progress: Progress) -> None:
    for source in with_role({piece.source for piece in pieces}, "part"):
        cause = mesh_size_error(part_of(source), TOLERANCE_MM)
        if cause:
            raise InputError(f"{cause} {tr('Export it as STEP.')}")
    mesh = Mesh.Mesh()
    for done, piece in enumerate(pieces):
        progress(done, len(pieces))
        first, *others = piece.shape.Solids
        # Fused, because bodies that merely touch leave walls inside the mesh.
        fused = first.fuse(others) if others else first.copy()
        piece_mesh = MeshPart.meshFromShape(
            Shape=fused, LinearDeflection=TOLERANCE_MM, AngularDeflection=_ANGULAR_DEFLECTION_RAD
        )
        mesh.addMesh(piece_mesh)
    mesh.write(path)

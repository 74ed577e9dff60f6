"""Writes parts and axes as STEP or STL, with FreeCAD's own exporters."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import FreeCAD
import Mesh
import MeshPart
import Part
from freecad.linear_cad_workbench.backend import Shape
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.part_object import part_of
from freecad.linear_cad_workbench.proxy import Object, original, require_current, role_of

from linear_cad import InputError
from linear_cad.base.files import write_whole
from linear_cad.output.cad.export import TOLERANCE_MM, checked_format
from linear_cad.output.cad.mesh_size import mesh_too_large
from linear_cad.workflows.selection.search import Progress


class Piece(NamedTuple):
    source: Object
    shape: Shape  # where it stands in the document


def export(objects: Sequence[Object], path: Path) -> None:
    export_paths([path_from_top(each) for each in objects], path)


def export_paths(
    paths: Sequence[tuple[Object, str]], path: Path, progress: Progress = lambda done, total: None
) -> None:
    """Each object is given by its top container and the way from there, which may cross links."""
    format = checked_format(path.suffix, ("step", "stp", "stl"))
    pieces = [piece for top, way in paths for piece in _pieces(top, way)]
    if not pieces:
        raise InputError(tr("The selection holds no visible solid."))
    # By way of a plain name, since FreeCAD's writers fail on some others.
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder, f"model.{format}")
        if format == "stl":
            _write_stl(pieces, str(scratch), progress)
        else:
            progress(0, 0)
            _write_step(pieces, path.stem, str(scratch))
        progress(1, 1)  # a cancelled export leaves no file
        write_whole(path, scratch.read_bytes())


def path_from_top(obj: Object) -> tuple[Object, str]:
    parent = obj.getParentGeoFeatureGroup()
    if parent is None:
        return obj, ""
    top, way = path_from_top(parent)
    return top, f"{way}{obj.Name}."


def _pieces(top: Object, way: str) -> Iterator[Piece]:
    obj = top.getSubObject(way, retType=1) if way else top
    source = original(obj)
    require_current(source)
    is_array = getattr(obj, "ElementCount", 0) and not way.rstrip(".").rpartition(".")[2].isdigit()
    if source.isDerivedFrom("Part::Feature") and not is_array:
        shape = Part.getShape(top, way)
        if shape.Solids and not source.isDerivedFrom("Part::Datum"):
            yield Piece(source, shape)
        return
    for name in obj.getSubObjects() if is_array else source.getSubObjects():
        shown = obj.isElementVisible(name.rstrip("."))
        if shown > 0 or (shown < 0 and top.getSubObject(way + name, retType=1).Visibility):
            yield from _pieces(top, way + name)


def _write_step(pieces: Sequence[Piece], name: str, path: str) -> None:
    """From copies in a document of their own: FreeCAD drops the placement of what it is given."""
    if FreeCAD.GuiUp:
        import ImportGui as writer  # this one knows the colours
    else:
        import Import as writer
    active = FreeCAD.ActiveDocument
    document = FreeCAD.newDocument("LinearCADExport", hidden=True, temp=True)
    try:
        whole = document.addObject("App::Part", "Export")
        whole.Label = name
        for source, shape in pieces:
            copy = whole.newObject("Part::Feature", "Piece")
            copy.Shape, copy.Label = shape, _product_name(source)
            if FreeCAD.GuiUp:
                copy.ViewObject.DiffuseColor = source.ViewObject.DiffuseColor
        writer.export([whole], path)
    finally:
        FreeCAD.closeDocument(document.Name)
        if active:
            FreeCAD.setActiveDocument(active.Name)


def _product_name(source: Object) -> str:
    code = getattr(source, "OrderCode", "")
    return str(source.Label) if code in source.Label else f"{source.Label} ({code})"


def _write_stl(pieces: Sequence[Piece], path: str, progress: Progress) -> None:
    for source in {piece.source for piece in pieces if role_of(piece.source) == "part"}:
        if cause := mesh_too_large(part_of(source), TOLERANCE_MM):
            raise InputError(f"{cause} {tr('Export it as STEP.')}")
    mesh = Mesh.Mesh()
    for done, piece in enumerate(pieces):
        progress(done, len(pieces))
        first, *others = piece.shape.Solids
        # Fused, because bodies that merely touch leave walls inside the mesh.
        fused = first.fuse(others) if others else first.copy()
        mesh.addMesh(
            MeshPart.meshFromShape(
                Shape=fused, LinearDeflection=TOLERANCE_MM, AngularDeflection=0.5
            )
        )
    mesh.write(path)

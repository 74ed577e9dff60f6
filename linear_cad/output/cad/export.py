"""Writes a part as a CAD file or as a purchase drawing. Input is checked before a kernel loads."""

import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputError, InputWarning, quoted
from linear_cad.base.files import PathLike, prepare_file, write_whole
from linear_cad.base.numbers import MOST_PIECES
from linear_cad.families import registry
from linear_cad.geometry.kernel import require_kernel
from linear_cad.model.part import Part
from linear_cad.output.cad.mesh_size import check_mesh_size

CAD_FORMATS = ("step", "stp", "stl", "3mf", "glb", "gltf", "brep")
DRAWING_FORMATS = ("pdf", "svg", "dxf")
TOLERANCE_MM = 0.01


def export(part: Part | str, path: PathLike, tolerance_mm: float = TOLERANCE_MM) -> Path:
    """Writes a CAD file; the extension picks the format. The tolerance is that of meshes."""
    check_tolerance(tolerance_mm)
    return _write_one(part, Path(path), CAD_FORMATS, tolerance_mm, 1, TitleBlock())


def draw(
    part: Part | str,
    path: PathLike,
    quantity: int = 1,
    *,
    company: str = "",
    project: str = "",
    author: str = "",
    revision: str = "",
    paper: str = "A3",
) -> Path:
    """Writes a purchase drawing as PDF, SVG or DXF, on A3, A4 or Letter."""
    size: Any = paper  # the section checks it
    block = TitleBlock(
        company=company, project=project, author=author, revision=revision, paper=size
    )
    check_quantity(quantity)
    return _write_one(part, Path(path), DRAWING_FORMATS, TOLERANCE_MM, int(quantity), block)


def check_tolerance(tolerance_mm: float) -> None:
    if not 0.0005 <= tolerance_mm <= 1:
        raise InputError(f"A tolerance of {tolerance_mm:g} mm is out of range. Give 0.0005 to 1.")


def check_quantity(quantity: float) -> None:
    if not 1 <= quantity <= MOST_PIECES or quantity % 1:
        raise InputError(
            f"The quantity is {quantity}. Give a whole number from 1 to {MOST_PIECES}."
        )


def checked_format(text: str, allowed: tuple[str, ...]) -> str:
    format = text.strip().lower().removeprefix(".")
    if format not in allowed:
        other = "export" if format in CAD_FORMATS else "draw" if format in DRAWING_FORMATS else ""
        raise InputError(
            f"{quoted(text)} is not among the formats: {', '.join(allowed)}. "
            + (f"Use '{other}' for it." if other else "End the file name in one of them.")
        )
    return format


def write_files(
    part: Part, paths: Sequence[Path], tolerance_mm: float, quantity: int, block: TitleBlock
) -> None:
    """Builds the solid once for all the CAD files. A drawing builds only what it shows."""
    check_mesh_size(part, (path.suffix for path in paths), tolerance_mm)
    require_kernel()
    from linear_cad.geometry.occ.solids import BuiltBody, build

    bodies: list[BuiltBody] = []
    for path in paths:
        format = path.suffix.lower().removeprefix(".")
        if format in CAD_FORMATS:
            from linear_cad.output.cad.files import cad_file

            bodies = bodies or build(part.recipe)
            content = cad_file(part.order_code, bodies, format, tolerance_mm)
        else:
            from linear_cad.output.drawing.purchase import part_sheet, render

            content = render(part_sheet(part, bodies, quantity, block=block), format)
        write_whole(path, content)


def _write_one(
    part: Part | str,
    path: Path,
    allowed: tuple[str, ...],
    tolerance_mm: float,
    quantity: int,
    block: TitleBlock,
) -> Path:
    part = registry.part(part)
    part.require_shape()
    checked_format(path.suffix or path.name, allowed)
    prepare_file(path)
    for warning in part.warnings:
        warnings.warn(warning, InputWarning, stacklevel=3)
    write_files(part, [path], tolerance_mm, quantity, block)
    return path

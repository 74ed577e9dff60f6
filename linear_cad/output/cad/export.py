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
from linear_cad.output.cad.mesh_size import (
    COARSEST_TOLERANCE_MM,
    FINEST_TOLERANCE_MM,
    check_mesh_size,
)

CAD_FORMATS = ("step", "stp", "stl", "3mf", "glb", "gltf", "brep")
DRAWING_FORMATS = ("pdf", "svg", "dxf")
TOLERANCE_MM = 0.01  # of meshes, unless another is asked for


def export(part: Part | str, path: PathLike, tolerance_mm: float = TOLERANCE_MM) -> Path:
    """Writes a CAD file of a part, and returns its path.

    Args:
        part: A Part or an order code.
        path: The file. Its extension picks the format: step, stp, stl, 3mf, glb, gltf or brep.
        tolerance_mm: How far a mesh may lie from the true surface.
    """
    check_tolerance(tolerance_mm)
    return _write_one(part, Path(path), CAD_FORMATS, tolerance_mm, quantity=1, block=TitleBlock())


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
    """Writes the purchase drawing of a part, and returns its path.

    `company`, `project`, `author` and `revision` fill in the title block.

    Args:
        part: A Part or an order code.
        path: The file. Its extension picks the format: pdf, svg or dxf.
        quantity: How many to order.
        paper: A3, A4 or Letter.
    """
    unchecked_paper: Any = paper  # TitleBlock checks it
    block = TitleBlock(
        company=company, project=project, author=author, revision=revision, paper=unchecked_paper
    )
    check_quantity(quantity)
    return _write_one(part, Path(path), DRAWING_FORMATS, TOLERANCE_MM, int(quantity), block)


def check_tolerance(tolerance_mm: float) -> None:
    """Raises an InputError if `tolerance_mm` is too fine or too coarse for a mesh."""
    if not FINEST_TOLERANCE_MM <= tolerance_mm <= COARSEST_TOLERANCE_MM:
        raise InputError(
            f"A tolerance of {tolerance_mm:g} mm is out of range. "
            f"Give {FINEST_TOLERANCE_MM} to {COARSEST_TOLERANCE_MM}."
        )


def check_quantity(quantity: float) -> None:
    """Raises an InputError unless `quantity` is a whole number that can be ordered."""
    if not 1 <= quantity <= MOST_PIECES or quantity % 1 != 0:
        raise InputError(
            f"The quantity is {quantity}. Give a whole number from 1 to {MOST_PIECES}."
        )


def format_of(path: Path) -> str:
    """Returns the extension of `path`, in lower case and without its dot."""
    return path.suffix.lower().removeprefix(".")


def checked_format(text: str, allowed: tuple[str, ...]) -> str:
    """Returns the format that `text` names, such as "step" for ".STEP".

    Raises an InputError if that is not among the `allowed` ones.
    """
    format = text.strip().lower().removeprefix(".")
    if format in allowed:
        return format
    if format in CAD_FORMATS:
        advice = "Use 'export' for it."
    elif format in DRAWING_FORMATS:
        advice = "Use 'draw' for it."
    else:
        advice = "End the file name in one of them."
    raise InputError(f"{quoted(text)} is not among the formats: {', '.join(allowed)}. {advice}")


def write_files(
    part: Part, paths: Sequence[Path], tolerance_mm: float, quantity: int, block: TitleBlock
) -> None:
    """Writes `part` to each of `paths`, as a CAD file or a drawing by the path's extension.

    `tolerance_mm` is for meshes, and `quantity` and the title `block` are for drawings. The
    solids are built once for all the CAD files. A drawing builds only what it shows.
    """
    check_mesh_size(part, [path.suffix for path in paths], tolerance_mm)
    require_kernel()
    from linear_cad.geometry.occ.solids import BuiltBody, build

    bodies: list[BuiltBody] = []
    for path in paths:
        format = format_of(path)
        if format in CAD_FORMATS:
            from linear_cad.output.cad.files import cad_file

            if not bodies:
                bodies = build(part.recipe)
            content = cad_file(part.order_code, bodies, format, tolerance_mm)
        else:
            from linear_cad.output.drawing.purchase import part_sheet, render

            content = render(part_sheet(part, bodies, quantity, block=block), format)
        write_whole(path, content)


def _write_one(
    part_or_code: Part | str,
    path: Path,
    allowed: tuple[str, ...],
    tolerance_mm: float,
    quantity: int,
    block: TitleBlock,
) -> Path:
    """Checks the part and the path, passes on the part's warnings, and writes the file."""
    part = registry.part(part_or_code)
    part.require_shape()
    checked_format(path.suffix or path.name, allowed)
    prepare_file(path)
    for warning in part.warnings:
        warnings.warn(warning, InputWarning, stacklevel=3)  # at the caller of `export` or `draw`
    write_files(part, [path], tolerance_mm, quantity, block)
    return path

"""The purchase pack: everything needed to order and mount one axis."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable
from contextlib import closing
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputWarning
from linear_cad.base.files import PathLike, prepare_folder
from linear_cad.base.text import FileNames
from linear_cad.geometry.kernel import require_kernel
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.output.cad.export import TOLERANCE_MM
from linear_cad.output.cad.mesh_size import mesh_too_large
from linear_cad.output.captions import verdict_line
from linear_cad.output.pack.side_processes import Files, SideProcesses
from linear_cad.workflows.check import arrange, check

if TYPE_CHECKING:
    from linear_cad.geometry.occ.exchange import Document
    from linear_cad.geometry.occ.solids import BuiltBody

Progress = Callable[[int, int, str], None]  # steps done, steps in all, and what was just done


def build(
    axis: Axis | PathLike, folder: PathLike, progress: Progress | None = None, *, jobs: int = 1
) -> Result:
    """Checks an axis and writes its pack, whatever the verdict.

    With more than one job, it forks on Linux, which a program with threads should not ask for.
    """
    from linear_cad.output.pack.folder import replace_files

    pack = _Pack(check(axis))
    prepare_folder(Path(folder))
    files = {}
    with closing(SideProcesses(wanted=jobs > 1)) as side:
        for name, content in pack.files(side):
            files[name] = content
            if progress:
                progress(len(files), pack.file_count, name)
    replace_files(Path(folder), files)
    return pack.result


def _parts_to_mesh(parts: Iterable[Part]) -> list[Part]:
    """The limit on triangles costs a pack its meshes, and not what is needed to order."""
    causes = {part: mesh_too_large(part, TOLERANCE_MM) for part in parts}
    for cause in filter(None, causes.values()):
        message = f"{cause} The pack has no STL of it and no assembly.glb; use the STEP files."
        warnings.warn(message, InputWarning, stacklevel=4)
    return [part for part, cause in causes.items() if not cause]


class _Pack:
    """Each writer is imported where it is used, so that no other command waits for it."""

    def __init__(self, result: Result) -> None:
        self.result, self.arrangement = result, arrange(result)
        self.name, self.block = result.duty.axis.name, result.duty.axis.drawing
        self.patterns = self.arrangement.mounting.drill_patterns
        self.quantities, names = self.arrangement.quantities(), FileNames()
        self.stems = {part: f"parts/{names.stem(part.order_code)}" for part in self.quantities}
        drilled = sum(2 if each.solid else 1 for each in self.patterns)
        self.meshed = _parts_to_mesh(self.quantities)
        self.has_glb = len(self.meshed) == len(self.quantities)
        self.file_count = 6 + self.has_glb + len(self.quantities) + len(self.meshed) + drilled

    def files(self, side: SideProcesses) -> Files:
        """Each side process starts as soon as all that it needs is at hand."""
        yield from side.start(self._papers)
        require_kernel()
        yield from side.start(self._drawings)
        assembly = self._assembly()
        yield from side.start(lambda: self._step_files(assembly))
        yield from self._part_files(self.meshed, "stl")
        if self.has_glb:
            yield "assembly.glb", assembly.gltf(TOLERANCE_MM, binary=True)
        yield from side.results()

    def _papers(self) -> Files:
        """All that needs no kernel."""
        from linear_cad.output.bom import bom_csv, bom_xlsx
        from linear_cad.output.drawing.drilling import drilling_sheet
        from linear_cad.output.drawing.formats.dxf import dxf
        from linear_cad.output.pages.mounting_page import mounting_html
        from linear_cad.output.pages.report import report_html

        lines = self.arrangement.order_lines()
        yield "report.html", report_html(self.result, lines).encode()
        yield "mounting.html", mounting_html(self.result, self.arrangement.mounting).encode()
        yield "bom.csv", bom_csv(lines)
        yield "bom.xlsx", bom_xlsx(lines, self.name, verdict_line(self.result))
        for each in self.patterns:
            yield f"drilling-{each.name}.dxf", dxf(drilling_sheet(each, self.name, self.block))

    def _drawings(self) -> Files:
        """A sheet builds only the solids that it shows."""
        from linear_cad.output.drawing.formats.pdf import pdf
        from linear_cad.output.drawing.purchase import assembly_sheet, part_sheet

        pages = len(self.quantities) + 1
        sheets = [assembly_sheet(self.result, self.arrangement, f"1/{pages}")]
        for page, (part, quantity) in enumerate(self.quantities.items(), 2):
            sheets.append(part_sheet(part, [], quantity, f"{page}/{pages}", self.block))
        yield "drawings.pdf", pdf(sheets)

    @cached_property
    def _built(self) -> dict[Part, list[BuiltBody]]:
        from linear_cad.geometry.occ import solids

        return {part: solids.build(part.recipe) for part in self.quantities}

    def _assembly(self) -> Document:
        from linear_cad.geometry.occ import solids
        from linear_cad.output.cad.files import assembly_document

        models = {each.model_name: each for each in self.arrangement.placements}
        placed = {
            model: solids.build(each.recipe) if each.bodies else self._built[each.part]
            for model, each in models.items()
        }
        return assembly_document(self.name, self.arrangement, placed)

    def _part_files(self, parts: Iterable[Part], format: str) -> Files:
        from linear_cad.output.cad.files import cad_file

        for part in parts:
            content = cad_file(part.order_code, self._built[part], format, TOLERANCE_MM, self.block)
            yield f"{self.stems[part]}.{format}", content

    def _step_files(self, assembly: Document) -> Files:
        from linear_cad.geometry.occ import solids
        from linear_cad.output.cad.files import cad_file

        yield "assembly.step", assembly.step(self.block.author, self.block.company)
        yield from self._part_files(self.quantities, "step")
        for each in self.patterns:
            if each.solid:
                plate = cad_file(
                    each.name, solids.build(each.solid), "step", TOLERANCE_MM, self.block
                )
                yield f"plate-{each.name}.step", plate

"""What a purchase pack holds. To add a file, add it to the list in `Pack.outputs`."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable
from enum import Enum, auto
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from linear_cad.base.errors import InputWarning
from linear_cad.base.text import FileNames
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.mounting import DrillPattern
from linear_cad.model.part import Part
from linear_cad.output.cad.export import TOLERANCE_MM
from linear_cad.output.cad.mesh_size import mesh_size_error
from linear_cad.output.captions import verdict_line
from linear_cad.workflows.check import arrange

if TYPE_CHECKING:
    from linear_cad.geometry.occ.exchange import Document
    from linear_cad.geometry.occ.solids import BuiltBody
    from linear_cad.geometry.recipe import Recipe


class Stage(Enum):
    """The files that one process makes. The stages start in this order, and run side by side."""

    PAPERS = auto()  # need no kernel, so they are made while it loads
    DRAWINGS = auto()  # need the kernel, and build their own solids
    STEP = auto()  # need the solids of `Pack.build_solids`
    MESHES = auto()  # need those too, and share their triangles


class Output(NamedTuple):
    """One file of a pack: its path in the pack's folder, its stage, and what makes its bytes."""

    name: str
    stage: Stage
    make: Callable[[], bytes]


class Pack:
    """The files of one checked axis, and how each is made.

    Each writer is imported where it is used, so that only the process of its stage waits for it.
    """

    _solids: dict[Part, list[BuiltBody]]
    _assembly: Document

    def __init__(self, result: Result) -> None:
        """Lays out the axis of `result`, and warns of each part that is too large to mesh."""
        self.result = result
        self._arrangement = arrange(result)
        self._name = result.duty.axis.name
        self._title_block = result.duty.axis.drawing
        self._quantities = self._arrangement.quantities()
        self._meshed_parts = _parts_to_mesh(self._quantities)

    def outputs(self) -> list[Output]:
        """Lists every file of the pack. Those of one stage are made in this order."""
        outputs = [
            Output("report.html", Stage.PAPERS, self._report),
            Output("mounting.html", Stage.PAPERS, self._mounting_page),
            Output("bom.csv", Stage.PAPERS, self._bom_csv),
            Output("bom.xlsx", Stage.PAPERS, self._bom_xlsx),
            Output("drawings.pdf", Stage.DRAWINGS, self._drawings),
            Output("assembly.step", Stage.STEP, self._assembly_step),
        ]
        file_names = FileNames()
        for part in self._quantities:
            stem = f"parts/{file_names.stem(part.order_code)}"
            make = partial(self._part_file, part)
            outputs.append(Output(f"{stem}.step", Stage.STEP, partial(make, "step")))
            if part in self._meshed_parts:
                outputs.append(Output(f"{stem}.stl", Stage.MESHES, partial(make, "stl")))
        if len(self._meshed_parts) == len(self._quantities):
            outputs.append(Output("assembly.glb", Stage.MESHES, self._assembly_glb))
        for pattern in self._arrangement.mounting.drill_patterns:
            drilling = partial(self._drilling_dxf, pattern)
            outputs.append(Output(f"drilling-{pattern.name}.dxf", Stage.PAPERS, drilling))
            if pattern.solid:
                # A plate needs none of the parts' solids, and STEP is the last stage to end.
                plate = partial(self._plate_step, pattern.name, pattern.solid)
                outputs.append(Output(f"plate-{pattern.name}.step", Stage.DRAWINGS, plate))
        return outputs

    def build_solids(self) -> None:
        """Builds the parts and the assembly, once for the stages STEP and MESHES."""
        from linear_cad.geometry.occ import solids
        from linear_cad.output.cad.files import assembly_document

        self._solids = {part: solids.build(part.recipe) for part in self._quantities}
        models = {placement.model_name: placement for placement in self._arrangement.placements}
        solids_by_model = {}
        for model_name, placement in models.items():
            if placement.bodies:  # only some of its part's bodies
                solids_by_model[model_name] = solids.build(placement.recipe)
            else:
                solids_by_model[model_name] = self._solids[placement.part]
        self._assembly = assembly_document(self._name, self._arrangement, solids_by_model)

    def _report(self) -> bytes:
        from linear_cad.output.pages.report import report_html

        return report_html(self.result, self._arrangement.order_lines()).encode()

    def _mounting_page(self) -> bytes:
        from linear_cad.output.pages.mounting_page import mounting_html

        return mounting_html(self.result, self._arrangement.mounting).encode()

    def _bom_csv(self) -> bytes:
        from linear_cad.output.bom import bom_csv

        return bom_csv(self._arrangement.order_lines())

    def _bom_xlsx(self) -> bytes:
        from linear_cad.output.bom import bom_xlsx

        return bom_xlsx(self._arrangement.order_lines(), self._name, verdict_line(self.result))

    def _drilling_dxf(self, pattern: DrillPattern) -> bytes:
        from linear_cad.output.drawing.drilling import drilling_sheet
        from linear_cad.output.drawing.formats.dxf import dxf

        return dxf(drilling_sheet(pattern, self._name, self._title_block))

    def _drawings(self) -> bytes:
        """Makes one PDF: the assembly's sheet, then a sheet for each part."""
        from linear_cad.output.drawing.formats.pdf import pdf
        from linear_cad.output.drawing.purchase import assembly_sheet, part_sheet

        pages = len(self._quantities) + 1
        sheets = [assembly_sheet(self.result, self._arrangement, f"1/{pages}")]
        for page, (part, quantity) in enumerate(self._quantities.items(), 2):
            sheets.append(part_sheet(part, [], quantity, f"{page}/{pages}", self._title_block))
        return pdf(sheets)

    def _assembly_step(self) -> bytes:
        return self._assembly.step(self._title_block.author, self._title_block.company)

    def _assembly_glb(self) -> bytes:
        return self._assembly.gltf(TOLERANCE_MM, binary=True)

    def _part_file(self, part: Part, format: str) -> bytes:
        from linear_cad.output.cad.files import cad_file

        bodies = self._solids[part]
        return cad_file(part.order_code, bodies, format, TOLERANCE_MM, self._title_block)

    def _plate_step(self, name: str, recipe: Recipe) -> bytes:
        from linear_cad.geometry.occ import solids
        from linear_cad.output.cad.files import cad_file

        return cad_file(name, solids.build(recipe), "step", TOLERANCE_MM, self._title_block)


def _parts_to_mesh(parts: Iterable[Part]) -> list[Part]:
    """Returns the parts within the limit on triangles, and warns of the others.

    The limit costs a pack only meshes, which nobody needs in order to buy the parts.
    """
    within_limit = []
    for part in parts:
        cause = mesh_size_error(part, TOLERANCE_MM)
        if cause:
            message = f"{cause} The pack has no STL of it and no assembly.glb; use the STEP files."
            warnings.warn(message, InputWarning, stacklevel=4)  # at the caller of `build`
        else:
            within_limit.append(part)
    return within_limit

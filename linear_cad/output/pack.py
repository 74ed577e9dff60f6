"""The purchase pack: everything needed to order and mount one axis."""

from collections.abc import Callable, Iterator
from pathlib import Path

from linear_cad.axis.sections import Axis
from linear_cad.base.files import PathLike, prepare_folder
from linear_cad.base.text import FileNames
from linear_cad.geometry.kernel import require_kernel
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.output.bom import bom_csv, bom_xlsx
from linear_cad.output.captions import verdict_line
from linear_cad.output.export import TOLERANCE_MM
from linear_cad.output.folder import replace_files
from linear_cad.output.mounting_page import mounting_html
from linear_cad.output.report import report_html
from linear_cad.workflows.check import arrange, check

Progress = Callable[[int, int, str], None]  # steps done, steps in all, and what was just done


def build(axis: Axis | PathLike, folder: PathLike, progress: Progress | None = None) -> Result:
    """Checks an axis and writes its pack, whatever the verdict."""
    result = check(axis)
    arrangement = arrange(result)
    prepare_folder(Path(folder))
    require_kernel()
    drilled = sum(2 if each.solid else 1 for each in arrangement.mounting.drill_patterns)
    total = 7 + 2 * len(arrangement.quantities()) + drilled
    files = {}
    for name, content in _contents(result, arrangement):
        files[name] = content
        if progress:
            progress(len(files), total, name)
    replace_files(Path(folder), files)
    return result


def _contents(result: Result, arrangement: Arrangement) -> Iterator[tuple[str, bytes]]:
    from linear_cad.geometry.occ import solids
    from linear_cad.output.cad import assembly_document, cad_file
    from linear_cad.output.drawing.drilling import drilling_sheet
    from linear_cad.output.drawing.dxf import dxf
    from linear_cad.output.drawing.pdf import pdf
    from linear_cad.output.drawing.purchase import assembly_sheet, part_sheet

    name, lines = result.duty.axis.name, arrangement.order_lines()
    block = result.duty.axis.drawing
    yield "report.html", report_html(result, lines).encode()
    yield "mounting.html", mounting_html(result, arrangement.mounting).encode()
    yield "bom.csv", bom_csv(lines)
    yield "bom.xlsx", bom_xlsx(lines, name, verdict_line(result))
    for pattern in arrangement.mounting.drill_patterns:
        yield f"drilling-{pattern.name}.dxf", dxf(drilling_sheet(pattern, name))
        if pattern.solid:
            plate = cad_file(pattern.name, solids.build(pattern.solid), "step", TOLERANCE_MM)
            yield f"plate-{pattern.name}.step", plate

    quantities, stems = arrangement.quantities(), FileNames()
    built = {part: solids.build(part.recipe) for part in quantities}
    models = {each.model_name: each for each in arrangement.placements}
    placed = {
        model: solids.build(each.recipe) if each.bodies else built[each.part]
        for model, each in models.items()
    }
    for part, bodies in built.items():
        stem = stems.stem(part.order_code)
        for format in ("step", "stl"):
            yield (
                f"parts/{stem}.{format}",
                cad_file(part.order_code, bodies, format, TOLERANCE_MM, block),
            )
    assembly = assembly_document(name, arrangement, placed)
    yield "assembly.step", assembly.step(block.author, block.company)
    yield "assembly.glb", assembly.gltf(TOLERANCE_MM, binary=True)

    pages = len(built) + 1
    sheets = [assembly_sheet(result, arrangement, placed, f"1/{pages}")]
    for page, (part, bodies) in enumerate(built.items(), 2):
        sheets.append(part_sheet(part, bodies, quantities[part], f"{page}/{pages}", block))
    yield "drawings.pdf", pdf(sheets)

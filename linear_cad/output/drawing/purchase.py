"""The sheets that a buyer sends out: one for each part, one for the assembly."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from linear_cad.arrangement import Arrangement
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.occ.topology import location
from linear_cad.geometry.views import Callout, scale_text
from linear_cad.numbers import plain, rounded
from linear_cad.output.captions import figure_list, mass_text, part_fields, part_notes, verdict_line
from linear_cad.output.drawing import frame
from linear_cad.output.drawing.layout import lay_out
from linear_cad.output.drawing.sheet import Box, Item, Sheet
from linear_cad.parts import Part
from linear_cad.sizing.result import Result

_SYMBOLS_IN_A_ROW = 12


def part_sheet(part: Part, bodies: list[BuiltBody], quantity: int, number: str = "1/1") -> Sheet:
    figures = [(symbol, each.marked) for symbol, each in part.dimensions.items()]
    rows: list[Sequence[str]] = []
    for start in range(0, len(figures), _SYMBOLS_IN_A_ROW):
        chunk = figures[start : start + _SYMBOLS_IN_A_ROW]
        rows += zip(*chunk, *[("", "")] * (_SYMBOLS_IN_A_ROW - len(chunk)), strict=True)
    table, table_top = frame.table(rows, [15] * _SYMBOLS_IN_A_ROW, headings=range(0, len(rows), 2))
    notes, notes_top = frame.notes(part_notes(part))
    shapes = [shape for _, shape in bodies]
    views = lay_out(part.drawing, shapes, part.recipe.holes, _above(table_top, notes_top), True)
    widths = (
        {"Order code": 158, "Quantity": 22},
        {"Title": 140, "Maker": 40},
        {"Material": 110, "Mass of one": 35, "Accuracy class": 35},
    )
    texts = part_fields(part) | {"Quantity": str(quantity)}
    fields = [{name: (texts[name], width) for name, width in row.items()} for row in widths]
    block = frame.title_block(fields, scale_text(views.scale), number)
    return Sheet(part.order_code, [*frame.border(), *block, *table, *notes, *views.items])


def assembly_sheet(
    result: Result, arrangement: Arrangement, built: Mapping[Part, list[BuiltBody]], number: str
) -> Sheet:
    middle, lines = arrangement.stroke_mm / 2, arrangement.order_lines()
    rows = [("Item", "Qty", "Order code", "Description", "Torque")]
    for item, line in enumerate(lines, 1):
        torque = f"{plain(line.torque_nm)} Nm" if line.torque_nm else ""
        rows.append((str(item), str(line.quantity), line.order_code, line.description, torque))
    table, table_top = frame.table(rows, (10, 10, 62, 83, 15), headings=(0,))
    findings = [each.message for each in result.findings if each.level in ("fail", "unverified")]
    warnings = dict.fromkeys(warning for part in built for warning in part.warnings)
    tolerances = figure_list(result.mounting_tolerances)
    mounting = [f"Mounting tolerances: {tolerances}."] if tolerances else []
    notes, notes_top = frame.notes(
        [*findings, *arrangement.drawing.notes, *mounting, *warnings], verdict_line(result)
    )
    last_of = {placement.part: placement for placement in arrangement.placements}
    balloons = tuple(
        Callout(each.frame_at(middle).point(each.marker), "above", str(item), balloon=True)
        for item, each in enumerate(last_of.values(), 1)
    )
    views = tuple(
        replace(view, annotations=view.annotations + balloons) if view.sight == "top" else view
        for view in arrangement.drawing.views
    )
    shapes = [
        shape.Moved(location(placement.frame_at(middle)))
        for placement in arrangement.placements
        for _, shape in built[placement.part]
    ]
    drawn = lay_out(
        replace(arrangement.drawing, views=views), shapes, [], _above(table_top, notes_top), False
    )
    name = result.duty.axis.name
    fields = (
        {"Assembly": (name, 180)},
        {"Guide": (result.order_code, 140), "Maker": (result.part.maker, 40)},
        {
            "Stroke": (f"{plain(arrangement.stroke_mm)} mm", 40),
            "Mass without screws": (mass_text(arrangement.mass_kg), 40),
            "Nominal life in hours": (rounded(result.life_hours), 60),
            "Static safety": (rounded(result.static_safety, 3), 40),
        },
    )
    block: list[Item] = list(frame.title_block(fields, scale_text(drawn.scale), number))
    return Sheet(name, [*frame.border(), *block, *table, *notes, *drawn.items])


def _above(*tops: float) -> Box:
    return Box(frame.FRAME.left + 5, max(tops) + 5, frame.FRAME.right - 5, frame.FRAME.top - 5)


def render(sheet: Sheet, format: str) -> bytes:
    # Each writer's library is slow to load, so only the one in use is imported.
    if format == "dxf":
        from linear_cad.output.drawing.dxf import dxf

        return dxf(sheet)
    if format == "svg":
        from linear_cad.output.drawing.svg import svg

        return svg(sheet)
    from linear_cad.output.drawing.pdf import pdf

    return pdf([sheet])

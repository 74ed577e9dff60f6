"""The sheets that a buyer sends out: one for each part, one for the assembly."""

from collections.abc import Mapping
from dataclasses import replace

from linear_cad.geometry.occ.solids import BuiltBody, build_body
from linear_cad.geometry.occ.topology import location
from linear_cad.geometry.views import Callout
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.output.drawing.layout import lay_out
from linear_cad.output.drawing.paper_view import PaperView
from linear_cad.output.drawing.projected import projected_views
from linear_cad.output.drawing.sheet import Sheet
from linear_cad.output.drawing.title_and_notes import (
    TitleAndNotes,
    assembly_title_and_notes,
    part_title_and_notes,
)


def part_sheet(part: Part, bodies: list[BuiltBody], quantity: int, number: str = "1/1") -> Sheet:
    shapes = [shape for _, shape in bodies]
    views = projected_views(part.drawing, shapes, part.recipe.holes)
    return _sheet(part.order_code, part_title_and_notes(part, quantity), views, number)


def assembly_sheet(
    result: Result, arrangement: Arrangement, built: Mapping[str, list[BuiltBody]], number: str
) -> Sheet:
    """`built` holds the solids of each placement, by its model name."""
    middle = arrangement.stroke_mm / 2
    last_of = {each.part: each for each in arrangement.placements if each.counted}
    balloons = tuple(
        Callout(each.frame_at(middle).point(each.marker), "above", str(item), balloon=True)
        for item, each in enumerate(last_of.values(), 1)
    )
    front, top, side = arrangement.mounting.drawing.views
    top = replace(top, annotations=top.annotations + balloons)
    # A hole in a round body takes the kernel seconds to project, even where it cannot be seen.
    outsides = {
        name: [s if b == b.from_outside else build_body(b.from_outside) for b, s in bodies]
        for name, bodies in built.items()
    }
    shapes = [
        shape.Moved(location(placement.frame_at(middle)))
        for placement in arrangement.placements
        for shape in outsides[placement.model_name]
    ]
    drawing = replace(arrangement.mounting.drawing, views=(front, top, side), hidden_lines=False)
    views = projected_views(drawing, shapes, [])
    return _sheet(
        result.duty.axis.name, assembly_title_and_notes(result, arrangement), views, number
    )


def _sheet(title: str, texts: TitleAndNotes, views: list[PaperView], number: str) -> Sheet:
    placed = lay_out(views, texts.free_area)
    drawn = [item for each in placed for item in each.items()]
    return Sheet(title, [*texts.items(placed[0].scale, number), *drawn])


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

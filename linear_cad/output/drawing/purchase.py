"""The sheets that a buyer sends out: one for each part, one for the assembly."""

from dataclasses import replace

from linear_cad.axis.sections import TitleBlock
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.recipe import Holes
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.output.drawing.sheet import Sheet
from linear_cad.output.drawing.title_and_notes import (
    TitleAndNotes,
    assembly_title_and_notes,
    part_title_and_notes,
)
from linear_cad.output.drawing.views.assembly_layout import lay_out_assembly
from linear_cad.output.drawing.views.assembly_views import assembly_drawing
from linear_cad.output.drawing.views.layout import Placed, lay_out
from linear_cad.output.drawing.views.projected import ProjectedView
from linear_cad.output.drawing.views.subject import Member, Subject


def part_sheet(
    part: Part,
    bodies: list[BuiltBody],
    quantity: int,
    number: str = "1/1",
    block: TitleBlock | None = None,
) -> Sheet:
    """`bodies` holds those of the part's solids that are built already."""
    drawing, texts = part.drawing, part_title_and_notes(part, quantity, block=block or TitleBlock())
    subject = Subject(Member.all_of(part.recipe, drawing.gear, Frame()), drawing.shown, bodies)
    views = [ProjectedView(view, drawing, subject, part.recipe.holes) for view in drawing.views]
    return _sheet(part.order_code, texts, lay_out(views, texts.free_area, texts.paper.zoom), number)


def assembly_sheet(result: Result, arrangement: Arrangement, number: str) -> Sheet:
    members: list[Member] = []
    rimmed: list[Holes] = []
    for each in arrangement.placements:
        frame = each.frame_at(arrangement.stroke_mm / 2)
        for member in Member.all_of(each.recipe, each.part.drawing.gear, frame):
            # Another part may pass through a hole along X, so those are cut.
            bores = tuple(holes for holes in member.body.holes if holes.direction[0])
            members.append(replace(member, body=replace(member.body, holes=bores)))
            holes = member.body.from_outside.placed(frame).holes
            rimmed += [across for across in holes if abs(across.direction[0]) < 1e-9]
    drawing, texts = assembly_drawing(arrangement), assembly_title_and_notes(result, arrangement)
    subject = Subject(members, drawing.shown, ())
    views = [ProjectedView(view, drawing, subject, rimmed=rimmed) for view in drawing.views]
    placed = lay_out_assembly(views, texts.paper, texts.taken)
    return _sheet(result.duty.axis.name, texts, placed, number)


def _sheet(title: str, texts: TitleAndNotes, placed: list[Placed], number: str) -> Sheet:
    paper, drawn = texts.paper, [item for each in placed for item in each.items()]
    items = [*texts.items(placed[0].scale * paper.zoom, number), *drawn]
    return Sheet(title, items, paper.size, paper.zoom, texts.block.author)


def render(sheet: Sheet, format: str) -> bytes:
    # Each writer's library is slow to load, so only the one in use is imported.
    if format == "dxf":
        from linear_cad.output.drawing.formats.dxf import dxf

        return dxf(sheet)
    if format == "svg":
        from linear_cad.output.drawing.formats.svg import svg

        return svg(sheet)
    from linear_cad.output.drawing.formats.pdf import pdf

    return pdf([sheet])

"""The sheets that a buyer sends out: one for each part, one for the assembly."""

from dataclasses import replace

from linear_cad.axis.sections import TitleBlock
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.recipe import Holes
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.output.drawing.details import along_top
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
    """Returns the purchase drawing of a part.

    Args:
        part: The part to draw.
        bodies: Those of its solids that are built already. It may be empty.
        quantity: How many are ordered.
        number: The number of the sheet, such as "2/5".
        block: The paper, and the names in the title block.
    """
    drawing = part.drawing
    texts = part_title_and_notes(part, quantity, block=block or TitleBlock())
    members = Member.all_of(part.recipe, drawing.gear, Frame())
    subject = Subject(members, drawing.shown, bodies)
    views = [ProjectedView(view, drawing, subject, part.recipe.holes) for view in drawing.views]
    details = along_top(drawing.details, texts.free_area, texts.paper.zoom)
    placed = lay_out(views, details.free_area, texts.paper.zoom)
    sheet = _sheet(part.order_code, texts, placed, number)
    return replace(sheet, items=[*sheet.items, *details.items])


def assembly_sheet(result: Result, arrangement: Arrangement, number: str) -> Sheet:
    """Returns sheet `number`: `arrangement` at mid-stroke, with what `result` says of it."""
    members: list[Member] = []
    rimmed: list[Holes] = []
    for placement in arrangement.placements:
        frame = placement.frame_at(arrangement.stroke_mm / 2)
        for member in Member.all_of(placement.recipe, placement.part.drawing.gear, frame):
            members.append(_with_bores_only(member))
            rimmed += _cross_holes(member)
    drawing = assembly_drawing(arrangement)
    texts = assembly_title_and_notes(result, arrangement)
    subject = Subject(members, drawing.shown, built=())
    views = [ProjectedView(view, drawing, subject, rimmed=rimmed) for view in drawing.views]
    placed = lay_out_assembly(views, texts.paper, texts.taken)
    return _sheet(result.duty.axis.name, texts, placed, number)


def _with_bores_only(member: Member) -> Member:
    """Returns the member with only its holes along X, through which another part may pass."""
    bores = tuple(holes for holes in member.body.holes if holes.runs_along_x)
    return replace(member, body=replace(member.body, holes=bores))


def _cross_holes(member: Member) -> list[Holes]:
    """Returns the member's holes across X that are not concealed, in the frame of the axis."""
    in_place = member.body.from_outside.placed(member.frame)
    return [holes for holes in in_place.holes if abs(holes.direction[0]) < 1e-9]


def _sheet(title: str, texts: TitleAndNotes, views: list[Placed], number: str) -> Sheet:
    paper = texts.paper
    items = texts.items(views[0].scale * paper.zoom, number)
    for view in views:
        items += view.items()
    return Sheet(title, items, paper.size, paper.zoom, texts.block.author)


def render(sheet: Sheet, format: str) -> bytes:
    """Returns `sheet` as a file of the `format` "dxf", "svg" or "pdf"."""
    # Each writer's library is slow to load, so only the one in use is imported.
    if format == "dxf":
        from linear_cad.output.drawing.formats.dxf import dxf

        return dxf(sheet)
    if format == "svg":
        from linear_cad.output.drawing.formats.svg import svg

        return svg(sheet)
    from linear_cad.output.drawing.formats.pdf import pdf

    return pdf([sheet])

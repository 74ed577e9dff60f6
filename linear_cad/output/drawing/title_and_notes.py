"""All that a sheet says beside its views: title block, tables and notes. Needs no kernel."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.numbers import format_life, format_plain, format_rounded
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import format_scale
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.mounting import CAUTION
from linear_cad.model.part import Part
from linear_cad.output.captions import (
    figure_list,
    format_mass,
    guide_code,
    part_notes,
    verdict_line,
)
from linear_cad.output.drawing import frame
from linear_cad.output.drawing.paper import PAPERS, Paper
from linear_cad.output.drawing.sheet import Box, Item
from linear_cad.output.drawing.wording import for_supplier, listed_figures

_ACCURACY_OPTIONS = ("accuracy", "quality", "tolerance")
_BLANK = TitleBlock()
_CODE_WIDTH, _DESCRIPTION_WIDTH = 62, 83
_LONGEST_LEGIBLE_CODE = 60  # a longer one is set small, or cut short


@dataclass(frozen=True)
class TitleAndNotes:
    fields: Sequence[frame.Fields]
    table: tuple[list[Item], float]
    notes: tuple[list[Item], float]
    block: TitleBlock = _BLANK

    @property
    def paper(self) -> Paper:
        return PAPERS[self.block.paper]

    @property
    def free_area(self) -> Box:
        left, _, right, top = self.paper.frame
        return Box(left, max(self.table[1], self.notes[1]), right, top).grown(-5)

    @property
    def taken(self) -> list[Box]:
        """By the notes, and by the title block with its table."""
        left, bottom, right, _ = self.paper.frame
        middle = right - frame.BLOCK_WIDTH
        return [Box(left, bottom, middle, self.notes[1]), Box(middle, bottom, right, self.table[1])]

    def items(self, scale: float, sheet: str) -> list[Item]:
        owner = frame.owner_fields(self.block)
        block = frame.title_block((*self.fields, owner), format_scale(scale), sheet, self.paper)
        return [*frame.border(self.paper), *block, *self.table[0], *self.notes[0]]


def _on_the_block(paper: Paper) -> Point:
    box = frame.block_box(paper)
    return (box.right, box.top)


def _part_tables(part: Part, paper: Paper) -> tuple[list[Item], float]:
    """Its dimensions, and above them the data of a gear."""
    figures = listed_figures(part)
    rows: list[Sequence[str]] = []
    columns = 12 if all(len(name) < 10 for name, _ in figures) else 8
    for start in range(0, len(figures), columns):
        chunk = figures[start : start + columns]
        rows += zip(*chunk, *[("", "")] * (columns - len(chunk)), strict=True)
    right, top = _on_the_block(paper)
    widths = [frame.BLOCK_WIDTH / columns] * columns
    items, top = frame.table(rows, widths, range(0, len(rows), 2), (right, top))
    if gear := part.drawing.gear:
        pairs = zip_longest(gear.data[::2], gear.data[1::2], fillvalue=("", ""))
        rows = [("Gear data", "", "", ""), *((*first, *second) for first, second in pairs)]
        data, top = frame.table(rows, (45, 45, 45, 45), (0,), (right, top))
        items += data
    return items, top


def part_title_and_notes(
    part: Part, quantity: int, more_notes: Sequence[str] = (), block: TitleBlock = _BLANK
) -> TitleAndNotes:
    paper = PAPERS[block.paper]
    accuracy = next((part.options[name] for name in _ACCURACY_OPTIONS if name in part.options), "–")
    fields = (
        {"Order code": (part.order_code, 158), "Quantity": (str(quantity), 22)},
        {"Title": (part.title, 140), "Maker": (part.maker, 40)},
        {
            "Material": (part.material or "–", 110),
            "Mass of one": (format_mass(part.mass_kg), 35),
            "Accuracy class": (accuracy, 35),
        },
    )
    notes = [*more_notes, *map(for_supplier, part_notes(part))]
    if len(part.order_code) > _LONGEST_LEGIBLE_CODE:
        notes.insert(0, f"The order code in full: {part.order_code}")
    return TitleAndNotes(fields, _part_tables(part, paper), frame.notes(notes, paper), block)


def assembly_title_and_notes(result: Result, arrangement: Arrangement) -> TitleAndNotes:
    block = result.duty.axis.drawing
    paper = PAPERS[block.paper]
    rows = [("Item", "Qty", "Order code", "Description", "Torque")]
    in_full = []
    for item, line in enumerate(arrangement.order_lines(), 1):
        torque = f"{format_plain(line.torque_nm)} Nm" if line.torque_nm else ""
        text = line.description.replace("Socket head screw", "Screw")  # as its standard says
        if CAUTION in text or frame.is_cut(text, _DESCRIPTION_WIDTH):
            in_full.append(f"Item {item}: {text.removesuffix('.')}.")
            text = f"See the notes: {text.partition(';')[0]}"
        if frame.is_cut(line.order_code, _CODE_WIDTH):
            in_full.append(f"Item {item} is {line.order_code}.")
        rows.append((str(item), str(line.quantity), line.order_code, text, torque))
    notes = [
        # Where all of a finding is about the axis file, its topic must still be named.
        for_supplier(each.message) or f"See the calculation report: {each.topic}."
        for each in result.findings
        if each.level != "note" and each.topic not in ("part", "unused key")
    ]
    notes += in_full
    notes += map(for_supplier, arrangement.mounting.drawing.notes)
    notes.append(
        "In the top view +X points right and +Y up. Chain lines with two dots show the moving "
        "parts at both ends of the stroke."
    )
    if result.mounting_tolerances:
        notes.append(f"Mounting tolerances: {figure_list(result.mounting_tolerances)}.")
    if doubtful := [
        str(item) for item, part in enumerate(arrangement.quantities(), 1) if part.warnings
    ]:
        notes.append(f"Heed the cautions on the sheets of these items: {', '.join(doubtful)}.")
    over = "" if all(part.mass for part in arrangement.quantities()) else "over "
    fields = (
        {"Assembly": (result.duty.axis.name, 180)},
        {"Guide": (guide_code(result), 140), "Maker": (result.part.maker, 40)},
        {
            "Stroke": (f"{format_plain(arrangement.stroke_mm)} mm", 40),
            "Mass without screws": (over + format_mass(arrangement.mass_kg), 40),
            "Nominal life in hours": (format_life(result.life_hours, "h", 3), 60),
            "Static safety": (format_rounded(result.static_safety, 3), 40),
        },
    )
    table = frame.table(
        rows, (10, 10, _CODE_WIDTH, _DESCRIPTION_WIDTH, 15), (0,), _on_the_block(paper)
    )
    return TitleAndNotes(fields, table, frame.notes(notes, paper, verdict_line(result)), block)

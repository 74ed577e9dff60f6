"""All that a sheet says beside its views: title block, tables and notes. Needs no kernel."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.numbers import format_life, format_plain, format_rounded
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import Gear, format_scale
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
from linear_cad.output.drawing.fitting import is_cut
from linear_cad.output.drawing.frame import border
from linear_cad.output.drawing.panels import Panel, numbered_notes, table
from linear_cad.output.drawing.paper import PAPERS, Paper
from linear_cad.output.drawing.sheet import Box, Item
from linear_cad.output.drawing.title_block import (
    BLOCK_WIDTH_MM,
    Field,
    Row,
    block_box,
    owner_fields,
    title_block,
)
from linear_cad.output.drawing.wording import for_supplier, listed_figures

_ACCURACY_OPTIONS = ("accuracy", "quality", "tolerance")
_BLANK_BLOCK = TitleBlock()
_CODE_WIDTH_MM = 62
_DESCRIPTION_WIDTH_MM = 83
_PARTS_LIST_WIDTHS_MM = (10, 10, _CODE_WIDTH_MM, _DESCRIPTION_WIDTH_MM, 15)
_LONGEST_LEGIBLE_CODE = 60  # characters; a longer one is set small, or cut short
_LONGEST_NARROW_NAME = 9  # characters; a longer name of a figure needs wider columns
_VIEW_MARGIN_MM = 5


@dataclass(frozen=True)
class TitleAndNotes:
    """The first rows of a sheet's title block, the table on top of it and the notes beside it."""

    rows: Sequence[Row]
    table: Panel
    notes: Panel
    block: TitleBlock = _BLANK_BLOCK

    @property
    def paper(self) -> Paper:
        """The paper that the user chose."""
        return PAPERS[self.block.paper]

    @property
    def free_area(self) -> Box:
        """The room for views above both the table and the notes."""
        left, _, right, top = self.paper.frame
        bottom = max(self.table.top, self.notes.top)
        return Box(left, bottom, right, top).grown(-_VIEW_MARGIN_MM)

    @property
    def taken(self) -> list[Box]:
        """The room taken by the notes, and by the title block with its table."""
        left, bottom, right, _ = self.paper.frame
        block_left = block_box(self.paper).left
        return [
            Box(left, bottom, block_left, self.notes.top),
            Box(block_left, bottom, right, self.table.top),
        ]

    def items(self, scale: float, sheet: str) -> list[Item]:
        """Returns all of the sheet but its views. It states `scale` and the number `sheet`."""
        rows = [*self.rows, owner_fields(self.block)]
        return [
            *border(self.paper),
            *title_block(rows, format_scale(scale), sheet, self.paper),
            *self.table.items,
            *self.notes.items,
        ]


class _PartsList(NamedTuple):
    rows: list[Sequence[str]]
    notes: list[str]  # the texts in full that are too long for their cells


def part_title_and_notes(
    part: Part, quantity: int, more_notes: Sequence[str] = (), block: TitleBlock = _BLANK_BLOCK
) -> TitleAndNotes:
    """Returns the texts of the sheet that orders `quantity` of `part`.

    `more_notes` come before the part's own. `block` gives the paper and the owner's names.
    """
    paper = PAPERS[block.paper]
    rows = [
        [Field("Order code", part.order_code, 158), Field("Quantity", str(quantity), 22)],
        [Field("Title", part.title, 140), Field("Maker", part.maker, 40)],
        [
            Field("Material", part.material or "–", 110),
            Field("Mass of one", format_mass(part.mass_kg), 35),
            Field("Accuracy class", _accuracy_class(part), 35),
        ],
    ]
    notes = []
    if len(part.order_code) > _LONGEST_LEGIBLE_CODE:
        notes.append(f"The order code in full: {part.order_code}")
    notes += more_notes
    notes += [for_supplier(note) for note in part_notes(part)]
    return TitleAndNotes(rows, _part_tables(part, paper), numbered_notes(notes, paper), block)


def assembly_title_and_notes(result: Result, arrangement: Arrangement) -> TitleAndNotes:
    """Returns the texts of the sheet of `arrangement`, with the verdict and figures of `result`."""
    block = result.duty.axis.drawing
    paper = PAPERS[block.paper]
    parts_list = _parts_list(arrangement)
    notes = [*_finding_notes(result), *parts_list.notes, *_mounting_notes(result, arrangement)]
    return TitleAndNotes(
        rows=_assembly_rows(result, arrangement),
        table=table(parts_list.rows, _PARTS_LIST_WIDTHS_MM, [0], _top_of_block(paper)),
        notes=numbered_notes(notes, paper, banner=verdict_line(result)),
        block=block,
    )


def _top_of_block(paper: Paper) -> Point:
    """Returns the upper right corner of the title block, on which the tables stand."""
    box = block_box(paper)
    return (box.right, box.top)


def _accuracy_class(part: Part) -> str:
    for name in _ACCURACY_OPTIONS:
        if name in part.options:
            return part.options[name]
    return "–"


def _part_tables(part: Part, paper: Paper) -> Panel:
    """Returns the table of a part's dimensions, and on top of it the data of a gear."""
    right, top = _top_of_block(paper)
    dimensions = _dimension_table(part, (right, top))
    if not part.drawing.gear:
        return dimensions
    gear_data = _gear_table(part.drawing.gear, (right, dimensions.top))
    return Panel(dimensions.items + gear_data.items, gear_data.top)


def _dimension_table(part: Part, lower_right: Point) -> Panel:
    """Returns rows of names, each with a row of their values under it."""
    figures = listed_figures(part)
    has_long_names = any(len(figure.name) > _LONGEST_NARROW_NAME for figure in figures)
    columns = 8 if has_long_names else 12
    rows = []
    for start in range(0, len(figures), columns):
        in_row = figures[start : start + columns]
        blanks = [""] * (columns - len(in_row))
        rows.append([figure.name for figure in in_row] + blanks)
        rows.append([figure.value for figure in in_row] + blanks)
    widths = [BLOCK_WIDTH_MM / columns] * columns
    return table(rows, widths, range(0, len(rows), 2), lower_right)


def _gear_table(gear: Gear, lower_right: Point) -> Panel:
    """Returns a table with two names and their values in each row."""
    rows = [("Gear data", "", "", "")]
    for left, right in zip_longest(gear.data[::2], gear.data[1::2], fillvalue=("", "")):
        rows.append((*left, *right))
    return table(rows, [BLOCK_WIDTH_MM / 4] * 4, [0], lower_right)


def _assembly_rows(result: Result, arrangement: Arrangement) -> list[Row]:
    """Returns the first three rows of an assembly's title block."""
    mass = format_mass(arrangement.mass_kg)
    if not all(part.mass for part in arrangement.quantities()):
        mass = f"over {mass}"
    return [
        [Field("Assembly", result.duty.axis.name, BLOCK_WIDTH_MM)],
        [Field("Guide", guide_code(result), 140), Field("Maker", result.part.maker, 40)],
        [
            Field("Stroke", f"{format_plain(arrangement.stroke_mm)} mm", 40),
            Field("Mass without screws", mass, 40),
            Field("Nominal life in hours", format_life(result.life_hours, "h", 3), 60),
            Field("Static safety", format_rounded(result.static_safety, 3), 40),
        ],
    ]


def _parts_list(arrangement: Arrangement) -> _PartsList:
    rows: list[Sequence[str]] = [("Item", "Qty", "Order code", "Description", "Torque")]
    notes = []
    for item, line in enumerate(arrangement.order_lines(), 1):
        torque = f"{format_plain(line.torque_nm)} Nm" if line.torque_nm else ""
        # The standard in the order code says what kind of screw it is.
        description = line.description.replace("Socket head screw", "Screw")
        if CAUTION in description or is_cut(description, _DESCRIPTION_WIDTH_MM):
            notes.append(f"Item {item}: {description.removesuffix('.')}.")
            first_clause, _, _ = description.partition(";")
            description = f"See the notes: {first_clause}"
        if is_cut(line.order_code, _CODE_WIDTH_MM):
            notes.append(f"Item {item} is {line.order_code}.")
        rows.append((str(item), str(line.quantity), line.order_code, description, torque))
    return _PartsList(rows, notes)


def _finding_notes(result: Result) -> list[str]:
    notes = []
    for finding in result.findings:
        if finding.level == "note" or finding.topic in ("part", "unused key"):
            continue
        # Where all of a finding is about the axis file, its topic must still be named.
        wording = for_supplier(finding.message)
        notes.append(wording or f"See the calculation report: {finding.topic}.")
    return notes


def _mounting_notes(result: Result, arrangement: Arrangement) -> list[str]:
    """Returns how to mount the axis, how to read its views, and which parts have cautions."""
    notes = [for_supplier(note) for note in arrangement.mounting.drawing.notes]
    notes.append(
        "In the top view +X points right and +Y up. "
        "Chain lines with two dots show the moving parts at both ends of the stroke."
    )
    if result.mounting_tolerances:
        notes.append(f"Mounting tolerances: {figure_list(result.mounting_tolerances)}.")
    cautioned = [
        str(item) for item, part in enumerate(arrangement.quantities(), 1) if part.warnings
    ]
    if cautioned:
        notes.append(f"Heed the cautions on the sheets of these items: {', '.join(cautioned)}.")
    return notes

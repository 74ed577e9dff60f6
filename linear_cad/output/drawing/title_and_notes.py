"""All that a sheet says beside its views: title block, tables and notes. Needs no kernel."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.geometry.views import format_scale
from linear_cad.mechanics.result import Result
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.output.captions import figure_list, format_mass, part_notes, verdict_line
from linear_cad.output.drawing import frame
from linear_cad.output.drawing.sheet import Box, Item

_ACCURACY_OPTIONS = ("accuracy", "quality", "tolerance")


@dataclass(frozen=True)
class TitleAndNotes:
    fields: Sequence[Mapping[str, tuple[str, float]]]
    table: tuple[list[Item], float]
    notes: tuple[list[Item], float]

    @property
    def free_area(self) -> Box:
        left, _, right, top = frame.FRAME
        return Box(left + 5, max(self.table[1], self.notes[1]) + 5, right - 5, top - 5)

    def items(self, scale: float, sheet: str) -> list[Item]:
        block = frame.title_block(self.fields, format_scale(scale), sheet)
        return [*frame.border(), *block, *self.table[0], *self.notes[0]]


def part_title_and_notes(
    part: Part, quantity: int, more_notes: Sequence[str] = ()
) -> TitleAndNotes:
    figures = [(symbol, each.marked) for symbol, each in part.dimensions.items()]
    rows: list[Sequence[str]] = []
    columns = 12 if all(len(symbol) < 10 for symbol, _ in figures) else 8
    for start in range(0, len(figures), columns):
        chunk = figures[start : start + columns]
        rows += zip(*chunk, *[("", "")] * (columns - len(chunk)), strict=True)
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
    table = frame.table(rows, [180 / columns] * columns, headings=range(0, len(rows), 2))
    return TitleAndNotes(fields, table, frame.notes([*more_notes, *part_notes(part)]))


def assembly_title_and_notes(result: Result, arrangement: Arrangement) -> TitleAndNotes:
    rows = [("Item", "Qty", "Order code", "Description", "Torque")]
    for item, line in enumerate(arrangement.order_lines(), 1):
        torque = f"{format_plain(line.torque_nm)} Nm" if line.torque_nm else ""
        rows.append((str(item), str(line.quantity), line.order_code, line.description, torque))
    notes = [
        each.message for each in result.findings if each.level != "note" and each.topic != "part"
    ]
    notes += arrangement.mounting.drawing.notes
    if result.mounting_tolerances:
        notes.append(f"Mounting tolerances: {figure_list(result.mounting_tolerances)}.")
    if doubtful := [
        str(item) for item, part in enumerate(arrangement.quantities(), 1) if part.warnings
    ]:
        notes.append(f"Heed the cautions on the sheets of these items: {', '.join(doubtful)}.")
    over = "" if all(part.mass for part in arrangement.quantities()) else "over "
    fields = (
        {"Assembly": (result.duty.axis.name, 180)},
        {"Guide": (result.order_code, 140), "Maker": (result.part.maker, 40)},
        {
            "Stroke": (f"{format_plain(arrangement.stroke_mm)} mm", 40),
            "Mass without screws": (over + format_mass(arrangement.mass_kg), 40),
            "Nominal life in hours": (format_rounded(result.life_hours, 3), 60),
            "Static safety": (format_rounded(result.static_safety, 3), 40),
        },
    )
    table = frame.table(rows, (10, 10, 62, 83, 15), headings=(0,))
    return TitleAndNotes(fields, table, frame.notes(notes, verdict_line(result)))

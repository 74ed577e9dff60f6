"""Wording that drawings, reports and the workbench share."""

from collections.abc import Mapping

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.result import Result
from linear_cad.model.part import Part
from linear_cad.workflows.equivalents import Equivalent


def format_mass(kg: float | None) -> str:
    if kg is None:
        return "not printed"
    return f"{format_rounded(kg * 1000, 3)} g" if kg < 1 else f"{format_rounded(kg, 3)} kg"


def figure_list(figures: Mapping[str, Figure]) -> str:
    return ", ".join(f"{name.replace('_', ' ')} {each.rounded}" for name, each in figures.items())


def part_notes(part: Part) -> list[str]:
    options = "; ".join(f"{name}: {value}" for name, value in part.options.items())
    notes = [f"Supply by the order code. {options[0].upper()}{options[1:]}."]
    notes += [*part.drawing.notes, *(f"Caution: {warning}" for warning in part.warnings)]
    origins = {symbol: figure.origin for symbol, figure in part.dimensions.items()}
    if corrected := [symbol for symbol, origin in origins.items() if origin == "corrected"]:
        notes.append(f"Corrected from the catalogue's print: {', '.join(corrected)}.")
    if own := [symbol for symbol, origin in origins.items() if origin == "user"]:
        notes.append(f"From the buyer's own table: {', '.join(own)}.")
    if "assumed" in origins.values():
        notes.append("Dimensions marked ( )* are assumed, and not binding.")
    return notes


def verdict_line(result: Result) -> str:
    topic, margin = result.governing
    if result.verdict == "fail":
        return f"FAIL: {topic}. Do not order as it stands."
    if result.verdict == "unverified":
        return f"UNVERIFIED: {topic}. Settle this before ordering."
    return f"PASS: {topic} governs, with a margin of {format_rounded(margin or 0, 3)}."


def checklist_lines(result: Result) -> list[str]:
    return [f"{check.topic}, {check.status}: {check.reason}" for check in result.checks]


def choice_cells(result: Result) -> tuple[str, ...]:
    """Part, height and width, life in h and km, static safety, and what governs."""
    topic, margin = result.governing
    return (
        result.order_code,
        f"{format_plain(result.height_mm, 1)} × {format_plain(result.width_mm, 1)}",
        *(
            format_rounded(value, 3)
            for value in (result.life_hours, result.life_km, result.static_safety)
        ),
        topic if margin is None else f"{topic} ({format_rounded(margin, 3)})",
    )


def equivalent_cells(found: Equivalent) -> tuple[str, ...]:
    """Part, maker, the ratios of C and C0, and what differs."""
    ratios = (found.rating_ratios.get(symbol) for symbol in ("C", "C0"))
    return (
        found.order_code,
        found.part.maker,
        *(f"× {ratio:.2f}" if ratio else "" for ratio in ratios),
        "; ".join(found.differences) or "nothing compared",
    )

"""Wording that drawings, reports and the workbench share."""

import math
from collections.abc import Iterable, Mapping

from linear_cad.base.numbers import (
    format_life,
    format_margin,
    format_plain,
    format_rounded,
    format_up_to,
)
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.records import Bearing
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.workflows.equivalents import Equivalent


def format_mass(kg: float | None) -> str:
    if kg is None:
        return "not printed"
    return f"{format_rounded(kg * 1000, 3)} g" if kg < 1 else f"{format_rounded(kg, 3)} kg"


def figure_list(figures: Mapping[str, Figure]) -> str:
    return ", ".join(f"{name.replace('_', ' ')} {each.rounded}" for name, each in figures.items())


def part_notes(part: Part) -> list[str]:
    presumed = {name: f" (the check presumes {each})" for name, each in part.presumed.items()}
    options = "; ".join(
        f"{name}: {value}{presumed.get(name, '')}" for name, value in part.options.items()
    )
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


def guide_code(result: Result) -> str:
    """As the bill has it: a cage, for one, is cut to whole pitches."""
    placed = result.arrangement.quantities() if result.arrangement else {}
    codes = [each.order_code for each in placed if each.part_number == result.part.part_number]
    return codes[0] if codes and result.order_code not in codes else result.order_code


def verdict_line(result: Result) -> str:
    topic, margin = result.governing
    if result.verdict == "fail":
        return f"FAIL: {topic}. Do not order as it stands."
    if result.verdict == "unverified":
        return f"UNVERIFIED: {topic}. Settle this before ordering."
    return f"PASS: {topic} governs, with a margin of {format_margin(margin or 0)}."


def life_text(result: Result) -> str:
    """In km and h, with the reliability if it is not the nominal one."""
    if not math.isfinite(result.life_km):
        return format_rounded(result.life_km)
    life = f"{format_life(result.life_km, 'km')} km, {format_life(result.life_hours, 'h')} h"
    percent = result.duty.axis.require.reliability_percent
    return f"{life} at {percent:g} % reliability" if result.duty.a1 < 1 else life


def recommended_figures(result: Result) -> str:
    said = [
        f"{format_plain(result.height_mm, 1)} mm high",
        f"life {format_life(result.life_hours, 'h', 3)}{' h' * math.isfinite(result.life_km)}",
        f"static safety {format_margin(result.static_safety)}",
    ]
    if result.displacement_um is not None:
        at_least = "over " if result.displacement_leaves_out else ""
        said.append(f"moves {at_least}{format_rounded(result.displacement_um, 3)} µm")
    if result.lubrication and result.lubrication.comes_greased is False:
        said.append("comes without grease")
    return "; ".join(said)


def order_text(order_set: Iterable[tuple[int, str]]) -> str:
    return " + ".join(f"{count} × {code}" for count, code in order_set)


def lubrication_lines(result: Result) -> list[str]:
    return result.lubrication.sentences() if result.lubrication else []


def bearing_cells(bearing: Bearing) -> tuple[str, ...]:
    """Name, x and y, mean and peak load, life in km, and static safety."""
    return (
        bearing.name,
        format_plain(bearing.x_mm),
        format_plain(bearing.y_mm),
        format_rounded(bearing.equivalent_load_n),
        format_rounded(bearing.peak_load_n),
        format_life(bearing.life_km, "km"),
        format_up_to(bearing.static_safety, 1000),
    )


def checklist_lines(result: Result) -> list[str]:
    return [f"{check.topic}, {check.status}: {check.reason}" for check in result.checks]


def choice_cells(result: Result) -> tuple[str, ...]:
    """Part, height and width, life in h and km, static safety, and what governs."""
    topic, margin = result.governing
    return (
        result.order_code,
        f"{format_plain(result.height_mm, 1)} × {format_plain(result.width_mm, 1)}",
        format_life(result.life_hours, "h", 3),
        format_life(result.life_km, "km", 3),
        format_margin(result.static_safety),
        topic if margin is None else f"{topic} ({format_margin(margin)})",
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

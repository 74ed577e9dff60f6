"""Wording that the commands, drawings, reports and the workbench share."""

import math
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from linear_cad.base.numbers import (
    format_life,
    format_margin,
    format_plain,
    format_rounded,
    format_up_to,
)
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.drive_rating import DriveRating, MotorRating
from linear_cad.mechanics.verdict.rating import ComponentRating
from linear_cad.mechanics.verdict.records import Bearing
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.part import Part
from linear_cad.workflows.equivalents import Equivalent

HIGHEST_SAFETY_SHOWN = 1000  # a static safety above it is only said to be over it


class BearingCells(NamedTuple):
    """A bearing's row in a table of loads."""

    name: str
    x_mm: str
    y_mm: str
    mean_load_n: str
    peak_load_n: str
    life_km: str
    static_safety: str


class ChoiceCells(NamedTuple):
    """A part's row in a table of those that could carry an axis."""

    order_code: str
    height_and_width_mm: str
    life_hours: str
    life_km: str
    static_safety: str
    governing: str


class EquivalentCells(NamedTuple):
    """A part's row in a table of equivalents. The ratios are of its C and C0 to the original's."""

    order_code: str
    maker: str
    dynamic_ratio: str
    static_ratio: str
    differences: str


def format_mass(kg: float | None) -> str:
    """Returns the mass `kg` to three digits, in g or kg, or "not printed" for None."""
    if kg is None:
        return "not printed"
    if kg < 1:
        return f"{format_rounded(kg * 1000, 3)} g"
    return f"{format_rounded(kg, 3)} kg"


def figure_list(figures: Mapping[str, Figure]) -> str:
    """Returns the names and rounded values of `figures`, with commas between."""
    return ", ".join(
        f"{name.replace('_', ' ')} {figure.rounded}" for name, figure in figures.items()
    )


def group_title(group: str) -> str:
    """Returns the heading for a `group` of a result's figures, such as "Mounting tolerances"."""
    return group.replace("_", " ").capitalize()


def part_notes(part: Part) -> list[str]:
    """Returns the notes on the purchase drawing of `part`."""
    how = "Make it to this drawing" if part.is_made else "Supply by the order code"
    notes = [f"{how}. {_options_text(part)}.", *part.drawing.notes]
    notes += [f"Caution: {warning}" for warning in part.warnings]
    corrected = _dimensions_of_origin(part, "corrected")
    if corrected:
        notes.append(f"Corrected from the catalogue's print: {', '.join(corrected)}.")
    from_user = _dimensions_of_origin(part, "user")
    if from_user:
        notes.append(f"From the buyer's own table: {', '.join(from_user)}.")
    if _dimensions_of_origin(part, "assumed"):
        notes.append("Dimensions marked ( )* are assumed, and not binding.")
    return notes


def _options_text(part: Part) -> str:
    options = []
    for name, value in part.options.items():
        option = f"{name}: {value}"
        if name in part.presumed:
            option += f" (the check presumes {part.presumed[name]})"
        options.append(option)
    text = "; ".join(options)
    return text[0].upper() + text[1:]  # `capitalize` would lower the rest


def _dimensions_of_origin(part: Part, origin: str) -> list[str]:
    return [symbol for symbol, figure in part.dimensions.items() if figure.origin == origin]


def guide_code(result: Result) -> str:
    """Returns the order code of the guide of `result`, as the bill of materials has it.

    That may not be the code that was asked for: a cage, for one, is cut to whole pitches.
    """
    placed_parts = result.arrangement.quantities() if result.arrangement else {}
    placed_codes = [
        part.order_code for part in placed_parts if part.part_number == result.part.part_number
    ]
    if placed_codes and result.order_code not in placed_codes:
        return placed_codes[0]
    return result.order_code


def verdict_line(result: Result) -> str:
    """Returns the verdict of `result` and the topic that decides it, as one line."""
    topic, margin = result.governing
    if result.verdict == "fail":
        return f"FAIL: {topic}. Do not order as it stands."
    if result.verdict == "unverified":
        return f"UNVERIFIED: {topic}. Settle this before ordering."
    return f"PASS: {topic} governs, with a margin of {format_margin(margin or 0)}."


def life_text(result: Result) -> str:
    """Returns the life of `result` in km and h, and its reliability if that is not the nominal."""
    if not math.isfinite(result.life_km):
        return format_rounded(result.life_km)
    life = f"{format_life(result.life_km, 'km')} km, {format_life(result.life_hours, 'h')} h"
    if result.duty.a1 < 1:
        percent = result.duty.axis.require.reliability_percent
        life += f" at {percent:g} % reliability"
    return life + service_life_text(result)


def service_life_text(result: Result, digits: int = 4) -> str:
    """Returns what follows the life of `result` where a shorter one counts, to so many `digits`."""
    guide = result.guide
    hours = format_life(guide.service_life_hours, "h", digits)
    if guide.service_load_factor is None or hours == format_life(guide.life_hours, "h", digits):
        return ""
    factor = guide.service_load_factor
    return f", or {hours} h at the load factor of {factor:g} that this speed asks for"


def recommended_figures(result: Result) -> str:
    """Returns the few figures of `result` by which recommended parts are compared, as one line."""
    life = format_life(result.life_hours, "h", 3)
    if math.isfinite(result.life_km):
        life += f" h{service_life_text(result, 3)}"
    phrases = [
        f"{format_plain(result.table_height_mm, 1)} mm high",
        f"life {life}",
        f"static safety {format_margin(result.static_safety)}",
    ]
    if result.displacement_um is not None:
        over = "over " if result.displacement_leaves_out else ""
        phrases.append(f"moves {over}{format_rounded(result.displacement_um, 3)} µm")
    if result.lubrication and result.lubrication.comes_greased is False:
        phrases.append("comes without grease")
    return "; ".join(phrases)


def component_figures(result: Result, rating: ComponentRating) -> str:
    """Returns the few figures by which the component of `result` with this `rating` is judged."""
    if isinstance(rating, DriveRating):
        phrases = [f"up to {format_rounded(rating.peak_load_n, 3)} N", _rpm_text(rating.top_rpm)]
        if rating.life_km is not None:
            hours = rating.life_km / rating.duty.km_per_hour
            phrases.append(f"life {format_life(hours, 'h', 3)} h")
        return "; ".join(phrases)
    if isinstance(rating, MotorRating):
        return (
            f"needs up to {format_rounded(rating.peak_torque_nm, 3)} Nm, "
            f"{format_rounded(rating.rms_torque_nm, 3)} Nm RMS; {_rpm_text(rating.top_rpm)}; "
            f"inertia ratio {format_rounded(rating.inertia_ratio, 2)}"
        )
    return recommended_figures(result)


def _rpm_text(rpm: float) -> str:
    return f"{format_rounded(rpm, 3)} 1/min"


def order_text(order_set: Iterable[tuple[int, str]]) -> str:
    """Returns the quantities and codes of `order_set` in the form "4 × A + 2 × B"."""
    return " + ".join(f"{count} × {code}" for count, code in order_set)


def drive_lines(result: Result) -> list[str]:
    """Returns a sentence each on the drive and the motor of `result`, and on what it can reach.

    A rack that comes with the guide has none, unless a motor turns it.
    """
    if not (result.duty.axis.drive.part or result.motor_rating):
        return []
    lines = [
        f"{rating.role.capitalize()} {rating.part.order_code}: {component_figures(result, rating)}."
        for rating in result.component_ratings[1:]
    ]
    return [*lines, str(result.reach)] if result.reach else lines


def lubrication_lines(result: Result) -> list[str]:
    """Returns the sentences on how to grease the guide of `result`, if there are any."""
    return result.lubrication.sentences() if result.lubrication else []


def checklist_lines(result: Result) -> list[str]:
    """Returns a line for each topic on the checklist of `result`."""
    return [f"{check.topic}, {check.status}: {check.reason}" for check in result.checks]


def bearing_cells(bearing: Bearing) -> BearingCells:
    """Returns the row of `bearing` in a table of loads."""
    return BearingCells(
        name=bearing.name,
        x_mm=format_plain(bearing.x_mm),
        y_mm=format_plain(bearing.y_mm),
        mean_load_n=format_rounded(bearing.equivalent_load_n),
        peak_load_n=format_rounded(bearing.peak_load_n),
        life_km=format_life(bearing.life_km, "km"),
        static_safety=format_up_to(bearing.static_safety, HIGHEST_SAFETY_SHOWN),
    )


def choice_cells(result: Result) -> ChoiceCells:
    """Returns the row of the part of `result` in a table of choices."""
    topic, margin = result.governing
    height = format_plain(result.height_mm, 1)
    width = format_plain(result.width_mm, 1)
    return ChoiceCells(
        order_code=result.order_code,
        height_and_width_mm=f"{height} × {width}",
        life_hours=format_life(result.life_hours, "h", 3),
        life_km=format_life(result.life_km, "km", 3),
        static_safety=format_margin(result.static_safety),
        governing=topic if margin is None else f"{topic} ({format_margin(margin)})",
    )


def equivalent_cells(equivalent: Equivalent) -> EquivalentCells:
    """Returns the row of `equivalent` in a table. A ratio that is not known is left blank."""

    def ratio_text(symbol: str) -> str:
        ratio = equivalent.rating_ratios.get(symbol)
        return f"× {ratio:.2f}" if ratio else ""

    return EquivalentCells(
        order_code=equivalent.order_code,
        maker=equivalent.part.maker,
        dynamic_ratio=ratio_text("C"),
        static_ratio=ratio_text("C0"),
        differences="; ".join(equivalent.differences) or "nothing compared",
    )


def load_heading(result: Result, load: str) -> str:
    """Returns "mean" or "peak", which is the `load`, and whether it holds a preload of `result`."""
    with_preload = result.guide.loads_with_preload
    if not with_preload:
        return load
    return f"{load} with preload" if load in with_preload else f"{load} without preload"

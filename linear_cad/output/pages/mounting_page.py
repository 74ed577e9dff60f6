"""The page that goes to the workshop: plates, screws, tolerances, steps and grease."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.mounting import Mounting, Screws
from linear_cad.output.captions import guide_code, lubrication_lines
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.page import bullet_list, page, table, verdict_banner

_TOLERANCE_MEANINGS = {
    "P": "Spacing of the shafts, with their parallelism",
    "P1": "Parallelism of the rails",
    "S1": "Height offset between the rails",
    "S2": "Height offset between neighbouring carriages",
    "height_offset": "Height offset between the rails",
    "squareness": "Squareness of the seats",
}
_TOLERANCE_TOPICS = ("mounting tolerance", "height offset")
_TORQUE_NOTE = (
    "A derived torque is 0.2 · d · F, for the force F with which the check of the screw joints "
    "counts, on lightly oiled threads. Use a torque wrench."
)


def mounting_html(result: Result, mounting: Mounting) -> str:
    """Returns the HTML page on the `mounting` of the axis that `result` checked."""
    name = result.duty.axis.name
    body = [
        tag("h1", name),
        tag("p", f"Mounting of {guide_code(result)}: {result.part.title}."),
        verdict_banner(result),
        *_screws_section(mounting),
        *_tolerances_section(result),
        *_steps_section(mounting),
        tag("h2", "For this guide"),
        bullet_list(mounting.drawing.notes),
        *_grease_section(result),
        *_holes_sections(mounting),
    ]
    return page(f"{name}: mounting", body)


def _screws_section(mounting: Mounting) -> Iterator[Element]:
    if not mounting.screws:
        return
    yield tag("h2", "Screws")
    yield table(
        ("Joint", "Screws", "Put in", "Length", "Plate", "Clamped", "In the thread", "Torque"),
        [_screws_row(screws) for screws in mounting.screws],
    )
    for screws in mounting.screws:
        for caution in screws.cautions:
            yield tag("p", f"{screws.purpose.capitalize()}: {caution}", class_="unverified")
    for line in mounting.sundries:
        if line.torque_nm:
            torque = f"{line.torque_nm:g} Nm, {line.torque_origin}"
            yield tag("p", f"{line.quantity} × {line.order_code}, at {torque}. {line.description}.")
    if not all(screws.plate.is_stated for screws in mounting.screws):
        advice = "The lengths hold for these plates alone. State yours in [plates] before ordering."
        yield tag("p", advice, class_="unverified")
    yield tag("p", _TORQUE_NOTE, class_="source")


def _screws_row(screws: Screws) -> list[str]:
    return [
        screws.purpose.capitalize(),
        f"{screws.quantity} × {screws.order_code}",
        screws.enters,
        screws.length.origin,
        str(screws.plate),
        f"{format_plain(screws.grip_mm, 2)} mm",
        f"{format_plain(screws.engaged_mm, 2)} mm",
        f"{screws.torque}, {screws.torque.origin}",
    ]


def _tolerances_section(result: Result) -> Iterator[Element]:
    yield tag("h2", "Tolerances")
    if not result.mounting_tolerances:
        yield tag("p", "The catalogue prints none for this layout.")
        return
    rows = []
    for symbol, tolerance in result.mounting_tolerances.items():
        meaning = _TOLERANCE_MEANINGS.get(symbol, "")
        rows.append([meaning, symbol.replace("_", " "), str(tolerance.rounded), tolerance.origin])
    yield table(("Of", "Symbol", "At most", "Origin"), rows)
    for finding in result.findings:
        if finding.topic in _TOLERANCE_TOPICS:
            yield tag("p", finding.message)


def _steps_section(mounting: Mounting) -> Iterator[Element]:
    steps = [
        f"Keep the base's underside within reach: the screws {screws.order_code} "
        f"({screws.purpose}) go in from below, through {screws.plate}."
        for screws in mounting.screws
        if screws.plate.name == "base" and screws.enters == "from below"
    ]
    steps += mounting.steps
    yield tag("h2", "Steps")
    yield tag("p", "The order is common practice. The maker's own instructions come first.")
    yield tag("ol", children=[tag("li", step) for step in steps])


def _grease_section(result: Result) -> Iterator[Element]:
    yield tag("h2", "Grease")
    for line in lubrication_lines(result) or ["None is printed. Ask the maker."]:
        yield tag("p", line)


def _holes_sections(mounting: Mounting) -> Iterator[Element]:
    for pattern in mounting.drill_patterns:
        callouts = [f"{len(holes.centres)} × {holes.callout}" for holes in pattern.holes]
        yield tag("h2", f"Holes: drilling-{pattern.name}.dxf")
        yield bullet_list([*callouts, *pattern.notes])

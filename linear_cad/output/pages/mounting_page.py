"""The page that goes to the workshop: plates, screws, tolerances, steps and grease."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from linear_cad.base.numbers import format_plain
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.mounting import Mounting
from linear_cad.output.captions import guide_code, lubrication_lines, verdict_line
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.page import page, table

_TOLERANCES = {
    "P": "Spacing of the shafts, with their parallelism",
    "P1": "Parallelism of the rails",
    "S1": "Height offset between the rails",
    "S2": "Height offset between neighbouring carriages",
    "height_offset": "Height offset between the rails",
    "squareness": "Squareness of the seats",
}
_TOLERANCE_TOPICS = ("mounting tolerance", "height offset")
_TORQUES = (
    "A derived torque is 0.2 · d · F, for the force F with which the check of the screw joints "
    "counts, on lightly oiled threads. Use a torque wrench."
)


def mounting_html(result: Result, mounting: Mounting) -> str:
    name = result.duty.axis.name
    body = [
        tag("h1", name),
        tag("p", f"Mounting of {guide_code(result)}: {result.part.title}."),
        tag("p", verdict_line(result), class_=f"verdict {result.verdict}"),
        *_screws(mounting),
        *_tolerances(result),
        tag("h2", "Steps"),
        tag("p", "The order is common practice. The maker's own instructions come first."),
        tag("ol", children=(tag("li", step) for step in (*_access(mounting), *mounting.steps))),
        tag("h2", "For this guide"),
        tag("ul", children=(tag("li", note) for note in mounting.drawing.notes)),
        tag("h2", "Grease"),
        *(
            tag("p", line)
            for line in lubrication_lines(result) or ["None is printed. Ask the maker."]
        ),
        *_patterns(mounting),
    ]
    return page(f"{name}: mounting", body)


def _screws(mounting: Mounting) -> Iterator[Element]:
    if not mounting.screws:
        return
    yield tag("h2", "Screws")
    yield table(
        ("Joint", "Screws", "Put in", "Length", "Plate", "Clamped", "In the thread", "Torque"),
        (
            (
                each.purpose.capitalize(),
                f"{each.quantity} × {each.order_code}",
                each.enters,
                each.length.origin,
                str(each.plate),
                f"{format_plain(each.grip_mm, 2)} mm",
                f"{format_plain(each.engaged_mm, 2)} mm",
                f"{each.torque}, {each.torque.origin}",
            )
            for each in mounting.screws
        ),
    )
    for each in mounting.screws:
        for caution in each.cautions:
            yield tag("p", f"{each.purpose.capitalize()}: {caution}", class_="unverified")
    for line in (each for each in mounting.sundries if each.torque_nm):
        torque = f"{line.torque_nm:g} Nm, {line.torque_origin}"
        yield tag("p", f"{line.quantity} × {line.order_code}, at {torque}. {line.description}.")
    if not all(each.plate.is_stated for each in mounting.screws):
        advice = "The lengths hold for these plates alone. State yours in [plates] before ordering."
        yield tag("p", advice, class_="unverified")
    yield tag("p", _TORQUES, class_="source")


def _access(mounting: Mounting) -> Iterator[str]:
    for each in mounting.screws:
        if each.plate.name == "base" and each.enters == "from below":
            yield (
                f"Keep the base's underside within reach: the screws {each.order_code} "
                f"({each.purpose}) go in from below, through {each.plate}."
            )


def _tolerances(result: Result) -> Iterator[Element]:
    yield tag("h2", "Tolerances")
    if not result.mounting_tolerances:
        yield tag("p", "The catalogue prints none for this layout.")
        return
    yield table(
        ("Of", "Symbol", "At most", "Origin"),
        (
            (_TOLERANCES.get(symbol, ""), symbol.replace("_", " "), str(each.rounded), each.origin)
            for symbol, each in result.mounting_tolerances.items()
        ),
    )
    yield from (
        tag("p", each.message) for each in result.findings if each.topic in _TOLERANCE_TOPICS
    )


def _patterns(mounting: Mounting) -> Iterator[Element]:
    for pattern in mounting.drill_patterns:
        yield tag("h2", f"Holes: drilling-{pattern.name}.dxf")
        holes = [f"{len(each.centres)} × {each.callout}" for each in pattern.holes]
        yield tag("ul", children=(tag("li", line) for line in (*holes, *pattern.notes)))

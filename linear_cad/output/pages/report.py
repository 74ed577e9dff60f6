"""The calculation report: one HTML page that needs nothing else."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple
from datetime import date
from xml.etree.ElementTree import Element

from linear_cad.axis.axis_file import axis_to_toml
from linear_cad.base.numbers import format_margin, format_rounded, format_up_to
from linear_cad.base.version import __version__
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import STANDARD_GRAVITY, Duty
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.mounting import OrderLine
from linear_cad.output.captions import (
    bearing_cells,
    format_mass,
    life_text,
    lubrication_lines,
    verdict_line,
)
from linear_cad.output.pages.log_section import log_section
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.page import page, table
from linear_cad.output.pages.picture import axis_picture
from linear_cad.output.pages.plot import load_plot
from linear_cad.output.pages.sketch import layout_sketch

_MOST_ROWS = 60


def report_html(result: Result, lines: Sequence[OrderLine]) -> str:
    axis, part = result.duty.axis, result.part
    byline = f"Calculation report for {part.order_code}: {part.title}. {part.maker}."
    body = [
        tag("h1", axis.name),
        tag("p", f"{byline} Linear CAD {__version__}, {date.today().isoformat()}."),
        tag("p", verdict_line(result), class_=f"verdict {result.verdict}"),
        *([axis_picture(result.arrangement)] if result.arrangement else []),
        *_summary(result),
        *_inputs(result),
        *log_section(result.duty.travel),
        *_cycle(result.duty),
        *_bearings(result),
        *_calculation(result),
        *_figures("Catalogue figures", result.figures),
        *(
            each
            for group, figures in result.figure_groups.items()
            for each in _figures(group.replace("_", " ").capitalize(), figures)
        ),
        tag("h2", "Parts"),
        table(
            ("Quantity", "Order code", "Description", "Mass of one"),
            ((str(x.quantity), x.order_code, x.description, format_mass(x.mass_kg)) for x in lines),
        ),
    ]
    return page(f"{axis.name}: calculation report", body)


def _summary(result: Result) -> Iterator[Element]:
    yield tag(
        "p",
        f"Life, which {result.duty.axis.require.reliability_percent:g} % of like bearings reach: "
        f"{life_text(result)}. Static safety: {format_up_to(result.static_safety, 1000)}.",
    )
    if result.remedies:
        yield tag("h2", "What would mend it")
        yield tag("ul", children=(tag("li", remedy.text) for remedy in result.remedies))
    yield tag("h2", "Checklist")
    checklist = table(
        ("Topic", "Status", "Reason"), map(astuple, result.checks), class_="checklist"
    )
    for line, check in zip(checklist[1], result.checks, strict=True):
        line[1].set("class", check.status.replace(" ", "-"))
    yield checklist
    yield tag("h2", "Limits")
    yield table(
        ("Limit", "Value", "Bound", "Margin", "Holds"),
        (
            (
                x.topic,
                x.value_text,
                x.bound_text,
                format_margin(x.margin),
                "yes" if x.holds else "NO",
            )
            for x in result.limits
        ),
    )
    yield tag("h2", "Findings")
    yield table(("Level", "Finding"), ((each.level, each.message) for each in result.findings))
    yield tag("h2", "Lubrication")
    yield tag("p", " ".join(lubrication_lines(result)))


def _inputs(result: Result) -> Iterator[Element]:
    axis = result.duty.axis
    yield tag("h2", "Inputs")
    yield layout_sketch(axis, result.bearings)
    yield tag(
        "p",
        "Positions count from the centre of the bearings, in the plane of the rolling contacts. "
        f"The mounting is {axis.guide.mounting}, and g = {STANDARD_GRAVITY} m/s². Masses m and "
        "forces F are numbered in the order below. Keys that are not listed have their defaults.",
    )
    listing = tag("pre")
    listing.text = axis_to_toml(axis)
    yield listing


def _listed_rows(duty: Duty, peak_row: int) -> list[int]:
    """All segments; of a long measurement, only the one with the highest load."""
    cycle = range(duty.segment_count) if duty.segment_count <= _MOST_ROWS else [peak_row]
    return [*cycle, *range(duty.segment_count, duty.direction.size)]


def _cycle(duty: Duty) -> Iterator[Element]:
    yield tag("h2", "Loads on the table")
    yield tag(
        "p",
        "A mass m adds the force m · (g − a). Moments are Σ r × F about the origin. The "
        "drive takes "
        "Fx at its own position, which adds −Fx · z to My and +Fx · y to Mz. q is a "
        "segment's share "
        "of the distance; static cases have none.",
    )
    if duty.segment_count > _MOST_ROWS:
        yield tag("p", f"The cycle has {duty.segment_count} rows. Tables show the heaviest.")
    heaviest = int(abs(duty.wrench[: duty.segment_count, 1:]).sum(axis=1).argmax())
    columns = (1000 * duty.distance_m, duty.distance_share, duty.acceleration_m_s2, *duty.wrench.T)
    yield table(
        (
            "Segment",
            "s [mm]",
            "q",
            "a [m/s²]",
            "Fx [N]",
            "Fy [N]",
            "Fz [N]",
            "Mx [Nm]",
            "My [Nm]",
            "Mz [Nm]",
        ),
        (
            (duty.name(row), *(format_rounded(each[row], 5) for each in columns))
            for row in _listed_rows(duty, heaviest)
        ),
    )


def _bearings(result: Result) -> Iterator[Element]:
    duty, count = result.duty, result.duty.segment_count
    yield tag("h2", "Loads on the bearings")
    yield table(
        ("Bearing", "x [mm]", "y [mm]", "Mean load [N]", "Peak load [N]", "Life [km]", "S0"),
        map(bearing_cells, result.bearings),
    )
    highest = max(float(bearing.load_n[:count].max()) for bearing in result.bearings)
    for bearing in (each for each in result.bearings if each.peak_load_n > 0):
        columns = {**bearing.components, "Combined load F [N]": bearing.load_n}
        rows = _listed_rows(duty, int(bearing.load_n[:count].argmax()))
        values = (
            (duty.name(row), *(format_rounded(each[row], 5) for each in columns.values()))
            for row in rows
        )
        parts = [tag("h3", f"Bearing {bearing.name}"), load_plot(bearing, duty, highest)]
        yield tag("div", children=[*parts, table(("Segment", *columns), values)], class_="bearing")


def _calculation(result: Result) -> Iterator[Element]:
    yield tag("h2", "Calculation")
    for step in result.steps:
        parts = [tag("h3", step.title), tag("p", step.formula)]
        parts += [tag("p", step.numbers), tag("p", children=[tag("strong", f"→ {step.result}")])]
        parts += [tag("p", step.source, class_="source")] if step.source else []
        yield tag("div", children=parts, class_="step")


def _figures(title: str, figures: Mapping[str, Figure]) -> Iterator[Element]:
    if figures:
        yield tag("h2", title)
        yield table(
            ("Figure", "Value", "Origin", "Source"),
            (
                (name.replace("_", " "), str(each), each.origin, each.source)
                for name, each in figures.items()
            ),
            class_="figures",
        )

"""The calculation report: one HTML page that needs nothing else."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from xml.etree.ElementTree import Element

from linear_cad.axis.axis_file import axis_to_toml
from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_margin, format_plain, format_rounded, format_up_to
from linear_cad.base.version import __version__
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import STANDARD_GRAVITY, Duty
from linear_cad.mechanics.verdict.drive_rating import MotorRating
from linear_cad.mechanics.verdict.result import Result
from linear_cad.model.mounting import OrderLine
from linear_cad.output.captions import (
    HIGHEST_SAFETY_SHOWN,
    bearing_cells,
    drive_lines,
    format_mass,
    group_title,
    life_text,
    load_heading,
    lubrication_lines,
)
from linear_cad.output.pages.log_section import log_section
from linear_cad.output.pages.markup import tag
from linear_cad.output.pages.page import bullet_list, page, table, verdict_banner
from linear_cad.output.pages.picture import axis_picture
from linear_cad.output.pages.plot import load_plot, torque_plot
from linear_cad.output.pages.sketch import layout_sketch

_MOST_SEGMENTS_LISTED = 60
_LOAD_DIGITS = 5
_WRENCH_HEADINGS = ("Fx [N]", "Fy [N]", "Fz [N]", "Mx [Nm]", "My [Nm]", "Mz [Nm]")


def report_html(result: Result, lines: Sequence[OrderLine]) -> str:
    """Returns the report on `result` as an HTML page, which ends with the order `lines`."""
    body = [
        *_heading(result),
        *_summary_section(result),
        *_inputs_section(result),
        *log_section(result.duty.travel),
        *_table_loads_section(result.duty),
        *_bearing_loads_section(result),
        *_drive_section(result),
        *_calculation_section(result),
        *_figures_section("Catalogue figures", result.figures),
    ]
    for group, figures in result.figure_groups.items():
        body += _figures_section(group_title(group), figures)
    body += _parts_section(lines)
    return page(f"{result.duty.axis.name}: calculation report", body)


def _heading(result: Result) -> Iterator[Element]:
    part = result.part
    byline = f"Calculation report for {part.order_code}: {part.title}. {part.maker}."
    yield tag("h1", result.duty.axis.name)
    yield tag("p", f"{byline} Linear CAD {__version__}, {date.today().isoformat()}.")
    yield verdict_banner(result)
    if result.arrangement:
        yield axis_picture(result.arrangement)


def _summary_section(result: Result) -> Iterator[Element]:
    percent = result.duty.axis.require.reliability_percent
    safety = format_up_to(result.static_safety, HIGHEST_SAFETY_SHOWN)
    yield tag(
        "p",
        f"Life, which {percent:g} % of like bearings reach: {life_text(result)}. "
        f"Static safety: {safety}.",
    )
    for line in drive_lines(result):
        yield tag("p", line)
    if result.remedies:
        yield tag("h2", "What would mend it")
        yield bullet_list(remedy.text for remedy in result.remedies)
    yield tag("h2", "Checklist")
    yield _checklist_table(result)
    yield tag("h2", "Limits")
    yield _limits_table(result)
    yield tag("h2", "Findings")
    findings = [(finding.level, finding.message) for finding in result.findings]
    yield table(("Level", "Finding"), findings)
    yield tag("h2", "Lubrication")
    yield tag("p", " ".join(lubrication_lines(result)))


def _checklist_table(result: Result) -> Element:
    """Returns the checklist. Each status has a class, by which the style sheet colours it."""
    rows = [(check.topic, check.status, check.reason) for check in result.checks]
    checklist = table(("Topic", "Status", "Reason"), rows, class_="checklist")
    status_cells = checklist.findall("tbody/tr/td[2]")
    for cell, check in zip(status_cells, result.checks, strict=True):
        cell.set("class", check.status.replace(" ", "-"))
    return checklist


def _limits_table(result: Result) -> Element:
    rows = []
    for limit in result.limits:
        margin = format_margin(limit.margin)
        holds = "yes" if limit.holds else "NO"
        rows.append((limit.topic, limit.value_text, limit.bound_text, margin, holds))
    return table(("Limit", "Value", "Bound", "Margin", "Holds"), rows)


def _inputs_section(result: Result) -> Iterator[Element]:
    axis = result.duty.axis
    yield tag("h2", "Inputs")
    yield layout_sketch(axis, result.bearings)
    yield tag(
        "p",
        "Positions count from the centre of the bearings, in the plane of the rolling contacts. "
        f"The mounting is {axis.guide.mounting}, and g = {STANDARD_GRAVITY} m/s². "
        "Masses m and forces F are numbered in the order below. "
        "Keys that are not listed have their defaults.",
    )
    if result.duty.stated_axis.guide.positions_from == "table":
        depth = format_plain(result.duty.contact_depth_mm)
        moved = f"The file counts from the table's face, so each Z is {depth} mm more here."
        yield tag("p", moved)
    listing = tag("pre")
    listing.text = axis_to_toml(axis)  # not through `tag`, which would join its lines
    yield listing


def _table_loads_section(duty: Duty) -> Iterator[Element]:
    yield tag("h2", "Loads on the table")
    yield tag(
        "p",
        "A mass m adds the force m · (g − a). Moments are Σ r × F about the origin. "
        "The drive takes Fx at its own position, which adds −Fx · z to My and +Fx · y to Mz. "
        "Two drives take all of Mz. "
        "q is a segment's share of the distance; static cases have none.",
    )
    segment_count = duty.segment_shares.size
    if segment_count > _MOST_SEGMENTS_LISTED:
        yield tag("p", f"The cycle has {segment_count} rows. Tables show the heaviest.")
    if duty.has_turning_force:
        yield tag("p", "A force may point anywhere. Each row of a table has its worst direction.")
    columns = {
        "s [mm]": 1000 * duty.distance_m,
        "q": duty.distance_m / duty.cycle_distance_m,
        "a [m/s²]": duty.acceleration_m_s2,
    }
    columns.update(zip(_WRENCH_HEADINGS, duty.wrench.T, strict=True))
    loads_on_guide = duty.wrench[:, 1:]  # all but Fx, which the drive takes
    yield _segments_table(duty, columns, heaviness=abs(loads_on_guide).sum(axis=1))


def _bearing_loads_section(result: Result) -> Iterator[Element]:
    duty = result.duty
    yield tag("h2", "Loads on the bearings")
    loads = [f"Load, {load_heading(result, load)} [N]" for load in ("mean", "peak")]
    yield table(
        ("Bearing", "x [mm]", "y [mm]", *loads, "Life [km]", "S0"),
        [bearing_cells(bearing) for bearing in result.bearings],
    )
    highest_n = max(float(bearing.load_n[: duty.cycle_rows].max()) for bearing in result.bearings)
    for bearing in result.bearings:
        if bearing.peak_load_n > 0:
            columns = {**bearing.components, "Combined load F [N]": bearing.load_n}
            elements = [
                tag("h3", f"Bearing {bearing.name}"),
                load_plot(bearing, duty, highest_n),
                _segments_table(duty, columns, heaviness=bearing.load_n),
            ]
            yield tag("div", children=elements, class_="bearing")


def _drive_section(result: Result) -> Iterator[Element]:
    drive = result.drive_rating
    motor = result.motor_rating
    if drive is None or not (result.duty.axis.drive.part or motor):
        return
    yield tag("h2", "Loads on the drive and the motor" if motor else "Loads on the drive")
    yield tag(
        "p",
        "F pushes the table along +X, with the guide's friction and the mass of the carriages "
        "and of the drive's own moving parts. T turns the screw, pulley or pinion.",
    )
    columns = {"n [1/min]": drive.shaft.rpm(result.duty.speed_m_s)}
    pairs = zip(drive.loads.force_n, drive.shaft.torque_nm, strict=True)
    for number, (force_n, torque_nm) in enumerate(pairs, 1):
        which = f" of drive {number}" if len(drive.loads.force_n) > 1 else ""
        columns |= {f"F{which} [N]": force_n, f"T{which} [Nm]": torque_nm}
    yield _segments_table(result.duty, columns, heaviness=drive.loads.highest_n)
    if motor:
        yield torque_plot(motor)
        yield tag("p", _torque_legend(motor))


def _torque_legend(motor: MotorRating) -> str:
    first, *others = motor.curves
    times = (
        f", times the safety factor of {motor.safety_factor:g}" if motor.safety_factor != 1 else ""
    )
    legend = f"The line is {first.name}. Each dot is the torque that a segment needs{times}."
    if others:
        legend += f" The dashed line is {others[0].name}, and the ring is the cycle's RMS torque."
    return legend


def _segments_table(duty: Duty, columns: Mapping[str, Array], heaviness: Array) -> Element:
    """Returns a table of `columns`, with a row for each segment and each static case of `duty`.

    Of a long cycle, only the segment with the highest `heaviness` is listed.
    """
    segment_count = duty.segment_shares.size
    worst_rows = duty.worst_rows(heaviness)
    listed = list(worst_rows)
    if segment_count > _MOST_SEGMENTS_LISTED:
        listed = [int(heaviness[: duty.cycle_rows].argmax()), *worst_rows[segment_count:]]
    rows = []
    for index in listed:
        values = [format_rounded(column[index], _LOAD_DIGITS) for column in columns.values()]
        rows.append([duty.name(index), *values])
    return table(["Segment", *columns], rows)


def _calculation_section(result: Result) -> Iterator[Element]:
    yield tag("h2", "Calculation")
    for step in result.steps:
        elements = [
            tag("h3", step.title),
            tag("p", step.formula),
            tag("p", step.numbers),
            tag("p", children=[tag("strong", f"→ {step.result}")]),
        ]
        if step.source:
            elements.append(tag("p", step.source, class_="source"))
        yield tag("div", children=elements, class_="step")


def _figures_section(title: str, figures: Mapping[str, Figure]) -> Iterator[Element]:
    if not figures:
        return
    rows = [
        (name.replace("_", " "), str(figure), figure.origin, figure.source)
        for name, figure in figures.items()
    ]
    yield tag("h2", title)
    yield table(("Figure", "Value", "Origin", "Source"), rows, class_="figures")


def _parts_section(lines: Sequence[OrderLine]) -> Iterator[Element]:
    rows = [
        (str(line.quantity), line.order_code, line.description, format_mass(line.mass_kg))
        for line in lines
    ]
    yield tag("h2", "Parts")
    yield table(("Quantity", "Order code", "Description", "Mass of one"), rows)

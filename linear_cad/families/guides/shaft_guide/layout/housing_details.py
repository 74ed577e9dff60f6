"""Sections of the holes that Rexroth asks for in a customer's housing.

Their drawings are missing, so the letters are read from the figures. L and A1 count from the axis,
as each screw's tip then ends inside its bushing's wall. L1 and H1 place the grease channel from the
middle and from the axis, as they do in the Linear Sets of every size.

A screw's hole is drawn upright: x counts from the hole's centre line, y from the shaft's axis.
"""

from collections.abc import Sequence
from typing import NamedTuple

from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.columns import printed_tolerance
from linear_cad.families.guides.shaft_guide.catalogue.fixing import split_thread
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import Annotation, Callout, Detail, Length, Side
from linear_cad.toolkit import fasteners

_HOLE_SCALE = 4
_WALL_MM = 4  # drawn beside a hole
_CHANNEL_MM = 3  # assumed, for the grease groove's width and its channel


class _Step(NamedTuple):
    """One diameter of a stepped hole, and the y at which it ends."""

    diameter: float
    top: float


class _Thread(NamedTuple):
    """A thread's nominal diameter, and the two y between which it lies."""

    diameter: float
    bottom: float
    top: float


def locating_hole(row: Row, bore: float) -> Detail:
    """Return the section of the locating screw's hole in `row`, in a housing with this `bore`."""
    thread_name = row.text("D2")
    seat = row["L"]  # under the screw's head
    pin = _Step(row["D1"], seat - row["L1"])
    core = _Step(fasteners.tap_drill(thread_name), seat - row["L3"])
    neck = _Step(row["D3"], seat)
    head = _Step(row["D4"], seat + row["L4"])
    thread = _Thread(fasteners.thread_row(thread_name)["d"], seat - row["L2"], core.top)

    rim = head.diameter / 2
    annotations = (
        _diameter(row, "D1", bore / 2, "below"),
        _thread_size(thread_name, thread, "below"),
        _diameter(row, "D3", seat, "above"),
        _diameter(row, "D4", head.top, "above"),
        _length(row, "L3", (-rim, seat), (-neck.diameter / 2, core.top), "left"),
        _length(row, "L2", (rim, seat), (thread.diameter / 2, thread.bottom), "right"),
        _length(row, "L1", (rim, seat), (core.diameter / 2, pin.top), "right"),
        _length(row, "L4", (rim, seat), (rim, head.top), "right", "<> min"),
        _from_the_axis(row, "L", (0.85 * rim, seat), side="above"),
    )
    title = f"Locating hole, for {row.text('screw')}"
    return _hole_section(title, (pin, core, neck, head), bore, thread, annotations)


def hollow_screw_hole(row: Row, bore: float) -> Detail:
    """Return the section of the hollow screw's hole in `row`, in a housing with this `bore`."""
    thread_name = row.text("D2")
    size = split_thread(thread_name)
    pitch = size.fine_pitch or fasteners.thread_row(thread_name)["pitch"]
    pin = _Step(row["D1"], row["A1"])
    core = _Step(size.diameter - pitch, row["A3"])
    thread = _Thread(size.diameter, row["A2"], row["A3"])
    annotations = (
        _diameter(row, "D1", bore / 2, "below"),
        _thread_size(thread_name, thread, "above"),
        _from_the_axis(row, "A1", (-core.diameter / 2, pin.top)),
        _from_the_axis(row, "A2", (-thread.diameter / 2, thread.bottom), "max"),
        _from_the_axis(row, "A3", (-thread.diameter / 2 - 1, thread.top), "min"),
    )
    title = f"Or a hole for the hollow screw {row.text('screw')}"
    return _hole_section(title, (pin, core), bore, thread, annotations)


def grease_channel(row: Row) -> Detail:
    """Return a section along the bore in `row`. The channel runs across it, towards the viewer."""
    end = row["L"] / 2
    radius = row["D"] / 2
    x = row["L1"]
    y = row["H1"]
    left = x - _CHANNEL_MM / 2
    right = x + _CHANNEL_MM / 2
    floor = row["D1"] / 2 if row.has("D1") else radius  # of a groove around the bore
    top = floor + _WALL_MM
    groove = ((left, radius), (left, floor), (right, floor), (right, radius))
    upper_wall = ((-end, radius), *groove, (end, radius), (end, top), (-end, top))
    lower_wall = tuple((along, -up) for along, up in upper_wall)

    annotations: list[Annotation] = [
        _length(row, "L", (-end, -top), (end, -top), "below", "<> min"),
        _length(row, "L1", (0, top), (x, y), "above"),
        _length(row, "H1", (end, 0), (x, y), "right"),
        Length((-end, -radius, 0), (-end, radius, 0), "left", "Ø<>", "D"),
        Callout((right, y, 0), "above", f"channel across; Ø and groove {_CHANNEL_MM:g} assumed"),
    ]
    edge_xs = [-end, end]
    if row.has("D1"):
        annotations.append(_length(row, "D1", (x, -floor), (x, floor), "right", "Ø<>"))
        edge_xs += [left, right]
    return Detail(
        "Grease channel",
        1,
        cut=(upper_wall, lower_wall),
        lines=tuple(((edge_x, -radius), (edge_x, radius)) for edge_x in edge_xs),
        centre_lines=(((-end - 2, 0), (end + 2, 0)), ((0, -top - 2), (0, top + 2))),
        annotations=tuple(annotations),
        circles=(((x, y), _CHANNEL_MM),),
    )


def _hole_section(
    title: str,
    steps: Sequence[_Step],
    bore: float,
    thread: _Thread,
    annotations: Sequence[Annotation],
) -> Detail:
    """Return the section of a hole whose `steps` run outwards from the bore."""
    flank: list[Point] = []
    y = bore / 2
    for step in steps:
        flank += [(step.diameter / 2, y), (step.diameter / 2, step.top)]
        y = step.top
    top = steps[-1].top
    side = steps[-1].diameter / 2 + _WALL_MM
    right_wall = (*flank, (side, top), (side, bore / 2))
    left_wall = tuple((-x, y) for x, y in right_wall)
    edges = [((-x, y), (x, y)) for x, y in flank]
    thread_xs = (-thread.diameter / 2, thread.diameter / 2)
    thread_lines = [((x, thread.bottom), (x, thread.top)) for x in thread_xs]
    return Detail(
        title,
        _HOLE_SCALE,
        cut=(right_wall, left_wall),
        lines=(*edges, *thread_lines),
        centre_lines=(((0, bore / 2 - 1), (0, top + 1)),),
        annotations=tuple(annotations),
    )


def _length(
    row: Row, symbol: str, start: Point, end: Point, side: Side, form: str = "<>"
) -> Length:
    label = f"{form} {printed_tolerance(row, symbol)}".strip()
    return Length((*start, 0), (*end, 0), side, label, symbol)


def _diameter(row: Row, symbol: str, y: float, side: Side) -> Length:
    radius = row[symbol] / 2
    return _length(row, symbol, (-radius, y), (radius, y), side, "Ø<>")


def _thread_size(name: str, thread: _Thread, side: Side) -> Length:
    radius = thread.diameter / 2
    return Length((-radius, thread.top, 0), (radius, thread.top, 0), side, name, "D2")


def _from_the_axis(
    row: Row, symbol: str, at: Point, limit: str = "", side: Side = "left"
) -> Callout:
    """Return a callout for a distance from the shaft's axis, which lies outside the detail."""
    size = f"{row.figure(symbol).marked} {limit or printed_tolerance(row, symbol)}".strip()
    return Callout((*at, 0), side, f"{symbol} = {size} from the axis")

"""Sections of the holes that Rexroth asks for in a customer's housing.

Their drawings are missing, so the letters are read from the figures. L and A1 count from the axis,
as each screw's tip then ends inside its bushing's wall. L1 and H1 place the grease channel from the
middle and from the axis, as they do in the Linear Sets of every size.
"""

from collections.abc import Sequence

from linear_cad.catalog.table import Row
from linear_cad.geometry.frames import Point
from linear_cad.geometry.views import Annotation, Callout, Detail, Length, Side
from linear_cad.toolkit import fasteners

_ENLARGED = 4
_BESIDE_MM = 4  # of wall, drawn beside a hole
_CHANNEL_MM = 3  # assumed, for the grease groove's width and its channel


def tolerance(row: Row, symbol: str) -> str:
    return row.cells.get(f"{symbol}_tol") or row.table.facts.get(f"tolerance {symbol}", "")


def _length(
    row: Row, symbol: str, start: Point, end: Point, side: Side, form: str = "<>"
) -> Length:
    label = f"{form} {tolerance(row, symbol)}".strip()
    return Length((*start, 0), (*end, 0), side, label, symbol)


def _hole(
    title: str,
    steps: Sequence[tuple[float, float]],
    bore: float,
    thread: tuple[float, float, float],
    annotations: Sequence[Annotation],
) -> Detail:
    """Steps run outwards from the bore, each a diameter and the radius at which it ends. The
    thread is its diameter and the two radii between which it lies."""
    flank: list[Point] = []
    for diameter, end in steps:
        flank += [(diameter / 2, flank[-1][1] if flank else bore / 2), (diameter / 2, end)]
    side, top = flank[-1][0] + _BESIDE_MM, flank[-1][1]
    wall = (*flank, (side, top), (side, bore / 2))
    d, start, end = thread
    return Detail(
        title,
        _ENLARGED,
        cut=(wall, tuple((-x, y) for x, y in wall)),
        lines=(
            *(((-x, y), (x, y)) for x, y in flank),
            *(((x, start), (x, end)) for x in (-d / 2, d / 2)),
        ),
        centre_lines=(((0, bore / 2 - 1), (0, top + 1)),),
        annotations=tuple(annotations),
    )


def _from_the_axis(
    row: Row, symbol: str, at: Point, limit: str = "", side: Side = "left"
) -> Callout:
    size = " ".join(filter(None, (row.figure(symbol).marked, limit or tolerance(row, symbol))))
    return Callout((*at, 0), side, f"{symbol} = {size} from the axis")


def locating_hole(row: Row, bore: float) -> Detail:
    seat, thread = row["L"], row.text("D2")
    d, head = fasteners.thread_row(thread)["d"], row["D4"] / 2
    steps = (
        (row["D1"], seat - row["L1"]),
        (fasteners.tap_drill(thread), seat - row["L3"]),
        (row["D3"], seat),
        (row["D4"], seat + row["L4"]),
    )

    def across(symbol: str, radius: float, side: Side) -> Length:
        half = row[symbol] / 2
        return _length(row, symbol, (-half, radius), (half, radius), side, "Ø<>")

    def depth(symbol: str, wide: float) -> Length:
        return _length(row, symbol, (head, seat), (wide / 2, seat - row[symbol]), "right")

    annotations = (
        across("D1", bore / 2, "below"),
        Length((-d / 2, steps[1][1], 0), (d / 2, steps[1][1], 0), "below", thread, "D2"),
        across("D3", seat, "above"),
        across("D4", steps[3][1], "above"),
        _length(row, "L3", (-head, seat), (-row["D3"] / 2, steps[1][1]), "left"),
        depth("L2", d),
        depth("L1", steps[1][0]),
        _length(row, "L4", (head, seat), (head, steps[3][1]), "right", "<> min"),
        _from_the_axis(row, "L", (0.85 * head, seat), side="above"),
    )
    tapped = (d, seat - row["L2"], seat - row["L3"])
    return _hole(f"Locating hole, for {row.text('screw')}", steps, bore, tapped, annotations)


def hollow_screw_hole(row: Row, bore: float) -> Detail:
    thread = row.text("D2")
    d, pitch = (float(each) for each in thread[1:].split("x"))
    steps, pin, face = ((row["D1"], row["A1"]), (d - pitch, row["A3"])), row["D1"] / 2, row["A3"]
    annotations = (
        _length(row, "D1", (-pin, bore / 2), (pin, bore / 2), "below", "Ø<>"),
        Length((-d / 2, face, 0), (d / 2, face, 0), "above", thread, "D2"),
        _from_the_axis(row, "A1", ((pitch - d) / 2, row["A1"])),
        _from_the_axis(row, "A2", (-d / 2, row["A2"]), "max"),
        _from_the_axis(row, "A3", (-d / 2 - 1, face), "min"),
    )
    title = f"Or a hole for the hollow screw {row.text('screw')}"
    return _hole(title, steps, bore, (d, row["A2"], face), annotations)


def grease_channel(row: Row) -> Detail:
    """Along the bore. The channel runs across it, towards the viewer."""
    end, r, x, z, half = row["L"] / 2, row["D"] / 2, row["L1"], row["H1"], _CHANNEL_MM / 2
    floor = row["D1"] / 2 if row.has("D1") else r
    groove = ((x - half, r), (x - half, floor), (x + half, floor), (x + half, r))
    top = floor + _BESIDE_MM
    wall = ((-end, r), *groove, (end, r), (end, top), (-end, top))
    annotations: list[Annotation] = [
        _length(row, "L", (-end, -top), (end, -top), "below", "<> min"),
        _length(row, "L1", (0, top), (x, z), "above"),
        _length(row, "H1", (end, 0), (x, z), "right"),
        Length((-end, -r, 0), (-end, r, 0), "left", "Ø<>", "D"),
        Callout((x + half, z, 0), "above", f"channel across; Ø and groove {2 * half:g} assumed"),
    ]
    edges = [-end, end]
    if row.has("D1"):
        annotations.append(_length(row, "D1", (x, -floor), (x, floor), "right", "Ø<>"))
        edges += [x - half, x + half]
    return Detail(
        "Grease channel",
        1,
        cut=(wall, tuple((u, -v) for u, v in wall)),
        lines=tuple(((u, -r), (u, r)) for u in edges),
        centre_lines=(((-end - 2, 0), (end + 2, 0)), ((0, -top - 2), (0, top + 2))),
        annotations=tuple(annotations),
        circles=(((x, z), 2 * half),),
    )

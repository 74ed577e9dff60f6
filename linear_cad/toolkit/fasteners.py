"""Standard screws and threads, for holes and order lines."""

from linear_cad.base.numbers import plain
from linear_cad.catalog.own import family_tables
from linear_cad.catalog.table import Row
from linear_cad.geometry.frames import Point, Vector
from linear_cad.geometry.recipe import Holes, Thread
from linear_cad.model.arrangement import DrillHoles, OrderLine


def thread_row(thread: str) -> Row:
    return family_tables("standards").row("thread", thread)


def thread_names() -> list[str]:
    return [row.key for row in family_tables("standards").rows("thread")]


def screw_through(diameter: float) -> str:
    """The largest thread that passes through a hole."""
    return [name for name in thread_names() if thread_row(name)["d"] < diameter - 0.1][-1]


def counterbore(thread: str) -> float:
    """Room for a socket head."""
    return thread_row(thread)["head_diameter"] + 1


def thread_of(name: str, depth: float | None = None) -> Thread:
    return Thread(name, thread_row(name)["d"], depth)


def split_screw(screw: str) -> tuple[str, float]:
    """M3x8 as its thread and its length, which is 0 if none is given."""
    thread, _, length = screw.partition("x")
    return thread, float(length or 0)


def tap_drill(thread: str) -> float:
    row = thread_row(thread)
    return round(row["d"] - row["pitch"], 3)


def tapped_holes(
    name: str, entries: tuple[Vector, ...], direction: Vector, thread: str, depth: float
) -> Holes:
    steps = ((tap_drill(thread), depth),)
    return Holes(name, entries, direction, steps, thread_of(thread))


def holes_to_tap(
    centres: tuple[Point, ...], thread: str, engaged_mm: float, tolerance_mm: float
) -> DrillHoles:
    """Tapped holes, two pitches deeper than the screw reaches."""
    row = thread_row(thread)
    callout = f"{thread}, thread {plain(engaged_mm + 2 * row['pitch'], 1)} deep"
    return DrillHoles(centres, tap_drill(thread), callout, tolerance_mm, row["d"])


def holes_to_clear(centres: tuple[Point, ...], thread: str) -> DrillHoles:
    """Through holes. Half of the screw's play is theirs, half is left to the tapped part."""
    row = thread_row(thread)
    diameter = row["clearance_hole"]
    callout = f"Ø{plain(diameter)} through, for {thread}"
    return DrillHoles(centres, diameter, callout, round((diameter - row["d"]) / 2, 3))


def screw_line(
    screw: str, screw_class: str, quantity: int, purpose: str, torque_nm: float | None
) -> OrderLine:
    return OrderLine(
        f"ISO 4762 {screw} - {screw_class}",
        quantity,
        f"Socket head screw, {purpose}",
        material=f"class {screw_class}",
        torque_nm=torque_nm,
    )

"""Standard screws and threads, for the holes of parts."""

from linear_cad.catalog.own import family_tables
from linear_cad.catalog.table import Row
from linear_cad.geometry.frames import Vector
from linear_cad.geometry.recipe import Holes, Thread


def thread_row(thread: str) -> Row:
    return family_tables("standards").row("thread", thread)


def thread_names() -> list[str]:
    return [row.key for row in family_tables("standards").rows("thread")]


def screw_through(diameter: float) -> str:
    """The largest thread that passes through a hole; never M18, which few dealers stock."""
    fitting = (name for name in thread_names() if thread_row(name)["d"] < diameter - 0.1)
    return [name for name in fitting if name != "M18"][-1]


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

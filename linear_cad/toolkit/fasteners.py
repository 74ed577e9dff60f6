"""Standard screws and threads, for the holes of parts. Threads are named like "M5"."""

from functools import lru_cache
from typing import NamedTuple

from linear_cad.catalog.library import Tables
from linear_cad.catalog.own import family_tables
from linear_cad.catalog.table import Row
from linear_cad.geometry.frames import Vector
from linear_cad.geometry.recipe import Holes, Thread

_LEAST_PLAY_MM = 0.1  # of a screw in a hole that it passes through
_ROOM_FOR_THE_HEAD_MM = 1  # on the diameter
_RARELY_STOCKED = "M18"


class ScrewSize(NamedTuple):
    """A screw's thread, and its length if one is named."""

    thread: str
    length_mm: float | None


def thread_row(thread: str) -> Row:
    """Returns the row of a `thread`, with `d`, `pitch`, `clearance_hole` and `head_diameter`."""
    return family_tables("standards").row("thread", thread)


def thread_names() -> list[str]:
    """Returns the names of all threads, the smallest first."""
    return [row.key for row in family_tables("standards").rows("thread")]


def screw_through(diameter: float) -> str:
    """Returns the largest commonly stocked thread that passes a hole of `diameter` mm."""
    return _screw_through(family_tables("standards"), diameter)


@lru_cache(maxsize=256)
def _screw_through(standards: Tables, diameter: float) -> str:
    fitting = [
        row.key
        for row in standards.rows("thread")
        if row.key != _RARELY_STOCKED
        and standards.row("thread", row.key)["d"] < diameter - _LEAST_PLAY_MM
    ]
    return fitting[-1]


def counterbore(thread: str) -> float:
    """Returns the diameter in mm of a counterbore for the socket head of a `thread`."""
    return thread_row(thread)["head_diameter"] + _ROOM_FOR_THE_HEAD_MM


def thread_of(name: str, depth: float | None = None) -> Thread:
    """Returns the thread called `name` for a model: `depth` mm deep, or as deep as its hole."""
    return Thread(name, thread_row(name)["d"], depth)


def split_screw(screw: str) -> ScrewSize:
    """Returns the thread and the length of a `screw` that is written "M3x8" or "M3"."""
    thread, _, length = screw.partition("x")
    return ScrewSize(thread, float(length) if length else None)


def tap_drill(thread: str) -> float:
    """Returns the diameter in mm of the hole in which a `thread` is cut: d less the pitch."""
    row = thread_row(thread)
    return round(row["d"] - row["pitch"], 3)


def tapped_holes(
    name: str, entries: tuple[Vector, ...], direction: Vector, thread: str, depth: float
) -> Holes:
    """Returns holes called `name`, with a `thread`, `depth` mm from `entries` along `direction`."""
    steps = ((tap_drill(thread), depth),)
    return Holes(name, entries, direction, steps, thread_of(thread))

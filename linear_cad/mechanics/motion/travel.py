"""The cycle as segments, each with one acceleration, and what is wrong with it."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.logs.summary import LogSummary
from linear_cad.mechanics.verdict.checklist import Status

DIRECTIONS = {"out": 1, "back": -1}
_OPEN_GAP = 0.02  # of the stroke


class Fault(NamedTuple):
    """What is wrong with a cycle, as an answer to the topic of motion."""

    status: Status
    reason: str
    code: str


class OtherReading(NamedTuple):
    """What a log may mean instead."""

    travel: "Travel"
    condition: str  # "If the position is in m"
    remedy: str


@dataclass(frozen=True, kw_only=True)
class Travel:
    """One entry a segment in each array. Measured samples have no names."""

    direction: Array
    distance_m: Array
    time_s: Array
    speed_m_s: Array  # the highest
    acceleration_m_s2: Array  # along +X
    position_m: Array  # at the start of each segment, and at the end of the last; or of each sample
    stroke_mm: float
    cycle_time_s: float  # as stated, without pauses; hours are counted by it
    stated_speed_m_s: float  # the top speed may be higher, where it follows from times
    summary: str
    names: list[str] = field(default_factory=list)
    phases: list[int] = field(default_factory=list)  # the one that each segment is part of
    measured_force_n: Array | None = None
    backlash_mm: float = 0  # a move back by less than this is noise
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    log: LogSummary | None = None
    other_readings: list[OtherReading] = field(default_factory=list)

    @property
    def gap_mm(self) -> float:
        """From the end of the cycle to its start; 0 if it closes."""
        return open_gap_mm(self.position_m)

    @cached_property
    def move_mm(self) -> Array:
        """For each segment, the length of the move that it lies in, from reversal to reversal."""
        position = 1000 * self.position_m
        turns = reversals(position, self.backlash_mm)
        lengths = np.abs(np.diff(position[turns]))
        ways = np.sign(np.diff(position[turns]))
        if len(lengths) > 1 and ways[0] == ways[-1]:  # the cycle starts in the middle of a move
            lengths[[0, -1]] = lengths[0] + lengths[-1]
        move = np.searchsorted(turns, np.arange(self.direction.size), side="right") - 1
        return np.asarray(lengths[move.clip(0, len(lengths) - 1)])


def span_mm(position_m: Array) -> float:
    stroke = round(1000 * float(np.ptp(position_m)), 6)
    if stroke < 0.001:
        raise InputError("The table does not move in this cycle. Give it some travel.")
    return stroke


def open_gap_mm(position_m: Array) -> float:
    gap = 1000 * abs(float(position_m[-1] - position_m[0]))
    return gap if gap > _OPEN_GAP * span_mm(position_m) else 0


def reversals(position: Array, backlash: float) -> list[int]:
    """The indices at which the table turns back by more than `backlash`, with both ends."""
    steps = np.diff(position)
    moving = np.flatnonzero(steps)
    flips = moving[1:][np.diff(np.sign(steps[moving])) != 0]
    turns, way = [0], 0.0
    for index in (*flips.tolist(), len(position) - 1):
        change = position[index] - position[turns[-1]]
        if change * way > 0:
            turns[-1] = index
        elif abs(change) > backlash:
            turns.append(index)
            way = change
    return turns

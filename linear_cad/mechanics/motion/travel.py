"""The cycle as segments, each with one acceleration, and what is wrong with it."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.errors import InputError
from linear_cad.logs.summary import LogSummary
from linear_cad.mechanics.verdict.checklist import Status

DIRECTIONS = {"out": 1, "back": -1}
_OPEN_GAP = 0.02  # of the stroke
_SHORTEST_STROKE_MM = 0.001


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
    """The cycle of an axis, with an entry for each segment in each array.

    A segment is a ramp, a cruise or a dwell; or a sample of a log, which has no name or phase.
    """

    direction: Array  # 1 is out, −1 is back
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
    measured_force_n: Array | None = None  # a row of X, Y and Z for each sample
    backlash_mm: float = 0  # a move back by less than this is noise
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    log: LogSummary | None = None
    other_readings: list[OtherReading] = field(default_factory=list)

    @property
    def gap_mm(self) -> float:
        """The distance from the end of the cycle to its start; 0 if it closes."""
        return open_gap_mm(self.position_m)

    def faster(self, factor: float) -> "Travel":
        """The same path in less time: speeds times `factor`, and accelerations times its square."""
        return replace(
            self,
            time_s=self.time_s / factor,
            speed_m_s=self.speed_m_s * factor,
            acceleration_m_s2=self.acceleration_m_s2 * factor**2,
            cycle_time_s=self.cycle_time_s / factor,
            stated_speed_m_s=self.stated_speed_m_s * factor,
            other_readings=[],
        )

    @cached_property
    def move_mm(self) -> Array:
        """For each segment, the length of the move that it lies in, from reversal to reversal."""
        position_mm = 1000 * self.position_m
        turns = reversals(position_mm, self.backlash_mm)
        moves_mm = np.diff(position_mm[turns])
        lengths_mm = np.abs(moves_mm)
        if len(moves_mm) > 1 and np.sign(moves_mm[0]) == np.sign(moves_mm[-1]):
            # The cycle starts in the middle of a move, so its last and first are one.
            lengths_mm[[0, -1]] = lengths_mm[0] + lengths_mm[-1]
        segments = np.arange(self.direction.size)
        move_of_segment = np.searchsorted(turns, segments, side="right") - 1
        return np.asarray(lengths_mm[move_of_segment.clip(0, len(lengths_mm) - 1)])


def span_mm(position_m: Array) -> float:
    """Returns the stroke that `position_m` covers. Raises InputError if there is none."""
    stroke_mm = round(1000 * float(np.ptp(position_m)), 6)
    if stroke_mm < _SHORTEST_STROKE_MM:
        raise InputError("The table does not move in this cycle. Give it some travel.")
    return stroke_mm


def require_movement(position_m: Array) -> None:
    """Raises InputError if `position_m` covers no stroke."""
    span_mm(position_m)


def open_gap_mm(position_m: Array) -> float:
    """Returns how far `position_m` ends from its start; 0 if that is within 2 % of the stroke."""
    gap_mm = 1000 * abs(float(position_m[-1] - position_m[0]))
    return gap_mm if gap_mm > _OPEN_GAP * span_mm(position_m) else 0


def reversals(position: Array, backlash: float) -> list[int]:
    """Returns the indices at which `position` turns back by more than `backlash`, in its unit.

    The start and the end of the last move are among them.
    """
    steps = np.diff(position)
    moving = np.flatnonzero(steps)
    changes_direction = np.diff(np.sign(steps[moving])) != 0
    candidates = [*moving[1:][changes_direction].tolist(), len(position) - 1]
    turns = [0]
    last_move = 0.0
    for index in candidates:
        move = position[index] - position[turns[-1]]
        if move * last_move > 0:  # it goes on beyond the last turn, which thus was none
            turns[-1] = index
        elif abs(move) > backlash:
            turns.append(index)
            last_move = move
    return turns

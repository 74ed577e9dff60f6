"""Times and ratios. Both sides of a ratio take turns, so that a busy machine slows them alike."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median

ROUNDS = 5


@dataclass(frozen=True)
class Ratio:
    name: str
    measured: float
    against: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def value(self) -> float:
        return self.measured / self.against

    @property
    def is_met(self) -> bool:
        return (self.at_least or 0) <= self.value <= (self.at_most or self.value)

    def row(self) -> str:
        target = f"≤ {self.at_most}" if self.at_most else f"≥ {self.at_least}"
        target = target if self.at_most or self.at_least else "none"
        return (
            f"| {self.name} | {self.measured:.3g} / {self.against:.3g} {self.unit} "
            f"| {self.value:.3g} | {target}{'' if self.is_met else ', **missed**'} |"
        )


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def timed(*works: Callable[[], object], rounds: int = ROUNDS) -> list[float]:
    """The median seconds of each, in this process."""

    def once(work: Callable[[], object]) -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    turns = [[once(work) for work in works] for _ in range(rounds)]
    return [median(times) for times in zip(*turns, strict=True)]


def cold(*commands: tuple[object, ...], rounds: int = ROUNDS) -> list[Cost]:
    """The median cost of each, as arguments to a new Python."""
    turns = [[_process(command) for command in commands] for _ in range(rounds)]
    return [
        Cost(median(cost.seconds for cost in costs), median(cost.megabytes for cost in costs))
        for costs in zip(*turns, strict=True)
    ]


def linear_cad(*arguments: object) -> tuple[object, ...]:
    return ("-m", "linear_cad", *arguments)


def _process(arguments: tuple[object, ...]) -> Cost:
    start, quiet = time.perf_counter(), subprocess.DEVNULL
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, child.args)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)

"""Times and ratios. Both sides of a ratio take turns, so that a busy machine slows them alike."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median

ROUNDS = 5
Command = tuple[object, ...]  # the arguments of a new Python


@dataclass(frozen=True)
class Ratio:
    """A measured figure against another of the same unit. It has one target, or none."""

    name: str
    measured: float
    against: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def value(self) -> float:
        """The measured figure divided by the other."""
        return self.measured / self.against

    @property
    def is_met(self) -> bool:
        """True if the ratio meets its target, or has none."""
        is_too_high = self.at_most is not None and self.value > self.at_most
        is_too_low = self.at_least is not None and self.value < self.at_least
        return not (is_too_high or is_too_low)

    def row(self) -> str:
        """Returns the ratio as a row of a Markdown table."""
        if self.at_most is not None:
            target = f"≤ {self.at_most}"
        elif self.at_least is not None:
            target = f"≥ {self.at_least}"
        else:
            target = "none"
        if not self.is_met:
            target += ", **missed**"
        figures = f"{self.measured:.3g} / {self.against:.3g} {self.unit}"
        return f"| {self.name} | {figures} | {self.value:.3g} | {target} |"


@dataclass(frozen=True)
class Cost:
    """The time that a process took, and its peak memory."""

    seconds: float
    megabytes: float


def median_seconds(*functions: Callable[[], object], rounds: int = ROUNDS) -> list[float]:
    """Calls each of `functions` in turn, for `rounds`, and returns the median time of each."""
    turns = [[_seconds(function) for function in functions] for _ in range(rounds)]
    return [median(times) for times in zip(*turns, strict=True)]


def median_costs(*commands: Command, rounds: int = ROUNDS) -> list[Cost]:
    """Runs each of `commands` in turn, for `rounds`, and returns the median cost of each."""
    turns = [[_cost(command) for command in commands] for _ in range(rounds)]
    medians = []
    for costs in zip(*turns, strict=True):
        seconds = median(cost.seconds for cost in costs)
        megabytes = median(cost.megabytes for cost in costs)
        medians.append(Cost(seconds, megabytes))
    return medians


def linear_cad(*arguments: object) -> Command:
    """Returns the command that runs linear-cad with `arguments`."""
    return ("-m", "linear_cad", *arguments)


def _seconds(function: Callable[[], object]) -> float:
    start = time.perf_counter()
    function()
    return time.perf_counter() - start


def _cost(command: Command) -> Cost:
    start = time.perf_counter()
    child = subprocess.Popen(
        [sys.executable, *map(str, command)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(child.pid, 0)  # unlike `child.wait`, it gives the peak memory
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, child.args)
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)

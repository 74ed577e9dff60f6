"""What a check writes down: findings, limits, steps of the calculation and rated bearings."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import finite_or_none, format_life, format_rounded

Level = Literal["fail", "unverified", "warning", "note"]  # the gravest first


@dataclass(frozen=True)
class Finding:
    """Something that the user should know.

    `topic` and `message` are words for people, and may be reworded. `code` names the kind of
    finding for programs, and stays the same in every release; docs/findings.md lists the codes.
    """

    level: Level
    topic: str
    message: str
    code: str = ""  # empty in a finding that was pickled before there were codes


@dataclass(frozen=True)
class Limit:
    """A figure against its bound, which is a least value if `at_least`, and else a greatest."""

    topic: str
    value: float
    bound: float
    unit: str
    at_least: bool

    @property
    def margin(self) -> float:
        """1 at the bound, and above 1 on the safe side."""
        available = self.value if self.at_least else self.bound
        needed = self.bound if self.at_least else self.value
        return available / needed if needed > 1e-9 else math.inf

    @property
    def holds(self) -> bool:
        """True if the value is within its bound, rounding errors aside."""
        return self.margin >= 1 - 1e-9

    @property
    def value_text(self) -> str:
        """The value with its unit, such as "1,200 N"."""
        is_life = self.unit in ("h", "km") and self.holds
        number = format_life(self.value, self.unit) if is_life else format_rounded(self.value)
        unit = self.unit if math.isfinite(self.value) else ""
        return f"{number} {unit}".strip()

    @property
    def bound_text(self) -> str:
        """The bound with its unit, such as "at most 3 m/s"."""
        side = "at least" if self.at_least else "at most"
        return f"{side} {format_rounded(self.bound)} {self.unit}".strip()

    def __str__(self) -> str:
        subject = self.topic[0].upper() + self.topic[1:]
        if self.holds:
            return f"{subject} is {self.value_text} ({self.bound_text})."
        return f"{subject} is {self.value_text}; it should be {self.bound_text}."

    def to_json(self) -> dict[str, Any]:
        """Its fields and its margin; what is infinite becomes None."""
        numbers = {"value": finite_or_none(self.value), "margin": finite_or_none(self.margin)}
        return vars(self) | numbers


@dataclass(frozen=True)
class Step:
    """One line of the calculation, as a checker would redo it."""

    title: str
    formula: str
    numbers: str
    result: str
    source: str = ""


@dataclass(frozen=True)
class Bearing:
    """One rated bearing. Loads are before the load factor.

    `load_n` is its equivalent load, and `components` are the forces and moments that the table
    puts on it, each with an entry for each row of the duty.
    """

    name: str
    x_mm: float
    y_mm: float
    equivalent_load_n: float
    peak_load_n: float
    life_km: float
    static_safety: float
    load_n: Array = field(repr=False)
    components: Mapping[str, Array] = field(repr=False)

    def to_json(self) -> dict[str, Any]:
        """Its name and plain numbers; what is infinite or unknown becomes None."""
        keys = ("x_mm", "y_mm", "equivalent_load_n", "peak_load_n", "life_km", "static_safety")
        return {"name": self.name} | {key: finite_or_none(getattr(self, key)) for key in keys}


@dataclass(frozen=True)
class Reach:
    """The highest speed and acceleration with which an axis still passes, and what ends each.

    For a simple motion, each is found with the other as it is stated. Phases and logs are run
    faster as a whole, so there `is_whole_cycle` is true, and one limit ends both. A figure is
    None where the axis passes with no value of it.
    """

    speed_m_s: float | None
    speed_limited_by: str
    acceleration_m_s2: float | None
    acceleration_limited_by: str
    is_whole_cycle: bool

    def __str__(self) -> str:
        if self.is_whole_cycle:
            return (
                f"This cycle can be run at up to {self.speed_m_s:g} m/s and "
                f"{self.acceleration_m_s2:g} m/s²; the limit is {self.speed_limited_by}."
            )
        sentences = []
        if self.speed_m_s:
            sentences.append(
                f"At the stated acceleration the axis can reach {self.speed_m_s:g} m/s; the limit "
                f"is {self.speed_limited_by}."
            )
        if self.acceleration_m_s2:
            sentences.append(
                f"At the stated speed it can reach {self.acceleration_m_s2:g} m/s²; the limit is "
                f"{self.acceleration_limited_by}."
            )
        return " ".join(sentences)

"""The outcome of rating one part on one duty."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import finite_or_none, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.duty import Duty
from linear_cad.model.part import Part

Verdict = Literal["pass", "fail", "unverified"]
Level = Literal["fail", "unverified", "warning", "note"]
_LEVELS: tuple[Level, ...] = ("fail", "unverified", "warning", "note")


@dataclass(frozen=True)
class Finding:
    level: Level
    topic: str
    message: str


@dataclass(frozen=True)
class Limit:
    """A figure against its bound. The margin is 1 at the bound, and above 1 on the safe side."""

    topic: str
    value: float
    bound: float
    unit: str
    at_least: bool

    @property
    def margin(self) -> float:
        have, need = (self.value, self.bound) if self.at_least else (self.bound, self.value)
        return have / need if need > 1e-9 else math.inf

    @property
    def holds(self) -> bool:
        return self.margin >= 1 - 1e-9

    @property
    def value_text(self) -> str:
        return (
            f"{format_rounded(self.value)} {self.unit if math.isfinite(self.value) else ''}".strip()
        )

    @property
    def bound_text(self) -> str:
        return (
            f"{'at least' if self.at_least else 'at most'} {format_rounded(self.bound)} {self.unit}"
        ).strip()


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
    """Loads are before the load factor. Arrays have an entry for each row of the duty."""

    name: str
    x_mm: float
    y_mm: float
    equivalent_load_n: float
    peak_load_n: float
    life_km: float
    static_safety: float
    load_n: Array = field(repr=False)
    components: Mapping[str, Array] = field(repr=False)


@dataclass(kw_only=True)
class Result:
    """Filled in by a family's rating, step by step."""

    part: Part
    duty: Duty = field(repr=False)
    height_mm: float
    width_mm: float
    bearings: list[Bearing] = field(default_factory=list, repr=False)
    limits: list[Limit] = field(default_factory=list, repr=False)
    findings: list[Finding] = field(default_factory=list)
    _explanations: list[Callable[[], list[Step]]] = field(default_factory=list, repr=False)
    figures: dict[str, Figure] = field(default_factory=dict, repr=False)  # those put in
    details: dict[str, Figure] = field(default_factory=dict, repr=False)  # a family's own results
    drive: dict[str, Figure] = field(default_factory=dict, repr=False)
    mounting_tolerances: dict[str, Figure] = field(default_factory=dict, repr=False)

    @property
    def order_code(self) -> str:
        return self.part.order_code

    @property
    def verdict(self) -> Verdict:
        levels = {finding.level for finding in self.findings}
        return "fail" if "fail" in levels else "unverified" if "unverified" in levels else "pass"

    @property
    def life_km(self) -> float:
        return min((bearing.life_km for bearing in self.bearings), default=math.inf)

    @property
    def life_hours(self) -> float:
        return self.life_km * 1000 / (3600 * self.duty.mean_speed_m_s)

    @property
    def static_safety(self) -> float:
        return min((bearing.static_safety for bearing in self.bearings), default=math.inf)

    @property
    def governing(self) -> tuple[str, float | None]:
        """The topic that decides the verdict, and its margin if it has one."""
        topics = {finding.topic for finding in self.findings if finding.level == self.verdict}
        deciding = [limit for limit in self.limits if not topics or limit.topic in topics]
        if not deciding:
            return min(topics, default="nothing"), None
        tightest = min(deciding, key=lambda limit: limit.margin)
        return tightest.topic, tightest.margin

    @property
    def figure_groups(self) -> dict[str, dict[str, Figure]]:
        return {
            "details": self.details,
            "drive": self.drive,
            "mounting_tolerances": self.mounting_tolerances,
        }

    @property
    def steps(self) -> list[Step]:
        return [step for explanation in self._explanations for step in explanation()]

    def explain(self, steps: Callable[[], list[Step]]) -> None:
        """Adds to the calculation. It is written out only for a report, not for each candidate."""
        self._explanations.append(steps)

    def add_finding(self, level: Level, topic: str, message: str) -> None:
        self.findings.append(Finding(level, topic, message))
        self.findings.sort(key=lambda finding: _LEVELS.index(finding.level))

    def check_limit(self, limit: Limit, advice: str, level: Level = "fail") -> None:
        """Records a limit, and a finding with `advice` if it is broken."""
        self.limits.append(limit)
        if not limit.holds:
            topic = limit.topic[0].upper() + limit.topic[1:]
            message = f"{topic} is {limit.value_text}; it should be {limit.bound_text}. {advice}"
            self.add_finding(level, limit.topic, message)

    def use(self, symbol: str, figure: Figure) -> float:
        """A figure's number; the report lists the figure with its source."""
        self.figures[symbol] = figure
        return float(figure)

    def to_json(self) -> dict[str, Any]:
        topic, margin = self.governing
        measures = ("x_mm", "y_mm", "equivalent_load_n", "peak_load_n", "life_km", "static_safety")
        return {
            "verdict": self.verdict,
            "order_code": self.order_code,
            "family": self.part.family,
            "life_km": finite_or_none(self.life_km),
            "life_hours": finite_or_none(self.life_hours),
            "static_safety": finite_or_none(self.static_safety),
            "governing": topic,
            "margin": finite_or_none(margin),
            "height_mm": self.height_mm,
            "width_mm": self.width_mm,
            "findings": [vars(finding) for finding in self.findings],
            "bearings": [
                {"name": each.name} | {key: finite_or_none(getattr(each, key)) for key in measures}
                for each in self.bearings
            ],
            "limits": [
                vars(limit)
                | {"value": finite_or_none(limit.value), "margin": finite_or_none(limit.margin)}
                for limit in self.limits
            ],
            **{
                group: {name: figure.to_json() for name, figure in figures.items()}
                for group, figures in self.figure_groups.items()
            },
        }

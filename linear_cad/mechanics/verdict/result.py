"""The outcome of rating one part on one duty."""

import math
from bisect import insort
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import finite_or_none, format_life, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Displacement
from linear_cad.mechanics.verdict.checklist import (
    NOT_CHECKED,
    SEVERITY,
    TOPICS,
    Check,
    Status,
    Topic,
    worst,
)
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part

Verdict = Literal["pass", "fail", "unverified"]
Level = Literal["fail", "unverified", "warning", "note"]
_LEVELS: tuple[Level, ...] = ("fail", "unverified", "warning", "note")
_VERDICT_OF: dict[Status, Verdict] = {"fails": "fail", "unverified": "unverified"}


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
        is_life = self.unit in ("h", "km") and self.holds
        number = format_life(self.value, self.unit) if is_life else format_rounded(self.value)
        return f"{number} {self.unit if math.isfinite(self.value) else ''}".strip()

    @property
    def bound_text(self) -> str:
        return (
            f"{'at least' if self.at_least else 'at most'} {format_rounded(self.bound)} {self.unit}"
        ).strip()

    def __str__(self) -> str:
        subject = self.topic[0].upper() + self.topic[1:]
        if self.holds:
            return f"{subject} is {self.value_text} ({self.bound_text})."
        return f"{subject} is {self.value_text}; it should be {self.bound_text}."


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
    arrangement: Arrangement | None = field(default=None, repr=False)  # None: it cannot be built
    # A limit that holds is put into words only when the checklist is read.
    _answers: dict[Topic, list[tuple[Status, str | Limit]]] = field(
        default_factory=dict, repr=False
    )
    _worst: dict[Topic, Status] = field(default_factory=dict, repr=False)
    _explanations: list[Callable[[], list[Step]]] = field(default_factory=list, repr=False)
    figures: dict[str, Figure] = field(default_factory=dict, repr=False)  # those put in
    factors_applied: set[str] = field(default_factory=set, repr=False)  # keys of [factors]
    details: dict[str, Figure] = field(default_factory=dict, repr=False)  # a family's own results
    drive: dict[str, Figure] = field(default_factory=dict, repr=False)
    mounting_tolerances: dict[str, Figure] = field(default_factory=dict, repr=False)
    displacement: Displacement | None = field(default=None, repr=False)  # of the tool point
    displacement_leaves_out: tuple[str, ...] = field(default=(), repr=False)
    lubrication: Lubrication | None = field(default=None, repr=False)
    # The search rates many other axes, so it runs only when `remedies` is read.
    find_remedies: "Callable[[Result], list[Remedy]] | None" = field(default=None, repr=False)

    @cached_property
    def remedies(self) -> "list[Remedy]":
        """Single changes with which it passes, the smallest first."""
        return self.find_remedies(self) if self.find_remedies else []

    @property
    def displacement_um(self) -> float | None:
        return self.displacement.total_um if self.displacement else None

    @property
    def topics(self) -> tuple[Topic, ...]:
        return (*TOPICS, "stiffness") if self.duty.axis.tool else TOPICS

    @property
    def order_code(self) -> str:
        return self.part.order_code

    @property
    def verdict(self) -> Verdict:
        """The worst answer on the checklist."""
        return self.verdict_on(*self.topics)

    def verdict_on(self, *topics: Topic) -> Verdict:
        return _VERDICT_OF.get(worst(map(self.status, topics)), "pass")

    def status(self, topic: Topic) -> Status:
        return self._worst.get(topic, "unverified")

    @property
    def checks(self) -> list[Check]:
        """Each topic with its worst answer, and the reasons for that one."""
        checks = []
        for topic in self.topics:
            status, answers = self.status(topic), self._answers.get(topic, [])
            reasons = dict.fromkeys(str(reason) for each, reason in answers if each == status)
            checks.append(Check(topic, status, " ".join(reasons) or NOT_CHECKED))
        return checks

    @property
    def life_km(self) -> float:
        return min((bearing.life_km for bearing in self.bearings), default=math.inf)

    @property
    def life_hours(self) -> float:
        return self.life_km / self.duty.km_per_hour

    @property
    def static_safety(self) -> float:
        return min((bearing.static_safety for bearing in self.bearings), default=math.inf)

    @property
    def governing(self) -> tuple[str, float | None]:
        """The topic that decides the verdict, and its margin if it has one."""
        topics = {finding.topic for finding in self.findings if finding.level == self.verdict}
        if self.verdict == "unverified":
            topics.update(topic for topic in self.topics if topic not in self._answers)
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

    def answer(self, topic: Topic, status: Status, reason: str, subject: str = "") -> None:
        """Answers a topic of the checklist. Where it does not hold, that is a finding too."""
        self._record(topic, status, reason)
        if status == "fails":
            self._add_finding(Finding("fail", subject or topic, reason))
        elif status == "unverified":
            self._add_finding(Finding("unverified", subject or topic, reason))

    def check_limit(
        self, topic: Topic, limit: Limit, advice: str, if_broken: Status = "fails"
    ) -> None:
        """Records a limit as an answer to `topic`, with `advice` if it is broken."""
        self.limits.append(limit)
        if limit.holds:
            self._record(topic, "holds", limit)
        else:
            self.answer(topic, if_broken, f"{limit} {advice}", limit.topic)

    def _record(self, topic: Topic, status: Status, reason: str | Limit) -> None:
        self._answers.setdefault(topic, []).append((status, reason))
        if SEVERITY[status] >= SEVERITY[self._worst.get(topic, status)]:
            self._worst[topic] = status

    def add_finding(self, level: Literal["warning", "note"], subject: str, message: str) -> None:
        """Something to know. Only answers bear on the verdict."""
        self._add_finding(Finding(level, subject, message))

    def _add_finding(self, finding: Finding) -> None:
        if finding not in self.findings:
            insort(self.findings, finding, key=lambda each: _LEVELS.index(each.level))

    def use(self, symbol: str, figure: Figure) -> float:
        """A figure's number; the report lists the figure with its source."""
        self.figures[symbol] = figure
        return figure.doubted_by(self.duty.doubt)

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
            "cycle": log.to_json() if (log := self.duty.travel.log) else None,
            "reliability_percent": self.duty.axis.require.reliability_percent,
            "displacement_um": self.displacement_um,
            "displacement": self.displacement.to_json() if self.displacement else None,
            "displacement_leaves_out": list(self.displacement_leaves_out),
            "lubrication": self.lubrication.to_json() if self.lubrication else None,
            "remedies": [remedy.text for remedy in self.remedies],
            "checks": [vars(check) for check in self.checks],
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


@dataclass(frozen=True)
class Remedy:
    """One change, and the check of the axis with it, which passes."""

    text: str
    result: Result

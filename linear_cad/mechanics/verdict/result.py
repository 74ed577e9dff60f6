"""The outcome of checking one axis: the ratings of its components, merged."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, get_args

from linear_cad.base.numbers import finite_or_none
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
    Verdict,
    topics_of,
    verdict_of,
)
from linear_cad.mechanics.verdict.drive_rating import DriveRating, MotorRating
from linear_cad.mechanics.verdict.rating import ComponentRating, GuideRating, Rating
from linear_cad.mechanics.verdict.records import Bearing, Finding, Level, Limit, Reach, Step
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part

_RANK_OF_LEVEL = {level: rank for rank, level in enumerate(get_args(Level))}


class Governing(NamedTuple):
    """The topic that decides a verdict, and its margin if it has one."""

    topic: str
    margin: float | None


@dataclass(frozen=True)
class Component:
    """One component of a checked axis: its order code, its verdict and its key figures."""

    order_code: str
    verdict: Verdict
    figures: dict[str, float]

    def to_json(self) -> dict[str, Any]:
        """With the figures as keys of their own; what is infinite or unknown becomes None."""
        numbers = {key: finite_or_none(value) for key, value in self.figures.items()}
        return {"order_code": self.order_code, "verdict": self.verdict} | numbers


@dataclass(kw_only=True, repr=False)
class Result:
    """What `check` gives. Life, static safety, `part` and `bearings` are the guide's.

    A result is not changed once it is made: `with_ratings` gives a new one.
    """

    guide: GuideRating
    others: tuple[Rating, ...] = ()  # of the other components, then of the axis as a whole
    arrangement: Arrangement | None = None  # None: it cannot be built
    displacement: Displacement | None = None  # of the tool point
    displacement_leaves_out: tuple[str, ...] = ()
    lubrication: Lubrication | None = None
    # These searches rate many other axes, so they run only when `remedies` or `reach` is read.
    find_remedies: "Callable[[Result], list[Remedy]] | None" = None
    find_reach: "Callable[[Result], Reach | None] | None" = None

    def __repr__(self) -> str:
        return f"Result(order_code={self.order_code!r}, verdict={self.verdict!r})"

    def with_ratings(self, *ratings: Rating) -> "Result":
        """A result that has these `ratings` too."""
        return replace(self, others=(*self.others, *ratings))

    @property
    def ratings(self) -> tuple[Rating, ...]:
        """All of them, in the order in which they were made."""
        return (self.guide, *self.others)

    @property
    def duty(self) -> Duty:
        """The loads and the motion that were rated."""
        return self.guide.duty

    @property
    def part(self) -> Part:
        """The guide's bearing."""
        return self.guide.part

    @property
    def order_code(self) -> str:
        """That of the guide's bearing."""
        return self.part.order_code

    @property
    def height_mm(self) -> float:
        """Of the guide, from the base to the table."""
        return self.guide.height_mm

    @property
    def table_height_mm(self) -> float:
        """The same, with the spacers that a drive needs."""
        drive = self.drive_rating
        return self.height_mm + (drive.fitted.table_raised_mm if drive else 0)

    @property
    def width_mm(self) -> float:
        """Of one bearing."""
        return self.guide.width_mm

    @property
    def bearings(self) -> list[Bearing]:
        """Each bearing of the guide, with its loads, life and static safety."""
        return self.guide.bearings

    @property
    def life_km(self) -> float:
        """That of the bearing that wears out first."""
        return self.guide.life_km

    @property
    def life_hours(self) -> float:
        """The same life in hours of the duty, pauses included."""
        return self.guide.life_hours

    @property
    def static_safety(self) -> float:
        """That of the most heavily loaded bearing."""
        return self.guide.static_safety

    @property
    def details(self) -> dict[str, Figure]:
        """Further results of the guide, such as a shaft's sag."""
        return self.guide.details

    @property
    def mounting_tolerances(self) -> dict[str, Figure]:
        """How exactly the guide must be mounted."""
        return self.guide.mounting_tolerances

    @property
    def drive(self) -> dict[str, Figure]:
        """The force that the drive must give, and further results of a drive that is rated."""
        rating = self.drive_rating
        return self.guide.axial.figures | (rating.forces | rating.details if rating else {})

    @property
    def motor(self) -> dict[str, Figure]:
        """The results of the motor; empty if none is rated."""
        return self.motor_rating.details if self.motor_rating else {}

    @property
    def displacement_um(self) -> float | None:
        """How far the tool point moves; None without one, or where that is unknown."""
        return self.displacement.total_um if self.displacement else None

    @cached_property
    def limits(self) -> list[Limit]:
        """Every figure that was held against a bound."""
        return [limit for rating in self.ratings for limit in rating.limits]

    @cached_property
    def findings(self) -> list[Finding]:
        """The gravest first."""
        merged = dict.fromkeys(finding for rating in self.ratings for finding in rating.findings)
        return sorted(merged, key=lambda finding: _RANK_OF_LEVEL[finding.level])

    @property
    def figures(self) -> dict[str, Figure]:
        """The figures that went in, by symbol."""
        return {key: value for rating in self.ratings for key, value in rating.figures.items()}

    @property
    def steps(self) -> list[Step]:
        """The calculation, as a checker would redo it."""
        return [step for rating in self.ratings for step in rating.steps]

    @cached_property
    def remedies(self) -> "list[Remedy]":
        """Changes with which the axis passes, the smallest first."""
        return self.find_remedies(self) if self.find_remedies else []

    @cached_property
    def reach(self) -> Reach | None:
        """The top speed and acceleration of a driven axis; None if it passes with none."""
        return self.find_reach(self) if self.find_reach else None

    @property
    def drive_rating(self) -> DriveRating | None:
        """That of the drive, if one is rated."""
        return next((each for each in self.others if isinstance(each, DriveRating)), None)

    @property
    def motor_rating(self) -> MotorRating | None:
        """That of the motor, if one is rated."""
        return next((each for each in self.others if isinstance(each, MotorRating)), None)

    @property
    def component_ratings(self) -> list[ComponentRating]:
        """Those of the guide, and of any drive and motor."""
        return [each for each in self.ratings if isinstance(each, ComponentRating)]

    @property
    def components(self) -> dict[str, Component]:
        """By role. A component's verdict is the worst of its own topics and those of the axis."""
        components: dict[str, Component] = {}
        for rating in self.component_ratings:
            topics = [each for each in self.topics if TOPICS[each].role in (rating.role, "axis")]
            verdict = self.verdict_on(*topics)
            components[rating.role] = Component(
                rating.part.order_code, verdict, rating.key_figures()
            )
        return components

    @property
    def topics(self) -> list[Topic]:
        """Those on this axis's checklist."""
        return self.duty.remember("topics", lambda: topics_of(self.duty.axis))

    @cached_property
    def _unanswered(self) -> dict[Topic, Status]:
        """The topics that their own role has not answered, and what they count as."""
        roles = {rating.role for rating in self.ratings}
        answered = {
            topic
            for rating in self.ratings
            for topic in rating.statuses
            if TOPICS[topic].role == rating.role
        }
        unanswered: dict[Topic, Status] = {}
        for topic in self.topics:
            if topic not in answered:
                is_absent = TOPICS[topic].role not in roles and TOPICS[topic].if_absent
                unanswered[topic] = "not applicable" if is_absent else "unverified"
        return unanswered

    @cached_property
    def _statuses(self) -> dict[Topic, Status]:
        statuses = dict(self._unanswered)
        for rating in self.ratings:
            for topic, status in rating.statuses.items():
                if SEVERITY[status] >= SEVERITY[statuses.get(topic, status)]:
                    statuses[topic] = status
        return statuses

    def status(self, topic: Topic) -> Status:
        """The worst answer to `topic`; "unverified" if the role that must answer has not."""
        return self._statuses.get(topic, "unverified")

    def verdict_on(self, *topics: Topic) -> Verdict:
        """The verdict that these `topics` alone would give."""
        return verdict_of(map(self.status, topics))

    @cached_property
    def verdict(self) -> Verdict:
        """The worst answer on the checklist: "pass", "unverified" or "fail"."""
        return self.verdict_on(*self.topics)

    @property
    def checks(self) -> list[Check]:
        """Each topic with its worst answer, and the reasons for that one."""
        return [Check(topic, self.status(topic), self._reasons(topic)) for topic in self.topics]

    def _reasons(self, topic: Topic) -> str:
        status = self.status(topic)
        reasons = dict.fromkeys(
            str(answer.reason)
            for rating in self.ratings
            for answer in rating.answers
            if answer.topic == topic and answer.status == status
        )
        if reasons:
            return " ".join(reasons)
        return TOPICS[topic].if_absent if status == "not applicable" else NOT_CHECKED

    @property
    def governing(self) -> Governing:
        """The topic that decides the verdict, and its margin if it has one."""
        topics = {finding.topic for finding in self.findings if finding.level == self.verdict}
        if self.verdict == "unverified":
            topics.update(
                each for each, status in self._unanswered.items() if status == "unverified"
            )
        deciding = [limit for limit in self.limits if not topics or limit.topic in topics]
        if not deciding:
            return Governing(min(topics, default="nothing"), None)
        closest = min(deciding, key=lambda limit: limit.margin)
        return Governing(closest.topic, closest.margin)

    @property
    def figure_groups(self) -> dict[str, dict[str, Figure]]:
        """The further results, by their keys in the JSON."""
        return {
            "details": self.details,
            "drive": self.drive,
            "motor": self.motor,
            "mounting_tolerances": self.mounting_tolerances,
        }

    def to_json(self) -> dict[str, Any]:
        """What `check --json` prints."""
        governing = self.governing
        log = self.duty.travel.log
        return {
            "verdict": self.verdict,
            "order_code": self.order_code,
            "family": self.part.family,
            "life_km": finite_or_none(self.life_km),
            "life_hours": finite_or_none(self.life_hours),
            "static_safety": finite_or_none(self.static_safety),
            "governing": governing.topic,
            "margin": finite_or_none(governing.margin),
            "height_mm": self.height_mm,
            "width_mm": self.width_mm,
            "components": {role: each.to_json() for role, each in self.components.items()},
            "cycle": log.to_json() if log else None,
            "reliability_percent": self.duty.axis.require.reliability_percent,
            "displacement_um": self.displacement_um,
            "displacement": self.displacement.to_json() if self.displacement else None,
            "displacement_leaves_out": list(self.displacement_leaves_out),
            "lubrication": self.lubrication.to_json() if self.lubrication else None,
            "reach": vars(self.reach) if self.reach else None,
            "remedies": [remedy.text for remedy in self.remedies],
            "checks": [dict(vars(check)) for check in self.checks],
            "findings": [dict(vars(finding)) for finding in self.findings],
            "bearings": [bearing.to_json() for bearing in self.bearings],
            "limits": [limit.to_json() for limit in self.limits],
            **{group: _figures_json(each.items()) for group, each in self.figure_groups.items()},
        }


def _figures_json(figures: Iterable[tuple[str, Figure]]) -> dict[str, Any]:
    return {name: figure.to_json() for name, figure in figures}


@dataclass(frozen=True)
class Remedy:
    """A change in words, and the check of the axis with it, which passes."""

    text: str
    result: Result

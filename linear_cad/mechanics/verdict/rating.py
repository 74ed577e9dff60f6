"""What one component, or one check of the whole axis, answers on the checklist."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import ClassVar, Literal, NamedTuple, overload

from linear_cad.base.arrays import Array
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.checklist import SEVERITY, TOPICS, Role, Status, Topic
from linear_cad.mechanics.verdict.records import Bearing, Finding, Limit, Step
from linear_cad.model.part import Part


class Answer(NamedTuple):
    """One answer to a topic. A limit that holds is put into words only when it is read."""

    topic: Topic
    status: Status
    reason: str | Limit


class Suggestion(NamedTuple):
    """A value for a key of the axis file that would settle a finding. None takes the key out."""

    section: str
    key: str
    value: float | str | bool | None
    need: str = ""  # in a designer's words, such as "both ends fixed"


@dataclass(kw_only=True, repr=False)
class Rating:
    """A collector: checks write their answers, limits, findings, steps and figures into it.

    This class rates the axis as a whole; each component's role has a subclass. `TOPICS` says
    which topics a role must answer. A rating may answer others too, but that never clears them.
    """

    role: ClassVar[Role] = "axis"

    duty: Duty
    answers: list[Answer] = field(default_factory=list)
    statuses: dict[Topic, Status] = field(default_factory=dict)  # the worst of each topic
    limits: list[Limit] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    figures: dict[str, Figure] = field(default_factory=dict)  # those that went in, by symbol
    details: dict[str, Figure] = field(default_factory=dict)  # further results, by name
    suggestions: list[Suggestion] = field(default_factory=list)
    _explanations: list[Callable[[], list[Step]]] = field(default_factory=list)

    @overload
    def answer(
        self, topic: Topic, status: Literal["holds", "not applicable"], reason: str
    ) -> None: ...

    @overload
    def answer(
        self, topic: Topic, status: Status, reason: str, subject: str = "", *, code: str
    ) -> None: ...

    def answer(
        self, topic: Topic, status: Status, reason: str, subject: str = "", *, code: str = ""
    ) -> None:
        """Answers a `topic` of the checklist with a `status` and its `reason`.

        An answer that fails or is unverified is a finding too. That needs a `code`, and is headed
        by `subject`, or else by the topic.
        """
        self._record(topic, status, reason)
        if status == "fails":
            self._add_finding(Finding("fail", subject or topic, reason, code))
        elif status == "unverified":
            self._add_finding(Finding("unverified", subject or topic, reason, code))

    def check_limit(
        self, topic: Topic, limit: Limit, advice: str, if_broken: Status = "fails", *, code: str
    ) -> None:
        """Records `limit` as an answer to `topic`.

        If it is broken, the answer is `if_broken`, and its finding has `advice` and `code`.
        """
        self.limits.append(limit)
        if limit.holds:
            self._record(topic, "holds", limit)
        else:
            self.answer(topic, if_broken, f"{limit} {advice}", limit.topic, code=code)

    def add_finding(
        self, level: Literal["warning", "note"], subject: str, message: str, *, code: str
    ) -> None:
        """Adds a finding of this `level`, `subject`, `message` and `code`; it turns no verdict."""
        self._add_finding(Finding(level, subject, message, code))

    def suggest(self, section: str, key: str, value: float | str | bool | None) -> None:
        """Records that `value` for `key` in `section` would settle a finding; remedies try it."""
        self.suggestions.append(Suggestion(section, key, value))

    def use(self, symbol: str, figure: Figure) -> float:
        """Records that `figure` went in as `symbol`, for the report, and gives its number."""
        self.figures[symbol] = figure
        return figure.doubted_by(self.duty.doubt)

    def explain(self, steps: Callable[[], list[Step]]) -> None:
        """Adds to the calculation. `steps` is called only for a report, not for each candidate."""
        self._explanations.append(steps)

    @property
    def steps(self) -> list[Step]:
        """The calculation, written out."""
        return [step for explanation in self._explanations for step in explanation()]

    def _record(self, topic: Topic, status: Status, reason: str | Limit) -> None:
        assert topic in TOPICS, topic
        self.answers.append(Answer(topic, status, reason))
        if SEVERITY[status] >= SEVERITY[self.statuses.get(topic, status)]:
            self.statuses[topic] = status

    def _add_finding(self, finding: Finding) -> None:
        if finding not in self.findings:
            self.findings.append(finding)


@dataclass(kw_only=True, repr=False)
class ComponentRating(Rating):
    """The rating of a component, which is known by its main `part`."""

    part: Part

    def key_figures(self) -> dict[str, float]:
        """The numbers by which this component is judged, by their keys in the JSON."""
        raise NotImplementedError


class AxialForce(NamedTuple):
    """What the guide hands on to the drive: the force along +X that moves the table."""

    force_n: Array  # for each row of the duty, with friction
    figures: dict[str, Figure]  # its peak and RMS value, and the friction in it


@dataclass(kw_only=True, repr=False)
class GuideRating(ComponentRating):
    """A guide's rating. It hands on `axial`, and in `bearings` the reactions on the base."""

    role: ClassVar[Role] = "guide"

    height_mm: float
    width_mm: float
    bearings: list[Bearing] = field(default_factory=list)
    axial: AxialForce = field(init=False)  # every family sets it, once it knows its friction
    factors_applied: set[str] = field(default_factory=set)  # keys of [factors]
    # Which of the bearings' loads hold a preload: "mean", "peak", both or neither.
    loads_with_preload: tuple[str, ...] = ()
    mounting_tolerances: dict[str, Figure] = field(default_factory=dict)
    # Where the speed asks for a higher load factor than the axis's own: that, and what it leaves.
    service_load_factor: float | None = None
    service_share_of_life: float = 1

    @property
    def life_km(self) -> float:
        """That of the bearing that wears out first."""
        return min((bearing.life_km for bearing in self.bearings), default=math.inf)

    @property
    def life_hours(self) -> float:
        """The same life in hours of the duty, pauses included."""
        return self.life_km / self.duty.km_per_hour

    @property
    def service_life_km(self) -> float:
        """The life that counts: at the least load factor for the speed, if that is higher."""
        return self.life_km * self.service_share_of_life

    @property
    def service_life_hours(self) -> float:
        """The same life in hours of the duty, pauses included."""
        return self.service_life_km / self.duty.km_per_hour

    @property
    def static_safety(self) -> float:
        """That of the most heavily loaded bearing."""
        return min((bearing.static_safety for bearing in self.bearings), default=math.inf)

    def key_figures(self) -> dict[str, float]:
        """Life and static safety."""
        return {
            "life_km": self.life_km,
            "life_hours": self.life_hours,
            "service_life_km": self.service_life_km,
            "service_life_hours": self.service_life_hours,
            "static_safety": self.static_safety,
        }

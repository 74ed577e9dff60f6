"""The topics that every axis is checked on. What is not answered does not pass."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from linear_cad.axis.sections import Axis

Role = Literal["guide", "drive", "motor", "axis"]  # "axis": what concerns all components together
Status = Literal["not applicable", "holds", "unverified", "fails"]  # from best to worst
Verdict = Literal["pass", "unverified", "fail"]
Topic = str  # a key of TOPICS
SEVERITY: dict[Status, int] = {status: rank for rank, status in enumerate(get_args(Status))}
NOT_CHECKED = "This was not checked."


class TopicRule(NamedTuple):
    """Who must answer a topic, and when."""

    role: Role
    uses_ratings: bool = False  # so it is checked again where a rating is in doubt
    is_asked: Callable[[Axis], object] = lambda axis: True  # if not, it is not on the checklist
    if_absent: str = ""  # why it does not apply to an axis that has no component in this role


# In the order of the checklist. A new topic is one more line here.
TOPICS: dict[Topic, TopicRule] = {
    "motion": TopicRule("axis"),
    "restraint": TopicRule("guide"),
    "fit": TopicRule("axis"),
    "life": TopicRule("guide", uses_ratings=True),
    "static safety": TopicRule("guide", uses_ratings=True),
    "load range": TopicRule("guide", uses_ratings=True),
    "speed": TopicRule("guide", uses_ratings=True),
    "acceleration": TopicRule("guide", uses_ratings=True),
    "temperature": TopicRule("guide"),
    "stroke": TopicRule("guide"),
    "bending": TopicRule("guide", uses_ratings=True),
    "screw joints": TopicRule("axis"),
    "drive": TopicRule("drive", uses_ratings=True, if_absent="The drive is your own."),
    "motor": TopicRule(
        "motor",
        uses_ratings=True,
        is_asked=lambda axis: axis.motor or axis.drive.is_ours,
        if_absent="The motor is your own.",
    ),
    "data": TopicRule("axis"),
    "stiffness": TopicRule("axis", is_asked=lambda axis: axis.tool),
}


@dataclass(frozen=True)
class Check:
    """One line of the checklist: a topic, its worst answer, and the reasons for that answer."""

    topic: Topic
    status: Status
    reason: str


def topics_of(axis: Axis) -> list[Topic]:
    """The topics on the checklist of `axis`, in order."""
    return [topic for topic, rule in TOPICS.items() if rule.is_asked(axis)]


def worst(statuses: Iterable[Status]) -> Status:
    """The gravest of `statuses`; "not applicable" if there are none."""
    return max(statuses, key=SEVERITY.__getitem__, default="not applicable")


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    """The verdict that the gravest of `statuses` gives."""
    status = worst(statuses)
    if status == "fails":
        return "fail"
    return "unverified" if status == "unverified" else "pass"

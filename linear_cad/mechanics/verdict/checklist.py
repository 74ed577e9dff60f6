"""The topics that every family must answer. What is not answered does not pass."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

Topic = Literal[
    "motion",
    "restraint",
    "fit",
    "life",
    "static safety",
    "load range",
    "speed",
    "acceleration",
    "temperature",
    "stroke",
    "bending",
    "screw joints",
    "drive",
    "data",
    "stiffness",
]
Status = Literal["not applicable", "holds", "unverified", "fails"]  # from best to worst
TOPICS: tuple[Topic, ...] = get_args(Topic)[:-1]  # stiffness is one only with a tool point
SEVERITY: dict[Status, int] = {status: rank for rank, status in enumerate(get_args(Status))}
NOT_CHECKED = "This was not checked."


@dataclass(frozen=True)
class Check:
    topic: Topic
    status: Status
    reason: str


def worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=SEVERITY.__getitem__, default="not applicable")

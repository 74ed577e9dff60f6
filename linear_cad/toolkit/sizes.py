"""What a family offers to `select`."""

import math
from collections.abc import Callable, Container, Hashable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.axis.drive_sections import DriveKind, MotorKind
from linear_cad.axis.sections import Guide, Technology
from linear_cad.catalog.table import Row, Table
from linear_cad.model.part import Part


@dataclass(frozen=True)
class Candidate:
    """Order codes of one size that rate alike on a given axis, the plainest first."""

    order_codes: tuple[str, ...]
    finer: tuple[str, ...] = ()  # of those, the plainest in each finer class of accuracy


class Rank(NamedTuple):
    """Orders the sizes of one technology: the usual designs first, and of those the smallest."""

    is_unusual: bool
    step: float  # the rail's width or the shaft's diameter; alike for the sizes of one step
    preference: tuple[float, ...] = ()  # within a step, the lowest first


class Footprint(NamedTuple):
    """The least room that one bearing takes, in mm. Equipment or a housing may take more."""

    length: float = 0
    width: float = 0


_UNKNOWN = Footprint()


@dataclass(frozen=True)
class Size:
    """One set of dimensions. A shortlist looks at few sizes, so their codes are made on demand."""

    technology: Technology
    table: Table  # of its series
    nominal: float  # as its maker numbers it
    line: Hashable  # alike for the sizes of one design
    rank: Rank
    rows: Container[Row]  # of its variants
    candidates: Callable[[], Iterable[Candidate]]  # may raise InputError, with why there is none
    footprint: Footprint = _UNKNOWN

    @property
    def order_of_trying(self) -> tuple[float, ...]:
        """Its rank; but within a step, the series that most dealers stock come first."""
        is_stocked = self.table.facts.get("widely stocked") == "yes"
        return self.rank.is_unusual, self.rank.step, not is_stocked, *self.rank.preference

    def has_room(self, guide: Guide) -> bool:
        """False if its bearings are larger than the spacings of `guide`, so that it cannot fit.

        That spares laying it out. Whether it does fit is for the check to say.
        """
        is_too_long = guide.carriages_per_rail > 1 and (
            self.footprint.length > guide.carriage_spacing_mm
        )
        is_too_wide = guide.rails > 1 and self.footprint.width > guide.rail_spacing_mm
        return not (is_too_long or is_too_wide)


class DriveSize(NamedTuple):
    """A screw or a belt that `select` may try."""

    part: Part
    kind: DriveKind
    line: str  # alike for the sizes of one series
    is_unusual: bool  # few dealers stock it
    step: float  # in mm: a screw's diameter, or the like for a belt
    lead_mm: float = 0
    top_speed_m_s: float = math.inf  # that its nut allows
    too_slender: str = ""  # why no designer would take it for this job, whatever the figures


class MotorSize(NamedTuple):
    """A motor that `select` may try."""

    part: Part
    kind: MotorKind
    is_unusual: bool  # few dealers stock it, or its order needs care
    torque_nm: float  # holding torque of a stepper, peak torque of a servo
    cost: float  # a rough measure, in which a small stepper counts as 1
    most_inertia_kg_m2: float  # of its load

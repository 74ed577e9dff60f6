"""How the parts of a family are rated and laid out, in their role as guide, drive or motor."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from linear_cad.axis.drive_sections import Motor
from linear_cad.axis.sections import Axis, Technology
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.drive_rating import DriveRating, FittedDrive, MotorRating
from linear_cad.mechanics.verdict.rating import GuideRating, Rating, Suggestion
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import DriveSize, MotorSize, Size

SoldAs = TypeVar("SoldAs", bound=Family)


class Rules(Generic[SoldAs]):
    """What the rules of every role have: the `family` that sells the parts, and its tables."""

    family_type: type[SoldAs]
    own_keys: tuple[str, ...] = ()  # of the axis file, as section.key, beyond those that all read

    def __init__(self, family: SoldAs) -> None:
        self.family = family
        self.tables = family.tables


class GuideRules(Rules[SoldAs], ABC):
    """A family in the role of the guide."""

    technologies: tuple[Technology, ...]  # that its sizes belong to
    bearing_kinds: tuple[str, ...]  # the parts that an axis may name
    bearing_hint: str  # what to name in place of any other
    dialog_keys: tuple[str, ...] = ()  # further keys that a dialog shows for this family alone

    @abstractmethod
    def sizes(self, duty: Duty) -> Iterable[Size]:
        """What `select` should try on `duty`. Raises InputError, with the reason, if nothing."""

    @abstractmethod
    def holding(self, part: Part, duty: Duty) -> Holding:
        """What the bearing `part` holds by itself, as `duty` lays it out."""

    @abstractmethod
    def rate(self, part: Part, duty: Duty) -> GuideRating:
        """Answers the guide's topics for the bearing `part` on `duty`, all but restraint."""

    @abstractmethod
    def yielding(self, guide: GuideRating) -> Yielding:
        """How the table moves under load. Records the figures that it uses in `guide`."""

    @abstractmethod
    def lubrication(self, guide: GuideRating) -> Lubrication:
        """The grease and its interval, for the duty of `guide`."""

    @abstractmethod
    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        """The guide with the bearing `part`, laid out for `duty`; InputError if it cannot be."""

    @abstractmethod
    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        """Answers the topic of screw joints in `rating`, for `guide` as in `arrangement`."""

    def is_jointed(self, guide: GuideRating, arrangement: Arrangement) -> bool:
        """True if a bearing of `guide` runs over a joint in `arrangement`."""
        return False

    def uses_runs_on(self, runs_on: str, guide: GuideRating) -> bool:
        """False if the part of `guide` leaves no choice of rail, so that `runs_on` is not read."""
        return True


class DriveTask(NamedTuple):
    """What a drive is fitted to."""

    duty: Duty  # with its positions as the axis file states them
    bearing: Part  # of the guide
    lay_out_guide: Callable[[], Arrangement]  # may raise InputError
    motor: Part | None


class DriveRules(Rules[SoldAs], ABC):
    """A family in the role of the drive."""

    drive_kinds: tuple[str, ...] = ()  # the parts that [drive] may name
    drive_keys: tuple[str, ...] = ()  # of [drive], which not every kind of drive reads

    def part_beside(self, bearing: Part, axis: Axis) -> Part | None:
        """The drive that comes with the guide's `bearing` in `axis`, if it is sold with one."""
        return None

    def sizes(self, duty: Duty) -> Iterable[DriveSize]:
        """What `select` and the remedies should try on `duty`."""
        return ()

    def settings(self, part: Part, axis: Axis) -> Iterable[Suggestion]:
        """Other values for the keys of `axis` that might let `part` pass, the likeliest first."""
        return ()

    @abstractmethod
    def fit(self, part: Part, task: DriveTask) -> FittedDrive:
        """The drive with `part`, completed and placed for `task`; InputError if it cannot be."""


class MotorRules(Rules[SoldAs], ABC):
    """A family in the role of the motor."""

    @abstractmethod
    def named_by(self, motor: Motor) -> Part:
        """The part that the section `motor` names, with its brake; InputError if it is none."""

    @abstractmethod
    def sizes(self, with_brake: bool) -> Iterable[MotorSize]:
        """What `select` and the remedies should try; each has a brake if `with_brake`."""

    @abstractmethod
    def rate(self, part: Part, drive: DriveRating) -> MotorRating:
        """Answers the motor's topic for `part`, under the torque that `drive` hands on."""

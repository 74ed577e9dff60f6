"""How the parts of a family are rated and laid out, in their role as a guide or as a drive."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Generic, TypeVar

from linear_cad.axis.sections import Axis, Technology
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.rating import DriveRating, GuideRating, Rating
from linear_cad.model.arrangement import Addition, Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.sizes import Size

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


class DriveRules(Rules[SoldAs], ABC):
    """A family in the role of the drive."""

    @abstractmethod
    def part_for(self, bearing: Part, axis: Axis) -> Part | None:
        """The main part of this drive beside the guide's `bearing`; None if `axis` has none."""

    def separating_ratio(self, part: Part) -> float:
        """The force with which `part` pushes the table aside, over the force along the axis."""
        return 0

    @abstractmethod
    def rate(self, part: Part, guide: GuideRating) -> DriveRating:
        """Answers the drive's topics for `part`, under the axial force that `guide` hands on."""

    @abstractmethod
    def arrange(self, part: Part, guide: GuideRating, arrangement: Arrangement) -> Addition:
        """What the drive with `part` adds to the `arrangement` of `guide`."""

"""How ball rails are rated and laid out as the guide of an axis."""

from collections.abc import Iterable

from linear_cad.families.guides.ball_rail import selection
from linear_cad.families.guides.ball_rail.family import BallRails
from linear_cad.families.guides.ball_rail.layout.arrange import arrange
from linear_cad.families.guides.ball_rail.layout.named_rail import uses_runs_on
from linear_cad.families.guides.ball_rail.rating import lubrication, screws, stiffness
from linear_cad.families.guides.ball_rail.rating.rate import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import GuideRules
from linear_cad.toolkit.sizes import Size


class BallRailRules(GuideRules[BallRails]):
    """Miniature and full-size ball rails in the role of the guide."""

    family_type = BallRails
    technologies = ("miniature-rail", "full-size-rail")
    bearing_kinds = ("carriage", "set")
    bearing_hint = "Name the carriage, such as MGN12H or R0442 213 01; its rail follows from it."
    own_keys = ("guide.cover_strip", "guide.runs_on", "factors.short_stroke")

    def sizes(self, duty: Duty) -> Iterable[Size]:
        """Returns every size of carriage, with the codes that pass the filters of `duty`."""
        is_machining = duty.axis.require.duty == "machining"
        return selection.sizes(self.tables, duty.axis.select, is_machining)

    def rate(self, part: Part, duty: Duty) -> GuideRating:
        """Returns the rating of the carriage or set `part` on `duty`."""
        return rate(self.family.order_of_part(part), part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        """Returns that a carriage holds all forces and moments, whatever the `part` and `duty`."""
        return Holding()

    def yielding(self, guide: GuideRating) -> Yielding:
        """Returns how the table moves under load, and records the stiffness in `guide`."""
        return stiffness.yielding(guide)

    def lubrication(self, guide: GuideRating) -> Lubrication:
        """Returns the grease and its interval, for the duty of `guide`."""
        return lubrication.lubrication(guide, self.family.order_of_part(guide.part))

    def is_jointed(self, guide: GuideRating, arrangement: Arrangement) -> bool:
        """Whether the rails of `guide` in `arrangement` are made of several sections."""
        rail = arrangement.of_role("track")[0]
        return float(rail.part.dimensions["sections"]) > 1

    def uses_runs_on(self, runs_on: str, guide: GuideRating) -> bool:
        """Whether `runs_on` names a rail that the carriage of `guide` runs on."""
        return uses_runs_on(self.family, self.family.order_of_part(guide.part), runs_on)

    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        """Answers the topic of screw joints in `rating`, for `guide` as in `arrangement`."""
        screws.check_screws(self.tables, rating, guide, arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        """Returns the carriages `part` on their rails, laid out for `duty`."""
        return arrange(self.family, self.family.order_of_part(part), part, duty)

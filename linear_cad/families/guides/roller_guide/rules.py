"""How roller supports are rated and laid out as the guide of an axis."""

from collections.abc import Iterable

from linear_cad.families.guides.roller_guide import layout, lubrication, screws, selection
from linear_cad.families.guides.roller_guide.family import RollerGuides
from linear_cad.families.guides.roller_guide.parts import has_counter_roller
from linear_cad.families.guides.roller_guide.rating import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import GuideRules
from linear_cad.toolkit.sizes import Size


class RollerGuideRules(GuideRules[RollerGuides]):
    """The rules for an axis that names a roller support."""

    family_type = RollerGuides
    technologies = ("roller",)
    bearing_kinds = ("support",)
    bearing_hint = "Name a support, such as RB 72.1R."
    own_keys = ("guide.runs_on", "factors.short_stroke")

    def sizes(self, duty: Duty) -> Iterable[Size]:
        """The supports that `select` tries for `duty`."""
        return selection.sizes(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> GuideRating:
        """The rating of four supports `part` under `duty`."""
        return rate(self.family, part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        """What the support `part` holds, whatever the `duty`. Lift needs a counter roller."""
        return Holding(lift=has_counter_roller(self.family.variants[part.part_number].row))

    def yielding(self, guide: GuideRating) -> Yielding:
        """No movement of the table on `guide`, since no stiffness of the rollers is printed."""
        return Yielding(leaves_out=("the rollers' stiffness",))

    def lubrication(self, guide: GuideRating) -> Lubrication:
        """The grease of the rated `guide`, and how often it is renewed."""
        return lubrication.lubrication(self.tables, guide)

    def is_jointed(self, guide: GuideRating, arrangement: Arrangement) -> bool:
        """True if the rails of `guide` are made of several pieces in `arrangement`."""
        pieces = [piece for piece in arrangement.of_role("track") if piece.rail == 1]
        return len(pieces) > 1

    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        """Answers in `rating` whether the screws of `guide` hold, as `arrangement` has them."""
        screws.check_screws(rating, guide.duty, arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        """The supports like `part`, and their rails, laid out for `duty`."""
        return layout.arrange(self.family, part, duty)

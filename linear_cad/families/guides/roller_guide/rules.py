"""How roller supports are rated and laid out as the guide of an axis."""

from collections.abc import Iterable

from linear_cad.families.guides.roller_guide import (
    layout,
    lubrication,
    screws,
    selection,
)
from linear_cad.families.guides.roller_guide.family import RollerGuides
from linear_cad.families.guides.roller_guide.rating import load_cases, rate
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
    family_type = RollerGuides
    technologies = ("roller",)
    bearing_kinds = ("support",)
    bearing_hint = "Name a support, such as RB 72.1R."
    own_keys = ("guide.runs_on", "factors.short_stroke")

    def sizes(self, duty: Duty) -> Iterable[Size]:
        return selection.sizes(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> GuideRating:
        return rate(self.family, part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        return Holding(lift=self.family.variants[part.part_number].row.has("roller_3"))

    def yielding(self, guide: GuideRating) -> Yielding:
        return Yielding(leaves_out=("the rollers' stiffness",))

    def lubrication(self, guide: GuideRating) -> Lubrication:
        return lubrication.lubrication(self.tables, guide)

    def is_jointed(self, guide: GuideRating, arrangement: Arrangement) -> bool:
        return sum(each.rail == 1 for each in arrangement.of_role("track")) > 1

    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        cases = load_cases(guide.duty)
        screws.check_screws(rating, arrangement, list(cases.values()))

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return layout.arrange(self.family, part, duty)

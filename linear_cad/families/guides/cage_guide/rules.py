"""How cage guides are rated and laid out as the guide of an axis."""

from collections.abc import Iterable

from linear_cad.families.guides.cage_guide import selection
from linear_cad.families.guides.cage_guide.family import CageGuides
from linear_cad.families.guides.cage_guide.layout.arrange import arrange
from linear_cad.families.guides.cage_guide.layout.design import guideway_for
from linear_cad.families.guides.cage_guide.rating import lubrication, screws, stiffness
from linear_cad.families.guides.cage_guide.rating.rate import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import GuideRules
from linear_cad.toolkit.sizes import Size


class CageGuideRules(GuideRules[CageGuides]):
    family_type = CageGuides
    technologies = ("cage",)
    bearing_kinds = ("cage", "rail", "set")
    bearing_hint = "Name a cage, such as E-HW15x300."
    own_keys = (
        *("guide.runs_on", "guide.arrangement", "guide.cage_length_mm", "guide.wipers"),
        "factors.short_stroke",
    )

    def sizes(self, duty: Duty) -> Iterable[Size]:
        return selection.sizes(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> GuideRating:
        return rate(self.tables, part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        """The two flanks of one pair meet in a line, about which the table could turn."""
        guideway = guideway_for(self.tables, part, duty)
        return Holding(
            roll=False,
            side=guideway.lanes[0].pair.is_angled,
            lift=guideway.closed or guideway.system is not None,
        )

    def yielding(self, guide: GuideRating) -> Yielding:
        return stiffness.yielding(self.tables, guide)

    def lubrication(self, guide: GuideRating) -> Lubrication:
        return lubrication.lubrication(self.tables, guide)

    def uses_runs_on(self, runs_on: str, guide: GuideRating) -> bool:
        return guide.part.kind == "cage"

    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        guideway = guideway_for(self.tables, guide.part, guide.duty)
        screws.check_screws(self.tables, rating, guide, guideway, arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        return arrange(self.tables, part, duty)

"""How cage guides are rated and laid out as the guide of an axis."""

from collections.abc import Iterable

from linear_cad.families.guides.cage_guide import selection
from linear_cad.families.guides.cage_guide.family import CageGuides
from linear_cad.families.guides.cage_guide.layout.arrange import arrange
from linear_cad.families.guides.cage_guide.layout.design import guideway_for
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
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
    """The rules for an axis that names a cage, a rail or a set."""

    family_type = CageGuides
    technologies = ("cage",)
    bearing_kinds = ("cage", "rail", "set")
    bearing_hint = "Name a cage, such as E-HW15x300."
    own_keys = (
        "guide.runs_on",
        "guide.arrangement",
        "guide.cage_length_mm",
        "guide.wipers",
        "factors.short_stroke",
    )

    def sizes(self, duty: Duty) -> Iterable[Size]:
        """The cages that `select` tries for `duty`."""
        return selection.sizes(self.tables, duty)

    def rate(self, part: Part, duty: Duty) -> GuideRating:
        """The rating of the guideway around `part` under `duty`."""
        return rate(self.tables, part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        """What one pair of rails holds in the guideway around `part` for `duty`.

        It holds no roll: its two flanks meet in a line, about which the table could turn.
        """
        guideway = guideway_for(self.tables, part, duty)
        return Holding(
            roll=False,
            side=guideway.lanes[0].pair.is_angled,
            lift=guideway.is_closed or guideway.system is not None,
        )

    def yielding(self, guide: GuideRating) -> Yielding:
        """How the table moves under load on the rated `guide`."""
        return stiffness.yielding(self._guideway(guide), guide.duty)

    def lubrication(self, guide: GuideRating) -> Lubrication:
        """The grease of the rated `guide`, and how often it is renewed."""
        return lubrication.lubrication(self.tables, guide)

    def uses_runs_on(self, runs_on: str, guide: GuideRating) -> bool:
        """True if `guide` names a cage, since only then is there a rail for `runs_on` to choose."""
        return guide.part.kind == "cage"

    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        """Answers in `rating` whether the screws of `guide` hold, as `arrangement` has them."""
        screws.check_screws(rating, guide, self._guideway(guide), arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        """The guideway around `part`, laid out for `duty`."""
        return arrange(self.tables, part, duty)

    def _guideway(self, guide: GuideRating) -> Guideway:
        return guideway_for(self.tables, guide.part, guide.duty)

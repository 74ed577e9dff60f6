"""How bushings on shafts are rated and laid out as the guide of an axis."""

from collections.abc import Iterable

from linear_cad.families.guides.shaft_guide import selection
from linear_cad.families.guides.shaft_guide.catalogue.spec import BEARING_KINDS, spec_of
from linear_cad.families.guides.shaft_guide.family import ShaftGuides
from linear_cad.families.guides.shaft_guide.layout.arrange import arrange
from linear_cad.families.guides.shaft_guide.layout.plan import Plan, has_choice_of_shaft, plan_for
from linear_cad.families.guides.shaft_guide.rating import lubrication, screws, stiffness
from linear_cad.families.guides.shaft_guide.rating.rate import rate
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.lubrication import Lubrication
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.restraint import Holding
from linear_cad.mechanics.verdict.rating import GuideRating, Rating
from linear_cad.model.arrangement import Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import GuideRules
from linear_cad.toolkit.sizes import Size


class ShaftGuideRules(GuideRules[ShaftGuides]):
    """The rules of a guide on round shafts. Each starts from the bearing's `Plan`."""

    family_type = ShaftGuides
    technologies = ("bushing", "supported-shaft", "side-opening", "spline", "rotary-bushing")
    dialog_keys = ("select.shafts", "select.housed", "anti_rotation.y_mm", "anti_rotation.z_mm")
    bearing_kinds = BEARING_KINDS
    bearing_hint = "Name the bushing or Linear Set as the part, and the shaft as runs_on."
    own_keys = (
        "guide.runs_on",
        "guide.shaft_ends",
        "guide.shaft_span_mm",
        "guide.load_direction_fixed",
        "guide.preload_n",
        "factors.hardness",
        "factors.short_stroke",
        "factors.direction",
        "factors.heavy_load",
    )

    def sizes(self, duty: Duty) -> Iterable[Size]:
        """Return the sizes that `select` may try for `duty`."""
        return selection.sizes(self.family, duty)

    def rate(self, part: Part, duty: Duty) -> GuideRating:
        """Return the rating of the bearing `part` under `duty`."""
        return rate(self._plan(part, duty), part, duty)

    def holding(self, part: Part, duty: Duty) -> Holding:
        """Return the moments that one bearing `part` holds by itself under `duty`."""
        bearing = self._plan(part, duty).bearing
        holds_torque = bearing.row.has("Mt") and not bearing.is_rotary
        return Holding(roll=holds_torque, tilt=bearing.is_tandem)

    def yielding(self, guide: GuideRating) -> Yielding:
        """Return how far the shafts of the rated `guide` give way."""
        return stiffness.yielding(guide, self._plan(guide.part, guide.duty))

    def lubrication(self, guide: GuideRating) -> Lubrication:
        """Return the grease and the interval for the rated `guide`."""
        return lubrication.lubrication(guide, self._plan(guide.part, guide.duty).bearing)

    def is_jointed(self, guide: GuideRating, arrangement: Arrangement) -> bool:
        """Return whether the shafts of `guide` come in sections; `arrangement` is not needed."""
        return self._plan(guide.part, guide.duty).is_jointed

    def uses_runs_on(self, runs_on: str, guide: GuideRating) -> bool:
        """Return whether `runs_on` chooses the shaft of `guide`, whichever shaft it names."""
        return has_choice_of_shaft(self._plan(guide.part, guide.duty).bearing)

    def check_screws(self, rating: Rating, guide: GuideRating, arrangement: Arrangement) -> None:
        """Check the joints of `guide` in `arrangement`, and write the answers into `rating`."""
        screws.check_screws(rating, guide, self._plan(guide.part, guide.duty), arrangement)

    def arrange(self, part: Part, duty: Duty) -> Arrangement:
        """Return the bearings `part` with their shafts and holders, laid out for `duty`."""
        return arrange(self.family, self._plan(part, duty), part, duty)

    def _plan(self, part: Part, duty: Duty) -> Plan:
        row = self.family.variants[part.part_number].row
        return plan_for(self.family, spec_of(self.tables, row), duty)

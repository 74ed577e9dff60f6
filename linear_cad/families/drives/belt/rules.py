"""How a timing belt is fitted, rated and laid out as the drive of an axis."""

import math
from collections.abc import Iterator

from linear_cad.axis.sections import Axis
from linear_cad.base.numbers import format_plain
from linear_cad.families.drives.belt import layout, rating, specs
from linear_cad.families.drives.belt.family import Belts
from linear_cad.families.drives.belt.plan import Plan, plan_for, usual_teeth
from linear_cad.families.drives.placed_drive import PlacedDrive
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import DriveRating, FittedDrive
from linear_cad.mechanics.verdict.rating import GuideRating, Suggestion
from linear_cad.model.arrangement import Addition, Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import DriveRules, DriveTask
from linear_cad.toolkit.sizes import DriveSize

# Our own rules: beyond these, a rubber belt stretches too much.
_LONGEST_SMALL_BELT_MM = 2000  # of stroke
_HEAVIEST_ON_RUBBER_N = 60


class BeltRules(DriveRules[Belts]):
    """The rules for an axis that names a timing belt."""

    family_type = Belts
    drive_kinds = ("belt",)
    drive_keys = ("pulley_teeth", "pretension_n", "pulley_bearings")

    def sizes(self, duty: Duty) -> Iterator[DriveSize]:
        """The belts for `duty` that go by profile and width. Their step is √(pitch · width)."""
        for belt in specs.common_belts(self.family):
            spec = specs.belt_spec(self.family, belt)
            yield DriveSize(
                part=belt,
                kind="belt",
                line=spec.profile,
                is_unusual=not spec.is_widely_stocked,
                step=math.sqrt(float(spec.pitch) * float(spec.width)),
                too_slender=_why_not_rubber(duty) if spec.working_force else "",
            )

    def settings(self, part: Part, axis: Axis) -> Iterator[Suggestion]:
        """The other usual pulleys for the belt `part`, and bearings for the pulley of `axis`."""
        usual = usual_teeth(part)
        now = axis.drive.pulley_teeth or usual[0]
        for teeth in sorted(usual, key=lambda each: abs(each - now)):
            if teeth != now:
                yield Suggestion("drive", "pulley_teeth", teeth, f"a pulley of {teeth} teeth")
        if not axis.drive.pulley_bearings:
            yield Suggestion("drive", "pulley_bearings", True, "the pulley in bearings of its own")

    def fit(self, part: Part, task: DriveTask) -> FittedDrive:
        """The belt `part` with its pulleys, clamp and brackets, placed for `task`."""
        return _FittedBelt(part, plan_for(self.family, part, task), task.motor)


def _why_not_rubber(duty: Duty) -> str:
    if duty.stroke_mm > _LONGEST_SMALL_BELT_MM:
        return f"a rubber belt is for up to {_LONGEST_SMALL_BELT_MM:,} mm of stroke"
    force_n = abs(duty.wrench[: duty.cycle_rows, 0]).max() / duty.axis.drive.count
    if force_n > _HEAVIEST_ON_RUBBER_N:
        return f"a rubber belt is for up to {_HEAVIEST_ON_RUBBER_N} N"
    return ""


class _FittedBelt(PlacedDrive):
    def __init__(self, part: Part, plan: Plan, motor: Part | None) -> None:
        super().__init__(part, plan.place, motor)
        self._plan = plan

    def rate(self, guide: GuideRating) -> DriveRating:
        """The belt's rating, under the force that `guide` hands on."""
        rated = rating.rate(self, self._plan, guide)
        stated_mm = self.part.parameters.get("length")
        if stated_mm and stated_mm < self._plan.loop_mm:
            message = (
                f"The belt must be {format_plain(math.ceil(self._plan.loop_mm))} mm long, and "
                f"{self.part.order_code} is shorter. Leave its length out."
            )
            rated.answer("fit", "fails", message, "belt's length", code="drive-too-short")
            rated.suggest("drive", "part", self.part.part_number)
        return rated

    def arrange(self, guide: GuideRating, arrangement: Arrangement) -> Addition:
        """Belt, pulleys, clamp, brackets and motor, beside the `arrangement` of `guide`."""
        plan = self._plan
        tension_n = rating.pretension_n(plan, rating.belt_loads(plan, guide), guide.duty)
        tension = rating.tension_sentence(plan, tension_n)
        return layout.arrange(plan, arrangement, guide.duty.axis.drive, self._motor, tension)

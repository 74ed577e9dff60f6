"""How a ball screw or a lead screw is fitted, rated and laid out as the drive of an axis."""

from collections.abc import Iterator
from contextlib import suppress

from linear_cad.axis.sections import Axis
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.drives.placed_drive import PlacedDrive
from linear_cad.families.drives.room import add_place_findings
from linear_cad.families.drives.screw.family import Screws
from linear_cad.families.drives.screw.layout.arrange import arrange
from linear_cad.families.drives.screw.layout.coupling import Coupling, coupling_for
from linear_cad.families.drives.screw.layout.plan import Plan, plan_for
from linear_cad.families.drives.screw.rating.accuracy import add_accuracy
from linear_cad.families.drives.screw.rating.ball_nut import check_ball_nut, mean_loads, most_rpm
from linear_cad.families.drives.screw.rating.ends import check_coupling, check_support
from linear_cad.families.drives.screw.rating.lead_nut import check_lead_nut
from linear_cad.families.drives.screw.rating.shaft import check_shaft
from linear_cad.families.drives.screw.rating.torque import input_shaft, torque_step
from linear_cad.families.drives.screw.specs import NutSpec, nut_spec, screw_ends
from linear_cad.mechanics.loads.drive_loads import DriveLoads, drive_loads
from linear_cad.mechanics.loads.drive_temperature import OF_METAL, OF_PLASTIC, check_usual_range
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import DriveRating, FittedDrive
from linear_cad.mechanics.verdict.rating import GuideRating, Suggestion
from linear_cad.model.arrangement import Addition, Arrangement
from linear_cad.model.part import Part
from linear_cad.toolkit.roles import DriveRules, DriveTask
from linear_cad.toolkit.sizes import DriveSize

# Our own rules for what a designer would take.
_LONGEST_STROKE_IN_DIAMETERS = 65  # a longer screw sags and whips, whatever its figures
_THINNEST_FOR_MACHINING_MM = 12
_THINNEST_FOR_A_LARGE_MACHINE_MM = 15
_SMALL_MACHINE_MM = 300  # of stroke


class ScrewRules(DriveRules[Screws]):
    """The rules for an axis that names a screw, or only its nut."""

    family_type = Screws
    drive_kinds = ("ball-nut", "ball-screw", "lead-nut", "lead-screw")
    drive_keys = ("ends", "supports", "coupling")

    def sizes(self, duty: Duty) -> Iterator[DriveSize]:
        """Every nut, for `duty`. One whose dimensions are in doubt counts as unusual."""
        for number, variant in self.family.variants.items():
            with suppress(InputError):  # a user's row with a fault, of which `family` has warned
                part = self.family.part_by_number(number)
                nut = nut_spec(self.family, part)
                yield DriveSize(
                    part=part,
                    kind="ball-screw" if nut.ball else "lead-screw",
                    line=variant.series,
                    is_unusual=not (nut.is_widely_stocked and nut.geometry.is_binding),
                    step=float(nut.nominal_diameter),
                    lead_mm=float(nut.lead),
                    top_speed_m_s=most_rpm(nut) * float(nut.lead) / 60_000,
                    too_slender=_why_too_slender(nut, duty),
                )

    def settings(self, part: Part, axis: Axis) -> Iterator[Suggestion]:
        """Firmer ends than `axis` gives the screw `part`."""
        drive = axis.drive
        if drive.ends == "fixed-free":
            yield Suggestion("drive", "ends", "fixed-supported", "a support at the far end")
        if drive.ends != "fixed-fixed":
            yield Suggestion("drive", "ends", "fixed-fixed", "both ends fixed")
        runs_plain = screw_ends(self.family, part).driven is None or drive.supports == "KP"
        if runs_plain and drive.supports in (None, "KP"):
            for series in ("BK", "EK"):
                yield Suggestion(
                    "drive", "supports", series, f"ends machined for {series} supports"
                )

    def fit(self, part: Part, task: DriveTask) -> FittedDrive:
        """The screw for `part`, with its supports, housing and bracket, placed for `task`."""
        plan = plan_for(self.family, part, task)
        # A code with a length is given back with the ends that [drive] has chosen.
        return _FittedScrew(plan.screw if part.parameters else part, plan, task.motor)


def _why_too_slender(nut: NutSpec, duty: Duty) -> str:
    diameter = float(nut.nominal_diameter)
    longest_mm = _LONGEST_STROKE_IN_DIAMETERS * diameter
    if duty.stroke_mm > longest_mm:
        return f"so slender a screw is for up to {format_plain(longest_mm)} mm of stroke"
    if duty.axis.require.duty != "machining":
        return ""
    if diameter < _THINNEST_FOR_MACHINING_MM:
        return "it is too slender for machining"
    if diameter < _THINNEST_FOR_A_LARGE_MACHINE_MM and duty.stroke_mm > _SMALL_MACHINE_MM:
        return f"for machining, so slender a screw is for up to {_SMALL_MACHINE_MM} mm of stroke"
    return ""


class _FittedScrew(PlacedDrive):
    def __init__(self, part: Part, plan: Plan, motor: Part | None) -> None:
        super().__init__(part, plan.place, motor)
        self._plan = plan

    def rate(self, guide: GuideRating) -> DriveRating:
        """The screw's rating, under the force that `guide` hands on."""
        plan = self._plan
        duty = guide.duty
        loads = drive_loads(guide, plan.riding_kg)
        coupling = self._coupling(loads, duty)
        ball = plan.nut.ball
        rating = DriveRating(
            part=self.part,
            duty=duty,
            fitted=self,
            loads=loads,
            shaft=input_shaft(plan, loads, duty, float(coupling.spec.inertia) if coupling else 0),
            mean_load_n=mean_loads(loads, duty).by_rule(
                ball.reversing_load if ball else "one mean"
            ),
        )
        rule = "overall; as its code says, or the shortest that will do, rounded up"
        rating.details["screw_length"] = Figure(plan.length_mm, "mm", "derived", rule)
        if ball:
            check_ball_nut(rating, plan)
        else:
            check_lead_nut(rating, plan)
        check_shaft(rating, plan)
        check_support(rating, plan)
        check_coupling(rating, plan, coupling)
        rating.explain(lambda: [torque_step(rating, plan)])
        peak_nm = rating.peak_torque_nm
        rule = "in the cycle, without a motor's own inertia"
        rating.details["screw_peak_torque"] = Figure(peak_nm, "Nm", "derived", rule)
        add_accuracy(rating, plan)
        add_place_findings(rating, plan.place, "screw")
        is_plastic = plan.nut.sliding and plan.nut.sliding.material == "plastic"
        check_usual_range(rating, OF_PLASTIC if is_plastic else OF_METAL)
        self._check_length(rating)
        return rating

    def arrange(self, guide: GuideRating, arrangement: Arrangement) -> Addition:
        """Screw, supports, housing, coupling and motor, beside the `arrangement` of `guide`."""
        coupling = self._coupling(drive_loads(guide, self._plan.riding_kg), guide.duty)
        return arrange(self._plan, coupling, arrangement, guide.duty.axis.drive, self._motor)

    def _coupling(self, loads: DriveLoads, duty: Duty) -> Coupling | None:
        if self._plan.motor is None:
            return None
        shaft = input_shaft(self._plan, loads, duty)
        torques_nm = abs(shaft.with_drag_nm(duty)).max(axis=0)
        in_cycle_nm = duty.load_factor * float(torques_nm[: duty.cycle_rows].max())
        torque_nm = max(in_cycle_nm, float(torques_nm.max()))
        rpm = float(shaft.rpm(duty.top_speed_m_s))
        return coupling_for(self._plan, duty.axis.drive.coupling, torque_nm, rpm)

    def _check_length(self, rating: DriveRating) -> None:
        plan = self._plan
        if plan.length_mm < plan.needed_mm:
            message = (
                f"The screw must be at least {format_plain(plan.needed_mm)} mm long for this "
                f"stroke, and it is {format_plain(plan.length_mm)} mm. Leave its length out."
            )
            rating.answer("fit", "fails", message, "screw's length", code="drive-too-short")
            rating.suggest("drive", "part", self.part.part_number)
        if plan.nut.longest:
            longest_mm = float(plan.nut.longest)
            if plan.length_mm > longest_mm:
                message = (
                    f"The screw must be {format_plain(plan.length_mm)} mm long, and it is made up "
                    f"to {format_plain(longest_mm)} mm. Take a thicker one."
                )
                rating.answer("drive", "fails", message, "screw's length", code="screw-too-long")

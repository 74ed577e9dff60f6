"""Puts the parts of a screw drive in their places, and lists what else it takes."""

from collections.abc import Iterator

from linear_cad.axis.drive_sections import Drive
from linear_cad.families import registry
from linear_cad.families.drives.mounts.specs import SupportSpec
from linear_cad.families.drives.room import for_each_drive, height_note, spacer_lines
from linear_cad.families.drives.screw.layout.coupling import Coupling
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.families.drives.screw.specs import screw_spec
from linear_cad.families.drives.sundries import screws_line, unplaced_motor, with_warning
from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.model.arrangement import Addition, Arrangement, Placement
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part

_WITHOUT_COUPLING_MM = 5  # between the tips, where the user must find the coupling
_STEPS = (
    "Put the supports on the screw, and lock the one at the motor to it.",
    "Screw the nut into its housing, and the housing loosely to the table.",
    "Run the table to the driven end, and tighten that support and the housing there. Run it to "
    "the far end, and tighten the other support. The torque must stay even over the stroke.",
)
_BALL_NUT_STEP = "Never run the nut off its thread, or its balls fall out."
_MOTOR_STEP = "Fit the motor, line it up with the screw, and tighten the coupling last."


def arrange(
    plan: Plan, coupling: Coupling | None, guide: Arrangement, drive: Drive, motor: Part | None
) -> Addition:
    """What the screws of `plan`, each with a `coupling`, add to `guide`.

    `drive` is the axis's section, and `motor` its motor if it names one.
    """
    place = plan.place
    in_own_frame = [
        *_screw_and_nut(plan, guide.stroke_mm),
        *_supports(plan),
        *_motor_end(plan, coupling),
    ]
    placements = []
    for number in range(1, len(place.ys) + 1):
        placements += for_each_drive(place, number, in_own_frame)
    base_ends = _where_the_base_ends(plan)
    steps = [*base_ends, _BALL_NUT_STEP, *_STEPS] if plan.nut.ball else [*base_ends, *_STEPS]
    return Addition(
        placements=tuple(placements),
        notes=(height_note(place, "screw's axis"), *base_ends),
        sundries=(*spacer_lines(guide, place, placements), *_screws(plan)),
        unplaced=() if plan.motor else tuple(unplaced_motor(motor, drive)),
        steps=(*steps, _MOTOR_STEP) if plan.motor else tuple(steps),
        table_raised_mm=place.table_raised_mm,
    )


def _where_the_base_ends(plan: Plan) -> list[str]:
    if not (plan.bracket and plan.bracket.below_foot_mm):
        return []
    return [
        f"The motor and the plate of its bracket reach {plan.bracket.below_foot_mm:g} mm below the "
        "base's face. The base must end at that plate, as its outline shows, or be relieved there."
    ]


def _mount(order_code: str) -> Part:
    return registry.family("drive-mount").part_by_code(order_code)


def _screw_and_nut(plan: Plan, stroke_mm: float) -> Iterator[Placement]:
    spec = screw_spec(plan.family, plan.screw)
    seat_x = plan.place.start_x(stroke_mm) + plan.flange_seat_mm
    housing = _mount(plan.housing.order_code)
    if not plan.nut.geometry.is_binding:
        warning = "Its bore and holes follow a nut whose dimensions are in doubt. Measure the nut."
        housing = with_warning(housing, warning)
    yield Placement(
        "nut housing",
        "nut housing",
        housing,
        Frame((seat_x, 0, 0)),
        (plan.housing.length_mm / 2, 0, plan.housing.face_height_mm),
        travel=1,
        takes_drive_force=True,
        spacer_mm=round(plan.place.table_z - plan.place.z - plan.housing.face_height_mm, 3),
    )
    yield Placement(
        "nut",
        "nut",
        plan.screw,
        Frame((seat_x - spec.nut_flange_x, 0, 0)),
        (spec.nut_flange_x, 0, 0),
        travel=1,
        bodies=("nut",),
        bodies_kg=float(plan.nut.nut_mass),
        counted=False,
    )
    yield Placement(
        "screw",
        "screw",
        plan.screw,
        Frame((plan.tip_x, 0, 0)),
        (spec.fixed_shoulder_x + 0.85 * spec.thread_length, 0, 0),
        bodies=("screw",),
        bodies_kg=spec.screw_mass_kg,
    )


def _supports(plan: Plan) -> Iterator[Placement]:
    def placed(name: str, support: SupportSpec, frame: Frame) -> Placement:
        return Placement(
            name,
            "screw support",
            _mount(support.order_code),
            frame,
            (support.bearing_x_mm, 0, 0),
            takes_drive_force=support is plan.driven_support and frame.x == X,
            bore_mm=support.spigot_mm or 0,
        )

    yield placed("support at the motor", plan.driven_support, Frame((plan.driven_x, 0, 0)))
    if far := plan.supports.far:
        yield placed("far support", far, Frame((plan.far_x, 0, 0), x=scale(X, -1)))


def _motor_end(plan: Plan, coupling: Coupling | None) -> Iterator[Placement]:
    if not (plan.motor and plan.bracket):
        return
    gap_mm = coupling.gap_mm if coupling else _WITHOUT_COUPLING_MM
    face_x = plan.tip_x - gap_mm - plan.motor.shaft_length_mm
    if coupling:
        length_mm = coupling.spec.length_mm
        start = Frame((plan.tip_x + coupling.on_screw_mm - length_mm, 0, 0))
        yield Placement("coupling", "coupling", coupling.part, start, (length_mm / 2, 0, 0))
    yield from plan.motor.placements(plan.bracket, Frame((face_x, 0, 0)))


def _screws(plan: Plan) -> Iterator[OrderLine]:
    drives = len(plan.place.ys)
    nut = plan.nut.geometry
    housing = plan.housing
    yield screws_line(
        housing.flange_thread,
        nut.flange_thickness,
        housing.flange_thread_depth_mm,
        drives * len(nut.hole_centres),
        "nut to housing",
    )
    if plan.motor and plan.bracket:
        yield plan.motor.screws(plan.bracket, drives)

"""Puts the parts of a belt drive in their places, and lists what else it takes."""

from collections.abc import Iterator

from linear_cad.axis.drive_sections import Drive
from linear_cad.families.drives.belt import specs
from linear_cad.families.drives.belt.catalogue.made_parts import SHIM_MM
from linear_cad.families.drives.belt.plan import Plan
from linear_cad.families.drives.room import for_each_drive, height_note, spacer_lines
from linear_cad.families.drives.sundries import unplaced_motor
from linear_cad.geometry.frames import Frame
from linear_cad.model.arrangement import Addition, Arrangement, Placement
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit.fastening import USUAL_CLASS


def arrange(
    plan: Plan, guide: Arrangement, drive: Drive, motor: Part | None, tension: str
) -> Addition:
    """What the belts of `plan` add to `guide`.

    `drive` is the axis's section, `motor` its motor if it names one, and `tension` the sentence
    that says what to set the belt to.
    """
    place = plan.place
    placements = []
    for number, y in enumerate(place.ys, 1):
        outwards = -1 if (y < 0) != place.is_turned else 1
        placements += for_each_drive(place, number, _placements(plan, guide.stroke_mm, outwards))
    notes = [height_note(place, "belt's upper strand"), tension]
    if plan.motor is None:
        notes.append("The pulley's shaft and its bearings are your own. Order its bore to suit.")
    elif drive.pulley_bearings:
        notes.append(
            "The pulley is drawn on the motor's shaft. Its own shaft, bearings and coupling are "
            "yours to design, and they move the motor and its bracket outwards."
        )
    steps = (
        "Screw down the idler's bracket, and the motor's. Line up pulley and idler with the clamp.",
        "Clamp both ends of the belt with the idler at the inner end of its slots.",
        f"{tension} Check it again after a day's running.",
    )
    return Addition(
        placements=tuple(placements),
        notes=tuple(notes),
        sundries=(*spacer_lines(guide, place, placements), *_screws(plan)),
        unplaced=() if plan.motor else tuple(unplaced_motor(motor, drive)),
        steps=steps,
        table_raised_mm=place.table_raised_mm,
    )


def _placements(plan: Plan, stroke_mm: float, outwards: int) -> list[Placement]:
    """The motor lies on the side of the belt that `outwards` gives: 1 for +Y, or −1."""
    radius = plan.radius_mm
    towards_belt = (0, -outwards, 0)
    loop = specs.belt_loop(plan.family, plan.belt, 2 * radius, plan.centres_mm)
    at_pulley = (plan.pulley_x, 0, -radius)
    at_idler = (plan.idler_x, 0, -radius)
    clamp_at = Frame((plan.place.start_x(stroke_mm), 0, 0))
    fork = specs.idler_bracket_spec(plan.family, plan.idler_bracket)
    placements = [
        Placement(
            "belt clamp", "belt clamp", plan.clamp, clamp_at, (0, 0, 0), 1, takes_drive_force=True
        ),
        Placement("belt", "belt", loop, Frame(at_pulley), (0.8 * plan.centres_mm, 0, -radius)),
        Placement("pulley", "pulley", plan.pulley, Frame(at_pulley, x=towards_belt), (0, 0, 0)),
        Placement("idler", "pulley", plan.idler, Frame(at_idler, x=towards_belt), (0, 0, 0)),
        Placement(
            "idler bracket",
            "drive bracket",
            plan.idler_bracket,
            Frame(at_idler),
            (fork.box.high[0], 0, fork.box.low[2]),
        ),
    ]
    if plan.motor and plan.bracket:
        face = Frame((plan.pulley_x, outwards * plan.to_motor_face_mm, -radius), x=towards_belt)
        placements += plan.motor.placements(plan.bracket, face)
    return placements


def _screws(plan: Plan) -> Iterator[OrderLine]:
    drives = len(plan.place.ys)
    clamp = specs.clamp_spec(plan.family, plan.clamp)
    fork = specs.idler_bracket_spec(plan.family, plan.idler_bracket)
    axle = float(plan.idler_bracket.dimensions["axle"])
    for code, count, purpose in (
        (
            f"{clamp.clamp_screw} - {USUAL_CLASS}",
            clamp.clamp_screws,
            "Screw, for the clamp's plates",
        ),
        (f"{fork.axle_screw} - {USUAL_CLASS}", 1, "Screw, as the idler's axle"),
        (f"ISO 10511 M{axle:g}", 1, "Lock nut with a nylon ring, for the idler's axle"),
        (
            f"Shim ring {axle:g} x {SHIM_MM:g}",
            2,
            f"Steel shim, bore {axle:g} mm, {SHIM_MM:g} mm thick, one on each side of the idler; "
            "it must touch only the bearing's inner ring",
        ),
        (fork.tension_screw, 2, "Set screw, for tensioning the belt"),
    ):
        yield OrderLine(code, drives * count, purpose)
    if plan.motor and plan.bracket:
        yield plan.motor.screws(plan.bracket, drives)

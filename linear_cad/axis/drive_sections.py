"""The sections of the axis file that name the drive and its motor."""

from dataclasses import dataclass
from typing import Literal

from linear_cad.axis.rules import Section, key
from linear_cad.base.errors import InputError

DriveKind = Literal["ball-screw", "lead-screw", "belt", "any"]
ScrewEnds = Literal["fixed-supported", "fixed-free", "fixed-fixed"]
MotorKind = Literal["stepper", "servo", "any"]
_NOTHING = ("", "-", "no", "none", "nothing", "false", "n/a")


@dataclass(frozen=True, kw_only=True)
class Drive(Section):
    """The drive, which takes all force along X. Without a part it is only a line of force."""

    part: str | None = key(
        'A ball screw, lead screw or belt, such as "SFU1605", "Tr8x2" or "2GT-6". Default: the '
        "drive is your own, or the rack of a roller guide.",
        None,
    )
    kind: DriveKind | None = key("For `select`: the kind of drive to choose.", None)
    y_mm: float = key(
        "Across. With a part, 0 leaves the place to the layout.", 0, ge=-100_000, le=100_000
    )
    z_mm: float = key(
        "Towards the table. With a part, 0 leaves the place to the layout.",
        0,
        ge=-100_000,
        le=100_000,
    )
    count: int = key(
        "2 for a gantry: one beside each rail, at ±y_mm, each with its own motor.", 1, ge=1, le=2
    )
    ends: ScrewEnds | None = key(
        "Screws: how the driven end and the far end are held. Default: fixed-supported.", None
    )
    supports: Literal["BK", "EK", "FK", "KP"] | None = key(
        "Screws: the series of the supports. Default: BK, or KP for a lead screw up to 12 mm.", None
    )
    coupling: str | None = key("Screws: the coupling. Default: the smallest that will do.", None)
    pulley_teeth: int | None = key(
        "Belts: of the driving pulley. Default: the usual one for the belt.", None, ge=10, le=72
    )
    pretension_n: float | None = key(
        "Belts: in each strand. Default: the least with which none goes slack.", None, gt=0, le=1e5
    )
    pulley_bearings: bool = key(
        "The pulley or pinion runs in bearings of your own, and not on the motor's shaft.", False
    )
    pinned: bool = key(
        "Pins or shoulders take the drive's force at the table and at the base.", False
    )
    motor_at: Literal["start", "end"] | None = key(
        "The end of the stroke at which the motor stands. Default: the start; on a vertical axis, "
        "the end, which is the top.",
        None,
    )
    ratio: float = key(
        "Turns of the motor for one of the screw, pulley or pinion. The gear is your own.",
        1,
        ge=0.1,
        le=1000,
    )
    gear_efficiency: float | None = key(
        "Default: 1 in the figures, but the motor must also do with 0.85.", None, ge=0.1, le=1
    )
    gear_inertia_kg_cm2: float = key("Of the gear, at the motor's shaft.", 0, ge=0, le=1e5)
    drag_nm: float | None = key(
        "The torque that turns the unloaded screw, pulley or pinion. Default: 0 in the figures, "
        "but the motor must have 10 % to spare.",
        None,
        ge=0,
        le=1000,
    )
    held_by: str | None = key(
        'Vertical axes: what holds the table without power, in place of a brake, such as "gas '
        'spring".',
        None,
    )

    def check(self) -> None:
        """Raises InputError if held_by names nothing."""
        if self.held_by is not None and self.held_by.strip().lower() in _NOTHING:
            raise InputError(
                "held_by must name what holds the table. Leave it out if nothing does."
            )

    @property
    def is_ours(self) -> bool:
        """True if it names a part, or asks `select` for one."""
        return bool(self.part or self.kind)


@dataclass(frozen=True, kw_only=True)
class Motor(Section):
    """The motor of the drive."""

    part: str | None = key('Its model, such as "SGM7J-04A". `select` needs none.', None)
    kind: MotorKind | None = key("For `select`: the kind of motor to choose.", None)
    supply_v: float | None = key(
        "Steppers: the driver's supply voltage. Default: 24.", None, ge=5, le=400
    )
    current_a: float | None = key(
        "Steppers: the driver's peak current. Default: the motor's rated one.", None, ge=0.05, le=50
    )
    brake: bool = key("The motor has a holding brake.", False)

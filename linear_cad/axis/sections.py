"""The load case: each class is a section of the axis file, each field a key."""

import math
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from linear_cad.axis.rules import Section, key
from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Vector

FORMAT = 1
Mounting = Literal["horizontal", "ceiling", "wall", "vertical"]
Travel = Literal["both", "out", "back"]
Technology = Literal[
    "miniature-rail",
    "full-size-rail",
    "bushing",
    "supported-shaft",
    "roller",
    "cage",
    "spline",
    "rotary-bushing",
    "side-opening",
]
KindOfDuty = Literal["smooth", "general", "machining", "shock"]
DriveKind = Literal["ball-screw", "lead-screw", "belt", "any"]
ScrewEnds = Literal["fixed-supported", "fixed-free", "fixed-fixed"]
MotorKind = Literal["stepper", "servo", "any"]
PlateMaterial = Literal["steel", "cast iron", "aluminium"]
FASTEST_M_S = 100
LONGEST_STROKE_MM = 50_000
_NOTHING = ("", "-", "no", "none", "nothing", "false", "n/a")
_ROUNDING_TOLERANCE = 0.02  # by which the speeds that follow from a phase's keys may differ


class Plate(NamedTuple):
    """What is stated of the table or the base. Without a thickness, a stock plate is chosen."""

    thickness_mm: float | None
    material: PlateMaterial


class Kinematics(NamedTuple):
    """How far, how long and how fast a phase is. A dwell has no distance and no speed."""

    distance_m: float
    time_s: float
    top_speed_m_s: float


def _position(description: str) -> Any:
    return key(description, (0, 0, 0), ge=-100_000, le=100_000)


def _speed(description: str) -> Any:
    return key(description, None, ge=1e-6, le=FASTEST_M_S)


def _acceleration(description: str) -> Any:
    return key(description, None, ge=1e-6, le=10_000)


@dataclass(frozen=True, kw_only=True)
class Guide(Section):
    """The bearings and how they are laid out."""

    part: str | None = key("Order code of the bearing. `select` needs none.", None)
    rails: int = key("Rails side by side.", ge=1, le=2)
    carriages_per_rail: int = key("Bearings on each rail.", ge=1, le=4)
    rail_spacing_mm: float = key("Between the rails' centre lines.", 0, ge=0, le=10_000)
    carriage_spacing_mm: float = key("Between the centres of neighbours.", 0, ge=0, le=10_000)
    mounting: Mounting = key(
        "Gravity acts along −Z (horizontal), +Z (ceiling), −Y (wall) or −X (vertical).",
        "horizontal",
    )
    overtravel_mm: float = key("Spare travel at each end of the stroke.", 5, ge=0, le=1000)
    screw_class: Literal["12.9", "8.8", "A2-70"] | None = key(
        "Class of the fixing screws. Default: the one that the catalogue assumes.", None
    )
    side_stops: bool = key(
        "Shoulders or pins take the side forces, both ways, at the table and at the base.", False
    )
    cover_strip: bool = key("Ball rails: order the rails with a cover strip.", False)
    runs_on: str | None = key(
        "The rail or shaft: its number or type, and for one from stock its length and any first "
        'hole, such as "HGR20, 1000 mm, T1 = 20". Default: the plainest that suits, cut to length.',
        None,
    )
    shaft_ends: Literal["supported", "clamped"] | None = key(
        "Shafts in end blocks: how the ends are held. Default: supported, the safer case.", None
    )
    shaft_span_mm: float | None = key(
        "Shafts in end blocks: between the blocks' centres. Default: as short as the "
        "travel allows.",
        None,
        ge=1,
        le=80_000,
    )
    rack_drive: bool = key("Roller guides: driven by the catalogue's rack and pinion.", True)
    pinion: str | None = key("Roller guides: the pinion. Default: the size's MR type.", None)
    arrangement: Literal["closed", "open", "LUE"] | None = key(
        "Cage guides. Default: closed on two rails, open on one.", None
    )
    cage_length_mm: float | None = key(
        "Cage guides: for `select`, or where the part is a rail or a set.", None, ge=10, le=10_000
    )
    wipers: bool = key("Cage guides: end plates with wipers.", False)
    load_direction_fixed: bool = key(
        "Closed bushings: they are turned so that the load meets their strongest direction.", False
    )
    preload_n: float | None = key(
        "Adjustable bushings: the force with which each is preloaded. Default: none.",
        None,
        ge=0,
        le=1e6,
    )
    positions_from: Literal["contacts", "table"] = key(
        "Where Z = 0 lies for all positions but the anti-rotation's: in the plane of the rolling "
        "contacts, or on the table's mounting face.",
        "contacts",
    )

    def check(self) -> None:
        """Raises InputError if several rails or carriages have no spacing."""
        if self.rails > 1 and self.rail_spacing_mm < 1:
            raise InputError("Two rails need rail_spacing_mm, of at least 1.")
        if self.carriages_per_rail > 1 and self.carriage_spacing_mm < 1:
            raise InputError("Several carriages on a rail need carriage_spacing_mm, of at least 1.")

    @property
    def rail_ys(self) -> list[float]:
        """The Y of each rail in mm, from the centre of the bearings."""
        return _centred(self.rails, self.rail_spacing_mm)

    @property
    def carriage_xs(self) -> list[float]:
        """The X of each carriage on a rail in mm, from the centre of the bearings."""
        return _centred(self.carriages_per_rail, self.carriage_spacing_mm)

    @property
    def carriage_span_mm(self) -> float:
        """The distance between the centres of the first and the last carriage on a rail."""
        return (self.carriages_per_rail - 1) * self.carriage_spacing_mm


def _centred(count: int, spacing: float) -> list[float]:
    """Returns evenly spaced positions whose middle is at 0."""
    return [(index - (count - 1) / 2) * spacing for index in range(count)]


def _thickness(plate: str) -> Any:
    default = "Default: the thinnest stock plate of three screw diameters or more."
    return key(f"Of the {plate}, at its screws. {default}", None, ge=1, le=500)


@dataclass(frozen=True, kw_only=True)
class Plates(Section):
    """What the guide is screwed to. The screws' lengths and torques follow from it."""

    table_thickness_mm: float | None = _thickness("table")
    base_thickness_mm: float | None = _thickness("base")
    table_material: PlateMaterial = key("Of the table.", "steel")
    base_material: PlateMaterial = key("Of the base.", "steel")
    friction: float | None = key(
        "Between the parts and the plates, against side slip. Default: 0.1, for oiled faces.",
        None,
        ge=0.01,
        le=0.5,
    )

    def of(self, plate: str) -> Plate:
        """Returns the thickness and material of `plate`, which is "table" or "base"."""
        if plate == "table":
            return Plate(self.table_thickness_mm, self.table_material)
        return Plate(self.base_thickness_mm, self.base_material)

    @property
    def has_aluminium(self) -> bool:
        """True if the table or the base is of aluminium."""
        return "aluminium" in (self.table_material, self.base_material)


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


@dataclass(frozen=True, kw_only=True)
class AntiRotation(Section):
    """Where a rod, a roller or a screw holds the table against turning about a single shaft."""

    y_mm: float = key("Across. Both 0: there is none.", 0, ge=-100_000, le=100_000)
    z_mm: float = key("Towards the table.", 0, ge=-100_000, le=100_000)

    def check(self) -> None:
        """Raises InputError if it stands too near the shaft to hold a moment."""
        if 0 < self.lever_mm < 1:
            raise InputError("It must stand at least 1 mm from the shaft. Raise y_mm or z_mm.")

    @property
    def lever_mm(self) -> float:
        """Its distance from the shaft; 0 if there is none."""
        return math.hypot(self.y_mm, self.z_mm)


@dataclass(frozen=True, kw_only=True)
class Mass(Section):
    """A mass that moves with the table; it gives weight and inertia."""

    name: str = key("For the report.", "")
    kg: float = key("The mass.", ge=0, le=1e6)
    at_mm: Vector = _position("Its centre of gravity.")
    travel: Travel = key("The direction in which it rides; out is +X.", "both")


@dataclass(frozen=True, kw_only=True)
class Force(Section):
    """A force on the table, with or without a pure moment."""

    name: str = key("For the report.", "")
    newtons: Vector = key("Along X, Y and Z.", ge=-1e8, le=1e8)
    at_mm: Vector = _position("Where it acts.")
    newton_metres: Vector = key("A moment about X, Y and Z.", (0, 0, 0), ge=-1e8, le=1e8)
    travel: Travel = key("The direction in which it acts; out is +X.", "both")
    any_direction: bool = key(
        "It keeps its size and may point anywhere; each check counts the worst direction.", False
    )


@dataclass(frozen=True, kw_only=True)
class Motion(Section):
    """Out and back over one stroke. Beside phases or a cycle, only its first two keys apply."""

    stroke_mm: float = key("The travel one way.", ge=0.001, le=LONGEST_STROKE_MM)
    cycles_per_minute: float | None = key(
        "One cycle is out and back. Default: without pause.", None, ge=1e-6, le=100_000
    )
    speed_m_s: float | None = _speed("Top speed. Default: the ramps fill the stroke.")
    acceleration_m_s2: float | None = _acceleration(
        "Default: the least that the rate and the speed need."
    )
    deceleration_m_s2: float | None = _acceleration("Default: the acceleration.")

    def check(self) -> None:
        """Raises InputError for a deceleration without an acceleration."""
        if self.deceleration_m_s2 and not self.acceleration_m_s2:
            raise InputError("deceleration_m_s2 needs acceleration_m_s2 beside it.")


@dataclass(frozen=True, kw_only=True)
class Phase(Section):
    """A stretch of the cycle with one acceleration and one set of loads; time alone is a dwell."""

    name: str = key("For the report.", "")
    travel: Literal["out", "back"] = key("Out is +X.", "out")
    distance_mm: float | None = key("The travel.", None, ge=0.001, le=LONGEST_STROKE_MM)
    time_s: float | None = key("The duration.", None, ge=1e-6, le=1e7)
    speed_m_s: float | None = key("The highest speed in the phase.", None, ge=0, le=FASTEST_M_S)
    acceleration_m_s2: float = key(
        "Positive speeds up, negative brakes, whichever way the table travels.",
        0,
        ge=-10_000,
        le=10_000,
    )
    force: tuple[Force, ...] = key("Forces in this phase alone.", ())
    mass: tuple[Mass, ...] = key("Masses in this phase alone.", ())

    def check(self) -> None:
        """Raises InputError if the keys do not give one possible motion."""
        self.kinematics()

    def kinematics(self) -> Kinematics:
        """Returns the distance, time and top speed, from those that are given.

        At a constant acceleration, s = v · t − a · t² / 2, with s the distance in m, v the top
        speed in m/s, t the time in s and a the size of the acceleration in m/s². A ramp for which
        only one of s, v and t is given starts or ends at rest.

        Raises InputError if too few are given, or if they contradict each other.
        """
        acceleration = abs(self.acceleration_m_s2)
        distance = self.distance_mm / 1000 if self.distance_mm else None
        time = self.time_s
        speed = self._top_speed_m_s(distance, acceleration)
        if not speed:
            if distance or acceleration or not time:
                raise InputError(
                    "Give two of distance_mm, time_s and speed_m_s; a dwell needs time_s."
                )
            return Kinematics(0, time, 0)
        if time:
            _require_one_direction(speed, acceleration, speed_change=acceleration * time)
            if not distance:
                distance = speed * time - acceleration * time**2 / 2
            return Kinematics(distance, time, speed)
        if distance:
            # Exact for a ramp from rest, which is the only case near the limit.
            speed_change = 2 * acceleration * distance / speed
            _require_one_direction(speed, acceleration, speed_change)
        elif acceleration:
            distance = speed**2 / (2 * acceleration)
        else:
            raise InputError("Give distance_mm or time_s beside speed_m_s.")
        lowest_speed = max(0, speed**2 - 2 * acceleration * distance) ** 0.5
        return Kinematics(distance, 2 * distance / (speed + lowest_speed), speed)

    def _top_speed_m_s(self, distance_m: float | None, acceleration: float) -> float | None:
        """Returns the top speed as it is given or follows from the other keys, or None."""
        stated = self.speed_m_s
        time = self.time_s
        if distance_m and time:
            speed = distance_m / time + acceleration * time / 2
            if stated is not None and abs(stated - speed) > _ROUNDING_TOLERANCE * speed:
                raise InputError(
                    f"distance_mm and time_s give {speed:.3g} m/s, not speed_m_s = {stated:g}. "
                    "Leave one of the three out."
                )
            return speed
        if stated is not None:
            return stated
        if acceleration and time:
            return acceleration * time
        if acceleration and distance_m:
            return float((2 * acceleration * distance_m) ** 0.5)
        return None


def _require_one_direction(speed: float, acceleration: float, speed_change: float) -> None:
    """Refuses a ramp that changes the speed by more than its top speed, and so turns back."""
    if speed_change > (1 + _ROUNDING_TOLERANCE) * speed:
        ramp_mm = 500 * speed**2 / acceleration  # v² / 2a
        raise InputError(
            f"At {acceleration:g} m/s², {speed:.3g} m/s is reached from rest within "
            f"{ramp_mm:.4g} mm and {speed / acceleration:.3g} s. "
            "Shorten the phase, and put the constant speed in a phase of its own."
        )


@dataclass(frozen=True, kw_only=True)
class StaticCase(Section):
    """A rare load, such as an emergency stop. It counts for static safety, not for life."""

    name: str = key("For the report.", "")
    deceleration_m_s2: float = key("Braking against the direction of travel.", 0, ge=0, le=10_000)
    travel: Travel = key("The direction of travel when it happens.", "both")
    force: tuple[Force, ...] = key("Forces in this case alone.", ())
    mass: tuple[Mass, ...] = key("Masses in this case alone.", ())


@dataclass(frozen=True, kw_only=True)
class Cycle(Section):
    """A measured cycle, in place of phases."""

    file: str = key("A table of time, position or speed, and forces; relative to the axis file.")
    at_mm: Vector = _position("Where the measured forces act.")
    smoothing_s: float = key("Averages the motion over this time, against noise.", 0, ge=0, le=100)
    sheet: str | None = key("Of a workbook. Default: the first that holds a log.", None)
    sample_time_s: float | None = key(
        "From one row to the next, in place of a time column.", None, ge=1e-9, le=1000
    )
    time_column: str | None = key('Its heading, or its number such as "1".', None)
    time_unit: str | None = key("Such as ms. Default: as the file states, or else s.", None)
    position_column: str | None = key('Its heading or number; "" for none.', None)
    position_unit: str | None = key('Such as m, or "0.005 mm" for counts. Default: mm.', None)
    speed_column: str | None = key('Its heading or number; "" for none.', None)
    speed_unit: str | None = key("Such as mm/s. Default: m/s.", None)
    acceleration_column: str | None = key('Its heading or number; "" for none.', None)
    acceleration_unit: str | None = key("Such as g. Default: m/s².", None)
    fx_column: str | None = key('The force along X: its heading or number; "" for none.', None)
    fy_column: str | None = key("The same along Y.", None)
    fz_column: str | None = key("The same along Z.", None)
    force_unit: str | None = key("Such as kN. Default: N.", None)
    ignore_columns: str | None = key('Columns that do not count, such as "Tx (Nm); 5".', None)


@dataclass(frozen=True, kw_only=True)
class Environment(Section):
    """Where the guide works."""

    temperature_c: float = key("Lasting temperature of the guide.", 20, ge=-273, le=1000)
    peak_temperature_c: float | None = key("Reached only briefly.", None, ge=-273, le=1000)


@dataclass(frozen=True, kw_only=True)
class Require(Section):
    """What the guide must reach."""

    life_hours: float | None = key("Nominal life in hours of operation.", None, gt=0, le=1e12)
    life_km: float | None = key("Nominal life as travel.", None, gt=0, le=1e12)
    static_safety: float | None = key(
        "Default: the lowest that the maker recommends for the duty and the mounting.",
        None,
        gt=0,
        le=1000,
    )
    load_factor: float = key("Multiplies the loads for shocks and vibration.", 1, ge=1, le=10)
    reliability_percent: float = key(
        "The share of like bearings that must reach the life.", 90, ge=90, le=99
    )
    duty: KindOfDuty | None = key(
        "Sets the least load factor and the static safety from the makers' tables. For machining, "
        "`select` takes preload, scrapers and hole caps.",
        None,
    )


@dataclass(frozen=True, kw_only=True)
class Tool(Section):
    """A point on the table whose movement under load matters."""

    at_mm: Vector = key("Where it is.", ge=-100_000, le=100_000)
    max_displacement_um: float | None = key("The most that it may move.", None, gt=0, le=1e6)


def _factor(description: str) -> Any:
    return key(description, None, gt=0, le=1)


@dataclass(frozen=True, kw_only=True)
class Factors(Section):
    """Read from the maker's charts, which the tables lack. Each counts only where it applies."""

    hardness: float | None = _factor("f_H, for a shaft under 60 HRC.")
    short_stroke: float | None = _factor("f_s, for moves too short for the printed rating.")
    direction: float | None = _factor("For an open bushing loaded off its main direction.")
    heavy_load: float | None = _factor("f_F, for a Super A, H or SH bushing under a heavy load.")


@dataclass(frozen=True, kw_only=True)
class Filters(Section):
    """Narrows what `select` offers."""

    family: str | None = key("Only this family.", None)
    maker: str | None = key("Only this maker, such as HIWIN.", None)
    max_height_mm: float | None = key("From the base to the table.", None, gt=0, le=10_000)
    max_width_mm: float | None = key("Of one bearing.", None, gt=0, le=10_000)
    accuracy: str | None = key("Only this accuracy class, such as P.", None)
    preload: bool | None = key("Only with, or only without, preload.", None)
    corrosion_resistant: bool = key("Only corrosion-resistant parts.", False)
    technology: Technology | None = key(
        "Only this kind of guide, even if it is a special one.", None
    )
    housed: bool = key("No bare bushings, for which you would have to make a housing.", False)
    shafts: Literal["supported", "free"] | None = key(
        "Only bushings, on shafts that are supported along their length, or held at their ends.",
        None,
    )
    one_piece: bool = key("Only rails and shafts without a joint.", False)
    min_size: float | None = key(
        "The smallest size, as its maker numbers it; of a bushing, its shaft's diameter.",
        None,
        gt=0,
        le=1000,
    )
    max_table_length_mm: float | None = key(
        "Over all the parts that travel with the table.", None, gt=0, le=100_000
    )


@dataclass(frozen=True, kw_only=True)
class TitleBlock(Section):
    """What every drawing's title block says, and the paper."""

    company: str = key("Who owns the drawings.", "")
    project: str = key("What they belong to.", "")
    author: str = key("Who drew them.", "")
    revision: str = key("Their index of change, such as B.", "")
    paper: Literal["A3", "A4", "Letter"] = key("The size of the sheets.", "A3")


@dataclass(frozen=True, kw_only=True)
class Axis(Section):
    """A linear axis. Positions count from the centre of the bearings, at the rolling contacts."""

    format: int = key("The version of this file format.", FORMAT, ge=1, le=FORMAT)
    name: str = key("For reports and drawings.", "Axis")
    guide: Guide = key("The bearings and their layout.")
    plates: Plates = key("The table and the base.", Plates())
    drive: Drive = key("The drive, and where it acts.", Drive())
    motor: Motor | None = key("The drive's motor.", None)
    anti_rotation: AntiRotation = key("What holds the table on a single shaft.", AntiRotation())
    mass: tuple[Mass, ...] = key("Masses on the table.", ())
    force: tuple[Force, ...] = key("Forces on the table.", ())
    motion: Motion | None = key("The simple motion.", None)
    phase: tuple[Phase, ...] = key("The cycle, phase by phase.", ())
    cycle: Cycle | None = key("The cycle as measured.", None)
    static_case: tuple[StaticCase, ...] = key("Rare loads.", ())
    environment: Environment = key("Where the guide works.", Environment())
    factors: Factors = key("Factors from the maker's charts.", Factors())
    require: Require = key("What the guide must reach.", Require())
    tool: Tool | None = key("The point whose displacement is worked out.", None)
    select: Filters = key("Filters for `select`.", Filters())
    drawing: TitleBlock = key("The title block and the paper.", TitleBlock())

    def check(self) -> None:
        """Raises InputError unless exactly one of motion, phases and cycle gives the speeds."""
        if self.phase and self.cycle:
            raise InputError("Give [[phase]] or [cycle], not both.")
        motion = self.motion
        motion_has_speeds = bool(motion and (motion.speed_m_s or motion.acceleration_m_s2))
        if self.phase or self.cycle:
            if motion_has_speeds:
                raise InputError(
                    "Phases and measured cycles have their own speeds. "
                    "Remove speed_m_s and acceleration_m_s2 from [motion]."
                )
        elif not motion:
            raise InputError("The motion is missing. Add [motion] with stroke_mm, or [[phase]].")
        elif not (motion_has_speeds or motion.cycles_per_minute):
            raise InputError("[motion]: give cycles_per_minute, or speed_m_s, to count the hours.")

"""An axis, with the sections on its guide and its demands. Each field of a section is a key.

Stored pickles name every section by this module, so those that it imports must stay imported.
"""

import math
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from linear_cad.axis.drive_sections import Drive, Motor
from linear_cad.axis.load_sections import Cycle, Force, Mass, Motion, Phase, StaticCase
from linear_cad.axis.rules import Section, key
from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Vector

FORMAT = 1
Mounting = Literal["horizontal", "ceiling", "wall", "vertical"]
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
PlateMaterial = Literal["steel", "cast iron", "aluminium"]


class Plate(NamedTuple):
    """What is stated of the table or the base. Without a thickness, a stock plate is chosen."""

    thickness_mm: float | None
    material: PlateMaterial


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

    @property
    def is_driven(self) -> bool:
        """True if it names a drive or has a motor, and so is more than a guide with its rack."""
        return bool(self.drive.part or self.motor)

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

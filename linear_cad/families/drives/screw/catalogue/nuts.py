"""The figures of a nut and its screw, in the units in which they are rated."""

import math
from functools import lru_cache
from typing import Literal, NamedTuple, TypeVar, get_args

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.drives.screw.catalogue.geometry import (
    MM3_PER_M3,
    NutGeometry,
    nut_dimensions,
    nut_geometry,
    nut_material,
)
from linear_cad.geometry.materials import STEEL

ReversingLoad = Literal["one mean", "each direction", "joined"]
SpeedDiameter = Literal["ball circle", "nominal"]
_Choice = TypeVar("_Choice")

_NEWTONS_IN = {"N": 1, "kN": 1000, "kgf": 9.80665}
_CM2_PER_MM2 = 0.01


class BallRating(NamedTuple):
    """What a ball nut carries, and how fast it may run."""

    dynamic: Figure  # Ca in N, for 10⁶ turns
    static: Figure  # C0a in N
    stiffness: Figure | None  # in N/µm as printed; the limit "stiffness_share" of it counts
    stiffness_load_n: float  # the axial load at which that stiffness holds
    play: Figure | None  # the largest axial play in mm
    speed_factor: Figure  # the limit of diameter in mm × rpm
    speed_diameter: SpeedDiameter  # which diameter that means
    speed_diameter_mm: float
    speed_is_borrowed: bool  # its maker prints no limit, so the lowest of any maker stands in
    top_speed: Figure | None  # in m/min, where the maker limits that too
    reversing_load: ReversingLoad  # how its maker rates a load that changes its sign


class SlidingRating(NamedTuple):
    """What a lead screw's nut carries."""

    material: str
    thrust: Figure  # in N, before any safety factor
    thrust_is_borrowed: bool  # from a nut of another thread, or derived from the flank area
    pressure: Figure  # on the flanks at that thrust, in N/mm²
    flank_area_mm2: float  # the area that carries, so that pressure = load / area
    flange_strength: Figure | None  # static, in N
    friction_min: Figure  # for whether it holds itself
    friction_max: Figure  # for the torque; metal is greased
    friction_dry: Figure | None
    pv_limit: Figure | None  # in N/mm² × m/min
    pv_borrowed_from: str  # in words; empty if the limit is this material's own


class NutSpec(NamedTuple):
    """A nut and its screw. Exactly one of `ball` and `sliding` is given. Lengths are in mm."""

    part_number: str
    lead: Figure
    nominal_diameter: Figure
    root_diameter: Figure
    pitch_diameter: Figure  # of a ball screw, its ball circle
    screw_inertia: Figure  # in kg·cm² for each metre
    screw_mass: Figure  # in kg for each metre
    nut_mass: Figure  # in kg
    longest: Figure | None  # overall
    accuracy: str | None  # the class that is ordered, such as C7
    is_widely_stocked: bool
    geometry: NutGeometry
    ball: BallRating | None
    sliding: SlidingRating | None


@lru_cache(maxsize=1024)
def read_nut(tables: Tables, row: Row) -> NutSpec:
    """The spec of the nut in `row` of `tables`. Raises InputError if the row lacks a figure."""
    figures = nut_dimensions(row)
    geometry = nut_geometry(row)
    has_balls = row.table.kind == "ball-nut"
    pitch_diameter = float(figures["dp"])
    return NutSpec(
        part_number=row.key,
        lead=figures["Ph"],
        nominal_diameter=figures["d"],
        root_diameter=figures["dr"],
        pitch_diameter=figures["dp"],
        screw_inertia=_optional(row, "J") or _bar_inertia(row["d"]),
        screw_mass=_optional(row, "screw_mass") or _screw_mass(geometry.bore, figures["dr"]),
        nut_mass=_optional(row, "mass") or _nut_mass(row, geometry),
        longest=_optional(row, "Lmax"),
        accuracy=row.table.facts.get("accuracy"),
        is_widely_stocked=row.table.facts.get("widely stocked") == "yes",
        geometry=geometry,
        ball=_ball_rating(tables, row, pitch_diameter) if has_balls else None,
        sliding=None if has_balls else _sliding_rating(tables, row, pitch_diameter),
    )


def bar_kg(diameter: float, length: float) -> float:
    """The mass of a round steel bar with this `diameter` and `length` in mm."""
    return math.pi * diameter**2 / 4 * length * STEEL.density_kg_m3 / MM3_PER_M3


def _optional(row: Row, column: str) -> Figure | None:
    return row.figure(column) if row.has(column) else None


def _bar_inertia(diameter: float) -> Figure:
    """J = m · d² / 8 for each metre."""
    inertia = bar_kg(diameter, 1000) * diameter**2 / 8 * _CM2_PER_MM2
    rule = "a solid bar of the nominal diameter, as THK reckons"
    return Figure(round(inertia, 4), "kg·cm²/m", "derived", rule)


def _screw_mass(outside: float, root: Figure) -> Figure:
    mass = bar_kg((outside + float(root)) / 2, 1000)
    return Figure(round(mass, 2), "kg/m", "derived", "a bar halfway between root and outside")


def _nut_mass(row: Row, geometry: NutGeometry) -> Figure:
    mass = geometry.volume_mm3 * nut_material(row).density_kg_m3 / MM3_PER_M3
    return Figure(round(mass, 3), "kg", "derived", "from its shape; none is printed")


def _in_newtons(figure: Figure) -> Figure:
    """A force in N, or a stiffness in N/µm, from the unit in which it is printed."""
    force_unit, slash, per = figure.unit.partition("/")
    if force_unit == "N":
        return figure
    return figure.scaled(_NEWTONS_IN[force_unit], f"N{slash}{per}")


def _stated_choice(row: Row, fact: str, choices: tuple[_Choice, ...]) -> _Choice:
    """The one of `choices` that the row's table states as `fact`; by default the first."""
    stated = row.table.facts.get(fact, choices[0])
    for choice in choices:
        if choice == stated:
            return choice
    raise InputError(
        f"{row.table.path}: '{fact}' is {quoted(stated)}. "
        f"Write one of: {', '.join(map(str, choices))}."
    )


def _speed_factor(row: Row) -> Figure | None:
    table = row.table
    stated = table.facts.get("speed factor")
    if stated is None:
        return None
    if not stated.isdecimal() or not int(stated):
        raise InputError(
            f"{table.path}: 'speed factor' is {quoted(stated)}. Write a number, such as 70000."
        )
    return Figure(float(stated), "mm/min", "user" if table.is_own else "printed", table.source)


def _ball_rating(tables: Tables, row: Row, ball_circle: float) -> BallRating:
    row.require("Ca", "C0a")
    speed_factor = _speed_factor(row)
    speed_diameter = _stated_choice(row, "speed diameter", get_args(SpeedDiameter))
    # The stiffness goes with the rating of the table that prints it, which may not be the lowest.
    has_other_rating = row.has("Ca_k") and ("k" not in row.own or "Ca_k" in row.own)
    rating_at_stiffness = _in_newtons(row.figure("Ca_k" if has_other_rating else "Ca"))
    return BallRating(
        dynamic=_in_newtons(row.figure("Ca")),
        static=_in_newtons(row.figure("C0a")),
        stiffness=_in_newtons(row.figure("k")) if row.has("k") else None,
        stiffness_load_n=float(tables.constant("stiffness_load")) * float(rating_at_stiffness),
        play=_optional(row, "play"),
        speed_factor=speed_factor or tables.constant("lowest_speed_factor"),
        speed_diameter=speed_diameter,
        speed_diameter_mm=row["d"] if speed_diameter == "nominal" else ball_circle,
        speed_is_borrowed=speed_factor is None,
        top_speed=_optional(row, "vmax"),
        reversing_load=_stated_choice(row, "reversing load", get_args(ReversingLoad)),
    )


def _sliding_rating(tables: Tables, row: Row, pitch_diameter: float) -> SlidingRating:
    material = tables.row("nut-material", row.text("material"))
    thrust = _optional(row, "F") or _thrust_on_flanks(tables, row, pitch_diameter, material["p"])
    is_of_another_nut = row.has("F_of") and "F" not in row.own
    return SlidingRating(
        material=material.key,
        thrust=thrust,
        thrust_is_borrowed=is_of_another_nut or not row.has("F"),
        pressure=material.figure("p"),
        flank_area_mm2=float(thrust) / material["p"],
        flange_strength=_optional(row, "F_flange"),
        friction_min=material.figure("friction_min"),
        friction_max=material.figure("friction_max"),
        friction_dry=_optional(material, "friction_dry"),
        pv_limit=_optional(material, "pv"),
        pv_borrowed_from="" if "pv" in material.own else material.cells["pv_of"],
    )


def _thrust_on_flanks(tables: Tables, row: Row, pitch_diameter: float, pressure: float) -> Figure:
    """F = p · share · π · dp · L1 / 2 in N, since the flanks overlap by half a pitch (ISO 2904)."""
    share = float(tables.constant("flank_share"))
    thrust = pressure * share * math.pi * pitch_diameter * row["L1"] / 2
    rule = f"{pressure:g} N/mm² on {100 * share:g} % of the flanks; no rating is printed"
    return Figure(float(math.floor(thrust)), "N", "derived", rule)

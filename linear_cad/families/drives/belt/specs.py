"""The parts of a belt drive and their figures, as rating and layout read them.

`family` is the family "belt". Lengths are in mm. Nothing here builds a Recipe, and all is cached.
"""

from functools import lru_cache
from typing import NamedTuple

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.drives.belt.catalogue import belts, made_parts, orders, pulleys
from linear_cad.families.drives.belt.catalogue.sections import section_of
from linear_cad.families.drives.belt.catalogue.tooth_shear import ToothShear, tooth_shear
from linear_cad.families.drives.belt.shapes import idler_bracket
from linear_cad.families.drives.belt.shapes.pulleys import extent_along_x
from linear_cad.geometry.boxes import Box
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family

_cached = lru_cache(maxsize=2000)


class BeltSpec(NamedTuple):
    """A belt's figures. One that no source gives is None."""

    profile: str  # such as "2GT"
    pitch: Figure
    width: Figure
    thickness: Figure  # over the teeth
    tooth_height: Figure
    offset: Figure  # from the pitch line to the roots of the teeth
    back_mm: float  # from the pitch line out to the back
    tips_mm: float  # from the pitch line in to the tips of the teeth
    allowed_tension: Figure | None  # N in one strand, pre-tension included; of steel cords
    working_force: Figure | None  # N that a rubber belt transmits; it has a doubt
    breaking_force: Figure | None  # N
    stiffness: Figure | None  # EA in N: a strand of length l has EA / l
    mass_per_m: Figure | None  # kg/m
    fewest_teeth: Figure | None  # of a pulley, where the belt is not bent backwards
    tooth_shear: ToothShear  # called with 1/min, it gives N per tooth and cm of width, or None
    least_pretension: Figure | None  # N in each strand
    usual_pretension: Figure | None  # N in each strand
    most_teeth_in_mesh: Figure  # that count for the tooth shear
    pretension_factor: Figure  # the least pre-tension in each strand, over the force transmitted
    service_factor_min: Figure  # on the peak force, for smooth running
    service_factor_max: Figure  # for shocks and high speed
    is_widely_stocked: bool
    least_clamp_height_mm: float  # the lowest that `clamp_for` takes


class PulleySpec(NamedTuple):
    """A pulley or an idler. Its axis is X, with x = 0 in the belt's middle and the hub to −X."""

    teeth: int
    pitch_diameter: Figure  # z · p / π, unrounded
    outside_diameter: Figure
    flange_diameter: Figure
    hub_diameter: Figure | None  # an idler has no hub
    largest_diameter_mm: float  # of flanges and hub
    start_x_mm: float  # the end of the hub, or an idler's face; negative
    end_x_mm: float  # the outer face of the far flange
    bore_mm: float  # 0 for one that is sold unbored
    smallest_bore_mm: float  # that this very part can have
    largest_bore_mm: float
    mass: Figure  # kg
    inertia: Figure  # kg·m², of the model, which has no grooves
    is_sold: bool  # False if no table has it, so that its outline is assumed


class ClampSpec(NamedTuple):
    """A belt clamp. Its origin is its centre on the upper strand's pitch line, with X along it."""

    box: Box  # its top is the face that is screwed to the table
    height_mm: float  # of that face above the pitch line
    below_mm: float  # how far it reaches under the pitch line
    mass: Figure  # kg
    fixing_thread: str  # of the four tapped holes in its top
    clamp_screw: str  # the order code of the screws that hold its plates, without a class
    clamp_screws: int  # their number


class IdlerBracketSpec(NamedTuple):
    """An idler's fork. Its origin is the idler's centre, the axle along Y, the belt to −X."""

    box: Box  # with the axle's head and nut; its bottom stands on the base
    axis_height_mm: float
    travel_mm: float  # of the axle each way from the origin, along X
    mass: Figure  # kg
    axle_screw: str  # the order code of its one axle, which takes a nut, without a class
    tension_screw: str  # that of its two set screws


@_cached
def belt_spec(family: Family, belt: Part) -> BeltSpec:
    """The figures of `belt` in `family`."""
    tables = family.tables
    row = family.variants[belt.part_number].row
    section = section_of(tables, belt)
    size = belt.dimensions
    return BeltSpec(
        profile=section.profile.key,
        pitch=size["pitch"],
        width=size["width"],
        thickness=size["thickness"],
        tooth_height=size["tooth_height"],
        offset=size["offset"],
        back_mm=section.back_mm - float(size["offset"]),
        tips_mm=float(size["offset"]) + float(size["tooth_height"]),
        allowed_tension=belt.ratings.get("F_allow"),
        working_force=belt.ratings.get("F_work"),
        breaking_force=belt.ratings.get("F_break"),
        stiffness=belt.data.get("EA"),
        mass_per_m=belt.data.get("mass_per_m"),
        fewest_teeth=belt.data.get("z_min"),
        tooth_shear=tooth_shear(tables, row),
        least_pretension=belt.data.get("tension_min"),
        usual_pretension=belt.data.get("tension_usual"),
        most_teeth_in_mesh=tables.constant("most_teeth_in_mesh"),
        pretension_factor=tables.constant("pretension_factor"),
        service_factor_min=tables.constant("service_factor_min"),
        service_factor_max=tables.constant("service_factor_max"),
        is_widely_stocked=row.cells.get("widely_stocked") == "yes",
        least_clamp_height_mm=made_parts.least_clamp_height(section),
    )


@_cached
def common_belts(family: Family) -> tuple[Part, ...]:
    """The belts of `family` that go by profile and width alone, and a user's own; uncut."""
    parts = [
        family.part_by_number(number)
        for number, variant in family.variants.items()
        if variant.row.table.kind == "belt"
    ]
    return tuple(
        part
        for part in parts
        if part.part_number == section_of(family.tables, part).name
        or "part_number" in family.variants[part.part_number].row.own
    )


def usual_teeth(belt: Part) -> tuple[int, ...]:
    """The tooth counts in which pulleys for `belt` are commonly sold, the usual one first."""
    return tuple(map(int, str(belt.data.get("usual_teeth", "")).split()))


@_cached
def largest_bore_for(family: Family, belt: Part, teeth: int) -> float:
    """Up to this, `pulley_for` takes any bore with this `family`, `belt` and count of `teeth`."""
    return pulleys.largest_bore_mm(section_of(family.tables, belt), teeth)


@_cached
def pulley_for(family: Family, belt: Part, teeth: int, bore_mm: float) -> Part:
    """The pulley in `family` for `belt`, with `teeth` and `bore_mm`: a sold one, if there is one.

    Raises InputError for fewer than 10 or more than 150 teeth, and for a bore that leaves no wall.
    One with fewer teeth than the belt allows only has a warning.
    """
    return orders.wheel(family, section_of(family.tables, belt), "pulley", teeth, round(bore_mm, 3))


@_cached
def idler_for(family: Family, belt: Part, teeth: int) -> Part:
    """The toothed idler in `family` for `belt`, with so many `teeth`. Its bore takes a screw."""
    return orders.wheel(family, section_of(family.tables, belt), "idler", teeth, None)


@_cached
def pulley_spec(family: Family, pulley: Part) -> PulleySpec:
    """The figures of `pulley` in `family`, which may be an idler too."""
    figures = pulley.dimensions
    size = numbers_of(figures)
    bore = size.get("bore", 0)
    row = family.row_of(pulley)
    smallest, largest = pulleys.bore_range_mm(family.tables, row) if row else (bore, bore)
    start, end = extent_along_x(size)
    inertia = pulley.data["inertia"]
    assert pulley.mass
    return PulleySpec(
        teeth=int(pulley.options["teeth"]),
        pitch_diameter=figures["Dp"],
        outside_diameter=figures["De"],
        flange_diameter=figures["Df"],
        hub_diameter=figures.get("Dm"),
        largest_diameter_mm=max(size["Df"], size.get("Dm", 0)),
        start_x_mm=start,
        end_x_mm=end,
        bore_mm=bore,
        smallest_bore_mm=smallest,
        largest_bore_mm=largest,
        mass=pulley.mass,
        inertia=inertia.scaled(1e-6, "kg·m²"),
        is_sold=row is not None,
    )


@_cached
def clamp_for(family: Family, belt: Part, height_mm: float) -> Part:
    """The clamp in `family` for `belt`, with its top `height_mm` above the pitch line.

    Raises InputError below `BeltSpec.least_clamp_height_mm`, and above 300 mm.
    """
    section = section_of(family.tables, belt)
    return made_parts.make_clamp(family.tables, section, round(height_mm, 3))


@_cached
def clamp_spec(family: Family, clamp: Part) -> ClampSpec:
    """The figures of `clamp` in `family`."""
    size = numbers_of(clamp.dimensions)
    x = size["length"] / 2
    y = size["width"] / 2
    assert clamp.mass
    return ClampSpec(
        box=Box((-x, -y, -size["below"]), (x, y, size["height"])),
        height_mm=size["height"],
        below_mm=size["below"],
        mass=clamp.mass,
        fixing_thread=made_parts.thread_for(section_of(family.tables, clamp)),
        clamp_screw=str(clamp.data["clamp_screw"]),
        clamp_screws=int(float(clamp.data["clamp_screws"])),
    )


@_cached
def least_axis_height_for(family: Family, belt: Part, teeth: int) -> float:
    """The lowest axis that `idler_bracket_for` takes with this `family`, `belt` and `teeth`."""
    return made_parts.least_axis_height(idler_for(family, belt, teeth))


@_cached
def idler_bracket_for(family: Family, belt: Part, teeth: int, axis_height_mm: float) -> Part:
    """The fork in `family` for the idler of `belt` with so many `teeth`, as `idler_for` gives it.

    Its axle lies `axis_height_mm` above the base. Raises InputError below `least_axis_height_for`,
    and above 300 mm.
    """
    section = section_of(family.tables, belt)
    idler = idler_for(family, belt, teeth)
    return made_parts.make_idler_bracket(section, idler, round(axis_height_mm, 3))


@_cached
def idler_bracket_spec(family: Family, bracket: Part) -> IdlerBracketSpec:
    """The figures of the idler's `bracket` in `family`."""
    size = numbers_of(bracket.dimensions)
    assert bracket.mass
    return IdlerBracketSpec(
        box=idler_bracket.envelope(size),
        axis_height_mm=size["height"],
        travel_mm=size["travel"],
        mass=bracket.mass,
        axle_screw=str(bracket.data["axle_screw"]),
        tension_screw=str(bracket.data["tension_screw"]),
    )


@_cached
def belt_loop(family: Family, belt: Part, pitch_diameter_mm: float, centres_mm: float) -> Part:
    """`belt` of `family`, cut for two pulleys of `pitch_diameter_mm` that are `centres_mm` apart.

    Its Recipe is the loop as laid, without teeth: in the XZ plane, with its width about y = 0, the
    driving pulley's centre at the origin and the idler's at (centres, 0, 0). Its bodies are
    "upper strand", "lower strand", "driven wrap" and "idler wrap".
    """
    return belts.laid(family.part_by_number(belt.part_number), pitch_diameter_mm, centres_mm)

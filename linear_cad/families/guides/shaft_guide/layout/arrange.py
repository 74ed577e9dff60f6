"""A whole axis on shafts. The base is z = 0, the shafts start at x = 0, and shaft 1 lies at −Y."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import count

from linear_cad.families.guides.shaft_guide.catalogue.pairing import with_shaft_supply
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout.mounting import mounting
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.shapes.conventions import SIDEWAYS
from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track

_BALLOON_FROM_HOLDER_MM = 2


def arrange(family: Family, plan: Plan, part: Part, duty: Duty) -> Arrangement:
    """Return the bearings `part` of `family` on the shafts of `plan`, for the stroke of `duty`."""
    track = Track(duty, plan.length_for(part), plan.bearing_room, plan.end_length)
    shaft = _shaft_part(family, plan, track.length)
    bearings = list(_bearings(family, plan, part, shaft, track))
    placements = [*bearings, *_shafts(plan, shaft, track), *_end_blocks(family, plan, track)]
    origin = Frame((track.start_x, 0, plan.axis_z))
    return Arrangement(
        tuple(placements),
        duty.stroke_mm,
        origin,
        partial(mounting, plan, track),
        unnumbered=_further_sets(plan.bearing, bearings),
    )


def _shaft_part(family: Family, plan: Plan, length: float) -> Part:
    number = plan.shaft.row.key
    if plan.ordered:
        return family.make(family.variants[number], {**plan.ordered, "length": length})
    return family.part_by_number(number, length)


def _is_turned_about(plan: Plan, y: float) -> bool:
    """Side-opening sets open outwards, so those at +Y and their shaft are turned about."""
    return plan.bearing.opens_sideways and y > 0


def _bearings(
    family: Family, plan: Plan, part: Part, shaft: Part, track: Track
) -> Iterator[Placement]:
    per_shaft = track.duty.axis.guide.carriages_per_rail
    without_shaft = with_shaft_supply(plan.bearing.row, "none")
    for index, (x, y) in enumerate(track.bearings):
        is_first_on_shaft = index % per_shaft == 0
        placement = Placement(
            f"bearing {index + 1}",
            "bearing",
            part,
            Frame((x, y, plan.axis_z), x=scale(X, -1) if _is_turned_about(plan, y) else X),
            marker=(0, 0, 0),
            travel=1,
            rail=index // per_shaft + 1,
        )
        if not plan.shaft.comes_with_shaft:
            yield placement
        elif is_first_on_shaft:
            yield _as_piece_of_shaft(placement, plan.bearing, shaft, track.length)
        elif without_shaft:
            yield replace(placement, part=family.part_by_number(without_shaft.key))
        else:  # it has no part number without a shaft; `_further_sets` orders it
            piece = _as_piece_of_shaft(placement, plan.bearing, shaft, track.length)
            yield replace(piece, counted=False)


def _as_piece_of_shaft(
    placement: Placement, bearing: Spec, with_shaft: Part, length: float
) -> Placement:
    """Return the placement of a bearing that is modelled in the middle of its own shaft."""
    return replace(
        placement,
        part=with_shaft,
        frame=placement.frame.moved((-length / 2, 0, 0)),
        marker=(length / 2, 0, 0),
        bodies=tuple(body.name for body in with_shaft.recipe.bodies if body.name != "shaft"),
        bodies_kg=_mass_kg(bearing),
    )


def _mass_kg(bearing: Spec) -> float | None:
    return bearing.row["mass"] if bearing.row.has("mass") else None


def _further_sets(bearing: Spec, placements: list[Placement]) -> tuple[OrderLine, ...]:
    """Return the order line for sets that share a shaft, and are sold only with one."""
    uncounted = [placement for placement in placements if not placement.counted]
    if not uncounted:
        return ()
    table = bearing.row.table
    line = OrderLine(
        f"{table.name}, no part number",
        len(uncounted),
        "Further set on the same shaft; ask the maker",
        table.maker,
        mass_kg=_mass_kg(bearing),
    )
    return (line,)


def _shafts(plan: Plan, shaft: Part, track: Track) -> Iterator[Placement]:
    comes_with_bearing = plan.shaft.comes_with_shaft
    marker_x = track.length - plan.end_length - _BALLOON_FROM_HOLDER_MM
    marker_z = plan.shaft["axis"] if plan.is_supported else 0
    for number, y in enumerate(track.duty.axis.guide.rail_ys, 1):
        yield Placement(
            f"shaft {number}",
            "track",
            shaft,
            _shaft_frame(plan, y, track.length),
            marker=(marker_x, 0, marker_z),
            rail=number,
            bodies=("shaft",) if comes_with_bearing else (),
            counted=not comes_with_bearing,
        )


def _shaft_frame(plan: Plan, y: float, length: float) -> Frame:
    z = 0 if plan.is_supported else plan.axis_z
    frame = Frame((0, y, z))
    if _is_turned_about(plan, y):
        frame = Frame((length, y, z), x=scale(X, -1))
    if plan.bearing.opens_sideways and plan.shaft.shape != "side-support":
        # An upright support is laid on its side.
        frame = frame.place(SIDEWAYS.moved((0, -plan.shaft["axis"], plan.axis_z)))
    return frame


def _end_blocks(family: Family, plan: Plan, track: Track) -> Iterator[Placement]:
    block = plan.end_block
    if block is None:
        return
    part = family.part_by_number(block.row.key)
    xs = (plan.end_length / 2, track.length - plan.end_length / 2)
    numbers = count(1)
    for rail, y in enumerate(track.duty.axis.guide.rail_ys, 1):
        for x in xs:
            yield Placement(
                f"end block {next(numbers)}",
                "end block",
                part,
                Frame((x, y, plan.axis_z - block["H"])),
                marker=(0, 0.3 * block["width"], 0),
                rail=rail,
            )

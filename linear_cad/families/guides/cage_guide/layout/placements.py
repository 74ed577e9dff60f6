"""Where each part of a guideway sits. The fixed rails start at x = 0 and stand on z = 0."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import brackets, parts, suffix_table, variants
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.layout import members
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway, Lane
from linear_cad.families.guides.cage_guide.shapes.accessory_shapes import plate_z
from linear_cad.geometry.frames import DOWN, Frame, X, Y, scale
from linear_cad.model.arrangement import Placement

_BACKWARDS = scale(X, -1)
_CAGE_TRAVEL = 0.5  # as a share of the table's
_BALLOON_FROM_END_MM = 8  # where a moving part's balloon points


def place(guideway: Guideway, stroke: float) -> list[Placement]:
    """The parts of `guideway` at the start of a `stroke` in mm, the first fixed rail first.

    At mid-stroke, all are centred on the fixed rails.
    """
    return [
        replace(placement, rail=number)
        for number, lane in enumerate(guideway.lanes, 1)
        for placement in _place_lane(guideway, lane, number, stroke)
    ]


def _fixed_rail_frame(guideway: Guideway, lane: Lane) -> Frame:
    """In a closed guideway the rail lies on its side: back outwards, counterbores up."""
    if guideway.system and lane.y > 0:  # turned end for end, so that its bracket lies outside
        return Frame((guideway.fixed_length, lane.y, 0), x=_BACKWARDS)
    if not guideway.is_closed:
        return Frame((0, lane.y, 0))
    z = lane.pair.lower["B"] / 2
    if lane.y < 0:
        return Frame((0, lane.y - lane.contact_z, z), Y, X)
    return Frame((guideway.fixed_length, lane.y + lane.contact_z, z), scale(Y, -1), _BACKWARDS)


def _start_x(guideway: Guideway, table_offset: float, travel: float, length: float = 0) -> float:
    """Where a part starts along the fixed rail, if it goes this share of the table's travel."""
    return (guideway.fixed_length - length) / 2 + travel * table_offset


def _place_lane(guideway: Guideway, lane: Lane, number: int, stroke: float) -> Iterator[Placement]:
    frame = _fixed_rail_frame(guideway, lane)
    # From mid-stroke, along the fixed rail. One that is turned end for end sees it reversed.
    table_offset = -stroke / 2 * frame.x[0]
    lower = members.rail_part(guideway, lane.pair.lower, guideway.fixed_length)
    fixed = Placement(f"fixed rail {number}", "track", lower, frame, (3, 0, 1))
    moving = _place_moving_rail(guideway, lane, number, frame, table_offset)
    yield fixed
    yield moving
    if lane.cage:
        cage = members.cage_part(guideway, lane.cage)
        centre = (_start_x(guideway, table_offset, _CAGE_TRAVEL), 0, lane.pair.cage_z)
        cage_frame = frame.place(Frame(centre))
        yield Placement(f"cage {number}", "cage", cage, cage_frame, (0, 0, 0), travel=_CAGE_TRAVEL)
    if guideway.system:
        yield from _place_bracket(guideway, guideway.system, number, frame, table_offset)
    yield from _place_end_plates(guideway, lane, number, fixed if lane.cage else moving)


def _place_moving_rail(
    guideway: Guideway, lane: Lane, number: int, fixed_frame: Frame, table_offset: float
) -> Placement:
    length = guideway.moving_length
    rail = members.rail_part(guideway, lane.pair.upper, length)
    x = _start_x(guideway, table_offset, 1, length)
    frame = fixed_frame.place(Frame((x, 0, lane.pair.upper["H"]), DOWN))
    if suffix_table.is_right_hand(rail.options["holes"]) or guideway.system:
        # Turned end for end, its counterbores face as a left-hand rail's do, or face the bracket.
        frame = frame.place(Frame((length, 0, 0), x=_BACKWARDS))
    marker = (length - _BALLOON_FROM_END_MM, 0, 2)
    return Placement(f"moving rail {number}", "moving rail", rail, frame, marker, travel=1)


def _place_bracket(
    guideway: Guideway, system: Row, number: int, fixed_frame: Frame, table_offset: float
) -> Iterator[Placement]:
    """It hangs from the table outside the rails, and its cage runs under the fixed rail."""
    length = min(guideway.fixed_length, system["Lmax"])
    order = Order(variants.bracket_variant(system), {"length": length})
    bracket = brackets.make(guideway.tables, order)
    rail_side = (system["B2"] - system["B"]) / 2
    origin = (_start_x(guideway, table_offset, 1, length), rail_side, system["H"] - system["H1"])
    frame = fixed_frame.place(Frame(origin))
    marker = (length - _BALLOON_FROM_END_MM, -system["B2"] / 2, system["H1"])
    yield Placement(f"bracket {number}", "bracket", bracket, frame, marker, travel=1)

    cage = guideway.bracket_cage
    if cage:
        x = _start_x(guideway, table_offset, _CAGE_TRAVEL)
        frame = fixed_frame.place(Frame((x, rail_side + cage.row["B1"] / 2, -cage.row["Dw"] / 2)))
        part = members.cage_part(guideway, cage)
        yield Placement(
            f"bracket cage {number}", "cage", part, frame, (0, 0, 0), travel=_CAGE_TRAVEL
        )


def _place_end_plates(
    guideway: Guideway, lane: Lane, number: int, carrier: Placement
) -> Iterator[Placement]:
    for end, plate in guideway.end_plates(lane).items():
        x = -plate["thickness"] if end == "a" else carrier.part.parameters["length"]
        yield Placement(
            f"end plate {number}{end}",
            "end plate",
            parts.make_accessory(guideway.tables, plate),
            carrier.frame.place(Frame((x, 0, plate_z(lane.plate_rail, plate)))),
            (1, 0, 1),
            travel=carrier.travel,
        )

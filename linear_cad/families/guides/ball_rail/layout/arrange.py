"""A whole ball rail axis. The base is z = 0, the rails start at x = 0, and rail 1 lies at −Y."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import InputError, RailTooShort
from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.ball_rail.catalogue import carriages, rails, sets
from linear_cad.families.guides.ball_rail.catalogue.drilling import standard_length
from linear_cad.families.guides.ball_rail.catalogue.figures import longest_pieces, rail_rows
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.family import BallRails
from linear_cad.families.guides.ball_rail.layout.mounting import mounting
from linear_cad.families.guides.ball_rail.layout.named_rail import named_rail
from linear_cad.families.guides.ball_rail.layout.remarks import rail_remarks, set_remarks
from linear_cad.geometry.frames import Frame
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import Mounting
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track

_BALLOON_X_MM = 2  # from a rail's start
_ROUNDING_MM = 1e-6


def arrange(family: BallRails, order: Order, part: Part, duty: Duty) -> Arrangement:
    """Returns the carriages on rails that are long enough, or raises InputError.

    Args:
        family: Reads the code in runs_on, and caches the parts that are made.
        order: What the code of `part` says.
        part: The carriage or the set that the axis names.
        duty: Gives the layout and the stroke.
    """
    guide = duty.axis.guide
    names_a_set = order.on_rail is not None
    carriage = carriages.make(sets.carriage_order(order)) if names_a_set else part
    carriage_mm = 2 * carriages.reach_mm(carriage)
    needed_mm = Track.needed(duty, carriage_mm)
    if names_a_set:
        _require_a_set_that_suits(order, guide, needed_mm)

    rail_order = _uncut_rail(family, order, duty)
    is_length_given = not names_a_set and "length" in rail_order.values
    if is_length_given:
        _require_a_rail_that_is_long_enough(rail_order, needed_mm)
    elif not names_a_set:
        rail_order = _cut_to(rail_order, needed_mm)
    rail = _cached_part(family, rails.make, rail_order)

    set_order = order if names_a_set else _set_to_order(order, rail_order, guide)
    system = None
    if names_a_set:
        system = part
    elif set_order:
        system = _cached_part(family, partial(sets.make, carriage=carriage), set_order)

    track = Track(duty, rail_order.values["length"], carriage_mm)
    placed_carriages = _placed_carriages(carriage, track, guide)
    placed_rails = _placed_rails(rail, guide)

    def make_mounting(placements: Sequence[Placement]) -> Mounting:
        of_rail = rail_remarks(order, rail_order, is_length_given)
        remarks = {rail.order_code: of_rail}
        if system and set_order:
            remarks[system.order_code] = set_remarks(set_order, of_rail)
        return mounting(family.tables, track, placements, remarks)

    raceway_height = rails.section_of(rail_order.row).raceway_height
    return Arrangement(
        placements=(*placed_carriages, *placed_rails),
        stroke_mm=duty.stroke_mm,
        load_origin=Frame((track.start_x, 0, raceway_height)),
        make_mounting=make_mounting,
        system=system,
    )


def _uncut_rail(family: BallRails, order: Order, duty: Duty) -> Order:
    """Returns the rail with its covers. It has a length only if the set or runs_on gives one."""
    guide = duty.axis.guide
    rail = None if order.on_rail else named_rail(family, order, guide.runs_on)
    if rail is None:
        rail = sets.rail_order(order, order.on_rail or rail_rows(family.tables, order.row)[0])
    if guide.cover_strip:
        rail = sets.with_cover_strip(rail)
    if duty.axis.require.duty == "machining" and not order.on_rail:  # a set's code is final
        rail = sets.with_hole_caps(rail)
    return rail


def _placed_carriages(carriage: Part, track: Track, guide: Guide) -> list[Placement]:
    top = (0, 0, float(carriage.dimensions["H"]))
    placements = []
    for number, (x, y) in enumerate(track.bearings, 1):
        frame = Frame((x, y, 0))
        rail = guide.rail_ys.index(y) + 1
        placements.append(
            Placement(f"carriage {number}", "bearing", carriage, frame, top, travel=1, rail=rail)
        )
    return placements


def _placed_rails(rail: Part, guide: Guide) -> list[Placement]:
    top = (_BALLOON_X_MM, 0, float(rail.dimensions["H2"]))
    return [
        Placement(f"rail {number}", "track", rail, Frame((0, y, 0)), top, rail=number)
        for number, y in enumerate(guide.rail_ys, 1)
    ]


def _cached_part(family: Family, make: Callable[[Order], Part], order: Order) -> Part:
    sections = int(order.values.get("sections", 1))
    return family.cached_part((order.row, order.code(sections)), lambda: make(order))


def _set_to_order(carriage: Order, rail: Order, guide: Guide) -> Order | None:
    """Returns the set of all carriages and rails, or None if they are ordered one by one."""
    if not carriage.is_sold_as_set or carriage.rules.set_code_form is None:
        return None
    return replace(
        carriage,
        values=rail.values,
        hole_caps=rail.hole_caps and not carriage.has_reinforced_caps,  # RC names them already
        on_rail=rail.row,
        blocks=guide.carriages_per_rail,
        rails=guide.rails,
    )


def _require_a_rail_that_is_long_enough(rail: Order, needed_mm: float) -> None:
    length = rail.values["length"]
    if length < needed_mm - _ROUNDING_MM:
        raise RailTooShort.by(length, needed_mm, _cut_to(rail, needed_mm).code())


def _cut_to(rail: Order, needed_mm: float) -> Order:
    """Returns the rail in the next standard length, unless only a shorter one spares a joint."""
    length = standard_length(rail.rules, rail.row, needed_mm)
    longest_piece = longest_pieces(rail.row, rail.resists_corrosion)["Lmax"]
    if needed_mm <= longest_piece < length:
        length = min(math.ceil(needed_mm), longest_piece)
    sections = math.ceil(length / longest_piece)
    while True:  # joints must lie between holes, which can take a further section
        values = {"length": length}
        if sections > 1:
            values["sections"] = sections
        cut = replace(rail, values=values)
        if rails.drilling_of(cut).longest_section <= longest_piece:
            return cut
        sections += 1


def _require_a_set_that_suits(order: Order, guide: Guide, needed_mm: float) -> None:
    assert order.on_rail
    length = order.values["length"]
    counts_agree = order.rails == guide.rails and order.blocks == guide.carriages_per_rail
    if counts_agree and length >= needed_mm:
        return
    if length < needed_mm:
        length = standard_length(order.rules, order.on_rail, needed_mm)
    suitable = replace(
        order, values={"length": length}, rails=guide.rails, blocks=guide.carriages_per_rail
    )
    raise InputError(
        f"This axis needs {guide.rails} × {format_plain(needed_mm)} mm of rail, "
        f"with {guide.carriages_per_rail} carriages on each. Name the set {suitable.code()}."
    )

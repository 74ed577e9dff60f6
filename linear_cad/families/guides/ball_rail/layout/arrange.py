"""A whole ball rail axis. The base is z = 0, the rails start at x = 0, and rail 1 lies at −Y."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue import carriages, rails, sets
from linear_cad.families.guides.ball_rail.catalogue.drilling import standard_length
from linear_cad.families.guides.ball_rail.catalogue.figures import longest_pieces, rail_rows
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import names_of, type_of
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.layout.mounting import mounting
from linear_cad.geometry.frames import Frame
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track
from linear_cad.toolkit.typed_codes import compact, tidy

_BALLOON_X_MM = 2  # from a rail's start


def arrange(family: Family, order: Order, part: Part, duty: Duty) -> Arrangement:
    """Returns the carriages on rails that are long enough, or raises InputError.

    Args:
        family: Caches the parts that are made.
        order: What the code of `part` says.
        part: The carriage or the set that the axis names.
        duty: Gives the layout and the stroke.
    """
    guide = duty.axis.guide
    names_a_set = order.on_rail is not None
    carriage = carriages.make(sets.carriage_order(order)) if names_a_set else part
    length_with_nipples = float(carriage.dimensions.get("B2", carriage.dimensions["B"]))
    needed_mm = Track.needed(duty, length_with_nipples)
    if names_a_set:
        _require_a_set_that_suits(order, guide, needed_mm)

    rail_order = sets.rail_order(order, order.on_rail or _chosen_rail(order, guide.runs_on))
    if guide.cover_strip:
        rail_order = sets.with_cover_strip(rail_order)
    system: Part | None = part
    if not names_a_set:
        rail_order = _cut_to(rail_order, needed_mm)
        system = _set_to_order(family, order, carriage, rail_order, guide)

    rail = _cached_part(family, rails.make, rail_order)
    track = Track(duty, rail_order.values["length"], length_with_nipples)
    placed_carriages = _placed_carriages(carriage, track, guide)
    placed_rails = _placed_rails(rail, guide)
    raceway_height = rails.section_of(rail_order.row).raceway_height
    return Arrangement(
        placements=(*placed_carriages, *placed_rails),
        stroke_mm=duty.stroke_mm,
        load_origin=Frame((track.start_x, 0, raceway_height)),
        make_mounting=lambda _: mounting(family.tables, track, placed_carriages, placed_rails),
        system=system,
    )


def uses_runs_on(order: Order, runs_on: str) -> bool:
    """Whether `runs_on` names a rail that the carriage or set in `order` runs on."""
    rows = [order.on_rail] if order.on_rail else rail_rows(order.rules.tables, order.row)
    return any(_is_called(rail, runs_on) for rail in rows)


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
    return family.kept((order.row, order.code(sections)), lambda: make(order))


def _set_to_order(
    family: Family, order: Order, carriage: Part, rail: Order, guide: Guide
) -> Part | None:
    """Returns the set of all carriages and rails, or None if they are ordered one by one."""
    if not order.is_sold_as_set or order.rules.set_code_form is None:
        return None
    set_order = replace(
        order,
        values=rail.values,
        on_rail=rail.row,
        blocks=guide.carriages_per_rail,
        rails=guide.rails,
    )
    return _cached_part(family, partial(sets.make, carriage=carriage), set_order)


def _chosen_rail(order: Order, runs_on: str | None) -> Row:
    """A series with one kind of rail does not read `runs_on`, which may be meant for a bushing."""
    rows = rail_rows(order.rules.tables, order.row)
    if not runs_on or len(rows) == 1:
        return rows[0]
    for row in rows:
        if _is_called(row, runs_on):
            return row
    raise InputError(
        f"[guide]: {type_of(order.row)} cannot run on {runs_on}. "
        f"Give {' or '.join(map(type_of, rows))} without a length, or leave runs_on out."
    )


def _is_called(rail: Row, typed: str) -> bool:
    return compact(tidy(typed)) in map(compact, names_of(rail))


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

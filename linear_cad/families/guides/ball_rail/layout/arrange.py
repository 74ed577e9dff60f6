"""A whole ball rail axis. The base is z = 0, the rails start at x = 0, and rail 1 lies at −Y."""

import math
from collections.abc import Callable
from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue import carriages, rails, sets
from linear_cad.families.guides.ball_rail.catalogue.drilling import standard_length
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import says, type_of
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.sizes import longest_pieces, rail_rows
from linear_cad.families.guides.ball_rail.layout.mounting import mounting
from linear_cad.geometry.frames import Frame
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track
from linear_cad.toolkit.typed_codes import compact, tidy


def arrange(family: Family, order: Order, part: Part, duty: Duty) -> Arrangement:
    guide, system = duty.axis.guide, part if order.on_rail else None
    carriage = carriages.make(sets.carriage_order(order)) if system else part
    overall = float(carriage.dimensions.get("B2", carriage.dimensions["B"]))
    needed = Track.needed(duty, overall)
    if system:
        _require_a_set_that_suits(order, duty, needed)
    of_rail = sets.rail_order(order, order.on_rail or _rail_row(order, guide.runs_on))
    of_rail = covered(of_rail) if guide.cover_strip else of_rail
    of_rail = of_rail if system else _cut_to(of_rail, needed)
    sold_as_set = says(order.classes, "matched") or order.rules.facts.get("ordered as") == "set"
    if not system and sold_as_set and "set code" in order.rules.facts:
        system = _made(
            family,
            sets.make,
            replace(
                order,
                values=of_rail.values,
                on_rail=of_rail.row,
                blocks=guide.carriages_per_rail,
                rails=guide.rails,
            ),
        )
    rail, track = _made(family, rails.make, of_rail), Track(duty, of_rail.values["length"], overall)
    H, H2 = order.row["H"], of_rail.row["H2"]
    moving = [
        Placement(
            f"carriage {number}",
            "bearing",
            carriage,
            Frame((x, y, 0)),
            (0, 0, H),
            1,
            guide.rail_ys.index(y) + 1,
        )
        for number, (x, y) in enumerate(track.bearings, 1)
    ]
    fixed = [
        Placement(f"rail {number}", "track", rail, Frame((0, y, 0)), (2, 0, H2), rail=number)
        for number, y in enumerate(guide.rail_ys, 1)
    ]
    origin = Frame((track.start_x, 0, rails.section_of(of_rail.row).raceway_height))
    tables = order.rules.tables
    return Arrangement(
        (*moving, *fixed),
        duty.stroke_mm,
        origin,
        lambda _: mounting(tables, track, moving, fixed),
        system,
    )


def _made(family: Family, make: Callable[[Order], Part], order: Order) -> Part:
    key = (order.row, order.code(int(order.values.get("sections", 1))))
    return family.kept(key, lambda: make(order))


def _rail_row(order: Order, runs_on: str | None) -> Row:
    """A series with one kind of rail does not read `runs_on`, which may be meant for a bushing."""
    rows = rail_rows(order.rules.tables, order.row)
    if not runs_on or len(rows) == 1:
        return rows[0]
    for row in rows:
        if _names(runs_on, row):
            return row
    raise InputError(
        f"[guide]: {type_of(order.row)} cannot run on {runs_on}. Give "
        f"{' or '.join(map(type_of, rows))} without a length, or leave runs_on out."
    )


def _names(runs_on: str, rail: Row) -> bool:
    names = (type_of(rail), *rail.cells.get("alias", "").split())
    return compact(tidy(runs_on)) in map(compact, names)


def heeds(order: Order, runs_on: str) -> bool:
    rails = [order.on_rail] if order.on_rail else rail_rows(order.rules.tables, order.row)
    return any(_names(runs_on, rail) for rail in rails)


def covered(rail: Order) -> Order:
    covers = rail.rules.class_tables.get("cover")
    strip = covers.find("cover strip") if covers else None
    if not strip or rail.rules.why_not_sold(rail.row.key, {"cover": strip}):
        raise InputError(
            f"Size {rail.row.key} has no cover strip. Set cover_strip = false in [guide]."
        )
    return replace(rail, classes={**rail.classes, "cover": strip})


def _cut_to(rail: Order, needed: float) -> Order:
    """The maker's next standard length, unless only a shorter one spares a joint."""
    length = standard_length(rail.rules, rail.row, needed)
    longest = longest_pieces(rail.row, rail.resists_corrosion)["Lmax"]
    if needed <= longest < length:
        length = min(math.ceil(needed), longest)
    sections = math.ceil(length / longest)
    while True:
        cut = replace(
            rail, values={"length": length} | ({"sections": sections} if sections > 1 else {})
        )
        if rails.drilling_of(cut).longest_section <= longest:
            return cut
        sections += 1


def _require_a_set_that_suits(order: Order, duty: Duty, needed: float) -> None:
    assert order.on_rail
    guide, length = duty.axis.guide, order.values["length"]
    if (order.rails, order.blocks) == (guide.rails, guide.carriages_per_rail) and length >= needed:
        return
    if length < needed:
        length = standard_length(order.rules, order.on_rail, needed)
    right = replace(
        order, values={"length": length}, rails=guide.rails, blocks=guide.carriages_per_rail
    )
    raise InputError(
        f"This axis needs {guide.rails} × {format_plain(needed)} mm of rail, with "
        f"{guide.carriages_per_rail} carriages on each. Name the set {right.code()}."
    )

"""The guideway that a part and an axis file describe together."""

import math

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import codes, parts
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.sets import (
    Guideway,
    Lane,
    flat_pair,
    flat_rail,
    wedge_rail,
)
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair, cages_for, profile_of
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.part import Part
from linear_cad.toolkit.typed_codes import compact, tidy


def _implied_arrangement(part: Part | None) -> str | None:
    if part is None or part.kind != "set":
        return None
    if part.series == "LUE":
        return "LUE"
    return "open" if "S" in part.options["rails"] else "closed"


def arrangement_of(guide: Guide, part: Part | None = None) -> str:
    implied = _implied_arrangement(part)
    if implied and guide.arrangement not in (None, implied):
        raise InputError(
            f"[guide]: this set is of the {implied} arrangement. Remove the key arrangement."
        )
    arrangement = implied or guide.arrangement or ("closed" if guide.rails > 1 else "open")
    if guide.rails == 1 and (implied or arrangement != "open"):
        raise InputError(
            f"[guide]: this {arrangement} guide has two pairs of rails. Set rails = 2."
        )
    return arrangement


def cage_travel(duty: Duty) -> float:
    return duty.stroke_mm / 2 + duty.axis.guide.overtravel_mm


def _rail_for_cage(tables: Tables, cage: Row, guide: Guide, arrangement: str) -> Row:
    rails = [
        row
        for name in cage.cells["rails"].split()
        if (row := tables.find("rail", name)) and profile_of(row) in ("M", "ML", "S")
    ]
    if guide.runs_on:
        rails = [
            row for row in rails if compact(tidy(guide.runs_on)) in (row.key, row.text("mate"))
        ]
    if arrangement != "closed":
        rails = [row for row in rails if guide.rails == 1 or flat_rail(tables, row)]
    if guide.rails > 1:
        rails = [row for row in rails if profile_of(row) != "S"]
    if not rails:
        suits = cage.cells["rails"].replace(" ", ", ") or "special rails only"
        raise InputError(
            f"[guide]: {cage.key} has no rail for this {arrangement} guide. Name an angled "
            f"cage, and a rail that it suits; this one suits {suits}."
        )
    return rails[0]


def _standard_length(rail: Row, needed: float) -> float:
    return next(
        (each for each in parts.standard_lengths(rail) if each >= needed),
        10 * math.ceil(needed / 10),
    )


def _upper_rail(tables: Tables, part: Part, row: Row, guide: Guide, arrangement: str) -> Row:
    if part.kind == "cage":
        return _rail_for_cage(tables, row, guide, arrangement)
    if part.kind == "set":
        return tables.row("rail", f"M{part.options['size']}")
    rail = Pair.of(tables, row).upper
    if guide.rails > 1 and profile_of(rail) == "S":
        raise InputError(
            "[guide]: S and J rails do not guide sideways. Name the M rail, and set the "
            "open arrangement."
        )
    return rail


def _lue_system(tables: Tables, part: Part, rail: Row) -> Row:
    system = tables.find("lue", f"LUE{rail.text('size')}")
    if system is None or (part.kind == "cage" and part.part_number != system.text("cage1")):
        raise InputError(
            "[guide]: LUE systems come with their own cages. Name one, such as LUE5025x300."
        )
    return system


def _usual_cage(tables: Tables, rail: Row, version: str) -> Row:
    """A rack needs a cage with the gear, even where a stronger one has none."""
    for cage in cages_for(tables, rail):
        if version != "MVZ" or cage.cells["mvz"] == "yes":
            return cage
    raise InputError(f"[guide]: no cage for {rail.key} has a gear. Leave MVZ out.")


def _cage_in(rail: Part, cage: Row, duty: Duty) -> Cage:
    """As long as the axis file says, or else as the rail allows."""
    room, given = rail.parameters["length"] - cage_travel(duty), duty.axis.guide.cage_length_mm
    if not given and room < 4 * cage["LA"]:
        raise InputError(
            f"[guide]: {rail.order_code} is too short for the stroke. Give more than "
            f"{cage_travel(duty) + duty.stroke_mm:g} mm."
        )
    return Cage.within(cage, given or room)


def _floating_lane(
    tables: Tables, rail: Row, cage: Cage | None, system: Row | None, y: float
) -> Lane:
    if cage is None:
        raise InputError("[guide]: S and J rails have no coating. Take the closed arrangement.")
    pair = flat_pair(tables, rail)
    flat = tables.row("cage", system.text("cage2")) if system else cages_for(tables, pair.lower)[0]
    return Lane(pair, Cage.within(flat, cage.length), y)


def guideway_for(tables: Tables, part: Part, duty: Duty) -> Guideway:
    """The part may be a cage; or a rail or a set, whose cage is then as long as it allows."""
    return duty.remember(("guideway", part.order_code), lambda: _guideway(tables, part, duty))


def _guideway(tables: Tables, part: Part, duty: Duty) -> Guideway:
    guide, order = duty.axis.guide, codes.parse(tables, tidy(part.order_code))
    assert order
    row, options, arrangement = order.variant.row, part.options, arrangement_of(guide, part)
    version = options.get("version", "MVZ" if "MVZ" in order.suffixes else "plain")
    rail = _upper_rail(tables, part, row, guide, arrangement)
    system = _lue_system(tables, part, rail) if arrangement == "LUE" else None
    pair, length, cage = Pair.of(tables, rail), part.parameters["length"], None
    if part.kind == "cage":
        cage = Cage.within(row, length)
        length = _standard_length(pair.lower, cage.length + cage_travel(duty))
    elif not tables.find("coating", version):
        chosen = (
            tables.row("cage", system.text("cage1"))
            if system
            else _usual_cage(tables, rail, version)
        )
        cage = _cage_in(part, chosen, duty)
    suffixes = () if part.kind == "cage" else order.suffixes
    # The sealing strips are sold together with wipers.
    wipers = guide.wipers or bool(codes.in_group(tables, suffixes, "seal"))
    # Wipers must stay on the other rail's raceway, and a coating on its counter-rail.
    longer = _standard_length(rail, length + 2 * cage_travel(duty) + 10)
    fixed, moving = length if cage else longer, longer if cage and wipers else length
    closed = arrangement == "closed"
    # A closed guide needs only one wedge, which goes in its second lane.
    lanes = [Lane(Pair.of(tables, pair.lower) if closed else pair, cage, guide.rail_ys[0])]
    if closed:
        opposite = wedge_rail(tables, rail, moving) if "ML" in options.get("rails", "") else rail
        lanes.append(Lane(Pair.of(tables, opposite), cage, guide.rail_ys[1]))
    elif guide.rails > 1:
        lanes.append(_floating_lane(tables, rail, cage, system, guide.rail_ys[1]))
    asked = (duty.axis.select.accuracy or "").upper()
    default = asked if asked in rail.text("qualities").split() else "Q10"
    quality = "Q2" if system else options.get("quality", default)
    grade = "G1" if quality == "Q2" or "G1" in order.suffixes else ""
    guideway = Guideway(
        tuple(lanes),
        closed,
        fixed,
        moving,
        quality,
        version,
        grade,
        wipers,
        system,
        suffixes=suffixes,
        holes=options.get("holes", "T15"),
        cage_suffixes=codes.in_group(tables, order.suffixes, "cage-treatment"),
        named_rail=row if part.kind == "rail" else None,
        end_distances=(order.values["L1"], order.values["L2"]) if "L1" in order.values else None,
    )
    _require_threads_for_wipers(tables, guideway)
    return guideway


def _require_threads_for_wipers(tables: Tables, guideway: Guideway) -> None:
    unthreaded = codes.in_group(tables, guideway.suffixes, "end-holes")
    carriers = [lane.plate_rail for lane in guideway.lanes]
    if guideway.wipers and unthreaded and guideway.named_rail in carriers:
        raise InputError(
            f"[guide]: the wipers are screwed to the ends of this rail, and {unthreaded[0]} leaves "
            f"out their threads. Remove {unthreaded[0]}, or do without wipers and seals."
        )

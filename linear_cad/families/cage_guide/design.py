"""The guideway that a part and an axis file describe together."""

import math

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.errors import InputError
from linear_cad.families.cage_guide import codes, parts
from linear_cad.families.cage_guide.cages import Cage
from linear_cad.families.cage_guide.profiles import Pair, cages_for, profile_of
from linear_cad.families.cage_guide.sets import Guideway, Lane, flat_pair, wedge_rail
from linear_cad.families.typed_codes import compact, tidy
from linear_cad.parts import Part
from linear_cad.sizing.axis import Guide
from linear_cad.sizing.duty import Duty


def arrangement_of(guide: Guide, part: Part | None = None) -> str:
    rails = part.options.get("rails", "") if part else ""
    implied = (
        "LUE"
        if part and part.series == "LUE"
        else "open"
        if "S" in rails
        else "closed"
        if rails
        else None
    )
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
        rails = [
            row
            for row in rails
            if not row.has("K")
            and (guide.rails == 1 or tables.find("rail", f"S{row.text('size')}"))
        ]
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


def guideway_for(tables: Tables, part: Part, duty: Duty) -> Guideway:
    """The part may be a cage; or a rail or a set, whose cage is then as long as it allows."""
    guide, order = duty.axis.guide, codes.parse(tables, tidy(part.order_code))
    assert order
    if part.kind not in ("cage", "rail", "set"):
        raise InputError(
            f"[guide]: {part.order_code} carries no load. Name a cage, such as E-HW15x300."
        )
    row, options, arrangement = order.variant.row, part.options, arrangement_of(guide, part)
    length, version = (
        part.parameters["length"],
        options.get("version", "MVZ" if "MVZ" in order.suffixes else "plain"),
    )
    system = None
    if part.kind == "cage":
        rail = _rail_for_cage(tables, row, guide, arrangement)
    else:
        rail = (
            tables.row("rail", f"M{options['size']}")
            if part.kind == "set"
            else Pair.of(tables, row).upper
        )
        if guide.rails > 1 and profile_of(rail) == "S":
            raise InputError(
                "[guide]: S and J rails do not guide sideways. Name the M rail, and set the "
                "open arrangement."
            )
    if arrangement == "LUE":
        system = tables.find("lue", f"LUE{rail.text('size')}")
        if system is None or (part.kind == "cage" and row.key != system.text("cage1")):
            raise InputError(
                "[guide]: LUE systems come with their own cages. Name one, such as LUE5025x300."
            )
    pair = Pair.of(tables, rail)
    if part.kind == "cage":
        cage: Cage | None = Cage.within(row, length)
        length = _standard_length(pair.lower, Cage.within(row, length).length + cage_travel(duty))
    elif tables.find("coating", version):
        cage = None
    else:
        chosen = tables.row("cage", system.text("cage1")) if system else cages_for(tables, rail)[0]
        if not guide.cage_length_mm and length < cage_travel(duty) + 4 * chosen["LA"]:
            raise InputError(
                f"[guide]: {part.order_code} is too short for the stroke. Give more than "
                f"{cage_travel(duty) + duty.stroke_mm:g} mm."
            )
        cage = Cage.within(chosen, guide.cage_length_mm or length - cage_travel(duty))
    # Wipers must stay on the other rail's raceway, and a coating on its counter-rail.
    longer = _standard_length(rail, length + 2 * cage_travel(duty) + 10)
    fixed, moving = (
        (longer, length) if cage is None else (length, longer if guide.wipers else length)
    )
    plain_pair = Pair.of(tables, pair.lower)
    lanes = [Lane(plain_pair if guide.rails > 1 else pair, cage, guide.rail_ys[0])]
    if guide.rails > 1 and arrangement == "closed":
        wedged = "ML" in options.get("rails", "")
        lanes.append(
            Lane(
                Pair.of(tables, wedge_rail(tables, rail, moving)) if wedged else pair,
                cage,
                guide.rail_ys[1],
            )
        )
    elif guide.rails > 1:
        if cage is None:
            raise InputError("[guide]: S and J rails have no coating. Take the closed arrangement.")
        floating = flat_pair(tables, rail)
        flat = (
            tables.row("cage", system.text("cage2"))
            if system
            else cages_for(tables, floating.lower)[0]
        )
        lanes.append(Lane(floating, Cage.within(flat, cage.length), guide.rail_ys[1]))
    asked = (duty.axis.select.accuracy or "").upper()
    quality = (
        "Q2"
        if system
        else options.get("quality", asked if asked in rail.text("qualities").split() else "Q10")
    )
    grade = "G1" if system or quality == "Q2" or "G1" in order.suffixes else ""
    return Guideway(
        tuple(lanes), arrangement == "closed", fixed, moving, quality, version, grade, guide.wipers
    )

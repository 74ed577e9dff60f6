"""The guideway that a part and an axis file describe together."""

import math
from typing import NamedTuple

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import InputError, WrongRail
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import codes, rows, suffix_table, variants
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.layout.guideway import (
    EndDistances,
    Guideway,
    Lane,
    flat_pair,
)
from linear_cad.families.guides.cage_guide.layout.stated_rail import StatedRail, read_stated_rail
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.part import Part

# The values of the axis file's key guide.arrangement.
OPEN = "open"
CLOSED = "closed"
SYSTEM = "LUE"

# Our own rules.
_LENGTH_STEP_MM = 10  # of a rail beyond the standard lengths
_OVERRUN_MM = 10  # by which the longer rail exceeds the path of the shorter
_FEWEST_PITCHES = 4  # of a cage that is as long as its rail allows


class _Lengths(NamedTuple):
    """Of the fixed and the moving rails, in mm."""

    fixed: float
    moving: float

    def of(self, rail: Row) -> float:
        """The length of `rail`, which is fixed if it is the lower of its pair."""
        return self.fixed if rows.is_lower(rail) else self.moving


def arrangement_of(guide: Guide, part: Part | None = None) -> str:
    """OPEN, CLOSED or SYSTEM: what `part` implies if it is a set, or else what `guide` says."""
    implied = _arrangement_of_set(part) if part and part.kind == "set" else None
    if implied and guide.arrangement not in (None, implied):
        raise InputError(
            f"[guide]: this set is of the {implied} arrangement. Remove the key arrangement."
        )
    default = CLOSED if guide.rails > 1 else OPEN
    arrangement = implied or guide.arrangement or default
    if guide.rails == 1 and (implied or arrangement != OPEN):
        raise InputError(
            f"[guide]: this {arrangement} guide has two pairs of rails. Set rails = 2."
        )
    return arrangement


def _arrangement_of_set(part: Part) -> str:
    if part.series == variants.SYSTEM_SERIES:
        return SYSTEM
    return OPEN if part.options["rails"] == variants.OPEN_SET else CLOSED


def cage_travel(duty: Duty) -> float:
    """How far a cage can move under `duty`, in mm: half the stroke and half of both overtravels."""
    return duty.stroke_mm / 2 + duty.axis.guide.overtravel_mm


def guideway_for(tables: Tables, part: Part, duty: Duty) -> Guideway:
    """The guideway around `part` for `duty`, completed from `tables`.

    The part may be a cage, whose rail the key runs_on may name; or a rail or a set, whose cage is
    then as long as it allows.
    """
    return duty.remember(("guideway", part.order_code), lambda: _design(tables, part, duty))


def _design(tables: Tables, part: Part, duty: Duty) -> Guideway:
    guide = duty.axis.guide
    order = codes.order_of(tables, part)
    arrangement = arrangement_of(guide, part)
    runs_on = guide.runs_on if part.kind == "cage" else None
    stated = read_stated_rail(tables, order, runs_on) if runs_on else None
    # That of the rail or set whose holes and suffixes count; failing that, the cage's.
    rail_order = stated.order if stated else order
    version = _version(tables, order, rail_order)
    rail = _upper_rail(tables, part, order.variant.row, guide, arrangement, stated)
    system = _system(tables, part, rail) if arrangement == SYSTEM else None
    rail_suffixes = rail_order.suffixes if stated or part.kind != "cage" else ()
    # The sealing strips are sold together with wipers.
    has_wipers = guide.wipers or bool(suffix_table.in_group(tables, rail_suffixes, "seal"))

    cage: Cage | None
    if part.kind == "cage":
        cage = Cage.within(order.variant.row, part.parameters["length"])
        lengths = _lengths_for_cage(tables, rail, cage, stated, has_wipers, duty)
    else:
        cage_row = _usual_cage(tables, rail, version, system)
        cage = _cage_in(part, cage_row, duty) if cage_row else None
        lengths = _lengths_from(part.parameters["length"], rail, cage, has_wipers, duty)
    if stated:
        rail_order = stated.cut_to(tables, lengths.of(stated.row))

    if arrangement == CLOSED:
        lanes = _closed_lanes(tables, part, guide, rail, cage, lengths.moving)
    else:
        lanes = _open_lanes(tables, guide, rail, cage, system)
    quality = rows.system_quality(system) if system else _quality(tables, part, stated, rail, duty)
    names_a_rail = stated is not None or part.kind == "rail"
    guideway = Guideway(
        tables=tables,
        lanes=lanes,
        is_closed=arrangement == CLOSED,
        fixed_length=lengths.fixed,
        moving_length=lengths.moving,
        quality=quality,
        holes=rail_order.variant.options.get("holes") or suffix_table.standard(tables, "holes"),
        version=version,
        grade=_grade(tables, order, quality),
        has_wipers=has_wipers,
        system=system,
        suffixes=rail_suffixes,
        cage_suffixes=suffix_table.in_group(tables, order.suffixes, "cage-treatment"),
        named_rail=rail_order.variant.row if names_a_rail else None,
        named_length=rail_order.values["length"] if names_a_rail else None,
        end_distances=_end_distances(rail_order),
    )
    _require_threads_for_wipers(guideway)
    return guideway


def covering_length(shorter: float, duty: Duty) -> float:
    """The least length in mm of a rail that covers one of `shorter` mm in all moves of `duty`."""
    return shorter + 2 * cage_travel(duty) + _OVERRUN_MM


def _lengths_from(
    shorter: float, rail: Row, cage: Cage | None, has_wipers: bool, duty: Duty
) -> _Lengths:
    """A coating must stay on its counter-rail, and wipers on the other rail's raceway."""
    longer = _standard_length(rail, covering_length(shorter, duty))
    if cage is None:
        return _Lengths(fixed=longer, moving=shorter)
    return _Lengths(fixed=shorter, moving=longer if has_wipers else shorter)


def _lengths_for_cage(
    tables: Tables, rail: Row, cage: Cage, stated: StatedRail | None, has_wipers: bool, duty: Duty
) -> _Lengths:
    """Standard lengths that are enough, but a `stated` rail keeps its own, even if too short."""
    enough = _standard_length(rows.mate_of(tables, rail), cage.length + cage_travel(duty))
    typed = stated.length(tables) if stated else None
    if stated is None or typed is None:
        return _lengths_from(enough, rail, cage, has_wipers, duty)
    if has_wipers and not rows.is_lower(stated.row):
        return _Lengths(fixed=enough, moving=typed)
    return _lengths_from(typed, rail, cage, has_wipers, duty)


def _version(tables: Tables, order: Order, rail_order: Order) -> str:
    """A rail has it as an option, and a cage with a gear as a suffix."""
    rack = suffix_table.rack_version(tables)
    if rack in order.suffixes:
        return rack
    return rail_order.variant.options.get("version", suffix_table.PLAIN)


def _quality(tables: Tables, part: Part, stated: StatedRail | None, rail: Row, duty: Duty) -> str:
    """That of the named rail or set. A cage takes what [select] asks for, or the standard."""
    if "quality" in part.options:
        return part.options["quality"]
    if stated and stated.quality:
        return stated.quality
    asked = (duty.axis.select.accuracy or "").upper()
    return asked if asked in rows.qualities(rail) else suffix_table.standard(tables, "quality")


def _grade(tables: Tables, order: Order, quality: str) -> str | None:
    """The one that goes with the rails' quality, or else the one typed on the cage."""
    typed = suffix_table.in_group(tables, order.suffixes, "grade")
    return suffix_table.grade_for_quality(tables, quality) or next(iter(typed), None)


def _end_distances(order: Order) -> EndDistances | None:
    if "L1" not in order.values:
        return None
    return EndDistances(order.values["L1"], order.values["L2"])


def _standard_length(rail: Row, needed: float) -> float:
    """The shortest standard length that is enough, or else the need rounded up."""
    for length in rows.standard_lengths(rail):
        if length >= needed:
            return length
    return _LENGTH_STEP_MM * math.ceil(needed / _LENGTH_STEP_MM)


def _upper_rail(
    tables: Tables, part: Part, row: Row, guide: Guide, arrangement: str, stated: StatedRail | None
) -> Row:
    """The upper rail of the pair that guides. `row` is that of the part."""
    if part.kind == "cage":
        return _rail_for_cage(tables, row, guide, arrangement, stated)
    if part.kind == "set":
        return rows.groove_rail(tables, part.options["size"])
    rail = Pair.of(tables, row).upper
    if guide.rails > 1 and rows.has_flat_raceway(rail):
        raise InputError(
            "[guide]: S and J rails do not guide sideways. "
            "Name the M rail, and set the open arrangement."
        )
    return rail


def _rail_for_cage(
    tables: Tables, cage: Row, guide: Guide, arrangement: str, stated: StatedRail | None
) -> Row:
    """The first of the upper rails that suit the cage with which this guide can be built."""
    for name in rows.suited_rails(cage):
        rail = tables.find("rail", name)
        if not rail or rows.is_lower(rail) or not _suits_guide(tables, rail, guide, arrangement):
            continue
        if stated is None or stated.row.key in _rails_with(tables, rail, guide, arrangement):
            return rail
    suited = ", ".join(rows.suited_rails(cage)) or "special rails only"
    error = WrongRail if stated else InputError
    raise error(
        f"[guide]: {cage.key} has no rail for this {arrangement} guide. "
        f"Name an angled cage, and a rail that it suits; this one suits {suited}."
    )


def _rails_with(tables: Tables, rail: Row, guide: Guide, arrangement: str) -> list[str]:
    """The names of the upper `rail` and its mate, and of any flat pair that goes beside them."""
    names = [rail.key, rail.text("mate")]
    if guide.rails > 1 and arrangement != CLOSED:
        flat = flat_pair(tables, rail)
        names += [flat.upper.key, flat.lower.key]
    return names


def _suits_guide(tables: Tables, rail: Row, guide: Guide, arrangement: str) -> bool:
    if guide.rails == 1:
        return True
    if rows.has_flat_raceway(rail):
        return False
    return arrangement == CLOSED or rows.flat_rail(tables, rail) is not None


def _system(tables: Tables, part: Part, rail: Row) -> Row:
    """The preloaded system of the rail's size. A named cage must be that system's own."""
    system = rows.find_system(tables, rail.text("size"))
    if system is None or (part.kind == "cage" and part.part_number != system.text("cage1")):
        raise InputError(
            "[guide]: LUE systems come with their own cages. Name one, such as LUE5025x300."
        )
    return system


def _usual_cage(tables: Tables, rail: Row, version: str, system: Row | None) -> Row | None:
    """The cage for a named rail or set; None for a coated rail.

    A rack needs a cage with the gear, even where a stronger one has none.
    """
    if tables.find("coating", version):
        return None
    if system:
        return tables.row("cage", system.text("cage1"))
    needs_gear = version == suffix_table.rack_version(tables)
    for cage in rows.cages_for(tables, rail):
        if rows.is_sold_with_rack(cage) or not needs_gear:
            return cage
    raise InputError(f"[guide]: no cage for {rail.key} has a gear. Leave {version} out.")


def _cage_in(rail: Part, cage: Row, duty: Duty) -> Cage:
    """The cage, as long as the axis file says, or else as the rail allows."""
    if duty.axis.guide.cage_length_mm:
        return Cage.within(cage, duty.axis.guide.cage_length_mm)
    room = rail.parameters["length"] - cage_travel(duty)
    if room < _FEWEST_PITCHES * cage["LA"]:
        raise InputError(
            f"[guide]: {rail.order_code} is too short for the stroke. "
            f"Give more than {cage_travel(duty) + duty.stroke_mm:g} mm."
        )
    return Cage.within(cage, room)


def _closed_lanes(
    tables: Tables, part: Part, guide: Guide, rail: Row, cage: Cage | None, moving_length: float
) -> tuple[Lane, ...]:
    """Two angled pairs. One wedge is enough, and it goes in the second."""
    without_wedge = Pair.of(tables, rows.mate_of(tables, rail))
    if part.options.get("rails") == variants.WEDGED_SET:
        rail = rows.wedge_rail(tables, rail, moving_length)
    return (
        Lane(without_wedge, cage, guide.rail_ys[0]),
        Lane(Pair.of(tables, rail), cage, guide.rail_ys[1]),
    )


def _open_lanes(
    tables: Tables, guide: Guide, rail: Row, cage: Cage | None, system: Row | None
) -> tuple[Lane, ...]:
    """The rail's own pair; and on two rails a flat pair beside it, which floats sideways."""
    guiding = Lane(Pair.of(tables, rail), cage, guide.rail_ys[0])
    if guide.rails == 1:
        return (guiding,)
    if cage is None:
        raise InputError("[guide]: S and J rails have no coating. Take the closed arrangement.")
    pair = flat_pair(tables, rail)
    if system:
        flat_cage = tables.row("cage", system.text("cage2"))
    else:
        flat_cage = rows.cages_for(tables, pair.lower)[0]
    return (guiding, Lane(pair, Cage.within(flat_cage, cage.length), guide.rail_ys[1]))


def _require_threads_for_wipers(guideway: Guideway) -> None:
    unthreaded = suffix_table.in_group(guideway.tables, guideway.suffixes, "end-holes")
    if unthreaded and guideway.carries_wipers(guideway.named_rail):
        raise InputError(
            f"[guide]: the wipers are screwed to the ends of this rail, and {unthreaded[0]} leaves "
            f"out their threads. Remove {unthreaded[0]}, or do without wipers and seals."
        )

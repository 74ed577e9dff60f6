"""A whole axis on roller supports. The rails lie on z = 0 from x = 0, with their edges outwards."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate

from linear_cad.axis.sections import Guide
from linear_cad.base.errors import RailTooShort
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.adjustment import adjustment_notes
from linear_cad.families.guides.roller_guide.codes import PLATING
from linear_cad.families.guides.roller_guide.parts import for_size, plated
from linear_cad.families.guides.roller_guide.plan import (
    Plan,
    plan_for,
    require_four_supports,
    stock_pieces,
    total_length,
)
from linear_cad.families.guides.roller_guide.support_shapes import (
    GAP_MM,
    WIPER_LENGTH_MM,
    side_roller_diameter,
)
from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import Mounting
from linear_cad.model.part import Part
from linear_cad.toolkit import bill_remarks, joints, plates
from linear_cad.toolkit.bill_remarks import Remark
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track

_ROLLER_CLEARANCE_MM = 2  # between a counter roller and the beam
_BALLOON_FROM_END_MM = 20
_TURNED = Frame(x=scale(X, -1))
_STEPS = (
    "Deburr and clean the beam's seats and shoulders.",
    "Butt the pieces of rail 1 against the shoulder and each other. Space racks with the gauge.",
    "Tighten their screws from the middle outwards, in steps, to the torque.",
    "Set rail 2 parallel to rail 1 with a dial gauge, and tighten it likewise.",
    "Screw the supports to the table, and run them onto the rails with their rollers slack.",
    "Set the eccentric rollers, and any pinion, as told below.",
    "Lubricate, and push the table through its whole stroke. No joint may be felt.",
)


def arrange(family: Family, part: Part, duty: Duty) -> Arrangement:
    """Four supports like `part`, with the wipers and rails of `family`, laid out for `duty`.

    Raises InputError if the axis has other than four, or names a stock rail that is too short.
    """
    require_four_supports(duty.axis.guide)
    support = family.variants[part.part_number].row
    plan = plan_for(family, support, duty.axis.guide)
    size = numbers_of(part.dimensions)
    support_length = 2 * _reach(size)
    first_stock = plan.guideway_racks or plan.rails
    needed = Track.needed(duty, support_length)
    _require_long_enough(plan, needed)
    length = total_length(stock_pieces(first_stock, needed))
    track = Track(duty, length, support_length)
    centre_y = _edge_y(duty.axis.guide, size) - plan.rails[0]["width"] / 2
    first_name = "rack" if plan.guideway_racks else "rail 1"
    placements = (
        *_supports_and_wipers(family, support, track, size),
        *butted_bars(family, plan, first_name, first_stock, length, -centre_y, rail=1),
        *butted_bars(family, plan, "rail 2", plan.rails, length, centre_y, rail=2),
    )
    return Arrangement(
        placements,
        duty.stroke_mm,
        load_origin=Frame((track.start_x, 0, size["rail_thickness"] / 2)),
        make_mounting=partial(_mounting, family, plan, track, size),
    )


def _require_long_enough(plan: Plan, needed: float) -> None:
    piece = plan.named_piece
    if piece and piece["L"] < needed:
        joined = piece.text("type") + (f" {PLATING}" if plan.is_plated else "")
        raise RailTooShort.by(piece["L"], needed, joined)


def overhang_mm(support: Part) -> float:
    """How far a rail must overhang its beam to clear the rollers of `support`."""
    return float(support.dimensions["B"]) + _ROLLER_CLEARANCE_MM


def _reach(size: Mapping[str, float]) -> float:
    """How far along X the side roller, the arm or the wiper reaches from the main roller."""
    side_roller = GAP_MM + side_roller_diameter(size)
    arm = size["length"] - size["column"]
    return size["column"] / 2 + max(side_roller, arm, WIPER_LENGTH_MM)


def _edge_y(guide: Guide, size: Mapping[str, float]) -> float:
    """Of the running edge of rail 2. The rail spacing is that of the rollers' middles."""
    return (guide.rail_spacing_mm + size["B"]) / 2


def _support_of_hand(tables: Tables, support: Row, hand: str) -> Row:
    """The same size and arrangement in this hand, or the support itself if there is none."""
    for other in tables.rows("support"):
        is_alike = all(other.cells[name] == support.cells[name] for name in ("size", "arrangement"))
        if is_alike and other.cells["hand"] == hand:
            return other
    return support


def _supports_and_wipers(
    family: Family, named: Row, track: Track, size: Mapping[str, float]
) -> Iterator[Placement]:
    """Right-hand ones stand at −Y. A support without a hand is turned about for +Y."""
    accessories = for_size(family.tables, "accessory", named.text("size"))
    wipers = {row.cells["hand"]: row for row in accessories if row.cells["role"] == "wiper"}
    edge_y = _edge_y(track.duty.axis.guide, size)
    wiper_x = -max(size["column"], size["D"]) / 2 - WIPER_LENGTH_MM
    for letter, (x, y) in zip("ABCD", track.bearings, strict=True):
        rail = 2 if y > 0 else 1
        hand = "left" if y > 0 else "right"
        support = _support_of_hand(family.tables, named, hand)
        on_edge = Frame((x, math.copysign(edge_y, y), size["rail_thickness"] / 2))
        is_turned = rail == 2 and not support.has("hand")
        yield Placement(
            f"support {letter}",
            "bearing",
            family.part_by_number(support.key),
            on_edge.place(_TURNED) if is_turned else on_edge,
            (0, 0, size["H"]),
            travel=1,
            rail=rail,
        )
        if hand in wipers:
            yield Placement(
                f"wiper {letter}",
                "wiper",
                family.part_by_number(wipers[hand].key),
                on_edge.moved((wiper_x, 0, 0)),
                (WIPER_LENGTH_MM / 2, 0, 0),
                travel=1,
                rail=rail,
            )


def butted_bars(
    family: Family,
    plan: Plan,
    name: str,
    stock: list[Row],
    length: float,
    y: float,
    rail: int | None,
) -> list[Placement]:
    """Pieces of `stock`, end to end over `length`, with their centre line at `y`.

    They are called `name`, and are plated if `plan` says so. `rail` is the rail that they make up,
    or None for a rack that only drives. Each piece of a rack in `family` has a whole number of
    teeth, so the pitch runs on.
    """
    pieces = stock_pieces(stock, length)
    ends = accumulate(piece["L"] for piece in pieces)
    is_turned = rail == 2
    placements = []
    for number, (row, end) in enumerate(zip(pieces, ends, strict=True), 1):
        frame = _TURNED.moved((end, y, 0)) if is_turned else Frame((end - row["L"], y, 0))
        # The balloon points near the +X end of the last piece, and the −X end of any other.
        is_last = number == len(pieces)
        from_minus_x = row["L"] - _BALLOON_FROM_END_MM if is_last else _BALLOON_FROM_END_MM
        marker_x = row["L"] - from_minus_x if is_turned else from_minus_x
        part = family.part_by_number(row.key)
        placements.append(
            Placement(
                f"{name}, piece {number}" if len(pieces) > 1 else name,
                "track" if rail else "rack",
                plated(part) if plan.is_plated else part,
                frame,
                (marker_x, 0, row["thickness"]),
                rail=rail,
            )
        )
    return placements


def _mounting(
    family: Family,
    plan: Plan,
    track: Track,
    size: Mapping[str, float],
    placements: Sequence[Placement],
) -> Mounting:
    guide = track.duty.axis.guide
    running_y = -_edge_y(guide, size)
    inner_y = running_y + plan.rails[0]["width"]
    base = plates.Plate("base", 0, "the start of the rails", inner_y, "the inner edge of rail 1")
    table = plates.Plate(
        "table", track.start_x, "the centre of the table", running_y, "the running edge of rail 1"
    )
    support = next(placement.part for placement in placements if placement.role == "bearing")
    overhang = format_plain(overhang_mm(support))
    notes = [
        f"The rails overhang their beam by at least {overhang} mm, to clear the rollers.",
        *adjustment_notes(family.tables, family.variants[support.part_number].row),
    ]
    height = size["rail_thickness"] / 2 + size["H"]
    width = 2 * size["depth"] + size["B"]
    label = support.dimensions["H"].for_drawing()
    mounting = plates.mounting(
        track.drawing(height, width, notes, centred=False, height_label=label),
        track.duty,
        (base, table),
        placements,
        tightened_class=joints.tightened_as(guide),
    )
    remarks = [*_joint_remarks(placements), *_hole_remarks(placements)]
    return replace(bill_remarks.with_remarks(mounting, remarks), steps=_STEPS)


def _hole_remarks(placements: Sequence[Placement]) -> Iterator[Remark]:
    """The order code of each rail and rack, with the words for its holes."""
    for placement in placements:
        bar = placement.part
        if bar.kind in ("rail", "rack"):
            remark = bill_remarks.fixing_holes_remark(bar)
            if bar.dimensions["T"].origin == "assumed":
                remark = f"assumed, so have it confirmed before drilling: {remark}"
            yield Remark(bar.order_code, remark)


def _joint_remarks(placements: Sequence[Placement]) -> list[Remark]:
    """Where each jointed rail or rack is butted, by the order codes of its pieces.

    All bars of an axis are of one length, but not all of the same pieces.
    """
    pieces_by_bar: dict[str, list[Placement]] = {}
    for placement in placements:
        bar, is_piece, _ = placement.name.partition(", piece")
        if is_piece:
            pieces_by_bar.setdefault(bar, []).append(placement)
    remarks = {}
    for pieces in pieces_by_bar.values():
        places = ", ".join(format_plain(piece.box.high[0]) for piece in pieces[:-1])
        for piece in pieces:
            remarks[piece.part.order_code] = f"butt joints at {places} mm"
    return [Remark(code, text) for code, text in remarks.items()]

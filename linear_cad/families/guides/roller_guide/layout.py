"""A whole axis on roller supports. The rails lie on z = 0 from x = 0, with their edges outwards."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.adjustment import adjustment_notes
from linear_cad.families.guides.roller_guide.parts import for_size, plated
from linear_cad.families.guides.roller_guide.plan import Plan, plan_for, stock_pieces
from linear_cad.families.guides.roller_guide.screws import ROLLER_CLEARANCE
from linear_cad.families.guides.roller_guide.shapes import WIPER_LENGTH
from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import Mounting
from linear_cad.model.part import Part
from linear_cad.toolkit import joints, plates
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track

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
    row, guide = family.variants[part.part_number].row, duty.axis.guide
    plan, size = plan_for(family, row, guide), numbers_of(part.dimensions)
    # Roller 3 reaches furthest from the centre of rollers 1 and 2.
    reach = size["column"] / 2 + max(
        size.get("D3", size["D"]) + 1, size["length"] - size["column"], WIPER_LENGTH
    )
    first_rail = plan.guideway_racks or plan.rails
    length = sum(piece["L"] for piece in stock_pieces(first_rail, Track.needed(duty, 2 * reach)))
    track, edge, middle = (
        Track(duty, length, 2 * reach),
        (guide.rail_spacing_mm + size["B"]) / 2,
        size["rail_thickness"] / 2,
    )
    moving = list(_supports(family, row, track, edge, middle, size))
    inside = edge - plan.rails[0]["width"] / 2
    first_name = "rack" if plan.guideway_racks else "rail 1"
    fixed = [
        *butted_bars(family, plan, first_name, first_rail, length, -inside, rail=1),
        *butted_bars(family, plan, "rail 2", plan.rails, length, inside, rail=2),
    ]
    origin = Frame((track.start_x, 0, middle))
    return Arrangement(
        (*moving, *fixed),
        duty.stroke_mm,
        origin,
        lambda placements: _mounting(family, plan, track, placements, size),
    )


def _part(family: Family, row: Row) -> Part:
    return family.to_place(row.key)


def _supports(
    family: Family, row: Row, track: Track, edge: float, z: float, size: dict[str, float]
) -> Iterator[Placement]:
    """Right-hand ones at −Y. A support without a hand is turned about for +Y."""
    twins = [
        r
        for r in family.tables.rows("support")
        if all(r.cells[c] == row.cells[c] for c in ("size", "arrangement"))
    ]
    wipers = {
        r.cells["hand"]: r
        for r in for_size(family.tables, "accessory", row.text("size"))
        if r.cells["role"] == "wiper"
    }
    for letter, (x, y) in zip("ABCD", track.bearings, strict=True):
        hand, frame = "left" if y > 0 else "right", Frame((x, math.copysign(edge, y), z))
        rail = 2 if y > 0 else 1
        support = next((each for each in twins if each.cells["hand"] == hand), row)
        stance = frame.place(_TURNED) if y > 0 and not support.has("hand") else frame
        yield Placement(
            f"support {letter}",
            "bearing",
            _part(family, support),
            stance,
            (0, 0, size["H"]),
            1,
            rail,
        )
        if hand in wipers:
            behind = frame.moved((-max(size["column"], size["D"]) / 2 - WIPER_LENGTH, 0, 0))
            yield Placement(
                f"wiper {letter}",
                "wiper",
                _part(family, wipers[hand]),
                behind,
                (WIPER_LENGTH / 2, 0, 0),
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
        from_minus_x = row["L"] - 20 if is_last else 20
        marker_x = row["L"] - from_minus_x if is_turned else from_minus_x
        part = _part(family, row)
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
    placements: Sequence[Placement],
    size: dict[str, float],
) -> Mounting:
    edge = -(track.duty.axis.guide.rail_spacing_mm + size["B"]) / 2
    inner = edge + plan.rails[0]["width"]
    base = plates.Plate("base", 0, "the start of the rails", inner, "the inner edge of rail 1")
    table = plates.Plate(
        "table", track.start_x, "the centre of the table", edge, "the running edge of rail 1"
    )
    notes = [
        f"The rails overhang their beam by at least {format_plain(size['B'] + ROLLER_CLEARANCE)} "
        "mm, to clear "
        "the rollers."
    ]
    support = placements[0].part
    notes += adjustment_notes(family.tables, family.variants[support.part_number].row)
    width = 2 * size["depth"] + size["B"]
    height, label = (
        size["rail_thickness"] / 2 + size["H"],
        support.dimensions["H"].for_drawing(),
    )
    screwed = plates.mounting(
        track.drawing(height, width, notes, centred=False, height_label=label),
        track.duty,
        (base, table),
        placements,
        tightened_class=joints.tightened_as(track.duty.axis.guide),
    )
    return replace(screwed, remarks=_butt_joints(placements), steps=_STEPS)


def _butt_joints(bars: Sequence[Placement]) -> dict[str, str]:
    """By order code. All bars of an axis are of one length, but not all of the same pieces."""
    remarks: dict[str, str] = {}
    for name in {each.name.partition(",")[0] for each in bars if "," in each.name}:
        pieces = [each for each in bars if each.name.startswith(f"{name},")]
        places = ", ".join(format_plain(each.box.high[0]) for each in pieces[:-1])
        remarks |= {each.part.order_code: f"butt joints at {places} mm" for each in pieces}
    return remarks

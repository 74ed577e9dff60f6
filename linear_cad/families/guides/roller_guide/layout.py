"""A whole axis on roller supports. The rails lie on z = 0 from x = 0, with their edges outwards."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.adjustment import adjustment_notes
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.families.guides.roller_guide.parts import for_size, plated
from linear_cad.families.guides.roller_guide.plan import Plan, plan_for, stock_pieces
from linear_cad.families.guides.roller_guide.screws import ROLLER_CLEARANCE
from linear_cad.families.guides.roller_guide.shapes import WIPER_LENGTH
from linear_cad.geometry.frames import Frame, X, polar, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Mounting, OrderLine, Placement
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
    first_rail = plan.racks if plan.rack_is_rail else plan.rails
    length = sum(piece["L"] for piece in stock_pieces(first_rail, Track.needed(duty, 2 * reach)))
    track, edge, middle = (
        Track(duty, length, 2 * reach),
        (guide.rail_spacing_mm + size["B"]) / 2,
        size["rail_thickness"] / 2,
    )
    moving = list(_supports(family, row, track, edge, middle, size))
    inside = edge - plan.rails[0]["width"] / 2
    fixed = [
        *_bars(family, "rack" if plan.rack_is_rail else "rail 1", first_rail, length, -inside, 1),
        *_bars(family, "rail 2", plan.rails, length, inside, 2),
    ]
    if plan.pinion:
        toothing = Toothing.of(family.tables, plan.pinion["p"])
        pitch_y, radius = (
            toothing.addendum - edge if plan.rack_is_rail else duty.axis.drive.y_mm,
            toothing.radius(plan.pinion["z"]),
        )
        if not plan.rack_is_rail:
            fixed += _bars(
                family,
                "rack",
                plan.racks,
                length,
                pitch_y - toothing.addendum + plan.racks[0]["width"] / 2,
                0,
            )
        # A tooth points into a gap wherever x is a whole number of pitches.
        turn = math.degrees(1 / radius)
        frame = Frame((track.start_x, pitch_y - radius, 0), x=(*polar(1, turn * track.start_x), 0))
        moving.append(
            Placement(
                "pinion",
                _part(family, plan.pinion),
                frame,
                (0, 0, 0),
                1,
                1 if plan.rack_is_rail else 0,
                turn_deg_per_mm=turn,
            )
        )
    if plan.is_plated:
        made = {part: plated(part) for part in {each.part for each in fixed}}
        fixed = [replace(each, part=made[each.part]) for each in fixed]
    origin = Frame((track.start_x, 0, middle))
    return Arrangement(
        (*moving, *fixed),
        duty.stroke_mm,
        origin,
        lambda: _mounting(family, plan, track, moving, fixed, size),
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
            f"support {letter}", _part(family, support), stance, (0, 0, size["H"]), 1, rail
        )
        if hand in wipers:
            behind = frame.moved((-max(size["column"], size["D"]) / 2 - WIPER_LENGTH, 0, 0))
            yield Placement(
                f"wiper {letter}",
                _part(family, wipers[hand]),
                behind,
                (WIPER_LENGTH / 2, 0, 0),
                travel=1,
                rail=rail,
            )


def _bars(
    family: Family, name: str, stock: list[Row], length: float, y: float, rail: int
) -> Iterator[Placement]:
    """Butted end to end; each piece is a whole number of teeth, so the pitch runs on."""
    pieces, turned = stock_pieces(stock, length), rail == 2
    for number, (row, end) in enumerate(
        zip(pieces, accumulate(piece["L"] for piece in pieces), strict=True), 1
    ):
        frame = _TURNED.moved((end, y, 0)) if turned else Frame((end - row["L"], y, 0))
        marker = (20 if turned == (number == len(pieces)) else row["L"] - 20, 0, row["thickness"])
        yield Placement(
            f"{name}, piece {number}" if len(pieces) > 1 else name,
            _part(family, row),
            frame,
            marker,
            rail=rail,
            is_track=True,
        )


def _mounting(
    family: Family,
    plan: Plan,
    track: Track,
    moving: list[Placement],
    fixed: list[Placement],
    size: dict[str, float],
) -> Mounting:
    edge = -(track.duty.axis.guide.rail_spacing_mm + size["B"]) / 2
    inner, loose = edge + plan.rails[0]["width"], []
    base = plates.Plate("base", 0, "the start of the rails", inner, "the inner edge of rail 1")
    table = plates.Plate(
        "table", track.start_x, "the centre of the table", edge, "the running edge of rail 1"
    )
    notes = [
        f"The rails overhang their beam by at least {format_plain(size['B'] + ROLLER_CLEARANCE)} "
        "mm, to clear "
        "the rollers."
    ]
    if plan.pinion:
        y = format_plain(moving[-1].frame.origin[1], 2)
        notes.append(
            f"The pinion is drawn at y = {y} mm from the centre of the table. Its drive, and any "
            "hole for that, are your own."
        )
    support = family.variants[moving[0].part.part_number].row
    notes += adjustment_notes(family.tables, support, has_pinion=plan.pinion is not None)
    if plan.pinion and sum(each.part.kind == "rack" for each in fixed) > 1:
        gauge = next(
            r for r in family.tables.rows("accessory") if r.has("p") and r["p"] == plan.pinion["p"]
        )
        loose.append(OrderLine.of(_part(family, gauge), 1))
    width = 2 * size["depth"] + size["B"]
    height, label = (
        size["rail_thickness"] / 2 + size["H"],
        moving[0].part.dimensions["H"].for_drawing(),
    )
    screwed = plates.mounting(
        track.drawing(height, width, notes, centred=False, height_label=label),
        track.duty,
        (base, table),
        [*moving, *fixed],
        tightened_class=joints.tightened_as(track.duty.axis.guide),
    )
    return replace(screwed, sundries=tuple(loose), remarks=_butt_joints(fixed), steps=_STEPS)


def _butt_joints(bars: list[Placement]) -> dict[str, str]:
    """By order code. All bars of an axis are of one length, but not all of the same pieces."""
    remarks: dict[str, str] = {}
    for name in {each.name.partition(",")[0] for each in bars if "," in each.name}:
        pieces = [each for each in bars if each.name.startswith(f"{name},")]
        places = ", ".join(format_plain(each.box.high[0]) for each in pieces[:-1])
        remarks |= {each.part.order_code: f"butt joints at {places} mm" for each in pieces}
    return remarks

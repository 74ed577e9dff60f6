"""A whole cage guide. The fixed rails start at x = 0 and stand on z = 0."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import codes, parts, sets
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.layout.design import guideway_for
from linear_cad.families.guides.cage_guide.layout.set_screws import with_set_screws
from linear_cad.families.guides.cage_guide.shapes.rail_shapes import lies_flat
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.views import Drawing, Length, View
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import Mounting, OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit import joints, plates
from linear_cad.toolkit.typed_codes import tidy

_THREADED_HOLES = ("T03", "T13", "T1503")  # the screw comes through the plate into the rail


def arrange(tables: Tables, part: Part, duty: Duty) -> Arrangement:
    guideway = guideway_for(tables, part, duty)
    placements, first = list(guideway.placements(tables, duty.stroke_mm)), guideway.lanes[0]
    z = first.pair.lower["B"] / 2 if guideway.closed else first.contact_z
    origin = Frame(((guideway.fixed_length - duty.stroke_mm) / 2, 0, z))
    return Arrangement(
        tuple(placements),
        duty.stroke_mm,
        origin,
        lambda _: _mounting(tables, guideway, duty, placements),
        _system(tables, guideway),
    )


def _system(tables: Tables, guideway: Guideway) -> Part | None:
    """An LUE's code has one length, so what it cannot say is added in words."""
    row = guideway.system
    if row is None:
        return None
    suffixes = [each for each in guideway.suffixes if codes.group_of(tables, each) != "matching"]
    values = {"length": min(guideway.fixed_length, row["Lmax"])}
    order = codes.Order(codes.set_variant(row, "LUE", "Q2"), values, tuple(suffixes))
    system, wishes = sets.make(tables, order), []
    if guideway.holes != "T15":
        wishes.append(f"holes {guideway.holes}")
    if guideway.end_distances:
        wishes.append(f"LA({'/'.join(map(format_plain, guideway.end_distances))})")
    if guideway.version != "plain":
        wishes.append(guideway.version)
    if guideway.cage_suffixes:
        wishes.append(f"cages {'-'.join(guideway.cage_suffixes)}")
    if guideway.wipers:
        wishes.append(f"wipers, moving rails {format_plain(guideway.moving_length)} mm")
    return replace(system, order_code=", ".join([system.order_code, *wishes]))


def _as_screwed(tables: Tables, placement: Placement) -> Placement:
    """To its plate, a rail with nuts or threads is a T03 rail, whose screw may be a size larger."""
    rail = placement.part
    if rail.options["holes"].rstrip("LR") not in _THREADED_HOLES:
        return placement
    order = codes.parse(tables, tidy(rail.order_code))
    assert order
    row, hand = order.variant.row, rail.options["holes"].lstrip("T0123456789")
    variant = codes.rail_variant(row, f"T03{hand}", rail.options["quality"])
    tapped = parts.make(tables, replace(order, variant=variant))
    data = {**rail.data, "screw": row.figure("thread")}
    if not rail.options["holes"].startswith("T03"):
        (_, sunk), (_, through) = rail.recipe.holes[0].steps
        plain = Figure(through - sunk, "mm", "derived", "the hole, less its counterbore")
        data["screw_thread_depth"] = plain
        if rail.options["holes"].startswith("T13") and (nut := _nut_for(tables, row.key)):
            data |= {
                "screw": nut.figure("thread"),
                "screw_passes": plain,
                "screw_thread_depth": nut.figure("H"),
            }
    return replace(placement, part=replace(rail, data=data, make_recipe=tapped.make_recipe))


def _nut_for(tables: Tables, rail: str) -> Row | None:
    return next((row for row in tables.rows("nut") if rail in row.text("rails").split()), None)


def _nuts(tables: Tables, rails: list[Placement]) -> Iterator[OrderLine]:
    """T13 rails come without them."""
    for row in tables.rows("nut"):
        counts: Counter[str] = Counter()
        for rail in (each.part for each in rails if each.part.options["holes"].startswith("T13")):
            name = rail.part_number.split("-")[0]
            if name in row.text("rails").split():
                counts[name] += round(float(rail.dimensions["holes"]))
        if counts:
            nut = parts.make(tables, codes.Order(codes.plain_variant(row)))
            description = f"{nut.title}, to be glued into {', '.join(counts)}"
            yield replace(OrderLine.of(nut, counts.total()), description=description)


def _steps(guideway: Guideway) -> Iterator[str]:
    yield "Deburr and clean the seats and shoulders. Check them against the tolerances."
    snug = " Leave the rail that sets the preload just snug." if guideway.closed else ""
    yield (
        "Press each rail against its shoulder, and tighten from the middle outwards, in steps, to "
        f"the torque.{snug}"
    )
    if not guideway.lanes[0].cage:
        yield "Lubricate the coating, and slide the table in."
        if guideway.closed:
            means = "its wedge" if guideway.wedged_rail else "set screws or shims of your own"
            yield f"Take up the play at the loose rail, with {means}. Tighten that rail too."
    else:
        yield "Grease the cages. Slide them and the table in, and centre them at mid-stroke."
    if guideway.closed and guideway.lanes[0].cage:
        yield (
            "Set the preload only opposite the cage: first to double, and run the table to and "
            "fro; then release it, and set it anew. Tighten that rail too."
        )
    if guideway.system:
        yield (
            "Fit the brackets with their cages, and tighten them in steps to "
            f"{guideway.system.figure('torque')}. That sets the preload; adjust nothing."
        )
    yield "Fit the end plates. Push the table through its whole stroke: the force must stay even."


def _fixing_notes(guideway: Guideway) -> Iterator[str]:
    if guideway.closed:
        yield (
            "The outer rails are screwed to the base, the inner ones to the table. Relieve "
            "each plate over the other's rails. The shoulders behind the rails are not modelled."
        )
    elif lies_flat(guideway.lanes[0].pair.lower):
        yield "The rails are screwed through their height: J to the base, S to the table."
    else:
        yield ("The rails are screwed from the side, against shoulders as thick as their plates.")
    yield "Tighten the rails' screws no harder than class 8.8 allows, even if they are stronger."
    if guideway.end_distances and guideway.fixed_length != guideway.moving_length:
        yield "The longer rails have equal end distances; LA(L1/L2) holds for the typed length."


def _matching_notes(guideway: Guideway, rails: list[Placement]) -> Iterator[str]:
    if guideway.system:
        yield "Swap no part of the LUE system: its matching and its preload would be lost."
    elif len(guideway.lanes) > 1:
        yield "Rails that are packed together, or bear one set number, go into the same guide."
    if any("P" in each.part.extras.split("-") for each in rails):
        yield "Where a rail comes in sections, join them by their numbers."
    if guideway.version == "MVZ":
        yield (
            "MVZ rails and cages are supplied as one numbered set. Line up their X-X marks at "
            "mid-stroke."
        )


def _wedge_notes(tables: Tables, guideway: Guideway) -> Iterator[str]:
    rail = guideway.wedged_rail
    if rail is None:
        return
    rise_um = 10 * float(tables.constant("wedge_slope"))
    yield (
        f"Wedge of {rail.key}: push it in until the play is gone. Cut it "
        f"{tables.constant('wedge_setback')} short of the adjusting end and flush at the other, "
        f"drive it on, and lock it. Each mm adds {rise_um:g} µm of height, within "
        f"±{tables.constant('wedge_adjustment')}."
    )
    if not guideway.closed and len(guideway.lanes) > 1:
        step = rail["H"] - guideway.lanes[1].pair.upper["H"]
        yield f"The ML pair is {step:g} mm higher than S and J: step the table, and level by wedge."


def _end_plate_notes(tables: Tables, guideway: Guideway) -> Iterator[str]:
    counts = [len(guideway.end_plates(tables, lane)) for lane in guideway.lanes]
    if guideway.system or any(counts):
        yield "End plates must neither stop the stroke nor overlap each other."
    if min(counts) == 2:
        return
    if guideway.wipers:
        yield "No wipers are sold for these rails. Your own parts must wipe them and hold any cage."
    elif guideway.lanes[0].cage and not guideway.system:
        yield "Where a rail's end has no end plate, your own parts must keep the cage in."


def _lue_notes(guideway: Guideway) -> Iterator[str]:
    row = guideway.system
    if row is None:
        return
    yield (
        "The brackets are drawn on the table, and the base must leave them room. Their holes are "
        "in no pattern: take them from the maker's drawing. The system's end plates are not drawn."
    )
    yield (
        f"The brackets' screws are exempt from the 8.8 limit: {row.figure('torque')} sets the "
        f"preload. Ask the maker which of V1 ({row.text('V1')}) and V2 ({row.text('V2')}) takes "
        "it, and whether they are supplied."
    )
    if guideway.wipers:
        yield "No wipers are listed for LUE. Have the maker confirm them and the two rail lengths."


def _sundries(tables: Tables, guideway: Guideway, rails: list[Placement]) -> Iterator[OrderLine]:
    yield from _nuts(tables, rails)
    if guideway.system:
        for plate, count in sets.lue_plates(tables, guideway).items():
            description = f"{plate.title}; ask whether it comes with the system"
            yield replace(OrderLine.of(plate, count), description=description)


def _mounting(
    tables: Tables, guideway: Guideway, duty: Duty, placements: list[Placement]
) -> Mounting:
    rails = [each for each in placements if each.part.kind == "rail"]
    faces = []
    for name, travel in (("base", 0), ("table", 1)):
        first = next(each for each in rails if each.travel == travel)
        x, y = first.box.low[0], first.frame.origin[1]
        start, back = "the −X end of its rails", "the back of its rail 1"
        faces.append(plates.Plate(name, x, start, y, back, level="the back of the rail"))
    half = "; a cage travels half of it" if guideway.lanes[0].cage else ""
    notes = (
        f"Drawn at mid-stroke. Stroke {format_plain(duty.stroke_mm)} mm{half}.",
        *_fixing_notes(guideway),
        *_lue_notes(guideway),
        *_matching_notes(guideway, rails),
        *_wedge_notes(tables, guideway),
        *_end_plate_notes(tables, guideway),
    )
    L, lanes = guideway.fixed_length, guideway.lanes
    backs = [each.frame.origin[1] for each in placements if each.name.startswith("fixed rail")]
    height = lanes[0].pair.lower["B"] if guideway.closed else lanes[0].pair.upper["H"]
    across = [Length((0, backs[0], 0), (0, backs[0], height), "right")]
    if len(backs) > 1:
        across.append(Length((0, backs[0], 0), (0, backs[-1], 0), "below"))
    views = (
        View("front", (Length((0, 0, 0), (L, 0, 0), "below", "L = <>"),)),
        View("top"),
        View("left", tuple(across), L / 2 + 1.7, enlarged=True),
    )
    screwed = plates.mounting(
        Drawing(views, notes=notes),
        duty,
        faces,
        [_as_screwed(tables, each) if each in rails else each for each in placements],
        tightened_class=joints.tightened_as(duty.axis.guide),
    )
    remarks = dict(screwed.remarks)
    for part in {each.part for each in rails if "P" in each.part.extras.split("-")}:
        said = (remarks[part.order_code], "P holds the hole pitch to a tolerance")
        remarks[part.order_code] = "; ".join(filter(None, said))
    sundries = tuple(_sundries(tables, guideway, rails))
    screwed = replace(screwed, sundries=sundries, remarks=remarks, steps=tuple(_steps(guideway)))
    return with_set_screws(tables, guideway, rails[0], screwed)

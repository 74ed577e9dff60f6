"""A whole cage guide. The fixed rails start at x = 0 and stand on z = 0."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import (
    codes,
    parts,
    rails,
    rows,
    sets,
    suffix_table,
    variants,
)
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.layout import instructions, members
from linear_cad.families.guides.cage_guide.layout.design import covering_length, guideway_for
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.layout.placements import place
from linear_cad.families.guides.cage_guide.layout.set_screws import with_set_screws
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.views import Drawing, Length, View
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import Mounting, OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit import bill_remarks, joints, plates
from linear_cad.toolkit.bill_remarks import Remark

# With these, the screw comes through the plate into the rail.
_THREADED_FORMS = (
    suffix_table.TAPPED,
    suffix_table.COUNTERBORED_WITH_NUT,
    suffix_table.COUNTERBORED_AND_TAPPED,
)
_SECTION_OFF_CENTRE_MM = 1.7  # where the assembly is cut for its end view


def arrange(tables: Tables, part: Part, duty: Duty) -> Arrangement:
    """The guideway around `part`, completed from `tables` and laid out for the stroke of `duty`."""
    guideway = guideway_for(tables, part, duty)
    _require_raceway_under_wipers(guideway, duty)
    placements = place(guideway, duty.stroke_mm)
    first = guideway.lanes[0]
    contact_z = first.pair.lower["B"] / 2 if guideway.is_closed else first.contact_z
    table_x = (guideway.fixed_length - duty.stroke_mm) / 2
    return Arrangement(
        tuple(placements),
        duty.stroke_mm,
        load_origin=Frame((table_x, 0, contact_z)),
        make_mounting=partial(_mounting, guideway, duty),
        system=_system_part(guideway),
    )


def _require_raceway_under_wipers(guideway: Guideway, duty: Duty) -> None:
    """Only a moving rail whose length the axis states can be too short for this."""
    needed = covering_length(guideway.fixed_length, duty)
    if guideway.cage and guideway.has_wipers and guideway.moving_length < needed:
        raise InputError(
            f"The moving rails have {format_plain(guideway.moving_length)} mm; to stay over the "
            f"wipers of fixed rails of {format_plain(guideway.fixed_length)} mm they need "
            f"{format_plain(needed)} mm."
        )


def _system_part(guideway: Guideway) -> Part | None:
    """The preloaded system, which is ordered as a whole; None for any other guideway."""
    system = guideway.system
    if system is None:
        return None
    tables = guideway.tables
    matching = suffix_table.in_group(tables, guideway.suffixes, "matching")
    suffixes = tuple(suffix for suffix in guideway.suffixes if suffix not in matching)
    values = {"length": min(guideway.fixed_length, system["Lmax"])}
    part = sets.make(tables, Order(variants.system_variant(system), values, suffixes))
    return replace(part, order_code=", ".join([part.order_code, *_special_wishes(guideway)]))


def _special_wishes(guideway: Guideway) -> Iterator[str]:
    """What a system's code cannot say, and is therefore added to it in words."""
    if guideway.holes != suffix_table.standard(guideway.tables, "holes"):
        yield f"holes {guideway.holes}"
    if ends := guideway.end_distances:
        yield f"LA({format_plain(ends.L1)}/{format_plain(ends.L2)})"
    if guideway.version != suffix_table.PLAIN:
        yield guideway.version
    if guideway.cage_suffixes:
        yield f"cages {'-'.join(guideway.cage_suffixes)}"
    if guideway.has_wipers:
        yield f"wipers, moving rails {format_plain(guideway.moving_length)} mm"


def _mounting(guideway: Guideway, duty: Duty, placements: Sequence[Placement]) -> Mounting:
    tables = guideway.tables
    fixed = [placement for placement in placements if placement.role == "track"]
    moving = [placement for placement in placements if placement.role == "moving rail"]
    rail_parts = [placement.part for placement in placements if placement.part.kind == "rail"]
    pitch_suffix = suffix_table.suffix_for(tables, suffix_table.TOLERANCED_PITCH)
    toleranced = {rail.order_code for rail in rail_parts if pitch_suffix in rail.extras.split("-")}
    notes = instructions.drawing_notes(guideway, duty.stroke_mm, may_have_joints=bool(toleranced))
    mounting = plates.mounting(
        Drawing(_views(guideway, fixed), notes=notes),
        duty,
        [_plate("base", fixed[0]), _plate("table", moving[0])],
        [_as_screwed(tables, placement) for placement in placements],
        tightened_class=joints.tightened_as(duty.axis.guide),
    )
    remarks = list(_hole_remarks(guideway, placements))
    pitch_remark = f"{pitch_suffix} holds the hole pitch to a tolerance"
    remarks += [Remark(code, pitch_remark) for code in toleranced]
    mounting = replace(
        bill_remarks.with_remarks(mounting, remarks),
        sundries=(*_nut_lines(tables, rail_parts), *_system_plate_lines(guideway)),
        steps=tuple(instructions.assembly_steps(guideway)),
    )
    return with_set_screws(guideway, fixed[0], mounting)


def _hole_remarks(guideway: Guideway, placements: Sequence[Placement]) -> Iterator[Remark]:
    """The order code of each rail and bracket, and of any system, with the words for its holes."""
    names_by_remark: dict[str, list[str]] = {}
    for part in dict.fromkeys(placement.part for placement in placements):
        if part.kind not in ("rail", "bracket"):
            continue
        row = _row_of(guideway.tables, part)
        remark = _holes_in_words(part, row)
        yield Remark(part.order_code, remark)
        name = row.key if part.kind == "rail" else part.part_number
        names_by_remark.setdefault(remark, []).append(name)
    if system := _system_part(guideway):
        for remark, names in names_by_remark.items():
            yield Remark(system.order_code, f"{', '.join(names)}: {remark}")


def _holes_in_words(part: Part, row: Row) -> str:
    """For a rail or a bracket. An ML rail of 100 mm has ends below its printed least."""
    size = numbers_of(part.dimensions)
    holes = round((size["L"] - size["L1"] - size["L2"]) / size["LA"]) + 1
    remark = bill_remarks.end_distance_remark(size["L1"], size["L2"], holes, size["LA"])
    if size["L1"] < row["L1min"]:
        remark += f" (L1min is {format_plain(row['L1min'])} mm, so have this confirmed)"
    return remark


def _row_of(tables: Tables, part: Part) -> Row:
    return codes.order_of(tables, part).variant.row


def _plate(name: str, first_rail: Placement) -> plates.Plate:
    """The base or the table, whose holes are measured from the first rail on it."""
    return plates.Plate(
        name,
        first_rail.box.low[0],
        "the −X end of its rails",
        first_rail.frame.origin[1],
        "the back of its rail 1",
        level="the back of the rail",
    )


def _views(guideway: Guideway, fixed_rails: list[Placement]) -> tuple[View, ...]:
    length = guideway.fixed_length
    pair = guideway.lanes[0].pair
    height = pair.lower["B"] if guideway.is_closed else pair.upper["H"]
    first_back = fixed_rails[0].frame.origin[1]
    last_back = fixed_rails[-1].frame.origin[1]
    across = [Length((0, first_back, 0), (0, first_back, height), "right")]
    if len(fixed_rails) > 1:
        across.append(Length((0, first_back, 0), (0, last_back, 0), "below"))
    return (
        View("front", (Length((0, 0, 0), (length, 0, 0), "below", "L = <>"),)),
        View("top"),
        View("left", tuple(across), length / 2 + _SECTION_OFF_CENTRE_MM, enlarged=True),
    )


def _as_screwed(tables: Tables, placement: Placement) -> Placement:
    """The placement as its plate sees it.

    A rail with nuts or threads stands there as one with plain tapped holes, and its screw may be a
    size larger. Any other part is returned as it is.
    """
    rail = placement.part
    if rail.kind != "rail":
        return placement
    holes = rail.options["holes"]
    form = suffix_table.hole_form(tables, holes)
    if form not in _THREADED_FORMS:
        return placement
    order = codes.order_of(tables, rail)
    row = order.variant.row
    hand = holes.removeprefix(suffix_table.without_hand(holes))
    tapped_holes = suffix_table.suffix_for(tables, suffix_table.TAPPED) + hand
    variant = variants.rail_variant(row, tapped_holes, rail.options["quality"])
    tapped = rails.make(tables, replace(order, variant=variant))
    data = {**rail.data, "screw": row.figure("thread")}
    if form != suffix_table.TAPPED:
        (_, counterbore_depth), (_, hole_depth) = rail.recipe.holes[0].steps
        shank = Figure(
            hole_depth - counterbore_depth, "mm", "derived", "the hole, less its counterbore"
        )
        data["screw_thread_depth"] = shank
        if form == suffix_table.COUNTERBORED_WITH_NUT and (nut := rows.nut_for(tables, row)):
            data["screw"] = nut.figure("thread")
            data["screw_passes"] = shank
            data["screw_thread_depth"] = nut.figure("H")
    return replace(placement, part=replace(rail, data=data, make_recipe=tapped.make_recipe))


def _nut_lines(tables: Tables, rail_parts: list[Part]) -> Iterator[OrderLine]:
    """A nut for each hole of the rails that take them, since those come without."""
    holes_by_rail: Counter[str] = Counter()
    for rail in rail_parts:
        form = suffix_table.hole_form(tables, rail.options["holes"])
        if form == suffix_table.COUNTERBORED_WITH_NUT:
            name = _row_of(tables, rail).key
            holes_by_rail[name] += round(float(rail.dimensions["holes"]))
    for row in tables.rows("nut"):
        suited = [name for name in holes_by_rail if name in rows.suited_rails(row)]
        if suited:
            nut = parts.make_accessory(tables, row)
            line = OrderLine.of(nut, sum(holes_by_rail[name] for name in suited))
            yield replace(line, description=f"{nut.title}, to be glued into {', '.join(suited)}")


def _system_plate_lines(guideway: Guideway) -> Iterator[OrderLine]:
    for plate, count in members.system_plate_parts(guideway).items():
        description = f"{plate.title}; ask whether it comes with the system"
        yield replace(OrderLine.of(plate, count), description=description)

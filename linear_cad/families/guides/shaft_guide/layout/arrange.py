"""A whole axis on shafts. The base is z = 0, the shafts start at x = 0, and shaft 1 lies at −Y."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.shaft_guide.catalogue.pairing import supplied
from linear_cad.families.guides.shaft_guide.catalogue.spec import HOUSED_SHAPES, Spec, spec_of
from linear_cad.families.guides.shaft_guide.layout import assembly, own_housings
from linear_cad.families.guides.shaft_guide.layout.plan import Plan, plan_for
from linear_cad.families.guides.shaft_guide.shapes.cutouts import SIDEWAYS
from linear_cad.geometry.frames import Frame, X, scale
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Arrangement, Placement
from linear_cad.model.mounting import Mounting, OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit import joints, plates
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.track import Track


def arrange(family: Family, part: Part, duty: Duty) -> Arrangement:
    spec, guide = spec_of(family.tables, family.variants[part.part_number].row), duty.axis.guide
    plan = plan_for(family, spec, duty)
    track = Track(duty, plan.length_for(part), plan.bearing_room, plan.end_length)
    if plan.ordered:
        variant = family.variants[plan.shaft.row.key]
        shaft = family.make(variant, {**plan.ordered, "length": track.length})
    else:
        shaft = family.to_place(plan.shaft.row.key, track.length)
    moving = list(_bearings(family, plan, part, shaft, track))
    fixed = list(_shafts(plan, shaft, track))
    if plan.end_block:
        block, half = family.to_place(plan.end_block.row.key), plan.end_length / 2
        spots = [(x, y) for y in guide.rail_ys for x in (half, track.length - half)]
        fixed += [
            Placement(
                f"end block {number}",
                "end block",
                block,
                Frame((x, y, plan.axis_z - plan.end_block["H"])),
                (0, 0.3 * plan.end_block["width"], 0),
                rail=(number + 1) // 2,
            )
            for number, (x, y) in enumerate(spots, 1)
        ]
    origin = Frame((track.start_x, 0, plan.axis_z))
    return Arrangement(
        (*moving, *fixed),
        duty.stroke_mm,
        origin,
        lambda _: _mounting(plan, track, moving, fixed),
        unnumbered=_further_sets(spec, moving),
    )


def _further_sets(spec: Spec, moving: list[Placement]) -> tuple[OrderLine, ...]:
    row, count = spec.row, sum(not each.counted for each in moving)
    line = OrderLine(
        f"{row.table.name}, no part number",
        count,
        "Further set on the same shaft; ask the maker",
        row.table.maker,
        mass_kg=row["mass"] if row.has("mass") else None,
    )
    return (line,) if count else ()


def _frame(plan: Plan, x: float, y: float, z: float) -> Frame:
    """Side-opening sets open outwards, so those at +Y are turned about."""
    return Frame((x, y, z), x=scale(X, -1) if plan.bearing.opens_sideways and y > 0 else X)


def _bearings(
    family: Family, plan: Plan, part: Part, shaft: Part, track: Track
) -> Iterator[Placement]:
    bare = supplied(plan.bearing.row, "none")
    for index, (x, y) in enumerate(track.bearings):
        rail, place = divmod(index, track.duty.axis.guide.carriages_per_rail)
        placed = Placement(
            f"bearing {index + 1}",
            "bearing",
            part,
            _frame(plan, x, y, plan.axis_z),
            (0, 0, 0),
            1,
            rail + 1,
        )
        if not plan.shaft.comes_with_shaft:
            yield placed
        elif place and bare:
            yield replace(placed, part=family.to_place(bare.key))
        else:
            yield replace(
                placed,
                part=shaft,
                frame=placed.frame.moved((-track.length / 2, 0, 0)),
                marker=(track.length / 2, 0, 0),
                bodies=tuple(body.name for body in shaft.recipe.bodies if body.name != "shaft"),
                bodies_kg=plan.bearing.row["mass"] if plan.bearing.row.has("mass") else None,
                counted=not place,
            )


def _shafts(plan: Plan, shaft: Part, track: Track) -> Iterator[Placement]:
    for number, y in enumerate(track.duty.axis.guide.rail_ys, 1):
        frame = _frame(plan, 0, y, 0 if plan.is_supported else plan.axis_z)
        frame = frame.moved((track.length, 0, 0)) if frame.x != X else frame
        if plan.bearing.opens_sideways and plan.shaft.shape != "side-support":
            frame = frame.place(SIDEWAYS.moved((0, -plan.shaft["axis"], plan.axis_z)))
        included = plan.shaft.comes_with_shaft
        marker = (
            track.length - plan.end_length - 2,
            0,
            plan.shaft["axis"] if plan.is_supported else 0,
        )
        yield Placement(
            f"shaft {number}",
            "track",
            shaft,
            frame,
            marker,
            rail=number,
            bodies=("shaft",) if included else (),
            counted=not included,
        )


def _mounting(
    plan: Plan, track: Track, moving: list[Placement], fixed: list[Placement]
) -> Mounting:
    guide, spec = track.duty.axis.guide, plan.bearing
    width, above, below = spec.envelope
    first_y, is_bare = guide.rail_ys[0], own_housings.is_bare(spec)
    edge = (
        (first_y - spec["edge"], "the sets' reference edge")
        if spec.has("edge")
        else (first_y, "the axis of shaft 1")
    )
    base = plates.Plate("base", 0, "the start of the shafts", first_y, "the axis of shaft 1")
    table = plates.Plate("table", track.start_x, "the centre of the table", *edge)
    if not (is_bare or spec.shape in HOUSED_SHAPES):
        table = replace(table, bore=own_housings.bore_for(spec))
    is_held = plan.is_supported or plan.end_block is not None
    loose = [*assembly.locating_screws(spec, len(moving)), *own_housings.wipers(spec, len(moving))]
    notes = [f"The shafts' axes are {format_plain(plan.axis_z)} mm above the base."]
    notes += assembly.notes(plan, is_screwed=is_held or not is_bare)
    if is_bare:
        notes.append("The bushings need housings of your own; their bores have a pattern.")
    if not is_held:
        notes.append("The shafts need holders of your own, so the base has no drilling pattern.")
    if plan.end_block and plan.axis_z > plan.end_block["H"]:
        rise = format_plain(plan.axis_z - plan.end_block["H"])
        notes.append(f"The end blocks stand on spacers of {rise} mm.")
        purpose = "Your own make, under each end block and drilled like it"
        loose.append(OrderLine(f"Spacer, {rise} mm", 2 * guide.rails, purpose))
    if below > plan.axis_z and (plan.shaft.shape == "side-support" or not spec.opens_sideways):
        notes.append(
            f"The sets reach {format_plain(below - plan.axis_z)} mm below the supports' seat, "
            "which "
            "must be a ledge."
        )
    lower = spec.sizes.table.facts.get("H_reduction")
    if lower and not all(each.counted for each in moving):
        notes.append(
            f"With several sets on a shaft the maker makes H less by {lower}; the model does not."
        )
    screwed = plates.mounting(
        track.drawing(plan.axis_z + above, width, notes, centred=not spec.opens_sideways),
        track.duty,
        (base, table),
        [*moving, *fixed],
        tightened_class=joints.tightened_as(guide),
    )
    housing = [own_housings.pattern(spec, guide, plan.axis_z)] if is_bare else []
    return replace(
        screwed,
        sundries=tuple(loose),
        drill_patterns=(*screwed.drill_patterns, *housing),
        steps=tuple(assembly.steps(plan, is_bare)),
    )

"""The papers for mounting an axis on shafts: its drawing, drilling patterns and loose parts."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.shaft_guide.layout import assembly, own_housings
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import Mounting, OrderLine
from linear_cad.toolkit import bill_remarks, joints, plates
from linear_cad.toolkit.bill_remarks import Remark
from linear_cad.toolkit.track import Track

_FIRST_AXIS = "the axis of shaft 1"


def mounting(plan: Plan, track: Track, placements: Sequence[Placement]) -> Mounting:
    """Return how to mount the guide `plan`, whose parts have these `placements` along `track`."""
    guide = track.duty.axis.guide
    bearing = plan.bearing
    bearings = [placement for placement in placements if placement.role == "bearing"]
    drawing = track.drawing(
        plan.axis_z + bearing.envelope.above,
        bearing.envelope.width,
        list(_notes(plan, bearings)),
        centred=not bearing.opens_sideways,
    )
    base = plates.Plate("base", 0, "the start of the shafts", guide.rail_ys[0], _FIRST_AXIS)
    screwed = plates.mounting(
        drawing,
        track.duty,
        (base, _table(plan, track)),
        placements,
        tightened_class=joints.tightened_as(guide),
    )
    patterns = list(screwed.drill_patterns)
    if own_housings.is_bare(bearing):
        patterns.append(own_housings.pattern(bearing, guide, plan.axis_z))
    return replace(
        bill_remarks.with_remarks(screwed, _shaft_remarks(plan, placements)),
        sundries=tuple(_loose_parts(plan, len(bearings), guide.rails)),
        drill_patterns=tuple(patterns),
        steps=tuple(assembly.steps(plan)),
    )


def _shaft_remarks(plan: Plan, placements: Sequence[Placement]) -> Iterator[Remark]:
    """Yield the shaft's order code with each thing that the code does not tell the seller."""
    shaft = next(placement.part for placement in placements if placement.role == "track")
    if plan.is_supported:
        yield Remark(shaft.order_code, bill_remarks.fixing_holes_remark(shaft))
    if hardness := plan.presumed_hardness:
        yield Remark(shaft.order_code, f"the shaft must have a hardness of at least {hardness}")


def _table(plan: Plan, track: Track) -> plates.Plate:
    bearing = plan.bearing
    reference_y = track.duty.axis.guide.rail_ys[0]
    reference = _FIRST_AXIS
    if bearing.has("edge"):
        reference_y -= bearing["edge"]
        reference = "the sets' reference edge"
    bore = own_housings.bore_for(bearing) if assembly.needs_bracket(bearing) else None
    origin = "the centre of the table"
    return plates.Plate("table", track.start_x, origin, reference_y, reference, bore=bore)


def _spacer_mm(plan: Plan) -> float:
    """Return how far the end blocks must be raised for the bearings to clear the base."""
    return plan.axis_z - plan.end_block["H"] if plan.end_block else 0


def _loose_parts(plan: Plan, bearing_count: int, shaft_count: int) -> Iterator[OrderLine]:
    yield from assembly.locating_screws(plan.bearing, bearing_count)
    yield from own_housings.wipers(plan.bearing, bearing_count)
    if _spacer_mm(plan) > 0:
        purpose = "Your own make, under each end block and drilled like it"
        yield OrderLine(f"Spacer, {format_plain(_spacer_mm(plan))} mm", 2 * shaft_count, purpose)


def _notes(plan: Plan, bearings: list[Placement]) -> Iterator[str]:
    bearing = plan.bearing
    yield f"The shafts' axes are {format_plain(plan.axis_z)} mm above the base."
    yield from assembly.notes(plan)
    if own_housings.is_bare(bearing):
        yield "The bushings need housings of your own; their bores have a pattern."
    if not plan.has_shaft_holders:
        yield "The shafts need holders of your own, so the base has no drilling pattern."
    if _spacer_mm(plan) > 0:
        yield f"The end blocks stand on spacers of {format_plain(_spacer_mm(plan))} mm."

    overhang = bearing.envelope.below - plan.axis_z
    support_stands_on_base = plan.shaft.shape == "side-support" or not bearing.opens_sideways
    if overhang > 0 and support_stands_on_base:
        yield (
            f"The sets reach {format_plain(overhang)} mm below the supports' seat, "
            "which must be a ledge."
        )
    reduction = bearing.dimension_row.table.facts.get("H_reduction")
    if reduction and not all(placement.counted for placement in bearings):
        yield (
            f"With several sets on a shaft the maker makes H less by {reduction}; "
            "the model does not."
        )

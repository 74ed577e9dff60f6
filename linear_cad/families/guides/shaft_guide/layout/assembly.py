"""The maker's rules for putting a shaft guide together, as order lines and drawing notes."""

from collections.abc import Iterator

from linear_cad.families.guides.shaft_guide.catalogue import fixing
from linear_cad.families.guides.shaft_guide.catalogue.spec import HOUSED_SHAPES, Spec
from linear_cad.families.guides.shaft_guide.layout.own_housings import is_bare
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.model.mounting import OrderLine
from linear_cad.toolkit.fasteners import screw_through

_ACCURACY_NAMES = {
    "H0_tol": "height H0",
    "A3_tol": "side distance A3",
    "P1": "parallelism P1",
    "P2": "parallelism P2",
}


def locating_screws(bearing: Spec, count: int) -> Iterator[OrderLine]:
    """Yield `count` locating screws if `bearing` is a bare open bushing.

    It must not turn in its housing, or its opening leaves the support.
    """
    screw = fixing.locating_screw(bearing)
    if screw and bearing.is_open:
        number = screw.text("screw")
        yield OrderLine(
            number,
            count,
            "Locating screw, bushing to its housing",
            screw.table.maker,
            torque_nm=bearing.tables.row("locating-screw", number)["torque"],
            torque_origin="printed",
        )


def needs_bracket(bearing: Spec) -> bool:
    """Return whether `bearing` is screwed by a flange to a bracket across the shaft."""
    return not is_bare(bearing) and bearing.shape not in HOUSED_SHAPES


def steps(plan: Plan) -> Iterator[str]:
    """Yield the steps of assembling the guide `plan`, in order."""
    yield "Deburr and clean the seats. Check that the shafts' ends are chamfered and free of burrs."
    if is_bare(plan.bearing):
        yield "Press the bushings into their bores with an arbor, and secure them along the shaft."
    if needs_bracket(plan.bearing):
        yield "Screw the flanges to their brackets, just snug. They cannot go on later."
    if plan.is_supported:
        yield "Align shaft 1, and tighten its support from the middle outwards, to the torque."
    if not plan.bearing.comes_with_shaft:
        yield "Slide the bearings squarely onto the shafts, without force."
    if not plan.is_supported:
        yield "Put the shafts into their holders. Align shaft 1, screw it down, and clamp it."
    if plan.end_block:
        yield from _end_block_steps(plan.end_block)
    table = "Join the brackets to the table" if needs_bracket(plan.bearing) else "Lay the table on"
    yield f"{table}, and tighten the bearings crosswise, in steps, to the torque."
    yield "Run the table along to set any second shaft parallel, and tighten that as you go."
    yield "Grease, and push the table through its whole stroke. The force must stay even."


def _end_block_steps(block: Spec) -> Iterator[str]:
    if block.shape == "end-block" and block.has("seat"):
        yield (
            "The end blocks are screwed from below, into their threads. They also take screws "
            f"{screw_through(block['through'])} from above, through their holes "
            f"Ø{block['through']:g}: for that, tap the base at the same centres, and choose the "
            "length and torque anew. The bill and the check hold for screws from below."
        )
    if block.has("torque"):
        yield f"The end blocks' clamping screws take {block.dimension_row.figure('torque')}."


def notes(plan: Plan) -> Iterator[str]:
    """Yield the maker's rules for the assembly drawing of the guide `plan`."""
    if plan.has_shaft_holders or not is_bare(plan.bearing):
        yield "Use every fixing hole: the screws set the load that the guide can carry."
    if plan.bearing.row.has("mirrored"):
        yield (
            "Mount the bushings as mirror images of each other, or the shaft can lift out. "
            "The model does not show this; see the maker's drawing."
        )
    if plan.is_supported:
        yield from _running_accuracy(plan.bearing, plan.shaft)


def _running_accuracy(bearing: Spec, shaft: Spec) -> Iterator[str]:
    """Yield the accuracy for a support in several pieces, which is never the closer figure."""
    tolerance = shaft.row.cells.get("tolerance", "")
    series = shaft.row.table.name
    row = shaft.tables.find("set-running-accuracy", series, shaft.row.text("d"), tolerance)
    if row and bearing.row.table.name in row.text("sets").split():
        figures = row.figures(*_ACCURACY_NAMES)
        held = [f"{_ACCURACY_NAMES[column]} {figure.marked}" for column, figure in figures.items()]
        yield f"Set, shaft and support together hold, in mm: {', '.join(held)}."

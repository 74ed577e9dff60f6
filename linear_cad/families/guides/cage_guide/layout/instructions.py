"""What the fitter is told: the steps of assembly, and the notes on the assembly drawing."""

from collections.abc import Iterator

from linear_cad.base.numbers import format_plain
from linear_cad.families.guides.cage_guide.catalogue import rows
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway


def assembly_steps(guideway: Guideway) -> Iterator[str]:
    """The steps by which `guideway` is put together, in order."""
    yield "Deburr and clean the seats and shoulders. Check them against the tolerances."
    snug = " Leave the rail that sets the preload just snug." if guideway.is_closed else ""
    yield (
        "Press each rail against its shoulder, and tighten from the middle outwards, in steps, "
        f"to the torque.{snug}"
    )
    if guideway.cage:
        yield "Grease the cages. Slide them and the table in, and centre them at mid-stroke."
        if guideway.is_closed:
            yield (
                "Set the preload only opposite the cage: first to double, and run the table to "
                "and fro; then release it, and set it anew. Tighten that rail too."
            )
    else:
        yield "Lubricate the coating, and slide the table in."
        if guideway.is_closed:
            means = "its wedge" if guideway.wedged_rail else "set screws or shims of your own"
            yield f"Take up the play at the loose rail, with {means}. Tighten that rail too."
    if guideway.system:
        yield (
            "Fit the brackets with their cages, and tighten them in steps to "
            f"{guideway.system.figure('torque')}. That sets the preload; adjust nothing."
        )
    yield "Fit the end plates. Push the table through its whole stroke: the force must stay even."


def drawing_notes(guideway: Guideway, stroke: float, may_have_joints: bool) -> tuple[str, ...]:
    """The notes on the drawing of `guideway` with a `stroke` in mm.

    `may_have_joints` is True if any rail is ordered so that it can come in sections.
    """
    half = "; a cage travels half of it" if guideway.cage else ""
    return (
        f"Drawn at mid-stroke. Stroke {format_plain(stroke)} mm{half}.",
        *_fixing_notes(guideway),
        *_system_notes(guideway),
        *_matching_notes(guideway, may_have_joints),
        *_wedge_notes(guideway),
        *_end_plate_notes(guideway),
    )


def _fixing_notes(guideway: Guideway) -> Iterator[str]:
    if guideway.is_closed:
        yield (
            "The outer rails are screwed to the base, the inner ones to the table. "
            "Relieve each plate over the other's rails. "
            "The shoulders behind the rails are not modelled."
        )
    elif rows.lies_flat(guideway.lanes[0].pair.lower):
        yield "The rails are screwed through their height: J to the base, S to the table."
    else:
        yield "The rails are screwed from the side, against shoulders as thick as their plates."
    yield "Tighten the rails' screws no harder than class 8.8 allows, even if they are stronger."
    if guideway.end_distances and guideway.fixed_length != guideway.moving_length:
        yield "The longer rails have equal end distances; LA(L1/L2) holds for the typed length."


def _system_notes(guideway: Guideway) -> Iterator[str]:
    system = guideway.system
    if system is None:
        return
    yield (
        "The brackets are drawn on the table, and the base must leave them room. "
        "Their holes are in no pattern: take them from the maker's drawing. "
        "The system's end plates are not drawn."
    )
    yield (
        "The brackets' screws are exempt from the 8.8 limit: "
        f"{system.figure('torque')} sets the preload. "
        f"Ask the maker which of V1 ({system.text('V1')}) and V2 ({system.text('V2')}) takes it, "
        "and whether they are supplied."
    )
    if guideway.has_wipers:
        yield "No wipers are listed for LUE. Have the maker confirm them and the two rail lengths."


def _matching_notes(guideway: Guideway, may_have_joints: bool) -> Iterator[str]:
    if guideway.system:
        yield "Swap no part of the LUE system: its matching and its preload would be lost."
    elif len(guideway.lanes) > 1:
        yield "Rails that are packed together, or bear one set number, go into the same guide."
    if may_have_joints:
        yield "Where a rail comes in sections, join them by their numbers."
    if guideway.has_rack:
        yield (
            f"{guideway.version} rails and cages are supplied as one numbered set. "
            "Line up their X-X marks at mid-stroke."
        )


def _wedge_notes(guideway: Guideway) -> Iterator[str]:
    rail = guideway.wedged_rail
    if rail is None:
        return
    tables = guideway.tables
    rise_um_per_mm = 10 * float(tables.constant("wedge_slope"))  # from per cent
    yield (
        f"Wedge of {rail.key}: push it in until the play is gone. "
        f"Cut it {tables.constant('wedge_setback')} short of the adjusting end and flush at the "
        "other, drive it on, and lock it. "
        f"Each mm adds {rise_um_per_mm:g} µm of height, "
        f"within ±{tables.constant('wedge_adjustment')}."
    )
    if not guideway.is_closed and len(guideway.lanes) > 1:
        step = rail["H"] - guideway.lanes[1].pair.upper["H"]
        yield f"The ML pair is {step:g} mm higher than S and J: step the table, and level by wedge."


def _end_plate_notes(guideway: Guideway) -> Iterator[str]:
    if guideway.system or any(guideway.end_plates(lane) for lane in guideway.lanes):
        yield "End plates must neither stop the stroke nor overlap each other."
    if guideway.has_all_end_plates:
        return
    if guideway.has_wipers:
        yield "No wipers are sold for these rails. Your own parts must wipe them and hold any cage."
    elif guideway.cage and not guideway.system:
        yield "Where a rail's end has no end plate, your own parts must keep the cage in."

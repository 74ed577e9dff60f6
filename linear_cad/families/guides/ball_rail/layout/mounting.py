"""The screws and drilling patterns of a ball rail axis, with the shoulders that a maker prints."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.ball_rail.catalogue.carriages import MOUNTING_SYMBOLS
from linear_cad.families.guides.ball_rail.rating.screws import DEFAULT_SCREW_CLASS
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import Mounting
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners, plates
from linear_cad.toolkit.fastening import Printed
from linear_cad.toolkit.track import Track

_STEPS = (
    "Deburr and clean the seats and shoulders. Check them against the tolerances.",
    "Lay rail 1 against its shoulder, with its screws loose. Join any sections by their marks.",
    "Press it against the shoulder, and tighten from the middle outwards, in steps, to the torque.",
    "Slide the carriages from their arbors straight onto the rails, or the balls can fall out.",
    "Set any second rail parallel to the first with a dial gauge, and tighten it likewise.",
    "Lay the table on. Press the carriages of rail 1 against their shoulder and tighten them "
    "crosswise, then the others.",
    "Grease, and push the table through its whole stroke. The force must stay even.",
)


def mounting(
    tables: Tables,
    track: Track,
    placements: Sequence[Placement],
    remarks: Mapping[str, list[str]],
) -> Mounting:
    """Returns the plates, screws and steps of assembly for the `placements` along `track`.

    Where `tables` have the maker's screws and shoulders, those are used. `remarks` are for the
    bill, by order code.
    """
    guide = track.duty.axis.guide
    carriage = next(each.part for each in placements if each.role == "bearing")
    rail = next(each.part for each in placements if each.role == "track")
    screw_class = guide.screw_class or DEFAULT_SCREW_CLASS
    carriage_width = float(carriage.dimensions["A"])
    rail_edge_y = guide.rail_ys[0] - float(carriage.dimensions["A2"]) / 2
    carriage_edge_y = guide.rail_ys[0] - carriage_width / 2
    base = plates.Plate(
        "base", 0, "the start of the rails", rail_edge_y, "the reference edge of rail 1"
    )
    table = plates.Plate(
        "table",
        track.start_x,
        "the centre of the table",
        carriage_edge_y,
        "the carriages' reference edge",
    )
    if carriage.data.keys() >= set(MOUNTING_SYMBOLS):
        base = replace(base, printed=_under_the_rail(tables, carriage, rail, base, screw_class))
        table = replace(table, printed=_over_the_carriage(tables, carriage, table, screw_class))

    notes = ["Reference edges face −Y. Push rail 1 and its carriages against their shoulders."]
    if "G" in carriage.dimensions:
        notes.append("The grease nipples are drawn towards +X. Leave room for a grease gun.")
    drawing = track.drawing(float(carriage.dimensions["H"]), carriage_width, notes)
    without_steps = plates.mounting(drawing, track.duty, (base, table), placements, screw_class)
    joints = without_steps.remarks[rail.order_code]  # a set has those of its rails
    for_bill = {code: "; ".join(filter(None, (*texts, joints))) for code, texts in remarks.items()}
    return replace(without_steps, steps=_STEPS, remarks={**without_steps.remarks, **for_bill})


def _under_the_rail(
    tables: Tables, carriage: Part, rail: Part, plate: plates.Plate, screw_class: str
) -> Printed:
    """Returns what the maker prints of the joint between the rail and the base."""
    data = carriage.data
    screw = str(data["O3"])
    row = tables.find("rail-mounting", rail.series, rail.options["size"])
    tolerance = row.figure("base_hole_position") if row and row.has("base_hole_position") else None
    origin = tolerance.origin if tolerance else "derived"
    notes = (
        f"For {rail.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge: height {format_plain(float(data['h1']))} "
        f"0/−{data['h1_minus']}, corner radius at most {data['r1']}.",
        f"The position tolerance is {origin}, and holds for rails in one piece.",
        "Beyond 500 mm the rail's own holes may lie further off: check them against the rail.",
    )
    return Printed(
        screw=screw,
        purpose="rail to base",
        torque_nm=_torque_nm(tables, screw, screw_class),
        position_tolerance_mm=float(tolerance) if tolerance else None,
        notes=notes,
    )


def _over_the_carriage(
    tables: Tables, carriage: Part, plate: plates.Plate, screw_class: str
) -> Printed:
    """Returns what the maker prints of the joint between the table and the carriage."""
    data = carriage.data
    screw = str(data["O5"])
    notes = (
        f"For {carriage.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge, underneath: height {data['h2']}, "
        f"corner radius at most {data['r2']}.",
        "Holes follow ISO 273; their position tolerance is derived: half of the screw's play.",
    )
    return Printed(
        screw=screw,
        purpose="table to carriage",
        torque_nm=_torque_nm(tables, screw, screw_class),
        under_head_mm=float(data["N8"]),
        notes=notes,
    )


def _torque_nm(tables: Tables, screw: str, screw_class: str) -> float | None:
    torques = tables.find("torque", fasteners.split_screw(screw).thread)
    return torques[screw_class] if torques and torques.has(screw_class) else None

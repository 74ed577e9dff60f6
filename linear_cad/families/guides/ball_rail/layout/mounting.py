"""The screws and drilling patterns of a ball rail axis, with the shoulders that a maker prints."""

from dataclasses import replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.ball_rail.rating.screws import DEFAULT_SCREW_CLASS
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import Mounting
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners, plates
from linear_cad.toolkit.fastening import Printed
from linear_cad.toolkit.track import Track

_SHOULDERS = {"h1", "h1_minus", "r1", "h2", "r2", "O5", "O3", "N8"}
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
    tables: Tables, track: Track, carriages: list[Placement], rails: list[Placement]
) -> Mounting:
    guide, carriage, rail = track.duty.axis.guide, carriages[0].part, rails[0].part
    screw_class, y = guide.screw_class or DEFAULT_SCREW_CLASS, guide.rail_ys[0]
    H, A, A2 = (float(carriage.dimensions[symbol]) for symbol in ("H", "A", "A2"))
    base = plates.Plate(
        "base", 0, "the start of the rails", y - A2 / 2, "the reference edge of rail 1"
    )
    table = plates.Plate(
        "table",
        track.start_x,
        "the centre of the table",
        y - A / 2,
        "the carriages' reference edge",
    )
    if carriage.data.keys() >= _SHOULDERS:
        base = replace(base, printed=_under_the_rail(tables, carriage, rail, base, screw_class))
        table = replace(table, printed=_over_the_carriage(tables, carriage, table, screw_class))
    notes = ["Reference edges face −Y. Push rail 1 and its carriages against their shoulders."]
    if "G" in carriage.dimensions:
        notes.append("The grease nipples are drawn towards +X. Leave room for a grease gun.")
    drawing, placed = track.drawing(H, A, notes), [*carriages, *rails]
    screwed = plates.mounting(drawing, track.duty, (base, table), placed, screw_class)
    return replace(screwed, steps=_STEPS)


def _under_the_rail(
    tables: Tables, carriage: Part, rail: Part, plate: plates.Plate, screw_class: str
) -> Printed:
    data = carriage.data
    screw, row = str(data["O3"]), tables.find("rail-mounting", rail.series, rail.options["size"])
    tolerance = row.figure("base_hole_position") if row and row.has("base_hole_position") else None
    notes = [
        f"For {rail.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge: height {format_plain(float(data['h1']))} "
        f"0/−{data['h1_minus']}, corner radius at most {data['r1']}.",
        f"The position tolerance is {tolerance.origin if tolerance else 'derived'}, and holds "
        "for rails in one piece.",
        "Beyond 500 mm the rail's own holes may lie further off: check them against the rail.",
    ]
    return Printed(
        screw,
        "rail to base",
        _torque_nm(tables, screw, screw_class),
        position_tolerance_mm=float(tolerance) if tolerance else None,
        notes=tuple(notes),
    )


def _over_the_carriage(
    tables: Tables, carriage: Part, plate: plates.Plate, screw_class: str
) -> Printed:
    data, screw = carriage.data, str(carriage.data["O5"])
    notes = (
        f"For {carriage.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge, underneath: height {data['h2']}, "
        f"corner radius at most {data['r2']}.",
        "Holes follow ISO 273; their position tolerance is derived: half of the screw's play.",
    )
    torque = _torque_nm(tables, screw, screw_class)
    return Printed(screw, "table to carriage", torque, float(data["N8"]), notes=notes)


def _torque_nm(tables: Tables, screw: str, screw_class: str) -> float | None:
    torques = tables.find("torque", fasteners.split_screw(screw)[0])
    return torques[screw_class] if torques and torques.has(screw_class) else None

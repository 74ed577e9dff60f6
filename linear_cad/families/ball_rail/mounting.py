"""The screws and drilling patterns of a ball rail axis, with the shoulders that a maker prints."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.families.ball_rail.screws import DEFAULT_SCREW_CLASS
from linear_cad.model.arrangement import Mounting, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners, plates
from linear_cad.toolkit.track import Track

_SHOULDERS = {"h1", "h1_minus", "r1", "h2", "r2", "O5", "O3", "N8"}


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
    printed = carriage.data.keys() >= _SHOULDERS
    below = _under_the_rail(tables, carriage, rail, base, screw_class) if printed else None
    above = _over_the_carriage(tables, carriage, table, screw_class) if printed else None
    base_pattern, base_screws = plates.mate(base, rails, screw_class, below)
    table_pattern, table_screws = plates.mate(table, carriages, screw_class, above)
    notes = ["Reference edges face −Y. Push rail 1 and its carriages against their shoulders."]
    if "G" in carriage.dimensions:
        notes.append("The grease nipples are drawn towards +X. Leave room for a grease gun.")
    return Mounting(
        track.drawing(H, A, notes), (*table_screws, *base_screws), (*base_pattern, *table_pattern)
    )


def _under_the_rail(
    tables: Tables, carriage: Part, rail: Part, plate: plates.Plate, screw_class: str
) -> plates.Fastening:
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
    return plates.Fastening(
        screw,
        "rail to base",
        _torque_nm(tables, screw, screw_class),
        engaged_mm=fasteners.split_screw(screw)[1] - float(rail.dimensions["N6"]),
        position_tolerance_mm=float(tolerance) if tolerance else None,
        notes=tuple(notes),
    )


def _over_the_carriage(
    tables: Tables, carriage: Part, plate: plates.Plate, screw_class: str
) -> plates.Fastening:
    data, screw = carriage.data, str(carriage.data["O5"])
    notes = (
        f"For {carriage.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge, underneath: height {data['h2']}, "
        f"corner radius at most {data['r2']}.",
        f"Leave {data['N8']} of plate under each head, for screws {screw}.",
        "Holes follow ISO 273; their position tolerance is derived: half of the screw's play.",
    )
    return plates.Fastening(
        screw, "table to carriage", _torque_nm(tables, screw, screw_class), notes=notes
    )


def _torque_nm(tables: Tables, screw: str, screw_class: str) -> float | None:
    torques = tables.find("torque", fasteners.split_screw(screw)[0])
    return torques[screw_class] if torques and torques.has(screw_class) else None

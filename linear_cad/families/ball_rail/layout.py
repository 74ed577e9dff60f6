"""A whole ball rail axis. The base is z = 0, the rails start at x = 0, and rail 1 lies at −Y."""

import math
from collections.abc import Mapping

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.ball_rail import parts
from linear_cad.families.ball_rail.drilling import drill, recommended_length, row_ys
from linear_cad.families.ball_rail.rating import DEFAULT_SCREW_CLASS, overall_length
from linear_cad.families.ball_rail.shapes import raceway_height
from linear_cad.geometry.frames import Frame
from linear_cad.mechanics.duty import Duty
from linear_cad.model.arrangement import Arrangement, DrillPattern, Mounting, OrderLine, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.track import Track


def arrange(
    tables: Tables, variants: Mapping[str, Variant], carriage: Part, duty: Duty
) -> Arrangement:
    guide, row = duty.axis.guide, variants[carriage.part_number].row
    rail_row = parts.rail_row(tables, row)
    offset = float(tables.constant("recommended_length_offset"))
    length = recommended_length(rail_row, offset, Track.needed(duty, overall_length(carriage)))
    rail = _rail_for(tables, variants, carriage, rail_row, length, guide.cover_strip)
    track = Track(duty, length, overall_length(carriage))
    placements = [
        Placement(f"carriage {number}", carriage, Frame((x, y, 0)), (0, 0, row["H"]), travel=1)
        for number, (x, y) in enumerate(track.bearings, 1)
    ]
    placements += [
        Placement(f"rail {number}", rail, Frame((0, y, 0)), (2, 0, rail_row["H2"]))
        for number, y in enumerate(guide.rail_ys, 1)
    ]

    def mounting() -> Mounting:
        notes = ["Reference edges face −Y. Push rail 1 and its carriages against their shoulders."]
        if not tables.find("mounting", carriage.series, row.key):
            notes.append("No screws or drilling patterns: mounting.csv has no row for this size.")
            return Mounting(track.drawing(row["H"], row["A"], notes))
        base, table = _base(tables, track, carriage, rail, rail_row), _table(track, carriage, row)
        screws = _screws(tables, carriage, duty, base, table)
        return Mounting(track.drawing(row["H"], row["A"], notes), screws, (base, table))

    origin = Frame((track.start_x, 0, raceway_height(rail_row)))
    return Arrangement(tuple(placements), duty.stroke_mm, origin, mounting)


def _rail_for(
    tables: Tables,
    variants: Mapping[str, Variant],
    carriage: Part,
    row: Row,
    length: float,
    covered: bool,
) -> Part:
    """Of the carriage's accuracy class, in as few sections as need no special order."""
    accuracy = None if row.has("part_number") else carriage.options.get("accuracy", "N")
    wanted = (accuracy, "cover strip" if covered else "none")
    for variant in variants.values():
        if (
            variant.row is row
            and (variant.options.get("accuracy"), variant.options.get("cover", "none")) == wanted
        ):
            sections = math.ceil(length / row["Lmax"])
            while drill(row, length, None, sections).longest_section > row["Lmax"]:
                sections += 1
            return parts.make(tables, variant, {"length": length, "sections": sections})
    raise InputError(f"Size {row.key} has no cover strip. Set cover_strip = false in [guide].")


def _base(tables: Tables, track: Track, carriage: Part, rail: Part, row: Row) -> DrillPattern:
    data, guide = carriage.data, track.duty.axis.guide
    thread, screw_length = fasteners.split_screw(str(data["O3"].value))
    T1, holes = float(rail.dimensions["T1"]), int(float(rail.dimensions["nB"]))
    centres = tuple(
        (T1 + index * row["T"], centre + y)
        for centre in guide.rail_ys
        for y in row_ys(row)
        for index in range(holes)
    )
    tolerance = tables.row("rail-mounting", rail.series, row.key).figure("base_hole_position")
    notes = [
        f"For {rail.order_code}; x = 0 is the start of the rails.",
        f"Shoulder at the reference edge: height {plain(float(data['h1']))} 0/−{data['h1_minus']}, "
        f"corner radius at most {data['r1']}.",
        f"The position tolerance is {tolerance.origin}, and holds for rails in one piece.",
    ]
    if tolerance.origin == "derived":
        notes.append(
            "Beyond 500 mm the rail's own holes may lie further off: check them against the rail."
        )
    tapped = fasteners.holes_to_tap(centres, thread, screw_length - row["N6"], float(tolerance))
    return DrillPattern("base", (tapped,), 0, (guide.rail_ys[0] - row["A2"] / 2,), tuple(notes))


def _table(track: Track, carriage: Part, row: Row) -> DrillPattern:
    data, E1, E2 = carriage.data, row["E1"], row["E2"]
    centres = tuple(
        (x + along, y + across)
        for x, y in track.bearings
        for along in (-E2 / 2, E2 / 2)
        for across in (-E1 / 2, E1 / 2)
    )
    notes = (
        f"For {carriage.order_code}; x = 0 is the centre of the table.",
        f"Shoulder at the reference edge, underneath: height {data['h2']}, "
        f"corner radius at most {data['r2']}.",
        f"Leave {data['N8']} of plate under each head, for screws {data['O5']}.",
        "Holes follow ISO 273; their position tolerance is derived: half of the screw's play.",
    )
    edge = track.duty.axis.guide.rail_ys[0] - row["A"] / 2
    holes = fasteners.holes_to_clear(centres, row.text("S2"))
    return DrillPattern("table", (holes,), track.start_x, (edge,), notes)


def _screws(
    tables: Tables, carriage: Part, duty: Duty, base: DrillPattern, table: DrillPattern
) -> tuple[OrderLine, ...]:
    screw_class = duty.axis.guide.screw_class or DEFAULT_SCREW_CLASS
    lines = []
    for symbol, pattern, purpose in (
        ("O5", table, "table to carriage"),
        ("O3", base, "rail to base"),
    ):
        screw = str(carriage.data[symbol].value)
        torques = tables.row("torque", fasteners.split_screw(screw)[0])
        torque = torques[screw_class] if torques.has(screw_class) else None
        count = len(pattern.holes[0].centres)
        lines.append(fasteners.screw_line(screw, screw_class, count, purpose, torque))
    return tuple(lines)

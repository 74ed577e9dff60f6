"""A whole ball rail axis. The base is z = 0, the rails start at x = 0, and rail 1 lies at −Y."""

import math
from collections.abc import Mapping

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.ball_rail import parts
from linear_cad.families.ball_rail.drilling import drill, recommended_length
from linear_cad.families.ball_rail.rating import overall_length
from linear_cad.families.ball_rail.screws import DEFAULT_SCREW_CLASS
from linear_cad.families.ball_rail.shapes import raceway_height
from linear_cad.geometry.frames import Frame
from linear_cad.mechanics.duty import Duty
from linear_cad.model.arrangement import Arrangement, DrillPattern, Mounting, OrderLine, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners, plates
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
    carriages = [
        Placement(
            f"carriage {number}",
            carriage,
            Frame((x, y, 0)),
            (0, 0, row["H"]),
            travel=1,
            rail=guide.rail_ys.index(y) + 1,
        )
        for number, (x, y) in enumerate(track.bearings, 1)
    ]
    rails = [
        Placement(
            f"rail {number}",
            rail,
            Frame((0, y, 0)),
            (2, 0, rail_row["H2"]),
            rail=number,
            is_track=True,
        )
        for number, y in enumerate(guide.rail_ys, 1)
    ]

    def mounting() -> Mounting:
        notes = ["Reference edges face −Y. Push rail 1 and its carriages against their shoulders."]
        if not tables.find("mounting", carriage.series, row.key):
            notes.append("No screws or drilling patterns: mounting.csv has no row for this size.")
            return Mounting(track.drawing(row["H"], row["A"], notes))
        base, base_screws = _base(tables, track, carriage, rails, rail_row)
        table, table_screws = _table(tables, track, carriage, carriages, row)
        drawing = track.drawing(row["H"], row["A"], notes)
        return Mounting(drawing, (*table_screws, *base_screws), (*base, *table))

    origin = Frame((track.start_x, 0, raceway_height(rail_row)))
    return Arrangement((*carriages, *rails), duty.stroke_mm, origin, mounting)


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


def _base(
    tables: Tables, track: Track, carriage: Part, rails: list[Placement], row: Row
) -> tuple[list[DrillPattern], list[OrderLine]]:
    data, guide, rail = carriage.data, track.duty.axis.guide, rails[0].part
    screw, screw_class = str(data["O3"].value), guide.screw_class or DEFAULT_SCREW_CLASS
    tolerance = tables.row("rail-mounting", rail.series, row.key).figure("base_hole_position")
    edge = guide.rail_ys[0] - row["A2"] / 2
    plate = plates.Plate("base", 0, "the start of the rails", edge, "the reference edge of rail 1")
    notes = [
        f"For {rail.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge: height {format_plain(float(data['h1']))} "
        f"0/−{data['h1_minus']}, corner radius at most {data['r1']}.",
        f"The position tolerance is {tolerance.origin}, and holds for rails in one piece.",
    ]
    if tolerance.origin == "derived":
        notes.append(
            "Beyond 500 mm the rail's own holes may lie further off: check them against the rail."
        )
    fastening = plates.Fastening(
        screw,
        "rail to base",
        _torque_nm(tables, screw, screw_class),
        engaged_mm=fasteners.split_screw(screw)[1] - row["N6"],
        position_tolerance_mm=float(tolerance),
        notes=tuple(notes),
    )
    return plates.mate(plate, rails, screw_class, fastening)


def _table(
    tables: Tables, track: Track, carriage: Part, carriages: list[Placement], row: Row
) -> tuple[list[DrillPattern], list[OrderLine]]:
    data, guide = carriage.data, track.duty.axis.guide
    screw, screw_class = str(data["O5"].value), guide.screw_class or DEFAULT_SCREW_CLASS
    edge = guide.rail_ys[0] - row["A"] / 2
    plate = plates.Plate(
        "table", track.start_x, "the centre of the table", edge, "the carriages' reference edge"
    )
    notes = (
        f"For {carriage.order_code}; x = 0 is {plate.origin}.",
        f"Shoulder at the reference edge, underneath: height {data['h2']}, "
        f"corner radius at most {data['r2']}.",
        f"Leave {data['N8']} of plate under each head, for screws {screw}.",
        "Holes follow ISO 273; their position tolerance is derived: half of the screw's play.",
    )
    torque = _torque_nm(tables, screw, screw_class)
    fastening = plates.Fastening(screw, "table to carriage", torque, notes=notes)
    return plates.mate(plate, carriages, screw_class, fastening)


def _torque_nm(tables: Tables, screw: str, screw_class: str) -> float | None:
    torques = tables.row("torque", fasteners.split_screw(screw)[0])
    return torques[screw_class] if torques.has(screw_class) else None

"""Carriages, rails and cover strips as Parts."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from linear_cad.base.numbers import LONGEST_MM, format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.ball_rail import codes, drawings, shapes
from linear_cad.families.ball_rail.drilling import Drilling, drill, recommended_length
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Variant
from linear_cad.toolkit.shape_model import shaped
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "ball-rail"
_STEEL = "Martensitic corrosion-resistant steel"
_CARRIAGE_SYMBOLS = (
    "A",
    "A2",
    "A3",
    "B",
    "B1",
    "B2",
    "H",
    "H1",
    "V1",
    "E1",
    "E2",
    "K",
    "N3",
    "N5",
    "S2",
)
_RAIL_SYMBOLS = ("A2", "H2", "N6", "D", "S5", "T", "T3", "T1min", "T1max", "Lmax")
RATING_SYMBOLS = ("C", "C0", "Mt", "Mt0", "ML", "ML0")


def make(tables: Tables, variant: Variant, values: Mapping[str, float]) -> Part:
    part = variant.as_part(FAMILY)
    if part.kind == "carriage":
        return _carriage(tables, variant, part)
    if part.kind == "accessory":
        return replace(part, title=variant.options["item"])
    length = checked_length(values, variant.example_code)
    if part.kind == "cover-strip":
        return _strip(tables, variant, part, length)
    T1 = round(values["T1"], 2) if "T1" in values else None
    return _rail(
        tables, variant, part, length, T1, int(min(max(values.get("sections", 1), 1), 1e6))
    )


def rail_row(tables: Tables, carriage: Row) -> Row:
    return tables.series_row(carriage.table.facts["rail"], carriage.text("size"))


def _carriage(tables: Tables, variant: Variant, part: Part) -> Part:
    row, options = variant.row, variant.options
    rail = rail_row(tables, row)
    sealed = options.get("seal") == "N" and row.has("H1_sealed")
    dimensions = row.figures(*_CARRIAGE_SYMBOLS)
    if sealed:
        dimensions["H1"] = row.figure("H1_sealed")
    data = _side_tables(tables, variant)
    part = replace(
        part,
        title=f"{part.title}, size {row.key}",
        mass=row.figure("mass").scaled(1e-3, "kg"),
        dimensions=dimensions,
        ratings={symbol: row.figure(symbol) for symbol in RATING_SYMBOLS},
        data=data,
        notes=[f"Runs on rail {rail.table.name}, size {row.key}."],
    )
    part = shaped(
        part,
        lambda: shapes.carriage(row, rail, sealed, drawings.carriage(row, rail, dimensions, data)),
    )
    if row.has("part_number"):
        return part
    data |= tables.row("accuracy", options["accuracy"]).figures(
        "H_tolerance", "A3_tolerance", "spread"
    )
    if options["seal"] == "N" and options["lubrication"] == "ungreased" and not sealed:
        part.warnings.append(
            "The catalogue describes suffix 40 only for sizes with longitudinal seals. "
            "Ask the maker whether this size is sold so."
        )
    seals = "N seals and longitudinal seals" if sealed else f"{options['seal']} seals"
    part.notes.append(f"With {seals}; delivered {options['lubrication']}, on a plastic arbor.")
    return replace(part, material=_STEEL)


def preload_class(options: Mapping[str, str]) -> str:
    """A series of the user's has no classes, and counts as running with clearance."""
    return options.get("preload", "clearance")


def _side_tables(tables: Tables, variant: Variant) -> dict[str, Figure]:
    options, key = variant.options, (variant.series, variant.row.key)
    data = {"v_max": tables.constant("speed")}
    data["a_max"] = tables.row("preload", preload_class(options)).figure("a_max")
    if variant.row.has("part_number"):
        rule = "taken over from Bosch Rexroth's miniature rails"
        data = {name: replace(each, origin="derived", source=rule) for name, each in data.items()}
    columns = {
        "mounting": {name: name for name in ("h1", "h1_minus", "r1", "h2", "r2", "O5", "O3", "N8")},
        "screw-joint": {"F_max": "F_max", "Mt_max": "Mt_max"},
        "friction": {"friction": preload_class(options)}
        | ({"seal_friction": "N_seal"} if options.get("seal") == "N" else {}),
        "lubrication": {"grease_per_side": "per_side", "grease_total": "total"},
    }
    for kind, names in columns.items():
        if row := tables.find(kind, *key):
            data |= {name: row.figure(column) for name, column in names.items() if row.has(column)}
    return data


def _rail(
    tables: Tables, variant: Variant, part: Part, length: float, T1: float | None, sections: int
) -> Part:
    row = variant.row
    drilling = drill(row, length, T1, sections)
    pieces = len(drilling.sections)
    covered = variant.options.get("cover", "none") != "none"
    strip = tables.row("cover-strip", variant.series, row.key) if covered else None
    grams = row["mass"] * length / 100 + (strip["mass"] * length / 1000 if strip else 0)
    rule = "follows from the order code and the pitch T"
    dimensions = row.figures(*_RAIL_SYMBOLS) | {
        "L": Figure(length, "mm", "derived", "as ordered"),
        "T1": Figure(drilling.T1, "mm", "derived", rule),
        "T2": Figure(drilling.T2, "mm", "derived", rule),
        "nB": Figure(drilling.holes, "-", "derived", "holes in a row"),
        "sections": Figure(pieces, "-", "derived", "pieces that make up the rail"),
    }
    data = {} if row.has("part_number") else _hole_position(tables, drilling)
    part = replace(
        part,
        order_code=codes.rail_code(variant, length, T1, pieces),
        title=f"{part.title}, size {row.key}" + (", with cover strip" if strip else ""),
        material="" if row.has("part_number") else _STEEL,
        mass=Figure(grams / 1000, "kg", "derived", "the printed mass per length, times L"),
        parameters={"length": length} | ({} if T1 is None else {"T1": T1}),
        extras=f"{sections} sections" if sections > 1 else "",
        dimensions=dimensions,
        data=data,
        warnings=list(_rail_warnings(tables, row, drilling, sections)),
        notes=[f"{drilling.holes} holes a row, at a pitch of {format_plain(drilling.T)} mm."],
    )
    return shaped(
        part,
        lambda: shapes.rail(
            row, drilling, strip, drawings.rail(row, drilling, dimensions, data, covered)
        ),
    )


def _hole_position(tables: Tables, drilling: Drilling) -> dict[str, Figure]:
    """Ø0.3 below 500 mm, then rising evenly to Ø0.6 at 1000 mm. Nothing is printed beyond."""
    tight, loose = (tables.constant(f"hole_position_{end}") for end in ("short", "long"))
    short, long = (
        float(tables.constant(f"hole_position_{end}_length")) for end in ("short", "long")
    )
    piece = drilling.longest_section
    if piece > long:
        return {}
    if piece < short:
        return {"hole_position": tight}
    value = float(tight) + (float(loose) - float(tight)) * (piece - short) / (long - short)
    rule = f"rises evenly from {tight} at {short:g} mm to {loose} at {long:g} mm"
    return {"hole_position": Figure(round(value, 2), "mm", "derived", rule)}


def _rail_warnings(tables: Tables, row: Row, drilling: Drilling, ordered: int) -> Iterator[str]:
    length, pieces = drilling.length, len(drilling.sections)
    offset = float(tables.constant("recommended_length_offset"))
    longer = recommended_length(row, offset, length)
    if abs(longer - length) > 1e-6 and not row.has("part_number"):
        nearest = [each for each in (longer - row["T"], longer) if 0 < each <= LONGEST_MM]
        yield (
            f"{format_plain(length)} mm is not a recommended length (L = n·T − {offset:g}); "
            f"the nearest: {' and '.join(f'{format_plain(each)} mm' for each in nearest)}."
        )
    shortest = min(drilling.T1, drilling.T2)
    if shortest < row["T1min"]:
        yield (
            f"An end distance of {format_plain(shortest)} mm is below T1min = "
            f"{format_plain(row['T1min'])} mm. "
            "The maker's own order examples go this low; have it confirmed."
        )
    if drilling.holes == 1:
        yield "This rail has a single hole in a row, which cannot hold it straight."
    if drilling.longest_section > row["Lmax"]:
        yield (
            f"A piece longer than Lmax = {format_plain(row['Lmax'])} mm is made on request only. "
            "Ask the "
            "maker, or order more sections with the last digit of the part number."
        )
    if pieces != ordered:
        yield (
            f"No single piece is {format_plain(length)} mm long, so the rail has {pieces} sections."
        )
    if pieces > codes.MOST_SECTIONS_IN_A_NUMBER:
        yield "The part number cannot count this many sections. Agree the order with the maker."


def _strip(tables: Tables, variant: Variant, part: Part, length: float) -> Part:
    row = variant.row
    rail = tables.series_row(row.text("rail"), row.text("size"))
    dimensions = {"L": Figure(length, "mm", "derived", "as ordered")} | row.figures("thickness")
    part = replace(
        part,
        order_code=f"{variant.part_number}, {format_plain(length)} mm",
        title=f"Cover strip for rail {row.text('rail')}, size {row.text('size')}",
        material="Stainless steel",
        mass=Figure(
            row["mass"] * length / 1e6, "kg", "derived", "the printed mass per length, times L"
        ),
        parameters={"length": length},
        dimensions=dimensions,
    )
    return shaped(
        part, lambda: shapes.loose_strip(rail, row, length, drawings.strip(rail, dimensions))
    )

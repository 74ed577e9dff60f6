"""A rail, cut to length, as a Part."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import LONGEST_MM, format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.drilling import (
    Drilling,
    drill,
    recommended_offset,
    standard_length,
)
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    MakerRules,
    rated_like,
    type_of,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import MOST_SECTIONS_IN_A_NUMBER, Order
from linear_cad.families.guides.ball_rail.catalogue.sizes import longest_pieces, rail_dimensions
from linear_cad.families.guides.ball_rail.shapes import drawings
from linear_cad.families.guides.ball_rail.shapes import solids as shapes
from linear_cad.families.guides.ball_rail.shapes.sections import RailSection
from linear_cad.geometry import materials
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import Model, shaped
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "ball-rail"
_STRONGEST_SCREWS = "no class is named with the torque, and it could overload a weaker screw"


def bare_part(order: Order) -> Part:
    table, plain = order.row.table, order.rules.suffixes
    equipment = [row.key for name, row in order.classes.items() if plain.get(name, row) is not row]
    return Part(
        order_code=order.code(),
        family=FAMILY,
        part_number=order.part_number,
        maker=table.maker,
        series=table.name,
        kind=table.kind,
        title=", ".join([table.title, f"size {order.row.text('size')}", *equipment]),
        material=order.rules.facts.get("material", ""),
        mass=None,
        options=order.options,
        presumed={
            name: rated_like(row) for name, row in order.classes.items() if row.key == "unstated"
        },
        extras=order.extras,
    )


def section_of(rail: Row) -> RailSection:
    return RailSection(rail["A2"] / 2, rail["H2"], rail.table.facts.get("section") == "waisted")


def steel_of(order: Order) -> materials.Material:
    return materials.STAINLESS if order.resists_corrosion else materials.GROUND_STEEL


def drilling_of(order: Order) -> Drilling:
    sizes = numbers_of(rail_dimensions(order.row)) | longest_pieces(
        order.row, order.resists_corrosion
    )
    sections = int(min(max(order.values.get("sections", 1), 1), 1e6))
    return drill(sizes, order.values["length"], order.values.get("T1"), sections)


def with_checked_lengths(order: Order) -> Order:
    example = replace(order, values={"length": 300}).code()
    values = {name: round(value, 2) for name, value in order.values.items()}
    return replace(order, values=values | {"length": checked_length(values, example)})


def make(order: Order) -> Part:
    figures, order = rail_dimensions(order.row), with_checked_lengths(order)
    row, drilling, part = order.row, drilling_of(order), bare_part(order)
    length, pieces = drilling.length, len(drilling.sections)
    covered = part.options.get("cover", "none") != "none"
    strip = order.rules.tables.row("cover-strip", part.series, row.key) if covered else None
    if "D" in figures and float(figures["D"]) >= row["A2"]:
        raise InputError(f"{row.place}: the counterbores D are wider than the rail A2. Mend one.")
    if order.hole_caps and row.has("thread"):
        raise InputError(
            f"{type_of(row)} is fixed from below, and has no holes to cap. Leave the caps out."
        )
    rule = "follows from the order code and the pitch T"
    dimensions = figures | {
        "L": Figure(length, "mm", "derived", "as ordered"),
        "T1": Figure(drilling.T1, "mm", "derived", rule),
        "T2": Figure(drilling.T2, "mm", "derived", rule),
        "nB": Figure(drilling.holes, "-", "derived", "holes in a row"),
        "sections": Figure(pieces, "-", "derived", "pieces that make up the rail"),
    }
    data = _hole_position(order.rules, drilling) | row.figures("screw")
    notes = [f"{drilling.holes} holes a row, at a pitch of {format_plain(drilling.T)} mm."]
    if row.has("torque"):
        data["screw_torque"] = row.figure("torque")
        if material := row.table.facts.get("torque valid in"):
            data["screw_torque_valid_in"] = Figure(material, "", "printed", row.table.source)
        data["screw_torque_classes"] = Figure("12.9", "", "derived", _STRONGEST_SCREWS)
        softer = row.figures("torque_cast_iron", "torque_aluminium")
        data |= {f"screw_{name}": figure for name, figure in softer.items()}
        notes.append("The screws' torque is for a base of steel; a softer one takes less.")
    if row.has("mass"):
        grams = row["mass"] * length / 100 + (strip["mass"] * length / 1000 if strip else 0)
        part = replace(
            part, mass=Figure(grams / 1000, "kg", "derived", "the printed mass per length, times L")
        )
    part = replace(
        part,
        order_code=order.code(pieces),
        title=part.title + (", with cover strip" if strip else ""),
        parameters={name: order.values[name] for name in ("length", "T1") if name in order.values},
        dimensions=dimensions,
        data=data,
        warnings=list(_warnings(order, drilling)),
        notes=notes,
    )

    def model() -> Model:
        section = section_of(row)
        covers = [shapes.cover_strip(section, strip["thickness"], length)] if strip else []
        if order.hole_caps:
            covers.append(shapes.hole_caps(numbers_of(dimensions), drilling))
        drawing = drawings.rail(drilling, dimensions, data, covered)
        return shapes.rail(dimensions, section, steel_of(order), drilling, tuple(covers), drawing)

    return shaped(part, model)


def _hole_position(rules: MakerRules, drilling: Drilling) -> dict[str, Figure]:
    """Tight below one length, then rising evenly to loose at another. Nothing is printed beyond."""
    tight, loose = (rules.printed(f"hole_position_{end}") for end in ("short", "long"))
    if not (tight and loose):
        return {}
    short, long = (float(rules.limit(f"hole_position_{end}_length")) for end in ("short", "long"))
    piece = drilling.longest_section
    if piece > long:
        return {}
    if piece < short:
        return {"hole_position": tight}
    value = float(tight) + (float(loose) - float(tight)) * (piece - short) / (long - short)
    rule = f"rises evenly from {tight} at {short:g} mm to {loose} at {long:g} mm"
    return {"hole_position": Figure(round(value, 2), "mm", "derived", rule)}


def _warnings(order: Order, drilling: Drilling) -> Iterator[str]:
    row, rules, figures = order.row, order.rules, rail_dimensions(order.row)
    length, pieces, offset = drilling.length, len(drilling.sections), recommended_offset(rules)
    longer = standard_length(rules, row, length)
    standard = [each for each in (longer - row["T"], longer) if 0 < each <= LONGEST_MM]
    nearest = " and ".join(f"{format_plain(each)} mm" for each in standard)
    if offset is not None and abs(longer - length) > 1e-6:
        yield (
            f"{format_plain(length)} mm is not a recommended length (L = n·T − {offset:g}); the "
            f"nearest: {nearest}."
        )
    shortest, longest = sorted((drilling.T1, drilling.T2))
    if shortest < (T1min := float(figures["T1min"])):
        yield (
            f"An end distance of {format_plain(shortest)} mm is below T1min = "
            f"{format_plain(T1min)} mm. "
            "The maker's own order examples go this low; have it confirmed."
        )
    if (share := rules.printed("longest_end")) and longest > float(share) * row["T"] + 1e-6:
        yield (
            f"An end distance of {format_plain(longest)} mm is above the "
            f"{format_plain(float(share) * row['T'])} mm "
            f"that the maker allows, so that end may not lie flat. Standard lengths: {nearest}."
        )
    if assumed := [symbol for symbol, figure in figures.items() if figure.origin == "assumed"]:
        yield f"Assumed mounting dimensions: {', '.join(assumed)}. Check the maker's drawing."
    if drilling.holes == 1:
        yield "This rail has a single hole in a row, which cannot hold it straight."
    if drilling.longest_section > (usual := longest_pieces(row, order.resists_corrosion)["Lmax"]):
        yield (
            f"A piece longer than Lmax = {format_plain(usual)} mm is made on request only. Ask the "
            "maker, or order more sections with the last digit of the part number."
        )
    if pieces != order.values.get("sections", 1):
        yield (
            f"No single piece is {format_plain(length)} mm long, so the rail has {pieces} sections."
        )
    if pieces > MOST_SECTIONS_IN_A_NUMBER and "{sections}" in rules.code:
        yield "The part number cannot count this many sections. Agree the order with the maker."

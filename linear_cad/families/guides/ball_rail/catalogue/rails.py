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
from linear_cad.families.guides.ball_rail.catalogue.figures import (
    Figures,
    longest_pieces,
    rail_dimensions,
)
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import (
    MakerRules,
    rated_like,
    type_of,
)
from linear_cad.families.guides.ball_rail.catalogue.orders import (
    EXAMPLE_LENGTH_MM,
    MOST_SECTIONS_IN_A_NUMBER,
    Order,
)
from linear_cad.families.guides.ball_rail.shapes import drawings, solids
from linear_cad.families.guides.ball_rail.shapes.sections import RailSection
from linear_cad.geometry import materials
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import Model, shaped
from linear_cad.toolkit.typed_codes import checked_length

FAMILY = "ball-rail"
_WHY_CLASS_12_9 = "no class is named with the torque, and it could overload a weaker screw"
_MOST_SECTIONS = 1e6  # keeps an absurd count finite, so that it can be refused
_ROUNDING_MM = 1e-6


def bare_part(order: Order) -> Part:
    """Returns the carriage or rail of an `order` with its names only: no figures, and no shape."""
    table = order.row.table
    equipment = [row.key for row in order.equipment]
    unstated = {name: row for name, row in order.classes.items() if row.key == "unstated"}
    return Part(
        order_code=order.code(),
        family=FAMILY,
        part_number=order.part_number,
        maker=table.maker,
        series=table.name,
        kind=table.kind,
        title=", ".join([table.title, f"size {order.size}", *equipment]),
        material=order.rules.facts.get("material", ""),
        mass=None,
        options=order.options,
        presumed={name: rated_like(row) for name, row in unstated.items()},
        extras=order.extras,
    )


def section_of(rail: Row) -> RailSection:
    """Returns the cross-section of a `rail`."""
    is_waisted = rail.table.facts.get("section") == "waisted"
    return RailSection(half_width=rail["A2"] / 2, height=rail["H2"], is_waisted=is_waisted)


def steel_of(order: Order) -> materials.Material:
    """Returns the steel in which the part of an `order` is modelled."""
    return materials.STAINLESS if order.resists_corrosion else materials.GROUND_STEEL


def drilling_of(order: Order) -> Drilling:
    """Returns the holes and joints of the rail in an `order`, which must have a length."""
    sizes = numbers_of(rail_dimensions(order.row))
    sizes |= longest_pieces(order.row, order.resists_corrosion)
    sections = min(max(order.values.get("sections", 1), 1), _MOST_SECTIONS)
    return drill(sizes, order.values["length"], order.values.get("T1"), int(sections))


def with_checked_lengths(order: Order) -> Order:
    """Returns `order` with its values rounded to 0.01 mm. It must have a length within range."""
    example = replace(order, values={"length": EXAMPLE_LENGTH_MM}).code()
    values = {name: round(value, 2) for name, value in order.values.items()}
    values["length"] = checked_length(values, example)
    return replace(order, values=values)


def make(order: Order) -> Part:
    """Returns the rail that an `order` names."""
    row = order.row
    section_figures = rail_dimensions(row)
    order = with_checked_lengths(order)
    drilling = drilling_of(order)
    part = bare_part(order)
    has_strip = part.options.get("cover", "none") != "none"
    strip = order.rules.tables.row("cover-strip", part.series, row.key) if has_strip else None
    _require_holes_that_suit(order, section_figures)

    dimensions = section_figures | _cut_dimensions(drilling)
    data = _hole_position(order.rules, drilling) | _screw_figures(row)
    notes = [f"{drilling.holes} holes a row, at a pitch of {format_plain(drilling.T)} mm."]
    if row.has("torque"):
        notes.append("The screws' torque is for a base of steel; a softer one takes less.")
    part = replace(
        part,
        order_code=order.code(len(drilling.sections)),
        title=f"{part.title}, with cover strip" if strip else part.title,
        mass=_mass(row, strip, drilling.length),
        parameters={name: order.values[name] for name in ("length", "T1") if name in order.values},
        dimensions=dimensions,
        data=data,
        warnings=[*_warnings_of_the_cut(order, drilling), *_warnings_of_sections(order, drilling)],
        notes=notes,
    )

    def model() -> Model:
        section = section_of(row)
        covers = []
        if strip:
            covers.append(solids.cover_strip(section, strip["thickness"], drilling.length))
        if order.hole_caps:
            covers.append(solids.hole_caps(numbers_of(dimensions), drilling))
        return solids.rail(
            dimensions,
            section,
            steel_of(order),
            drilling,
            covers,
            lambda: drawings.rail(drilling, dimensions, data, has_strip),
        )

    return shaped(part, model)


def _require_holes_that_suit(order: Order, figures: Figures) -> None:
    row = order.row
    if "D" in figures and float(figures["D"]) >= row["A2"]:
        raise InputError(f"{row.place}: the counterbores D are wider than the rail A2. Mend one.")
    if order.hole_caps and row.has("thread"):
        raise InputError(
            f"{type_of(row)} is fixed from below, and has no holes to cap. Leave the caps out."
        )


def _cut_dimensions(drilling: Drilling) -> Figures:
    """Returns the dimensions that follow from the ordered length."""
    rule = "follows from the order code and the pitch T"
    return {
        "L": Figure(drilling.length, "mm", "derived", "as ordered"),
        "T1": Figure(drilling.T1, "mm", "derived", rule),
        "T2": Figure(drilling.T2, "mm", "derived", rule),
        "nB": Figure(drilling.holes, "-", "derived", "holes in a row"),
        "sections": Figure(len(drilling.sections), "-", "derived", "pieces that make up the rail"),
    }


def _screw_figures(row: Row) -> Figures:
    """Returns the printed screw and its torques, under the names that `Fastening` reads."""
    figures = row.figures("screw")
    if not row.has("torque"):
        return figures
    figures["screw_torque"] = row.figure("torque")
    if material := row.table.facts.get("torque valid in"):
        figures["screw_torque_valid_in"] = Figure(material, "", "printed", row.table.source)
    figures["screw_torque_classes"] = Figure("12.9", "", "derived", _WHY_CLASS_12_9)
    for name, figure in row.figures("torque_cast_iron", "torque_aluminium").items():
        figures[f"screw_{name}"] = figure
    return figures


def _mass(rail: Row, strip: Row | None, length: float) -> Figure | None:
    if not rail.has("mass"):
        return None
    grams = rail["mass"] * length / 100  # printed in g/100 mm
    if strip:
        grams += strip["mass"] * length / 1000  # printed in g/m
    return Figure(grams / 1000, "kg", "derived", "the printed mass per length, times L")


def _hole_position(rules: MakerRules, drilling: Drilling) -> Figures:
    """Returns the holes' position tolerance, if one is printed for the longest section.

    It is tight below one length, and rises evenly to loose at another. Nothing is printed beyond.
    """
    tight = rules.printed_limit("hole_position_short")
    loose = rules.printed_limit("hole_position_long")
    if not tight or not loose:
        return {}
    short = float(rules.limit("hole_position_short_length"))
    long = float(rules.limit("hole_position_long_length"))
    piece = drilling.longest_section
    if piece > long:
        return {}
    if piece < short:
        return {"hole_position": tight}
    value = float(tight) + (float(loose) - float(tight)) * (piece - short) / (long - short)
    rule = f"rises evenly from {tight} at {short:g} mm to {loose} at {long:g} mm"
    return {"hole_position": Figure(round(value, 2), "mm", "derived", rule)}


def _warnings_of_the_cut(order: Order, drilling: Drilling) -> Iterator[str]:
    figures = rail_dimensions(order.row)
    longer = standard_length(order.rules, order.row, drilling.length)
    standard = [length for length in (longer - drilling.T, longer) if 0 < length <= LONGEST_MM]
    nearest = " and ".join(f"{format_plain(length)} mm" for length in standard)

    offset = recommended_offset(order.rules)
    if offset is not None and abs(longer - drilling.length) > _ROUNDING_MM:
        yield (
            f"{format_plain(drilling.length)} mm is not a recommended length "
            f"(L = n·T − {offset:g}); the nearest: {nearest}."
        )
    shorter_end = min(drilling.T1, drilling.T2)
    T1min = float(figures["T1min"])
    if shorter_end < T1min:
        yield (
            f"An end distance of {format_plain(shorter_end)} mm is below "
            f"T1min = {format_plain(T1min)} mm. "
            "The maker's own order examples go this low; have it confirmed."
        )
    if pitches := order.rules.printed_limit("longest_end"):
        longer_end = max(drilling.T1, drilling.T2)
        allowed = float(pitches) * drilling.T
        if longer_end > allowed + _ROUNDING_MM:
            yield (
                f"An end distance of {format_plain(longer_end)} mm is above "
                f"the {format_plain(allowed)} mm that the maker allows, "
                f"so that end may not lie flat. Standard lengths: {nearest}."
            )
    if assumed := [symbol for symbol, figure in figures.items() if figure.origin == "assumed"]:
        yield f"Assumed mounting dimensions: {', '.join(assumed)}. Check the maker's drawing."
    if drilling.holes == 1:
        yield "This rail has a single hole in a row, which cannot hold it straight."


def _warnings_of_sections(order: Order, drilling: Drilling) -> Iterator[str]:
    pieces = len(drilling.sections)
    Lmax = longest_pieces(order.row, order.resists_corrosion)["Lmax"]
    if drilling.longest_section > Lmax:
        yield (
            f"A piece longer than Lmax = {format_plain(Lmax)} mm is made on request only. "
            "Ask the maker, or order more sections with the last digit of the part number."
        )
    if pieces != order.values.get("sections", 1):
        yield (
            f"No single piece is {format_plain(drilling.length)} mm long, "
            f"so the rail has {pieces} sections."
        )
    if pieces > MOST_SECTIONS_IN_A_NUMBER and "{sections}" in order.rules.code_form:
        yield "The part number cannot count this many sections. Agree the order with the maker."

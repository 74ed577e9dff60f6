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
    first_hole_in_earlier_releases,
    recommended_offset,
    standard_length,
)
from linear_cad.families.guides.ball_rail.catalogue.figures import (
    Figures,
    end_limits,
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
    sizes = numbers_of(_uncut_dimensions(order))
    sizes |= longest_pieces(order.row, order.resists_corrosion)
    sections = min(max(order.values.get("sections", 1), 1), _MOST_SECTIONS)
    return drill(sizes, order.values["length"], order.values.get("T1"), int(sections))


def has_uncertain_ends(order: Order, drilling: Drilling) -> bool:
    """Whether the seller may drill the rail in an `order` otherwise than in our `drilling`.

    That is so where the order gives no T1, the ends are not the standard ones, and the maker
    either prints no least end distance or cannot keep both of its limits.
    """
    figures = _uncut_dimensions(order)
    if "T1" in order.values or ("E" in figures and float(figures["E"]) == drilling.T1):
        return False
    least = figures.get("Emin", figures["T1min"])
    greatest = figures.get("Emax", figures["T1max"])
    return least.origin == "derived" or not float(least) <= drilling.T1 <= float(greatest)


def _uncut_dimensions(order: Order) -> Figures:
    """Returns the dimensions that hold at any length, with the limits of the end distances."""
    return rail_dimensions(order.row) | end_limits(order.rules.tables, order.row)


def with_checked_lengths(order: Order) -> Order:
    """Returns `order` with its values rounded to 0.01 mm. It must have a length within range."""
    example = replace(order, values={"length": EXAMPLE_LENGTH_MM}).code()
    values = {name: round(value, 2) for name, value in order.values.items()}
    values["length"] = checked_length(values, example)
    return replace(order, values=values)


def make(order: Order) -> Part:
    """Returns the rail that an `order` names."""
    row = order.row
    section_figures = _uncut_dimensions(order)
    order = with_checked_lengths(order)
    drilling = drilling_of(order)
    part = bare_part(order)
    has_strip = part.options.get("cover", "none") != "none"
    strip = order.rules.tables.row("cover-strip", part.series, row.key) if has_strip else None
    _require_holes_that_suit(order, section_figures)

    dimensions = section_figures | _cut_dimensions(drilling)
    data = _hole_position(order.rules, drilling) | _screw_figures(row)
    data |= _moved_first_hole(order, drilling)
    part = replace(
        part,
        order_code=order.code(len(drilling.sections)),
        title=f"{part.title}, with cover strip" if strip else part.title,
        mass=_mass(row, strip, drilling.length),
        parameters={name: order.values[name] for name in ("length", "T1") if name in order.values},
        dimensions=dimensions,
        data=data,
        warnings=[*_warnings_of_the_cut(order, drilling), *_warnings_of_sections(order, drilling)],
        notes=list(_notes(order, drilling)),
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


def _moved_first_hole(order: Order, drilling: Drilling) -> Figures:
    """Returns T1_before, if earlier releases put the holes of this rail elsewhere."""
    if "T1" in order.values:
        return {}
    sizes = numbers_of(rail_dimensions(order.row))
    before = first_hole_in_earlier_releases(sizes, drilling.length)
    if abs(before - drilling.T1) < _ROUNDING_MM:
        return {}
    rule = "by the rule of earlier releases, which drilled closer to the ends"
    return {"T1_before": Figure(before, "mm", "derived", rule)}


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


def _notes(order: Order, drilling: Drilling) -> Iterator[str]:
    yield f"{drilling.holes} holes a row, at a pitch of {format_plain(drilling.T)} mm."
    if has_uncertain_ends(order, drilling):
        yield "No printed rule settles the end distances at this length. State them in the order."
    long_end = _long_end_advice(order, drilling)
    if long_end and _is_makers_drilling(order, drilling):
        yield long_end
    if order.row.has("torque"):
        yield "The screws' torque is for a base of steel; a softer one takes less."


def _is_makers_drilling(order: Order, drilling: Drilling) -> bool:
    """Whether the holes are those that the maker drills if the order gives no T1."""
    if "T1" not in order.values:
        return True
    figures = numbers_of(_uncut_dimensions(order))
    least_end = figures.get("Emin", figures["T1min"])
    has_most_holes = least_end <= drilling.T1 < least_end + drilling.T / 2
    return drilling.T1 == drilling.T2 and has_most_holes


def _nearest_standard_lengths(order: Order, drilling: Drilling) -> str:
    longer = standard_length(order.rules, order.row, drilling.length)
    standard = [length for length in (longer - drilling.T, longer) if 0 < length <= LONGEST_MM]
    return " and ".join(f"{format_plain(length)} mm" for length in standard)


def _long_end_advice(order: Order, drilling: Drilling) -> str | None:
    """Returns what to say of an end that is longer than the maker advises; None if neither is."""
    pitches = order.rules.printed_limit("longest_end")
    if pitches is None:
        return None
    longer_end = max(drilling.T1, drilling.T2)
    advised = float(pitches) * drilling.T
    if longer_end <= advised + _ROUNDING_MM:
        return None
    return (
        f"An end distance of {format_plain(longer_end)} mm is above "
        f"the {format_plain(advised)} mm that the maker advises, so that end may not lie flat. "
        f"Standard lengths: {_nearest_standard_lengths(order, drilling)}."
    )


def _warnings_of_ordered_ends(order: Order, drilling: Drilling) -> Iterator[str]:
    """Yields what speaks against the end distances that follow from an ordered T1."""
    limits = end_limits(order.rules.tables, order.row)
    shorter_end = min(drilling.T1, drilling.T2)
    longer_end = max(drilling.T1, drilling.T2)
    if "Emin" in limits and shorter_end < float(limits["Emin"]):
        yield (
            f"An end distance of {format_plain(shorter_end)} mm is below Emin = {limits['Emin']} "
            f"({limits['Emin'].origin}), so the hole may break out. Have it confirmed."
        )
    if "Emax" in limits and longer_end > float(limits["Emax"]):
        yield (
            f"An end distance of {format_plain(longer_end)} mm is above Emax = {limits['Emax']} "
            f"({limits['Emax'].origin}), so the cut comes close to a hole. Have it confirmed."
        )
    elif long_end := _long_end_advice(order, drilling):
        yield long_end


def _warnings_of_the_cut(order: Order, drilling: Drilling) -> Iterator[str]:
    figures = rail_dimensions(order.row)
    longer = standard_length(order.rules, order.row, drilling.length)
    offset = recommended_offset(order.rules)
    if offset is not None and abs(longer - drilling.length) > _ROUNDING_MM:
        yield (
            f"{format_plain(drilling.length)} mm is not a recommended length "
            f"(L = n·T − {offset:g}); the nearest: {_nearest_standard_lengths(order, drilling)}."
        )
    shorter_end = min(drilling.T1, drilling.T2)
    T1min = float(figures["T1min"])
    if shorter_end < T1min:
        yield (
            f"An end distance of {format_plain(shorter_end)} mm is below "
            f"T1min = {format_plain(T1min)} mm. "
            "The maker's own order examples go this low; have it confirmed."
        )
    if not _is_makers_drilling(order, drilling):
        yield from _warnings_of_ordered_ends(order, drilling)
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

"""What the user's own housing needs for a bare bushing: its bore, and the maker's holes in it."""

from collections.abc import Iterator
from dataclasses import replace

from linear_cad.axis.sections import Guide, Plates
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue import fixing
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec, fit_limits
from linear_cad.families.guides.shaft_guide.layout import housing_details
from linear_cad.geometry.views import Detail
from linear_cad.model.mounting import DrillHoles, DrillPattern, OrderLine
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.joints import thread_for
from linear_cad.toolkit.plates import thicknesses

_ROUND_SHAPES = ("sleeve", "tube", "rotary", "flanged-sleeve")
_USUAL_FIT = "H7"
_PLAY_MM = 1  # around what passes through a bracket without being located by it
_POSITION_MM = 0.02
_SIGNS = {"I": "Ø", "F": "R", "D1": "Ø"}  # of a grease channel's figures


def bore_for(spec: Spec) -> DrillHoles:
    """In a housing, or in the bracket to which a flange is screwed."""
    if spec.shape == "flanged-set":
        # Its bushing stands out of the flange, and so does the circlip on it.
        wide = fixing.circlip_room(spec) + _PLAY_MM
        return DrillHoles((), wide, f"Ø{format_plain(wide)} through, assumed, for clearance", 0.5)
    D = spec["D2"] if spec.shape == "flanged-tandem" else spec.get("tail", spec["D"])
    fit = _fits(spec).split()[0]
    limits = fit_limits(spec.tables, fit, D)
    deviations = "/".join(f"{each:+g}" if each else "0" for each in limits or ())
    callout = f"Ø{format_plain(D)} {fit}" + (f" ({deviations})" if limits else "")
    callout += "" if _fit_is_printed(spec) else ", fit assumed"
    return DrillHoles((), D, callout, _POSITION_MM)


def is_bare(spec: Spec) -> bool:
    return spec.shape in _ROUND_SHAPES and not spec.has("flange")


def room_for(family: Family, spec: Spec, plates: Plates) -> float:
    """Its length with a printed housing or a flange's bracket, taken as even about its middle."""
    if is_bare(spec):
        housings = [row["L"] for row in _printed_holes(spec)[1:] if row]
        return max([spec.overall_length, *housings])
    if not spec.shape.startswith("flanged"):
        return spec.overall_length
    part = family.kept(spec.row, lambda: family.example(family.variants[spec.row.key]))
    flange, middle = part.recipe.frames["flange"], part.recipe.frames["axis"].origin[0]
    threads = (thread_for(part, each) for each in part.recipe.holes if each.name == "fixing")
    thickness = thicknesses(plates.table_thickness_mm, threads)[0]
    return max(spec.overall_length, 2 * (flange.z[0] * (flange.origin[0] - middle) + thickness))


def pattern(spec: Spec, guide: Guide, axis_z: float) -> DrillPattern:
    holes = replace(bore_for(spec), centres=tuple((y, axis_z) for y in guide.rail_ys))
    where = "x = 0 is the middle of the axis. The reference line is the base."
    several = [f"Drill {guide.carriages_per_rail} alike."] if guide.carriages_per_rail > 1 else []
    notes, seen_from = (*several, where, *_notes(spec)), "the end (+X), with +Z up"
    return DrillPattern("housing", (holes,), 0, (0,), notes, seen_from, details=(*_details(spec),))


def _printed_holes(spec: Spec) -> tuple[Row | None, Row | None, Row | None]:
    """For a locating screw, for a hollow screw, and for grease."""
    key = (spec.row.table.name, spec.row.text("d"))
    hollow, grease = (
        spec.tables.find(f"housing-{kind}", *key) for kind in ("hollow-screw", "groove")
    )
    if grease and _has_wipers(grease) and spec.seals != "none":
        grease = None
    return fixing.locating_screw(spec), hollow, grease


def _has_wipers(grease: Row) -> bool:
    return grease.text("series") in grease.table.listed("separate wipers")


def wipers(spec: Spec, bushings: int) -> Iterator[OrderLine]:
    grease = _printed_holes(spec)[2]
    for row in _accessories(spec, "wiper")[:1] if grease and _has_wipers(grease) else ():
        purpose = f"{row.text('description')}; if the housing is made as its pattern shows"
        yield OrderLine(row.key, 2 * bushings, purpose, row.table.maker)


def _accessories(spec: Spec, kind: str) -> list[Row]:
    return [
        row
        for row in spec.tables.rows("accessory")
        if spec.row.table.name in row.cells.get("fits", "").split()
        and (row.cells["type"], row.cells["d"]) == (kind, spec.row.text("d"))
    ]


def _details(spec: Spec) -> Iterator[Detail]:
    locating, hollow, grease = _printed_holes(spec)
    if locating:
        yield housing_details.locating_hole(locating, spec["D"])
    if hollow:
        yield housing_details.hollow_screw_hole(hollow, spec["D"])
    if grease:
        yield housing_details.grease_channel(grease)


def _notes(spec: Spec) -> Iterator[str]:
    length = format_plain(spec["length"])
    origin = "as printed" if _fit_is_printed(spec) else "assumed, as the usual one"
    yield f"Bore for {spec.row.key}, which is {length} mm long: fit {_fits(spec)}, {origin}."
    yield "The position tolerance is assumed; the shafts' parallelism governs."
    if spec.has("clearance_K7"):
        yield "K7 leaves less play, for alternating loads."
    if spec.is_open:
        angle = f", widening at {format_plain(spec['alpha'])}°" if spec.has("alpha") else ""
        gap = f"{format_plain(spec['gap'])} mm at the shaft{angle}"
        yield f"Open the housing as the bushing is: {gap}. The opening is not drawn."
    elif rings := _accessories(spec, "retaining-ring"):
        sold = " or ".join(f"{row.key} ({row.text('description')})" for row in rings)
        yield f"To hold it along the shaft, the maker sells {sold}."
    if spec.has("M1"):
        yield (
            f"The adjusting screw {spec.text('M')} passes through the housing. Leave room for its "
            f"lock, Ø{format_plain(spec['M1'])}."
        )
    locating, hollow, grease = _printed_holes(spec)
    for title, row in (
        ("Locating hole", locating),
        ("Or a hollow screw, to locate and grease", hollow),
        ("Grease channel", grease),
    ):
        if row:
            yield f"{title}: {', '.join(_sizes(row))}."
    for line in wipers(spec, 1):
        yield f"The channel and its L are for a wiper {line.order_code} at each end."
    if locating or hollow:
        yield (
            "CAUTION: the screw must meet the hole in the bushing. Its place along and around the "
            "bore is not drawn: take it from the bushing."
        )
    if locating or hollow or grease:
        yield (
            "The letters are the maker's, and the details are our reading of them. For any letter "
            "that they do not show, see the maker's drawings of customers' housings."
        )


def _fit_is_printed(spec: Spec) -> bool:
    return "housing_bore" in spec.sizes.table.facts or spec.has("clearance_H7")


def _fits(spec: Spec) -> str:
    return spec.sizes.table.facts.get("housing_bore", _USUAL_FIT)


def _sizes(row: Row) -> Iterator[str]:
    signs = _SIGNS if row.table.kind == "housing-groove" else {}
    for symbol in row.table.units:
        if symbol not in ("series", "d", "D") and not symbol.endswith("_tol") and row.has(symbol):
            tolerance = housing_details.tolerance(row, symbol)
            size = signs.get(symbol, "") + row.figure(symbol).marked
            yield " ".join(filter(None, (symbol, size, tolerance)))

"""What the user's own housing needs for a bare bushing: its bore, and the maker's holes in it."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from linear_cad.axis.sections import Guide, Plates
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue import fixing
from linear_cad.families.guides.shaft_guide.catalogue.columns import printed_tolerance
from linear_cad.families.guides.shaft_guide.catalogue.fits import fit_limits
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.layout import housing_details
from linear_cad.geometry.views import Detail
from linear_cad.model.mounting import DrillHoles, DrillPattern, OrderLine
from linear_cad.toolkit.family import Family
from linear_cad.toolkit.joints import thread_for
from linear_cad.toolkit.plates import thicknesses

_ROUND_SHAPES = ("sleeve", "tube", "rotary", "flanged-sleeve")
_USUAL_FIT = "H7"
_PLAY_MM = 1  # around what passes through a bracket without being located by it
_FIT_POSITION_MM = 0.02
_CLEARANCE_POSITION_MM = 0.5
_GREASE_CHANNEL_PREFIXES = {"I": "Ø", "F": "R", "D1": "Ø"}


class _PrintedHoles(NamedTuple):
    """The rows of the holes that the maker prints for a bushing's housing."""

    locating_screw: Row | None
    hollow_screw: Row | None
    grease_channel: Row | None


def is_bare(spec: Spec) -> bool:
    """Return whether the bearing `spec` has no holes for screws, and so needs a housing."""
    return spec.shape in _ROUND_SHAPES and not spec.has("flange")


def bore_for(spec: Spec) -> DrillHoles:
    """Return the bore for `spec` in a housing, or in the bracket to which its flange is screwed."""
    if spec.shape == "flanged-set":
        # Its bushing stands out of the flange, and so does the circlip on it.
        diameter = fixing.circlip_room(spec) + _PLAY_MM
        callout = f"Ø{format_plain(diameter)} through, assumed, for clearance"
        return DrillHoles((), diameter, callout, _CLEARANCE_POSITION_MM)
    diameter = spec["D2"] if spec.shape == "flanged-tandem" else spec.get("tail", spec["D"])
    fit = _fits(spec).split()[0]
    callout = f"Ø{format_plain(diameter)} {fit}"
    if limits := fit_limits(spec.tables, fit, diameter):
        deviations = [f"{limit:+g}" if limit else "0" for limit in limits]
        callout += f" ({'/'.join(deviations)})"
    if not _fit_is_printed(spec):
        callout += ", fit assumed"
    return DrillHoles((), diameter, callout, _FIT_POSITION_MM)


def room_for(family: Family, spec: Spec, plates: Plates) -> float:
    """Return the length in mm that the bearing `spec` of `family` takes along its shaft.

    That includes a printed housing, or a flange's bracket, which is as thick as the table in
    `plates`. The length is taken as even about the bearing's middle.
    """
    if is_bare(spec):
        holes = _printed_holes(spec)
        housing_lengths = [row["L"] for row in (holes.hollow_screw, holes.grease_channel) if row]
        return max([spec.overall_length, *housing_lengths])
    if spec.shape.startswith("flanged"):
        return max(spec.overall_length, 2 * _bracket_reach(family, spec, plates))
    return spec.overall_length


def _bracket_reach(family: Family, spec: Spec, plates: Plates) -> float:
    """Return the distance from a flanged bearing's middle to the far face of its bracket."""
    variant = family.variants[spec.row.key]
    # Kept under its code, so that a selection rates this same part and makes its model once.
    part = family.cached_part(variant.example_code, lambda: family.example(variant))
    flange = part.recipe.frames["flange"]
    middle_x = part.recipe.frames["axis"].origin[0]
    towards_bracket = flange.z[0]  # +1 or −1
    threads = (thread_for(part, holes) for holes in part.recipe.holes if holes.name == "fixing")
    thickness = thicknesses(plates.table_thickness_mm, threads)[0]
    return towards_bracket * (flange.origin[0] - middle_x) + thickness


def pattern(spec: Spec, guide: Guide, axis_z: float) -> DrillPattern:
    """Return the pattern of a housing for `spec`: a bore at `axis_z` for each shaft of `guide`."""
    bores = replace(bore_for(spec), centres=tuple((y, axis_z) for y in guide.rail_ys))
    notes = []
    if guide.carriages_per_rail > 1:
        notes.append(f"Drill {guide.carriages_per_rail} alike.")
    notes.append("x = 0 is the middle of the axis. The reference line is the base.")
    notes += _bore_notes(spec)
    notes += _hole_notes(spec)
    return DrillPattern(
        "housing",
        (bores,),
        origin_x=0,
        reference_edges_y=(0,),
        notes=tuple(notes),
        seen_from="the end (+X), with +Z up",
        details=tuple(_details(spec)),
    )


def wipers(spec: Spec, bushings: int) -> Iterator[OrderLine]:
    """Yield the separate wipers for so many `bushings` of `spec`, if its housing takes any."""
    if wiper := _wiper(spec):
        purpose = f"{wiper.text('description')}; if the housing is made as its pattern shows"
        yield OrderLine(wiper.key, 2 * bushings, purpose, wiper.table.maker)


def _wiper(spec: Spec) -> Row | None:
    channel = _printed_holes(spec).grease_channel
    if channel and _is_for_separate_wipers(channel):
        return next(iter(_accessories(spec, "wiper")), None)
    return None


def _printed_holes(spec: Spec) -> _PrintedHoles:
    series = spec.row.table.name
    d = spec.row.text("d")
    hollow_screw = spec.tables.find("housing-hollow-screw", series, d)
    channel = spec.tables.find("housing-groove", series, d)
    if channel and _is_for_separate_wipers(channel) and spec.seals != "none":
        channel = None
    return _PrintedHoles(fixing.locating_screw(spec), hollow_screw, channel)


def _is_for_separate_wipers(channel: Row) -> bool:
    return channel.text("series") in channel.table.listed("separate wipers")


def _accessories(spec: Spec, kind: str) -> list[Row]:
    return [
        row
        for row in spec.tables.rows("accessory")
        if spec.row.table.name in row.cells.get("fits", "").split()
        and row.cells["type"] == kind
        and row.cells["d"] == spec.row.text("d")
    ]


def _details(spec: Spec) -> Iterator[Detail]:
    holes = _printed_holes(spec)
    if holes.locating_screw:
        yield housing_details.locating_hole(holes.locating_screw, spec["D"])
    if holes.hollow_screw:
        yield housing_details.hollow_screw_hole(holes.hollow_screw, spec["D"])
    if holes.grease_channel:
        yield housing_details.grease_channel(holes.grease_channel)


def _bore_notes(spec: Spec) -> Iterator[str]:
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
            f"The adjusting screw {spec.text('M')} passes through the housing. "
            f"Leave room for its lock, Ø{format_plain(spec['M1'])}."
        )


def _hole_notes(spec: Spec) -> Iterator[str]:
    holes = _printed_holes(spec)
    if holes.locating_screw:
        yield f"Locating hole: {_sizes(holes.locating_screw)}."
    if holes.hollow_screw:
        yield f"Or a hollow screw, to locate and grease: {_sizes(holes.hollow_screw)}."
    if holes.grease_channel:
        yield f"Grease channel: {_sizes(holes.grease_channel)}."
    if wiper := _wiper(spec):
        yield f"The channel and its L are for a wiper {wiper.key} at each end."
    if holes.locating_screw or holes.hollow_screw:
        yield (
            "CAUTION: the screw must meet the hole in the bushing. "
            "Its place along and around the bore is not drawn: take it from the bushing."
        )
    if any(holes):
        yield (
            "The letters are the maker's, and the details are our reading of them. For any letter "
            "that they do not show, see the maker's drawings of customers' housings."
        )


def _fit_is_printed(spec: Spec) -> bool:
    return "housing_bore" in spec.dimension_row.table.facts or spec.has("clearance_H7")


def _fits(spec: Spec) -> str:
    """Return the fits of the bore as they are printed, the usual one first."""
    return spec.dimension_row.table.facts.get("housing_bore", _USUAL_FIT)


def _sizes(hole: Row) -> str:
    """Return each letter of a hole with its size and tolerance."""
    prefixes = _GREASE_CHANNEL_PREFIXES if hole.table.kind == "housing-groove" else {}
    sizes = []
    for symbol in hole.table.units:
        if symbol in ("series", "d", "D") or symbol.endswith("_tol") or not hole.has(symbol):
            continue
        size = prefixes.get(symbol, "") + hole.figure(symbol).marked
        sizes.append(f"{symbol} {size} {printed_tolerance(hole, symbol)}".strip())
    return ", ".join(sizes)

"""The views and dimensions on the purchase drawings."""

from collections.abc import Mapping
from functools import partial

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.drilling import Drilling, Sizes, hole_row_ys
from linear_cad.families.guides.ball_rail.shapes.sections import RailSection
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.toolkit.dimensioning import Dimensioner

_NOT_BINDING = "Raceways, chamfers and other outlines without a dimension are illustrative."
_PITCHES_SHOWN = 1.5  # beyond the first and the last hole of a long rail
_STRIP_WIDTHS_SHOWN = 4  # at each end of a cover strip


def rail(
    drilling: Drilling, dimensions: Mapping[str, Figure], data: Mapping[str, Figure], covered: bool
) -> Drawing:
    """Returns the drawing of a rail with this `drilling`, these `dimensions` and other `data`.

    If it is `covered` by a strip, a note says so.
    """
    size = numbers_of(dimensions)
    dims = Dimensioner(dimensions)
    H2 = size["H2"]
    half_width = size["A2"] / 2
    first_x = drilling.xs[0]
    ys = hole_row_ys(size)
    count = drilling.holes * len(ys)

    _add_lengths(dims, drilling, H2)
    dims.across("A2", -half_width, half_width, 0)
    if "thread" in dimensions:
        holes = f"{count} × {dimensions['thread']}, {format_plain(size['N3'])} deep, from below"
        dims.point_at("top", (first_x, ys[0], H2), holes, "below")
        dims.upright("H2", 0, H2, -half_width)
    else:
        hole_radius = size["S5"] / 2
        bore_radius = size["D"] / 2
        y = ys[-1]
        holes = f"{count} × Ø{dimensions['S5'].marked}, counterbore Ø{dimensions['D'].marked}"
        if "hole_position" in data:
            holes += f", position Ø{format_plain(float(data['hole_position']))}"
        dims.point_at("top", (first_x, ys[0] - bore_radius, H2), holes, "below")
        dims.across("S5", y - hole_radius, y + hole_radius, 0, label="Ø<>")
        dims.across("D", y - bore_radius, y + bore_radius, H2, "above", "Ø<>")
        dims.upright("H2", 0, H2, -half_width)
        dims.add("left", "N6", (0, half_width, 0), (0, y + bore_radius, size["N6"]), "left")
    dims.optional.across("T3", ys[0], ys[-1], H2, "above")

    notes = [_NOT_BINDING, "The tables hold no tolerance for the length or the section."]
    if covered:
        notes.append("With cover strip; the height is without it.")
    if drilling.joints:
        notes.append(
            f"In {len(drilling.sections)} matched sections. "
            "The maker places the joints, clear of the holes; "
            f"the model's longest section is {format_plain(drilling.longest_section)} mm."
        )
    beyond_hole = _PITCHES_SHOWN * drilling.T
    shown = both_ends(0, drilling.length, first_x + beyond_hole, drilling.T2 + beyond_hole)
    return Drawing(dims.views(section_x=first_x), shown, tuple(notes))


def _add_lengths(dims: Dimensioner, drilling: Drilling, height: float) -> None:
    """Adds a rail's length, end distances and pitch to `dims`."""
    first_x = drilling.xs[0]
    last_x = drilling.xs[-1]
    dims.along("T1", 0, first_x, 0, label="T1 = <>")
    dims.along("T2", last_x, drilling.length, 0, label="T2 = <>")
    dims.along("L", 0, drilling.length, 0, label="L = <>")
    if drilling.holes > 1:
        pitches = f"n × T = {drilling.holes - 1} × {format_plain(drilling.T)} = <>"
        dims.along("T", first_x, last_x, 0, label=pitches)
        dims.along("T", first_x, first_x + drilling.T, height, "above", "T = <>")


def strip(rail: Row, dimensions: Mapping[str, Figure]) -> Drawing:
    """Returns the drawing of a cover strip with these `dimensions`, for a `rail`."""
    length = float(dimensions["L"])
    dims = Dimensioner(dimensions)
    dims.along("L", 0, length, rail["H2"], label="L = <>")
    each_end = _STRIP_WIDTHS_SHOWN * rail["A2"]
    note = "L is the length of the rail. The section is illustrative: the catalogue prints none."
    return Drawing(dims.views(section_x=None), both_ends(0, length, each_end, each_end), (note,))


def carriage(
    rail: RailSection, dimensions: Mapping[str, Figure], data: Mapping[str, Figure]
) -> Drawing:
    """Returns the drawing of a carriage with these `dimensions`, on the outline of its `rail`.

    The tolerances come from its `data`.
    """
    size = numbers_of(dimensions)
    dims = Dimensioner(dimensions, partial(_tolerance_text, data))
    H = size["H"]
    hole_x = size.get("E2", 0) / 2
    hole_y = size["E1"] / 2
    hole_count = 4 if hole_x else 2

    _add_side_view(dims, size)
    dims.optional.add("top", "E2", (-hole_x, -hole_y, H), (hole_x, -hole_y, H), "below")
    dims.add("top", "E1", (hole_x, -hole_y, H), (hole_x, hole_y, H), "right")
    dims.point_at("top", (hole_x, hole_y, H), f"{hole_count} × {_hole_text(dimensions)}")
    _add_cross_section(dims, size)
    views = dims.views(
        section_x=hole_x,
        centre_lines={
            "top": (((-size["B"] / 2, 0, H), (size["B"] / 2, 0, H)),),
            "left": (((hole_x, 0, 0), (hole_x, 0, H)),),
        },
        neighbour=tuple((hole_x, y, z) for y, z in rail.corners()),
    )

    notes = [
        f"The reference edge is the face {dimensions['V1'].marked} high, "
        "on the right as seen from the left."
    ]
    if "spread" in data:
        notes.append(
            f"H and A3 differ by at most {data['spread']} between the carriages of one set."
        )
    notes += ["H, A2 and A3 are measured to the rail, which is not included.", _NOT_BINDING]
    return Drawing(views, notes=tuple(notes))


def _add_side_view(dims: Dimensioner, size: Sizes) -> None:
    """Adds a carriage's lengths, and those of its equipment and nipples, to `dims`."""
    H = size["H"]
    for symbol in ("B1", "B"):
        dims.along(symbol, -size[symbol] / 2, size[symbol] / 2, H, "above")
    if "B3" in size:
        front_x = size["B2"] - size["B3"]
        dims.along("B2", -size["B3"], front_x, H, "above")
        if size["B3"] > front_x:
            dims.along("B3", -size["B3"], 0, H, "above")
        if "G" in size:
            dims.along("G", front_x, front_x + size["G"], H - size["N5"], "above")
    elif "B2" in size:
        tip_x = size["B2"] / 2
        nipple_z = H - size["N5"]
        dims.along("B2", -tip_x, tip_x, nipple_z, "above")
        dims.add("front", "N5", (-tip_x, 0, nipple_z), (-size["B1"] / 2, 0, H), "left")
    elif "G" in size:
        dims.along("G", size["B"] / 2, size["B"] / 2 + size["G"], H - size["N5"], "above")


def _add_cross_section(dims: Dimensioner, size: Sizes) -> None:
    """Adds a carriage's widths and heights to `dims`."""
    H = size["H"]
    side_y = size["A"] / 2
    rail_y = size["A2"] / 2
    edge_z = H - size["V1"]  # where the reference edge starts
    dims.across("A", -side_y, side_y, H, "above")
    dims.across("A2", -rail_y, rail_y, 0)
    dims.add("left", "A3", (0, -side_y, edge_z), (0, -rail_y, 0), "below")
    dims.add("left", "H", (0, rail_y, 0), (0, side_y, H), "left")
    dims.add("left", "H1", (0, rail_y + 1, H - size["H1"]), (0, side_y, H), "left")
    dims.upright("V1", edge_z, H, -side_y)
    dims.optional.upright("flange", H - size.get("flange", 0), H, -side_y)


def _tolerance_text(data: Mapping[str, Figure], symbol: str) -> str:
    tolerance = data.get(f"{symbol}_tolerance")
    if tolerance is None:
        return ""
    return f"±{float(tolerance) / 1000:g}" if tolerance.unit == "µm" else str(tolerance)


def _hole_text(dimensions: Mapping[str, Figure]) -> str:
    if "S3" in dimensions:
        return f"Ø{dimensions['S3'].marked}, through"
    if "flange" in dimensions:
        return f"{dimensions['S2']}, through"
    return f"{dimensions['S2']}, {dimensions['N3'].marked} deep"


def matched_set(dimensions: Mapping[str, Figure], drilling: Drilling, notes: list[str]) -> Drawing:
    """Returns the drawing of a set with these `dimensions`, its rails' `drilling`, and `notes`."""
    size = numbers_of(dimensions)
    dims = Dimensioner(dimensions)
    dims.row(drilling.xs, size["L"], 0, ("T1", "T", "T2"))
    dims.along("L", 0, size["L"], 0, label="L = <>")
    dims.upright("H", 0, size["H"], -size["A"] / 2)
    dims.across("A", -size["A"] / 2, size["A"] / 2, size["H"], "above")
    return Drawing(dims.views(section_x=None), notes=(*notes, _NOT_BINDING), hidden_lines=False)

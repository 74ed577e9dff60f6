"""The views and dimensions on the purchase drawings."""

from collections.abc import Mapping

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.drilling import Drilling, row_ys
from linear_cad.families.guides.ball_rail.shapes.sections import RailSection
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.toolkit.dimensioning import Dimensioner

_NOT_BINDING = "Raceways, chamfers and other outlines without a dimension are illustrative."


def rail(
    drilling: Drilling, dimensions: Mapping[str, Figure], data: Mapping[str, Figure], covered: bool
) -> Drawing:
    size, dims = numbers_of(dimensions), Dimensioner(dimensions)
    L, T, H2, side = drilling.length, drilling.T, size["H2"], size["A2"] / 2
    first, last, ys = drilling.xs[0], drilling.xs[-1], row_ys(size)
    dims.along("T1", 0, first, 0, label="T1 = <>")
    dims.along("T2", last, L, 0, label="T2 = <>")
    dims.along("L", 0, L, 0, label="L = <>")
    if drilling.holes > 1:
        pitches = f"n × T = {drilling.holes - 1} × {format_plain(T)} = <>"
        dims.along("T", first, last, 0, label=pitches)
        dims.along("T", first, first + T, H2, "above", "T = <>")
    count, y = drilling.holes * len(ys), ys[-1]
    dims.across("A2", -side, side, 0)
    if "thread" in dimensions:
        holes = f"{count} × {dimensions['thread']}, {format_plain(size['N3'])} deep, from below"
        dims.point_at("top", (first, ys[0], H2), holes, "below")
        dims.upright("H2", 0, H2, -side)
    else:
        D, S5 = size["D"] / 2, size["S5"] / 2
        holes = f"{count} × Ø{dimensions['S5'].marked}, counterbore Ø{dimensions['D'].marked}"
        if "hole_position" in data:
            holes += f", position Ø{format_plain(float(data['hole_position']))}"
        dims.point_at("top", (first, ys[0] - D, H2), holes, "below")
        dims.across("S5", y - S5, y + S5, 0, label="Ø<>")
        dims.across("D", y - D, y + D, H2, "above", "Ø<>")
        dims.upright("H2", 0, H2, -side)
        dims.add("left", "N6", (0, side, 0), (0, y + D, size["N6"]), "left")
    dims.optional.across("T3", ys[0], y, H2, "above")
    notes = [_NOT_BINDING, "The tables hold no tolerance for the length or the section."]
    if covered:
        notes.append("With cover strip; the height is without it.")
    if drilling.joints:
        notes.append(
            f"In {len(drilling.sections)} matched sections. The maker places the joints, clear of "
            f"the holes; the model's longest section is {format_plain(drilling.longest_section)} "
            "mm."
        )
    shown = both_ends(0, L, first + 1.5 * T, drilling.T2 + 1.5 * T)
    return Drawing(dims.views(section_x=first), shown, tuple(notes))


def strip(rail: Row, dimensions: Mapping[str, Figure]) -> Drawing:
    length, keep, dims = float(dimensions["L"]), 4 * rail["A2"], Dimensioner(dimensions)
    dims.along("L", 0, length, rail["H2"], label="L = <>")
    note = "L is the length of the rail. The section is illustrative: the catalogue prints none."
    return Drawing(dims.views(None), both_ends(0, length, keep, keep), (note,))


def carriage(
    rail: RailSection, dimensions: Mapping[str, Figure], data: Mapping[str, Figure]
) -> Drawing:
    size = numbers_of(dimensions)
    H, side, rail_side = size["H"], size["A"] / 2, size["A2"] / 2
    x, y, low = size.get("E2", 0) / 2, size["E1"] / 2, H - size["H1"]

    def tolerance(symbol: str) -> str:
        given = data.get(f"{symbol}_tolerance")
        return f"±{float(given) / 1000:g}" if given and given.unit == "µm" else str(given or "")

    dims, edge = Dimensioner(dimensions, tolerance), H - size["V1"]
    for symbol in ("B1", "B"):
        dims.along(symbol, -size[symbol] / 2, size[symbol] / 2, H, "above")
    if "B2" in size:
        reach, nipple_z = size["B2"] / 2, H - size["N5"]
        dims.along("B2", -reach, reach, nipple_z, "above")
        dims.add("front", "N5", (-reach, 0, nipple_z), (-size["B1"] / 2, 0, H), "left")
    elif "G" in size:
        dims.along("G", size["B"] / 2, size["B"] / 2 + size["G"], H - size["N5"], "above")
    dims.optional.add("top", "E2", (-x, -y, H), (x, -y, H), "below")
    dims.add("top", "E1", (x, -y, H), (x, y, H), "right")
    dims.point_at("top", (x, y, H), f"{4 if x else 2} × {_hole(dimensions)}")
    dims.across("A", -side, side, H, "above")
    dims.across("A2", -rail_side, rail_side, 0)
    dims.add("left", "A3", (0, -side, edge), (0, -rail_side, 0), "below")
    dims.add("left", "H", (0, rail_side, 0), (0, side, H), "left")
    dims.add("left", "H1", (0, rail_side + 1, low), (0, side, H), "left")
    dims.upright("V1", edge, H, -side)
    dims.optional.upright("flange", H - size.get("flange", 0), H, -side)
    views = dims.views(
        section_x=x,
        centre_lines={
            "top": (((-size["B"] / 2, 0, H), (size["B"] / 2, 0, H)),),
            "left": (((x, 0, 0), (x, 0, H)),),
        },
        neighbour=tuple((x, across, up) for across, up in rail.corners()),
    )
    notes = (
        f"The reference edge is the face {dimensions['V1'].marked} high, on the right as seen "
        "from the left.",
        *(
            [f"H and A3 differ by at most {data['spread']} between the carriages of one set."]
            if "spread" in data
            else []
        ),
        "H, A2 and A3 are measured to the rail, which is not included.",
        _NOT_BINDING,
    )
    return Drawing(views, notes=notes)


def _hole(dimensions: Mapping[str, Figure]) -> str:
    name = f"Ø{dimensions['S3'].marked}" if "S3" in dimensions else str(dimensions["S2"])
    through = "flange" in dimensions or "S3" in dimensions
    return f"{name}, through" if through else f"{name}, {dimensions['N3'].marked} deep"


def matched_set(dimensions: Mapping[str, Figure], drilling: Drilling, notes: list[str]) -> Drawing:
    size, dims = numbers_of(dimensions), Dimensioner(dimensions)
    dims.row(drilling.xs, size["L"], 0, ("T1", "T", "T2"))
    dims.along("L", 0, size["L"], 0, label="L = <>")
    dims.upright("H", 0, size["H"], -size["A"] / 2)
    dims.across("A", -size["A"] / 2, size["A"] / 2, size["H"], "above")
    return Drawing(dims.views(None), notes=(*notes, _NOT_BINDING), hidden_lines=False)

"""The views and dimensions on the purchase drawings."""

from collections.abc import Mapping

from linear_cad.base.numbers import plain
from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.catalog.table import Row
from linear_cad.families.ball_rail.drilling import Drilling, row_ys
from linear_cad.geometry.frames import Vector
from linear_cad.geometry.views import Annotation, Callout, Drawing, Length, View, both_ends

_NOT_BINDING = "Raceways, chamfers and other outlines without a dimension are illustrative."


def rail(
    row: Row,
    drilling: Drilling,
    dimensions: Mapping[str, Figure],
    data: Mapping[str, Figure],
    covered: bool,
) -> Drawing:
    L, T, H2, side = drilling.length, drilling.T, row["H2"], row["A2"] / 2
    first, last, ys = drilling.xs[0], drilling.xs[-1], row_ys(row)
    y, D, S5 = ys[-1], row["D"] / 2, row["S5"] / 2

    def printed(symbol: str, label: str = "<>") -> str:
        return dimensions[symbol].for_drawing(label)

    pattern: list[Annotation] = [
        Length((0, 0, 0), (first, 0, 0), "below", "T1 = <>"),
        Length((last, 0, 0), (L, 0, 0), "below", "T2 = <>"),
        Length((0, 0, 0), (L, 0, 0), "below", "L = <>"),
    ]
    if drilling.holes > 1:
        pitches = f"n × T = {drilling.holes - 1} × {plain(T)} = <>"
        pattern += [
            Length((first, 0, 0), (last, 0, 0), "below", pitches),
            Length((first, 0, H2), (first + T, 0, H2), "above", "T = <>"),
        ]
    holes = f"{drilling.holes * len(ys)} × Ø{plain(2 * S5)}, counterbore Ø{plain(2 * D)}"
    if "hole_position" in data:
        holes += f", position Ø{plain(float(data['hole_position']))}"
    across = [
        Length((first, -side, 0), (first, side, 0), "below", printed("A2")),
        Length((first, y - S5, 0), (first, y + S5, 0), "below", printed("S5", "Ø<>")),
        Length((first, y - D, H2), (first, y + D, H2), "above", printed("D", "Ø<>")),
        Length((first, -side, 0), (first, -side, H2), "right", printed("H2")),
        Length((first, side, 0), (first, y + D, row["N6"]), "left", printed("N6")),
    ]
    if len(ys) > 1:
        across.append(Length((first, ys[0], H2), (first, y, H2), "above", printed("T3")))
    notes = [_NOT_BINDING, "The catalogue prints no tolerance for the length or the section."]
    if covered:
        notes.append("With cover strip; the height is without it.")
    if drilling.joints:
        notes.append(
            f"In {len(drilling.sections)} matched sections. The maker places the joints, clear of "
            f"the holes; the model's longest section is {plain(drilling.longest_section)} mm."
        )
    views = (
        View("front", tuple(pattern)),
        View("top", (Callout((first, ys[0] - D, H2), "below", holes),)),
        View("left", tuple(across), section_x=first, enlarged=True),
    )
    return Drawing(views, both_ends(0, L, first + 1.5 * T, drilling.T2 + 1.5 * T), tuple(notes))


def strip(rail: Row, length: float) -> Drawing:
    H2, keep = rail["H2"], 4 * rail["A2"]
    views = (
        View("front", (Length((0, 0, H2), (length, 0, H2), "below", "L = <>"),)),
        View("top"),
        View("left", enlarged=True),
    )
    note = "L is the length of the rail. The section is illustrative: the catalogue prints none."
    return Drawing(views, both_ends(0, length, keep, keep), (note,))


def carriage(
    row: Row, rail: Row, dimensions: Mapping[str, Figure], data: Mapping[str, Figure]
) -> Drawing:
    size = numbers_of(dimensions)
    H, side, rail_side = size["H"], size["A"] / 2, size["A2"] / 2
    x, y, low = size["E2"] / 2, size["E1"] / 2, H - size["H1"]

    def label(symbol: str) -> str:
        tolerance = data.get(f"{symbol}_tolerance")
        return dimensions[symbol].for_drawing(
            f"<> ±{float(tolerance) / 1000:g}" if tolerance else "<>"
        )

    def centred(symbol: str, z: float) -> Length:
        return Length((-size[symbol] / 2, 0, z), (size[symbol] / 2, 0, z), "above", label(symbol))

    lengths = [centred("B1", H), centred("B", H)]
    if "B2" in size:
        nipple = (-size["B2"] / 2, 0, H - size["N5"])
        lengths += [
            centred("B2", nipple[2]),
            Length(nipple, (-size["B1"] / 2, 0, H), "left", label("N5")),
        ]
    plan = (
        Length((-x, -y, H), (x, -y, H), "below", label("E2")),
        Length((x, -y, H), (x, y, H), "right", label("E1")),
        Callout((x, y, H), "above", f"4 × {dimensions['S2']}, {plain(size['N3'])} deep"),
    )
    section = (
        Length((x, -side, H), (x, side, H), "above", label("A")),
        Length((x, -rail_side, 0), (x, rail_side, 0), "below", label("A2")),
        Length((x, -side, H - size["V1"]), (x, -rail_side, 0), "below", label("A3")),
        Length((x, rail_side, 0), (x, side, H), "left", label("H")),
        Length((x, rail_side + 1, low), (x, side, H), "left", label("H1")),
        Length((x, -side, H - size["V1"]), (x, -side, H), "right", label("V1")),
    )
    rail_outline: tuple[Vector, ...] = tuple(
        (x, across, up)
        for across, up in (
            (-rail_side, 0),
            (rail_side, 0),
            (rail_side, rail["H2"]),
            (-rail_side, rail["H2"]),
        )
    )
    views = (
        View("front", tuple(lengths)),
        View("top", plan, centre_lines=(((-size["B"] / 2, 0, H), (size["B"] / 2, 0, H)),)),
        View(
            "left",
            section,
            x,
            enlarged=True,
            centre_lines=(((x, 0, 0), (x, 0, H)),),
            neighbour=rail_outline,
        ),
    )
    notes = (
        f"The reference edge is the face {plain(size['V1'])} high, on the right as seen "
        "from the left.",
        *(
            [f"H and A3 differ by at most {data['spread']} between carriages on one rail."]
            if "spread" in data
            else []
        ),
        "H, A2 and A3 are measured to the rail, which is not included.",
        _NOT_BINDING,
    )
    return Drawing(views, notes=notes)

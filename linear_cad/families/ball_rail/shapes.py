"""Rails and carriages, in the catalogue's symbols.

The catalogue gives envelopes and holes. Grooves, chamfers, gaps and the split of a carriage's end
into cap and seal are assumed here, in proportion to the printed dimensions.
"""

from linear_cad.catalog.table import Row
from linear_cad.families.ball_rail.drilling import Drilling, row_ys
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, X, Z, scale
from linear_cad.geometry.profiles import rectangle, symmetric
from linear_cad.geometry.recipe import Arc, Body, Holes, Profile, Revolve, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.fasteners import tapped_holes
from linear_cad.toolkit.shape_model import Model

_STEEL_GAP = 0.3  # between a carriage's steel body and its rail; it clears the cover strip
_SEAL_GAP = 0.15
_SETBACK = 0.2  # of caps, and of the side below the reference edge, behind the steel body


def _chamfer(rail: Row) -> float:
    return round(0.05 * rail["H2"], 2)


def raceway_height(rail: Row) -> float:
    return 0.7 * rail["H2"]


def _groove(rail: Row) -> tuple[float, float]:
    """Half the width, and the depth."""
    return 0.13 * rail["H2"], 0.09 * rail["H2"]


def rail_profile(row: Row) -> Profile:
    side, top, c = row["A2"] / 2, row["H2"], _chamfer(row)
    z, (half, depth) = raceway_height(row), _groove(row)
    return symmetric(
        (
            (side - c, 0),
            (side, c),
            (side, z - half),
            Arc((side - depth, z), (side, z + half)),
            (side, top - c),
            (side - c, top),
        )
    )


def _strip_profile(rail: Row, thickness: float) -> Profile:
    """Lies on the rail's top and clips over its chamfers."""
    side, top, c = rail["A2"] / 2, rail["H2"], _chamfer(rail)
    return symmetric(
        ((side - c, top), (side, top - c), (side, top - c + thickness), (side - c, top + thickness))
    )


def rail(row: Row, drilling: Drilling, strip: Row | None, drawing: Drawing) -> Model:
    H2, N6, L = row["H2"], row["N6"], drilling.length
    counterbore = ((row["D"], H2 - N6), (row["S5"], H2))
    bodies, xs = [], drilling.xs
    for number, (start, end) in enumerate(drilling.sections, 1):
        entries = tuple((x, y, H2) for x in xs if start < x < end for y in row_ys(row))
        bodies.append(
            Body(
                f"rail section {number}" if drilling.joints else "rail",
                materials.STAINLESS,
                (along_x(rail_profile(row), start, end),),
                holes=(Holes("fixing", entries, DOWN, counterbore),),
            )
        )
    if strip:
        bodies.append(_strip(row, strip, L))
    frames = {
        "base": Frame(),
        "end": Frame((L, 0, 0)),
        "carriage": Frame((L / 2, 0, 0)),
        "first_hole": Frame((drilling.T1, row_ys(row)[0], 0)),
        "reference_edge": Frame((0, -row["A2"] / 2, 0)),
    }
    return Model(tuple(bodies), drawing, frames)


def _strip(rail: Row, strip: Row, length: float) -> Body:
    sheet = along_x(_strip_profile(rail, strip["thickness"]), 0, length)
    return Body("cover strip", materials.STRIP_STEEL, (sheet,))


def loose_strip(rail: Row, strip: Row, length: float, drawing: Drawing) -> Model:
    """In the frame of its rail."""
    return Model((_strip(rail, strip, length),), drawing, {"base": Frame()})


def _saddle(row: Row, rail: Row, setback: float, gap: float) -> Profile:
    """A carriage's cross-section: it straddles the rail, with a rib reaching into each groove."""
    side, top, bottom = row["A"] / 2 - setback, row["H"] - setback, row["H"] - row["H1"]
    inside, roof, c = row["A2"] / 2 + gap, rail["H2"] + gap, _chamfer(rail)
    z, (half, depth) = raceway_height(rail), _groove(rail)
    return symmetric(
        (
            (inside, roof),
            (inside, z + 0.8 * half),
            Arc((inside - 0.9 * depth, z), (inside, z - 0.8 * half)),
            (inside, bottom),
            (side - 2 * c, bottom),
            (side, bottom + 2 * c),
            (side, top - c / 2),
            (side - c / 2, top),
        )
    )


def carriage(row: Row, rail: Row, with_longitudinal_seals: bool, drawing: Drawing) -> Model:
    """In the frame of its rail, centred on x = 0, with the reference edge towards −Y."""
    A, B, B1, H = row["A"], row["B"], row["B1"], row["H"]
    E1, E2, bottom = row["E1"], row["E2"], H - row["H1"]
    entries = tuple((x, y, H) for x in (-E2 / 2, E2 / 2) for y in (-E1 / 2, E1 / 2))
    relief = rectangle(-A, 0, -A / 2 + _SETBACK, H - row["V1"])
    bodies = [
        Body(
            "body",
            materials.STAINLESS,
            (along_x(_saddle(row, rail, 0, _STEEL_GAP), -B1 / 2, B1 / 2),),
            (along_x(relief, -B1, B1),),
            (tapped_holes("fixing", entries, DOWN, row.text("S2"), row["N3"]),),
        )
    ]
    for end, sign in (("front", 1), ("rear", -1)):
        bodies += _carriage_end(row, rail, end, sign)
    if with_longitudinal_seals:
        inner, outer = row["A2"] / 2 + _SEAL_GAP, A / 2 - _SETBACK - 2 * _chamfer(rail)
        for name, sign in (("left", 1), ("right", -1)):
            lip = rectangle(sign * inner, H - row["H1_sealed"], sign * outer, bottom)
            seal = along_x(lip, -B / 2, B / 2)
            bodies.append(Body(f"longitudinal seal {name}", materials.ELASTOMER, (seal,)))
    frames = {
        "rail": Frame(),
        "top": Frame((0, 0, H), Z),
        "reference_edge": Frame((0, -A / 2, H)),
    }
    return Model(tuple(bodies), drawing, frames)


def _carriage_end(row: Row, rail: Row, end: str, sign: int) -> list[Body]:
    steel, face = sign * row["B1"] / 2, sign * row["B"] / 2
    seat = steel + 0.78 * (face - steel)
    outwards = scale(X, sign)
    cap = along_x(_saddle(row, rail, _SETBACK, _STEEL_GAP), steel, seat)
    seal = along_x(_saddle(row, rail, 1.5 * _SETBACK, _SEAL_GAP), seat, face)
    bodies = [Body(f"end cap {end}", materials.PLASTIC, (cap,))]
    if not row.has("B2"):
        entry = (face, 0, (row["H"] + rail["H2"]) / 2)
        port = Holes("lubrication", (entry,), scale(outwards, -1), ((0.8, abs(face - seat)),))
        return [*bodies, Body(f"seal {end}", materials.ELASTOMER, (seal,), holes=(port,))]
    # A funnel nipple of diameter K on each face, N5 below the top; B2 runs over both.
    r, reach = row["K"] / 2, (row["B2"] - row["B"]) / 2
    funnel = (
        (0, 0),
        (0.8 * r, 0),
        (r, 0.3 * reach),
        (r, reach),
        (0.7 * r, reach),
        (0, 0.4 * reach),
    )
    nipple = Revolve(funnel, Frame.facing((face, 0, row["H"] - row["N5"]), outwards))
    return [
        *bodies,
        Body(f"seal {end}", materials.ELASTOMER, (seal,)),
        Body(f"lube nipple {end}", materials.BRASS, (nipple,)),
    ]

"""Rails and carriages, in the symbols of the tables.

The catalogues give envelopes and holes. Gaps, nipples, and the split of a carriage's end into cap
and seal are assumed here, in proportion to the printed dimensions.
"""

from collections.abc import Iterator, Mapping

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.guides.ball_rail.catalogue.drilling import Drilling, Sizes, row_ys
from linear_cad.families.guides.ball_rail.shapes.sections import RailSection, saddle
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, X, Z, scale
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Holes, Profile, Revolve, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.shape_model import Model

Figures = Mapping[str, Figure]
_STEEL_GAP = 0.3  # between a carriage's steel body and its rail; it clears the cover strip
_SEAL_GAP = 0.15
_SETBACK = 0.2  # of caps, and of the side below the reference edge, behind the steel body
_CAP_THICKNESS = 1


def rail(
    figures: Figures,
    section: RailSection,
    steel: materials.Material,
    drilling: Drilling,
    covers: tuple[Body, ...],
    drawing: Drawing,
) -> Model:
    size, bodies = numbers_of(figures), []
    H2, L, xs, ys = size["H2"], drilling.length, drilling.xs, row_ys(size)
    for number, (start, end) in enumerate(drilling.sections, 1):
        spots = [(x, y) for x in xs if start < x < end for y in ys]
        if "thread" in figures:
            below = tuple((x, y, 0.0) for x, y in spots)
            holes = fasteners.tapped_holes("fixing", below, Z, str(figures["thread"]), size["N3"])
        else:
            counterbore = ((size["D"], H2 - size["N6"]), (size["S5"], H2))
            holes = Holes("fixing", tuple((x, y, H2) for x, y in spots), DOWN, counterbore)
        name = f"rail section {number}" if drilling.joints else "rail"
        bodies.append(Body(name, steel, (along_x(section.outline(), start, end),), holes=(holes,)))
    frames = {
        "base": Frame(),
        "end": Frame((L, 0, 0)),
        "carriage": Frame((L / 2, 0, 0)),
        "first_hole": Frame((drilling.T1, ys[0], 0)),
        "reference_edge": Frame((0, -size["A2"] / 2, 0)),
    }
    return Model((*bodies, *covers), drawing, frames)


def cover_strip(section: RailSection, thickness: float, length: float) -> Body:
    """In the frame of its rail."""
    return Body(
        "cover strip", materials.STRIP_STEEL, (along_x(section.strip(thickness), 0, length),)
    )


def hole_caps(size: Sizes, drilling: Drilling) -> Body:
    disc = rectangle(0, -_CAP_THICKNESS, size["D"] / 2, 0)
    caps = (Revolve(disc, Frame((x, y, size["H2"]))) for x in drilling.xs for y in row_ys(size))
    return Body("hole caps", materials.PLASTIC, tuple(caps))


def carriage(
    figures: Figures, rail: RailSection, steel: materials.Material, lip_mm: float, drawing: Drawing
) -> Model:
    """In the frame of its rail, centred on x = 0, with the reference edge towards −Y.

    Longitudinal seals take the lowest `lip_mm` of its height H1.
    """
    size = numbers_of(figures)
    size["H1"] -= lip_mm
    A, B, B1, H, flange = size["A"], size["B"], size["B1"], size["H"], size.get("flange", 0)
    xs = (-size["E2"] / 2, size["E2"] / 2) if "E2" in size else (0,)
    entries = tuple((x, y, H) for x in xs for y in (-size["E1"] / 2, size["E1"] / 2))
    depth = flange or size["N3"]
    if "S3" in size:
        holes = Holes("fixing", entries, DOWN, ((size["S3"], flange or size["H1"]),))
    else:
        holes = fasteners.tapped_holes("fixing", entries, DOWN, str(figures["S2"]), depth)
    # Under a flange the body leaves room for screws from below.
    width = size["E1"] - 2 * holes.steps[0][0] if flange else A
    relief = along_x(rectangle(-A, 0, -A / 2 + _SETBACK, H - size["V1"]), -B1, B1)
    outline = saddle(size, rail, width, 0, _STEEL_GAP, flange)
    bodies = [Body("body", steel, (along_x(outline, -B1 / 2, B1 / 2),), (relief,), (holes,))]
    for end, sign in (("front", 1), ("rear", -1)):
        bodies += _carriage_end(size, rail, width, end, sign)
    for name, sign in (("left", 1), ("right", -1)) if lip_mm else ():
        inner, outer = rail.side + _SEAL_GAP, A / 2 - _SETBACK - 2 * rail.chamfer
        lip = rectangle(sign * inner, H - size["H1"] - lip_mm, sign * outer, H - size["H1"])
        bodies.append(
            Body(f"longitudinal seal {name}", materials.ELASTOMER, (along_x(lip, -B / 2, B / 2),))
        )
    frames = {"rail": Frame(), "top": Frame((0, 0, H), Z), "reference_edge": Frame((0, -A / 2, H))}
    return Model(tuple(bodies), drawing, frames)


def _carriage_end(
    size: Sizes, rail: RailSection, width: float, end: str, sign: int
) -> Iterator[Body]:
    steel, face = sign * size["B1"] / 2, sign * size["B"] / 2
    seat, outwards = steel + 0.78 * (face - steel), scale(X, sign)
    cap = along_x(saddle(size, rail, width, _SETBACK, _STEEL_GAP), steel, seat)
    seal = along_x(saddle(size, rail, width, 1.5 * _SETBACK, _SEAL_GAP), seat, face)
    yield Body(f"end cap {end}", materials.PLASTIC, (cap,))
    if "K" not in size:
        entry = (face, 0, (size["H"] + rail.top) / 2)
        port = Holes("lubrication", (entry,), scale(outwards, -1), ((0.8, abs(face - seat)),))
        yield Body(f"seal {end}", materials.ELASTOMER, (seal,), holes=(port,))
        return
    yield Body(f"seal {end}", materials.ELASTOMER, (seal,))
    # Of diameter K, N5 below the top: a funnel on each face within B2, or one ball head G long.
    if "B2" in size or sign > 0:
        r = size["K"] / 2
        outline = (
            _funnel(r, (size["B2"] - size["B"]) / 2) if "B2" in size else _ball_head(r, size["G"])
        )
        nipple = Revolve(outline, Frame.facing((face, 0, size["H"] - size["N5"]), outwards))
        yield Body(f"lube nipple {end}", materials.BRASS, (nipple,))


def _funnel(r: float, reach: float) -> Profile:
    return ((0, 0), (0.8 * r, 0), (r, 0.3 * reach), (r, reach), (0.7 * r, reach), (0, 0.4 * reach))


def _ball_head(r: float, reach: float) -> Profile:
    shares = ((1, 0), (1, 0.35), (0.5, 0.45), (0.5, 0.6), (0.75, 0.72), (0.75, 0.85), (0.4, 1))
    return ((0, 0), *((r * across, reach * along) for across, along in shares), (0, reach))

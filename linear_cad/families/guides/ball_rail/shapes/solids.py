"""The bodies of rails and carriages, in mm and in the symbols of the tables.

The catalogues give envelopes and holes. Gaps, nipples, and the split of a carriage's end into cap
and seal are assumed here, in proportion to the printed dimensions.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence

from linear_cad.catalog.figure import Figure, numbers_of
from linear_cad.families.guides.ball_rail.catalogue.drilling import Drilling, Sizes, hole_row_ys
from linear_cad.families.guides.ball_rail.shapes.sections import RailSection, saddle
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Point, X, Z, scale
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Holes, Profile, Revolve, along_x
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.shape_model import Model

_STEEL_GAP_MM = 0.3  # between a carriage's steel body and its rail; it clears the cover strip
_SEAL_GAP_MM = 0.15
_SETBACK_MM = 0.2  # of caps, and of the side below the reference edge, behind the steel body
_HOLE_CAP_THICKNESS_MM = 1
_OIL_PORT_DIAMETER_MM = 0.8
_ROUNDING_MM = 1e-6
_CAP_SHARE = 0.78  # of what a carriage's end adds to the steel body; the rest is seal
# The outline of a ball-head nipple, in shares of its radius and of its length.
_BALL_HEAD = ((1, 0), (1, 0.35), (0.5, 0.45), (0.5, 0.6), (0.75, 0.72), (0.75, 0.85), (0.4, 1))


def rail(
    figures: Mapping[str, Figure],
    section: RailSection,
    steel: materials.Material,
    drilling: Drilling,
    covers: Sequence[Body],
    make_drawing: Callable[[], Drawing],
) -> Model:
    """Returns the model of a rail that starts at x = 0, with a body for each piece.

    Args:
        figures: Its dimensions.
        section: Its cross-section.
        steel: Its material.
        drilling: Its length, holes and joints.
        covers: Any cover strip and hole caps.
        make_drawing: Makes its drawing, when that is asked for.
    """
    size = numbers_of(figures)
    xs = drilling.xs
    ys = hole_row_ys(size)
    bodies = []
    for number, (start, end) in enumerate(drilling.sections, 1):
        centres = [(x, y) for x in xs if start < x < end for y in ys]
        name = f"rail section {number}" if drilling.joints else "rail"
        bar = along_x(section.outline(), start, end)
        bodies.append(Body(name, steel, (bar,), holes=(_rail_holes(figures, size, centres),)))
    frames = {
        "base": Frame(),
        "end": Frame((drilling.length, 0, 0)),
        "carriage": Frame((drilling.length / 2, 0, 0)),
        "first_hole": Frame((drilling.T1, ys[0], 0)),
        "reference_edge": Frame((0, -size["A2"] / 2, 0)),
    }
    return Model((*bodies, *covers), make_drawing, frames)


def _rail_holes(figures: Mapping[str, Figure], size: Sizes, centres: list[Point]) -> Holes:
    """Returns holes that are tapped from below, or else counterbored from above."""
    if "thread" in figures:
        below = tuple((x, y, 0.0) for x, y in centres)
        return fasteners.tapped_holes("fixing", below, Z, str(figures["thread"]), size["N3"])
    H2 = size["H2"]
    steps = ((size["D"], H2 - size["N6"]), (size["S5"], H2))
    return Holes("fixing", tuple((x, y, H2) for x, y in centres), DOWN, steps)


def cover_strip(section: RailSection, thickness: float, length: float) -> Body:
    """Returns a strip of this `thickness` and `length`, lying on a rail of this `section`."""
    strip = along_x(section.strip(thickness), 0, length)
    return Body("cover strip", materials.STRIP_STEEL, (strip,))


def hole_caps(size: Sizes, drilling: Drilling) -> Body:
    """Returns a cap in each counterbore of a rail with the dimensions `size` and a `drilling`."""
    disc = rectangle(0, -_HOLE_CAP_THICKNESS_MM, size["D"] / 2, 0)
    tops = [(x, y, size["H2"]) for x in drilling.xs for y in hole_row_ys(size)]
    return Body("hole caps", materials.PLASTIC, tuple(Revolve(disc, Frame(top)) for top in tops))


def carriage(
    figures: Mapping[str, Figure],
    rail: RailSection,
    steel: materials.Material,
    lip_mm: float,
    make_drawing: Callable[[], Drawing],
) -> Model:
    """Returns the model of a carriage in the frame of its rail, centred on x = 0.

    Its reference edge faces −Y.

    Args:
        figures: Its dimensions.
        rail: The cross-section of its rail.
        steel: The material of its body.
        lip_mm: How much of its height H1 is taken by longitudinal seals.
        make_drawing: Makes its drawing, when that is asked for.
    """
    size = numbers_of(figures)
    size["H1"] -= lip_mm
    A = size["A"]
    B1 = size["B1"]
    H = size["H"]
    flange = size.get("flange", 0)
    holes = _carriage_holes(figures, size)
    hole_diameter, _ = holes.steps[0]
    # Under a flange the body leaves room for screws from below.
    width = size["E1"] - 2 * hole_diameter if flange else A
    block = along_x(saddle(size, rail, width, 0, _STEEL_GAP_MM, flange), -B1 / 2, B1 / 2)
    below_reference_edge = along_x(rectangle(-A, 0, -A / 2 + _SETBACK_MM, H - size["V1"]), -B1, B1)

    bodies = [Body("body", steel, (block,), (below_reference_edge,), (holes,))]
    cap = saddle(size, rail, width, _SETBACK_MM, _STEEL_GAP_MM)
    seal = saddle(size, rail, width, 1.5 * _SETBACK_MM, _SEAL_GAP_MM)
    bodies += _carriage_end(size, rail, cap, seal, "front")
    bodies += _carriage_end(size, rail, cap, seal, "rear")
    if lip_mm:
        bodies += _longitudinal_seals(size, rail, lip_mm)
    frames = {"rail": Frame(), "top": Frame((0, 0, H), Z), "reference_edge": Frame((0, -A / 2, H))}
    return Model(tuple(bodies), make_drawing, frames)


def _carriage_holes(figures: Mapping[str, Figure], size: Sizes) -> Holes:
    xs = (-size["E2"] / 2, size["E2"] / 2) if "E2" in size else (0,)
    ys = (-size["E1"] / 2, size["E1"] / 2)
    entries = tuple((x, y, size["H"]) for x in xs for y in ys)
    flange = size.get("flange")
    if "S3" in size:
        return Holes("fixing", entries, DOWN, ((size["S3"], flange or size["H1"]),))
    return fasteners.tapped_holes("fixing", entries, DOWN, str(figures["S2"]), flange or size["N3"])


def _longitudinal_seals(size: Sizes, rail: RailSection, lip_mm: float) -> Iterator[Body]:
    inner = rail.half_width + _SEAL_GAP_MM
    outer = size["A"] / 2 - _SETBACK_MM - 2 * rail.chamfer
    underside = size["H"] - size["H1"]
    for name, sign in (("left", 1), ("right", -1)):
        outline = rectangle(sign * inner, underside - lip_mm, sign * outer, underside)
        lip = along_x(outline, -size["B"] / 2, size["B"] / 2)
        yield Body(f"longitudinal seal {name}", materials.ELASTOMER, (lip,))


def _carriage_end(
    size: Sizes, rail: RailSection, cap_outline: Profile, seal_outline: Profile, end: str
) -> Iterator[Body]:
    """Yields the cap, seal, equipment and nipple at the `end` "front", towards +X, or "rear"."""
    sign = 1 if end == "front" else -1
    outwards = scale(X, sign)
    steel_x = sign * size["B1"] / 2
    face_x = sign * size["B"] / 2
    seal_x = steel_x + _CAP_SHARE * (face_x - steel_x)
    yield Body(f"end cap {end}", materials.PLASTIC, (along_x(cap_outline, steel_x, seal_x),))

    seal = along_x(seal_outline, seal_x, face_x)
    if "K" in size or "B3" in size:
        yield Body(f"seal {end}", materials.ELASTOMER, (seal,))
    else:  # with no nipple, oil goes in through the seal
        entry = (face_x, 0, (size["H"] + rail.height) / 2)
        steps = ((_OIL_PORT_DIAMETER_MM, abs(face_x - seal_x)),)
        port = Holes("lubrication", (entry,), scale(outwards, -1), steps)
        yield Body(f"seal {end}", materials.ELASTOMER, (seal,), holes=(port,))
    if "B3" in size:  # scrapers, further seals and lubricators, as one envelope
        outer_x = size["B2"] - size["B3"] if end == "front" else -size["B3"]
        if abs(outer_x - face_x) > _ROUNDING_MM:
            envelope = along_x(seal_outline, face_x, outer_x)
            yield Body(f"equipment {end}", materials.PLASTIC, (envelope,))
        face_x = outer_x
    if "K" not in size:
        return

    # Of diameter K, N5 below the top: a funnel on each face within B2, or one ball head G long.
    if "B2" in size and "B3" not in size:
        outline = _funnel(size["K"] / 2, (size["B2"] - size["B"]) / 2)
    elif end == "front":
        outline = _ball_head(size["K"] / 2, size["G"])
    else:
        return
    nipple = Revolve(outline, Frame.facing((face_x, 0, size["H"] - size["N5"]), outwards))
    yield Body(f"lube nipple {end}", materials.BRASS, (nipple,))


def _funnel(radius: float, length: float) -> Profile:
    return (
        (0, 0),
        (0.8 * radius, 0),
        (radius, 0.3 * length),
        (radius, length),
        (0.7 * radius, length),
        (0, 0.4 * length),
    )


def _ball_head(radius: float, length: float) -> Profile:
    flank = [(radius * across, length * along) for across, along in _BALL_HEAD]
    return ((0, 0), *flank, (0, length))

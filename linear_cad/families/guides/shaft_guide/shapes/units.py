"""The blocks SC and SBR, centred on the origin, with the shaft on the X axis.

The mounting face is at z = H, and SBR opens towards −Z. The bushing's seat, the relief of the sides
and the slopes are assumed.
"""

from collections.abc import Iterator

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.housings import bore_cuts, finish, hole_entries
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Point
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_RELIEF = 0.5  # of the sides, beyond the reference edges


def closed_unit(spec: Spec) -> Model:
    """Its belly hangs between two ledges, on which the heads of through screws sit."""
    H, corners, thread = spec["H"], spec["corner_height"], spec.text("thread")
    ledge, low, drill = H - corners, H - spec["height"], fasteners.tap_drill(thread)
    belly = (spec["across"] - fasteners.counterbore(fasteners.screw_through(drill))) / 2
    underside = (
        (spec["width"] / 2 - _RELIEF, ledge),
        (belly, ledge),
        (belly - 0.6 * (ledge - low), low),
    )
    tapped = fasteners.thread_of(thread, spec["depth"])
    holes = Holes("fixing", hole_entries(spec), DOWN, ((drill, corners),), tapped)
    dims = spec.dimensioner()
    dims.upright("corner_height", ledge, H, -spec["width"] / 2)
    return _unit(spec, underside, holes, dims)


def open_unit(spec: Spec) -> Model:
    side, low = spec["width"] / 2 - _RELIEF, spec["H"] - spec["height"]
    holes = fasteners.tapped_holes(
        "fixing", hole_entries(spec), DOWN, spec.text("thread"), spec["depth"]
    )
    dims, y = spec.dimensioner(), spec["across"] / 2
    dims.upright("depth", spec["H"] - spec["depth"], spec["H"], y)
    dims.across("gap", -spec["gap"] / 2, spec["gap"] / 2, -0.45 * spec["d"])
    return _unit(spec, ((side, low + 1), (side - 1, low)), holes, dims)


def _unit(spec: Spec, underside: tuple[Point, ...], holes: Holes, dims: Dimensioner) -> Model:
    H, side, end = spec["H"], spec["width"] / 2, spec["length"] / 2
    edge, seat = H - spec["edge_height"], _seat_diameter(spec)
    outline = symmetric(((side, H), (side, edge), (side - _RELIEF, edge), *underside))
    housing = Body(
        "housing",
        spec.material,
        (along_x(outline, -end, end),),
        tuple(bore_cuts(spec, seat)),
        (holes,),
    )
    dims.upright("edge_height", edge, H, -side)
    return finish(spec, [housing, *_inside(spec, seat)], dims, holes.entries[-1][0])


def _seat_diameter(spec: Spec) -> float:
    d, wall = spec["d"], min(spec["H"], spec["height"] - spec["H"]) - spec["d"] / 2
    return spec.bushing.get("D", d + min(0.6 * d, 1.7 * wall))


def _inside(spec: Spec, seat: float) -> Iterator[Body]:
    """The bushing, or the two of a long block as one, with a seal at each end."""
    d, cut = spec["d"], tuple(bore_cuts(spec, seat)[1:])
    room = spec["length"] - 0.25 * d
    end, seal = min(spec.bushing["length"], room) / 2, 0.08 * d
    yield Body("bushing", materials.STEEL, (ring(d, seat, seal - end, end - seal),), cut)
    for name, sign in (("front", 1), ("rear", -1)):
        solid = ring(d, seat, sign * (end - seal), sign * end)
        yield Body(f"seal {name}", materials.ELASTOMER, (solid,), cut)

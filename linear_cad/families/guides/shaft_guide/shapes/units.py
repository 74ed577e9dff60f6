"""Aluminium blocks such as SC and SBR. `housing_features` says how they lie.

The bushing's seat, the relief of the sides and the slopes are assumed.
"""

from collections.abc import Iterator

from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.shapes.conventions import END_SIGNS
from linear_cad.families.guides.shaft_guide.shapes.housing_features import (
    AddDimensions,
    bore_cuts,
    hole_entries,
    housing_model,
    opening_or_slit,
    underside,
)
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Point
from linear_cad.geometry.profiles import ring, symmetric
from linear_cad.geometry.recipe import Body, Holes, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

_RELIEF_MM = 0.5  # of the sides, beyond the reference edges
_CHAMFER_MM = 1


def closed_unit(spec: Spec) -> Model:
    """Return the model of `spec`, whose belly hangs between two ledges for the screws' heads."""
    thread = spec.text("thread")
    drill = fasteners.tap_drill(thread)
    ledge = spec["H"] - spec["corner_height"]
    bottom = underside(spec)
    head_room = fasteners.counterbore(fasteners.screw_through(drill))
    belly_side = (spec["across"] - head_room) / 2
    lower_outline = (
        (spec["width"] / 2 - _RELIEF_MM, ledge),
        (belly_side, ledge),
        (belly_side - 0.6 * (ledge - bottom), bottom),
    )
    steps = ((drill, spec["corner_height"]),)
    tapped = fasteners.thread_of(thread, spec["depth"])
    holes = Holes("fixing", hole_entries(spec), DOWN, steps, tapped)
    return _unit(spec, lower_outline, holes, _add_closed_unit_dimensions)


def open_unit(spec: Spec) -> Model:
    """Return the model of `spec`, a block with blind threads that is open at the bottom."""
    side = spec["width"] / 2 - _RELIEF_MM
    bottom = underside(spec)
    lower_outline = ((side, bottom + _CHAMFER_MM), (side - _CHAMFER_MM, bottom))
    entries = hole_entries(spec)
    holes = fasteners.tapped_holes("fixing", entries, DOWN, spec.text("thread"), spec["depth"])
    return _unit(spec, lower_outline, holes, _add_open_unit_dimensions)


def _unit(
    spec: Spec, lower_outline: tuple[Point, ...], holes: Holes, add_dimensions: AddDimensions
) -> Model:
    """Return a unit whose right side goes on as `lower_outline` below the reference edge."""
    side = spec["width"] / 2
    end = spec["length"] / 2
    under_edge = spec["H"] - spec["edge_height"]
    reference_edge = ((side, spec["H"]), (side, under_edge), (side - _RELIEF_MM, under_edge))
    bar = along_x(symmetric((*reference_edge, *lower_outline)), -end, end)
    seat = _seat_diameter(spec)
    housing = Body("housing", spec.material, (bar,), bore_cuts(spec, seat), (holes,))
    bodies = [housing, *_bushing_and_seals(spec, seat)]
    last_hole_x, _, _ = holes.entries[-1]
    return housing_model(spec, bodies, add_dimensions, section_x=last_hole_x)


def _seat_diameter(spec: Spec) -> float:
    """Return the bushing's outer diameter, or else one that leaves the housing a wall."""
    d = spec["d"]
    room_around_shaft = min(spec["H"], spec["height"] - spec["H"]) - d / 2
    return spec.bushing.get("D", d + min(0.6 * d, 1.7 * room_around_shaft))


def _bushing_and_seals(spec: Spec, seat: float) -> Iterator[Body]:
    """Yield the bushing, or the two of a long block as one, and a seal at each end."""
    d = spec["d"]
    cuts = opening_or_slit(spec)
    end = min(spec.bushing["length"], spec["length"] - 0.25 * d) / 2
    seal_start = end - 0.08 * d
    yield Body("bushing", materials.STEEL, (ring(d, seat, -seal_start, seal_start),), cuts)
    for name, sign in END_SIGNS.items():
        seal = ring(d, seat, sign * seal_start, sign * end)
        yield Body(f"seal {name}", materials.ELASTOMER, (seal,), cuts)


def _add_closed_unit_dimensions(spec: Spec, dims: Dimensioner) -> None:
    top = spec["H"]
    near = -spec["width"] / 2
    dims.upright("corner_height", top - spec["corner_height"], top, near)
    dims.upright("edge_height", top - spec["edge_height"], top, near)


def _add_open_unit_dimensions(spec: Spec, dims: Dimensioner) -> None:
    top = spec["H"]
    dims.upright("depth", top - spec["depth"], top, spec["across"] / 2)
    dims.across("gap", -spec["gap"] / 2, spec["gap"] / 2, -0.45 * spec["d"])
    dims.upright("edge_height", top - spec["edge_height"], top, -spec["width"] / 2)

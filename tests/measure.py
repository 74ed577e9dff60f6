"""Measures solids with the kernel's own tools, knowing nothing of how they were made."""

from itertools import combinations

from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepAlgoAPI import BRepAlgoAPI_Common
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepExtrema import BRepExtrema_DistShapeShape
from OCP.BRepGProp import BRepGProp
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps

from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.occ.topology import bounds, compound, location, parts_of


def bodies(part):
    return {body.name: shape for body, shape in build(part.recipe)}


def whole(part):
    return compound(bodies(part).values())


def volume(shape):
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties.Mass()


def mass_kg(part):
    return (
        sum(volume(shape) * body.material.density_kg_m3 for body, shape in build(part.recipe)) / 1e9
    )


def box(shape):
    """x, y and z of the lowest corner, then of the highest."""
    found = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, found, False, False)
    return (*found.CornerMin().Coord(), *found.CornerMax().Coord())


def size(shape):
    corners = box(shape)
    return tuple(corners[i + 3] - corners[i] for i in range(3))


def is_valid(shape):
    return BRepCheck_Analyzer(shape).IsValid() and volume(shape) > 0


def overlap(first, second):
    (low, high), (other_low, other_high) = bounds(first), bounds(second)
    if any(min(high[i], other_high[i]) - max(low[i], other_low[i]) < 1e-4 for i in range(3)):
        return 0
    return volume(BRepAlgoAPI_Common(first, second).Shape())


def gap(first, second):
    return BRepExtrema_DistShapeShape(first, second).Value()


def clashes(named_shapes):
    pairs = combinations(named_shapes.items(), 2)
    return [(a, b) for (a, first), (b, second) in pairs if overlap(first, second) > 1e-3]


def placed(arrangement, position_mm):
    """Each placement's solid, by name."""
    recipes = {each.model_name: each.recipe for each in arrangement.placements}
    shapes = {name: compound(shape for _, shape in build(each)) for name, each in recipes.items()}
    return {
        each.name: shapes[each.model_name].Moved(location(each.frame_at(position_mm)))
        for each in arrangement.placements
    }


def bores(shape, axis="z"):
    """Hollow cylinders along an axis: diameter, the two other coordinates, and from and to."""
    along, found = "xyz".index(axis), {}
    for face in parts_of(shape, "Face"):
        surface = BRepAdaptor_Surface(face)
        if surface.GetType() != GeomAbs_SurfaceType.GeomAbs_Cylinder:
            continue
        cylinder = surface.Cylinder()
        if abs(cylinder.Axis().Direction().Coord()[along]) < 0.999:
            continue
        point, du, dv = gp_Pnt(), gp_Vec(), gp_Vec()
        surface.D1(surface.FirstUParameter(), surface.FirstVParameter(), point, du, dv)
        outwards = du.Crossed(dv).Dot(gp_Vec(cylinder.Location(), point)) > 0
        if outwards == (face.Orientation().name == "TopAbs_REVERSED"):
            centre = [
                round(c, 4) + 0 for i, c in enumerate(cylinder.Location().Coord()) if i != along
            ]
            key, corners = (round(2 * cylinder.Radius(), 4), *centre), box(face)
            found.setdefault(key, []).extend((corners[along], corners[along + 3]))
    return sorted(
        (*key, round(min(ends), 4) + 0, round(max(ends), 4) + 0) for key, ends in found.items()
    )


def hole_centres(shapes):
    """Of the holes along Z in all these shapes."""
    return {(round(x, 3), round(y, 3)) for shape in shapes for _, x, y, *_ in bores(shape)}


def slab(shape, from_x, to_x):
    knife = BRepPrimAPI_MakeBox(gp_Pnt(from_x, -1e4, -1e4), gp_Pnt(to_x, 1e4, 1e4))
    return BRepAlgoAPI_Common(shape, knife.Shape()).Shape()

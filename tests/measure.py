"""Measures solids with the kernel's own tools, knowing nothing of how they were made."""

from collections import defaultdict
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
    envelope = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape, envelope, False, False)
    return (*envelope.CornerMin().Coord(), *envelope.CornerMax().Coord())


def size(shape):
    corners = box(shape)
    return tuple(corners[i + 3] - corners[i] for i in range(3))


def is_valid(shape):
    return BRepCheck_Analyzer(shape).IsValid() and volume(shape) > 0


def overlap(first, second):
    """The volume that two shapes share."""
    low, high = bounds(first)
    other_low, other_high = bounds(second)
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
    along = "xyz".index(axis)
    ends_by_bore = defaultdict(list)
    for face in parts_of(shape, "Face"):
        surface = BRepAdaptor_Surface(face)
        if surface.GetType() != GeomAbs_SurfaceType.GeomAbs_Cylinder:
            continue
        cylinder = surface.Cylinder()
        is_along_axis = abs(cylinder.Axis().Direction().Coord()[along]) >= 0.999
        if not is_along_axis or not _is_hollow(face, surface):
            continue
        centre = list(cylinder.Location().Coord())
        del centre[along]
        corners = box(face)
        ends_by_bore[_rounded(2 * cylinder.Radius(), *centre)] += corners[along], corners[along + 3]
    return sorted(bore + _rounded(min(ends), max(ends)) for bore, ends in ends_by_bore.items())


def _is_hollow(face, surface):
    """Whether the material lies outside a cylindrical face."""
    point = gp_Pnt()
    du = gp_Vec()
    dv = gp_Vec()
    surface.D1(surface.FirstUParameter(), surface.FirstVParameter(), point, du, dv)
    from_axis = gp_Vec(surface.Cylinder().Location(), point)
    normal_points_outwards = du.Crossed(dv).Dot(from_axis) > 0
    is_reversed = face.Orientation().name == "TopAbs_REVERSED"
    return normal_points_outwards == is_reversed


def _rounded(*values):
    return tuple(round(value, 4) + 0 for value in values)  # adding 0 turns -0.0 into 0.0


def hole_centres(shapes):
    """Of the holes along Z in all these shapes."""
    return {(round(x, 3), round(y, 3)) for shape in shapes for _, x, y, *_ in bores(shape)}


def slab(shape, from_x, to_x):
    knife = BRepPrimAPI_MakeBox(gp_Pnt(from_x, -1e4, -1e4), gp_Pnt(to_x, 1e4, 1e4))
    return BRepAlgoAPI_Common(shape, knife.Shape()).Shape()

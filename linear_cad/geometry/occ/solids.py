"""Builds the bodies of a Recipe."""

from collections.abc import Iterator
from dataclasses import replace

from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
)
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt, gp_Vec
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Frame, scale
from linear_cad.geometry.hole_rows import hole_row
from linear_cad.geometry.occ.hole_rows import repeat_holes
from linear_cad.geometry.occ.topology import Shape, boolean, moved_solid, parts_of, translation
from linear_cad.geometry.recipe import Body, Extrude, Holes, Profile, Recipe, Solid, segments

BuiltBody = tuple[Body, Shape]
NO_SOLID = (
    "These dimensions make no solid. If they come from your own tables, run "
    "'linear-cad catalog check' on their folder."
)


def build(recipe: Recipe) -> list[BuiltBody]:
    try:
        built = list(_each_once(recipe.bodies))
    except Exception as error:  # OpenCascade's exceptions share no narrower base
        raise InputError(NO_SOLID) from error
    if not all(parts_of(shape, "Solid") for _, shape in built):
        raise InputError(NO_SOLID)
    return built


def _each_once(bodies: tuple[Body, ...]) -> Iterator[BuiltBody]:
    """The sections of a long rail are mostly one solid, moved along."""
    known: dict[Body, tuple[float, Shape]] = {}
    for body in bodies:
        x = body.add[0].frame.origin[0]
        form = replace(body, name="").placed(Frame((-x, 0, 0)))
        if form in known and len(parts_of(known[form][1], "Solid")) == 1:
            yield body, moved_solid(known[form][1], (x - known[form][0], 0, 0))
        else:
            known[form] = x, build_body(body)
            yield body, known[form][1]


def build_body(body: Body) -> Shape:
    first, *others = body.add
    shape, holes = build_solid(first), list(body.holes)
    if others:
        shape = _merged_faces(boolean("fuse", shape, map(build_solid, others)))
    elif row := hole_row(body):
        drilled = repeat_holes(shape, _tools(row.first_holes), row)
        if drilled:
            shape, holes = drilled, holes[1:]
    tools = [*map(build_solid, body.cut), *(tool for each in holes for tool in _tools(each))]
    return boolean("cut", shape, tools)


def build_solid(solid: Solid) -> Shape:
    frame = solid.frame
    if isinstance(solid, Extrude):
        sweep = gp_Vec(*scale(frame.z, solid.length))
        return BRepPrimAPI_MakePrism(_face(solid.profile, frame), sweep).Shape()
    axis = gp_Ax1(gp_Pnt(*frame.origin), gp_Dir(*frame.z))
    return BRepPrimAPI_MakeRevol(_face(solid.profile, solid.plane), axis).Shape()


def _face(profile: Profile, plane: Frame) -> Shape:
    wire = BRepBuilderAPI_MakeWire()
    for segment in segments(profile):
        points = [gp_Pnt(*plane.point((*point, 0))) for point in segment if point]
        curve = points if len(points) == 2 else [GC_MakeArcOfCircle(*points).Value()]
        wire.Add(BRepBuilderAPI_MakeEdge(*curve).Edge())
    return BRepBuilderAPI_MakeFace(wire.Wire(), True).Face()


def _tools(holes: Holes) -> list[Shape]:
    tool = build_solid(holes.tool())
    return [tool.Moved(translation(entry)) for entry in holes.entries]


def _merged_faces(shape: Shape) -> Shape:
    merger = ShapeUpgrade_UnifySameDomain(shape, True, True, False)
    merger.Build()
    return merger.Shape()

"""Builds the bodies of a Recipe."""

from dataclasses import replace
from typing import Any, NamedTuple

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
from linear_cad.geometry.frames import Frame, Point, scale
from linear_cad.geometry.hole_rows import hole_row
from linear_cad.geometry.occ.hole_rows import repeat_holes
from linear_cad.geometry.occ.topology import Shape, boolean, moved_solid, parts_of, translation
from linear_cad.geometry.recipe import Body, Extrude, Holes, Profile, Recipe, Solid, segments

NO_SOLID = (
    "These dimensions make no solid. "
    "If they come from your own tables, run 'linear-cad catalog check' on their folder."
)


class BuiltBody(NamedTuple):
    """A body of a Recipe, and the kernel's shape of it."""

    body: Body
    shape: Shape


def build(recipe: Recipe) -> list[BuiltBody]:
    """Returns each body of `recipe` with its shape. Raises an InputError if one makes no solid."""
    try:
        built = _build_each_form_once(recipe.bodies)
    except Exception as error:  # OpenCascade's exceptions share no narrower base
        raise InputError(NO_SOLID) from error
    if not all(parts_of(shape, "Solid") for _, shape in built):
        raise InputError(NO_SOLID)
    return built


def build_body(body: Body) -> Shape:
    """Returns the shape of `body`: its solids fused, then cut and drilled."""
    first, *others = body.add
    shape = build_solid(first)
    holes_to_cut = body.holes
    if others:
        fused = boolean("fuse", shape, [build_solid(solid) for solid in others])
        shape = _with_faces_merged(fused)
    elif row := hole_row(body):
        drilled = repeat_holes(shape, _hole_tools(row.first_holes), row)
        if drilled is not None:
            shape = drilled
            holes_to_cut = body.holes[1:]
    tools = [build_solid(solid) for solid in body.cut]
    for holes in holes_to_cut:
        tools += _hole_tools(holes)
    return boolean("cut", shape, tools)


def build_solid(solid: Solid) -> Shape:
    """Returns the shape of `solid`, an extrusion or a revolution."""
    frame = solid.frame
    if isinstance(solid, Extrude):
        sweep = gp_Vec(*scale(frame.z, solid.length))
        return BRepPrimAPI_MakePrism(_face(solid.profile, frame), sweep).Shape()
    axis = gp_Ax1(gp_Pnt(*frame.origin), gp_Dir(*frame.z))
    return BRepPrimAPI_MakeRevol(_face(solid.profile, solid.plane), axis).Shape()


def _build_each_form_once(bodies: tuple[Body, ...]) -> list[BuiltBody]:
    """Builds bodies, but copies one that is an earlier one moved along X, as rail sections are."""
    built = []
    originals: dict[Body, BuiltBody] = {}
    for body in bodies:
        form = replace(body, name="").placed(Frame((-_start_x(body), 0, 0)))
        original = originals.get(form)
        if original and len(parts_of(original.shape, "Solid")) == 1:
            distance = _start_x(body) - _start_x(original.body)
            built.append(BuiltBody(body, moved_solid(original.shape, (distance, 0, 0))))
        else:
            originals[form] = BuiltBody(body, build_body(body))
            built.append(originals[form])
    return built


def _start_x(body: Body) -> float:
    return body.add[0].frame.origin[0]


def _face(profile: Profile, plane: Frame) -> Shape:
    """Returns the face that a profile encloses in the XY plane of a frame."""

    def in_space(point: Point) -> Any:
        return gp_Pnt(*plane.point((*point, 0)))

    wire = BRepBuilderAPI_MakeWire()
    for start, via, end in segments(profile):
        if via:
            arc = GC_MakeArcOfCircle(in_space(start), in_space(via), in_space(end))
            edge = BRepBuilderAPI_MakeEdge(arc.Value())
        else:
            edge = BRepBuilderAPI_MakeEdge(in_space(start), in_space(end))
        wire.Add(edge.Edge())
    return BRepBuilderAPI_MakeFace(wire.Wire(), True).Face()


def _hole_tools(holes: Holes) -> list[Shape]:
    """Returns the material that each of the holes removes."""
    tool = build_solid(holes.tool())
    return [tool.Moved(translation(entry)) for entry in holes.entries]


def _with_faces_merged(shape: Shape) -> Shape:
    """Returns the shape with neighbouring faces that lie on one surface made one face."""
    merger = ShapeUpgrade_UnifySameDomain(shape, True, True, False)
    merger.Build()
    return merger.Shape()

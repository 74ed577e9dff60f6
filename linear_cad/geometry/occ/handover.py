"""Hands built Recipes to build123d or CadQuery."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from linear_cad.base.errors import InputError
from linear_cad.geometry.frames import Frame, X
from linear_cad.geometry.occ.solids import BuiltBody, build
from linear_cad.geometry.occ.topology import location
from linear_cad.geometry.recipe import Recipe

_SEATS = ("carriage", "middle", "edge")  # the frames at which a bearing sits on a track


@dataclass(frozen=True)
class Group:
    """Parts that move along X as one, each with its name and its frame at the stroke's start."""

    name: str
    parts: Sequence[tuple[str, Recipe, Frame]]
    stroke_mm: float
    position_mm: float


def to_build123d(name: str, recipe: Recipe) -> Any:
    """Returns `recipe` as a build123d Compound labelled `name`, with a joint at each frame."""
    return _compound(name, recipe, build(recipe))


def groups_to_build123d(name: str, groups: Sequence[Group]) -> Any:
    """Returns `groups` as a build123d Compound labelled `name`.

    The first group stands still, and has a sliding joint for each of the others.
    """
    from build123d import Axis, Compound, LinearJoint, Location, RigidJoint

    build_once = cache(build)
    compounds = []
    for group in groups:
        members = []
        for label, recipe, frame in group.parts:
            bodies = _without_name(label, build_once(recipe))
            member = _compound(label, recipe, bodies)
            members.append(member.move(Location(location(frame))))
        compounds.append(Compound(label=group.name, children=members))
    base = compounds[0]
    for group, moving in zip(groups[1:], compounds[1:], strict=True):
        slide = LinearJoint(group.name, base, Axis.X, (0, group.stroke_mm))
        slide.connect_to(RigidJoint(base.label, moving, Location()), position=group.position_mm)
    return Compound(label=name, children=compounds)


def to_cadquery(name: str, recipe: Recipe) -> Any:
    """Returns `recipe` as a CadQuery Assembly called `name`."""
    return _cadquery_assembly().part_assembly(name, recipe, build(recipe))


def groups_to_cadquery(name: str, groups: Sequence[Group]) -> Any:
    """Returns `groups` as a CadQuery Assembly called `name`, with their travel as metadata."""
    cq = _cadquery_assembly()
    build_once = cache(build)
    travel = {group.name: (0, group.stroke_mm) for group in groups}
    assembly = cq.Assembly(name=name, metadata={"travel": travel})
    for group in groups:
        position = cq.cadquery_location(Frame((group.position_mm, 0, 0)))
        members = cq.Assembly(name=group.name, loc=position)
        for label, recipe, frame in group.parts:
            bodies = _without_name(label, build_once(recipe))
            members.add(cq.part_assembly(label, recipe, bodies), loc=cq.cadquery_location(frame))
        assembly.add(members)
    return assembly


def _without_name(name: str, bodies: list[BuiltBody]) -> list[BuiltBody]:
    """Returns the bodies with any that is called `name` renamed to "body".

    CadQuery refuses a member with the name of its assembly, as a pinion's body would have.
    """
    return [
        BuiltBody(replace(body, name="body") if body.name == name else body, shape)
        for body, shape in bodies
    ]


def _compound(name: str, recipe: Recipe, bodies: list[BuiltBody]) -> Any:
    """Returns a part for build123d. A track also gets the joint "slide", along its length."""
    from build123d import Axis, Color, Compound, LinearJoint, Location, RigidJoint

    children = []
    for body, shape in bodies:
        child = Compound.cast(shape)
        child.label = body.name
        child.color = Color(*body.material.colour)
        children.append(child)
    compound = Compound(label=name, children=children)
    for joint, frame in recipe.frames.items():
        RigidJoint(joint, compound, Location(location(frame)))
    seats = [recipe.frames[seat] for seat in _SEATS if seat in recipe.frames]
    if seats:
        _, y, z = seats[0].origin
        low, high = recipe.box
        LinearJoint("slide", compound, Axis((0, y, z), X), (low[0], high[0]))
    return compound


def _cadquery_assembly() -> Any:
    """Imports and returns our module that needs CadQuery."""
    try:
        from linear_cad.geometry.occ import cadquery_assembly
    except ImportError:
        raise InputError(
            "CadQuery is not installed. In a new environment, install Linear CAD with its extra: "
            "pip install '.[cadquery]'"
        ) from None
    return cadquery_assembly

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
    return _compound(name, recipe, build(recipe))


def groups_to_build123d(name: str, groups: Sequence[Group]) -> Any:
    """The first group stands still, and has a sliding joint for each of the others."""
    from build123d import Axis, Compound, LinearJoint, Location, RigidJoint

    built, compounds = cache(build), []
    for group in groups:
        members = [
            _compound(label, recipe, _apart_from(label, built(recipe))).move(
                Location(location(frame))
            )
            for label, recipe, frame in group.parts
        ]
        compounds.append(Compound(label=group.name, children=members))
    base = compounds[0]
    for group, moving in zip(groups[1:], compounds[1:], strict=True):
        slide = LinearJoint(group.name, base, Axis.X, (0, group.stroke_mm))
        slide.connect_to(RigidJoint(base.label, moving, Location()), position=group.position_mm)
    return Compound(label=name, children=compounds)


def _apart_from(name: str, bodies: list[BuiltBody]) -> list[BuiltBody]:
    """CadQuery refuses a member with the name of its assembly, as a pinion's body would have."""
    return [(replace(b, name="body") if b.name == name else b, shape) for b, shape in bodies]


def _compound(name: str, recipe: Recipe, bodies: list[BuiltBody]) -> Any:
    from build123d import Axis, Color, Compound, LinearJoint, Location, RigidJoint

    children = []
    for body, shape in bodies:
        child = Compound.cast(shape)
        child.label, child.color = body.name, Color(*body.material.colour)
        children.append(child)
    whole = Compound(label=name, children=children)
    for joint, frame in recipe.frames.items():
        RigidJoint(joint, whole, Location(location(frame)))
    if seat := next((recipe.frames[each] for each in _SEATS if each in recipe.frames), None):
        (start, _, _), (end, _, _) = recipe.box
        LinearJoint("slide", whole, Axis((0, *seat.origin[1:]), X), (start, end))
    return whole


def to_cadquery(name: str, recipe: Recipe) -> Any:
    return _cadquery().part_assembly(name, recipe, build(recipe))


def groups_to_cadquery(name: str, groups: Sequence[Group]) -> Any:
    cq, built = _cadquery(), cache(build)
    whole = cq.Assembly(name=name, metadata={"travel": {g.name: (0, g.stroke_mm) for g in groups}})
    for group in groups:
        members = cq.Assembly(name=group.name, loc=cq.placed(Frame((group.position_mm, 0, 0))))
        for label, recipe, frame in group.parts:
            bodies = _apart_from(label, built(recipe))
            members.add(cq.part_assembly(label, recipe, bodies), loc=cq.placed(frame))
        whole.add(members)
    return whole


def _cadquery() -> Any:
    try:
        from linear_cad.geometry.occ import cadquery_assembly
    except ImportError:
        raise InputError(
            "CadQuery is not installed. In a new environment, install Linear CAD with its extra: "
            "pip install '.[cadquery]'"
        ) from None
    return cadquery_assembly

"""Hands a built Recipe to build123d or CadQuery."""

from typing import Any

from linear_cad.base.errors import InputError
from linear_cad.geometry.occ.solids import build
from linear_cad.geometry.occ.topology import location
from linear_cad.geometry.recipe import Recipe


def to_build123d(name: str, recipe: Recipe) -> Any:
    from build123d import Color, Compound, Location, RigidJoint

    children = []
    for body, shape in build(recipe):
        child = Compound.cast(shape)
        child.label, child.color = body.name, Color(*body.material.colour)
        children.append(child)
    whole = Compound(label=name, children=children)
    for joint, frame in recipe.frames.items():
        RigidJoint(joint, whole, Location(location(frame)))
    return whole


def to_cadquery(name: str, recipe: Recipe) -> Any:
    try:
        import cadquery
    except ImportError:
        raise InputError(
            "CadQuery is not installed. In a new environment, install Linear CAD with its extra: "
            "pip install '.[cadquery]'"
        ) from None
    frames = {joint: cadquery.Location(location(frame)) for joint, frame in recipe.frames.items()}
    whole = cadquery.Assembly(name=name, metadata={"frames": frames})
    for body, shape in build(recipe):
        whole.add(
            cadquery.Shape.cast(shape), name=body.name, color=cadquery.Color(*body.material.colour)
        )
    return whole

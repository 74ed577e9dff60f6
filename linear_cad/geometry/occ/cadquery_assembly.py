"""CadQuery assemblies whose members can be named in constraints. Importing this needs CadQuery."""

import re
from collections.abc import Sequence
from typing import Any

import cadquery

from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.solids import BuiltBody
from linear_cad.geometry.occ.topology import location
from linear_cad.geometry.recipe import Recipe


class Assembly(cadquery.Assembly):  # type: ignore[misc]
    """An assembly in which "end cap front" also answers to end_cap_front.

    CadQuery's constraints take no names with spaces.
    """

    def _flatten(self, parents: Sequence[str] = ()) -> dict[str, Any]:
        # CadQuery lists members by this, also when it copies us into the user's assembly.
        members: dict[str, Any] = super()._flatten(list(parents))
        aliases = {_as_identifiers(path): member for path, member in members.items()}
        return aliases | members


def _as_identifiers(path: str) -> str:
    """Returns a member's path with each name in it spelled as a constraint takes it."""
    identifiers = []
    for name in path.split("/"):
        identifier = re.sub("[^A-Za-z0-9_]+", "_", name).strip("_")
        if not identifier[:1].isalpha():
            identifier = f"part_{identifier}"
        identifiers.append(identifier)
    return "/".join(identifiers)


def cadquery_location(frame: Frame) -> Any:
    """Returns `frame` as a CadQuery Location."""
    return cadquery.Location(location(frame))


def part_assembly(name: str, recipe: Recipe, bodies: list[BuiltBody]) -> Assembly:
    """Returns an assembly `name` of coloured `bodies`, with the frames of `recipe` as metadata."""
    frames = {joint: cadquery_location(frame) for joint, frame in recipe.frames.items()}
    assembly = Assembly(name=name, metadata={"frames": frames})
    for body, shape in bodies:
        colour = cadquery.Color(*body.material.colour)
        assembly.add(cadquery.Shape.cast(shape), name=body.name, color=colour)
    return assembly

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
    """A constraint takes no spaces, so "end cap front" also answers to end_cap_front."""

    def _flatten(self, parents: Sequence[str] = ()) -> dict[str, Any]:
        # CadQuery lists members by this, also when it copies us into the user's assembly.
        members: dict[str, Any] = super()._flatten(list(parents))
        return {_spelled(path): member for path, member in members.items()} | members


def _spelled(path: str) -> str:
    names = (re.sub("[^A-Za-z0-9_]+", "_", name).strip("_") for name in path.split("/"))
    return "/".join(name if name[:1].isalpha() else f"part_{name}" for name in names)


def placed(frame: Frame) -> Any:
    return cadquery.Location(location(frame))


def part_assembly(name: str, recipe: Recipe, bodies: list[BuiltBody]) -> Assembly:
    frames = {joint: placed(frame) for joint, frame in recipe.frames.items()}
    whole = Assembly(name=name, metadata={"frames": frames})
    for body, shape in bodies:
        colour = cadquery.Color(*body.material.colour)
        whole.add(cadquery.Shape.cast(shape), name=body.name, color=colour)
    return whole

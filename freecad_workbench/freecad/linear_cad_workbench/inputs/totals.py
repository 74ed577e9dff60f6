"""What the masses and the forces add up to, so that a slip in typing shows."""

import math
from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np
from freecad.linear_cad_workbench.base.host import tr

from linear_cad import Force, Mass
from linear_cad.base.arrays import Array
from linear_cad.inputs.quantities import format_editable
from linear_cad.mechanics.loads.duty import STANDARD_GRAVITY

Load = TypeVar("Load", Mass, Force)
_MM_PER_M = 1000


def mass_totals(masses: Sequence[Mass]) -> str:
    """Returns a text with the sum of `masses`, their weight and their centre of gravity."""
    return _by_travel(masses, _sum_of_masses)


def force_totals(forces: Sequence[Force]) -> str:
    """Returns a text with the sum of `forces`, and of their moments about the origin."""
    return _by_travel(forces, _sum_of_forces)


def _by_travel(loads: Sequence[Load], describe_sum: Callable[[Sequence[Load]], str]) -> str:
    """Returns one sum, or one for each direction if some loads act in only one."""
    if all(load.travel == "both" for load in loads):
        return describe_sum(loads)
    headings = {"out": tr("Travelling out (+X)"), "back": tr("Travelling back (−X)")}
    paragraphs = []
    for travel, heading in headings.items():
        acting = [load for load in loads if load.travel in ("both", travel)]
        paragraphs.append(f"{heading}\n{describe_sum(acting)}")
    return "\n\n".join(paragraphs)


def _sum_of_masses(masses: Sequence[Mass]) -> str:
    kg = sum(mass.kg for mass in masses)
    if not kg:
        return tr("No mass")
    centre_mm = np.sum([np.multiply(mass.at_mm, mass.kg) for mass in masses], axis=0) / kg
    return tr("Total mass: {kg} kg, weight {weight} N\nCentre of gravity: {centre}").format(
        kg=_figure(kg),
        weight=_figure(round(kg * STANDARD_GRAVITY, 2)),
        centre=_components(centre_mm.round(1), "mm"),
    )


def _sum_of_forces(forces: Sequence[Force]) -> str:
    if not forces:
        return tr("No force")
    force_n = np.zeros(3)
    moment_nm = np.zeros(3)
    turning_n = 0.0
    for force in forces:
        moment_nm += force.newton_metres
        if force.any_direction:
            turning_n += math.hypot(*force.newtons)
        else:
            force_n += force.newtons
            moment_nm += np.cross(force.at_mm, force.newtons) / _MM_PER_M
    text = tr("Sum of forces: {force}\nMoments about the origin: {moment}").format(
        force=_components(force_n, "N"), moment=_components(moment_nm, "Nm")
    )
    if turning_n:
        text += "\n" + tr("Besides these, {force} N in any direction").format(
            force=_figure(round(turning_n, 2))
        )
    return text


def _components(vector: Array, unit: str) -> str:
    named = zip("XYZ", vector, strict=True)
    return ",  ".join(f"{name} {_figure(value)} {unit}" for name, value in named)


def _figure(value: float) -> str:
    # Rounded first, so that loads that cancel give 0.
    return format_editable(round(value, 6), digits=6)

"""What the masses and the forces add up to, so that a slip in typing shows."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np
from freecad.linear_cad_workbench.host import tr

from linear_cad import Force, Mass
from linear_cad.base.arrays import Array
from linear_cad.inputs.quantities import format_editable
from linear_cad.mechanics.loads.duty import STANDARD_GRAVITY

Load = TypeVar("Load", Mass, Force)


def mass_totals(masses: Sequence[Mass]) -> str:
    return _by_travel(masses, _sum_of_masses)


def force_totals(forces: Sequence[Force]) -> str:
    return _by_travel(forces, _sum_of_forces)


def _by_travel(loads: Sequence[Load], summed: Callable[[Sequence[Load]], str]) -> str:
    if all(load.travel == "both" for load in loads):
        return summed(loads)
    headings = {"out": tr("Travelling out (+X)"), "back": tr("Travelling back (−X)")}
    return "\n\n".join(
        f"{heading}\n" + summed([load for load in loads if load.travel in ("both", travel)])
        for travel, heading in headings.items()
    )


def _sum_of_masses(masses: Sequence[Mass]) -> str:
    kg = sum(mass.kg for mass in masses)
    if not kg:
        return tr("No mass")
    centre = np.sum([np.multiply(mass.at_mm, mass.kg) for mass in masses], axis=0) / kg
    return tr("Total mass: {kg} kg, weight {weight} N\nCentre of gravity: {centre}").format(
        kg=_figure(kg),
        weight=_figure(round(kg * STANDARD_GRAVITY, 2)),
        centre=_components(centre.round(1), "mm"),
    )


def _sum_of_forces(forces: Sequence[Force]) -> str:
    if not forces:
        return tr("No force")
    moments = [np.cross(each.at_mm, each.newtons) / 1000 + each.newton_metres for each in forces]
    return tr("Sum of forces: {force}\nMoments about the origin: {moment}").format(
        force=_components(np.sum([each.newtons for each in forces], axis=0), "N"),
        moment=_components(np.sum(moments, axis=0), "Nm"),
    )


def _components(vector: Array, unit: str) -> str:
    named = zip("XYZ", vector, strict=True)
    return ",  ".join(f"{name} {_figure(value)} {unit}" for name, value in named)


def _figure(value: float) -> str:
    # Rounded first, so that loads that cancel give 0.
    return format_editable(round(value, 6), digits=6)

"""Moves the positions of an axis from the table's face to the plane of the rolling contacts."""

from dataclasses import replace
from typing import TypeVar

from linear_cad.axis.load_sections import Cycle, Force, Mass, Phase, StaticCase
from linear_cad.axis.sections import Axis, Tool

Placed = TypeVar("Placed", Mass, Force, Cycle, Tool)
Holder = TypeVar("Holder", Axis, Phase, StaticCase)


def from_the_contacts(axis: Axis, depth_mm: float) -> Axis:
    """`axis`, whose positions count from the table's face, with them `depth_mm` higher.

    The anti-rotation stays, as its lever always counts from the shaft.
    """

    def raised(section: Placed) -> Placed:
        x, y, z = section.at_mm
        return replace(section, at_mm=(x, y, z + depth_mm))

    def with_raised_loads(holder: Holder) -> Holder:
        masses = tuple(raised(mass) for mass in holder.mass)
        return replace(holder, mass=masses, force=tuple(raised(force) for force in holder.force))

    return replace(
        with_raised_loads(axis),
        guide=replace(axis.guide, positions_from="contacts"),
        drive=replace(axis.drive, z_mm=axis.drive.z_mm + depth_mm),
        phase=tuple(with_raised_loads(phase) for phase in axis.phase),
        static_case=tuple(with_raised_loads(case) for case in axis.static_case),
        cycle=raised(axis.cycle) if axis.cycle else None,
        tool=raised(axis.tool) if axis.tool else None,
    )

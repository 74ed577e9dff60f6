"""Chooses the coupling between a screw and its motor."""

from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.families import registry
from linear_cad.families.drives.mounts.specs import (
    CouplingSpec,
    coupling_part,
    coupling_spec,
    couplings_for,
)
from linear_cad.families.drives.screw.layout.plan import Plan
from linear_cad.model.part import Part

_RESERVE = 1.5  # on the torque, for the coupling that we choose; a clamp may slip sooner
_LEAST_GAP_MM = 1  # between the two shafts, and between the coupling and what stands beside it


class Coupling(NamedTuple):
    """A coupling with its bores, and how far each shaft enters it, in mm."""

    part: Part
    spec: CouplingSpec
    on_motor_mm: float
    on_screw_mm: float

    @property
    def gap_mm(self) -> float:
        """From the motor's tip to the screw's."""
        return self.spec.length_mm - self.on_motor_mm - self.on_screw_mm


class _Entries(NamedTuple):
    on_motor_mm: float
    on_screw_mm: float


def lasting_torque_nm(spec: CouplingSpec) -> float | None:
    """What the coupling `spec` carries to and fro; None if it is not rated."""
    figure = spec.reversing_torque or spec.rated_torque
    return float(figure) if figure else None


def coupling_for(plan: Plan, named: str | None, torque_nm: float, rpm: float) -> Coupling | None:
    """The coupling `named`, or else the smallest for `torque_nm` and `rpm` that has room.

    None without a motor on the screw of `plan`, and where none takes both shafts.

    Raises:
        InputError: `named` is no coupling, or does not fit.
    """
    if plan.motor is None:
        return None
    family = registry.family("drive-mount")
    driven = plan.supports.ends.driven
    bores = (plan.motor.shaft_mm, driven.stub_diameter if driven else plan.nut.geometry.bore)
    fitting = [each for each in couplings_for(family, *bores) if _has_room(plan, each)]
    if named:
        spec = _named_coupling(named, fitting, bores)
    else:
        rated = [each for each in fitting if lasting_torque_nm(each)]
        strong = (each for each in rated if _carries(each, _RESERVE * torque_nm, rpm))
        strongest = max(rated, key=lambda each: lasting_torque_nm(each) or 0, default=None)
        chosen = next(strong, strongest)
        if chosen is None:
            return None
        spec = chosen
    part = coupling_part(family, spec.part_number, *bores)
    return Coupling(part, spec, *_entries_mm(plan, spec))


def _named_coupling(
    named: str, fitting: list[CouplingSpec], bores: tuple[float, float]
) -> CouplingSpec:
    """Its bores follow from the shafts, so that its code needs none."""
    family = registry.family("drive-mount")
    try:
        number = named if named in family.variants else registry.part(named).part_number
    except InputError as error:
        raise InputError(f"[drive]: coupling: {error}") from None
    if all(row.key != number for row in family.tables.rows("coupling")):
        raise InputError(f"[drive]: {number} is no coupling. Leave coupling out.")
    spec = coupling_spec(family, number)
    if spec not in fitting:
        raise InputError(
            f"[drive]: {number} does not take shafts of {bores[0]:g} and {bores[1]:g} "
            "mm, or has no room there. Leave coupling out, and one that fits is chosen."
        )
    return spec


def _carries(spec: CouplingSpec, torque_nm: float, rpm: float) -> bool:
    is_fast_enough = spec.top_speed is None or rpm <= float(spec.top_speed)
    return is_fast_enough and torque_nm <= (lasting_torque_nm(spec) or 0)


def _entries_mm(plan: Plan, spec: CouplingSpec) -> _Entries:
    """How far the motor's shaft and the screw enter: as far as the hubs and the room allow."""
    assert plan.motor and plan.bracket
    fits_in_plate = spec.diameter_mm + 2 * _LEAST_GAP_MM <= plan.bracket.bore_mm
    covered_mm = plan.motor.spec.flange.pilot_height_mm if fits_in_plate else plan.bracket.plate_mm
    motor_free_mm = plan.motor.shaft_length_mm - covered_mm - _LEAST_GAP_MM
    past_support_mm = plan.supports.driven_overhang_mm + plan.driven_support.x_min_mm
    driven = plan.supports.ends.driven
    screw_free_mm = min(past_support_mm - _LEAST_GAP_MM, driven.stub_length if driven else 1e9)
    hub_mm = min(float(spec.hub_length), (spec.length_mm - _LEAST_GAP_MM) / 2)
    return _Entries(min(hub_mm, motor_free_mm), min(hub_mm, screw_free_mm))


def _has_room(plan: Plan, spec: CouplingSpec) -> bool:
    """It turns clear of the bracket's foot, and each shaft fills more than half of its hub."""
    assert plan.bracket
    is_clear = spec.diameter_mm + 2 * _LEAST_GAP_MM <= plan.bracket.free_diameter_mm
    return is_clear and min(_entries_mm(plan, spec)) > float(spec.hub_length) / 2

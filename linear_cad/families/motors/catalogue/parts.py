"""Motors as Parts."""

from dataclasses import replace
from functools import partial

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.motors.catalogue import rows
from linear_cad.families.motors.catalogue.codes import BRAKE, Order
from linear_cad.families.motors.catalogue.dimensions import brake_length_mm
from linear_cad.families.motors.shapes.solids import motor_model
from linear_cad.families.motors.specs import MotorSpec, spec_of_row
from linear_cad.model.part import Part
from linear_cad.toolkit.shape_model import shaped

FAMILY = "motor"
_RATINGS = ("holding_torque", "rated_torque", "peak_torque", "rated_speed", "max_speed")
_WINDING = ("step_angle", "current", "resistance", "inductance", "curve_current")
_DIGITS_OF_A_BOUND = 3


def make(tables: Tables, order: Order) -> Part:
    """The part that `order` asks for, with its figures from `tables`."""
    variant = order.variant
    row = variant.row
    spec = spec_of_row(tables, row, order.has_brake)
    part = replace(
        variant.as_part(FAMILY),
        order_code=order.code,
        extras=order.extras,
        title=f"{variant.title}, with brake" if order.has_brake else variant.title,
        options={**variant.options, BRAKE: "yes"} if order.has_brake else variant.options,
        mass=spec.mass,
        dimensions=spec.dimensions,
        ratings=_ratings(row, spec),
        data=_inertia(row, spec) | row.figures(*_WINDING),
        warnings=_warnings(row, spec),
        notes=_notes(spec),
    )
    brake_mm = brake_length_mm(tables, row) if order.has_brake else 0
    return shaped(part, partial(motor_model, spec, brake_mm))


def _ratings(row: Row, spec: MotorSpec) -> dict[str, Figure]:
    limits = {
        "radial_load": spec.radial_load,
        "axial_load": spec.axial_load,
        "inertia_ratio": spec.inertia_ratio,
        "brake_torque": spec.brake_torque,
    }
    power = {"power": spec.power} if spec.power else {}
    known_limits = {name: limit.figure for name, limit in limits.items() if limit}
    return power | row.figures(*_RATINGS) | known_limits


def _inertia(row: Row, spec: MotorSpec) -> dict[str, Figure]:
    """In the unit of its table, which is that of data sheets."""
    low, high = spec.inertia
    factor = 1 / rows.kg_m2_per_unit(row, "inertia")
    unit = row.unit("inertia")
    if low == high:
        return {"inertia": low.scaled(factor, unit)}
    bounds = {"inertia_min": low.scaled(factor, unit), "inertia_max": high.scaled(factor, unit)}
    return {
        name: replace(bound, value=float(f"{float(bound):.{_DIGITS_OF_A_BOUND}g}"))
        for name, bound in bounds.items()
    }


def _warnings(row: Row, spec: MotorSpec) -> list[str]:
    warnings = []
    if spec.flange.is_assumed:
        warnings.append(
            f"Its flange is assumed to be the usual {spec.frame}. Do not drill from it. Check the "
            f"maker's drawing, and enter the frame in your own {row.table.name}.csv."
        )
    if spec.shaft.origin == "assumed":
        warnings.append(
            f"Its shaft is assumed to be Ø{spec.shaft}. "
            "Check the maker's drawing before you order a coupling or a pulley."
        )
    if spec.has_brake and not spec.is_sold_with_brake:
        warnings.append(
            f"The tables know no brake for {row.key}. Order a version that has one, and check its "
            "holding torque and length."
        )
    return warnings


def _notes(spec: MotorSpec) -> list[str]:
    if spec.stepper is None:
        return ["The ratings hold on the maker's drive, with the flange on a plate that cools it."]
    notes = []
    for curve in spec.stepper.curves:
        points = zip(curve.rpm, curve.torque_nm, strict=True)
        listed = ", ".join(f"{torque:g} at {rpm:g}" for rpm, torque in points)
        notes.append(f"Torque at {curve.supply_v:g} V, in Nm at rpm: {listed}.")
    if not notes:
        return ["No torque curve is known, so the torque at speed is estimated from the winding."]
    if spec.stepper.is_closed_loop:
        notes.append("These are peak torques, in closed loop on the maker's own drive.")
    return notes

"""The feed force and torque of rack and pinion."""

import math

import numpy as np

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.roller_guide.gears import Toothing
from linear_cad.families.guides.roller_guide.plan import Plan
from linear_cad.mechanics.loads.drive_force import drive_force
from linear_cad.mechanics.verdict.result import Limit, Result

_OFF_THE_TEETH_MM = 10


def check_drive(tables: Tables, result: Result, plan: Plan) -> None:
    duty, factor = result.duty, result.duty.axis.require.load_factor
    force, result.drive, steps = drive_force(
        duty, np.zeros(duty.direction.size), "FR = 0, as the catalogue prints no friction", "0"
    )
    result.explain(lambda: steps)
    if plan.pinion is None:
        result.answer("drive", "not applicable", "The drive is your own.")
        return
    toothing, feed = Toothing.of(tables, plan.pinion["p"]), float(np.abs(force).max())
    radius = toothing.radius(plan.pinion["z"]) / 1000
    turns = 60 * duty.top_speed_m_s / (2 * math.pi * radius)
    peak, rms = (float(result.drive[f"{kind}_force"]) * radius for kind in ("peak", "rms"))
    apart = feed * math.tan(toothing.pressure_angle)
    result.drive |= {
        "pinion_speed": Figure(turns, "1/min", "derived", "v / (π · pitch diameter)"),
        "pinion_peak_torque": Figure(peak, "Nm", "derived", "peak force · pitch radius"),
        "pinion_rms_torque": Figure(rms, "Nm", "derived", "rms force · pitch radius"),
        "separating_force": Figure(
            apart, "N", "derived", "feed force · tan 20°; the angle is assumed"
        ),
    }
    for name, row in (("rack", plan.racks[0]), ("pinion", plan.pinion)):
        subject = f"feed force on the {name}"
        if row.has("F_max"):
            most = result.use(f"F_max of the {name}", row.figure("F_max"))
            limit = Limit(subject, factor * feed, most, "N", at_least=False)
            result.check_limit("drive", limit, "Take a larger size.")
        elif feed > 1e-6:
            message = (
                f"No F_max is printed for {row.text('type')}. It passes for any of "
                f"{format_rounded(math.ceil(factor * feed))} N or more. Enter the maker's in "
                "your own "
                f"{row.table.name}.csv, or set rack_drive = false."
            )
            result.answer("drive", "unverified", message, subject)
        else:
            result.answer("drive", "holds", "No force reaches the rack.")
    if plan.pinion.has("T_max"):
        most = result.use("T_max", plan.pinion.figure("T_max"))
        limit = Limit("pinion torque", factor * feed * radius, most, "Nm", at_least=False)
        result.check_limit("drive", limit, "Take a larger size.")
    edge = -(duty.axis.guide.rail_spacing_mm + float(result.part.dimensions["B"])) / 2
    pitch_y = edge + toothing.addendum
    if plan.rack_is_rail and abs(duty.axis.drive.y_mm - pitch_y) > _OFF_THE_TEETH_MM:
        message = (
            f"The guideway rack's pitch line lies at y = {format_plain(pitch_y, 1)} mm. Set y_mm "
            "in [drive] to that."
        )
        result.answer("drive", "fails", message, "layout")
    thickness = plan.racks[0]["thickness"]
    middle = (thickness - plan.rails[0]["thickness"]) / 2
    if abs(duty.axis.drive.z_mm - middle) > thickness / 2:
        message = (
            f"The check has the rack at z = {format_plain(duty.axis.drive.z_mm)} mm. The model, "
            f"its screws and pattern have it flat on the base, at z = {format_plain(middle)} mm."
        )
        result.add_finding("warning", "layout", message)

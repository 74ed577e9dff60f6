"""The purchase drawing of a motor."""

from linear_cad.families.motors.specs import MotorSpec
from linear_cad.geometry.views import Drawing
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.fasteners import tap_drill


def motor_drawing(spec: MotorSpec) -> Drawing:
    """The views of the motor `spec`, with its flange, pilot, shaft and length."""
    flange = spec.flange
    side = flange.square_mm / 2
    back = -float(spec.length)
    shaft = float(spec.shaft)
    tip = float(spec.shaft_length)
    dims = Dimensioner(spec.dimensions)
    dims.along("length", back, 0, -side)
    dims.along("shaft_length", 0, tip, -shaft / 2)
    dims.along("thickness", -flange.thickness_mm, 0, side, "above")
    dims.along("pilot_height", 0, flange.pilot_height_mm, flange.pilot_mm / 2, "above")
    dims.diameter("shaft", shaft, tip, side="right")
    dims.diameter("pilot", flange.pilot_mm, flange.pilot_height_mm, side="right")
    dims.across("square", -side, side, -side)
    dims.upright("square", -side, side, -side)
    half, _ = flange.hole_centres[0]
    dims.optional.across("spacing", -half, half, -half)
    dims.optional.upright("spacing", -half, half, -half)
    hole_mm = flange.hole_mm or tap_drill(flange.screw)
    dims.point_at("left", (0, half, half + hole_mm / 2), _holes_text(spec))
    return dims.drawing(None, _notes(spec), axis=((back, 0, 0), (tip, 0, 0)))


def _holes_text(spec: MotorSpec) -> str:
    figures = spec.dimensions
    if "thread" in figures:
        hole = f"{figures['thread'].marked}, {figures['thread_depth'].marked} deep"
    else:
        hole = figures["hole"].for_drawing(f"Ø{float(figures['hole']):g}")
    text = f"{figures['holes'].marked} × {hole}"
    if circle := figures.get("hole_circle"):
        text += f" on {circle.for_drawing(f'Ø{float(circle):g}')}, at 45°"
    return text


def _notes(spec: MotorSpec) -> list[str]:
    notes = [_ratings_text(spec)]
    if spec.brake_torque and not spec.brake_torque.is_borrowed:
        notes.append(f"Its brake holds {spec.brake_torque.figure}.")
    notes.append("The shaft is drawn plain. It may have a flat or a key.")
    return notes


def _ratings_text(spec: MotorSpec) -> str:
    if stepper := spec.stepper:
        step = stepper.step_angle.for_drawing(f"{float(stepper.step_angle):g}°")
        return f"Holding torque {stepper.holding_torque} at {stepper.current}; step angle {step}."
    return (
        f"Rated torque {spec.rated_torque} at {spec.rated_speed}; "
        f"peak torque {spec.peak_torque}; top speed {spec.max_speed}."
    )

"""The solid of a motor.

Its origin lies on the axis, in the flange's mounting face. The body lies towards −X, the shaft
points along +X, and the cable leaves towards +Z.
"""

from functools import partial

from linear_cad.families.motors.catalogue.dimensions import ENCODER_LENGTH_MM
from linear_cad.families.motors.shapes.drawings import motor_drawing
from linear_cad.families.motors.specs import Flange, MotorSpec
from linear_cad.geometry import materials
from linear_cad.geometry.frames import Frame, Point, X, Y, scale
from linear_cad.geometry.materials import Material
from linear_cad.geometry.profiles import rectangle, ring
from linear_cad.geometry.recipe import Body, Holes, Profile, along_x
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.shape_model import Model

# Iron, copper and air. The densities bring the models near the printed masses.
_STATORS = {
    "stepper": Material("stepper stator", (0.20, 0.21, 0.23), 5200),
    "servo": Material("servo stator", (0.20, 0.21, 0.23), 4300),
}
_BRAKE = Material("holding brake", (0.36, 0.38, 0.42), 4500)

# None of these is printed. A share is of the flange's side, unless its name says otherwise.
_OUTLET_HEIGHT_SHARE = 0.16  # above the body
_OUTLET_WIDTH_SHARE = 0.3
_OUTLET_LENGTH_SHARE_OF_MOTOR = 0.18
_FLANGE_CHAMFER_SHARE = 0.06
_BODY_CHAMFER_SHARE = 0.12
_ENCODER_DIAMETER_SHARE = 0.9
_LONGEST_CAP_SHARE_OF_MOTOR = 0.3
_STEPPER_CAP_MM = 8


def motor_model(spec: MotorSpec, brake_mm: float) -> Model:
    """The model of the motor `spec`, of whose length a brake takes `brake_mm`."""
    flange = spec.flange
    length = float(spec.length)
    has_encoder = spec.stepper is None or spec.stepper.is_closed_loop
    usual_cap_mm = ENCODER_LENGTH_MM if has_encoder else _STEPPER_CAP_MM
    cap_mm = min(usual_cap_mm, _LONGEST_CAP_SHARE_OF_MOTOR * (length - brake_mm))
    cap_x = cap_mm - length
    stator_x = cap_x + brake_mm
    section = _body_section(flange)
    stator = along_x(section, stator_x, -flange.thickness_mm)
    shaft = ring(0, float(spec.shaft), flange.pilot_height_mm, float(spec.shaft_length))
    bodies = [
        _flange_body(flange),
        Body("stator", _STATORS[spec.kind], (stator,)),
        Body("shaft", materials.GROUND_STEEL, (shaft,)),
        _outlet(flange, stator_x, length - brake_mm),
    ]
    if brake_mm:
        bodies.append(Body("brake", _BRAKE, (along_x(section, cap_x, stator_x),)))
    if has_encoder:
        cap = ring(0, _ENCODER_DIAMETER_SHARE * flange.square_mm, -length, cap_x)
        bodies.append(Body("encoder", materials.PLASTIC, (cap,)))
    else:
        bodies.append(Body("end cap", materials.ALUMINIUM, (along_x(section, -length, cap_x),)))
    frames = {"axis": Frame(), "flange": Frame(z=X, x=Y)}
    return Model(tuple(bodies), partial(motor_drawing, spec), frames)


def _flange_body(flange: Flange) -> Body:
    outline = _chamfered_square(flange.square_mm, _FLANGE_CHAMFER_SHARE)
    plate = along_x(outline, -flange.thickness_mm, 0)
    pilot = ring(0, flange.pilot_mm, 0, flange.pilot_height_mm)
    return Body("flange", materials.ALUMINIUM, (plate, pilot), holes=(_holes(flange),))


def _holes(flange: Flange) -> Holes:
    entries = tuple((0.0, y, z) for y, z in flange.hole_centres)
    inwards = scale(X, -1)
    if flange.hole_mm:
        return Holes("motor", entries, inwards, ((flange.hole_mm, flange.thickness_mm),))
    assert flange.thread_depth_mm
    return fasteners.tapped_holes("motor", entries, inwards, flange.screw, flange.thread_depth_mm)


def _body_section(flange: Flange) -> Profile:
    """Behind plain holes, the corners are cut away for the heads of the screws."""
    if not flange.hole_mm:
        return _chamfered_square(flange.square_mm, _BODY_CHAMFER_SHARE)
    side = flange.square_mm / 2
    hole_y, _ = flange.hole_centres[0]
    clear = hole_y - fasteners.counterbore(flange.screw) / 2
    return _four_corners(((side, clear), (clear, clear), (clear, side)))


def _chamfered_square(square_mm: float, chamfer_share: float) -> Profile:
    side = square_mm / 2
    flat = side - chamfer_share * square_mm
    return _four_corners(((side, flat), (flat, side)))


def _four_corners(corner: tuple[Point, ...]) -> Profile:
    """The outline that repeats the points of one `corner` at each quarter turn."""
    outline: list[Point] = []
    for _ in range(4):
        outline += corner
        corner = tuple((-z, y) for y, z in corner)
    return tuple(outline)


def _outlet(flange: Flange, stator_x: float, motor_mm: float) -> Body:
    """It stands on the back end of the stator."""
    half_width = _OUTLET_WIDTH_SHARE * flange.square_mm / 2
    bottom = flange.square_mm / 2
    top = bottom + _OUTLET_HEIGHT_SHARE * flange.square_mm
    section = rectangle(-half_width, bottom, half_width, top)
    block = along_x(section, stator_x, stator_x + _OUTLET_LENGTH_SHARE_OF_MOTOR * motor_mm)
    return Body("cable outlet", materials.PLASTIC, (block,))

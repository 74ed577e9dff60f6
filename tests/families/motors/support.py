"""Shorthand for the tests of motors."""

import linear_cad
from linear_cad.families import registry
from linear_cad.families.motors.specs import motor_spec

STEPPER = {
    "part_number": "ZM57",
    "frame": "NEMA 23",
    "length": "76",
    "step_angle": "1.8",
    "current": "3",
    "holding_torque": "1.8",
    "resistance": "1.1",
    "inductance": "3.8",
}
SERVO = {
    "part_number": "ZS400",
    "frame": "60",
    "rated_torque": "1.27",
    "peak_torque": "3.8",
    "rated_speed": "3000",
    "max_speed": "5000",
    "inertia": "0.3",
}


def spec(code):
    return motor_spec(registry.family("motor"), linear_cad.part(code))


def use_row(folder, name, cells, head=""):
    """Makes `folder` the own tables, with one row in the table `name`."""
    lines = [",".join(cells), ",".join(f'"{cell}"' for cell in cells.values())]
    (folder / f"{name}.csv").write_text(head + "\n".join(lines), encoding="utf-8")
    linear_cad.use_own_tables(folder)

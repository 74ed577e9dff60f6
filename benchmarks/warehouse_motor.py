"""Exports bd_warehouse's NEMA 23 stepper motor to the STEP file that its argument names."""

import sys

from bd_warehouse.open_builds import StepperMotor
from build123d import export_step

if __name__ == "__main__":
    export_step(StepperMotor("Nema23"), sys.argv[1])

"""Where a log states no unit: whether its numbers speak for another than the default."""

import math

import numpy as np

from linear_cad.axis.cycle_file import Samples
from linear_cad.axis.log_columns import lines_to_add
from linear_cad.axis.log_units import FORCES, unit_key, usual_unit

USUAL_UNITS = {  # the default first
    "time": ("s", "ms", "µs", "ns"),
    "position": ("mm", "m", "µm", "in"),
    "speed": ("m/s", "mm/s", "m/min", "mm/min", "in/s", "in/min"),
}
_USUAL_STEP_S = 0.005


def likelier_units(samples: Samples) -> dict[str, str]:
    values, assumed = samples.values, samples.assumed
    tops = {name: float(np.abs(values[name]).max()) for name in assumed}
    likelier = {}
    if "time" in assumed and (step := float(np.median(np.diff(values["time"])))) >= 0.25:
        likelier["time"] = min(
            USUAL_UNITS["time"][1:],
            key=lambda unit: abs(math.log(step * usual_unit(unit, "time").size / _USUAL_STEP_S)),
        )
    if "position" in assumed and not 5 <= (span := np.ptp(values["position"])) <= 20_000:
        likelier["position"] = "m" if span < 5 else "µm"
    if tops.get("speed", 0) > 20:
        likelier["speed"] = "mm/s"
    if tops.get("acceleration", 0) > 500:
        likelier["acceleration"] = "mm/s²"
    if 0 < max(tops.get(name, 0) for name in FORCES) < 10:
        likelier |= {name: "kN" for name in FORCES if name in assumed}
    return likelier


def unit_lines(units: dict[str, str]) -> str:
    return lines_to_add({unit_key(quantity): unit for quantity, unit in units.items()})


def describe_units(units: dict[str, str]) -> str:
    return " and ".join(f"{quantity} in {unit}" for quantity, unit in units.items())

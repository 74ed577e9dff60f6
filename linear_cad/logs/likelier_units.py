"""Where a log states no unit: whether its numbers speak for another than the default."""

import math

import numpy as np

from linear_cad.axis.sections import FASTEST_M_S
from linear_cad.logs.columns import lines_to_add
from linear_cad.logs.cycle_file import Samples
from linear_cad.logs.units import FORCES, unit_key, usual_unit

USUAL_UNITS = {  # the default first
    "time": ("s", "ms", "µs", "ns"),
    "position": ("mm", "m", "µm", "in"),
    "speed": ("m/s", "mm/s", "m/min", "mm/min", "in/s", "in/min"),
}
_USUAL_STEP_S = 0.005
_SHORTEST_CYCLE_MS = 50


def likelier_units(samples: Samples) -> dict[str, str]:
    values, assumed = samples.values, samples.assumed
    tops = {name: float(np.abs(values[name]).max()) for name in assumed}
    likelier = {}
    if "time" in assumed and (step := float(np.median(np.diff(values["time"])))) >= 0.25:
        likelier["time"] = min(
            USUAL_UNITS["time"][1:],
            key=lambda unit: abs(math.log(step * usual_unit(unit, "time").size / _USUAL_STEP_S)),
        )
    elif "time" in assumed and _suits_milliseconds(samples):
        likelier["time"] = "ms"
    if "position" in assumed and not 5 <= (span := np.ptp(values["position"])) <= 20_000:
        likelier["position"] = "m" if span < 5 else "µm"
    if "time" in likelier and _is_too_fast(samples.with_units(likelier)):
        del likelier["time"]
    if tops.get("speed", 0) > 20:
        likelier["speed"] = "mm/s"
    if tops.get("acceleration", 0) > 500:
        likelier["acceleration"] = "mm/s²"
    if 0 < max(tops.get(name, 0) for name in FORCES) < 10:
        likelier |= {name: "kN" for name in FORCES if name in assumed}
    return likelier


def _is_too_fast(samples: Samples) -> bool:
    position = samples.in_si("position")
    if position is None:
        return False
    speeds = np.abs(np.diff(position) / np.diff(samples.time_s))
    return bool(np.quantile(speeds, 0.9) > FASTEST_M_S)  # a single jump says nothing of the unit


def _suits_milliseconds(samples: Samples) -> bool:
    """A fast log in ms has steps like a slow one in s, but read so it creeps, or runs far."""
    time, position, speed = samples.time_s, samples.in_si("position"), samples.in_si("speed")
    if time[-1] < _SHORTEST_CYCLE_MS:
        return False
    if position is None:
        assert speed is not None
        return bool(np.ptp(np.cumsum(speed[1:] * np.diff(time))) > 5)
    # Over steps of 2, so that noise does not count as speed.
    coarse = np.interp(np.arange(0, time[-1], max(2, time[-1] / time.size)), time, position)
    return bool(np.abs(np.diff(coarse)).max() / 2 < 0.02)


def unit_lines(units: dict[str, str]) -> str:
    return lines_to_add({unit_key(quantity): unit for quantity, unit in units.items()})


def describe_units(units: dict[str, str]) -> str:
    return " and ".join(f"{quantity} in {unit}" for quantity, unit in units.items())

"""Where a log states no unit: whether its numbers speak for another than the default.

All bounds are our own rules. They change no reading; the axis is only rated a second time.
"""

import math

import numpy as np

from linear_cad.axis.load_sections import FASTEST_M_S
from linear_cad.logs.cycle_file import Samples
from linear_cad.logs.units import FORCES, known_unit

USUAL_UNITS = {  # the default first
    "time": ("s", "ms", "µs", "ns"),
    "position": ("mm", "m", "µm", "in"),
    "speed": ("m/s", "mm/s", "m/min", "mm/min", "in/s", "in/min"),
}
# What is usual for a log that is really in the default units.
_USUAL_STEP_S = 0.005
_LONGEST_USUAL_STEP_S = 0.25
_SHORTEST_USUAL_STROKE_MM = 5
_LONGEST_USUAL_STROKE_MM = 20_000
_HIGHEST_USUAL_SPEED_M_S = 20
_HIGHEST_USUAL_ACCELERATION_M_S2 = 500
_LEAST_USUAL_FORCE_N = 10
# What gives away a log in milliseconds that is read in seconds.
_SHORTEST_CYCLE_MS = 50
_FAR_TRAVEL_M = 5
_CREEP_M_S = 0.02
_CREEP_STEP_S = 2  # so long that noise does not count as speed


def likelier_units(samples: Samples) -> dict[str, str]:
    """Returns, by quantity, the units that suit `samples` better than the assumed ones."""
    assumed = samples.assumed_units
    peaks = {quantity: float(np.abs(samples.values[quantity]).max()) for quantity in assumed}
    likelier = {}
    if "time" in assumed and (unit := _likelier_time_unit(samples)):
        likelier["time"] = unit
    if "position" in assumed and (unit := _likelier_position_unit(samples)):
        likelier["position"] = unit
    if "time" in likelier and _is_too_fast(samples.with_units(likelier)):
        del likelier["time"]
    if "speed" in assumed and peaks["speed"] > _HIGHEST_USUAL_SPEED_M_S:
        likelier["speed"] = "mm/s"
    if "acceleration" in assumed and peaks["acceleration"] > _HIGHEST_USUAL_ACCELERATION_M_S2:
        likelier["acceleration"] = "mm/s²"
    forces = [force for force in FORCES if force in assumed]
    if forces and 0 < max(peaks[force] for force in forces) < _LEAST_USUAL_FORCE_N:
        likelier |= dict.fromkeys(forces, "kN")
    return likelier


def _likelier_time_unit(samples: Samples) -> str | None:
    step = float(np.median(np.diff(samples.values["time"])))
    if step < _LONGEST_USUAL_STEP_S:
        return "ms" if _suits_milliseconds(samples) else None

    def distance_from_usual_step(unit: str) -> float:
        step_s = step * known_unit(unit, "time").size
        return abs(math.log(step_s / _USUAL_STEP_S))

    return min(USUAL_UNITS["time"][1:], key=distance_from_usual_step)


def _likelier_position_unit(samples: Samples) -> str | None:
    stroke = np.ptp(samples.values["position"])
    if stroke < _SHORTEST_USUAL_STROKE_MM:
        return "m"
    if stroke > _LONGEST_USUAL_STROKE_MM:
        return "µm"
    return None


def _is_too_fast(samples: Samples) -> bool:
    """True if a tenth of the steps are faster than any guide. A single jump says nothing."""
    position = samples.in_si("position")
    if position is None:
        return False
    speeds = np.abs(np.diff(position) / np.diff(samples.time_s))
    return bool(np.quantile(speeds, 0.9) > FASTEST_M_S)


def _suits_milliseconds(samples: Samples) -> bool:
    """True if the log, read in seconds, only creeps, or by its speed runs far.

    Its steps do not tell, since a fast log in milliseconds has steps like a slow one in seconds.
    """
    time = samples.time_s
    duration = time[-1]
    if duration < _SHORTEST_CYCLE_MS:
        return False
    position = samples.in_si("position")
    if position is None:
        speed = samples.in_si("speed")
        assert speed is not None
        travelled_m = np.cumsum(speed[1:] * np.diff(time))
        return bool(np.ptp(travelled_m) > _FAR_TRAVEL_M)
    coarse_time = np.arange(0, duration, max(_CREEP_STEP_S, duration / time.size))
    coarse_position = np.interp(coarse_time, time, position)
    top_speed_m_s = np.abs(np.diff(coarse_position)).max() / _CREEP_STEP_S
    return bool(top_speed_m_s < _CREEP_M_S)

"""Whether a heading plainly names a load on the table: a force, a mass or a moment."""

import re

from linear_cad.inputs.quantities import unit_sizes
from linear_cad.logs.headings import Heading, words_of
from linear_cad.logs.units import FORCES, KINEMATICS, Unit, find_unit

_LOAD = re.compile(
    r"forces?|\w*kraft|forza|fuerza|f[xyz]\d*|(pay|pre)?loads?|loadcell|thrust|weight|mass[ae]?"
    r"|\w*gewicht|(nutz|trag|quer)last|belastung|poids|peso|carga|carico"
)
_MOMENT = re.compile(r"[mt][xyz]\d*|(kipp|biege|nick|roll|gier)?moments?")
_TORQUE = re.compile("torques?|drehmoment|couple|coppia")
_ROTATION_AXES = {"x", "y", "z", "roll", "pitch", "yaw"}
_DRIVE_WORDS = {"motor", "drive", "servo", "spindle", "cpu"}
_NO_LOAD_UNIT = re.compile(r"%|percent|m?a|°c|[µμu]t|bytes")
# Less than this changes no rating: 1 N, 100 g or 0.01 Nm.
_NEGLIGIBLE_LOADS = {"N": 1, "kg": 0.1, "Nm": 0.01}
# By their spelling, each as a multiple of the negligible load.
_LOAD_UNITS = {
    "".join(words_of(name)): Unit(name, size / negligible)
    for si_unit, negligible in _NEGLIGIBLE_LOADS.items()
    for name, size in unit_sizes(si_unit).items()
}
_MOMENT_UNITS = set(unit_sizes("Nm"))
_UNKNOWN_UNIT = Unit("", 1e9)  # any value but zero may matter


def load_unit(heading: Heading) -> Unit | None:
    """Returns the unit of the load that `heading` names, or None if it names no load.

    The unit's size is not in SI, but in negligible loads: a value matters if, times that size, it
    is over 1.
    """
    words = words_of(heading.text)
    if heading.is_derived and "max" not in words:
        return None
    unit = _stated_load_unit(heading, words)
    if not unit and heading.unit and _measures_no_load(heading.unit):
        return None
    has_moment_unit = unit is not None and unit.name in _MOMENT_UNITS
    is_torque = has_moment_unit or any(_TORQUE.fullmatch(word) for word in words)
    if _DRIVE_WORDS.intersection(words) and (is_torque or not unit):
        return None
    names_load = any(_LOAD.fullmatch(word) or _MOMENT.fullmatch(word) for word in words)
    # A torque with no axis is mostly the motor's, and "pos_x_nm" is a length.
    is_about_axis = is_torque and not heading.quantity and bool(_ROTATION_AXES.intersection(words))
    if names_load or is_about_axis or heading.quantity in FORCES:
        return unit or _UNKNOWN_UNIT
    if not unit or is_torque:
        return None
    # Only the unit speaks for a load. Alone, g is an acceleration, t a time and n a count.
    if unit.name in ("g", "t") or words == ["n"]:
        return None
    return unit


def _stated_load_unit(heading: Heading, words: list[str]) -> Unit | None:
    """Looks up the heading's unit, or else the last of several words, as in "mass_kg"."""
    spelling = "".join(words_of(heading.unit))
    if not spelling and len(words) > 1:
        spelling = words[-1]
    return _LOAD_UNITS.get(spelling)


def _measures_no_load(unit_text: str) -> bool:
    if any(find_unit(unit_text, quantity) for quantity in KINEMATICS):
        return True
    return bool(_NO_LOAD_UNIT.fullmatch(unit_text.casefold()))

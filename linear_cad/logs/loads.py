"""Whether a heading plainly names a load on the table: a force, a mass or a moment."""

import re

from linear_cad.inputs.quantities import unit_sizes
from linear_cad.logs.headings import Heading, words_of
from linear_cad.logs.units import QUANTITIES, Unit, find_unit

_LOAD = re.compile(
    r"forces?|\w*kraft|forza|fuerza|f[xyz]\d*|(pay|pre)?loads?|loadcell|thrust|weight|mass[ae]?"
    r"|\w*gewicht|(nutz|trag|quer)last|belastung|poids|peso|carga|carico"
)
_MOMENT = re.compile(r"[mt][xyz]\d*|(kipp|biege|nick|roll|gier)?moments?")
_TORQUE = re.compile("torques?|drehmoment|couple|coppia")
_ABOUT = {"x", "y", "z", "roll", "pitch", "yaw"}
_DRIVE = {"motor", "drive", "servo", "spindle", "cpu"}
_NO_LOAD_UNIT = re.compile(r"%|percent|m?a|°c|[µμu]t|bytes")
# Less than this changes no rating: 1 N, 100 g or 0.01 Nm.
_NEGLIGIBLE = {"N": 1, "kg": 0.1, "Nm": 0.01}
# Each unit as a multiple of that.
_UNITS = {
    "".join(words_of(name)): Unit(name, size / least)
    for si, least in _NEGLIGIBLE.items()
    for name, size in unit_sizes(si).items()
}
_MOMENT_UNITS = set(unit_sizes("Nm"))
_UNKNOWN = Unit("", 1e9)  # any value but zero may matter


def load_unit(heading: Heading) -> Unit | None:
    """Its size is such that a load over 1 matters. None for a column that is no load."""
    words = words_of(heading.text)
    unit = _UNITS.get("".join(words_of(heading.unit) or words[1:][-1:]))
    if heading.derived and "max" not in words:
        return None
    if not unit and heading.unit:
        is_motion = any(find_unit(heading.unit, each) for each in QUANTITIES[:4])
        if is_motion or _NO_LOAD_UNIT.fullmatch(heading.unit.casefold()):
            return None
    turns = any(map(_TORQUE.fullmatch, words)) or bool(unit and unit.name in _MOMENT_UNITS)
    named = any(_LOAD.fullmatch(word) or _MOMENT.fullmatch(word) for word in words)
    if _DRIVE.intersection(words) and (turns or not unit):
        return None
    # A bare torque is mostly the motor's, and "pos_nm" a length.
    if turns and not heading.quantity:
        named = named or bool(_ABOUT.intersection(words))
    if named or heading.quantity in QUANTITIES[4:]:
        return unit or _UNKNOWN
    # Alone, g is an acceleration, t a time and n a count.
    is_plain = unit and not turns and unit.name not in ("g", "t") and words != ["n"]
    return unit if is_plain else None

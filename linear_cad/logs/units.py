"""The quantities of a log, and their units as headings, comments and cells spell them."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from linear_cad.inputs.quantities import unit_sizes

KINEMATICS = ("time", "position", "speed", "acceleration")
FORCES = ("fx", "fy", "fz")
QUANTITIES = KINEMATICS + FORCES
_SI_UNITS = {
    "time": "s",
    "position": "m",
    "speed": "m/s",
    "acceleration": "m/s²",
    "fx": "N",
    "fy": "N",
    "fz": "N",
}
DEFAULT_UNITS = _SI_UNITS | {"position": "mm"}
# Units that say nothing of the travel without a scale.
UNSCALED_UNIT = re.compile(
    r"counts?|cnts?|cts|incs?|increments|steps|ticks|pulses|raw|deg|degrees?|rad|rev|rpm|percent"
    r"|volts?|voltage|mv|thou|mils?"
)
# Each pattern is replaced by its short form, in this order.
_SPELLINGS = (
    ("microns?", "um"),
    ("μ|micro", "u"),
    ("milli", "m"),
    ("centi", "c"),
    ("kilo", "k"),
    ("nano", "n"),
    (r"met(er|re)s?", "m"),
    (r"sec(ond)?s?|sek(unden?)?", "s"),
    (r"minutes?", "min"),
    (r'inch(es)?|zoll|pouces?|pollici|pulgadas?|^("|”|′′|\'\')$', "in"),
    ("feet|foot", "ft"),
    ("^ipm$", "inmin"),
    ("^ips$", "ins"),
    (r"newtons?", "n"),
    (r"per|[-−]1$|[\W_]", ""),
    (r"^([cm]?m)ps", r"\1s"),
    (r"ss$", "s2"),
)


class Unit(NamedTuple):
    """A unit's name, and its size in the SI unit of its quantity: 0.001 for mm."""

    name: str
    size: float


@lru_cache(maxsize=4096)
def find_unit(text: str, quantity: str) -> Unit | None:
    """Returns the unit of `quantity` that `text` spells, or None.

    It is the same for mm/s, mm_s, [mm/sec] and "millimetres per second".
    """
    return _units_by_spelling(quantity).get(_normal_spelling(text))


def known_unit(name: str, quantity: str) -> Unit:
    """Returns the unit of `quantity` called `name`, which must exist. Not for users' text."""
    return _units_by_spelling(quantity)[_normal_spelling(name)]


def unit_names(quantity: str) -> list[str]:
    """Returns the names of all units of `quantity`."""
    return [unit.name for unit in _units_by_spelling(quantity).values()]


def is_unit(text: str) -> bool:
    """True if `text` is a unit of any quantity, or an unscaled one such as counts."""
    if UNSCALED_UNIT.fullmatch(_normal_spelling(text)):
        return True
    return any(find_unit(text, quantity) for quantity in QUANTITIES)


def unit_key(quantity: str) -> str:
    """Returns the key of [cycle] that states the unit of `quantity`."""
    return "force_unit" if quantity in FORCES else f"{quantity}_unit"


@cache
def _units_by_spelling(quantity: str) -> dict[str, Unit]:
    sizes = unit_sizes(_SI_UNITS[quantity])
    return {_normal_spelling(name): Unit(name, size) for name, size in sizes.items()}


def _normal_spelling(text: str) -> str:
    """Returns the one form that all spellings of a unit share, such as "mms" for mm/s."""
    text = unicodedata.normalize("NFKC", text).casefold().strip("()[]{}<> ")
    for pattern, short_form in _SPELLINGS:
        text = re.sub(pattern, short_form, text)
    return text

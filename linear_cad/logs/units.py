"""The quantities of a log, and their units as headings, comments and cells spell them."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from linear_cad.inputs.quantities import unit_sizes

FORCES = ("fx", "fy", "fz")
_SI = {"time": "s", "position": "m", "speed": "m/s", "acceleration": "m/s²"}
_SI |= dict.fromkeys(FORCES, "N")
QUANTITIES = tuple(_SI)
DEFAULT_UNITS = _SI | {"position": "mm"}
# Units that say nothing of the travel without a scale.
FOREIGN_UNIT = re.compile(
    r"counts?|cnts?|cts|incs?|increments|steps|ticks|pulses|raw|deg|degrees?|rad|rev|rpm|percent"
    r"|volts?|voltage|mv|thou|mils?"
)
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
    name: str
    size: float  # in SI


@lru_cache(maxsize=4096)
def find_unit(text: str, quantity: str) -> Unit | None:
    """The same for mm/s, mm_s, [mm/sec] and "millimetres per second"."""
    return _units(quantity).get(_folded(text))


def usual_unit(name: str, quantity: str) -> Unit:
    return _units(quantity)[_folded(name)]


def unit_names(quantity: str) -> list[str]:
    return [unit.name for unit in _units(quantity).values()]


def is_unit(text: str) -> bool:
    foreign = FOREIGN_UNIT.fullmatch(_folded(text))
    return bool(foreign) or any(find_unit(text, quantity) for quantity in QUANTITIES)


def unit_key(quantity: str) -> str:
    return "force_unit" if quantity in FORCES else f"{quantity}_unit"


@cache
def _units(quantity: str) -> dict[str, Unit]:
    return {_folded(name): Unit(name, size) for name, size in unit_sizes(_SI[quantity]).items()}


def _folded(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold().strip("()[]{}<> ")
    for pattern, short in _SPELLINGS:
        text = re.sub(pattern, short, text)
    return text

"""Cross-checks of the roller guide tables."""

import math
from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.parts import roller_row, solid_bar_kg
from linear_cad.toolkit.fasteners import split_screw

_ROUNDING = 0.002  # of a figure that is printed to three decimals
_LOAD_TOLERANCE = 0.02
_TORQUE_TOLERANCE = 0.01
_USUAL_PINION_TEETH = 20  # a rack's torque is printed for this pinion
_TRAVEL_M_BY_COLUMN = {"Cw_1e6": 1e6, "Cw_1e8": 1e8}


def cross_check(tables: Tables) -> Iterator[str]:
    """A message for each rule that a roller, support, rail, rack or pinion in `tables` breaks."""
    for roller in tables.rows("roller"):
        deviation = abs(roller["kr"] - math.pi * roller["D"] / 100)
        yield from broken(roller, {"k_r = π·D/100": deviation < _ROUNDING})
    for support in tables.rows("support"):
        yield from broken(support, _support_rules(tables, support))
    for bar in tables.rows("rail") + tables.rows("rack"):
        yield from broken(bar, _bar_rules(tables, bar))
    for gear in tables.rows("rack") + tables.rows("pinion"):
        yield from broken(gear, _gear_rules(gear))


def _support_rules(tables: Tables, support: Row) -> dict[str, bool]:
    """The loads for a given travel follow from L = k_r · 10⁵ m · (C_w / F)^(10/3)."""
    roller = roller_row(tables, support.text("roller_1"))
    if roller.own:
        return {}
    rules = {}
    for column, travel_m in _TRAVEL_M_BY_COLUMN.items():
        expected = roller["Cw"] * (roller["kr"] * 1e5 / travel_m) ** (3 / 10)
        deviation = abs(support[column] / expected - 1)
        rules[f"{column} follows from its roller's C_w"] = deviation < _LOAD_TOLERANCE
    return rules


def _bar_rules(tables: Tables, bar: Row) -> dict[str, bool]:
    thread = split_screw(bar.text("screw"))[0]
    hole_pitch = tables.row("bar-holes", bar.text("type"))["T"]
    holes_fit = bar["L1"] < bar["L"] and bar["L1"] % hole_pitch == 0
    rules = {
        "the torque is that of its screw": bar["MA"] == tables.row("torque", thread)["8.8"],
        "L1 is a whole number of hole pitches, within L": holes_fit,
    }
    if bar.has("p"):
        rules["L is a whole number of teeth"] = bar["L"] % bar["p"] == 0
    if bar.has("mass"):
        share = bar["mass"] / solid_bar_kg(bar, bar["width"])
        rules["the mass is 85 to 100 % of a plain bar's"] = 0.85 < share < 1.005
    return rules


def _gear_rules(gear: Row) -> dict[str, bool]:
    rules = {"p = π·module": abs(gear["p"] - math.pi * gear["module"]) < _ROUNDING}
    if gear.has("F_max") and gear.has("T_max") and not gear.own:
        teeth = gear["z"] if gear.has("z") else _USUAL_PINION_TEETH
        radius_m = gear["module"] * teeth / 2 / 1000
        deviation = abs(gear["F_max"] * radius_m / gear["T_max"] - 1)
        rules["T_max = F_max · pitch radius"] = deviation < _TORQUE_TOLERANCE
    return rules

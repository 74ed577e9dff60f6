"""Cross-checks of the roller guide tables."""

import math
from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.parts import roller_row
from linear_cad.geometry.materials import STEEL
from linear_cad.toolkit.fasteners import split_screw


def cross_check(tables: Tables) -> Iterator[str]:
    for row in tables.rows("roller"):
        yield from broken(row, {"k_r = π·D/100": abs(row["kr"] - math.pi * row["D"] / 100) < 0.002})
    for row in tables.rows("support"):
        roller = roller_row(tables, row.text("roller_1"))
        for column, metres in (("Cw_1e6", 1e6), ("Cw_1e8", 1e8)) if not roller.own else ():
            expected = roller["Cw"] * (roller["kr"] * 1e5 / metres) ** 0.3
            yield from broken(
                row,
                {f"{column} follows from its roller's C_w": abs(row[column] / expected - 1) < 0.02},
            )
    for row in (*tables.rows("rail"), *tables.rows("rack")):
        yield from broken(row, _bar_rules(tables, row))
    for row in (*tables.rows("rack"), *tables.rows("pinion")):
        rules = {"p = π·module": abs(row["p"] - math.pi * row["module"]) < 0.002}
        if row.has("F_max") and row.has("T_max") and not row.own:
            teeth = row["z"] if row.has("z") else 20  # racks are rated with the usual pinion
            rules["T_max = F_max · pitch radius"] = (
                abs(row["F_max"] * row["module"] * teeth / 2000 / row["T_max"] - 1) < 0.01
            )
        yield from broken(row, rules)


def _bar_rules(tables: Tables, row: Row) -> dict[str, bool]:
    rules = {
        "the torque is that of its screw": row["MA"]
        == tables.row("torque", split_screw(row.text("screw"))[0])["8.8"],
        "L1 is a whole number of hole pitches, within L": row["L1"] < row["L"]
        and row["L1"] % tables.row("bar-holes", row.text("type"))["T"] == 0,
    }
    if row.has("p"):
        rules["L is a whole number of teeth"] = row["L"] % row["p"] == 0
    if row.has("mass"):
        plain_bar = row["L"] * row["thickness"] * row["width"] * STEEL.density_kg_m3 / 1e9
        rules["the mass is 85 to 100 % of a plain bar's"] = 0.85 < row["mass"] / plain_bar < 1.005
    return rules

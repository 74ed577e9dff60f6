"""Holds the figures of each row against each other, and against its partner's."""

from collections.abc import Iterator

from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.drives.mounts.parts import couplings, rows, supports
from linear_cad.families.drives.mounts.shapes import brackets
from linear_cad.families.drives.mounts.shapes.supports import is_flanged, stations

_ROUNDING = 1e-6


def cross_check(tables: Tables) -> Iterator[str]:
    """Yields the faults of all parts in `tables`. Raises InputError for a missing figure."""
    for row in tables.rows("fixed-support"):
        yield from broken(row, _support(row) | _partner(tables, row, "floating-support"))
    for row in tables.rows("floating-support"):
        yield from broken(row, _support(row) | _partner(tables, row, "fixed-support"))
    for row in tables.rows("pillow-block"):
        yield from broken(row, _pillow_block(row))
    for row in tables.rows("coupling"):
        yield from broken(row, _coupling(tables, row))
    for kind, rules_of in (("nut-housing", _housing), ("motor-bracket", _bracket)):
        for row in tables.rows(kind):
            if not rows.is_made(row):
                yield from broken(row, rules_of(row))


def _support(row: Row) -> dict[str, bool]:
    supports.require_figures(row)
    size = numbers_of(rows.lengths(row))
    at = stations(size)
    rules = {
        "the bearings lie within the housing": (
            at.back <= at.bearing_back < at.bearing_front <= at.front
        )
    }
    if "nut_D" in size:
        rules["d < T < nut_D"] = size["d"] < size["T"] < size["nut_D"]
    if is_flanged(size):
        rules["L = H + F"] = abs(size["L"] - size["H"] - size["F"]) < _ROUNDING
        rules["the holes lie between spigot and rim"] = (
            size["D"] + size["d1"] < size["PCD"] < size["A"] - size["d1"]
        )
    else:
        rules["the holes lie in the shoulders"] = (
            size["B1"] + size["d1"] < size["P"] < size["B"] - size["d1"]
        )
        rules["h1 and H1 are below H"] = max(size["h1"], size["H1"]) < size["H"]
    if "C1" in size:
        rules["C1 + C2 < L"] = size["C1"] + size["C2"] < size["L"]
    return rules


def _partner(tables: Tables, row: Row, kind: str) -> dict[str, bool]:
    if not row.has("partner"):
        return {}
    partner = tables.find(kind, row.text("partner"))
    if partner is None:
        return {f"its partner is a {kind.replace('-', ' ')} of the tables": False}
    return {"its partner's axis is as high": partner.cells.get("h1") == row.cells.get("h1")}


def _pillow_block(row: Row) -> dict[str, bool]:
    arch = 2 * (row["H0"] - row["H"])
    return {
        "the holes lie between arch and end": arch + row["N"] < row["J"] < row["L"] - row["N"],
        "H1 < H < H0": row["H1"] < row["H"] < row["H0"],
    }


def _housing(row: Row) -> dict[str, bool]:
    flange_screw = rows.diameter_of(row.text("Y"))
    return {
        "the bore lies within the block": row["D"] / 2 < min(row["h"], row["H"] - row["h"]),
        "the flange's holes lie between bore and side": (
            row["D"] + flange_screw < row["W"] < row["B"] - flange_screw
        ),
        "C1 + C2 < L": row["C1"] + row["C2"] < row["L"],
        "D < P < B": row["D"] < row["P"] < row["B"],
    }


def _bracket(row: Row) -> dict[str, bool]:
    row.require("PCD" if row.has("PCD") else "spacing")
    size = numbers_of(rows.lengths(row))
    rules = {
        "the bore and the motor's holes lie within the plate": (
            max(row["D"], brackets.motor_spacing(size)) < min(row["B"], row["H"])
        )
    }
    if brackets.has_fixing_holes(size):
        rules["the fixing holes lie in the foot"] = (
            row["plate"] < row["C1"] < row["L"] - row["C2"] and row["P"] < row["B"]
        )
    return rules


def _coupling(tables: Tables, row: Row) -> dict[str, bool]:
    rules = {"both hubs are shorter than L": 2 * float(couplings.hub_length(row)) < row["L"]}
    torques = [row[name] for name in ("T_reversing", "T_rated", "T_max") if row.has(name)]
    rules["T_reversing ≤ T_rated ≤ T_max"] = torques == sorted(torques)
    if row.has("bore_max"):
        rules["bore_max < D"] = row["bore_max"] < row["D"]
    if row.has("bore_max") and not row.own and not couplings.fixed_bores(row):
        least = float(tables.constant("least_bore_share"))
        greatest = float(tables.constant("greatest_bore_share"))
        rules["bore_max lies within the shares of D in coupling-bores.csv"] = (
            least - _ROUNDING <= row["bore_max"] / row["D"] <= greatest + _ROUNDING
        )
    return rules

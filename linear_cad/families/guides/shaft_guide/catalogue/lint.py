"""Cross-checks of the bushing and shaft tables."""

import math
from collections.abc import Iterator

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec, spec_of


def cross_check(tables: Tables) -> Iterator[str]:
    rules = {
        "bushing": _bushing_rules,
        "linear-set": _set_rules,
        "shaft": _shaft_rules,
        "supported-shaft": _support_rules,
    }
    for kind, rules_of in rules.items():
        for row in tables.rows(kind):
            try:
                yield from broken(row, rules_of(spec_of(tables, row)))
            except InputError as error:
                yield str(error)
    for row in tables.rows("shaft-stiffness"):
        bore = row["bore"] if row.has("bore") else 0
        EI = float(tables.constant("elastic_modulus")) * math.pi * (row["d"] ** 4 - bore**4) / 64
        yield from broken(row, {"E·I follows from the diameters": abs(row["EI"] / EI - 1) < 0.01})


def _size_digits(spec: Spec) -> dict[str, bool]:
    row, printed = spec.row, spec.tables.find("range-limits", spec.range)
    numbered_otherwise = printed and printed.has("numbered_otherwise")
    if row.own or row.table.facts.get("size digits") != "yes" or numbered_otherwise:
        return {}
    size = row["size"] if row.has("size") else row["d"]
    return {"the size digits are the size": int(row.key[7:9]) == size % 100}


def _bushing_rules(spec: Spec) -> dict[str, bool]:
    row, rules = spec.row, _size_digits(spec) | {"d < D": spec["d"] < spec["D"]}
    if spec.has("C1"):
        rules["the ring grooves lie within the length"] = (
            2 * spec["C2"] < spec["C1"] < spec["length"]
        )
    if spec.has("counterbore"):
        rules["the counterbores lie between the sleeve and the rim"] = spec["counterbore"] <= min(
            spec["circle"] - spec["D"], spec["flange"] - spec["circle"]
        )
    for moment, force in (("ML", "C"), ("ML0", "C0")):
        if row.has("K") and row.has(moment) and row.has(force):
            rules[f"{moment} is at most {force} / K"] = (
                1000 * row[moment] * row["K"] <= 1.001 * row[force]
            )
    if row.has("C") and row.has("C_max"):
        rules["C is at most C_max"] = row["C"] <= row["C_max"]
    overview = spec.tables.find("overview", spec.range, row.text("d"))
    if overview and spec.form == "closed" and not spec.is_tandem and not row.own:
        rules["D and the length are the overview's"] = (spec["D"], spec["length"]) == (
            overview["D"],
            overview["length"],
        )
        if not spec.resists_corrosion:
            rules["C and C0 are the overview's"] = (row["C"], row["C0"]) == (
                overview["C"],
                overview["C0"],
            )
    return rules


def _set_rules(spec: Spec) -> dict[str, bool]:
    row, bushing, rules = spec.row, spec.bushing, _size_digits(spec)
    if spec.has("edge") and not spec.opens_sideways:
        rules["the reference edge is half the width from the axis"] = (
            spec["edge"] == spec["width"] / 2
        )
    if spec.shape in ("closed-unit", "open-unit"):
        rules["the bore and the holes lie within the block"] = (
            spec["d"] / 2 < min(spec["H"], spec["height"] - spec["H"])
            and spec["across"] < spec["width"]
            and spec["along"] < spec["length"]
        )
    if bushing is spec:
        return rules
    bore = spec.get("bore") or spec.get("D", bushing["D"])
    rules["the bushing fits the housing"] = (bore, spec["d"]) == (
        bushing["D"],
        bushing["d"],
    ) and spec["length"] >= bushing["length"] * (2 if spec.is_tandem else 1)
    # A pair carries 2^0.7 times as much as one, and twice as much at rest.
    for symbol, pair in (("C", 2**0.7), ("C0", 2)):
        if not row.has(symbol) or not bushing.row.has(symbol):
            continue
        most = bushing.row[f"{symbol}_max" if bushing.row.has(f"{symbol}_max") else symbol]
        rules[f"{symbol} does not exceed its bushing's"] = row[symbol] <= 1.03 * most * (
            pair if spec.is_tandem else 1
        )
    return rules


def _shaft_rules(spec: Spec) -> dict[str, bool]:
    row = spec.row
    area = math.pi * (row["d"] ** 2 - (row["bore"] if row.has("bore") else 0) ** 2) / 4
    per_metre = area * float(spec.tables.constant("density")) / 1000
    rules = _size_digits(spec)
    if row.has("mass"):
        rules["the mass follows from the diameters"] = (
            abs(row["mass"] - per_metre) < 0.01 + 0.02 * per_metre
        )
    steel = spec.tables.find("shaft-material", row.cells["material"])
    if steel and not row.own:
        rules["the hardness is that of its steel"] = row["hardness_min"] == steel["hardness_min"]
    return rules


def _support_rules(spec: Spec) -> dict[str, bool]:
    shaft = spec.related("shaft", "shaft").row
    is_lighter = (
        not (shaft.has("mass") and spec.row.has("mass")) or shaft["mass"] < spec.row["mass"]
    )
    return _size_digits(spec) | {
        "its shaft has its diameter, and weighs less": shaft["d"] == spec["d"] and is_lighter,
        "the neck and the thread depth are less than d": max(spec["M"], spec.get("N")) < spec["d"],
    }

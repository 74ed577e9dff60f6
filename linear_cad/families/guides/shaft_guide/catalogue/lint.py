"""Cross-checks of the bushing and shaft tables."""

import math
from collections.abc import Iterator

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec, spec_of

# Each rule in words, and whether it holds.
Rules = dict[str, bool]

_SIZE_DIGITS = slice(7, 9)  # the 20 of R1035 620 40
# A pair carries 2^0.7 times as much as one bushing, and twice as much at rest.
_PAIR_FACTORS = {"C": 2**0.7, "C0": 2}
_ROUNDING_OF_RATINGS = 1.03


def cross_check(tables: Tables) -> Iterator[str]:
    """Yield a message for each rule that a row of `tables` breaks."""
    rules_by_kind = {
        "bushing": _bushing_rules,
        "linear-set": _set_rules,
        "shaft": _shaft_rules,
        "supported-shaft": _support_rules,
    }
    for kind, rules_of in rules_by_kind.items():
        for row in tables.rows(kind):
            try:
                spec = spec_of(tables, row)
                yield from broken(row, _size_digit_rules(spec) | rules_of(spec))
            except InputError as error:
                yield str(error)
    for row in tables.rows("shaft-stiffness"):
        E = float(tables.constant("elastic_modulus"))
        EI = E * math.pi * (row["d"] ** 4 - _bore(row) ** 4) / 64
        yield from broken(row, {"E·I follows from the diameters": abs(row["EI"] / EI - 1) < 0.01})


def _bore(shaft: Row) -> float:
    return shaft["bore"] if shaft.has("bore") else 0


def _size_digit_rules(spec: Spec) -> Rules:
    row = spec.row
    range_limits = spec.tables.find("range-limits", spec.range)
    is_numbered_otherwise = range_limits and range_limits.has("numbered_otherwise")
    if row.own or row.table.facts.get("size digits") != "yes" or is_numbered_otherwise:
        return {}
    size = row["size"] if row.has("size") else row["d"]
    return {"the size digits are the size": int(row.key[_SIZE_DIGITS]) == size % 100}


def _bushing_rules(spec: Spec) -> Rules:
    row = spec.row
    rules = {"d < D": spec["d"] < spec["D"]}
    if spec.has("C1"):
        grooves_fit = 2 * spec["C2"] < spec["C1"] < spec["length"]
        rules["the ring grooves lie within the length"] = grooves_fit
    if spec.has("counterbore"):
        room = min(spec["circle"] - spec["D"], spec["flange"] - spec["circle"])
        rules["the counterbores lie between the sleeve and the rim"] = spec["counterbore"] <= room
    for moment, force in (("ML", "C"), ("ML0", "C0")):
        if row.has("K") and row.has(moment) and row.has(force):
            equivalent_force = 1000 * row[moment] * row["K"]  # K is per mm, the moment in Nm
            rules[f"{moment} is at most {force} / K"] = equivalent_force <= 1.001 * row[force]
    if row.has("C") and row.has("C_max"):
        rules["C is at most C_max"] = row["C"] <= row["C_max"]
    return rules | _overview_rules(spec)


def _overview_rules(spec: Spec) -> Rules:
    """Hold a closed single bushing against the overview at the front of its catalogue."""
    row = spec.row
    overview = spec.tables.find("overview", spec.range, row.text("d"))
    if not overview or spec.form != "closed" or spec.is_tandem or row.own:
        return {}
    same_size = spec["D"] == overview["D"] and spec["length"] == overview["length"]
    rules = {"D and the length are the overview's": same_size}
    if not spec.resists_corrosion:
        same_ratings = row["C"] == overview["C"] and row["C0"] == overview["C0"]
        rules["C and C0 are the overview's"] = same_ratings
    return rules


def _set_rules(spec: Spec) -> Rules:
    rules = {}
    if spec.has("edge") and not spec.opens_sideways:
        is_symmetric = spec["edge"] == spec["width"] / 2
        rules["the reference edge is half the width from the axis"] = is_symmetric
    if spec.shape in ("closed-unit", "open-unit"):
        bore_fits = spec["d"] / 2 < min(spec["H"], spec["height"] - spec["H"])
        holes_fit = spec["across"] < spec["width"] and spec["along"] < spec["length"]
        rules["the bore and the holes lie within the block"] = bore_fits and holes_fit
    if spec.bushing is not spec:
        rules |= _rules_against_bushing(spec)
    return rules


def _rules_against_bushing(spec: Spec) -> Rules:
    bushing = spec.bushing
    bore = spec.get("bore") or spec.get("D", bushing["D"])
    diameters_agree = bore == bushing["D"] and spec["d"] == bushing["d"]
    is_long_enough = spec["length"] >= spec.bushing_count * bushing["length"]
    rules = {"the bushing fits the housing": diameters_agree and is_long_enough}
    for symbol, pair_factor in _PAIR_FACTORS.items():
        if not (spec.row.has(symbol) and bushing.row.has(symbol)):
            continue
        best_column = f"{symbol}_max" if bushing.row.has(f"{symbol}_max") else symbol
        highest = _ROUNDING_OF_RATINGS * bushing.row[best_column]
        if spec.is_tandem:
            highest *= pair_factor
        rules[f"{symbol} does not exceed its bushing's"] = spec.row[symbol] <= highest
    return rules


def _shaft_rules(spec: Spec) -> Rules:
    row = spec.row
    rules = {}
    if row.has("mass"):
        area = math.pi * (row["d"] ** 2 - _bore(row) ** 2) / 4
        kg_per_metre = area * float(spec.tables.constant("density")) / 1000
        allowance = 0.01 + 0.02 * kg_per_metre
        rules["the mass follows from the diameters"] = abs(row["mass"] - kg_per_metre) < allowance
    steel = spec.tables.find("shaft-material", row.cells["material"])
    if steel and not row.own:
        rules["the hardness is that of its steel"] = row["hardness_min"] == steel["hardness_min"]
    return rules


def _support_rules(spec: Spec) -> Rules:
    shaft = spec.related("shaft", "shaft").row
    masses_are_printed = shaft.has("mass") and spec.row.has("mass")
    is_lighter = not masses_are_printed or shaft["mass"] < spec.row["mass"]
    return {
        "its shaft has its diameter, and weighs less": shaft["d"] == spec["d"] and is_lighter,
        "the neck and the thread depth are less than d": max(spec["M"], spec.get("N")) < spec["d"],
    }

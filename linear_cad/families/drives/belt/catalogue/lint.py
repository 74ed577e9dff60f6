"""Cross-checks of the tables of belts and pulleys."""

from collections.abc import Iterator

from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.drives.belt.catalogue.belts import MM_PER_INCH
from linear_cad.families.drives.belt.catalogue.sections import section_in
from linear_cad.families.drives.belt.catalogue.tooth_shear import printed_falls, tooth_shear
from linear_cad.families.drives.belt.shapes import pulleys as shapes
from linear_cad.model.part import Part
from linear_cad.toolkit.family import Family

_ALLOWED_STRAIN = 0.004  # of steel cords, at F_allow
_STRAIN_TOLERANCE = 0.01
_DIAMETER_TOLERANCE_MM = 0.06
_MASS_SHARES = (0.7, 1.4)  # of the model's mass; pulleys have grooves, and flanges of steel
_RATINGS = ("F_allow", "F_break", "EA", "shear")


def cross_check(family: Family) -> Iterator[str]:
    """A message for each rule that a profile, belt, pulley or idler of `family` breaks."""
    tables = family.tables
    for profile in tables.rows("belt-profile"):
        back = profile["thickness"] - profile["tooth_height"]
        yield from broken(profile, {"the pitch line lies in the back": profile["offset"] < back})
    for fall in printed_falls(tables).values():
        if fall.rpm[0] != 0 or list(fall.shares) != sorted(fall.shares, reverse=True):
            yield f"The tooth shear of {fall.name} must start at rest, and fall with speed."
    for rule in tables.rows("limits"):
        yield from broken(rule, {"a factor or count is at least 1": rule["value"] >= 1})
    for variant in family.variants.values():
        row = variant.row
        if row.table.kind == "belt":
            yield from broken(row, _belt_rules(tables, row))
        else:
            yield from broken(row, _wheel_rules(tables, row, family.example(variant)))


def _belt_rules(tables: Tables, belt: Row) -> dict[str, bool]:
    section = section_in(tables, belt)
    tooth_shear(tables, belt)  # refuses an unknown curve
    rules = {"it has F_allow or F_work": belt.has("F_allow") or belt.has("F_work")}
    if belt.has("F_allow") and belt.has("F_break"):
        rules["F_allow is below F_break"] = belt["F_allow"] < belt["F_break"]
    if belt.own:
        return rules
    if belt.has("F_work") and not section.profile.own:
        share = section.profile["rubber_per_inch"] * section.width / MM_PER_INCH
        rules["F_work is its width's share of the tension per inch"] = belt["F_work"] == int(share)
    if belt.key != section.name:
        if belt.has("EA"):
            deviation = abs(belt["F_allow"] / belt["EA"] / _ALLOWED_STRAIN - 1)
            rules["F_allow stretches it by 0.4 %"] = deviation < _STRAIN_TOLERANCE
        return rules
    makers_rows = [row for row in tables.rows("belt") if row.key.endswith(f" {section.name}")]
    if any(row.own for row in makers_rows):
        return rules
    for column in _RATINGS:
        if printed := [row[column] for row in makers_rows if row.has(column)]:
            rules[f"{column} is the lowest of its makers'"] = belt[column] == min(printed)
    return rules


def _wheel_rules(tables: Tables, row: Row, part: Part) -> dict[str, bool]:
    section = section_in(tables, row)
    teeth = int(row["teeth"])
    size = numbers_of(part.dimensions)
    rules = {
        "the flanges stand above the teeth": size["Df"] > size["De"],
        "the belt fits between the flanges": size["B"] >= section.width,
        "the bore lies under the teeth": size.get("bore", 0) < section.root_diameter_mm(teeth),
    }
    if "L" in size:
        rules["the hub stands out of the flanges"] = size["L"] > size["F"]
        rules["the hub is larger than the bore"] = size["Dm"] > size.get("bore", 0)
    expected = {"Dp": section.pitch_diameter(teeth), "De": section.outside_diameter(teeth)}
    for symbol, figure in expected.items():
        if row.has(symbol) and figure.origin != "assumed":
            deviation = abs(row[symbol] - float(figure))
            rules[f"{symbol} follows from the teeth"] = deviation < _DIAMETER_TOLERANCE_MM
    if row.has("mass") and not row.own:
        share = row["mass"] / shapes.mass_and_inertia(size, shapes.material_of(part.material)).kg
        rules["the mass is near that of the model"] = _MASS_SHARES[0] < share < _MASS_SHARES[1]
    return rules

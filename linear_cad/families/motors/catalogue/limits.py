"""A motor's inertia and limits. Those that its row lacks are bounded or borrowed."""

from dataclasses import replace
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.motors.catalogue import rows

_BRAKE_COLUMNS = ("brake_torque", "inertia_with_brake", "length_with_brake", "mass_with_brake")
_LENDERS_OF_INERTIA = 2  # motors, the nearest in length
_INERTIA_SPREAD = 1.25  # two motors of one frame and length differ by up to 1.17 times


class Allowed(NamedTuple):
    """A limit, and who lent it. `lender` is empty where the motor's own row has the `figure`."""

    figure: Figure
    lender: str = ""

    @property
    def is_borrowed(self) -> bool:
        """True if it is another's limit, beyond which a check is unverified and does not fail."""
        return bool(self.lender)


class Inertia(NamedTuple):
    """The least and the most that a rotor has, in kg·m². Both are equal where it is printed."""

    low: Figure
    high: Figure


def is_sold_with_brake(row: Row) -> bool:
    """True if `row` has any figure of the motor with a brake."""
    return any(map(row.has, _BRAKE_COLUMNS))


def rotor_inertia(tables: Tables, row: Row, has_brake: bool) -> Inertia:
    """The inertia of the motor in `row`, with its brake if it `has_brake`.

    What the row lacks is bounded by the like motors in `tables`.
    """
    if has_brake and row.has("inertia_with_brake"):
        return _stated_inertia(row, "inertia_with_brake")
    bare = _stated_inertia(row, "inertia") if row.has("inertia") else _by_length(tables, row)
    return _with_like_brake(tables, row, bare) if has_brake else bare


def _derived_inertia(kg_m2: float, rule: str) -> Figure:
    return Figure(kg_m2, "kg·m²", "derived", rule)


def _stated_inertia(row: Row, column: str) -> Inertia:
    kg_m2 = rows.inertia_kg_m2(row, column)
    if row.has("inertia_rounding") and column not in row.own:
        rounding = rows.inertia_kg_m2(row, "inertia_rounding")
        rule = f"{row.figure(column)} is rounded by up to {row.figure('inertia_rounding')}"
        low = _derived_inertia(kg_m2 - rounding, rule)
        return Inertia(low, _derived_inertia(kg_m2 + rounding, rule))
    figure = replace(row.figure(column), value=kg_m2, unit="kg·m²")
    return Inertia(figure, figure)


def _by_length(tables: Tables, row: Row) -> Inertia:
    """Rotors of one frame have about one diameter, so their inertia goes with their length."""
    length = row["length"]
    lenders = [
        each
        for each in rows.of_same_frame(row, rows.shipped_of_kind(tables, row))
        if each.has("inertia") and each.has("length")
    ]
    if not lenders:
        raise InputError(
            f"{row.place}: inertia is missing, and no other motor has this frame. Fill it in."
        )
    nearest = sorted(lenders, key=lambda each: abs(each["length"] - length))[:_LENDERS_OF_INERTIA]
    scaled = [rows.inertia_kg_m2(each) * length / each["length"] for each in nearest]
    names = " and ".join(each.key for each in nearest)
    rule = f"that of {names}, scaled by length and widened {_INERTIA_SPREAD} times"
    low = _derived_inertia(min(scaled) / _INERTIA_SPREAD, rule)
    return Inertia(low, _derived_inertia(max(scaled) * _INERTIA_SPREAD, rule))


def _with_like_brake(tables: Tables, row: Row, bare: Inertia) -> Inertia:
    lenders = [each for each in rows.shipped_of_kind(tables, row) if each.has("inertia_with_brake")]
    brake_kg_m2 = max(
        rows.inertia_kg_m2(each, "inertia_with_brake") - rows.inertia_kg_m2(each)
        for each in rows.of_like_frame(row, lenders) or lenders
    )
    rule = "the rotor's, and the largest that a brake adds to a like motor"
    return Inertia(bare.low, _derived_inertia(float(bare.high) + brake_kg_m2, rule))


def inertia_ratio(tables: Tables, row: Row) -> Allowed:
    """The largest load inertia over the rotor's: that of `row`, or the general one of `tables`."""
    if row.has("inertia_ratio"):
        return Allowed(row.figure("inertia_ratio"))
    return _borrowed(tables.constant("inertia_ratio"), "THK's rule for ball screws")


def shaft_load(tables: Tables, row: Row, column: str) -> Allowed | None:
    """The load in `column` of `row`, or else the lowest of the like motors in `tables`."""
    if row.has(column):
        return Allowed(row.figure(column))
    others = rows.shipped_of_kind(tables, row)
    if row.table.kind == "servo":
        others += tables.rows("shaft-load")
    return _lowest(row, others, column)


def brake_torque(tables: Tables, row: Row) -> Allowed | None:
    """What the brake of the motor in `row` holds; None if the row knows of no brake.

    Makers of servos may size a brake to the rated torque, so no more than that is borrowed from
    the like motors in `tables`.
    """
    if row.has("brake_torque"):
        return Allowed(row.figure("brake_torque"))
    if not is_sold_with_brake(row):
        return None
    lowest = _lowest(row, rows.shipped_of_kind(tables, row), "brake_torque")
    if lowest and float(lowest.figure) > rows.nominal_torque_nm(row):
        column = rows.torque_column(row)
        return _borrowed(row.figure(column), f"the motor's {column.replace('_', ' ')}")
    return lowest


def _lowest(row: Row, others: list[Row], column: str) -> Allowed | None:
    """Borrows from the motors of like frame, and among them from those of the same power."""
    like = rows.of_like_frame(row, [each for each in others if each.has(column)])
    as_powerful = [each for each in like if each.cells.get("power") == row.cells.get("power")]
    if not like:
        return None
    lender = min(as_powerful or like, key=lambda each: each[column])
    maker = lender.cells.get("maker", lender.table.maker)
    return _borrowed(lender.figure(column), f"{maker}'s {lender.key}")


def _borrowed(figure: Figure, lender: str) -> Allowed:
    return Allowed(replace(figure, origin="derived", source=f"borrowed from {lender}"), lender)

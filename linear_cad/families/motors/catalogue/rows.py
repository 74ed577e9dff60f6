"""The rows of motors, their frames, and the motors that are like them."""

from collections.abc import Iterable

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.library import Tables
from linear_cad.catalog.own import family_tables
from linear_cad.catalog.table import Row
from linear_cad.toolkit.typed_codes import compact

KINDS = ("stepper", "servo")
_FRAME_LETTERS = {"stepper": "NEMA", "servo": "servo"}
_KG_M2_PER_UNIT = {"g·cm²": 1e-7, "kg·cm²": 1e-4}


def motor_rows(tables: Tables) -> list[Row]:
    """The rows of all motors in `tables`, but for those of a table with a fault."""
    of_motors = [table for kind in KINDS for table in tables.of_kind(kind)]
    return [row for table in of_motors if not table.fault for row in table.rows]


def frame_name(row: Row) -> str:
    """The frame in `row` as the table of flanges writes it, such as NEMA23 or servo60.

    A bare number is a NEMA size for a stepper, and the flange's side for a servo.
    """
    typed = compact(row.cells.get("frame", "")).removesuffix("MM")
    if typed.isdigit():
        return _FRAME_LETTERS[row.table.kind] + typed
    return typed.replace("SERVO", "servo")


def flange_row(row: Row) -> Row:
    """The flange of the motor in `row`. Raises InputError if its frame has none."""
    typed = row.text("frame")
    standards = family_tables("standards")
    flange = standards.find("motor-flange", frame_name(row))
    if flange is None:
        known = ", ".join(each.key for each in standards.rows("motor-flange"))
        raise InputError(
            f"{row.place}: there is no frame {quoted(typed)}. Use one of {known}, "
            "or add its flange to your own motor-flanges.csv."
        )
    return flange


def torque_column(row: Row) -> str:
    """The column with the torque by which the motor in `row` is sold."""
    return "holding_torque" if row.table.kind == "stepper" else "rated_torque"


def nominal_torque_nm(row: Row) -> float:
    """The holding torque of the stepper in `row`, or the rated torque of the servo."""
    return row[torque_column(row)]


def kg_m2_per_unit(row: Row, column: str) -> float:
    """The size in kg·m² of the unit that `row` has for the inertia in `column`."""
    return _KG_M2_PER_UNIT[row.unit(column)]


def inertia_kg_m2(row: Row, column: str = "inertia") -> float:
    """The inertia in `column` of `row`, whichever unit its table has."""
    return row[column] * kg_m2_per_unit(row, column)


def is_stated(row: Row, column: str) -> bool:
    """True if `row` has a figure in `column` that is not assumed."""
    return row.has(column) and row.figure(column).origin != "assumed"


def shipped_of_kind(tables: Tables, row: Row) -> list[Row]:
    """The motors in `tables` of the kind of `row` that no user has changed.

    Only they lend figures, so that a slip in one own row spreads to no other motor.
    """
    return [
        other
        for other in motor_rows(tables)
        if other.table.kind == row.table.kind and not other.own
    ]


def of_same_frame(row: Row, others: Iterable[Row]) -> list[Row]:
    """Those of `others` that have the frame of `row`."""
    frame = frame_name(row)
    return [other for other in others if frame_name(other) == frame]


def of_like_frame(row: Row, others: Iterable[Row]) -> list[Row]:
    """Those of `others` that have the frame of `row`, or else the next smaller one."""
    square = flange_row(row)["square"]
    not_larger = [other for other in others if flange_row(other)["square"] <= square]
    if not not_larger:
        return []
    largest = max(not_larger, key=lambda other: flange_row(other)["square"])
    return of_same_frame(largest, not_larger)

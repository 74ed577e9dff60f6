"""A motor's dimensions. Those that its row lacks are assumed from like motors."""

from dataclasses import replace

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.motors.catalogue import rows

# No source gives these. A share is of the flange's side.
ENCODER_LENGTH_MM = 20
_BRAKE_LENGTH_MM = 40
_THREAD_DEPTH_MM = 4.5
_FLANGE_THICKNESS_SHARE = 0.1
_THINNEST_FLANGE_MM = 5
_HOLE_COUNT = 4
_NOT_PRINTED = "no source gives it"

_FLANGE_COLUMNS = ("square", "spacing", "PCD", "holes", "thread", "hole", "pilot", "pilot_height")
_NOT_FIXED_BY_THE_FRAME = ("square", "hole", "pilot_height")


def is_closed_loop(row: Row) -> bool:
    """True for the `row` of a stepper with an encoder, whose curves are peak torques."""
    return row.table.kind == "stepper" and row.table.facts.get("closed loop") == "yes"


def dimensions(tables: Tables, row: Row, has_brake: bool) -> dict[str, Figure]:
    """The dimensions of the motor in `row`, with its brake if it `has_brake`, by name.

    The like motors are those of `tables`.
    """
    length = _length(tables, row)
    if has_brake:
        length = _length_with_brake(tables, row, float(length))
    return {
        **_flange(row),
        "length": length,
        "shaft": _shaft(tables, row),
        "shaft_length": _shaft_length(row),
    }


def brake_length_mm(tables: Tables, row: Row) -> float:
    """By how much a brake lengthens the motor in `row`, going by `tables`."""
    length = float(_length(tables, row))
    return float(_length_with_brake(tables, row, length)) - length


def _assumed(value_mm: float, reason: str) -> Figure:
    return Figure(value_mm, "mm", "assumed", reason)


def _flange(row: Row) -> dict[str, Figure]:
    """A frame fixes the holes' places and the pilot. The rest differs a little between makers."""
    flange = rows.flange_row(row)
    frame = row.figure("frame")
    is_its_makers = row.table.facts.get("flange printed") == "yes" and "frame" not in row.own
    figures = {}
    for column, figure in flange.figures(*_FLANGE_COLUMNS).items():
        if frame.origin == "assumed":
            figure = replace(figure, origin="assumed", source=f"that of the frame {flange.key}")
        elif column in _NOT_FIXED_BY_THE_FRAME and not is_its_makers and figure.origin != "user":
            figure = replace(figure, origin="assumed", source=f"that of another {flange.key} motor")
        figures["hole_circle" if column == "PCD" else column] = figure
    figures.setdefault("holes", Figure(_HOLE_COUNT, "-", "assumed", _NOT_PRINTED))
    if row.has("hole"):
        figures.pop("thread", None)
        figures["hole"] = row.figure("hole")
    if "thread" in figures:
        figures["thread_depth"] = _assumed(_THREAD_DEPTH_MM, _NOT_PRINTED)
    thickness = max(_THINNEST_FLANGE_MM, round(_FLANGE_THICKNESS_SHARE * flange["square"]))
    figures["thickness"] = _assumed(thickness, _NOT_PRINTED)
    return figures


def _like_motors(tables: Tables, row: Row, column: str) -> list[Row]:
    """Those that print `column`. Where there are none, the motor's own row must have it."""
    lenders = [each for each in rows.shipped_of_kind(tables, row) if rows.is_stated(each, column)]
    like = rows.of_like_frame(row, lenders)
    if not like:
        row.require(column)
    return like


def _length(tables: Tables, row: Row) -> Figure:
    """The room that a motor needs should not be too short, so the lender is at least as strong."""
    if row.has("length"):
        return row.figure("length")
    by_torque = sorted(_like_motors(tables, row, "length"), key=rows.nominal_torque_nm)
    torque = rows.nominal_torque_nm(row)
    as_strong = (each for each in by_torque if rows.nominal_torque_nm(each) >= torque)
    lender = next(as_strong, by_torque[-1])
    if is_closed_loop(row):
        reason = f"that of {lender.key}, and {ENCODER_LENGTH_MM} mm for the encoder"
        return _assumed(lender["length"] + ENCODER_LENGTH_MM, reason)
    return _assumed(lender["length"], f"that of {lender.key}")


def _length_with_brake(tables: Tables, row: Row, length_mm: float) -> Figure:
    if row.has("length_with_brake"):
        return row.figure("length_with_brake")
    lenders = [each for each in rows.shipped_of_kind(tables, row) if each.has("length_with_brake")]
    like = rows.of_like_frame(row, lenders)
    brake_mm = like[0]["length_with_brake"] - like[0]["length"] if like else _BRAKE_LENGTH_MM
    return _assumed(length_mm + brake_mm, f"{length_mm:g} mm, and {brake_mm:g} mm for the brake")


def _shaft(tables: Tables, row: Row) -> Figure:
    if row.has("shaft"):
        return row.figure("shaft")
    torque = rows.nominal_torque_nm(row)
    like = _like_motors(tables, row, "shaft")
    lender = min(like, key=lambda each: abs(rows.nominal_torque_nm(each) - torque))
    return _assumed(lender["shaft"], f"that of {lender.key}")


def _shaft_length(row: Row) -> Figure:
    if row.has("shaft_length"):
        return row.figure("shaft_length")
    flange = rows.flange_row(row)
    return _assumed(flange["shaft_length"], f"that of another {flange.key} motor")

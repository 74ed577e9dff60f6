"""What decides whether one part fits in place of another."""

from collections.abc import Mapping

from linear_cad.catalog.table import Row
from linear_cad.families.drives.mounts.parts import rows
from linear_cad.toolkit.family import Interface

_COUPLING_SIZE_STEP_MM = 5
_COUPLING_CAUTION = "A coupling of another length moves the motor. Check its torque too."

# By kind, or by the shape of a support: the columns with their plain names.
_DECIDES = {
    "block": {"d": "journal", "h1": "axis height", "P": "holes across", "C1": "holes along"},
    "flange": {"d": "journal", "D": "spigot", "PCD": "hole circle"},
    "pillow-block": {"d": "bore", "H": "axis height", "J": "holes across"},
    "nut-housing": {
        "D": "bore",
        "W": "flange circle",
        "angles": "flange holes",
        "h": "axis to face",
        "P": "holes across",
        "C2": "holes along",
    },
    "motor-bracket": {
        "h": "axis height",
        "spacing": "motor holes",
        "PCD": "motor circle",
        "P": "holes across",
        "C2": "holes along",
    },
}
_OTHERS = {
    "block": {"L": "length", "B": "width", "H": "height", "d1": "fixing holes", "K": "offset"},
    "flange": {"L": "length", "H": "flange thickness", "d1": "fixing holes", "K": "offset"},
    "pillow-block": {"A": "length", "L": "width", "H0": "height", "N": "fixing holes"},
    "nut-housing": {"L": "length", "B": "width", "H": "height", "X": "thread", "C1": "first hole"},
    "motor-bracket": {"L": "length", "B": "width", "D": "bore", "C1": "first hole"},
}


def interface(row: Row) -> Interface | None:
    """Returns how the part of `row` is built in; None for a part that is made."""
    if rows.is_made(row):
        return None
    kind = row.table.kind
    if kind == "coupling":
        return _coupling(row)
    shape = row.table.facts["shape"] if kind.endswith("support") else kind
    return Interface(f"{kind} {shape}", _named(row, _DECIDES[shape]), _named(row, _OTHERS[shape]))


def _coupling(row: Row) -> Interface:
    """Couplings have no holes to match, so those of about one diameter stand in for each other."""
    size = round(row["D"] / _COUPLING_SIZE_STEP_MM) * _COUPLING_SIZE_STEP_MM
    others = _named(row, {"D": "diameter", "L": "length", "type": "type"})
    others["rated torque"] = str(row.figure("T_rated")) if row.has("T_rated") else "unknown"
    return Interface("coupling", {"size": size}, others, _COUPLING_CAUTION)


def _named(row: Row, names: Mapping[str, str]) -> dict[str, float | str]:
    return {names[column]: figure.value for column, figure in row.figures(*names).items()}

"""What a row must give, and what stands in for the rest. A user enters only what is printed."""

from collections.abc import Mapping
from functools import lru_cache

from linear_cad.base.errors import InputError, quoted
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row, Table
from linear_cad.toolkit import fasteners

REQUIRED_OF_KIND = {"shaft": ("hardness_min",), "supported-shaft": ("shaft",)}
_HOUSED = ("H", "length", "width", "height")
_STANDING = ("H", "length", "width", "across")
_SQUARE_FLANGE = ("length", "width", "across", "through", "thickness", "hub", "hub_length")
# By role or by symbol. No mounting dimension is left out of these, so none is ever assumed.
REQUIRED_OF_SHAPE = {
    "shaft": (),
    "sleeve": ("D", "length"),
    "flanged-sleeve": ("D", "length", "flange", "circle", "S", "thickness"),
    "rotary": ("D", "length", "sleeve", "bearing"),
    "tube": ("D", "length", "bore", "keyway", "b", "t"),
    "block": (*_HOUSED, "D", "thread"),
    "pillow": (*_HOUSED, "through", "foot", "foot_length", "barrel"),
    "compact-set": (*_HOUSED, "across", "thread", "foot", "body"),
    "closed-unit": (*_HOUSED, "across", "along", "thread"),
    "open-unit": (*_HOUSED, "across", "along", "thread"),
    "flanged-set": (*_SQUARE_FLANGE, "D"),
    "flanged-tandem": (
        "D",
        "length",
        "width",
        "height",
        "across",
        "upright",
        "thread",
        "L1",
        "V",
        "D2",
        "D3",
    ),
    "end-block": (*_STANDING, "thread"),
    "pedestal": (*_STANDING, "through"),
    "end-flange": _SQUARE_FLANGE,
    "oval-flange": ("length", "width", "across", "through"),
    "tee-support": ("axis", "width", "E", "T", "M", "O1", "O2"),
    "shouldered-support": ("axis", "width", "E", "T", "through"),
    "bar-support": ("axis", "width", "T", "M", "V1"),
    "side-support": ("axis", "H1", "T", "M", "V", "V1", "O1", "O2"),
}
# Which of these place a block's holes differs between series; its roles name them.
HOLE_ROLES = ("across", "along", "offset", "inset", "pitch")
# In words, the roles whose names do not explain themselves.
ROLE_MEANINGS = {
    "across": "spacing of the holes across",
    "along": "spacing of the holes along",
    "axis": "height of the shaft's axis",
    "barrel": "length of the barrel",
    "bearing": "width of the rotary bearing",
    "before": "length before the flange",
    "body": "width under the flange",
    "circle": "circle of the holes",
    "column": "width over the foot",
    "core": "length of the body",
    "depth": "depth of the thread",
    "edge": "from the reference edge to the axis",
    "face_circle": "circle of the threads in the face",
    "flats": "width across the flats",
    "foot": "thickness of the foot",
    "foot_length": "length of the foot",
    "gap": "width of the opening",
    "hub_length": "length of the hub",
    "inset": "from the edge to the first holes",
    "offset": "from the axis to the holes",
    "pin": "diameter of the pin centres",
    "pin_across": "spacing of the pin centres across",
    "pin_along": "spacing of the pin centres along",
    "pin_offset": "from the axis to the pin centres",
    "pitch": "spacing of the holes across",
    "port": "grease hole",
    "port_from_end": "from the end to the grease hole",
    "port_height": "from the mounting face to the grease hole",
    "recess": "depth of the shaft screws' counterbore",
    "seat": "from the mounting face to the screws' seat",
    "square": "width of the square flange",
    "tail": "diameter behind the flange",
    "through": "through hole",
    "upright": "spacing of the holes in height",
}
# The first of each is what an empty cell means, unless the series is like one that says otherwise.
_CHOICES = {
    "form": (
        "closed",
        "adjustable",
        "flanged",
        "centre-flanged",
        "open",
        "open-adjustable",
        "side-opening",
        "side-opening-adjustable",
    ),
    "tandem": ("no", "yes"),
    "rating_basis": ("min", "main-direction"),
    "seals": ("none", "one", "two", "two-and-longitudinal"),
    "corrosion_resistant": ("no", "yes"),
    "shaft": ("none", "standard-length", "to-length"),
}
_TAKEN_FROM_THE_MODEL = ("form", "tandem", "rating_basis", "material")


def description(tables: Tables, row: Row, column: str) -> str:
    """Return the word in a descriptive `column` of `row`, such as its form or its seals.

    An empty cell takes the fact of its series, or else the cell of the shipped series in `tables`
    that it is like, or else the first of the column's choices.
    """
    text = row.cells.get(column, "")
    # The fact "rating basis" is a distance; the column of that name is a direction.
    if not text and column != "rating_basis":
        text = row.table.facts.get(column.replace("_", " "), "")
    if not text and column in _TAKEN_FROM_THE_MODEL:
        text = _model_cells(tables, row.table).get(column, "")
    choices = _CHOICES.get(column)
    if choices is None:
        return text
    if text and text not in choices:
        raise InputError(
            f"{row.place}: {column} is {quoted(text)}. Write one of: {', '.join(choices)}."
        )
    return text or choices[0]


@lru_cache(maxsize=256)
def _model_cells(tables: Tables, table: Table) -> Mapping[str, str]:
    """Return the first row of the shipped table that this one is, or is like."""
    name = table.facts.get("like", table.name).lower()
    for model in tables.of_kind(table.kind):
        if not model.is_own and model.name.lower() == name:
            return model.rows[0].cells
    return {}


def printed_tolerance(row: Row, symbol: str) -> str:
    """Return the tolerance of `symbol` from `row` or else from its table; "" if it has none."""
    return row.cells.get(f"{symbol}_tol") or row.table.facts.get(f"tolerance {symbol}", "")


def proportions(
    shape: str, given: Mapping[str, float], thread: str, is_open: bool
) -> dict[str, float]:
    """Return our own choice in mm for each dimension that only the outline needs, given or not.

    Args:
        shape: A key of `REQUIRED_OF_SHAPE`.
        given: The row's dimensions, by role and by symbol.
        thread: Of the fixing holes; empty if they are plain.
        is_open: Whether the part is an open bearing.
    """
    chosen = {}
    if is_open:
        chosen["gap"] = 0.5 * given["d"]
    if thread:
        chosen["depth"] = 2 * fasteners.thread_row(thread)["d"]
    if shape in ("block", "compact-set", "flanged-tandem", "end-block"):
        chosen["through"] = fasteners.tap_drill(thread)
    chosen |= _outline_proportions(shape, given, is_open)
    return {name: round(value, 1) for name, value in chosen.items()}


def _outline_proportions(shape: str, given: Mapping[str, float], is_open: bool) -> dict[str, float]:
    d = given["d"]
    if shape == "sleeve" and "C1" in given:
        return {"C2": 0.05 * given["length"]}
    if shape == "block" and "edge" in given:
        return {"V": 0.25 * given["H"]}
    if shape in ("closed-unit", "open-unit"):
        heights = {"edge_height": 0.3 * given["height"]}
        if not is_open:
            heights["corner_height"] = 0.8 * given["height"]
        return heights
    if shape == "end-block":
        return {"height": given["H"] + d, "seat": 0.8 * given["H"]}
    if shape == "pedestal":
        column = min(1.6 * d, _room_between_screws(given))
        return {"height": given["H"] + d, "foot": 0.3 * given["H"], "column": column}
    if shape == "oval-flange":
        hub = min(1.7 * d, _room_between_screws(given))
        return {"thickness": 0.4 * given["length"], "hub": hub, "height": 1.1 * hub}
    if shape == "tee-support":
        return {"V": 0.3 * d, "N": 0.55 * d, "recess": 0.3 * d}
    if shape == "shouldered-support":
        foot = given.get("V", 0.25 * d)
        return {"V": foot, "M": 0.32 * d, "shoulder": 0.75 * d, "shoulder_height": foot + 0.2 * d}
    return {}


def _room_between_screws(given: Mapping[str, float]) -> float:
    """Return the width between two screws' heads, each taken as twice as wide as its hole."""
    return given["across"] - 2 * given["through"]

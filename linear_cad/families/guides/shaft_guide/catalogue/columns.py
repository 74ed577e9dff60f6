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
        *("D", "length", "width", "height", "across", "upright", "thread"),
        *("L1", "V", "D2", "D3"),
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
        *("closed", "adjustable", "flanged", "centre-flanged", "open", "open-adjustable"),
        *("side-opening", "side-opening-adjustable"),
    ),
    "tandem": ("no", "yes"),
    "rating_basis": ("min", "main-direction"),
    "seals": ("none", "one", "two", "two-and-longitudinal"),
    "corrosion_resistant": ("no", "yes"),
    "shaft": ("none", "standard-length", "to-length"),
}
_TAKEN_FROM_THE_MODEL = ("form", "tandem", "rating_basis", "material")


def described(tables: Tables, row: Row, column: str) -> str:
    """A descriptive cell; if it is empty, the series' fact, its model's cell or the default."""
    choices = _CHOICES.get(column, ("",))
    # The fact "rating basis" is a distance; the column of that name is a direction.
    fact = "" if column == "rating_basis" else row.table.facts.get(column.replace("_", " "), "")
    text = row.cells.get(column) or fact
    if not text and column in _TAKEN_FROM_THE_MODEL:
        text = _model_cells(tables, row.table).get(column, "")
    if text and column in _CHOICES and text not in choices:
        raise InputError(
            f"{row.place}: {column} is {quoted(text)}. Write one of: {', '.join(choices)}."
        )
    return text or choices[0]


@lru_cache(maxsize=256)
def _model_cells(tables: Tables, table: Table) -> Mapping[str, str]:
    """The first row of the shipped table that this one is, or is like."""
    name = table.facts.get("like", table.name).lower()
    shipped = (each for each in tables.of_kind(table.kind) if not each.is_own)
    return next((each.rows[0].cells for each in shipped if each.name.lower() == name), {})


def proportions(
    shape: str, given: Mapping[str, float], thread: str, is_open: bool
) -> dict[str, float]:
    """Our own choice for each dimension that only the outline needs, whether given or not."""
    d = given["d"]
    chosen = {"gap": 0.5 * d} if is_open else {}
    if thread:
        chosen["depth"] = 2 * fasteners.thread_row(thread)["d"]
    if shape in ("block", "compact-set", "flanged-tandem", "end-block"):
        chosen["through"] = fasteners.tap_drill(thread)
    if shape == "sleeve" and "C1" in given:
        chosen["C2"] = 0.05 * given["length"]
    elif shape == "block" and "edge" in given:
        chosen["V"] = 0.25 * given["H"]
    elif shape in ("closed-unit", "open-unit"):
        chosen["edge_height"] = 0.3 * given["height"]
        chosen |= {} if is_open else {"corner_height": 0.8 * given["height"]}
    elif shape == "end-block":
        chosen |= {"height": given["H"] + d, "seat": 0.8 * given["H"]}
    elif shape == "pedestal":
        column = min(1.6 * d, given["across"] - 2 * given["through"])
        chosen |= {"height": given["H"] + d, "foot": 0.3 * given["H"], "column": column}
    elif shape == "oval-flange":
        hub = min(1.7 * d, given["across"] - 2 * given["through"])
        chosen |= {"thickness": 0.4 * given["length"], "hub": hub, "height": 1.1 * hub}
    elif shape == "tee-support":
        chosen |= {"V": 0.3 * d, "N": 0.55 * d, "recess": 0.3 * d}
    elif shape == "shouldered-support":
        foot = given.get("V", 0.25 * d)
        chosen |= {"V": foot, "M": 0.32 * d, "shoulder": 0.75 * d}
        chosen["shoulder_height"] = foot + 0.2 * d
    return {name: round(value, 1) for name, value in chosen.items()}

"""The screws that the maker names for fixing a part, and for locating a bushing in its housing."""

from collections.abc import Iterator
from typing import NamedTuple

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec

_TORQUE_CLASSES = Figure(
    "8.8 12.9", "", "derived", "the maker asks for class 8.8 or more, and for no higher a torque"
)
_COMPACT_SET_SEAT = ("r1_max", "h1", "r2_max", "h2", "N5", "pin")


class ThreadSize(NamedTuple):
    """A metric thread in mm. A coarse one has no `fine_pitch`."""

    diameter: float
    fine_pitch: float | None


def split_thread(name: str) -> ThreadSize:
    """Return the sizes in a thread's `name`, such as M8 or M8x1."""
    diameter, _, pitch = name[1:].partition("x")
    return ThreadSize(float(diameter), float(pitch) if pitch else None)


def screw_figures(row: Row, column: str, torque_column: str | None = None) -> dict[str, Figure]:
    """Return the fixing screw in `column` of `row`, and any torque in `torque_column`.

    The figures have the names that `toolkit.fastening` reads.
    """
    table = row.table
    figures = {"screw": row.figure(column)}
    if standard_and_class := table.facts.get(f"screw {column}"):
        standard, _, _ = standard_and_class.partition("-")
        figures["screw_standard"] = Figure(standard, "", "printed", table.source)
    if materials := table.facts.get("screw_valid_in"):
        figures["screw_valid_in"] = Figure(materials, "", "printed", table.source)
    if torque_column:
        figures["screw_torque"] = row.figure(torque_column)
        figures["screw_torque_classes"] = _TORQUE_CLASSES
    return figures


def support_screw_column(spec: Spec) -> str | None:
    """Return the column with the fixing screws of the support `spec`; None if none is printed."""
    return next((name for name in ("O2", "O") if spec.has(name)), None)


def bearing_figures(spec: Spec) -> dict[str, Figure]:
    """Return the screws that fix or locate the bearing `spec`, as far as they are printed."""
    if mounting := _compact_set_mounting(spec):
        return _compact_set_figures(mounting)
    if spec.has("screw_torque"):
        return screw_figures(spec.dimension_row, "screw", "screw_torque")
    if "screw O" in spec.dimension_row.table.facts:
        return screw_figures(spec.dimension_row, "O")
    flange_screw = spec.tables.find("fixing-screw", spec.range, spec.row.text("d"))
    if flange_screw and spec.has("flange"):
        return screw_figures(flange_screw, "screw")
    if screw := locating_screw(spec):
        torque = locating_torque(spec.tables, screw.text("screw"))
        return {"locating_screw": screw.figure("screw"), **torque}
    return {}


def _compact_set_figures(mounting: Row) -> dict[str, Figure]:
    # The layout screws the table into the set's threads; O1 goes the other way, through them.
    return {
        **screw_figures(mounting, "O2", "O2_torque"),
        "through_screw": mounting.figure("O1"),
        "through_screw_torque": mounting.figure("O1_torque"),
        "screw_under_head": mounting.figure("N5"),
        **mounting.figures(*_COMPACT_SET_SEAT),
    }


def bearing_notes(spec: Spec) -> Iterator[str]:
    """Yield the notes on screwing down the bearing `spec`."""
    if mounting := _compact_set_mounting(spec):
        yield (
            f"The screws {mounting.text('O2')} go into its threads; N5 = {mounting.figure('N5')} "
            "is read as the plate under their heads. Reference shoulders are h1 and h2 high, with "
            f"corner radii up to r1_max and r2_max. It takes hardened pins {mounting.text('pin')}."
        )
    if spec.has("screw_torque"):
        yield (
            f"Tighten the fixing screws in steps to {spec.dimension_row.figure('screw_torque')}. "
            "Their page names no class for this torque: check that yours bear it. "
            "Leave the screws that hold the flange's bearing together as they are."
        )


def circlip_room(spec: Spec) -> float:
    """Return the diameter in mm over a circlip's lugs on `spec`: by our own rule, 1.15·D + 7."""
    return round(1.15 * spec["D"] + 7)


def locating_screw(spec: Spec) -> Row | None:
    """Return the row with the locating screw of the bushing `spec` and its hole, or None."""
    return spec.tables.find("housing-screw", spec.row.table.name, spec.row.text("d"))


def locating_torque(tables: Tables, part_number: str) -> dict[str, Figure]:
    """Return the torque in `tables` of `part_number`; nothing unless that is a locating screw."""
    row = tables.find("locating-screw", part_number)
    return {"locating_screw_torque": row.figure("torque")} if row else {}


def _compact_set_mounting(spec: Spec) -> Row | None:
    if spec.shape != "compact-set":
        return None
    return spec.tables.find("set-mounting", spec.row.text("d"))

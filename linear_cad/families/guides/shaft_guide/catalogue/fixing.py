"""The screws that the maker names for fixing a part, and for locating a bushing in its housing."""

from collections.abc import Iterator

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec

_TORQUE_CLASSES = Figure(
    "8.8 12.9", "", "derived", "the maker asks for class 8.8 or more, and for no higher a torque"
)
_COMPACT_SET_SEAT = ("r1_max", "h1", "r2_max", "h2", "N5", "pin")


def screw_figures(row: Row, column: str, torque_column: str | None = None) -> dict[str, Figure]:
    """The fixing screw in this column, under the names that `toolkit.fastening` reads."""
    facts, source = row.table.facts, row.table.source
    figures = {"screw": row.figure(column)}
    if standard := facts.get(f"screw {column}"):
        figures["screw_standard"] = Figure(standard.partition("-")[0], "", "printed", source)
    if materials := facts.get("screw_valid_in"):
        figures["screw_valid_in"] = Figure(materials, "", "printed", source)
    if torque_column:
        figures["screw_torque"] = row.figure(torque_column)
        figures["screw_torque_classes"] = _TORQUE_CLASSES
    return figures


def bearing_figures(spec: Spec) -> dict[str, Figure]:
    tables, d = spec.tables, spec.row.text("d")
    if mounting := _compact_set_mounting(spec):
        # The layout screws the table into the set's threads; O1 goes the other way, through them.
        through = {"through_screw": "O1", "through_screw_torque": "O1_torque"}
        return (
            screw_figures(mounting, "O2", "O2_torque")
            | {name: mounting.figure(column) for name, column in through.items()}
            | {"screw_under_head": mounting.figure("N5")}
            | mounting.figures(*_COMPACT_SET_SEAT)
        )
    if spec.has("screw_torque"):
        return screw_figures(spec.sizes, "screw", "screw_torque")
    if "screw O" in spec.sizes.table.facts:
        return screw_figures(spec.sizes, "O")
    if spec.has("flange") and (flange := tables.find("fixing-screw", spec.range, d)):
        return screw_figures(flange, "screw")
    if screw := locating_screw(spec):
        torque = locating_torque(tables, screw.text("screw"))
        return {"locating_screw": screw.figure("screw")} | torque
    return {}


def bearing_notes(spec: Spec) -> Iterator[str]:
    if mounting := _compact_set_mounting(spec):
        yield (
            f"The screws {mounting.text('O2')} go into its threads; N5 = {mounting.figure('N5')} "
            "is read as the plate under their heads. Reference shoulders are h1 and h2 high, with "
            f"corner radii up to r1_max and r2_max. It takes hardened pins {mounting.text('pin')}."
        )
    if spec.has("screw_torque"):
        yield (
            f"Tighten the fixing screws in steps to {spec.sizes.figure('screw_torque')}. Their "
            "page names no class for this torque: check that yours bear it. Leave the screws that "
            "hold the flange's bearing together as they are."
        )


def circlip_room(spec: Spec) -> float:
    """The diameter over the lugs of a circlip on a bushing, in proportion."""
    return round(1.15 * spec["D"] + 7)


def locating_screw(spec: Spec) -> Row | None:
    return spec.tables.find("housing-screw", spec.row.table.name, spec.row.text("d"))


def locating_torque(tables: Tables, part_number: str) -> dict[str, Figure]:
    """Empty for any part that is not a locating screw."""
    row = tables.find("locating-screw", part_number)
    return {"locating_screw_torque": row.figure("torque")} if row else {}


def _compact_set_mounting(spec: Spec) -> Row | None:
    is_compact_set = spec.shape == "compact-set"
    return spec.tables.find("set-mounting", spec.row.text("d")) if is_compact_set else None

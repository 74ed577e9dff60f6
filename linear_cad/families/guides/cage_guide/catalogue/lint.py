"""Cross-checks of the cage guide tables."""

from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows
from linear_cad.families.guides.cage_guide.catalogue.cages import RATED_LENGTH_MM, element_pitch
from linear_cad.families.guides.cage_guide.shapes import profiles
from linear_cad.families.guides.cage_guide.shapes.profiles import ROOT2, Pair

_NEWTONS_PER_MM2 = 221  # of Dw · Lw, for one needle or roller (ISO 14728-2)
_UNLOADED_ENDS_MM = 0.4  # of a needle's or roller's length
_RATING_TOLERANCE = 0.03
_WIDEST_AIR_GAP_MM = 0.5


def cross_check(tables: Tables) -> Iterator[str]:
    """A message for each rule that a rail, cage, end plate or system in `tables` breaks."""
    for rail in tables.rows("rail"):
        yield from broken(rail, _rail_rules(tables, rail))
    for cage in tables.rows("cage"):
        yield from broken(cage, _cage_rules(tables, cage))
    for plate in tables.rows("end-plate"):
        for name in plate.text("rails").split():
            if its_rail := tables.find("rail", name):
                yield from broken(plate, _plate_rules(plate, its_rail))
    for system in tables.rows("lue"):
        yield from broken(system, _system_rules(tables, system))


def _rail_rules(tables: Tables, rail: Row) -> dict[str, bool]:
    pair = Pair.of(tables, rail)
    rules = {
        "it is as wide as its mate": pair.lower["B"] == pair.upper["B"],
        "f < d": rail["f"] < rail["d"],
    }
    if not pair.is_angled:
        air_gap = rail["H"] - pair.lower["height"] - pair.upper["height"]
        rules["S + J leaves an air gap under H"] = 0 < air_gap < _WIDEST_AIR_GAP_MM
        return rules
    apex = pair.groove_apex(pair.Dw)
    if rail is pair.lower:
        under_raceway = pair.ridge_foot
    else:
        under_raceway = apex + profiles.CAGE_BEND * pair.Dw - profiles.WALL_OVER_HOLES_MM
    rules["the groove fits the width"] = 0 < pair.upper["height"] - apex < rail["B"] / 2
    rules["the holes stay under the raceway"] = profiles.top_of_holes(rail) < under_raceway
    return rules


def _cage_rules(tables: Tables, cage: Row) -> dict[str, bool]:
    rails = [
        tables.find("rail", name) or tables.find("lue", name) for name in rows.suited_rails(cage)
    ]
    rules = {"its rails exist": all(rails)}
    if cage.has("Lw") and cage.cells["damped"] == "no" and not cage.own:
        element_n = _NEWTONS_PER_MM2 * cage["Dw"] * (cage["Lw"] - _UNLOADED_ENDS_MM)
        elements = RATED_LENGTH_MM / element_pitch(cage)
        # The two rows of an angled cage lean at 45°.
        carrying_rows = ROOT2 if cage.cells["form"] == "angled" else cage["rows"]
        expected = element_n * elements * carrying_rows
        rules["C0 follows from its elements"] = abs(cage["C0"] / expected - 1) < _RATING_TOLERANCE
    return rules


def _plate_rules(plate: Row, rail: Row) -> dict[str, bool]:
    is_narrower = plate["B1"] == rail["B"] - 1
    fits = is_narrower and plate.text("screw").startswith(f"{rail.text('V1')}x")
    return {"it is 1 mm narrower than its rail, and has its thread": fits}


def _system_rules(tables: Tables, system: Row) -> dict[str, bool]:
    rules = {}
    for number in (1, 2, 3):
        cage = tables.row("cage", system.text(f"cage{number}"))
        rules[f"C{number} is its cage's"] = system[f"C{number}"] == cage["C"]
    return rules

"""The dimensions and ratings of a row, with what its maker does not print derived or assumed.

The symbols are explained in the family's table of symbols. What these functions return is cached,
so copy it before changing it.
"""

from functools import lru_cache

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import LONGEST_MM
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rules_of, type_of
from linear_cad.toolkit import fasteners

Figures = dict[str, Figure]  # by symbol
_CARRIAGE_OUTLINE = ("A", "A2", "A3", "B", "B1", "B2", "H", "H1", "V1", "flange")
_CARRIAGE_HOLES_AND_NIPPLES = ("E1", "E2", "K", "G", "N3", "N5", "S2", "S3")
_RAIL = ("A2", "H2", "N6", "D", "S5", "thread", "N3", "T", "T3", "E", "T1min", "T1max", "Lmax")
_RATINGS = ("C", "C0", "Mt", "Mt0", "ML", "ML0", "Mz", "Mz0")
_IN_PROPORTION = "not printed; in proportion to the dimensions that are"
_END_MARGIN_MM = 1
_NEAREST_END = f"keeps the hole {_END_MARGIN_MM} mm inside the rail's end"
_PLAY_MM = 0.5  # round and above a screw's head, and under a blind hole


def _assumed(value: float) -> Figure:
    return Figure(round(value, 1), "mm", "assumed", _IN_PROPORTION)


def _derived(value: float, rule: str) -> Figure:
    return Figure(round(value, 3), "mm", "derived", rule)


@lru_cache(maxsize=1024)
def rail_rows(tables: Tables, carriage: Row) -> list[Row]:
    """Returns the rails in `tables` that a `carriage` runs on, the usual one first."""
    rules = rules_of(tables, carriage)
    size = carriage.text("size")
    names = [name.strip() for name in rules.facts["rail"].split(",")]
    in_each_series = [rules.related_table(name).find(size) for name in names]
    rows = [row for row in in_each_series if row]
    if not rows:
        raise InputError(f"There is no table {names[0]} with a row for {size}. Add one.")
    return rows


@lru_cache(maxsize=1024)
def rail_dimensions(row: Row) -> Figures:
    """Returns those dimensions of the rail in `row` that do not depend on its length."""
    needed = ["A2", "H2", "T"]
    if row.has("thread"):
        needed.append("N3")
    elif not row.has("screw"):
        needed.append("S5")
    row.require(*needed)

    figures = row.figures(*_RAIL)
    if row.has("thread"):
        hole_diameter = fasteners.thread_row(row.text("thread"))["d"]
    else:
        screw = fasteners.thread_row(screw_thread(row))
        under_head = max(row["H2"] - screw["d"] - _PLAY_MM, row["H2"] / 4)
        figures.setdefault("S5", _assumed(screw["clearance_hole"]))
        figures.setdefault("D", _assumed(screw["head_diameter"] + _PLAY_MM))
        figures.setdefault("N6", _assumed(under_head))
        hole_diameter = float(figures["D"])
    nearest_end = hole_diameter / 2 + _END_MARGIN_MM
    figures.setdefault("T1min", _derived(nearest_end, _NEAREST_END))
    figures.setdefault("T1max", _derived(row["T"] - nearest_end, _NEAREST_END))
    return figures


@lru_cache(maxsize=1024)
def end_limits(tables: Tables, rail: Row) -> Figures:
    """Returns the maker's least and greatest end distances Emin and Emax, where a `rail` has them.

    A user's T1min takes their place. A user's rail with neither borrows Emin from the shipped rail
    in `tables` that has its width and pitch, since most such rails are copies of one.
    """
    if rail.has("T1min") and "Emin" not in rail.own:
        return {}
    if rail.has("Emin") or not rail.own:
        return rail.figures("Emin", "Emax")
    for other in tables.rows("rail"):
        if not other.has("Emin") or other.figure("Emin").origin != "printed":
            continue
        if other["A2"] == rail["A2"] and other["T"] == rail["T"]:
            rule = (
                f"none is given, so this is that of {type_of(other)}, of the same width and pitch"
            )
            return {"Emin": _derived(other["Emin"], rule)} | rail.figures("Emax")
    return rail.figures("Emax")


def screw_thread(rail: Row) -> str:
    """Returns the thread of the screws that pass through a `rail`: as printed, or by its holes."""
    if rail.has("screw"):
        return fasteners.split_screw(rail.text("screw")).thread
    return fasteners.screw_through(rail["S5"])


def longest_pieces(rail: Row, stainless: bool) -> dict[str, float]:
    """Returns Lmax and Lmax_on_request in mm, for a `rail` of `stainless` or ordinary steel.

    Where no longest piece is printed, any length is taken to be one piece.
    """
    column = "Lmax_stainless" if stainless and rail.has("Lmax_stainless") else "Lmax"
    usual = rail[column] if rail.has(column) else LONGEST_MM
    on_request = rail["Lmax_on_request"] if rail.has("Lmax_on_request") else usual
    return {"Lmax": usual, "Lmax_on_request": on_request}


def fixing_hole_diameter(carriage: Row) -> float:
    """Returns the diameter in mm of the plain holes S3 of a `carriage`, or of its thread S2."""
    if carriage.has("S3"):
        return carriage["S3"]
    return fasteners.thread_row(carriage.text("S2"))["d"]


@lru_cache(maxsize=1024)
def carriage_dimensions(row: Row, rail: Row) -> Figures:
    """Returns the dimensions of the carriage in `row`, on its `rail`.

    The proportions of the assumed ones are our own, and only serve the model.
    """
    needed = ["A", "B", "H", "E1"]
    if not row.has("S3"):
        needed.append("S2")
    row.require(*needed)

    figures = row.figures(*_CARRIAGE_OUTLINE, *_CARRIAGE_HOLES_AND_NIPPLES)
    figures.setdefault("A2", rail_dimensions(rail)["A2"])
    hole = fixing_hole_diameter(row)
    figures.setdefault("A3", _derived((row["A"] - float(figures["A2"])) / 2, "(A − A2) / 2"))

    span_of_holes = (row["E2"] if row.has("E2") else 0) + 1.5 * hole
    steel_length = min(max(0.65 * row["B"], span_of_holes), 0.95 * row["B"])
    figures.setdefault("B1", _assumed(steel_length))
    figures.setdefault("H1", _assumed(row["H"] - 0.3 * rail["H2"]))
    figures.setdefault("V1", _assumed(0.3 * float(figures["H1"])))

    above_rail = row["H"] - rail["H2"]
    if not row.has("flange"):
        figures.setdefault("N3", _assumed(min(1.2 * hole, above_rail - _PLAY_MM)))
    has_nipples = row.has("G") or row.has("B2")
    if has_nipples:
        figures.setdefault("N5", _assumed(above_rail / 2))
        figures.setdefault("K", _assumed(min(8, 1.4 * float(figures["N5"]), 0.7 * above_rail)))
    return figures


@lru_cache(maxsize=1024)
def carriage_ratings(row: Row) -> Figures:
    """Returns the load and moment ratings of the carriage in `row`.

    A dynamic moment that is not printed is M = M0 · C / C0, in Nm, from the static moment M0 and
    the load ratings. That follows from THK's rule that a moment M acts as the load M · C0 / M0.
    """
    ratings = row.figures("C", "C0", "Mt", "Mt0", "ML", "ML0", "Mz0")
    for dynamic in ("Mt", "ML", "Mz"):
        static = f"{dynamic}0"
        if dynamic not in ratings and {"C", "C0", static} <= ratings.keys():
            value = row[static] * row["C"] / row["C0"]
            rule = f"{static} · C / C0, by THK's rule that a moment M acts as the load M · C0 / M0"
            ratings[dynamic] = Figure(round(value, 3), "Nm", "derived", rule)
    return {symbol: ratings[symbol] for symbol in _RATINGS if symbol in ratings}

"""The dimensions and ratings of a row, with what its maker does not print derived or assumed."""

from functools import lru_cache

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import LONGEST_MM
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rules_of
from linear_cad.toolkit import fasteners

Figures = dict[str, Figure]
_CARRIAGE = (
    *("A", "A2", "A3", "B", "B1", "B2", "H", "H1", "V1", "flange"),
    *("E1", "E2", "K", "G", "N3", "N5", "S2", "S3"),
)
_RAIL = ("A2", "H2", "N6", "D", "S5", "thread", "N3", "T", "T3", "E", "T1min", "T1max", "Lmax")
_IN_PROPORTION = "not printed; in proportion to the dimensions that are"
_NEAREST_END = "keeps the hole 1 mm inside the rail's end"


def _assumed(value: float) -> Figure:
    return Figure(round(value, 1), "mm", "assumed", _IN_PROPORTION)


def _derived(value: float, rule: str) -> Figure:
    return Figure(round(value, 3), "mm", "derived", rule)


@lru_cache(maxsize=1024)
def rail_rows(tables: Tables, carriage: Row) -> list[Row]:
    """Those that it runs on, the usual one first."""
    rules, size = rules_of(tables, carriage), carriage.text("size")
    names = [name.strip() for name in rules.facts["rail"].split(",")]
    rows = [row for name in names if (row := rules.related(name).find(size))]
    if not rows:
        raise InputError(f"There is no table {names[0]} with a row for {size}. Add one.")
    return rows


@lru_cache(maxsize=1024)
def rail_dimensions(row: Row) -> Figures:
    row.require(
        "A2", "H2", "T", *(("N3",) if row.has("thread") else () if row.has("screw") else ("S5",))
    )
    figures = row.figures(*_RAIL)
    if row.has("thread"):
        widest = fasteners.thread_row(row.text("thread"))["d"]
    else:
        thread = screw_thread(row)
        sizes = fasteners.thread_row(thread)
        figures.setdefault("S5", _assumed(sizes["clearance_hole"]))
        figures.setdefault("D", _assumed(sizes["head_diameter"] + 0.5))
        figures.setdefault("N6", _assumed(max(row["H2"] - sizes["d"] - 0.5, row["H2"] / 4)))
        widest = float(figures["D"])
    figures.setdefault("T1min", _derived(widest / 2 + 1, _NEAREST_END))
    figures.setdefault("T1max", _derived(row["T"] - widest / 2 - 1, _NEAREST_END))
    return figures


def screw_thread(rail: Row) -> str:
    if rail.has("screw"):
        return fasteners.split_screw(rail.text("screw"))[0]
    return fasteners.screw_through(rail["S5"])


def longest_pieces(rail: Row, stainless: bool) -> dict[str, float]:
    """As sold, and on request. Where none is printed, there is no joint."""
    column = "Lmax_stainless" if stainless and rail.has("Lmax_stainless") else "Lmax"
    usual = rail[column] if rail.has(column) else LONGEST_MM
    return {
        "Lmax": usual,
        "Lmax_on_request": rail["Lmax_on_request"] if rail.has("Lmax_on_request") else usual,
    }


@lru_cache(maxsize=1024)
def carriage_dimensions(row: Row, rail: Row) -> Figures:
    row.require("A", "B", "H", "E1", *(() if row.has("S3") else ("S2",)))
    figures, sizes = row.figures(*_CARRIAGE), rail_dimensions(rail)
    hole = row["S3"] if row.has("S3") else fasteners.thread_row(row.text("S2"))["d"]
    figures.setdefault("A2", sizes["A2"])
    figures.setdefault("A3", _derived((row["A"] - float(figures["A2"])) / 2, "(A − A2) / 2"))
    holes_span = (row["E2"] if row.has("E2") else 0) + 1.5 * hole
    figures.setdefault("B1", _assumed(min(max(0.65 * row["B"], holes_span), 0.95 * row["B"])))
    figures.setdefault("H1", _assumed(row["H"] - 0.3 * rail["H2"]))
    figures.setdefault("V1", _assumed(0.3 * float(figures["H1"])))
    if not row.has("flange"):
        figures.setdefault("N3", _assumed(min(1.2 * hole, row["H"] - rail["H2"] - 0.5)))
    if row.has("G") or row.has("B2"):
        figures.setdefault("N5", _assumed((row["H"] - rail["H2"]) / 2))
        figures.setdefault(
            "K", _assumed(min(8, 1.4 * float(figures["N5"]), 0.7 * (row["H"] - rail["H2"])))
        )
    return figures


@lru_cache(maxsize=1024)
def carriage_ratings(row: Row) -> Figures:
    """A moment loads the balls as the force M · C0/M0 does, by THK's rule, in motion as at rest."""
    ratings = row.figures("C", "C0", "Mt", "Mt0", "ML", "ML0", "Mz0")
    for dynamic in ("Mt", "ML", "Mz"):
        static = f"{dynamic}0"
        if dynamic not in ratings and {"C", "C0", static} <= ratings.keys():
            value = row[static] * row["C"] / row["C0"]
            rule = f"{static} · C / C0, by THK's rule that a moment M acts as the load M · C0 / M0"
            ratings[dynamic] = Figure(round(value, 3), "Nm", "derived", rule)
    order = ("C", "C0", "Mt", "Mt0", "ML", "ML0", "Mz", "Mz0")
    return {symbol: ratings[symbol] for symbol in order if symbol in ratings}

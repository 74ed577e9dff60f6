"""Cross-checks of the ball rail tables: what must add up if the figures are right."""

from collections.abc import Iterator

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.part_numbers import read_part_number
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.drilling import hole_row_ys
from linear_cad.families.guides.ball_rail.catalogue.figures import (
    carriage_dimensions,
    fixing_hole_diameter,
    rail_dimensions,
    rail_rows,
    screw_thread,
)
from linear_cad.geometry.materials import STAINLESS
from linear_cad.toolkit.fasteners import split_screw, thread_row

Rules = dict[str, bool]  # each rule in words, and whether it holds
_MOST_N_PER_MM2 = 400  # of the rail's width squared; twice that of any shipped carriage
_ROUNDING = 1e-9


def cross_check(tables: Tables) -> Iterator[str]:
    """Yields a message for each rule that a row of `tables` breaks."""
    for row in (*tables.rows("rail"), *tables.rows("carriage")):
        try:
            yield from _faults_of_part(tables, row)
        except InputError as error:
            message = str(error)
            if message.startswith(tuple(tables.faults)):
                continue  # its rail's file has a fault, which is named once
            yield message if row.place in message else f"{row.place}: {message}"
    for row in tables.rows("cover-strip"):
        yield from broken(row, _cover_strip_rules(tables, row))
    for row in tables.rows("equipped-length"):
        lengths = [row[column] for column in row.cells if row.unit(column) and row.has(column)]
        yield from broken(row, {"no length is below B": min(lengths) == row["B"]})
    for row in tables.rows("lubrication"):
        adds_up = abs(row["total"] - 2 * row["per_side"]) < _ROUNDING
        yield from broken(row, {"total = 2 · per_side": adds_up})


def _faults_of_part(tables: Tables, row: Row) -> Iterator[str]:
    if row.table.kind == "rail":
        yield from broken(row, _rail_rules(row))
        return
    rail = rail_rows(tables, row)[0]
    yield from broken(row, _carriage_rules(row, rail))
    if row.has("digit") and not row.own:
        yield from broken(row, _rules_of_the_print(row, rail))
    if mounting := tables.find("mounting", row.table.name, row.text("size")):
        yield from broken(mounting, _mounting_rules(mounting, row, rail))


def _rail_rules(row: Row) -> Rules:
    size = numbers_of(rail_dimensions(row))
    bar_g_per_100_mm = size["A2"] * size["H2"] * 100 * STAINLESS.density_kg_m3 / 1e6
    mass_is_credible = bool(row.own) or 0.7 < row["mass"] / bar_g_per_100_mm < 1
    rules = {"the mass is 70 to 100 % of a plain bar's": mass_is_credible}
    if row.has("Emin") and row.has("E"):
        rules["Emin ≤ E"] = row["Emin"] <= row["E"]
    if row.has("Emin") and row.has("Emax"):
        rules["Emin < Emax"] = row["Emin"] < row["Emax"]
    if row.has("thread"):
        return rules | {"N3 < H2": size["N3"] < size["H2"]}
    radius = size["D"] / 2
    ends_clear_the_holes = radius < size["T1min"] < size["T1max"] < size["T"] - radius
    return rules | {
        "the screw passes through S5": thread_row(screw_thread(row))["d"] < size["S5"],
        "S5 < D": size["S5"] < size["D"],
        "N6 < H2": size["N6"] < size["H2"],
        "the counterbores fit within A2": hole_row_ys(size)[-1] + radius < size["A2"] / 2,
        "D/2 < T1min < T1max < T − D/2": ends_clear_the_holes,
    }


def _carriage_rules(row: Row, rail: Row) -> Rules:
    size = numbers_of(carriage_dimensions(row, rail))
    hole = fixing_hole_diameter(row)
    most_n = _MOST_N_PER_MM2 * rail["A2"] ** 2
    ratings_are_credible = all(row[symbol] < most_n for symbol in ("C", "C0") if row.has(symbol))
    holes_fit_along = size.get("E2", 0) + hole < size["B1"] < size["B"]
    holes_fit_across = size["E1"] + hole < size["A"]
    return {
        "A = A2 + 2 · A3": abs(size["A"] - size["A2"] - 2 * size["A3"]) < _ROUNDING,
        "C and C0 are in N, and credible for the rail's width": ratings_are_credible,
        "A2 is the rail's": size["A2"] == rail["A2"],
        "the holes lie in the steel body": holes_fit_along and holes_fit_across,
        "H − H1 < H2 < H": size["H"] - size["H1"] < rail["H2"] < size["H"],
    }


def _rules_of_the_print(row: Row, rail: Row) -> Rules:
    """Regularities of the tables that have a size digit, which a user's figures need not share."""
    ratio = row["C0"] / row["C"]
    expected_roll_nm = row["C"] * row["A2"] / 2 / 1000
    return {
        "the size digit is the rail's": row.text("digit") == rail.text("digit"),
        "Mt0/Mt = C0/C within 5 %": abs(row["Mt0"] / row["Mt"] / ratio - 1) < 0.05,
        "ML0/ML = C0/C within 5 %": abs(row["ML0"] / row["ML"] / ratio - 1) < 0.05,
        "Mt = C · A2/2 within 10 %": abs(row["Mt"] / expected_roll_nm - 1) < 0.1,
    }


def _mounting_rules(row: Row, carriage: Row, rail: Row) -> Rules:
    table_screw = split_screw(row.text("O5"))
    engaged = (table_screw.length_mm or 0) - row["N8"]
    rail_screw = thread_row(split_screw(row.text("O3")).thread)
    fits_the_rail = rail_screw["d"] < rail["S5"] and rail_screw["head_diameter"] < rail["D"]
    underside = carriage["H"] - carriage["H1_sealed" if carriage.has("H1_sealed") else "H1"]
    return {
        "O5 has the thread S2": table_screw.thread == carriage.text("S2"),
        "O5 ends within the thread depth N3": 0 < engaged <= carriage["N3"],
        "O3 fits the rail's holes": fits_the_rail,
        "the head of O3 sinks into the rail": rail_screw["d"] <= rail["H2"] - rail["N6"],
        "the shoulder h1 clears the carriage": row["h1"] < underside,
    }


def _cover_strip_rules(tables: Tables, row: Row) -> Rules:
    rails = tables.named(row.text("rail"))
    if rails and rails.fault:
        return {}
    digit = tables.series_row(row.text("rail"), row.text("size")).text("digit")
    number = read_part_number(row.text("part_number"))
    return {"the size digit is its rail's": number is not None and number.digits["size"] == digit}

"""Cross-checks of the ball rail tables: what must add up if the figures are right."""

from collections.abc import Iterator

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import numbers_of
from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.drilling import Sizes, row_ys
from linear_cad.families.guides.ball_rail.catalogue.sizes import (
    carriage_dimensions,
    rail_dimensions,
    rail_rows,
    screw_thread,
)
from linear_cad.geometry.materials import STAINLESS
from linear_cad.toolkit.fasteners import split_screw, thread_row

_MOST_N_PER_MM2 = 400  # twice that of any shipped carriage


def cross_check(tables: Tables) -> Iterator[str]:
    for row in (*tables.rows("rail"), *tables.rows("carriage")):
        try:
            yield from _row_faults(tables, row)
        except InputError as error:
            if str(error).startswith(tuple(tables.faults)):
                continue  # its rail's file has a fault, which is named once
            yield str(error) if row.place in str(error) else f"{row.place}: {error}"
    for row in tables.rows("cover-strip"):
        rails = tables.named(row.text("rail"))
        if rails and rails.fault:
            continue
        digit = tables.series_row(row.text("rail"), row.text("size")).text("digit")
        yield from broken(
            row, {"the size digit is its rail's": row.text("part_number")[6] == digit}
        )
    for row in tables.rows("lubrication"):
        yield from broken(
            row, {"total = 2 · per_side": abs(row["total"] - 2 * row["per_side"]) < 1e-9}
        )


def _row_faults(tables: Tables, row: Row) -> Iterator[str]:
    if row.table.kind == "rail":
        yield from broken(row, _rail_rules(row, numbers_of(rail_dimensions(row))))
        return
    rail = rail_rows(tables, row)[0]
    yield from broken(row, _carriage_rules(row, numbers_of(carriage_dimensions(row, rail)), rail))
    if row.has("digit") and not row.own:
        yield from broken(row, _print_rules(row, rail))
    if mounting := tables.find("mounting", row.table.name, row.text("size")):
        yield from broken(mounting, _mounting_rules(mounting, row, rail))


def _rail_rules(row: Row, size: Sizes) -> dict[str, bool]:
    bar_grams = size["A2"] * size["H2"] * 100 * STAINLESS.density_kg_m3 / 1e6
    rules = {
        "the mass is 70 to 100 % of a plain bar's": bool(row.own)
        or 0.7 < row["mass"] / bar_grams < 1
    }
    if row.has("thread"):
        return rules | {"N3 < H2": size["N3"] < size["H2"]}
    r = size["D"] / 2
    return rules | {
        "the screw passes through S5": thread_row(screw_thread(row))["d"] < size["S5"],
        "S5 < D": size["S5"] < size["D"],
        "N6 < H2": size["N6"] < size["H2"],
        "the counterbores fit within A2": row_ys(size)[-1] + r < size["A2"] / 2,
        "D/2 < T1min < T1max < T − D/2": r < size["T1min"] < size["T1max"] < size["T"] - r,
    }


def _carriage_rules(row: Row, size: Sizes, rail: Row) -> dict[str, bool]:
    hole = size["S3"] if "S3" in size else thread_row(row.text("S2"))["d"]
    return {
        "A = A2 + 2 · A3": abs(size["A"] - size["A2"] - 2 * size["A3"]) < 1e-9,
        "C and C0 are in N, and credible for the rail's width": all(
            row[each] < _MOST_N_PER_MM2 * rail["A2"] ** 2 for each in ("C", "C0") if row.has(each)
        ),
        "A2 is the rail's": size["A2"] == rail["A2"],
        "the holes lie in the steel body": size.get("E2", 0) + hole < size["B1"] < size["B"]
        and size["E1"] + hole < size["A"],
        "H − H1 < H2 < H": size["H"] - size["H1"] < rail["H2"] < size["H"],
    }


def _print_rules(row: Row, rail: Row) -> dict[str, bool]:
    """Regularities of this maker's tables, which a user's figures need not share."""
    ratio = row["C0"] / row["C"]
    return {
        "the size digit is the rail's": row.text("digit") == rail.text("digit"),
        "Mt0/Mt = C0/C within 5 %": abs(row["Mt0"] / row["Mt"] / ratio - 1) < 0.05,
        "ML0/ML = C0/C within 5 %": abs(row["ML0"] / row["ML"] / ratio - 1) < 0.05,
        "Mt = C · A2/2 within 10 %": abs(2000 * row["Mt"] / (row["C"] * row["A2"]) - 1) < 0.1,
    }


def _mounting_rules(row: Row, carriage: Row, rail: Row) -> dict[str, bool]:
    thread, length = split_screw(row.text("O5"))
    screw = thread_row(split_screw(row.text("O3"))[0])
    lowest = carriage["H"] - carriage["H1_sealed" if carriage.has("H1_sealed") else "H1"]
    return {
        "O5 has the thread S2": thread == carriage.text("S2"),
        "O5 ends within the thread depth N3": 0 < length - row["N8"] <= carriage["N3"],
        "O3 fits the rail's holes": screw["d"] < rail["S5"] and screw["head_diameter"] < rail["D"],
        "the head of O3 sinks into the rail": screw["d"] <= rail["H2"] - rail["N6"],
        "the shoulder h1 clears the carriage": row["h1"] < lowest,
    }

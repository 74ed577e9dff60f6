"""Cross-checks of the cage guide tables."""

from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.lint import broken
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.shapes.profiles import BEND, ROOT2, Pair, top_of_holes

_NEWTONS_PER_MM2 = 221  # of Dw · Lw, for one needle or roller (ISO 14728-2)


def cross_check(tables: Tables) -> Iterator[str]:
    for row in tables.rows("rail"):
        yield from broken(row, _rail_rules(tables, row))
    for row in tables.rows("cage"):
        rules = {
            "its rails exist": all(
                tables.find("rail", n) or tables.find("lue", n) for n in row.cells["rails"].split()
            )
        }
        if row.has("Lw") and row.cells["damped"] == "no" and not row.own:
            rows = ROOT2 if row.cells["form"] == "angled" else row["rows"]
            expected = (
                _NEWTONS_PER_MM2 * row["Dw"] * (row["Lw"] - 0.4) * 100 / Cage.pitch(row)[0] * rows
            )
            rules["C0 follows from its elements"] = abs(row["C0"] / expected - 1) < 0.03
        yield from broken(row, rules)
    for row in tables.rows("end-plate"):
        for rail in filter(None, (tables.find("rail", name) for name in row.text("rails").split())):
            yield from broken(
                row,
                {
                    "it is 1 mm narrower than its rail, and has its thread": row["B1"]
                    == rail["B"] - 1
                    and row.text("screw").startswith(f"{rail.text('V1')}x")
                },
            )
    for row in tables.rows("lue"):
        yield from broken(
            row,
            {
                f"C{n} is its cage's": row[f"C{n}"] == tables.row("cage", row.text(f"cage{n}"))["C"]
                for n in "123"
            },
        )


def _rail_rules(tables: Tables, row: Row) -> dict[str, bool]:
    pair = Pair.of(tables, row)
    rules = {
        "it is as wide as its mate": pair.lower["B"] == pair.upper["B"],
        "f < d": row["f"] < row["d"],
    }
    if not pair.is_angled:
        return rules | {
            "S + J leaves an air gap under H": 0
            < row["H"] - pair.lower["height"] - pair.upper["height"]
            < 0.5
        }
    depth = pair.upper["height"] - pair.groove(pair.Dw)
    return rules | {
        "the groove fits the width": 0 < depth < row["B"] / 2,
        "the holes stay under the raceway": top_of_holes(row)
        < (pair.ridge_foot if row is pair.lower else pair.groove(pair.Dw) + BEND * pair.Dw - 0.25),
    }

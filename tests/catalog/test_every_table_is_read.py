"""A table that nothing reads can be wrong for years, and its rules reach no user."""

import linear_cad
from linear_cad.catalog.library import SHIPPED, catalogues
from linear_cad.catalog.table import Table
from linear_cad.families import registry
from linear_cad.mechanics.loads.reliability import life_factor
from tests.mounting import mounting_of
from tests.support import EXAMPLES


def test_parts_ratings_or_cross_checks_read_every_table(monkeypatch):
    read = set()
    read_rows = Table.rows.func

    def recorded(table):
        read.add(table.path)
        return read_rows(table)

    monkeypatch.setattr(Table.rows, "func", recorded)
    linear_cad.use_own_tables(None)  # forgets the tables that earlier tests have read
    for family in registry.families():
        list(family.cross_check())
        for variant in family.variants.values():
            family.meanings(family.example(variant))
    linear_cad.part(
        "R1000 025 00, 500 mm, end journal 20x40, end keyway 25 at 5, start groove at 3"
    )
    assert linear_cad.part("R1000 025 00, 500 mm, end radial M8x15 at 40, end notch at 9").drawing
    linear_cad.select(EXAMPLES / "grinder-slide.toml").to_json()
    life_factor(95)
    for name in ("gantry-beam", "drill-feed"):
        linear_cad.check(EXAMPLES / f"{name}.toml")
    for code in ("R0442 212 01", "R1703 220 70", "R0732 225 40"):
        mounting_of(code)
    shipped = [each.read(path) for each in catalogues(SHIPPED) for path in each.table_paths()]
    assert [table.path.name for table in shipped if table.path not in read] == []

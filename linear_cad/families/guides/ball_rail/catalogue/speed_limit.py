"""The highest speed of a carriage."""

from dataclasses import replace

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import MakerRules


def speed_limit(rules: MakerRules, rail: Row) -> Figure:
    """Returns the limit that `rules` print, or else that of the same kind and size of `rail`.

    A borrowed limit has the origin `derived`.
    """
    if rules.printed_limit("speed") or rail.table.facts.get("section") != "waisted":
        return rules.limit("speed")
    rows = rules.tables.rows("borrowed-speed")
    row = [rows[0], *(each for each in rows if each["width_from"] <= rail["A2"])][-1]
    source = f"none is printed for this series, so {row.text('lender')} counts"
    return replace(row.figure("speed"), origin="derived", source=source)

"""What the assembly drawing says about setting the rollers' preload."""

from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.parts import roller_row, side_roller


def adjustment_notes(tables: Tables, support: Row) -> Iterator[str]:
    side = side_roller(tables, support)
    names = (each.value for each in support.figures("roller_1", "roller_2", "roller_3").values())
    rollers = [roller_row(tables, str(name)) for name in dict.fromkeys(names)]
    if any(roller.has("e") for roller in rollers):
        yield (
            "Preload the eccentric rollers only so far that an unloaded roller still turns by "
            "hand; more shortens the life."
        )
    if torques := [
        f"{each.text('type')} {each.figure('MA')}" for each in rollers if each.has("MA")
    ]:
        yield f"Tightening torques of the rollers: {', '.join(torques)}."
    if not side.has("e"):
        yield "No side roller is eccentric, so the side preload cannot be set."

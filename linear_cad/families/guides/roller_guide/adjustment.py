"""What the assembly drawing says about setting the rollers' preload."""

from collections.abc import Iterator

from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.roller_guide.parts import is_eccentric, roller_row, side_roller


def adjustment_notes(tables: Tables, support: Row) -> Iterator[str]:
    """The notes on preloading and tightening the rollers that `tables` gives `support`."""
    columns = ("roller_1", "roller_2", "roller_3")
    names = dict.fromkeys(support.text(column) for column in columns if support.has(column))
    rollers = [roller_row(tables, name) for name in names]
    if any(is_eccentric(roller) for roller in rollers):
        yield (
            "Preload the eccentric rollers only so far that an unloaded roller still turns by "
            "hand; more shortens the life."
        )
    torques = [
        f"{roller.text('type')} {roller.figure('MA')}" for roller in rollers if roller.has("MA")
    ]
    if torques:
        yield f"Tightening torques of the rollers: {', '.join(torques)}."
    if not is_eccentric(side_roller(tables, support)):
        yield "No side roller is eccentric, so the side preload cannot be set."

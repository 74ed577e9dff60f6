"""A selection, as text: the shortlist, or the whole table."""

import textwrap
from collections.abc import Callable, Iterator
from typing import NamedTuple

from linear_cad.base.numbers import format_rounded
from linear_cad.base.text import one_line
from linear_cad.cli.console import WIDTH, print_table, wrapped
from linear_cad.output.captions import choice_cells, format_mass, order_text, recommended_figures
from linear_cad.workflows.selection.search import Selection
from linear_cad.workflows.selection.shortlist import Recommendation, passed_over_text
from linear_cad.workflows.selection.technologies import NAMES
from linear_cad.workflows.selection.trials import Choice

_MOST_LINES = 40
_UNVERIFIED_SHOWN = 3
SORT_KEYS: dict[str, Callable[[Choice], float | str]] = {
    "height": lambda choice: choice.result.height_mm,
    "width": lambda choice: choice.result.width_mm,
    "mass": lambda choice: choice.arrangement.mass_kg if choice.order_set else float("inf"),
    "life": lambda choice: -choice.result.life_km,
    "safety": lambda choice: -choice.result.static_safety,
    "displacement": lambda choice: choice.result.displacement_um or float("inf"),
    "maker": lambda choice: choice.result.part.maker,
    "code": lambda choice: choice.result.order_code,
}


class _Room(NamedTuple):
    """The lines that each paragraph may take, and the warnings that each part may show.

    With no lines, paragraphs keep one, and what says nothing goes.
    """

    lines: int
    warnings: int


_ROOMS = (_Room(4, 6), _Room(2, 4), _Room(2, 2), _Room(1, 2), _Room(1, 1), _Room(0, 1))


def print_shortlist(selection: Selection) -> None:
    """As fully as fits one screen."""
    write = _recommended if selection.recommended else _nothing_passes
    for room in _ROOMS:
        lines = list(write(selection, room))
        if len(lines) <= _MOST_LINES:
            break
    print(*lines[: _MOST_LINES - 1], *lines[_MOST_LINES - 1 :][-1:], sep="\n")


def _paragraph(text: str, room: _Room, indent: str = "") -> list[str]:
    return textwrap.wrap(
        one_line(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=f"{indent}  ",
        max_lines=max(1, room.lines),
        placeholder=" …",
        break_on_hyphens=False,
    )


def _recommended(selection: Selection, room: _Room) -> Iterator[str]:
    if selection.condition:
        yield from (*_paragraph(selection.condition, _ROOMS[0]), "")
    for number, each in enumerate(selection.recommended, 1):
        yield from (*_recommendation(number, each, room), *[""] * min(1, room.lines))
    if selection.passed_over:
        yield from _paragraph(f"Not listed: {passed_over_text(selection.passed_over)}.", _ROOMS[0])
    yield (
        "--all lists every part that passes; 'linear-cad check AXIS.toml --part CODE' shows one "
        "whole."
    )


def _recommendation(number: int, choice: Recommendation, room: _Room) -> Iterator[str]:
    title = f"{number}. {NAMES[choice.technology]}: {choice.result.order_code}"
    yield from _paragraph(f"{title} ({choice.description})", room._replace(lines=1))
    yield from _paragraph(f"{recommended_figures(choice.result)}.", _ROOMS[0], "   ")
    yield from _paragraph(choice.reason, room, "   ")
    yield from _paragraph(f"Order {order_text(choice.order_set)}", _ROOMS[0], "   ")
    warnings = choice.warnings
    for index, warning in enumerate(warnings[: room.warnings], 1):
        more = len(warnings) - index if index == room.warnings else 0
        label = f"Warning (check gives {more} more)" if more else "Warning"
        yield from _paragraph(f"{label}: {warning}", room, "   ")
    if smaller := choice.next_size_down:
        yield from _paragraph(f"Not {smaller.order_code}: {smaller.reason}.", room, "   ")
    elif room.lines:
        yield "   No smaller size of this series is in question."


def _nothing_passes(selection: Selection, room: _Room) -> Iterator[str]:
    yield "Nothing passes."
    if selection.unverified:
        yield from ("", "The smallest that may, once this is settled:")
    firsts: dict[tuple[str, str], Choice] = {}
    for choice in selection.unverified:
        firsts.setdefault((choice.result.part.family, choice.result.governing[0]), choice)
    for choice in list(firsts.values())[:_UNVERIFIED_SHOWN]:
        doubts = (each.message for each in choice.result.findings if each.level == "unverified")
        yield from _paragraph(f"{choice.result.order_code}: {' '.join(doubts)}", room, "  ")
    if selection.nearest_misses:
        yield from ("", "The nearest misses:")
    for miss in selection.nearest_misses:
        cause, *rest = miss.remedies
        yield from _paragraph(f"{miss.result.order_code}: {cause}", room._replace(lines=2), "  ")
        for remedy in rest[-2:]:
            yield from _paragraph(remedy, room._replace(lines=1), "    ")
    yield ""
    for family, reason in selection.left_out.items():
        yield from _paragraph(f"Left out, {family}: {reason}", room._replace(lines=2))


def print_whole_selection(selection: Selection, sort: str | None) -> None:
    groups = {
        f"Pass, by {sort or 'height'}": selection.candidates,
        "Unverified": selection.unverified,
        "Nothing passes. The nearest misses": selection.nearest_misses,
    }
    for title, choices in groups.items():
        if choices:
            print(f"{title}:")
            rows = [
                _row(each) for each in (sorted(choices, key=SORT_KEYS[sort]) if sort else choices)
            ]
            print_table([list(rows[0]), *(list(row.values()) for row in rows)], "  ")
            print()
    for miss in selection.nearest_misses:
        print(wrapped(f"{miss.result.order_code}: {' '.join(miss.remedies)}"))
    if selection.unverified:
        print("'linear-cad check AXIS.toml --part CODE' says what would settle an unverified part.")
    for family, reason in selection.left_out.items():
        print(wrapped(f"Left out, {family}: {reason}"))


def _row(choice: Choice) -> dict[str, str]:
    result = choice.result
    headings = ("Part", "H × W mm", "life h", "life km", "S0", "governs")
    row = dict(zip(headings, choice_cells(result), strict=True))
    if result.duty.axis.tool:
        moved = result.displacement_um
        at_least = "over " if result.displacement_leaves_out else ""
        row["moves µm"] = "unknown" if moved is None else at_least + format_rounded(moved, 3)
    topics = dict.fromkeys(each.topic for each in result.findings if each.level == "warning")
    return row | {
        "mass": format_mass(choice.arrangement.mass_kg) if choice.order_set else "",
        "warnings": ", ".join(topics) or "none",
        "description": choice.description,
        "order": order_text(choice.order_set),
    }

"""A selection, as text: the shortlist, or the whole table."""

import math
import textwrap
from collections.abc import Callable, Iterator
from typing import NamedTuple

from linear_cad.base.numbers import format_rounded
from linear_cad.base.text import one_line
from linear_cad.cli.console import WIDTH, print_table, wrapped
from linear_cad.output.captions import (
    choice_cells,
    component_figures,
    format_mass,
    order_text,
    recommended_figures,
)
from linear_cad.workflows.selection.choices import (
    Choice,
    ChosenPart,
    ConditionalOffer,
    Recommendation,
)
from linear_cad.workflows.selection.search import Selection
from linear_cad.workflows.selection.shortlist import passed_over_text
from linear_cad.workflows.technologies import TECHNOLOGIES

_MOST_LINES = 40
_UNVERIFIED_SHOWN = 3
_INDENT = "   "
SORT_KEYS: dict[str, Callable[[Choice], float | str]] = {
    "height": lambda choice: choice.result.height_mm,
    "width": lambda choice: choice.result.width_mm,
    "mass": lambda choice: choice.arrangement.mass_kg if choice.order_set else math.inf,
    "life": lambda choice: -choice.result.life_km,
    "safety": lambda choice: -choice.result.static_safety,
    "displacement": lambda choice: choice.result.displacement_um or math.inf,
    "maker": lambda choice: choice.result.part.maker,
    "code": lambda choice: choice.result.order_code,
}


class _Room(NamedTuple):
    """The lines that each paragraph may take, and the warnings that each part may show."""

    lines: int
    warnings: int
    is_spaced: bool = True  # with blank lines, and lines that say only that there is nothing


_FULL = 5  # lines, for a paragraph that must not be cut
_ROOMS = (
    _Room(_FULL, 6),
    _Room(2, 4),
    _Room(2, 2),
    _Room(1, 2),
    _Room(1, 1),
    _Room(1, 1, is_spaced=False),
)


def print_shortlist(selection: Selection) -> None:
    """Prints the offers of `selection`, or why there are none, as fully as fits one screen."""
    write = _offers if selection.offers else _nothing_to_offer
    for room in _ROOMS:
        lines = list(write(selection, room))
        if len(lines) <= _MOST_LINES:
            break
    else:
        lines = [*lines[: _MOST_LINES - 1], lines[-1]]
    print(*lines, sep="\n")


def _paragraph(text: str, most_lines: int, indent: str = "") -> list[str]:
    return textwrap.wrap(
        one_line(text),
        WIDTH,
        initial_indent=indent,
        subsequent_indent=f"{indent}  ",
        max_lines=most_lines,
        placeholder=" …",
        break_on_hyphens=False,
    )


def _offers(selection: Selection, room: _Room) -> Iterator[str]:
    if selection.condition:
        yield from _paragraph(selection.condition, _FULL)
        yield ""
    for number, offer in enumerate(selection.offers, 1):
        write = _whole_axis if offer.result.duty.axis.drive.part or offer.chosen else _offer
        yield from write(number, offer, room)
        if room.is_spaced:
            yield ""
    yield from _not_listed(selection)
    yield (
        "--all lists every part that passes; 'linear-cad check AXIS.toml --part CODE' shows one "
        "whole."
    )


def _offer(number: int, offer: Recommendation, room: _Room) -> Iterator[str]:
    title = f"{number}. {TECHNOLOGIES[offer.technology].name}: {offer.result.order_code}"
    if isinstance(offer, ConditionalOffer):
        yield from _paragraph(f"{title}, {offer.condition} ({offer.description})", _FULL)
        yield from _paragraph(_what_to_do(offer), _FULL, _INDENT)
    else:
        yield from _paragraph(f"{title} ({offer.description})", _FULL)
    yield from _paragraph(f"{recommended_figures(offer.as_offered)}.", _FULL, _INDENT)
    yield from _paragraph(offer.reason, room.lines, _INDENT)
    yield from _paragraph(f"Order {order_text(offer.order_set)}", _FULL, _INDENT)
    yield from _warnings(offer, room)
    if smaller := offer.next_size_down:
        yield from _paragraph(f"Not {smaller.order_code}: {smaller.reason}.", room.lines, _INDENT)
    elif room.is_spaced:
        yield f"{_INDENT}No smaller size of this series is in question."


def _whole_axis(number: int, offer: Recommendation, room: _Room) -> Iterator[str]:
    result = offer.as_offered
    ratings = result.component_ratings
    title = f"{number}. " + " + ".join(each.part.order_code for each in ratings)
    if isinstance(offer, ConditionalOffer):
        yield from _paragraph(f"{title}, {offer.condition}", _FULL)
        yield from _paragraph(_what_to_do(offer), _FULL, _INDENT)
    else:
        yield from _paragraph(title, _FULL)
    guide = ChosenPart(result.order_code, offer.reason, offer.next_size_down)
    chosen = {"guide": guide, **offer.chosen}
    for rating in ratings:
        line = (
            f"{rating.role.capitalize()}: {rating.part.title}; {component_figures(result, rating)}."
        )
        yield from _paragraph(line, 2, _INDENT)
        if part := chosen.get(rating.role):
            smaller = part.next_size_down
            not_smaller = f"Not {smaller.order_code}: {smaller.reason}." if smaller else ""
            if room.lines > 1:
                yield from _paragraph(f"{part.reason} {not_smaller}", _FULL, 2 * _INDENT)
            else:
                yield from _paragraph(not_smaller or part.reason, 2, 2 * _INDENT)
    if room.lines > 1 or number == 1:
        yield from _paragraph(_what_to_get(offer), _FULL, _INDENT)
    yield from _warnings(offer, room)


def _what_to_get(offer: Recommendation) -> str:
    made = {part.order_code: part.kind for part in offer.arrangement.purchases() if part.is_made}
    bought = [item for item in offer.order_set if item.order_code not in made]
    to_make = ", ".join(kind.replace("-", " ") for kind in made.values())
    return f"Order {order_text(bought)}" + (f". To be made: {to_make}." if made else "")


def _warnings(offer: Recommendation, room: _Room) -> Iterator[str]:
    shown = offer.warnings[: room.warnings]
    hidden = len(offer.warnings) - len(shown)
    for count, warning in enumerate(shown, 1):
        is_last = count == len(shown)
        label = f"Warning (check gives {hidden} more)" if hidden and is_last else "Warning"
        yield from _paragraph(f"{label}: {warning}", room.lines, _INDENT)


def _not_listed(selection: Selection) -> Iterator[str]:
    drives = [f"{name.lower()} ({why})" for name, why in selection.drives_passed_over.items()]
    if reasons := "; ".join(filter(None, (*drives, passed_over_text(selection.passed_over)))):
        yield from _paragraph(f"Not listed: {reasons}.", 2 * _FULL)


def _what_to_do(offer: ConditionalOffer) -> str:
    sentences = [] if offer.result.verdict == "pass" else ["It does not pass as the file stands."]
    if offer.changes:
        keys = [change.with_section for change in offer.changes]
        sentences.append(f"Set {' and '.join(keys)}.")
    return " ".join([*sentences, *offer.to_confirm])


def _nothing_to_offer(selection: Selection, room: _Room) -> Iterator[str]:
    if selection.drives_passed_over:
        yield "There is a guide for this axis, but no drive and motor pass with it."
        for name, why in selection.drives_passed_over.items():
            yield from _paragraph(f"{name}: {why}.", _FULL, "  ")
        yield "Name the nearest in the axis file; 'linear-cad check' then says what would mend it."
        return
    if selection.candidates:
        yield "Nothing that suits this job passes; --all lists the other parts that do."
    else:
        yield "Nothing passes."
    yield from _not_listed(selection)
    if selection.unverified:
        yield from ("", "The smallest that may, once this is settled:")
    for choice in _one_for_each_doubt(selection.unverified)[:_UNVERIFIED_SHOWN]:
        doubts = [each.message for each in choice.result.findings if each.level == "unverified"]
        yield from _paragraph(f"{choice.result.order_code}: {' '.join(doubts)}", room.lines, "  ")
    if selection.nearest_misses:
        yield from ("", "The nearest misses:")
    for miss in selection.nearest_misses:
        cause, *others = miss.remedies
        yield from _paragraph(f"{miss.result.order_code}: {cause}", 2, "  ")
        for remedy in others[-2:]:
            yield from _paragraph(remedy, 1, "    ")
    yield ""
    for family, reason in selection.left_out.items():
        yield from _paragraph(f"Left out, {family}: {reason}", 2)


def _one_for_each_doubt(choices: list[Choice]) -> list[Choice]:
    """The first of each family that is unverified on each topic."""
    firsts: dict[tuple[str, str], Choice] = {}
    for choice in choices:
        firsts.setdefault((choice.result.part.family, choice.result.governing.topic), choice)
    return list(firsts.values())


def print_whole_selection(selection: Selection, sort: str | None) -> None:
    """Prints every list of `selection` as a table, in the order of the key `sort` if one
    is given.
    """
    for offer in selection.conditional:
        headline = f"Best for the job: {offer.result.order_code}, {offer.condition}."
        print(wrapped(f"{headline} {_what_to_do(offer)}"), end="\n\n")
    groups = {
        f"Pass, by {sort or 'height'}": selection.candidates,
        "Unverified": selection.unverified,
        "Nothing passes. The nearest misses": selection.nearest_misses,
    }
    for title, choices in groups.items():
        if choices:
            ordered = sorted(choices, key=SORT_KEYS[sort]) if sort else choices
            rows = [_row(choice) for choice in ordered]
            print(f"{title}:")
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
    order_set = choice.order_set
    return row | {
        "mass": format_mass(choice.arrangement.mass_kg) if order_set else "",
        "warnings": ", ".join(topics) or "none",
        "description": choice.description,
        "order": order_text(order_set),
    }

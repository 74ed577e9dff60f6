"""A check or a selection, as text."""

import textwrap
from collections import Counter
from typing import TextIO

from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.base.text import one_line
from linear_cad.cli.console import print_table
from linear_cad.mechanics.log_summary import LogSummary
from linear_cad.mechanics.result import Result
from linear_cad.output.captions import choice_cells, figure_list, verdict_line
from linear_cad.workflows.selection import Choice, Selection


def print_result(result: Result) -> None:
    print(one_line(f"{result.duty.axis.name}: {result.order_code}, {result.part.title}"))
    print(verdict_line(result))
    life = f"{format_rounded(result.life_km)} km, {format_rounded(result.life_hours)} h"
    print(f"Life {life}; static safety {format_rounded(result.static_safety, 3)}\n")
    print_log(result.duty.travel.log)
    for check in result.checks:
        heading = f"{check.topic:15}{check.status:16}"
        print(
            textwrap.fill(
                one_line(check.reason),
                100,
                initial_indent=heading,
                subsequent_indent=" " * len(heading),
            )
        )
    print()
    bearings: list[tuple[str, ...]] = [
        ("Bearing", "x mm", "y mm", "mean N", "peak N", "life km", "S0")
    ]
    for b in result.bearings:
        figures = (b.equivalent_load_n, b.peak_load_n, b.life_km, b.static_safety)
        bearings.append(
            (b.name, format_plain(b.x_mm), format_plain(b.y_mm), *map(format_rounded, figures))
        )
    print_table(bearings)
    print()
    limits = (
        (x.topic, x.value_text, x.bound_text, format_rounded(x.margin, 3)) for x in result.limits
    )
    print_table([("Limit", "value", "bound", "margin"), *limits])
    for group, figures_by_name in result.figure_groups.items():
        if figures_by_name:
            print()
            _print_wrapped(
                f"{group.replace('_', ' ').capitalize()}: {figure_list(figures_by_name)}"
            )
    print()
    # What fails or is unverified stands in the checklist above.
    for finding in (each for each in result.findings if each.level in ("warning", "note")):
        _print_wrapped(f"{finding.level}: {finding.message}")


def print_selection(selection: Selection, most_a_family: int | None) -> None:
    groups = {
        "Pass, smallest first": selection.candidates,
        "Unverified": selection.unverified,
        "Nothing passes. The nearest misses": selection.nearest_misses,
    }
    for title, choices in groups.items():
        if choices:
            print(f"{title}:")
            headings = (
                "Part",
                "H × W mm",
                "life h",
                "life km",
                "S0",
                "governs",
                "variants",
                "order",
            )
            ranks: Counter[str] = Counter()
            shown = []
            for choice in choices:
                ranks[choice.result.part.family] += 1
                if ranks[choice.result.part.family] <= (most_a_family or len(choices)):
                    shown.append(choice)
            print_table([headings, *map(_row, shown)], "  ")
            if len(shown) < len(choices):
                print(f"  and {len(choices) - len(shown)} larger ones, which --all lists")
            print()
    for miss in selection.nearest_misses:
        _print_wrapped(f"{miss.result.order_code}: {' '.join(miss.remedies)}")
    if selection.unverified:
        print("'linear-cad check AXIS.toml --part CODE' says what would settle an unverified part.")
    for family, reason in selection.left_out.items():
        _print_wrapped(f"Left out, {family}: {reason}")


def print_log(log: LogSummary | None, stream: TextIO | None = None) -> None:
    if log:
        print(*map(one_line, log.lines()), sep="\n  ", end="\n\n", file=stream)


def _row(choice: Choice) -> tuple[str, ...]:
    return (
        *choice_cells(choice.result),
        str(len(choice.variants)),
        " + ".join(f"{count} × {code}" for count, code in choice.order_set),
    )


def _print_wrapped(text: str) -> None:
    print(textwrap.fill(one_line(text), 100, subsequent_indent="  "))

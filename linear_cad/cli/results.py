"""A check, as text."""

import textwrap
from typing import TextIO

from linear_cad.base.numbers import format_margin
from linear_cad.base.text import one_line
from linear_cad.cli.console import WIDTH, print_table, wrapped
from linear_cad.logs.summary import LogSummary
from linear_cad.mechanics.verdict.result import Result
from linear_cad.output.captions import (
    bearing_cells,
    figure_list,
    life_text,
    lubrication_lines,
    verdict_line,
)

_NO_REMEDY = "No single change that was tried. 'linear-cad select' finds the parts that pass."


def print_result(result: Result) -> None:
    print(one_line(f"{result.duty.axis.name}: {result.order_code}, {result.part.title}"))
    print(verdict_line(result))
    print(f"Life {life_text(result)}; static safety {format_margin(result.static_safety)}\n")
    print_log(result.duty.travel.log)
    for check in result.checks:
        heading = f"{check.topic:15}{check.status:16}"
        print(
            textwrap.fill(
                one_line(check.reason),
                WIDTH,
                initial_indent=heading,
                subsequent_indent=" " * len(heading),
            )
        )
    print()
    headings = ("Bearing", "x mm", "y mm", "mean N", "peak N", "life km", "S0")
    print_table([headings, *map(bearing_cells, result.bearings)])
    print()
    limits = ((x.topic, x.value_text, x.bound_text, format_margin(x.margin)) for x in result.limits)
    print_table([("Limit", "value", "bound", "margin"), *limits])
    for group, figures_by_name in result.figure_groups.items():
        if figures_by_name:
            print()
            print(
                wrapped(f"{group.replace('_', ' ').capitalize()}: {figure_list(figures_by_name)}")
            )
    print(f"\n{wrapped(' '.join(['Lubrication:', *lubrication_lines(result)]))}\n")
    # What fails or is unverified stands in the checklist above.
    for finding in (each for each in result.findings if each.level in ("warning", "note")):
        print(wrapped(f"{finding.level}: {finding.message}"))
    if result.verdict != "pass":
        print("\nWhat would mend it:")
        for text in [remedy.text for remedy in result.remedies] or [_NO_REMEDY]:
            print(wrapped(f"- {text}"))


def print_log(log: LogSummary | None, stream: TextIO | None = None) -> None:
    if log:
        print(*map(one_line, log.lines()), sep="\n  ", end="\n\n", file=stream)

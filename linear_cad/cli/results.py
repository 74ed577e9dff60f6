"""Prints the result of a check as text."""

import textwrap
from typing import TextIO

from linear_cad.base.numbers import format_margin
from linear_cad.base.text import one_line
from linear_cad.cli.console import WIDTH, print_table, wrapped
from linear_cad.logs.summary import LogSummary
from linear_cad.mechanics.verdict.result import Result
from linear_cad.output.captions import (
    bearing_cells,
    drive_lines,
    figure_list,
    group_title,
    life_text,
    load_heading,
    lubrication_lines,
    verdict_line,
)

_NO_REMEDY = "No single change that was tried. 'linear-cad select' finds the parts that pass."
_TOPIC_CHARACTERS = 15
_STATUS_CHARACTERS = 16


def print_result(result: Result) -> None:
    """Prints `result`: its verdict, checklist, bearings, limits, findings and remedies."""
    print(one_line(f"{result.duty.axis.name}: {result.order_code}, {result.part.title}"))
    print(verdict_line(result))
    print(wrapped(f"Life {life_text(result)}; static safety {format_margin(result.static_safety)}"))
    for line in drive_lines(result):
        print(wrapped(line))
    print()
    print_log(result.duty.travel.log)
    _print_checklist(result)
    print()
    _print_bearings(result)
    print()
    _print_limits(result)
    print()
    for group, figures in result.figure_groups.items():
        if figures:
            print(wrapped(f"{group_title(group)}: {figure_list(figures)}"))
            print()
    print(wrapped(" ".join(["Lubrication:", *lubrication_lines(result)])))
    print()
    for finding in result.findings:
        # What fails or is unverified stands in the checklist above.
        if finding.level in ("warning", "note"):
            print(wrapped(f"{finding.level}: {finding.message}"))
    if result.verdict != "pass":
        print()
        _print_remedies(result)


def print_log(log: LogSummary | None, stream: TextIO | None = None) -> None:
    """Prints what was read from `log`, if there is one, to `stream` or to standard output."""
    if log:
        lines = [one_line(line) for line in log.lines()]
        print("\n  ".join(lines), end="\n\n", file=stream)


def _print_checklist(result: Result) -> None:
    for check in result.checks:
        heading = check.topic.ljust(_TOPIC_CHARACTERS) + check.status.ljust(_STATUS_CHARACTERS)
        indent = " " * len(heading)
        reason = one_line(check.reason)
        print(textwrap.fill(reason, WIDTH, initial_indent=heading, subsequent_indent=indent))


def _print_bearings(result: Result) -> None:
    loads = [f"{load_heading(result, load)} N" for load in ("mean", "peak")]
    headings = ("Bearing", "x mm", "y mm", *loads, "life km", "S0")
    print_table([headings, *map(bearing_cells, result.bearings)])


def _print_limits(result: Result) -> None:
    rows = [("Limit", "value", "bound", "margin")]
    for limit in result.limits:
        rows.append((limit.topic, limit.value_text, limit.bound_text, format_margin(limit.margin)))
    print_table(rows)


def _print_remedies(result: Result) -> None:
    print("What would mend it:")
    texts = [remedy.text for remedy in result.remedies]
    for text in texts or [_NO_REMEDY]:
        print(wrapped(f"- {text}"))

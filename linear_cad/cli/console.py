"""Results go to standard output; warnings, errors and progress to standard error."""

import json
import sys
import textwrap
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from linear_cad.base.text import one_line
from linear_cad.output.pack.build import Progress

EXIT_DONE = 0  # or passed
EXIT_FAILED = 1  # or unverified, or nothing found
EXIT_BAD_INPUT = 2

WIDTH = 100  # of wrapped text, in characters
_PROGRESS_INTERVAL_S = 1

PATH = click.Path(path_type=Path, readable=False)  # the library words its own errors
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
jobs_option = click.option(
    "--jobs", type=click.IntRange(1, 256), help="Processes; default: all cores."
)
maker_option = click.option("--maker", metavar="NAME", help="Only this maker, such as HIWIN.")


def warn(message: str) -> None:
    """Prints `message` as a warning, on one line."""
    print(f"warning: {one_line(message)}", file=sys.stderr)


def print_error(message: str) -> None:
    """Prints `message` as an error, on one line."""
    print(f"error: {one_line(message)}", file=sys.stderr)


def wrapped(text: str) -> str:
    """Returns `text` in lines of at most WIDTH characters, all but the first indented."""
    return textwrap.fill(one_line(text), WIDTH, subsequent_indent="  ")


def print_json(data: Any) -> None:
    """Prints `data` as strict JSON, which has no NaN or infinity."""
    print(json.dumps(data, indent=2, allow_nan=False))


def print_table(rows: Iterable[Sequence[str]], indent: str = "") -> None:
    """Prints `rows` in columns that line up, each after `indent`.

    A row takes one line however wide it is, so that grep works.
    """
    table = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        line = "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        print(indent + line.rstrip())


@contextmanager
def progress() -> Iterator[Progress]:
    """Gives a function that shows progress: as a bar on a terminal, and otherwise as lines."""
    if sys.stderr.isatty():
        with _progress_bar() as report:
            yield report
    else:
        yield _progress_lines()


@contextmanager
def _progress_bar() -> Iterator[Progress]:
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress as Bar

    with Bar(
        console=Console(stderr=True),
        transient=True,
        auto_refresh=False,  # that would take a thread, and workers are forked
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        task = bar.add_task("Starting", total=None)
        bar.refresh()

        def report(done: int, total: int, what: str) -> None:
            bar.update(task, completed=done, total=total, description=escape(what), refresh=True)

        yield report


def _progress_lines() -> Progress:
    """Returns a function that prints the first and last step, and a line a second between."""
    last_printed_s = 0.0

    def report(done: int, total: int, what: str) -> None:
        nonlocal last_printed_s
        if done == total or time.monotonic() - last_printed_s > _PROGRESS_INTERVAL_S:
            print(f"[{done}/{total}] {what}", file=sys.stderr)
            last_printed_s = time.monotonic()

    return report

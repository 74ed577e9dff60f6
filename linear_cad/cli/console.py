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

WIDTH = 100
PATH = click.Path(path_type=Path, readable=False)  # the library words its own errors
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
family_option = click.option("--family", metavar="NAME", help="Only this family.")
jobs_option = click.option(
    "--jobs", type=click.IntRange(1, 256), help="Processes; default: all cores."
)
maker_option = click.option("--maker", metavar="NAME", help="Only this maker, such as HIWIN.")


def warn(message: str) -> None:
    print(f"warning: {one_line(message)}", file=sys.stderr)


def complain(message: str) -> None:
    print(f"error: {one_line(message)}", file=sys.stderr)


def wrapped(text: str) -> str:
    return textwrap.fill(one_line(text), WIDTH, subsequent_indent="  ")


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, allow_nan=False))


def print_table(rows: Iterable[Sequence[str]], indent: str = "") -> None:
    """Columns that line up, one row a line however wide, so that grep works."""
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        line = "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        print(indent + line.rstrip())


@contextmanager
def progress() -> Iterator[Progress]:
    """A bar on a terminal; in a log, the first and last step, and a line a second between."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.markup import escape
        from rich.progress import Progress as Bar

        # Without a thread of its own, since batch workers are forked.
        with Bar(
            console=Console(stderr=True),
            transient=True,
            auto_refresh=False,
            redirect_stdout=sys.stdout.isatty(),
        ) as bar:
            task = bar.add_task("Starting", total=None)
            bar.refresh()
            yield lambda done, total, what: bar.update(
                task, completed=done, total=total, description=escape(what), refresh=True
            )
        return
    last = 0.0

    def log(done: int, total: int, what: str) -> None:
        nonlocal last
        if done == total or time.monotonic() - last > 1:
            print(f"[{done}/{total}] {what}", file=sys.stderr)
            last = time.monotonic()

    yield log

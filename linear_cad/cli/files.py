"""The commands that write files of single parts: `export` and `draw`."""

import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

import click

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputError
from linear_cad.cli.console import (
    EXIT_BAD_INPUT,
    EXIT_DONE,
    PATH,
    jobs_option,
    print_error,
    progress,
    warn,
)
from linear_cad.cli.lists import drives_option, requests_of, sheet_option
from linear_cad.cli.title_block import title_block_options, with_options
from linear_cad.families import registry
from linear_cad.output.cad import batch
from linear_cad.output.cad import export as writer
from linear_cad.output.cad.batch import Request
from linear_cad.workflows.distinct_shapes import distinct_shapes

_codes_argument = click.argument("codes", nargs=-1, metavar="[CODE]...")
_output_option = click.option(
    "--output",
    "-o",
    type=PATH,
    required=True,
    help="A file for one part, or a folder for any number.",
)
_list_option = click.option(
    "--from",
    "part_list",
    type=PATH,
    metavar="LIST",
    help="A part list: CSV, TSV, XLSX, ODS, Markdown or plain lines.",
)


def _formats_option(
    allowed: tuple[str, ...],
) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Returns the option --format, whose default is the first of the `allowed` formats."""
    return click.option(
        "--format",
        "formats",
        help=f"For a folder, any of {','.join(allowed)}; default {allowed[0]}.",
    )


@click.command()
@_codes_argument
@_output_option
@_formats_option(writer.CAD_FORMATS)
@_list_option
@sheet_option
@drives_option
@click.option("--all", "everything", is_flag=True, help="Every distinct shape.")
@click.option(
    "--tolerance", default=writer.TOLERANCE_MM, show_default=True, help="Of meshes, in mm."
)
@jobs_option
def export(
    codes: Sequence[str],
    output: Path,
    formats: str | None,
    part_list: Path | None,
    sheet: str | None,
    drives: bool,
    everything: bool,
    tolerance: float,
    jobs: int | None,
) -> None:
    """Write 3D models. A file's extension picks the format."""
    writer.check_tolerance(tolerance)
    requests = _typed_requests(codes, quantity=1)
    if everything:
        requests += [Request("", part.order_code, 1) for part in distinct_shapes()]
    if _is_one_file(output, requests, formats, has_list=bool(part_list)):
        writer.export(requests[0].code, output, tolerance)
        print(output)
        return
    chosen_formats = _parse_formats(formats, writer.CAD_FORMATS)
    listed, list_errors = requests_of(part_list, sheet, drives, needs_quantity=False)
    plan = batch.plan(requests + listed, output, chosen_formats, TitleBlock())
    _run_batch_and_exit(plan, list_errors, tolerance, jobs)


@click.command()
@_codes_argument
@_output_option
@_formats_option(writer.DRAWING_FORMATS)
@_list_option
@sheet_option
@drives_option
@click.option("--quantity", default=1, help="How many to order of each CODE.")
@title_block_options
@jobs_option
def draw(
    codes: Sequence[str],
    output: Path,
    formats: str | None,
    part_list: Path | None,
    sheet: str | None,
    drives: bool,
    quantity: int,
    jobs: int | None,
    **title_block: str | None,
) -> None:
    """Write purchase drawings as PDF, SVG or DXF."""
    writer.check_quantity(quantity)
    block = with_options(TitleBlock(), title_block)
    requests = _typed_requests(codes, quantity)
    if _is_one_file(output, requests, formats, has_list=bool(part_list)):
        writer.draw(requests[0].code, output, quantity, **asdict(block))
        print(output)
        return
    chosen_formats = _parse_formats(formats, writer.DRAWING_FORMATS)
    listed, list_errors = requests_of(part_list, sheet, drives, needs_quantity=True)
    plan = batch.plan(requests + listed, output, chosen_formats, block)
    _run_batch_and_exit(plan, list_errors, writer.TOLERANCE_MM, jobs)


def _typed_requests(codes: Sequence[str], quantity: int) -> list[Request]:
    """Returns a request for each code; or one, if the words are one code typed without quotes."""
    if len(codes) > 1:
        with suppress(InputError):
            part = registry.part(" ".join(codes))
            return [Request("", part.order_code, quantity)]
    return [Request("", code, quantity) for code in codes]


def _is_one_file(
    output: Path, requests: list[Request], formats: str | None, has_list: bool
) -> bool:
    """Returns True if `output` names a file, and False if it names a folder.

    Raises an InputError if no part is asked for, or if one file cannot hold what is.
    """
    if not requests and not has_list:
        raise InputError("No part is named. Give an order code in quotes, or --from LIST.")
    extension = writer.format_of(output)
    if not extension or output.is_dir():
        return False
    is_one_part = len(requests) == 1 and not has_list
    if extension not in writer.CAD_FORMATS + writer.DRAWING_FORMATS:
        # For one part, it is taken for a file, so that the unknown format is refused.
        return is_one_part and not formats
    wants_other_format = formats and formats.lower() != extension
    if wants_other_format or not is_one_part:
        raise InputError(
            f"{output} names one file, but there are more to write, or another format. "
            "Give a folder."
        )
    return True


def _parse_formats(text: str | None, allowed: tuple[str, ...]) -> list[str]:
    """Returns the formats that --format names, each once, or else the first that is allowed."""
    if not text:
        return [allowed[0]]
    formats = [writer.checked_format(word, allowed) for word in text.split(",")]
    return list(dict.fromkeys(formats))


def _run_batch_and_exit(
    plan: batch.Plan, list_errors: list[str], tolerance_mm: float, jobs: int | None
) -> None:
    """Writes all that can be written, and prints each path. Any error sets the exit status."""
    for warning in plan.warnings:
        warn(warning)
    errors = list_errors + plan.errors
    for error in errors:
        print_error(error)
    has_failed = bool(errors)
    with progress() as report:
        outcomes = batch.run(plan.jobs, tolerance_mm, jobs or batch.usable_cores())
        for done, outcome in enumerate(outcomes, 1):
            if outcome.error is None:
                print(*outcome.job.paths, sep="\n")
            else:
                print_error(outcome.error)
                has_failed = True
            report(done, len(plan.jobs), outcome.job.order_code)
    sys.exit(EXIT_BAD_INPUT if has_failed else EXIT_DONE)

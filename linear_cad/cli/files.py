"""`export` and `draw`."""

import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

import click

from linear_cad.axis.sections import TitleBlock
from linear_cad.base.errors import InputError
from linear_cad.cli.console import PATH, complain, jobs_option, progress, warn
from linear_cad.cli.lists import requests_of, sheet_option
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
    everything: bool,
    tolerance: float,
    jobs: int | None,
) -> None:
    """Write 3D models. A file's extension picks the format."""
    writer.check_tolerance(tolerance)
    rows = _typed(codes, 1)
    rows += [Request("", part.order_code, 1) for part in distinct_shapes()] if everything else []
    if _is_one_file(rows, output, formats, bool(part_list)):
        writer.export(rows[0].code, output, tolerance)
        print(output)
    else:
        chosen = _formats(formats, writer.CAD_FORMATS)
        listed, errors = requests_of(part_list, sheet, needs_quantity=False)
        _write_batch(rows + listed, errors, output, chosen, tolerance, jobs, TitleBlock())


@click.command()
@_codes_argument
@_output_option
@_formats_option(writer.DRAWING_FORMATS)
@_list_option
@sheet_option
@click.option("--quantity", default=1, help="How many to order of each CODE.")
@title_block_options
@jobs_option
def draw(
    codes: Sequence[str],
    output: Path,
    formats: str | None,
    part_list: Path | None,
    sheet: str | None,
    quantity: int,
    jobs: int | None,
    **title_block: str | None,
) -> None:
    """Write purchase drawings as PDF, SVG or DXF."""
    writer.check_quantity(quantity)
    block = with_options(TitleBlock(), title_block)
    rows = _typed(codes, quantity)
    if _is_one_file(rows, output, formats, bool(part_list)):
        writer.draw(rows[0].code, output, quantity, **asdict(block))
        print(output)
    else:
        chosen = _formats(formats, writer.DRAWING_FORMATS)
        listed, errors = requests_of(part_list, sheet, needs_quantity=True)
        _write_batch(rows + listed, errors, output, chosen, writer.TOLERANCE_MM, jobs, block)


def _typed(codes: Sequence[str], quantity: int) -> list[Request]:
    if len(codes) > 1:
        with suppress(InputError):  # one code, typed without quotes
            codes = [registry.part(" ".join(codes)).order_code]
    return [Request("", code, quantity) for code in codes]


def _is_one_file(rows: list[Request], output: Path, formats: str | None, listed: bool) -> bool:
    if not rows and not listed:
        raise InputError("No part is named. Give an order code in quotes, or --from LIST.")
    suffix = output.suffix.lower().removeprefix(".")
    named_as_file = suffix in (*writer.CAD_FORMATS, *writer.DRAWING_FORMATS) and not output.is_dir()
    if named_as_file and (listed or len(rows) > 1 or (formats or suffix).lower() != suffix):
        raise InputError(
            f"{output} names one file, but there are more to write, or another format. "
            "Give a folder."
        )
    return named_as_file or (
        len(rows) == 1 and bool(suffix) and not (formats or listed or output.is_dir())
    )


def _formats(text: str | None, allowed: tuple[str, ...]) -> list[str]:
    return list(
        dict.fromkeys(
            writer.checked_format(word, allowed) for word in (text or allowed[0]).split(",")
        )
    )


def _write_batch(
    rows: Iterable[Request],
    errors: list[str],
    folder: Path,
    formats: list[str],
    tolerance: float,
    jobs: int | None,
    block: TitleBlock,
) -> None:
    plan = batch.plan(rows, folder, formats, block)
    for warning in plan.warnings:
        warn(warning)
    for error in errors + plan.errors:
        complain(error)
    failed = bool(errors or plan.errors)
    with progress() as report:
        ended = batch.run(plan.jobs, tolerance, jobs or batch.usable_cores())
        for done, (job, error) in enumerate(ended, 1):
            if error:
                complain(error)
                failed = True
            else:
                print(*job.paths, sep="\n")
            report(done, len(plan.jobs), job.order_code)
    sys.exit(2 if failed else 0)

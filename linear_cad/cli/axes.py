"""The commands that work on an axis file."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Any, get_args

import click

from linear_cad.axis.axis_file import TEMPLATE, load_axis
from linear_cad.axis.sections import Axis, Technology
from linear_cad.base.errors import InputError
from linear_cad.base.files import write_whole
from linear_cad.cli.console import (
    EXIT_DONE,
    EXIT_FAILED,
    PATH,
    jobs_option,
    json_option,
    maker_option,
    print_json,
    progress,
)
from linear_cad.cli.results import print_log, print_result
from linear_cad.cli.selections import SORT_KEYS, print_shortlist, print_whole_selection
from linear_cad.cli.title_block import title_block_options, with_options
from linear_cad.families.registry import GUIDE_TYPES
from linear_cad.output.cad.batch import usable_cores
from linear_cad.output.pack.build import build as build_pack
from linear_cad.workflows.check import check as check_axis
from linear_cad.workflows.selection.search import select as select_parts

_axis_argument = click.argument("path", type=PATH, metavar="AXIS.toml")
_part_option = click.option("--part", metavar="CODE", help="In place of the file's guide.")


@click.command()
@click.argument("path", type=PATH, default="axis.toml", metavar="[AXIS.toml]")
def new(path: Path) -> None:
    """Write a commented axis file to start from."""
    if path.exists():
        raise InputError(f"{path} exists already. Give another name.")
    write_whole(path, TEMPLATE.read_bytes())
    print(path)


@click.command()
def schema() -> None:
    """Print the JSON Schema of the axis file."""
    from linear_cad.axis.schema import axis_schema

    print_json(axis_schema())


@click.command()
@_axis_argument
@_part_option
@json_option
def check(path: Path, part: str | None, as_json: bool) -> None:
    """Check the guide, drive and motor of an axis file."""
    result = check_axis(_load_with_part(path, part))
    if as_json:
        print_log(result.duty.travel.log, sys.stderr)
        print_json(result.to_json())
    else:
        print_result(result)
    sys.exit(EXIT_DONE if result.verdict == "pass" else EXIT_FAILED)


@click.command()
@_axis_argument
@click.option("--family", metavar="NAME", help=f"Only these guides: {', '.join(GUIDE_TYPES)}.")
@maker_option
@click.option("--max-height", "max_height_mm", type=float, metavar="MM", help="Base to table.")
@click.option("--max-width", "max_width_mm", type=float, metavar="MM", help="Of one bearing.")
@click.option("--accuracy", metavar="CLASS", help="Such as P.")
@click.option("--preload/--no-preload", default=None, help="Only with, or only without.")
@click.option("--corrosion-resistant", is_flag=True, default=None, help="Only such parts.")
@click.option(
    "--technology", type=click.Choice(get_args(Technology)), help="Only this kind of guide."
)
@click.option("--housed", is_flag=True, default=None, help="No bare bushings.")
@click.option("--shafts", type=click.Choice(["supported", "free"]), help="Only bushings on such.")
@click.option("--one-piece", is_flag=True, default=None, help="No jointed rails or shafts.")
@click.option("--min-size", type=float, metavar="SIZE", help="Such as 12.")
@click.option(
    "--max-table-length", "max_table_length_mm", type=float, metavar="MM", help="Over all bearings."
)
@click.option("--all", "everything", is_flag=True, help="Every part that passes, as a table.")
@click.option("--sort", type=click.Choice(list(SORT_KEYS)), help="That table, best first by this.")
@json_option
def select(path: Path, everything: bool, sort: str | None, as_json: bool, **filters: Any) -> None:
    """Recommend a guide, drive and motor for an axis. Options override the file's [select]."""
    axis = load_axis(path)
    given_filters = {name: value for name, value in filters.items() if value is not None}
    axis = replace(axis, select=replace(axis.select, **given_filters))
    selection = select_parts(axis)
    print_log(selection.log, sys.stderr)
    if as_json:
        print_json(selection.to_json())
    elif everything or sort:
        print_whole_selection(selection, sort)
    else:
        print_shortlist(selection)
    sys.exit(EXIT_DONE if selection.has_passing_part else EXIT_FAILED)


@click.command()
@_axis_argument
@click.option("--output", "-o", type=PATH, required=True, metavar="DIR", help="The pack's folder.")
@_part_option
@title_block_options
@jobs_option
def build(
    path: Path, output: Path, part: str | None, jobs: int | None, **title_block: str | None
) -> None:
    """Write the purchase pack: assembly, parts, drawings, bill of materials and report."""
    axis = _load_with_part(path, part)
    axis = replace(axis, drawing=with_options(axis.drawing, title_block))
    with progress() as report:
        result = build_pack(axis, output, report, jobs=jobs or usable_cores())
    print_result(result)
    print(f"\nThe pack is in {output}; start with report.html and drawings.pdf.")
    sys.exit(EXIT_DONE if result.verdict == "pass" else EXIT_FAILED)


def _load_with_part(path: Path, part: str | None) -> Axis:
    """Loads an axis file. A `part` from the command line takes the place of the file's."""
    axis = load_axis(path)
    if part:
        return replace(axis, guide=replace(axis.guide, part=part))
    return axis

"""The commands that work on an axis file."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from linear_cad.cli.console import AsJson, print_json, progress
from linear_cad.cli.results import print_result, print_selection
from linear_cad.errors import InputError
from linear_cad.files import write_whole
from linear_cad.output import pack
from linear_cad.sizing import check as checking
from linear_cad.sizing import selection
from linear_cad.sizing.axis import Axis
from linear_cad.sizing.axis_file import TEMPLATE, load_axis

_LISTED_OF_A_FAMILY = 15
AxisFile = Annotated[Path, typer.Argument(metavar="AXIS.toml", help="An axis file.")]
OtherPart = Annotated[str | None, typer.Option(metavar="CODE", help="In place of the file's part.")]


def new(path: Annotated[Path, typer.Argument(metavar="[AXIS.toml]")] = Path("axis.toml")) -> None:
    """Write a commented axis file to start from."""
    if path.exists():
        raise InputError(f"{path} exists already. Give another name.")
    write_whole(path, TEMPLATE.read_bytes())
    print(path)


def schema() -> None:
    """Print the JSON Schema of the axis file."""
    from linear_cad.sizing.schema import axis_schema

    print_json(axis_schema())


def check(path: AxisFile, part: OtherPart = None, as_json: AsJson = False) -> None:
    """Check life, static safety and limits of the part in an axis file."""
    result = checking.check(_axis(path, part))
    if as_json:
        print_json(result.to_json())
    else:
        print_result(result)
    raise typer.Exit(0 if result.verdict == "pass" else 1)


def select(
    path: AxisFile,
    family: Annotated[str | None, typer.Option(metavar="NAME", help="Only this family.")] = None,
    max_height: Annotated[float | None, typer.Option(metavar="MM", help="Base to table.")] = None,
    max_width: Annotated[float | None, typer.Option(metavar="MM", help="Of one bearing.")] = None,
    accuracy: Annotated[str | None, typer.Option(metavar="CLASS", help="Such as P.")] = None,
    preload: Annotated[bool | None, typer.Option(help="Only with, or only without.")] = None,
    corrosion_resistant: Annotated[
        bool | None, typer.Option("--corrosion-resistant", help="Only such parts.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Not only each family's smallest.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """List the parts that carry an axis, smallest first. Options override the file's [select]."""
    axis = load_axis(path)
    filters = {
        "family": family,
        "max_height_mm": max_height,
        "max_width_mm": max_width,
        "accuracy": accuracy,
        "preload": preload,
        "corrosion_resistant": corrosion_resistant,
    }
    given: dict[str, Any] = {name: value for name, value in filters.items() if value is not None}
    found = selection.select(replace(axis, select=replace(axis.select, **given)))
    if as_json:
        print_json(found.to_json())
    else:
        print_selection(found, None if everything else _LISTED_OF_A_FAMILY)
    raise typer.Exit(0 if found.candidates else 1)


def build(
    path: AxisFile,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The pack's folder.")
    ],
    part: OtherPart = None,
) -> None:
    """Write the purchase pack: assembly, parts, drawings, bill of materials and report."""
    axis = _axis(path, part)
    with progress() as report:
        result = pack.build(axis, output, report)
    print_result(result)
    print(f"\nThe pack is in {output}; start with report.html and drawings.pdf.")
    raise typer.Exit(0 if result.verdict == "pass" else 1)


def _axis(path: Path, part: str | None) -> Axis:
    axis = load_axis(path)
    return replace(axis, guide=replace(axis.guide, part=part)) if part else axis

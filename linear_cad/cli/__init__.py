"""The command line. Exit status: 0 done or passed, 1 failed or unverified, 2 bad input."""

import io
import sys
import warnings
from pathlib import Path
from typing import Annotated

import typer

from linear_cad.catalog.own import ENVIRONMENT_VARIABLE, use_own_tables
from linear_cad.cli import axes, files, parts, setup
from linear_cad.cli.console import complain, warn
from linear_cad.errors import InputError
from linear_cad.version import __version__

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False)
app.command("list")(parts.list_parts)
for command in (
    parts.show,
    files.export,
    files.draw,
    axes.new,
    axes.check,
    axes.select,
    axes.build,
    axes.schema,
):
    app.command()(command)
app.add_typer(setup.catalog, name="catalog")
app.add_typer(setup.workbench, name="workbench")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"linear-cad {__version__}")
        raise typer.Exit


@app.callback()
def options(
    tables: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help=f"A folder of your own tables; default ${ENVIRONMENT_VARIABLE}."
        ),
    ] = None,
    _version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Linear guides from catalogue tables: 3D models, life checks and purchase drawings."""
    use_own_tables(tables)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an old console has no µ or ≥
    warnings.showwarning = lambda message, *_, **__: warn(str(message))
    try:
        app(prog_name="linear-cad")
    except InputError as error:
        complain(str(error))
        sys.exit(2)

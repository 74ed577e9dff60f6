"""The commands that set things up: `catalog`, `workbench` and `completion`."""

import sys
from pathlib import Path

import click

from linear_cad.cli.console import EXIT_DONE, EXIT_FAILED, PATH
from linear_cad.workflows.audit import audit


@click.group()
def catalog() -> None:
    """Work on catalogue tables."""


@catalog.command()
@click.argument("folder", type=PATH, required=False, metavar="[DIR]")
def check(folder: Path | None) -> None:
    """Lint the shipped tables, or those in a folder."""
    table_count, faults = audit(folder)
    for fault in faults:
        print(fault)
    print(f"{table_count} tables, {len(faults)} faults")
    sys.exit(EXIT_FAILED if faults else EXIT_DONE)


@click.group()
def workbench() -> None:
    """The FreeCAD add-on."""


@workbench.command()
@click.option(
    "--mod", type=PATH, metavar="DIR", help="FreeCAD's Mod folder; default: all of yours."
)
def install(mod: Path | None) -> None:
    """Copy the add-on, with this library and its tables, into FreeCAD."""
    from linear_cad.output.addon import install_addon, user_mod_folders

    mod_folders = [mod] if mod else user_mod_folders()
    for folder in mod_folders:
        print(f"Installed in {install_addon(folder)}")
    print("Restart FreeCAD.")


@click.command()
@click.argument("shell", type=click.Choice(["bash", "zsh", "fish"]))
@click.pass_context
def completion(context: click.Context, shell: str) -> None:
    """Print the completion script for a shell."""
    from click.shell_completion import shell_complete

    program = context.find_root().command
    shell_complete(program, {}, "linear-cad", "_LINEAR_CAD_COMPLETE", f"{shell}_source")

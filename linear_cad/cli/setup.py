"""`catalog` and `workbench`."""

from pathlib import Path
from typing import Annotated

import typer

from linear_cad.families.audit import audit

catalog = typer.Typer(no_args_is_help=True, help="Work on catalogue tables.", rich_markup_mode=None)
workbench = typer.Typer(no_args_is_help=True, help="The FreeCAD add-on.", rich_markup_mode=None)


@catalog.command()
def check(folder: Annotated[Path | None, typer.Argument(metavar="[DIR]")] = None) -> None:
    """Lint the shipped tables, or those in a folder."""
    tables, faults = audit(folder)
    print(*faults, f"{tables} tables, {len(faults)} faults", sep="\n")
    raise typer.Exit(1 if faults else 0)


@workbench.command()
def install(
    mod: Annotated[
        Path | None, typer.Option(metavar="DIR", help="FreeCAD's Mod folder; default: the user's.")
    ] = None,
) -> None:
    """Copy the add-on, with this library and its tables, into FreeCAD."""
    from linear_cad.output.addon import install_addon, user_mod_folder

    print(f"Installed in {install_addon(mod or user_mod_folder())}. Restart FreeCAD.")

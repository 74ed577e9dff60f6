"""The command `scan`, and what `export` and `draw` take from a list.

The reader of lists is imported only when it is needed, so that other commands start quickly.
"""

import sys
from pathlib import Path
from typing import NamedTuple

import click

import linear_cad
from linear_cad.base.errors import InputError, quoted
from linear_cad.base.files import prepare_file, write_whole
from linear_cad.base.text import one_line
from linear_cad.cli.console import PATH, json_option, print_json, warn
from linear_cad.families import registry
from linear_cad.output.cad.batch import Request

_SHOWN_CHARACTERS = 120  # of a row that names no known part

sheet_option = click.option(
    "--sheet", metavar="NAME", help="Of a workbook; default: the one that holds the list."
)
drives_option = click.option(
    "--drives",
    is_flag=True,
    help="Of a list, also screws, belts, motors and mounts, by their codes.",
)


@click.command()
@click.argument("part_list", type=PATH, metavar="LIST")
@sheet_option
@drives_option
@click.option("--output", "-o", type=PATH, metavar="FILE.xlsx", help="Also write a workbook.")
@json_option
def scan(
    part_list: Path, sheet: str | None, drives: bool, output: Path | None, as_json: bool
) -> None:
    """Find the guides in a machine's part list, with order codes and equivalents."""
    if output:
        _prepare_output(output, part_list)
    result = linear_cad.scan(part_list, sheet, drives=drives)
    if output:
        from linear_cad.output.scan_sheets import scan_xlsx

        write_whole(output, scan_xlsx(result))
    if as_json:
        print_json(result.to_json())
    else:
        for line in result.what_was_read():
            print(one_line(line))
        for entry in result.entries:
            _print_entry(entry)
    if result.entries:
        for warning in result.warnings:
            warn(warning)
    else:
        warn(f"{part_list} lists no {result.sought}.")
    _warn_of_drives(result)
    sys.exit(0 if result.is_ready else 1)


def _prepare_output(output: Path, part_list: Path) -> None:
    if output.suffix.lower() != ".xlsx":
        raise InputError(f"{output} is no workbook's name. End it in .xlsx, or use --json.")
    if output.exists() and part_list.exists() and output.samefile(part_list):
        raise InputError(f"{output} is the list itself. Give another name.")
    prepare_file(output)


def _warn_of_drives(result: "linear_cad.Scan") -> None:
    """Among the codes of guides, that of a drive's part is reported as unknown."""
    unknown = (entry for entry in result.entries if entry.status == "unknown")
    if not result.drives and any(_is_of_a_drive(entry.text) for entry in unknown):
        warn("Only guides were looked for. --drives finds screws, belts, motors and mounts too.")


def _is_of_a_drive(code: str) -> bool:
    try:
        return registry.part(code).family not in registry.GUIDE_TYPES
    except InputError:
        return False


def _print_entry(entry: "linear_cad.ListEntry") -> None:
    facts = entry.to_json()
    name = entry.order_code or facts["part_number"] or quoted(entry.text, _SHOWN_CHARACTERS)
    count = f"{entry.quantity} × " if entry.quantity else ""
    print(f"\nRow {entry.row}, {entry.status}: {count}{one_line(name)}")
    details = {
        "part": [f"{facts['title']} ({facts['maker']})"] if facts["title"] else [],
        "missing": entry.missing,
        "note": facts["notes"],
        "equivalent": [f"{other.order_code} ({other.part.maker})" for other in entry.equivalents],
    }
    for label, lines in details.items():
        for line in lines:
            print(f"  {label:<10}  {one_line(line)}")


class ListRequests(NamedTuple):
    """The parts of a list for which files are to be written, and the errors of its other rows."""

    requests: list[Request]
    errors: list[str]


def requests_of(
    part_list: Path | None, sheet: str | None, drives: bool, needs_quantity: bool
) -> ListRequests:
    """Returns the parts to write, and prints what was read to standard error.

    Args:
        part_list: The file given with --from. Without one, there are no requests.
        sheet: The sheet given with --sheet.
        drives: Whether --drives is given.
        needs_quantity: Whether the files show quantities, so that a missing one gets a warning.
    """
    if part_list is None:
        if sheet:
            raise InputError("--sheet names a sheet of a list. Give the list with --from.")
        if drives:
            raise InputError("--drives is for a list. Give the list with --from.")
        return ListRequests([], [])
    result = linear_cad.scan(part_list, sheet, drives=drives)
    for line in result.what_was_read():
        _report(line)
    requests = []
    errors = []
    for entry in result.entries:
        place = f"{part_list}, row {entry.row}"
        if entry.faults:
            errors += [f"{place}: {fault}" for fault in entry.faults]
            continue
        if entry.part:
            quantity = entry.quantity or 1
            requests.append(Request(place, entry.part.order_code, quantity))
            count = f"{quantity} × " if needs_quantity else ""
            _report(" ".join([f"Row {entry.row}: {count}{entry.order_code}.", *entry.notes]))
        _warn_of_gaps(entry, place, needs_quantity)
    for warning in result.warnings:
        warn(warning)
    _warn_of_drives(result)
    if not requests and not errors:
        errors.append(f"{part_list} lists no {result.sought}. Name each by its order code.")
    return ListRequests(requests, errors)


def _warn_of_gaps(entry: "linear_cad.ListEntry", place: str, needs_quantity: bool) -> None:
    from linear_cad.workflows.lists.entry import NO_QUANTITY

    for gap in entry.gaps:
        if gap != NO_QUANTITY:
            warn(f"{place}, {quoted(entry.text)}: {gap}")
        elif needs_quantity:
            warn(f"{place}: {gap} It counts as 1.")


def _report(line: str) -> None:
    """Prints to standard error, since standard output is kept for the names of the files."""
    print(one_line(line), file=sys.stderr)

"""`scan`, and what `export` and `draw` take from a list. Its reader is loaded on demand."""

import sys
from pathlib import Path

import click

import linear_cad
from linear_cad.base.errors import InputError, quoted
from linear_cad.base.files import prepare_file, write_whole
from linear_cad.base.text import one_line
from linear_cad.cli.console import PATH, json_option, print_json, warn
from linear_cad.output.cad.batch import Request

sheet_option = click.option(
    "--sheet", metavar="NAME", help="Of a workbook; default: the one that holds the list."
)


@click.command()
@click.argument("part_list", type=PATH, metavar="LIST")
@sheet_option
@click.option("--output", "-o", type=PATH, metavar="FILE.xlsx", help="Also write a workbook.")
@json_option
def scan(part_list: Path, sheet: str | None, output: Path | None, as_json: bool) -> None:
    """Find the guides in a machine's part list, with order codes and equivalents."""
    if output:
        _check_output(output, part_list)
    found = linear_cad.scan(part_list, sheet)
    if output:
        from linear_cad.output.scan_sheets import scan_xlsx

        write_whole(output, scan_xlsx(found))
    if as_json:
        print_json(found.to_json())
    else:
        print(*map(one_line, found.what_was_read()), sep="\n")
        for entry in found.entries:
            _print_entry(entry)
    for warning in found.warnings if found.entries else [f"{part_list} lists no guide."]:
        warn(warning)
    sys.exit(0 if found.is_ready else 1)


def _check_output(output: Path, part_list: Path) -> None:
    if output.suffix.lower() != ".xlsx":
        raise InputError(f"{output} is no workbook's name. End it in .xlsx, or use --json.")
    if output.exists() and part_list.exists() and output.samefile(part_list):
        raise InputError(f"{output} is the list itself. Give another name.")
    prepare_file(output)


def _print_entry(entry: "linear_cad.ListEntry") -> None:
    facts = entry.to_json()
    name = entry.order_code or facts["part_number"] or quoted(entry.text, 120)
    count = f"{entry.quantity} × " if entry.quantity else ""
    print(f"\nRow {entry.row}, {entry.status}: {count}{one_line(name)}")
    details = {
        "part": [f"{facts['title']} ({facts['maker']})"] if facts["title"] else [],
        "missing": entry.missing,
        "note": facts["notes"],
        "equivalent": [f"{each.order_code} ({each.part.maker})" for each in entry.equivalents],
    }
    for label, lines in details.items():
        for line in lines:
            print(f"  {label:<10}  {one_line(line)}")


def requests_of(
    part_list: Path | None, sheet: str | None, needs_quantity: bool
) -> tuple[list[Request], list[str]]:
    """The parts to write and the rows' errors. Says what was read."""
    if part_list is None:
        if sheet:
            raise InputError("--sheet names a sheet of a list. Give the list with --from.")
        return [], []
    from linear_cad.workflows.lists.ordering import NO_QUANTITY

    found = linear_cad.scan(part_list, sheet)
    _say(*found.what_was_read())
    requests, errors = [], []
    for entry in found.entries:
        place = f"{part_list}, row {entry.row}"
        errors += [f"{place}: {fault}" for fault in entry.faults]
        if entry.part and not entry.faults:
            requests.append(Request(place, entry.part.order_code, entry.quantity or 1))
            count = f"{entry.quantity or 1} × " if needs_quantity else ""
            _say(" ".join((f"Row {entry.row}: {count}{entry.order_code}.", *entry.notes)))
        for gap in () if entry.faults else entry.gaps:
            if gap != NO_QUANTITY:
                warn(f"{place}, {quoted(entry.text)}: {gap}")
            elif needs_quantity:
                warn(f"{place}: {gap} It counts as 1.")
    for warning in found.warnings:
        warn(warning)
    if not requests and not errors:
        errors.append(f"{part_list} lists no guide. Name each by its order code.")
    return requests, errors


def _say(*lines: str) -> None:
    """Standard output is kept for the names of the files."""
    print(*map(one_line, lines), sep="\n", file=sys.stderr)

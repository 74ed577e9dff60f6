"""The commands that look parts up: `list`, `show` and `equivalents`."""

import sys
from collections.abc import Mapping

import click

from linear_cad.base.errors import quoted
from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.cli.console import (
    EXIT_FAILED,
    json_option,
    maker_option,
    print_json,
    print_table,
    warn,
)
from linear_cad.families import registry
from linear_cad.model.part import Part
from linear_cad.output.captions import equivalent_cells, format_mass
from linear_cad.workflows.contact_plane import contact_depth_mm
from linear_cad.workflows.equivalents import Equivalent, what_must_match
from linear_cad.workflows.equivalents import equivalents as find_equivalents


@click.command("list")
@click.argument("text", nargs=-1)
@click.option("--family", metavar="NAME", help="Only this family.")
@maker_option
@json_option
def list_parts(text: tuple[str, ...], family: str | None, maker: str | None, as_json: bool) -> None:
    """Find parts by code or by words, such as 'wide carriage 12'."""
    words = " ".join(text)
    registry.require_maker(maker)
    matches = registry.search(words, family, maker)
    if as_json:
        entries = [
            variant.to_json() | {"family": its_family.name, "maker": variant.row.table.maker}
            for its_family, variant in matches
        ]
        print_json(entries)
    else:
        print_table(
            (variant.example_code, variant.title, variant.description) for _, variant in matches
        )
    if not matches:
        warn(f"Nothing matches {quoted(words)}. Try fewer words, or 'list' alone.")
        sys.exit(EXIT_FAILED)


@click.command()
@click.argument("code", nargs=-1, required=True)
@json_option
def show(code: tuple[str, ...], as_json: bool) -> None:
    """Explain a part: its dimensions and ratings, and where each figure comes from."""
    part = registry.part(" ".join(code))
    for warning in part.warnings:
        warn(warning)
    if as_json:
        print_json(part.to_json())
    else:
        _print_part(part)


@click.command()
@click.argument("code", nargs=-1, required=True)
@json_option
def equivalents(code: tuple[str, ...], as_json: bool) -> None:
    """List the parts of other series and makers that fit in place of a part."""
    part = registry.part(" ".join(code))
    substitutes = find_equivalents(part)
    if as_json:
        print_json([substitute.to_json() for substitute in substitutes])
    elif substitutes:
        _print_equivalents(part, substitutes)
    if not substitutes:
        warn(f"No part of another series fits the {what_must_match(part)} of {part.order_code}.")
        sys.exit(EXIT_FAILED)


def _print_part(part: Part) -> None:
    print(f"{part.order_code}\n{part.title}\n")
    facts = {
        "maker": part.maker,
        "family": part.family,
        **part.options,
        "material": part.material or "not printed",
        "mass": format_mass(part.mass_kg),
    }
    print_table(facts.items(), indent="  ")
    meanings = registry.family(part.family).meanings(part)
    _print_figures("Dimensions", part.dimensions, meanings)
    _print_figures("Ratings", part.ratings, meanings)
    _print_figures("Other figures", part.data, meanings)
    print()
    for note in part.notes:
        print(note)
    if (depth_mm := contact_depth_mm(part)) is not None:
        print(
            f"The plane of the rolling contacts lies {format_plain(depth_mm, 2)} mm under the "
            "table's face. An axis file's positions count from it."
        )
    figures = [*part.dimensions.values(), *part.ratings.values()]
    printed_sources = [figure.source for figure in figures if figure.origin == "printed"]
    for source in dict.fromkeys(printed_sources):
        print(f"Source: {source}")


def _print_figures(title: str, figures: Mapping[str, Figure], meanings: Mapping[str, str]) -> None:
    """Prints a table of figures. The sources of printed ones are left for the end of the page."""
    if not figures:
        return
    rows = []
    for symbol, figure in figures.items():
        meaning = meanings.get(f"{symbol} [{figure.unit}]") or meanings.get(symbol, "")
        source = "" if figure.origin == "printed" else figure.source
        rows.append((symbol, str(figure), figure.origin, meaning, source))
    print(f"\n{title}")
    print_table(rows, indent="  ")


def _print_equivalents(part: Part, substitutes: list[Equivalent]) -> None:
    print(f"In place of {part.order_code}, {part.title}:\n")
    rows = list(map(equivalent_cells, substitutes))
    if any(substitute.rating_ratios for substitute in substitutes):
        print_table([("Part", "maker", "C", "C0", "differs in"), *rows])
        basis = "10⁶ turns" if "Ca" in part.ratings else "100 km"
        print(f"\nC and C0 are against this part's, all on {basis}.")
    else:
        unrated = [(row.order_code, row.maker, row.differences) for row in rows]
        print_table([("Part", "maker", "differs in"), *unrated])
        print()
    cautions = [substitute.caution for substitute in substitutes if substitute.caution]
    for caution in dict.fromkeys(cautions):
        print(caution)

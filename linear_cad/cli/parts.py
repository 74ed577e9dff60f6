"""`list`, `show` and `equivalents`."""

import sys

import click

from linear_cad.base.errors import quoted
from linear_cad.cli.console import (
    family_option,
    json_option,
    maker_option,
    print_json,
    print_table,
    warn,
)
from linear_cad.families import registry
from linear_cad.output.captions import equivalent_cells, format_mass
from linear_cad.workflows import equivalents as finding


@click.command("list")
@click.argument("text", nargs=-1)
@family_option
@maker_option
@json_option
def list_parts(text: tuple[str, ...], family: str | None, maker: str | None, as_json: bool) -> None:
    """Find parts by code or by words, such as 'wide carriage 12'."""
    words = " ".join(text)
    registry.require_maker(maker)
    found = registry.search(words, family, maker)
    if as_json:
        print_json(
            [
                variant.to_json() | {"family": owner.name, "maker": variant.row.table.maker}
                for owner, variant in found
            ]
        )
    else:
        print_table(
            (variant.example_code, variant.title, variant.description) for _, variant in found
        )
    if not found:
        warn(f"Nothing matches {quoted(words)}. Try fewer words, or 'list' alone.")
        sys.exit(1)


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
        return
    print(f"{part.order_code}\n{part.title}\n")
    facts = {"maker": part.maker, "family": part.family, **part.options}
    facts |= {"material": part.material or "not printed", "mass": format_mass(part.mass_kg)}
    print_table(facts.items(), "  ")
    meanings = registry.family(part.family).meanings(part)
    groups = {"Dimensions": part.dimensions, "Ratings": part.ratings, "Other figures": part.data}
    for title, figures in groups.items():
        if figures:
            print(f"\n{title}")
            print_table(
                (
                    (
                        symbol,
                        str(each),
                        each.origin,
                        meanings.get(f"{symbol} [{each.unit}]") or meanings.get(symbol, ""),
                        "" if each.origin == "printed" else each.source,
                    )
                    for symbol, each in figures.items()
                ),
                "  ",
            )
    sources = {
        each.source: None
        for group in (part.dimensions, part.ratings)
        for each in group.values()
        if each.origin == "printed"
    }
    print("", *part.notes, *(f"Source: {source}" for source in sources), sep="\n")


@click.command()
@click.argument("code", nargs=-1, required=True)
@json_option
def equivalents(code: tuple[str, ...], as_json: bool) -> None:
    """List the parts of other series and makers that fit the same holes and height."""
    part = registry.part(" ".join(code))
    found = finding.equivalents(part)
    if as_json:
        print_json([each.to_json() for each in found])
    elif found:
        print(f"In place of {part.order_code}, {part.title}:\n")
        print_table([("Part", "maker", "C", "C0", "differs in"), *map(equivalent_cells, found)])
        cautions = dict.fromkeys(each.caution for each in found if each.caution)
        print("\nC and C0 are against this part's, all on 100 km.", *cautions, sep="\n")
    if not found:
        warn(f"No part of another series fits the holes and height of {part.order_code}.")
        sys.exit(1)

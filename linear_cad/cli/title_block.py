"""The options that fill in the title block of drawings."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from typing import Any

import click

from linear_cad.axis.sections import TitleBlock


def title_block_options(command: Callable[..., None]) -> Callable[..., None]:
    """Decorates `command` with an option for each key of the axis file's [drawing]."""
    for key in reversed(fields(TitleBlock)):  # the option added last is listed first
        metavar = "A3|A4|Letter" if key.name == "paper" else "TEXT"
        option = click.option(f"--{key.name}", metavar=metavar, help=key.metadata["description"])
        command = option(command)
    return command


def with_options(block: TitleBlock, options: Mapping[str, Any]) -> TitleBlock:
    """Returns `block` with the values of those `options` that were given."""
    given = {name: text for name, text in options.items() if text is not None}
    return replace(block, **given)

"""The options that fill in the title block of drawings."""

from collections.abc import Callable, Mapping
from dataclasses import fields, replace
from typing import Any

import click

from linear_cad.axis.sections import TitleBlock


def title_block_options(command: Callable[..., None]) -> Callable[..., None]:
    """An option for each key of the axis file's [drawing]."""
    for key in reversed(fields(TitleBlock)):
        metavar = "A3|A4|Letter" if key.name == "paper" else "TEXT"
        option = click.option(f"--{key.name}", metavar=metavar, help=key.metadata["description"])
        command = option(command)
    return command


def with_options(block: TitleBlock, options: Mapping[str, Any]) -> TitleBlock:
    return replace(block, **{name: text for name, text in options.items() if text is not None})

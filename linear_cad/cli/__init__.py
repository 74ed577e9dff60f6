"""The command line. Exit status: 0 done or passed, 1 failed or unverified, 2 bad input."""

import codecs
import gc
import io
import sys
import warnings
from pathlib import Path

import click

from linear_cad.base.errors import InputError
from linear_cad.base.version import __version__
from linear_cad.catalog.own import ENVIRONMENT_VARIABLE, use_own_tables
from linear_cad.cli import axes, files, lists, parts, setup
from linear_cad.cli.console import PATH, complain, warn

# Where the usual transliteration would change the meaning.
_SPELLED = {
    "≥": ">=",
    "≤": "<=",
    "→": "->",
    "≈": "~",
    "±": "+/-",
    "Ø": "dia. ",
    "²": "^2",
    "³": "^3",
}
_COMMANDS = (
    *(parts.list_parts, parts.show, parts.equivalents, lists.scan, files.export, files.draw),
    *(axes.new, axes.check, axes.select, axes.build, axes.schema),
    *(setup.catalog, setup.workbench, setup.completion),
)


@click.group(commands=_COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--tables",
    type=PATH,
    metavar="DIR",
    help=f"A folder of your own tables; default ${ENVIRONMENT_VARIABLE}.",
)
@click.version_option(__version__, message="linear-cad %(version)s")
def app(tables: Path | None) -> None:
    """Linear guides from catalogue tables: 3D models, life checks and purchase drawings."""
    use_own_tables(tables)


def _transliterate(error: UnicodeError) -> tuple[str, int]:
    """Redirected output on Windows is in a code page, which has no ′, − or ≥."""
    from anyascii import anyascii

    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    return "".join(_SPELLED.get(each) or anyascii(each) or "?" for each in letters), error.end


def main() -> None:
    gc.set_threshold(100_000)  # tables and modules are many small objects that all stay alive
    codecs.register_error("transliterate", _transliterate)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="transliterate")
    warnings.showwarning = lambda message, *_, **__: warn(str(message))
    try:
        app(prog_name="linear-cad")
    except InputError as error:
        complain(str(error))
        sys.exit(2)
    finally:
        gc.freeze()  # spares a last search for garbage

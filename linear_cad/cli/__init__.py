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
from linear_cad.cli.console import EXIT_BAD_INPUT, PATH, print_error, warn

# Where the usual transliteration would change the meaning.
_ASCII_SPELLINGS = {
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
    parts.list_parts,
    parts.show,
    parts.equivalents,
    lists.scan,
    files.export,
    files.draw,
    axes.new,
    axes.check,
    axes.select,
    axes.build,
    axes.schema,
    setup.catalog,
    setup.workbench,
    setup.completion,
)
# Tables and modules are many small objects that all stay alive, so a search for garbage is wasted.
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


@click.group(commands=_COMMANDS, context_settings={"help_option_names": ["-h", "--help"]})
@click.option(
    "--tables",
    type=PATH,
    metavar="DIR",
    help=f"A folder of your own tables; default ${ENVIRONMENT_VARIABLE}.",
)
@click.version_option(__version__, message="linear-cad %(version)s")
def app(tables: Path | None) -> None:
    """Linear axes from catalogue tables: guides, drives and motors, checked and modelled."""
    use_own_tables(tables)


def main() -> None:
    """Runs the command that the process was started with, and exits with its status."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _transliterate_output()
    warnings.showwarning = _show_warning
    try:
        app(prog_name="linear-cad")
    except InputError as error:
        print_error(str(error))
        sys.exit(EXIT_BAD_INPUT)
    finally:
        gc.freeze()  # spares a last search for garbage


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    """Prints a warning without the line of source that Python would add."""
    warn(str(message))


def _transliterate_output() -> None:
    """Makes both output streams spell out the letters that their encoding lacks.

    Redirected output on Windows is in a code page, which has no ′, − or ≥.
    """
    codecs.register_error("transliterate", _transliterate)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="transliterate")


def _transliterate(error: UnicodeError) -> tuple[str, int]:
    """Returns what `codecs` asks of an error handler: the replacement, and where to go on."""
    from anyascii import anyascii

    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    spellings = [_ASCII_SPELLINGS.get(letter) or anyascii(letter) or "?" for letter in letters]
    return "".join(spellings), error.end

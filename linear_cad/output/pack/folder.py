"""Replaces a set of files in a folder all at once, and leaves every other file alone."""

import hashlib
import json
import shutil
import signal
import threading
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from types import FrameType
from typing import NamedTuple

from linear_cad.base.errors import InputWarning
from linear_cad.base.files import prepare_file, scratch_name, writing_to

MANIFEST = ".linear-cad-pack.json"  # the name and digest of each file that the last run wrote


class _Move(NamedTuple):
    source: Path
    target: Path


def replace_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """Writes `files`, by their paths in `folder`, in place of those that the last run wrote.

    A file that is in the way, and is not as a run left it, gets another name and a warning.
    If anything fails, the folder's files stay as they were.
    """
    earlier_names = _untouched_files(folder)
    digests = {name: _digest(content) for name, content in files.items()}
    new_files = {**files, MANIFEST: json.dumps(digests, indent=1).encode()}
    scratch = scratch_name(folder)

    removals = [
        _Move(folder / name, scratch / f"old{index}") for index, name in enumerate(earlier_names)
    ]
    renamings = [
        _Move(folder / name, _free_name(folder / name))
        for name in new_files
        if name not in earlier_names and (folder / name).is_file()
    ]
    with _uninterrupted(), writing_to(folder):
        try:
            scratch.mkdir()
            arrivals = []
            for index, (name, content) in enumerate(new_files.items()):
                prepare_file(folder / name)
                draft = scratch / f"new{index}"
                draft.write_bytes(content)
                arrivals.append(_Move(draft, folder / name))
            _move_all(removals + renamings + arrivals)
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
    for path, renamed in renamings:
        message = f"{path} was not as an earlier run left it, so it is kept as {renamed.name}."
        warnings.warn(message, InputWarning, stacklevel=2)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _untouched_files(folder: Path) -> list[str]:
    """Returns the names of the manifest and of the files in it that nobody has changed since."""
    try:
        digests = dict(json.loads((folder / MANIFEST).read_bytes()))
    except (OSError, ValueError, TypeError):
        return []
    untouched = [MANIFEST]
    for name, digest in digests.items():
        with suppress(OSError, TypeError, ValueError):
            path = folder / name
            is_inside = path.resolve().is_relative_to(folder.resolve())
            if is_inside and _digest(path.read_bytes()) == digest:
                untouched.append(name)
    return untouched


def _free_name(path: Path) -> Path:
    """Returns the first of bom.kept-1.csv, bom.kept-2.csv and so on that does not exist."""
    names = (path.with_name(f"{path.stem}.kept-{number}{path.suffix}") for number in count(1))
    return next(name for name in names if not name.exists())


def _move_all(moves: list[_Move]) -> None:
    """Makes all the moves. If one fails, as for a file that is open on Windows, undoes them."""
    done = []
    try:
        for move in moves:
            move.source.replace(move.target)
            done.append(move)
    except BaseException:
        for move in reversed(done):
            move.target.replace(move.source)
        raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C and termination back until the folder is in order again."""
    held_signals: list[int] = []

    def hold(number: int, _frame: FrameType | None) -> None:
        held_signals.append(number)

    usual_handlers = {}
    if threading.current_thread() is threading.main_thread():  # no other may set handlers
        for number in (signal.SIGINT, signal.SIGTERM):
            usual_handlers[number] = signal.signal(number, hold)
    try:
        yield
    finally:
        for number, handler in usual_handlers.items():
            signal.signal(number, handler)
        if held_signals:
            signal.raise_signal(held_signals[0])

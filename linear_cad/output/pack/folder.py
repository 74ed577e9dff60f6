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

from linear_cad.base.errors import InputWarning
from linear_cad.base.files import prepare_file, scratch_name, writing_to

MANIFEST = ".linear-cad-pack.json"


def replace_files(folder: Path, files: Mapping[str, bytes]) -> None:
    """`files` take the place of those that the last run wrote, as its manifest lists them.

    A file that is in the way and is not as a run left it gets another name.
    """
    earlier = _untouched_files(folder)
    manifest = json.dumps({name: _digest(content) for name, content in files.items()}, indent=1)
    files = {**files, MANIFEST: manifest.encode()}
    stage = scratch_name(folder)
    moves = [(folder / name, stage / f"old{index}") for index, name in enumerate(earlier)]
    kept = [folder / name for name in files if name not in earlier and (folder / name).is_file()]
    moves += [(path, _free_name(path)) for path in kept]
    with _uninterrupted(), writing_to(folder):
        try:
            stage.mkdir()
            for index, (name, content) in enumerate(files.items()):
                prepare_file(folder / name)
                (stage / f"new{index}").write_bytes(content)
                moves.append((stage / f"new{index}", folder / name))
            _move_all(moves)
        finally:
            shutil.rmtree(stage, ignore_errors=True)
    for path, renamed in moves[len(earlier) : len(earlier) + len(kept)]:
        message = f"{path} was not as an earlier run left it, so it is kept as {renamed.name}."
        warnings.warn(message, InputWarning, stacklevel=2)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _untouched_files(folder: Path) -> list[str]:
    try:
        listed = dict(json.loads((folder / MANIFEST).read_bytes()))
    except (OSError, ValueError, TypeError):
        return []
    untouched = [MANIFEST]
    for name, digest in listed.items():
        with suppress(OSError, TypeError, ValueError):
            path = folder / name
            if (
                path.resolve().is_relative_to(folder.resolve())
                and _digest(path.read_bytes()) == digest
            ):
                untouched.append(name)
    return untouched


def _free_name(path: Path) -> Path:
    names = (path.with_name(f"{path.stem}.kept-{number}{path.suffix}") for number in count(1))
    return next(name for name in names if not name.exists())


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """If one move fails, as for a file that is open on Windows, all are undone."""
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            target.replace(source)
        raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C and termination back until the folder is in order again."""
    held: list[int] = []
    main = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM) if main else ()
    handlers = {
        number: signal.signal(number, lambda got, _: held.append(got)) for number in numbers
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if held:
            signal.raise_signal(held[0])

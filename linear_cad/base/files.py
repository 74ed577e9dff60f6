"""Writes files whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from linear_cad.base.errors import InputError

PathLike = str | os.PathLike[str]


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    """Turns an OSError inside the `with` block into an InputError that names `path`."""
    try:
        yield
    except OSError as error:
        raise InputError(
            f"Cannot write {path}: {error.strerror}. "
            "Choose a place that you may write to, and close the file in other programs."
        ) from None


def prepare_file(path: Path) -> None:
    """Makes the folder of `path`, so that a bad place is refused before any slow work.

    Raises InputError if `path` is a folder, a device or read-only, or its folder takes no files.
    """
    with writing_to(path):
        if path.is_dir():
            raise InputError(f"{path} is a folder. Give a file name.")
        if path.exists() and not path.is_file():
            raise InputError(f"{path} is not an ordinary file. Give another name.")
        if path.exists() and not os.access(path, os.W_OK):
            raise InputError(f"{path} is read-only. Make it writable, or give another name.")
    prepare_folder(path.parent)


def prepare_folder(folder: Path) -> None:
    """Makes `folder` if need be, and tries writing in it.

    Raises InputError if a file stands in its way, or if it cannot be made or written to.
    """
    with writing_to(folder):
        nearest_existing = next(place for place in (folder, *folder.parents) if place.exists())
        if not nearest_existing.is_dir():
            raise InputError(f"{nearest_existing} is a file, not a folder. Choose another place.")
        folder.mkdir(parents=True, exist_ok=True)
        probe = scratch_name(folder)
        probe.touch(exist_ok=False)
        probe.unlink()


def scratch_name(folder: Path) -> Path:
    """Returns a random, hidden name in `folder` for something temporary."""
    return folder / f".linear-cad-{os.urandom(6).hex()}.tmp"


def write_whole(path: Path, content: bytes) -> None:
    """Writes `content` to a temporary file, which then takes the place of `path` in one step.

    Raises InputError if the file cannot be written; an earlier file then stays as it was.
    """
    prepare_file(path)
    target = path.resolve()  # through a link, not over it
    scratch = scratch_name(target.parent)
    try:
        with writing_to(path):
            with scratch.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                scratch.chmod(target.stat().st_mode)
            scratch.replace(target)
    finally:
        with suppress(OSError):
            scratch.unlink()

"""Makes some of a pack's files in forked processes, which inherit the solids and the kernel."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import suppress
from signal import SIG_IGN, SIGINT, signal
from typing import TYPE_CHECKING, NamedTuple

from linear_cad.base.errors import InputError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess


class File(NamedTuple):
    """A file that is made but not yet written: its path in the pack's folder, and its bytes."""

    name: str
    content: bytes


class _Worker(NamedTuple):
    process: BaseProcess
    receiver: Connection


class _Reply(NamedTuple):
    """All that a side process sends back, when it is done."""

    files: list[File]
    warnings: list[Warning | str]
    input_error: str | None


class SideProcesses:
    """A set of forked processes, each of which makes some files."""

    def __init__(self, wanted: bool) -> None:
        """Forks only if that is `wanted`, and on Linux, where it is safe."""
        self._forks = wanted and sys.platform == "linux"
        self._workers: list[_Worker] = []

    def start(self, files: Iterator[File]) -> Iterable[File]:
        """Hands the generator `files` to a new process, which runs it.

        Returns the files that are left for the caller's own process to make: none after a fork,
        and otherwise all.
        """
        if not self._forks:
            return files
        from multiprocessing import get_context  # slow to load

        context = get_context("fork")
        receiver, sender = context.Pipe(duplex=False)
        process = context.Process(target=_work, args=(files, sender, receiver), daemon=True)
        process.start()
        sender.close()
        self._workers.append(_Worker(process, receiver))
        return ()

    def results(self) -> Iterator[File]:
        """Waits for each process and yields its files. Its warnings and error are raised here."""
        for worker in self._workers:
            try:
                reply: _Reply = worker.receiver.recv()
            except EOFError:
                raise InputError("A process of the build ended early. Try --jobs 1.") from None
            if reply.input_error is not None:
                raise InputError(reply.input_error)
            for warning in reply.warnings:
                warnings.warn(warning, stacklevel=1)
            yield from reply.files

    def close(self) -> None:
        """Ends all the processes, done or not."""
        for worker in self._workers:
            worker.process.kill()
            worker.process.join()
            worker.receiver.close()


def _work(files: Iterator[File], sender: Connection, receiver: Connection) -> None:
    """Runs in the side process: makes the files, and sends one reply."""
    signal(SIGINT, SIG_IGN)  # on Ctrl-C, the parent ends this process
    receiver.close()  # or it would wait for ever on a parent that was killed
    with warnings.catch_warnings(record=True) as caught:
        try:
            finished = list(files)
            reply = _Reply(finished, [warning.message for warning in caught], None)
        except InputError as error:
            reply = _Reply([], [], str(error))
    with suppress(BrokenPipeError):
        sender.send(reply)

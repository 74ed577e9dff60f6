"""Makes some of a pack's files in forked processes, which inherit the solids and the kernel."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from signal import SIG_IGN, SIGINT, signal
from typing import TYPE_CHECKING

from linear_cad.base.errors import InputError

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

Files = Iterable[tuple[str, bytes]]


class SideProcesses:
    """Where they are not wanted, or forking is unsafe, the files are made here instead."""

    def __init__(self, wanted: bool) -> None:
        self._forks = wanted and sys.platform == "linux"
        self._running: list[tuple[BaseProcess, Connection]] = []

    def start(self, make: Callable[[], Files]) -> Files:
        """The files that are made at once; `results` gives the others."""
        if not self._forks:
            return make()
        from multiprocessing import get_context  # slow to load

        context = get_context("fork")
        receiver, sender = context.Pipe(duplex=False)
        process = context.Process(target=_work, args=(make, sender, receiver), daemon=True)
        process.start()
        sender.close()
        self._running.append((process, receiver))
        return ()

    def results(self) -> Iterator[tuple[str, bytes]]:
        for _, receiver in self._running:
            try:
                files, said, refusal = receiver.recv()
            except EOFError:
                raise InputError("A process of the build ended early. Try --jobs 1.") from None
            if refusal:
                raise InputError(refusal)
            for warning in said:
                warnings.warn(warning, stacklevel=1)
            yield from files

    def close(self) -> None:
        for process, receiver in self._running:
            process.kill()
            process.join()
            receiver.close()


def _work(make: Callable[[], Files], sender: Connection, receiver: Connection) -> None:
    signal(SIGINT, SIG_IGN)
    receiver.close()  # or it would wait for ever on a parent that was killed
    with warnings.catch_warnings(record=True) as caught:
        try:
            files, refusal = list(make()), ""
        except InputError as error:
            files, refusal = [], str(error)
    with suppress(BrokenPipeError):
        sender.send((files, [each.message for each in caught], refusal))

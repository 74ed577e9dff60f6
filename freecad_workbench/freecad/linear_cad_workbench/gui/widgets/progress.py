"""Long work shows how far it is, and can be cancelled.

The work calls its `Progress` with the steps done and their total, which is 0 if it is not known.
"""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench.base.host import tr
from PySide import QtCore, QtGui

from linear_cad import InputError
from linear_cad.workflows.selection.search import Progress

_TICK_MS = 30
_QUIET_S = 0.5  # quicker work would only make the bar flicker


class Cancelled(Exception):
    """Raised inside the work, by its report of progress."""


@contextmanager
def blocking_progress(title: str) -> Iterator[Progress]:
    """Shows a bar with this `title` and blocks the window, for work on the document."""
    dialog = QtGui.QProgressDialog(title, tr("Cancel"), 0, 0, FreeCADGui.getMainWindow())
    dialog.setWindowTitle("Linear CAD")
    dialog.setWindowModality(QtCore.Qt.ApplicationModal)
    dialog.setAutoReset(False)
    dialog.show()

    def report(done: int, total: int) -> None:
        dialog.setMaximum(total)
        dialog.setValue(done)
        QtGui.QApplication.processEvents()
        if dialog.wasCanceled():
            raise Cancelled

    try:
        yield report
    finally:
        dialog.hide()
        dialog.deleteLater()


@dataclass
class _JobState:
    """What a job's thread and the window share."""

    done: int = 0
    total: int = 0
    is_cancelled: bool = False

    def report(self, done: int, total: int) -> None:
        if self.is_cancelled:
            raise Cancelled
        self.done = done
        self.total = total


class BackgroundWork(QtGui.QWidget):
    """Runs one job at a time in a thread, so that typing never waits for it, and shows a bar.

    `stopped` is told why a job gave no answer.
    """

    def __init__(self, stopped: Callable[[str], None]) -> None:
        super().__init__()
        self._stopped = stopped
        self._worker = ThreadPoolExecutor(1)
        self._job: Future[Any] | None = None
        self._state = _JobState()
        self._started_s = 0.0
        self._timer = QtCore.QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        self.bar = QtGui.QProgressBar()
        self.cancel_button = QtGui.QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(lambda: self._cancel())
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.bar, 1)
        row.addWidget(self.cancel_button)
        self.hide()

    @property
    def is_running(self) -> bool:
        """Whether a job's answer is still awaited."""
        return self._job is not None

    def start(self, work: Callable[[Progress], Any], finished: Callable[[Any], None]) -> None:
        """Starts `work` in place of any earlier job. `finished` gets what it returns."""
        self.abandon()
        self._state = _JobState()
        self._started_s = time.monotonic()
        self._finished = finished
        self._job = self._worker.submit(work, self._state.report)
        self._timer.start()

    def abandon(self) -> None:
        """Cancels the job, and tells nobody."""
        self._state.is_cancelled = True
        if self._job:
            self._job.cancel()
        self._job = None
        self._timer.stop()
        self.hide()

    def _cancel(self) -> None:
        self.abandon()
        self._stopped(tr("Cancelled."))

    def _tick(self) -> None:
        job = self._job
        assert job
        if not job.done():
            self.bar.setMaximum(self._state.total)
            self.bar.setValue(self._state.done)
            self.setVisible(time.monotonic() - self._started_s > _QUIET_S)
            return
        self.abandon()
        error = job.exception()
        if error is None:
            self._finished(job.result())
            return
        self._stopped(str(error))
        if not isinstance(error, InputError):
            raise error

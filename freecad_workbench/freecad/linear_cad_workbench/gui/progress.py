"""Long work shows how far it is, and can be cancelled."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench.host import tr
from PySide import QtCore, QtGui

from linear_cad import InputError
from linear_cad.workflows.selection.search import Progress

_TICK_MS = 30
_QUIET_S = 0.5  # quicker work would only make the bar flicker


class Cancelled(Exception):
    """Raised inside the work, by its report of progress."""


@contextmanager
def blocking_progress(title: str) -> Iterator[Progress]:
    """For work on the document, which the user must not change meanwhile."""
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
class _Count:
    done: int = 0
    total: int = 0  # 0: not known
    is_cancelled: bool = False

    def report(self, done: int, total: int) -> None:
        if self.is_cancelled:
            raise Cancelled
        self.done, self.total = done, total


class BackgroundWork(QtGui.QWidget):
    """One job at a time runs beside the window, so that typing never waits for it."""

    def __init__(self, stopped: Callable[[str], None]) -> None:
        """`stopped` is told why a job gave no answer."""
        super().__init__()
        self._stopped, self._worker = stopped, ThreadPoolExecutor(1)
        self._job: Future[Any] | None = None
        self._count, self._started = _Count(), 0.0
        self._timer = QtCore.QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        self.bar, self.cancel_button = QtGui.QProgressBar(), QtGui.QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(lambda: self._cancel())
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.bar, 1)
        row.addWidget(self.cancel_button)
        self.hide()

    @property
    def is_running(self) -> bool:
        return self._job is not None

    def start(self, work: Callable[[Progress], Any], finished: Callable[[Any], None]) -> None:
        self.abandon()
        self._count, self._started, self._finished = _Count(), time.monotonic(), finished
        self._job = self._worker.submit(work, self._count.report)
        self._timer.start()

    def abandon(self) -> None:
        self._count.is_cancelled = True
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
            self.bar.setMaximum(self._count.total)
            self.bar.setValue(self._count.done)
            self.setVisible(time.monotonic() - self._started > _QUIET_S)
            return
        self.abandon()
        if error := job.exception():
            self._stopped(str(error))
            if not isinstance(error, InputError):
                raise error
        else:
            self._finished(job.result())

"""Plays an axis's stroke once, out and back, and leaves the table where it was."""

import math
import time

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.proxy import Object, expression_of, require_current
from PySide import QtCore

from linear_cad import InputError

_SECONDS = 4
_FRAME_MS = 30
_FEWEST_STEPS = 24  # a heavy model plays longer, and still shows the whole stroke


class _Player:
    def __init__(self) -> None:
        # Started anew after each step, so that the window lives however long a step takes.
        self._timer = QtCore.QTimer(FreeCADGui.getMainWindow(), interval=_FRAME_MS, singleShot=True)
        self._timer.timeout.connect(self._step)
        self._names = ("", "")
        self._rest_mm = self._share = self._clock = 0.0

    @property
    def is_playing(self) -> bool:
        return bool(self._timer.isActive())

    def start(self, axis: Object) -> None:
        require_current(axis)
        if expression_of(axis, "Position"):
            raise InputError(tr("An expression sets Position. Clear it to play the stroke."))
        self._names, self._rest_mm = (axis.Document.Name, axis.Name), axis.Position.Value
        self._share, self._clock = 0, time.monotonic()
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._move_to(self._rest_mm)

    def _axis(self) -> Object | None:
        """By name, as it may be deleted or closed while it plays."""
        document = FreeCAD.listDocuments().get(self._names[0])
        return document and document.getObject(self._names[1])

    def _step(self) -> None:
        now, axis = time.monotonic(), self._axis()
        self._share += min((now - self._clock) / _SECONDS, 1 / _FEWEST_STEPS)
        self._clock = now
        if self._share >= 1 or axis is None or axis.Problem:
            self.stop()
            return
        stroke = axis.Layout.Travel.Value
        phase = math.acos(max(1 - 2 * self._rest_mm / stroke, -1)) + 2 * math.pi * self._share
        self._move_to(stroke * (1 - math.cos(phase)) / 2)
        self._timer.start()

    def _move_to(self, position_mm: float) -> None:
        if axis := self._axis():
            axis.Position = position_mm
            axis.Document.recompute()


PLAYER = _Player()


def play_stroke(axes: list[Object]) -> None:
    if PLAYER.is_playing:
        PLAYER.stop()
    else:
        PLAYER.start(axes[0])

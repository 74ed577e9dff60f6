"""Plays an axis's stroke once, out and back, and leaves the table where it was."""

import math
import time

import FreeCADGui
from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, ObjectName
from freecad.linear_cad_workbench.base.properties import expression_of
from freecad.linear_cad_workbench.base.recompute import require_current
from PySide import QtCore

from linear_cad import InputError

_DURATION_S = 4
_FRAME_MS = 30
_FEWEST_STEPS = 24  # a heavy model plays longer, and still shows the whole stroke


class _Player:
    def __init__(self) -> None:
        # Started anew after each step, so that the window lives however long a step takes.
        self._timer = QtCore.QTimer(FreeCADGui.getMainWindow(), interval=_FRAME_MS, singleShot=True)
        self._timer.timeout.connect(self._step)
        self._axis_name: ObjectName | None = None
        self._rest_mm = 0.0
        self._share_played = 0.0
        self._last_step_s = 0.0

    @property
    def is_playing(self) -> bool:
        return bool(self._timer.isActive())

    def start(self, axis: Object) -> None:
        require_current(axis)
        if expression_of(axis, "Position"):
            raise InputError(tr("An expression sets Position. Clear it to play the stroke."))
        self._axis_name = ObjectName.of(axis)
        self._rest_mm = axis.Position.Value
        self._share_played = 0.0
        self._last_step_s = time.monotonic()
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._move_to(self._rest_mm)

    def _axis(self) -> Object | None:
        """Returns the axis, unless it was deleted or closed while it played."""
        return self._axis_name.find() if self._axis_name else None

    def _step(self) -> None:
        now_s = time.monotonic()
        self._share_played += min((now_s - self._last_step_s) / _DURATION_S, 1 / _FEWEST_STEPS)
        self._last_step_s = now_s
        axis = self._axis()
        if self._share_played >= 1 or axis is None or axis.Problem:
            self.stop()
            return
        # The table moves as a crank would drive it, through one turn from where it rests.
        stroke_mm = axis.Layout.Travel.Value
        rest_angle = math.acos(max(1 - 2 * self._rest_mm / stroke_mm, -1))
        angle = rest_angle + 2 * math.pi * self._share_played
        self._move_to(stroke_mm * (1 - math.cos(angle)) / 2)
        self._timer.start()

    def _move_to(self, position_mm: float) -> None:
        axis = self._axis()
        if axis:
            axis.Position = position_mm
            axis.Document.recompute()


PLAYER = _Player()


def play_stroke(axes: list[Object]) -> None:
    """Plays the stroke of the first of `axes`, or stops the one that is playing."""
    if PLAYER.is_playing:
        PLAYER.stop()
    else:
        PLAYER.start(axes[0])

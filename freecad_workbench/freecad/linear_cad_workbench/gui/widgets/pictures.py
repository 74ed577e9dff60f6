"""Shows the library's SVG pictures."""

from typing import Any
from xml.etree.ElementTree import Element, tostring

from PySide import QtCore, QtGui, QtSvg

_MARGIN_PX = 3


class Picture(QtGui.QWidget):
    """Shows a picture as large as fits, on white in every theme, since it is drawn for paper."""

    def __init__(self) -> None:
        super().__init__()
        self._renderer: Any = None

    def show_svg(self, svg: Element | None) -> None:
        """Shows `svg`, or nothing for None."""
        self._renderer = None
        if svg is not None:
            self._renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(tostring(svg)))
        self.update()

    def paintEvent(self, _: Any) -> None:
        """Paints the picture in the middle of the widget."""
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor("white"))
        if self._renderer:
            room = QtCore.QRectF(self.rect())
            room.adjust(_MARGIN_PX, _MARGIN_PX, -_MARGIN_PX, -_MARGIN_PX)
            size = self._renderer.viewBoxF().size().scaled(room.size(), QtCore.Qt.KeepAspectRatio)
            target = QtCore.QRectF(QtCore.QPointF(), size)
            target.moveCenter(room.center())
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            self._renderer.render(painter, target)
        painter.end()

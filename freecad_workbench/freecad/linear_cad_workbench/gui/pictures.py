"""Shows the library's SVG pictures."""

from typing import Any
from xml.etree.ElementTree import Element, tostring

from PySide import QtCore, QtGui, QtSvg


class Picture(QtGui.QWidget):
    """As large as fits, on white in every theme, since it is drawn for paper."""

    def __init__(self) -> None:
        super().__init__()
        self._renderer: Any = None

    def show_svg(self, svg: Element | None) -> None:
        self._renderer = None
        if svg is not None:
            self._renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(tostring(svg)))
        self.update()

    def paintEvent(self, _: Any) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor("white"))
        if self._renderer:
            room = QtCore.QRectF(self.rect()).adjusted(3, 3, -3, -3)
            size = self._renderer.viewBoxF().size().scaled(room.size(), QtCore.Qt.KeepAspectRatio)
            place = QtCore.QRectF(QtCore.QPointF(), size)
            place.moveCenter(room.center())
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            self._renderer.render(painter, place)
        painter.end()

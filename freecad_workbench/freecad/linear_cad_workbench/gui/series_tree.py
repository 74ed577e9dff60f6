"""The catalogue's series: by family, or ranked once something is searched for."""

from collections.abc import Callable
from typing import Any

from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.part_search import Hit, ranked_series
from PySide import QtCore, QtGui

from linear_cad.toolkit.family import Series, Variant

_HIT = QtCore.Qt.UserRole


class SeriesTree(QtGui.QTreeWidget):
    def __init__(self, picked: Callable[[Series, Variant], None]) -> None:
        super().__init__(headerHidden=True, wordWrap=True, indentation=12)
        self._picked = picked
        # As a style, since that of a theme would replace a plain minimum.
        self.setStyleSheet("QTreeView { min-height: 140px }")
        self.hits: list[Hit] = []
        self.setItemDelegate(_WrappingDelegate(self))
        self.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(QtGui.QHeaderView.Stretch)
        self.header().sectionResized.connect(lambda *_: self.scheduleDelayedItemsLayout())
        self.currentItemChanged.connect(lambda item, _: self._pick(item))

    def sizeHint(self) -> Any:
        """Leaves room for the options on a small screen."""
        return QtCore.QSize(200, 150)

    def show_matches(self, text: str) -> None:
        self.blockSignals(True)  # or the rows that go would each be picked in turn
        self.clear()
        self.blockSignals(False)
        self.hits, is_ranked = ranked_series(text), bool(text.strip())
        self.setRootIsDecorated(not is_ranked)
        branches: dict[str, Any] = {}
        for index, (family, series, variant) in enumerate(self.hits):
            if not is_ranked and family.name not in branches:
                branches[family.name] = QtGui.QTreeWidgetItem(self, [tr(family.title)])
            name = f"{series.name}  {series.title}, {variant.row.table.maker}"
            QtGui.QTreeWidgetItem(branches.get(family.name, self), [name]).setData(0, _HIT, index)

    def _pick(self, item: Any) -> None:
        if item is not None and item.data(0, _HIT) is not None:
            self._picked(*self.hits[item.data(0, _HIT)][1:])


class _WrappingDelegate(QtGui.QStyledItemDelegate):
    """A tree wraps its text, but leaves the rows one line high."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        tree = self.parent()
        width = max(tree.columnWidth(0) - 2 * tree.indentation() - 12, 50)
        room = QtCore.QRect(0, 0, width, 0)
        text = tree.fontMetrics().boundingRect(room, QtCore.Qt.TextWordWrap, index.data())
        return QtCore.QSize(width, text.height() + 6)

"""The catalogue's series: by family, or ranked once something is searched for."""

from collections.abc import Callable
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.choosing.part_search import Hit, ranked_series, unlisted_parts
from PySide import QtCore, QtGui

_HIT_INDEX = QtCore.Qt.UserRole  # under which a row holds its place in `hits`
_EXAMPLE_CODE = QtCore.Qt.UserRole + 1  # of a part that no table lists


class SeriesTree(QtGui.QTreeWidget):
    """Lists series, and calls `picked` with the hit that the user picks.

    For a kind of part that no table lists, it calls `code_picked` with an example of its code.
    """

    def __init__(self, picked: Callable[[Hit], None], code_picked: Callable[[str], None]) -> None:
        super().__init__(headerHidden=True, wordWrap=True, indentation=12)
        self._picked = picked
        self._code_picked = code_picked
        self.hits: list[Hit] = []
        # As a style, since that of a theme would replace a plain minimum.
        self.setStyleSheet("QTreeView { min-height: 140px }")
        self.setItemDelegate(_WrappingDelegate(self))
        self.setVerticalScrollMode(QtGui.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self.header().setSectionResizeMode(QtGui.QHeaderView.Stretch)
        self.header().sectionResized.connect(lambda *_: self.scheduleDelayedItemsLayout())
        self.currentItemChanged.connect(lambda item, _: self._pick(item))

    def sizeHint(self) -> Any:
        """Returns a size that leaves room for the options on a small screen."""
        return QtCore.QSize(200, 150)

    def show_matches(self, text: str) -> None:
        """Lists the series that match `text`; for an empty one, all of them by family."""
        self.blockSignals(True)  # or the rows that go would each be picked in turn
        self.clear()
        self.blockSignals(False)
        self.hits = ranked_series(text)
        by_family = not text.strip()
        self.setRootIsDecorated(by_family)
        branches: dict[str, Any] = {}
        for index, (family, series, variant) in enumerate(self.hits):
            if by_family and family.name not in branches:
                branches[family.name] = QtGui.QTreeWidgetItem(self, [tr(family.title)])
            parent = branches[family.name] if by_family else self
            title = f"{series.name}  {series.title}, {variant.row.table.maker}"
            item = QtGui.QTreeWidgetItem(parent, [title])
            item.setData(0, _HIT_INDEX, index)
        for kind in unlisted_parts(text):
            item = QtGui.QTreeWidgetItem(branches[kind.family] if by_family else self, [kind.title])
            item.setData(0, _EXAMPLE_CODE, kind.example)

    def _pick(self, item: Any) -> None:
        if item is None:
            return
        if code := item.data(0, _EXAMPLE_CODE):
            self._code_picked(code)
        index = item.data(0, _HIT_INDEX)
        if index is not None:  # the row of a family has none
            self._picked(self.hits[index])


class _WrappingDelegate(QtGui.QStyledItemDelegate):
    """Makes each row as high as its text. A tree wraps text, but leaves rows one line high."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        tree = self.parent()
        width = max(tree.columnWidth(0) - 2 * tree.indentation() - 12, 50)
        room = QtCore.QRect(0, 0, width, 0)
        text_box = tree.fontMetrics().boundingRect(room, QtCore.Qt.TextWordWrap, index.data())
        return QtCore.QSize(width, text_box.height() + 6)

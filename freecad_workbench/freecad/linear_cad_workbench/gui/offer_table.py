"""The table of parts in Size and select. A click on a heading sorts it."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from freecad.linear_cad_workbench.gui.tables import plain_tip, row_table
from freecad.linear_cad_workbench.host import icon_path, tr
from freecad.linear_cad_workbench.offers import Offer
from PySide import QtCore, QtGui

from linear_cad import Result
from linear_cad.base.numbers import format_rounded
from linear_cad.output.captions import choice_cells

_VERDICTS = ("pass", "unverified", "fail")
_VERDICT_COLUMN, _DISPLACEMENT_COLUMN = 2, 6
_NUMBER_COLUMNS = range(3, 8)


class _Cell(NamedTuple):
    text: str
    order: Any
    tip: str = ""


class OfferTable:
    def __init__(self, picked: Callable[[], None]) -> None:
        """`picked` is called when the user, not the program, moves to a row."""
        self.widget = row_table(
            [
                tr("Rank"),
                tr("Part"),
                tr("Verdict"),
                tr("H × W in mm"),
                tr("Life in h"),
                "S0",
                tr("Moves µm"),
                tr("Warnings"),
                tr("Description"),
            ]
        )
        self.widget.setWordWrap(False)
        self._rows: list[tuple[Offer, list[_Cell]]] = []
        self._header = self.widget.horizontalHeader()
        self._header.setSortIndicator(0, QtCore.Qt.AscendingOrder)
        self._header.setSortIndicatorShown(True)
        self._header.sortIndicatorChanged.connect(lambda *_: self._sort_again())
        self.widget.itemSelectionChanged.connect(picked)
        self.widget.cellClicked.connect(lambda *_: picked())  # the row may be selected already

    @property
    def offers(self) -> list[Offer]:
        return [offer for offer, _ in self._rows]

    @property
    def selected(self) -> Offer | None:
        rows = self.widget.selectionModel().selectedRows()
        return self._rows[rows[0].row()][0] if rows else None

    def show(self, offers: list[Offer], selected_code: str | None) -> None:
        self._rows = [(offer, _cells(offer, rank)) for rank, offer in enumerate(offers)]
        self._fill(selected_code)
        has_tool = any(each.choice.result.duty.axis.tool for each in offers)
        self.widget.setColumnHidden(_DISPLACEMENT_COLUMN, not has_tool)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Closer than Qt does, which keeps room for an arrow in each. The last takes the rest."""
        table, last = self.widget, self.widget.columnCount() - 1
        for column in range(last):
            heading = table.horizontalHeaderItem(column).text()
            width = self._header.fontMetrics().horizontalAdvance(heading) + 16
            table.setColumnWidth(column, max(width, table.sizeHintForColumn(column) + 4))
        self._header.setSectionResizeMode(last, QtGui.QHeaderView.Stretch)

    def _sort_again(self) -> None:
        self._fill(self.selected.code if self.selected else None)

    def _fill(self, selected_code: str | None) -> None:
        table, sorted_by = self.widget, self._header.sortIndicatorSection()
        backwards = self._header.sortIndicatorOrder() == QtCore.Qt.DescendingOrder
        self._rows.sort(key=lambda row: row[1][sorted_by].order, reverse=backwards)
        # Icons, as no colour of text reads in every theme.
        icons = {each: QtGui.QIcon(icon_path(f"axis-{each}")) for each in _VERDICTS}
        table.blockSignals(True)
        table.setRowCount(0)
        table.setRowCount(len(self._rows))
        for row, (offer, cells) in enumerate(self._rows):
            for column, cell in enumerate(cells):
                item = QtGui.QTableWidgetItem(cell.text)
                item.setToolTip(plain_tip(cell.tip))
                if column in _NUMBER_COLUMNS:
                    item.setTextAlignment(QtCore.Qt.AlignCenter)
                table.setItem(row, column, item)
            table.item(row, _VERDICT_COLUMN).setIcon(icons[offer.choice.result.verdict])
            if offer.code == selected_code:
                table.selectRow(row)
        table.blockSignals(False)


def _cells(offer: Offer, rank: int) -> list[_Cell]:
    choice, result = offer.choice, offer.choice.result
    code, section, hours, km, safety, governing = choice_cells(result)
    roles = {
        "recommended": "★ " + tr("recommended"),
        "conditional": tr("conditional"),
        "present": tr("present"),
        "chosen": tr("chosen"),
    }
    warnings = choice.warnings
    return [
        _Cell(roles.get(offer.role, ""), rank),
        _Cell(code, code),
        _Cell(tr(result.verdict), _VERDICTS.index(result.verdict), governing),
        _Cell(section, (result.height_mm, result.width_mm)),
        _Cell(_short(hours), result.life_hours, f"{_short(km)} km"),
        _Cell(_short(safety), result.static_safety),
        _displacement(result),
        _Cell(f"⚠ {len(warnings)}" if warnings else "", len(warnings), "\n".join(warnings)),
        _Cell(choice.description, choice.description, choice.description),
    ]


def _short(figure: str) -> str:
    """Without words, and without commas, which other languages read as decimal marks."""
    return figure.replace("over ", "> ").replace(",", "\u202f")


def _displacement(result: Result) -> _Cell:
    if result.displacement_um is None:
        return _Cell(tr("unknown"), math.inf)
    at_least = "> " if result.displacement_leaves_out else ""
    return _Cell(
        at_least + _short(format_rounded(result.displacement_um, 3)), result.displacement_um
    )

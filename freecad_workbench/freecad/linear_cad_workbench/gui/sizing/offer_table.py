"""The table of parts in Size and select. A click on a heading sorts it."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from freecad.linear_cad_workbench.base.host import icon_path, tr
from freecad.linear_cad_workbench.choosing.offers import Offer
from freecad.linear_cad_workbench.gui.widgets.tables import plain_tip, row_table
from PySide import QtCore, QtGui

from linear_cad import Result
from linear_cad.base.numbers import format_rounded
from linear_cad.output.captions import choice_cells

_VERDICTS = ("pass", "unverified", "fail")  # in the order in which they sort
_VERDICT_COLUMN = 2
_DISPLACEMENT_COLUMN = 6
_NUMBER_COLUMNS = range(3, 8)
_HEADING_PADDING_PX = 16
_CELL_PADDING_PX = 4


class _Cell(NamedTuple):
    text: str
    sort_key: Any
    tip: str = ""


class _Row(NamedTuple):
    offer: Offer
    cells: list[_Cell]


class OfferTable:
    """Lists offers in its `widget`. It calls `picked` when the user, not the program, picks one."""

    def __init__(self, picked: Callable[[], None]) -> None:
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
        self._rows: list[_Row] = []
        self._header = self.widget.horizontalHeader()
        self._header.setSortIndicator(0, QtCore.Qt.AscendingOrder)
        self._header.setSortIndicatorShown(True)
        self._header.sortIndicatorChanged.connect(lambda *_: self._sort_again())
        self.widget.itemSelectionChanged.connect(picked)
        self.widget.cellClicked.connect(lambda *_: picked())  # the row may be selected already

    @property
    def offers(self) -> list[Offer]:
        """The offers, in the order in which they are shown."""
        return [row.offer for row in self._rows]

    @property
    def selected(self) -> Offer | None:
        """The offer of the selected row, or None."""
        indices = self.widget.selectionModel().selectedRows()
        return self._rows[indices[0].row()].offer if indices else None

    def show(self, offers: list[Offer], selected_code: str | None) -> None:
        """Shows `offers`, which come by rank, and selects the one with `selected_code`."""
        self._rows = [_Row(offer, _cells(offer, rank)) for rank, offer in enumerate(offers)]
        self._sort_and_fill(selected_code)
        has_tool = any(offer.choice.result.duty.axis.tool for offer in offers)
        self.widget.setColumnHidden(_DISPLACEMENT_COLUMN, not has_tool)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Fits closer than Qt, which keeps room for an arrow in each. The last takes the rest."""
        table = self.widget
        last = table.columnCount() - 1
        for column in range(last):
            heading = table.horizontalHeaderItem(column).text()
            for_heading = (
                self._header.fontMetrics().horizontalAdvance(heading) + _HEADING_PADDING_PX
            )
            for_cells = table.sizeHintForColumn(column) + _CELL_PADDING_PX
            table.setColumnWidth(column, max(for_heading, for_cells))
        self._header.setSectionResizeMode(last, QtGui.QHeaderView.Stretch)

    def _sort_again(self) -> None:
        self._sort_and_fill(self.selected.code if self.selected else None)

    def _sort_and_fill(self, selected_code: str | None) -> None:
        sorted_by = self._header.sortIndicatorSection()
        backwards = self._header.sortIndicatorOrder() == QtCore.Qt.DescendingOrder
        self._rows.sort(key=lambda row: row.cells[sorted_by].sort_key, reverse=backwards)
        # Icons, as no colour of text reads in every theme.
        icons = {verdict: QtGui.QIcon(icon_path(f"axis-{verdict}")) for verdict in _VERDICTS}
        table = self.widget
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
    choice = offer.choice
    result = choice.result
    code, section, hours, km, safety, governing = choice_cells(result)
    role_titles = {
        "recommended": "★ " + tr("recommended"),
        "conditional": tr("conditional"),
        "present": tr("present"),
        "chosen": tr("chosen"),
    }
    warnings = choice.warnings
    description = (
        f"{offer.condition}: {choice.description}" if offer.condition else choice.description
    )
    return [
        _Cell(role_titles.get(offer.role, ""), rank),
        _Cell(code, code),
        _Cell(tr(result.verdict), _VERDICTS.index(result.verdict), governing),
        _Cell(section, (result.height_mm, result.width_mm)),
        _Cell(_in_any_language(hours), result.life_hours, f"{_in_any_language(km)} km"),
        _Cell(_in_any_language(safety), result.static_safety),
        _displacement_cell(result),
        _Cell(f"⚠ {len(warnings)}" if warnings else "", len(warnings), "\n".join(warnings)),
        _Cell(description, choice.description, description),
    ]


def _in_any_language(figure: str) -> str:
    """Returns `figure` without words, and without commas, which others read as decimal marks."""
    return figure.replace("over ", "> ").replace(",", "\u202f")


def _displacement_cell(result: Result) -> _Cell:
    if result.displacement_um is None:
        return _Cell(tr("unknown"), math.inf)
    at_least = "> " if result.displacement_leaves_out else ""
    figure = _in_any_language(format_rounded(result.displacement_um, 3))
    return _Cell(at_least + figure, result.displacement_um)

"""Size and select: the load case on the left, the parts that carry it on the right."""

from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from typing import Any
from xml.etree.ElementTree import tostring

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench import axis_object, load_case
from freecad.linear_cad_workbench.gui.forms import AxisForms, plain_label
from freecad.linear_cad_workbench.gui.selection import put_in_active_container, show_all
from freecad.linear_cad_workbench.gui.weigher import Weigher
from freecad.linear_cad_workbench.host import icon_path, tr, undo_step
from freecad.linear_cad_workbench.part_object import add_part
from freecad.linear_cad_workbench.proxy import Object, global_placement
from freecad.linear_cad_workbench.riders import riding_masses
from PySide import QtCore, QtGui, QtSvg

from linear_cad import Axis, InputError, check, select
from linear_cad.families import registry
from linear_cad.output.captions import checklist_lines, choice_cells, figure_list, verdict_line
from linear_cad.output.sketch import layout_sketch
from linear_cad.workflows.check import arrange
from linear_cad.workflows.trials import Choice

_COLOURS = {"pass": "#1b7e2a", "unverified": "#b06f00", "fail": "#c62828"}
_TICK_MS = 30
Found = tuple[list[Choice], dict[str, str]]


def find_choices(axis: Axis, current: str | None) -> Found:
    """The candidates, after the part that the axis has now."""
    selection = select(axis)
    choices = [*selection.candidates, *selection.unverified, *selection.nearest_misses]
    if current and all(choice.result.order_code != current for choice in choices):
        choices.insert(0, Choice(check(with_part(axis, current)), [current]))
    return choices, selection.left_out


def with_part(axis: Axis, code: str) -> Axis:
    return replace(axis, guide=replace(axis.guide, part=code))


class SizingDialog(QtGui.QDialog):
    """Not modal, so that solids can be selected while it is open."""

    def __init__(self, axis: Axis, edited: Object | None = None) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Size and select"))
        self.setWindowIcon(QtGui.QIcon(icon_path("size")))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._edited = (edited.Document.Name, edited.Name) if edited else None
        self._riding = riding_masses(edited) if edited else []
        self._current = self._wanted = axis.guide.part
        self.choices: list[Choice] = []
        self._left_out: dict[str, str] = {}
        self._stale = True
        # The search runs beside the window, so typing never waits for it.
        self._worker = ThreadPoolExecutor(1)
        self._search: Future[Found] | None = None
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._tick)
        self.weigher = Weigher(_load_origin(edited), lambda mass: self.forms.masses.add(mass))
        self.sketch, self.details = QtGui.QLabel(), QtGui.QPlainTextEdit(readOnly=True)
        self.message, self.variants = plain_label(), QtGui.QComboBox()
        self.table = _candidate_table()
        self.part_button = QtGui.QPushButton(tr("Insert the part"))
        self.axis_button = QtGui.QPushButton(
            tr("Update the axis") if edited else tr("Insert the axis")
        )
        self.forms = AxisForms(axis, self._changed, self.weigher)
        self._arrange()
        self.table.itemSelectionChanged.connect(self._show_choice)
        self.table.cellClicked.connect(lambda *_: self._remember_choice())
        self.variants.activated.connect(lambda _: self._remember_choice())
        self.part_button.clicked.connect(lambda: self._insert(whole_axis=False))
        self.axis_button.clicked.connect(lambda: self._insert(whole_axis=True))
        self._changed()

    @property
    def busy(self) -> bool:
        return self._stale or self._search is not None

    def _arrange(self) -> None:
        close = QtGui.QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        buttons, right, whole = QtGui.QHBoxLayout(), QtGui.QVBoxLayout(), QtGui.QHBoxLayout(self)
        buttons.addWidget(QtGui.QLabel(tr("Variant")))
        buttons.addWidget(self.variants, 1)
        for button in (self.part_button, self.axis_button, close):
            buttons.addWidget(button)
        for button in (
            self.part_button,
            self.axis_button,
            close,
            *self.forms.findChildren(QtGui.QPushButton),
        ):
            button.setAutoDefault(False)  # Enter ends a number; it must not insert anything
        self.sketch.setAlignment(QtCore.Qt.AlignCenter)
        for widget, stretch in (
            (self.sketch, 0),
            (self.message, 0),
            (self.table, 3),
            (self.details, 1),
        ):
            right.addWidget(widget, stretch)
        right.addLayout(buttons)
        self.forms.setFixedWidth(470)
        whole.addWidget(self.forms)
        whole.addLayout(right, 1)
        self.resize(1260, 740)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() not in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter):
            super().keyPressEvent(event)

    def _changed(self) -> None:
        self._stale = True
        self._enable_buttons()
        self._timer.start(_TICK_MS)

    def _tick(self) -> None:
        if self._search and not self._search.done():
            return
        search, self._search = self._search, None
        try:
            if self._stale:
                self._stale = False
                axis = axis_object.with_masses(self.forms.axis(), self._riding)
                self._draw_sketch(axis)
                self._search = self._worker.submit(find_choices, axis, self._current)
                return
            self._timer.stop()
            if search:
                self._show_choices(*search.result())
        except InputError as error:
            self._timer.stop()
            self._show_choices([], {})
            self.message.setText(str(error))

    def _draw_sketch(self, axis: Axis) -> None:
        renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(tostring(layout_sketch(axis))))
        ratio = self.devicePixelRatioF()
        picture = QtGui.QPixmap(renderer.defaultSize() * ratio)
        painter = QtGui.QPainter(picture)
        renderer.render(painter)
        painter.end()
        picture.setDevicePixelRatio(ratio)
        self.sketch.setPixmap(picture)

    def _show_choices(self, choices: list[Choice], left_out: dict[str, str]) -> None:
        self.table.setRowCount(0)
        self.choices, self._left_out = choices, left_out
        self.table.setRowCount(len(choices))
        for row, choice in enumerate(choices):
            code, *figures = choice_cells(choice.result)
            for column, text in enumerate((code, tr(choice.result.verdict), *figures)):
                self.table.setItem(row, column, QtGui.QTableWidgetItem(text))
            self.table.item(row, 1).setForeground(QtGui.QColor(_COLOURS[choice.result.verdict]))
        self.table.resizeColumnsToContents()
        passing = sum(choice.result.verdict == "pass" for choice in choices)
        text = tr("Sizes that pass: {count}")
        if self._riding:
            text = tr("Sizes that pass, with {kg:.3g} kg of solids on the table: {count}")
        self.message.setText(text.format(count=passing, kg=sum(each.kg for each in self._riding)))
        self.table.selectRow(
            next((i for i, c in enumerate(choices) if self._wanted in c.variants), 0)
        )
        self._show_choice()

    def _show_choice(self) -> None:
        self.variants.clear()
        self.details.clear()
        if 0 <= self.table.currentRow() < len(self.choices):
            choice = self.choices[self.table.currentRow()]
            result = choice.result
            for code in choice.variants:
                self.variants.addItem(f"{code}: {_description(result.part.family, code)}", code)
            self.variants.setCurrentIndex(max(self.variants.findData(self._wanted), 0))
            lines = [
                f"{result.part.title}. {verdict_line(result)}",
                figure_list(result.part.ratings),
            ]
            lines.append(" + ".join(f"{count} × {code}" for count, code in choice.order_set))
            lines += choice.remedies or [
                f"{each.level}: {each.message}" for each in result.findings
            ]
            lines += checklist_lines(result)
            self.details.setPlainText("\n".join(lines))
        for family, reason in self._left_out.items():
            self.details.appendPlainText(f"{family}: {reason}")
        self.details.moveCursor(QtGui.QTextCursor.Start)
        self._enable_buttons()

    def _remember_choice(self) -> None:
        self._wanted = self.variants.currentData()

    def _enable_buttons(self) -> None:
        for button in (self.part_button, self.axis_button):
            button.setEnabled(not self.busy and self.variants.count() > 0)

    def _insert(self, whole_axis: bool) -> None:
        document, edited = FreeCAD.ActiveDocument or FreeCAD.newDocument(), None
        if self._edited and self._edited[0] in FreeCAD.listDocuments():
            document = FreeCAD.getDocument(self._edited[0])
            edited = document.getObject(self._edited[1])
        try:
            axis = with_part(self.forms.axis(), self.variants.currentData())
            result = check(axis_object.with_masses(axis, self._riding))
            if whole_axis:
                arrange(result)  # refuses now, while the dialog can still say why
            with undo_step(document, tr("Size and select")):
                if not whole_axis:
                    put_in_active_container(add_part(document, result.part))
                elif edited:
                    load_case.store(edited, axis)
                else:
                    put_in_active_container(axis_object.add_axis(document, axis))
        except InputError as error:
            self.message.setText(str(error))
            return
        self.accept()
        if not edited:
            show_all(document)


def _description(family: str, code: str) -> str:
    found = registry.family(family).lookup(code)
    return found[0].description if found else ""


def _candidate_table() -> Any:
    headings = [
        tr("Part"),
        tr("Verdict"),
        tr("H × W in mm"),
        tr("Life in h"),
        tr("Life in km"),
        "S0",
        tr("Governs (margin)"),
    ]
    table = QtGui.QTableWidget(0, len(headings))
    table.setHorizontalHeaderLabels(headings)
    table.horizontalHeader().setStretchLastSection(True)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 8)
    table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
    table.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
    table.setSelectionMode(QtGui.QAbstractItemView.SingleSelection)
    return table


def _load_origin(edited: Object | None) -> Any:
    """Where the positions of loads count from, for an axis that is in the document already."""
    if edited is None:
        return FreeCAD.Placement()
    return global_placement(edited) * edited.Layout.LoadFrame

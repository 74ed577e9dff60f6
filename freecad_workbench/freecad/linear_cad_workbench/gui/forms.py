"""Forms for the sections of the axis file, made from their keys."""

from collections.abc import Collection, Iterable
from typing import Any

from freecad.linear_cad_workbench.gui.fields import Changed, field_for, naming
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.keys import keys_of, section_class
from freecad.linear_cad_workbench.totals import force_totals, mass_totals
from PySide import QtCore, QtGui

from linear_cad import InputError
from linear_cad.axis.axis_file import section_type

# The part is chosen in the table, and the other two as the kind of guide.
_CHOSEN_ELSEWHERE = ("part", "family", "technology")
_FREE_ROWS = 2
_TOTALS: dict[str, Any] = {"mass": mass_totals, "force": force_totals}


def scrolled(*widgets: Any) -> Any:
    inner, area = QtGui.QWidget(), QtGui.QScrollArea()
    column = QtGui.QVBoxLayout(inner)
    for widget in widgets:
        column.addWidget(widget)
    column.addStretch()
    area.setWidgetResizable(True)
    area.setFrameShape(QtGui.QFrame.NoFrame)
    area.setWidget(inner)
    return area


def plain_label(text: str = "") -> Any:
    """Never read as rich text, whatever a name holds."""
    label = QtGui.QLabel(text)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    label.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return label


class SectionForm(QtGui.QGroupBox):
    def __init__(self, section: str, title: str, changed: Changed) -> None:
        super().__init__(title)
        self._section = section_class(section)
        keys = [key for key in keys_of(self._section) if key.name not in _CHOSEN_ELSEWHERE]
        self._keys = {key.name: key for key in keys if not section_type(key.kind)}
        self.fields = {name: field_for(key, changed) for name, key in self._keys.items()}
        self.lists = {
            key.name: ListForm(key.name, changed, is_inner=True)
            for key in keys
            if section_type(key.kind)
        }
        self.column = QtGui.QVBoxLayout(self)
        # A grid, since a form layout of Qt 5 leaves a gap for each hidden row.
        self._grid = QtGui.QGridLayout()
        self._grid.setColumnStretch(1, 1)
        self.column.addLayout(self._grid)
        self._labels = {name: QtGui.QLabel(self.label(name)) for name in self.fields}
        for row, (name, field) in enumerate(self.fields.items(), _FREE_ROWS):
            self._grid.addWidget(self._labels[name], row, 0)
            self._grid.addWidget(field.widget, row, 1)
        for entries in self.lists.values():
            self.column.addWidget(entries)

    def add_on_top(self, row: int, label: str, widget: Any) -> None:
        self._grid.addWidget(QtGui.QLabel(label), row, 0)
        self._grid.addWidget(widget, row, 1)

    def label(self, name: str) -> str:
        return tr(self._keys[name].label)

    def mark_bound(self, name: str, binding: str) -> None:
        if name in self._labels:
            self._labels[name].setText(f"{self.label(name)}  ƒ(x)")
            self._labels[name].setToolTip(binding)

    def is_given(self, name: str) -> bool:
        return not self.fields[name].is_at(self._keys[name].default)

    def is_blank(self, ignored: Collection[str] = ()) -> bool:
        return not any(self.is_given(name) for name in self.fields if name not in ignored)

    def hide_fields(self, names: Collection[str]) -> None:
        for name, field in self.fields.items():
            self._labels[name].setHidden(name in names)
            field.widget.setHidden(name in names)

    def clear_marks(self) -> None:
        for edit in self.findChildren(QtGui.QLineEdit):
            edit.setStyleSheet("")

    def section(self, ignored: Collection[str] = ()) -> Any:
        values = {}
        for name, field in self.fields.items():
            if name not in ignored:
                with naming(f"{self.title()}, {self.label(name)}"):
                    values[name] = field.get()
        with naming(self.title()):
            inner = {name: entries.sections() for name, entries in self.lists.items()}
            return self._section(**values, **inner)

    def show_section(self, section: object) -> None:
        """None shows the defaults."""
        for name, field in self.fields.items():
            field.set(getattr(section, name, self._keys[name].default))
        for name, entries in self.lists.items():
            entries.show_sections(getattr(section, name, ()))


class ListForm(QtGui.QWidget):
    """Any number of masses, forces, phases or static cases. An inner list has no totals."""

    def __init__(self, section: str, changed: Changed, is_inner: bool = False) -> None:
        super().__init__()
        self._title, add_text = {
            "mass": ("m", tr("Add a mass")),
            "force": ("F", tr("Add a force")),
            "phase": (tr("Phase") + " ", tr("Add a phase")),
            "static_case": (
                tr("Static case") + " ",
                tr("Add a static case, such as an emergency stop"),
            ),
        }[section]
        self._section, self._changed = section, changed
        self._summed = None if is_inner else _TOTALS.get(section)
        self.entries: list[SectionForm] = []
        self.add_button = QtGui.QPushButton(add_text, autoDefault=False)
        self.add_button.clicked.connect(lambda: self.add())
        self.totals = plain_label()
        self.totals.setMargin(6)
        self._column = QtGui.QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.addWidget(self.add_button)
        self._column.addWidget(self.totals)
        self.totals.setVisible(self._summed is not None)
        self._show_totals()

    def add(self, section: object = None) -> None:
        entry = SectionForm(self._section, "", self._edited)
        entry.show_section(section)
        row = QtGui.QHBoxLayout()
        row.addStretch()
        actions = {tr("Remove"): lambda: self.remove(entry)}
        if self._section == "phase":
            actions = {tr("Move up"): lambda: self._move_up(entry), **actions}
        for text, action in actions.items():
            button = QtGui.QPushButton(text, autoDefault=False)
            button.clicked.connect(action)
            row.addWidget(button)
        entry.column.addLayout(row)
        self._insert(len(self.entries), entry)

    def remove(self, entry: SectionForm) -> None:
        self.entries.remove(entry)
        self._column.removeWidget(entry)
        entry.hide()
        entry.deleteLater()
        self._renumber()

    def sections(self) -> list[Any]:
        return [entry.section() for entry in self.entries]

    def show_sections(self, sections: Iterable[object]) -> None:
        for entry in list(self.entries):
            self.remove(entry)
        for section in sections:
            self.add(section)

    def _move_up(self, entry: SectionForm) -> None:
        place = max(self.entries.index(entry) - 1, 0)
        self.entries.remove(entry)
        self._column.removeWidget(entry)
        self._insert(place, entry)

    def _insert(self, place: int, entry: SectionForm) -> None:
        self._column.insertWidget(place, entry)
        self.entries.insert(place, entry)
        self._renumber()

    def _renumber(self) -> None:
        for number, entry in enumerate(self.entries, 1):
            entry.setTitle(f"{self._title}{number}")
        self._edited()

    def _edited(self) -> None:
        self._show_totals()
        self._changed()

    def _show_totals(self) -> None:
        if self._summed:
            try:
                self.totals.setText(self._summed(self.sections()))
            except InputError as error:
                self.totals.setText(str(error))

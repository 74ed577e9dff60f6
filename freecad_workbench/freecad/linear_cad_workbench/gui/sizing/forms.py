"""Forms for the sections of the axis file, made from their keys."""

from collections.abc import Callable, Collection, Iterable
from typing import Any, NamedTuple

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.gui.widgets.basic import plain_label
from freecad.linear_cad_workbench.gui.widgets.fields import Changed, errors_named, field_for
from freecad.linear_cad_workbench.inputs.keys import has_field, keys_of, section_class
from freecad.linear_cad_workbench.inputs.totals import force_totals, mass_totals
from PySide import QtGui

from linear_cad import InputError
from linear_cad.axis.axis_file import section_type

_ROWS_ON_TOP = 2  # left free for `add_on_top`
_TOTALS: dict[str, Any] = {"mass": mass_totals, "force": force_totals}


class SectionForm(QtGui.QGroupBox):
    """A box with a field for each key of a `section`, and a list for each list within that."""

    def __init__(self, section: str, title: str, changed: Changed) -> None:
        super().__init__(title)
        self._section_class = section_class(section)
        keys = [key for key in keys_of(self._section_class) if has_field(section, key)]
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
        for row, (name, field) in enumerate(self.fields.items(), _ROWS_ON_TOP):
            self._grid.addWidget(self._labels[name], row, 0)
            self._grid.addWidget(field.widget, row, 1)
        for list_form in self.lists.values():
            self.column.addWidget(list_form)

    def add_on_top(self, row: int, label: str, widget: Any) -> None:
        """Adds `widget` with its `label` above the fields, in `row` 0 or 1."""
        self._grid.addWidget(QtGui.QLabel(label), row, 0)
        self._grid.addWidget(widget, row, 1)

    def label(self, name: str) -> str:
        """Returns the label of the key `name`, in the user's language."""
        return tr(self._keys[name].label)

    def mark_bound(self, name: str, binding: str) -> None:
        """Marks the key `name` as set by an expression, with `binding` as its tooltip."""
        if name in self._labels:
            self._labels[name].setText(f"{self.label(name)}  ƒ(x)")
            self._labels[name].setToolTip(binding)

    def is_given(self, name: str) -> bool:
        """Returns whether the field of the key `name` differs from its default."""
        return not self.fields[name].is_at(self._keys[name].default)

    def is_blank(self, ignored: Collection[str] = ()) -> bool:
        """Returns whether no key is given, other than the `ignored` ones."""
        return not any(self.is_given(name) for name in self.fields if name not in ignored)

    def hide_fields(self, names: Collection[str]) -> None:
        """Hides the fields with these `names`, and shows the others."""
        for name, field in self.fields.items():
            self._labels[name].setHidden(name in names)
            field.widget.setHidden(name in names)

    def clear_marks(self) -> None:
        """Takes the red frames off the fields that could not be read."""
        for edit in self.findChildren(QtGui.QLineEdit):
            edit.setStyleSheet("")

    def section(self, ignored: Collection[str] = ()) -> Any:
        """Returns the section as typed, less the `ignored` keys, or raises InputError."""
        values = {}
        for name, field in self.fields.items():
            if name not in ignored:
                with errors_named(f"{self.title()}, {self.label(name)}"):
                    values[name] = field.get()
        with errors_named(self.title()):
            for name, list_form in self.lists.items():
                values[name] = list_form.sections()
            return self._section_class(**values)

    def show_section(self, section: object) -> None:
        """Shows the values of `section`, or the defaults for None."""
        for name, field in self.fields.items():
            field.set(getattr(section, name, self._keys[name].default))
        for name, list_form in self.lists.items():
            list_form.show_sections(getattr(section, name, ()))


class _ListTexts(NamedTuple):
    title_prefix: str  # the number of the entry follows it
    add_button: str


def _texts_of_list(section: str) -> _ListTexts:
    texts = {
        "mass": _ListTexts("m", tr("Add a mass")),
        "force": _ListTexts("F", tr("Add a force")),
        "phase": _ListTexts(tr("Phase") + " ", tr("Add a phase")),
        "static_case": _ListTexts(
            tr("Static case") + " ", tr("Add a static case, such as an emergency stop")
        ),
    }
    return texts[section]


class ListForm(QtGui.QWidget):
    """Any number of masses, forces, phases or static cases. An inner list has no totals."""

    def __init__(self, section: str, changed: Changed, is_inner: bool = False) -> None:
        super().__init__()
        self._section = section
        self._changed = changed
        self._texts = _texts_of_list(section)
        self._describe_totals = None if is_inner else _TOTALS.get(section)
        self.entries: list[SectionForm] = []
        self.add_button = QtGui.QPushButton(self._texts.add_button, autoDefault=False)
        self.add_button.clicked.connect(lambda: self.add())
        self.totals = plain_label()
        self.totals.setMargin(6)
        self._column = QtGui.QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.addWidget(self.add_button)
        self._column.addWidget(self.totals)
        self.totals.setVisible(self._describe_totals is not None)
        self._show_totals()

    def add(self, section: object = None) -> None:
        """Adds an entry at the end that shows `section`, or the defaults for None."""
        entry = SectionForm(self._section, "", self._edited)
        entry.show_section(section)
        buttons = QtGui.QHBoxLayout()
        buttons.addStretch()
        if self._section == "phase":
            buttons.addWidget(_button(tr("Move up"), lambda: self._move_up(entry)))
        buttons.addWidget(_button(tr("Remove"), lambda: self.remove(entry)))
        entry.column.addLayout(buttons)
        self._insert(len(self.entries), entry)

    def remove(self, entry: SectionForm) -> None:
        """Removes `entry`."""
        self.entries.remove(entry)
        self._column.removeWidget(entry)
        entry.hide()
        entry.deleteLater()
        self._renumber()

    def sections(self) -> list[Any]:
        """Returns the section of each entry, or raises InputError."""
        return [entry.section() for entry in self.entries]

    def show_sections(self, sections: Iterable[object]) -> None:
        """Shows `sections` in place of the present entries."""
        for entry in list(self.entries):
            self.remove(entry)
        for section in sections:
            self.add(section)

    def _move_up(self, entry: SectionForm) -> None:
        index = max(self.entries.index(entry) - 1, 0)
        self.entries.remove(entry)
        self._column.removeWidget(entry)
        self._insert(index, entry)

    def _insert(self, index: int, entry: SectionForm) -> None:
        self._column.insertWidget(index, entry)
        self.entries.insert(index, entry)
        self._renumber()

    def _renumber(self) -> None:
        for number, entry in enumerate(self.entries, 1):
            entry.setTitle(f"{self._texts.title_prefix}{number}")
        self._edited()

    def _edited(self) -> None:
        self._show_totals()
        self._changed()

    def _show_totals(self) -> None:
        if self._describe_totals:
            try:
                self.totals.setText(self._describe_totals(self.sections()))
            except InputError as error:
                self.totals.setText(str(error))


def _button(text: str, action: Callable[[], None]) -> Any:
    button = QtGui.QPushButton(text, autoDefault=False)
    button.clicked.connect(action)
    return button

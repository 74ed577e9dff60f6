"""Input widgets for the keys of the axis file. Each calls `changed` when the user edits it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.gui.widgets.basic import narrow_combo_box
from freecad.linear_cad_workbench.inputs.keys import Key
from PySide import QtGui

from linear_cad import InputError
from linear_cad.inputs.quantities import format_editable, read_quantity

Changed = Callable[[], None]
# Bright enough for a dark theme, and dark enough for a light one.
_UNREADABLE_STYLE = "QLineEdit { border: 2px solid #f03e3e; border-radius: 2px; padding: 1px 0 }"
_EMPTY_TEXT = '""'  # as it is written in the axis file


@contextmanager
def errors_named(place: str) -> Iterator[None]:
    """Puts the `place` of the input in front of the message of any InputError."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


class Field:
    """A `widget` that shows one value."""

    widget: Any

    def get(self) -> Any:
        """Returns its value, or raises InputError if that cannot be read."""
        raise NotImplementedError

    def set(self, value: Any) -> None:
        """Shows `value`."""
        raise NotImplementedError

    def is_at(self, default: Any) -> bool:
        """Returns whether it is left at its `default`, and raises nothing."""
        return bool(self.get() == default)


class NumberField(Field):
    """A number in a fixed unit. Left empty, it has its default, or is not given if it is optional.

    FreeCAD's and Qt's spin boxes will not do: what a number typed into them means depends on the
    unit scheme, the locale and the value that they held before.
    """

    def __init__(
        self, unit: str, changed: Changed, optional: bool = False, default: float | None = None
    ) -> None:
        self._unit = unit
        self._optional = optional
        self._default = default
        # The text is rounded, so the value that was set counts until the text is edited.
        self._text_as_set = ""
        self._value_as_set: float | None = None
        self.edit = QtGui.QLineEdit()
        if optional:
            self.edit.setPlaceholderText(tr("not given"))
        elif default is not None:
            self.edit.setPlaceholderText(format_editable(default))
        self.edit.textChanged.connect(lambda _: self._mark_if_unreadable())
        # Not on textChanged: leaving the field for a button must not disable that button.
        self.edit.textEdited.connect(lambda _: changed())
        self.edit.editingFinished.connect(lambda: self._show_as_read())

    @cached_property
    def widget(self) -> Any:
        """The line edit, with the unit beside it."""
        return _row_with_unit([self.edit], self._unit)

    def get(self) -> float | None:
        """Returns the number. If it cannot be read, marks the field and raises InputError."""
        self.edit.setStyleSheet("")
        try:
            return self._read()
        except InputError:
            self.edit.setStyleSheet(_UNREADABLE_STYLE)
            raise

    def set(self, value: float | None) -> None:
        """Shows `value`, or nothing for None."""
        self._value_as_set = value
        self._text_as_set = "" if value is None else format_editable(value)
        self.edit.setText(self._text_as_set)
        self.edit.setCursorPosition(0)  # a long number shows its leading digits
        self.edit.setStyleSheet("")

    def is_at(self, default: Any) -> bool:
        """Returns whether it is empty, or repeats the placeholder that shows its `default`."""
        return self.edit.text().strip() in ("", self.edit.placeholderText())

    def _read(self) -> float | None:
        text = self.edit.text().strip()
        if text and text == self._text_as_set:
            return self._value_as_set
        if text:
            return read_quantity(text, self._unit)
        if self._optional:
            return None
        if self._default is None:
            raise InputError(tr("It is empty. Give a number."))
        return self._default

    def _mark_if_unreadable(self) -> None:
        with suppress(InputError):
            self.get()

    def _show_as_read(self) -> None:
        """Shows what was typed in the field's own unit."""
        if self.edit.isModified():
            with suppress(InputError):
                self.set(self.get())


class ChoiceField(Field):
    """One of the `choices`, which are values by their titles."""

    def __init__(self, choices: dict[str, Any], changed: Changed) -> None:
        self._values = list(choices.values())
        self.widget = narrow_combo_box()
        self.widget.addItems(list(choices))
        self.widget.currentIndexChanged.connect(lambda _: changed())

    def get(self) -> Any:
        """Returns the chosen value."""
        return self._values[self.widget.currentIndex()]

    def set(self, value: Any) -> None:
        """Chooses `value`, and adds it to the list if it is not there."""
        if value not in self._values:
            self._values.append(value)
            self.widget.addItem(str(value))
        self.widget.setCurrentIndex(self._values.index(value))


class TextField(Field):
    """A line of text. If it is optional, nothing means None, and two quotes the empty text."""

    def __init__(self, optional: bool, changed: Changed) -> None:
        self._optional = optional
        self.widget = QtGui.QLineEdit()
        self.widget.setPlaceholderText(tr("not given") if optional else "")
        self.widget.textChanged.connect(lambda _: changed())

    def get(self) -> str | None:
        """Returns the text, or None if it is not given."""
        text = str(self.widget.text())
        if self._optional and not text:
            return None
        if self._optional and text == _EMPTY_TEXT:
            return ""
        return text

    def set(self, value: str | None) -> None:
        """Shows `value`."""
        if self._optional and value == "":
            self.widget.setText(_EMPTY_TEXT)
        else:
            self.widget.setText(value or "")

    def is_at(self, default: Any) -> bool:
        """Returns whether it shows its `default`."""
        return bool(self.widget.text() == (default or ""))


class PathField(Field):
    """The path of a file or a folder, with a button to browse for it."""

    def __init__(self, changed: Changed, is_folder: bool = False) -> None:
        self._is_folder = is_folder
        self.widget = QtGui.QWidget()
        self.edit = QtGui.QLineEdit()
        self.button = QtGui.QPushButton(tr("Browse…"), autoDefault=False)
        row = QtGui.QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.edit, 1)
        row.addWidget(self.button)
        self.edit.textChanged.connect(lambda _: changed())
        self.button.clicked.connect(lambda: self._browse())

    def get(self) -> str:
        """Returns the path, or "". It is absolute, as FreeCAD's working folder may change."""
        return str(Path(self.edit.text()).absolute()) if self.edit.text() else ""

    def set(self, value: str | None) -> None:
        """Shows the path `value`."""
        self.edit.setText(value or "")

    def is_at(self, default: Any) -> bool:
        """Returns whether it is empty, as no path has another `default`."""
        return not self.edit.text()

    def _browse(self) -> None:
        if self._is_folder:
            path = QtGui.QFileDialog.getExistingDirectory(self.widget, "", self.get())
        else:
            path, _ = QtGui.QFileDialog.getOpenFileName(self.widget, "", self.get())
        if path:
            self.set(path)


class VectorField(Field):
    """X, Y and Z in one unit. An empty one is 0."""

    def __init__(self, unit: str, changed: Changed) -> None:
        self.components = {name: NumberField(unit, changed, default=0) for name in "XYZ"}
        widgets = []
        for name, component in self.components.items():
            widgets += [QtGui.QLabel(name), component.edit]
        self.widget = _row_with_unit(widgets, unit)

    def get(self) -> tuple[float | None, ...]:
        """Returns the three numbers, or raises InputError."""
        values = []
        for name, component in self.components.items():
            with errors_named(name):
                values.append(component.get())
        return tuple(values)

    def set(self, value: tuple[float, ...] | None) -> None:
        """Shows the three numbers of `value`, or nothing for None."""
        numbers = value or (None, None, None)
        for component, number in zip(self.components.values(), numbers, strict=True):
            component.set(number)

    def is_at(self, default: Any) -> bool:
        """Returns whether it is all 0. Without a `default`, even a typed 0 counts as given."""
        components = self.components.values()
        if default:
            return all(component.is_at(0) for component in components)
        return not any(component.edit.text().strip() for component in components)


def field_for(key: Key, changed: Changed) -> Field:
    """Returns the kind of field that suits `key`, which calls `changed` when it is edited."""
    not_given: dict[str, Any] = {tr("not given"): None} if key.optional else {}
    field: Field
    if key.is_vector:
        field = VectorField(key.unit, changed)
    elif key.kind is bool:
        field = ChoiceField(not_given | {tr("no"): False, tr("yes"): True}, changed)
    elif key.choices:
        field = ChoiceField(not_given | {tr(choice): choice for choice in key.choices}, changed)
    elif key.name == "file":
        field = PathField(changed)
    elif key.kind is str:
        field = TextField(key.optional, changed)
    else:
        field = NumberField(key.unit, changed, key.optional, key.default)
    field.widget.setToolTip(tr(key.tip))
    return field


def _row_with_unit(widgets: list[Any], unit: str) -> Any:
    label = QtGui.QLabel(unit)
    label.setMinimumWidth(label.fontMetrics().horizontalAdvance("kg·cm²"))  # lines up the fields
    container = QtGui.QWidget()
    row = QtGui.QHBoxLayout(container)
    row.setContentsMargins(0, 0, 0, 0)
    for widget in (*widgets, label):
        row.addWidget(widget)
    return container

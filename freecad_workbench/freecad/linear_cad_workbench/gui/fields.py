"""Input widgets for the keys of the axis file."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.keys import Key
from PySide import QtCore, QtGui

from linear_cad import InputError
from linear_cad.inputs.quantities import format_editable, read_quantity

Changed = Callable[[], None]
# Bright enough for a dark theme, and dark enough for a light one.
_UNREADABLE = "QLineEdit { border: 2px solid #f03e3e; border-radius: 2px; padding: 1px 0 }"


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Says where the input is that a refusal is about."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


class Field:
    widget: Any

    def get(self) -> Any:
        raise NotImplementedError

    def set(self, value: Any) -> None:
        raise NotImplementedError

    def is_at(self, default: Any) -> bool:
        return bool(self.get() == default)


class NumberField(Field):
    """A number in a fixed unit. Left empty, it has its default, or is not given if it is optional.

    FreeCAD's and Qt's spin boxes will not do: what a number typed into them means depends on the
    unit scheme, the locale and the value that they held before.
    """

    def __init__(
        self, unit: str, changed: Changed, optional: bool = False, default: float | None = None
    ) -> None:
        self.edit = QtGui.QLineEdit()
        self._unit, self._optional, self._default = unit, optional, default
        self._shown = ""
        self._exact: float | None = None
        if optional:
            self.edit.setPlaceholderText(tr("not given"))
        elif default is not None:
            self.edit.setPlaceholderText(format_editable(default))
        self.edit.textChanged.connect(lambda _: self._mark())
        # Not on textChanged: leaving the field for a button must not disable that button.
        self.edit.textEdited.connect(lambda _: changed())
        self.edit.editingFinished.connect(lambda: self._show_as_read())

    @cached_property
    def widget(self) -> Any:
        return _row_with_unit([self.edit], self._unit)

    def get(self) -> float | None:
        self.edit.setStyleSheet("")
        try:
            return self._read()
        except InputError:
            self.edit.setStyleSheet(_UNREADABLE)
            raise

    def set(self, value: float | None) -> None:
        self._shown, self._exact = "" if value is None else format_editable(value), value
        self.edit.setText(self._shown)
        self.edit.setCursorPosition(0)  # a long number shows its leading digits
        self.edit.setStyleSheet("")

    def is_at(self, default: Any) -> bool:
        return self.edit.text().strip() in ("", self.edit.placeholderText())

    def _read(self) -> float | None:
        text = self.edit.text().strip()
        if text:
            return self._exact if text == self._shown else read_quantity(text, self._unit)
        if self._optional:
            return None
        if self._default is None:
            raise InputError(tr("It is empty. Give a number."))
        return self._default

    def _mark(self) -> None:
        with suppress(InputError):
            self.get()

    def _show_as_read(self) -> None:
        if self.edit.isModified():
            with suppress(InputError):
                self.set(self.get())


def _row_with_unit(widgets: list[Any], unit: str) -> Any:
    whole, label = QtGui.QWidget(), QtGui.QLabel(unit)
    label.setMinimumWidth(label.fontMetrics().horizontalAdvance("kg/m³ "))  # lines up the fields
    row = QtGui.QHBoxLayout(whole)
    row.setContentsMargins(0, 0, 0, 0)
    for widget in (*widgets, label):
        row.addWidget(widget)
    return whole


class _ComboBox(QtGui.QComboBox):
    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # scrolling a form must not change what passes under the pointer


def narrow_combo_box() -> Any:
    """Its longest entry does not widen the dialog."""
    box = _ComboBox(minimumContentsLength=4, maxVisibleItems=20)
    box.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setFocusPolicy(QtCore.Qt.StrongFocus)
    return box


class ChoiceField(Field):
    def __init__(self, choices: dict[str, Any], changed: Changed) -> None:
        self.widget, self._values = narrow_combo_box(), list(choices.values())
        self.widget.addItems(list(choices))
        self.widget.currentIndexChanged.connect(lambda _: changed())

    def get(self) -> Any:
        return self._values[self.widget.currentIndex()]

    def set(self, value: Any) -> None:
        if value not in self._values:
            self._values.append(value)
            self.widget.addItem(str(value))
        self.widget.setCurrentIndex(self._values.index(value))


class TextField(Field):
    """Where it is optional, an empty text differs from none, and is written as in the file."""

    def __init__(self, optional: bool, changed: Changed) -> None:
        self.widget, self._optional = QtGui.QLineEdit(), optional
        self.widget.setPlaceholderText(tr("not given") if optional else "")
        self.widget.textChanged.connect(lambda _: changed())

    def get(self) -> str | None:
        text = str(self.widget.text())
        return {"": None, '""': ""}.get(text, text) if self._optional else text

    def set(self, value: str | None) -> None:
        self.widget.setText('""' if self._optional and value == "" else value or "")

    def is_at(self, default: Any) -> bool:
        return bool(self.widget.text() == (default or ""))


class PathField(Field):
    def __init__(self, changed: Changed, is_folder: bool = False) -> None:
        self.widget, self.edit, self._is_folder = QtGui.QWidget(), QtGui.QLineEdit(), is_folder
        self.button = QtGui.QPushButton(tr("Browse…"), autoDefault=False)
        row = QtGui.QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.edit, 1)
        row.addWidget(self.button)
        self.edit.textChanged.connect(lambda _: changed())
        self.button.clicked.connect(lambda: self._browse())

    def get(self) -> str:
        """Absolute, as it is stored where FreeCAD's working folder means nothing."""
        return str(Path(self.edit.text()).absolute()) if self.edit.text() else ""

    def set(self, value: str | None) -> None:
        self.edit.setText(value or "")

    def is_at(self, default: Any) -> bool:
        return not self.edit.text()

    def _browse(self) -> None:
        if self._is_folder:
            path = QtGui.QFileDialog.getExistingDirectory(self.widget, "", self.get())
        else:
            path, _ = QtGui.QFileDialog.getOpenFileName(self.widget, "", self.get())
        if path:
            self.set(path)


class VectorField(Field):
    def __init__(self, unit: str, changed: Changed) -> None:
        self.parts = {name: NumberField(unit, changed, default=0) for name in "XYZ"}
        widgets = []
        for name, part in self.parts.items():
            widgets += [QtGui.QLabel(name), part.edit]
        self.widget = _row_with_unit(widgets, unit)

    def get(self) -> tuple[float | None, ...]:
        values = []
        for name, part in self.parts.items():
            with naming(name):
                values.append(part.get())
        return tuple(values)

    def set(self, value: tuple[float, ...] | None) -> None:
        for part, each in zip(self.parts.values(), value or (None,) * 3, strict=True):
            part.set(each)

    def is_at(self, default: Any) -> bool:
        """Without a default, even a typed 0 gives it."""
        parts = self.parts.values()
        return all(part.is_at(0) if default else not part.edit.text().strip() for part in parts)


def field_for(key: Key, changed: Changed) -> Field:
    open_choice: dict[str, Any] = {tr("not given"): None} if key.optional else {}
    field: Field
    if key.is_vector:
        field = VectorField(key.unit, changed)
    elif key.kind is bool:
        field = ChoiceField(open_choice | {tr("no"): False, tr("yes"): True}, changed)
    elif key.choices:
        field = ChoiceField(open_choice | {tr(each): each for each in key.choices}, changed)
    elif key.name == "file":
        field = PathField(changed)
    elif key.kind is str:
        field = TextField(key.optional, changed)
    else:
        field = NumberField(key.unit, changed, key.optional, key.default)
    field.widget.setToolTip(tr(key.tip))
    return field

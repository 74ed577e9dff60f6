"""Input widgets for the keys of the axis file. No number is ever read from displayed text."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.keys import Key, Unit
from PySide import QtCore, QtGui

Changed = Callable[[], None]


class Field:
    widget: Any

    def get(self) -> Any:
        raise NotImplementedError

    def set(self, value: Any) -> None:
        raise NotImplementedError


class QuantityField(Field):
    """FreeCAD's own spin box. An optional one reads 0 as not given."""

    def __init__(self, unit: Unit, changed: Changed, optional: bool = False) -> None:
        self.widget = QtGui.QWidget()
        row = QtGui.QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox"))
        self._unit, self._optional = unit, optional
        self._exact: tuple[str, float] = ("", 0)
        self.box.setProperty("unit", unit.name)
        self.box.setProperty("minimum", -1e15)
        self.box.setProperty("maximum", 1e15)
        self.box.setProperty("singleStep", 1.0)
        self.box.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.box.setMinimumWidth(85)
        self.set(0)
        self.box.findChild(QtGui.QLineEdit).textChanged.connect(lambda _: changed())

    @property
    def box(self) -> Any:
        # Looked up each time: PySide drops its handle on a widget that FreeCAD made.
        return self.widget.findChild(QtGui.QAbstractSpinBox)

    def get(self) -> float | None:
        # The box rounds to what it shows when it loses focus: 120 mm would become 4.72 in.
        shown, exact = self._exact
        value = (
            exact
            if self.box.text() == shown
            else self.box.property("rawValue") / self._unit.internal
        )
        return None if self._optional and not value else float(round(value, 9))

    def set(self, value: float | None) -> None:
        quantity = FreeCAD.Units.Quantity(f"1 {self._unit.name}") * float(value or 0)
        self.box.setProperty("value", quantity)
        self._exact = (self.box.text(), value or 0)


class NumberField(Field):
    """A number without a unit. An optional one has a step below its range for 'not given'."""

    def __init__(self, key: Key, changed: Changed) -> None:
        self.widget = QtGui.QSpinBox() if key.kind is int else _TrimmedSpinBox()
        self._optional = key.optional
        lowest = key.rules.get("ge", 0)
        self.widget.setRange(
            (0 if lowest >= 0 else lowest - 1) if key.optional else lowest, key.rules["le"]
        )
        self.widget.setSpecialValueText(tr("not given") if key.optional else "")
        self.widget.valueChanged.connect(lambda _: changed())

    def get(self) -> Any:
        return (
            None
            if self._optional and self.widget.value() == self.widget.minimum()
            else self.widget.value()
        )

    def set(self, value: float | None) -> None:
        self.widget.setValue(self.widget.minimum() if value is None else value)


class _TrimmedSpinBox(QtGui.QDoubleSpinBox):
    def __init__(self) -> None:
        super().__init__()
        self.setDecimals(6)

    def textFromValue(self, value: float) -> str:
        locale = self.locale()
        locale.setNumberOptions(QtCore.QLocale.OmitGroupSeparator)
        return str(locale.toString(float(value), "g", 13))


class ChoiceField(Field):
    def __init__(self, choices: dict[str, Any], changed: Changed) -> None:
        self.widget, self._values = QtGui.QComboBox(), list(choices.values())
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
    def __init__(self, optional: bool, changed: Changed) -> None:
        self.widget, self._optional = QtGui.QLineEdit(), optional
        self.widget.textChanged.connect(lambda _: changed())

    def get(self) -> str | None:
        return self.widget.text() or (None if self._optional else "")

    def set(self, value: str | None) -> None:
        self.widget.setText(value or "")


class VectorField(Field):
    def __init__(self, unit: Unit, changed: Changed) -> None:
        self.widget = QtGui.QWidget()
        self.parts = [QuantityField(unit, changed) for _ in "XYZ"]
        row = QtGui.QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        for name, part in zip("XYZ", self.parts, strict=True):
            row.addWidget(QtGui.QLabel(name))
            row.addWidget(part.widget, 1)

    def get(self) -> tuple[float | None, ...]:
        return tuple(part.get() for part in self.parts)

    def set(self, value: tuple[float, ...] | None) -> None:
        for part, each in zip(self.parts, value or (0, 0, 0), strict=True):
            part.set(each)


def field_for(key: Key, changed: Changed, choices: tuple[str, ...] = ()) -> Field:
    open_choice: dict[str, Any] = {tr("not given"): None} if key.optional else {}
    field: Field
    if key.unit:
        field = (
            VectorField(key.unit, changed)
            if key.is_vector
            else QuantityField(key.unit, changed, key.optional)
        )
    elif key.kind is bool:
        field = ChoiceField(open_choice | {tr("no"): False, tr("yes"): True}, changed)
    elif key.choices or choices:
        field = ChoiceField(
            open_choice | {tr(each): each for each in key.choices or choices}, changed
        )
    elif key.kind is str:
        field = TextField(key.optional, changed)
    else:
        field = NumberField(key, changed)
    field.widget.setToolTip(tr(key.tip))
    return field

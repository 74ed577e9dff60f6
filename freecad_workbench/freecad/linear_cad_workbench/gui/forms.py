"""The load case as forms, made from the keys of the axis file."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from freecad.linear_cad_workbench.gui.fields import Changed, TextField, field_for, naming
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.keys import keys_of, section_class
from freecad.linear_cad_workbench.totals import force_totals, mass_totals
from PySide import QtCore, QtGui

from linear_cad import Axis, InputError
from linear_cad.families.registry import FAMILY_TYPES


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
        self._section, self.fields = section_class(section), {}
        # The part is chosen in the table of candidates.
        self._keys = [key for key in keys_of(self._section) if key.name != "part"]
        self.form = QtGui.QFormLayout(self)
        for key in self._keys:
            field = field_for(key, changed, tuple(FAMILY_TYPES) if key.name == "family" else ())
            self.fields[key.name] = field
            self.form.addRow(tr(key.label), field.widget)

    def is_blank(self) -> bool:
        return all(self.fields[key.name].is_at(key.default) for key in self._keys)

    def section(self) -> Any:
        values = {}
        for key in self._keys:
            with naming(f"{self.title()}, {tr(key.label)}"):
                values[key.name] = self.fields[key.name].get()
        with naming(self.title()):
            return self._section(**values)

    def show_section(self, section: object) -> None:
        """None shows the defaults."""
        for key in self._keys:
            self.fields[key.name].set(getattr(section, key.name, key.default))


class ListForm(QtGui.QWidget):
    """Any number of masses or forces, and what they add up to."""

    def __init__(
        self,
        section: str,
        letter: str,
        add_text: str,
        summed: Callable[[Sequence[Any]], str],
        changed: Changed,
    ) -> None:
        super().__init__()
        self._section, self._letter = section, letter
        self._summed, self._changed = summed, changed
        self.entries: list[SectionForm] = []
        self.add_button = QtGui.QPushButton(add_text)
        self.add_button.clicked.connect(lambda: self.add())
        self.totals = plain_label()
        self.totals.setMargin(6)
        self._column = QtGui.QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.addWidget(self.add_button)
        self._column.addWidget(self.totals)
        self._show_totals()

    def add(self, section: object = None) -> None:
        entry, remove = (
            SectionForm(self._section, "", self._edited),
            QtGui.QPushButton(tr("Remove")),
        )
        entry.show_section(section)
        remove.clicked.connect(lambda: self.remove(entry))
        entry.form.addRow("", remove)
        self._column.insertWidget(len(self.entries), entry)
        self.entries.append(entry)
        self._renumber()

    def remove(self, entry: SectionForm) -> None:
        self.entries.remove(entry)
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

    def _renumber(self) -> None:
        for number, entry in enumerate(self.entries, 1):
            entry.setTitle(f"{self._letter}{number}")
        self._edited()

    def _edited(self) -> None:
        self._show_totals()
        self._changed()

    def _show_totals(self) -> None:
        try:
            self.totals.setText(self._summed(self.sections()))
        except InputError as error:
            self.totals.setText(str(error))


class AxisForms(QtGui.QTabWidget):
    """Phases, static cases and measured cycles have no form, and are kept as they came."""

    def __init__(self, axis: Axis, changed: Changed, weigher: Any) -> None:
        super().__init__()
        self._axis = axis
        titles = {
            "guide": tr("Guide"),
            "drive": tr("Drive"),
            "anti_rotation": tr("Anti-rotation, beside a single shaft"),
            "plates": tr("Table and base"),
            "motion": tr("Motion"),
            "environment": tr("Environment"),
            "require": tr("Requirements"),
            "factors": tr("Factors from the maker's charts"),
            "select": tr("Filters"),
        }
        self.forms = forms = {
            name: SectionForm(name, title, changed) for name, title in titles.items()
        }
        self.masses = ListForm("mass", "m", tr("Add a mass"), mass_totals, changed)
        self.forces = ListForm("force", "F", tr("Add a force"), force_totals, changed)
        self.name = TextField(False, changed)
        forms["guide"].form.insertRow(0, tr("Name"), self.name.widget)
        kept = plain_label(
            tr("The phases, static cases or measured cycle of the axis file count too.")
        )
        layout = (forms[name] for name in ("guide", "drive", "anti_rotation", "plates"))
        self.addTab(scrolled(*layout), tr("Layout"))
        self.addTab(scrolled(self.masses, weigher), tr("Masses"))
        self.addTab(scrolled(self.forces), tr("Forces"))
        self.addTab(scrolled(forms["motion"], kept, forms["environment"]), tr("Motion"))
        self.addTab(
            scrolled(forms["require"], forms["select"], forms["factors"]), tr("Requirements")
        )
        kept.setVisible(bool(axis.phase or axis.cycle or axis.static_case))
        self.name.set(axis.name)
        for name, form in forms.items():
            form.show_section(getattr(axis, name))
        self.masses.show_sections(axis.mass)
        self.forces.show_sections(axis.force)

    def axis(self) -> Axis:
        sections: dict[str, Any] = {}
        for name, form in self.forms.items():
            if name == "motion" and form.is_blank():
                form.show_section(None)  # now an empty stroke is no fault, and loses its mark
                sections[name] = None
            else:
                sections[name] = form.section()
        sections |= {"mass": self.masses.sections(), "force": self.forces.sections()}
        return replace(self._axis, name=self.name.get() or "", **sections)

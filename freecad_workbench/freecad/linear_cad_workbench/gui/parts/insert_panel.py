"""Insert part: a task panel. The part shows in the 3D view as it is chosen."""

from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench import part_object
from freecad.linear_cad_workbench.base.host import icon_path, tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.base.properties import expression_of, property_name
from freecad.linear_cad_workbench.building.frames import add_frames
from freecad.linear_cad_workbench.choosing.part_search import Hit
from freecad.linear_cad_workbench.design.part_codes import variant_of, whole_code
from freecad.linear_cad_workbench.gui.messages import run_command
from freecad.linear_cad_workbench.gui.parts.equivalents_dialog import EquivalentsDialog
from freecad.linear_cad_workbench.gui.parts.extras_field import extras_field
from freecad.linear_cad_workbench.gui.parts.series_tree import SeriesTree
from freecad.linear_cad_workbench.gui.selection import put_in_active_container, show_all
from freecad.linear_cad_workbench.gui.widgets.basic import (
    forget_wrapper,
    narrow_combo_box,
    plain_label,
    widen_popup,
)
from freecad.linear_cad_workbench.gui.widgets.fields import Field, NumberField, errors_named
from PySide import QtCore, QtGui

from linear_cad import InputError, Part
from linear_cad.families import registry
from linear_cad.output.captions import figure_list, format_mass
from linear_cad.toolkit.family import Series, Variant

_PAUSE_IN_TYPING_MS = 150  # so that 1 and 12 are not built on the way to 120


class _Readiness(QtCore.QObject):
    """Tells the button OK whether there is a part to keep."""

    changed = QtCore.Signal(bool)


class InsertPanel:
    """Inserts a part into `document`, or changes the part object `edited`.

    Attributes:
        form: The widget that FreeCAD shows.
        part: The part that the input names, or None while it names none.
        preview: The object that shows that part.
        options: The combo box of each option of the series, by name.
        lengths: The field of each of its lengths, by name.
        extras: The field for a screw's ends or a motor's brake; None for other parts.
    """

    def __init__(self, document: Any, edited: Object | None = None) -> None:
        present = part_object.last_good_part(edited) if edited else None
        self.document = document
        self.part: Part | None = None
        self.preview: Object | None = None
        self.options: dict[str, Any] = {}
        self.lengths: dict[str, NumberField] = {}
        self.extras: Field | None = None
        self._edited = edited
        self._title = tr("Edit part") if edited else tr("Insert part")
        self._family = ""
        self._series: Series | None = None
        self._extras = ""
        self._readiness = _Readiness()
        self._make_form()
        self._typing_pause = QtCore.QTimer(self.form, singleShot=True, interval=_PAUSE_IN_TYPING_MS)
        self._typing_pause.timeout.connect(self._use_options)
        self.search.textChanged.connect(self._search)
        self.code.textEdited.connect(self._use_code)
        self.equivalents_button.clicked.connect(lambda: run_command(self._show_equivalents))
        self._search("")
        if present:
            self.search.hide()
            self.tree.hide()
            self._show_part(present)
            self.part = present
            self.preview = edited
            self._describe(present)

    def modifyStandardButtons(self, buttons: Any) -> None:
        """Lets OK, among FreeCAD's `buttons`, follow whether there is a part."""
        ok = buttons.button(QtGui.QDialogButtonBox.Ok)
        signal = QtCore.SIGNAL("changed(bool)")
        QtCore.QObject.connect(self._readiness, signal, ok, QtCore.SLOT("setEnabled(bool)"))
        forget_wrapper(buttons)  # which is why OK is reached by a signal
        self._enable_buttons()

    def accept(self) -> bool:
        """Keeps the part on OK, and returns whether there is one, so that the panel closes."""
        if self._typing_pause.isActive():
            self._use_options()
        if self.part is not None:
            self._use_part(self.part)  # again, as Undo may have taken it back
        if self.part is None or self.preview is None:
            return False
        if self.with_frames.isChecked():
            add_frames(self.preview)
        self.document.recompute()
        self.document.commitTransaction()
        FreeCADGui.Control.closeDialog()
        return True

    def reject(self) -> bool:
        """Takes every change back on Cancel, and returns that the panel closes."""
        self._typing_pause.stop()
        self._drop_preview()
        self.document.abortTransaction()
        self.document.recompute()
        FreeCADGui.Control.closeDialog()
        return True

    def _make_form(self) -> None:
        icon = QtGui.QIcon(icon_path("part"))
        self.form = QtGui.QWidget(windowTitle=self._title, windowIcon=icon)
        self.search = QtGui.QLineEdit(placeholderText=tr("Search, such as: wide carriage 12"))
        self.nothing_found = plain_label(
            tr("Nothing is found. Try fewer words, in English, or the start of an order code.")
        )
        self.tree = SeriesTree(self._use_series, self._use_example)
        self.code = QtGui.QLineEdit(placeholderText=tr("Or paste an order code"))
        self._option_form = QtGui.QFormLayout()
        self._option_form.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
        self.order_code = plain_label()
        self.order_code.setStyleSheet("font-weight: bold")
        self.equivalents_button = QtGui.QPushButton(tr("Equivalents…"), enabled=False)
        self.summary = plain_label()
        self.with_frames = QtGui.QCheckBox(tr("With mounting frames"))
        self.with_frames.setToolTip(tr("For assembly joints"))
        column = QtGui.QVBoxLayout(self.form)
        for widget in (self.search, self.nothing_found, self.tree, self.code):
            column.addWidget(widget)
        column.addLayout(self._option_form)
        for widget in (self.order_code, self.equivalents_button, self.summary, self.with_frames):
            column.addWidget(widget)

    def _search(self, text: str) -> None:
        self.tree.show_matches(text)
        self.nothing_found.setHidden(bool(self.tree.topLevelItemCount()))

    def _use_series(self, hit: Hit) -> None:
        self.code.clear()
        self._family = hit.family.name
        self._extras = ""
        self._show_options(hit.series, hit.variant, {})
        self._use_options()

    def _use_example(self, code: str) -> None:
        self.code.setText(code)
        self._use_code(code)

    def _show_equivalents(self) -> None:
        def swap(part: Part) -> None:
            self._show_part(part)
            self._use_part(part)

        assert self.part
        EquivalentsDialog(self.part, swap).open()

    def _use_code(self, text: str) -> None:
        try:
            part = registry.part(text)
        except InputError as error:
            self._refuse(str(error))
            return
        self._show_options_of(part)
        self._use_part(part)

    def _show_part(self, part: Part) -> None:
        """Shows the options of `part`, or its code if it has none."""
        self.code.setText("" if variant_of(part) else whole_code(part))
        self._show_options_of(part)

    def _show_options_of(self, part: Part) -> None:
        self._family = part.family
        self._extras = part.extras
        variant = variant_of(part)
        if variant:
            series = part_object.series_named(part.family, part.series)
            self._show_options(series, variant, dict(part.parameters))
        else:
            self._clear_options()

    def _clear_options(self) -> None:
        self._typing_pause.stop()
        while self._option_form.rowCount():
            self._option_form.removeRow(0)
        self.options = {}
        self.lengths = {}
        self.extras = None

    def _show_options(self, series: Series, variant: Variant, lengths: dict[str, float]) -> None:
        """Makes the fields anew. Each option offers what is sold together with those above it."""
        self._clear_options()
        self._series = series
        above: dict[str, str] = {}
        for name, value in variant.options.items():
            box = narrow_combo_box()
            box.addItems(series.choices(name, above))
            widen_popup(box)
            box.setCurrentText(value)
            # Not at once, as that removes the box whose signal this is.
            box.activated.connect(lambda _: QtCore.QTimer.singleShot(0, self._option_picked))
            self._option_form.addRow(self._label(name), box)
            self.options[name] = box
            above[name] = value
        for parameter in variant.parameters:
            field = NumberField("mm", self._typing_pause.start, optional=parameter.example is None)
            field.set(lengths.get(parameter.name, parameter.example))
            field.widget.setToolTip(tr(parameter.description))
            self._option_form.addRow(self._label(parameter.name), field.widget)
            self.lengths[parameter.name] = field
        if extras := extras_field(self._family, self._extras_edited):
            self.extras = extras.field
            self.extras.set(self._extras)
            self._option_form.addRow(extras.label, self.extras.widget)
        self._typing_pause.stop()

    def _extras_edited(self) -> None:
        if self.extras:
            self._extras = self.extras.get()
            self._typing_pause.start()

    def _label(self, name: str) -> Any:
        """Returns the label of an option or a length, marked if an expression sets that."""
        label = QtGui.QLabel(tr(name.capitalize()))
        expression = expression_of(self._edited, property_name(name)) if self._edited else None
        if expression:
            text = tr("A new value here deletes its expression: {bindings}")
            label.setText(f"{label.text()}  ƒ(x)")
            label.setToolTip(text.format(bindings=f"{property_name(name)} = {expression}"))
        return label

    def _option_picked(self) -> None:
        """Lets the options below the changed one keep their value where it is still sold."""
        assert self._series
        options: dict[str, str] = {}
        for name, box in self.options.items():
            sold = self._series.choices(name, options)
            options[name] = box.currentText() if box.currentText() in sold else sold[0]
        typed = {name: field.edit.text() for name, field in self.lengths.items()}
        self._show_options(self._series, self._series.variant(options), {})
        for name in typed.keys() & self.lengths.keys():
            self.lengths[name].edit.setText(typed[name])
        self.code.clear()
        self._use_options()

    def _use_options(self) -> None:
        self._typing_pause.stop()
        try:
            self._use_part(self._part_of_options())
        except InputError as error:
            self._refuse(str(error))

    def _part_of_options(self) -> Part:
        assert self._series
        options = {name: box.currentText() for name, box in self.options.items()}
        variant = self._series.variant(options)
        lengths_mm = {}
        for name, field in self.lengths.items():
            with errors_named(tr(name.capitalize())):
                length_mm = field.get()
            if length_mm is not None:
                lengths_mm[name] = length_mm
        return registry.part(variant.code_with(lengths_mm, self._extras))

    def _use_part(self, part: Part) -> None:
        """Shows `part` in the document and in the panel."""
        if self._edited and self._edited not in self.document.Objects:
            self._refuse(tr("The part is no longer in the document."))
            return
        self.part = part
        # Undo ends the step that was open.
        if not self.document.HasPendingTransaction:
            self.document.openTransaction(self._title)
        self._drop_preview()
        if part.has_shape and self._edited:
            self.preview = self._edited
            part_object.change(self._edited, part)
            self.document.recompute()
        elif part.has_shape:
            self.preview = part_object.add_part(self.document, part)
            put_in_active_container(self.preview)
            self.preview.recompute()
            if len(self.document.Objects) == 1:
                show_all(self.document)
        self._describe(part)
        self._enable_buttons()

    def _describe(self, part: Part) -> None:
        lines = [
            getattr(self.preview, "Mismatch", ""),
            part.title,
            f"{tr('Mass')}: {format_mass(part.mass_kg)}",
            figure_list(part.ratings),
            *part.warnings,
        ]
        if not part.has_shape:
            lines.append(tr("This part has no model; order it by its code."))
        self.order_code.setText(part.order_code)
        self.summary.setText("\n".join(line for line in lines if line))

    def _refuse(self, reason: str) -> None:
        self.part = None
        self.order_code.clear()
        self.summary.setText(reason)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        is_ready = self.part is not None and self.preview is not None
        self._readiness.changed.emit(is_ready)
        self.equivalents_button.setEnabled(self.part is not None)

    def _drop_preview(self) -> None:
        if self.preview and not self._edited and self.preview in self.document.Objects:
            self.document.removeObject(self.preview.Name)
        self.preview = None

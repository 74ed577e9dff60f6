"""Insert part: a task panel. The part shows in the 3D view as it is chosen."""

from typing import Any

import FreeCADGui
from freecad.linear_cad_workbench import part_object
from freecad.linear_cad_workbench.frames import add_frames
from freecad.linear_cad_workbench.gui.equivalents_dialog import EquivalentsDialog
from freecad.linear_cad_workbench.gui.fields import NumberField, naming, narrow_combo_box
from freecad.linear_cad_workbench.gui.forms import plain_label
from freecad.linear_cad_workbench.gui.messages import guarded
from freecad.linear_cad_workbench.gui.selection import put_in_active_container, show_all
from freecad.linear_cad_workbench.gui.series_tree import SeriesTree
from freecad.linear_cad_workbench.host import icon_path, tr
from freecad.linear_cad_workbench.proxy import Object, expression_of, property_name
from PySide import QtCore, QtGui

from linear_cad import InputError, Part
from linear_cad.families import registry
from linear_cad.output.captions import figure_list, format_mass
from linear_cad.toolkit.family import Series, Variant


class InsertPanel:
    def __init__(self, document: Any, edited: Object | None = None) -> None:
        """With `edited`, it changes that part in place of inserting one."""
        self.document, self._edited = document, edited
        self._title = tr("Edit part") if edited else tr("Insert part")
        present = part_object.last_good_part(edited) if edited else None
        self.preview: Object | None = None
        self.part: Part | None = None
        self.options: dict[str, Any] = {}
        self.lengths: dict[str, NumberField] = {}
        self._series: Series | None = None
        self._extras = ""
        self._buttons: Any = None
        self.form = QtGui.QWidget(
            windowTitle=self._title, windowIcon=QtGui.QIcon(icon_path("part"))
        )
        self.search = QtGui.QLineEdit(placeholderText=tr("Search, such as: wide carriage 12"))
        self.tree = SeriesTree(self._use_series)
        self.nothing_found = plain_label(
            tr("Nothing is found. Try fewer words, in English, or the start of an order code.")
        )
        self.equivalents_button = QtGui.QPushButton(tr("Equivalents…"), enabled=False)
        self.equivalents_button.clicked.connect(lambda: guarded(self._show_equivalents))
        self.code = QtGui.QLineEdit(placeholderText=tr("Or paste an order code"))
        self._option_form = QtGui.QFormLayout()
        self._option_form.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
        self.order_code, self.summary = plain_label(), plain_label()
        self.order_code.setStyleSheet("font-weight: bold")
        self.with_frames = QtGui.QCheckBox(tr("With mounting frames"))
        self.with_frames.setToolTip(tr("For assembly joints"))
        column = QtGui.QVBoxLayout(self.form)
        for widget in (self.search, self.nothing_found, self.tree, self.code):
            column.addWidget(widget)
        column.addLayout(self._option_form)
        for widget in (self.order_code, self.equivalents_button, self.summary, self.with_frames):
            column.addWidget(widget)
        # Waits for a pause in typing, so that 1 and 12 are not built on the way to 120.
        self._soon = QtCore.QTimer(self.form, singleShot=True, interval=150)
        self._soon.timeout.connect(self._use_options)
        self.search.textChanged.connect(self._search)
        self.code.textEdited.connect(self._use_code)
        self._search("")
        if present:
            self.search.hide()
            self.tree.hide()
            self._offer_part(present)
            self.part, self.preview = present, edited
            self._describe(present)

    def modifyStandardButtons(self, buttons: Any) -> None:
        """FreeCAD hands over the panel's OK and Cancel."""
        self._buttons = buttons
        self._enable_ok()

    def accept(self) -> bool:
        if self._soon.isActive():
            self._use_options()
        if self.part is not None:
            self._show(self.part)  # again, as Undo may have taken it back
        if self.part is None or self.preview is None:
            return False
        if self.with_frames.isChecked():
            add_frames(self.preview)
        self.document.recompute()
        self.document.commitTransaction()
        FreeCADGui.Control.closeDialog()
        return True

    def reject(self) -> bool:
        self._soon.stop()
        self._drop_preview()
        self.document.abortTransaction()
        self.document.recompute()
        FreeCADGui.Control.closeDialog()
        return True

    def _search(self, text: str) -> None:
        self.tree.show_matches(text)
        self.nothing_found.setHidden(bool(self.tree.hits))

    def _use_series(self, series: Series, variant: Variant) -> None:
        self.code.clear()
        self._extras = ""
        self._offer(series, variant, {})
        self._use_options()

    def _show_equivalents(self) -> None:
        def swap(part: Part) -> None:
            self.code.clear()
            self._offer_part(part)
            self._show(part)

        assert self.part
        EquivalentsDialog(self.part, swap).open()

    def _use_code(self, text: str) -> None:
        try:
            part = registry.part(text)
        except InputError as error:
            self._refuse(str(error))
            return
        self._offer_part(part)
        self._show(part)

    def _offer_part(self, part: Part) -> None:
        family = registry.family(part.family)
        series = next(each for each in family.series if each.name == part.series)
        self._extras = part.extras
        self._offer(series, family.variants[part.part_number], dict(part.parameters))

    def _offer(self, series: Series, variant: Variant, lengths: dict[str, float]) -> None:
        """Each option offers what is sold together with those above it."""
        while self._option_form.rowCount():
            self._option_form.removeRow(0)
        self._series, self.options, self.lengths = series, {}, {}
        given: dict[str, str] = {}
        for name, value in variant.options.items():
            box = self.options[name] = narrow_combo_box()
            box.addItems(series.choices(name, given))
            box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + 24)
            box.setCurrentText(value)
            box.activated.connect(lambda _: QtCore.QTimer.singleShot(0, self._narrow))
            self._option_form.addRow(self._label(name), box)
            given[name] = value
        for parameter in variant.parameters:
            field = NumberField("mm", self._soon.start, optional=parameter.example is None)
            field.set(lengths.get(parameter.name, parameter.example))
            self.lengths[parameter.name] = field
            field.widget.setToolTip(tr(parameter.description))
            self._option_form.addRow(self._label(parameter.name), field.widget)
        self._soon.stop()

    def _label(self, name: str) -> Any:
        label, bound = QtGui.QLabel(tr(name.capitalize())), property_name(name)
        if self._edited and (expression := expression_of(self._edited, bound)):
            text = tr("A new value here deletes its expression: {bindings}")
            label.setText(f"{label.text()}  ƒ(x)")
            label.setToolTip(text.format(bindings=f"{bound} = {expression}"))
        return label

    def _narrow(self) -> None:
        """After one option changed, those below keep their value where it is still sold."""
        assert self._series
        given: dict[str, str] = {}
        for name, box in self.options.items():
            sold = self._series.choices(name, given)
            given[name] = box.currentText() if box.currentText() in sold else sold[0]
        typed = {name: field.edit.text() for name, field in self.lengths.items()}
        self._offer(self._series, self._series.variant(given), {})
        for name in typed.keys() & self.lengths.keys():
            self.lengths[name].edit.setText(typed[name])
        self.code.clear()
        self._use_options()

    def _use_options(self) -> None:
        assert self._series
        self._soon.stop()
        try:
            variant = self._series.variant(
                {name: box.currentText() for name, box in self.options.items()}
            )
            values = {}
            for name, field in self.lengths.items():
                with naming(tr(name.capitalize())):
                    if (value := field.get()) is not None:
                        values[name] = value
            self._show(registry.part(variant.code_with(values, self._extras)))
        except InputError as error:
            self._refuse(str(error))

    def _show(self, part: Part) -> None:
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
        self._enable_ok()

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
        self.summary.setText("\n".join(filter(None, lines)))

    def _refuse(self, reason: str) -> None:
        self.part = None
        self.order_code.clear()
        self.summary.setText(reason)
        self._enable_ok()

    def _enable_ok(self) -> None:
        ready = self.part is not None and self.preview is not None
        self._buttons.button(QtGui.QDialogButtonBox.Ok).setEnabled(ready)
        self.equivalents_button.setEnabled(self.part is not None)

    def _drop_preview(self) -> None:
        if self.preview and not self._edited and self.preview in self.document.Objects:
            self.document.removeObject(self.preview.Name)
        self.preview = None

"""Size and select: the load case on the left, the parts that carry it on the right."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.base.host import active_document, icon_path, tr, undo_step
from freecad.linear_cad_workbench.base.objects import Object, ObjectName, global_placement
from freecad.linear_cad_workbench.choosing.merging import merged
from freecad.linear_cad_workbench.choosing.needs import changes_text, thicken_plates
from freecad.linear_cad_workbench.choosing.offers import (
    Offer,
    Offers,
    Role,
    find_offers,
    offer_of,
    remedies_of,
    with_part,
)
from freecad.linear_cad_workbench.gui.selection import put_in_active_container, show_all
from freecad.linear_cad_workbench.gui.sizing.axis_forms import AxisForms
from freecad.linear_cad_workbench.gui.sizing.offer_details import OfferDetails
from freecad.linear_cad_workbench.gui.sizing.offer_table import OfferTable
from freecad.linear_cad_workbench.gui.sizing.weigher import Weigher
from freecad.linear_cad_workbench.gui.widgets.basic import (
    narrow_combo_box,
    plain_label,
    widen_popup,
)
from freecad.linear_cad_workbench.gui.widgets.pictures import Picture
from freecad.linear_cad_workbench.gui.widgets.progress import BackgroundWork
from freecad.linear_cad_workbench.inputs import load_case
from freecad.linear_cad_workbench.layout_object import load_frames
from freecad.linear_cad_workbench.part_object import add_part
from PySide import QtCore, QtGui

from linear_cad import Axis, InputError, check
from linear_cad.families import registry
from linear_cad.output.captions import verdict_line
from linear_cad.output.pages.picture import axis_picture
from linear_cad.output.pages.sketch import layout_sketch
from linear_cad.workflows.changes import Change, changed_axis
from linear_cad.workflows.check import arrange

_PAUSE_IN_TYPING_MS = 120
_SIZE_PX = (1300, 670)  # with its frame and a task bar, it fits 1366 × 768
_LEAST_FORMS_WIDTH_PX = 460
_PICTURE_HEIGHT_PX = 170
_PROGRESS_WIDTH_PX = 260


class SizingDialog(QtGui.QDialog):
    """Starts from `axis`, and inserts a part or an axis, or updates the axis object `edited`.

    It is not modal, so that solids can be selected while it is open.
    """

    def __init__(self, axis: Axis, edited: Object | None = None) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Size and select"))
        self.setWindowIcon(QtGui.QIcon(icon_path("size")))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._edited_name = ObjectName.of(edited) if edited else None
        self._present_code = _in_makers_form(axis.guide.part)
        self._chosen_code = self._present_code
        self._axis_as_opened = with_part(axis, self._present_code) if self._present_code else axis
        self._rated_axis: Axis | None = None  # what the table is about; None once the forms differ
        self._offers = Offers()
        self._typing_pause = QtCore.QTimer(self, singleShot=True, interval=_PAUSE_IN_TYPING_MS)

        self.work = BackgroundWork(self._stopped)
        self.weigher = Weigher(_load_origins(edited), lambda mass: self.forms.masses.add(mass))
        self.sketch = Picture()
        self.picture = Picture()
        self.details = OfferDetails()
        self.message = plain_label()
        self.verdict = plain_label()
        self.needs = plain_label()
        self.unused = plain_label()
        self.bound = plain_label()
        self.table = OfferTable(self._row_picked)
        self.variants = narrow_combo_box()
        self.all_button = QtGui.QPushButton(tr("Show all sizes"))
        self.remedy_button = QtGui.QPushButton(tr("Find remedies"))
        self.part_button = QtGui.QPushButton(tr("Insert the part"))
        axis_text = tr("Update the axis") if edited else tr("Insert the axis")
        self.axis_button = QtGui.QPushButton(axis_text)
        # Last, since filling the forms calls `_changed`.
        self.forms = AxisForms(axis, self._changed, self.weigher)

        self._lay_out()
        self._show_bindings(load_case.bound_keys(edited) if edited else {})
        self._connect_signals()
        self._changed()

    @property
    def busy(self) -> bool:
        """Whether a search is running, or is about to."""
        return bool(self._typing_pause.isActive() or self.work.is_running)

    def keyPressEvent(self, event: Any) -> None:
        """Handles the key `event`. Escape stops a search; it does not throw away a load case."""
        if event.key() == QtCore.Qt.Key_Escape and self.work.is_running:
            self.work.cancel_button.click()
        elif event.key() not in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter, QtCore.Qt.Key_Escape):
            super().keyPressEvent(event)

    def _connect_signals(self) -> None:
        self._typing_pause.timeout.connect(lambda: self._search(all_sizes=False))
        self.forms.kind.widget.activated.connect(lambda _: self._kind_picked())
        self.variants.activated.connect(lambda _: self._variant_picked())
        self.all_button.clicked.connect(lambda: self._search(all_sizes=True))
        self.remedy_button.clicked.connect(lambda: self._find_remedies())
        self.part_button.clicked.connect(lambda: self._insert_and_close(self._insert_part))
        self.axis_button.clicked.connect(lambda: self._insert_and_close(self._insert_axis))
        self.finished.connect(lambda _: self._stop_searching())

    def _lay_out(self) -> None:
        close = QtGui.QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        for picture in (self.sketch, self.picture):
            picture.setFixedHeight(_PICTURE_HEIGHT_PX)
        for label in (self.verdict, self.needs, self.unused):
            label.setStyleSheet("font-weight: bold")
        self.work.setFixedWidth(_PROGRESS_WIDTH_PX)
        self.needs.hide()
        self.unused.hide()

        pictures = QtGui.QHBoxLayout()
        pictures.addWidget(self.sketch, 2)
        pictures.addWidget(self.picture, 1)
        buttons = _row(self.variants, self.part_button, self.axis_button, close)
        buttons.insertWidget(0, QtGui.QLabel(tr("Variant")))
        right = QtGui.QVBoxLayout()
        right.addLayout(pictures)
        right.addLayout(_row(self.message, self.work, self.all_button))
        right.addWidget(self.table.widget, 1)
        right.addLayout(_row(self.verdict, self.remedy_button))
        right.addWidget(self.details, 1)
        right.addWidget(self.needs)
        right.addWidget(self.unused)
        right.addWidget(self.bound)
        right.addLayout(buttons)

        self.forms.ensurePolished()  # some themes make the tabs much wider
        tabs_width = self.forms.tabBar().sizeHint().width() + 12
        self.forms.setFixedWidth(max(_LEAST_FORMS_WIDTH_PX, tabs_width))
        halves = QtGui.QHBoxLayout(self)
        halves.addWidget(self.forms)
        halves.addLayout(right, 1)
        for button in self.findChildren(QtGui.QPushButton):
            button.setAutoDefault(False)  # Enter ends a number; it must not insert anything
        screen = QtGui.QApplication.primaryScreen().availableSize()
        self.resize(QtCore.QSize(*_SIZE_PX).boundedTo(screen))

    def _show_bindings(self, bindings: dict[tuple[str, str], str]) -> None:
        for (section, key), binding in bindings.items():
            self.forms.forms[section].mark_bound(key, binding)
        text = tr("A new value here deletes its expression: {bindings}")
        self.bound.setText(text.format(bindings="; ".join(bindings.values())))
        self.bound.setVisible(bool(bindings))

    def _edited_object(self) -> Object | None:
        """Returns the axis object, unless it was deleted or its document closed meanwhile."""
        return self._edited_name.find() if self._edited_name else None

    def _merged_with_object(self, typed: Axis) -> Axis:
        """Returns `typed` with what was changed in the object's properties meanwhile."""
        edited = self._edited_object()
        if not edited:
            return typed
        axis: Axis = merged(self._axis_as_opened, typed, load_case.axis_of(edited))
        return axis

    def _as_modelled(self, typed: Axis) -> Axis:
        edited = self._edited_object()
        return axis_object.as_modelled(edited, typed) if edited else typed

    def _changed(self) -> None:
        """Searches again as soon as the user pauses."""
        self._rated_axis = None
        self.work.abandon()
        self._typing_pause.start()
        self._enable_buttons()

    def _stop_searching(self) -> None:
        self._typing_pause.stop()
        self.work.abandon()

    def _search(self, all_sizes: bool) -> None:
        self._typing_pause.stop()
        self.unused.setText(self.forms.unused_input())
        self.unused.setVisible(bool(self.unused.text()))
        try:
            axis = self._as_modelled(self._merged_with_object(self.forms.axis()))
        except InputError as error:
            self._stopped(str(error))
            return
        self.sketch.show_svg(layout_sketch(axis))
        pinned: dict[str, Role] = {}
        if self._chosen_code:
            pinned[self._chosen_code] = "chosen"
        if self._present_code:
            pinned[self._present_code] = "present"
        search = partial(find_offers, axis, pinned, all_sizes)
        self.work.start(search, partial(self._show_offers, axis))
        self._enable_buttons()

    def _stopped(self, reason: str) -> None:
        """Says why a search gave no answer, and empties the table if that is out of date."""
        if self._rated_axis is None:
            self._show_offers(None, Offers())
        self.message.setText(reason)
        self._show_selected_offer()

    def _show_offers(self, axis: Axis | None, offers: Offers) -> None:
        self._rated_axis = axis
        self._offers = offers
        first_code = offers.rows[0].code if offers.rows else None
        self.table.show(offers.rows, self._chosen_code or first_code)
        self.details.show_passed_over(offers.passed_over)
        self.forms.log.setText("\n".join(offers.log_lines))
        if axis:
            self.message.setText(" ".join(offers.remarks) or self._headline(axis))
        self._show_selected_offer()

    def _headline(self, axis: Axis) -> str:
        rows = self._offers.rows
        if self._offers.has_all_sizes:
            passing = [row for row in rows if row.choice.result.verdict == "pass"]
            text = tr("Parts that pass: {count}.").format(count=len(passing))
        elif rows and rows[0].condition:
            text = tr("The right part for this job is {code}, {condition}.")
            text = text.format(code=rows[0].code, condition=rows[0].condition)
        elif any(row.role == "recommended" for row in rows):
            text = tr("One part is recommended for each kind of guide that suits the job.")
        else:
            text = tr("No part can be recommended. Show all sizes lists the nearest, and why.")
        riding = axis.mass[len(self.forms.masses.entries) :]  # they follow the typed masses
        if riding:
            riding_kg = sum(mass.kg for mass in riding)
            text += " " + tr("With {kg:.3g} kg of solids on the table.").format(kg=riding_kg)
        return text

    def _show_selected_offer(self) -> None:
        choice = self.table.selected.choice if self.table.selected else None
        self.variants.clear()
        self.verdict.clear()
        self.details.show_choice(choice)
        picture = axis_picture(choice.arrangement) if choice and choice.order_set else None
        self.picture.show_svg(picture)
        if choice:
            result = choice.result
            self.verdict.setText(f"{result.order_code}  {verdict_line(result)}")
            for code in dict.fromkeys((result.order_code, *choice.variants)):
                self.variants.addItem(f"{code}: {_description(result.part.family, code)}", code)
            widen_popup(self.variants)
        changes = self._needed_changes()
        text = tr("“{button}” also sets: {changes}")
        self.needs.setText(
            text.format(button=self.axis_button.text(), changes=changes_text(changes))
        )
        self.needs.setVisible(bool(changes))
        self._enable_buttons()

    def _needed_changes(self) -> list[Change]:
        return self.table.selected.changes if self.table.selected else []

    def _row_picked(self) -> None:
        if self.table.selected:
            self._chosen_code = self.table.selected.code
        self._show_selected_offer()

    def _kind_picked(self) -> None:
        self._chosen_code = None
        self._changed()

    def _variant_picked(self) -> None:
        """Gives the variant a row of its own below the selected one, as its figures may differ."""
        axis = self._rated_axis
        assert axis
        code = self.variants.currentData()
        rows = self._offers.rows

        def show(offer: Offer) -> None:
            if all(row.code != offer.code for row in rows):
                above = next((i for i, row in enumerate(rows) if row is self.table.selected), 0)
                rows.insert(above + 1, offer)
            self._chosen_code = offer.code
            self._show_offers(axis, self._offers)

        self.work.start(lambda _: offer_of(axis, code, "chosen", rows), show)
        self._enable_buttons()

    def _find_remedies(self) -> None:
        offer = self.table.selected
        assert offer

        def show(remedies: list[str]) -> None:
            if offer is self.table.selected:
                self.details.show_remedies(remedies)
            self._enable_buttons()

        self.work.start(partial(remedies_of, offer.choice.result), show)
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        is_current = self._rated_axis is not None
        offer = self.table.selected if is_current and not self.busy else None
        for widget in (self.part_button, self.axis_button, self.variants):
            widget.setEnabled(offer is not None)
        self.remedy_button.setEnabled(offer is not None and offer.choice.result.verdict != "pass")
        self.all_button.setEnabled(not self.busy and not self._offers.has_all_sizes)
        self.verdict.setEnabled(is_current)

    def _insert_and_close(self, insert: Callable[[Any, Axis], None]) -> None:
        """Calls `insert` with the document and the typed axis. A refusal keeps the dialog open."""
        offer = self.table.selected
        assert offer
        edited = self._edited_object()
        document = edited.Document if edited else active_document()
        try:
            insert(document, with_part(self.forms.axis(), offer.code))
        except InputError as error:
            self.message.setText(str(error))
            return
        self.accept()
        if not edited:
            show_all(document)

    def _insert_part(self, document: Any, typed: Axis) -> None:
        part = check(self._as_modelled(typed)).part
        with undo_step(document, tr("Size and select")):
            put_in_active_container(add_part(document, part))

    def _insert_axis(self, document: Any, typed: Axis) -> None:
        changes = self._needed_changes()
        axis = changed_axis(self._merged_with_object(typed), changes)
        arrange(check(self._as_modelled(axis)))  # refuses now, while the dialog can still say why
        edited = self._edited_object()
        with undo_step(document, tr("Size and select")):
            if edited:
                load_case.store(edited, axis)
                thicken_plates(edited, changes)
            else:
                put_in_active_container(axis_object.add_axis(document, axis))


def _row(stretched: Any, *others: Any) -> Any:
    """Returns a row of widgets, of which the first takes the spare width."""
    row = QtGui.QHBoxLayout()
    row.addWidget(stretched, 1)
    for widget in others:
        row.addWidget(widget)
    return row


def _in_makers_form(code: str | None) -> str | None:
    """Returns `code` as its maker writes it. One that cannot be read is left to the search."""
    if code:
        with suppress(InputError):
            return registry.part(code).order_code
    return code


def _description(family: str, code: str) -> str:
    match = registry.family(family).lookup(code)
    return match[0].description if match else ""


def _load_origins(edited: Object | None) -> dict[str, Any]:
    """Returns the global placement from which loads count, for each `positions_from`."""
    if edited is None:
        return defaultdict(FreeCAD.Placement)
    frames = load_frames(edited.Layout)
    return {plane: global_placement(edited) * frame for plane, frame in frames.items()}

"""Size and select: the load case on the left, the parts that carry it on the right."""

from contextlib import suppress
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
from freecad.linear_cad_workbench import axis_object, load_case
from freecad.linear_cad_workbench.gui.axis_forms import AxisForms
from freecad.linear_cad_workbench.gui.fields import narrow_combo_box
from freecad.linear_cad_workbench.gui.forms import plain_label
from freecad.linear_cad_workbench.gui.offer_details import OfferDetails
from freecad.linear_cad_workbench.gui.offer_table import OfferTable
from freecad.linear_cad_workbench.gui.pictures import Picture
from freecad.linear_cad_workbench.gui.progress import BackgroundWork
from freecad.linear_cad_workbench.gui.selection import put_in_active_container, show_all
from freecad.linear_cad_workbench.gui.weigher import Weigher
from freecad.linear_cad_workbench.host import icon_path, tr, undo_step
from freecad.linear_cad_workbench.merging import merged
from freecad.linear_cad_workbench.offers import (
    Offer,
    Offers,
    Role,
    find_offers,
    offer_of,
    remedies_of,
    with_part,
)
from freecad.linear_cad_workbench.part_object import add_part
from freecad.linear_cad_workbench.proxy import Object, global_placement
from PySide import QtCore, QtGui

from linear_cad import Axis, InputError, check
from linear_cad.families import registry
from linear_cad.output.captions import verdict_line
from linear_cad.output.pages.picture import axis_picture
from linear_cad.output.pages.sketch import layout_sketch
from linear_cad.workflows.check import arrange

_PAUSE_IN_TYPING_MS = 120
_SIZE = (1300, 670)  # with its frame and a task bar, it fits 1366 × 768


class SizingDialog(QtGui.QDialog):
    """Not modal, so that solids can be selected while it is open."""

    def __init__(self, axis: Axis, edited: Object | None = None) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Size and select"))
        self.setWindowIcon(QtGui.QIcon(icon_path("size")))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._edited = (edited.Document.Name, edited.Name) if edited else None
        self._present = self._wanted = _in_makers_form(axis.guide.part)
        self._opened = with_part(axis, self._present) if self._present else axis
        self._rated: Axis | None = None  # what the table is about; None once the forms differ
        self.found = Offers()
        self._soon = QtCore.QTimer(self, singleShot=True, interval=_PAUSE_IN_TYPING_MS)
        self._soon.timeout.connect(lambda: self._search(everything=False))
        self.work = BackgroundWork(self._stopped)
        self.weigher = Weigher(_load_origin(edited), lambda mass: self.forms.masses.add(mass))
        self.sketch, self.picture, self.details = Picture(), Picture(), OfferDetails()
        self.message, self.verdict, self.unused = plain_label(), plain_label(), plain_label()
        self.table, self.variants = OfferTable(self._row_picked), narrow_combo_box()
        self.all_button = QtGui.QPushButton(tr("Show all sizes"))
        self.remedy_button = QtGui.QPushButton(tr("Find remedies"))
        self.part_button = QtGui.QPushButton(tr("Insert the part"))
        self.axis_button = QtGui.QPushButton(
            tr("Update the axis") if edited else tr("Insert the axis")
        )
        self.forms = AxisForms(axis, self._changed, self.weigher)
        self.bound = plain_label()
        self._arrange()
        self._show_bindings(load_case.bound_keys(edited) if edited else {})
        self.forms.kind.widget.activated.connect(lambda _: self._kind_picked())
        self.variants.activated.connect(lambda _: self._variant_picked())
        self.all_button.clicked.connect(lambda: self._search(everything=True))
        self.remedy_button.clicked.connect(lambda: self._find_remedies())
        self.part_button.clicked.connect(lambda: self._insert(whole_axis=False))
        self.axis_button.clicked.connect(lambda: self._insert(whole_axis=True))
        self.finished.connect(lambda _: self._stop())
        self._changed()

    @property
    def busy(self) -> bool:
        return bool(self._soon.isActive() or self.work.is_running)

    def _arrange(self) -> None:
        close = QtGui.QPushButton(tr("Close"))
        close.clicked.connect(self.reject)
        for picture in (self.sketch, self.picture):
            picture.setFixedHeight(170)
        for label in (self.verdict, self.unused):
            label.setStyleSheet("font-weight: bold")
        self.work.setFixedWidth(260)
        self.unused.hide()
        right = QtGui.QVBoxLayout()
        right.addLayout(_row((self.sketch, 2), (self.picture, 1)))
        right.addLayout(_row((self.message, 1), (self.work, 0), (self.all_button, 0)))
        right.addWidget(self.table.widget, 1)
        right.addLayout(_row((self.verdict, 1), (self.remedy_button, 0)))
        right.addWidget(self.details, 1)
        right.addWidget(self.unused)
        right.addWidget(self.bound)
        buttons = ((each, 0) for each in (self.part_button, self.axis_button, close))
        right.addLayout(_row((QtGui.QLabel(tr("Variant")), 0), (self.variants, 1), *buttons))
        self.forms.ensurePolished()  # some themes make the tabs much wider
        self.forms.setFixedWidth(max(460, self.forms.tabBar().sizeHint().width() + 12))
        whole = QtGui.QHBoxLayout(self)
        whole.addWidget(self.forms)
        whole.addLayout(right, 1)
        for button in self.findChildren(QtGui.QPushButton):
            button.setAutoDefault(False)  # Enter ends a number; it must not insert anything
        screen = QtGui.QApplication.primaryScreen().availableSize()
        self.resize(QtCore.QSize(*_SIZE).boundedTo(screen))

    def _show_bindings(self, bindings: dict[tuple[str, str], str]) -> None:
        for (section, key), binding in bindings.items():
            self.forms.forms[section].mark_bound(key, binding)
        text = tr("A new value here deletes its expression: {bindings}")
        self.bound.setText(text.format(bindings="; ".join(bindings.values())))
        self.bound.setVisible(bool(bindings))

    def keyPressEvent(self, event: Any) -> None:
        """Escape stops a search; it does not throw away a whole load case."""
        if event.key() == QtCore.Qt.Key_Escape and self.work.is_running:
            self.work.cancel_button.click()
        elif event.key() not in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter, QtCore.Qt.Key_Escape):
            super().keyPressEvent(event)

    def _stop(self) -> None:
        self._soon.stop()
        self.work.abandon()

    def _changed(self) -> None:
        self._rated = None
        self.work.abandon()
        self._soon.start()
        self._enable_buttons()

    def _edited_axis(self) -> Object | None:
        """It may have been deleted, or its document closed, while the dialog was open."""
        if self._edited and self._edited[0] in FreeCAD.listDocuments():
            return FreeCAD.getDocument(self._edited[0]).getObject(self._edited[1])
        return None

    def _merged(self, typed: Axis) -> Axis:
        """The object's properties can be changed while the dialog is open."""
        edited = self._edited_axis()
        axis: Axis = merged(self._opened, typed, load_case.axis_of(edited)) if edited else typed
        return axis

    def _loaded(self, typed: Axis) -> Axis:
        edited = self._edited_axis()
        return axis_object.as_modelled(edited, typed) if edited else typed

    def _search(self, everything: bool) -> None:
        self._soon.stop()
        self.unused.setText(self.forms.unused_input())
        self.unused.setVisible(bool(self.unused.text()))
        try:
            axis = self._loaded(self._merged(self.forms.axis()))
        except InputError as error:
            self._stopped(str(error))
            return
        self.sketch.show_svg(layout_sketch(axis))
        roles: list[tuple[str | None, Role]] = [
            (self._wanted, "chosen"),
            (self._present, "present"),
        ]
        kept = {code: role for code, role in roles if code}
        self.work.start(partial(find_offers, axis, kept, everything), partial(self._show, axis))
        self._enable_buttons()

    def _stopped(self, reason: str) -> None:
        if self._rated is None:
            self._show(None, Offers())
        self.message.setText(reason)
        self._show_offer()

    def _show(self, axis: Axis | None, found: Offers) -> None:
        self._rated, self.found = axis, found
        first = found.rows[0].code if found.rows else None
        self.table.show(found.rows, self._wanted or first)
        self.details.show_passed_over(found.passed_over)
        self.forms.log.setText("\n".join(found.log_lines))
        if axis:
            self.message.setText(" ".join(found.remarks) or self._count(axis))
        self._show_offer()

    def _count(self, axis: Axis) -> str:
        rows = self.found.rows
        if self.found.is_complete:
            passing = sum(each.choice.result.verdict == "pass" for each in rows)
            text = tr("Parts that pass: {count}.").format(count=passing)
        elif any(each.role == "recommended" for each in rows):
            text = tr("One part is recommended for each kind of guide that suits the job.")
        else:
            text = tr("No part can be recommended. Show all sizes lists the nearest, and why.")
        if riding := axis.mass[len(self.forms.masses.entries) :]:
            weight = tr("With {kg:.3g} kg of solids on the table.")
            text += " " + weight.format(kg=sum(each.kg for each in riding))
        return text

    def _show_offer(self) -> None:
        choice = self.table.selected.choice if self.table.selected else None
        self.variants.clear()
        self.verdict.clear()
        self.details.show_choice(choice)
        self.picture.show_svg(
            axis_picture(choice.arrangement) if choice and choice.order_set else None
        )
        if choice:
            result = choice.result
            self.verdict.setText(f"{result.order_code}  {verdict_line(result)}")
            for code in dict.fromkeys((result.order_code, *choice.variants)):
                self.variants.addItem(f"{code}: {_description(result.part.family, code)}", code)
            self.variants.view().setMinimumWidth(self.variants.view().sizeHintForColumn(0) + 24)
        self._enable_buttons()

    def _row_picked(self) -> None:
        if self.table.selected:
            self._wanted = self.table.selected.code
        self._show_offer()

    def _kind_picked(self) -> None:
        self._wanted = None
        self._changed()

    def _variant_picked(self) -> None:
        """It gets a row of its own, since its figures may differ."""
        axis, code, rows = self._rated, self.variants.currentData(), self.found.rows
        assert axis

        def show(offer: Offer) -> None:
            if all(each.code != offer.code for each in rows):
                place = next((i for i, each in enumerate(rows) if each is self.table.selected), 0)
                rows.insert(place + 1, offer)
            self._wanted = offer.code
            self._show(axis, self.found)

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
        offer = None if self.busy or self._rated is None else self.table.selected
        for widget in (self.part_button, self.axis_button, self.variants):
            widget.setEnabled(offer is not None)
        self.remedy_button.setEnabled(offer is not None and offer.choice.result.verdict != "pass")
        self.all_button.setEnabled(not self.busy and not self.found.is_complete)
        self.verdict.setEnabled(self._rated is not None)

    def _insert(self, whole_axis: bool) -> None:
        edited, offer = self._edited_axis(), self.table.selected
        assert offer
        document = edited.Document if edited else FreeCAD.ActiveDocument or FreeCAD.newDocument()
        try:
            axis = with_part(self.forms.axis(), offer.code)
            if whole_axis:
                axis = self._merged(axis)
            result = check(self._loaded(axis))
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


def _row(*stretched: tuple[Any, int]) -> Any:
    row = QtGui.QHBoxLayout()
    for widget, stretch in stretched:
        row.addWidget(widget, stretch)
    return row


def _in_makers_form(code: str | None) -> str | None:
    """A code that cannot be read stays as it is; the search says what is wrong with it."""
    with suppress(InputError):
        return code and registry.part(code).order_code
    return code


def _description(family: str, code: str) -> str:
    found = registry.family(family).lookup(code)
    return found[0].description if found else ""


def _load_origin(edited: Object | None) -> Any:
    """Where the positions of loads count from, for an axis that is in the document already."""
    if edited is None:
        return FreeCAD.Placement()
    return global_placement(edited) * edited.Layout.LoadFrame

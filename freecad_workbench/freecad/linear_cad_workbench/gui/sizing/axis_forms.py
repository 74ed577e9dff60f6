"""The whole load case, on tabs. It shows only what the kind of guide and of motion read."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.choosing.kinds import (
    Kind,
    foreign_keys,
    kinds_by_title,
    unread_drive_keys,
)
from freecad.linear_cad_workbench.gui.sizing.forms import ListForm, SectionForm
from freecad.linear_cad_workbench.gui.widgets.basic import plain_label, scrolled
from freecad.linear_cad_workbench.gui.widgets.fields import Changed, ChoiceField, TextField
from PySide import QtGui

from linear_cad import Axis, InputError
from linear_cad.families import registry

# The keys of [motion] that phases or a measured cycle replace.
_RAMP_KEYS = ("speed_m_s", "acceleration_m_s2", "deceleration_m_s2")
_LIST_SECTIONS = ("mass", "force", "phase", "static_case")
_LAYOUT_TAB = 0
_MOTION_TAB = 3


class AxisForms(QtGui.QTabWidget):
    """Shows `axis` for editing, and calls `changed` on every edit.

    Attributes:
        forms: The form of each section, by the section's name.
        lists: Likewise for the sections that may come many times.
        kind: The field for the kind of guide.
        motion_source: The field for the section that gives the motion: "motion", "phase" or
            "cycle".
    """

    def __init__(self, axis: Axis, changed: Changed, weigher: Any) -> None:
        super().__init__()
        self._present_family = _family_of(axis.guide.part)
        titles = {
            "guide": tr("Guide"),
            "drive": tr("Drive"),
            "motor": tr("Motor"),
            "anti_rotation": tr("Anti-rotation, beside a single shaft"),
            "plates": tr("Table and base"),
            "motion": tr("Motion"),
            "cycle": tr("Measured cycle"),
            "environment": tr("Environment"),
            "require": tr("Requirements"),
            "tool": tr("Tool point, if its displacement matters"),
            "factors": tr("Factors from the maker's charts"),
            "select": tr("Filters"),
            "drawing": tr("Title block of the drawings"),
        }
        self.forms = {name: SectionForm(name, title, changed) for name, title in titles.items()}
        self.lists = {name: ListForm(name, changed) for name in _LIST_SECTIONS}
        self.masses = self.lists["mass"]
        self.forces = self.lists["force"]
        self.name = TextField(optional=False, changed=changed)
        self.log = plain_label()
        self.kind = ChoiceField(kinds_by_title(), changed)
        self.motion_source = ChoiceField(
            {tr("Out and back"): "motion", tr("Phases"): "phase", tr("Measured cycle"): "cycle"},
            changed,
        )
        self._add_tabs(weigher)
        positions_from = self.forms["guide"].fields["positions_from"]
        positions_from.widget.currentIndexChanged.connect(
            lambda _: weigher.count_from(positions_from.get())
        )
        self._show_axis(axis)
        for field in (self.kind, self.motion_source):
            field.widget.currentIndexChanged.connect(lambda _: self._show_what_counts())
        self._drive_code.textChanged.connect(lambda _: self._show_what_counts())
        self._show_what_counts()

    @property
    def _drive_code(self) -> Any:
        return self.forms["drive"].fields["part"].widget

    def axis(self) -> Axis:
        """Returns the axis as typed, or raises InputError. Its guide is chosen in the table."""
        source = self.motion_source.get()
        if source == "phase" and not self.lists["phase"].entries:
            raise InputError(tr("Add a phase, on the tab Motion."))
        if source == "cycle" and not self.forms["cycle"].is_given("file"):
            raise InputError(tr("Choose the file of the measured cycle, on the tab Motion."))
        unused_sections = {"phase", "cycle"} - {source}
        sections: dict[str, Any] = {}
        for name, form in self.forms.items():
            unused_keys = self._unused_keys(name)
            is_optional = name in ("tool", "motor") or (name == "motion" and source != "motion")
            if is_optional and form.is_blank(unused_keys):
                form.clear_marks()  # now an empty stroke is no fault
            elif name not in unused_sections:
                sections[name] = form.section(unused_keys)
        for name, list_form in self.lists.items():
            if name not in unused_sections:
                sections[name] = list_form.sections()
        kind = self.kind.get()
        sections["select"] = replace(
            sections["select"], family=kind.family, technology=kind.technology
        )
        return Axis(name=self.name.get() or "", **sections)

    def unused_input(self) -> str:
        """Returns a note that names what was typed for another way of giving the motion, or ""."""
        source = self.motion_source.get()
        motion = self.forms["motion"]
        unused = [motion.label(key) for key in self._unused_keys("motion") if motion.is_given(key)]
        if source != "phase" and self.lists["phase"].entries:
            unused.append(tr("Phases"))
        if source != "cycle" and not self.forms["cycle"].is_blank():
            unused.append(tr("Measured cycle"))
        text = tr("Not used with this motion, and not saved: {names}")
        return text.format(names=", ".join(unused)) if unused else ""

    def _unused_keys(self, section: str) -> tuple[str, ...]:
        """Returns the keys of `section` that the chosen way of giving the motion does not read."""
        if section == "motion" and self.motion_source.get() != "motion":
            return _RAMP_KEYS
        return ()

    def _add_tabs(self, weigher: Any) -> None:
        forms = self.forms
        forms["guide"].add_on_top(0, tr("Kind of guide"), self.kind.widget)
        forms["guide"].add_on_top(1, tr("Name"), self.name.widget)
        forms["motion"].add_on_top(0, tr("Given as"), self.motion_source.widget)
        forms["cycle"].column.insertWidget(0, self.log)
        boxes = {**forms, **self.lists, "weigher": weigher}
        tabs = {
            tr("Layout"): ("guide", "drive", "motor", "anti_rotation", "plates"),
            tr("Masses"): ("mass", "weigher"),
            tr("Forces"): ("force", "static_case"),
            tr("Motion"): ("motion", "phase", "cycle"),
            tr("Demands"): ("require", "tool", "environment", "factors"),
            tr("Buying"): ("select", "drawing"),
        }
        for title, names in tabs.items():
            self.addTab(scrolled(*(boxes[name] for name in names)), title)
        # The rows on top were added last, which is where the Tab key would reach them.
        self.setTabOrder(self.widget(_LAYOUT_TAB), self.kind.widget)
        self.setTabOrder(self.kind.widget, self.name.widget)
        self.setTabOrder(self.widget(_MOTION_TAB), self.motion_source.widget)

    def _show_axis(self, axis: Axis) -> None:
        self.name.set(axis.name)
        self.kind.set(Kind(axis.select.family, axis.select.technology))
        self.motion_source.set(_motion_source_of(axis))
        for name, form in self.forms.items():
            form.show_section(getattr(axis, name))
        for name, list_form in self.lists.items():
            list_form.show_sections(getattr(axis, name))

    def _show_what_counts(self) -> None:
        """Hides the fields that are not read.

        Another family's field stays while it holds a value, since that value is saved.
        """
        source = self.motion_source.get()
        guide_family = self.kind.get().implied_family or self._present_family
        drive_family = _family_of(self._drive_code.text()) or guide_family
        foreign = foreign_keys(guide_family) | unread_drive_keys(drive_family)
        for section, form in self.forms.items():
            hidden = {
                name
                for name in form.fields
                if f"{section}.{name}" in foreign and not form.is_given(name)
            }
            form.hide_fields({*hidden, *self._unused_keys(section)})
            is_unused_cycle = section == "cycle" and source != "cycle"
            form.setHidden(hidden == set(form.fields) or is_unused_cycle)
        stroke = self.forms["motion"].fields["stroke_mm"].widget.findChild(QtGui.QLineEdit)
        stroke.setPlaceholderText("" if source == "motion" else tr("not given"))
        self.lists["phase"].setHidden(source != "phase")


def _motion_source_of(axis: Axis) -> str:
    if axis.cycle:
        return "cycle"
    return "phase" if axis.phase else "motion"


def _family_of(code: str | None) -> str | None:
    """Returns the family of the part `code`, or None if it is missing or cannot be read."""
    if code:
        with suppress(InputError):
            return registry.part(code).family
    return None

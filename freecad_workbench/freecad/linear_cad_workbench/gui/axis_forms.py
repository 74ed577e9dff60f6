"""The whole load case, on tabs. It shows only what the kind of guide and of motion read."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from freecad.linear_cad_workbench.gui.fields import Changed, ChoiceField, TextField
from freecad.linear_cad_workbench.gui.forms import ListForm, SectionForm, plain_label, scrolled
from freecad.linear_cad_workbench.host import tr
from freecad.linear_cad_workbench.kinds import Kind, foreign_keys, kinds_by_title
from PySide import QtGui

from linear_cad import Axis, InputError
from linear_cad.families import registry

_RAMP_KEYS = ("speed_m_s", "acceleration_m_s2", "deceleration_m_s2")


class AxisForms(QtGui.QTabWidget):
    def __init__(self, axis: Axis, changed: Changed, weigher: Any) -> None:
        super().__init__()
        self._present_family = _family_of(axis.guide.part)
        titles = {
            "guide": tr("Guide"),
            "drive": tr("Drive"),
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
        self.lists = {
            name: ListForm(name, changed) for name in ("mass", "force", "phase", "static_case")
        }
        self.masses, self.forces = self.lists["mass"], self.lists["force"]
        self.name, self.log = TextField(False, changed), plain_label()
        self.kind = ChoiceField(kinds_by_title(), changed)
        ways = {tr("Out and back"): "", tr("Phases"): "phase", tr("Measured cycle"): "cycle"}
        self.way = ChoiceField(ways, changed)
        self._arrange(weigher)
        self._show_axis(axis)
        for field in (self.kind, self.way):
            field.widget.currentIndexChanged.connect(lambda _: self._show_what_counts())
        self._show_what_counts()

    def _arrange(self, weigher: Any) -> None:
        forms, lists = self.forms, self.lists
        forms["guide"].add_on_top(0, tr("Kind of guide"), self.kind.widget)
        forms["guide"].add_on_top(1, tr("Name"), self.name.widget)
        forms["motion"].add_on_top(0, tr("Given as"), self.way.widget)
        forms["cycle"].column.insertWidget(0, self.log)
        tabs = {
            tr("Layout"): (forms["guide"], forms["drive"], forms["anti_rotation"], forms["plates"]),
            tr("Masses"): (self.masses, weigher),
            tr("Forces"): (self.forces, lists["static_case"]),
            tr("Motion"): (forms["motion"], lists["phase"], forms["cycle"]),
            tr("Demands"): (
                forms["require"],
                forms["tool"],
                forms["environment"],
                forms["factors"],
            ),
            tr("Buying"): (forms["select"], forms["drawing"]),
        }
        for title, widgets in tabs.items():
            self.addTab(scrolled(*widgets), title)
        # The rows on top were added last, which is where the Tab key would reach them.
        self.setTabOrder(self.widget(0), self.kind.widget)
        self.setTabOrder(self.kind.widget, self.name.widget)
        self.setTabOrder(self.widget(3), self.way.widget)

    def _show_axis(self, axis: Axis) -> None:
        self.name.set(axis.name)
        self.kind.set(Kind(axis.select.family, axis.select.technology))
        self.way.set("cycle" if axis.cycle else "phase" if axis.phase else "")
        for name, form in self.forms.items():
            form.show_section(getattr(axis, name))
        for name, entries in self.lists.items():
            entries.show_sections(getattr(axis, name))

    def _show_what_counts(self) -> None:
        """Another family's field stays while it holds a value, since that value is kept."""
        way = self.way.get()
        foreign = foreign_keys(self.kind.get().family_meant or self._present_family)
        for section, form in self.forms.items():
            hidden = {
                name
                for name in form.fields
                if f"{section}.{name}" in foreign and not form.is_given(name)
            }
            form.hide_fields(hidden | set(_RAMP_KEYS if section == "motion" and way else ()))
            form.setHidden(hidden == set(form.fields) or (section == "cycle" and way != "cycle"))
        stroke = self.forms["motion"].fields["stroke_mm"].widget.findChild(QtGui.QLineEdit)
        stroke.setPlaceholderText(tr("not given") if way else "")
        self.lists["phase"].setHidden(way != "phase")

    def unused_input(self) -> str:
        """Names what was typed for another way of giving the motion."""
        way, motion, unused = self.way.get(), self.forms["motion"], []
        if way:
            unused += [motion.label(name) for name in _RAMP_KEYS if motion.is_given(name)]
        if way != "phase" and self.lists["phase"].entries:
            unused.append(tr("Phases"))
        if way != "cycle" and not self.forms["cycle"].is_blank():
            unused.append(tr("Measured cycle"))
        text = tr("Not used with this motion, and not saved: {names}")
        return text.format(names=", ".join(unused)) if unused else ""

    def axis(self) -> Axis:
        """Without a part, which is chosen in the table."""
        way = self.way.get()
        if way == "phase" and not self.lists["phase"].entries:
            raise InputError(tr("Add a phase, on the tab Motion."))
        if way == "cycle" and not self.forms["cycle"].is_given("file"):
            raise InputError(tr("Choose the file of the measured cycle, on the tab Motion."))
        unused = {"phase", "cycle"} - {way}
        sections: dict[str, Any] = {}
        for name, form in self.forms.items():
            ignored = _RAMP_KEYS if name == "motion" and way else ()
            is_optional = name == "tool" or bool(ignored)
            if is_optional and form.is_blank(ignored):
                form.clear_marks()  # now an empty stroke is no fault
            elif name not in unused:
                sections[name] = form.section(ignored)
        sections |= {
            name: entries.sections() for name, entries in self.lists.items() if name not in unused
        }
        sections["select"] = replace(sections["select"], **self.kind.get()._asdict())
        return Axis(name=self.name.get() or "", **sections)


def _family_of(code: str | None) -> str | None:
    with suppress(InputError):
        return code and registry.part(code).family
    return None

"""A typed number means what the dialog shows, whatever the unit scheme and the locale."""

from contextlib import contextmanager
from dataclasses import replace

import FreeCAD
import FreeCADGui
import hands
from common import ROOT, reopened, same
from freecad.linear_cad_workbench import axis_object
from freecad.linear_cad_workbench.gui.sizing.sizing_dialog import SizingDialog
from hands import searched, settle, type_in
from PySide import QtCore, QtGui

from linear_cad import Force, Mass, load_axis
from linear_cad.axis.axis_file import axis_from_toml, axis_to_toml

# The filters keep each search short.
START = """
guide = {part = "R0442 213 01", rails = 1, carriages_per_rail = 1}
motion = {stroke_mm = 100, speed_m_s = 1}
select = {family = "ball-rail", max_height_mm = 13}
"""
TYPED = {
    "guide": {
        "rails": "2",
        "carriages_per_rail": "2",
        "rail_spacing_mm": "120",
        "carriage_spacing_mm": "80,5",
    },
    "drive": {"z_mm": "-12.5"},
    "motion": {
        "stroke_mm": "300",
        "cycles_per_minute": "20",
        "speed_m_s": "0.8",
        "acceleration_m_s2": "2,5",
    },
    "environment": {"peak_temperature_c": "0"},
    "require": {"life_hours": "20 000", "life_km": "5000", "load_factor": "1.25"},
}
TYPED_MASSES = [{"kg": "200", "at_mm": ("20", "", "45")}, {"kg": "2.5 kg"}]
TYPED_FORCES = [{"newtons": ("", "2,5", "500"), "newton_metres": ("20 Nm", "20", "")}]
AS_FILE = """
mass = [{kg = 200, at_mm = [20, 0, 45]}, {kg = 2.5}]
force = [{newtons = [0, 2.5, 500], newton_metres = [20, 20, 0]}]
drive = {z_mm = -12.5}
motion = {stroke_mm = 300, cycles_per_minute = 20, speed_m_s = 0.8, acceleration_m_s2 = 2.5}
environment = {peak_temperature_c = 0}
require = {life_hours = 20000, life_km = 5000, load_factor = 1.25}
select = {family = "ball-rail", max_height_mm = 13}
[guide]
part = "R0442 213 01"
rails = 2
carriages_per_rail = 2
rail_spacing_mm = 120
carriage_spacing_mm = 80.5
"""
AWKWARD = """
name = " Two\\nlines "
mass = [{kg = 1.234, at_mm = [0.30000000000000004, -1e-12, 45.678]}]
force = [{newtons = [1e-7, 33.333333333333336, -40], newton_metres = [0.001, 0, 1.001]}]
drive = {y_mm = 1.2345678901234567e-5, z_mm = -0.1}
environment = {temperature_c = 21.123456789012, peak_temperature_c = 0}
require = {life_hours = 12345.678901234567, load_factor = 1.0000000001}
select = {family = "ball-rail", max_height_mm = 13.001, preload = false}
[guide]
part = "R0442 213 01"
rails = 2
carriages_per_rail = 2
rail_spacing_mm = 120.00000000001
carriage_spacing_mm = 80.125
overtravel_mm = 0
[motion]
stroke_mm = 300.001
cycles_per_minute = 0.0033333333333333335
speed_m_s = 0.8333333333333334
acceleration_m_s2 = 7.000000000000001
"""


@contextmanager
def german():
    """As the preferences set it, and as a German desktop does."""
    general = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General")
    FreeCADGui.setLocale("German")
    general.SetInt("UseLocaleFormatting", 1)  # that of the selected language
    general.SetBool("SubstituteDecimalSeparator", True)
    QtCore.QLocale.setDefault(QtCore.QLocale("de_DE"))
    hands.WINDOW.setLocale(QtCore.QLocale("de_DE"))
    try:
        assert "," in FreeCAD.Units.Quantity("2.5 kg").UserString
        yield
    finally:
        FreeCADGui.setLocale("English")
        general.RemInt("UseLocaleFormatting")
        general.RemBool("SubstituteDecimalSeparator")
        QtCore.QLocale.setDefault(QtCore.QLocale.c())
        hands.WINDOW.setLocale(QtCore.QLocale.c())


def under_every_scheme(action):
    try:
        for scheme in range(len(FreeCAD.Units.listSchemas())):
            FreeCAD.Units.setSchema(scheme)
            action()
    finally:
        FreeCAD.Units.setSchema(0)


def opened(axis, edited=None):
    dialog = SizingDialog(axis, edited)
    dialog.show()
    return dialog


def fill(form, texts):
    for name, text in texts.items():
        field = form.fields[name]
        if isinstance(text, str):
            type_in(field.edit, text)
        else:
            for part, each in zip(field.components.values(), text, strict=True):
                type_in(part.edit, each)


def update(dialog):
    assert searched(dialog).axis_button.isEnabled(), dialog.message.text()
    dialog.axis_button.click()
    assert dialog.result() == QtGui.QDialog.Accepted, dialog.message.text()


def without_part(axis):
    return replace(axis, guide=replace(axis.guide, part=None))


def is_marked(field):
    picture = field.edit.grab().toImage()
    colour = picture.pixelColor(picture.width() // 2, 0)
    return colour.red() > 200 and colour.green() < 100


def case_typed_numbers_give_the_axis_file(document, given):
    start = axis_from_toml(START)
    expected = axis_from_toml(AS_FILE)

    def typed():
        dialog = opened(start)
        forms = dialog.forms
        for name, texts in TYPED.items():
            fill(forms.forms[name], texts)
        for loads, entries in ((forms.masses, TYPED_MASSES), (forms.forces, TYPED_FORCES)):
            for texts in entries:
                loads.add_button.click()
                fill(loads.entries[-1], texts)
        return dialog

    def compare():
        dialog = typed()
        same(dialog.forms.axis(), without_part(expected))
        dialog.close()

    under_every_scheme(compare)
    with german():
        under_every_scheme(compare)
        update(typed())
    same(axis_object.axis_of(document.LinearAxis), expected)


def case_opening_and_updating_changes_nothing(document, given):
    axis = axis_from_toml(AWKWARD)
    axis_object.add_axis(document, axis)
    document.recompute()
    obj = reopened(document).LinearAxis

    def pass_through():
        dialog = opened(axis_object.axis_of(obj), obj)
        for edit in dialog.forms.findChildren(QtGui.QLineEdit):
            hands.press(edit, QtCore.Qt.Key_Return)
            hands.leave(edit)
        update(dialog)
        same([obj.LoadCase, axis_object.axis_of(obj)], [axis_to_toml(axis), axis])

    pass_through()
    with german():
        under_every_scheme(pass_through)


def case_every_example_passes_through_the_forms(document, given):
    for path in (ROOT / "examples").glob("*.toml"):
        axis = load_axis(path)
        dialog = SizingDialog(axis)
        same(dialog.forms.axis(), without_part(axis))
        same(dialog.forms.unused_input(), "")
        dialog.close()


def case_what_cannot_be_read_is_marked_and_named(document, given):
    dialog = opened(axis_from_toml(AS_FILE))
    mass = dialog.forms.masses.entries[1].fields["kg"]
    force = dialog.forms.forces.entries[0].fields["newtons"].components["Z"]
    for tab, field, text, message in (
        (1, mass, "1,200", "m2, Mass: 1,200 reads two ways. Write 1200 or 1.2."),
        (1, mass, "", "m2, Mass: It is empty."),
        (2, force, "5 kg", "F1, Force: Z: 'kg' is no unit"),
    ):
        dialog.forms.setCurrentIndex(tab)
        type_in(field.edit, text)
        assert searched(dialog).message.text().startswith(message), dialog.message.text()
        assert is_marked(field), text
        same(dialog.table.offers, [])
        assert not dialog.axis_button.isEnabled() and not dialog.part_button.isEnabled()
        type_in(field.edit, "2")
        assert searched(dialog).axis_button.isEnabled() and not is_marked(field)
    speed = dialog.forms.forms["motion"].fields["speed_m_s"]
    type_in(speed.edit, "0")
    assert "speed_m_s is 0" in searched(dialog).message.text()
    type_in(speed.edit, "")
    same(dialog.forms.axis().motion.speed_m_s, None)


def case_a_typed_unit_is_shown_converted(document, given):
    dialog = opened(axis_from_toml(AS_FILE))
    mass = dialog.forms.masses.entries[0].fields["kg"]
    same(mass.widget.findChild(QtGui.QLabel).text(), "kg")
    mass.edit.selectAll()
    for letter in "1234 g":
        hands.press(mass.edit, 0, letter)
    searched(dialog)
    hands.leave(mass.edit)
    same(mass.edit.text(), "1.2340")
    assert dialog.axis_button.isEnabled()  # or the click that left the field would be lost
    mass.edit.setSelection(4, 1)
    hands.press(mass.edit, 0, "5")
    same(dialog.forms.axis().mass[0].kg, 1.235)


def case_totals(document, given):
    masses = (Mass(kg=6, at_mm=(20, 0, 45)), Mass(kg=2, at_mm=(100, 40, 5)))
    forces = (
        Force(newtons=(0, 0, -40), at_mm=(60, 0, 0)),
        Force(newtons=(100, 0, 0), at_mm=(0, 0, 50), newton_metres=(2, 0, 0), travel="out"),
    )
    dialog = searched(opened(replace(axis_from_toml(AS_FILE), mass=masses, force=forces)))
    same(
        dialog.forms.masses.totals.text().splitlines(),
        ["Total mass: 8 kg, weight 78.45 N", "Centre of gravity: X 40 mm,  Y 10 mm,  Z 35 mm"],
    )
    same(
        dialog.forms.forces.totals.text().splitlines(),
        [
            "Travelling out (+X)",
            "Sum of forces: X 100 N,  Y 0 N,  Z -40 N",
            "Moments about the origin: X 2 Nm,  Y 7.4 Nm,  Z 0 Nm",
            "",
            "Travelling back (−X)",
            "Sum of forces: X 0 N,  Y 0 N,  Z -40 N",
            "Moments about the origin: X 0 Nm,  Y 2.4 Nm,  Z 0 Nm",
        ],
    )
    type_in(dialog.forms.masses.entries[1].fields["kg"].edit, "200")
    assert "Total mass: 206 kg" in dialog.forms.masses.totals.text()


def case_lengths_in_the_insert_panel(document, given):
    panel = hands.open_panel()
    type_in(panel.code, "R0445 202 31, 246")

    def type_length():
        type_in(panel.lengths["length"].edit, "496.5")
        same(panel.lengths["length"].get(), 496.5)

    with german():
        under_every_scheme(type_length)
    type_in(panel.lengths["length"].edit, "1.200")
    hands.pick(panel.options["size"], "15")
    assert panel.summary.text().startswith("Length: 1.200 reads two ways"), panel.summary.text()
    assert is_marked(panel.lengths["length"])
    assert not hands.task_button(QtGui.QDialogButtonBox.Ok)
    type_in(panel.lengths["length"].edit, "39,6 cm")
    settle(lambda: panel.part)
    assert hands.task_button(QtGui.QDialogButtonBox.Ok)
    same(document.Objects[0].OrderCode, "R0445 502 31, 396 mm")

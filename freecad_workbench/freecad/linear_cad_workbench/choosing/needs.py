"""The changes that a conditional offer needs, in the words of the forms, and in the model."""

from collections.abc import Sequence

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.base.objects import Object, with_role
from freecad.linear_cad_workbench.base.properties import overwrite
from freecad.linear_cad_workbench.inputs.keys import key_named

from linear_cad.inputs.quantities import format_editable
from linear_cad.workflows.changes import Change


def changes_text(changes: Sequence[Change]) -> str:
    """Returns `changes` as the forms would show them, such as "Side stops = yes"."""
    return "; ".join(map(_change_text, changes))


def _change_text(change: Change) -> str:
    key = key_named(change.section, change.key)
    if change.value is None:
        value = tr("not given")
    elif isinstance(change.value, bool):
        value = tr("yes") if change.value else tr("no")
    elif isinstance(change.value, str):
        value = tr(change.value)
    else:
        value = f"{format_editable(change.value)} {key.unit}".rstrip()
    return f"{tr(key.label)} = {value}"


def thicken_plates(axis: Object, changes: Sequence[Change]) -> None:
    """Gives the plain plates of `axis` any thickness that is among the `changes`.

    A plate's own thickness counts over the axis's; one that has none follows by itself.
    """
    new_values = {change.key: change.value for change in changes}
    for plate in with_role(axis.Group, "plate"):
        thickness_mm = new_values.get(f"{plate.Side}_thickness_mm")
        if thickness_mm and not plate.Blank and not plate.AutoThickness:
            overwrite(plate, "Thickness", thickness_mm)

"""The field for what an order code says beyond options and lengths: a screw's ends, or a brake."""

from typing import NamedTuple

from freecad.linear_cad_workbench.base.host import tr
from freecad.linear_cad_workbench.gui.widgets.fields import Changed, ChoiceField, Field, TextField


class ExtrasField(NamedTuple):
    """A field whose value is the text of a part's extras, and its label."""

    label: str
    field: Field


def extras_field(family: str, changed: Changed) -> ExtrasField | None:
    """Returns the field for parts of `family`, which calls `changed`; None if they have none."""
    if family == "motor":
        return ExtrasField(tr("Brake"), ChoiceField({tr("no"): "", tr("yes"): "brake"}, changed))
    if family == "screw":
        field = TextField(optional=False, changed=changed)
        field.widget.setPlaceholderText(tr("the usual ones"))
        tip = tr("The supports for which the ends are machined, such as: {examples}")
        field.widget.setToolTip(tip.format(examples="BK12/BF12; FK12/free, keyway; unmachined"))
        return ExtrasField(tr("Ends"), field)
    return None

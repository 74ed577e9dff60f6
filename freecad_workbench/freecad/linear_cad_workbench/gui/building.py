"""The commands that build on parts and axes."""

from collections.abc import Iterator

import FreeCADGui
from freecad.linear_cad_workbench import frames, plate_object, riders
from freecad.linear_cad_workbench.bearings import add_bearing
from freecad.linear_cad_workbench.gui import selection
from freecad.linear_cad_workbench.gui.density_dialog import ask_density
from freecad.linear_cad_workbench.gui.messages import tell, warn
from freecad.linear_cad_workbench.hole_sketch import add_hole_sketch
from freecad.linear_cad_workbench.host import tr, undo_step
from freecad.linear_cad_workbench.layout_object import SIDES, arrangement_of
from freecad.linear_cad_workbench.load_case import axis_of
from freecad.linear_cad_workbench.plate_design import drill_pattern, no_pattern
from freecad.linear_cad_workbench.proxy import Object, require_current, role_of

from linear_cad import InputError


def add_bearings(parts: list[Object]) -> None:
    """A selected bearing stands for its track."""
    tracks = dict.fromkeys(getattr(each, "Track", None) or each for each in parts)
    with undo_step(parts[0].Document, tr("Add carriage or bushing")):
        added = [add_bearing(each) for each in tracks]
    _warn_of([each.Mismatch for each in added])


def mounting_frames(parts: list[Object]) -> None:
    picked = {each.Object: each.SubElementNames for each in FreeCADGui.Selection.getSelectionEx()}
    holes = {part: {frames.hole_at(part, name) for name in picked[part]} for part in parts}
    with undo_step(parts[0].Document, tr("Mounting frames")):
        for part, found in holes.items():
            indices = sorted(index for index in found if index is not None)
            for index in indices:
                frames.add_hole_frame(part, index)
            if not indices:
                frames.add_frames(part)


def table_and_base(axes: list[Object]) -> None:
    axis = axes[0]
    require_current(axis)
    solids = [each for each in selection.own_solids() if role_of(each) not in ("plate", "holes")]
    remarks: list[str] = []
    with undo_step(axis.Document, tr("Table and base")):
        made = [plate_object.drill_solid(axis, each) for each in solids] or [
            plate_object.add_plate(axis, side) for side in _open_sides(axis, "plate", remarks)
        ]
        axis.Document.recompute()
        for each in made:
            require_current(each)
    _report(made, remarks)


def hole_sketches(axes: list[Object]) -> None:
    axis = axes[0]
    require_current(axis)
    remarks: list[str] = []
    with undo_step(axis.Document, tr("Hole sketches")):
        made = [add_hole_sketch(axis, side) for side in _open_sides(axis, "holes", remarks)]
    _report(made, remarks)


def ride_on_table(axes: list[Object]) -> None:
    axis, solids = axes[0], selection.own_solids()
    if not solids:
        raise InputError(tr("Select the solids that ride on the table."))
    require_current(axis.Layout)
    is_table = all(role_of(each) == "plate" and each.Side == "table" for each in solids)
    material = axis_of(axis).plates.table_material if is_table else "steel"
    if (density := ask_density(material)) is None:
        return
    with undo_step(axis.Document, tr("Ride on the table")):
        for solid in solids:
            riders.add_rider(axis, solid, density)


def _open_sides(axis: Object, role: str, remarks: list[str]) -> Iterator[str]:
    """The sides that have holes, and no such object yet. `remarks` gets why another has none."""
    arrangement = arrangement_of(axis.Layout)
    done = {each.Side for each in axis.Group if role_of(each) == role}
    for side in SIDES:
        if drill_pattern(arrangement, side) is None:
            remarks.append(no_pattern(side))
        elif side not in done:
            yield side


def _report(made: list[Object], remarks: list[str]) -> None:
    if not made and not remarks:
        tell(tr("The axis has them already."))
    _warn_of([*remarks, *(text for each in made for text in each.Warnings)])


def _warn_of(texts: list[str]) -> None:
    if any(texts):
        warn("\n\n".join(dict.fromkeys(filter(None, texts))))

"""The commands that build on parts and axes."""

import FreeCADGui
from freecad.linear_cad_workbench import plate_object
from freecad.linear_cad_workbench.base.host import tr, undo_step
from freecad.linear_cad_workbench.base.objects import Object, role_of, with_role
from freecad.linear_cad_workbench.base.recompute import require_current
from freecad.linear_cad_workbench.building import frames, riders
from freecad.linear_cad_workbench.building.bearings import add_bearing
from freecad.linear_cad_workbench.design.plate_design import drill_pattern, no_pattern_message
from freecad.linear_cad_workbench.gui import selection
from freecad.linear_cad_workbench.gui.commands.density_dialog import ask_density
from freecad.linear_cad_workbench.gui.messages import tell, warn
from freecad.linear_cad_workbench.hole_sketch import add_hole_sketch
from freecad.linear_cad_workbench.inputs.load_case import axis_of
from freecad.linear_cad_workbench.layout_object import SIDES, arrangement_of

from linear_cad import InputError


def add_bearings(parts: list[Object]) -> None:
    """Adds a bearing to each track among `parts`. A bearing among them stands for its track."""
    tracks = dict.fromkeys(getattr(part, "Track", None) or part for part in parts)
    with undo_step(parts[0].Document, tr("Add carriage or bushing")):
        bearings = [add_bearing(track) for track in tracks]
    _warn_of([bearing.Mismatch for bearing in bearings])


def mounting_frames(parts: list[Object]) -> None:
    """Adds frames to each of `parts`: at its selected holes, or else all of its named ones."""
    elements = {item.Object: item.SubElementNames for item in FreeCADGui.Selection.getSelectionEx()}
    selected_holes = {part: _holes_at(part, elements[part]) for part in parts}
    with undo_step(parts[0].Document, tr("Mounting frames")):
        for part, indices in selected_holes.items():
            for index in indices:
                frames.add_hole_frame(part, index)
            if not indices:
                frames.add_frames(part)


def table_and_base(axes: list[Object]) -> None:
    """Drills the selected solids for the first of `axes`, or else gives it plain plates."""
    axis = axes[0]
    require_current(axis)
    solids = [obj for obj in selection.own_solids() if role_of(obj) not in ("plate", "holes")]
    with undo_step(axis.Document, tr("Table and base")):
        if solids:
            plates = [plate_object.drill_solid(axis, solid) for solid in solids]
            remarks = []
        else:
            plates = [plate_object.add_plate(axis, side) for side in _sides_lacking(axis, "plate")]
            remarks = _remarks_on_sides_without_holes(axis)
        axis.Document.recompute()
        for plate in plates:
            require_current(plate)
    _report(plates, remarks)


def hole_sketches(axes: list[Object]) -> None:
    """Gives the first of `axes` a hole sketch on each side that has none yet."""
    axis = axes[0]
    require_current(axis)
    with undo_step(axis.Document, tr("Hole sketches")):
        sketches = [add_hole_sketch(axis, side) for side in _sides_lacking(axis, "holes")]
    _report(sketches, _remarks_on_sides_without_holes(axis))


def ride_on_table(axes: list[Object]) -> None:
    """Asks for a density, and lets the selected solids ride on the first of `axes`."""
    axis = axes[0]
    solids = selection.own_solids()
    if not solids:
        raise InputError(tr("Select the solids that ride on the table."))
    require_current(axis.Layout)
    is_table = all(role_of(solid) == "plate" and solid.Side == "table" for solid in solids)
    density = ask_density(axis_of(axis).plates.table_material if is_table else "steel")
    if density is None:
        return
    with undo_step(axis.Document, tr("Ride on the table")):
        for solid in solids:
            riders.add_rider(axis, solid, density)


def _holes_at(part: Object, elements: list[str]) -> list[int]:
    """Returns the indices of the fixing holes to which these edges and faces belong."""
    indices = {frames.hole_at(part, element) for element in elements}
    return sorted(index for index in indices if index is not None)


def _sides_with_holes(axis: Object) -> list[str]:
    arrangement = arrangement_of(axis.Layout)
    return [side for side in SIDES if drill_pattern(arrangement, side) is not None]


def _sides_lacking(axis: Object, role: str) -> list[str]:
    """Returns the sides that have holes, but no object of this `role` yet."""
    done = {obj.Side for obj in with_role(axis.Group, role)}
    return [side for side in _sides_with_holes(axis) if side not in done]


def _remarks_on_sides_without_holes(axis: Object) -> list[str]:
    return [no_pattern_message(side) for side in SIDES if side not in _sides_with_holes(axis)]


def _report(added: list[Object], remarks: list[str]) -> None:
    if not added and not remarks:
        tell(tr("The axis has them already."))
    _warn_of(remarks + [warning for obj in added for warning in obj.Warnings])


def _warn_of(texts: list[str]) -> None:
    """Shows those `texts` that are not empty in one warning, each of them once."""
    paragraphs = dict.fromkeys(text for text in texts if text)
    if paragraphs:
        warn("\n\n".join(paragraphs))

"""The workbench's commands. Each is one undo step, and bad input ends in a message."""

from collections.abc import Callable
from dataclasses import dataclass

import FreeCADGui
from freecad.linear_cad_workbench.base.host import icon_path, tr
from freecad.linear_cad_workbench.base.objects import Object
from freecad.linear_cad_workbench.gui import selection
from freecad.linear_cad_workbench.gui.commands import building, choosing, output
from freecad.linear_cad_workbench.gui.commands.player import PLAYER, play_stroke
from freecad.linear_cad_workbench.gui.messages import run_command


@dataclass
class Command:
    """One entry of the toolbar and the menu. FreeCAD calls its methods."""

    name: str
    icon: str
    text: str
    tip: str
    action: Callable[..., None]
    # Finds the objects that the action is called with. It needs at least one.
    subjects: Callable[[], list[Object]] | None = None

    def GetResources(self) -> dict[str, str]:
        """Returns its icon and its texts."""
        return {"Pixmap": icon_path(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        """Returns whether it can be used: no task panel is open, and it has its subjects."""
        if FreeCADGui.Control.activeDialog():
            return False
        return self.subjects is None or bool(self.subjects())

    def Activated(self) -> None:
        """Runs its action, after stopping a stroke that is playing."""
        if PLAYER.is_playing and self.action is not play_stroke:
            PLAYER.stop()
        if self.subjects is None:
            run_command(self.action)
        else:
            run_command(self.action, self.subjects())


def register_commands() -> list[str]:
    """Adds the commands to FreeCAD, and returns their names in the toolbar's order."""
    names = []
    commands = _choosing_commands() + _axis_commands() + _part_commands()
    commands += _file_commands() + _output_commands()
    for command in commands:
        name = f"LinearCAD_{command.name}"
        FreeCADGui.addCommand(name, command)
        names.append(name)
    return names


def _choosing_commands() -> list[Command]:
    return [
        Command(
            name="InsertPart",
            icon="part",
            text=tr("Insert part…"),
            tip=tr("Find a catalogue part and insert it"),
            action=choosing.insert_part,
        ),
        Command(
            name="SizeAndSelect",
            icon="size",
            text=tr("Size and select…"),
            tip=tr("Describe the job, and choose among the parts that carry it"),
            action=choosing.size_and_select,
        ),
    ]


def _axis_commands() -> list[Command]:
    return [
        Command(
            name="Plates",
            icon="plates",
            text=tr("Table and base"),
            tip=tr("Give the axis a drilled table and base, or drill the solids that are selected"),
            action=building.table_and_base,
            subjects=selection.axes,
        ),
        Command(
            name="HoleSketches",
            icon="holes",
            text=tr("Hole sketches"),
            tip=tr("Draw the holes of the axis's table and base as circles that follow it"),
            action=building.hole_sketches,
            subjects=selection.axes,
        ),
        Command(
            name="Ride",
            icon="ride",
            text=tr("Ride on the table…"),
            tip=tr("Let the selected solids move with the table, and count their mass"),
            action=building.ride_on_table,
            subjects=selection.axes,
        ),
        Command(
            name="Play",
            icon="play",
            text=tr("Play the stroke"),
            tip=tr("Move the table out and back; click again to stop"),
            action=play_stroke,
            subjects=selection.axes,
        ),
    ]


def _part_commands() -> list[Command]:
    return [
        Command(
            name="AddBearing",
            icon="bearing",
            text=tr("Add carriage or bushing"),
            tip=tr("Put the matching carriage or bushing on the selected rail or shaft"),
            action=building.add_bearings,
            subjects=selection.parts,
        ),
        Command(
            name="MountingFrames",
            icon="frames",
            text=tr("Mounting frames"),
            tip=tr("Add frames that follow the selected part or hole, to attach or join to"),
            action=building.mounting_frames,
            subjects=selection.parts,
        ),
        Command(
            name="Equivalents",
            icon="equivalents",
            text=tr("Equivalents…"),
            tip=tr("Swap the selected part, or an axis's bearings, for an equivalent"),
            action=choosing.show_equivalents,
            subjects=selection.parts_and_axes,
        ),
    ]


def _file_commands() -> list[Command]:
    return [
        Command(
            name="OpenAxis",
            icon="open",
            text=tr("Open axis file…"),
            tip=tr("Make an axis from an axis file"),
            action=choosing.open_axis_file,
        ),
        Command(
            name="SaveAxis",
            icon="save",
            text=tr("Save axis file…"),
            tip=tr("Save the selected axis for the command line"),
            action=output.save_axis_file,
            subjects=selection.axes,
        ),
    ]


def _output_commands() -> list[Command]:
    return [
        Command(
            name="Drawing",
            icon="drawing",
            text=tr("Purchase drawing"),
            tip=tr("Make a TechDraw page for each selected part"),
            action=output.purchase_drawing,
            subjects=selection.parts_and_axes,
        ),
        Command(
            name="Bill",
            icon="bill",
            text=tr("Bill of materials"),
            tip=tr("List the parts of the selection, or of the document, in a spreadsheet"),
            action=output.bill_of_materials,
        ),
        Command(
            name="Export",
            icon="export",
            text=tr("Export STEP or STL…"),
            tip=tr("Write the selected parts, axes or plates to a file"),
            action=output.export_model,
            subjects=selection.selected,
        ),
        Command(
            name="Report",
            icon="report",
            text=tr("Calculation report…"),
            tip=tr("Write the selected axis's calculation as an HTML page"),
            action=output.calculation_report,
            subjects=selection.axes,
        ),
        Command(
            name="Pack",
            icon="pack",
            text=tr("Purchase pack…"),
            tip=tr("Write all that is needed to order and mount the selected axis"),
            action=output.purchase_pack,
            subjects=selection.axes,
        ),
    ]

"""What a screw and a belt share once they have their place beside the guide."""

from linear_cad.families.drives.room import Place
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.drive_rating import FittedDrive
from linear_cad.model.part import Part


class PlacedDrive(FittedDrive):
    """The drive with the main `part` at its `place`, and the `motor` that the axis names."""

    def __init__(self, part: Part, place: Place, motor: Part | None) -> None:
        self.part = part
        self.table_raised_mm = place.table_raised_mm
        self._place = place
        self._motor = motor

    def as_the_guide_feels(self, duty: Duty) -> Duty:
        """`duty` with its line of force on the screw's axis, or on the belt's upper strand."""
        return self._place.as_the_guide_feels(duty)

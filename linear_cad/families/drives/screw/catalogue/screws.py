"""A screw of some length: where its shoulders and its nut lie."""

from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_plain
from linear_cad.families.drives.screw.catalogue.ends import Ends
from linear_cad.families.drives.screw.catalogue.nuts import NutSpec, bar_kg


class ScrewSpec(NamedTuple):
    """A screw with its nut, in mm. It runs from the driven tip at x = 0 to x = `length`."""

    nut: NutSpec
    length: float
    ends: Ends

    @property
    def fixed_shoulder_x(self) -> float:
        """Where the thread starts."""
        return self.ends.driven_length

    @property
    def far_shoulder_x(self) -> float:
        """Where the thread stops."""
        return self.length - self.ends.far_length

    @property
    def thread_length(self) -> float:
        """From shoulder to shoulder."""
        return round(self.far_shoulder_x - self.fixed_shoulder_x, 6)

    @property
    def nut_flange_x(self) -> float:
        """The flange's seating face in the model, in which the nut stands mid-thread."""
        geometry = self.nut.geometry
        nut_start = self.fixed_shoulder_x + (self.thread_length - geometry.length) / 2
        return nut_start + geometry.before_seat

    @property
    def screw_mass_kg(self) -> float:
        """The mass of the screw without its nut."""
        driven = self.ends.driven
        mass = float(self.nut.screw_mass) * self.thread_length / 1000
        for end in filter(None, (driven, self.ends.far)):
            mass += bar_kg(end.journal_diameter, end.journal_length)
        return mass + (bar_kg(driven.stub_diameter, driven.stub_length) if driven else 0)


def checked_screw(nut: NutSpec, length: float, ends: Ends) -> ScrewSpec:
    """The screw for `nut` with this `length` in mm and `ends`; InputError if it is too short."""
    screw = ScrewSpec(nut, length, ends)
    if screw.thread_length < nut.geometry.length:
        shortest = ends.driven_length + nut.geometry.length + ends.far_length
        raise InputError(
            f"A length of {format_plain(length)} mm is too short for {nut.part_number}: its nut "
            f"and ends alone take {format_plain(shortest)} mm. Give the overall length."
        )
    return screw

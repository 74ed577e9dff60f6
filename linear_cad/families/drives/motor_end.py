"""The motor at the end of a screw or a belt: its bracket, its place, and its screws."""

import math
from typing import NamedTuple

from linear_cad.axis.drive_sections import Drive
from linear_cad.families import registry
from linear_cad.families.drives.mounts import specs as mounts
from linear_cad.families.drives.mounts.parts.brackets import MotorFlange
from linear_cad.families.drives.sundries import screws_line, with_warning
from linear_cad.families.motors.specs import MotorSpec, motor_spec
from linear_cad.geometry.frames import Frame
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners


class MotorEnd(NamedTuple):
    """A motor that sits straight on its drive's shaft."""

    part: Part
    spec: MotorSpec

    @classmethod
    def of(cls, motor: Part | None, drive: Drive) -> "MotorEnd | None":
        """That of `motor`; None without one, or where `drive` has a gear, which is the user's."""
        if motor is None or drive.ratio != 1:
            return None
        return cls(motor, motor_spec(registry.family(motor.family), motor))

    @property
    def shaft_mm(self) -> float:
        """The diameter of its shaft."""
        return float(self.spec.shaft)

    @property
    def shaft_length_mm(self) -> float:
        """From its mounting face to the tip of its shaft."""
        return float(self.spec.shaft_length)

    @property
    def least_height_mm(self) -> float:
        """That of its axis over the base, for screws whose heads lie on the base's side."""
        flange = self.spec.flange
        if flange.hole_mm:  # its screws enter from behind, beyond the base's end
            return 0
        head_mm = fasteners.thread_row(flange.screw)["head_diameter"]
        return math.ceil(max(z for _, z in flange.hole_centres) + head_mm / 2)

    def bracket(self, height_mm: float, may_be_sold: bool = True) -> mounts.BracketSpec:
        """The bracket that holds its axis at `height_mm`: a made one, unless it `may_be_sold`."""
        own = self.spec.flange
        is_tapped = own.hole_mm is None
        flange = MotorFlange(own.square_mm, own.hole_centres, own.screw, own.pilot_mm, is_tapped)
        family = registry.family("drive-mount")
        if may_be_sold:
            return mounts.bracket_for(family, flange, height_mm)
        return mounts.bracket_spec(
            family, mounts.made_bracket(family, flange, height_mm).order_code
        )

    def placements(self, bracket: mounts.BracketSpec, face: Frame) -> list[Placement]:
        """The motor and its `bracket`, whose common `face` has its X along the shaft."""
        holder = registry.family("drive-mount").part_by_code(bracket.order_code)
        if self.spec.flange.is_assumed:
            holder = with_warning(
                holder,
                f"Its holes for the motor are those of the usual {self.spec.frame} flange. "
                f"Compare them with the maker's drawing of {self.part.part_number} first.",
            )
        on_body = (-float(self.spec.length) / 2, 0, 0)
        overhang_mm = bracket.plate_mm if bracket.below_foot_mm else 0
        return [
            Placement("motor", "motor", self.part, face, on_body),
            Placement(
                "motor bracket",
                "drive bracket",
                holder,
                face,
                (bracket.plate_mm / 2, 0, bracket.top_mm),
                overhang_mm=overhang_mm,
            ),
        ]

    def screws(self, bracket: mounts.BracketSpec, drives: int) -> OrderLine:
        """The screws between the motors and the `bracket` of so many `drives`."""
        flange = self.spec.flange
        count = drives * len(flange.hole_centres)
        if flange.thread_depth_mm:
            grip_mm = bracket.plate_mm
            depth_mm = flange.thread_depth_mm
        else:
            grip_mm = flange.thickness_mm
            depth_mm = bracket.plate_mm
        return screws_line(flange.screw, grip_mm, depth_mm, count, "motor to bracket")

"""Cross-sections of rails and carriages, as points (y, z) in mm, with the base at z = 0.

The makers print envelopes; all else is in proportions of our own.
"""

from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.families.guides.ball_rail.catalogue.drilling import Sizes
from linear_cad.geometry.frames import Point
from linear_cad.geometry.profiles import symmetric
from linear_cad.geometry.recipe import Arc, Profile

# Shares of the rail's height.
_CHAMFER = 0.05
_GROOVE_HALF_WIDTH = 0.13
_GROOVE_DEPTH = 0.09
_FOOT = 0.22
_NECK = 0.55
_CROWN = 0.88
# A share of its width.
_WAIST = 0.68


class _Flank(NamedTuple):
    """The corners on the +Y side of a waisted rail, from its foot up."""

    foot: Point
    waist_bottom: Point
    waist_top: Point
    head: Point
    crown: Point
    ridge: Point


@dataclass(frozen=True)
class RailSection:
    """A miniature rail has one groove a side; a full-size one has a head above a waist."""

    half_width: float
    height: float
    is_waisted: bool

    @property
    def chamfer(self) -> float:
        """The size of the chamfers on the rail, which its carriage's are in proportion to."""
        return round(_CHAMFER * self.height, 2)

    @property
    def raceway_height(self) -> float:
        """The height of the balls above the base."""
        return (0.75 if self.is_waisted else 0.7) * self.height

    @property
    def _flank(self) -> _Flank:
        side = self.half_width
        top = self.height
        waist = _WAIST * side
        return _Flank(
            foot=(side, _FOOT * top),
            waist_bottom=(waist, _FOOT * top + 0.6 * (side - waist)),
            waist_top=(waist, _NECK * top),
            head=(side, _NECK * top + side - waist),
            crown=(side, _CROWN * top),
            ridge=(side - (1 - _CROWN) * top, top),
        )

    def outline(self) -> Profile:
        """Returns the whole outline of the rail."""
        side = self.half_width
        top = self.height
        bottom_chamfer = ((side - self.chamfer, 0), (side, self.chamfer))
        if self.is_waisted:
            return symmetric((*bottom_chamfer, *self._flank))
        z = self.raceway_height
        half_groove = _GROOVE_HALF_WIDTH * top
        groove_bottom = (side - _GROOVE_DEPTH * top, z)
        groove = ((side, z - half_groove), Arc(groove_bottom, (side, z + half_groove)))
        top_chamfer = ((side, top - self.chamfer), (side - self.chamfer, top))
        return symmetric((*bottom_chamfer, *groove, *top_chamfer))

    def corners(self) -> tuple[Point, ...]:
        """Returns the outline in straight lines, without chamfers or a miniature's grooves."""
        right: list[Point] = [(self.half_width, 0)]
        if self.is_waisted:
            right += self._flank
        else:
            right.append((self.half_width, self.height))
        left = [(-y, z) for y, z in right]
        return (left[0], *right, *reversed(left[1:]))

    def strip(self, thickness: float) -> Profile:
        """Returns the outline of a cover strip of this `thickness`, which clips over the top."""
        side = self.half_width
        top = self.height
        return symmetric(
            (
                (side - self.chamfer, top),
                (side, top - self.chamfer),
                (side, top - self.chamfer + thickness),
                (side - self.chamfer, top + thickness),
            )
        )

    def around(self, gap: float, bottom: float) -> Profile:
        """Returns the +Y half of a carriage's inside: `gap` off the rail, down to z = `bottom`."""
        inside = self.half_width + gap
        roof = self.height + gap
        if not self.is_waisted:
            z = self.raceway_height
            half_rib = 0.8 * (_GROOVE_HALF_WIDTH * self.height)
            rib_tip = (inside - 0.9 * (_GROOVE_DEPTH * self.height), z)
            rib = ((inside, z + half_rib), Arc(rib_tip, (inside, z - half_rib)))
            return ((inside, roof), *rib, (inside, bottom))
        flank = self._flank
        ridge_y, _ = flank.ridge
        _, crown_z = flank.crown
        _, head_z = flank.head
        waist_y, waist_top_z = flank.waist_top
        _, waist_bottom_z = flank.waist_bottom
        _, foot_z = flank.foot
        points = [
            (ridge_y + gap, roof),
            (inside, crown_z + gap),
            (inside, head_z - gap),
            (waist_y + 2 * gap, waist_top_z - gap),
            (waist_y + 2 * gap, max(bottom, waist_bottom_z + gap)),
        ]
        if bottom < foot_z + gap:
            points.append((inside, foot_z + gap))
        return (*points, (inside, bottom))


def saddle(
    size: Sizes, rail: RailSection, width: float, setback: float, gap: float, flange: float = 0
) -> Profile:
    """Returns the outline of a carriage's body, end cap or seal, which straddles the rail.

    Args:
        size: The carriage's dimensions.
        rail: The section that it straddles.
        width: Of the body, below any flange.
        setback: How far the top and the sides lie behind those of the body.
        gap: To the rail.
        flange: The thickness of a flange of the full width A, if it has one.
    """
    side = width / 2 - setback
    top = size["H"] - setback
    bottom = size["H"] - size["H1"]
    outer = size["A"] / 2 if flange else side
    lower_chamfer = 2 * rail.chamfer
    upper_chamfer = rail.chamfer / 2
    under_flange = ((side, top - flange), (outer, top - flange)) if flange else ()
    return symmetric(
        (
            *rail.around(gap, bottom),
            (side - lower_chamfer, bottom),
            (side, bottom + lower_chamfer),
            *under_flange,
            (outer, top - upper_chamfer),
            (outer - upper_chamfer, top),
        )
    )

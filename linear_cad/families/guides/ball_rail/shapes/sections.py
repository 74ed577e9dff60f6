"""Cross-sections of rails and carriages. The makers print envelopes; all else is in proportion."""

from dataclasses import dataclass

from linear_cad.families.guides.ball_rail.catalogue.drilling import Sizes
from linear_cad.geometry.frames import Point
from linear_cad.geometry.profiles import symmetric
from linear_cad.geometry.recipe import Arc, Profile

_FOOT, _NECK, _CROWN = 0.22, 0.55, 0.88  # of a waisted rail's height
_WAIST = 0.68  # of its width


@dataclass(frozen=True)
class RailSection:
    """A miniature rail has one groove a side; a full-size one a head above a waist."""

    side: float
    top: float
    waisted: bool

    @property
    def chamfer(self) -> float:
        return round(0.05 * self.top, 2)

    @property
    def raceway_height(self) -> float:
        return (0.75 if self.waisted else 0.7) * self.top

    @property
    def _groove(self) -> tuple[float, float]:
        """Half the width, and the depth."""
        return 0.13 * self.top, 0.09 * self.top

    @property
    def _flank(self) -> tuple[Point, ...]:
        """Of a waisted rail, from its foot up."""
        side, top, waist = self.side, self.top, _WAIST * self.side
        return (
            (side, _FOOT * top),
            (waist, _FOOT * top + 0.6 * (side - waist)),
            (waist, _NECK * top),
            (side, _NECK * top + side - waist),
            (side, _CROWN * top),
            (side - (1 - _CROWN) * top, top),
        )

    def outline(self) -> Profile:
        side, top, c = self.side, self.top, self.chamfer
        if self.waisted:
            return symmetric(((side - c, 0), (side, c), *self._flank))
        z, (half, depth) = self.raceway_height, self._groove
        groove = ((side, z - half), Arc((side - depth, z), (side, z + half)))
        return symmetric(((side - c, 0), (side, c), *groove, (side, top - c), (side - c, top)))

    def corners(self) -> tuple[Point, ...]:
        """The outline in straight lines, without chamfers at the foot or a miniature's grooves."""
        right = ((self.side, 0), *(self._flank if self.waisted else ((self.side, self.top),)))
        left = [(-y, z) for y, z in right]
        return (left[0], *right, *reversed(left[1:]))

    def strip(self, thickness: float) -> Profile:
        """Lies on the rail's top and clips over its chamfers."""
        side, top, c = self.side, self.top, self.chamfer
        return symmetric(
            (
                (side - c, top),
                (side, top - c),
                (side, top - c + thickness),
                (side - c, top + thickness),
            )
        )

    def around(self, gap: float, bottom: float) -> Profile:
        """The inside of a carriage, from above the rail down to `bottom`."""
        inside, roof = self.side + gap, self.top + gap
        if not self.waisted:
            z, (half, depth) = self.raceway_height, self._groove
            rib = Arc((inside - 0.9 * depth, z), (inside, z - 0.8 * half))
            return ((inside, roof), (inside, z + 0.8 * half), rib, (inside, bottom))
        foot, low, high, head, crown, ridge = self._flank
        skirt = (
            ((inside, foot[1] + gap), (inside, bottom))
            if bottom < foot[1] + gap
            else ((inside, bottom),)
        )
        return (
            (ridge[0] + gap, roof),
            (inside, crown[1] + gap),
            (inside, head[1] - gap),
            (high[0] + 2 * gap, high[1] - gap),
            (low[0] + 2 * gap, max(bottom, low[1] + gap)),
            *skirt,
        )


def saddle(
    size: Sizes, rail: RailSection, width: float, setback: float, gap: float, flange: float = 0
) -> Profile:
    """A carriage straddles its rail. It is `width` wide, below any flange of its full width A."""
    side, top, bottom, c = (
        width / 2 - setback,
        size["H"] - setback,
        size["H"] - size["H1"],
        rail.chamfer,
    )
    outer = size["A"] / 2 if flange else side
    wing = ((side, top - flange), (outer, top - flange)) if flange else ()
    return symmetric(
        (
            *rail.around(gap, bottom),
            (side - 2 * c, bottom),
            (side, bottom + 2 * c),
            *wing,
            (outer, top - c / 2),
            (outer - c / 2, top),
        )
    )

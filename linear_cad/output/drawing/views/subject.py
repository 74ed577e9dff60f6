"""The solids that a sheet shows. Of long parts, only the stretches shown are built."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from linear_cad.geometry.cropping import cropped, with_holes_between
from linear_cad.geometry.crowns import without_crowns
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.projection import between
from linear_cad.geometry.occ.solids import BuiltBody, build
from linear_cad.geometry.occ.topology import Shape, location, translation
from linear_cad.geometry.recipe import Body, Recipe
from linear_cad.geometry.views import Gear, Stretches
from linear_cad.output.drawing.sheet import Span
from linear_cad.output.drawing.views.paper_view import gaps_between

_CLOSED_GAP_SHARE = 0.04  # a closed-up break is this wide, of the length that is shown


@dataclass(frozen=True)
class Member:
    """A body in its place. For a gear it is the blank, and `teeth` is the band that they fill."""

    body: Body
    frame: Frame
    teeth: Body | None = None

    @classmethod
    def all_of(cls, recipe: Recipe, gear: Gear | None, frame: Frame) -> list["Member"]:
        """Returns what is drawn of `recipe` in `frame`: its bodies, or the blank of its `gear`."""
        if gear:
            teeth = Body("teeth", gear.blank.material, (gear.teeth,))
            return [cls(gear.blank, frame, teeth)]
        if len(recipe.bodies) == 1:  # such as a roller, on whose own sheet the crown can be seen
            return [cls(recipe.bodies[0], frame)]
        return [cls(without_crowns(body), frame) for body in recipe.bodies]


class Section(NamedTuple):
    """The solids behind a cutting plane. Gear teeth are not hatched."""

    hatched: list[Shape]
    teeth: list[Shape]


class Subject:
    """The solids that all views of a sheet share.

    Args:
        members: The bodies to draw.
        shown: The stretches along X that a broken view shows. Without any, all is shown.
        built: Solids that are at hand, and need not be built again.
    """

    def __init__(
        self, members: Sequence[Member], shown: Stretches, built: Iterable[BuiltBody]
    ) -> None:
        self.shown = shown
        self._members = members
        self._solids: dict[Body, Shape] = dict(built)
        # The outer ends of a broken view stay whole.
        starts = [-math.inf] + [start for start, _ in shown[1:]]
        ends = [end for _, end in shown[:-1]] + [math.inf]
        self._stretches = [Span(start, end) for start, end in zip(starts, ends, strict=True)]

    def shapes(self, closed_up: bool = False) -> list[Shape]:
        """Returns the solids that are shown. If `closed_up`, the breaks are only narrow gaps."""
        shapes = []
        for stretch, pieces in self._pieces_by_stretch.items():
            if closed_up:
                move = translation((self.closing_shift(stretch.low), 0, 0))
                shapes += [piece.Moved(move) for piece in pieces]
            else:
                shapes += pieces
        return shapes

    def closing_shift(self, x: float) -> float:
        """Returns how far a point at `x` moves along X when the breaks are closed up."""
        narrow_gap = _CLOSED_GAP_SHARE * sum(end - start for start, end in self.shown)
        breaks_before = [gap for gap in gaps_between(self.shown) if gap.high <= x]
        return sum(narrow_gap - (gap.high - gap.low) for gap in breaks_before)

    def shows(self, x: float, margin: float = 0) -> bool:
        """Returns whether `x` is shown, and is at least `margin` from any break."""
        return any(start + margin <= x <= end - margin for start, end in self._stretches)

    def section(self, x: float) -> Section:
        """Returns what lies behind the plane at `x`, seen from the left."""
        hatched: list[Shape] = []
        teeth: list[Shape] = []
        for member in self._members:
            body = member.body
            if member.teeth:
                body = replace(body, cut=body.cut + member.teeth.add)
                teeth += self._pieces_behind(member.teeth.placed(member.frame), x)
            hatched += self._pieces_behind(body.placed(member.frame), x)
        return Section(hatched, teeth)

    @cached_property
    def _pieces_by_stretch(self) -> dict[Span, list[Shape]]:
        pieces: dict[Span, list[Shape]] = {}
        for stretch in self._stretches:
            pieces[stretch] = []
            for member in self._members:
                # A hole in a round body takes the kernel seconds to project, even if unseen.
                piece = self._piece(member.body.from_outside, member.frame, stretch)
                if piece is not None:
                    pieces[stretch].append(piece)
        return pieces

    def _pieces_behind(self, body: Body, x: float) -> Iterator[Shape]:
        # Holes that the plane misses cannot be seen.
        plain = with_holes_between(body, x, x)
        for start, end in self._stretches:
            if end > x:
                piece = self._piece(plain, Frame(), Span(max(start, x), end))
                if piece is not None:
                    yield piece

    def _piece(self, body: Body, frame: Frame, stretch: Span) -> Shape | None:
        """Returns what lies in a stretch of a body in its frame, or None if nothing does."""
        start, end = stretch
        low, high = body.box.placed(frame)
        if start <= low[0] and high[0] <= end:
            return self._solid(body).Moved(location(frame))
        shortened = cropped(body.placed(frame), start, end)
        if shortened is None:
            return None
        return between(self._solid(shortened), start, end)

    def _solid(self, body: Body) -> Shape:
        """Returns the shape of a body, which is built only once."""
        if body not in self._solids:
            self._solids.update(build(Recipe((body,))))
        return self._solids[body]

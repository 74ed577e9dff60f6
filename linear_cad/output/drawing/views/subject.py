"""The solids that a sheet shows. Of long parts, only the stretches shown are built."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from linear_cad.geometry.cropping import cropped, with_holes_between
from linear_cad.geometry.crowns import without_crowns
from linear_cad.geometry.frames import Frame
from linear_cad.geometry.occ.projection import between
from linear_cad.geometry.occ.solids import BuiltBody, build
from linear_cad.geometry.occ.topology import Shape, location, translation
from linear_cad.geometry.recipe import Body, Recipe
from linear_cad.geometry.views import Gear, Stretches


@dataclass(frozen=True)
class Member:
    body: Body
    frame: Frame
    teeth: Body | None = None

    @classmethod
    def all_of(cls, recipe: Recipe, gear: Gear | None, frame: Frame) -> list["Member"]:
        if gear:
            return [cls(gear.blank, frame, Body("teeth", gear.blank.material, (gear.teeth,)))]
        if len(recipe.bodies) == 1:  # such as a roller, on whose own sheet the crown can be seen
            return [cls(recipe.bodies[0], frame)]
        return [cls(without_crowns(body), frame) for body in recipe.bodies]


class Subject:
    """`built` holds solids that are at hand, and need not be built again."""

    def __init__(
        self, members: Sequence[Member], shown: Stretches, built: Iterable[BuiltBody]
    ) -> None:
        self.shown, self._members, self._solids = shown, members, dict(built)
        # The outer ends of a broken view stay whole.
        ends = [-math.inf, *[end for stretch in shown for end in stretch][1:-1], math.inf]
        self._stretches = list(zip(ends[::2], ends[1::2], strict=True))

    @cached_property
    def _pieces(self) -> list[list[Shape]]:
        return [
            [
                piece
                for member in self._members
                # A hole in a round body takes the kernel seconds to project, even if unseen.
                for piece in self._cut(member.body.from_outside, member.frame, *stretch)
            ]
            for stretch in self._stretches
        ]

    def shapes(self, closed_up: bool = False) -> list[Shape]:
        return [
            piece.Moved(translation((self.closing(start), 0, 0))) if closed_up else piece
            for (start, _), pieces in zip(self._stretches, self._pieces, strict=True)
            for piece in pieces
        ]

    def closing(self, x: float) -> float:
        """How far a point moves along X when the breaks are closed to narrow gaps."""
        gap = 0.04 * sum(end - start for start, end in self.shown)
        return sum(gap - (b[0] - a[1]) for a, b in pairwise(self.shown) if b[0] <= x)

    def shows(self, x: float, margin: float = 0) -> bool:
        return any(start + margin <= x <= end - margin for start, end in self._stretches)

    def section(self, x: float) -> tuple[list[Shape], list[Shape]]:
        """What lies behind the plane at x: the pieces to hatch, and gear teeth."""

        def behind(body: Body, frame: Frame) -> Iterator[Shape]:
            # Holes that the plane misses cannot be seen.
            plain = with_holes_between(body.placed(frame), x, x)
            for start, end in (each for each in self._stretches if each[1] > x):
                yield from self._cut(plain, Frame(), max(start, x), end)

        hatched: list[Shape] = []
        teeth: list[Shape] = []
        for member in self._members:
            body = member.body
            if member.teeth:
                body = replace(body, cut=(*body.cut, *member.teeth.add))
                teeth += behind(member.teeth, member.frame)
            hatched += behind(body, member.frame)
        return hatched, teeth

    def _cut(self, body: Body, frame: Frame, start: float, end: float) -> Iterator[Shape]:
        low, high = body.box.placed(frame)
        if start <= low[0] and high[0] <= end:
            yield self._solid(body).Moved(location(frame))
        elif short := cropped(body.placed(frame), start, end):
            piece = between(self._solid(short), start, end)
            yield from [] if piece is None else [piece]

    def _solid(self, body: Body) -> Shape:
        if body not in self._solids:
            self._solids.update(build(Recipe((body,))))
        return self._solids[body]

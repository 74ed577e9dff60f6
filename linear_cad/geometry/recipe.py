"""The Recipe: a shape as plain data, which every back end builds alike. Lengths are in mm."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Point, Vector, X, Y, add, scale
from linear_cad.geometry.materials import Material

_SAME_POINT_MM = 1e-9


@dataclass(frozen=True)
class Arc:
    """A step of a profile: from the point before, through `via`, to `end`."""

    via: Point
    end: Point


# A loop that starts with a point and closes itself with a straight line.
Profile = tuple[Point | Arc, ...]


class Segment(NamedTuple):
    """An edge of a profile. `via` is the middle point of an arc, and None for a straight line."""

    start: Point
    via: Point | None
    end: Point


def segments(profile: Profile) -> Iterator[Segment]:
    """Yields the edges of `profile`, the closing one last. Edges of no length are left out."""
    start = profile[0]
    assert not isinstance(start, Arc)
    for step in (*profile[1:], start):
        if isinstance(step, Arc):
            via = step.via
            end = step.end
        else:
            via = None
            end = step
        if abs(end[0] - start[0]) + abs(end[1] - start[1]) > _SAME_POINT_MM:
            yield Segment(start, via, end)
            start = end


def _points(profile: Profile) -> list[Point]:
    """Returns the corners, and the middle of each arc, which is where our arcs reach furthest."""
    points = []
    for step in profile:
        if isinstance(step, Arc):
            points.append(step.via)
            points.append(step.end)
        else:
            points.append(step)
    return points


@dataclass(frozen=True)
class Extrude:
    """A profile in the frame's XY plane, pushed along its Z."""

    profile: Profile
    frame: Frame
    length: float

    @property
    def box(self) -> Box:
        """The envelope of the solid."""
        xs, ys = zip(*_points(self.profile), strict=True)
        own_box = Box((min(xs), min(ys), 0), (max(xs), max(ys), self.length))
        return own_box.placed(self.frame)


@dataclass(frozen=True)
class Revolve:
    """A profile of (radius, z) points, turned about the frame's Z."""

    profile: Profile
    frame: Frame

    @property
    def box(self) -> Box:
        """The envelope of the solid."""
        radii, zs = zip(*_points(self.profile), strict=True)
        radius = max(radii)
        own_box = Box((-radius, -radius, min(zs)), (radius, radius, max(zs)))
        return own_box.placed(self.frame)

    @property
    def plane(self) -> Frame:
        """The frame in whose XY plane the profile lies."""
        return Frame(self.frame.origin, scale(self.frame.y, -1), self.frame.x)


Solid = Extrude | Revolve


def along_x(profile: Profile, start: float, end: float) -> Extrude:
    """Returns the bar from x = `start` to `end` whose section is `profile`, in (y, z) points."""
    return Extrude(profile, Frame((min(start, end), 0, 0), X, Y), abs(end - start))


def about_x(profile: Profile, y: float = 0, z: float = 0) -> Revolve:
    """Returns `profile`, in (radius, x) points, turned about the line along X at `y` and `z`."""
    return Revolve(profile, Frame((0, y, z), X, Y))


@dataclass(frozen=True)
class Thread:
    """The thread of a tapped hole, with its nominal diameter. It is drawn, but not modelled."""

    name: str
    diameter: float
    depth: float | None = None  # from the entry; None for the whole of the hole's last step


@dataclass(frozen=True)
class Holes:
    """Like holes, drilled from `entries` along `direction`.

    Each step is a diameter and the depth from the entry at which it ends, widest first. A tapped
    hole is modelled at its tap drill size; `thread` belongs to the last step.
    """

    name: str
    entries: tuple[Vector, ...]
    direction: Vector
    steps: tuple[tuple[float, float], ...]
    thread: Thread | None = None
    concealed: bool = False  # by another body of the part
    # Plain through holes that cross others are projected only this deep from each end, since the
    # curves of a crossing take the kernel seconds.
    mouth_depth: float | None = None

    @property
    def as_projected(self) -> tuple[Holes, ...]:
        """These holes as a view needs them: none if they are concealed, or only their mouths."""
        if self.concealed:
            return ()
        if self.mouth_depth is None:
            return (self,)
        mouth = ((self.widest_diameter, self.mouth_depth),)
        exits = tuple(add(each, scale(self.direction, self.depth)) for each in self.entries)
        return (
            Holes(self.name, self.entries, self.direction, mouth),
            Holes(self.name, exits, scale(self.direction, -1), mouth),
        )

    @property
    def widest_diameter(self) -> float:
        """The diameter at the entry."""
        diameter, _ = self.steps[0]
        return diameter

    @property
    def depth(self) -> float:
        """The distance from the entry to the end of the last step."""
        _, depth = self.steps[-1]
        return depth

    @property
    def runs_along_x(self) -> bool:
        """True unless the holes are square to X."""
        return self.direction[0] != 0

    def tool(self) -> Revolve:
        """Returns the material that one hole removes, with its entry at the origin."""
        outline: list[Point] = [(0, 0)]
        step_start: float = 0
        for diameter, step_end in self.steps:
            outline.append((diameter / 2, step_start))
            outline.append((diameter / 2, step_end))
            step_start = step_end
        outline.append((0, self.depth))
        return Revolve(tuple(outline), Frame.facing((0, 0, 0), self.direction))

    def placed(self, frame: Frame) -> Holes:
        """Returns these holes moved and turned to stand in `frame`."""
        entries = tuple(frame.point(entry) for entry in self.entries)
        return replace(self, entries=entries, direction=frame.direction(self.direction))


@dataclass(frozen=True)
class Body:
    """One piece of one material: the union of `add`, less `cut` and `holes`."""

    name: str
    material: Material
    add: tuple[Solid, ...]
    cut: tuple[Solid, ...] = ()
    holes: tuple[Holes, ...] = ()

    @cached_property
    def box(self) -> Box:
        """The envelope, before anything is cut away."""
        return _envelope([solid.box for solid in self.add])

    @property
    def from_outside(self) -> Body:
        """This body with its holes as a view needs them."""
        seen = tuple(each for holes in self.holes for each in holes.as_projected)
        return replace(self, holes=seen)

    def placed(self, frame: Frame) -> Body:
        """Returns this body moved and turned to stand in `frame`."""
        add = tuple(replace(solid, frame=frame.place(solid.frame)) for solid in self.add)
        cut = tuple(replace(solid, frame=frame.place(solid.frame)) for solid in self.cut)
        holes = tuple(holes.placed(frame) for holes in self.holes)
        return Body(self.name, self.material, add, cut, holes)


@dataclass(frozen=True)
class Recipe:
    """Bodies that do not overlap, and the named frames by which the part is mounted."""

    bodies: tuple[Body, ...]
    frames: Mapping[str, Frame] = field(default_factory=dict, hash=False)

    @cached_property
    def box(self) -> Box:
        """The envelope of all bodies, before anything is cut away."""
        return _envelope([body.box for body in self.bodies])

    def only(self, names: Collection[str]) -> Recipe:
        """Returns a recipe with the same frames and just the bodies in `names`."""
        return Recipe(tuple(body for body in self.bodies if body.name in names), self.frames)

    @property
    def holes(self) -> list[Holes]:
        """The holes of all bodies."""
        return [holes for body in self.bodies for holes in body.holes]


def _envelope(boxes: list[Box]) -> Box:
    """Returns the box around all. Most bodies are one solid, which needs no search."""
    return boxes[0] if len(boxes) == 1 else Box.around(boxes)

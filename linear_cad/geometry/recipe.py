"""The Recipe: a shape as plain data, which every back end builds alike."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Point, Vector, X, Y, scale
from linear_cad.geometry.materials import Material


@dataclass(frozen=True)
class Arc:
    """A step of a profile: from the point before, through `via`, to `end`."""

    via: Point
    end: Point


# A loop that starts with a point and closes itself with a straight line.
Profile = tuple[Point | Arc, ...]


def segments(profile: Profile) -> Iterator[tuple[Point, Point | None, Point]]:
    """Each edge of a profile as start, the arc's middle point or None, and end."""
    start = profile[0]
    assert not isinstance(start, Arc)
    for step in (*profile[1:], start):
        via, end = (step.via, step.end) if isinstance(step, Arc) else (None, step)
        if abs(end[0] - start[0]) + abs(end[1] - start[1]) > 1e-9:
            yield start, via, end
            start = end


def _points(profile: Profile) -> Iterator[Point]:
    """An arc counts by its middle and its ends, which is where our arcs reach furthest."""
    for step in profile:
        yield from (step.via, step.end) if isinstance(step, Arc) else (step,)


@dataclass(frozen=True)
class Extrude:
    """A profile in the frame's XY plane, pushed along its Z."""

    profile: Profile
    frame: Frame
    length: float

    @property
    def box(self) -> Box:
        xs, ys = zip(*_points(self.profile), strict=True)
        return Box((min(xs), min(ys), 0), (max(xs), max(ys), self.length)).placed(self.frame)


@dataclass(frozen=True)
class Revolve:
    """A profile of (radius, z) points, turned about the frame's Z."""

    profile: Profile
    frame: Frame

    @property
    def box(self) -> Box:
        radii, zs = zip(*_points(self.profile), strict=True)
        r = max(radii)
        return Box((-r, -r, min(zs)), (r, r, max(zs))).placed(self.frame)

    @property
    def plane(self) -> Frame:
        """The frame in whose XY plane the profile lies."""
        return Frame(self.frame.origin, scale(self.frame.y, -1), self.frame.x)


Solid = Extrude | Revolve


def along_x(profile: Profile, start: float, end: float) -> Extrude:
    """A cross-section of (y, z) points, run along the direction of travel."""
    return Extrude(profile, Frame((min(start, end), 0, 0), X, Y), abs(end - start))


def about_x(profile: Profile, y: float = 0, z: float = 0) -> Revolve:
    """An outline of (radius, x) points, turned about a line along the direction of travel."""
    return Revolve(profile, Frame((0, y, z), X, Y))


@dataclass(frozen=True)
class Thread:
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

    def tool(self) -> Revolve:
        """The material that one hole removes, with its entry at the origin."""
        outline: list[Point] = [(0, 0)]
        for diameter, depth in self.steps:
            outline += [(diameter / 2, outline[-1][1]), (diameter / 2, depth)]
        outline.append((0, outline[-1][1]))
        return Revolve(tuple(outline), Frame.facing((0, 0, 0), self.direction))


@dataclass(frozen=True)
class Body:
    """The union of `add`, less `cut` and `holes`."""

    name: str
    material: Material
    add: tuple[Solid, ...]
    cut: tuple[Solid, ...] = ()
    holes: tuple[Holes, ...] = ()

    @cached_property
    def box(self) -> Box:
        """The envelope, before anything is cut away."""
        return Box.around(solid.box for solid in self.add)

    @property
    def from_outside(self) -> Body:
        return replace(self, holes=tuple(each for each in self.holes if not each.concealed))

    def placed(self, frame: Frame) -> Body:
        """The body, from its own frame into the one in which `frame` is given."""

        def solids(own: tuple[Solid, ...]) -> tuple[Solid, ...]:
            return tuple(replace(solid, frame=frame.place(solid.frame)) for solid in own)

        holes = tuple(
            replace(
                each,
                entries=tuple(map(frame.point, each.entries)),
                direction=frame.direction(each.direction),
            )
            for each in self.holes
        )
        return Body(self.name, self.material, solids(self.add), solids(self.cut), holes)


@dataclass(frozen=True)
class Recipe:
    """Bodies that do not overlap, and the named frames by which the part is mounted."""

    bodies: tuple[Body, ...]
    frames: Mapping[str, Frame] = field(default_factory=dict, hash=False)

    @cached_property
    def box(self) -> Box:
        return Box.around(body.box for body in self.bodies)

    def only(self, names: Collection[str]) -> Recipe:
        return Recipe(tuple(body for body in self.bodies if body.name in names), self.frames)

    @property
    def holes(self) -> list[Holes]:
        return [holes for body in self.bodies for holes in body.holes]

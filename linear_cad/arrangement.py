"""A whole axis as a family lays it out: parts in place, things to order, plates to drill."""

from collections import Counter
from dataclasses import dataclass

from linear_cad.geometry.frames import Frame, Point, Vector
from linear_cad.geometry.views import Drawing
from linear_cad.parts import Part


@dataclass(frozen=True)
class Placement:
    """`frame` holds at the start of the stroke; `travel` is the share of it that the part moves."""

    name: str
    part: Part
    frame: Frame
    marker: Vector  # where, in the part's own frame, its balloon points
    travel: float = 0

    def frame_at(self, position_mm: float) -> Frame:
        return self.frame.moved((self.travel * position_mm, 0, 0))


@dataclass(frozen=True)
class OrderLine:
    order_code: str
    quantity: int
    description: str
    maker: str = ""
    material: str = ""
    mass_kg: float | None = None  # of one
    torque_nm: float | None = None

    @classmethod
    def of(cls, part: Part, quantity: int) -> "OrderLine":
        return cls(part.order_code, quantity, part.title, part.maker, part.material, part.mass_kg)


@dataclass(frozen=True)
class DrillHoles:
    centres: tuple[Point, ...]
    diameter: float  # as drilled
    callout: str
    position_tolerance_mm: float
    thread_diameter: float | None = None


@dataclass(frozen=True)
class DrillPattern:
    """The holes of one plate, seen from +Z with the table at the start of its stroke."""

    name: str
    holes: tuple[DrillHoles, ...]
    origin_x: float  # from which the holes are dimensioned
    reference_edges_y: tuple[float, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Arrangement:
    placements: tuple[Placement, ...]
    stroke_mm: float
    load_origin: Frame  # from which the axis file's positions count, at the start of the stroke
    loose_items: tuple[OrderLine, ...]  # ordered, but not modelled
    drill_patterns: tuple[DrillPattern, ...]
    drawing: Drawing  # with the table at mid-stroke

    def quantities(self) -> dict[Part, int]:
        return Counter(placement.part for placement in self.placements)

    def order_lines(self) -> list[OrderLine]:
        modelled = [OrderLine.of(part, count) for part, count in self.quantities().items()]
        return [*modelled, *self.loose_items]

    @property
    def mass_kg(self) -> float:
        """Of the parts whose mass is printed."""
        return sum((line.mass_kg or 0) * line.quantity for line in self.order_lines())

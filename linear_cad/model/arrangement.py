"""A whole axis as a family lays it out: parts in place, things to order, plates to drill."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Point, Vector, polar
from linear_cad.geometry.recipe import Recipe
from linear_cad.geometry.views import Detail, Drawing
from linear_cad.model.part import Part

CAUTION = "CAUTION: "


@dataclass(frozen=True)
class Placement:
    """`frame` holds at the start of the stroke; `travel` is the share of it that the part moves."""

    name: str
    part: Part
    frame: Frame
    marker: Vector  # where, in the part's own frame, its balloon points
    travel: float = 0
    rail: int = 0  # 1 or 2: the rail that it is, holds or runs on; 0 for a drive between them
    is_track: bool = False  # made to touch the other parts of its rail
    # For a part that comes with pieces that move apart, such as a bushing with its shaft:
    bodies: tuple[str, ...] = ()  # those placed here; none means all
    counted: bool = True  # False where another placement stands for the order
    turn_deg_per_mm: float = 0  # about its own Z, as the table travels

    @cached_property
    def recipe(self) -> Recipe:
        return self.part.recipe.only(self.bodies) if self.bodies else self.part.recipe

    @property
    def model_name(self) -> str:
        """Alike for placements with the same solids."""
        return f"{self.part.order_code} ({self.bodies[0]})" if self.bodies else self.part.order_code

    @cached_property
    def box(self) -> Box:
        """Its envelope at the start of the stroke. What turns is round, so is taken unturned."""
        frame = Frame(self.frame.origin) if self.turn_deg_per_mm else self.frame
        return self.recipe.box.placed(frame)

    def frame_at(self, position_mm: float) -> Frame:
        turned = self.frame.place(Frame(x=(*polar(1, self.turn_deg_per_mm * position_mm), 0)))
        return turned.moved((self.travel * position_mm, 0, 0))


@dataclass(frozen=True)
class OrderLine:
    order_code: str
    quantity: int
    description: str
    maker: str = ""
    material: str = ""
    mass_kg: float | None = None  # of one
    torque_nm: float | None = None
    torque_origin: str = ""
    is_included: bool = False  # in another line's order

    @classmethod
    def of(cls, part: Part, quantity: int) -> "OrderLine":
        return cls(part.order_code, quantity, part.title, part.maker, part.material, part.mass_kg)


@dataclass(frozen=True)
class Blank:
    """The table or the base, before it is drilled."""

    name: str
    thickness_mm: float
    material: str
    is_stated: bool  # its thickness, by the axis file

    def __str__(self) -> str:
        assumed = "" if self.is_stated else " (assumed)"
        return f"{format_plain(self.thickness_mm)} mm{assumed} of {self.material}"


@dataclass(frozen=True)
class Screws:
    """The like screws of one joint."""

    order_code: str
    quantity: int
    purpose: str
    plate: Blank
    screw_class: str
    length: Figure
    grip_mm: float  # from the head to the start of the thread that holds
    engaged_mm: float
    torque: Figure
    cautions: tuple[str, ...]
    enters: str = ""  # such as "from below"

    @property
    def line(self) -> OrderLine:
        text = f"Socket head screw, {self.purpose}; length {self.length.origin}, for {self.plate}"
        return OrderLine(
            self.order_code,
            self.quantity,
            f". {CAUTION}".join(filter(None, (text, " ".join(self.cautions)))),
            material=f"class {self.screw_class}",
            torque_nm=float(self.torque),
            torque_origin=self.torque.origin,
        )


@dataclass(frozen=True)
class DrillHoles:
    centres: tuple[Point, ...]
    diameter: float  # as drilled
    callout: str
    position_tolerance_mm: float
    thread_diameter: float | None = None
    depth: float | None = None  # as drilled; None goes through
    counterbore: tuple[float, float] | None = None  # its diameter and depth


@dataclass(frozen=True)
class Relief:
    """A groove along the whole plate, in the face towards the guide."""

    low_y: float
    high_y: float
    depth: float | None  # None goes through


@dataclass(frozen=True)
class DrillPattern:
    """The holes of one face, with the table at the start of its stroke."""

    name: str
    holes: tuple[DrillHoles, ...]
    origin_x: float  # from which the holes are dimensioned
    reference_edges_y: tuple[float, ...]
    notes: tuple[str, ...]
    seen_from: str = "above (+Z)"
    solid: Recipe | None = None  # of the drilled plate, in the frame of the axis
    reliefs: tuple[Relief, ...] = ()  # those of the solid
    outline: tuple[Point, Point] | None = None  # two corners of the solid, as its holes are seen
    details: tuple[Detail, ...] = ()


@dataclass(frozen=True)
class Mounting:
    drawing: Drawing  # with the table at mid-stroke
    sundries: tuple[OrderLine, ...] = ()
    drill_patterns: tuple[DrillPattern, ...] = ()
    screws: tuple[Screws, ...] = ()
    remarks: Mapping[str, str] = field(default_factory=dict)  # for the bill, by order code
    steps: tuple[str, ...] = ()

    @property
    def loose_items(self) -> tuple[OrderLine, ...]:
        """Ordered, but not modelled."""
        counts: Counter[OrderLine] = Counter()
        for each in self.screws:
            counts[replace(each.line, quantity=0)] += each.quantity
        return (*(replace(line, quantity=count) for line, count in counts.items()), *self.sundries)


@dataclass(frozen=True)
class Arrangement:
    placements: tuple[Placement, ...]
    stroke_mm: float
    load_origin: Frame  # from which the axis file's positions count, at the start of the stroke
    # Selection lays out hundreds of axes and needs none of this, so it is made on demand.
    make_mounting: Callable[[], Mounting] = field(repr=False, compare=False)
    system: Part | None = None  # where the placed parts are sold only together, as this
    unnumbered: tuple[OrderLine, ...] = ()  # placed parts that have no order code of their own

    @cached_property
    def mounting(self) -> Mounting:
        return self.make_mounting()

    @property
    def table_length_mm(self) -> float:
        """Over the parts that travel with the table."""
        boxes = [each.box for each in self.placements if each.travel == 1]
        return round(max(box.high[0] for box in boxes) - min(box.low[0] for box in boxes), 3)

    def quantities(self) -> dict[Part, int]:
        return Counter(placement.part for placement in self.placements if placement.counted)

    def purchases(self) -> dict[Part, int]:
        return {self.system: 1} if self.system else self.quantities()

    def order_set(self) -> list[tuple[int, str]]:
        """Quantity and order code of each guide part."""
        numbered = [(count, part.order_code) for part, count in self.purchases().items()]
        return numbered + [(line.quantity, line.order_code) for line in self.unnumbered]

    def order_lines(self) -> list[OrderLine]:
        modelled = [OrderLine.of(part, count) for part, count in self.quantities().items()]
        if self.system:
            included = f"Do not order: comes with {self.system.order_code}"
            modelled = [replace(line, description=included, is_included=True) for line in modelled]
            modelled.append(OrderLine.of(self.system, 1))
        for index, line in enumerate(modelled):
            if remark := self.mounting.remarks.get(line.order_code):
                modelled[index] = replace(line, description=f"{line.description}; {remark}")
        return [*modelled, *self.unnumbered, *self.mounting.loose_items]

    @property
    def mass_kg(self) -> float:
        """Of the modelled parts whose mass is known."""
        numbered = sum((part.mass_kg or 0) * count for part, count in self.quantities().items())
        return numbered + sum((line.mass_kg or 0) * line.quantity for line in self.unnumbered)

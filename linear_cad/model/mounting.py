"""How an axis is mounted: what to order, the screws, and the plates to drill."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Point
from linear_cad.geometry.recipe import Recipe
from linear_cad.geometry.views import Detail, Drawing
from linear_cad.model.part import Part

CAUTION = "CAUTION: "


@dataclass(frozen=True)
class OrderLine:
    """One line of the bill of materials."""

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
        """The line that orders `quantity` of `part`."""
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
        """Their line on the bill, with any cautions."""
        text = f"Socket head screw, {self.purpose}; length {self.length.origin}, for {self.plate}"
        if self.cautions:
            text += f". {CAUTION}{' '.join(self.cautions)}"
        return OrderLine(
            self.order_code,
            self.quantity,
            text,
            material=f"class {self.screw_class}",
            torque_nm=float(self.torque),
            torque_origin=self.torque.origin,
        )


@dataclass(frozen=True)
class DrillHoles:
    """Like holes in a plate, and the callout that the workshop reads."""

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
    envelopes: tuple[Box, ...] = ()  # of each shoulder or bracket that is drilled so


@dataclass(frozen=True)
class Mounting:
    """All that it takes to mount an arrangement."""

    drawing: Drawing  # with the table at mid-stroke
    sundries: tuple[OrderLine, ...] = ()
    drill_patterns: tuple[DrillPattern, ...] = ()
    screws: tuple[Screws, ...] = ()
    remarks: Mapping[str, str] = field(default_factory=dict)  # for the bill, by order code
    steps: tuple[str, ...] = ()

    @property
    def loose_items(self) -> tuple[OrderLine, ...]:
        """The screws and sundries, which are ordered but not modelled."""
        counts: Counter[OrderLine] = Counter()
        for each in self.screws:
            counts[replace(each.line, quantity=0)] += each.quantity
        return (*(replace(line, quantity=count) for line, count in counts.items()), *self.sundries)

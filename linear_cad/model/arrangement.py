"""A whole axis as its components lay it out: parts in place, and things to order."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

from linear_cad.geometry.boxes import Box
from linear_cad.geometry.frames import Frame, Vector, add, polar
from linear_cad.geometry.recipe import Recipe
from linear_cad.model.mounting import Mounting, OrderLine
from linear_cad.model.part import Part

PlacementRole = Literal[
    "bearing",  # a carriage, bushing, set or roller support
    "track",  # the rail or shaft that stands on the base
    "end block",
    "wiper",
    "moving rail",  # of a cage guide, as are the next three
    "cage",
    "end plate",
    "bracket",
    "rack",
    "pinion",
    "screw",
    "nut",
    "nut housing",
    "screw support",
    "coupling",
    "belt",
    "belt clamp",
    "pulley",  # an idler too
    "drive bracket",  # of a motor or an idler
    "motor",
]
# Their envelopes overlap those of the other parts of their rail, by design.
_NESTED: tuple[PlacementRole, ...] = (
    "track",
    "moving rail",
    "cage",
    "end plate",
    "bracket",
    "rack",
)


@dataclass(frozen=True)
class Placement:
    """One part in its place. `frame` holds at the start of the stroke."""

    name: str
    role: PlacementRole
    part: Part
    frame: Frame
    marker: Vector  # where, in the part's own frame, its balloon points
    travel: float = 0  # the share of the table's travel that it makes
    rail: int | None = None  # 1 or 2: the rail that it is, holds or runs on
    # For a part that comes with pieces that move apart, such as a bushing with its shaft:
    bodies: tuple[str, ...] = ()  # those placed here; none means all
    bodies_kg: float | None = None  # their mass, where it is known
    counted: bool = True  # False where another placement stands for the order
    turn_deg_per_mm: float = 0  # about its own Z, as the table travels
    drive: int | None = None  # 1 or 2: the screw or belt drive that it is part of
    takes_drive_force: bool = False  # through its fixing screws
    spacer_mm: float = 0  # between it and the table, or between a drive's part and the base
    is_on_plate: bool = True  # False where it is screwed to a frame of the user's
    bore_mm: float = 0  # that an upright plate needs for it, on its axis
    overhang_mm: float = 0  # of its length, at the outer end, that must lie beyond the base

    @property
    def rides_on_table(self) -> bool:
        """True if it makes the table's whole travel."""
        return self.travel == 1

    @property
    def is_nested(self) -> bool:
        """True if it is made to reach into the envelopes of the other parts of its rail."""
        return self.role in _NESTED

    @property
    def mass_kg(self) -> float | None:
        """Of the bodies that are placed here; None where it is unknown."""
        return self.bodies_kg if self.bodies else self.part.mass_kg

    @cached_property
    def recipe(self) -> Recipe:
        """The bodies that are placed here, in the part's own frame."""
        return self.part.recipe.only(self.bodies) if self.bodies else self.part.recipe

    @property
    def model_name(self) -> str:
        """A name that is alike for placements with the same solids."""
        return f"{self.part.order_code} ({self.bodies[0]})" if self.bodies else self.part.order_code

    @cached_property
    def box(self) -> Box:
        """Its envelope at the start of the stroke. What turns is round, so is taken unturned."""
        frame = Frame(self.frame.origin) if self.turn_deg_per_mm else self.frame
        return self.recipe.box.placed(frame)

    @cached_property
    def box_with_spacer(self) -> Box:
        """Its envelope, with the room that it takes up to its plate."""
        if not self.spacer_mm:
            return self.box
        low, high = self.box
        if self.rides_on_table:
            return Box(low, add(high, (0, 0, self.spacer_mm)))
        return Box(add(low, (0, 0, -self.spacer_mm)), high)

    @property
    def is_screwed_flat(self) -> bool:
        """True if screws along Z hold it to the table or the base."""
        return any(each.name == "fixing" and each.direction[2] for each in self.recipe.holes)

    @property
    def is_screwed_upright(self) -> bool:
        """True if it is screwed to a shoulder or a bracket."""
        return any(each.name == "fixing" and not each.direction[2] for each in self.recipe.holes)

    def frame_at(self, position_mm: float) -> Frame:
        """Its frame when the table has travelled `position_mm` from the start of the stroke."""
        turned = self.frame.place(Frame(x=(*polar(1, self.turn_deg_per_mm * position_mm), 0)))
        return turned.moved((self.travel * position_mm, 0, 0))


class Addition(NamedTuple):
    """What a further component, such as the drive, adds to the guide's arrangement."""

    placements: tuple[Placement, ...]
    notes: tuple[str, ...] = ()  # for the assembly drawing
    sundries: tuple[OrderLine, ...] = ()
    unplaced: tuple[OrderLine, ...] = ()  # its own parts whose place is the user's to design
    steps: tuple[str, ...] = ()  # of assembly
    table_raised_mm: float = 0  # by spacers on the guide's bearings


class UprightPlate(NamedTuple):
    """A shoulder or a bracket of the user's, to which parts of the guide are screwed."""

    name: str
    box: Box  # at the start of the stroke
    travel: float


class OrderItem(NamedTuple):
    """So many of one part."""

    quantity: int
    order_code: str


@dataclass(frozen=True)
class Arrangement:
    """All components in one frame: X along the travel, and Z from the base towards the table."""

    placements: tuple[Placement, ...]
    stroke_mm: float
    load_origin: Frame  # at the rolling contacts, with the table at the start of its stroke
    # Works out the screws and plates for all placements. Selection lays out hundreds of axes and
    # needs none of that, so it is called on demand.
    make_mounting: Callable[[Sequence[Placement]], Mounting] = field(repr=False, compare=False)
    system: Part | None = None  # where the placed parts are sold only together, as this
    unnumbered: tuple[OrderLine, ...] = ()  # main parts without an order code or a place
    additions: tuple[Addition, ...] = ()  # their placements are among `placements`

    def plus(self, addition: Addition) -> "Arrangement":
        """With `addition`. What travels is listed before what stands."""
        raised = [
            replace(each, spacer_mm=addition.table_raised_mm) if each.rides_on_table else each
            for each in self.placements
        ]
        ordered = sorted((*raised, *addition.placements), key=lambda each: not each.travel)
        return replace(
            self,
            placements=tuple(ordered),
            unnumbered=(*self.unnumbered, *addition.unplaced),
            additions=(*self.additions, addition),
        )

    def of_role(self, role: PlacementRole) -> list[Placement]:
        """The placements that have this `role`."""
        return [each for each in self.placements if each.role == role]

    @property
    def on_table(self) -> list[Placement]:
        """The placements that ride on the table."""
        return [each for each in self.placements if each.rides_on_table]

    @property
    def base_frame(self) -> Frame:
        """On the base's mounting face, at the start of the rails and midway between them."""
        return Frame()

    @cached_property
    def table_frame(self) -> Frame:
        """On the table's mounting face, over the bearings' centre, at the start of the stroke."""
        of_guide = [each for each in self.on_table if each.drive is None]
        seats = [
            each.frame.point(each.recipe.frames["top"].origin)[2]
            for each in of_guide
            if "top" in each.recipe.frames
        ]
        height = max(seats or (each.box.high[2] for each in of_guide))
        height += sum(addition.table_raised_mm for addition in self.additions)
        x, y, _ = self.load_origin.origin
        return Frame((x, y, height))

    @property
    def contact_depth_mm(self) -> float:
        """How far the plane of the rolling contacts lies under the table's mounting face."""
        return round(self.table_frame.origin[2] - self.load_origin.origin[2], 6)

    @property
    def table_length_mm(self) -> float:
        """Over the parts that ride on the table."""
        box = Box.around(each.box for each in self.on_table)
        return round(box.high[0] - box.low[0], 3)

    @property
    def mass_kg(self) -> float:
        """Of the modelled parts whose mass is known."""
        numbered = sum((part.mass_kg or 0) * count for part, count in self.quantities().items())
        return numbered + sum((line.mass_kg or 0) * line.quantity for line in self.unnumbered)

    @property
    def moving_mass_kg(self) -> float:
        """Of the parts that ride on the table, as far as it is known; without the user's masses."""
        return sum(each.mass_kg or 0 for each in self.on_table)

    @cached_property
    def mounting(self) -> Mounting:
        """The assembly's drawing, screws, drilling patterns and steps."""
        mounting = self.make_mounting(self.placements)
        for addition in self.additions:
            drawing = replace(mounting.drawing, notes=(*mounting.drawing.notes, *addition.notes))
            sundries = (*mounting.sundries, *addition.sundries)
            steps = (*mounting.steps, *addition.steps)
            mounting = replace(mounting, drawing=drawing, sundries=sundries, steps=steps)
        return mounting

    @cached_property
    def upright_plates(self) -> tuple[UprightPlate, ...]:
        """Those of the guide, which a drive must clear. Most guides have none."""
        of_guide = [each for each in self.placements if each.drive is None]
        if not any(each.is_screwed_upright for each in of_guide):
            return ()
        return tuple(
            UprightPlate(pattern.name, box, travel=int(pattern.name.startswith("table")))
            for pattern in self.make_mounting(of_guide).drill_patterns
            for box in pattern.envelopes
        )

    def quantities(self) -> dict[Part, int]:
        """How many of each part are placed."""
        return Counter(placement.part for placement in self.placements if placement.counted)

    def purchases(self) -> dict[Part, int]:
        """How many of each part are bought; a system counts in place of its pieces."""
        return {self.system: 1} if self.system else self.quantities()

    def order_set(self) -> list[OrderItem]:
        """Quantity and order code of each modelled part."""
        numbered = [OrderItem(count, part.order_code) for part, count in self.purchases().items()]
        return numbered + [OrderItem(line.quantity, line.order_code) for line in self.unnumbered]

    def order_lines(self) -> list[OrderLine]:
        """The bill of materials: modelled parts, then screws and sundries."""
        modelled = [OrderLine.of(part, count) for part, count in self.quantities().items()]
        if self.system:
            included = f"Do not order: comes with {self.system.order_code}"
            modelled = [replace(line, description=included, is_included=True) for line in modelled]
            modelled.append(OrderLine.of(self.system, 1))
        remarked = [self._with_remark(line) for line in modelled]
        return [*remarked, *self.unnumbered, *self.mounting.loose_items]

    def _with_remark(self, line: OrderLine) -> OrderLine:
        remark = self.mounting.remarks.get(line.order_code)
        return replace(line, description=f"{line.description}; {remark}") if remark else line

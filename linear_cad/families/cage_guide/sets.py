"""Matched sets: which rails, cages and plates make up a guide, and where each one sits."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.cage_guide import codes, parts
from linear_cad.families.cage_guide.cages import Cage
from linear_cad.families.cage_guide.codes import Order
from linear_cad.families.cage_guide.profiles import Pair, cages_for
from linear_cad.families.cage_guide.rail_shapes import plate_for, plate_z
from linear_cad.geometry.frames import DOWN, Frame, X, Y, scale
from linear_cad.geometry.recipe import Body
from linear_cad.geometry.views import both_ends
from linear_cad.model.arrangement import Placement
from linear_cad.model.part import Part
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model, shaped

_BACKWARDS = scale(X, -1)
_SHOWN_CAGE_SHARE = 0.755  # of the rails' length, as in the maker's order example


@dataclass(frozen=True)
class Lane:
    """One pair of rails at y, with its cage; a coated one has none."""

    pair: Pair
    cage: Cage | None
    y: float

    @property
    def contact_z(self) -> float:
        """From the lower rail's back to the middle of the contacts, to the nearest mm."""
        pair = self.pair
        return round(pair.cage_z - pair.lower["B"] / 4 * pair.is_angled)


@dataclass(frozen=True)
class Guideway:
    """The lower rails stand still, the upper ones travel, and the cages go half as far."""

    lanes: tuple[Lane, ...]
    closed: bool
    fixed_length: float
    moving_length: float
    quality: str = "Q10"
    version: str = "plain"
    grade: str = ""
    wipers: bool = False
    system: Row | None = None  # of an LUE

    def placements(self, tables: Tables, stroke: float) -> Iterator[Placement]:
        """At the start of the stroke; at its middle, all are centred on the fixed rails."""
        for number, lane in enumerate(self.lanes, 1):
            frame, pair = self._frame(lane), lane.pair
            # A lane that is turned end for end sees the travel the other way round.
            back = stroke * frame.x[0]
            lower, upper = (
                self._rail(tables, row, length)
                for row, length in (
                    (pair.lower, self.fixed_length),
                    (pair.upper, self.moving_length),
                )
            )
            yield Placement(f"fixed rail {number}", lower, frame, (3, 0, 1))
            x = (self.fixed_length - self.moving_length - back) / 2
            over = frame.place(Frame((x, 0, pair.upper["H"]), DOWN))
            yield Placement(
                f"moving rail {number}", upper, over, (self.moving_length - 8, 0, 2), travel=1
            )
            if lane.cage:
                between = frame.place(Frame((self.fixed_length / 2 - back / 4, 0, pair.cage_z)))
                yield Placement(
                    f"cage {number}", self._cage(tables, lane.cage), between, (0, 0, 0), travel=0.5
                )
            if lane.cage and (row := plate_for(tables, pair.lower, self.wipers)):
                plate = parts.make(tables, Order(codes.plain_variant(row)))
                for end, at in (("a", -row["thickness"]), ("b", self.fixed_length)):
                    yield Placement(
                        f"end plate {number}{end}",
                        plate,
                        frame.place(Frame((at, 0, plate_z(pair.lower, row)))),
                        (1, 0, 1),
                    )

    def _frame(self, lane: Lane) -> Frame:
        """Of the lower rail. Closed, it lies on its side: back outwards, counterbores up."""
        if not self.closed:
            return Frame((0, lane.y, 0))
        z = lane.pair.lower["B"] / 2
        if lane.y < 0:
            return Frame((0, lane.y - lane.contact_z, z), Y, X)
        return Frame((self.fixed_length, lane.y + lane.contact_z, z), scale(Y, -1), _BACKWARDS)

    def _rail(self, tables: Tables, row: Row, length: float) -> Part:
        """Unlike rails that lie opposite are matched by name: 2SX, or 4SX in an open guide."""
        uppers = {lane.pair.upper for lane in self.lanes}
        unlike = len(uppers) > 1 and (row in uppers or not self.closed)
        matching = ("2SX" if self.closed else "4SX") if unlike else "US"
        sold = row.has(self.version) or (self.version == "MVZ" and row.cells["mvz"] == "yes")
        version = self.version if sold else "plain"
        return _standard_rail(tables, row, length, self.quality, version, matching)

    def _cage(self, tables: Tables, cage: Cage) -> Part:
        geared = ("MVZ",) if self.version == "MVZ" and cage.row.cells["mvz"] == "yes" else ()
        grade = "G5" if cage.has_balls else self.grade or "G2"
        return parts.make(
            tables, Order(codes.cage_variant(cage.row), {"length": cage.length}, (grade, *geared))
        )


@lru_cache(maxsize=256)
def _standard_rail(
    tables: Tables, row: Row, length: float, quality: str, version: str, matching: str
) -> Part:
    variant = codes.rail_variant(row, "T15L" if row.has("K") else "T15", quality, version)
    return parts.make(tables, Order(variant, {"length": length}, (matching,)))


def flat_pair(tables: Tables, rail: Row) -> Pair:
    """The S and J rails that stand as high as an M and V."""
    row = tables.find("rail", f"S{tables.row('rail', rail.text('mate')).text('size')}")
    if row is None:
        raise InputError(
            f"An open guide on two rails needs S and J rails, and none goes with {rail.key}. "
            "Take size 5025, 6035, 7040 or 8050."
        )
    return Pair.of(tables, row)


def wedge_rail(tables: Tables, rail: Row, length: float) -> Row:
    for row in codes.wedge_rails(tables, rail):
        if length <= parts.longest_piece(row):
            return row
    raise InputError(
        f"No ML rail for {rail.key} is {length:g} mm long. Take a shorter set, or one without ML."
    )


def _as_sold(tables: Tables, order: Order, length: float) -> Guideway:
    """Laid side by side, at a spacing that only serves the picture."""
    row, options = order.variant.row, order.variant.options
    rail, profiles = tables.row("rail", f"M{options['size']}"), options.get("rails", "M/V/S/J")
    first, closed = Pair.of(tables, rail), "S" not in profiles
    opposite = wedge_rail(tables, rail, length) if "ML" in profiles else rail
    second = Pair.of(tables, opposite) if closed else flat_pair(tables, rail)
    is_lue = order.variant.series == "LUE"
    rows = [
        tables.row("cage", row.text(f"cage{n}")) if is_lue else cages_for(tables, pair.lower)[0]
        for n, pair in ((1, first), (2, second))
    ]
    y = second.upper["H"] if closed else rail["B"]
    lanes = tuple(
        Lane(pair, Cage.within(cage, _SHOWN_CAGE_SHARE * length), side * y)
        for pair, cage, side in zip((first, second), rows, (-1, 1), strict=True)
    )
    return Guideway(
        lanes, closed, length, length, options.get("quality", "Q2"), grade="G1" if is_lue else ""
    )


def make(tables: Tables, order: Order) -> Part:
    row, part = order.variant.row, parts.cut_to_length(order, order.variant.as_part(parts.FAMILY))
    length, is_lue = part.parameters["length"], order.variant.series == "LUE"
    if is_lue and length > row["Lmax"]:
        raise InputError(
            f"{row.key} is at most {row['Lmax']:g} mm long. Shorten it, or take a larger size."
        )
    guideway = _as_sold(tables, order, length)
    members = list(guideway.placements(tables, 0))
    contents = ", ".join(
        f"{count} × {code}"
        for code, count in Counter(each.part.order_code for each in members).items()
    )
    notes = [f"Holds {contents}.", "The code names no cage length; state yours with the order."]
    if is_lue:
        notes.append(f"Its two brackets {row.text('bracket')} and their cages are not modelled.")
    kg = round(sum(each.part.mass_kg or 0 for each in members), 3)
    figures = row.figures("H", "H1", "B", "B1", "B2", "b3", "V1", "V2", "Lmax") | {
        "L": Figure(length, "mm", "derived", "as ordered")
    }
    part = replace(
        part,
        kind="set",
        title=f"{part.title}, size {row.text('size')}",
        material="Tool steel 1.2842",
        mass=None if is_lue else Figure(kg, "kg", "derived", "the sum of its parts"),
        dimensions=figures,
        ratings=row.figures("C1", "C2", "C3", "F1", "F2", "F3", "F4"),
        data=row.figures("torque"),
        warnings=list(dict.fromkeys(warning for each in members for warning in each.part.warnings)),
        notes=notes,
    )
    return shaped(part, partial(_model, part, members))


def _model(part: Part, members: list[Placement]) -> Model:
    bodies: list[Body] = []
    for each in members:
        own = each.recipe.bodies
        for body in own:
            name = f"{each.name}, {body.name}" if len(own) > 1 else each.name
            bodies.append(replace(body, name=name).placed(each.frame))
    dims, length = Dimensioner(part.dimensions), part.parameters["length"]
    dims.along("L", 0, length, 0, label="L = <>")
    keep, notes = (
        3 * float(part.dimensions["H"]),
        [*part.notes, "The spacing of the two pairs is yours to choose."],
    )
    return Model(
        tuple(bodies),
        dims.drawing(None, notes, both_ends(0, length, keep, keep)),
        {"base": Frame()},
    )

"""Matched sets: which rails, cages and plates make up a guide, and where each one sits."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from linear_cad.base.errors import InputError
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import brackets, codes, parts
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.catalogue.codes import Order
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair, cages_for, profile_of
from linear_cad.families.guides.cage_guide.shapes.rail_shapes import plate_for, plate_z
from linear_cad.geometry.frames import DOWN, Frame, X, Y, scale
from linear_cad.geometry.recipe import Body
from linear_cad.geometry.views import both_ends
from linear_cad.model.arrangement import Placement
from linear_cad.model.part import Part
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model, shaped

_BACKWARDS = scale(X, -1)
_SHOWN_CAGE_SHARE = 0.755  # of the rails' length, as in the maker's order example
# For a rail that is not sold with the holes asked for: those that are screwed from the same side.
_NEAREST_HOLES = {"T10": "T15", "T13": "T03", "T1503": "T03"}
_BRACKET_SYMBOLS = ("h2", "h3", "h4", "LA", "L1min", "L2min")
_HOLE_GRID = ("LA", "LA_100", "L1min", "L2min")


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

    @property
    def plate_rail(self) -> Row:
        """The rail that carries the end plates: the shorter one, if the two differ."""
        return self.pair.lower if self.cage else self.pair.upper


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
    suffixes: tuple[str, ...] = ()  # as typed on the rail or the set
    holes: str = "T15"  # as typed, so with its hand on an ML rail
    cage_suffixes: tuple[str, ...] = ()
    named_rail: Row | None = None  # where the axis names a rail
    end_distances: tuple[float, float] | None = None  # its L1 and L2, if typed

    @property
    def matched_rails(self) -> set[Row]:
        """Unlike rails that must stand equally high. A wedge levels an open guide instead."""
        uppers = {lane.pair.upper for lane in self.lanes}
        if len(uppers) == 1 or (not self.closed and self.wedged_rail):
            return set()
        return uppers if self.closed else uppers | {lane.pair.lower for lane in self.lanes}

    @property
    def wedged_rail(self) -> Row | None:
        return next((lane.pair.upper for lane in self.lanes if lane.pair.upper.has("K")), None)

    def placements(self, tables: Tables, stroke: float) -> Iterator[Placement]:
        """At the start of the stroke; at its middle, all are centred on the fixed rails."""
        for number, lane in enumerate(self.lanes, 1):
            for each in self._lane_placements(tables, number, lane, stroke):
                yield replace(each, rail=number)

    def _lane_placements(
        self, tables: Tables, number: int, lane: Lane, stroke: float
    ) -> Iterator[Placement]:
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
        yield Placement(f"fixed rail {number}", "track", lower, frame, (3, 0, 1))
        x = (self.fixed_length - self.moving_length - back) / 2
        over = frame.place(Frame((x, 0, pair.upper["H"]), DOWN))
        if upper.options["holes"].endswith("R") or self.system:
            # Turned end for end: its counterbores face as a left-hand rail's, or an LUE's bracket.
            over = over.place(Frame((self.moving_length, 0, 0), x=_BACKWARDS))
        yield Placement(
            f"moving rail {number}",
            "moving rail",
            upper,
            over,
            (self.moving_length - 8, 0, 2),
            travel=1,
        )
        if lane.cage:
            between = frame.place(Frame((self.fixed_length / 2 - back / 4, 0, pair.cage_z)))
            yield Placement(
                f"cage {number}",
                "cage",
                self._cage(tables, lane.cage),
                between,
                (0, 0, 0),
                travel=0.5,
            )
        if self.system:
            yield from self._bracket_placements(tables, number, frame, back)
        carrier, at, travel = (lower, frame, 0) if lane.cage else (upper, over, 1)
        for end, plate in self.end_plates(tables, lane).items():
            x = -plate["thickness"] if end == "a" else carrier.parameters["length"]
            yield Placement(
                f"end plate {number}{end}",
                "end plate",
                parts.make(tables, Order(codes.plain_variant(plate))),
                at.place(Frame((x, 0, plate_z(lane.plate_rail, plate)))),
                (1, 0, 1),
                travel=travel,
            )

    def bracket_cage(self, tables: Tables) -> Cage | None:
        cage = self.lanes[0].cage
        if not (self.system and cage):
            return None
        return Cage.within(tables.row("cage", self.system.text("cage3")), cage.length)

    def _bracket_placements(
        self, tables: Tables, number: int, frame: Frame, back: float
    ) -> Iterator[Placement]:
        """Outside the rails. It hangs from the table, and its cage runs under the fixed rail."""
        row, cage = self.system, self.bracket_cage(tables)
        assert row
        length, side = min(self.fixed_length, row["Lmax"]), (row["B2"] - row["B"]) / 2
        bracket = brackets.make(tables, Order(codes.bracket_variant(row), {"length": length}))
        at = ((self.fixed_length - length - back) / 2, side, row["H"] - row["H1"])
        marker = (length - 8, -row["B2"] / 2, row["H1"])
        yield Placement(
            f"bracket {number}", "bracket", bracket, frame.place(Frame(at)), marker, travel=1
        )
        if cage:
            at = (self.fixed_length / 2 - back / 4, side + cage.row["B1"] / 2, -cage.row["Dw"] / 2)
            made, under = self._cage(tables, cage), frame.place(Frame(at))
            yield Placement(f"bracket cage {number}", "cage", made, under, (0, 0, 0), travel=0.5)

    def end_plates(self, tables: Tables, lane: Lane) -> dict[str, Row]:
        """By the rail's end, a at L1 and b at L2. An LUE's own plates have no printed place."""
        plate = plate_for(tables, lane.plate_rail, self.wipers)
        if plate is None or (not self.wipers and (self.system or lane.cage is None)):
            return {}
        suffixes = set(self._carried_suffixes(tables, lane.plate_rail))
        unthreaded = {"a": {"E1", "E1L"}, "b": {"E1", "E1R"}}
        return {end: plate for end in "ab" if not suffixes & unthreaded[end]}

    def _frame(self, lane: Lane) -> Frame:
        """Of the lower rail. Closed, it lies on its side: back outwards, counterbores up."""
        if self.system and lane.y > 0:
            return Frame((self.fixed_length, lane.y, 0), x=_BACKWARDS)
        if not self.closed:
            return Frame((0, lane.y, 0))
        z = lane.pair.lower["B"] / 2
        if lane.y < 0:
            return Frame((0, lane.y - lane.contact_z, z), Y, X)
        return Frame((self.fixed_length, lane.y + lane.contact_z, z), scale(Y, -1), _BACKWARDS)

    def _rail(self, tables: Tables, row: Row, length: float) -> Part:
        sold = row.has(self.version) or (self.version == "MVZ" and row.cells["mvz"] == "yes")
        words = [*self._carried_suffixes(tables, row), *self._matching(tables, row)]
        if length > parts.longest_piece(row):
            words.append("P")  # or the holes of its sections may miss those of the plate
        return _ordered_rail(
            tables,
            row,
            length,
            self._holes(row),
            self.quality,
            self.version if sold else "plain",
            self._end_distances(row, length),
            codes.rail_suffixes(tables, words),
        )

    def _holes(self, row: Row) -> str:
        kind = self.holes.rstrip("LR")
        if kind not in row.text("hole_types").split():
            kind = _NEAREST_HOLES.get(kind, "T15")
        hand = "R" if self.holes.endswith("R") else "L"
        return kind + hand if row.has("K") else kind

    def _end_distances(self, row: Row, length: float) -> tuple[float, float] | None:
        """They hold for the typed length, which is the shorter one, and for the typed pitch."""
        named = self.named_rail
        if named is None or length != min(self.fixed_length, self.moving_length):
            return None
        alike = all(row.cells[column] == named.cells[column] for column in _HOLE_GRID)
        return self.end_distances if alike else None

    def _carried_suffixes(self, tables: Tables, row: Row) -> list[str]:
        """The typed suffixes that make sense on this rail, without the matching."""
        left_out = {"matching"}
        if row is not self.named_rail:
            if profile_of(row) in ("S", "J"):
                left_out.add("seal")
            carries_wipers = self.wipers and any(row is lane.plate_rail for lane in self.lanes)
            if carries_wipers or not row.has("V1"):
                left_out.add("end-holes")
        return [each for each in self.suffixes if codes.group_of(tables, each) not in left_out]

    def _matching(self, tables: Tables, row: Row) -> list[str]:
        """As typed; but an X marks unlike rails that are matched, and only those."""
        typed, matched = codes.in_group(tables, self.suffixes, "matching"), self.matched_rails
        if row in matched:
            counted = [f"{each.removesuffix('X')}X" for each in typed if each[0].isdigit()]
            return counted or [f"{len(matched)}SX"]
        return [each for each in typed if not (matched and each.endswith("X"))] or ["US"]

    def _cage(self, tables: Tables, cage: Cage) -> Part:
        geared = ("MVZ",) if self.version == "MVZ" and cage.row.cells["mvz"] == "yes" else ()
        grade = "G5" if cage.has_balls else self.grade or "G2"
        suffixes = (grade, *geared, *self.cage_suffixes)
        return parts.make(
            tables, Order(codes.cage_variant(cage.row), {"length": cage.length}, suffixes)
        )


@lru_cache(maxsize=256)
def _ordered_rail(
    tables: Tables,
    row: Row,
    length: float,
    holes: str,
    quality: str,
    version: str,
    end_distances: tuple[float, float] | None,
    suffixes: tuple[str, ...],
) -> Part:
    values = {"length": length}
    if end_distances:
        values["L1"], values["L2"] = end_distances
    variant = codes.rail_variant(row, holes, quality, version)
    return parts.make(tables, Order(variant, values, suffixes))


def flat_rail(tables: Tables, rail: Row) -> Row | None:
    """The S rail that, on its J, stands as high as an M on this rail's mate."""
    return tables.find("rail", f"S{tables.row('rail', rail.text('mate')).text('size')}")


def flat_pair(tables: Tables, rail: Row) -> Pair:
    row = flat_rail(tables, rail)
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


def lue_plates(tables: Tables, guideway: Guideway) -> dict[Part, int]:
    """Two for each cage: EMLU and EJLU on the rails, unless wipers sit there; ELU on 2 brackets."""
    assert guideway.system
    counts = {"ELU": 4} if guideway.wipers else {"ELU": 4, "EMLU": 2, "EJLU": 2}
    return {
        parts.make(tables, Order(codes.plain_variant(row))): count
        for name, count in counts.items()
        if (row := tables.find("end-plate", name + guideway.system.text("size")))
    }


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
        lanes,
        closed,
        length,
        length,
        options.get("quality", "Q2"),
        grade="G1" if is_lue else "",
        wipers=bool(codes.in_group(tables, order.suffixes, "seal")),
        system=row if is_lue else None,
        suffixes=order.suffixes,
    )


def make(tables: Tables, order: Order) -> Part:
    row, part = order.variant.row, parts.cut_to_length(order, order.variant.as_part(parts.FAMILY))
    length, is_lue = part.parameters["length"], order.variant.series == "LUE"
    if is_lue:
        brackets.require_length(row, length)
    guideway = _as_sold(tables, order, length)
    members = list(guideway.placements(tables, 0))
    contents = _listed(Counter(each.part for each in members))
    notes = [f"Holds {contents}.", "The code names no cage length; state yours with the order."]
    if is_lue:
        notes.append(f"Its end plates are not modelled: {_listed(lue_plates(tables, guideway))}.")
    kg = round(sum(each.part.mass_kg or 0 for each in members), 3)
    figures = row.figures("H", "H1", "B", "B1", "B2", "b3", "V1", "V2", "Lmax") | {
        "L": Figure(length, "mm", "derived", "as ordered")
    }
    part = replace(
        part,
        kind="set",
        title=f"{part.title}, size {row.text('size')}",
        material="Tool steel 1.2842",
        mass=Figure(kg, "kg", "derived", "the sum of its parts"),
        dimensions=figures,
        ratings=row.figures("C1", "C2", "C3", "F1", "F2", "F3", "F4"),
        data=row.figures("torque", *_BRACKET_SYMBOLS) if is_lue else {},
        warnings=list(dict.fromkeys(warning for each in members for warning in each.part.warnings)),
        notes=notes,
    )
    return shaped(part, partial(_model, part, members))


def _listed(quantities: Mapping[Part, int]) -> str:
    return ", ".join(f"{count} × {part.order_code}" for part, count in quantities.items())


def _model(part: Part, members: list[Placement]) -> Model:
    bodies: list[Body] = []
    for each in members:
        own = each.recipe.bodies
        for body in own:
            name = f"{each.name}, {body.name}" if len(own) > 1 else each.name
            bodies.append(replace(body, name=name).placed(each.frame))
    dims, length = Dimensioner(part.dimensions), part.parameters["length"]
    dims.along("L", 0, length, 0, label="L = <>")
    if part.series == "LUE":
        low, high = next(each.box for each in members if each.name == "bracket 1")
        dims.upright("H", 0, high[2], low[1])
        dims.upright("H1", low[2], high[2], low[1])
        dims.across("B2", low[1], low[1] + float(part.dimensions["B2"]), high[2], "above")
        dims.across("B", low[1], low[1] + float(part.dimensions["B"]), high[2], "above")
        dims.across("B1", low[1], high[1], low[2])
    keep, notes = (
        3 * float(part.dimensions["H"]),
        [*part.notes, "The spacing of the two pairs is yours to choose."],
    )
    return Model(
        tuple(bodies),
        dims.drawing(None, notes, both_ends(0, length, keep, keep)),
        {"base": Frame()},
    )

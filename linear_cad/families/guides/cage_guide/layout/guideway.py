"""A guideway: the pairs of rails and the cages that make up one guide."""

from dataclasses import dataclass
from typing import NamedTuple

from linear_cad.base.errors import InputError
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows, suffix_table
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair


class EndDistances(NamedTuple):
    """From a rail's start to its first hole, and from its last hole to its end, in mm."""

    L1: float
    L2: float


@dataclass(frozen=True)
class Lane:
    """One pair of rails at `y`, with its cage. A coated pair has none."""

    pair: Pair
    cage: Cage | None
    y: float

    @property
    def contact_z(self) -> float:
        """The mean height of the contacts over the lower rail's back, to the nearest mm."""
        if self.pair.is_angled:  # they lie halfway down the flanks
            return round(self.pair.cage_z - self.pair.lower["B"] / 4)
        return round(self.pair.cage_z)

    @property
    def plate_rail(self) -> Row:
        """The rail that carries the end plates. If the two differ in length, it is the shorter."""
        return self.pair.lower if self.cage else self.pair.upper


@dataclass(frozen=True, kw_only=True)
class Guideway:
    """One or two lanes, whose lower rails stand still and whose upper ones travel.

    The cages go half as far. In a closed guideway the lanes lie on their sides and face each
    other, so it takes any load.
    """

    tables: Tables
    lanes: tuple[Lane, ...]
    is_closed: bool
    fixed_length: float  # of the lower rails, in mm
    moving_length: float  # of the upper rails, in mm
    quality: str
    holes: str  # as typed, so with its hand on a rail with a wedge
    version: str = suffix_table.PLAIN  # or the suffix of a rack or a coating
    grade: str | None = None  # of the rolling elements; None for the standard
    has_wipers: bool = False
    system: Row | None = None  # the preloaded system LUE, if it is one
    suffixes: tuple[str, ...] = ()  # as typed on the rail or the set
    cage_suffixes: tuple[str, ...] = ()
    named_rail: Row | None = None  # where the axis names a rail, as its part or as runs_on
    named_length: float | None = None  # the length that the end distances are for, in mm
    end_distances: EndDistances | None = None  # of that rail, if typed

    @property
    def cage(self) -> Cage | None:
        """The cage of the first lane, which always guides; None if the rails are coated."""
        return self.lanes[0].cage

    @property
    def has_rack(self) -> bool:
        """True if a rack in the rails and a gear in the cage keep the cage from creeping."""
        return self.version == suffix_table.rack_version(self.tables)

    @property
    def wedged_rail(self) -> Row | None:
        """The rail that has a wedge, or None."""
        uppers = (lane.pair.upper for lane in self.lanes)
        return next(filter(rows.has_wedge, uppers), None)

    @property
    def matched_rails(self) -> set[Row]:
        """The unlike rails that must stand equally high. A wedge levels an open guide instead."""
        uppers = {lane.pair.upper for lane in self.lanes}
        if len(uppers) == 1:
            return set()
        if self.is_closed:
            return uppers
        if self.wedged_rail:
            return set()
        return uppers | {lane.pair.lower for lane in self.lanes}

    @property
    def bracket_cage(self) -> Cage | None:
        """The cage under each bracket of a preloaded system; None for any other guideway."""
        if self.system is None or self.cage is None:
            return None
        return Cage.within(self.tables.row("cage", self.system.text("cage3")), self.cage.length)

    @property
    def has_all_end_plates(self) -> bool:
        """True if every lane has an end plate at both its ends."""
        return all(len(self.end_plates(lane)) == 2 for lane in self.lanes)

    def end_plates(self, lane: Lane) -> dict[str, Row]:
        """The end plates of `lane`, by the rail's end: "a" at L1 and "b" at L2.

        A coated rail needs none but wipers, and a system's own plates have no printed place.
        """
        if not self.has_wipers and (self.system or lane.cage is None):
            return {}
        plate = rows.end_plate_for(self.tables, lane.plate_rail, self.has_wipers)
        meanings = suffix_table.meanings(self.tables, self.suffixes_for(lane.plate_rail))
        if plate is None or suffix_table.NO_END_THREADS in meanings:
            return {}
        plates = {}
        if suffix_table.NO_THREADS_AT_START not in meanings:
            plates["a"] = plate
        if suffix_table.NO_THREADS_AT_END not in meanings:
            plates["b"] = plate
        return plates

    def carries_wipers(self, rail: Row | None) -> bool:
        """True if wipers are screwed to the ends of `rail`."""
        return self.has_wipers and any(rail is lane.plate_rail for lane in self.lanes)

    def suffixes_for(self, rail: Row) -> list[str]:
        """The typed suffixes that make sense on `rail`, apart from those for matching."""
        left_out = {"matching"}
        if rail is not self.named_rail:
            if rows.has_flat_raceway(rail):
                left_out.add("seal")
            if self.carries_wipers(rail) or not rows.has_end_threads(rail):
                left_out.add("end-holes")
        return [
            suffix
            for suffix in self.suffixes
            if suffix_table.group_of(self.tables, suffix) not in left_out
        ]


def flat_pair(tables: Tables, rail: Row) -> Pair:
    """The flat pair in `tables` that goes beside the grooved `rail` in an open guide."""
    flat = rows.flat_rail(tables, rail)
    if flat is None:
        raise InputError(
            f"An open guide on two rails needs S and J rails, and none goes with {rail.key}. "
            f"Take size {_sizes_with_a_flat_pair(tables)}."
        )
    return Pair.of(tables, flat)


def _sizes_with_a_flat_pair(tables: Tables) -> str:
    sizes = [
        rail.text("size")
        for rail in tables.rows("rail")
        if rows.profile_of(rail) == rows.GROOVE and rows.flat_rail(tables, rail)
    ]
    return f"{', '.join(sizes[:-1])} or {sizes[-1]}"

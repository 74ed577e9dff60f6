"""The shape and drawing of a rail.

Holes run across the width B at h1 from the back, counterbored from −Y: d is the counterbore and p1
its depth, f the through hole, t the depth of a tapped one.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue import rows, suffix_table
from linear_cad.families.guides.cage_guide.catalogue.orders import Order
from linear_cad.families.guides.cage_guide.shapes import profiles
from linear_cad.families.guides.cage_guide.shapes.accessory_shapes import PLATE_HOLE_HEIGHT, plate_z
from linear_cad.families.guides.cage_guide.shapes.profiles import Pair
from linear_cad.geometry import materials
from linear_cad.geometry.frames import DOWN, Frame, Vector, X, Y, add, scale
from linear_cad.geometry.profiles import rectangle
from linear_cad.geometry.recipe import Body, Extrude, Holes, Profile, Solid, along_x
from linear_cad.geometry.views import Drawing, both_ends
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.dimensioning import Dimensioner
from linear_cad.toolkit.shape_model import Model

# None of these three is printed.
_COUNTERBORE_TO_SIDE_MM = 0.75  # on a rail that lies flat
_COUNTERBORE_TO_END_THREAD_MM = 1
_RECESS_PLAY_MM = 0.4  # beside the widest cage

_PITCHES_DRAWN = 1.3  # after the first hole of a broken view
_SHARE_DRAWN_AT_END = 0.3  # of that stretch, before the last hole


def length_tolerance(tables: Tables, length: float) -> float:
    """The tolerance ± in mm on a rail of `length` mm, by the constant and factor in `tables`."""
    constant = float(tables.constant("length_tolerance_constant"))
    factor = float(tables.constant("length_tolerance_factor"))
    return round(constant + factor * length, 3)


@dataclass(frozen=True)
class RailShape:
    """An ordered rail, with all that decides its shape. It runs from x = 0 to its length."""

    tables: Tables
    order: Order
    figures: Mapping[str, Figure]
    hole_xs: list[float]
    joint_xs: list[float]

    @property
    def _row(self) -> Row:
        return self.order.variant.row

    @property
    def _length(self) -> float:
        return float(self.figures["L"])

    @property
    def _height(self) -> float:
        return float(self.figures["height"])

    @property
    def _hole_type(self) -> str:
        return self.order.variant.options["holes"]

    @property
    def _version(self) -> str:
        return self.order.variant.options["version"]

    @property
    def _is_coated(self) -> bool:
        return self.tables.find("coating", self._version) is not None

    def model(self, notes: list[str]) -> Model:
        """The rail's model, with a body for each section, and with `notes` on its drawing."""
        pair = Pair.of(self.tables, self._row)
        section = self._section(pair)
        inlays = list(self._inlays(pair))
        pockets = tuple(inlay.add[0] for inlay in inlays)
        end_threads = list(self._end_threads())
        bodies = []
        for number, (start, end) in enumerate(pairwise((0, *self.joint_xs, self._length)), 1):
            name = f"rail section {number}" if self.joint_xs else "rail"
            holes = [self._fixing_holes([x for x in self.hole_xs if start < x < end])]
            holes += [threads for threads in end_threads if threads.entries[0][0] in (start, end)]
            bar = along_x(section, start, end)
            bodies.append(Body(name, materials.STEEL, (bar,), pockets, tuple(holes)))
        bodies += inlays
        bodies += self._coatings(pair)

        frames = {"back": Frame(), "end": Frame((self._length, 0, 0))}
        if self._row is pair.lower:
            frames["cage"] = Frame((self._length / 2, 0, pair.cage_z))
            frames["mate"] = Frame((0, 0, pair.upper["H"]), DOWN)
        first_holes = bodies[0].holes[0]
        return Model(tuple(bodies), partial(self._drawing, first_holes, notes), frames)

    def _section(self, pair: Pair) -> Profile:
        if not pair.is_angled:
            widest = max(cage["B1"] for cage in rows.cages_for(self.tables, self._row))
            return profiles.flat(self._row, pair, widest + _RECESS_PLAY_MM)
        if rows.is_lower(self._row):
            return profiles.ridge(pair)
        gap = profiles.COATING_MM if self._is_coated else pair.Dw
        return profiles.groove(pair, self._height, gap)

    def _inlays(self, pair: Pair) -> Iterator[Body]:
        """The wedge and the rack, each of which lies in a pocket of the rail."""
        if rows.has_wedge(self._row):
            yield Body("wedge", materials.BLACK_STEEL, (self._wedge(),))
        if self._version == suffix_table.rack_version(self.tables):
            slot = profiles.relief(self._row)
            top = pair.ridge_top if self._row is pair.lower else pair.groove_apex(pair.Dw)
            strip = rectangle(-slot, top - slot, slot, top)
            yield Body("rack", materials.BRASS, (along_x(strip, 0, self._length),))

    def _wedge(self) -> Solid:
        """It is K wide, and Kh thick at its thin end, which is at the rail's end."""
        width = self._row["K"]
        thin = self._row["Kh"]
        thick = thin + float(self.tables.constant("wedge_slope")) / 100 * self._length
        outline = ((0, 0), (self._length, 0), (self._length, thin), (0, thick))
        return Extrude(outline, Frame((0, width / 2, 0), scale(Y, -1), X), width)

    def _coatings(self, pair: Pair) -> Iterator[Body]:
        if not self._is_coated:
            return
        for side, sign in (("left", 1), ("right", -1)):
            layer = along_x(profiles.coating(pair, self._height, sign), 0, self._length)
            yield Body(f"coating {side}", materials.BRASS, (layer,))

    def _fixing_holes(self, xs: list[float]) -> Holes:
        row = self._row
        entries: tuple[Vector, ...]
        if rows.lies_flat(row):
            depth = self._height
            direction = DOWN
            y = row["B"] / 2 - row["d"] / 2 - _COUNTERBORE_TO_SIDE_MM
            entries = tuple((x, sign * y, self._height) for x in xs for sign in (-1, 1))
        else:
            depth = row["B"]
            sign = -1 if suffix_table.is_right_hand(self._hole_type) else 1
            direction = scale(Y, sign)
            h1 = float(self.figures["h1"])
            entries = tuple((x, -sign * depth / 2, h1) for x in xs)

        form = suffix_table.hole_form(self.tables, self._hole_type)
        thread = row.text("thread")
        if form == suffix_table.TAPPED:  # from the side that lies on the plate
            across = scale(direction, depth)
            far_entries = tuple(add(entry, across) for entry in entries)
            thread_depth = min(row["t"], depth) if row.has("t") else depth
            backwards = scale(direction, -1)
            return fasteners.tapped_holes("fixing", far_entries, backwards, thread, thread_depth)
        through = (row["f"], depth)
        if form == suffix_table.THROUGH:
            return Holes("fixing", entries, direction, (through,))
        counterbore = (row["d"], row["p1"])
        is_tapped = form == suffix_table.COUNTERBORED_AND_TAPPED
        tapped = fasteners.thread_of(thread) if is_tapped else None
        return Holes("fixing", entries, direction, (counterbore, through), tapped)

    def _end_threads(self) -> Iterator[Holes]:
        """The tapped holes for the end plates, at each end that no suffix leaves plain."""
        meanings = suffix_table.meanings(self.tables, self.order.suffixes)
        if not rows.has_end_threads(self._row) or suffix_table.NO_END_THREADS in meanings:
            return
        if suffix_table.NO_THREADS_AT_START not in meanings:
            yield self._threads_in_end(0, X, self.hole_xs[0])
        if suffix_table.NO_THREADS_AT_END not in meanings:
            yield self._threads_in_end(self._length, scale(X, -1), self._length - self.hole_xs[-1])

    def _threads_in_end(self, x: float, direction: Vector, end_distance: float) -> Holes:
        """They are twice their diameter deep, but stop short of the nearest counterbore."""
        row = self._row
        thread = row.text("V1")
        plate = rows.end_plate_for(self.tables, row, with_wiper=False)
        z = plate_z(row, plate) + PLATE_HOLE_HEIGHT * plate["H"] if plate else row["h1"]
        room = end_distance - row["d"] / 2 - _COUNTERBORE_TO_END_THREAD_MM
        depth = min(2 * fasteners.thread_row(thread)["d"], room)
        entries = ((x, -row["B"] / 4, z), (x, row["B"] / 4, z))
        return fasteners.tapped_holes("end threads", entries, direction, thread, depth)

    def _drawing(self, first_holes: Holes, notes: list[str]) -> Drawing:
        length = self._length
        xs = self.hole_xs
        side = self._row["B"] / 2
        first_entry = first_holes.entries[0]
        dims = Dimensioner(self.figures, self._tolerance)
        dims.along("L", 0, length, 0, label="L = <>")
        dims.row(xs, length, 0, ("L1", "LA", "L2"))
        dims.across("B", -side, side, 0)
        dims.upright("height", 0, self._height, side)
        if rows.lies_flat(self._row):
            dims.point_at("top", first_entry, self._callout(first_holes, 2 * len(xs)))
        else:
            dims.upright("h1", 0, first_entry[2], -side)
            dims.point_at("front", first_entry, self._callout(first_holes, len(xs)))
        stretch = _PITCHES_DRAWN * (xs[1] - xs[0]) if len(xs) > 1 else length
        shown_at_start = xs[0] + stretch
        shown_at_end = length - xs[-1] + _SHARE_DRAWN_AT_END * stretch
        return dims.drawing(xs[0], notes, both_ends(0, length, shown_at_start, shown_at_end))

    def _callout(self, holes: Holes, count: int) -> str:
        row = self._row
        is_counterbored = len(holes.steps) > 1
        size = f"Ø{format_plain(row['f'])}"
        if is_counterbored:
            size += f", counterbore Ø{format_plain(row['d'])} × {format_plain(row['p1'])}"
        elif holes.thread:
            size = holes.thread.name
        return f"{count} × {size} ({self._hole_type})"

    def _tolerance(self, symbol: str) -> str:
        if symbol == "L":
            return f"±{length_tolerance(self.tables, self._length):g}"
        return self._row.table.facts.get(f"tolerance {symbol}", "")

"""The holes of base and table, and their screws, from the fixing holes of the placed parts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from linear_cad.axis.sections import Plates
from linear_cad.base.numbers import format_plain
from linear_cad.geometry.frames import Frame, Point, Vector, Z, add, cross, dot, scale
from linear_cad.geometry.recipe import Holes
from linear_cad.geometry.views import Drawing
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.model.arrangement import Placement
from linear_cad.model.mounting import CAUTION, Blank, DrillHoles, DrillPattern, Mounting, Screws
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners
from linear_cad.toolkit.fastening import USUAL_CLASS, Fastening, Printed
from linear_cad.toolkit.plate_solids import falls_apart, with_solid, with_upright_solid

STOCK_PLATES_MM = (6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 120, 150)
_DIAMETERS_THICK = 3
_BORE_POSITION_MM = 0.05  # ours, for the bore that centres a screw
_CLAMP_TOLERANCE = "+0.2/0"  # ours; one-sided, as less plate lets a screw bottom
_DERIVED = (
    "Hole sizes are not the maker's: coarse threads, and clearance holes of the medium series. "
    "Position tolerances are derived: half of the screw's play."
)


@dataclass(frozen=True)
class Plate:
    """How the pattern of the base or the table is dimensioned.

    x counts from `origin_x`, and y from the line at `reference_y`. `origin` and `reference` name
    those places for the notes.
    """

    name: str  # base or table
    origin_x: float
    origin: str
    reference_y: float
    reference: str
    printed: Printed | None = None
    level: str = "level with the shafts' axes"  # the reference line of an upright face
    bore: DrillHoles | None = None  # for a part that passes through an upright face


class _Seat(NamedTuple):
    """Where a part's screws cross the face on which it sits."""

    placement: Placement
    fastening: Fastening
    points: list[Vector]
    normal: Vector  # from the plate towards the part

    @property
    def is_flat(self) -> bool:
        """True if the part sits on the plate's own face, and not on an upright one."""
        return abs(self.normal[2]) > 0.999

    @property
    def screws_enter(self) -> str:
        """From which side the fitter puts the screws in."""
        if not self.is_flat:
            return "from the side"
        stands_on_plate = self.normal[2] > 0
        if self.fastening.holes.thread:  # the screw comes through the plate
            return "from below" if stands_on_plate else "from above"
        return "from above" if stands_on_plate else "from below"


class _Face(NamedTuple):
    """An upright face: the way that it looks, and its distance from the origin along that."""

    normal: Vector
    offset: float
    blank: Blank


def mounting(
    drawing: Drawing,
    duty: Duty,
    plates: Sequence[Plate],
    placements: Sequence[Placement],
    screw_class: str | None = None,
    tightened_class: str | None = None,
) -> Mounting:
    """The screws and drilling patterns of an axis.

    Parts that are screwed from the side or the end sit on an upright face, which is taken to be
    as thick as its plate, and of the same material.

    Args:
        drawing: The assembly's views, which get a caution if a plate is too thin.
        duty: Its axis states the plates.
        plates: The base and the table.
        placements: All parts of the axis.
        screw_class: The class to order; by default the axis's, or else 8.8.
        tightened_class: The class whose torque counts; by default the one that is ordered.
    """
    ordered = screw_class or duty.axis.guide.screw_class or USUAL_CLASS
    patterns: list[DrillPattern] = []
    screws: list[Screws] = []
    for plate in plates:
        seats = list(_seats(plate, placements, ordered, tightened_class or ordered))
        if not seats:
            continue
        flat = [seat for seat in seats if seat.is_flat]
        # The thinnest blank that its reliefs leave whole; failing that, the thickest.
        for blank in _blanks(plate.name, duty.axis.plates, seats):
            drilled = [_flat_pattern(plate, blank, flat, placements, duty)] if flat else []
            is_whole = not any(falls_apart(each, blank.thickness_mm) for each in drilled)
            if is_whole:
                break
        if not is_whole:
            caution = (
                f"{CAUTION}the reliefs leave little or nothing of the {plate.name}. Thicken it."
            )
            drilled = [replace(each, notes=(*each.notes, caution)) for each in drilled]
            drawing = replace(drawing, notes=(*drawing.notes, caution))
        blanks = [_blank_under(seat, seats, blank, duty.axis.plates) for seat in seats]
        screws = [*_screws(blanks, seats), *screws]  # the table's come first
        patterns += drilled
        patterns += _upright_patterns(plate, blanks, seats)
    remarks = {each.part.order_code: _joints(each.part) for each in placements}
    return Mounting(drawing, (), tuple(patterns), tuple(screws), remarks)


def _blank_under(seat: _Seat, seats: list[_Seat], blank: Blank, plates: Plates) -> Blank:
    """Beside a drive, an upright face goes by its own screws, as the layout has taken it to."""
    if seat.is_flat or not any(each.placement.drive for each in seats):
        return blank
    is_of_drive = bool(seat.placement.drive)
    upright = (each for each in seats if not each.is_flat)
    alike = [each for each in upright if bool(each.placement.drive) == is_of_drive]
    return next(_blanks(blank.name, plates, alike))


def _screws(blanks: list[Blank], seats: list[_Seat]) -> list[Screws]:
    counts: Counter[Screws] = Counter()
    for blank, seat in zip(blanks, seats, strict=True):
        screw, _ = seat.fastening.on(blank)
        counts[replace(screw, enters=seat.screws_enter)] += len(seat.points)
    return [replace(screw, quantity=count) for screw, count in counts.items()]


def _joints(part: Part) -> str:
    sections = [body for body in part.recipe.bodies if body.name.startswith("rail section")]
    if not sections:
        return ""
    places = ", ".join(format_plain(body.box.high[0]) for body in sections[:-1])
    return f"jointed, in {len(sections)} sections; the model has the joints at {places} mm"


def thicknesses(stated: float | None, threads: Iterable[str]) -> list[float]:
    """Those that a plate for screws with these `threads` may have, the usual one first.

    A thickness that the axis file has `stated` is the only one.
    """
    d = max(fasteners.thread_row(each)["d"] for each in threads)
    return [stated] if stated else [t for t in STOCK_PLATES_MM if t >= _DIAMETERS_THICK * d]


def _blanks(name: str, plates: Plates, seats: list[_Seat]) -> Iterator[Blank]:
    stated, material = plates.of(name)
    for thickness in thicknesses(stated, (seat.fastening.thread for seat in seats)):
        yield Blank(name, thickness, material, stated is not None)


def _seats(
    plate: Plate, placements: Sequence[Placement], ordered: str, tightened: str
) -> Iterator[_Seat]:
    travel = 1 if plate.name == "table" else 0
    for placement in (each for each in placements if each.travel == travel and each.is_on_plate):
        for body in placement.recipe.bodies:
            for holes in (each for each in body.holes if each.name == "fixing" and each.entries):
                way = placement.frame.direction(holes.direction)
                at_entry = _sits_at_entry(placement, holes, way)
                through = scale(way, 0 if at_entry else holes.steps[-1][1])
                points = [add(placement.frame.point(each), through) for each in holes.entries]
                normal = way if at_entry else scale(way, -1)
                if placement.drive:  # what the guide's maker prints is not for it
                    classes = (USUAL_CLASS, USUAL_CLASS)
                    printed = None
                else:
                    classes = (ordered, tightened)
                    printed = plate.printed
                spacer = _spacer_mm(placement, points[0], normal)
                fastening = Fastening(placement.part, body, holes, spacer, *classes, printed)
                yield _Seat(placement, fastening, points, normal)


def _spacer_mm(placement: Placement, point: Vector, normal: Vector) -> float:
    """Between a plate and the `point` on the face of `placement` whose `normal` points at it."""
    if normal[2] > 0.999:
        return round(point[2], 6)  # the base's face is z = 0
    return placement.spacer_mm if normal[2] < -0.999 else 0


def _sits_at_entry(placement: Placement, holes: Holes, way: Vector) -> bool:
    """A plain hole is the same from both ends, so there the part's place decides."""
    if holes.thread or len(holes.steps) > 1:
        return holes.thread is not None
    if flange := placement.recipe.frames.get("flange"):
        return dot(flange.z, holes.direction) < 0
    return way[2] * (-1 if placement.travel else 1) > 0.999


def _groups(blank: Blank, seats: list[_Seat], right: Vector, up: Vector) -> tuple[DrillHoles, ...]:
    drilled: dict[DrillHoles, list[Point]] = defaultdict(list)
    for seat in seats:
        drilled[seat.fastening.on(blank)[1]] += [_seen(each, right, up) for each in seat.points]
    return tuple(replace(kind, centres=tuple(centres)) for kind, centres in drilled.items())


def _seen(point: Vector, right: Vector, up: Vector) -> Point:
    return round(dot(point, right), 6) + 0, round(dot(point, up), 6) + 0


def _flat_pattern(
    plate: Plate, blank: Blank, seats: list[_Seat], placements: Sequence[Placement], duty: Duty
) -> DrillPattern:
    groups = _groups(blank, seats, (1, 0, 0), (0, 1, 0))
    where = f"x = 0 is {plate.origin}. The reference line is {plate.reference}."
    notes = plate.printed.notes if plate.printed else (where, _DERIVED, _for_parts(seats))
    notes += tuple(_sides(plate, groups))
    notes += tuple(_screw_notes(blank, seats, groups, with_warnings=not plate.printed))
    pattern = DrillPattern(plate.name, groups, plate.origin_x, (plate.reference_y,), notes)
    face_z = seats[0].points[0][2] - seats[0].normal[2] * seats[0].fastening.spacer_mm
    return with_solid(blank, pattern, face_z, [seat.placement for seat in seats], placements, duty)


def _sides(plate: Plate, groups: Sequence[DrillHoles]) -> Iterator[str]:
    """Both plates are drawn from above, so some holes start on the hidden face."""
    near = "below" if plate.name == "table" else "above"
    far = "above" if plate.name == "table" else "below"
    if any(each.thread_diameter for each in groups):
        yield f"Drill and tap from {near}, the guide's side. Depths count from there."
    if any(each.counterbore for each in groups):
        yield f"The counterbores enter from {far}."


def _upright_patterns(
    plate: Plate, blanks: list[Blank], seats: list[_Seat]
) -> Iterator[DrillPattern]:
    """One for each face, seen from its parts. Faces that are drilled alike share theirs."""
    seats_by_face: dict[_Face, list[_Seat]] = defaultdict(list)
    for blank, seat in zip(blanks, seats, strict=True):
        if seat.is_flat:
            continue
        x, y, z = map(round, seat.normal)
        offset = round(dot(seat.points[0], seat.normal), 3)
        seats_by_face[_Face((x, y, z), offset, blank)].append(seat)
    faces_by_pattern: dict[DrillPattern, list[_Face]] = defaultdict(list)
    for face, on_face in seats_by_face.items():
        faces_by_pattern[_upright(plate, face.blank, on_face, face.normal)].append(face)
    for number, (pattern, faces) in enumerate(faces_by_pattern.items(), 1):
        several = (f"Drill {len(faces)} alike.",) if len(faces) > 1 else ()
        named = replace(
            pattern,
            name=f"{pattern.name}-{number}" if len(faces_by_pattern) > 1 else pattern.name,
            notes=(*several, *pattern.notes, *_where(faces)),
        )
        solids = [_with_solid_at(face, named, seats_by_face[face]) for face in faces]
        yield replace(solids[0], envelopes=tuple(each.solid.box for each in solids if each.solid))


def _with_solid_at(face: _Face, pattern: DrillPattern, seats: list[_Seat]) -> DrillPattern:
    frame = Frame(scale(face.normal, face.offset), face.normal, cross(Z, face.normal))
    return with_upright_solid(face.blank, pattern, frame, [seat.placement for seat in seats])


def _where(faces: list[_Face]) -> Iterator[str]:
    if ys := [format_plain(normal[1] * offset + 0, 2) for normal, offset, _ in faces if normal[1]]:
        yield f"The face lies at y = {' and '.join(ys)}, from the middle of the axis."


def _upright(plate: Plate, blank: Blank, seats: list[_Seat], normal: Vector) -> DrillPattern:
    right = cross(Z, normal)
    is_across = bool(normal[0])
    groups = _groups(blank, seats, right, Z)
    origins = [_seen(seat.placement.frame.origin, right, Z) for seat in seats]
    level = origins[0][1]
    if "axis" in seats[0].placement.recipe.frames:
        placed = seats[0].placement
        level = round(placed.frame.point(placed.recipe.frames["axis"].origin)[2], 6)
    bore = _bore_for(seats[0].placement) or plate.bore
    if bore and is_across:
        groups += (replace(bore, centres=tuple(origins)),)
    origin = "the middle of the axis" if is_across else plate.origin
    notes = (
        f"x = 0 is {origin}. The reference line is {plate.level}.",
        _DERIVED,
        _for_parts(seats),
        *_screw_notes(blank, seats, groups, with_warnings=True),
    )
    side = ("+" if sum(normal) > 0 else "−") + ("X" if is_across else "Y")
    return DrillPattern(
        f"{plate.name}-{'bracket' if is_across else 'shoulder'}",
        groups,
        0 if is_across else plate.origin_x * right[0],
        (level,),
        notes,
        f"the parts' side ({side}), with +Z up",
    )


def _bore_for(placement: Placement) -> DrillHoles | None:
    if not placement.bore_mm:
        return None
    callout = f"Ø{format_plain(placement.bore_mm)} H7 through"
    return DrillHoles((), placement.bore_mm, callout, _BORE_POSITION_MM)


def _for_parts(seats: list[_Seat]) -> str:
    return f"For {'; '.join(dict.fromkeys(seat.placement.part.order_code for seat in seats))}."


def _screw_notes(
    blank: Blank, seats: list[_Seat], groups: Sequence[DrillHoles], with_warnings: bool
) -> Iterator[str]:
    screws = dict.fromkeys(seat.fastening.on(blank)[0] for seat in seats)
    yield f"Screws {'; '.join(dict.fromkeys(each.order_code for each in screws))}, in {blank}."
    if any(each.counterbore for each in groups):
        yield "Counterbore from the side away from the guide. A deeper one lets the screws bottom."
    for wide, deep in dict.fromkeys(each.counterbore for each in groups if each.counterbore):
        yield (
            f"Under the counterbores Ø{format_plain(wide)} × {format_plain(deep, 2)}, "
            f"{format_plain(blank.thickness_mm - deep, 2)} {_CLAMP_TOLERANCE} mm of plate must "
            "remain (derived). This goes before their depth."
        )
    cautions = [text for each in screws for text in each.cautions]
    if with_warnings:
        cautions += [text for seat in seats for text in seat.placement.part.warnings]
    yield from (CAUTION + text for text in dict.fromkeys(cautions))

"""The holes of base and table, and their screws, from the fixing holes of the placed parts."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from linear_cad.base.numbers import format_plain
from linear_cad.geometry.frames import Point
from linear_cad.geometry.recipe import Holes
from linear_cad.model.arrangement import DrillHoles, DrillPattern, OrderLine, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners

_USUAL_SCREW_CLASS = "8.8"
_DERIVED = (
    "Hole sizes are not the maker's: coarse threads, and clearance holes of the medium series. "
    "Position tolerances are derived: half of the screw's play."
)


@dataclass(frozen=True)
class Plate:
    name: str
    origin_x: float
    origin: str
    reference_y: float
    reference: str


@dataclass(frozen=True)
class Fastening:
    """How a part is screwed to a plate, as far as its catalogue says."""

    screw: str
    purpose: str
    torque_nm: float | None = None
    standard: str = "ISO 4762"
    engaged_mm: float | None = None  # in a tapped plate
    position_tolerance_mm: float | None = None  # of tapped holes
    notes: tuple[str, ...] = ()  # in place of the general ones


def mate(
    plate: Plate,
    placements: Iterable[Placement],
    screw_class: str | None,
    printed: Fastening | None = None,
) -> tuple[list[DrillPattern], list[OrderLine]]:
    """No pattern if no fixing hole stands square to the plate.

    Without a `printed` fastening, a part's figures count, or else its holes: `screw`,
    `screw_standard`, `screw_valid_in`, `screw_torque`, and `screw_torque_classes` where the maker
    gives that torque to more classes than 8.8.
    """
    drilled: dict[DrillHoles, list[Point]] = defaultdict(list)
    screws: Counter[OrderLine] = Counter()
    parts, screw_class = [], screw_class or _USUAL_SCREW_CLASS
    for placement in placements:
        for holes in (each for each in placement.recipe.holes if each.name == "fixing"):
            fastening = printed or _fastening(placement.part, holes, plate, screw_class)
            screws[_screw_line(fastening, screw_class)] += len(holes.entries)
            if abs(placement.frame.direction(holes.direction)[2]) > 0.999:
                points = map(placement.frame.point, holes.entries)
                kind = _mating_holes(fastening, holes)
                drilled[kind] += [(round(x, 6), round(y, 6)) for x, y, _ in points]
                parts.append(placement.part)
    lines = [replace(line, quantity=count) for line, count in screws.items()]
    if not drilled:
        return [], lines
    notes = printed.notes if printed else _notes(plate, parts)
    groups = tuple(replace(kind, centres=tuple(centres)) for kind, centres in drilled.items())
    return [DrillPattern(plate.name, groups, plate.origin_x, (plate.reference_y,), notes)], lines


def _notes(plate: Plate, parts: list[Part]) -> tuple[str, ...]:
    return (
        f"x = 0 is {plate.origin}. The reference line is {plate.reference}.",
        _DERIVED,
        f"For {'; '.join(dict.fromkeys(part.order_code for part in parts))}.",
        *dict.fromkeys(f"CAUTION: {text}" for part in parts for text in _cautions(plate, part)),
    )


def _cautions(plate: Plate, part: Part) -> Iterator[str]:
    yield from part.warnings
    if materials := part.data.get("screw_valid_in"):
        yield (
            f"The screws {part.data['screw']} are valid only in a {plate.name} of {materials}. "
            "A softer one needs longer screws and deeper threads."
        )


def _fastening(part: Part, holes: Holes, plate: Plate, screw_class: str) -> Fastening:
    if "screw" in part.data:
        screw = str(part.data["screw"].value)
    else:
        screw = holes.thread.name if holes.thread else fasteners.screw_through(holes.steps[-1][0])
    purpose = f"{part.kind.replace('-', ' ')} to {plate.name}"
    if "x" not in screw:
        purpose += "; length to suit"
    if materials := part.data.get("screw_valid_in"):
        purpose += f"; valid only in {materials}"
    torque = part.data.get("screw_torque")
    classes = str(part.data.get("screw_torque_classes", _USUAL_SCREW_CLASS)).split()
    if torque and screw_class not in classes:
        torque = None
        purpose += "; no torque is printed for this class"
    standard = str(part.data.get("screw_standard", "ISO 4762"))
    return Fastening(screw, purpose, float(torque) if torque else None, standard)


def _mating_holes(fastening: Fastening, holes: Holes) -> DrillHoles:
    """Clearance holes get half of the screw's play; half is left to the tapped part."""
    thread = fasteners.split_screw(fastening.screw)[0]
    row = fasteners.thread_row(thread)
    d = row["d"]
    if holes.thread:
        clear = row["clearance_hole"]
        callout = f"Ø{format_plain(clear)} through, for {thread}"
        return DrillHoles((), clear, callout, round((clear - d) / 2, 3))
    if fastening.engaged_mm:
        depth = f"{format_plain(fastening.engaged_mm + 2 * row['pitch'], 1)} deep"
    else:
        depth = f"{format_plain(2 * d)} deep or through"
    tolerance = fastening.position_tolerance_mm or round((holes.steps[-1][0] - d) / 2, 2)
    return DrillHoles((), fasteners.tap_drill(thread), f"{thread}, thread {depth}", tolerance, d)


def _screw_line(fastening: Fastening, screw_class: str) -> OrderLine:
    return OrderLine(
        f"{fastening.standard} {fastening.screw} - {screw_class}",
        1,
        f"Socket head screw, {fastening.purpose}",
        material=f"class {screw_class}",
        torque_nm=fastening.torque_nm,
    )

"""The holes of base and table, and their screws, from the fixing holes of the placed parts."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from linear_cad.base.numbers import plain
from linear_cad.geometry.frames import Point
from linear_cad.geometry.recipe import Holes
from linear_cad.model.arrangement import DrillHoles, DrillPattern, OrderLine, Placement
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners

_USUAL_SCREW_CLASS = "8.8"
_DERIVED = (
    "Hole sizes follow ISO 273 and 261. Position tolerances are derived: half of the screw's play."
)


@dataclass(frozen=True)
class Plate:
    name: str
    origin_x: float
    origin: str
    reference_y: float
    reference: str


def mate(
    plate: Plate, placements: Iterable[Placement], screw_class: str | None
) -> tuple[list[DrillPattern], list[OrderLine]]:
    """No pattern if no fixing hole stands square to the plate.

    A part's figures `screw` and `screw_torque` are used where its catalogue prints them.
    """
    drilled: dict[DrillHoles, list[Point]] = defaultdict(list)
    screws: Counter[OrderLine] = Counter()
    parts, screw_class = [], screw_class or _USUAL_SCREW_CLASS
    for placement in placements:
        for holes in (each for each in placement.recipe.holes if each.name == "fixing"):
            screws[_screw_line(placement.part, holes, plate, screw_class)] += len(holes.entries)
            if abs(placement.frame.direction(holes.direction)[2]) > 0.999:
                points = map(placement.frame.point, holes.entries)
                kind = _mating_holes(placement.part, holes)
                drilled[kind] += [(round(x, 6), round(y, 6)) for x, y, _ in points]
                parts.append(placement.part)
    lines = [replace(line, quantity=count) for line, count in screws.items()]
    if not drilled:
        return [], lines
    notes = (
        f"x = 0 is {plate.origin}. The reference line is {plate.reference}.",
        _DERIVED,
        f"For {'; '.join(dict.fromkeys(part.order_code for part in parts))}.",
        *dict.fromkeys(f"CAUTION: {warning}" for part in parts for warning in part.warnings),
    )
    groups = tuple(replace(kind, centres=tuple(centres)) for kind, centres in drilled.items())
    return [DrillPattern(plate.name, groups, plate.origin_x, (plate.reference_y,), notes)], lines


def _screw(part: Part, holes: Holes) -> str:
    if "screw" in part.data:
        return str(part.data["screw"].value)
    return holes.thread.name if holes.thread else fasteners.screw_through(holes.steps[-1][0])


def _mating_holes(part: Part, holes: Holes) -> DrillHoles:
    thread = fasteners.split_screw(_screw(part, holes))[0]
    if holes.thread:
        return fasteners.holes_to_clear((), thread)
    d = fasteners.thread_row(thread)["d"]
    callout = f"{thread}, thread {plain(2 * d)} deep or through"
    return DrillHoles(
        (), fasteners.tap_drill(thread), callout, round((holes.steps[-1][0] - d) / 2, 2), d
    )


def _screw_line(part: Part, holes: Holes, plate: Plate, screw_class: str) -> OrderLine:
    screw, torque = _screw(part, holes), part.data.get("screw_torque")
    purpose = f"{part.kind.replace('-', ' ')} to {plate.name}" + (
        "" if "x" in screw else "; length to suit"
    )
    line = fasteners.screw_line(screw, screw_class, 1, purpose, float(torque) if torque else None)
    standard = part.data.get("screw_standard")
    return (
        replace(line, order_code=line.order_code.replace("ISO 4762", str(standard)))
        if standard
        else line
    )

"""A bushing's ratings for the directions that its loads take."""

from collections.abc import Iterator
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import BushingLoads, bushing_loads
from linear_cad.mechanics.verdict.rating import GuideRating

# A load within this angle of a printed direction counts as lying in it. The choice is ours.
ALIGNED_DEGREES = 10


class Directed(NamedTuple):
    C: float
    C0: float
    unrated_degrees: float = 0  # how far the load turns, where no factor is printed for that


def ratings_for_direction(rating: GuideRating, spec: Spec) -> Directed:
    row, loads = spec.row, bushing_loads(rating.duty, spec)
    turned = not spec.is_open and _is_turned_to_the_load(rating, spec, loads)
    best = "_max" if turned and row.has("C_max") and row.has("C0_max") else ""
    C, C0 = (rating.use(f"{symbol}{best}", row.figure(f"{symbol}{best}")) for symbol in ("C", "C0"))
    if not row.has("rating_basis") and spec.rating_basis == "min":
        message = (
            "The ratings are taken to hold in every direction. If they are for the best one, write "
            "main-direction under rating_basis."
        )
        rating.add_finding("warning", "load direction", message, code="direction-presumed")
    if spec.is_open:
        angle = loads.from_outwards if spec.opens_sideways else loads.from_down
    else:
        angle = 0 if turned or spec.rating_basis == "min" else 180
    # Radial bushings have their full rating over the half that faces away from the opening.
    if angle <= (90 - ALIGNED_DEGREES if spec.range == "radial" else ALIGNED_DEGREES):
        return Directed(C, C0)
    printed = list(_direction_rows(spec, angle))
    if not printed:
        return Directed(C, C0, angle)
    f, f0 = (
        rating.use(name, min((each.figure(name) for each in printed), key=float))
        for name in ("f", "f0")
    )
    if printed[0].has("angle"):
        message = (
            "Direction factors are printed for 0°, 90° and 180° only; the lowest on the "
            "way is used."
        )
        rating.add_finding("note", "load direction", message, code="direction-factor")
    given = (rating.duty.axis.factors.direction if spec.is_open else None) or 1
    rating.factors_applied.add("direction")
    return Directed(min(f, given) * C, min(f0, given) * C0)


def _is_turned_to_the_load(rating: GuideRating, spec: Spec, loads: BushingLoads) -> bool:
    """A housing fixes its bushing, with the main direction towards the mounting face."""
    if not rating.duty.axis.guide.load_direction_fixed:
        return False
    if spec.kind == "linear-set":
        if spec.rating_basis != "min" and loads.from_down <= ALIGNED_DEGREES:
            return True
        why = "The housing fixes this bushing's direction, and it cannot be turned to this load"
    elif loads.turning <= ALIGNED_DEGREES:
        return True
    else:
        why = f"The load turns by {format_plain(loads.turning, 0)}° in the cycle"
    rating.add_finding(
        "warning",
        "load direction",
        f"{why}, so the minimum ratings count.",
        code="cannot-face-load",
    )
    return False


def _direction_rows(spec: Spec, angle: float) -> Iterator[Row]:
    if row := spec.tables.find(
        "set-direction-factors", spec.row.table.name, spec.range, spec.row.text("d")
    ):
        yield row
        return
    kind = (spec.range, "open" if spec.is_open else "closed")
    for row in spec.tables.rows("direction-factor"):
        if (
            (row.cells["range"], row.cells["form"]) == kind
            and row["d_from"] <= spec["d"] <= row["d_to"]
            and row["angle"] < angle + 90 - ALIGNED_DEGREES
        ):
            yield row

"""The friction of a bushing.

    F_friction = µ · F + F_idle

F is the load on the bearing, in N, and µ the highest coefficient that is printed for its series or
range. F_idle, in N, does not depend on the load: it is the drag of the seals (the table of the kind
"seal-friction"), or the force F_R to which a grooved bushing is set ("groove-adjustment").
"""

from linear_cad.base.arrays import Array
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads.axial_force import add_rolling_friction
from linear_cad.mechanics.verdict.rating import GuideRating


def add_friction(rating: GuideRating, bearing: Spec, loads: Array) -> None:
    """Add to `rating` the force that moves the table, with each `bearing` under its `loads`."""
    coefficient = _coefficient(bearing)
    mu = rating.use("µ", coefficient) if coefficient else 0
    idle_n = _idle_friction(rating, bearing)
    if idle_n is None and not mu:
        message = "No friction is printed for this type; the drive force is without it."
        rating.add_finding("note", "friction", message, code="friction-not-printed")
    add_rolling_friction(rating, loads, mu, idle_n or 0.0)


def _coefficient(bearing: Spec) -> Figure | None:
    if of_series := bearing.series_figure("friction max", "-"):
        return of_series
    printed = bearing.range_limits
    return printed.figure("friction_max") if printed.has("friction_max") else None


def _idle_friction(rating: GuideRating, bearing: Spec) -> float | None:
    """Return F_idle and record its figures in `rating`, or return None if none is printed."""
    d = bearing.row.text("d")
    form = "open" if bearing.is_open else "closed"
    seals = bearing.tables.find("seal-friction", bearing.range, form, bearing.seals, d)
    if seals and seals.has("friction"):
        return _seal_friction(rating, bearing, seals)
    if adjustment := bearing.tables.find("groove-adjustment", bearing.range, d):
        return _groove_friction(rating, bearing, adjustment)
    return None


def _seal_friction(rating: GuideRating, bearing: Spec, seals: Row) -> float:
    force = rating.use("seal friction", seals.figure("friction"))
    printed = bearing.range_limits
    if bearing.kind == "linear-set" and printed.has("separate_wiper_factor"):
        force *= rating.use("factor for separate wipers", printed.figure("separate_wiper_factor"))
    return force


def _groove_friction(rating: GuideRating, bearing: Spec, adjustment: Row) -> float:
    force = rating.use("F_R", adjustment.figure("F_R"))
    if bearing.is_tandem:
        force *= rating.use("bushings in a tandem", Figure(2, "-", "derived", "F_R is for one"))
    if bearing.seals != "none":
        table = adjustment.table
        factor = Figure(float(table.facts["two_wiper_factor"]), "-", "printed", table.source)
        force *= rating.use("factor for two wipers", factor)
    return force

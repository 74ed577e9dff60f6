"""How exactly the rails must be mounted.

P1 is the parallelism of two rails, S1 the height offset between them, and S2 that between
neighbouring carriages on one rail. All depend on the preload.
"""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.families.guides.ball_rail.catalogue.figures import Figures, rail_rows
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rated_like
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.model.part import Part


def add_mounting_tolerances(rating: GuideRating, order: Order) -> None:
    """Adds to `rating` those of P1, S1 and S2 that are printed for the carriage in `order`.

    S2 = b · X, with the carriages' spacing b in mm and the catalogue's factor X.
    """
    preload = order.classes.get("preload")
    if preload is None:
        return
    guide = rating.duty.axis.guide
    if guide.rails > 1:
        rating.mounting_tolerances |= _between_rails(order, preload, guide.rail_spacing_mm)
        _add_class_tolerances(rating, order, preload)
    if guide.carriages_per_rail > 1 and preload.has("X"):
        b = guide.carriage_spacing_mm
        X = preload["X"]
        rule = f"height offset between neighbouring carriages: b · X = {b:g} · {format_plain(X, 6)}"
        rating.mounting_tolerances["S2"] = _derived(b * X, rule)
    _check_against_own_differences(rating, order)


def _derived(value_mm: float, rule: str) -> Figure:
    return Figure(round(value_mm, 9), "mm", "derived", rule)


def _between_rails(order: Order, preload: Row, a: float) -> Figures:
    """Returns P1 by the rail's size, and S1 = a · Y from their spacing `a` in mm and a factor Y."""
    tolerances = {}
    rail = rail_rows(order.rules.tables, order.row)[0]
    of_rail = order.rules.tables.find("rail-mounting", rail.table.name, order.size)
    if of_rail and of_rail.has(f"P1_{preload.key}"):
        tolerances["P1"] = of_rail.figure(f"P1_{preload.key}")
    if preload.has("Y"):
        Y = preload["Y"]
        rule = f"height offset between the rails: a · Y = {a:g} · {format_plain(Y, 6)}"
        tolerances["S1"] = _derived(a * Y, rule)
    return tolerances


def _add_class_tolerances(rating: GuideRating, order: Order, preload: Row) -> None:
    """Adds P1 and S1 of a maker who prints them by size and preload class."""
    group = order.rules.facts.get("tolerances", "")
    row = order.rules.tables.find("class-mounting", group, order.size, rated_like(preload))
    if row is None:
        return
    rating.mounting_tolerances |= row.figures("P1", "S1")
    if row.has("spacing"):
        rule = (
            "height offset between the rails: "
            f"{row.figure('S1')} for each {row.figure('spacing')} between them"
        )
        S1 = row["S1"] * rating.duty.axis.guide.rail_spacing_mm / row["spacing"]
        rating.mounting_tolerances["S1"] = _derived(S1, rule)
    elif row.has("S1"):
        message = (
            "The height offset S1 between the rails is printed without their spacing. "
            "Allow less on a narrow layout."
        )
        rating.add_finding("note", "height offset", message, code="height-offset")


def _check_against_own_differences(rating: GuideRating, order: Order) -> None:
    """Notes where the carriages' own differences in height use up a whole tolerance."""
    for symbol, difference_mm in _own_differences_mm(rating.part).items():
        allowed = rating.mounting_tolerances.get(symbol)
        if allowed and difference_mm > float(allowed):
            accuracy = rated_like(order.classes["accuracy"])
            message = (
                f"{symbol} = {format_plain(float(allowed), 4)} mm "
                "includes the guide's own height differences, "
                f"which reach {difference_mm:g} mm in accuracy class {accuracy}. "
                "Allow for shimming, or take a finer class or a wider spacing."
            )
            rating.add_finding("note", "mounting tolerance", message, code="mounting-tolerance")


def _own_differences_mm(carriage: Part) -> dict[str, float]:
    """Returns how far heights may differ between carriages on two rails (S1), and on one (S2)."""
    tolerance = carriage.data.get("H_tolerance")
    spread = carriage.data.get("spread")
    if tolerance is None or spread is None:
        return {}
    spread_mm = float(spread) / 1000
    # A maker who prints the tolerance of H as text gives the spread for all carriages of a set.
    between_rails_mm = 2 * float(tolerance) / 1000 if tolerance.unit else spread_mm
    return {"S1": between_rails_mm, "S2": spread_mm}

"""How exactly the rails must be mounted."""

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import rated_like
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.families.guides.ball_rail.catalogue.sizes import rail_rows
from linear_cad.mechanics.verdict.rating import GuideRating


def add_mounting_tolerances(rating: GuideRating, order: Order) -> None:
    preload, guide, size = (
        order.classes.get("preload"),
        rating.duty.axis.guide,
        order.row.text("size"),
    )
    if preload is None:
        return
    tables, tolerances, a = order.rules.tables, rating.mounting_tolerances, guide.rail_spacing_mm
    if guide.rails > 1:
        if parallel := tables.find(
            "rail-mounting", rail_rows(tables, order.row)[0].table.name, size
        ):
            for figure in parallel.figures(f"P1_{preload.key}").values():
                tolerances["P1"] = figure
        if preload.has("Y"):
            rule = (
                f"height offset between the rails: a · Y = {a:g} · {format_plain(preload['Y'], 6)}"
            )
            tolerances["S1"] = Figure(round(a * preload["Y"], 9), "mm", "derived", rule)
        if row := tables.find(
            "class-mounting", order.rules.facts.get("tolerances", ""), size, rated_like(preload)
        ):
            tolerances |= row.figures("P1", "S1")
            if row.has("spacing"):
                rule = (
                    f"height offset between the rails: {row.figure('S1')} for each "
                    f"{row.figure('spacing')} between them"
                )
                tolerances["S1"] = Figure(
                    round(row["S1"] * a / row["spacing"], 9), "mm", "derived", rule
                )
            elif row.has("S1"):
                message = (
                    "The height offset S1 between the rails is printed without their spacing. "
                    "Allow less on a narrow layout."
                )
                rating.add_finding("note", "height offset", message, code="height-offset")
    if guide.carriages_per_rail > 1 and preload.has("X"):
        b, X = guide.carriage_spacing_mm, preload["X"]
        rule = f"height offset between neighbouring carriages: b · X = {b:g} · {format_plain(X, 6)}"
        tolerances["S2"] = Figure(round(b * X, 9), "mm", "derived", rule)
    for symbol, own in _own_differences(rating).items():
        if symbol in tolerances and own > float(tolerances[symbol]):
            message = (
                f"{symbol} = {format_plain(float(tolerances[symbol]), 4)} mm includes the "
                "guide's own "
                f"height differences, which reach {own:g} mm in accuracy class "
                f"{rated_like(order.classes['accuracy'])}. Allow for shimming, or take a finer "
                "class or a wider spacing."
            )
            rating.add_finding("note", "mounting tolerance", message, code="mounting-tolerance")


def _own_differences(rating: GuideRating) -> dict[str, float]:
    """In mm: between carriages on two rails, and on one."""
    data = rating.part.data
    if not {"H_tolerance", "spread"} <= data.keys():
        return {}
    height, spread = data["H_tolerance"], float(data["spread"]) / 1000
    # A maker who prints the tolerance of H as text gives the spread for all carriages of a set.
    return {"S1": 2 * float(height) / 1000 if height.unit else spread, "S2": spread}

"""The grease of a carriage."""

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.mechanics.loads.lubrication import Lubrication, stated_as_greased
from linear_cad.mechanics.verdict.rating import GuideRating


def lubrication(rating: GuideRating, order: Order) -> Lubrication:
    rules, duty, delivered = order.rules, rating.duty, order.options.get("lubrication")
    interval, remarks = rules.printed("relubrication"), []
    if life := rules.printed("grease_life"):
        unmet = _unmet_conditions(rating, order, life)
        interval, remarks = (None, [unmet]) if unmet else (life, [])
    oil_above = rules.printed("oil_above")
    if oil_above and duty.top_speed_m_s > float(oil_above):
        remarks.append(f"Above {oil_above} the maker advises oil in place of grease.")
    fill = rating.part.data.get("grease_total")
    stated = stated_as_greased(rules.facts.get("greased"))
    return Lubrication(
        km_per_hour=duty.km_per_hour,
        comes_greased=delivered == "greased" if delivered else stated,
        grease=rules.facts.get("grease"),
        first_fill=fill,
        refill=fill,
        interval=interval,
        remarks=tuple(remarks),
    )


def _unmet_conditions(rating: GuideRating, order: Order, life: Figure) -> str:
    """The life of a fill is printed for one test; only a duty that is no harder may count on it."""
    duty, part = rating.duty, rating.part
    load, speed, stroke = (
        float(order.rules.limit(f"grease_life_{name}")) for name in ("load", "speed", "stroke")
    )
    heaviest = max(bearing.equivalent_load_n for bearing in rating.bearings)
    conditions = {
        f"a load under {load:g} C": heaviest < load * float(part.ratings.get("C", 0)),
        f"a speed up to {speed:g} m/s": duty.top_speed_m_s <= speed,
        f"a stroke of {stroke:g} mm or more": duty.stroke_mm >= stroke,
        "low-friction seals": order.options.get("seal") == "low-friction",
    }
    unmet = " and ".join(name for name, holds in conditions.items() if not holds)
    hours = format_rounded(float(life) / duty.km_per_hour, 3)
    return unmet and (
        f"A fill lasts {life} ({hours} h of this duty) only with {unmet}. Relubricate sooner."
    )

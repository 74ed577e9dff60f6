"""The grease of a carriage."""

from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.mechanics.loads.lubrication import Lubrication, stated_as_greased
from linear_cad.mechanics.verdict.rating import GuideRating


def lubrication(rating: GuideRating, order: Order) -> Lubrication:
    """Returns the grease and its interval for the carriage in `order`, on the duty of `rating`."""
    rules = order.rules
    duty = rating.duty
    interval = rules.printed_limit("relubrication")
    remarks = []
    if grease_life := rules.printed_limit("grease_life"):
        unmet = _unmet_conditions(rating, order)
        interval = None if unmet else grease_life
        if unmet:
            hours = format_rounded(float(grease_life) / duty.km_per_hour, 3)
            remarks.append(
                f"A fill lasts {grease_life} ({hours} h of this duty) "
                f"only with {' and '.join(unmet)}. Relubricate sooner."
            )
    oil_above = rules.printed_limit("oil_above")
    if oil_above and duty.top_speed_m_s > float(oil_above):
        remarks.append(f"Above {oil_above} the maker advises oil in place of grease.")

    comes_greased = stated_as_greased(rules.facts.get("greased"))
    if delivered := order.options.get("lubrication"):
        comes_greased = delivered == "greased"
    fill = rating.part.data.get("grease_total")
    return Lubrication(
        km_per_hour=duty.km_per_hour,
        comes_greased=comes_greased,
        grease=rules.facts.get("grease"),
        first_fill=fill,
        refill=fill,
        interval=interval,
        remarks=tuple(remarks),
    )


def _unmet_conditions(rating: GuideRating, order: Order) -> list[str]:
    """The life of a fill is printed for one test; only a duty that is no harder may count on it."""
    duty = rating.duty
    share_of_c = float(order.rules.limit("grease_life_load"))
    speed = float(order.rules.limit("grease_life_speed"))
    stroke = float(order.rules.limit("grease_life_stroke"))
    C = rating.part.ratings.get("C")
    heaviest_n = max(bearing.equivalent_load_n for bearing in rating.bearings)
    conditions = {
        f"a load under {share_of_c:g} C": C is not None and heaviest_n < share_of_c * float(C),
        f"a speed up to {speed:g} m/s": duty.top_speed_m_s <= speed,
        f"a stroke of {stroke:g} mm or more": duty.stroke_mm >= stroke,
        "low-friction seals": order.options.get("seal") == "low-friction",
    }
    return [condition for condition, holds in conditions.items() if not holds]

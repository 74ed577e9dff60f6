"""What the bill says of a ball rail axis beyond its order codes."""

from linear_cad.families.guides.ball_rail.catalogue import rails, sets
from linear_cad.families.guides.ball_rail.catalogue.maker_rules import digit_of
from linear_cad.families.guides.ball_rail.catalogue.orders import Order
from linear_cad.toolkit.bill_remarks import end_distance_remark

_MEASURE = (
    "if you have this rail already, measure its first hole before you drill, "
    "and give that as T1 in runs_on"
)
_UNCERTAIN_ENDS = "state these end distances in the order, as no printed rule settles them"
_REINFORCED_CAPS = "the hole caps are the reinforced ones, RC"


def rail_remarks(carriage: Order, rail: Order, is_length_given: bool) -> list[str]:
    """Returns the remarks on the `rail` under a `carriage`, its end distances first.

    `is_length_given` says that runs_on has the length, so the user may own the rail.
    """
    drilling = rails.drilling_of(rail)
    remarks = [end_distance_remark(drilling.T1, drilling.T2, drilling.holes, drilling.T)]
    if rails.has_uncertain_ends(rail, drilling):
        remarks.append(_UNCERTAIN_ENDS)
    if is_length_given and "T1" not in rail.values:
        remarks.append(_MEASURE)
    if rail.hole_caps and carriage.has_reinforced_caps:
        remarks.append(_REINFORCED_CAPS)

    of_rail = rail.classes.get("accuracy")
    of_carriage = carriage.classes.get("accuracy")
    if of_rail and of_carriage and digit_of(of_carriage) and of_rail.key != of_carriage.key:
        remarks.append(
            f"its accuracy is {of_rail.key}, but the check takes the carriages' {of_carriage.key}"
        )
    return remarks


def set_remarks(order: Order, of_rail: list[str]) -> list[str]:
    """Returns the remarks on the set in `order`. Those `of_rail` hold for each of its rails."""
    end_distances, *others = of_rail
    remarks = [f"each rail has {end_distances}", *others]
    if order.rails > 1:
        remarks.append(sets.quantity_remark(order))
    return remarks

"""What speed, shocks and mounting ask of a guide: its load factor and its static safety."""

from dataclasses import dataclass
from typing import NamedTuple, get_args

from linear_cad.axis.sections import KindOfDuty
from linear_cad.base.errors import InputError
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.own import family_tables
from linear_cad.mechanics.loads.duty import Duty, load_factor_of
from linear_cad.mechanics.loads.series_rules import Facts, numbers_in, series_rule

_DUTIES: tuple[KindOfDuty, ...] = get_args(KindOfDuty)


class Demand(NamedTuple):
    """A least figure, why it is asked for, and whether it is borrowed from another maker."""

    value: float
    reason: str = ""
    is_borrowed: bool = False


@dataclass(frozen=True)
class Service:
    """What one series must reach on one duty.

    Attributes:
        load_factor: The axis's own, or the least for its speed if that is higher.
        static_safety: Under it, the guide fails.
        borrowed_safety: A higher one that only other makers print; under it, it is unverified.
        advised_safety: A higher one that the axis file has overruled; under it, there is a warning.
    """

    load_factor: Demand
    static_safety: Demand
    borrowed_safety: Demand | None = None
    advised_safety: Demand | None = None

    @property
    def safety_to_pass(self) -> float:
        """The least static safety with which the verdict is `pass`."""
        return (self.borrowed_safety or self.static_safety).value


def service_of(duty: Duty, facts: Facts, usual_safety: float, lowest_safety: float = 1) -> Service:
    """What `duty` asks of a series with these `facts`.

    Args:
        usual_safety: The lowest static safety that the maker recommends for any service.
        lowest_safety: Nothing below it passes, whatever the axis file requires.
    """
    names = ("load factors", "static safety by duty", "overhead static safety")
    key = ("service", usual_safety, lowest_safety, *map(facts.get, names))
    return duty.remember(key, lambda: _service(duty, facts, usual_safety, lowest_safety))


def has_shocks(duty: Duty) -> bool:
    """True if `duty` states shocks, by its kind or by a load factor that stands for them."""
    return duty.load_factor >= load_factor_of("shock")


def _service(duty: Duty, facts: Facts, usual_safety: float, lowest_safety: float) -> Service:
    factor = _least_load_factor(duty, facts)
    demands = [Demand(usual_safety), *_safety_for_shocks(duty, facts, factor)]
    if duty.axis.guide.mounting == "ceiling":
        demands.append(_safety_overhead(facts))
    highest = max(demands, key=lambda each: (each.value, not each.is_borrowed))
    if stated := duty.axis.require.static_safety:
        required = Demand(max(stated, lowest_safety))
        is_overruled = highest.reason and highest.value > required.value
        return Service(factor, required, advised_safety=highest if is_overruled else None)
    printed = max((each for each in demands if not each.is_borrowed), key=lambda each: each.value)
    return Service(factor, printed, borrowed_safety=highest if highest.is_borrowed else None)


def _least_load_factor(duty: Duty, facts: Facts) -> Demand:
    """The fact lists speeds in m/s, each with the least load factor up to it."""
    rule = series_rule(facts, "load factors")
    steps = zip(rule.numbers[::2], rule.numbers[1::2], strict=False)
    speed = duty.top_speed_m_s
    least = next((factor for up_to, factor in steps if speed <= up_to + 1e-9), 1)
    if least <= duty.load_factor:
        return Demand(duty.load_factor)
    at_speed = f"At {format_rounded(speed, 3)} m/s"
    if rule.lender:
        reason = (
            f"{at_speed} {rule.lender} ask for a load factor of {least:g} or more, and this maker "
            "prints none."
        )
    else:
        reason = f"{at_speed} the maker asks for a load factor of {least:g} or more."
    return Demand(least, reason, bool(rule.lender))


def _safety_for_shocks(duty: Duty, facts: Facts, factor: Demand) -> list[Demand]:
    """For the stated kind of duty, and for the vibration that a high load factor stands for."""
    demands = []
    if kind := duty.axis.require.duty:
        demands.append(_safety_for(kind, facts, f'duty = "{kind}"'))
    if factor.value >= load_factor_of("shock"):
        cause = f"the shocks and vibration that a load factor of {factor.value:g} stands for"
        demand = _safety_for("machining", facts, cause)
        rests_on_borrowed = factor.is_borrowed and duty.load_factor < load_factor_of("shock")
        demands.append(demand._replace(is_borrowed=demand.is_borrowed or rests_on_borrowed))
    return demands


def _safety_for(kind: KindOfDuty, facts: Facts, cause: str) -> Demand:
    printed = numbers_in(facts.get("static safety by duty", ""))
    if not printed:
        value = family_tables("standards").row("duty", kind)["static_safety"]
        reason = f"For {cause}, HIWIN asks for {value:g} or more, and this maker prints no figure."
        return Demand(value, reason, is_borrowed=True)
    if len(printed) != len(_DUTIES):
        raise InputError(
            f"'static safety by duty' of a table needs a figure each for {', '.join(_DUTIES)}. "
            "Write it like 1, 1, 3, 3."
        )
    value = printed[_DUTIES.index(kind)]
    return Demand(value, f"For {cause}, the maker asks for {value:g} or more.")


def _safety_overhead(facts: Facts) -> Demand:
    rule = series_rule(facts, "overhead static safety")
    value = rule.numbers[0]
    if rule.lender:
        reason = (
            f"For a table that hangs overhead, {rule.lender} asks for {value:g} or more, and this "
            "maker prints no figure."
        )
    else:
        reason = f"For a table that hangs overhead, the maker asks for {value:g} or more."
    return Demand(value, reason, bool(rule.lender))

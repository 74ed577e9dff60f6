"""A bearing's load ratings with all the factors that its axis brings.

    C  ← C  · f_t  ·       f_C · f · f_H · f_s · f_F
    C0 ← C0 · f_t0 · f_α · f_C · f · f_H

The ratings are in N, and start as those for the load's direction (`direction`). The factors have
no unit:

    f_t, f_t0          for the lasting and for the highest temperature (`temperature`)
    f_α                for the tilt of the shaft in the bushing (`bending`)
    f_C                for bearings that touch, from the series' fact "contact factors"
    f, f_H, f_s, f_F   for direction, hardness, short stroke and heavy load (`chart_factors`)

Source: Bosch Rexroth, linear bushings: calculation of life. That prints no static factors for
temperature and hardness, so by our own rule the dynamic ones lower C0 too.
"""

from typing import NamedTuple

from linear_cad.base.numbers import format_rounded
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bending import TiltFactors, check_bending
from linear_cad.families.guides.shaft_guide.rating.direction import DirectedRatings
from linear_cad.families.guides.shaft_guide.rating.equivalent_loads import LIFE_SOURCE
from linear_cad.families.guides.shaft_guide.rating.temperature import (
    highest_temperature,
    temperature_factor,
)
from linear_cad.mechanics.loads import close_bearings
from linear_cad.mechanics.loads.bearing_loads import Law
from linear_cad.mechanics.loads.unknown_factors import Derating
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step


class EffectiveRatings(NamedTuple):
    """The ratings for the load's direction, and the factors on them."""

    directed_C: float
    directed_C0: float
    basis_km: float  # the distance for which C is stated
    f_t: float
    f_t0: float
    tilt: TiltFactors
    others: Derating  # the product of f_C and the factors from charts
    relief: float  # how many times more it would carry without a borrowed f_C

    @property
    def C(self) -> float:
        """The dynamic rating in N."""
        return self.directed_C * self.f_t * self.others.life

    @property
    def C0(self) -> float:
        """The static rating in N."""
        return self.directed_C0 * self.f_t0 * self.tilt.printed * self.others.static_safety

    @property
    def C_for_load_range(self) -> float:
        """The C, in N, up to half of which the life formula holds. It is without f_s and f_F."""
        return self.directed_C * self.f_t * self.others.load_range

    @property
    def law(self) -> Law:
        """Both ratings, as the life formula takes them."""
        return Law(self.C, self.C0, LIFE_SOURCE, self.basis_km, relief=self.relief)

    def times(self, further: Derating) -> "EffectiveRatings":
        """Return these ratings with the `further` factors."""
        return self._replace(others=self.others.times(further))

    def steps(self) -> list[Step]:
        """Return both products, written out for the report."""
        on_C = format_rounded(self.others.life, 5)
        on_C0 = format_rounded(self.others.static_safety, 5)
        dynamic = Step(
            "Dynamic rating, from that for the load's direction",
            "C ← C · f_t · (any others: f_C for contact, f, f_H, f_s over the cycle, f_F)",
            f"{self.directed_C:g} · {self.f_t:g} · {on_C}",
            f"{format_rounded(self.C, 5)} N",
            LIFE_SOURCE,
        )
        static = Step(
            "Static rating, likewise, with f_α for the shaft's tilt",
            "C0 ← C0 · f_t · f_α · (any others: f_C, f, f_H)",
            f"{self.directed_C0:g} · {self.f_t0:g} · {self.tilt.printed:g} · {on_C0}",
            f"{format_rounded(self.C0, 5)} N",
        )
        return [dynamic, static]


def with_printed_factors(
    rating: GuideRating, plan: Plan, directed: DirectedRatings
) -> EffectiveRatings:
    """Return the `directed` ratings with f_t, f_α and f_C, and record those in `rating`.

    f_α comes from the bending of the shaft in `plan`, so that is checked on the way.
    """
    bearing = plan.bearing
    environment = rating.duty.axis.environment
    hottest = highest_temperature(environment)
    f_t = temperature_factor(rating, bearing, environment.temperature_c, "f_t")
    f_t0 = temperature_factor(rating, bearing, hottest, "f_t, at its hottest")
    tilt = check_bending(rating, plan)
    C0 = directed.C0
    if bearing.row.has("C0_rotary"):  # the load passes through the flange's rotary bearing too
        C0 = min(C0, rating.use("C0_rotary", bearing.row.figure("C0_rotary")))
    facts = bearing.row.table.facts
    contact = close_bearings.apply_contact_factor(rating, facts, bearing.length_of_bushings)
    basis_km = float(bearing.tables.constant("rating_basis"))
    others = Derating(contact.factor, contact.factor, contact.factor)
    return EffectiveRatings(
        directed.C, C0, basis_km, f_t, f_t0, tilt, others, contact.unborrowed / contact.factor
    )

"""The equivalent load on each bearing, and the life and static safety that follow from it."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from linear_cad.base.arrays import Array
from linear_cad.mechanics.loads.duty import Duty

_NO_LOAD_N = 1e-9  # below this, a load is the rounding error of loads that cancel


@dataclass(frozen=True)
class Law:
    """How one bearing is rated, after ISO 14728. `C` and `C0` are in N, with all their factors.

        L = a1 · basis · (C / (f · Fm))^p      S0 = C0 / F0max

    Attributes:
        source: Where the maker prints it.
        basis_km: The travel for which C is stated.
        factor_in_static: The load factor f multiplies F0max too.
        relief: How many times more it would carry without a contact factor that is borrowed.
    """

    C: float
    C0: float
    source: str
    basis_km: float = 100
    factor_in_static: bool = False
    relief: float = 1


Laws = Mapping[int, Law]  # by the column of the bearing


@dataclass(frozen=True)
class Loads:
    """Equivalent loads in N, with a row for each row of the duty and a column for each bearing.

    Attributes:
        exponent: p of the life formula: 3 for balls, 10/3 for rollers.
        dynamic: The loads that count for life, before the load factor.
        static: Those that count for static safety.
        components: The forces and moments that they are made of, for the report.
        with_preload: Where `dynamic` holds a preload, which no load factor multiplies: gives it
            again with the outer loads times a factor.
        other_factor: A load factor in place of the duty's.
        unborrowed: The same loads without a borrowed factor for close pairs, if they hold one.
    """

    duty: Duty
    exponent: Fraction
    x_mm: Array
    y_mm: Array
    dynamic: Array
    static: Array
    components: Mapping[str, Array] = field(default_factory=dict)
    names: Sequence[str] = ()
    with_preload: Callable[[float], Array] | None = None
    other_factor: float | None = None
    unborrowed: "Loads | None" = None

    @property
    def load_factor(self) -> float:
        """f, by which the outer loads are multiplied for life."""
        return self.other_factor or self.duty.load_factor

    def at_factor(self, factor: float) -> "Loads":
        """The same loads with `factor` as their load factor."""
        if factor == self.load_factor:
            return self
        if factor not in self._at_factors:
            self._at_factors[factor] = replace(self, other_factor=factor)
        return self._at_factors[factor]

    @cached_property
    def _at_factors(self) -> dict[float, "Loads"]:
        return {}

    @cached_property
    def _float_exponent(self) -> float:
        return float(self.exponent)

    @cached_property
    def means(self) -> list[float]:
        """Fm of each bearing, before the load factor."""
        return self._means_of(self.dynamic)

    @cached_property
    def peaks(self) -> list[float]:
        """F0max of each bearing, static cases included."""
        return list(self.static.max(axis=0).tolist())

    @cached_property
    def factored_means(self) -> list[float]:
        """Fm of each bearing, with the load factor."""
        if self.with_preload is None:
            return [self.load_factor * mean for mean in self.means]
        return self._means_of(self._factored)

    @cached_property
    def factored_peaks(self) -> list[float]:
        """The highest load of each bearing in motion, with the load factor."""
        return list(self._factored[self.duty.moving].max(axis=0).tolist())

    @cached_property
    def _factored(self) -> Array:
        if self.with_preload is None:
            return self.load_factor * self.dynamic
        return self.dynamic if self.load_factor == 1 else self.with_preload(self.load_factor)

    def _means_of(self, loads: Array) -> list[float]:
        return list(self.duty.mean_load(loads, self._float_exponent).tolist())

    def life_km(self, law: Law, column: int) -> float:
        """That of the bearing in `column`, by `law`; infinite under no load."""
        mean = self.factored_means[column]
        if mean <= _NO_LOAD_N:
            return math.inf
        return float(self.duty.a1 * law.basis_km * (law.C / mean) ** self._float_exponent)

    def static_safety(self, law: Law, column: int) -> float:
        """That of the bearing in `column`, by `law`; infinite under no load."""
        factor = self.load_factor if law.factor_in_static else 1
        peak = self.peaks[column]
        return law.C0 / (factor * peak) if peak > _NO_LOAD_N else math.inf

    def shortest_life_km(self, laws: Laws) -> float:
        """Of all the bearings that `laws` rate."""
        return min(self.life_km(law, column) for column, law in laws.items())

    def lowest_safety(self, laws: Laws) -> float:
        """Of all the bearings that `laws` rate."""
        return min(self.static_safety(law, column) for column, law in laws.items())

    def life_relief(self, laws: Laws) -> float:
        """How many times longer the life by `laws` would be without any borrowed factor."""
        relief = max(law.relief for law in laws.values()) ** float(self.exponent)
        life_km = self.shortest_life_km(laws)
        if self.unborrowed and 0 < life_km < math.inf:
            relief *= self.unborrowed.at_factor(self.load_factor).shortest_life_km(laws) / life_km
        return float(relief)

    def safety_relief(self, laws: Laws) -> float:
        """How many times higher the static safety by `laws` would be without them."""
        relief = max(law.relief for law in laws.values())
        safety = self.lowest_safety(laws)
        if self.unborrowed and 0 < safety < math.inf:
            relief *= self.unborrowed.lowest_safety(laws) / safety
        return relief

    def alike(self, law: Law) -> Laws:
        """`law` for each of these bearings."""
        return dict.fromkeys(range(self.x_mm.size), law)

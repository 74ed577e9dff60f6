"""The formulas of ball screws and lead screws. Forces are in N, and lengths in mm."""

import math
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.families.drives.screw.catalogue.nuts import ReversingLoad

_WEIBULL_SLOPE = 10 / 9  # of ball bearings, by which lives are joined
_HALF_FLANK_ANGLE = math.radians(15)


class MeanLoads(NamedTuple):
    """Cubic means over the whole distance: of the loads along +X, along −X, and of their size."""

    forward: float
    backward: float
    either: float

    def by_rule(self, rule: ReversingLoad) -> float:
        """The one load that gives the life which a maker with this `rule` computes.

        THK takes the larger direction. HIWIN joins a life for each as
        L = (L1^(−10/9) + L2^(−10/9))^(−9/10). Rexroth takes one mean, whatever the sign.
        """
        if rule == "each direction":
            return max(self.forward, self.backward)
        if rule == "joined":
            power = 3 * _WEIBULL_SLOPE
            joined = (self.forward**power + self.backward**power) ** (1 / power)
            # A force of any direction counts in both means, though it has one sign at a time.
            return float(min(joined, self.either))
        return self.either


def life_turns(dynamic_rating_n: float, mean_load_n: float) -> float:
    """L = (Ca / Fm)³ · 10⁶ turns, which 90 % of like nuts or bearings reach (ISO 3408-5).

    Ca is the `dynamic_rating_n`, and Fm the `mean_load_n`.
    """
    return 1e6 * (dynamic_rating_n / mean_load_n) ** 3 if mean_load_n > 1e-9 else math.inf


def buckling_load_n(constant: float, root_mm: float, span_mm: float) -> float:
    """F = k · dr⁴ / l² · 10⁴, which is half of Euler's load (THK).

    k is the `constant` of the ends, dr the `root_mm` and l the `span_mm`.
    """
    return constant * root_mm**4 / span_mm**2 * 1e4


def critical_speed_rpm(constant: float, root_mm: float, span_mm: float) -> float:
    """n = k · dr / l² · 10⁷, which is 0.8 of the first resonance (THK).

    k is the `constant` of the ends, dr the `root_mm` and l the `span_mm`.
    """
    return constant * root_mm / span_mm**2 * 1e7


def root_area_mm2(root_mm: float) -> float:
    """The section of a screw whose root diameter is `root_mm`."""
    return math.pi * root_mm**2 / 4


def shaft_stiffness_n_um(root_mm: float, modulus_n_mm2: float, length_mm: float) -> float:
    """K = A · E / (1000 · l), of the screw between its fixed bearing and the nut (THK).

    A is the section at `root_mm`, E the `modulus_n_mm2` and l the `length_mm`.
    """
    return root_area_mm2(root_mm) * modulus_n_mm2 / (1000 * length_mm)


def nut_deflection_um(load_n: Array, stiffness_n_um: float, at_load_n: float) -> Array:
    """δ = F / K under the `load_n` F, for a nut with play (THK).

    Its stiffness grows with the load: K = `stiffness_n_um` · (F / `at_load_n`)^(1/3).
    """
    return np.asarray(np.sign(load_n) * np.cbrt(load_n**2 * at_load_n) / stiffness_n_um)


def ball_screw_torque_nm(force_n: Array, lead_mm: float, efficiency: float) -> Array:
    """T = F · Ph / (2π · η), for the `force_n` F, the `lead_mm` Ph and the `efficiency` η."""
    return force_n * lead_mm / (2000 * math.pi * efficiency)


def lead_angle(lead_mm: float, pitch_diameter_mm: float) -> float:
    """β in radians: tan β = Ph / (π · d2), for the `lead_mm` Ph and `pitch_diameter_mm` d2."""
    return math.atan(lead_mm / (math.pi * pitch_diameter_mm))


def friction_angle(friction: float) -> float:
    """ρ in radians, on a trapezoidal flank: tan ρ = µ / cos 15°, with the `friction` µ."""
    return math.atan(friction / math.cos(_HALF_FLANK_ANGLE))


def lead_screw_torque_nm(
    force_n: Array, direction: Array, pitch_diameter_mm: float, beta: float, rho: float
) -> Array:
    """T = F · d2 / 2 · tan(β ± ρ), with the lead angle `beta` and the friction angle `rho`.

    d2 is the `pitch_diameter_mm`. The plus holds where the `force_n` F acts in the `direction` of
    travel, and the minus where the load drives the screw.
    """
    angle = beta + np.sign(force_n * direction) * rho
    return np.asarray(force_n * pitch_diameter_mm / 2000 * np.tan(angle))


def sliding_speed_m_min(rpm: Array, pitch_diameter_mm: float, beta: float) -> Array:
    """V = π · d2 · n / (1000 · cos β), between the flanks (THK).

    n is the `rpm`, d2 the `pitch_diameter_mm` and β the lead angle `beta`.
    """
    return math.pi * pitch_diameter_mm * rpm / (1000 * math.cos(beta))

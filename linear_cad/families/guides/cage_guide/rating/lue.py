"""The limit loads of an LUE system."""

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue.cages import RATED_LENGTH_MM, Cage
from linear_cad.families.guides.cage_guide.layout.design import cage_travel
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit

_PRELOAD_NOT_PRINTED = (
    "The maker sets the preload of an LUE system and does not print it. "
    "The figures are for the general guide value; the real life may be far shorter."
)
_DIRECTIONS_INFERRED = (
    "The directions of the limit loads F1 to F4 are inferred. "
    "Hold them against the maker's sketch, above all where one of them governs."
)


def check_system(rating: GuideRating, system: Row, cage: Cage) -> None:
    """Records in `rating` whether `system`, with `cage` in it, keeps its limit loads and length."""
    _check_limit_loads(rating, system, cage)
    if system["Lmax"] < cage.length + cage_travel(rating.duty):
        message = f"{system.key} is at most {system['Lmax']:g} mm long."
        rating.answer("fit", "fails", message, "rail length", code="rail-too-long")
    rating.add_finding("warning", "preload", _PRELOAD_NOT_PRINTED, code="preload-not-printed")
    rating.add_finding(
        "warning",
        "directions of the limit loads",
        _DIRECTIONS_INFERRED,
        code="limit-load-directions",
    )


def _check_limit_loads(rating: GuideRating, system: Row, cage: Cage) -> None:
    """Holds the loads against F1 to F4, which are printed for 100 mm of cage.

    The sketch of their directions is lost. F1 and F2 are read as pressing on the two pairs. The
    lower of F3 and F4, which the screws set, is held against lift-off and side loads alike.
    """
    duty = rating.duty
    _, Fy, Fz, Mx, My, Mz = duty.load_factor * duty.wrench.T
    spacing_m = duty.axis.guide.rail_spacing_mm / 1000
    # A moment M along the cage counts as the even load that gives the same peak: 6 · M / LK.
    even_n_per_nm = 6 * 1000 / cage.length
    # At each end of the stroke Fz stands a quarter of it off the cages' middle.
    wander_m = duty.stroke_mm / 4000
    rocking = even_n_per_nm * (np.abs(My) + wander_m * np.abs(Fz)) / 2  # on each pair
    down_on_angled = -Fz / 2 + Mx / spacing_m
    down_on_flat = -Fz / 2 - Mx / spacing_m
    lift = rocking - np.minimum(down_on_angled, down_on_flat)
    sideways = np.abs(Fy) + even_n_per_nm * np.abs(Mz)

    F3 = rating.use("F3", system.figure("F3"))
    F4 = rating.use("F4", system.figure("F4"))
    F1 = rating.use("F1", system.figure("F1"))
    F2 = rating.use("F2", system.figure("F2"))
    length_ratio = cage.Z * cage.LA / RATED_LENGTH_MM

    def check(topic: Topic, subject: str, load_n: Array, printed_n: float) -> None:
        peak_n = max(0.0, float(load_n.max()))
        limit = Limit(subject, peak_n, printed_n * length_ratio, "N", at_least=False)
        rating.check_limit(topic, limit, "Take a larger size, or a longer cage.", code="limit-load")

    check("load range", "limit load on M and V", down_on_angled + rocking, F1)
    check("load range", "limit load on S and J", down_on_flat + rocking, F2)
    check("screw joints", "limit load against lift-off", lift, min(F3, F4))
    check("screw joints", "limit load sideways", sideways, min(F3, F4))

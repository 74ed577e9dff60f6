"""The limit loads of an LUE system."""

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.catalog.table import Row
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.design import cage_travel
from linear_cad.mechanics.verdict.checklist import Topic
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Limit


def check_limit_loads(rating: GuideRating, system: Row, cage: Cage) -> None:
    """The sketch of their directions is lost. F1 and F2 are read as pressing on the two pairs, and
    the lower of F3 and F4, which the screws set, is held against lift-off and side loads alike."""
    duty, share = rating.duty, cage.Z * cage.LA / 100
    _, Fy, Fz, Mx, My, Mz = duty.axis.require.load_factor * duty.wrench.T
    b, tilt = duty.axis.guide.rail_spacing_mm / 1000, 6000 / cage.length
    # A moment along the cage counts as the even load that gives the same peak.
    rocking = tilt * np.abs(My) / 2 + 0.75 * duty.stroke_mm / cage.length * np.abs(Fz)
    down = [-Fz / 2 + sign * Mx / b for sign in (1, -1)]
    screws = min(rating.use(name, system.figure(name)) for name in ("F3", "F4"))
    limits: tuple[tuple[Topic, str, Array, float], ...] = (
        (
            "load range",
            "limit load on M and V",
            down[0] + rocking,
            rating.use("F1", system.figure("F1")),
        ),
        (
            "load range",
            "limit load on S and J",
            down[1] + rocking,
            rating.use("F2", system.figure("F2")),
        ),
        ("screw joints", "limit load against lift-off", rocking - np.minimum(*down), screws),
        ("screw joints", "limit load sideways", np.abs(Fy) + tilt * np.abs(Mz), screws),
    )
    for topic, subject, load, bound in limits:
        rating.check_limit(
            topic,
            Limit(subject, max(0.0, float(load.max())), bound * share, "N", at_least=False),
            "Take a larger size, or a longer cage.",
            code="limit-load",
        )
    if system["Lmax"] < cage.length + cage_travel(duty):
        rating.answer(
            "fit",
            "fails",
            f"{system.key} is at most {system['Lmax']:g} mm long.",
            "rail length",
            code="rail-too-long",
        )
    message = (
        "The maker sets the preload of an LUE system and does not print it. The figures are for "
        "the general guide "
        "value; the real life may be far shorter."
    )
    rating.add_finding("warning", "preload", message, code="preload-not-printed")
    message = (
        "The directions of the limit loads F1 to F4 are inferred. Hold them against the maker's "
        "sketch, above all where one of them governs."
    )
    rating.add_finding(
        "warning", "directions of the limit loads", message, code="limit-load-directions"
    )

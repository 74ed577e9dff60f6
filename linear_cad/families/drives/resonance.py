"""The axial stiffness of a drive, and the lowest natural frequency of the table on it."""

import math

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.verdict.drive_rating import DriveRating
from linear_cad.mechanics.verdict.records import Step


def add_stiffness(rating: DriveRating, n_per_um: float, formula: str, numbers: str) -> None:
    """Records in `rating` a stiffness of `n_per_um`, which `formula` and `numbers` explain.

    The natural frequency is f = √(K / m) / 2π, with K in N/m and the moving mass m in kg.
    """
    mass_kg = rating.loads.highest_mass_kg(rating.duty)
    hertz = math.sqrt(1e6 * n_per_um / mass_kg) / (2 * math.pi) if mass_kg else math.inf
    missing = " and ".join(rating.stiffness_leaves_out)
    basis = "at the softest place of the stroke, with the motor's shaft held"
    suffix = "_at_most" if missing else ""
    if missing:
        basis += f"; without {missing}"
    rating.details |= {
        "moving_mass": Figure(mass_kg, "kg", "derived", "with the carriages and the drive's parts"),
        f"axial_stiffness{suffix}": Figure(n_per_um, "N/µm", "derived", basis),
        f"natural_frequency{suffix}": Figure(hertz, "Hz", "derived", basis),
    }
    rating.explain(
        lambda: [
            Step("Axial stiffness", formula, numbers, f"{format_rounded(n_per_um)} N/µm", basis),
            Step(
                "Lowest natural frequency along the travel",
                "f = √(K / m) / 2π",
                f"({n_per_um:.5g} · 10^6 / {mass_kg:.5g})^0.5 / 6.2832",
                f"{format_rounded(hertz)} Hz",
            ),
        ]
    )

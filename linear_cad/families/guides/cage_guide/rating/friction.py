"""The friction of cages, their lubricant and their wipers."""

import numpy as np

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.sets import Guideway
from linear_cad.families.guides.cage_guide.rating.loads import CageLoads
from linear_cad.mechanics.loads.axial_force import add_axial_force
from linear_cad.mechanics.verdict.rating import GuideRating


def add_friction(tables: Tables, rating: GuideRating, guideway: Guideway, loads: CageLoads) -> None:
    duty = rating.duty
    viscosity = rating.use(
        "ν, the thickest base oil recommended", tables.constant("grease_viscosity_max")
    )
    rolling_n, others = np.zeros(duty.direction.size), 0.0
    for index, lane in enumerate(guideway.lanes):
        assert lane.cage
        cage, form = lane.cage, "angled" if lane.cage.is_angled else "flat"
        rolling_n += float(tables.constant(f"friction_{form}")) * loads.equivalent_n[0, :, index]
        drag = float(tables.constant(f"lubricant_friction_{form}")) * (
            viscosity * 60 * duty.top_speed_m_s
        ) ** (2 / 3)
        others += drag * cage.row["B1"] * cage.length ** (1 / 3) * 1e-6
        others += cage.row["RS"] * cage.length / 100 if cage.row.has("RS") else 0
        if guideway.wipers:
            others += (
                2
                * float(
                    tables.constant("wiper_friction_MV" if cage.is_angled else "wiper_friction_SJ")
                )
                * lane.pair.lower["B"]
            )
    formula = (
        "FR = Σ µ·F + (lubricant, f0·(ν·v)^(2/3)·B1·LK^(1/3)·10⁻⁶ at top speed; damping; wipers)"
    )
    add_axial_force(
        rating,
        rolling_n + others,
        formula,
        f"{format_rounded(rolling_n[duty.moving].max())} + {format_rounded(others)}",
    )

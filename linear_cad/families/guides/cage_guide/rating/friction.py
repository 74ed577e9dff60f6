"""The friction of cages, their lubricant and their wipers."""

import numpy as np

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import RATED_LENGTH_MM, Cage
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway, Lane
from linear_cad.families.guides.cage_guide.rating.loads import MID_STROKE, CageLoads
from linear_cad.mechanics.loads.axial_force import add_axial_force
from linear_cad.mechanics.verdict.rating import GuideRating

_FORMULA = "FR = Σ µ·F + (lubricant, f0·(ν·v)^(2/3)·B1·LK^(1/3)·10⁻⁶ at top speed; damping; wipers)"


def add_friction(rating: GuideRating, guideway: Guideway, loads: CageLoads) -> None:
    """Adds to `rating` the force that moves the table, with the friction of `guideway`.

    Rolling friction grows with `loads`. The drag of lubricant, damping and wipers does not.
    """
    tables = guideway.tables
    duty = rating.duty
    viscosity = rating.use(
        "ν, the thickest base oil recommended", tables.constant("grease_viscosity_max")
    )
    rolling_n = np.zeros(duty.direction.size)
    drag_n = 0.0
    for column, lane in enumerate(guideway.lanes):
        cage = lane.cage
        assert cage
        coefficient = float(tables.constant(f"friction_{_form(cage)}"))
        rolling_n += coefficient * loads.equivalent_n[MID_STROKE, :, column]
        drag_n += _lubricant_drag_n(tables, cage, viscosity, duty.top_speed_m_s)
        if cage.row.has("RS"):  # a damped cage
            drag_n += cage.row["RS"] * cage.length / RATED_LENGTH_MM
        if guideway.has_wipers:
            drag_n += _wiper_drag_n(tables, lane)
    numbers = f"{format_rounded(rolling_n[duty.moving].max())} + {format_rounded(drag_n)}"
    add_axial_force(rating, rolling_n + drag_n, _FORMULA, numbers)


def _form(cage: Cage) -> str:
    return "angled" if cage.is_angled else "flat"


def _lubricant_drag_n(tables: Tables, cage: Cage, viscosity: float, speed_m_s: float) -> float:
    """The catalogue's f0 · (ν · v)^(2/3) · B1 · LK^(1/3) · 10⁻⁶.

    The viscosity ν is in mm²/s, v in m/min, and the cage's width B1 and length LK in mm.
    """
    f0 = float(tables.constant(f"lubricant_friction_{_form(cage)}"))
    shear = (viscosity * 60 * speed_m_s) ** (2 / 3)
    return float(f0 * shear * cage.row["B1"] * cage.length ** (1 / 3) * 1e-6)


def _wiper_drag_n(tables: Tables, lane: Lane) -> float:
    """Of the lane's two wipers, each as wide as the rail."""
    n_per_mm = tables.constant("wiper_friction_MV" if lane.pair.is_angled else "wiper_friction_SJ")
    return 2 * float(n_per_mm) * lane.pair.lower["B"]

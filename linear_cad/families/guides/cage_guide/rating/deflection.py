"""The printed law by which a cage gives under its load (EGIS, section 1.4)."""

from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage

SOURCE = "EGIS, precision guide rails, section 1.4"


def deflection_factor(tables: Tables, cage: Cage) -> Figure:
    """The factor K that `tables` gives for the form and the elements of `cage`."""
    if cage.is_angled:
        return tables.constant("K_angled")
    if cage.has_balls:
        return tables.constant("K_flat_ball")
    return tables.constant("K_flat_two_rows" if cage.row["rows"] > 1 else "K_flat_one_row")


def deflection_um(tables: Tables, cage: Cage, load_n: float) -> float:
    """How far `cage` gives under the centred load F = `load_n`, with K from `tables`.

    δ = K · (F/Z)^(2/3) / Dw^(1/3) for balls, and δ = K · (F/Z)^0.9 / Lw^0.8 for needles and
    rollers. δ is in µm, F in N, and the elements' diameter Dw and length Lw in mm.
    """
    K = float(deflection_factor(tables, cage))
    if cage.has_balls:
        return float(K * (load_n / cage.Z) ** (2 / 3) / cage.row["Dw"] ** (1 / 3))
    return float(K * (load_n / cage.Z) ** 0.9 / cage.row["Lw"] ** 0.8)


def force_exponent(cage: Cage) -> float:
    """The n in Q ∝ δ^n for an element of `cage`, which is the same law turned round."""
    return 3 / 2 if cage.has_balls else 1 / 0.9

"""How far a cage gives under its load, and the table with it."""

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.guideway import Guideway
from linear_cad.families.guides.cage_guide.rating import deflection
from linear_cad.families.guides.cage_guide.rating.loads import cage_loads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step

_METHOD = (
    "The table's movement is solved from the printed law of deflection of every element, with "
    "the preload, at the middle and both ends of the stroke."
)


def yielding(guideway: Guideway, duty: Duty) -> Yielding:
    """How the table on `guideway` moves under `duty`, from where the preload alone leaves it."""
    if guideway.cage is None:
        return Yielding(leaves_out=("the coating's stiffness",))
    loaded = cage_loads(guideway, duty)
    if not loaded.is_held:
        return Yielding(leaves_out=("a stiffness for a guide that lifts off",))
    unloaded = cage_loads(guideway, duty, factor=0)
    movement = loaded.movement - unloaded.movement
    return Yielding(bearings=movement[:, : duty.cycle_rows], method=_METHOD)


def add_stiffness(rating: GuideRating, tables: Tables, cage: Cage) -> None:
    """Adds to `rating` how far the first `cage` gives under its peak load, by `tables`."""
    load_n = rating.bearings[0].peak_load_n
    if load_n <= 0:
        return
    K = rating.use("K", deflection.deflection_factor(tables, cage))
    deflection_um = deflection.deflection_um(tables, cage, load_n)
    rule = "of cage 1 under its peak load; the mounting parts are taken as rigid"
    rating.details |= {
        "deflection": Figure(deflection_um, "µm", "derived", rule),
        "stiffness": Figure(load_n / deflection_um, "N/µm", "derived", "peak load / deflection"),
    }
    rating.explain(lambda: [_deflection_step(cage, K, load_n, deflection_um)])


def _deflection_step(cage: Cage, K: float, load_n: float, deflection_um: float) -> Step:
    element_load = f"({format_rounded(load_n, 5)} / {cage.Z})"
    if cage.has_balls:
        formula = "δ = K · (F/Z)^(2/3) / Dw^(1/3)"
        numbers = f"{K:g} · {element_load}^(2/3) / {cage.row['Dw']:g}^(1/3)"
    else:
        formula = "δ = K · (F/Z)^0.9 / Lw^0.8"
        numbers = f"{K:g} · {element_load}^0.9 / {cage.row['Lw']:g}^0.8"
    result = f"{format_rounded(deflection_um)} µm"
    return Step("Deflection of cage 1", formula, numbers, result, deflection.SOURCE)

"""How far a cage gives under its load, and the table with it."""

from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.library import Tables
from linear_cad.families.guides.cage_guide.catalogue.cages import Cage
from linear_cad.families.guides.cage_guide.layout.design import guideway_for
from linear_cad.families.guides.cage_guide.rating.loads import (
    bracket_and_preload,
    cage_loads,
    deflection_factor,
    deflection_um,
)
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.verdict.rating import GuideRating
from linear_cad.mechanics.verdict.records import Step

_METHOD = (
    "The table's movement is solved from the printed law of deflection of every element, with "
    "the preload, at the middle and both ends of the stroke."
)


def yielding(tables: Tables, rating: GuideRating) -> Yielding:
    duty, guideway = rating.duty, guideway_for(tables, rating.part, rating.duty)
    if not guideway.lanes[0].cage:
        return Yielding(leaves_out=("the coating's stiffness",))
    bracket, _, preload = bracket_and_preload(tables, guideway)
    loaded, unloaded = (
        cage_loads(tables, guideway, duty, preload, bracket, factor) for factor in (1, 0)
    )
    if not loaded.held:
        return Yielding(leaves_out=("a stiffness for a guide that lifts off",))
    movement = (loaded.movement - unloaded.movement)[:, : duty.segment_count]
    return Yielding(bearings=movement, method=_METHOD)


def add_stiffness(tables: Tables, rating: GuideRating, cage: Cage) -> None:
    load = rating.bearings[0].peak_load_n
    if load <= 0:
        return
    K, sink = (
        rating.use("K", deflection_factor(tables, cage).figure("value")),
        deflection_um(tables, cage, load),
    )
    rating.details |= {
        "deflection": Figure(
            sink,
            "µm",
            "derived",
            "of cage 1 under its peak load; the mounting parts are taken as rigid",
        ),
        "stiffness": Figure(load / sink, "N/µm", "derived", "peak load / deflection"),
    }
    law = (
        ("K · (F/Z)^(2/3) / Dw^(1/3)", "(2/3)", "Dw", "(1/3)")
        if cage.has_balls
        else ("K · (F/Z)^0.9 / Lw^0.8", "0.9", "Lw", "0.8")
    )
    numbers = (
        f"{K:g} · ({format_rounded(load, 5)} / {cage.Z})^{law[1]} / {cage.row[law[2]]:g}^{law[3]}"
    )
    rating.explain(
        lambda: [
            Step(
                "Deflection of cage 1",
                f"δ = {law[0]}",
                numbers,
                f"{format_rounded(sink)} µm",
                "EGIS, precision guide rails, section 1.4",
            )
        ]
    )

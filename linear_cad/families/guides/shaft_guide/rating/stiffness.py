"""How far the table moves as its shafts bend. No bushing's stiffness is printed."""

import numpy as np

from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bending import bending_stiffness, free_shaft
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import (
    bushing_loads,
    forces_on_shafts,
    halves_apart,
)
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.stiffness import unit_shares
from linear_cad.mechanics.verdict.rating import GuideRating

_BUSHINGS = "the bushings' own stiffness and play"
_METHOD = (
    "Each shaft bends as a beam under its bushings and its own weight, with the table at 13 "
    "places along its stroke."
)


def yielding(rating: GuideRating, plan: Plan) -> Yielding:
    if plan.is_supported:
        return Yielding(leaves_out=(_BUSHINGS, "the stiffness of the shaft's support"))
    duty, shaft = rating.duty, free_shaft(rating.part, plan, rating.duty)
    points = len(shaft.beam.offsets)
    by_shaft = (-1, duty.axis.guide.rails, points)
    loads = bushing_loads(duty, plan.bearing).forces[: duty.segment_count].reshape(by_shaft)
    unit = forces_on_shafts(unit_shares(duty), halves_apart(duty, plan.bearing)).reshape(by_shaft)
    from_loads, from_weight = shaft.beam.sags_at_loads()
    # The work of each unit load on the sags; Fy·δy + Fz·δz is the real part of conj(F)·δ.
    per_load = np.einsum("usp,tpq->tsqu", unit.conj(), from_loads)
    work = loads.reshape(len(loads), -1) @ per_load.reshape(len(per_load), -1, len(unit))
    work += np.einsum("usp,tp->tu", unit.conj(), shaft.weight * from_weight)[:, np.newaxis]
    twists = rigid_table_shares(duty).has_roll
    return Yielding(
        bending=1000 * work.real / bending_stiffness(plan, shaft),
        leaves_out=(_BUSHINGS, "the grooved shaft's twist") if twists else (_BUSHINGS,),
        method=_METHOD,
    )

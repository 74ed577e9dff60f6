"""How far the table moves as its shafts bend. No bushing's stiffness is printed."""

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import (
    bushing_loads,
    forces_on_shafts,
    point_spacing,
)
from linear_cad.families.guides.shaft_guide.rating.free_shaft import free_shaft
from linear_cad.mechanics.loads.sharing import rigid_table_shares
from linear_cad.mechanics.structure.displacement import Yielding
from linear_cad.mechanics.structure.stiffness import unit_shares
from linear_cad.mechanics.verdict.rating import GuideRating

_BUSHINGS = "the bushings' own stiffness and play"
_METHOD = (
    "Each shaft bends as a beam under its bushings and its own weight, "
    "with the table at 13 places along its stroke."
)


def yielding(rating: GuideRating, plan: Plan) -> Yielding:
    """Return how the guide `plan` yields under the duty of `rating`, and what that leaves out."""
    if plan.is_supported:
        return Yielding(leaves_out=(_BUSHINGS, "the stiffness of the shaft's support"))
    twists = rigid_table_shares(rating.duty).has_roll
    return Yielding(
        bending=_tool_displacement_um(rating, plan),
        leaves_out=(_BUSHINGS, "the grooved shaft's twist") if twists else (_BUSHINGS,),
        method=_METHOD,
    )


def _tool_displacement_um(rating: GuideRating, plan: Plan) -> Array:
    """Return the displacement by the table's place, the segment and the direction.

    By virtual work it is u = Σ (Fy·δy + Fz·δz), over all points of all shafts. F is the force
    there from a unit load on the tool in that direction, and δ the shaft's sag under the real
    loads. With complex numbers, each term is the real part of conj(F)·δ.

    The indices are u for the unit load, s for the shaft, t for the table's place, p for the point
    that sags, and q for the point whose load makes it sag.
    """
    duty = rating.duty
    shaft = free_shaft(rating.part, plan, duty)
    by_shaft = (-1, duty.axis.guide.rails, len(shaft.beam.offsets))
    spacing = point_spacing(duty, plan.bearing)
    unit_forces = forces_on_shafts(unit_shares(duty), spacing).reshape(by_shaft)
    loads = bushing_loads(duty, plan.bearing).forces[: duty.cycle_rows]
    sag_per_load, sag_per_weight = shaft.beam.sags_at_loads()

    work_per_load = np.einsum("usp,tpq->tsqu", unit_forces.conj(), sag_per_load)
    # Shafts and their points become one axis, like the columns of the loads.
    work_per_load = work_per_load.reshape(len(work_per_load), -1, len(unit_forces))
    # Only the real part counts, and a real product is much quicker than a complex one.
    parts_of_loads = np.hstack([loads.real, -loads.imag])
    from_loads = parts_of_loads @ np.hstack([work_per_load.real, work_per_load.imag])
    from_weight = np.einsum("usp,tp->tu", unit_forces.conj(), shaft.weight * sag_per_weight)
    work = from_loads + from_weight.real[:, np.newaxis]
    return np.asarray(1000 * work / shaft.EI)

"""A shaft between two end blocks, as a beam with its loads."""

import math
from typing import NamedTuple

from linear_cad.base.arrays import Array
from linear_cad.catalog.table import Row
from linear_cad.families.guides.shaft_guide.layout.plan import Plan
from linear_cad.families.guides.shaft_guide.rating.bushing_loads import bushing_loads
from linear_cad.mechanics.loads.duty import GRAVITY_DIRECTION, STANDARD_GRAVITY, Duty
from linear_cad.mechanics.structure.beams import Beam
from linear_cad.model.part import Part


class FreeShaft(NamedTuple):
    """A beam and what bends it. Forces are complex numbers, Fy + i·Fz."""

    beam: Beam
    cases: Array  # the bushings' forces in N: a row a case, and a column a point
    weight: complex  # in N/mm
    bore: float  # in mm; 0 for a solid shaft
    EI: float  # in N·mm²


def free_shaft(part: Part, plan: Plan, duty: Duty) -> FreeShaft:
    """Return the shaft of `plan` under the bearing `part` and the loads of `duty`.

        E·I = E · π · (d⁴ − bore⁴) / 64        w = ρ · g · π · (d² − bore²) / 4

    d and the bore are in mm. The modulus E and the density ρ are from the maker's table of limits.
    The span lies between the middles of the end blocks.
    """
    guide = duty.axis.guide
    tables = plan.shaft.tables
    d = plan.bearing["d"]
    bore = _bore(plan.shaft.row)
    EI = float(tables.constant("elastic_modulus")) * math.pi * (d**4 - bore**4) / 64

    kg_per_mm3 = float(tables.constant("density")) * 1e-6  # from g/cm³
    kg_per_mm = kg_per_mm3 * math.pi * (d**2 - bore**2) / 4
    _, down_y, down_z = GRAVITY_DIRECTION[guide.mounting]
    weight = kg_per_mm * STANDARD_GRAVITY * complex(down_y, down_z)

    loads = bushing_loads(duty, plan.bearing)
    span = max(plan.length_for(part), plan.shortest_length) - plan.end_length
    beam = Beam(span, duty.stroke_mm, loads.offsets, clamped=guide.shaft_ends == "clamped")
    return FreeShaft(beam, loads.cases, weight, bore, EI)


def _bore(row: Row) -> float:
    for column in ("bore", "shaft_bore"):
        if row.has(column):
            return row[column]
    return 0

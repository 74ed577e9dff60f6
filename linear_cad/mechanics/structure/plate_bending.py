"""Whether the plates that the axis file states are stiff enough to be taken as rigid."""

import numpy as np

from linear_cad.axis.sections import PlateMaterial
from linear_cad.mechanics.loads.duty import Duty

_ELASTIC_MODULUS: dict[PlateMaterial, float] = {
    "steel": 210_000,
    "cast iron": 100_000,
    "aluminium": 70_000,
}
_RIGID_BASE = 1 / 5  # of the guide's height, in steel; our own rule


def table_sag_um(duty: Duty) -> float | None:
    """How far a flat table sags between the bearings of `duty`; None without thickness or span.

    It is taken as a beam on two supports, with the highest force Fz of the cycle in the middle:
    w = Fz · l³ / (48 · E · b · t³/12), in N and mm. The span l is the shorter spacing of the
    bearings, b the longer one, and t the thickness. Moments are left out, so a flat plate gives
    rather more, and a ribbed one less.
    """
    guide = duty.axis.guide
    thickness, material = duty.axis.plates.of("table")
    spacings = [guide.rail_spacing_mm] if guide.rails > 1 else []
    spacings += [guide.carriage_spacing_mm] if guide.carriages_per_rail > 1 else []
    if not thickness or not spacings:
        return None
    force_n = float(np.abs(duty.wrench[: duty.cycle_rows, 2]).max())
    second_moment = max(spacings) * thickness**3 / 12
    return 1000 * force_n * min(spacings) ** 3 / (48 * _ELASTIC_MODULUS[material] * second_moment)


def least_rigid_base_mm(duty: Duty, guide_height_mm: float) -> float:
    """The least thickness of the base of `duty` under a guide of `guide_height_mm`.

    It then bends no more than steel that is a fifth as thick as the guide is high.
    """
    softer = _ELASTIC_MODULUS["steel"] / _ELASTIC_MODULUS[duty.axis.plates.base_material]
    return float(_RIGID_BASE * guide_height_mm * softer ** (1 / 3))

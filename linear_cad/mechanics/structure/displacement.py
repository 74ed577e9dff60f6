"""How far the tool point moves under load, from the small movements of a rigid table.

A movement has five parts: along Y and Z in µm, and about X, Y and Z in µm per mm. The drive holds
the table along X, at its own position.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.duty import Duty

RIGID = "Table, base, screws and drive are taken as rigid."
TO_NM = np.array([1, 1, 1e-3, 1e-3, 1e-3])  # from Fy, Fz and moments in N·mm


@dataclass(frozen=True)
class Yielding:
    """Movements by position of the table, row of the cycle, and part. None: it is not known.

    `leaves_out` names what gives way too, and is not printed.
    """

    bearings: Array | None = None
    bending: Array | None = None
    leaves_out: tuple[str, ...] = ()
    method: str = ""
    caution: str = ""  # why a limit that only just holds should not be relied on


@dataclass(frozen=True)
class Displacement:
    """At its largest. The two shares are measured along it, so they add up to it."""

    total_um: float
    components_um: tuple[float, float, float]
    bearings_um: float | None
    bending_um: float | None
    segment: str

    def __str__(self) -> str:
        x, y, z = (format_rounded(each, 3) for each in self.components_um)
        shares = " and ".join(
            f"{format_rounded(share, 3)} µm from {name}"
            for name, share in (
                ("the bearings", self.bearings_um),
                ("shaft bending", self.bending_um),
            )
            if share is not None
        )
        return (
            f"The tool point moves {format_rounded(self.total_um, 3)} µm in {self.segment} "
            f"(X {x}, Y {y}, Z {z}): {shares}."
        )

    def to_json(self) -> dict[str, Any]:
        components = dict(zip(("x_um", "y_um", "z_um"), self.components_um, strict=True))
        shares = {"bearings_um": self.bearings_um, "bending_um": self.bending_um}
        return components | shares | {"segment": self.segment}


def largest_displacement(duty: Duty, yielding: Yielding) -> Displacement | None:
    """By virtual work: what a unit force at the tool does on the table's movement."""
    assert duty.axis.tool
    unit = duty.wrench_of_unit_forces(duty.axis.tool.at_mm)[:, 1:] / TO_NM
    shares = [
        None if each is None else each @ unit.T for each in (yielding.bearings, yielding.bending)
    ]
    known = np.broadcast_arrays(*(each for each in shares if each is not None))
    if not known:
        return None
    total = np.sum(known, axis=0)
    lengths = np.linalg.norm(total, axis=2)
    at = np.unravel_index(lengths.argmax(), lengths.shape)
    way = total[at] / (lengths[at] or 1)
    bearings, bending = (
        None if each is None else float(np.broadcast_to(each, total.shape)[at] @ way)
        for each in shares
    )
    x, y, z = total[at].tolist()
    return Displacement(float(lengths[at]), (x, y, z), bearings, bending, duty.name(int(at[1])))

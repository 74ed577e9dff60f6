"""How far the tool point moves under load, from the small movements of a rigid table.

A movement has five parts: along Y and Z in µm, and about X, Y and Z in µm per mm. The drive holds
the table along X, at its own position; where it is rated, it gives way too.
"""

from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.mechanics.loads.duty import Duty

TO_NM = np.array([1, 1, 1e-3, 1e-3, 1e-3])  # from Fy, Fz and moments in N·mm


@dataclass(frozen=True)
class Yielding:
    """The table's movements, by its position, the row of the cycle, and the five parts.

    None stands for what is not known. `leaves_out` names what gives way too, but has no printed
    stiffness.
    """

    bearings: Array | None = None
    bending: Array | None = None
    leaves_out: tuple[str, ...] = ()
    method: str = ""
    caution: str = ""  # why a limit that only just holds should not be relied on
    drive_um: Array | None = None  # what the drive adds at the tool point: X, Y and Z by row

    @property
    def taken_as_rigid(self) -> str:
        """The sentence that says what is not counted."""
        if self.drive_um is None:
            return "Table, base, screws and drive are taken as rigid."
        return "Table, base and brackets are taken as rigid, and the drive's play is not counted."


@dataclass(frozen=True)
class Displacement:
    """That of the tool point, at its largest.

    The shares of bearings, bending and drive are measured along it, so they add up to it.
    """

    total_um: float
    components_um: tuple[float, float, float]
    bearings_um: float | None
    bending_um: float | None
    segment: str
    drive_um: float | None = None

    @property
    def is_mostly_of_the_drive(self) -> bool:
        """True if the drive has the greater share."""
        return 2 * (self.drive_um or 0) > self.total_um

    def __str__(self) -> str:
        x, y, z = [format_rounded(part, 3) for part in self.components_um]
        causes = {
            "the bearings": self.bearings_um,
            "shaft bending": self.bending_um,
            "the drive": self.drive_um,
        }
        shares = " and ".join(
            f"{format_rounded(share, 3)} µm from {cause}"
            for cause, share in causes.items()
            if share is not None
        )
        return (
            f"The tool point moves {format_rounded(self.total_um, 3)} µm in {self.segment} "
            f"(X {x}, Y {y}, Z {z}): {shares}."
        )

    def to_json(self) -> dict[str, Any]:
        """Its parts along X, Y and Z, its shares, and the segment in which it occurs."""
        components = dict(zip(("x_um", "y_um", "z_um"), self.components_um, strict=True))
        shares = {
            "bearings_um": self.bearings_um,
            "bending_um": self.bending_um,
            "drive_um": self.drive_um,
        }
        return components | shares | {"segment": self.segment}


def largest_displacement(duty: Duty, yielding: Yielding) -> Displacement | None:
    """That of the tool point of `duty`; None if nothing is known of `yielding`.

    By virtual work, the point moves along an axis by the work that the loads of 1 N there would
    do on the table's movement.
    """
    assert duty.axis.tool
    unit_loads = duty.wrench_of_unit_forces(duty.axis.tool.at_mm)[:, 1:] / TO_NM
    movements = {"bearings": yielding.bearings, "bending": yielding.bending}
    by_cause = {
        cause: movement @ unit_loads.T
        for cause, movement in movements.items()
        if movement is not None
    }
    if yielding.drive_um is not None:
        by_cause["drive"] = yielding.drive_um[np.newaxis, : duty.cycle_rows]
    if not by_cause:
        return None
    total = reduce(np.add, by_cause.values())
    lengths = np.linalg.norm(total, axis=2)
    largest = np.unravel_index(lengths.argmax(), lengths.shape)
    direction = total[largest] / (lengths[largest] or 1)
    shares = {
        cause: float(np.broadcast_to(moved, total.shape)[largest] @ direction)
        for cause, moved in by_cause.items()
    }
    x, y, z = total[largest].tolist()
    return Displacement(
        total_um=float(lengths[largest]),
        components_um=(x, y, z),
        bearings_um=shares.get("bearings"),
        bending_um=shares.get("bending"),
        drive_um=shares.get("drive"),
        segment=duty.name(int(largest[1])),
    )

"""The forces between shafts and bushings, in N, as complex numbers Fy + i·Fz.

A bushing bears on its shaft at one point, or at two if it is a tandem or carries a tilting moment.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from linear_cad.base.arrays import Array, Mask
from linear_cad.families.guides.shaft_guide.catalogue.spec import Spec
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.loads.sharing import Shares, rigid_table_shares

DOWNWARDS = -1j
_NO_FORCE_N = 1e-6  # a smaller force has no direction
_MOST_CASES = 64  # a duty with more is a measurement, of which only the extremes count
_DIRECTIONS_OF_EXTREMES = 16


@dataclass(frozen=True)
class BushingLoads:
    """The forces at all points at which bushings bear on their shafts.

    Attributes:
        forces: A row for each row of the duty, and a column for each point of each shaft.
        offsets: The x of one shaft's points, in mm from the table's centre.
        y_mm: The y of each column.
    """

    forces: Array
    offsets: tuple[float, ...]
    y_mm: Array

    @property
    def outwards(self) -> Array:
        """For each column, the direction away from the middle of the axis."""
        return np.where(self.y_mm > 0, 1.0, -1.0)

    @cached_property
    def degrees_from_down(self) -> Array:
        """How far each force turns away from −Z."""
        return self._degrees_from(DOWNWARDS)

    @cached_property
    def degrees_from_outwards(self) -> Array:
        """How far each force turns away from `outwards`."""
        return self._degrees_from(self.outwards)

    def degrees_turned(self, rows: Mask) -> Array:
        """How far each force turns away from the largest that its point has in these `rows`."""
        largest = np.where(rows[:, None], np.abs(self.forces), -1).argmax(axis=0)
        return self._degrees_from(self.forces[largest, np.arange(self.y_mm.size)])

    def _degrees_from(self, direction: Array | complex) -> Array:
        degrees = np.degrees(np.abs(np.angle(self.forces * np.conj(direction))))
        return np.where(np.abs(self.forces) > _NO_FORCE_N, degrees, 0)

    @cached_property
    def cases(self) -> Array:
        """The distinct load cases of a single shaft: a row a case, and a column a point."""
        cases = self.forces.reshape(-1, len(self.offsets))
        if len(cases) > _MOST_CASES:
            cases = _extreme_cases(cases, self.offsets)
        # np.unique would take longer to load its helpers than this takes.
        distinct = {case.tobytes(): case for case in cases}
        return np.array(list(distinct.values()))


def _extreme_cases(cases: Array, offsets: tuple[float, ...]) -> Array:
    """Return the cases in which a force, their sum or their couple is largest in some direction."""
    sums = cases.sum(axis=1)
    couples = cases @ np.array(offsets)
    quantities = np.column_stack([cases, sums, couples])
    turns = np.exp(2j * np.pi * np.arange(_DIRECTIONS_OF_EXTREMES) / _DIRECTIONS_OF_EXTREMES)
    rows = [(quantities * turn).real.argmax(axis=0) for turn in turns]
    return np.asarray(cases[np.concatenate(rows)])


def point_spacing(duty: Duty, bearing: Spec) -> float | None:
    """Return the mm between the two points at which `bearing` bears under `duty`; None for one.

    The two lie in the middle of each half of its length. That is our own rule.
    """
    if bearing.is_tandem or rigid_table_shares(duty).has_pitch_or_yaw:
        return bearing["length"] / 2
    return None


def forces_on_shafts(shares: Shares, spacing: float | None) -> Array:
    """Return the bearings' `shares` as forces at their points, which are `spacing` mm apart.

    Each of two points takes F/2 ∓ 1000·M / spacing, with F in N and the tilting moment M in Nm.
    """
    forces = shares.Fy + 1j * shares.Fz
    if not spacing:
        return forces
    couple = 1000 * (shares.Mz - 1j * shares.My) / spacing
    at_both_points = np.stack([forces / 2 - couple, forces / 2 + couple], axis=2)
    return at_both_points.reshape(len(forces), -1)


def bushing_loads(duty: Duty, bearing: Spec) -> BushingLoads:
    """Return the forces between each `bearing` and its shaft under `duty`, which remembers them."""
    spacing = point_spacing(duty, bearing)
    return duty.remember(("bushing loads", spacing), lambda: _bushing_loads(duty, spacing))


def _bushing_loads(duty: Duty, spacing: float | None) -> BushingLoads:
    shares = rigid_table_shares(duty)
    from_middle = [-spacing / 2, spacing / 2] if spacing else [0]
    offsets = tuple(x + step for x in duty.axis.guide.carriage_xs for step in from_middle)
    y_mm = np.repeat(shares.y_mm, len(from_middle))
    return BushingLoads(forces_on_shafts(shares, spacing), offsets, y_mm)

"""The ratings of a drive and of its motor, and what the one hands on to the other."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.drive_loads import DriveLoads
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.checklist import Role
from linear_cad.mechanics.verdict.rating import ComponentRating, GuideRating
from linear_cad.model.arrangement import Addition, Arrangement
from linear_cad.model.mounting import OrderLine
from linear_cad.model.part import Part


class InputShaft(NamedTuple):
    """What turns a screw, pulley or pinion. Arrays are laid out like those of `DriveLoads`."""

    mm_per_turn: float
    torque_nm: Array  # with the inertia of the mass and of all that turns with the shaft
    resting_nm: Array  # that holds the table still
    inertia_kg_m2: float  # of those, at its highest
    falling_nm: float = 0  # with which the weight turns it; 0 if it holds itself
    radial_n: float = 0  # on the shaft, in the cycle

    def rpm(self, speed_m_s: Array | float) -> Array:
        """Its speed at the table's `speed_m_s`."""
        return np.asarray(60_000 * speed_m_s / self.mm_per_turn)

    def with_drag_nm(self, duty: Duty) -> Array:
        """Its torque, with the drag that the axis of `duty` states."""
        drag_nm = (duty.axis.drive.drag_nm or 0) * duty.direction * duty.moving
        return np.asarray(self.torque_nm + drag_nm)

    @property
    def radians_per_metre(self) -> float:
        """How far it turns while the table travels 1 m."""
        return 2000 * math.pi / self.mm_per_turn


class FittedDrive(ABC):
    """A drive that is completed and placed for one axis. Its `part` is the one that is named."""

    part: Part
    table_raised_mm: float = 0  # by spacers on the guide's bearings

    @abstractmethod
    def as_the_guide_feels(self, duty: Duty) -> Duty:
        """`duty` with the drive's line of force, and with any load that the drive adds."""

    @abstractmethod
    def rate(self, guide: GuideRating) -> "DriveRating":
        """Answers the drive's topic, under the axial force that `guide` hands on."""

    @abstractmethod
    def arrange(self, guide: GuideRating, arrangement: Arrangement) -> Addition:
        """What the drive adds to the `arrangement` of `guide`."""


@dataclass(kw_only=True, repr=False)
class DriveRating(ComponentRating):
    """A drive's rating. It hands `shaft` on to the motor."""

    role: ClassVar[Role] = "drive"

    fitted: FittedDrive
    loads: DriveLoads
    shaft: InputShaft
    mean_load_n: float  # before the load factor
    life_km: float | None = None  # of a ball nut
    given_way_um: Array | None = None  # along X, laid out like `loads`; None if it is not rated
    stiffness_leaves_out: tuple[str, ...] = ()

    @property
    def top_rpm(self) -> float:
        """The highest speed of the screw, pulley or pinion."""
        return float(self.shaft.rpm(self.duty.top_speed_m_s))

    @property
    def peak_load_n(self) -> float:
        """The highest force on one drive, static cases included."""
        return float(self.loads.highest_n.max())

    @property
    def peak_torque_nm(self) -> float:
        """The highest torque on one screw, pulley or pinion in the cycle."""
        return float(np.abs(self.shaft.torque_nm[:, : self.duty.cycle_rows]).max())

    @property
    def forces(self) -> dict[str, Figure]:
        """The peak and RMS force on one drive in the cycle, where own parts add to the guide's."""
        duty = self.duty
        if not duty.axis.is_driven:
            return {}
        force_n = duty.worst_by_segment(self.loads.highest_n)
        time_s = duty.travel.time_s
        rms_n = math.sqrt(time_s @ force_n**2 / time_s.sum())
        rule = "on one drive in the cycle, with the carriages and the drive's own moving parts"
        return {
            "peak_force": Figure(float(force_n.max()), "N", "derived", rule),
            "rms_force": Figure(rms_n, "N", "derived", rule),
        }

    def key_figures(self) -> dict[str, float]:
        """The highest and the mean load, the top speed, and the life of a ball nut."""
        figures = {
            "peak_load_n": self.peak_load_n,
            "mean_load_n": self.mean_load_n,
            "top_rpm": self.top_rpm,
        }
        if self.life_km is not None:
            figures["life_km"] = self.life_km
            figures["life_hours"] = self.life_km / self.duty.km_per_hour
        return figures


class TorqueCurve(NamedTuple):
    """The torque that a motor gives over its speed, for the report's plot."""

    name: str
    rpm: Array
    torque_nm: Array


@dataclass(kw_only=True, repr=False)
class MotorRating(ComponentRating):
    """A motor's rating. Torques are at its shaft, and without a safety factor."""

    role: ClassVar[Role] = "motor"

    rpm: Array  # the highest in each segment of the cycle
    torque_nm: Array  # its size in each segment, on the more heavily loaded motor
    resting_nm: float  # in the pause after the cycle
    rms_torque_nm: float
    inertia_ratio: float
    safety_factor: float = 1  # by which `torque_nm` is multiplied before it meets the curve
    curves: list[TorqueCurve] = field(default_factory=list)
    driver: OrderLine | None = None  # what the rating presumes of the motor's electronics

    @property
    def peak_torque_nm(self) -> float:
        """The highest torque in the cycle."""
        return float(self.torque_nm.max())

    @property
    def top_rpm(self) -> float:
        """The highest speed in the cycle."""
        return float(self.rpm.max())

    def key_figures(self) -> dict[str, float]:
        """Peak and RMS torque, top speed, and the load's inertia over the rotor's."""
        return {
            "peak_torque_nm": self.peak_torque_nm,
            "rms_torque_nm": self.rms_torque_nm,
            "top_rpm": self.top_rpm,
            "inertia_ratio": self.inertia_ratio,
        }

"""How hard a screw is tightened, and the preload that can be counted on."""

import math
from typing import NamedTuple

YIELD_N_MM2 = {"8.8": 640, "12.9": 1080, "A2-70": 450}
SHARE_OF_YIELD = 0.9  # that tension and twist reach together
THREAD_FRICTION = 0.10  # of an oiled screw, in its thread and under its head
_DRY_FRICTION = 0.14  # of a screw as it is delivered, for which makers print their torques
AFTER_SETTLING = 0.9
SCATTER = 1.7  # of friction and of a torque wrench: the highest force over the lowest
LOW_HEAD = 0.7
_HEAD_FRICTION_DIAMETER = 1.25  # in diameters
# The thread that carries a screw of class 8.8, in diameters; class 12.9 needs a quarter more.
_ENGAGEMENT = {"steel": 1.0, "cast iron": 1.25, "aluminium": 2.0}
_IN_ALUMINIUM = 0.6  # of the force of class 8.8; it keeps the head from sinking in


class Screw(NamedTuple):
    """A metric screw of the diameter `d` and this `pitch`, in mm."""

    thread: str
    d: float
    pitch: float
    screw_class: str
    low_head: bool = False
    torque_nm: float | None = None  # where one is printed
    share: float = 1  # of its own strength, that its plate and its part let it use
    softer_torques_nm: tuple[tuple[str, float], ...] = ()  # printed, by the plate's material
    friction: float = THREAD_FRICTION

    @property
    def stress_area(self) -> float:
        """As = π/4 · (d − 0.9382 · P)², in mm² (ISO 898-1)."""
        return math.pi / 4 * self._stress_diameter**2

    @property
    def _stress_diameter(self) -> float:
        return self.d - 0.9382 * self.pitch

    @property
    def _pitch_diameter(self) -> float:
        return self.d - 0.6495 * self.pitch

    @property
    def permissible_n(self) -> float:
        """The force at which tension and twist reach 90 % of the yield strength Rp (VDI 2230).

        F = 0.9 · Rp · As / √(1 + 3 · (1.5 · d2/ds · (P/(π·d2) + 1.155 · µ))²), with the pitch
        diameter d2, the diameter ds of As, the pitch P and the friction µ.
        """
        d2 = self._pitch_diameter
        slope = self.pitch / (math.pi * d2) + 1.155 * self.friction
        twist = 1.5 * d2 / self._stress_diameter * slope
        in_tension_alone = SHARE_OF_YIELD * YIELD_N_MM2[self.screw_class] * self.stress_area
        return in_tension_alone / math.sqrt(1 + 3 * twist**2)

    @property
    def torque_lever_mm(self) -> float:
        """The torque for each newton: 0.16 · P + 0.58 · d2 · µ + µ · Dkm / 2 (VDI 2230).

        Dkm is the mean diameter under the head, which we take as 1.25 · d.
        """
        in_thread = 0.16 * self.pitch + 0.58 * self._pitch_diameter * self.friction
        return in_thread + self.friction * _HEAD_FRICTION_DIAMETER * self.d / 2

    @property
    def tightened_n(self) -> float:
        """F_M, the highest force after tightening; a printed torque may keep it lower."""
        force = self.permissible_n * self.share * (LOW_HEAD if self.low_head else 1)
        if self.torque_nm:
            return min(force, 1000 * self.torque_nm / self.torque_lever_mm)
        return force

    @property
    def tightening_nm(self) -> float:
        """The torque that gives F_M."""
        return self.torque_lever_mm * self.tightened_n / 1000

    @property
    def bears_printed_torque(self) -> bool:
        """True if a torque is printed, and the screw and its plate can take it.

        A maker's torque is for screws as delivered, and stands for any that bear it so. In a soft
        or thin plate it must hold for an oiled screw.
        """
        screw = self._replace(friction=_DRY_FRICTION) if self.share == 1 else self
        return self.torque_nm is not None and screw.tightening_nm >= self.torque_nm - 1e-9

    @property
    def wrench_nm(self) -> float:
        """As printed, or else rounded down to the two digits that a wrench can be set to."""
        if self.torque_nm and self.bears_printed_torque:
            return self.torque_nm
        decimals = 1 - math.floor(math.log10(self.tightening_nm))
        return float(round(math.floor(self.tightening_nm * 10**decimals) / 10**decimals, 6))

    @property
    def preload_n(self) -> float:
        """F_V = F_M · 0.9 / 1.7, the least that can be counted on."""
        return AFTER_SETTLING / SCATTER * self.tightened_n

    def engagement_mm(self, material: str) -> float:
        """The length of thread in `material` that carries the screw in full; our own rule."""
        is_stronger = self.screw_class == "12.9" and material != "aluminium"
        return _ENGAGEMENT[material] * self.d * (1.25 if is_stronger else 1)

    def in_plate(self, material: str, tapped_mm: float | None) -> "Screw":
        """Tightened no harder than a plate of `material` bears; `tapped_mm` thick, if it
        is tapped.
        """
        printed = dict(self.softer_torques_nm).get(material)
        share = self._share_in(material)
        if printed:  # the maker's figure goes before our rule
            share = max(share, min(1, printed / self._replace(torque_nm=None).tightening_nm))
        if tapped_mm:
            share *= min(1, tapped_mm / self.engagement_mm(material))
        return self._replace(share=min(share, self.share), torque_nm=printed or self.torque_nm)

    def in_part(self, material: str) -> "Screw":
        """A part of a soft `material` counts like a soft plate, unless a torque is printed."""
        return self if self.torque_nm else self._replace(share=self._share_in(material))

    def _share_in(self, material: str) -> float:
        if material != "aluminium":
            return 1
        return min(1, _IN_ALUMINIUM * YIELD_N_MM2["8.8"] / YIELD_N_MM2[self.screw_class])

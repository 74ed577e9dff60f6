"""The screws that hold one part on a plate: their length, their torque, and the plate's holes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.recipe import Body, Holes
from linear_cad.mechanics.structure.screws import Screw
from linear_cad.model.mounting import Blank, DrillHoles, Screws
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners, screw_lengths
from linear_cad.toolkit.joints import SOFTER_TORQUES, on_part, screw_of, thread_for
from linear_cad.toolkit.screw_lengths import Length

USUAL_CLASS = "8.8"
_PLAIN_HEAD = "ISO 4762"  # as high as the thread is wide
# The least engagement. A part's own thread is hardened, or in a strong alloy, and often short.
_LEAST_IN_A_PART_IN_DIAMETERS = {"aluminium": 1.4, "steel": 0.8}
_SPARE_MM = 0.2  # less than this is within the tolerance of a screw's length
_FLOOR_MM = 2  # under a blind hole
_SPARE_TURNS = 2  # of thread beyond the screw's end
_TURNS_FOR_THE_TAP = 3  # of plain hole beyond the thread
_ROUNDING_MM = 1e-6


@dataclass(frozen=True)
class Printed:
    """What a catalogue says of a joint, beyond the figures of the part."""

    screw: str
    purpose: str
    torque_nm: float | None = None
    under_head_mm: float | None = None  # the plate that the screw's length presumes
    position_tolerance_mm: float | None = None  # of tapped holes
    notes: tuple[str, ...] = ()  # in place of the general ones


class Fastened(NamedTuple):
    """One screw of a joint, and the hole that the plate needs for it, as yet without centres."""

    screws: Screws
    holes: DrillHoles


@dataclass(frozen=True)
class Fastening:
    """The joint between a plate and the `holes` in one `body` of a `part`.

    If the holes are tapped, the screws pass through the plate. If not, the plate is tapped.
    These of the part's figures are read, where it has them:

    - `screw`, with `screw_standard`, `screw_valid_in` and `screw_under_head`;
    - `screw_torque`, with `screw_torque_classes`, `screw_torque_valid_in` and `SOFTER_TORQUES`;
    - for a thread that starts deep in the part, `screw_passes` and `screw_thread_depth`.
    """

    part: Part
    body: Body
    holes: Holes
    spacer_mm: float  # between the part and the plate
    ordered_class: str  # the screws' strength class on the bill
    tightened_class: str  # the class for which their torque is worked out
    printed: Printed | None

    @property
    def thread(self) -> str:
        """The screws' thread, such as "M5"."""
        if self.printed:
            return fasteners.split_screw(self.printed.screw).thread
        return thread_for(self.part, self.holes)

    def on(self, blank: Blank) -> Fastened:
        """Returns the screw and the hole for a plate of the thickness and material of `blank`."""
        screw = self._screw_in(blank)
        printed_length = self._printed_length(blank)
        if self.holes.thread:
            chosen = self._length_into_part(screw, blank, printed_length)
            holes = _clearance_holes(screw, chosen)
        else:
            needed = screw.engagement_mm(blank.material)
            chosen = screw_lengths.into_plate(
                screw, self._grip_mm, needed, blank.thickness_mm, printed_length
            )
            holes = self._tapped_holes(screw, chosen, blank)
        kind = self.part.kind.replace("-", " ")
        size = f"{self.thread}x{format_plain(chosen.length)}"
        is_printed = chosen.length == printed_length
        screws = Screws(
            order_code=f"{self._standard} {size} - {self.ordered_class}",
            quantity=1,
            purpose=self.printed.purpose if self.printed else f"{kind} to {blank.name}",
            plate=blank,
            screw_class=self.ordered_class,
            length=Figure(chosen.length, "mm", "printed" if is_printed else "derived"),
            grip_mm=round(chosen.grip, 3),
            engaged_mm=round(chosen.engaged, 3),
            torque=self._torque(screw, blank),
            cautions=(*chosen.cautions, *self._cautions(screw, blank, chosen)),
        )
        return Fastened(screws, holes)

    @property
    def _standard(self) -> str:
        return str(self.part.data.get("screw_standard", _PLAIN_HEAD))

    def _screw_in(self, blank: Blank) -> Screw:
        """Returns the screw with the limits that the part and the plate put on it."""
        torque_nm = self.printed.torque_nm if self.printed else self._number("screw_torque")
        screw = screw_of(self.thread, self.tightened_class, self._standard, torque_nm)
        screw = on_part(screw, self.part, self.body)
        tapped_thickness_mm = None if self.holes.thread else blank.thickness_mm
        return screw.in_plate(blank.material, tapped_thickness_mm)

    def _printed_length(self, blank: Blank) -> float | None:
        if not self._screw_is_printed_for(blank):
            return None
        screw = self.printed.screw if self.printed else str(self.part.data.get("screw", ""))
        return fasteners.split_screw(screw).length_mm

    def _screw_is_printed_for(self, blank: Blank) -> bool:
        return blank.material in str(self.part.data.get("screw_valid_in", blank.material))

    def _number(self, name: str) -> float | None:
        return float(self.part.data[name]) if name in self.part.data else None

    @property
    def _part_counterbore_mm(self) -> float:
        """The depth of the part's own counterbore."""
        if len(self.holes.steps) == 1:
            return 0
        _, depth = self.holes.steps[0]
        return depth

    @property
    def _grip_mm(self) -> float:
        """From the head of a screw that passes through the part to the plate."""
        _, hole_depth = self.holes.steps[-1]
        return hole_depth - self._part_counterbore_mm + self.spacer_mm

    @property
    def _thread_depth_mm(self) -> float:
        assert self.holes.thread
        _, hole_depth = self.holes.steps[-1]
        return self._number("screw_thread_depth") or self.holes.thread.depth or hole_depth

    def _length_into_part(self, screw: Screw, blank: Blank, printed_length: float | None) -> Length:
        if printed_length and (as_printed := self._as_printed_into_part(blank, printed_length)):
            return as_printed
        passed = self.spacer_mm + (self._number("screw_passes") or 0)
        is_soft = self.body.material.name == "aluminium" and "screw_passes" not in self.part.data
        material = "aluminium" if is_soft else "steel"
        wanted = screw.engagement_mm(material)
        least = _LEAST_IN_A_PART_IN_DIAMETERS[material] * screw.d
        return screw_lengths.into_part(
            screw, blank.thickness_mm, passed, self._thread_depth_mm, wanted, least
        )

    def _as_printed_into_part(self, blank: Blank, length: float) -> Length | None:
        """Returns the maker's screw, if the plate is thick enough and it does not bottom."""
        if self.printed:
            under_head = self.printed.under_head_mm
        else:
            under_head = self._number("screw_under_head")
        if not under_head or under_head > blank.thickness_mm or self.spacer_mm:
            return None
        engaged = length - under_head
        if engaged > self._thread_depth_mm:
            return None
        cautions = []
        if engaged > self._thread_depth_mm - _SPARE_MM:
            cautions.append(
                "The screws reach the thread's end. "
                f"Leave no less than {under_head:g} mm under them."
            )
        return Length(length, under_head, engaged, blank.thickness_mm - under_head, tuple(cautions))

    def _tapped_holes(self, screw: Screw, chosen: Length, blank: Blank) -> DrillHoles:
        """Returns the plate's holes: blind where it is thick enough, or else through."""
        tapped = _up_to_half_mm(chosen.length - chosen.grip + _SPARE_TURNS * screw.pitch)
        drilled = _up_to_half_mm(tapped + _TURNS_FOR_THE_TAP * screw.pitch)
        depths = f"thread {format_plain(tapped)} deep, drill {format_plain(drilled)} deep"
        is_blind = drilled + _FLOOR_MM <= blank.thickness_mm
        if is_blind:
            callout = f"{screw.thread}, {depths}"
        elif blank.is_stated:
            callout = f"{screw.thread} through"
        else:
            callout = f"{screw.thread} through, or {depths}"
        printed_tolerance = self.printed.position_tolerance_mm if self.printed else None
        hole_in_part, _ = self.holes.steps[-1]
        return DrillHoles(
            centres=(),
            diameter=fasteners.tap_drill(screw.thread),
            callout=callout,
            position_tolerance_mm=printed_tolerance or round((hole_in_part - screw.d) / 2, 2),
            thread_diameter=screw.d,
            depth=drilled if is_blind else None,
        )

    def _torque(self, screw: Screw, blank: Blank) -> Figure:
        """A printed torque holds for its own class, and for any that bears it."""
        data = self.part.data
        printed_classes = str(data.get("screw_torque_classes", USUAL_CLASS)).split()
        is_for_this_class = self.printed is not None or self.ordered_class in printed_classes
        applies = is_for_this_class and screw.share == 1
        if not screw.torque_nm or not (applies or screw.bears_printed_torque):
            return Figure(screw.wrench_nm, "Nm", "derived")
        if self.printed:
            return Figure(screw.torque_nm, "Nm", "printed")
        in_softer_plate = data.get(SOFTER_TORQUES.get(blank.material, ""))
        return in_softer_plate or data["screw_torque"]

    def _cautions(self, screw: Screw, blank: Blank, chosen: Length) -> Iterator[str]:
        data = self.part.data
        if not self._screw_is_printed_for(blank):
            yield f"The maker prints screws for {data['screw_valid_in']} only."

        material = str(data.get("screw_torque_valid_in", blank.material))
        is_printed = blank.material in material or blank.material in dict(screw.softer_torques_nm)
        if not is_printed and screw.share == 1:
            yield f"The torque is printed for {material} only. Ask the maker for {blank.material}."

        if self.holes.thread:
            deciding_mm = {self._thread_depth_mm}
            proud = screw.d - chosen.counterbore
            if proud > _ROUNDING_MM:
                yield (
                    f"The heads stand up to {format_plain(proud, 2)} mm proud of the {blank.name}."
                )
        else:
            deciding_mm = {self._grip_mm - self.spacer_mm, self._part_counterbore_mm}
            proud = screw.d - self._part_counterbore_mm
            if proud > _ROUNDING_MM and self._part_counterbore_mm and self._standard == _PLAIN_HEAD:
                yield f"The heads stand up to {format_plain(proud)} mm above the part."

        figures = self.part.dimensions.values()
        if any(figure.origin == "assumed" and figure.value in deciding_mm for figure in figures):
            yield "The length rests on an assumed dimension of the part. Measure it first."


def _up_to_half_mm(depth: float) -> float:
    return math.ceil(2 * depth - _ROUNDING_MM) / 2


def _clearance_holes(screw: Screw, chosen: Length) -> DrillHoles:
    """Returns the plate's plain holes. Half of the screw's play is their position tolerance."""
    diameter = fasteners.thread_row(screw.thread)["clearance_hole"]
    holes = DrillHoles(
        centres=(),
        diameter=diameter,
        callout=f"Ø{format_plain(diameter)} through, for {screw.thread}",
        position_tolerance_mm=round((diameter - screw.d) / 2, 3),
    )
    if chosen.counterbore < _ROUNDING_MM:
        return holes
    width = fasteners.counterbore(screw.thread)
    depth = round(chosen.counterbore, 3)
    callout = f"{holes.callout}, counterbore Ø{format_plain(width)} × {format_plain(depth, 2)}"
    return replace(holes, callout=callout, counterbore=(width, depth))

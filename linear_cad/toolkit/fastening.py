"""The screws that hold one part on a plate: their length, their torque, and the plate's holes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.figure import Figure
from linear_cad.geometry.recipe import Body, Holes
from linear_cad.mechanics.structure.screw_joints import Screw
from linear_cad.model.mounting import Blank, DrillHoles, Screws
from linear_cad.model.part import Part
from linear_cad.toolkit import fasteners, screw_lengths
from linear_cad.toolkit.joints import SOFTER_TORQUES, on_part, screw_of, thread_for
from linear_cad.toolkit.screw_lengths import Length

USUAL_CLASS = "8.8"
_PLAIN_HEAD = "ISO 4762"  # as high as the thread is wide
# In diameters. A part's own thread is hardened, or in a strong alloy, and often short.
_LEAST_IN_A_PART = {"aluminium": 1.4, "steel": 0.8}
_SPARE_MM = 0.2  # less than this is within the tolerance of a screw's length
_FLOOR_MM = 2  # under a blind hole


@dataclass(frozen=True)
class Printed:
    """What a catalogue says of a joint, beyond the figures of the part."""

    screw: str
    purpose: str
    torque_nm: float | None = None
    under_head_mm: float | None = None  # the plate that the screw's length presumes
    position_tolerance_mm: float | None = None  # of tapped holes
    notes: tuple[str, ...] = ()  # in place of the general ones


@dataclass(frozen=True)
class Fastening:
    """Reads these of a part's figures: `screw` with `screw_standard`, `screw_valid_in` and
    `screw_under_head`; `screw_torque` with `screw_torque_classes` and `screw_torque_valid_in`;
    those of `SOFTER_TORQUES`; and for a thread that starts deep in the part, `screw_passes` and
    `screw_thread_depth`."""

    part: Part
    body: Body
    holes: Holes
    spacer_mm: float
    ordered_class: str
    tightened_class: str
    printed: Printed | None

    @property
    def thread(self) -> str:
        if self.printed:
            return fasteners.split_screw(self.printed.screw)[0]
        return thread_for(self.part, self.holes)

    def on(self, blank: Blank) -> tuple[Screws, DrillHoles]:
        data, printed = self.part.data, self.printed
        standard = str(data.get("screw_standard", _PLAIN_HEAD))
        torque = printed.torque_nm if printed else self._number("screw_torque")
        bare = screw_of(self.thread, self.tightened_class, standard, torque)
        bare = on_part(bare, self.part, self.body)
        screw = bare.in_plate(blank.material, None if self.holes.thread else blank.thickness_mm)
        _, named = fasteners.split_screw(printed.screw if printed else str(data.get("screw", "")))
        named = named if self._is_printed_for(blank) else 0
        if self.holes.thread:
            found = self._into_part(screw, blank, named)
            drilled = _clearance_holes(screw, found)
        else:
            needed = screw.engagement_mm(blank.material)
            found = screw_lengths.into_plate(screw, self._grip, needed, blank.thickness_mm, named)
            drilled = self._tapped_holes(screw, found, blank)
        kind = self.part.kind.replace("-", " ")
        screws = Screws(
            f"{standard} {self.thread}x{format_plain(found.length)} - {self.ordered_class}",
            1,
            printed.purpose if printed else f"{kind} to {blank.name}",
            blank,
            self.ordered_class,
            Figure(found.length, "mm", "printed" if found.length == named else "derived"),
            round(found.grip, 3),
            round(found.engaged, 3),
            self._torque(screw, blank),
            (*found.cautions, *self._cautions(screw, blank, standard, found)),
        )
        return screws, drilled

    def _is_printed_for(self, blank: Blank) -> bool:
        return blank.material in str(self.part.data.get("screw_valid_in", blank.material))

    def _number(self, name: str) -> float | None:
        return float(self.part.data[name]) if name in self.part.data else None

    @property
    def _sunk(self) -> float:
        """The depth of the part's own counterbore."""
        return self.holes.steps[0][1] if len(self.holes.steps) > 1 else 0

    @property
    def _grip(self) -> float:
        return self.holes.steps[-1][1] - self._sunk + self.spacer_mm

    @property
    def _depth(self) -> float:
        assert self.holes.thread
        stated = self._number("screw_thread_depth")
        return stated or self.holes.thread.depth or self.holes.steps[-1][1]

    def _into_part(self, screw: Screw, blank: Blank, named: float) -> Length:
        passed = self.spacer_mm + (self._number("screw_passes") or 0)
        under = self.printed.under_head_mm if self.printed else self._number("screw_under_head")
        if named and under and under <= blank.thickness_mm and named - under <= self._depth:
            caution = (
                f"The screws reach the thread's end. Leave no less than {under:g} mm under them."
            )
            said = (caution,) if named - under > self._depth - _SPARE_MM else ()
            return Length(named, under, named - under, blank.thickness_mm - under, said)
        is_soft = self.body.material.name == "aluminium" and "screw_passes" not in self.part.data
        material = "aluminium" if is_soft else "steel"
        wanted, least = screw.engagement_mm(material), _LEAST_IN_A_PART[material] * screw.d
        return screw_lengths.into_part(
            screw, blank.thickness_mm, passed, self._depth, wanted, least
        )

    def _tapped_holes(self, screw: Screw, found: Length, blank: Blank) -> DrillHoles:
        """Two turns of thread to spare, and three more of plain hole for the tap's lead."""
        tapped = math.ceil(2 * (found.length - found.grip + 2 * screw.pitch) - 1e-6) / 2
        drilled = math.ceil(2 * (tapped + 3 * screw.pitch) - 1e-6) / 2
        blind = f"thread {format_plain(tapped)} deep, drill {format_plain(drilled)} deep"
        is_blind = drilled + _FLOOR_MM <= blank.thickness_mm
        callout = f"{screw.thread}, {blind}" if is_blind else f"{screw.thread} through"
        if not (is_blind or blank.is_stated):
            callout += f", or {blind}"
        tolerance = self.printed and self.printed.position_tolerance_mm
        return DrillHoles(
            (),
            fasteners.tap_drill(screw.thread),
            callout,
            tolerance or round((self.holes.steps[-1][0] - screw.d) / 2, 2),
            screw.d,
            depth=drilled if is_blind else None,
        )

    def _torque(self, screw: Screw, blank: Blank) -> Figure:
        """A printed torque holds for its own class, and for any that bears it."""
        classes = str(self.part.data.get("screw_torque_classes", USUAL_CLASS)).split()
        is_for_class = self.printed is not None or self.ordered_class in classes
        if screw.torque_nm and ((is_for_class and screw.share == 1) or screw.bears_printed_torque):
            softer = self.part.data.get(SOFTER_TORQUES.get(blank.material, ""))
            stated = None if self.printed else softer or self.part.data["screw_torque"]
            return stated or Figure(screw.torque_nm, "Nm", "printed")
        return Figure(screw.wrench_nm, "Nm", "derived")

    def _cautions(self, screw: Screw, blank: Blank, standard: str, found: Length) -> Iterator[str]:
        if not self._is_printed_for(blank):
            yield f"The maker prints screws for {self.part.data['screw_valid_in']} only."
        material = str(self.part.data.get("screw_torque_valid_in", blank.material))
        is_printed = blank.material in material or blank.material in dict(screw.softer_torques_nm)
        if not is_printed and screw.share == 1:
            yield f"The torque is printed for {material} only. Ask the maker for {blank.material}."
        proud = screw.d - (found.counterbore if self.holes.thread else self._sunk)
        if proud > 1e-6 and self.holes.thread:
            yield f"The heads stand up to {format_plain(proud, 2)} mm proud of the {blank.name}."
        elif proud > 1e-6 and self._sunk and standard == _PLAIN_HEAD:
            yield f"The heads stand up to {format_plain(proud)} mm above the part."
        deciding = {self._depth} if self.holes.thread else {self._grip - self.spacer_mm, self._sunk}
        figures = self.part.dimensions.values()
        if any(each.origin == "assumed" and each.value in deciding for each in figures):
            yield "The length rests on an assumed dimension of the part. Measure it first."


def _clearance_holes(screw: Screw, found: Length) -> DrillHoles:
    """They get half of the screw's play; half is left to the tapped part."""
    clear = fasteners.thread_row(screw.thread)["clearance_hole"]
    holes = DrillHoles(
        (),
        clear,
        f"Ø{format_plain(clear)} through, for {screw.thread}",
        round((clear - screw.d) / 2, 3),
    )
    if found.counterbore < 1e-6:
        return holes
    wide, deep = fasteners.counterbore(screw.thread), round(found.counterbore, 3)
    callout = f"{holes.callout}, counterbore Ø{format_plain(wide)} × {format_plain(deep, 2)}"
    return replace(holes, callout=callout, counterbore=(wide, deep))

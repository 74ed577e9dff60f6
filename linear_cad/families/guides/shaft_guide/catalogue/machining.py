"""One piece of machining on a plain shaft: a thread, a journal, a keyway, a flat and so on."""

from dataclasses import dataclass

from linear_cad.base.numbers import format_plain
from linear_cad.catalog.table import Row
from linear_cad.toolkit import fasteners

STEP_KINDS = ("male", "journal")  # turned on the end, in this order from its face inwards
SIDE_KINDS = ("radial", "flat", "spanner", "notch")  # cut into the side, to the order's sizes


@dataclass(frozen=True)
class Feature:
    """Machining at one end of a shaft. Sizes are in mm, and count from that end's face.

    Attributes:
        end: "start" or "end".
        kind: One of `STEP_KINDS` or `SIDE_KINDS`, or "female", "keyway" or "groove".
        diameter: Of an axial thread, a journal or a groove's floor; else of the shaft under it.
        start: Where it begins.
        length: Along the shaft. For a radial thread or a notch, that is its diameter.
        table_row: The printed sizes of a keyway or a groove.
        size: The depth of a flat or a radial thread, or the width across spanner flats.
        fine_pitch: Of a fine thread; None for a coarse one.
    """

    end: str
    kind: str
    diameter: float
    start: float
    length: float
    table_row: Row | None = None
    size: float = 0
    fine_pitch: float | None = None

    @property
    def stop(self) -> float:
        """Where it ends."""
        return self.start + self.length

    @property
    def is_step(self) -> bool:
        """Whether it is turned on the end, and so changes the shaft's diameter."""
        return self.kind in STEP_KINDS

    @property
    def is_round(self) -> bool:
        """Whether it is a round hole in the side."""
        return self.kind in ("radial", "notch")

    @property
    def place(self) -> float:
        """Its position as it is typed: the middle of what is round, or else the start."""
        return self.start + self.length / 2 if self.is_round else self.start

    @property
    def thread_diameter(self) -> float:
        """The nominal diameter of a thread."""
        return self.length if self.kind == "radial" else self.diameter

    @property
    def thread(self) -> str:
        """The name of a thread, such as M8 or M12x1.25."""
        coarse = f"M{self.thread_diameter:g}"
        return f"{coarse}x{self.fine_pitch:g}" if self.fine_pitch else coarse

    @property
    def pitch(self) -> float:
        """The pitch of a thread, fine or coarse."""
        return self.fine_pitch or fasteners.thread_row(self.thread)["pitch"]

    @property
    def floor_radius(self) -> float | None:
        """How near a cut in the side comes to the axis; None for threads and journals."""
        radius = self.diameter / 2
        if self.kind == "keyway" and self.table_row:
            return radius - self.table_row["t"]
        floors = {
            "groove": radius,
            "flat": radius - self.size,
            "spanner": self.size / 2,
            "notch": radius - self.length / 2,
        }
        return floors.get(self.kind)

    def __str__(self) -> str:
        """Return its words in an order code."""
        length = format_plain(self.length)
        size = format_plain(self.size)
        at = f"at {format_plain(self.place)}"
        sizes_by_kind = {
            "male": f"{self.thread}x{length}",
            "female": f"{self.thread}x{length}",
            "journal": f"{format_plain(self.diameter)}x{length}",
            "keyway": f"{length} {at}",
            "groove": at,
            "notch": at,
            "flat": f"{length}x{size} {at}",
            "spanner": f"{length}x{size} {at}",
            "radial": f"{self.thread}x{size} {at}",
        }
        return f"{self.end} {self.kind} {sizes_by_kind[self.kind]}"

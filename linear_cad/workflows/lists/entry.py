"""A guide that a list names, or a row that may be one."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from linear_cad.model.part import Part
from linear_cad.workflows.equivalents import Equivalent, equivalents

NO_QUANTITY = "The quantity is not stated."  # a gap
ONE_CARRIAGE = "Taken as a rail with one carriage."  # a note


@dataclass
class ListEntry:
    """One line of an order, as a row of a part list gives it."""

    row: int
    text: str  # the cells that name it
    part: Part | None = None
    named: Part | None = None  # an example of the part, where its code is not complete
    quantity: int | None = None
    faults: list[str] = field(default_factory=list)  # why no file is written for it
    gaps: list[str] = field(default_factory=list)  # what else an order needs
    notes: list[str] = field(default_factory=list)  # what was inferred or passed over
    is_mere_hint: bool = False  # whether the row only may be a guide

    @property
    def status(self) -> str:
        """One of "ready", "incomplete", "unknown" and "possible"."""
        if self.is_mere_hint:
            return "possible"
        if not (self.part or self.named):
            return "unknown"
        return "incomplete" if self.missing else "ready"

    @property
    def order_code(self) -> str | None:
        """The complete order code, or None if the row does not give one."""
        return self.part.order_code if self.part else None

    @property
    def missing(self) -> list[str]:
        """All that must be settled before it is ordered: the faults, then the gaps."""
        return self.faults + self.gaps

    @cached_property
    def equivalents(self) -> list[Equivalent]:
        """The parts of other series that fit in its place."""
        return equivalents(self.part) if self.part else []

    def to_json(self) -> dict[str, Any]:
        """Returns the entry as `scan --json` prints it."""
        known = self.part or self.named
        warnings = self.part.warnings if self.part else []
        return {
            "row": self.row,
            "text": self.text,
            "status": self.status,
            "order_code": self.order_code,
            "part_number": known.part_number if known else None,
            "maker": known.maker if known else None,
            "kind": known.kind if known else None,
            "title": known.title if known else None,
            "quantity": self.quantity,
            "equivalents": [equivalent.to_json() for equivalent in self.equivalents],
            "missing": self.missing,
            "notes": self.notes + warnings,
        }

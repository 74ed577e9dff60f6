"""A guide that a list names, or a row that may be one."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from linear_cad.model.part import Part
from linear_cad.workflows.equivalents import Equivalent, equivalents


@dataclass
class ListEntry:
    row: int
    text: str  # the cells that name it
    part: Part | None = None
    named: Part | None = None  # an example of the part, where its code is not complete
    quantity: int | None = None
    faults: list[str] = field(default_factory=list)  # why no file is written for it
    gaps: list[str] = field(default_factory=list)  # what else an order needs
    notes: list[str] = field(default_factory=list)  # what was inferred or passed over
    is_mere_hint: bool = False

    @property
    def status(self) -> str:
        if self.is_mere_hint:
            return "possible"
        if not (self.part or self.named):
            return "unknown"
        return "incomplete" if self.missing else "ready"

    @property
    def order_code(self) -> str | None:
        return self.part.order_code if self.part else None

    @property
    def missing(self) -> list[str]:
        return self.faults + self.gaps

    @cached_property
    def equivalents(self) -> list[Equivalent]:
        return equivalents(self.part) if self.part else []

    def to_json(self) -> dict[str, Any]:
        known = self.part or self.named
        facts = ("part_number", "maker", "kind", "title")
        return {
            "row": self.row,
            "text": self.text,
            "status": self.status,
            "order_code": self.order_code,
            **{name: getattr(known, name, None) for name in facts},
            "quantity": self.quantity,
            "equivalents": [each.to_json() for each in self.equivalents],
            "missing": self.missing,
            "notes": self.notes + (self.part.warnings if self.part else []),
        }

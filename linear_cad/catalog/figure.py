"""A value with its unit and origin."""

from dataclasses import dataclass
from typing import Literal

Origin = Literal["printed", "corrected", "derived", "assumed", "user"]


@dataclass(frozen=True)
class Figure:
    """`source` is the catalogue section, or the rule or reason for a figure that is not printed."""

    value: float | str
    unit: str
    origin: Origin
    source: str = ""

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        value = self.value if isinstance(self.value, str) else f"{self.value:.10g}"
        return value if self.unit in ("", "-") else f"{value} {self.unit}"

    def to_json(self) -> dict[str, float | str]:
        return {"value": self.value, "unit": self.unit, "origin": self.origin}

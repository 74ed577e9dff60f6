"""A value with its unit and origin."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from linear_cad.base.numbers import format_rounded

Origin = Literal["printed", "corrected", "derived", "assumed", "user"]


@dataclass(frozen=True)
class Doubt:
    """Why a figure may be wrong, and its least favourable credible value, if one is known."""

    reason: str
    worst: float | None = None


@dataclass(frozen=True)
class Figure:
    """`source` is the catalogue section, or the rule or reason for a figure that is not printed."""

    value: float | str
    unit: str
    origin: Origin
    source: str = ""
    doubt: Doubt | None = field(default=None, repr=False)

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        value = self.value if isinstance(self.value, str) else self._number(6)
        return value if self.unit in ("", "-") else f"{value} {self.unit}"

    def _number(self, digits: int) -> str:
        """On a drawing, 1,200 would be read as 1.2; so lengths are never grouped."""
        text = format_rounded(float(self), digits)
        return text.replace(",", "") if self.unit == "mm" else text

    @property
    def rounded(self) -> "Figure":
        """A derived figure to four digits; any other as it is printed."""
        return self.rounded_to(4)

    def rounded_to(self, digits: int) -> "Figure":
        return replace(self, value=self._number(digits)) if self.origin == "derived" else self

    @property
    def marked(self) -> str:
        """The bare value, as a drawing gives it."""
        return self.for_drawing(str(self).removesuffix(" mm"))

    def for_drawing(self, label: str = "<>") -> str:
        """An assumed dimension is given for reference only."""
        return f"({label})*" if self.origin == "assumed" else label

    def doubted_by(self, share: float) -> float:
        """The value, moved this share of the way to its least favourable one."""
        value = float(self.value)
        if self.doubt is None or self.doubt.worst is None:
            return value
        return value + share * (self.doubt.worst - value)

    def scaled(self, factor: float, unit: str) -> "Figure":
        """The same figure in another unit."""
        return Figure(round(float(self) * factor, 12), unit, self.origin, self.source)

    def to_json(self) -> dict[str, float | str]:
        return {"value": self.value, "unit": self.unit, "origin": self.origin}


def numbers_of(figures: Mapping[str, Figure]) -> dict[str, float]:
    """Leaves out those that are text, such as a thread."""
    return {symbol: float(figure) for symbol, figure in figures.items() if figure.unit}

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
    """A number or a text from a catalogue, with its unit and where it comes from.

    `unit` is "-" for a pure number, and empty for a text. `source` is the catalogue's section, or
    the rule or reason for a figure that is not printed.
    """

    value: float | str
    unit: str
    origin: Origin
    source: str = ""
    doubt: Doubt | None = field(default=None, repr=False)

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        value = self.value if isinstance(self.value, str) else self._format_number(6)
        return value if self.unit in ("", "-") else f"{value} {self.unit}"

    @property
    def rounded(self) -> "Figure":
        """A derived figure to four digits; any other as it is printed."""
        return self.rounded_to(4)

    def rounded_to(self, digits: int) -> "Figure":
        """Returns a derived figure as text of so many `digits`, for display; any other as it is."""
        if self.origin != "derived" or isinstance(self.value, str):
            return self
        return replace(self, value=self._format_number(digits))

    @property
    def marked(self) -> str:
        """The value as a drawing gives it: without "mm", and marked if it is assumed."""
        return self.for_drawing(str(self).removesuffix(" mm"))

    def for_drawing(self, label: str = "<>") -> str:
        """Returns a dimension's `label`, marked as for reference only if the figure is assumed.

        In a label, "<>" stands for the measured value.
        """
        return f"({label})*" if self.origin == "assumed" else label

    def doubted_by(self, share: float) -> float:
        """Returns the value, moved a `share` from 0 to 1 of the way to its least favourable one."""
        value = float(self.value)
        if self.doubt is None or self.doubt.worst is None:
            return value
        return value + share * (self.doubt.worst - value)

    def scaled(self, factor: float, unit: str) -> "Figure":
        """Returns the figure times `factor`, in another `unit`. A doubt is not carried over."""
        return Figure(round(float(self) * factor, 12), unit, self.origin, self.source)

    def to_json(self) -> dict[str, float | str]:
        """Returns the value, the unit and the origin."""
        return {"value": self.value, "unit": self.unit, "origin": self.origin}

    def _format_number(self, digits: int) -> str:
        text = format_rounded(float(self), digits)
        # On a drawing, 1,200 would be read as 1.2; so lengths are never grouped.
        return text.replace(",", "") if self.unit == "mm" else text


def numbers_of(figures: Mapping[str, Figure]) -> dict[str, float]:
    """Returns the values of `figures` by symbol, without those that are text, such as a thread."""
    return {symbol: float(figure) for symbol, figure in figures.items() if figure.unit}

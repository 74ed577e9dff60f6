"""What a catalogue prints on grease, and its interval in the hours of a duty."""

from dataclasses import dataclass
from typing import Any

from linear_cad.base.numbers import format_life
from linear_cad.catalog.figure import Figure

_HOURS_OF_A_YEAR = 8760
_AGEING = "Grease ages too: renew it within the years that its maker states, however little it ran."
_AS_DELIVERED = {
    True: "The bearings come greased.",
    False: "The bearings come without grease: grease them before the first run.",
    None: "Ask the seller whether the bearings come greased; if in doubt, grease them.",
}


@dataclass(frozen=True, kw_only=True)
class Lubrication:
    """Grease and interval. None stands for what is not printed; quantities are for one bearing."""

    km_per_hour: float
    comes_greased: bool | None = None
    grease: str | None = None
    first_fill: Figure | None = None
    refill: Figure | None = None
    interval: Figure | None = None  # in km
    remarks: tuple[str, ...] = ()

    @property
    def interval_hours(self) -> float | None:
        """The interval in hours of the duty; None if none is printed."""
        return float(self.interval) / self.km_per_hour if self.interval else None

    def sentences(self) -> list[str]:
        """What the user is told: how the bearings come, what to fill in, and how often."""
        sentences = [_AS_DELIVERED[self.comes_greased]]
        if self.grease:
            sentences.append(f"Use {self.grease}.")
        for name, amount in (("First fill", self.first_fill), ("Refill", self.refill)):
            if amount:
                sentences.append(f"{name}: {amount.rounded_to(2)} a bearing.")
        if self.interval and self.interval_hours:
            hours = format_life(self.interval_hours, "h", 3)
            interval = self.interval.rounded_to(3)
            sentences.append(f"Relubricate every {interval}, which is {hours} h of this duty.")
            if self.interval_hours > _HOURS_OF_A_YEAR:
                sentences.append(_AGEING)
        sentences += self.remarks
        printed = {
            "grease": self.grease,
            "quantity": self.first_fill,
            "interval in km": self.interval,
        }
        lacking = [name for name, value in printed.items() if not value]
        if lacking:
            sentences.append(f"The tables give no {' or '.join(lacking)} for this case.")
        return sentences

    def to_json(self) -> dict[str, Any]:
        """What the JSON of a check has under `lubrication`."""
        return {
            "comes_greased": self.comes_greased,
            "grease": self.grease,
            "first_fill": self.first_fill.to_json() if self.first_fill else None,
            "refill": self.refill.to_json() if self.refill else None,
            "interval_km": float(self.interval) if self.interval else None,
            "interval_hours": self.interval_hours,
            "interval_origin": self.interval.origin if self.interval else None,
            "remarks": list(self.remarks),
        }


def stated_as_greased(fact: str | None) -> bool | None:
    """True or False for a table's `fact` "yes" or "no", and None for any other."""
    return {"yes": True, "no": False}.get((fact or "").strip().lower())

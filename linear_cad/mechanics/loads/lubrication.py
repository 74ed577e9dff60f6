"""What a catalogue prints on grease, and its interval in the hours of a duty."""

from dataclasses import dataclass
from typing import Any

from linear_cad.base.numbers import format_life
from linear_cad.catalog.figure import Figure

_HOURS_OF_A_YEAR = 8760
_AGEING = "Grease ages too: renew it within the years that its maker states, however little it ran."


@dataclass(frozen=True, kw_only=True)
class Lubrication:
    """None stands for what is not printed. Quantities are for one bearing."""

    km_per_hour: float
    comes_greased: bool | None = None
    grease: str | None = None
    first_fill: Figure | None = None
    refill: Figure | None = None
    interval: Figure | None = None  # in km
    remarks: tuple[str, ...] = ()

    @property
    def interval_hours(self) -> float | None:
        return float(self.interval) / self.km_per_hour if self.interval else None

    def sentences(self) -> list[str]:
        delivered = {
            True: "The bearings come greased.",
            False: "The bearings come without grease: grease them before the first run.",
            None: "Ask the seller whether the bearings come greased; if in doubt, grease them.",
        }
        said = [delivered[self.comes_greased]]
        said += [f"Use {self.grease}."] if self.grease else []
        for name, amount in (("First fill", self.first_fill), ("Refill", self.refill)):
            said += [f"{name}: {amount.rounded_to(2)} a bearing."] if amount else []
        if self.interval and self.interval_hours:
            hours = format_life(self.interval_hours, "h", 3)
            interval = self.interval.rounded_to(3)
            said.append(f"Relubricate every {interval}, which is {hours} h of this duty.")
            said += [_AGEING] if self.interval_hours > _HOURS_OF_A_YEAR else []
        printed = {"grease": self.grease, "quantity": self.first_fill, "interval": self.interval}
        lacking = [name for name, given in printed.items() if not given]
        said += self.remarks
        if lacking:
            names = " or ".join(lacking).replace("interval", "interval in km")
            said.append(f"The tables give no {names} for this case.")
        return said

    def to_json(self) -> dict[str, Any]:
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
    """From a table's yes or no."""
    return {"yes": True, "no": False}.get((fact or "").strip().lower())

"""The force along the axis that moves the table, which the guide hands on to the drive."""

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import AxialForce, GuideRating
from linear_cad.mechanics.verdict.records import Step

_ROLLING = "FR = µ · ΣF + n · (friction of an unloaded bearing and its seals)"


def add_rolling_friction(rating: GuideRating, loads: Array, mu: float, idle_n: float) -> None:
    """Gives `rating` its axial force, for bearings that roll: FR = µ · ΣF + n · F_idle.

    Args:
        loads: F, in N, with a row for each row of the duty and a column for each of n bearings.
        mu: µ, the coefficient of friction.
        idle_n: F_idle, the friction of one unloaded bearing with its seals.
    """
    duty = rating.duty
    total = loads.sum(axis=1)
    count = loads.shape[1]
    friction_n = mu * total + count * idle_n
    key = ("axial force", friction_n.tobytes())
    rating.axial = duty.remember(key, lambda: _axial_force(duty, friction_n, _ROLLING))

    def steps() -> list[Step]:
        numbers = f"{mu:g} · {format_rounded(total[duty.moving].max())} + {count} · {idle_n:g}"
        return _steps(duty, friction_n, _ROLLING, numbers)

    rating.explain(steps)


def add_axial_force(rating: GuideRating, friction_n: Array, formula: str, numbers: str) -> None:
    """Gives `rating` its axial force, with a friction that the family has worked out itself.

    `friction_n` has an entry for each row of the duty. `formula` and `numbers` show the report
    how its highest value comes about.
    """
    rating.axial = _axial_force(rating.duty, friction_n, formula)
    rating.explain(lambda: _steps(rating.duty, friction_n, formula, numbers))


def _force_n(duty: Duty, friction_n: Array) -> Array:
    """F = −Fx ± FR. Friction opposes the travel, and a table at rest has none."""
    return np.asarray(-duty.wrench[:, 0] + duty.direction * friction_n * duty.moving)


def _axial_force(duty: Duty, friction_n: Array, formula: str) -> AxialForce:
    force_n = _force_n(duty, friction_n)
    in_cycle = duty.worst_by_segment(np.abs(force_n))
    time_s = duty.travel.time_s
    rms = float(np.sqrt(time_s @ in_cycle**2 / time_s.sum()))
    figures = {
        "friction_force": Figure(float(friction_n[duty.moving].max()), "N", "derived", formula),
        "peak_force": Figure(float(in_cycle.max()), "N", "derived", "|−Fx ± friction|"),
        "rms_force": Figure(rms, "N", "derived", "by time, over the listed segments"),
    }
    return AxialForce(force_n, figures)


def _steps(duty: Duty, friction_n: Array, formula: str, numbers: str) -> list[Step]:
    in_cycle = _force_n(duty, friction_n)[: duty.cycle_rows]
    peak = int(np.abs(in_cycle).argmax())
    along = -duty.wrench[peak, 0]
    rubbing = in_cycle[peak] - along
    highest = format_rounded(friction_n[duty.moving].max())
    return [
        Step("Friction, at its highest", formula, numbers, f"{highest} N"),
        Step(
            f"Peak drive force, in {duty.name(peak)}",
            "F = |−Fx ± FR|, with friction against the travel",
            f"|{format_rounded(along)} + ({format_rounded(rubbing)})|",
            f"{format_rounded(abs(in_cycle[peak]))} N",
        ),
    ]

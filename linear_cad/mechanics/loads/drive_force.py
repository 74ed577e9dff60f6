"""The force that the drive must give."""

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result, Step


def add_rolling_drive_force(result: Result, loads: Array, mu: float, idle_n: float) -> None:
    """For bearings whose friction is a share of their load, and a constant for their seals."""
    total, count = loads.sum(axis=1), loads.shape[1]

    def work_out() -> tuple[dict[str, Figure], list[Step]]:
        numbers = (
            f"{mu:g} · {format_rounded(total[result.duty.moving].max())} + {count} · {idle_n:g}"
        )
        formula = "FR = µ · ΣF + n · (friction of an unloaded bearing and its seals)"
        return drive_force(result.duty, mu * total + count * idle_n, formula, numbers)[1:]

    figures, steps = result.duty.remember(("drive", total.tobytes(), count, mu, idle_n), work_out)
    result.drive |= figures
    result.explain(lambda: steps)


def drive_force(
    duty: Duty, friction_n: Array, formula: str, numbers: str
) -> tuple[Array, dict[str, Figure], list[Step]]:
    """The force along +X that the drive gives in each row of the duty; friction opposes travel."""
    friction = friction_n * duty.moving
    force = -duty.wrench[:, 0] + duty.direction * friction
    cycle, time = force[: duty.segment_count], duty.travel.time_s
    peak = int(np.abs(cycle).argmax())
    rms = float(np.sqrt(time @ cycle**2 / time.sum()))
    figures = {
        "friction_force": Figure(float(friction.max()), "N", "derived", formula),
        "peak_force": Figure(abs(float(cycle[peak])), "N", "derived", "|−Fx ± friction|"),
        "rms_force": Figure(rms, "N", "derived", "by time, over the listed segments"),
    }
    along, rubbing = -duty.wrench[peak, 0], duty.direction[peak] * friction[peak]
    steps = [
        Step("Friction, at its highest", formula, numbers, f"{format_rounded(friction.max())} N"),
        Step(
            f"Peak drive force, in {duty.name(peak)}",
            "F = |−Fx ± FR|, with friction against the travel",
            f"|{format_rounded(along)} + ({format_rounded(rubbing)})|",
            f"{format_rounded(abs(cycle[peak]))} N",
        ),
    ]
    return force, figures, steps

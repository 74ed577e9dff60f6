"""Checks and figures that every family works out alike, from its own catalogue's values."""

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.base.numbers import format_plain, format_rounded
from linear_cad.catalog.figure import Figure
from linear_cad.catalog.table import Row
from linear_cad.mechanics.duty import Duty
from linear_cad.mechanics.result import Level, Limit, Result, Step


def require_speed(result: Result, highest: float, with_wear: float = 0) -> None:
    """`with_wear` is a higher speed that the maker allows without stating a life."""
    axis = result.duty.axis
    limit = Limit("speed", result.duty.top_speed_m_s, highest, "m/s", at_least=False)
    if limit.value <= with_wear:
        advice = f"Up to {with_wear:g} m/s is possible, but wear then ends the life. Ask the maker."
        result.check_limit(limit, advice, "unverified")
    else:
        result.check_limit(limit, "Slow the motion down.")
    if axis.motion and not (axis.motion.speed_m_s or axis.phase or axis.cycle):
        taken = "the peak of a triangular profile" if axis.motion.acceleration_m_s2 else "the mean"
        result.add_finding(
            "note", "speed", f"No speed_m_s is given, so the speed checked is {taken}."
        )


def require_acceleration(result: Result, highest: float, advice: str = "") -> None:
    limit = Limit(
        "acceleration", result.duty.top_acceleration_m_s2, highest, "m/s²", at_least=False
    )
    result.check_limit(limit, advice or "Soften the ramps.")


def require_temperature(result: Result, lowest: float, highest: float, briefly: float) -> None:
    environment = result.duty.axis.environment
    for kind, value, top in (
        ("lasting", environment.temperature_c, highest),
        ("brief", environment.peak_temperature_c, briefly),
    ):
        if value is not None and not lowest <= value <= top:
            message = (
                f"The {kind} temperature of {value:g} °C is outside {lowest:g} to {top:g} °C. "
                "Shield the guide, or take another type."
            )
            result.add_finding("fail", "temperature", message)


def require_room(result: Result, length_mm: float, width_mm: float) -> None:
    """The bearings must not run into each other."""
    guide = result.duty.axis.guide
    for name, count, spacing, size in (
        ("carriage_spacing_mm", guide.carriages_per_rail, guide.carriage_spacing_mm, length_mm),
        ("rail_spacing_mm", guide.rails, guide.rail_spacing_mm, width_mm),
    ):
        if count > 1 and spacing < size:
            message = (
                f"The bearings overlap at {name} = {spacing:g}. Give at least {format_plain(size)}."
            )
            result.add_finding("fail", "layout", message)


def note_static_safety(result: Result, recommendations: list[Row]) -> None:
    """Places the static safety in the catalogue's table, whose rows rise."""
    reached = [row for row in recommendations if result.static_safety >= row["S0_min"]]
    level: Level = "note" if reached else "warning"
    row = reached[-1] if reached else recommendations[0]
    band = (
        f"{row['S0_min']:g} to {row['S0_max']:g}"
        if row.has("S0_max")
        else f"{row['S0_min']:g} or more"
    )
    verb = "meets" if reached else "is below"
    message = f"S0 {verb} the maker's recommendation of {band} for: {row.text('description')}."
    result.add_finding(level, "recommended static safety", message)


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

"""Whether the verdict rests on one reading of a log, where another is credible too."""

from collections.abc import Callable

from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.result import Result

_OUTCOMES = {"pass": "passes", "fail": "fails", "unverified": "is unverified"}


def check_other_readings(result: Result, rate: Callable[[Duty], Result]) -> None:
    duty, verdict = result.duty, result.verdict
    readings = duty.travel.other_readings
    duties = duty.remember(
        "other readings", lambda: [Duty(duty.axis, each.travel) for each in readings]
    )
    for reading, other_duty in zip(readings, duties, strict=True):
        other = rate(other_duty)
        if other.verdict != verdict:
            topic = "" if other.verdict == "pass" else f" on {other.governing[0]}"
            reason = f"{reading.condition}, the axis {_OUTCOMES[other.verdict]}{topic}."
            result.answer("motion", "unverified", f"{reason} {reading.remedy}")

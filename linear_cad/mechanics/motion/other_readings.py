"""Whether the verdict rests on one reading of a log, where another is credible too."""

from collections.abc import Callable

from linear_cad.mechanics.loads.duty import Duty
from linear_cad.mechanics.verdict.rating import Rating
from linear_cad.mechanics.verdict.result import Result

_OUTCOMES = {"pass": "passes", "fail": "fails", "unverified": "is unverified"}


def rate_other_readings(result: Result, rate: Callable[[Duty], Result]) -> Rating:
    """Rates every other reading of the log of `result`, by calling `rate` on its duty.

    The rating that comes back leaves the motion unverified for each that changes the verdict.
    """
    duty = result.duty
    rating = Rating(duty=duty)
    readings = duty.travel.other_readings
    duties = duty.remember(
        "other readings", lambda: [Duty(duty.stated_axis, reading.travel) for reading in readings]
    )
    for reading, other_duty in zip(readings, duties, strict=True):
        other = rate(other_duty)
        if other.verdict != result.verdict:
            topic = "" if other.verdict == "pass" else f" on {other.governing.topic}"
            outcome = f"{reading.condition}, the axis {_OUTCOMES[other.verdict]}{topic}."
            message = f"{outcome} {reading.remedy}"
            rating.answer("motion", "unverified", message, code="log-read-two-ways")
    return rating

"""Whether a servo's heavy stretches are short enough, which the RMS of a long cycle hides."""

import math

import numpy as np

from linear_cad.base.arrays import Array
from linear_cad.mechanics.verdict.drive_rating import MotorRating
from linear_cad.mechanics.verdict.records import Limit

# Our own bounds, since our tables have no overload curves: seconds, and times the rated torque.
_ALLOWED_FOR = ((10, 1.5), (120, 1.0))


def highest_rms_nm(torque_nm: Array, time_s: Array, window_s: float) -> float:
    """The highest RMS of `torque_nm`, held for `time_s` each, in any `window_s` of the cycle.

    The cycle repeats, and is longer than the window.
    """
    ends_s = np.cumsum([0, *np.tile(time_s, 2)])
    heat = np.cumsum([0, *np.tile(torque_nm**2 * time_s, 2)])
    # The highest lies where the window starts or ends with a segment.
    starts_s = np.concatenate([ends_s, ends_s - window_s]).clip(0, ends_s[-1] - window_s)
    within = np.interp(starts_s + window_s, ends_s, heat) - np.interp(starts_s, ends_s, heat)
    return math.sqrt(float(within.max()) / window_s)


def check_overload(rating: MotorRating, rated_nm: float) -> None:
    """Answers in `rating` whether any stretch of the cycle is too long above `rated_nm`."""
    duty = rating.duty
    torque_nm = np.append(rating.torque_nm, rating.resting_nm)
    time_s = np.append(duty.travel.time_s, duty.pause_s)
    for window_s, times in _ALLOWED_FOR:
        if time_s.sum() > window_s and torque_nm.max() > times * rated_nm:
            rms_nm = highest_rms_nm(torque_nm, time_s, window_s)
            subject = f"motor's RMS torque over {window_s} s"
            limit = Limit(subject, rms_nm, times * rated_nm, "Nm", at_least=False)
            advice = (
                "A servo's drive trips on a long overload; that bound is ours. Look at the maker's "
                "overload curve, or take a larger motor."
            )
            rating.check_limit("motor", limit, advice, "unverified", code="motor-overload")

"""A logged position or speed: its derivatives, its noise, and the least smoothing against it.

All is in SI units, and the rules for noise are our own.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array

_TOLERATED_NOISE = 0.05  # of the top acceleration
_FEWEST_ZIGZAGS = 8  # fewer are events, not noise
_USUAL_ZIGZAG_QUANTILE = 0.9
_NOISE_TAIL = 1.5  # how far the rarest noise of a long log passes its usual peaks
_ROUNDING_ERROR = 1e-9  # of the range of the values
_SHORTEST_SMOOTHING_STEPS = 4
_SMOOTHING_GROWTH = 1.25  # from one smoothing time that is tried to the next
_LONGEST_SMOOTHING = 0.25  # of the log's duration


class Peak(NamedTuple):
    """The size of an acceleration, and the index of the sample that has it."""

    m_s2: float
    sample: int


@dataclass(frozen=True)
class Signal:
    """A position or a speed over time, which starts at 0."""

    time: Array
    values: Array
    order: int  # of the derivative that is the acceleration: 2 of a position, 1 of a speed

    @classmethod
    def of_position(cls, time_s: Array, position_m: Array) -> "Signal":
        """Returns the signal of `position_m` over `time_s`."""
        return cls(time_s, position_m, order=2)

    @classmethod
    def of_speed(cls, time_s: Array, speed_m_s: Array) -> "Signal":
        """Returns the signal of `speed_m_s` over `time_s`."""
        return cls(time_s, speed_m_s, order=1)

    @property
    def is_position(self) -> bool:
        """True if the values are positions, False if they are speeds."""
        return self.order == 2

    @cached_property
    def step_s(self) -> float:
        """The median time from one sample to the next."""
        return float(np.median(np.diff(self.time)))

    @cached_property
    def noise(self) -> float:
        """The height of the noise, in m or m/s; see `noise_height`."""
        return noise_height(self.time, self.values)

    def resolution_s(self, smoothing_s: float) -> float:
        """Returns the time over which a derivative is blurred, with the smoothing `smoothing_s`.

        A central difference spans two steps, even without smoothing.
        """
        return max(smoothing_s, 2 * self.step_s)

    def speed(self, smoothing_s: float) -> Array:
        """Returns the speed at each sample, with its sign, averaged over `smoothing_s`."""
        if self.is_position:
            return self._derivative(self.values, 1, smoothing_s)
        if self._is_too_short_to_smooth(smoothing_s):
            return self.values
        return self._derivative(integral(self.time, self.values), 1, smoothing_s)

    def acceleration(self, smoothing_s: float) -> Array:
        """Returns the acceleration at each sample, with its sign, averaged over `smoothing_s`."""
        return self._derivative(self.values, self.order, smoothing_s)

    def noise_m_s2(self, smoothing_s: float) -> float:
        """Returns about the highest acceleration that the noise alone shows after `smoothing_s`.

        It is n · h / Tⁿ, with n the order, h the height of the noise in m or m/s, and T the
        resolution in s.
        """
        return self.order * self.noise / self.resolution_s(smoothing_s) ** self.order

    @cached_property
    def least_smoothing_s(self) -> float:
        """The shortest smoothing after which the noise is small beside the top acceleration.

        It is 0 for a clean signal, and the longest that the log allows if none is enough.
        """
        smoothings = list(self._smoothings())
        for smoothing_s in smoothings:
            if self.noise_m_s2(smoothing_s) <= _TOLERATED_NOISE * self._peak(smoothing_s).m_s2:
                return smoothing_s
        return smoothings[-1]

    @cached_property
    def proven_peak(self) -> Peak:
        """The acceleration that the motion has at least, whatever the noise adds."""
        peaks = []
        for smoothing_s in self._smoothings():
            if smoothing_s > self.least_smoothing_s:
                break
            peak = self._peak(smoothing_s)
            most_noise_m_s2 = _NOISE_TAIL * self.noise_m_s2(smoothing_s)
            peaks.append(Peak(peak.m_s2 - most_noise_m_s2, peak.sample))
        return max(peaks)

    def _peak(self, smoothing_s: float) -> Peak:
        # The ends are differenced one-sidedly, which doubles their noise.
        sizes = np.abs(self.acceleration(smoothing_s))[1:-1]
        return Peak(float(sizes.max()), int(sizes.argmax()) + 1)

    def _smoothings(self) -> Iterator[float]:
        """Yields the smoothing times that are worth trying, from none upwards."""
        yield 0
        steps = _SHORTEST_SMOOTHING_STEPS
        while steps * self.step_s < _LONGEST_SMOOTHING * self.time[-1]:
            yield steps * self.step_s
            # An even number, so that the window ends on samples.
            steps = 2 * math.ceil(_SMOOTHING_GROWTH * steps / 2)

    def _is_too_short_to_smooth(self, smoothing_s: float) -> bool:
        return smoothing_s <= 2 * self.step_s

    def _derivative(self, values: Array, order: int, smoothing_s: float) -> Array:
        """Differentiates `order` times, each time as the mean slope over the smoothing time."""
        time = self.time
        if self._is_too_short_to_smooth(smoothing_s):
            for _ in range(order):
                values = np.gradient(values, time)
            return values
        duration = time[-1]
        window = min(smoothing_s, duration / 2)
        reach = order * window / 2
        # At the ends the window stops instead of shrinking, which would let the noise back in.
        centre = time.clip(reach, duration - reach)
        offsets = [(point - order / 2) * window for point in range(order + 1)]
        points = [np.interp(centre + offset, time, values) for offset in offsets]
        return np.asarray(np.diff(points, order, axis=0)[0] / window**order)


def integral(time: Array, values: Array) -> Array:
    """Returns the integral of `values` over `time` up to each sample, by the trapezoidal rule."""
    areas = np.diff(time) * (values[1:] + values[:-1]) / 2
    return running_total(areas)


def running_total(steps: Array) -> Array:
    """Returns 0, and then the sum of `steps` up to each of them."""
    return np.concatenate([[0], np.cumsum(steps)])


def share_per_sample(intervals: Array) -> Array:
    """Returns for each sample half of the `intervals` on either side of it."""
    before = np.pad(intervals, (1, 0))
    after = np.pad(intervals, (0, 1))
    return (before + after) / 2


def noise_height(time: Array, values: Array) -> float:
    """Returns the height of the noise in `values` over `time`, in their unit.

    That is about an encoder's step, or five standard deviations of random noise. Noise makes the
    third difference zigzag: it changes its sign twice running. A ramp does not, however sharp its
    corners are, nor does a vibration that the samples resolve.
    """
    if time.size < _FEWEST_ZIGZAGS:
        return 0
    third = _third_differences(time, values)
    third[np.abs(third) < _ROUNDING_ERROR * np.ptp(values)] = 0
    changes_sign = third[1:] * third[:-1] < 0
    is_zigzag = changes_sign[1:] & changes_sign[:-1]
    least_of_three = np.abs([third[:-2], third[1:-1], third[2:]]).min(axis=0)
    zigzag_heights = least_of_three[is_zigzag]
    if zigzag_heights.size < _FEWEST_ZIGZAGS:
        return 0
    return float(np.quantile(zigzag_heights, _USUAL_ZIGZAG_QUANTILE))


def _third_differences(time: Array, values: Array) -> Array:
    """Returns them as if the samples were evenly spaced, at the median step."""
    step = np.median(np.diff(time))
    differences = values
    for order in (1, 2, 3):
        spans = time[order:] - time[:-order]
        differences = np.diff(differences) * order * step / spans
    return differences

"""A logged position or speed: its derivatives, its noise, and the least smoothing against it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from linear_cad.base.arrays import Array

_TOLERATED_NOISE = 0.05  # of the top acceleration
_FEWEST_ZIGZAGS = 8  # fewer are events, not noise
_NOISE_TAIL = 1.5  # how far the rarest noise of a long log passes its usual peaks


class Peak(NamedTuple):
    m_s2: float
    sample: int


@dataclass(frozen=True)
class Signal:
    time: Array
    values: Array
    order: int  # of the derivative that is the acceleration: 2 of a position, 1 of a speed

    @cached_property
    def step_s(self) -> float:
        return float(np.median(np.diff(self.time)))

    @cached_property
    def noise(self) -> float:
        return noise_height(self.time, self.values)

    def resolution_s(self, smoothing_s: float) -> float:
        """A central difference spans two steps, even without smoothing."""
        return max(smoothing_s, 2 * self.step_s)

    def speed(self, smoothing_s: float) -> Array:
        if self.order == 2:
            return self._derivative(self.values, 1, smoothing_s)
        if smoothing_s <= 2 * self.step_s:
            return self.values
        return self._derivative(integral(self.time, self.values), 1, smoothing_s)

    def acceleration(self, smoothing_s: float) -> Array:
        return self._derivative(self.values, self.order, smoothing_s)

    def noise_m_s2(self, smoothing_s: float) -> float:
        """About the highest acceleration that the noise alone would show."""
        return self.order * self.noise / self.resolution_s(smoothing_s) ** self.order

    @cached_property
    def least_smoothing_s(self) -> float:
        """0 for a clean signal; the longest that the log allows, if none is enough."""
        for smoothing in self._smoothings():
            if self.noise_m_s2(smoothing) <= _TOLERATED_NOISE * self._peak(smoothing).m_s2:
                break
        return smoothing

    @cached_property
    def proven_peak(self) -> Peak:
        """The acceleration that the motion has at least, whatever the noise adds."""
        peaks = []
        for smoothing in (each for each in self._smoothings() if each <= self.least_smoothing_s):
            top, sample = self._peak(smoothing)
            peaks.append(Peak(top - _NOISE_TAIL * self.noise_m_s2(smoothing), sample))
        return max(peaks)

    def _peak(self, smoothing_s: float) -> Peak:
        # The ends are differenced one-sidedly, which doubles their noise.
        sizes = np.abs(self.acceleration(smoothing_s))[1:-1]
        return Peak(float(sizes.max()), int(sizes.argmax()) + 1)

    def _smoothings(self) -> Iterator[float]:
        yield 0
        steps = 4
        while steps * self.step_s < self.time[-1] / 4:
            yield steps * self.step_s
            steps = 2 * math.ceil(0.625 * steps)  # even, so that the window ends on samples

    def _derivative(self, values: Array, order: int, smoothing_s: float) -> Array:
        """Each order is the mean slope over the smoothing time."""
        time = self.time
        if smoothing_s <= 2 * self.step_s:
            for _ in range(order):
                values = np.gradient(values, time)
            return values
        window = min(smoothing_s, time[-1] / 2)
        # At the ends the window stops instead of shrinking, which would let the noise back in.
        centre = time.clip(order * window / 2, time[-1] - order * window / 2)
        points = [
            np.interp(centre + (k - order / 2) * window, time, values) for k in range(order + 1)
        ]
        return np.asarray(np.diff(points, order, axis=0)[0] / window**order)


def integral(time: Array, values: Array) -> Array:
    return np.concatenate([[0], np.cumsum(np.diff(time) * (values[1:] + values[:-1]) / 2)])


def noise_height(time: Array, values: Array) -> float:
    """About an encoder's step, or five standard deviations of random noise.

    Noise makes the third difference change its sign twice running. A ramp does not, however sharp
    its corners are, nor does a vibration that the samples resolve.
    """
    if time.size < _FEWEST_ZIGZAGS:
        return 0
    third, step = values, np.median(np.diff(time))
    for order in (1, 2, 3):
        third = np.diff(third) * order * step / (time[order:] - time[:-order])
    third[np.abs(third) < 1e-9 * np.ptp(values)] = 0  # the arithmetic's own rounding
    flips = third[1:] * third[:-1] < 0
    sizes = np.abs([third[:-2], third[1:-1], third[2:]]).min(axis=0)[flips[1:] & flips[:-1]]
    return float(np.quantile(sizes, 0.9)) if sizes.size >= _FEWEST_ZIGZAGS else 0

"""A damped linear oscillator under a ground motion, its spectrum, and the pressure of shaken water."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .arguments import finite, positive, row, single

__all__ = ["Motion", "Response", "Spectrum", "respond", "spectrum", "synthetic_motion"]

Array = NDArray[np.float64]

# A sine sampled 50 times a cycle shows its peak to within 0.2%.
SAMPLES_PER_CYCLE = 50


class Motion(NamedTuple):
    """Ground accelerations at equal steps of time, taken as straight between samples.

    `step` is in s and above 0. `acceleration` has two or more samples, in any unit of length per s².
    """

    step: float
    acceleration: Array

    @property
    def time(self) -> Array:
        return self.step * np.arange(len(self.acceleration), dtype=float)

    @property
    def velocity(self) -> Array:
        return np.append(0.0, np.cumsum(np.add(self.acceleration[1:], self.acceleration[:-1])) * self.step / 2)


class Response(NamedTuple):
    """Displacement and velocity are relative to the ground; acceleration is absolute."""

    time: Array
    displacement: Array
    velocity: Array
    acceleration: Array


class Spectrum(NamedTuple):
    """The peak magnitude of each part of a `Response`, for each period. These are true peaks, not pseudo-values."""

    period: Array
    displacement: Array
    velocity: Array
    acceleration: Array


def respond(motion: Motion, period: float, damping: float) -> Response:
    """Start from rest, and run one period past the record, since the peak may come after the ground has stopped.

    `period` is the undamped one, in s and above 0. `damping` is a share of critical, from 0 to below 1. The response
    is in the motion's unit of length and positive in the same direction, at steps that may be finer than the motion's.
    """
    from scipy.signal import lfilter  # slow to import, and only a record needs it

    single(step=motion.step, period=period, damping=damping)
    positive("step", motion.step)
    row("acceleration", finite("acceleration", motion.acceleration), 2)
    positive("period", period)
    if not 0 <= damping < 1:
        raise ValueError(f"damping must be a share of critical, from 0 to below 1 (0.05 for 5%), not {damping:g}")

    # An oscillator much quicker than the samples follows the ground, so finer parts would find no higher peak.
    parts = min(math.ceil(SAMPLES_PER_CYCLE * motion.step / period), SAMPLES_PER_CYCLE)
    samples = np.append(motion.acceleration, np.zeros(math.ceil(period / motion.step) + 1))
    positions = np.arange((len(samples) - 1) * parts + 1, dtype=float) / parts
    ground = np.interp(positions, np.arange(len(samples)), samples)
    # The oscillator is one complex mode, q' = pole q - ground, which integrates exactly over a straight piece.
    pole = 2 * np.pi / period * complex(-damping, math.sqrt(1 - damping**2))
    turn = pole * motion.step / parts
    late = (np.expm1(turn) - turn) / (pole * turn)
    early = np.expm1(turn) / pole - late
    mode = lfilter([1], [1, -np.exp(turn)], np.append(0, -early * ground[:-1] - late * ground[1:]))
    return Response(positions * motion.step, *((pole**order * mode).imag / pole.imag for order in range(3)))


def spectrum(motion: Motion, periods: ArrayLike, damping: float) -> Spectrum:
    """The peak magnitudes of `respond` for one or more `periods`, in s and above 0, and `damping` from 0 to below 1.

    They are in the motion's unit of length. Displacement and velocity are relative, and acceleration is absolute.
    """
    asked = row("periods", np.atleast_1d(positive("periods", periods)))
    peaks = [[np.abs(history).max() for history in respond(motion, period, damping)[1:]] for period in asked]
    return Spectrum(asked, *np.transpose(peaks))


_ORDERS = np.arange(1, 2000, 2)


def exact_pressure(depth_share: ArrayLike) -> NDArray[np.float64]:
    """The pressure over k_h γ_w H_w, at depths given as shares of H_w."""
    modes = np.sin(np.multiply.outer(np.asarray(depth_share, float), _ORDERS) * np.pi / 2)
    return np.asarray(8 / np.pi**2 * modes @ (1 / _ORDERS**2))


def synthetic_motion() -> Motion:
    """No real earthquake: 60 sines, strongest near 0.5 s, that swell and fade in 15 s and peak at 3 m/s²."""
    step, duration = 0.02, 15.0
    time = np.linspace(0, duration, round(duration / step) + 1)
    periods = np.geomspace(0.1, 3, 60)
    strengths = np.exp(-(np.log(periods / 0.5) ** 2) / 1.5)
    waves = np.sin(2 * np.pi * np.outer(time, 1 / periods) + np.arange(60) ** 2)
    # Built as a displacement, so that the ground ends at rest where it began.
    displacement = time**3 * (duration - time) ** 6 * (waves @ (strengths * periods**2))
    acceleration = np.gradient(np.gradient(displacement))
    return Motion(step, 3 * acceleration / np.abs(acceleration).max())

"""The force of an elastic impact through time."""

import numpy as np
from numpy.typing import NDArray
from scipy import special

from .arguments import positive, single

__all__ = ["hertz_pulse"]


def hertz_pulse(mass: float, speed: float, peak: float) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Times and forces from first touch to rebound, in any coherent units, such as t, m/s and kN.

    `mass` strikes at `speed`, and the force grows as indentation^(3/2) to `peak`. All three are above 0.
    Compression is positive, no energy is lost, and the 201 times are not evenly spaced.
    """
    single(mass=mass, speed=speed, peak=peak)
    for name, given in (("mass", mass), ("speed", speed), ("peak", peak)):
        positive(name, given)
    depth = 5.0 * mass * float(speed) ** 2 / (4.0 * peak)
    share = np.sin(np.linspace(0, np.pi / 2, 101))  # of the greatest indentation; dense where the rock is slow
    # The time to each depth is the integral of 1/sqrt(1 - share^(5/2)), an incomplete beta function.
    inward = depth / speed * 0.4 * special.beta(0.4, 0.5) * special.betainc(0.4, 0.5, share**2.5)
    force = peak * share**1.5
    return np.concatenate([inward, 2 * inward[-1] - inward[-2::-1]]), np.concatenate([force, force[-2::-1]])

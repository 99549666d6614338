"""Linear waves: the root of the dispersion relation, and the motion of the water. Lengths in m, times in s."""

from typing import Any

import numpy as np

from .arguments import matching, positive

__all__ = ["wavelength"]

GRAVITY = 9.81
NEWTON_STEPS = 6  # the first guess is within 5% at every depth, so four already reach rounding error


def wavelength(period: Any, depth: Any) -> Any:
    """The length in m of a small wave of `period` s in still water `depth` m deep, with g = 9.81 m/s².

    Both are above 0, and are numbers or arrays that broadcast together.
    """
    period, depth = positive("period", period), positive("depth", depth)
    matching(period=period, depth=depth)
    deep = (2 * np.pi / period) ** 2 * depth / GRAVITY
    kh = deep / np.sqrt(np.tanh(deep))
    for _ in range(NEWTON_STEPS):
        tanh = np.tanh(kh)
        kh = kh - (kh * tanh - deep) / (tanh + kh * (1 - tanh**2))
    return 2 * np.pi * depth / kh


def orbit(height: float, period: float, depth: float, level: Any) -> tuple[Any, Any]:
    """The horizontal and vertical half-axes of the water's orbit at `level` above the bed."""
    k = 2 * np.pi / wavelength(period, depth)
    # cosh/sinh and sinh/sinh as decaying exponentials, which cannot overflow in deep water.
    direct, mirrored = np.exp(k * (level - depth)), np.exp(-k * (level + depth))
    scale = -height / 2 / np.expm1(-2 * k * depth)
    return scale * (direct + mirrored), scale * (direct - mirrored)


def levels(period: float, depth: float, points: int = 96) -> tuple[np.ndarray, np.ndarray]:
    """Heights above the bed and their Gauss weights. The top wavelength, where the motion is, has its own set."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    split = max(depth / 2, depth - float(wavelength(period, depth)))
    spans = ((0, split), (split, depth))
    return (
        np.concatenate([low + (high - low) * (nodes + 1) / 2 for low, high in spans]),
        np.concatenate([(high - low) * weights / 2 for low, high in spans]),
    )

"""Burmister's layers under a unit pressure wave J0(mr), for many wavenumbers m at once.

The state at a depth is (2Gm·u, 2Gm·w, σz, τ). Each layer holds two waves that decay from its top and two
that decay from its base, so no exponential ever grows. The wavenumber is the last axis of every array.
"""

from typing import NamedTuple

import numpy as np

_MIRROR = np.array([[1.0], [-1.0], [1.0], [-1.0]])


class Structure(NamedTuple):
    """Layers from the top, the last without a thickness, in any one set of units.

    `compliance` is the slip per unit shear stress of the interface under each layer: 0 bonded, inf frictionless.
    """

    thickness: np.ndarray
    modulus: np.ndarray
    poisson: np.ndarray
    compliance: np.ndarray

    @property
    def tops(self) -> np.ndarray:
        return np.concatenate([[0.0], np.cumsum(self.thickness)])

    @property
    def twice_shear(self) -> np.ndarray:
        return np.asarray(self.modulus / (1 + self.poisson))


def amplitudes(structure: Structure, m: np.ndarray) -> np.ndarray:
    """For each layer, its two downward and two upward waves. The top layer's half-space part is left out."""
    shear, count = structure.twice_shear, len(structure.modulus)
    top: np.ndarray = _waves(structure.poisson[-1])[..., None]
    to_waves, reflections, passes = [_inverse(top[2:])], [], []
    for i in reversed(range(count - 1)):
        flexibility = _times(top[:2], to_waves[-1]) * (shear[i] / shear[i + 1])
        down = _waves(structure.poisson[i])
        both = np.hstack([down, _MIRROR * down])
        # The two conditions at the base, on each of the four waves: no gap opens, and slip follows shear.
        mismatch = (both[:2, :, None] - np.einsum("ijn,jk->ikn", flexibility, both[2:])) * np.ones_like(m)
        if structure.compliance[i]:
            grip = 0 if np.isinf(structure.compliance[i]) else 1 / (1 + structure.compliance[i] * shear[i] * m)
            mismatch[0] = grip * mismatch[0] + (1 - grip) * both[3, :, None]
        y = m * structure.thickness[i]
        decay = np.exp(-y)
        across = np.array([[decay, y * decay], [np.zeros_like(y), decay]])
        reflection = -_times(_times(_inverse(mismatch[:, 2:]), mismatch[:, :2]), across)
        top = down[..., None] + np.einsum("ij,jkn->ikn", both[:, 2:], _times(across, reflection))
        passes.append(np.einsum("ij,jkn->ikn", both[2:], np.concatenate([across, reflection])))
        reflections.append(reflection)
        to_waves.append(_inverse(top[2:]))

    found = np.zeros((count, 4, len(m)), m.dtype)
    traction = np.array([[[-1.0]], [[0.0]]])
    for i in range(count):
        downward = _times(to_waves.pop(), traction)
        found[i, :2] = downward[:, 0]
        if reflections:
            found[i, 2:] = _times(reflections.pop(), downward)[:, 0]
            traction = _times(passes.pop(), downward)
    found[0, 1] -= 1
    return found


def states(structure: Structure, m: np.ndarray, layer: np.ndarray, z: np.ndarray) -> tuple[np.ndarray, ...]:
    """The four parts of the state, each with a row per depth."""
    tops, squeeze = structure.tops, 1 - 2 * structure.poisson[layer, None]
    a, b, c, d = amplitudes(structure, m)[layer].transpose(1, 0, 2)
    below = (z - tops[layer])[:, None] * m
    above = np.maximum(np.append(tops[1:], 0)[layer] - z, 0)[:, None] * m
    falling, rising = np.exp(-below), np.exp(-above)
    a, b, c, d = (a + b * below) * falling, b * falling, (c + d * above) * rising, d * rising
    return a + c - squeeze * (b + d), a - c + (1 + squeeze) * (b - d), -(a + b + c + d), c - a


def _waves(poisson: float) -> np.ndarray:
    """The states of the two downward waves where they start."""
    return np.array([[1, 2 * poisson - 1], [1, 2 - 2 * poisson], [-1, -1], [-1, 0]], float)


def _times(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.asarray(first[:, :1] * second[0] + first[:, 1:] * second[1])


def _inverse(matrix: np.ndarray) -> np.ndarray:
    (a, b), (c, d) = matrix
    return np.asarray(np.array([[d, -b], [-c, a]]) / (a * d - b * c))

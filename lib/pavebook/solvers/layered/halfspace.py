"""A unit pressure on a disc on a half-space, in closed form (Boussinesq, integrated by elliptic integrals)."""

import numpy as np
from scipy.special import ellipe, ellipkm1, elliprj


def disc_response(a: float, r: np.ndarray, z: np.ndarray, poisson: float) -> np.ndarray:
    """The five rows of `solver._hankel`: 2G·w, σz, 2G·(εr + εθ), 2G·u and τ. `r` is above zero."""
    far2, near2 = (a + r) ** 2 + z**2, np.maximum((a - r) ** 2 + z**2, 1e-40 * a * a)
    far, gap, inside = np.sqrt(far2), (a - r) / (a + r), np.heaviside(a - r, 0.5)
    first, second = ellipkm1(near2 / far2), ellipe(np.minimum(4 * a * r / far2, 1))
    third = gap * (first + (1 - gap**2) / 3 * elliprj(0, near2 / far2, 1, np.where(gap == 0, 1, gap**2)))

    # Each is a·∫ J1(ma) Jn(mr) exp(−mz) m^p dm. The first three have n = 0 and p = −1, 0, 1; the rest n = 1.
    potential = (far * second + ((a * a - r * r) * first + z * z * third) / far) / np.pi - z * inside
    angle = inside - z / (np.pi * far) * (first + third)
    gradient = (first + (a * a - r * r - z * z) / near2 * second) / (np.pi * far)
    squares = a * a + r * r + z * z
    flux = far * second + ((a * a - r * r) * third - (2 * squares - z * z) * first) / far
    flux = z * flux / (2 * np.pi * r) + np.minimum(r, a * a / r) / 2
    ring = (squares * first - far2 * second) / (np.pi * r * far)
    twist = z * (squares / near2 * second - first) / (np.pi * r * far)

    # Near the axis those three cancel to noise, and their leading terms are the more exact.
    axial = r * r < 1e-8 * far2
    flux, ring = np.where(axial, r / 2 * angle, flux), np.where(axial, r / 2 * gradient, ring)
    twist = np.where(axial, 1.5 * r * a * a * z / (a * a + z * z) ** 2.5, twist)

    squeeze = 1 - 2 * poisson
    return np.array(
        [
            (1 + squeeze) * potential + z * angle,
            -angle - z * gradient,
            z * gradient - squeeze * angle,
            z * ring - squeeze * flux,
            -z * twist,
        ]
    )

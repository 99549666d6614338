"""The force that holds a wedge of cohesionless soil on a plane slip surface. Angles are in radians."""

from typing import Any

import numpy as np

from .arguments import single, within

__all__ = ["trials"]


def coefficient(alpha: Any, phi: float, delta: float = 0, theta: float = 0, beta: float = 0, psi: float = 0) -> Any:
    """The wall's force over γH²/2 for a plane at `alpha`. For a passive wedge, negate `phi`, `delta` and `psi`."""
    weight = np.cos(theta - beta) * np.cos(alpha - theta) / (np.cos(theta) ** 2 * np.sin(alpha - beta))
    return weight * np.sin(alpha - phi + psi) / (np.cos(psi) * np.cos(alpha - phi - delta - theta))


def trials(
    phi: float, delta: float = 0, theta: float = 0, beta: float = 0, psi: float = 0
) -> tuple[np.ndarray, np.ndarray]:
    """The planes on which an active wedge can slide, and the coefficient of each: the wall's force over γH²/2.

    Angles are in radians, within a right angle of 0, and planes are measured from the horizontal. `phi` is the
    soil's friction, not negative, and `delta` the wall's, positive when the soil drags the wall down. `theta` is the
    back's lean from the vertical, positive with soil resting on it. `beta` is the fill's slope, positive rising from
    the wall, and `psi` the seismic tilt of gravity towards the wall.

    The greatest coefficient is Coulomb's, or Mononobe and Okabe's without the factor 1 − k_v. It has no bound, and
    the angles are refused, if `beta` > `phi` − `psi` or `delta` + `theta` + `psi` reaches π/2.
    """
    angles = {"phi": phi, "delta": delta, "theta": theta, "beta": beta, "psi": psi}
    single(**angles)
    for name, angle in angles.items():
        within(name, angle, 0 if name == "phi" else -np.pi / 2, np.pi / 2, "radians")
    if max(phi - psi, beta) >= np.pi / 2 + theta:
        raise ValueError("theta leans the back so far over the soil that no wedge can slide")
    if beta + psi > phi + 1e-9:
        raise ValueError("beta and psi together exceed phi, so the fill itself slides")
    if delta + theta + psi >= np.pi / 2:
        raise ValueError("delta, theta and psi together reach a right angle, where no wall holds the wedge")
    planes = np.linspace(max(phi - psi, beta), np.pi / 2 + theta, 2001)[1:-1]
    return planes, coefficient(planes, phi, delta, theta, beta, psi)


def under_crest(height: Any, gap: Any, slope: float, phi: float, unit_weight: float, surcharge: float) -> Any:
    """The greatest thrust on a smooth vertical back, where the fill rises for a distance `gap` and is then level.

    The surcharge stands on the level part.
    """
    height, gap = np.asarray(height)[..., None], np.asarray(gap)[..., None]
    planes, rise = np.linspace(phi, np.pi / 2, 801)[1:-1], gap * np.tan(slope)
    reach = (height + rise) / np.tan(planes)
    on_slope = reach < gap
    short = height**2 / np.where(on_slope, np.tan(planes) - np.tan(slope), 1)
    area = np.where(on_slope, short, (height + rise) * reach - gap * rise) / 2
    return ((unit_weight * area + surcharge * np.maximum(reach - gap, 0)) * np.tan(planes - phi)).max(-1)

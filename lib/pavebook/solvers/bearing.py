"""The exact self-weight bearing capacity factor of a rough strip, from the plastic stress field.

With no cohesion and no surcharge the field round the footing's edge has no length of its own, so the mean
stress is γ·r·s(ω) and the major principal stress lies at ψ(ω). Here ω is the angle below the base, and π at
the free surface. Equilibrium and Coulomb's criterion then reduce to ordinary differential equations.
"""

import math
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq

from .arguments import single, within

__all__ = ["Factors", "factors", "integrate_n_gamma"]

_ROUNDING = 5e-15  # 50·π/180 need not equal radians(50)


class Factors(NamedTuple):
    """The pure numbers in q = c·N_c + q₀·N_q + γ·B·N_γ/2, for a strip of width B."""

    n_c: np.ndarray
    n_q: np.ndarray
    n_gamma: np.ndarray


def factors(phi: ArrayLike) -> Factors:
    """The factors of a rough strip under a central vertical load, for friction angles in radians, from 0 to 50°.

    Each has the shape of `phi`. N_c and N_q are closed forms, and N_γ is interpolated between values of
    `integrate_n_gamma`.
    """
    angle = within("phi", phi, 0, STEEPEST * (1 + _ROUNDING), "radians (0° to 50°)")
    tan = np.tan(angle)
    excess = np.expm1(2 * np.arctanh(np.sin(angle)) + np.pi * tan)  # N_q − 1, without cancellation at small angles
    n_c = np.divide(excess, tan, out=np.full(angle.shape, 2 + np.pi), where=tan > 1e-20)
    n_gamma = tan * np.exp(spline()(angle ** (2 / 3) * (1 - 1e-14)))
    return Factors(n_c, np.asarray(1 + excess), np.asarray(n_gamma))


def integrate_n_gamma(phi: float) -> float:
    """N_γ of a rough strip for one friction angle in radians, from 1° to 50°. `factors` is far quicker."""
    single(phi=phi)
    within("phi", phi, math.radians(1) * (1 - _ROUNDING), STEEPEST * (1 + _ROUNDING), "radians (1° to 50°)")
    rankine = 3 * math.pi / 4 + phi / 2  # the ray on which Rankine's passive zone begins

    def miss(log_stress: float) -> float:
        omega, psi, _ = _sweep(phi, math.exp(log_stress)).y[:, -1]
        # Too high a stress on the base turns the field onto the other family of characteristics.
        return 1.0 if psi - omega > math.pi / 2 else float(omega - rankine)

    low = math.log(0.5 * math.tan(phi))
    omega, _, s = _sweep(phi, math.exp(brentq(miss, low, low + 12, xtol=1e-9))).y_events[0][0]
    # Symmetry puts the tip of the rigid wedge on the ray where the major stress is vertical. The load is
    # the vertical stress along that ray, less the weight of the soil above it.
    return float(((1 + math.sin(phi)) * s / math.cos(omega) - math.tan(omega)) / 2)


def _sweep(phi: float, base_stress: float) -> Any:
    """Follow (ω, ψ, s) from the base, where friction is fully used, until a ray is itself a characteristic."""
    k = math.sin(phi)

    # The equations in ω are singular at both ends, so all three are functions of a parameter that is not.
    def rates(_: float, state: np.ndarray) -> list[float]:
        omega, psi, s = state
        turn = 2 * (psi - omega)
        return [
            k - math.cos(turn),
            (s * (1 - k**2) + k * math.sin(turn + omega) - math.sin(omega)) / (2 * k * s),
            -math.cos(turn + omega) - s * math.sin(turn),
        ]

    def vertical(_: float, state: np.ndarray) -> float:
        return float(state[1] - math.pi / 2)

    def finished(_: float, state: np.ndarray) -> float:
        return float(min(k - math.cos(2 * (state[1] - state[0])), math.pi - state[0], state[2] - 1e-6))

    vars(finished).update(terminal=True, direction=-1)
    start = [0, math.pi / 4 - phi / 2 + 1e-9, base_stress]
    return solve_ivp(rates, (0, 200), start, "LSODA", events=[vertical, finished], rtol=1e-10, atol=1e-12)


STEEPEST = float(np.radians(50))

# N_γ by degrees, from `integrate_n_gamma`. A solution takes too long for a slider, so the
# results are kept here and a test recomputes each.
EXACT = {
    1: 0.011824, 2: 0.02860445, 3: 0.05062953, 5: 0.1133715, 7.5: 0.2374966, 10: 0.4331642, 15: 1.181388,
    20: 2.838938, 25: 6.491311, 30: 14.75427, 35: 34.47607, 40: 85.56556, 45: 234.2128, 50: 742.8628,
}  # fmt: skip


@cache
def spline() -> CubicSpline:
    # N_γ/tan φ tends to 1/2 as φ tends to 0, and its logarithm is nearly straight in φ^(2/3).
    angles = np.radians(list(EXACT))
    ratios = np.array(list(EXACT.values())) / np.tan(angles)
    return CubicSpline(np.append(0, angles) ** (2 / 3), np.log(np.append(0.5, ratios)), extrapolate=False)

"""The exact self-weight bearing capacity factor of a rough strip, from the plastic stress field.

With no cohesion and no surcharge the field round the footing's edge has no length of its own, so the mean
stress is γ·r·s(ω) and the major principal stress lies at ψ(ω). Here ω is the angle below the base, and π at
the free surface. Equilibrium and Coulomb's criterion then reduce to ordinary differential equations.
"""

import math
from typing import Any

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import brentq


def integrate_n_gamma(phi: float) -> float:
    """N_γ for a friction angle in radians, from 1° to 50°."""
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

"""The bearing capacity factors as functions of the friction angle, by the theory that the user names."""

from typing import Any

import numpy as np

from ...solvers.bearing import STEEPEST, spline
from . import formulas

REFERENCES = {"c_0": 10.0, "B_0": 1.0}
FITTED = {"hansen": formulas.HANSEN, "meyerhof": formulas.MEYERHOF, "vesic": formulas.VESIC}
NAMES = {"exact": "Exact, rough base", "hansen": "Hansen", "meyerhof": "Meyerhof", "vesic": "Vesić"}


def n_c(phi: Any) -> Any:
    return formulas.COHESION_FACTOR.evaluate(phi=phi, N_q=formulas.OVERBURDEN_FACTOR.evaluate(phi=phi))


def n_gamma(phi: Any, theory: str = "exact") -> Any:
    if theory == "exact":
        return np.tan(phi) * np.exp(spline()(np.asarray(phi) ** (2 / 3) * (1 - 1e-14)))
    return FITTED[theory].evaluate(phi=phi, N_q=formulas.OVERBURDEN_FACTOR.evaluate(phi=phi))


def friction_angle(factor: Any, theory: str = "exact") -> Any:
    """The inverse of `n_gamma`, held between 0 and 50°."""
    angles = np.linspace(0, STEEPEST, 5001)
    return np.interp(factor, n_gamma(angles, theory), angles)

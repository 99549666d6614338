"""The inputs that every slab on springs shares, and the search for a thickness."""

from collections.abc import Callable
from typing import Annotated

import mpmath

from ..inputs.fields import Measure
from ..inputs.model import Case
from ..theory.westergaard.formulas import S

LOAD = Measure(S.P, usual=(1e3, 2e6))
CONTACT_RADIUS = Measure(S.r, usual=(20, 2000))
ALLOWABLE_STRESS = Measure(S.sigma_a, usual=(0.3, 30))
MODULUS = Measure(S.E, usual=(3000, 250_000))
POISSON = Measure(S.mu, minimum=0, maximum=0.5)
SUBGRADE_REACTION = Measure(S.K, usual=(0.003, 2))
DEFLECTION_LIMIT = Measure(S.w_a, usual=(0.05, 50))

THINNEST, THICKEST = 25.0, 3000.0  # mm; the limits of the search


class PavementCase(Case):
    thickness: Annotated[float, Measure(S.h, usual=(50, 2000))]
    modulus: Annotated[float, MODULUS]
    poisson: Annotated[float, POISSON]
    subgrade_reaction: Annotated[float, SUBGRADE_REACTION]


def least_thickness(stress: Callable[[float], float], allowable: float) -> float | None:
    """The thickness above which `stress` stays allowable, or None if it lies beyond the search.

    The search runs from thick to thin, because the closed formulas turn over and even go
    negative for a very thin slab, where a second, false answer lies.
    """
    thick = THICKEST
    if stress(thick) > allowable:
        return None
    while thick > THINNEST:
        thin = max(thick / 1.5, THINNEST)
        if stress(thin) > allowable:
            return _crossing(lambda h: stress(h) / allowable - 1, thin, thick)
        thick = thin
    return None


def _crossing(excess: Callable[[float], float], thin: float, thick: float) -> float:
    # SymPy has loaded mpmath already, where scipy.optimize would add a fifth to the time of `calc`.
    root = float(mpmath.fp.findroot(excess, (thin, thick), "anderson", tol=1e-10, verify=False, maxsteps=100))
    margin = 1e-6  # err on the thick side, so that the answer passes its own check
    while excess(root + margin) > 0:
        margin *= 2
    return root + margin


def no_thickness_warning(shown: Callable[[float, str], str]) -> str:
    return (
        f"No thickness between {shown(THINNEST, 'mm')} and {shown(THICKEST, 'mm')} brings the stress to the "
        "allowable value, so none is reported."
    )

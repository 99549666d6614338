"""The slabs of Tsubokawa (2022), and the error of each closed formula against the exact plate."""

from collections.abc import Callable
from typing import Any

from scipy.optimize import brentq, minimize_scalar

from ...core.formula import Formula, with_definitions
from ...solvers import plate
from . import formulas
from .exact import exact_values
from .formulas import DEFINITIONS

B747 = {"P": 227_500.0, "r": 229.0, "h": 240.0, "E": 35_000.0, "mu": 0.15, "K": 0.07}

# Table 3.2.1: one parameter changes at a time.
BASE = {"r": 40.0, "h": 350.0}
CHANGES = {"h": (250, 450), "E": (25_000, 45_000), "K": (0.03, 0.10)}
CONTACT_RADII = (40, 200, 500, 1000)


def slab(**changes: Any) -> dict[str, Any]:
    """The B747-400 case in N and mm, with any changes, and with l, b and a_k worked out."""
    return with_definitions(B747 | changes, DEFINITIONS)


def variations() -> dict[str, dict[str, Any]]:
    changed = {f"{name} = {value:g}": slab(**BASE | {name: value}) for name in CHANGES for value in CHANGES[name]}
    return {"base": slab(**BASE), **changed}


def landmarks(poisson: float = 0.15) -> dict[str, float]:
    """Distances from a point load, over l."""

    def curve(index: int, ratio: float = poisson) -> Callable[[float], float]:
        return lambda x: float(plate.interior(x, 0, ratio)[index])

    def lowest(function: Callable[[float], float], low: float, high: float) -> float:
        return float(minimize_scalar(function, bounds=(low, high), method="bounded").x)

    return {
        "zero curvature": brentq(curve(1, 0), 0.3, 2),  # with μ = 0 the moment is the curvature
        "zero moment": brentq(curve(1), 0.3, 2),
        "most negative moment": lowest(curve(1), 1, 4),
        "zero deflection": brentq(curve(0), 2, 5),
        "most negative deflection": lowest(curve(0), 4, 7),
    }


# The error, in percent, at which each range ends. Formulas that are pure theory get 5. Those corrected
# from tests differ from theory by intent, and the point-load edge deflection errs on the safe side.
TOLERATED = {
    formulas.INTERIOR_STRESS_1926: 5,
    formulas.INTERIOR_STRESS: 25,
    formulas.EDGE_STRESS_1948: 5,
    formulas.EDGE_STRESS: 25,
    formulas.INTERIOR_DEFLECTION: 5,
    formulas.EDGE_DEFLECTION: 60,
}


def error(formula: Formula, ratio: Any) -> Any:
    """Percent by which `formula` exceeds the exact plate at r/l = `ratio`, on the B747-400 slab with b = r."""
    radius = ratio * slab()["l"]
    case = slab(r=radius, b=radius, C=formulas.EDGE_COEFFICIENTS["free"])
    return 100 * (formula.evaluate(case) / exact_values(case)[formula.subject.name] - 1)

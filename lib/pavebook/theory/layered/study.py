"""The cases of Tsubokawa's table 3.3.1 and of Hirai's figures."""

from typing import Any

import numpy as np

from ...core.formula import with_definitions
from ...solvers.layered import solver
from ...solvers.layered.transfer import Structure
from . import footing, formulas

BASE = {"P": 227_500.0, "a": 40.0, "h": 350.0, "E": 35_000.0, "nu": 0.15, "E_s": 300.0, "nu_s": 0.35, "slip": 0.99}
CHANGES = {"h": (250, 450), "E": (25_000, 45_000), "E_s": (100, 500)}
CONTACT_RADII = (40, 200, 500, 1000)
UNIT_CIRCLE = footing.Footing(1, 2)


def slab(**changes: Any) -> dict[str, Any]:
    return with_definitions(BASE | changes, (formulas.RADIUS, formulas.RELATIVE_RADIUS))


def variations() -> dict[str, dict[str, Any]]:
    changed = {
        f"{name.replace('_', '')} = {value}": slab(**{name: value}) for name in CHANGES for value in CHANGES[name]
    }
    return {"base": slab(), **changed}


def widths() -> dict[str, dict[str, Any]]:
    return {f"r = {radius} mm": slab(a=radius) for radius in CONTACT_RADII}


def three_layers(top: float, middle: float = 2, split: float = 0.6) -> Structure:
    """Hirai's figure 5, two radii deep: moduli over the last layer's, and H1/H2."""
    return solver.layers(np.array([split, 1]) * 2 / (1 + split), [top, middle, 1], 0.5)


def factors(ground: Structure) -> dict[str, float]:
    """Settlement under a circle of unit radius, over that of the last layer alone."""
    alone = formulas.DISC_DEFLECTION.evaluate(nu=ground.poisson[-1], E=ground.modulus[-1], q=1, a=1)
    return {
        "exact": float(footing.exact(UNIT_CIRCLE, ground) / alone),
        "modified": footing.modified(UNIT_CIRCLE, ground).shortening.sum() / alone,
        "guideline": footing.guideline(UNIT_CIRCLE, ground).shortening.sum() / alone,
    }

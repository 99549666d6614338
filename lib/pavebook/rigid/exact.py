"""One wheel on the exact plate, in the units of the slab's symbols."""

from collections.abc import Mapping
from typing import Any

from ..solvers import plate


def exact_values(case: Mapping[str, Any]) -> dict[str, Any]:
    """Stress and deflection under the centre of an interior wheel, and at the edge that a wheel touches."""
    a, mu = case["r"] / case["l"], case["mu"]
    inside, edge = plate.interior(0, a, mu), plate.edge(0, a, a, mu)
    stress, deflection = 6 * case["P"] / case["h"] ** 2, case["P"] / (case["K"] * case["l"] ** 2)
    return {
        "sigma_i": stress * inside.radial_moment,
        "sigma_e": stress * edge.moment,
        "w_i": deflection * inside.deflection,
        "w_e": deflection * edge.deflection,
    }

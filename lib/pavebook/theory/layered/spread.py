"""A slab on an elastic base by layered theory. A `case` holds the topic's symbols, in N and mm."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...solvers.layered import solver


def response(case: Mapping[str, Any], distance: Any, z: float | None = None, below: bool = False) -> solver.Response:
    """At the underside of the slab unless `z` is given."""
    moduli, ratios = [case["E"], case["E_s"]], [case["nu"], case["nu_s"]]
    slip = solver.slip_compliance(case["slip"], case["a"], moduli, ratios)
    structure = solver.layers([case["h"]], moduli, ratios, slip)
    return solver.solve(structure, [0, 0, case["P"], case["a"]], distance, 0, case["h"] if z is None else z, below)


def base_pressure(case: Mapping[str, Any], distance: Any) -> np.ndarray:
    return np.asarray(-response(case, distance).stress[2])


def share_within(case: Mapping[str, Any], radii: Any) -> np.ndarray:
    """The share of the load that the base carries within each radius."""
    nodes, weights = np.polynomial.legendre.leggauss(8)
    edges = np.union1d(radii, np.linspace(0, np.max(radii), 25))
    half = np.diff(edges)[:, None] / 2
    r = edges[:-1, None] + half * (1 + nodes)
    rings = (2 * np.pi * r * half * base_pressure(case, r)) @ weights
    return np.asarray(np.interp(radii, edges, np.cumsum([0, *rings])) / case["P"])


def share_by_rings(case: Mapping[str, Any], multiple: float) -> float:
    """The paper's own sum: rings 0.1 l_s wide, each with the mean of the pressures at its two edges."""
    edges = case["l_s"] * np.linspace(0, multiple, round(10 * multiple) + 1)
    pressure = base_pressure(case, edges)
    return float((pressure[1:] + pressure[:-1]) / 2 @ np.diff(np.pi * edges**2) / case["P"])

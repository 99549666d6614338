"""The Guide's rigid equation in plain arithmetic, in inches and psi."""

from math import log10

from scipy.optimize import brentq, minimize_scalar
from scipy.stats import norm


def log_axles(d, k):
    strength = 670 * 1.1 * (d**0.75 - 1.132) / (215.63 * 3.1 * (d**0.75 - 18.42 / (4.1e6 / k) ** 0.25))
    wear = log10((4.4 - 2.3) / 3) / (1 + 1.624e7 / (d + 1) ** 8.46)
    return norm.ppf(0.15) * 0.37 + 7.35 * log10(d + 1) - 0.06 + wear + (4.22 - 0.32 * 2.3) * log10(strength)


def aashto_rigid(inches=9.7, axles=1.3e7, k=640):
    case = {
        "kind": "aashto-rigid", "design_axles": axles, "reliability": "85 %", "standard_deviation": 0.37,
        "initial_serviceability": 4.4, "terminal_serviceability": 2.3, "subgrade_reaction": f"{k} pci",
        "modulus": "4.1e6 psi", "flexural_strength": "670 psi", "load_transfer_coefficient": 3.1, "drainage": 1.1,
    }  # fmt: skip
    if inches is None:
        return case, {}
    case["thickness"] = f"{inches!r} in"
    pole = (18.42 / (4.1e6 / k) ** 0.25) ** (4 / 3)
    least = minimize_scalar(log_axles, bounds=(max(pole, 1.18) + 1e-3, 20), args=(k,), options={"xatol": 1e-9}).x
    if log_axles(least, k) < log10(axles):
        least = brentq(lambda d: log_axles(d, k) - log10(axles), least, 30, xtol=1e-13)
    return case, {"required_thickness": (25.4 * least, 25.4 * inches)}


CASES = {aashto_rigid: [{}, {"inches": 2.7}, {"inches": 2.0}, {"axles": 2e4}, {"k": 40}, {"inches": None}]}
DIALS = {aashto_rigid: {"required_thickness": ("inches", -1)}}
TOLERANCE = {aashto_rigid: 1e-5}
WORSE = {
    "aashto-rigid": (
        {},
        "design_axles load_transfer_coefficient terminal_serviceability",
        "thickness flexural_strength subgrade_reaction drainage",
    )
}

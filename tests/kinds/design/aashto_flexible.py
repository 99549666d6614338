"""The Guide's flexible equation in plain arithmetic, in inches and psi."""

from math import log10

from scipy.optimize import brentq
from scipy.stats import norm


def number(axles, psi):
    def excess(sn):
        wear = log10((4.4 - 2.3) / 2.7) / (0.4 + 1094 / (sn + 1) ** 5.19)
        return norm.ppf(0.15) * 0.43 + 9.36 * log10(sn + 1) - 0.2 + wear + 2.32 * log10(psi) - 8.07 - log10(axles)

    return brentq(excess, 0, 20, xtol=1e-13)


def aashto_flexible(scale=1.03, base=27_000, subbase=13_000):
    layers = [(6.1 * scale, 0.42, 0.97, None), (7.3 * scale, 0.13, 1.15, base), (11.2 * scale, 0.09, 0.85, subbase)]
    case = {
        "kind": "aashto-flexible", "design_axles": 3.7e6, "reliability": "85 %", "standard_deviation": 0.43,
        "initial_serviceability": 4.4, "terminal_serviceability": 2.3, "subgrade_modulus": "6200 psi",
        "layers": [
            {"thickness": f"{d!r} in", "coefficient": a, "drainage": m} | ({"modulus": f"{e} psi"} if e else {})
            for d, a, m, e in layers
        ],
    }  # fmt: skip
    shares = [d * a * m for d, a, m, _ in layers]
    checks = {"required_structural_number": (number(3.7e6, 6200), sum(shares))}
    for place, modulus in ((2, base), (3, subbase)):
        if modulus and modulus <= 40_000 * (1 + 1e-9):  # a change of unit may add that much
            checks[f"required_number_above_{place}"] = number(3.7e6, modulus), sum(shares[: place - 1])
    return case, checks


CASES = {
    aashto_flexible: [
        {}, {"base": None}, {"base": 40_000}, {"base": 40_100}, {"scale": 0.6},
        {"base": 40_000.0000398}, {"base": 40_000.0000402},  # each side of the allowance for rounding
    ]
}  # fmt: skip
DIALS = {
    aashto_flexible: dict.fromkeys(
        ("required_structural_number", "required_number_above_2", "required_number_above_3"), ("scale", -1)
    )
}
WORSE = {
    "aashto-flexible": (
        {},
        "design_axles standard_deviation terminal_serviceability",
        "subgrade_modulus layers.1.thickness layers.2.coefficient layers.3.modulus",
    )
}

"""The aircraft classification rating, in kg, N and mm. The examples are the 737-800 on asphalt over subgrade B."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ...core.units import Units
from ..gears import formulas as loads
from .sources import ICAO

__all__ = [
    "AGREEMENT",
    "FAILURE_LAW",
    "LIMITING_STRAIN",
    "OVERLOAD",
    "PASSES",
    "RATING",
    "RATING_MASS",
    "REPETITIONS",
    "SINGLE_WHEEL_LOAD",
    "SUBLAYER_MODULUS",
    "TOP_SUBLAYER_MODULUS",
    "TYRE_LIMITS",
    "S",
]

AGREEMENT = 0.003  # how near our ratings come to published ones; see `published`
FAILURE_LAW = {"c_1": 185.192806802, "c_2": 0.163768916705, "c_3": 1.65054449461}
RATING_MASS = 100.0  # kg
TYRE_LIMITS = {"W": None, "X": 1.75, "Y": 1.25, "Z": 0.5}  # MPa, by the fourth field of a PCR

S = Symbols(
    Variable("ACR", "aircraft classification rating", "", 409, r"\mathrm{ACR}"),
    Variable("PCR", "pavement classification rating", "", 400, r"\mathrm{PCR}"),
    Variable("o", "overload, as a share of the PCR", "", 0.0225, positive=False),
    Variable("o_p", "overload", "percent", 2.25, "o", rounded="up"),
    Variable("P_s", "derived single wheel load", "N", 200_700),
    Variable("r_s", "contact radius of the derived single wheel", "mm", 206.4, circular=True),
    Variable("q_s", "tyre pressure of the derived single wheel", "MPa", 1.5),
    Variable("rho", "distance from the centre of the print", "mm", 100),
    Variable("m_0", "mass that the rating counts in", "kg", RATING_MASS),
    Variable("m_max", "greatest mass allowed", "kg", 77_800, r"m_{\max}", rounded="down"),
    Variable("P_max", "greatest wheel load allowed", "N", 177_900, r"P_{\max}", rounded="down"),
    Variable("h_c", "thickness of the reference slab", "mm", 332),
    Variable("h_b", "thickness of the reference base", "mm", 460),
    Variable("t", "thickness of a sublayer", "mm", 206, "h"),
    Variable("E", "modulus of a sublayer", "MPa", 365),
    Variable("E_u", "modulus of what a sublayer rests on", "MPa", 120),
    Variable("E_2", "modulus of the second sublayer", "MPa", 383),
    Variable("E_f", "modulus of the upper of two full sublayers", "MPa", 765),
    Variable("epsilon", "vertical compressive strain on top of the subgrade", "", 0.0013, r"\varepsilon_{c}"),
    Variable("epsilon_0", "strain that the subgrade bears a given number of times", "", 0.001325, r"\varepsilon_0"),
    Variable("N", "repetitions that the subgrade bears", "", 36_500),
    Variable("D_p", "sum of 1/N over the peaks of one pass", "", 5.2e-5, r"\Omega_{p}"),
    Variable("D_t", "sum of 1/N over the troughs of one pass", "", 2.5e-5, r"\Omega_{t}", positive=False),
    Variable("N_p", "passes to failure", "", 36_500),
    *(Variable(name, "constant of the failure law", "", value) for name, value in FAILURE_LAW.items()),
    loads.S.g,
)

SINGLE_WHEEL_LOAD = Formula(S, "P_s = pi*r_s**2*q_s", "Derived single wheel load", FIRST_PRINCIPLES)
RATING = Definition(S, "ACR = 2*P_s/(m_0*g)", "Aircraft classification rating", ICAO)
OVERLOAD = Definition(S, "o = ACR/PCR - 1", "Overload", FIRST_PRINCIPLES)

_US = Units("lbf", "in")
SUBLAYER_MODULUS = Formula(
    S, "E = E_u*(1 + log10(t)*(10.52 - 2*log10(E_u)))", "Modulus of a sublayer", ICAO, fitted_in=_US
)
TOP_SUBLAYER_MODULUS = Formula(
    S, "E = E_2 + (t - 5)/5*(E_f - E_2)", "Modulus of a thin top sublayer", ICAO, fitted_in=_US
)

REPETITIONS = Formula(
    S,
    "N = 10**((c_1*max(epsilon, 0.001) - c_2)**(-1/c_3)) if epsilon <= 0.001765093 else (0.00414131183/epsilon)**8.1",
    "Repetitions that the subgrade bears",
    ICAO,
)
LIMITING_STRAIN = Formula(S, "epsilon_0 = (log10(N)**(-c_3) + c_2)/c_1", "Limiting strain", ICAO)
PASSES = Formula(S, "N_p = 1/(D_p - D_t)", "Passes to failure", ICAO)

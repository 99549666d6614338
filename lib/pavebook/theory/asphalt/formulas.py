"""Lives from strains, and their sum over seasons. In N and mm; a strain is a pure number."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ...core.units import Units
from ..axle_loads import formulas as traffic
from ..axle_loads.sources import CUSTOM
from .sources import ASPHALT_INSTITUTE, IRC

__all__ = [
    "FATIGUE_DAMAGE", "INSTITUTE", "INSTITUTE_FATIGUE", "INSTITUTE_RUTTING", "IRC_37", "IRC_FATIGUE_80",
    "IRC_FATIGUE_90", "IRC_RUTTING_80", "IRC_RUTTING_90", "LOAD_POWER", "MIX_FACTOR", "RUTTING_DAMAGE",
    "SEASONAL_LIFE", "STRIP_STRAIN", "Criteria", "S", "seasonal_life",
]  # fmt: skip

# The examples agree with one another, so that a derivation shows one value from line to line.
_AXLES = traffic.S.n_1.example + traffic.S.n_2.example
_OVERLOAD = (traffic.S.N_s.example / traffic.S.N_i.example) ** (1 / 4)
_CURVATURE = 2 * 2e-4 / 150
_IN_ASPHALT, _IN_BASE = 3000 * 150**3 / 12 * _CURVATURE, 1e8 * _CURVATURE

S = Symbols(
    *(traffic.S[name] for name in ("M", "n_1", "n_2", "N_1", "N_2", "N_i", "N_s", "F")),
    Variable("W", "design axles", "", _AXLES),
    Variable("eps_t", "horizontal tensile strain under the asphalt", "", 2e-4, r"\varepsilon_{t}"),
    Variable("eps_v", "vertical compressive strain on the subgrade", "", 4e-4, r"\varepsilon_{c}"),
    Variable("E", "elastic modulus", "MPa", 3000),
    Variable("h", "thickness", "mm", 150),
    Variable("V_a", "air voids, by volume of the mix", "", 0.035),
    Variable("V_be", "effective binder, by volume of the mix", "", 0.115),
    Variable("C", "mix factor", "", 2.35, "C_{m}"),
    Variable("R", "reliability", "", 0.9),
    Variable("N_f", "fatigue life, in axles", "", 5e6, rounded="down"),
    Variable("N_r", "rutting life, in axles", "", 5e6, rounded="down"),
    Variable("M_f", "fatigue damage", "", 0.5, r"\Omega_{f}"),
    Variable("M_r", "rutting damage", "", 0.5, r"\Omega_{r}"),
    Variable("s", "share of the traffic", "", 0.25, "s_{j}"),
    Variable("s_1", "share of the traffic in the first season", "", traffic.S.n_1.example / _AXLES),
    Variable("s_2", "share of the traffic in the second season", "", traffic.S.n_2.example / _AXLES),
    Variable("N", "life over all seasons", "", _AXLES / traffic.S.M.example, rounded="down"),
    Variable("P", "wheel load", "N", 20_000 * _OVERLOAD),
    Variable("P_s", "standard wheel load", "N", 20_000, r"P_{\mathrm{std}}"),
    Variable("eps", "strain", "", 2e-4 * _OVERLOAD, r"\varepsilon"),
    Variable("eps_s", "strain under the standard load", "", 2e-4, r"\varepsilon_{\mathrm{std}}"),
    Variable("k", "constant of a life law", "", traffic.S.N_s.example * 2e-4**4, "c_{N}"),
    Variable("b", "exponent of a life law", "", 4, "b_{N}"),
    Variable("eps_max", "greatest strain of any thickness", "", 4.9e-4, r"\varepsilon_{\max}"),
    Variable("kappa", "curvature", "1/mm", _CURVATURE),
    Variable("m", "bending moment per unit width", "N", _IN_ASPHALT + _IN_BASE, "M"),
    Variable("m_a", "part of that moment in the asphalt", "N", _IN_ASPHALT, "M_{a}"),
    Variable("m_b", "part of that moment in the base", "N", _IN_BASE, "M_{b}"),
    Variable("B", "bending stiffness of the base, per unit width", "N*mm", 1e8, "D_{b}"),
)
_PSI, _MPA = Units("lbf", "in"), Units("N", "mm")

INSTITUTE_FATIGUE = Formula(
    S, "N_f = 0.0796*eps_t**(-3.291)*E**(-0.854)", "Fatigue life", ASPHALT_INSTITUTE, fitted_in=_PSI
)
INSTITUTE_RUTTING = Formula(S, "N_r = 1.365*10**(-9)*eps_v**(-4.477)", "Rutting life", ASPHALT_INSTITUTE)

MIX_FACTOR = Formula(S, "C = 10**(4.84*(V_be/(V_a + V_be) - 0.69))", "Mix factor", IRC)
IRC_FATIGUE_80 = Formula(
    S, "N_f = 1.6064*10**(-4)*C*eps_t**(-3.89)*E**(-0.854)", "Fatigue life at 80% reliability", IRC, fitted_in=_MPA
)
IRC_FATIGUE_90 = Formula(
    S, "N_f = 0.5161*10**(-4)*C*eps_t**(-3.89)*E**(-0.854)", "Fatigue life at 90% reliability", IRC, fitted_in=_MPA
)
IRC_RUTTING_80 = Formula(S, "N_r = 4.1656*10**(-8)*eps_v**(-4.5337)", "Rutting life at 80% reliability", IRC)
IRC_RUTTING_90 = Formula(S, "N_r = 1.41*10**(-8)*eps_v**(-4.5337)", "Rutting life at 90% reliability", IRC)

FATIGUE_DAMAGE = Definition(S, "M_f = W/N_f", "Fatigue damage")
RUTTING_DAMAGE = Definition(S, "M_r = W/N_r", "Rutting damage")
SEASONAL_LIFE = Formula(S, "N = 1/(s_1/N_1 + s_2/N_2)", "Life over two seasons", CUSTOM)
LOAD_POWER = Formula(S, "F = (P/P_s)**b", "Equivalence factor from a life law", CUSTOM)
STRIP_STRAIN = Formula(S, "eps_t = 6*m*h/(E*h**3 + 12*B)", "Strain under a strip on a base", FIRST_PRINCIPLES)


class Criteria(NamedTuple):
    fatigue: Formula
    rutting: Formula


INSTITUTE = Criteria(INSTITUTE_FATIGUE, INSTITUTE_RUTTING)
# By reliability in per cent.
IRC_37 = {80: Criteria(IRC_FATIGUE_80, IRC_RUTTING_80), 90: Criteria(IRC_FATIGUE_90, IRC_RUTTING_90)}


def seasonal_life(shares: ArrayLike, lives: ArrayLike) -> float:
    """`SEASONAL_LIFE` for any number of seasons, whose shares add up to 1."""
    return 1 / traffic.miners_sum(shares, lives)

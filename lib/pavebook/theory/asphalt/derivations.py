"""Miner's sum over seasons, the power of load in a life law, and why a thin layer strains little."""

from ...core.derivation import Derivation
from ...core.formula import Definition, Formula
from ...core.laws import Law
from ..axle_loads.formulas import EQUIVALENCE, MINER
from . import formulas
from .formulas import S

__all__ = [
    "ALL", "FIRST_SEASON", "LIFE", "LIFE_LAW", "SECOND_SEASON", "STANDARD_LIFE", "load_power", "seasons", "strip",
    "worst_thickness",
]  # fmt: skip

FIRST_SEASON = Definition(S, "n_1 = s_1*W", "Axles in the first season")
SECOND_SEASON = Definition(S, "n_2 = s_2*W", "Axles in the second season")
LIFE = Definition(S, "N = W/M", "The axles that would use the whole life")
LIFE_LAW = Formula(S, "N_i = k*eps**(-b)", "The form of a life law")
STANDARD_LIFE = Formula(S, "N_s = k*eps_s**(-b)", "That law under the standard load")


def seasons() -> Derivation:
    return (
        Derivation.start(
            "Miner's sum over seasons",
            MINER,
            S,
            why="The same axle strains the road differently in each season, so each counts as a load of its own.",
        )
        .therefore(
            "Each season carries its share of the $W$ design axles.",
            "M = s_1*W/N_1 + s_2*W/N_2",
            using=[FIRST_SEASON, SECOND_SEASON],
        )
        .identity("Take out $W$: the damage is in proportion to the traffic.", "W*(s_1/N_1 + s_2/N_2)")
        .therefore(r"So the whole life is used after $W/\Omega$ axles.", formulas.SEASONAL_LIFE, using=[LIFE])
    )


def load_power() -> Derivation:
    linear = Law.SUPERPOSITION.gives(S, "eps = eps_s*P/P_s", "On the same tyre print, strain is in proportion to load.")
    return (
        Derivation.start("The power of load in a life law", EQUIVALENCE, S, why="Compare the lives under two loads.")
        .therefore("Both follow the same law.", "F = k*eps_s**(-b)/(k*eps**(-b))", using=[LIFE_LAW, STANDARD_LIFE])
        .identity("The constant cancels, and with it the mix and the reliability.", "(eps/eps_s)**b")
        .therefore("The layers are linear, so the strains are as the loads.", formulas.LOAD_POWER, using=[linear])
    )


def strip() -> Derivation:
    shared = Law.EQUILIBRIUM.gives(S, "m = m_a + m_b", "The asphalt and its base carry the moment between them.")
    asphalt = Law.HOOKE.gives(S, "m_a = E*h**3*kappa/12", "The asphalt bends as a beam about its own middle.")
    base = Law.HOOKE.gives(S, "m_b = B*kappa", "The base bends to the same curvature.")
    plane = Law.COMPATIBILITY.gives(S, "eps_t = kappa*h/2", "Sections stay plane, and the underside is $h/2$ down.")
    return (
        Derivation.start("A strip of asphalt on a base", shared)
        .therefore("Both bend to one curvature.", "m = (E*h**3/12 + B)*kappa", using=[asphalt, base])
        .solve("The stiffnesses add.", "kappa = 12*m/(E*h**3 + 12*B)")
        .therefore("The strain is the curvature times half the thickness.", formulas.STRIP_STRAIN, using=[plane])
    )


def worst_thickness() -> Derivation:
    return Derivation.start("The thickness that strains most", formulas.STRIP_STRAIN).stationary(
        "The slope is zero where $Eh^3 = 6D_b$, so that the asphalt is half as stiff in bending as its base.",
        "h = root(6*B/E, 3)",
        "eps_max = m*root(6*B/E, 3)/(3*B)",
    )


ALL = (seasons, load_power, strip, worst_thickness)

"""The pavement and the stone behind a knock-off abutment, per unit width, in kN and m."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES as STATICS
from ...core.symbols import Symbols, Variable
from .. import sources
from ..sources import KNOCK_OFF_PAPER

__all__ = [
    "BENDING_STIFFNESS", "BUCKLING_LENGTH", "BUCKLING_LOAD", "PAVEMENT_ARM", "PAVEMENT_SHARE", "PAVEMENT_STRESS",
    "REACTION", "SCALED_SPRING", "SPRING_FROM_LOAD", "STONE_ARM", "STONE_RESISTANCE", "TOTAL_REACTION", "S",
]  # fmt: skip

# The examples are the half-scale model under slow loading.
S = Symbols(
    Variable("t", "thickness of the pavement", "m", 0.07, "h"),
    Variable("E", "elastic modulus of the pavement", "kPa", 196_133),
    Variable("E_f", "elastic modulus of the pavement under fast loading", "kPa", 460_913, r"E_{\mathrm{fast}}"),
    Variable("EI", "bending stiffness of the pavement per unit width", "kN*m", 5.606, "EI"),
    Variable("H", "thickness of the crushed stone", "m", 0.18),
    Variable("gamma", "unit weight of the stone", "kN/m^3", 20.594, r"\gamma_{g}"),
    Variable("phi", "friction angle of the stone", "rad", 0.69813),
    Variable("c", "cohesion of the stone", "kPa", 9.807),
    Variable("k", "foundation modulus under the pavement", "kN/m^3", 174.6, "K"),
    Variable("k_r", "foundation modulus found on another thickness of stone", "kN/m^3", 245, "K_{r}"),
    Variable("H_r", "thickness of stone on which that modulus was found", "m", 0.18),
    Variable("h_F", "height of the girder's push above the pivot", "m", 0.15),
    Variable("h_a", "height of the pavement's force above the pivot", "m", 0.215),
    Variable("h_g", "height of the stone's force above the pivot", "m", 0.06),
    Variable("W", "width of the abutment", "m", 10, "B"),
    Variable("l", "buckling length", "m", 1.33, r"l_{\mathrm{cr}}"),
    Variable(
        "P", "buckling load of the pavement per unit width", "kN/m", 2 * (5.606 * 174.6) ** 0.5, r"P_{\mathrm{cr}}"
    ),
    Variable("P_g", "passive resistance of the stone per unit width", "kN/m", 9.105, "P_{p}"),
    Variable("F", "reaction per unit width", "kN/m", 93.3),
    Variable("F_m", "peak reaction per unit width measured in a test", "kN/m", 93.2, r"F_{\mathrm{test}}"),
    Variable("F_f", "peak reaction per unit width measured under fast loading", "kN/m", 189.3),
    Variable("R", "total reaction", "kN", 933, "R_{t}"),
    Variable("R_a", "largest total reaction that the abutment and girder may take", "kN", 4000),
    Variable("sigma", "compressive stress in the pavement at buckling", "kPa", 894),
    Variable("x", "distance along the pavement", "m", 0.5),
    Variable("z", "depth into the stone", "m", 0.1),
)


BENDING_STIFFNESS = Formula(S, "EI = E*t**3/12", "Bending stiffness of the pavement", STATICS)
SCALED_SPRING = Formula(S, "k = k_r*H_r/H", "Foundation modulus", KNOCK_OFF_PAPER.at("section 3"))
BUCKLING_LENGTH = Formula(S, "l = pi*sqrt(2*EI/P)", "Buckling length", KNOCK_OFF_PAPER.at("eq. 2"))
BUCKLING_LOAD = Formula(S, "P = 2*sqrt(EI*k)", "Buckling load of the pavement", KNOCK_OFF_PAPER.at("eq. 3"))
SPRING_FROM_LOAD = Formula(S, "k = P**2/(4*EI)", "Foundation modulus", KNOCK_OFF_PAPER.at("eq. 3"))
PAVEMENT_SHARE = Formula(S, "P = (F*h_F - P_g*h_g)/h_a", BUCKLING_LOAD.title, KNOCK_OFF_PAPER.at("eq. 4"))
REACTION = Formula(S, "F = (P*h_a + P_g*h_g)/h_F", "Reaction per unit width", KNOCK_OFF_PAPER.at("eq. 4"))
STONE_RESISTANCE = Formula(
    S,
    "P_g = gamma*H**2/2*tan(deg(45) + phi/2)**2 + 2*c*H*tan(deg(45) + phi/2)",
    "Passive resistance of the stone",
    KNOCK_OFF_PAPER.at("eq. 5"),
)
PAVEMENT_ARM = Formula(S, "h_a = H + t/2", "Lever arm of the pavement", sources.CONVENTION)
STONE_ARM = Formula(S, "h_g = H/3", "Lever arm of the stone", sources.CONVENTION)
TOTAL_REACTION = Definition(S, "R = F*W", "Total reaction", STATICS)
PAVEMENT_STRESS = Definition(S, "sigma = P/t", "Stress in the pavement at buckling", STATICS)

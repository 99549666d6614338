"""The design equations of AASHTO's 1993 Guide, reliability, and the Japanese equivalent thickness."""

from ...core.formula import Definition, Formula
from ...core.symbols import Symbols, Variable
from ...core.units import Units
from .sources import FORUM, GUIDE, STATISTICS, TA_METHOD

__all__ = [
    "ALLOWABLE_AXLES", "ALLOWABLE_WHEELS", "CBR_STEPS", "CHANCE", "CLASSES", "DEVIATE", "FLEXIBLE", "FLEXIBLE_LIFE",
    "FLEXIBLE_WEAR", "INCH", "LAYER_NUMBER", "LAYER_TA", "LEAST_ASPHALT", "LEAST_LAYER", "LEAST_TA_LAYER", "LOSS",
    "POLE", "RELIABILITY", "REQUIRED_TA", "RIGID", "RIGID_LIFE", "RIGID_WEAR", "SECTION_CBR", "STRENGTH_RATIO",
    "TA_CONSTANTS", "S",
]  # fmt: skip

S = Symbols(
    Variable("R", "reliability", "", 0.9),
    Variable("Z", "normal deviate", "", -1.282, "Z_{R}", positive=False),
    Variable("S_0", "overall standard deviation of the logarithm of life", "", 0.45),
    Variable("x", "logarithm of the life of one pavement", "", 7, positive=False),
    Variable("t", "standard deviations above the mean", "", 1, positive=False),
    Variable("y", "logarithm of the median life", "", 7.3, "y_{50}", positive=False),
    Variable("W", "standard axles carried", "", 5e6, rounded="down"),
    Variable("p_0", "initial serviceability", "", 4.2),
    Variable("p_t", "terminal serviceability", "", 2.5),
    Variable("dp", "loss of serviceability", "", 1.7, r"\Delta p"),
    Variable("G", "serviceability term", "", -0.4, "G_{s}", positive=False),
    Variable("SN", "structural number", "", 4.5, r"\mathit{SN}"),
    Variable("SN_r", "structural number required", "", 4.5, r"\mathit{SN}_r", rounded="up"),
    Variable("SN_i", "structural number of one layer", "", 2.5, r"\mathit{SN}_i"),
    Variable("SN_a", "structural number of the layers above", "", 2.5, r"\mathit{SN}_a"),
    Variable("M_R", "resilient modulus", "MPa", 50),
    Variable("a", "layer coefficient", "", 0.35),
    Variable("m", "drainage coefficient", "", 1, "m_{d}"),
    Variable("D", "thickness", "mm", 250, "h"),
    Variable("D_1", "one inch", "mm", 25.4, r"h_{\mathrm{in}}"),
    Variable("D_r", "thickness required", "mm", 250, r"h_{\mathrm{req}}", rounded="up"),
    Variable("D_p", "thickness at the pole", "mm", 50, "h_{p}"),
    Variable("E", "modulus of the concrete", "MPa", 30_000),
    Variable("k", "modulus of subgrade reaction", "N/mm^3", 0.05, "K"),
    Variable("S_c", "mean flexural strength", "MPa", 4.5),
    Variable("C_d", "drainage coefficient", "", 1),
    Variable("J", "load transfer coefficient", "", 3.2),
    Variable("Q", "strength over stress, relative to the Road Test", "", 1, "Q_{r}"),
    Variable("N", "design wheels of 49 kN", "", 1e6, "N_{49}"),
    Variable("N_a", "wheels of 49 kN carried", "", 1e6, rounded="down"),
    Variable("CBR", "design CBR of the subgrade, in per cent", "", 6, r"\mathit{CBR}"),
    Variable("CBR_i", "CBR at one place, in per cent", "", 6, r"\mathit{CBR}_i"),
    Variable("CBR_m", "mean of the CBRs", "", 6, r"\mathit{CBR}_m"),
    Variable("CBR_s", "CBR of the section", "", 5, r"\mathit{CBR}_s", positive=False),
    Variable("s", "sample standard deviation of the CBRs", "", 1, r"s_{\mathrm{CBR}}"),
    Variable("c", "constant for the reliability", "cm", 3.84, "c_{R}"),
    Variable("h", "thickness", "cm", 15),
    Variable("h_r", "thickness required", "cm", 15, r"h_{\mathrm{req}}", rounded="up"),
    Variable("h_s", "least thickness of surface and binder", "cm", 10, rounded="up"),
    Variable("T_A", "equivalent thickness", "cm", 21),
    Variable("T_r", "equivalent thickness required", "cm", 20.5, rounded="up"),
    Variable("T_t", "target equivalent thickness", "cm", 21),
    Variable("T_i", "equivalent thickness of one layer", "cm", 5),
    Variable("T_a", "equivalent thickness of the layers above", "cm", 15),
    Variable("T_w", "equivalent thickness in whole centimetres", "cm", 21),
)
INCH = 25.4  # mm; the value of D_1
INCHES, CENTIMETRES = Units("lbf", "in"), Units("kN", "cm")

DEVIATE = Definition(S, "Z = (log10(W) - y)/S_0", "Normal deviate", STATISTICS)
CHANCE = Definition(
    S,
    "R = 1/2 + integrate(exp(-(x - y)**2/(2*S_0**2))/(S_0*sqrt(2*pi)), x, y + Z*S_0, y)",
    "The share of a normal distribution of lives that outlasts the traffic",
    STATISTICS,
)
RELIABILITY = Formula(S, "R = erfc(Z/sqrt(2))/2", "Reliability", STATISTICS)
ALLOWABLE_AXLES = Formula(S, "W = 10**(y + Z*S_0)", "Allowable axles", STATISTICS)
LOSS = Definition(S, "dp = p_0 - p_t", "Loss of serviceability", GUIDE)

FLEXIBLE_WEAR = Formula(S, "G = log10(dp/2.7)/(0.40 + 1094/(SN + 1)**5.19)", "Serviceability term", GUIDE)
FLEXIBLE_LIFE = Formula(
    S,
    "y = 9.36*log10(SN + 1) - 0.20 + G + 2.32*log10(M_R) - 8.07",
    "Logarithm of the median life",
    GUIDE,
    fitted_in=INCHES,
)
LAYER_NUMBER = Formula(S, "SN_i = a*m*D/D_1", "Structural number of a layer", GUIDE)
LEAST_LAYER = Formula(S, "D_r = D_1*(SN_r - SN_a)/(a*m)", "Least thickness of a layer", GUIDE)

RIGID_WEAR = Formula(S, "G = log10(dp/3)/(1 + 1.624e7/(D + 1)**8.46)", "Serviceability term", GUIDE, fitted_in=INCHES)
STRENGTH_RATIO = Formula(
    S,
    "Q = S_c*C_d*(D**0.75 - 1.132)/(215.63*J*(D**0.75 - 18.42/(E/k)**0.25))",
    "Strength term",
    GUIDE,
    fitted_in=INCHES,
)
RIGID_LIFE = Formula(
    S,
    "y = 7.35*log10(D + 1) - 0.06 + G + (4.22 - 0.32*p_t)*log10(Q)",
    "Logarithm of the median life",
    GUIDE,
    fitted_in=INCHES,
)
POLE = Formula(S, "D_p = (18.42/(E/k)**0.25)**(4/3)", "Pole of the strength term", GUIDE, fitted_in=INCHES)

# Each design equation, in the order of working.
FLEXIBLE = (FLEXIBLE_WEAR, FLEXIBLE_LIFE)
RIGID = (RIGID_WEAR, STRENGTH_RATIO, RIGID_LIFE)

REQUIRED_TA = Formula(S, "T_r = c*N**0.16/CBR**0.3", "Equivalent thickness required", TA_METHOD, fitted_in=CENTIMETRES)
ALLOWABLE_WHEELS = Formula(S, "N_a = (T_w*CBR**0.3/c)**6.25", "Allowable wheels", TA_METHOD, fitted_in=CENTIMETRES)
LAYER_TA = Definition(S, "T_i = a*h", "Equivalent thickness of a layer", TA_METHOD)
LEAST_TA_LAYER = Definition(S, "h_r = (T_t - T_a)/a", "Least thickness of the lowest layer", TA_METHOD)
SECTION_CBR = Formula(S, "CBR_s = CBR_m - s", "CBR of the section", FORUM)

# Standard axles up to which the Guide suggests a least thickness of asphalt, and that thickness in inches.
LEAST_ASPHALT = ((5e4, 1.0), (1.5e5, 2.0), (5e5, 2.5), (2e6, 3.0), (7e6, 3.5), (float("inf"), 4.0))

TA_CONSTANTS = {0.5: 3.07, 0.75: 3.43, 0.9: 3.84}
CBR_STEPS = (2, 3, 4, 6, 8, 12, 20)
# Wheels in ten years; the least surface and binder in cm; and that least over a bituminous base.
CLASSES = {
    "N1": (1500, 4, 3),
    "N2": (7000, 4, 3),
    "N3": (30_000, 5, 5),
    "N4": (150_000, 5, 5),
    "N5": (1_000_000, 10, 5),
    "N6": (7_000_000, 15, 10),
    "N7": (35_000_000, 20, 15),
}

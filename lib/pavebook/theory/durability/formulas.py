"""Carbonation and chloride in the cover of concrete, in mm and years."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..sources import JSCE

__all__ = [
    "CARBONATION", "CARBONATION_COVER", "CARBONATION_TIME", "CHLORIDE", "CHLORIDE_COVER", "CHLORIDE_SHARE",
    "CHLORIDE_TIME", "DIFFUSION_LENGTH", "EXPOSURE", "SHARE_ARGUMENT", "SLOWED_CARBONATION",
    "SLOWED_CARBONATION_TIME", "S",
]  # fmt: skip

S = Symbols(
    Variable("c", "cover to the steel", "mm", 60, "c_{s}"),
    Variable("x", "depth into the concrete", "mm", 30),
    Variable("t", "service life", "year", 50),
    Variable("y_0", "carbonation depth at the known age", "mm", 3),
    Variable("t_0", "age at which the carbonation depth is known", "year", 1),
    Variable("beta_e", "factor for a change of exposure", "", 1),
    Variable("c_k", "margin of uncarbonated cover to be kept", "mm", 10, "c_{m}"),
    Variable("y_c", "carbonation depth", "mm", 21.2132),
    Variable("t_y", "time to the carbonation limit", "year", 277.778, rounded="down"),
    Variable("c_y", "cover needed against carbonation", "mm", 31.2132, rounded="up"),
    Variable("a", "carbon dioxide that unit volume of concrete binds", "kg/m^3", 100, "a_{c}"),
    Variable("C_a", "carbon dioxide in the air", "kg/m^3", 0.00075),
    Variable("D_a", "diffusion coefficient of carbon dioxide", "mm^2/year", 600000),
    Variable("y_f", "depth of the carbonation front at each age", "mm", of="t"),
    Variable("J_a", "carbon dioxide that crosses unit area in unit time", "kg/m^3*mm/year", of="t"),
    Variable("D_c", "apparent diffusion coefficient of chloride", "mm^2/year", 30),
    Variable("C_s", "chloride at the surface", "kg/m^3", 4.5),
    Variable("C_i", "chloride in the concrete as cast", "kg/m^3", 0.1),
    Variable("C_lim", "chloride at which the steel starts to corrode", "kg/m^3", 1.2, r"C_{\mathrm{lim}}"),
    Variable("C", "chloride at the steel", "kg/m^3", 1.30262, r"C_{\mathrm{st}}"),
    Variable("C_x", "chloride at each depth and age", "kg/m^3", latex=r"C_{\mathrm{Cl}}", of="x t"),
    Variable("J", "chloride that crosses unit area in unit time", "kg/m^3*mm/year", latex=r"J_{\mathrm{Cl}}", of="x t"),
    Variable("l_D", "diffusion length", "mm", 77.4597),
    Variable("xi", "depth in diffusion lengths", "", 0.387298, r"\xi_{D}"),
    Variable("W", "chloride at each scaled depth", "kg/m^3", latex=r"C_{\xi}", of="xi"),
    Variable("C_t", "rate at which chloride builds up", "kg/m^3/year", 0.02, r"\dot{C}"),
    Variable("r", "share of the possible rise in chloride that reaches the limit", "", 0.25, "r_{C}"),
    Variable("z", "argument of erfc at the chloride limit", "", 0.81342, "z_{C}"),
    Variable("t_C", "time to the chloride limit", "year", 45.3411, rounded="down"),
    Variable("c_C", "cover needed against chloride", "mm", 63.0072, rounded="up"),
    Variable("t_L", "time to the first limit", "year", 45, rounded="down"),
)

EXPOSURE = Definition(
    S,
    "beta_e = sqrt(2*D_a*C_a*t_0/a)/y_0",
    "Depth that this exposure would give at the known age, over the depth found",
    FIRST_PRINCIPLES,
)
CARBONATION = Formula(S, "y_c = beta_e*y_0*sqrt(t/t_0)", "Carbonation depth", FIRST_PRINCIPLES)
CARBONATION_TIME = Formula(
    S, "t_y = t_0*((c - c_k)/(beta_e*y_0))**2", "Time to the carbonation limit", FIRST_PRINCIPLES
)
# A milder exposure slows the front from the known age on. It cannot undo the depth that was found.
SLOWED_CARBONATION = Formula(
    S,
    "y_c = y_0*sqrt(1 + beta_e**2*(t - t_0)/t_0) if t > t_0 else y_0*sqrt(t/t_0)",
    "Carbonation depth",
    FIRST_PRINCIPLES,
)
SLOWED_CARBONATION_TIME = Formula(
    S,
    "t_y = t_0*(1 + (((c - c_k)/y_0)**2 - 1)/beta_e**2) if c - c_k > y_0 else t_0*((c - c_k)/y_0)**2",
    "Time to the carbonation limit",
    FIRST_PRINCIPLES,
)
CARBONATION_COVER = Formula(S, "c_y = y_c + c_k", "Cover needed against carbonation", JSCE)
DIFFUSION_LENGTH = Definition(S, "l_D = 2*sqrt(D_c*t)", "Diffusion length", FIRST_PRINCIPLES)
CHLORIDE = Formula(S, "C = C_i + (C_s - C_i)*erfc(c/(2*sqrt(D_c*t)))", "Chloride at the steel", FIRST_PRINCIPLES)
CHLORIDE_SHARE = Definition(
    S, "r = (C_lim - C_i)/(C_s - C_i)", "Share of the possible rise that reaches the limit", FIRST_PRINCIPLES
)
SHARE_ARGUMENT = Definition(S, "r = erfc(z)", "The share, as a value of erfc", FIRST_PRINCIPLES)
CHLORIDE_TIME = Formula(S, "t_C = c**2/(4*z**2*D_c)", "Time to the chloride limit", FIRST_PRINCIPLES)
CHLORIDE_COVER = Formula(S, "c_C = 2*z*sqrt(D_c*t)", "Cover needed against chloride", FIRST_PRINCIPLES)

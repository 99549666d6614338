"""An axle train, lane loads and weights on a simple span, in kN and m."""

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable

__all__ = [
    "CRITICAL_SECTION", "DEAD_LOAD", "GREATEST_MOMENT", "GREATEST_SHEAR", "LANE_SHEAR", "MOMENT_INFLUENCE",
    "SNOW_LOAD", "SNOW_ON_SPAN", "TRAIN_MOMENT", "UNIFORM_LOAD", "UNIFORM_MOMENT", "S",
]  # fmt: skip

S = Symbols(
    Variable("L", "span", "m", 20, "L_{s}"),
    Variable("x", "distance of the section from the left support", "m", 9),
    Variable("a", "distance of a load from the left support", "m", 12, "a_{P}"),
    Variable("s", "distance behind the axle before", "m", 4),
    Variable("P", "axle load", "kN", 140),
    Variable("phi", "dynamic factor on the axle loads", "", 1.2, r"\varphi_{d}"),
    Variable("R", "sum of the axle loads on the span", "kN", 320, "R_{x}"),
    Variable("c", "distance of their resultant to the right of the critical axle", "m", 1.4, "c_{x}", positive=False),
    Variable("M_b", "moment about the critical axle of the axles to its left", "kN*m", 150, "M_{l}"),
    Variable("M_R", "moment of the axles on the span about the far support", "kN*m", 5500, r"M_{\mathrm{sup}}"),
    Variable("eta", "influence ordinate for moment", "m", 3.6, r"\eta_{i}"),
    Variable("M", "bending moment", "kN*m", 1500),
    Variable("V", "shear force", "kN", 300, positive=False),
    Variable("M_a", "limit on the bending moment", "kN*m", 4000, r"M_{\mathrm{lim}}"),
    Variable("V_a", "limit on the shear force", "kN", 900, r"V_{\mathrm{lim}}"),
    Variable("w", "uniform load", "kN/m", 40, "w_{t}"),
    Variable("w_d", "dead load of the girder", "kN/m", 25),
    Variable("w_f", "further dead load, such as surfacing and parapets", "kN/m", 6),
    Variable("w_l", "lane or crowd load", "kN/m", 9, r"w_{\mathrm{lane}}"),
    Variable("w_s", "snow load on the span", "kN/m", 3, r"w_{\mathrm{snow}}"),
    Variable("gamma", "unit weight of the girder", "kN/m^3", 24.5),
    Variable("A", "area of the girder's section", "m^2", 1),
    Variable("gamma_s", "unit weight of the snow", "kN/m^3", 3.5),
    Variable("d_s", "depth of the snow", "m", 0.3),
    Variable("p_s", "snow load", "kPa", 1, r"p_{\mathrm{snow}}"),
    Variable("b", "width that collects snow", "m", 3, "b_{s}"),
    Variable("b_t", "distance between the two wheels of an axle", "m", 1.8),
)

DEAD_LOAD = Formula(S, "w_d = gamma*A", "Dead load", FIRST_PRINCIPLES)
SNOW_LOAD = Formula(S, "p_s = gamma_s*d_s", "Snow load", FIRST_PRINCIPLES)
SNOW_ON_SPAN = Formula(S, "w_s = p_s*b", "Snow load on the span", FIRST_PRINCIPLES)

MOMENT_INFLUENCE = Formula(
    S, "eta = min(a*(L - x), x*(L - a))/L", "Influence line for moment", FIRST_PRINCIPLES, valid=[Range("a/L", 0, 1)]
)
UNIFORM_LOAD = Definition(S, "w = w_d + w_f + w_s + w_l", "Uniform load, with the whole span loaded", FIRST_PRINCIPLES)
UNIFORM_MOMENT = Formula(S, "M = w*x*(L - x)/2", "Moment from a uniform load", FIRST_PRINCIPLES)
LANE_SHEAR = Formula(S, "V = w_l*(L - x)**2/(2*L)", "Greatest shear from a lane load", FIRST_PRINCIPLES)
CRITICAL_SECTION = Formula(S, "x = L/2 - phi*R*c/(2*phi*R + w*L)", "Section of greatest moment", FIRST_PRINCIPLES)
GREATEST_MOMENT = Formula(S, "M = phi*(R*(L - x - c)*x/L - M_b) + w*x*(L - x)/2", "Greatest moment", FIRST_PRINCIPLES)
TRAIN_MOMENT = Formula(S, "M = R*(L - c)**2/(4*L) - M_b", "Greatest moment from axles alone", FIRST_PRINCIPLES)
GREATEST_SHEAR = Formula(S, "V = phi*M_R/L + w*L/2", "Greatest shear, at a support", FIRST_PRINCIPLES)

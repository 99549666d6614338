"""The indices of a deflection basin, and the cumulative difference along a road. In N and mm."""

from dataclasses import replace

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..layered import formulas as layered
from .sources import BOWL, DELINEATION

__all__ = [
    "AREA", "BASE_LAYER_INDEX", "CENTRE_MODULUS", "CUMULATIVE_DIFFERENCE", "KINK", "LOWER_LAYER_INDEX",
    "MEAN_DEFLECTION", "MIDDLE_LAYER_INDEX", "NORMALISED", "OUTER_MODULUS", "SPACING", "S",
]  # fmt: skip

SPACING = 300.0  # mm, between the four deflections that the indices take

S = Symbols(
    replace(layered.S.P, example=49_000),
    *(layered.S[name] for name in ("q", "a", "r", "E", "nu", "w")),
    Variable("P_r", "load to which deflections are scaled", "N", 50_000),
    Variable("c", "deflection per unit of load", "mm/N", 0.5 / 49_000),
    Variable("D", "deflection at the reference load", "mm", 0.5 * 50 / 49, r"w_{\mathrm{ref}}"),
    Variable("D_0", "deflection under the centre of the plate", "mm", 0.32, "w_{0}"),
    Variable("D_300", "deflection at 300 mm", "mm", 0.25, "w_{300}"),
    Variable("D_600", "deflection at 600 mm", "mm", 0.18, "w_{600}"),
    Variable("D_900", "deflection at 900 mm", "mm", 0.13, "w_{900}"),
    Variable("D_r", "deflection at the outermost sensor", "mm", 0.065, r"w_{\mathrm{out}}"),
    Variable("s", "spacing of the four deflections", "mm", SPACING),
    Variable("BLI", "base layer index", "mm", 0.07, r"\mathrm{BLI}", positive=False),
    Variable("MLI", "middle layer index", "mm", 0.07, r"\mathrm{MLI}", positive=False),
    Variable("LLI", "lower layer index", "mm", 0.05, r"\mathrm{LLI}", positive=False),
    Variable("A", "area of the basin out to 900 mm, over its central deflection", "mm", 614, r"\mathit{AREA}"),
    Variable("E_0", "surface modulus under the plate", "MPa", 580),
    Variable("E_r", "surface modulus at the outermost sensor", "MPa", 120, r"E_{\mathrm{out}}"),
    # A road of two sections
    Variable("n_1", "number of stations up to a point", "", 20, "n_{A}"),
    Variable("n_2", "number of stations after it", "", 30, "n_{B}"),
    Variable("d_1", "mean deflection up to that point", "mm", 0.45, "w_{A}"),
    Variable("d_2", "mean deflection after it", "mm", 0.3, "w_{B}"),
    Variable("d_m", "mean deflection of the whole road", "mm", 0.36, r"w_{\mathrm{mean}}"),
    Variable("Z", "cumulative difference", "mm", 1.8, "Z_{c}", positive=False),
)

NORMALISED = Formula(S, "D = w*P_r/P", "Deflection at the reference load", FIRST_PRINCIPLES)

BASE_LAYER_INDEX = Definition(S, "BLI = D_0 - D_300", "Base layer index", BOWL)
MIDDLE_LAYER_INDEX = Definition(S, "MLI = D_300 - D_600", "Middle layer index", BOWL)
LOWER_LAYER_INDEX = Definition(S, "LLI = D_600 - D_900", "Lower layer index", BOWL)
AREA = Definition(
    S, "A = s*(D_0 + 2*D_300 + 2*D_600 + D_900)/(2*D_0)", "Area of the basin, by the trapezium rule", FIRST_PRINCIPLES
)
CENTRE_MODULUS = Formula(S, "E_0 = 2*(1 - nu**2)*P_r/(pi*a*D_0)", "Surface modulus under the plate", FIRST_PRINCIPLES)
OUTER_MODULUS = Formula(
    S, "E_r = (1 - nu**2)*P_r/(pi*r*D_r)", "Surface modulus at the outermost sensor", FIRST_PRINCIPLES
)

MEAN_DEFLECTION = Definition(S, "d_m = (n_1*d_1 + n_2*d_2)/(n_1 + n_2)", "Mean deflection", FIRST_PRINCIPLES)
CUMULATIVE_DIFFERENCE = Definition(S, "Z = n_1*d_1 - n_1*d_m", "Cumulative difference", DELINEATION)
KINK = Formula(S, "Z = n_1*n_2*(d_1 - d_2)/(n_1 + n_2)", "Cumulative difference at a step", FIRST_PRINCIPLES)

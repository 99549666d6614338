"""The symbols and closed formulas of elastic layers, in N and mm."""

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..sources import BARBER, HIRAI, NOTE

__all__ = [
    "AXIAL_PRESSURE", "BARBER_SETTLEMENT", "BASE_PRESSURE", "BASE_RIPPLE", "CHANGEOVER", "CIRCLE_FACTOR",
    "CIRCLE_WIDTH", "CONTRAST", "DISC_DEFLECTION", "DISTANCE", "EQUIVALENT_THICKNESS", "POINT_PRESSURE", "RADIUS",
    "RECTANGLE_FACTOR", "RELATIVE_DEPTH", "RELATIVE_RADIUS", "RIPPLE_SHARE", "SETTLEMENT_FACTOR", "SHARE",
    "THREE_LAYERS", "S",
]  # fmt: skip

# The example slab, and its response to a ripple 0.1 mm high of wavenumber 0.001/mm.
_D = 35_000 * 350**3 / (12 * (1 - 0.15**2))
_BASE = 300 / (2 * (1 - 0.35**2))

S = Symbols(
    Variable("P", "load", "N", 227_500),
    Variable("q", "contact pressure", "MPa", 0.7),
    Variable("a", "radius of the loaded circle", "mm", 150, "r", circular=True),
    Variable("z", "depth", "mm", 300),
    Variable("rho", "distance from the axis", "mm", 100),
    Variable("r", "distance from the axis", "mm", 100, r"\rho"),
    Variable("R_p", "distance from the point load", "mm", 100 * 10**0.5, "R_{P}"),
    Variable("E", "elastic modulus", "MPa", 35_000),
    Variable("nu", "Poisson's ratio", "", 0.15, r"\mu"),
    Variable("h", "thickness", "mm", 350),
    Variable("slip", "slip ratio of the interface below, from 0 (bonded) to 1 (frictionless)", "", 0.99, r"\alpha_{s}"),
    Variable("k_s", "shear stiffness of the interface below", "MPa/mm", 1),
    Variable("sigma_z", "vertical pressure", "MPa", 0.2),
    Variable("w", "deflection", "mm", 0.5),
    Variable("w_a", "limit on the deflection", "mm", 0.6),
    Variable("eps_t", "horizontal tensile strain", "", 2e-4, r"\varepsilon_{t}"),
    Variable("eps_c", "vertical compressive strain", "", 5e-4, r"\varepsilon_{c}"),
    Variable("eps_ta", "allowable tensile strain", "", 2.5e-4, r"\varepsilon_{t,a}"),
    Variable("eps_ca", "allowable compressive strain", "", 6e-4, r"\varepsilon_{c,a}"),
    # A slab on an elastic foundation
    Variable("E_s", "elastic modulus of the base", "MPa", 300),
    Variable("nu_s", "Poisson's ratio of the base", "", 0.35, r"\mu_{s}"),
    Variable("l_s", "radius of relative stiffness on an elastic foundation", "mm", (_D / _BASE) ** (1 / 3)),
    Variable("a_s", "contact radius over radius of relative stiffness", "", 0.25),
    Variable("D", "bending stiffness of the slab", "N*mm", _D),
    Variable("wave", "wavenumber of a ripple", "1/mm", 0.001, "m"),
    Variable("w_m", "height of the ripple in the deflection", "mm", 0.1),
    Variable("p", "height of the ripple in the load", "MPa", 1e-4 * _BASE + 1e-13 * _D, "q_{m}"),
    Variable("p_s", "height of the ripple in the pressure on the base", "MPa", 1e-4 * _BASE),
    Variable("s_m", "share of a ripple that the base carries", "", 0.57),
    Variable("q_0", "pressure on the base under the load", "MPa", 0.05),
    Variable("q_a", "allowable pressure on the base", "MPa", 0.1),
    Variable("t", "wavenumber times the radius of relative stiffness", "", 1),
    Variable("R", "outer radius of a ring", "mm", 900, r"\rho_{o}", circular=True),
    Variable("dR", "width of the rings over the radius of relative stiffness", "", 0.5, r"\Delta\rho/l_{s}"),
    Variable("share", "share of the load", "", 0.36, "F_{s}/P"),
    # Settlement
    Variable("B", "width of the footing", "mm", 2000),
    Variable("L", "length of the footing", "mm", 4000, "L_{F}"),
    Variable("d", "diameter of the footing", "mm", 2000, "d_{F}", circular=True),
    Variable("D_f", "depth of the footing's base", "mm", 1000),
    Variable("H", "thickness of the layer", "mm", 750),
    Variable("H_e", "equivalent thickness", "mm", 2000),
    Variable("E_m", "modulus of the layer", "MPa", 200),
    Variable("nu_m", "Poisson's ratio of the layer", "", 0.3, r"\mu_{m}"),
    Variable("E_n", "modulus of the last layer", "MPa", 10),
    Variable("nu_n", "Poisson's ratio of the last layer", "", 0.3, r"\mu_{n}"),
    Variable("m", "length over width", "", 2, "m_{F}"),
    Variable("n", "depth over half the width", "", 2, "n_{z}"),
    Variable("K", "settlement factor at a depth", "", 0.6, "K_{s}"),
    Variable("K_0", "settlement factor at the footing", "", 0.75, "K_{s0}"),
    Variable("K_1", "settlement factor at the first interface", "", 0.6, "K_{s1}"),
    Variable("K_2", "settlement factor at the second interface", "", 0.3, "K_{s2}"),
    Variable("E_1", "modulus of the first layer", "MPa", 200),
    Variable("E_2", "modulus of the second layer", "MPa", 20),
    Variable("N", "contrast between two layers", "", 9 / 11, "N_{E}", positive=False),
    Variable("S", "settlement", "mm", 6),
    Variable("S_a", "limit on the settlement", "mm", 20, r"S_{\mathrm{lim}}"),
)

DISTANCE = Definition(S, "R_p = sqrt(r**2 + z**2)", "Distance from a point load", FIRST_PRINCIPLES)
AXIAL_PRESSURE = Formula(
    S, "sigma_z = q*(1 - z**3/(a**2 + z**2)**(3/2))", "Vertical pressure under a disc", FIRST_PRINCIPLES
)
DISC_DEFLECTION = Formula(S, "w = 2*(1 - nu**2)*q*a/E", "Deflection of a half-space under a disc", FIRST_PRINCIPLES)

CONTRAST = Definition(S, "N = (E_1 - E_2)/(E_1 + E_2)", "Contrast between two layers", FIRST_PRINCIPLES)

BASE_RIPPLE = Formula(
    S, "p_s = E_s*wave*w_m/(2*(1 - nu_s**2))", "Pressure that presses a ripple into a half-space", FIRST_PRINCIPLES
)
CHANGEOVER = Definition(
    S, "l_s = root(2*D*(1 - nu_s**2)/E_s, 3)", "Length at which slab and base are equally stiff", FIRST_PRINCIPLES
)
SHARE = Definition(S, "s_m = p_s/p", "Pressure on the base over the load, in one ripple", FIRST_PRINCIPLES)
RIPPLE_SHARE = Formula(S, "s_m = 1/(1 + (wave*l_s)**3)", "Share of a ripple that the base carries", FIRST_PRINCIPLES)
RADIUS = Formula(
    S,
    "l_s = root(E*h**3*(1 - nu_s**2)/(6*E_s*(1 - nu**2)), 3)",
    "Radius of relative stiffness",
    NOTE.at("eq. 3.3.1"),
)
RELATIVE_RADIUS = Definition(S, "a_s = a/l_s", "Relative size of the load", NOTE.at("eq. 3.4.1"))
POINT_PRESSURE = Formula(S, "q_0 = P/(3*sqrt(3)*l_s**2)", "Base pressure under a point load", NOTE.at("eq. 3.4.1"))
BASE_PRESSURE = Formula(
    S,
    "q_0 = P/(3*sqrt(3)*l_s**2)*(1 - 0.552*a_s + 0.126*a_s**2)",
    "Base pressure under the load, formula",
    NOTE.at("eq. 3.4.1"),
    valid=[Range("a/l_s", high=1, beyond="the formula is a series for a small load, and is 1.4% out at 1")],
)

SETTLEMENT_FACTOR = Definition(S, "K = w*E/(q*B)", "Settlement factor", FIRST_PRINCIPLES)
CIRCLE_WIDTH = Definition(S, "B = 2*a", "Width of a circle", FIRST_PRINCIPLES)
RELATIVE_DEPTH = Definition(S, "n = 2*z/B", "Depth over half the width", FIRST_PRINCIPLES)
EQUIVALENT_THICKNESS = Formula(
    S, "H_e = root(E_m*(1 - nu_n**2)/(E_n*(1 - nu_m**2)), 3)*H", "Equivalent thickness", HIRAI.at("eq. 3")
)
RECTANGLE_FACTOR = Formula(
    S,
    """K = 2*(1 - nu**2)/pi*(ln((sqrt(1 + m**2 + n**2) + m)/sqrt(1 + n**2))
       + m*ln((sqrt(1 + m**2 + n**2) + 1)/sqrt(m**2 + n**2))
       - (1 - 2*nu)/(2*(1 - nu))*n*atan(m/(n*sqrt(1 + m**2 + n**2))))""",
    "Settlement factor of a rectangle",
    HIRAI.at("eq. 7"),
)
CIRCLE_FACTOR = Formula(
    S,
    "K = (1 - nu**2)*(sqrt(1 + n**2) - n)*(1 + n/(2*(1 - nu)*sqrt(1 + n**2)))",
    "Settlement factor of a circle",
    HIRAI.at("eq. 8"),
)
THREE_LAYERS = Formula(
    S, "S = ((K_0 - K_1)/E_1 + (K_1 - K_2)/E_2 + K_2/E_n)*q*B", "Settlement of three layers", HIRAI.at("eqs. 4 to 6")
)
BARBER_SETTLEMENT = Formula(
    S,
    "S = 1.5*q*a/E_n*((1 - E_n/E_1)/sqrt(1 + (H/a)**2*(E_1/E_n)**(2/3)) + E_n/E_1)",
    "Barber's settlement of two incompressible layers",
    BARBER,
)

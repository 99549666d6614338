"""Friction, joint opening, tie bars and dowels, in N and mm. Equation numbers are Huang's."""

from ...core.formula import Definition, Formula
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ...core.units import factor
from ..westergaard.formulas import INCH_POUND
from .sources import HUANG

__all__ = [
    "ALLOWABLE_BEARING", "BAR_AREA", "BASE_FACTORS", "BEARING_STRESS", "BOND_LENGTH", "DECAY_RATE", "DOWEL_INERTIA",
    "DOWEL_SHARE", "DOWEL_WEIGHT", "FAULTING_STRESS", "FRIBERG_REACH", "FRICTION_STRESS", "HEINRICHS_REACH",
    "JOINT_OPENING", "LENGTH_FOR_FRICTION", "LENGTH_FOR_OPENING", "REACH", "SECOND_MOMENT", "STEEL_PROVIDED",
    "SUPPORT_RANGE", "TIE_AREA", "TIE_LENGTH", "TIE_SPACING", "S",
]  # fmt: skip

_INERTIA = 51_471.854  # of a 32 mm bar

S = Symbols(
    Variable("L", "length of the slab, from joint to joint", "mm", 4500, "L_{x}"),
    Variable("h", "slab thickness", "mm", 250),
    Variable("gamma", "unit weight of the concrete", "N/mm^3", 2.4e-5, r"\gamma_{c}"),
    Variable("f", "coefficient of friction on the base", "", 1.5),
    Variable("sigma_f", "friction stress at mid-length", "MPa", 0.081),
    Variable("sigma_a", "tension allowed for friction alone", "MPa", 0.3),
    Variable("L_f", "greatest length for the friction stress", "mm", 0.6 / 3.6e-5, rounded="down"),
    Variable("dT", "fall in temperature since placing", "delta_degC", 30, r"\Delta T_{c}"),
    Variable("alpha", "coefficient of thermal expansion", "1/delta_degC", 1e-5),
    Variable("eps_s", "drying shrinkage, as a strain", "", 1e-4, r"\varepsilon_{s}"),
    Variable("C", "share of the free movement that the base allows", "", 0.65, "C_{b}"),
    Variable("dL", "joint opening", "mm", 1.17, r"\Delta L"),
    Variable("dL_a", "limit on the joint opening", "mm", 2, r"\Delta L_{a}"),
    Variable("L_o", "greatest length for the opening", "mm", 2 / 2.6e-4, rounded="down"),
    Variable("L_max", "greatest slab length", "mm", 7692, r"L_{\max}", rounded="down"),
    Variable("L_e", "distance from the tied joint to the free edge", "mm", 3600),
    Variable("f_s", "allowable stress in the tie bars", "MPa", 186),
    Variable("A_s", "tie steel required per length of joint", "mm^2/mm", 32.4 / 186, rounded="up"),
    Variable("A_p", "tie steel provided per length of joint", "mm^2/mm", 0.188),
    Variable("d_t", "diameter of a tie bar", "mm", 12, circular=True),
    Variable("A_b", "area of one tie bar", "mm^2", 113.09734),
    Variable("s_t", "spacing of the tie bars", "mm", 600, r"s_{\mathrm{tie}}"),
    Variable("s_max", "greatest spacing of the tie bars", "mm", 649, r"s_{\max}", rounded="down"),
    Variable("tau_b", "allowable bond stress", "MPa", 2.4),
    Variable("t_b", "length of a tie bar for bond", "mm", 465, "L_{t,b}"),
    Variable("t", "length of tie bar required", "mm", 541.2, "L_{t}", rounded="up"),
    Variable("t_p", "length of the tie bars provided", "mm", 600, "L_{t,p}"),
    Variable("P", "wheel load", "N", 50_000),
    Variable("l", "radius of relative stiffness", "mm", 945),
    Variable("n_r", "reach of a wheel along the joint, in radii of relative stiffness", "", 1),
    Variable("R", "reach of a wheel along the joint", "mm", 945, "L_{w}"),
    Variable("s_d", "spacing of the dowels", "mm", 300, r"s_{\mathrm{dow}}"),
    Variable("a", "distance from the wheel to the dowel", "mm", 300, "y_{d}"),
    Variable("c", "weight of a dowel in the sharing", "", 0.68, "c_{d}"),
    Variable("n_e", "effective number of dowels, the sum of their weights", "", 2.1),
    Variable("P_w", "load on a dowel from one wheel", "N", 8100),
    Variable("P_t", "load on the most loaded dowel", "N", 11_926),
    Variable("d", "diameter of a dowel", "mm", 32, circular=True),
    Variable("d_req", "dowel diameter required", "mm", 25, r"d_{\mathrm{req}}", circular=True, rounded="up"),
    Variable("E_s", "elastic modulus of the dowels", "MPa", 200_000, "E_{d}"),
    Variable("I_d", "second moment of area of a dowel", "mm^4", _INERTIA),
    Variable("K_d", "modulus of dowel support", "N/mm^3", 400),
    Variable("beta", "rate at which a dowel's deflection dies away", "1/mm", (400 * 32 / (8e5 * _INERTIA)) ** 0.25),
    Variable("z", "width of the joint when open", "mm", 6, "z_{j}"),
    Variable("sigma_b", "bearing stress on the concrete at the joint's face", "MPa", 18.847),
    Variable("f_c", "compressive strength of the concrete, on cylinders", "MPa", 30, "f'_{c}"),
    Variable("f_b", "allowable bearing stress", "MPa", 27.4),
    # For the derivations.
    Variable("x", "distance from the slab's free end, or from the joint's face", "mm", 40),
    Variable("r", "distance from the axis of the dowel", "mm", 8, r"\rho"),
    Variable("theta", "angle round the dowel, from its underside", "rad", 0.6),
    Variable("p", "pressure of the slab on its base", "MPa", 0.006),
    Variable("tau", "drag of the base on the slab", "MPa", 0.009),
    Variable("A", "amplitude of a wave", "mm", 0.05),
    Variable("N", "tension in the slab, per unit width", "N/mm", latex="F_{x}", of="x"),
    Variable("w", "deflection of the dowel into the concrete", "mm", of="x"),
    Variable("q", "push of the concrete per length of dowel", "N/mm", latex="p_{d}", of="x"),
    Variable("V", "shear in the dowel", "N", of="x"),
    Variable("M", "bending moment in the dowel", "N*mm", of="x"),
    Variable("eps", "strain of a fibre of the dowel", "", latex=r"\varepsilon", of="x r theta"),
    Variable("sigma", "tensile stress in a fibre of the dowel", "MPa", of="x r theta"),
)

BASE_FACTORS = {"stabilised": 0.65, "granular": 0.8}
FRIBERG_REACH, HEINRICHS_REACH = 1.8, 1.0
SUPPORT_RANGE = tuple(pci * factor("lbf/in^3", "N/mm^3") for pci in (300_000, 1_500_000))
FAULTING_STRESS = 1500 * factor("psi", "MPa")  # an observation in section 12.1.4, and no code's limit

FRICTION_STRESS = Formula(S, "sigma_f = gamma*L*f/2", "Friction stress", HUANG.at("eq. 4.35"))
LENGTH_FOR_FRICTION = Formula(
    S, "L_f = 2*sigma_a/(gamma*f)", "Greatest length for the friction stress", HUANG.at("from eq. 4.35")
)
# C is empirical but is a pure number, so the formula holds in any units.
JOINT_OPENING = Formula(S, "dL = C*L*(alpha*dT + eps_s)", "Joint opening", HUANG.at("eq. 4.36"))
LENGTH_FOR_OPENING = Formula(
    S, "L_o = dL_a/(C*(alpha*dT + eps_s))", "Greatest length for the opening", HUANG.at("from eq. 4.36")
)

TIE_AREA = Formula(S, "A_s = gamma*h*L_e*f/f_s", "Tie steel required", HUANG.at("eq. 4.38"))
BAR_AREA = Definition(S, "A_b = pi*d_t**2/4", "Area of one tie bar")
TIE_SPACING = Definition(S, "s_max = A_b/A_s", "Greatest tie spacing")
STEEL_PROVIDED = Definition(S, "A_p = A_b/s_t", "Tie steel provided")
BOND_LENGTH = Formula(S, "t_b = f_s*d_t/(2*tau_b)", "Length for bond", HUANG.at("eq. 4.40"))
TIE_LENGTH = Formula(S, "t = t_b + 3", "Tie length required", HUANG.at("example 4.11"), fitted_in=INCH_POUND)

REACH = Definition(S, "R = n_r*l", "Reach of a wheel")
DOWEL_WEIGHT = Formula(S, "c = max(0, 1 - a/R)", "Weight of a dowel", HUANG.at("section 4.4.1"))
DOWEL_SHARE = Formula(S, "P_w = P*c/(2*n_e)", "Load on a dowel from one wheel", HUANG.at("section 4.4.1"))
SECOND_MOMENT = Definition(
    S,
    "I_d = integrate(integrate(r**3*cos(theta)**2, r, 0, d/2), theta, 0, 2*pi)",
    "Second moment of area",
    FIRST_PRINCIPLES,
)
DOWEL_INERTIA = Formula(S, "I_d = pi*d**4/64", "Second moment of area of a dowel", HUANG.at("eq. 4.43"))
DECAY_RATE = Formula(S, "beta = root(K_d*d/(4*E_s*I_d), 4)", "Relative stiffness of a dowel", HUANG.at("eq. 4.44"))
BEARING_STRESS = Formula(
    S, "sigma_b = K_d*P_t*(2 + beta*z)/(4*beta**3*E_s*I_d)", "Dowel bearing stress", HUANG.at("eq. 4.45")
)
ALLOWABLE_BEARING = Formula(
    S, "f_b = (4 - d)*f_c/3", "Allowable bearing stress", HUANG.at("eq. 4.41"), fitted_in=INCH_POUND
)

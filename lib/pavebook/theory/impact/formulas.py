"""A rock on a sand cushion, and a flow against a wall, in kN, t, m and s."""

from ...core.formula import Definition, Formula, Range
from ...core.symbols import FIRST_PRINCIPLES, Symbols, Variable
from ..sources import IMPACT

__all__ = [
    "CONTACT_LAW", "CONTACT_STIFFNESS", "CONTACT_TIME", "CUSHION_FACTOR", "DIAMETER", "ELASTIC_FORCE", "ENERGY",
    "FALL_SPEED", "FLOW_FORCE", "FLOW_MOMENT", "FLOW_PRESSURE", "HERTZ_FORCE", "IMPACT_FORCE", "IMPULSE_FORCE",
    "INDENTATION", "NORMAL_SPEED", "RESTING_THRUST", "SIMPLE_CUSHION_FACTOR", "STRUCK_AREA", "S",
]  # fmt: skip

GRAVITY = 9.80665

# A long example follows from the others, to enough figures that an exact step shows its value as unchanged.
S = Symbols(
    Variable("g", "acceleration of gravity", "m/s^2", GRAVITY),
    Variable("theta", "angle between the path and the face struck", "rad", 1.0, r"\theta_{i}"),
    Variable("P_a", "allowable force", "kN", 1000, r"P_{\mathrm{lim}}"),
    # Rockfall
    Variable("m", "mass", "t", 1, "m_{b}"),
    Variable("H", "height of free fall", "m", 10, "H_{f}"),
    Variable("v_0", "speed at impact", "m/s", 14.0047),
    Variable("v", "speed normal to the cushion", "m/s", 14, "v_{n}"),
    Variable("E_k", "kinetic energy", "kN*m", 98.0665),
    Variable("lam", "Lamé constant of the cushion", "kPa", 1000, r"\lambda_{L}"),
    Variable("E", "Young's modulus of the cushion", "kPa", 2500),
    Variable("nu", "Poisson's ratio of the cushion", "", 0.25, r"\mu"),
    Variable("rho_r", "density of the rock", "t/m^3", 2.6),
    Variable("rho_1", "unit density, 1 t/m³", "t/m^3", 1),
    Variable("R", "radius of the rock", "m", 0.4511413978991, "R_{r}", circular=True),
    Variable("D", "diameter of the rock", "m", 0.9, "D_{r}", circular=True),
    Variable("k", "contact stiffness", "kN/m^1.5", 2388.16214126, "k_{c}"),
    Variable("s", "indentation of the cushion", "m", 0.2, "s_{c}"),
    Variable("F_s", "force of the cushion at that indentation", "kN", 213.604, "F_{c}"),
    Variable("delta", "greatest indentation of the cushion", "m", 0.4021989291996, r"\delta_{c}"),
    Variable("P", "peak force on a deep cushion", "kN", 609.151),
    Variable("T_c", "thickness of the cushion", "m", 0.6),
    Variable("alpha", "thin-cushion factor", "", 1.3, r"\alpha_{c}"),
    Variable("P_d", "impact force", "kN", 800, "P_{c}"),
    Variable("t_c", "duration of an elastic contact", "s", 0.084548),
    Variable("beta_0", "cushion factor of the impulse model", "", 2),
    Variable("T_i", "duration of the transmitted force", "s", 0.04, "t_{i}"),
    Variable("P_i", "force by the impulse model", "kN", 700, r"P_{\mathrm{imp}}"),
    # Debris and avalanches
    Variable("rho_s", "density of the flow", "t/m^3", 1.8),
    Variable("V", "speed of the flow", "m/s", 8, "V_{f}"),
    Variable("h", "depth of the flow", "m", 1.5, r"h_{\mathrm{flow}}"),
    Variable("B", "width of the face", "m", 10),
    Variable("A", "area of the face struck", "m^2", 15),
    Variable("Q", "mass that reaches the face in unit time", "t/s", 181.7577327185),
    Variable("y", "depth below the surface of the flow", "m", 1, "z"),
    Variable("p", "pressure at rest, at each depth", "kPa", latex="p_{r}", of="y"),
    Variable("p_f", "impact pressure", "kPa", 81.57005778512),
    Variable("P_f", "impact force", "kN", 1223.550866777),
    Variable("M_f", "moment about the foot of the face", "kN*m", 917.663),
    Variable("P_s", "thrust of the same depth at rest, as a fluid", "kN", 198.585, "P_{0}"),
)

FALL_SPEED = Formula(S, "v_0 = sqrt(2*g*H)", "Speed after a free fall", FIRST_PRINCIPLES)
NORMAL_SPEED = Definition(S, "v = v_0*sin(theta)", "Speed normal to the cushion", FIRST_PRINCIPLES)
ENERGY = Definition(S, "E_k = m*v_0**2/2", "Kinetic energy", FIRST_PRINCIPLES)
DIAMETER = Formula(S, "D = root(6*m/(pi*rho_r), 3)", "Diameter of the rock, as a sphere", FIRST_PRINCIPLES)
CONTACT_LAW = Formula(S, "F_s = k*s**(3/2)", "Hertz's law of contact", FIRST_PRINCIPLES)
CONTACT_STIFFNESS = Formula(
    S, "k = 4/3*E/(1 - nu**2)*sqrt(R)", "Hertz's stiffness of a rigid sphere on a half-space", FIRST_PRINCIPLES
)
# The source's 1.620 is for t, m and kN. Writing out the unit density that it hides lets the units be checked.
HERTZ_FORCE = Formula(S, "P = 1.620*m**(2/3)*lam**(2/5)*v**(6/5)/rho_1**(1/15)", "Peak force on a deep cushion", IMPACT)
ELASTIC_FORCE = Formula(
    S,
    "P = (5/4*m*v**2)**(3/5)*(4/3*E/(1 - nu**2)*sqrt(R))**(2/5)",
    "Peak force of a rigid sphere on an elastic half-space",
    FIRST_PRINCIPLES,
)
INDENTATION = Formula(S, "delta = 5*m*v**2/(4*P)", "Greatest indentation of a deep cushion", FIRST_PRINCIPLES)
CONTACT_TIME = Formula(S, "t_c = 2.943*delta/v", "Duration of an elastic contact", FIRST_PRINCIPLES)
_THIN = [Range("T_c/D", high=1, beyond="a thicker cushion takes no factor")]
CUSHION_FACTOR = Formula(S, "alpha = 1.046*(T_c/D)**(-0.58)", "Thin-cushion factor", IMPACT, valid=_THIN)
SIMPLE_CUSHION_FACTOR = Formula(S, "alpha = (T_c/D)**(-0.5)", "Thin-cushion factor, simplified", IMPACT, valid=_THIN)
IMPACT_FORCE = Formula(S, "P_d = alpha*P", "Impact force", IMPACT)
IMPULSE_FORCE = Formula(S, "P_i = beta_0*m*v/T_i", "Force by the impulse model", IMPACT)

STRUCK_AREA = Definition(S, "A = B*h", "Area of the face struck", FIRST_PRINCIPLES)
FLOW_FORCE = Formula(S, "P_f = rho_s*V**2*A*sin(theta)**2", "Impact force", IMPACT)
FLOW_PRESSURE = Definition(S, "p_f = P_f/A", "Impact pressure", FIRST_PRINCIPLES)
FLOW_MOMENT = Formula(S, "M_f = P_f*h/2", "Moment about the foot of the face", FIRST_PRINCIPLES)
RESTING_THRUST = Formula(S, "P_s = rho_s*g*h*A/2", "Thrust of the same depth at rest, as a fluid", FIRST_PRINCIPLES)
